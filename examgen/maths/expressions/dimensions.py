"""Checks that formulas agree in dimension, and infers the dimensions of solved unknowns."""

from collections.abc import Iterable, Mapping
from fractions import Fraction
from itertools import count

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.expression import (
    COMPARISONS,
    Apply,
    Equation,
    Expression,
    Name,
    Number,
    spelled,
)
from examgen.maths.expressions.value_types import ValueType, type_of
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.units.definitions import Dimension, parse_unit

_PURE = Dimension()


def describe(dimension: Dimension) -> str:
    """In base units, or with a named unit where that hides a long run of them.

    >>> [describe(parse_unit(text).dimension) for text in ("K*m^2/W", "kPa", "N*s")]
    ['m^2·K/W', 'Pa', 'kg·m/s']
    """
    powers, forms = dict(dimension.powers), [dimension]
    if "kg" in powers and abs(powers.get("s", Fraction())) >= 2:
        for name in ("N", "J", "Pa", "W", "V", "ohm"):
            named = Dimension.of({name: 1}) / parse_unit(name).dimension
            forms += [dimension * named, dimension / named]
    shortest = min(forms, key=lambda form: sum(1 + abs(power) for _, power in form.powers))
    return shortest.spelled().replace("*", "·") if dimension else "a pure number"


class Inference:
    """Works out dimensions. They may hold unknowns (`?1`), fixed as equalities turn up."""

    def __init__(
        self,
        known: Mapping[str, Dimension],
        constants: Mapping[str, float],
        compounds: Mapping[str, ValueType] | None = None,
    ) -> None:
        self.known = dict(known)
        self.constants = constants
        self.compounds = compounds or {}
        self.fixed: dict[str, Dimension] = {}
        self.counter = count()

    def unknown(self) -> Dimension:
        return Dimension.of({f"?{next(self.counter)}": 1})

    def shape(self, expression: Expression) -> tuple[int, ...]:
        return type_of(expression, self.compounds).shape

    def resolved(self, dimension: Dimension) -> Dimension:
        result = _PURE
        for base, power in dimension.powers:
            fixed = self.fixed.get(base)
            result *= (Dimension.of({base: 1}) if fixed is None else self.resolved(fixed)) ** power
        return result

    def settled(self, dimension: Dimension) -> Dimension | None:
        """The dimension, or None while it still holds an unknown."""
        dimension = self.resolved(dimension)
        return None if any(base[0] == "?" for base, _ in dimension.powers) else dimension

    def unify(self, one: Dimension, other: Dimension) -> bool:
        ratio = self.resolved(one / other)
        for base, power in ratio.powers:
            if base[0] == "?":
                self.fixed[base] = (ratio / Dimension.of({base: power})) ** (-1 / power)
                return True
        return not ratio

    def equate(self, equation: Equation) -> None:
        self.common(equation)

    def common(self, expressions: Iterable[Expression]) -> Dimension:
        first, *others = expressions
        dimension = self.of(first)
        for other in others:
            if not self.unify(dimension, theirs := self.of(other)):
                raise ExamgenError(
                    f'dimensions differ: "{spelled(first)}" is {self.shown(dimension)}, '
                    f'but "{spelled(other)}" is {self.shown(theirs)}.',
                    hint="Check the formula and the givens' units. "
                    "A number may carry a unit, as in 3 [m/s].",
                )
        return dimension

    def shown(self, dimension: Dimension) -> str:
        settled = self.settled(dimension)
        return "of another dimension" if settled is None else describe(settled)

    def pure(self, expression: Expression, role: str) -> Dimension:
        if not self.unify(dimension := self.of(expression), _PURE):
            raise ExamgenError(
                f'{role} must be a pure number, but "{spelled(expression)}" is '
                f"{self.shown(dimension)}.",
                hint="Divide it by a quantity of the same dimension.",
            )
        return _PURE

    def of(self, expression: Expression) -> Dimension:
        if isinstance(expression, Number):
            bare_zero = expression.si == 0 and not expression.unit.text
            return self.unknown() if bare_zero else expression.unit.dimension
        if isinstance(expression, Name):
            if expression.name not in self.known:
                self.known[expression.name] = self.unknown()
            return self.known[expression.name]
        operator, arguments = expression.operator, expression.arguments
        if operator in ("+", "-", "neg", "list"):
            return self.common(arguments)
        if operator in COMPARISONS:
            self.common(arguments)
            return _PURE
        if operator in FUNCTIONS and (rule := FUNCTIONS[operator].dimension):
            return rule(self, arguments)
        return self._of_function(expression)

    def _of_function(self, expression: Apply) -> Dimension:
        match expression.operator, expression.arguments:
            case "*", (left, right):
                return self.of(left) * self.of(right)
            case "/", (left, right):
                return self.of(left) / self.of(right)
            case "^", (base, exponent):
                self.pure(exponent, "an exponent")
                power = self.constant(exponent)
                if power is None:
                    return self.pure(base, "the base of an exponent that varies")
                return self.of(base) ** power
            case "diff", (inner, variable, *order):
                times = self.constant(order[0]) if order else Fraction(1)
                if times not in range(1, 7):
                    raise ExamgenError("the order of a derivative is a whole number from 1 to 6.")
                return self.of(inner) / self.of(variable) ** Fraction(times or 1)
            case "integrate", (_, _, _):
                raise ExamgenError("an integral has both of its limits, or neither.")
            case "integrate", (inner, *limits):
                return self.common(limits) * self.of(inner)
            case "at", (inner, *point):
                self.common(point)
                return self.of(inner)
        for argument in expression.arguments:
            self.pure(argument, f"what goes into {expression.operator}(…)")
        return _PURE

    def constant(self, expression: Expression) -> Fraction | None:
        """The value of an exponent that is the same on every paper."""
        if not isinstance(expression, Apply):
            value: float | None
            if isinstance(expression, Name):
                value = self.constants.get(expression.name)
            else:
                value = expression.si
            return None if value is None else Fraction(value).limit_denominator(10**6)
        match expression.operator, [self.constant(a) for a in expression.arguments]:
            case "neg", [Fraction() as a]:
                return -a
            case "+", [Fraction() as a, Fraction() as b]:
                return a + b
            case "-", [Fraction() as a, Fraction() as b]:
                return a - b
            case "*", [Fraction() as a, Fraction() as b]:
                return a * b
            case "/", [Fraction() as a, Fraction() as b] if b:
                return a / b
        return None
