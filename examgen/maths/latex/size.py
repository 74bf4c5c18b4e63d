"""About how large a formula prints, in ems, without typesetting it."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, assert_never

from examgen.maths.latex import tree
from examgen.maths.latex.shapes import parsed
from examgen.maths.latex.tree import Node, Row, Symbol

_ZEROS = bytes.maketrans(b"123456789", b"000000000")
_ROLE_WIDTHS = {
    "letter": 0.53, "plain": 0.65, "binary": 0.78, "relation": 0.78, "open": 0.39, "close": 0.39,
    "mark": 0.28, "large": 1.4,
}  # fmt: skip
_SPACING = {"binary": 0.44, "relation": 0.56, "mark": 0.17}
_OWN_WIDTHS = {
    "⋅": 0.28, "/": 0.5, ".": 0.28, "′": 0.35, "°": 0.36, "⟹": 1.65, "⟺": 1.85, "m": 0.86,
    "w": 0.73, "M": 1, "W": 1.05, "I": 0.48, "|": 0.28, "[": 0.28, "]": 0.28,
    **dict.fromkeys("ijlt", 0.35), **dict.fromkeys("cers", 0.44),
}  # fmt: skip
_SCRIPT = 0.76


class Size(NamedTuple):
    width: float
    height: float
    widest_piece: float = 0  # between the places where a line of text may break it


@lru_cache(maxsize=4096)
def math_size(latex: str) -> Size:
    """As displayed. The estimate is usually within a tenth of the printed size."""
    return _size(latex.encode("utf-8", "surrogatepass").translate(_ZEROS))


@lru_cache(maxsize=8192)
def _size(shape: bytes) -> Size:
    row = parsed(shape.decode("utf-8", "surrogatepass"))
    pieces, height = [0.0], 1.0
    for node, space in zip(row, _spaces(row), strict=True):
        size = _node(node)
        pieces[-1] += size.width + space
        height = max(height, size.height)
        if isinstance(node, Symbol) and node.role in ("binary", "relation"):
            pieces.append(0)
    return Size(sum(pieces), height, max(pieces))


def _spaces(row: Row) -> Iterator[float]:
    """What is set around each node. A sign with nothing to its left gets none."""
    after_operand = False
    for node in row:
        role = node.role if isinstance(node, Symbol) else "plain"
        yield _SPACING.get(role, 0) * (after_operand or role != "binary")
        after_operand = role not in ("binary", "relation", "open", "mark")


def _row(row: Row | None, *, script: bool = False) -> Size:
    sizes = [_node(node) for node in row or ()]
    width = sum(s.width for s in sizes) + (0 if script else sum(_spaces(row or ())))
    return Size(width, max((s.height for s in sizes), default=0))


def _node(node: Node) -> Size:
    match node:
        case Symbol(_, character, role):
            usual = 0.78 if character.isupper() else _ROLE_WIDTHS[role]
            return Size(_OWN_WIDTHS.get(character, usual), 2.4 if role == "large" else 1)
        case tree.Number(digits):
            return Size(0.5 * len(digits) - 0.22 * digits.count("."), 1)
        case tree.Words(text) | tree.Operator(text):
            return Size(sum(0.48 if c < "\u2e80" else 1 for c in text) + 0.15, 1)
        case tree.Space(_, em):
            return Size(em, 0)
        case tree.Group(body) | tree.Faced(_, body) | tree.Sized(_, body):
            return _row(body)
        case tree.Scripts(base, below, above):
            core, low, high = _node(base), _row(below, script=True), _row(above, script=True)
            width = core.width + _SCRIPT * max(low.width, high.width) + 0.05
            return Size(width, core.height + 0.2 * (low.height + high.height))
        case tree.Fraction(numerator, denominator, binomial):
            top, bottom = _row(numerator), _row(denominator)
            width = max(top.width, bottom.width) + 0.24 + 1.3 * binomial
            return Size(width, top.height + bottom.height + 0.25)
        case tree.Root(body):
            inside = _row(body)
            return Size(inside.width + 1, inside.height + 0.3)
        case tree.Decorated(command, body):
            inside, frame = _row(body), 0.8 * (command == "boxed")
            return Size(inside.width + frame, inside.height + (frame or 0.2))
        case tree.Delimiter(_, step):
            return Size(0.7, tree.DELIMITER_EM.get(step, 1))
        case tree.Fenced(_, body):
            inside = _row(body)
            return Size(inside.width + (1.7 if inside.height > 1.6 else 0.95), inside.height)
        case tree.Stacked(base, below, above):
            layers = [_row(base), _row(below), _row(above)]
            return Size(max(s.width for s in layers), sum(s.height for s in layers))
        case tree.Grid(_, columns, rows):
            cells = [[_row(cell) for cell in row] for row in rows]
            width = sum(
                max(row[index].width for row in cells if index < len(row)) + 1
                for index in range(len(columns))
            )
            return Size(width, sum(max(1, *(s.height for s in row)) + 0.5 for row in cells))
        case _:
            assert_never(node)
