"""An equation part and its key: a formula for each side."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np

from examgen.core.errors import ExamgenError, located
from examgen.kinds.equation.solution_sets import Curve
from examgen.maths.algebra.folding import fold
from examgen.maths.expressions.evaluate import Values
from examgen.maths.expressions.expression import Equation, Name, apply, names
from examgen.maths.expressions.parser import parse_equation
from examgen.maths.notation.unit_names import coherent_unit
from examgen.maths.units.definitions import Dimension
from examgen.questions.question import UNNAMED, Mistake, Part, Question, Step
from examgen.questions.reading.answers import AnswerReader, require_answer
from examgen.questions.reading.steps import define_step
from examgen.questions.version import Key
from examgen.questions.working.program import formula, needed
from examgen.questions.working.work import work

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


@dataclass(frozen=True, eq=False)
class EquationPart(Part):
    kind = "equation"

    sides: tuple[str, ...] = ()  # the names of the left side and the right

    @property
    def turns_on(self) -> tuple[str, ...]:
        return self.sides


@dataclass(frozen=True, slots=True)
class EquationKey(Key):
    part: EquationPart
    equations: tuple[str, ...] = ()  # in SI: the right one, and then one for each named mistake


def read_equation(part: EquationPart, spec: "PartSpec", reader: AnswerReader) -> EquationPart:
    require_answer(spec)
    word, scope = spec.answer[0], reader.scope
    with located(word.place):
        sides = parse_equation(word, scope.every_name)
        scope.uses(*sides)
        variables = scope.variables_in(apply("-", *sides))
        if len(spec.answer) > 1 or not variables:
            hint = 'Write it like y = m*x + c, with x and y under "variables".'
            raise ExamgenError("the answer is one equation in the variables.", hint=hint)
        inference = scope.inference()
        unit = coherent_unit(inference.settled(inference.common(sides)) or Dimension(), us=False)
        named = [f"{UNNAMED}{part.label}{number}" for number in (1, 2)]
        for name, side in zip(named, sides, strict=True):
            step = Step(word.place, (name,), ((Name(name), side),), units={name: unit}, hidden=True)
            reader.steps.append(replace(step, text=word))
            define_step(reader.steps[-1], scope)
    return replace(part, sides=tuple(named), in_terms_of=tuple(sorted(variables)))


def equations_of(
    question: Question,
    part: EquationPart,
    givens: Values,
    mistakes: tuple[Mistake, ...] = (),
    pinned: Values | None = None,
) -> list[Equation]:
    """The equation with each draw's numbers, after these mistakes and from `pinned` values."""
    left, right = (formula(question, side, part.in_terms_of, mistakes) for side in part.sides)
    numbered = sorted(set(names(left, right)) - set(part.in_terms_of))
    values = work(needed(question, frozenset(numbered), mistakes), givens, pinned=pinned)
    count = max(map(len, (*givens.values(), *(pinned or {}).values())), default=1)
    columns = {name: np.broadcast_to(values[name], count).tolist() for name in numbered}
    rows = [{name: column[row] for name, column in columns.items()} for row in range(count)]
    return [(fold(left, numbers), fold(right, numbers)) for numbers in rows]


def curve_of(question: Question, part: Part, equation: Equation) -> Curve:
    variables = [question.variables[name] for name in part.in_terms_of]
    return Curve(equation, {v.name: (v.low, v.high) for v in variables})
