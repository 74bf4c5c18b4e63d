"""Lines of working such as `A = formula = numbers = result`, broken to fit the page."""

from collections.abc import Sequence
from itertools import pairwise
from typing import TypeAlias

from examgen.documents.grouping import groups, product, sides, terms
from examgen.documents.printer import PRODUCT, SUM, Printer
from examgen.maths.expressions.expression import Apply, Expression
from examgen.maths.latex.size import math_size

Rows: TypeAlias = tuple[tuple[str, str], ...]

_SQUEEZE = 1.08  # a row this much too wide is shrunk by the writer rather than broken
_EQUALS_EM = 1.35


def chain(left: str, links: Sequence[Sequence[str]], room: float) -> Rows:
    """Lay out `left = form = form …` in rows of at most `room` em.

    Each link is the pieces of one form. A form that repeats the one before is left out.
    """
    room -= _width(left)
    forms = [link for before, link in pairwise([[left], *links]) if list(link) != list(before)]
    widths = [sum(map(_width, link)) + _EQUALS_EM for link in forms]
    rows: list[str] = []
    for row in _shared_rows(widths, room):
        if len(row) > 1 or widths[row[0]] <= room:
            rows.append(" ".join("= " + " ".join(forms[index]) for index in row))
        else:
            rows += _wrapped(forms[row[0]], room)
    return tuple((left if index == 0 else "", row) for index, row in enumerate(rows))


def _shared_rows(widths: Sequence[float], room: float) -> list[list[int]]:
    """The links on each row. Rows fill from the last, so that a result stays with its numbers."""
    rows: list[list[int]] = []
    left = 0.0
    for index in reversed(range(len(widths))):
        if widths[index] > left:
            rows.insert(0, [])
            left = room
        rows[0].insert(0, index)
        left -= widths[index]
    return rows


def _wrapped(link: Sequence[str], room: float) -> list[str]:
    rows = ["= " + link[0]]
    for piece in link[1:]:
        if _width(rows[-1]) + _width(piece) <= room:
            rows[-1] += " " + piece
        else:
            rows.append(r"\quad {}" + piece)
    return rows


def balance(left: Sequence[str], right: Sequence[str], room: float) -> Rows:
    """Lay out an equation whose left side may be too long for a row, as its right may."""
    if _width(" ".join(left)) + min(_width(" ".join(right)), 0.6 * room) + _EQUALS_EM <= room:
        return chain(" ".join(left), [right], room) or ((left[0], "= " + right[0]),)
    above = [("", row.removeprefix("= ")) for _, row in chain("", [left], room)]
    return (*above, *((side, r"\quad " + row) for side, row in chain("", [right], room - 1)))


def pieces(printer: Printer, expression: Expression, room: float) -> list[str]:
    """The expression in pieces between which a line may break, each within `room` if it can."""
    latex = printer.latex(expression)
    if not isinstance(expression, Apply) or _width(latex) <= room * _SQUEEZE:
        return [latex]
    match expression.operator, expression.arguments:
        case "+" | "-", _:
            return [
                (sign if index == 0 else "") + piece
                for sign, term in terms(expression)
                for index, piece in enumerate(_operand(printer, term, room, bound=bool(sign)))
            ]
        case "*" | "/", _:
            return _product(printer, groups(expression), room)
        case "sqrt", (inner,):
            return _enclosed(printer, inner, room, after="^{1/2}")
        case "^", (base, exponent):
            return _enclosed(printer, base, room, after=printer.exponent(exponent))
        case "neg", (inner,):
            return _enclosed(printer, inner, room, before="-")
    return [latex]


def _product(printer: Printer, factors: list[Expression], room: float) -> list[str]:
    if len(factors) == 1:
        above, below = map(product, sides(factors[0]))
        divisor = _enclosed(printer, below, room, before=r"\div ")
        return [*_enclosed(printer, above, room), *divisor]
    found = []
    for index, (factor, whole) in enumerate(zip(factors, printer.factors(factors), strict=True)):
        if _width(whole) <= room * _SQUEEZE:
            first, rest = whole.removeprefix(r" \times ").removeprefix(r"\,"), []
        elif printer.level(factor) == PRODUCT and isinstance(factor, Apply):
            first, *rest = pieces(printer, factor, room - 2)
        else:
            first, *rest = _enclosed(printer, factor, room)
        found += [rf"\times {first}" if index else first, *rest]
    return found


def _operand(printer: Printer, term: Expression, room: float, *, bound: bool) -> list[str]:
    found = pieces(printer, term, room - 2)
    if bound and (printer.level(term) <= SUM or found[0][0] == "-"):
        return _enclosed(printer, term, room)
    return found


def _enclosed(
    printer: Printer, part: Expression, room: float, *, before: str = "", after: str = ""
) -> list[str]:
    """The pieces of `part` in brackets of a fixed size: ones that stretch cannot span two rows."""
    found = pieces(printer, part, room - 2)
    size = r"\bigg" if any("frac" in piece for piece in found) else r"\Big"
    found[0] = f"{before}{size}[{found[0]}"
    found[-1] += f"{size}]{after}"
    return found


def _width(latex: str) -> float:
    return math_size(latex).width
