"""Sums over an index, for many draws at once. One that does not plainly converge is NaN."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np

from examgen.core import limits
from examgen.maths.functions.counting import whole

Terms: TypeAlias = Callable[[Any], Any]
"""Given indexes as (term, draw), the terms in the same shape."""

_BLOCK = 32
_TAIL = 8  # so many negligible terms in a row end an infinite sum
_DOUBLINGS = 7  # so an infinite sum has at most 4096 terms
_NEGLIGIBLE = 1e-16
_AGREEMENT = 1e-9


def summed(terms: Terms, low: Any, high: Any) -> Any:
    """The sum from `low` to `high`, which are arrays of one shape. `high` may be infinite.

    >>> ends = np.array([3, np.inf])
    >>> with np.errstate(all="ignore"):
    ...     summed(lambda k: 1 / k**2, np.ones(2), ends).round(6).tolist()
    [1.361111, 1.644934]
    """
    low, is_infinite = whole(low), high == np.inf
    total = _finite(terms, low, whole(high) - low + 1)
    return np.where(is_infinite, _infinite(terms, low), total) if is_infinite.any() else total


def _steps(start: int, like: Any) -> Any:
    return np.arange(start, start + _BLOCK, dtype=float).reshape(-1, *[1] * np.ndim(like))


def _finite(terms: Terms, low: Any, count: Any) -> Any:
    usable = count <= limits.SUM_TERMS
    total, largest = np.where(usable, 0.0, np.nan), np.zeros(np.shape(count))
    for start in range(0, int(np.where(usable, count, 0).max(initial=0)), _BLOCK):
        steps = _steps(start, low)
        block = np.where(steps < count, terms(low + steps), 0.0)
        total, largest = total + block.sum(axis=0), np.maximum(largest, np.abs(block).max(axis=0))
    return np.where(np.abs(total) < 1e-13 * largest, 0.0, total)


def _infinite(terms: Terms, low: Any) -> Any:
    """Add terms until they are negligible, or else extrapolate the partial sums."""
    total, found = np.zeros(np.shape(low)), np.full(np.shape(low), np.nan)
    partial_sums, tails = [], []
    for number in range(1, 2**_DOUBLINGS + 1):
        block = terms(low + _steps((number - 1) * _BLOCK, low))
        total, tail = total + block.sum(axis=0), np.abs(block[-_TAIL:]).max(axis=0)
        found = np.where(np.isnan(found) & (tail < _NEGLIGIBLE * np.abs(total)), total, found)
        if not (np.isnan(found) & np.isfinite(total)).any():
            return found
        if number.bit_count() == 1:
            partial_sums.append(total)
            tails.append(tail)
    # 1 − 1 + 1 − … has steady partial sums too, but its terms do not die away.
    dies_away = tails[-1] <= 0.75 * tails[-2]
    return np.where(np.isnan(found) & dies_away, _extrapolated(partial_sums), found)


def _extrapolated(partial_sums: list[Any]) -> Any:
    """Richardson's limit of sums of ever twice as many terms. NaN unless two estimates agree."""
    row, order = np.array(partial_sums), 1
    while len(row) > 2:
        row = row[1:] + (row[1:] - row[:-1]) / (2**order - 1)
        order += 1
    return np.where(np.abs(row[1] - row[0]) <= _AGREEMENT * np.abs(row[1]), row[1], np.nan)
