"""Formulas written back as LaTeX, using only what templates/latex/examgen.sty provides."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import assert_never

from examgen.maths.latex import tree
from examgen.maths.latex.shapes import by_shape
from examgen.maths.latex.tree import Face, Node, Row, Symbol
from examgen.maths.latex.vocabulary import OPERATORS
from examgen.papers.typeset.latex.latex_escape import escape_latex

_FACES = {"bi": "boldsymbol"}
_TEXT_COMMANDS = {"it": "textit", "bf": "textbf", "tt": "texttt"}
_BIG = {0: r"\middle", 1: r"\big", 2: r"\Big", 3: r"\bigg", 4: r"\Bigg"}
_SIDES = {"open": "l", "close": "r"}
_OPEN_COMMAND = re.compile(r"\\[A-Za-z]+$")
_MATHJAX_SYMBOLS = {
    r"\degree": r"{}^{\circ}",
    r"\micro": r"\text{µ}",
    r"\permil": r"\text{‰}",
    r"\euro": r"\text{€}",
    r"\pounds": r"\text{£}",
}


@dataclass(frozen=True)
class _Writer:
    escape: Callable[[str], str]
    mathjax: bool = False
    face: Face | None = None
    in_script: bool = False

    def row(self, row: Row) -> str:
        written = ""
        for node in row:
            piece = self._node(node)
            spaced = isinstance(node, Symbol) and node.role in ("relation", "binary")
            if spaced and written and not self.in_script:
                piece = f" {piece} "
            elif piece[:1].isalnum() and _OPEN_COMMAND.search(written[-24:]):
                piece = " " + piece
            written += piece
        return written

    def _braced(self, row: Row) -> str:
        return f"{{{self.row(row)}}}"

    def _node(self, node: Node) -> str:
        match node:
            case Symbol():
                return self._symbol(node)
            case tree.Number(digits):
                return digits
            case tree.Words(text, face):
                return f"\\{_TEXT_COMMANDS.get(face, 'text')}{{{self.escape(text)}}}"
            case tree.Operator(name, limits):
                if OPERATORS.get("\\" + name) == node:
                    return "\\" + name
                plain = name.isascii() and name.isalpha()
                words = name if plain else self._node(tree.Words(name, "rm"))
                command = r"\operatorname*" if limits else r"\operatorname"
                return f"{command}{{{words}}}"
            case tree.Space(latex):
                return latex
            case tree.Group(body):
                return self._braced(body)
            case tree.Scripts():
                return self._scripts(node)
            case tree.Fraction(top, bottom, binomial):
                return (
                    (r"\binom" if binomial else r"\frac") + self._braced(top) + self._braced(bottom)
                )
            case tree.Root(body, index):
                return rf"\sqrt{f'[{self._braced(index)}]' if index else ''}{self._braced(body)}"
            case tree.Decorated(command, body):
                return f"\\{command}{self._braced(body)}"
            case tree.Faced(face, body):
                return (
                    f"\\{_FACES.get(face, 'math' + face)}{replace(self, face=face)._braced(body)}"
                )
            case tree.Sized(size, body):
                return f"{{\\{size}style {self.row(body)}}}"
            case tree.Delimiter(symbol, step):
                return _BIG[step] + (_SIDES.get(symbol.role, "") if step else "") + symbol.latex
            case tree.Fenced(left, body, right):
                opening, closing = (side.latex if side else "." for side in (left, right))
                return rf"\left{opening} {self.row(body)} \right{closing}"
            case tree.Stacked(base, below, above):
                written = self.row(base)
                if above:
                    written = rf"\overset{self._braced(above)}{{{written}}}"
                return rf"\underset{self._braced(below)}{{{written}}}" if below else written
            case tree.Grid():
                return f"{{{self._grid(node)}}}"
            case _:
                assert_never(node)

    def _symbol(self, symbol: Symbol) -> str:
        latex = r"\micro" if symbol.latex == r"\mu" and self.face == "rm" else symbol.latex
        if self.mathjax:
            return _MATHJAX_SYMBOLS.get(latex, latex)
        if self.face in ("cal", "bb") and symbol.character.isalpha() and not latex.isupper():
            # These two fonts hold capitals only, and other symbols in the remaining slots.
            return rf"\mathnormal{{{latex}}}"
        return latex

    def _scripts(self, node: tree.Scripts) -> str:
        written = self._node(node.base)
        match node.base:
            case tree.Operator() | Symbol(_, _, "large"):
                written += {None: "", True: r"\limits", False: r"\nolimits"}[node.limits]
            case _ if node.limits:
                written = rf"\mathop{{{written}}}\limits"
            case tree.Stacked() | Symbol(_, "°" | "…" | "⋯"):
                written = f"{{{written}}}"
        if isinstance(node.base, tree.Group | tree.Faced) and _opens_with_accent(node.base):
            written = f"{{{{}}{written}}}"
        small = replace(self, in_script=True)
        for mark, script in (("_", node.below), ("^", node.above)):
            if script:
                written += mark + small._braced(script)
        return written

    def _grid(self, grid: tree.Grid) -> str:
        # The empty group keeps a row that opens with "[" or "*" from being read as an option.
        lines = (" & ".join(map(self.row, cells)) for cells in grid.rows)
        rows = r" \\ ".join("{}" + line if line.startswith(("[", "*")) else line for line in lines)
        if grid.kind == "substack":
            return rf"\substack{{{rows}}}"
        if grid.kind == "matrix" and set(grid.columns) != {"c"}:
            return rf"\begin{{array}}{{{grid.columns}}} {rows} \end{{array}}"
        return rf"\begin{{{grid.kind}}} {rows} \end{{{grid.kind}}}"


def _opens_with_accent(node: Node) -> bool:
    """Whether the node starts with an accent that has scripts.

    TeX drops the braces round a lone accent, and then finds that it has scripts already.
    """
    if isinstance(node, tree.Group | tree.Faced):
        return any(map(_opens_with_accent, node.body[:1]))
    return isinstance(node, tree.Scripts) and not isinstance(node.base, Symbol | tree.Number)


def _escape_mathjax(text: str) -> str:
    """Move special characters outside `\\text`, in which MathJax reads no commands."""
    return re.sub(
        r"[#$%&_{}\\]",
        lambda found: "}" + (r"\backslash" if found[0] == "\\" else "\\" + found[0]) + r"\text{",
        text,
    )


to_latex = by_shape(_Writer(escape_latex).row)
to_mathjax = by_shape(_Writer(_escape_mathjax, mathjax=True).row)
