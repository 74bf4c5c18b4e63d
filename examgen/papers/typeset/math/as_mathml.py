"""Formulas as MathML, within what both MathML 2 schemas and browsers' MathML Core take."""

import unicodedata
from dataclasses import replace
from html import escape
from typing import assert_never

from examgen.maths.latex import tree
from examgen.maths.latex.shapes import by_shape
from examgen.maths.latex.tree import Face, Node, Row, Symbol
from examgen.maths.latex.vocabulary import ACCENTS, BRACKETS, SYMBOLS

_ALPHABETS = {
    "bf": "BOLD", "bi": "BOLD ITALIC", "sf": "SANS-SERIF", "tt": "MONOSPACE", "cal": "SCRIPT",
    "bb": "DOUBLE-STRUCK", "frak": "FRAKTUR",
}  # fmt: skip
_VARIANTS = {"it": "italic", "bf": "bold", "tt": "monospace"}
_ALIGNMENTS = {"l": "left", "c": "center", "r": "right"}
_LEVELS = {"display": 0, "text": 0, "script": 1, "scriptscript": 2}
_THIN = '<mspace width="0.167em"></mspace>'


def _row(row: Row, face: Face | None = None) -> str:
    return f"<mrow>{_nodes(row, face)}</mrow>"


def _nodes(row: Row, face: Face | None = None) -> str:
    pieces = []
    for index, node in enumerate(row):
        written = _node(node, face)
        if isinstance(node.base if isinstance(node, tree.Scripts) else node, tree.Operator):
            before = _THIN if index and _is_operand(row[index - 1]) else ""
            after = _THIN if row[index + 1 :] and _is_operand(row[index + 1]) else ""
            written = before + written + after
        elif index and isinstance(node, Symbol) and node.character in "+−±∓":
            previous = row[index - 1]
            if isinstance(previous, Symbol) and previous.role in ("relation", "open", "mark"):
                written = f'<mo form="prefix">{node.character}</mo>'
        pieces.append(written)
    return "".join(pieces)


def _is_operand(node: Node) -> bool:
    if isinstance(node, Symbol):
        return node.role in ("letter", "plain")
    return not isinstance(node, tree.Space | tree.Fenced)


def _node(node: Node, face: Face | None) -> str:
    match node:
        case Symbol():
            return _symbol(node, face)
        case tree.Number(digits):
            return f"<mn>{digits}</mn>"
        case tree.Words(text, words_face):
            variant = f' mathvariant="{_VARIANTS[words_face]}"' if words_face in _VARIANTS else ""
            return f"<mtext{variant}>{escape(text).replace(' ', '&#160;')}</mtext>"
        case tree.Operator(name):
            return f'<mi mathvariant="normal">{escape(name)}</mi>'
        case tree.Space(_, em):
            return f'<mspace width="{em}em"></mspace>' if em > 0 else "<mrow></mrow>"
        case tree.Group((Symbol(_, character, "mark" | "binary" | "relation"),)):
            return f'<mo lspace="0em" rspace="0em">{escape(character)}</mo>'
        case tree.Group(body):
            return _row(body, face)
        case tree.Scripts():
            return _scripts(node, face)
        case tree.Fraction(top, bottom, True):
            stack = f'<mfrac linethickness="0">{_row(top, face)}{_row(bottom, face)}</mfrac>'
            return f"<mrow><mo>(</mo>{stack}<mo>)</mo></mrow>"
        case tree.Fraction(top, bottom):
            return f"<mfrac>{_row(top, face)}{_row(bottom, face)}</mfrac>"
        case tree.Root(body, index):
            if index:
                return f"<mroot>{_row(body, face)}{_row(index, face)}</mroot>"
            return f"<msqrt>{_row(body, face)}</msqrt>"
        case tree.Decorated(command, body):
            return _decorated(command, _row(body, face))
        case tree.Faced(inner, body):
            return _row(body, inner)
        case tree.Sized(size, body):
            style = f'displaystyle="{str(size == "display").lower()}" scriptlevel="{_LEVELS[size]}"'
            return f"<mstyle {style}>{_nodes(body, face)}</mstyle>"
        case tree.Delimiter(symbol, step):
            tall = tree.DELIMITER_EM.get(step)
            bounds = f' minsize="{tall}em" maxsize="{tall}em"' if tall else ""
            return f'<mo stretchy="true" symmetric="true"{bounds}>{symbol.character}</mo>'
        case tree.Fenced(left, body, right):
            return f"<mrow>{_fence(left)}{_nodes(body, face)}{_fence(right)}</mrow>"
        case tree.Stacked(base, below, above):
            core = _node(base[0], face) if len(base) == 1 else _row(base, face)
            return _attached(core, below, above, face, stacked=True)
        case tree.Grid():
            return _grid(node, face)
        case _:
            assert_never(node)


