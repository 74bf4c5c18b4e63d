"""The ways in which one piece of a formula can be got wrong. Units play no part here."""

from collections.abc import Iterator
from typing import NamedTuple

from examgen.marking.causes.slip import Sort
from examgen.maths.expressions.expression import (
    CALCULUS,
    Apply,
    Expression,
    Name,
    Number,
    apply,
    is_condition,
    names,
)

Position = tuple[int, ...]
"""Where a piece is in a formula: the index of the argument to take at each level."""

_ONE, _TWO, _HALF_TURN, _PI = Number("1"), Number("2"), Number("180"), apply("pi")
_WAVES = ("sin", "cos", "tan")
_CONFUSED = {"sin": "cos", "cos": "sin", "asin": "acos", "acos": "asin"}
_CONFUSED |= {"ln": "log10", "log10": "ln"}


class Rewrite(NamedTuple):
    sort: Sort
    wrong: Expression  # what takes the piece's place
    pieces: tuple[Expression, ...] = ()  # what the wording names


def pieces_of(formula: Expression, at: Position = ()) -> Iterator[tuple[Position, Expression]]:
    """Each piece that a slip may change. Conditions, tables and integrals stay whole."""
    if is_condition(formula):
        return
    yield at, formula
    if isinstance(formula, Apply) and formula.operator not in (*CALCULUS, "list"):
        arguments = formula.arguments
        if formula.operator == "^" and not names(arguments[1]):  # a fixed power changes whole
            arguments = arguments[:1]
        for index, argument in enumerate(arguments):
            yield from pieces_of(argument, (*at, index))


def replaced(formula: Expression, at: Position, piece: Expression) -> Expression:
    """The formula with another piece at this position."""
    if not at:
        return piece
    assert isinstance(formula, Apply)
    arguments = list(formula.arguments)
    arguments[at[0]] = replaced(arguments[at[0]], at[1:], piece)
    return Apply(formula.operator, tuple(arguments))


def rewrites(piece: Expression) -> Iterator[Rewrite]:
    """The slips at the top of this piece, and not those inside its arguments."""
    match piece:
        case Apply("+" | "-" as sign, (left, right)):
            yield from _of_sum(sign, left, right)
        case Apply("*", (left, right)):
            yield from _of_product(left, right)
        case Apply("/", (above, below)):
            yield from _of_fraction(above, below)
        case Apply("^", (base, exponent)):
            yield from _of_power(base, exponent)
        case Apply("neg", (inner,)):
            yield Rewrite(Sort.SIGN_CHANGED, inner, (inner,))
        case Apply("sqrt", (inner,)):
            yield Rewrite(Sort.ROOT_DROPPED, inner)
        case Apply(function, (argument,)):
            yield from _of_function(function, argument)


def _has_operator(piece: Expression, *operators: str) -> bool:
    return isinstance(piece, Apply) and piece.operator in operators


def _of_sum(sign: str, left: Expression, right: Expression) -> Iterator[Rewrite]:
    """A longer sum nests to the left, where its other terms get their turn."""
    yield Rewrite(Sort.TERM_DROPPED, left, (right,))
    yield Rewrite(Sort.SIGN_CHANGED, apply("-" if sign == "+" else "+", left, right), (right,))
    if not _has_operator(left, "+", "-"):
        yield Rewrite(Sort.TERM_DROPPED, right if sign == "+" else apply("neg", right), (left,))
        if not _has_operator(left, "neg"):
            yield Rewrite(Sort.SIGN_CHANGED, apply(sign, apply("neg", left), right), (left,))
    if sign == "-":
        yield Rewrite(Sort.SWAPPED, apply("-", right, left), (left, right))


def _of_product(left: Expression, right: Expression) -> Iterator[Rewrite]:
    yield Rewrite(Sort.FACTOR_DROPPED, left, (right,))
    yield Rewrite(Sort.DIVIDED, apply("/", left, right), (right,))
    if isinstance(left, Apply) and left.operator == "neg":  # the sign is not lost with the factor
        left, right = left.arguments[0], apply("neg", right)
    if not _has_operator(left, "*", "/"):
        yield Rewrite(Sort.FACTOR_DROPPED, right, (left,))
        yield Rewrite(Sort.DIVIDED, apply("/", right, left), (left,))
    for factor, wrong in _squared(left, right):
        yield Rewrite(Sort.POWER_CHANGED, apply("*", *wrong), (factor, apply("^", factor, _TWO)))


def _of_fraction(above: Expression, below: Expression) -> Iterator[Rewrite]:
    yield Rewrite(Sort.DIVISOR_DROPPED, above, (below,))
    yield Rewrite(Sort.MULTIPLIED, apply("*", above, below), (below,))
    yield Rewrite(Sort.UPSIDE_DOWN, apply("/", below, above), (apply("/", above, below),))
    if not _has_operator(above, "*", "/"):
        yield Rewrite(Sort.FACTOR_DROPPED, apply("/", _ONE, below), (above,))
    for factor, wrong in _squared(above, below):
        yield Rewrite(Sort.POWER_CHANGED, apply("/", *wrong), (factor, apply("^", factor, _TWO)))


def _squared(
    left: Expression, right: Expression
) -> Iterator[tuple[Name, tuple[Expression, Expression]]]:
    """Each of two factors that is a name, and the pair with that one squared."""
    if isinstance(left, Name):
        yield left, (apply("^", left, _TWO), right)
    if isinstance(right, Name):
        yield right, (left, apply("^", right, _TWO))


def _of_power(base: Expression, exponent: Expression) -> Iterator[Rewrite]:
    power = apply("^", base, exponent)
    yield Rewrite(Sort.POWER_DROPPED, base, (power,))
    others: list[Expression] = []
    if isinstance(exponent, Number) and exponent.si.is_integer():
        near = (int(exponent.si) - 1, int(exponent.si) + 1)
        others += [apply("^", base, Number(str(other))) for other in near if other > 1]
    if isinstance(exponent, Apply) and exponent.operator == "/":
        others.append(apply("^", base, apply("/", *reversed(exponent.arguments))))
    if isinstance(base, Apply) and base.operator in ("+", "-"):
        others.append(apply(base.operator, *(apply("^", t, exponent) for t in base.arguments)))
    for other in others:
        yield Rewrite(Sort.POWER_CHANGED, other, (power, other))


def _of_function(function: str, argument: Expression) -> Iterator[Rewrite]:
    call = apply(function, argument)
    if function in _CONFUSED:
        other = apply(_CONFUSED[function], argument)
        yield Rewrite(Sort.FUNCTION_CHANGED, other, (call, other))
    if function in _WAVES:
        yield Rewrite(Sort.DEGREES_AS_RADIANS, apply(function, in_degrees(argument)), (call,))
        yield Rewrite(Sort.RADIANS_AS_DEGREES, apply(function, as_degrees(argument)), (call,))


def in_degrees(angle: Expression) -> Expression:
    """The angle's number of degrees, which a formula then takes for radians."""
    return apply("/", apply("*", angle, _HALF_TURN), _PI)


def as_degrees(angle: Expression) -> Expression:
    """The angle that has as many degrees as this one has radians."""
    return apply("/", apply("*", angle, _PI), _HALF_TURN)
