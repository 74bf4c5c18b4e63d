"""Marking an equation: it is right if it has the key's solutions."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import islice, product

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.kinds.batch import Response
from examgen.kinds.equation.equation_part import EquationKey, EquationPart, curve_of, equations_of
from examgen.kinds.equation.solution_sets import Curve
from examgen.kinds.formula.equivalence import symbols_in
from examgen.kinds.judging import Judge, Read, Unscored
from examgen.maths.expressions.expression import (
    Equation,
    Expression,
    Name,
    Number,
    apply,
    names,
    spelled,
    substitute,
)
from examgen.maths.expressions.parser import parse_equation
from examgen.maths.responses.typed_formulas import read_formula
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import Arrays
from examgen.questions.mark import Verdict
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.version import Problem

_MOST_READINGS = 12
_ROUNDED = 0.02  # how far a rounded coefficient may be from its exact value


class EquationJudge(Judge[EquationKey, Curve, Curve]):
    def __init__(self, question: Question) -> None:
        self.question = question

    def readings(self, response: Response[EquationKey], grading: Grading) -> list[Read[Curve]]:
        problem, key, text, _, _ = response
        sides = text.split("=")
        if len(sides) != 2 or len(text) > limits.ANSWER_CHARACTERS:
            raise Unscored(Verdict.REVIEW, say("This cannot be read as one equation."))
        try:
            left, right = (
                read_formula(side, symbols_in(self.question, key.part)) for side in sides
            )
        except ExamgenError as error:
            raise Unscored(Verdict.REVIEW, error.faults[0].message) from None
        if caveat := left.caveat or right.caveat:
            raise Unscored(Verdict.REVIEW, caveat)
        pairs = islice(product(left.readings, right.readings), _MOST_READINGS)
        return [
            Read(curve_of(self.question, key.part, equation), one.doubt or other.doubt)
            for one, other in pairs
            for equation in _in_si(problem, key.part, (one.formula, other.formula))
        ]

    def targets(self, key: EquationKey) -> list[Curve]:
        return [_stored_curve(self.question, key.part, text) for text in key.equations]

    def reached(
        self,
        question: Question,
        part: Part,
        givens: Arrays,
        made: tuple[Mistake, ...],
        pinned: Arrays,
    ) -> list[Curve]:
        assert isinstance(part, EquationPart)
        equations = equations_of(question, part, givens, made, pinned)
        return [_stored_curve(question, part, as_text(equation)) for equation in equations]

    def fits(self, value: Curve, target: Curve) -> bool:
        return value.is_same_as(target, _ROUNDED)

    def missed(self, value: Curve, target: Curve) -> tuple[Verdict, str]:
        if value.is_identity:
            return Verdict.WRONG, say("This does not restrict the variables.")
        if not target.is_traced:
            return Verdict.REVIEW, say(
                "The key has too few values in the symbols' ranges to compare."
            )
        holds = value.holds_on(target, 1e-5)
        if holds and not value.is_traced:  # as with a squared equation, which never changes sign
            return Verdict.REVIEW, say(
                "It holds wherever the key does, and may hold elsewhere too."
            )
        if not holds and value.is_traced and target.holds_on(value):
            return Verdict.REVIEW, say("It gives only some of the key's solutions.")
        return Verdict.WRONG, say("Not equivalent to the key.")


def as_text(equation: Equation) -> str:
    return " = ".join(map(spelled, equation))


@lru_cache(maxsize=4096)
def _stored_curve(question: Question, part: Part, text: str) -> Curve:
    return curve_of(question, part, parse_equation(text))


def _in_si(problem: Problem, part: Part, equation: Equation) -> Iterator[Equation]:
    """The equation with the givens' numbers put in: as written in SI, and in the printed units."""
    numbers: dict[str, Expression] = {
        name: Number(repr(given.si))
        for name, given in problem.givens.items()
        if isinstance(given, Number)
    }
    yield substitute(equation[0], numbers), substitute(equation[1], numbers)
    units = {name: problem.question.variables[name].unit for name in part.in_terms_of}
    if any(unit.scale != 1 for unit in units.values()) and not numbers.keys() & names(*equation):
        scaled = {n: apply("/", Name(n), Number(repr(unit.scale))) for n, unit in units.items()}
        yield substitute(equation[0], scaled), substitute(equation[1], scaled)
