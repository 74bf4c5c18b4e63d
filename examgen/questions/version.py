"""One version of an exam: its numbers and its keys."""

from collections.abc import Mapping
from dataclasses import dataclass

from examgen.maths.expressions.expression import Number
from examgen.questions.question import Part, Printed, Question

ROUNDING = 1e-11  # of a band's size


@dataclass(frozen=True, slots=True)
class Band:
    """A value and the range accepted for it, ends included, in the part's unit."""

    value: float
    low: float
    high: float

    def holds(self, number: float) -> bool:
        """Whether `number` is inside, allowing for floats: 45.8 + 0.2 may fall short of 46."""
        slack = (abs(self.low) + abs(self.high)) * ROUNDING
        return self.low - slack <= number <= self.high + slack


@dataclass(frozen=True, slots=True)
class Key:
    """What is right for one item of one version. A kind of answer may add fields in a subclass."""

    item: str  # "1a"
    part: Part
    points: float  # rescaled to the exam
    band: Band | None = None  # where `part.has_number`
    mistakes: tuple[Band | None, ...] = ()  # as `part.mistakes`; None where one gives no number
    fallback: Number | None = None  # as printed, in the part's unit

    @property
    def typed_band(self) -> Band | None:
        """The band, if the student answers by writing a number."""
        return self.band if self.part.takes_number else None


@dataclass(frozen=True, slots=True)
class Problem:
    """A question with its numbers, at its printed position."""

    number: int
    question: Question
    givens: Mapping[str, Printed]
    keys: tuple[Key, ...]  # as `question.parts`

    @property
    def points(self) -> float:
        """What it adds to the paper's maximum."""
        return sum(key.points for key in self.keys if not key.part.bonus)

    @property
    def bonus(self) -> float:
        return sum(key.points for key in self.keys if key.part.bonus)


@dataclass(frozen=True, slots=True)
class Version:
    code: str
    holder: str  # what the numbers are drawn from: a student's id, or "#1", "#2", …
    problems: tuple[Problem, ...]

    @property
    def keys(self) -> tuple[Key, ...]:
        return tuple(key for problem in self.problems for key in problem.keys)
