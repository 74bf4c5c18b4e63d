"""LaTeX math to a tree, through the whitelist."""

import re
import unicodedata
from dataclasses import replace

from examgen.core import limits
from examgen.core.errors import ExamgenError, did_you_mean
from examgen.maths.latex import tree
from examgen.maths.latex import vocabulary as known
from examgen.maths.latex.tokens import NeedsDigits, Tokens, is_blank, is_number
from examgen.maths.latex.tree import Node, Row, Symbol

_ENDS = frozenset({"", "}", "&", "\\\\", r"\right", r"\end"})
_FRACTIONS = (r"\frac", r"\dfrac", r"\tfrac", r"\cfrac", r"\binom", r"\dbinom", r"\tbinom")
_STACKS = (r"\overset", r"\stackrel", r"\underset")
_ARROWS = {r"\xrightarrow": r"\longrightarrow", r"\xleftarrow": r"\longleftarrow"}
_WRAPPERS = (r"\mathord", r"\mathbin", r"\mathrel", r"\mathnormal", r"\ensuremath")
_COMMANDS = (
    *known.SYMBOLS, *known.OPERATORS, *known.SPACES, *known.FACES, *known.TEXT_FACES,
    *known.SIZES, *known.BIG, *_FRACTIONS, *_STACKS, *("\\" + name for name in known.DECORATIONS),
    r"\sqrt", r"\left", r"\right", r"\begin", r"\end", r"\operatorname",
)  # fmt: skip
_STRAYS = {
    "": ("the formula ends too soon", "Add what is missing at its end."),
    "}": ('a "}" closes nothing', r'Remove it, add the missing "{", or write \} for a brace.'),
    "&": ('"&" is outside a matrix or aligned block', r"Write \& for an ampersand."),
    "\\\\": (r'"\\" is outside an aligned block', r"Use \begin{aligned} … \end{aligned}."),
    r"\right": (r"\right has no \left", r"Add \left( or, for no bracket, \left. before it."),
    r"\middle": (r"\middle is not between \left and \right", r"Write \mid."),
    r"\end": (r"\end has no \begin", r"Add the \begin{…}."),
    r"\ce": (r"\ce is not available", r"Write chemistry as math: \mathrm{H_2O}, \mathrm{H^+}."),
    r"\SI": (r"\SI is not available", r"Print a given with {{ name }}, or write 5\,\mathrm{m}."),
    "%": ('"%" would start a comment', r"Write \% for a per cent sign."),
    "$": ('"$" is inside the formula', r"Write \$ for a dollar sign."),
    "#": ('"#" is not allowed', r"Write \# for a number sign."),
    "^": ('"^" has nothing to raise', "Put the exponent in braces after it: x^{2}."),
    "_": ('"_" has nothing to lower', "Put the subscript in braces after it: x_{1}."),
}
_LENGTH = re.compile(r"\s*(-?[0-9]*\.?[0-9]+)\s*(em|ex|pt|mm|cm|in|mu)\s*")
_EM_PER_UNIT = {"em": 1, "ex": 0.43, "pt": 0.09, "mm": 0.26, "cm": 2.6, "in": 6.6, "mu": 0.056}
_WIDEST_SPACE_EM = 20
_PRIME = known.SYMBOLS[r"\prime"]
_DOT = known.SYMBOLS[r"\cdot"]
_DEGREE_MARKS = ((known.SYMBOLS[r"\circ"],), (known.SYMBOLS[r"\degree"],))


def parse(latex: str) -> Row:
    """Raises ExamgenError for anything that is malformed or not on the whitelist."""
    parser = _Parser(Tokens(latex))
    row = parser.row()
    if token := parser.tokens.peek():
        raise _refusal(token)
    return row


def _refusal(token: str) -> ExamgenError:
    if token in _STRAYS:
        return ExamgenError(_STRAYS[token][0], hint=_STRAYS[token][1])
    if token.startswith("\\"):
        alike = (name for name in _COMMANDS if name[1:2].isupper() == token[1:2].isupper())
        hint = did_you_mean(token, alike, "The typesetting guide lists the math commands.")
        return ExamgenError(f"{token} is not a math command that examgen knows", hint=hint)
    return ExamgenError(
        f"the character {token!r} cannot be used in math",
        hint=r"Put words in \text{…}. In YAML, put LaTeX in single quotes, not double ones.",
    )


