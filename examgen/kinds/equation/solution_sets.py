"""Whether two equations have the same solutions, judged at points within the variables' ranges."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from examgen.kinds.formula.coefficients import fits_unrounded
from examgen.maths.expressions.evaluate import Array, evaluate
from examgen.maths.expressions.expression import Equation, Expression, apply

_LINES = 24  # along which solutions are sought, for each variable
_GRID = 161
_HALVINGS = 60
_REACH = 3  # times a variable's range, on each side: a curve may leave the ranges
_FEWEST_POINTS = 4
_EXACT = 1e-7


@dataclass(frozen=True, eq=False)
class Curve:
    """An equation in some variables, with every other name replaced by its number."""

    equation: Equation
    ranges: Mapping[str, tuple[float, float]]

    @cached_property
    def imbalance(self) -> Expression:
        return apply("-", *self.equation)

    @cached_property
    def samples(self) -> dict[str, Array]:
        generator = np.random.Generator(np.random.PCG64(0))
        return {name: generator.uniform(*ends, _LINES) for name, ends in self.ranges.items()}

    @cached_property
    def points(self) -> dict[str, Array]:
        """Solutions, found by moving one variable at a time from each sample."""
        found = [self._solutions_along(name) for name in self.ranges]
        return {name: np.concatenate([points[name] for points in found]) for name in self.ranges}

    @property
    def is_traced(self) -> bool:
        return all(len(column) >= _FEWEST_POINTS for column in self.points.values())

    @cached_property
    def is_identity(self) -> bool:
        """Whether it holds everywhere, or at least nowhere fails, as 0 = 0 does."""
        return not (abs(self.misses(self.imbalance, self.samples)) > _EXACT).any()

    def _solutions_along(self, name: str) -> dict[str, Array]:
        """Find where the imbalance changes sign on a grid, and close in by halving."""
        start, end = self.ranges[name]
        reach = _REACH * (end - start)
        grid = np.linspace(start - reach, end + reach, _GRID) + 1e-3 * reach / np.pi
        lines = {other: column[:, None] for other, column in self.samples.items()}
        signs = np.sign(evaluate(self.imbalance, lines | {name: grid}) + np.zeros((_LINES, _GRID)))
        line, cell = np.nonzero(signs[:, :-1] * signs[:, 1:] < 0)
        points = {other: column[line] for other, column in self.samples.items()}
        low, high = grid[cell], grid[cell + 1]
        for _ in range(_HALVINGS):
            points[name] = (low + high) / 2
            is_as_low = np.sign(evaluate(self.imbalance, points)) == signs[line, cell]
            low, high = (
                np.where(is_as_low, points[name], low),
                np.where(is_as_low, high, points[name]),
            )
        is_root = abs(self.misses(self.imbalance, points)) <= _EXACT  # and not a pole
        return {other: column[is_root] for other, column in points.items()}

    def misses(self, imbalance: Expression, points: Mapping[str, Array | float]) -> Array:
        """An imbalance at some points, over how much it changes across a tenth of the ranges.

        That is about how far each point is from the curve, whatever the equation was scaled by.
        """
        values = evaluate(imbalance, points) + 0 * sum(points[name] for name in self.ranges)
        change = np.zeros(values.shape)
        for name, (start, end) in self.ranges.items():
            for step in (1e-4 * (end - start), 1e-4 * (start - end)):
                moved = evaluate(imbalance, {**points, name: points[name] + step})
                change = np.fmax(change, 1e3 * abs(moved - values))
        with np.errstate(all="ignore"):
            return np.where(values == 0, 0.0, values / change)

    def holds_on(self, other: "Curve", within: float = _EXACT) -> bool:
        """Whether every solution found for the other equation is one of this."""
        return bool((abs(self.misses(self.imbalance, other.points)) <= within).all())

    def is_multiple_of(self, other: "Curve") -> bool:
        """Whether it is the other equation, rearranged and multiplied by a number."""
        own, theirs = (
            evaluate(c.imbalance, self.samples) + np.zeros(_LINES) for c in (self, other)
        )
        with np.errstate(all="ignore"):
            ratios = (own / theirs)[np.isfinite(theirs) & (theirs != 0)]
        if len(ratios) < _FEWEST_POINTS or self.is_identity:
            return False
        return bool(np.allclose(ratios, ratios[0], rtol=_EXACT, atol=0))

    def is_same_as(self, key: "Curve", tolerance: float) -> bool:
        """Whether it has the key's solutions, once any rounded numbers in it are made exact."""
        if self.is_multiple_of(key):
            return True
        if self.is_identity or not key.is_traced or not self.is_traced:
            return False
        if self.holds_on(key) and key.holds_on(self):
            return True

        def misses(imbalance: Expression, more: Mapping[str, float]) -> Array:
            return self.misses(imbalance, {**key.points, **more})

        # Misses are in tenths of a range, and points lie up to several ranges out.
        is_near = key.holds_on(self, 10 * (1 + 2 * _REACH) * tolerance)
        return is_near and fits_unrounded(self.imbalance, misses, tolerance)
