"""Formulas as Typst math, using the definitions in templates/typst/paper.typ."""

from typing import assert_never

from examgen.maths.latex import tree
from examgen.maths.latex.shapes import by_shape
from examgen.maths.latex.tokens import is_blank
from examgen.maths.latex.tree import Node, Row, Symbol
from examgen.maths.latex.vocabulary import ACCENTS
from examgen.papers.typeset.typst.typst_escape import escape_typst

_FACES = {
    "rm": "upright({})", "it": "italic({})", "bf": "bold(upright({}))", "bi": "bold({})",
    "sf": "sans(upright({}))", "tt": "mono({})", "cal": "cal({})", "bb": "bb({})",
    "frak": "frak({})",
}  # fmt: skip
_SPACES = {r"\,": "thin", r"\:": "med", r"\;": "thick", r"\quad": "quad", r"\qquad": "wide"}
_SIZES = {"display": "display", "text": "inline", "script": "script", "scriptscript": "sscript"}
_CLASSES = {"plain": "normal", "open": "opening", "close": "closing", "mark": "punctuation"}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_NOTHING = '""'


def _row(row: Row) -> str:
    # Typst prints the white space beside a string, so a comment parts names that would merge.
    written = ""
    for node in row:
        piece = _node(node)
        if _joins(written[-1:]) and _joins(piece[:1]):
            written += "/**/"
        written += piece
    return written or _NOTHING


def _joins(character: str) -> bool:
    return character.isalnum() or is_blank(character) or not character.isascii()


def _node(node: Node) -> str:
    match node:
        case Symbol():
            return _symbol(node)
        case tree.Number(digits):
            return digits
        case tree.Words(text, face):
            return _FACES[face].format(escape_typst(text))
        case tree.Operator(name, limits):
            option = ",limits:#true" if limits else ""
            return f"op({escape_typst(name)}{option})"
        case tree.Space(latex, em):
            return _SPACES.get(latex) or f"#h({em}em)"
        case tree.Group((Symbol(_, _, "mark" | "binary" | "relation"),) as body):
            return f'class("normal",{_row(body)})'
        case tree.Group(body):
            return _row(body)
        case tree.Scripts():
            return _scripts(node)
        case tree.Fraction(top, bottom, binomial):
            return f"{'binom' if binomial else 'frac'}({_row(top)},{_row(bottom)})"
        case tree.Root(body, index):
            return f"root({_row(index)},{_row(body)})" if index else f"sqrt({_row(body)})"
        case tree.Decorated(command, body):
            if command in ACCENTS:
                return f'accent({_row(body)},"\\u{{{ord(ACCENTS[command][0]):x}}}")'
            return f"{command}({_row(body)})"
        case tree.Faced(face, body):
            return _FACES[face].format(_row(body))
        case tree.Sized(size, body):
            return f"{_SIZES[size]}({_row(body)})"
        case tree.Delimiter(symbol, 0):
            return f"mid({_character(symbol)})"
        case tree.Delimiter(symbol, step):
            return f"stretch({_symbol(symbol)},size:#{tree.DELIMITER_EM[step]}em)"
        case tree.Fenced(left, body, right):
            inside = "".join(
                (_character(left) if left else "", _row(body), _character(right) if right else "")
            )
            return f"lr({inside})"
        case tree.Stacked(base, below, above):
            return _attached(f"limits({_row(base)})", below, above)
        case tree.Grid():
            return _grid(node)
        case _:
            assert_never(node)


def _character(symbol: Symbol) -> str:
    """The symbol's character, escaped so that a bracket keeps its size and a comma is a comma."""
    character = symbol.character
    return character if character.isalpha() or symbol.role == "large" else f"\\{character}"


def _symbol(symbol: Symbol) -> str:
    if symbol.character == "µ":
        return "upright(μ)"
    if symbol.character in "|‖!/" or symbol.latex == r"\colon":
        return f'class("{_CLASSES[symbol.role]}",{_character(symbol)})'
    if symbol.character in "⋅∘∙†‡∖":
        return f'class("binary",{_character(symbol)})'
    return _character(symbol)


def _scripts(node: tree.Scripts) -> str:
    if isinstance(node.base, tree.Decorated):
        note = {"overbrace": node.above, "underbrace": node.below}.get(node.base.command)
        if note:
            brace = f"{node.base.command}({_row(node.base.body)},{_row(note)})"
            below, above = (None if s is note else s for s in (node.below, node.above))
            return _attached(brace, below, above)
    base = _node(node.base)
    if node.limits is not None:
        base = f"{'limits' if node.limits else 'scripts'}({base})"
    return _attached(base, node.below, node.above)


def _attached(base: str, below: Row | None, above: Row | None) -> str:
    scripts = (f",b:{_row(below)}" if below else "") + (f",t:{_row(above)}" if above else "")
    return f"attach({base}{scripts})" if scripts else base


def _grid(grid: tree.Grid) -> str:
    if grid.kind in ("gathered", "substack"):
        return f"{grid.kind}({','.join(_row(cells[0]) for cells in grid.rows)})"
    sides = set(grid.columns)
    if len(sides) > 1:  # Typst aligns a whole matrix one way, but "&" can pin a cell's edge
        pins = [{"l": "&{}", "r": "{}&"}.get(column, "{}") for column in grid.columns]
    else:
        pins = ["{}"] * len(grid.columns)
    if grid.kind == "aligned":
        pins = ['&display(""{})' if column == "l" else "display({})&" for column in grid.columns]
    rows = ";".join(
        ",".join(pin.format(_row(cell)) for pin, cell in zip(pins, cells, strict=False)) + " "
        for cells in grid.rows
    )
    side = _ALIGNMENTS[grid.columns[0] if len(sides) == 1 else "c"]
    gap = 0 if grid.kind == "aligned" and len(grid.columns) <= 2 else 1
    matrix = f"mat(delim:#none,column-gap:#{gap}em,row-gap:#0.4em,align:#{side},{rows};)"
    return rf"lr(\{{thin {matrix})" if grid.kind == "cases" else matrix


to_typst = by_shape(_row)
