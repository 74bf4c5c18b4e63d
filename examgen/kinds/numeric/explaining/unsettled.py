"""The answers to one numeric part that are outside their keys' bands."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from examgen.kinds.numeric.explaining.copied_answers import doubt_copies
from examgen.kinds.numeric.explaining.reworking import BandTest
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import ClassWork, Floats, half_last_digit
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
        most = max(len(answer.values) for _, answer in self.written.values())
        readings = np.full((most, len(self.work.problems)), np.nan)
        for row, (_, answer) in self.written.items():
            for number, value in enumerate(answer.values):
                readings[number, row] = value.number
        return readings

    @cached_property
    def rounding(self) -> Floats:
        """By row: half the last digit of the answer, as a share of it. A count has none."""
        shares = np.zeros(len(self.work.problems))
        if not self.part.tolerance.exact:
            for row, (_, answer) in self.written.items():
                shares[row] = half_last_digit(answer.values[0].digits)
        return shares

    def leads_by_steps(self, rows: Sequence[int], *mistakes: Mistake) -> dict[int, Lead]:
        """Find what these rows' answers follow from, if the part's own `mistakes` are made."""
        test = BandTest(self.work, self.position, self.readings, mistakes)
        leads = find_leads(self.work, [self.part.answer], self.position, rows, test, mistakes)
        return self.unless_copied(leads)

    def unless_copied(self, leads: Mapping[int, Lead]) -> dict[int, Lead]:
        """The leads, with a doubt on each whose answer may only have been copied."""
        return doubt_copies(self.work, self.position, self.written, leads)
