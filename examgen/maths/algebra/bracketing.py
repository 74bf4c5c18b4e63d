"""Closes in on roots that are known to lie between two points."""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.maths.expressions.evaluate import Array

Rows: TypeAlias = NDArray[np.intp]
Residual: TypeAlias = Callable[[Array, Rows], Array]
"""The equation's imbalance at trial values, each for the draw in its row."""

_TINY = np.finfo(float).smallest_normal
_EPSILON = np.finfo(float).eps
_MOST_STEPS = 2046  # enough halvings to cross the whole range of floats


@np.errstate(all="ignore")
def roots_between(residual: Residual, low: Array, high: Array, rows: Rows) -> Array:
    """The point in each bracket where the sign changes, or NaN, by Chandrupatla's method.

    It gives the digits of SciPy's `find_root`, which takes longer to import than a sheet to mark.
    Point 1 is the newest, point 2 the bracket's other end, and point 3 the one last dropped.
    """
    roots, active = np.full(len(rows), np.nan), np.arange(len(rows))
    x1, x2, f1, f2 = low, high, residual(low, rows), residual(high, rows)
    x3, f3 = np.full((2, len(rows)), np.nan)
    for step in range(_MOST_STEPS + 1):
        is_nearer = np.abs(f1) < np.abs(f2)
        best = np.where(is_nearer, x1, x2)
        is_zero = np.abs(np.where(is_nearer, f1, f2)) <= _TINY
        is_lost = (np.sign(f1) == np.sign(f2)) | (np.isnan(f1) & np.isnan(f2))
        is_lost = (is_lost | ~np.isfinite(x1) | ~np.isfinite(x2)) & ~is_zero
        roots[active] = np.where(is_lost, np.nan, best)
        width, tolerance = np.abs(x2 - x1), np.abs(best) * (4 * _EPSILON) + 4 * _TINY
        going = ~(is_zero | is_lost | (width < tolerance))
        if not going.any():
            break
        margin = 0.5 * tolerance / width
        share = np.clip(_share(x1, x2, x3, f1, f2, f3), margin, 1 - margin) if step else 0.5
        x = x1 + share * (x2 - x1)
        active, x, x1, x2, f1, f2 = (column[going] for column in (active, x, x1, x2, f1, f2))
        f = residual(x, rows[active])
        same_side = np.sign(f) == np.sign(f1)
        x3, f3 = np.where(same_side, x1, x2), np.where(same_side, f1, f2)
        x2, f2 = np.where(same_side, x2, x1), np.where(same_side, f2, f1)
        x1, f1 = x, f
    return roots


def _share(x1: Array, x2: Array, x3: Array, f1: Array, f2: Array, f3: Array) -> Array:
    """How far to go from point 1 to point 2: by an inverse parabola if that is safe, or halfway."""
    xi, phi, alpha = (x1 - x2) / (x3 - x2), (f1 - f2) / (f3 - f2), (x3 - x1) / (x2 - x1)
    is_safe = (1 - np.sqrt(1 - xi) < phi) & (phi < np.sqrt(xi))
    parabola = f1 / (f1 - f2) * f3 / (f3 - f2) - alpha * f1 / (f3 - f1) * f2 / (f2 - f3)
    return np.where(is_safe, parabola, 0.5)
