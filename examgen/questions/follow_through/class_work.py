"""A class's answers to one question, as far as later parts may follow from them."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.maths.responses.numerals import rounding_share
from examgen.maths.responses.typed_numbers import Answer
from examgen.maths.values import Value, from_entries, is_undefined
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

_CORRECT = Verdict.CORRECT
_SOUND, _MISSED = (Verdict.CORRECT, Verdict.CARRIED), (Verdict.WRONG, Verdict.REVIEW)
_USUAL_FIGURES = 3
AS_GOOD_AS_EQUAL = 0.003  # a share: values this near lead to the same band by any route


@lru_cache(maxsize=50_000)
def half_last_digit(digits: str) -> float:
    """How far a written number may have been rounded, as a share of it.

    Zeros at the end of a whole number count up to the third figure.

    >>> half_last_digit("25000"), half_last_digit("25000.0"), half_last_digit("0.25")
    (0.002, 2e-06, 0.02)
    """
    if "." not in digits:
        digits = digits[:_USUAL_FIGURES] + digits[_USUAL_FIGURES:].rstrip("0")
    return rounding_share(digits)


class Roundings:
    """The `half_last_digit` of each row's answer, worked out only when it is first wanted."""

    def __init__(self, count: int, answer_in: Callable[[int], Answer | None]) -> None:
        self._shares, self._answer_in = np.full(count, np.nan), answer_in

    def of(self, rows: Rows) -> Floats:
        if len(new := rows[np.isnan(self._shares[rows])]):
            new = np.unique(new)
            self._shares[new] = [
                half_last_digit(answer.values[0].digits) if answer and answer.values else 0.0
                for answer in map(self._answer_in, new.tolist())
            ]
        return np.take(self._shares, rows)


@dataclass(frozen=True)
class EarlierPart:
    """What each row gave for a part that has been marked."""

    marks: Mapping[int, Mark]
    answers: Mapping[int, Answer]  # as they were read, where a number was written
    # The first and the last reading in SI, and NaN where nothing carries.
    readings: tuple[Floats, Floats]
    correct: Flags
    slipped: Flags  # neither correct nor carried

    def is_blank(self, rows: Rows) -> Flags:
        """Whether each row has no value to go on from."""
        return is_undefined(self.readings[0][rows])

    def rounding(self, rows: Rows) -> Floats:
        """Half the last digit of each row's answer, as a share of it."""
        return self._roundings.of(rows)

    @cached_property
    def _roundings(self) -> Roundings:
        return Roundings(len(self.correct), self.answers.get)


