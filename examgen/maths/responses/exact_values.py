"""An exact value such as π/4 or 2√3 at the start of an answer, told from unfinished arithmetic."""

import math
import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import (
    Apply,
    Expression,
    Number,
    unsigned_terms,
    uses,
    walk,
)
from examgen.maths.responses.formula_reader import Reading
from examgen.maths.responses.formula_tokens import plain_formula
from examgen.maths.responses.numerals import Numeral
from examgen.maths.responses.typed_formulas import read_formula

_MOST_CHARACTERS = 100
_MOST_CUTS = 12
_MAY_BE_EXACT = re.compile(
    r"[π√∛∜^]|pi|e\b|sqrt|cbrt|root|exp|ln|lo?g|sin|cos|tan|sec|csc|cot", re.I
)
# 4.19e has lost its exponent, and 2 e may be two electrons.
_NOT_EULERS = re.compile(r"\d\.\d+ ?e(?![\^x])|\d ?E(?!X)|\d e$")
_RESTATED = re.compile(r".*[\dπe)] \(-?\d+[.,]\d+\)|-?\d+[.,]\d+ \(.*\)")  # π/4 (0.785)
_UNIT_START = re.compile(r"(?<![^\W\dπ]|\\)(?=[^\W\d])|(?=[°%$/ ])|$")
_IN_DEGREES = re.compile(r"(?:sin|cos|tan|sec|csc|cot)(?:\^\d)? ?[\d.]+°$")
_ANGLES = ("pi", "asin", "acos", "atan")


class ExactValue(NamedTuple):
    numerals: tuple[Numeral, ...]  # the strictest reading first
    text: str  # as typed
    rest: str  # what follows it
    unfinished: bool  # it holds arithmetic that is still to be done
    may_be_radians: bool


def leading_exact_value(text: str) -> ExactValue | None:
    """The longest formula without symbols that `text` starts with.

    >>> exact = leading_exact_value("2√3 m/s")
    >>> round(exact.numerals[0].number, 4), exact.rest, exact.unfinished
    (3.4641, ' m/s', False)
    """
    if len(text) > _MOST_CHARACTERS or not _MAY_BE_EXACT.search(text) or re.search("[=~:]", text):
        return None
    for cut in _cuts(text):
        if _RESTATED.fullmatch(text[:cut]):
            return None
        try:
            readings, caveat = read_formula(text[:cut], {})
        except ExamgenError:
            continue
        numerals = tuple(_numerals(readings))
        if caveat or not numerals or _NOT_EULERS.search(text[:cut]):
            return None
        sure = [reading.formula for reading in readings if not reading.doubt]
        if not sure or not any(map(_is_irrational_call, walk(sure[0]))):
            return None
        unfinished = _has_arithmetic_left(sure[0]) or any(map(_has_rational_call, sure))
        return ExactValue(numerals, text[:cut], text[cut:], unfinished, uses(sure[0], _ANGLES))
    return None


def outline(text: str) -> str:
    r"""The formulas in `text` with each number as #, and without brackets or signs of products.

    >>> outline("sqrt(12)/2"), outline(r"\frac{\sqrt{ {{ a }} }}{2}")
    ('sqrt##', 'sqrt##')
    """
    text = plain_formula(re.sub(r"\{\{ *\w[^{}]*\}\}", " 0 ", text)).replace("√", "sqrt")
    text = re.sub(r"\d+(?:[.,]\d+)?", "#", text)
    text = re.sub(r"(?:frac|[ ()*/¦°$])+", " ", text)
    return re.sub(r"(?<![a-z]) | (?![a-z])", "", text)


def _cuts(text: str) -> list[int]:
    """Where the value may end and its unit begin, the latest first."""
    cuts = [match.start() for match in _UNIT_START.finditer(text) if match.start()]
    # A degree sign at the end is the unit, except in sin 40°.
    ends = [cut for cut in cuts if text[cut - 1] not in " °" or _IN_DEGREES.search(text[:cut])]
    return ends[::-1][:_MOST_CUTS]


def _numerals(readings: tuple[Reading, ...]) -> Iterator[Numeral]:
    seen = set()
    for formula, doubt in sorted(readings, key=lambda reading: bool(reading.doubt)):
        number = _value(formula)
        if math.isfinite(number) and f"{number:.12g}" not in seen:
            seen.add(f"{number:.12g}")
            yield Numeral(number, "", doubt=doubt)


def _value(formula: Expression) -> float:
    return float(evaluate(formula, {}))


def _is_irrational_call(node: Expression) -> bool:
    """Whether this is a constant, a function or a root: anything but arithmetic on numbers."""
    match node:
        case Apply("^", (_, exponent)):
            return not _value(exponent).is_integer()
        case Apply(operator):
            return operator not in ("+", "-", "*", "/", "neg", "abs", "min", "max")
    return False


def _is_plain(formula: Expression) -> bool:
    return not any(map(_is_irrational_call, walk(formula)))


def _has_rational_call(formula: Expression) -> bool:
    """Whether it, or a function in it, comes to a short decimal or fraction, as sqrt(16) does."""
    values = map(_value, [formula, *filter(_is_irrational_call, walk(formula))])
    return any(math.isfinite(value) and _is_short(value) for value in values)


def _is_short(value: float) -> bool:
    nearest = Fraction(value).limit_denominator(1000)
    return abs(value) < 1e7 and math.isclose(nearest, value, rel_tol=1e-13)


def _has_arithmetic_left(formula: Expression) -> bool:
    """Whether two plain numbers in it could be made into one. A fraction counts as one."""
    if not isinstance(formula, Apply):
        return False
    if formula.operator in ("+", "-"):
        parts = list(unsigned_terms(formula))
        return sum(map(_is_plain, parts)) > 1 or any(map(_has_arithmetic_left, parts))
    if formula.operator in ("*", "/"):
        factors = [(f, above) for f, above in _factors(formula, above=True) if not _is_scale(f)]
        plain = [(factor, above) for factor, above in factors if _is_plain(factor)]
        if len(plain) > 1 and not _is_fraction(plain):
            return True
        return any(_has_arithmetic_left(factor) for factor, _ in factors)
    if formula.operator != "neg" and _is_plain(formula):
        return True
    return any(map(_has_arithmetic_left, formula.arguments))


def _is_fraction(factors: list[tuple[Expression, bool]]) -> bool:
    """Whether these are one whole number above the line and one below."""
    sides = sorted(above for _, above in factors)
    return sides == [False, True] and all(_value(factor).is_integer() for factor, _ in factors)


def _factors(formula: Expression, *, above: bool) -> Iterator[tuple[Expression, bool]]:
    """Each factor of a product, with whether it is above the line."""
    match formula:
        case Apply("*" | "/" as operator, (left, right)):
            yield from _factors(left, above=above)
            yield from _factors(right, above=above == (operator == "*"))
        case Apply("neg", (inner,)):
            yield from _factors(inner, above=above)
        case _:
            yield formula, above


def _is_scale(factor: Expression) -> bool:
    """Whether this is a 1 or a power of ten, as in 1/(2π) and 4π×10⁻⁷."""
    match factor:
        case Number("1"):
            return True
        case Apply("^", (Number("10"), Number() | Apply("neg", (Number(),)))):
            return True
    return False
