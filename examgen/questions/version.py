"""One version of an exam: its numbers and its keys."""

from collections.abc import Mapping
from dataclasses import dataclass

from examgen.maths.expressions.expression import Number
from examgen.questions.question import Part, Printed, Question


@dataclass(frozen=True, slots=True)
class Band:
    """A value and the range accepted for it, ends included, in the part's unit."""

    value: float
    low: float
    high: float


@dataclass(frozen=True, slots=True)
class Key:
    """What one item on one version asks, and what is right. Fields apply by the part's kind."""

    item: str  # "1a"
    part: Part
    points: float  # rescaled to the exam
    band: Band | None = None  # where `part.has_number`
    mistakes: tuple[Band | None, ...] = ()  # as `part.mistakes`; None where one gives no number
    fallback: Number | None = None  # as printed, in the part's unit
    options: tuple[int | Number, ...] = ()  # choice, as printed: a number, or its `part.options`
    chosen: tuple[int, ...] = ()  # choice: the right ones among `options`; 0 is A
    formula: str = ""  # formula: in `part.in_terms_of`, as `parse` reads it; numbers are SI
    wrong_formulas: tuple[str, ...] = ()  # formula: as `part.mistakes`
    accepted: tuple[str, ...] = ()  # text


@dataclass(frozen=True, slots=True)
class Problem:
    """A question with its numbers, at its printed position."""

    number: int
    question: Question
    givens: Mapping[str, Printed]
    keys: tuple[Key, ...]  # as `question.parts`

    @property
    def points(self) -> float:
        return sum(key.points for key in self.keys)


@dataclass(frozen=True, slots=True)
class Version:
    code: str
    holder: str  # what the numbers are drawn from: a student's id, or "#1", "#2", …
    problems: tuple[Problem, ...]

    @property
    def keys(self) -> tuple[Key, ...]:
        return tuple(key for problem in self.problems for key in problem.keys)
