"""A class's answers to one question, as far as later parts may follow from them."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.questions.exam import Grading
from examgen.questions.follow_through.leads import Lead
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Mistake, Question
from examgen.questions.version import Problem
from examgen.questions.working.band import given_arrays

Floats: TypeAlias = NDArray[np.float64]
Rows: TypeAlias = NDArray[np.intp]
Arrays: TypeAlias = Mapping[str, Floats]
Flags: TypeAlias = NDArray[np.bool_]


@dataclass
class ClassWork:
    """One question as many students worked it, up to the part being marked.

    A row is one student, and a position is the index of a part.
    """

    question: Question
    problems: Sequence[Problem]  # by row
    # By position: each row's first and last reading in SI, and NaN where nothing carries.
    own: dict[int, tuple[Floats, Floats]] = field(default_factory=dict)
    marks: dict[int, Mapping[int, Mark]] = field(default_factory=dict)  # by position and row
    # By position and row: half the last digit of a wrong answer, as a share of it.
    rounding: dict[int, dict[int, float]] = field(default_factory=dict)
    # By position: the rows that were neither correct nor carried.
    slipped: dict[int, Flags] = field(default_factory=dict)
    # By row: the named mistakes made so far, each with its position.
    made: dict[int, list[tuple[int, Mistake]]] = field(default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        # Students who sat the same version share a problem, and so whatever is taken from it.
        self.papers = list({id(problem): problem for problem in self.problems}.values())
        index = {id(paper): number for number, paper in enumerate(self.papers)}
        self.paper_of = np.array([index[id(problem)] for problem in self.problems])
        self._fallbacks: dict[int, Floats] = {}
        self._key_widths: dict[int, Floats] = {}

    def record(self, position: int, first: Sequence[float], last: Sequence[float]) -> None:
        """Keep each row's first and last reading of a part, given in the part's unit."""
        self.own[position] = self._in_si(position, first), self._in_si(position, last)

    def _in_si(self, position: int, numbers: Sequence[float]) -> Floats:
        """Convert answers to SI. A zero becomes NaN, like a blank: nothing carries from it."""
        with np.errstate(all="ignore"):
            values = self.question.parts[position].unit.to_si(np.array(numbers, dtype=np.float64))
        return np.where((values == 0) | ~np.isfinite(values), np.nan, values)

    def was_correct(self, position: int, row: int) -> bool:
        return self.marks[position][row].verdict is Verdict.CORRECT

    def credit(self, row: int, lead: Lead, grading: Grading) -> float:
        """The share of the points that a lead earns: all, if it starts from correct answers."""
        if grading.carried == 1 or lead.repeated:
            return grading.carried
        for source in lead.sources:
            if source.fallback or not self.was_correct(source.position, row):
                return grading.carried
        return 1

    def takes_needless_fallback(self, row: int, lead: Lead) -> bool:
        """Whether a lead starts from the fallback value of a part that the student had right."""
        return any(s.fallback and self.was_correct(s.position, row) for s in lead.sources)

    def unrounded(self, rows: Rows, pinned: Arrays) -> Iterator[tuple[str, Floats]]:
        """Yield each pinned wrong answer, moved by half of its last digit.

        A student who wrote 0.32 may have gone on with the calculator's 0.3249.
        """
        for position, shares in self.rounding.items():
            part = self.question.parts[position]
            if part.answer not in pinned:
                continue
            values = pinned[part.answer]
            first, last = self.own[position]
            is_own = (values == first[rows]) | (values == last[rows])
            share = np.where(is_own, [shares.get(row, 0.0) for row in rows.tolist()], 0.0)
            if share.any():
                yield part.answer, values + (values - part.unit.offset) * share

    def givens(self, rows: Rows) -> Arrays:
        """The givens on these rows' papers, in SI."""
        papers = self.paper_of[rows]
        return {name: column[papers] for name, column in self._givens_by_paper.items()}

    @cached_property
    def _givens_by_paper(self) -> Arrays:
        return given_arrays(self.question, [paper.givens for paper in self.papers])

    def fallbacks(self, position: int, rows: Rows) -> Floats:
        """The part's fallback value on these rows' papers, in SI. NaN where none is printed."""
        if position not in self._fallbacks:
            printed = [paper.keys[position].fallback for paper in self.papers]
            self._fallbacks[position] = np.array([n.si if n else np.nan for n in printed])
        return np.take(self._fallbacks[position], self.paper_of[rows])

    def key_widths(self, position: int, rows: Rows) -> Floats:
        """The width of each row's accepted band, as a share of its key."""
        if position not in self._key_widths:
            bands = [band for paper in self.papers if (band := paper.keys[position].band)]
            value, low, high = np.array([(b.value, b.low, b.high) for b in bands]).T
            self._key_widths[position] = (high - low) / abs(value)
        return np.take(self._key_widths[position], self.paper_of[rows])
