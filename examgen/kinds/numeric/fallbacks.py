"""Fallback values: numbers near the key that a student who is stuck may go on with."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core.chance import below
from examgen.kinds.parcels import KeyDraws
from examgen.maths.expressions.evaluate import Array
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.numbers import rounded
from examgen.questions.question import Mistake, Part
from examgen.questions.working.band import Bands, band

Rows: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]

# Further out finds room between other bands; closer in keeps the later parts defined.
_REACH = (1, 1, 2, 3, 1 / 4, 4, 1 / 9, 1 / 16)
_TRIES = 4 * len(_REACH)
_MOST_COMBINATIONS = 6
# The turn of the search from which each demand on a value is dropped, the least important first.
_MAY_HAVE_THREE_FIGURES, _MAY_HIDE_A_LATER_MISTAKE, _MAY_MATCH_OTHER_VALUES = 16, 20, 28


def fallback_values(
    part: Part, draws: KeyDraws, key: Bands, wrong: Sequence[Bands]
) -> list[Number | None]:
    """For each draw a round value near the key, on either side, from which the later parts work."""
    search = _Search(part, draws, key, [*wrong, *_from_earlier_fallbacks(part, draws)])
    found = np.full(len(draws), np.nan)
    for turn in range(_TRIES):
        rows = np.flatnonzero(np.isnan(found))
        if not len(rows):
            break
        trials = search.trials(rows, turn)
        for test in (search.stands_apart, search.leads_on):
            good = test(rows, trials, turn)
            rows, trials = rows[good], trials[good]
        found[rows] = trials
    distinct = set(found[~np.isnan(found)].tolist())
    numbers = {x: Number(rounded(x, 4, trim=True), part.unit) for x in distinct}
    values = [numbers.get(x) for x in found.tolist()]
    draws.fallbacks[part.answer] = np.array([value.si if value else np.nan for value in values])
    return values


def _from_earlier_fallbacks(part: Part, draws: KeyDraws) -> Iterator[Bands]:
    """The bands that earlier fallback values lead to, which this part's own must stay out of."""
    earlier = [p.answer for p in draws.question.feeding(part) if p.answer in draws.fallbacks]
    for count in range(1, len(earlier) + 1):
        for used in islice(combinations(earlier, count), _MOST_COMBINATIONS):
            pinned = {name: draws.fallbacks[name] for name in used}
            yield band(draws.question, part, draws.givens, pinned=pinned)


class _Search:
    """Proposes and tests values. `earning` are the bands, beside the key's, that earn credit."""

    def __init__(self, part: Part, draws: KeyDraws, key: Bands, earning: Sequence[Bands]) -> None:
        self.part, self.key, self.earning = part, key, earning
        self.question, self.givens, self.seeds = draws.question, draws.givens, draws.seeds
        later = [p for p in self.question.parts if p.has_number]
        self.later_mistakes = {
            p: [self._value_after(p, mistake) for mistake in p.mistakes]
            for p in later
            if part in self.question.feeding(p)
        }

    def _value_after(self, part: Part, mistake: Mistake) -> Array:
        reached = band(self.question, part, self.givens, mistakes=(mistake,), exact=True)
        return np.broadcast_to(reached.value, len(self.seeds))

    def trials(self, rows: Rows, turn: int) -> Array:
        """A round value just outside each row's band."""
        value, low, high = self.key.value[rows], self.key.low[rows], self.key.high[rows]
        purpose = f"fallback {self.part.label} {turn}"
        share = 0.02 + below(self.seeds[rows], purpose, 100) / 1000
        gap = share * np.maximum(np.abs(value), high - low) * _REACH[turn // 4]
        up = below(self.seeds[rows], purpose + " side", 2) == 1
        figures = 2 if turn < _MAY_HAVE_THREE_FIGURES else 3
        return _round(np.where(up, high + gap, low - gap), figures)

    def stands_apart(self, rows: Rows, trials: Array, turn: int) -> Flags:
        """Whether each has the key's sign, is no given, and is clear of the bands that earn."""
        strict, unit = turn < _MAY_MATCH_OTHER_VALUES, self.part.unit
        good: Flags = (trials != 0) & (trials * self.key.value[rows] >= 0)
        for name, column in self.givens.items():
            is_alike = self.question.givens[name].unit.dimension == unit.dimension
            if strict and is_alike and name not in self.question.compounds:
                good &= ~np.isclose(unit.to_si(trials), column[rows], atol=0)
        for other in (self.key, *self.earning) if strict else (self.key,):
            low, high = other.low[rows], other.high[rows]
            margin = 0.1 * (high - low)
            good &= ~((low - margin <= trials) & (trials <= high + margin))
        return good

    def leads_on(self, rows: Rows, trials: Array, turn: int) -> Flags:
        """Whether every later part has a value from each, and not that of one of its mistakes."""
        good = np.ones(len(rows), dtype=bool)
        givens = {name: column[rows] for name, column in self.givens.items()}
        pinned = {self.part.answer: self.part.unit.to_si(trials)}
        for later, mistakes in self.later_mistakes.items() if len(rows) else ():
            reached = band(self.question, later, givens, pinned=pinned)
            good &= np.isfinite(reached.value)
            for wrong in mistakes if turn < _MAY_HIDE_A_LATER_MISTAKE else ():
                good &= ~((reached.low <= wrong[rows]) & (wrong[rows] <= reached.high))
        return good


def _round(numbers: Array, figures: int) -> Array:
    step = 10 ** (np.floor(np.log10(np.where(numbers == 0, 1, np.abs(numbers)))) - figures + 1)
    return np.asarray(np.round(numbers / step) * step)
