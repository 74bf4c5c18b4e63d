"""Numeric roots for equations with no closed form. All roots are sought, not just one."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from examgen.maths.algebra.bracketing import Residual, Rows, roots_between
from examgen.maths.expressions.evaluate import Array

_POSITIVE = np.concatenate(
    [np.logspace(-36, -10, 27), np.logspace(-9, 9, 145) * 1.0137, np.logspace(10, 36, 27)]
)
_REAL = np.concatenate([-_POSITIVE[::-1], [0], _POSITIVE])
_ZOOMS = 3
_STARTS = 24
_NEWTON_STEPS = 60
_ROWS_AT_ONCE = 5000
_ROWS_IN_CACHE = 200  # small arrays are worked much faster than large ones


def roots_of(residual: Residual, count: int, *, positive: bool) -> Array:
    """For each of `count` draws a row of the points where the sign changes, padded with NaN."""
    grid = _POSITIVE if positive else _REAL
    found: list[tuple[Rows, Array]] = []
    for start in range(0, count, _ROWS_AT_ONCE):
        rows = np.arange(start, min(start + _ROWS_AT_ONCE, count))
        found += _scan(residual, rows, np.broadcast_to(grid, (len(rows), len(grid))), _ZOOMS)
    rows, roots = (np.concatenate(column) for column in zip(*found, strict=True))
    order = np.argsort(rows, kind="stable")
    rows, roots = rows[order], roots[order]
    column = np.arange(len(rows)) - np.searchsorted(rows, rows)
    table = np.full((count, column.max(initial=0) + 1), np.nan)
    table[rows, column] = roots
    return table


def _scan(residual: Residual, rows: Rows, grid: Array, zooms: int) -> list[tuple[Rows, Array]]:
    """Roots between grid points; then a closer look wherever a pair or an edge could hide one."""
    blocks = [slice(start, start + _ROWS_IN_CACHE) for start in range(0, len(rows), _ROWS_IN_CACHE)]
    imbalance = np.vstack([residual(grid[block], rows[block, None]) for block in blocks])
    sign, height = np.sign(imbalance), np.abs(imbalance)
    line, cell = np.nonzero(sign == 0)
    found = [(rows[line], grid[line, cell])]
    line, cell = np.nonzero(sign[:, :-1] * sign[:, 1:] < 0)
    if len(line) and zooms == _ZOOMS:  # one change of sign on a coarse grid may be three roots
        around = np.clip([cell - 1, cell + 2], 0, grid.shape[1] - 1)
        closer = np.linspace(grid[line, around[0]], grid[line, around[1]], 61, axis=1)
        found += _scan(residual, rows[line], closer, zooms - 1)
    elif len(line):
        ends = grid[line, cell], grid[line, cell + 1]
        found.append((rows[line], roots_between(residual, *ends, rows[line])))
    before, middle, after = height[:, :-2], height[:, 1:-1], height[:, 2:]
    dip = (middle <= np.minimum(before, after)) & (middle < 0.8 * np.maximum(before, after))
    dip &= (sign[:, :-2] == sign[:, 1:-1]) & (sign[:, 1:-1] == sign[:, 2:])
    # At the edge of where the equation is defined, a root is likely only if it is falling.
    edge = (np.isnan(before) & (middle < after)) | (np.isnan(after) & (middle < before))
    line, cell = np.nonzero(dip | edge)
    if zooms and len(line):
        closer = np.linspace(grid[line, cell], grid[line, cell + 2], 25, axis=1)
        found += _scan(residual, rows[line], closer, zooms - 1)
    return found


def roots_of_system(residuals: Residual, count: int, positive: Sequence[bool]) -> Array:
    """As (unknown, draw, candidate), by Newton's method from many starting points.

    SciPy solves one system at a time, which is too slow for a thousand draws. A positive unknown
    is sought by its logarithm, so that no trial leaves its domain.
    """
    logarithmic = np.array(positive)[:, None]

    def unknowns(trial: Array) -> Array:
        return np.where(logarithmic, np.exp(np.clip(trial, -700, 700)), trial)

    primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37][: len(positive)]
    spread: Any = np.sqrt(primes)[:, None] * np.arange(1, _STARTS + 1) % 1
    sizes, signs = 10 ** (6 * spread - 3), np.where(spread * 97 % 1 < 0.3, -1, 1)
    trials = np.tile(np.where(logarithmic, np.log(sizes), sizes * signs), count)
    moving = np.arange(count * _STARTS)
    with np.errstate(all="ignore"):
        for _ in range(_NEWTON_STEPS):
            at = trials[:, moving]
            scale = np.where(logarithmic, 1, np.abs(at) + 1e-9)
            step = _newton(
                lambda x, rows: residuals(unknowns(x), rows), at, moving // _STARTS, scale
            )
            reach = np.abs(step / scale).max(axis=0)
            trials[:, moving] = at - step / np.maximum(1, reach / 2)
            unsettled, moving = moving[reach > 1e-9], moving[reach > 1e-13]
            if not len(moving):
                break
    trials[:, unsettled] = np.nan
    return unknowns(trials).reshape(len(positive), count, _STARTS)


def _newton(residuals: Residual, at: Array, rows: Rows, scale: Array) -> Array:
    """The step for each trial; NaN where there is none."""
    imbalance = residuals(at, rows)
    nudges = 1e-7 * scale * np.eye(len(at))[:, :, None]
    slopes = [(residuals(at + nudge, rows) - imbalance) / nudge.sum(axis=0) for nudge in nudges]
    jacobian = np.transpose(slopes, (2, 1, 0))
    sign, size = np.linalg.slogdet(np.nan_to_num(jacobian))
    usable = (sign != 0) & np.isfinite(size) & np.isfinite(jacobian).all(axis=(1, 2))
    step = np.full(at.shape, np.nan)
    step[:, usable] = np.linalg.solve(jacobian[usable], imbalance.T[usable, :, None])[:, :, 0].T
    return step
