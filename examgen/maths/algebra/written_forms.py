"""The forms that a formula may be asked for in: factored, expanded, or as one fraction."""

from collections.abc import Iterator
from enum import Enum, auto
from functools import lru_cache

import sympy

from examgen.core.errors import ExamgenError
from examgen.maths.algebra.bridge import Sym
from examgen.maths.algebra.deadline import deadline
from examgen.maths.algebra.form_names import Form
from examgen.maths.expressions.expression import Apply, Expression, Number, apply, names, substitute
from examgen.maths.expressions.parser import parse

_MOST_DEGREE = 30


class Standing(Enum):
    IN_FORM = auto()
    UNFINISHED = auto()  # nearly: a number could still be taken out, or a factor cancelled
    OTHER = auto()


class _Polynomials:
    """Takes formulas to SymPy as polynomials, in which sin(x) or √x is one more symbol."""

    def __init__(self) -> None:
        self._symbols: dict[Expression, Sym] = {}

    def over(self, formula: Expression) -> Sym:
        match formula:
            case Number(digits, unit) if not unit.text:
                return sympy.Rational(digits)
            case Apply("neg", (inner,)):
                return -self.over(inner)
            case Apply("+" | "-" as sign, (left, right)):
                return self.over(left) + self.over(right) * (1 if sign == "+" else -1)
            case Apply("*" | "/" as sign, (left, right)):
                return self.over(left) * self.over(right) ** (1 if sign == "*" else -1)
            case Apply("^", (base, _)) if power := _whole_power(formula):
                return self.over(base) ** power
        return self._symbols.setdefault(formula, sympy.Symbol(f"s{len(self._symbols)}"))

    def back(self, value: Sym) -> Expression:
        return substitute(parse(str(value)), {str(s): held for held, s in self._symbols.items()})


def _whole_power(formula: Expression) -> int:
    """The exponent of a power, if it is a small whole number, and otherwise 0."""
    match formula:
        case Apply("^", (_, Number(digits))) if digits.isdigit() and int(digits) <= _MOST_DEGREE:
            return int(digits)
        case Apply("^", (base, Apply("neg", (exponent,)))):
            return -_whole_power(apply("^", base, exponent))
    return 0


def _degree(formula: Expression) -> int:
    """A bound on the degree, which says whether expanding is safe."""
    if not isinstance(formula, Apply):
        return 1
    degrees = [_degree(argument) for argument in formula.arguments] or [1]
    if formula.operator in ("*", "/"):
        return sum(degrees)
    return max(degrees) * (abs(_whole_power(formula)) or 1)


def _is_sum(formula: Expression) -> bool:
    return isinstance(formula, Apply) and formula.operator in ("+", "-")


def _terms(formula: Expression) -> Iterator[Expression]:
    if isinstance(formula, Apply) and formula.operator in ("+", "-", "neg"):
        first, *rest = formula.arguments
        if formula.operator == "neg" and _is_sum(first):
            yield formula
        else:
            yield from _terms(first)
            # What follows a minus sign in brackets is still to be multiplied out.
            for term in rest:
                yield from _terms(apply("neg", term) if formula.operator == "-" else term)
    else:
        yield formula


def _factors(formula: Expression, power: int = 1) -> Iterator[tuple[Expression, int]]:
    """Each factor with its whole power, which is negative under the line."""
    match formula:
        case Apply("neg", (inner,)):
            yield from _factors(inner, power)
        case Apply("*" | "/" as sign, (left, right)):
            yield from _factors(left, power)
            yield from _factors(right, power if sign == "*" else -power)
        case Apply("^", (base, _)) if _whole_power(formula):
            yield from _factors(base, power * _whole_power(formula))
        case _:
            yield formula, power


def _as_expanded(formula: Expression, algebra: _Polynomials) -> Standing:
    terms = list(_terms(formula))
    if any(_is_sum(base) and power > 0 for term in terms for base, power in _factors(term)):
        return Standing.OTHER
    shapes = {algebra.over(term).as_coeff_Mul()[1] for term in terms}
    return Standing.IN_FORM if len(shapes) == len(terms) else Standing.UNFINISHED


def _as_factored(formula: Expression, algebra: _Polynomials) -> Standing:
    standing = Standing.IN_FORM
    for base in (base for base, _ in _factors(formula) if _is_sum(base)):
        above, below = sympy.together(algebra.over(base)).as_numer_denom()
        number, factors = sympy.factor_list(above)
        if sum(power for _, power in factors) > 1:
            return Standing.OTHER
        if below.free_symbols or (below == 1 and abs(number) != 1):
            standing = Standing.UNFINISHED
    return standing


def _as_fraction(formula: Expression, algebra: _Polynomials) -> Standing:
    factors = list(_factors(formula))
    for base, _ in factors:
        inner = [f for term in _terms(base) for f in _factors(term)] if _is_sum(base) else []
        if any(below < 0 and names(part) for part, below in inner):
            return Standing.OTHER
        if isinstance(base, Number) and not base.digits.isdigit() and not names(formula):
            return Standing.OTHER
    above, below = (
        sympy.Mul(
            *(algebra.over(base) ** abs(power) for base, power in factors if power * side > 0)
        )
        for side in (1, -1)
    )
    has_inner_fraction = sympy.together(above).as_numer_denom()[1] != 1
    is_lowest = sympy.gcd(above, below) == 1 and not has_inner_fraction
    return Standing.IN_FORM if is_lowest else Standing.UNFINISHED


_TESTS = {"factored": _as_factored, "expanded": _as_expanded, "fraction": _as_fraction}
_MOVES = {
    "factored": sympy.factor,
    "expanded": sympy.expand,
    "fraction": lambda value: sympy.factor(sympy.cancel(value)),
}


@lru_cache(maxsize=20_000)
def standing_of(formula: Expression, form: Form) -> Standing:
    """Whether the formula, as it is written, has the form.

    >>> [standing_of(parse(text), "factored").name for text in ("x*(x + 1)", "x^2 + x")]
    ['IN_FORM', 'OTHER']
    """
    if _degree(formula) > 2 * _MOST_DEGREE:
        return Standing.UNFINISHED
    with deadline():
        return _TESTS[form](formula, _Polynomials())


@lru_cache(maxsize=20_000)
def in_form(formula: Expression, form: Form) -> Expression:
    """The formula as it is if it has the form, and otherwise rewritten in it."""
    if standing_of(formula, form) is Standing.IN_FORM:
        return formula
    if _degree(formula) > 2 * _MOST_DEGREE:
        raise ExamgenError(f"the formula is too large to be written in {form} form.")
    algebra = _Polynomials()
    with deadline():
        return algebra.back(_MOVES[form](algebra.over(formula)))


def count_of_factors(formula: Expression) -> int:
    """How many factors hold a symbol, with a power counted as its repeats."""
    return sum(abs(power) for base, power in _factors(formula) if names(base))