class _Parser:
    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.depth = 0

    def row(self, until: str = "") -> Row:
        nodes: list[Node] = []
        while (token := self.tokens.peek()) not in _ENDS and token != until:
            if token in ("^", "_", "'", r"\limits", r"\nolimits"):
                self._attach(nodes)
            elif token in known.IGNORED:
                self.tokens.take()
            elif token == r"\over":
                self.tokens.take()
                return (tree.Fraction(tuple(nodes), self._deeper(until)),)
            elif token in known.SIZES:
                nodes.append(tree.Sized(known.SIZES[self.tokens.take()], self._deeper(until)))
            elif token in known.FACE_SWITCHES:
                face = known.FACE_SWITCHES[self.tokens.take()]
                nodes.append(tree.Faced(face, self._deeper(until)))
            else:
                nodes.append(self._atom())
        return tuple(nodes)

    def _descend(self) -> None:
        self.depth += 1
        if self.depth > limits.MATH_DEPTH:
            raise ExamgenError("the formula is nested too deeply", hint="Write it in steps.")

    def _deeper(self, until: str = "") -> Row:
        self._descend()
        row = self.row(until)
        self.depth -= 1
        return row

    def _braced(self) -> Row:
        row = self._deeper()
        self._close_brace()
        return row

    def _close_brace(self) -> None:
        if (token := self.tokens.take()) == "":
            raise ExamgenError('a "{" is never closed', hint='Add the missing "}".')
        if token != "}":
            raise _refusal(token)

    def _argument(self, command: str) -> Row:
        if self.tokens.skip("{"):
            return self._braced()
        if self.tokens.peek() in _ENDS:
            if command in _STRAYS:
                raise _refusal(command)
            raise ExamgenError(f"{command} lacks an argument", hint="Put each one in braces.")
        self.tokens.split_number()
        self._descend()
        atom = self._atom()
        self.depth -= 1
        return (atom,)

    def _optional(self) -> Row | None:
        if not self.tokens.skip("["):
            return None
        row = self._deeper("]")
        if not self.tokens.skip("]"):
            raise ExamgenError('a "[" is never closed', hint='Add the missing "]".')
        return row

    def _attach(self, nodes: list[Node]) -> None:
        mark = self.tokens.take()
        script: Row = (_PRIME,) if mark == "'" else self._argument(mark) if mark in "^_" else ()
        if mark == "^" and script in _DEGREE_MARKS:
            if nodes and nodes[-1] == tree.Group(()):
                nodes.pop()
            nodes.append(known.SYMBOLS[r"\degree"])
            return
        base = nodes.pop() if nodes and not isinstance(nodes[-1], tree.Space) else tree.Group(())
        scripts = base if isinstance(base, tree.Scripts) else tree.Scripts(base)
        if mark == "_" and scripts.below is None:
            nodes.append(replace(scripts, below=script))
        elif mark in "^'" and all(node == _PRIME for node in scripts.above or ()):
            nodes.append(replace(scripts, above=(scripts.above or ()) + script))
        elif mark in "^_'":
            raise ExamgenError(
                f"one symbol has two {'subscripts' if mark == '_' else 'superscripts'}",
                hint="Show the order with braces: x_{a_b} or {x^a}^b.",
            )
        else:
            nodes.append(replace(scripts, limits=mark == r"\limits"))

    def _atom(self) -> Node:
        token = self.tokens.take()
        if node := known.SYMBOLS.get(token) or known.SPACES.get(token):
            return node
        if is_number(token):
            return tree.Number(token)
        if token == "{":
            return tree.Group(self._braced())
        if token.startswith("\\"):
            return known.OPERATORS.get(token) or self._with_arguments(token)
        if not token.isascii() and unicodedata.category(token)[0] in "LNPS":
            return tree.Words(token, "rm")
        raise _refusal(token)

    def _with_arguments(self, command: str) -> Node:
        if command in _FRACTIONS:
            top, bottom = self._argument(command), self._argument(command)
            fraction = tree.Fraction(top, bottom, binomial=command.endswith("binom"))
            if command[1] in "dct":
                return tree.Sized("text" if command[1] == "t" else "display", (fraction,))
            return fraction
        if command in known.FACES:
            body = self._argument(command)
            if command == r"\mathrm":  # the dot in a unit is set tight
                body = tuple(tree.Group((node,)) if node == _DOT else node for node in body)
            return tree.Faced(known.FACES[command], body)
        if command in known.TEXT_FACES:
            return tree.Words(self.tokens.text(command), known.TEXT_FACES[command])
        if command[1:] in known.DECORATIONS:
            return tree.Decorated(command[1:], self._argument(command))
        if command in known.BIG:
            bracket = self._bracket(command)
            return tree.Delimiter(bracket, known.BIG[command]) if bracket else tree.Group(())
        if command in _STACKS:
            note, base = self._argument(command), self._argument(command)
            under = command == r"\underset"
            return tree.Stacked(base, note if under else None, None if under else note)
        if command in _ARROWS:
            arrow = (known.SYMBOLS[_ARROWS[command]],)
            return tree.Stacked(arrow, self._optional(), self._argument(command))
        if command in _WRAPPERS:
            return tree.Group(self._argument(command))
        return self._construct(command)

    def _construct(self, command: str) -> Node:
        match command:
            case r"\sqrt":
                index = self._optional()
                return tree.Root(self._argument(command), index)
            case r"\left":
                return self._fenced()
            case r"\begin":
                return self._environment()
            case r"\operatorname":
                with_limits = self.tokens.skip("*")
                return tree.Operator(self.tokens.text(command), with_limits)
            case r"\substack" if self.tokens.skip("{"):
                rows = self._grid_rows(most=1)
                self._close_brace()
                return tree.Grid("substack", "c", rows)
            case r"\not":
                return self._negated()
            case r"\hspace":
                return _space(self.tokens.text(command))
            case r"\bmod" | r"\mod":
                thick = known.SPACES[r"\;"]
                return tree.Group((thick, tree.Words("mod", "rm"), thick))
            case r"\pmod":
                inside = (tree.Words("mod ", "rm"), *self._argument(command))
                left, right = known.SYMBOLS["("], known.SYMBOLS[")"]
                return tree.Group((known.SPACES[r"\enspace"], left, *inside, right))
        raise _refusal(command)

    def _negated(self) -> Symbol:
        symbol = known.SYMBOLS.get(self.tokens.take())
        if symbol and symbol.character in known.NEGATED:
            return known.SYMBOLS[known.NEGATED[symbol.character]]
        struck = unicodedata.normalize("NFC", symbol.character + "\u0338") if symbol else ""
        if not symbol or symbol.character not in "≡≈∼≃≅⊂⊃⊆⊇":
            raise ExamgenError(r"\not cannot strike what follows it", hint=r"Use \cancel{…}.")
        return Symbol(r"\not" + symbol.latex, struck, "relation")

    def _bracket(self, command: str) -> Symbol | None:
        token = self.tokens.take()
        if token == ".":
            return None
        symbol = known.SYMBOLS.get({"<": r"\langle", ">": r"\rangle"}.get(token, token))
        if symbol is None or symbol.character not in known.BRACKETS:
            raise ExamgenError(
                f"{command} is not followed by a bracket",
                hint=rf"Write {command}(, {command}\{{ or, for no bracket, {command}. with a dot.",
            )
        return symbol

    def _fenced(self) -> Node:
        left = self._bracket(r"\left")
        body = self._deeper(r"\middle")
        while self.tokens.skip(r"\middle"):
            middle = self._bracket(r"\middle")
            body += ((tree.Delimiter(middle, 0),) if middle else ()) + self._deeper(r"\middle")
        if not self.tokens.skip(r"\right"):
            raise ExamgenError(
                r"\left has no \right", hint=r"Add \right) or, for no bracket, \right. after it."
            )
        return tree.Fenced(left, body, self._bracket(r"\right"))

    def _environment(self) -> Node:
        name = self.tokens.text(r"\begin")
        if name not in known.GRIDS:
            hint = did_you_mean(name, known.GRIDS, "Use aligned, cases, array or a matrix.")
            raise ExamgenError(f'"{name}" is not a math environment that examgen knows', hint=hint)
        kind = known.GRIDS[name]
        stated = re.sub("[^lcr]", "", self.tokens.text(r"\begin{array}")) if name == "array" else ""
        rows = self._grid_rows({"cases": 2, "gathered": 1}.get(kind, limits.MATH_COLUMNS))
        if not self.tokens.skip(r"\end") or self.tokens.text(r"\end") != name:
            raise ExamgenError(rf"\begin{{{name}}} is never ended", hint=rf"Add \end{{{name}}}.")
        count = max(map(len, rows))
        columns = stated + {"cases": "l", "aligned": "rl"}.get(kind, "c") * count
        grid = tree.Grid(kind, columns[:count], rows)
        left, right = known.MATRIX_BRACKETS.get(name, ("", ""))
        return tree.Fenced(known.SYMBOLS[left], (grid,), known.SYMBOLS[right]) if left else grid

    def _grid_rows(self, most: int) -> tuple[tuple[Row, ...], ...]:
        rows: list[tuple[Row, ...]] = []
        while True:
            cells = [self._deeper()]
            while self.tokens.skip("&"):
                cells.append(self._deeper())
            if len(cells) > most:
                raise ExamgenError(f"a row has more than {most} cells", hint='Remove an "&".')
            rows.append(tuple(cells))
            if not self.tokens.skip("\\\\"):
                return tuple(rows[:-1] if len(rows) > 1 and cells == [()] else rows)
            if self.tokens.touches("["):  # extra leading, which the layout chooses for itself
                self._optional()


def _space(length: str) -> tree.Space:
    if any(map(is_blank, length)):
        raise NeedsDigits
    found = _LENGTH.fullmatch(length)
    em = round(float(found[1]) * _EM_PER_UNIT[found[2]], 3) if found else None
    if em is None or abs(em) > _WIDEST_SPACE_EM:
        raise ExamgenError(
            rf"\hspace needs a length of at most {_WIDEST_SPACE_EM} em", hint=r"Write \hspace{2em}."
        )
    return tree.Space(rf"\hspace{{{em}em}}", em)
