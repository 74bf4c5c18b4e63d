"""The numbers that go into a formula, in units and to figures that make its arithmetic right."""

import math
from collections.abc import Collection, Mapping
from functools import lru_cache

from examgen.documents.printer import EXACT_FIGURES
from examgen.documents.solutions.working_units import in_working_units, keeps_cents, stated_unit
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Apply, Expression, names, walk
from examgen.maths.notation.numbers import figures_in, rounded, to_places
from examgen.maths.notation.quantity import Quantity
from examgen.maths.units.definitions import Unit
from examgen.questions.working.shown import Formula, Shown, display_unit

FIGURES = 4

_MOST_FIGURES = 10
_CLOSE = 1e-3
_CENT = 0.01
_BINDING = ("integrate", "series")
# These pass on the rounding of their operands without much magnifying it.
_STEADY = frozenset({"*", "/", "^", "sqrt", "neg", "pi"})


class Operands:
    """One version's operands. `converted` gains each one whose conversion needs showing."""

    def __init__(self, shown: Shown) -> None:
        self.shown, self.question = shown, shown.question
        self.converted: list[tuple[str, Quantity]] = []
        self._stated: dict[str, Quantity] = {}

    def stated(self, name: str) -> Quantity:
        if name not in self._stated:
            self._stated[name] = self._as_stated(name)
        return self._stated[name]

    def _as_stated(self, name: str) -> Quantity:
        value = self.shown[name]
        if isinstance(value, Formula):  # it has lost its variable, as the slope of k*x does
            value = Quantity.of(self.shown.si[name], display_unit(self.question, name))
        assert isinstance(value, Quantity)
        if name in self.question.givens:
            return value
        if keeps_cents(self.question, name):
            return in_cents(value)
        unit = stated_unit(self.question, name)
        return value if unit is value.measure else Quantity.of(value.si, unit)

    def in_unit(self, name: str, unit: Unit, figures: int = FIGURES) -> Quantity:
        value = self.stated(name)
        if name in self.question.givens:
            if unit == value.measure:
                return value
            number = unit.from_si(value.si)
            if math.isclose(float(rounded(number, EXACT_FIGURES)), number):
                figures = max(figures, EXACT_FIGURES)
        elif unit == value.measure and figures <= max(FIGURES, figures_in(value.digits)):
            return value
        elif value.measure.offset and not unit.offset and value.number and value.si > 0:
            # As many decimals as it has on its own scale, so that the two differ by 273.15.
            more = math.log10(unit.from_si(value.si)) // 1 - math.log10(abs(value.number)) // 1
            figures += int(min(max(more, 0), 2))
        return Quantity.of(value.si, unit, figures)

    def of(
        self,
        expression: Expression,
        *,
        keep: Collection[str] = (),
        result: str = "",
        plain: Mapping[str, Unit] | None = None,
    ) -> tuple[Expression, dict[str, Quantity]]:
        """The expression as it applies to this version, and a number for each name not in `keep`.

        `result` names the value that the expression works out, if there is one. `plain` has the
        units of an empirical formula.
        """
        operators = _operators(expression)
        converted, units = in_working_units(self.question, expression, "" if plain else result)
        if plain:
            units = tuple((name, plain.get(name, unit)) for name, unit in units)
        else:
            expression = converted
        if "if" in operators and not keep:
            expression = self._branch_taken(expression)
        steady = operators <= _STEADY or not operators.isdisjoint(_BINDING)
        wanted = {name: u for name, u in units if name in self.shown.si and name not in keep}
        numbers = {name: self.in_unit(name, unit) for name, unit in wanted.items()}
        cents = result in self.question.dimensions and keeps_cents(self.question, result)
        if (cents or not steady) and len(wanted) == len(units):
            step = self.stated(result).measure.scale * _CENT if cents else 0
            numbers = self._sharpened(expression, numbers, step)
        shown = names(expression) if "if" in operators else numbers
        self.converted += [
            (name, number)
            for name, number in numbers.items()
            if name in shown and _is_awkward(self.stated(name), number)
        ]
        return expression, numbers

    def _sharpened(
        self, expression: Expression, numbers: dict[str, Quantity], step: float
    ) -> dict[str, Quantity]:
        """Give the numbers more figures where four miss the result, as in a small difference.

        With a `step`, the result must be right to the nearest multiple of it.
        """
        trial, exact = numbers, None
        for figures in range(FIGURES + 1, _MOST_FIGURES + 2):
            as_printed = {name: n.measure.to_si(float(n.digits)) for name, n in trial.items()}
            if all(math.isclose(value, trial[name].si) for name, value in as_printed.items()):
                return trial
            exact = float(evaluate(expression, self.shown.si)) if exact is None else exact
            found = float(evaluate(expression, as_printed))
            if _agree(found, exact, step):
                return trial
            trial = {name: self.in_unit(name, n.measure, figures) for name, n in numbers.items()}
        return numbers

    def _branch_taken(self, expression: Expression) -> Expression:
        if not isinstance(expression, Apply) or expression.operator in _BINDING:
            return expression
        if expression.operator == "if":
            test, yes, no = expression.arguments
            return self._branch_taken(yes if evaluate(test, self.shown.si) == 1 else no)
        return Apply(expression.operator, tuple(map(self._branch_taken, expression.arguments)))


def in_cents(money: Quantity) -> Quantity:
    """Round a sum of money to the cent, unless four figures say more."""
    if not 10 <= abs(money.number) < 1e10:
        return money
    return Quantity(money.si, money.measure, to_places(money.number, 2))


def _agree(found: float, exact: float, step: float) -> bool:
    close = math.isclose(found, exact, rel_tol=_CLOSE)
    return close and (not step or round(found / step, 0) == round(exact / step, 0))


def _is_awkward(stated: Quantity, number: Quantity) -> bool:
    """Whether it takes more than moving the point to get from one to the other."""
    if stated is number:
        return False
    power = math.log10(stated.measure.scale / number.measure.scale)
    return stated.measure.offset != number.measure.offset or abs(power - round(power)) > 1e-9


@lru_cache(maxsize=4096)
def _operators(expression: Expression) -> frozenset[str]:
    return frozenset(node.operator for node in walk(expression) if isinstance(node, Apply))
