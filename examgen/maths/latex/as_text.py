"""Formulas as one line of Unicode text, with the brackets that a flat form needs."""

import re
from typing import assert_never

from examgen.maths.alphabet import superscript
from examgen.maths.latex import tree
from examgen.maths.latex.shapes import parsed
from examgen.maths.latex.tree import Node, Row, Symbol
from examgen.maths.latex.vocabulary import ACCENTS

_LOWERED = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")
_STROKES = {"overline": "\u0305", "underline": "\u0332", "cancel": "\u0338"}
_BRACKETED = re.compile(r"\([^()\[\]]*\)|\[[^()\[\]]*\]")
_ONE_VALUE = re.compile(r"√?(?:[\d.]+|[^\W\d_][\u0300-\u036f\u20d7]?|\0)(?:_\w+)?[₀-₉⁰¹²³⁴-⁹⁻′°]*")


def math_text(latex: str) -> str:
    r"""The formula for a terminal, a spreadsheet cell or a message.

    >>> math_text(r"Q = \sqrt{\frac{2\,\Delta p}{\rho}}")
    'Q = √(2 Δp/ρ)'
    """
    return _row(parsed(latex))


def _row(row: Row) -> str:
    nodes = _flat(row)
    written, previous = "", None
    for index, node in enumerate(nodes):
        piece = _node(node)
        if isinstance(node, tree.Fraction) and not _stands_alone(nodes, index):
            piece = f"({piece})"
        elif isinstance(node, Symbol) and node.role in ("relation", "binary"):
            is_sign = node.character in "+−±∓" and (previous is None or _opens(previous))
            piece = piece if is_sign else f" {piece} "
        elif isinstance(node, Symbol) and node.role == "mark":
            piece += " "
        if previous is not None and _needs_gap(previous, written, node, piece):
            written += " "
        written += piece
        previous = previous if isinstance(node, tree.Space) else node
    return " ".join(written.split())


def _flat(row: Row) -> list[Node]:
    """The row without its braces and sizes, except braces that set a sign tight."""
    nodes: list[Node] = []
    for node in row:
        tight = isinstance(node, tree.Group) and all(isinstance(n, Symbol) for n in node.body)
        if isinstance(node, tree.Sized | tree.Group) and not tight:
            nodes += _flat(node.body)
        else:
            nodes.append(node)
    return nodes


def _opens(node: Node) -> bool:
    if isinstance(node, tree.Delimiter):
        node = node.symbol
    roles = ("relation", "binary", "open", "mark")
    return isinstance(node, Symbol) and (node.role in roles or node.character == "∠")


def _stands_alone(nodes: list[Node], index: int) -> bool:
    """Whether a fraction has no neighbour that could be read as part of it."""
    before = [n for n in nodes[:index] if not isinstance(n, tree.Space)][-1:]
    after = [n for n in nodes[index + 1 :] if not isinstance(n, tree.Space)][:1]
    neighbours = [n.symbol if isinstance(n, tree.Delimiter) else n for n in before + after]
    sides = ["open"] * len(before) + ["close"] * len(after)
    return all(
        isinstance(n, Symbol) and (n.role in ("relation", "mark", side) or n.character in "+−±∓")
        for n, side in zip(neighbours, sides, strict=True)
    )


def _needs_gap(previous: Node, written: str, node: Node, piece: str) -> bool:
    if isinstance(node, tree.Space):
        return False
    if _is_function(previous):
        return not piece.startswith(("(", "["))
    if _is_function(node):
        return not _opens(previous)
    open_ended = re.search(r"(?:[_^]\w+|√[\w.]+)$", written) is not None
    return open_ended and (piece[:1].isalnum() or piece.startswith(("√", "(")))


def _is_function(node: Node) -> bool:
    base = node.base if isinstance(node, tree.Scripts) else node
    return isinstance(base, tree.Operator) or (isinstance(base, Symbol) and base.role == "large")


def _outline(text: str) -> str:
    """The text with each pair of brackets, and what it holds, as one NUL."""
    while (shorter := _BRACKETED.sub("\0", text)) != text:
        text = shorter
    return text


def _whole(text: str) -> str:
    return text if _ONE_VALUE.fullmatch(_outline(text)) else f"({text})"


def _node(node: Node) -> str:
    match node:
        case Symbol(_, character):
            return character.replace("⋅", "·")
        case tree.Number(text) | tree.Words(text) | tree.Operator(text):
            return text
        case tree.Space(_, em):
            return " " if em > 0 else ""
        case tree.Group((Symbol() as symbol,)):
            return _node(symbol)
        case tree.Group(body) | tree.Faced(_, body) | tree.Sized(_, body):
            return _row(body)
        case tree.Scripts(base, below, above):
            core = _node(base)
            core = f"({core})" if isinstance(base, tree.Fraction | tree.Root) else core
            core = _whole(core) if core and isinstance(base, tree.Group) else core
            return core + _scripts(below, above)
        case tree.Fraction(top, bottom, True):
            return f"C({_row(top)}, {_row(bottom)})"
        case tree.Fraction(top, bottom):
            upper = _row(top)
            loose = re.search(r" [+−±∓] |/", _outline(upper)) or any(map(_is_function, top))
            upper = f"({upper})" if loose else upper
            return f"{upper}/{_whole(_row(bottom))}"
        case tree.Root(body, index):
            inside = _row(body)
            inside = inside if re.fullmatch(r"[\d.]+|\w", inside) else f"({inside})"
            return f"{inside}^(1/{_whole(_row(index))})" if index else "√" + inside
        case tree.Decorated(command, body):
            return _decorated(command, _row(body))
        case tree.Delimiter(symbol):
            return symbol.character
        case tree.Fenced(left, body, right):
            opening, closing = (bracket.character if bracket else "" for bracket in (left, right))
            return opening + _row(body) + closing
        case tree.Stacked(base, below, above):
            return _row(base) + _scripts(below, above)
        case tree.Grid():
            return _grid(node)
        case _:
            assert_never(node)


def _scripts(below: Row | None, above: Row | None) -> str:
    low, high = _row(below or ()).replace(", ", ","), _row(above or ())
    if low:
        word = re.fullmatch(r"\w+(,\w+)*", low)
        low = low.translate(_LOWERED) if low.isdecimal() else f"_{low}" if word else f"_({low})"
    if re.fullmatch(r"[−+]?[0-9]+|[−+]|′*", high):
        return low + superscript(high)
    return low + (f"^{high}" if re.fullmatch(r"[\d.]+|\S", high) else f"^({high})")


def _decorated(command: str, body: str) -> str:
    if command == "phantom":
        return ""
    if command in _STROKES:
        return "".join(character + _STROKES[command] for character in body)
    return body + ACCENTS[command][0] if command in ACCENTS else body


def _grid(grid: tree.Grid) -> str:
    if grid.kind == "aligned":
        return "; ".join(_row(sum(cells, ())) for cells in grid.rows)
    texts = [list(map(_row, cells)) for cells in grid.rows]
    has_commas = any(re.search(r"\d,\d", text) for cells in texts for text in cells)
    between = " " if grid.kind == "cases" else " | " if has_commas else ", "
    rows = "; ".join(map(between.join, texts))
    return f"{{{rows}}}" if grid.kind == "cases" else rows
