"""Marking a complex number or a matrix, and keeping it for the parts that follow from it."""

from abc import abstractmethod
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

import numpy as np

from examgen.core.messages import say, sentences
from examgen.kinds.batch import Batch, Response
from examgen.kinds.compound_keys import (
    ROUNDING_SHARE,
    CompoundKey,
    CompoundPart,
    Measures,
    by_draw,
    loosened,
    measured,
)
from examgen.kinds.judging import Judge, Unscored
from examgen.maths.values import Compound, Value
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import Arrays
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.version import Problem

V = TypeVar("V")
P = TypeVar("P", bound=CompoundPart)


@dataclass(frozen=True)
class CompoundJudge(Judge[CompoundKey, V, Measures], Generic[P, V]):
    """A `lenient` judge widens every band to the part's leeway."""

    part: P
    lenient: bool = False

    @abstractmethod
    def in_si(self, value: V) -> Value:
        """What a reading stands for."""

    def targets(self, key: CompoundKey) -> Sequence[Measures]:
        return self._to_fit([key.bands, *key.wrong_bands])

    def reached(
        self,
        question: Question,
        part: Part,
        givens: Arrays,
        made: tuple[Mistake, ...],
        pinned: Arrays,
    ) -> Sequence[Measures]:
        return self._to_fit(by_draw(measured(question, self.part, givens, made, pinned)))

    def _to_fit(self, targets: Sequence[Measures]) -> Sequence[Measures]:
        return [loosened(self.part, bands) for bands in targets] if self.lenient else targets

    def is_right(self, response: Response[CompoundKey]) -> bool:
        readings = self._likely_readings(response, Grading())
        return any(self.fits(value, response.key.bands) for value in readings)

    def mark_and_remember(self, batch: Batch[CompoundKey]) -> dict[int, Mark]:
        marks = self.mark(batch)
        marks |= self._near_misses(batch, marks)
        values = dict(self._values(batch))
        for row, mark in marks.items():
            if mark.verdict is Verdict.CARRIED and _is_given(values[row], batch.work.problems[row]):
                copied = say("The same value is given in the question, so it may fit by chance.")
                marks[row] = _for_review(mark, copied)
        if batch.position + 1 < len(batch.work.question.parts):
            batch.work.remember_values(batch.position, {**batch.settled, **marks}, values)
        return marks

    def _near_misses(self, batch: Batch[CompoundKey], marks: Mapping[int, Mark]) -> dict[int, Mark]:
        """Send to review the wrong answers to which a lenient judge gives points."""
        missed = [
            response._replace(rows=rows)
            for response in batch.responses
            if (rows := [row for row in response.rows if marks[row].verdict is Verdict.WRONG])
        ]
        again = replace(self, lenient=True).mark(replace(batch, responses=missed))
        nearly = say("It misses by little, which may come from rounding.")
        return {row: _for_review(mark, nearly) for row, mark in again.items() if mark.points}

    def _values(self, batch: Batch[CompoundKey]) -> Iterator[tuple[int, tuple[Value, Value]]]:
        """Yield each row's first and last reading in SI, or twice the one that is right."""
        for response in batch.responses:
            readings = self._likely_readings(response, batch.grading)
            right = [value for value in readings if self.fits(value, response.key.bands)]
            if chosen := right[:1] or readings:
                ends = self.in_si(chosen[0]), self.in_si(chosen[-1])
                yield from ((row, ends) for row in response.rows)

    def _likely_readings(self, response: Response[CompoundKey], grading: Grading) -> list[V]:
        """The readings that are not in doubt, or else all. Later parts may follow from them."""
        try:
            readings = self.readings(response, replace(grading, units_required=False))
        except Unscored:
            return []
        sure = [read.value for read in readings if not read.doubt]
        return sure or [read.value for read in readings]


def _is_given(readings: Sequence[Value], problem: Problem) -> bool:
    """Whether the paper prints one of these values."""
    printed = [given.si for given in problem.givens.values() if isinstance(given, Compound)]
    return any(
        np.shape(value) == np.shape(given) and np.allclose(value, given, ROUNDING_SHARE, 0)
        for value in readings
        for given in printed
    )


def _for_review(mark: Mark, doubt: str) -> Mark:
    reason = sentences(doubt, say("If accepted: {reason}", reason=mark.reason))
    return marked(mark.key, mark.response, Verdict.REVIEW, 0, reason)
