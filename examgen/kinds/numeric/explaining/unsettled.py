"""The answers to one numeric part that are outside their keys' bands."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from examgen.kinds.numeric.explaining.copied_answers import doubt_copies
from examgen.kinds.numeric.explaining.reworking import BandTest
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import ClassWork, Floats, Roundings, Rows
from examgen.questions.follow_through.leads import Lead
from examgen.questions.follow_through.search import find_leads
from examgen.questions.question import Mistake, Part
from examgen.questions.version import Key


@dataclass(frozen=True)
class Unsettled:
    work: ClassWork
    position: int
    written: Mapping[int, tuple[str, Answer]]  # by row: the response, and how it was read
    grading: Grading

    @property
    def part(self) -> Part:
        return self.work.question.parts[self.position]

    def key(self, row: int) -> Key:
        return self.work.problems[row].keys[self.position]

    @cached_property
    def readings(self) -> Floats:
        """Every reading in the part's unit, as (reading, row), with NaN where there is none."""
        rows = np.fromiter(self.written, np.intp)
        values = [answer.values for _, answer in self.written.values()]
        counts = np.fromiter(map(len, values), np.intp)
        readings = np.full((counts.max(), len(self.work.problems)), np.nan)
        for n, reading in enumerate(readings):
            reading[rows[counts > n]] = [own[n].number for own in values if len(own) > n]
        return readings

    def rounding(self, rows: Rows) -> Floats:
        """Half the last digit of each row's answer, as a share of it. A count has none."""
        if self.part.tolerance.exact:
            return np.zeros(len(rows))
        return self._roundings.of(rows)

    @cached_property
    def _roundings(self) -> Roundings:
        written = self.written  # not through `self`: no garbage is collected while marking
        return Roundings(len(self.work.problems), lambda row: written[row][1])

    def leads_by_steps(self, rows: Sequence[int], *mistakes: Mistake) -> dict[int, Lead]:
        """Find what these rows' answers follow from, if the part's own `mistakes` are made."""
        test = BandTest(self.work, self.position, self.readings, mistakes)
        leads = find_leads(self.work, [self.part.answer], self.position, rows, test, mistakes)
        return self.unless_copied(leads)

    def unless_copied(self, leads: Mapping[int, Lead]) -> dict[int, Lead]:
        """The leads, with a doubt on each whose answer may only have been copied."""
        return doubt_copies(self.work, self.position, self.written, leads)
