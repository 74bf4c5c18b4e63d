"""Puts a version's numbers into a formula, and does the arithmetic that a reader would."""

import math
from collections.abc import Mapping
from fractions import Fraction

from examgen.maths.expressions.expression import Apply, Expression, Name, Number, apply, product_of

_ZERO, _ONE = Number("0"), Number("1")


def fold(expression: Expression, values: Mapping[str, float]) -> Expression:
    """With a = 3 and n = 4, `a*n*x^(n - 1)` becomes `12*x^3`. Numbers are in SI."""
    if isinstance(expression, Name):
        return _number(values[expression.name]) if expression.name in values else expression
    if isinstance(expression, Number):
        return _number(expression.si)
    arguments = tuple(fold(argument, values) for argument in expression.arguments)
    whole = all(map(_is_whole, arguments))
    match expression.operator, [_value(argument) for argument in arguments]:
        case "+" | "-", [Fraction() as a, Fraction() as b]:
            return _product(a + b if expression.operator == "+" else a - b, [], [], whole=whole)
        case "+" | "-", _:
            return _sum(expression.operator, *arguments)
        case "^", [Fraction() as a, Fraction() as b] if b in range(13) and abs(a) < 1e9:
            return _product(a ** int(b), [], [], whole=whole)
        case "^", [_, 0 | 1 as power]:
            return arguments[0] if power else _ONE
        case "*" | "/" | "neg", _:
            return _product(*_factors(Apply(expression.operator, arguments)), whole=whole)
    return Apply(expression.operator, arguments)


def _number(value: float) -> Expression:
    if not math.isfinite(value):
        return apply("/", _ZERO, _ZERO)
    return apply("neg", _number(-value)) if value < 0 else Number(f"{abs(value):.12g}")


def _value(expression: Expression) -> Fraction | None:
    coefficient, above, below = _factors(expression)
    return None if above or below else coefficient


def _factors(expression: Expression) -> tuple[Fraction, list[Expression], list[Expression]]:
    match expression:
        case Number(digits):
            return Fraction(digits), [], []
        case Apply("neg", (inner,)):
            coefficient, above, below = _factors(inner)
            return -coefficient, above, below
        case Apply("*" | "/" as operator, (left, right)) if operator == "*" or right != _ZERO:
            (a, a_above, a_below), (b, b_above, b_below) = _factors(left), _factors(right)
            if operator == "/":
                b, b_above, b_below = 1 / b, b_below, b_above
            return a * b, a_above + b_above, a_below + b_below
    return Fraction(1), [expression], []


def _is_whole(expression: Expression) -> bool:
    """Whether no decimal is among its factors."""
    if isinstance(expression, Apply) and expression.operator in ("*", "/", "neg"):
        return all(map(_is_whole, expression.arguments))
    return not isinstance(expression, Number) or float(expression.digits).is_integer()


def _is_short(number: Fraction) -> bool:
    return 1e-300 < number < 1e300 and Fraction(f"{float(number):.4g}") == number


def _ratio(coefficient: Fraction, *, whole: bool, alone: bool) -> tuple[float, float]:
    """The numbers to print above and below the line for a coefficient.

    Only whole numbers make a fraction, so `t/2.2` does not become `5*t/11`.
    """
    top, bottom = coefficient.as_integer_ratio()
    if whole and bottom <= 99 and not (bottom % 5 == 0 and 1000 % bottom == 0):
        return min(top, 10**308), bottom
    if not alone and not _is_short(coefficient) and _is_short(1 / coefficient):
        return 1, float(1 / coefficient)
    return float(min(coefficient, Fraction(10**308))), 1


def _product(
    coefficient: Fraction, above: list[Expression], below: list[Expression], *, whole: bool
) -> Expression:
    if not coefficient:
        return _ZERO
    if coefficient < 0:
        return apply("neg", _product(-coefficient, above, below, whole=whole))
    top, bottom = _ratio(coefficient, whole=whole, alone=not above)
    if top != 1 or not above:
        above = [_number(top), *above]
    if bottom != 1:
        below = [_number(bottom), *below]
    numerator = product_of(above)
    return apply("/", numerator, product_of(below)) if below else numerator


def _sum(operator: str, left: Expression, right: Expression) -> Expression:
    if isinstance(right, Apply) and right.operator == "neg":
        operator, right = "+" if operator == "-" else "-", right.arguments[0]
    if left == _ZERO:
        return right if operator == "+" else apply("neg", right)
    return left if right == _ZERO else apply(operator, left, right)
