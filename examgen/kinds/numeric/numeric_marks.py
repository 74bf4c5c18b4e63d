"""Marking one numeric part for many students at once.

`mark_from_band` settles each answer that needs nothing but its key. `mark_from_work` takes the
rest together, and explains each by follow-through, by a named mistake, or by both.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from examgen.core.messages import say, sentences
from examgen.kinds.numeric.bands import reading_inside, widened
from examgen.kinds.numeric.credit import earned_mark, mistaken_mark, nearest_mistake
from examgen.kinds.numeric.misses import mark_miss, review_if_key_in_doubt
from examgen.kinds.numeric.reworking import BandTest
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.carried_marks import (
    follows_from,
    mistake_after,
    settle_carried,
)
from examgen.questions.follow_through.class_work import ClassWork, Floats
from examgen.questions.follow_through.leads import Lead
from examgen.questions.follow_through.search import find_leads
from examgen.questions.follow_through.trials import FitTest
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Mistake
from examgen.questions.version import Key


def mark_from_band(key: Key, response: str, answer: Answer, grading: Grading) -> Mark | None:
    """Mark an answer that is in the key's band, or that cannot be judged as a number at all."""
    if answer.unclear:
        return marked(key, response, Verdict.REVIEW, 0, answer.unclear)
    if answer.misfit:
        return marked(key, response, Verdict.WRONG, 0, answer.misfit)
    if answer.bare and grading.units_required and key.part.unit.text:
        reason = say("No unit is given, and this exam requires units.")
        return marked(key, response, Verdict.WRONG, 0, reason, answer.values[0].number)
    assert key.band is not None
    value = reading_inside(answer.values, key.band)
    if value is None or value.doubt:
        return None
    reason = say("In the accepted range.")
    if grading.figures or value.note:
        return earned_mark(key, response, value, Verdict.CORRECT, 1, reason, grading)
    return Mark(key, response, Verdict.CORRECT, key.points, key.points, reason, value.number)


def mark_from_work(
    work: ClassWork, position: int, left: Mapping[int, tuple[str, Answer]], grading: Grading
) -> dict[int, Mark]:
    """Mark the rows that `mark_from_band` left, each given with its response and its answer."""
    answers = _Unsettled(work, position, left, grading)
    leads = answers.leads(list(left))
    marks = answers.named_mistakes()
    # Work that goes straight on from the student's own answers needs no second explanation.
    plain = {lead for lead in set(leads.values()) if lead.is_plain}
    unexplained = [row for row in left if row not in marks and leads.get(row) not in plain]
    marks |= answers.mistakes_after_leads(unexplained)
    for row, lead in leads.items():
        marks[row] = answers.carried(row, lead, rival=marks.get(row))
    return {row: answers.final_mark(row, marks.get(row)) for row in left}


@dataclass(frozen=True)
class _Unsettled:
    """The answers to one part that are outside their keys' bands."""

    work: ClassWork
    position: int
    left: Mapping[int, tuple[str, Answer]]
    grading: Grading

    @cached_property
    def readings(self) -> Floats:
        """Every reading of every answer, as (reading, row), with NaN where there is none."""
        most = max(len(answer.values) for _, answer in self.left.values())
        readings = np.full((most, len(self.work.problems)), np.nan)
        for row, (_, answer) in self.left.items():
            for number, value in enumerate(answer.values):
                readings[number, row] = value.number
        return readings

    def key(self, row: int) -> Key:
        return self.work.problems[row].keys[self.position]

    def leads(self, rows: Sequence[int], *mistakes: Mistake) -> dict[int, Lead]:
        """Find what these rows' answers follow from, if the part's own `mistakes` are made."""
        test = BandTest(self.work, self.position, self.readings, mistakes)
        return find_leads(self.work, [test.part.answer], self.position, rows, test, mistakes)

    def named_mistakes(self) -> dict[int, Mark]:
        """Mark the answers that are a named mistake, made with the right earlier values."""
        marks = {}
        for row in self._rows_in_a_mistakes_band():
            if mark := nearest_mistake(self.work.problems[row], self.key(row), *self.left[row]):
                marks[row] = mark
        return marks

    def _rows_in_a_mistakes_band(self) -> list[int]:
        inside = np.zeros(len(self.work.problems), dtype=bool)
        by_paper = [paper.keys[self.position].mistakes for paper in self.work.papers]
        for bands in zip(*by_paper, strict=True):
            ends = [widened(b.low, b.high) if b else (np.nan, np.nan) for b in bands]
            low, high = np.array(ends)[self.work.paper_of].T
            inside |= ((low <= self.readings) & (self.readings <= high)).any(axis=0)
        return [int(row) for row in np.flatnonzero(inside)]

    def mistakes_after_leads(self, rows: Sequence[int]) -> dict[int, Mark]:
        """Mark the answers that are a named mistake, made with the student's own earlier values."""
        sure: dict[int, Mark] = {}
        doubtful: dict[int, Mark] = {}
        for number, mistake in enumerate(self.work.question.parts[self.position].mistakes):
            for row, lead in self.leads([r for r in rows if r not in sure], mistake).items():
                if mark := self._mistake_after(row, lead, number):
                    (doubtful if lead.doubt else sure).setdefault(row, mark)
        return doubtful | sure

    def _mistake_after(self, row: int, lead: Lead, number: int) -> Mark | None:
        response, answer = self.left[row]
        value = answer.values[lead.reading]
        mark = mistaken_mark(self.work.problems[row], self.key(row), response, value, number)
        points = mark.points * self.work.credit(row, lead, self.grading)
        return mistake_after(self.work, row, lead, mark._replace(points=points))

    def carried(self, row: int, lead: Lead, rival: Mark | None) -> Mark:
        """Mark an answer that follows from a lead, and perhaps also matches the `rival` mistake."""
        response, answer = self.left[row]
        value = answer.values[lead.reading]
        share = self.work.credit(row, lead, self.grading)
        reason = follows_from(self.work, row, lead)
        key = self.key(row)
        mark = earned_mark(key, response, value, Verdict.CARRIED, share, reason, self.grading)
        if (lead.doubt or rival) and not value.doubt:
            return settle_carried(self.work, row, lead, mark, rival)
        return mark

    def final_mark(self, row: int, explained: Mark | None) -> Mark:
        """Mark an answer that nothing explained, or give the last checks to one that was."""
        response, answer = self.left[row]
        key = self.key(row)
        mark = explained or mark_miss(key, response, answer, self.grading)
        if mark.verdict is Verdict.MISTAKE:
            mark = review_if_key_in_doubt(key, response, answer) or mark
        return _review_if_own_fallback(mark)


def _review_if_own_fallback(mark: Mark) -> Mark:
    """Send to review an answer that earns points, but is the part's own printed fallback value."""
    printed = mark.key.fallback
    if printed is None or mark.value is None or not mark.points:
        return mark
    if not math.isclose(mark.value, float(printed.digits)):
        return mark
    reason = sentences(
        say("This is the fallback value printed for this part."),
        say("If worked: {reason}", reason=mark.reason),
    )
    return marked(mark.key, mark.response, Verdict.REVIEW, 0, reason, mark.value)


first_look, second_look = mark_from_band, mark_from_work
fits_band: Callable[[ClassWork, int, Floats], FitTest] = BandTest
