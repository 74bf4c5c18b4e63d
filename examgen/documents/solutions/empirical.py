"""Formulas that hold only in stated units, as Manning's does.

An author balances one with factors such as `1 m`. A textbook leaves those out and names the units.
"""

import math
from collections.abc import Callable, Mapping
from functools import lru_cache

from examgen.documents.solutions.working_units import working_unit
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import (
    CALCULUS,
    Apply,
    Expression,
    Number,
    names,
    uses,
    walk,
)
from examgen.maths.units.definitions import Unit
from examgen.questions.question import Question, Step

_ONE = Number("1")


def plain_units(question: Question, step: Step, si: Mapping[str, float]) -> dict[str, Unit]:
    """Each name's unit, if the step holds for bare numbers in these. Otherwise it is empty."""
    units = _candidates(question, step)
    if not units:
        return {}
    bare = {name: units[name].from_si(x) if name in units else x for name, x in si.items()}
    for equation in step.equations:
        left, right = (float(evaluate(without_fillers(side), bare)) for side in equation)
        if not math.isclose(left, right, rel_tol=1e-6):
            return {}
    return units


@lru_cache(maxsize=4096)
def _candidates(question: Question, step: Step) -> dict[str, Unit]:
    sides = [side for equation in step.equations for side in equation]
    constants = [n for s in sides for n in walk(s) if isinstance(n, Number) and n.unit.dimension]
    used = names(*sides)
    if (
        not all(map(_is_filler, constants))
        or not question.symbolic.isdisjoint(used)
        or not question.compounds.keys().isdisjoint(used)
        or any(uses(side, CALCULUS) for side in sides)
        or any(node in constants for side in sides for node in walk(without_fillers(side)))
    ):
        return {}
    fillers = {constant.unit.dimension: constant.unit for constant in constants}
    dimensions = {name: d for name in used if (d := question.dimensions.get(name))}
    if not fillers.keys() >= set(dimensions.values()):
        return {}
    units = {name: fillers[dimension] for name, dimension in dimensions.items()}
    # Roots and trials are shown in working units.
    alike = all(math.isclose(u.scale, working_unit(question, n).scale) for n, u in units.items())
    return units if alike or not step.solve else {}


def _is_filler(number: Number) -> bool:
    return bool(number.unit.dimension) and not number.unit.offset and float(number.digits) == 1


def is_si_filler(number: Number) -> bool:
    return _is_filler(number) and math.isclose(number.unit.scale, 1)


def without_fillers(
    expression: Expression, is_filler: Callable[[Number], bool] = _is_filler
) -> Expression:
    """Remove each factor or divisor that is one of some unit, such as `1 m`."""

    def fills(factor: Expression) -> bool:
        if isinstance(factor, Apply):
            return factor.operator == "^" and fills(factor.arguments[0])
        return isinstance(factor, Number) and is_filler(factor)

    if not isinstance(expression, Apply):
        return expression
    inside = tuple(without_fillers(argument, is_filler) for argument in expression.arguments)
    match expression.operator, inside:
        case "*" | "/", (left, right) if fills(right):
            return left
        case "*", (left, right) if fills(left):
            return right
        case "*", (Apply("neg", (left,)), right) if fills(left):
            return Apply("neg", (right,))
        case "/", (left, right) if fills(left):
            return Apply("/", (_ONE, right))
    return Apply(expression.operator, inside)