def _symbol(symbol: Symbol, face: Face | None) -> str:
    character = escape(symbol.character)
    if symbol.character in BRACKETS:
        return f'<mo stretchy="false" lspace="0em" rspace="0em">{character}</mo>'
    if symbol.role not in ("letter", "plain"):
        return f"<mo>{character}</mo>"
    if face in _ALPHABETS:
        character = _in_alphabet(character, _ALPHABETS[face])
    upright = symbol.role == "plain" or face == "rm"
    return f'<mi mathvariant="normal">{character}</mi>' if upright else f"<mi>{character}</mi>"


def _in_alphabet(character: str, alphabet: str) -> str:
    """The letter from a mathematical alphabet, since browsers ignore most of `mathvariant`."""
    words = unicodedata.name(character[0], "").split()
    letter = " ".join(word for word in words[1:] if word != "LETTER")
    # Letters that Unicode had before its mathematical alphabets keep their older names.
    older = alphabet.replace("FRAKTUR", "BLACK-LETTER")
    for name in (f"MATHEMATICAL {alphabet} {letter}", f"{older} {letter}"):
        try:
            return unicodedata.lookup(name)
        except KeyError:
            continue
    return character


def _fence(symbol: Symbol | None) -> str:
    return f'<mo fence="true" stretchy="true">{symbol.character}</mo>' if symbol else ""


def _scripts(node: tree.Scripts, face: Face | None) -> str:
    if node.above and set(node.above) == {SYMBOLS[r"\prime"]}:  # the character is already raised
        return _row((replace(node, above=None), *node.above), face)
    match node.base:
        case tree.Operator(name, True) if node.limits is None:
            base = f'<mo movablelimits="true" lspace="0em" rspace="0em">{escape(name)}</mo>'
            return _attached(base, node.below, node.above, face, stacked=True)
        case Symbol(_, character, "large"):
            stacked = character not in "∫∬∭∮" if node.limits is None else node.limits
        case tree.Decorated("overbrace" | "underbrace"):
            stacked = True
        case _:
            stacked = bool(node.limits)
    return _attached(_node(node.base, face), node.below, node.above, face, stacked=stacked)


def _attached(
    base: str, below: Row | None, above: Row | None, face: Face | None, *, stacked: bool
) -> str:
    if not below and not above:
        return base
    low, high = ("under", "over") if stacked else ("sub", "sup")
    tag = "m" + (low if below else "") + (high if above else "")
    scripts = "".join(_row(script, face) for script in (below, above) if script)
    return f"<{tag}>{base}{scripts}</{tag}>"


def _decorated(command: str, body: str) -> str:
    if command in ("boxed", "cancel"):
        notation = "box" if command == "boxed" else "updiagonalstrike"
        return f'<menclose notation="{notation}" class="{command}">{body}</menclose>'
    if command == "phantom":
        return f"<mphantom>{body}</mphantom>"
    if command.startswith("under"):
        mark = "⏟" if command == "underbrace" else "_"
        return f'<munder accentunder="true">{body}<mo stretchy="true">{mark}</mo></munder>'
    mark = {"overbrace": "⏞", "overline": "‾"}.get(command) or ACCENTS[command][1]
    if command == "vec" or command.startswith(("wide", "over")):
        return f'<mover accent="false">{body}<mo stretchy="true">{mark}</mo></mover>'
    # Chromium leaves no gap under an accent, which hides the dot of a mass flow.
    raised = f'<mpadded voffset="0.1em"><mo stretchy="false">{mark}</mo></mpadded>'
    return f'<mover accent="true">{body}{raised}</mover>'


def _grid(grid: tree.Grid, face: Face | None) -> str:
    def cell(content: Row, column: str) -> str:
        # An empty operand keeps the spacing of a relation that opens the cell.
        lead = "<mi></mi>" if grid.kind == "aligned" and column == "l" else ""
        side = _ALIGNMENTS[column]
        return f'<mtd columnalign="{side}" class="{side}">{lead}{_nodes(content, face)}</mtd>'

    rows = "".join(f"<mtr>{''.join(map(cell, cells, grid.columns))}</mtr>" for cells in grid.rows)
    display = str(grid.kind in ("aligned", "gathered")).lower()
    spacing = ' columnspacing="0em"' if grid.kind == "aligned" else ""
    table = f'<mtable displaystyle="{display}" class="{grid.kind}"{spacing}>{rows}</mtable>'
    brace = _fence(SYMBOLS["\\{"])
    return f"<mrow>{brace}{table}</mrow>" if grid.kind == "cases" else table


_content = by_shape(_nodes)


def to_mathml(latex: str, *, display: bool = False) -> str:
    """A whole `math` element."""
    mode = ' display="block"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{mode}>{_content(latex)}</math>'