class ClassWork:
    """One question as many students worked it, up to the part being marked.

    A row is one student, and a position is the index of a part.
    """

    def __init__(self, question: Question, problems: Sequence[Problem]) -> None:
        self.question = question
        self.problems = problems  # by row
        self.earlier: dict[int, EarlierPart] = {}  # by position
        # By row: the named mistakes made so far, each with its position.
        self.made: dict[int, list[tuple[int, Mistake]]] = defaultdict(list)
        # Students who sat the same version share a problem, and so whatever is taken from it.
        self.papers = list({id(problem): problem for problem in problems}.values())
        index = {id(paper): number for number, paper in enumerate(self.papers)}
        self.paper_of = np.array([index[id(problem)] for problem in problems])
        self._fallbacks: dict[int, Floats] = {}
        self._bands: dict[int, Floats] = {}

    def remember(
        self, position: int, marks: Mapping[int, Mark], answers: Mapping[int, Answer]
    ) -> None:
        """Keep what later parts may follow from: the reading that scored, or else any reading."""
        count, mistakes = len(self.problems), self.question.parts[position].mistakes
        first, last = [math.nan] * count, [math.nan] * count
        correct, slipped = [False] * count, [True] * count
        for row, mark in marks.items():
            verdict, value = mark.verdict, mark.value
            if verdict in _MISSED and row in answers:
                if values := answers[row].values:
                    first[row], last[row] = values[0].number, values[-1].number
            elif value is not None:
                first[row] = last[row] = value
                correct[row], slipped[row] = verdict is _CORRECT, verdict not in _SOUND
            if mark.mistake is not None:
                self.made[row].append((position, mistakes[mark.mistake]))
        readings = self._in_si(position, first), self._in_si(position, last)
        self.earlier[position] = EarlierPart(
            marks, answers, readings, np.array(correct), np.array(slipped)
        )

    def remember_values(
        self, position: int, marks: Mapping[int, Mark], values: Mapping[int, tuple[Value, Value]]
    ) -> None:
        """As `remember`, for the first and last readings in SI of complex numbers or matrices."""
        count, part = len(self.problems), self.question.parts[position]
        wanted = self.question.compounds[part.answer]
        ends = np.full((2, count, *wanted.shape), np.nan, complex if wanted.is_complex else float)
        for row, pair in values.items():
            if np.any(pair[0]):  # nothing carries from zero
                ends[:, row] = pair
        first, last = from_entries(ends, len(wanted.shape))
        correct, slipped = np.zeros(count, dtype=bool), np.ones(count, dtype=bool)
        for row, mark in marks.items():
            correct[row] = mark.verdict is Verdict.CORRECT
            slipped[row] = mark.verdict not in _SOUND
            if mark.mistake is not None:
                self.made[row].append((position, part.mistakes[mark.mistake]))
        self.earlier[position] = EarlierPart(marks, {}, (first, last), correct, slipped)

    def _in_si(self, position: int, numbers: Sequence[float]) -> Floats:
        """Convert answers to SI. A zero becomes NaN, like a blank: nothing carries from it."""
        with np.errstate(all="ignore"):
            values = self.question.parts[position].unit.to_si(np.array(numbers, dtype=np.float64))
        return np.where((values == 0) | ~np.isfinite(values), np.nan, values)

    def is_off(self, position: int, rows: Rows) -> Flags:
        """Whether each row's answer to an earlier part differs from the key enough to matter."""
        if not self.question.parts[position].has_number:
            return ~self.earlier[position].is_blank(rows) & ~self.earlier[position].correct[rows]
        unit = self.question.parts[position].unit
        key = self.key_bands(position, rows)[0]
        answer = unit.from_si(self.earlier[position].readings[0][rows])
        return np.asarray(abs(answer - key) > AS_GOOD_AS_EQUAL * abs(key))

    def credit(self, row: int, lead: Lead, grading: Grading) -> float:
        """The share of the points that a lead earns: all, if it starts from correct answers."""
        if grading.carried == 1 or lead.repeated:
            return grading.carried
        for source in lead.sources:
            if source.fallback or not self.earlier[source.position].correct[row]:
                return grading.carried
        return 1

    def unrounded(
        self, rows: Rows, pinned: Arrays, *, correct_too: bool = True
    ) -> Iterator[tuple[str, Floats]]:
        """Yield each pinned answer of the student's own, moved by half of its last digit.

        A student who wrote 0.32 may have gone on with the calculator's 0.3249.
        """
        for position, earlier in self.earlier.items():
            part = self.question.parts[position]
            if part.answer not in pinned or part.tolerance.exact or not part.has_number:
                continue
            values, (first, last) = pinned[part.answer], earlier.readings
            moves = (values == first[rows]) | (values == last[rows])
            if not correct_too:
                moves &= ~earlier.correct[rows]
            if moves.any():
                share = np.where(moves, earlier.rounding(rows), 0.0)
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
        value, low, high = self.key_bands(position, rows)
        return np.asarray((high - low) / abs(value))

    def key_bands(self, position: int, rows: Rows) -> Floats:
        """Each row's key, and the low and the high end of its band, in the part's unit."""
        if position not in self._bands:
            bands = [band for paper in self.papers if (band := paper.keys[position].band)]
            self._bands[position] = np.array([(b.value, b.low, b.high) for b in bands]).T
        return self._bands[position][:, self.paper_of[rows]]
