"""Many students' responses to one part, as a kind of answer gets them to mark."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from examgen.maths.responses.numerals import DecimalMark, rounding_share
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.search import Work
from examgen.questions.mark import Mark, Verdict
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
    work: Work  # each row's answers to the earlier parts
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
        if self.position + 1 < len(self.work.question.parts):
            _remember(self.work, self.position, {**self.settled, **marks}, answers)


def _remember(
    work: Work, position: int, marks: Mapping[int, Mark], answers: Mapping[int, Answer]
) -> None:
    """Keep what later parts may follow from: the reading that scored, or else any reading."""
    first, last = [math.nan] * len(marks), [math.nan] * len(marks)
    mistakes = work.question.parts[position].mistakes
    rounding = work.rounding[position] = {}
    work.marks[position] = marks
    slipped = work.slipped[position] = np.zeros(len(marks), dtype=bool)
    sound, unscored = (Verdict.CORRECT, Verdict.CARRIED), (Verdict.WRONG, Verdict.REVIEW)
    for number, mark in marks.items():
        if mark.verdict in sound and mark.value is not None:
            first[number] = last[number] = mark.value
            continue
        slipped[number] = True
        if mark.verdict in unscored and number in answers:
            if values := answers[number].values:
                first[number], last[number] = values[0].number, values[-1].number
                rounding[number] = rounding_share(values[0].digits)
        elif mark.value is not None:
            first[number] = last[number] = mark.value
        if mark.mistake is not None:
            work.made[number].append((position, mistakes[mark.mistake]))
    work.record(position, first, last)
