"""Many students' responses to one part, as a kind of answer gets them to mark."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import ClassWork
from examgen.questions.mark import Mark
from examgen.questions.version import Key, Problem

K = TypeVar("K", bound=Key)


class Response(NamedTuple, Generic[K]):
    """One answer to one paper, and the rows of all the students who gave it."""

    problem: Problem
    key: K
    text: str
    decimal: DecimalMark
    rows: list[int]


@dataclass(frozen=True)
class Batch(Generic[K]):
    responses: Sequence[Response[K]]
    settled: Mapping[int, Mark]  # by row: those that are blank, or in doubt whatever they say
    work: ClassWork  # each row's answers to the earlier parts
    position: int  # of the part in its question
    grading: Grading

    def mark_each(self, judge: Callable[[Response[K]], Mark]) -> dict[int, Mark]:
        """Every row's mark, from a `judge` of one response by itself."""
        marks: dict[int, Mark] = {}
        for response in self.responses:
            marks |= dict.fromkeys(response.rows, judge(response))
        return marks

    def remember(self, marks: Mapping[int, Mark], answers: Mapping[int, Answer]) -> None:
        """Keep the numbers that were given, if a later part may follow from them."""
        if not all(part.by_hand for part in self.work.question.parts[self.position + 1 :]):
            self.work.remember(self.position, {**self.settled, **marks}, answers)
