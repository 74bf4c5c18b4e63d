"""Puts in the value of each statistic or table look-up, as a reader would before going on."""

import math
from collections.abc import Callable, Iterator
from itertools import permutations

from examgen.documents.solutions.operands import FIGURES
from examgen.documents.solutions.working_units import plain_unit, stated_unit
from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import CALCULUS, Apply, Expression, Number, names
from examgen.maths.functions.fluid_properties import PROPERTY_FUNCTIONS
from examgen.maths.functions.function import Function
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.notation.numbers import short
from examgen.maths.units.definitions import Dimension, Unit, parse_unit
from examgen.maths.values import Column, column_of, is_real
from examgen.questions.working.shown import Shown

_MOST_FIGURES = 10
_CLOSE = 2e-4


def value_of(shown: Shown, expression: Expression) -> Column:
    """A formula's value on this version, as a column of one draw or of none."""
    used = [name for name in names(expression) if name in shown.worked]
    return evaluate(expression, {name: column_of([shown.worked[name]]) for name in used})


def with_calls_worked(
    shown: Shown, formula: Expression, is_wanted: Callable[[Function], bool]
) -> Expression:
    """Replace the outermost wanted calls by numbers, with enough figures to give the result."""

    def replaced(piece: Expression, figures: int) -> Expression:
        if not isinstance(piece, Apply) or piece.operator in CALCULUS:
            return piece
        function = FUNCTIONS.get(piece.operator)
        if function and is_wanted(function) and is_real(value := value_of(shown, piece)):
            if not math.isfinite(value.item()):  # in a branch that is not taken
                return Apply("/", (Number("0"), Number("0")))
            unit = _unit_for(shown, piece)
            return Number(short(unit.from_si(value.item()), figures), unit)
        return Apply(piece.operator, tuple(replaced(inner, figures) for inner in piece.arguments))

    for figures in range(FIGURES, _MOST_FIGURES):
        trial = replaced(formula, figures)
        if trial == formula or not is_real(exact := value_of(shown, formula)):
            break
        if math.isclose(value_of(shown, trial).item(), exact.item(), rel_tol=_CLOSE):
            break
    return trial


def with_arguments_worked(shown: Shown, formula: Expression) -> Expression:
    """Work out the pure numbers that a student takes to a table or a chart."""
    if not isinstance(formula, Apply) or formula.operator in CALCULUS:
        return formula
    function = FUNCTIONS.get(formula.operator)
    is_looked_up = function and function.tabulated and not function.dimension

    def worked(argument: Expression) -> Expression:
        if is_looked_up and isinstance(argument, Apply) and is_real(x := value_of(shown, argument)):
            return Number(short(x.item(), FIGURES)) if math.isfinite(x.item()) else argument
        return with_arguments_worked(shown, argument)

    return Apply(formula.operator, tuple(map(worked, formula.arguments)))


def _unit_for(shown: Shown, call: Apply) -> Unit:
    """A unit for a call's value, made of those of its arguments if that can be done."""
    question = shown.question
    inference = Inference(question.dimensions, shown.si)
    dimension = inference.settled(inference.of(call)) or Dimension()
    own = [stated_unit(question, name) for name in names(call) if name in question.dimensions]
    if not dimension:
        return plain_unit(question, dimension)
    if call.operator in PROPERTY_FUNCTIONS:  # as the question has its other properties
        own = [stated_unit(question, name) for name in question.dimensions]
    candidates = _combinations([unit for unit in own if unit.text and not unit.offset])
    fitting = (unit for unit in candidates if unit.dimension == dimension)
    return next(fitting, plain_unit(question, dimension))


def _combinations(units: list[Unit]) -> Iterator[Unit]:
    yield from units
    texts = [unit.text if unit.text.isalpha() else f"({unit.text})" for unit in units]
    yield from (parse_unit(f"{text}^2") for text in texts)
    for one, other in permutations(dict.fromkeys(texts), 2):
        yield from (parse_unit(f"{one}*{other}"), parse_unit(f"{one}/{other}"))
