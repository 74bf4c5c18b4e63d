"""Working a numeric part again from a student's earlier answers, to see if their answer fits."""

from dataclasses import dataclass

import numpy as np

from examgen.kinds.numeric.bands import widened
from examgen.questions.follow_through.class_work import Arrays, ClassWork, Flags, Floats, Rows
from examgen.questions.follow_through.trials import Fit
from examgen.questions.question import Mistake, Part
from examgen.questions.working.band import Bands, band, routes

_OWN_ROUNDING = 0.005  # of an answer given to three figures
_MOST_FROM_ROUNDING = 0.1  # of the answer: the most that earlier rounding may explain
_WIDE = 0.16  # of the answer: a wider band is loose, unless the key's is half as wide


@dataclass(frozen=True)
class BandTest:
    """The fit test for a number: is one of a row's readings in the band that its work leads to?"""

    work: ClassWork
    position: int
    readings: Floats  # (reading, row), in the part's unit, and NaN where a row has fewer
    own_mistakes: tuple[Mistake, ...] = ()

    @property
    def part(self) -> Part:
        return self.work.question.parts[self.position]

    @np.errstate(all="ignore")
    def __call__(
        self, rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...]
    ) -> Fit:
        question, numbers = self.work.question, self.readings[:, rows]
        mistakes = made + self.own_mistakes
        inside = np.zeros(numbers.shape, dtype=bool)
        snug = np.zeros(numbers.shape, dtype=bool)
        ends = []
        for route in range(routes(question, self.part)):
            bands = band(
                question,
                self.part,
                givens,
                pinned=pinned,
                mistakes=mistakes,
                route=route,
                any_sign=True,
            )
            bands = Bands(bands.value, *widened(bands.low, bands.high))
            within = (bands.low <= numbers) & (numbers <= bands.high)
            within &= np.isfinite(bands.high - bands.low)
            if within.any():
                inside |= within
                snug |= within & self._is_snug(rows, numbers, bands)
            ends.append((bands.low, bands.high))
        if not self.own_mistakes:
            misses = np.where(inside.any(axis=0), np.nan, _misses(numbers, bands))
            explained = self._rounding_explains(rows, pinned, made, bands.value, misses)
            inside |= explained
            snug |= explained
        return Fit(
            reading=np.where(inside.any(axis=0), inside.argmax(axis=0), -1),
            loose=np.asarray(~snug.any(axis=0)),
            ends=np.array(ends).swapaxes(0, 1) / numbers[0],
        )

    def _is_snug(self, rows: Rows, numbers: Floats, bands: Bands) -> Flags:
        """Whether the band has an ordinary width, or else the number is at its middle.

        Near a cancellation, a chart reading's few per cent can swamp the result.
        """
        size, tolerance = abs(bands.value), self.part.tolerance
        slack = tolerance.relative * size + tolerance.absolute / self.part.unit.scale
        widest_share = np.fmax(_WIDE, 2 * self.work.key_widths(self.position, rows))
        is_narrow = bands.high - bands.low <= np.fmax(widest_share * size, 2.001 * slack)
        return is_narrow | (abs(numbers - bands.value) <= slack)

    def _rounding_explains(
        self, rows: Rows, pinned: Arrays, made: tuple[Mistake, ...], values: Floats, misses: Floats
    ) -> Flags:
        """Whether each miss is no more than the rounding of the pinned answers could cause."""
        explained = np.zeros(misses.shape, dtype=bool)
        near = np.flatnonzero((misses < _MOST_FROM_ROUNDING * abs(values)).any(axis=0))
        if len(near):
            near_pinned = {name: column[near] for name, column in pinned.items()}
            spread = self._rounding_spread(rows[near], near_pinned, made, values[near])
            explained[:, near] = (spread > 0) & (misses[:, near] <= spread)
        return explained

    def _rounding_spread(
        self, rows: Rows, pinned: Arrays, made: tuple[Mistake, ...], values: Floats
    ) -> Floats:
        """How far from `values` a student may be who went on with more figures than they wrote."""
        question, givens = self.work.question, self.work.givens(rows)
        last_route = routes(question, self.part) - 1
        spread = np.zeros(len(rows))
        for name, unrounded in self.work.unrounded(rows, pinned, correct_too=False):
            own = {**pinned, name: unrounded}
            moved = band(
                question,
                self.part,
                givens,
                pinned=own,
                mistakes=made,
                route=last_route,
                exact=True,
                any_sign=True,
            )
            spread += abs(moved.value - values)
        return np.minimum(spread, _MOST_FROM_ROUNDING * abs(values))


def _misses(numbers: Floats, bands: Bands) -> Floats:
    """How far each number is from its band's value, beyond the rounding of the number itself."""
    leeway = np.minimum(_OWN_ROUNDING * abs(bands.value), (bands.high - bands.low) / 2)
    return np.asarray(abs(numbers - bands.value) - leeway)
