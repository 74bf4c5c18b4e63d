"""How likely a guess is to fall in one of the bands that follow-through would accept."""

import math

import numpy as np
from numpy.typing import NDArray

_REACH = math.log(3)  # a guess is taken to lie within this factor of the answer given


def chance_of_a_guess(
    owners: NDArray[np.intp], low: NDArray[np.float64], high: NDArray[np.float64], count: int
) -> NDArray[np.float64]:
    """For each of `count` owners, the share of guesses that its bands cover between them.

    The ends are given as multiples of the owner's answer, and a NaN covers nothing.

    >>> ends = np.array([1.0, 2.0, -5.0]), np.array([2.5, 3.0, -4.0])
    >>> chance_of_a_guess(np.array([0, 0, 1]), *ends, 2).round(3).tolist()
    [0.5, 0.0]
    """
    limits = math.exp(-_REACH), math.exp(_REACH)
    ends = np.sort(np.log(np.clip(np.nan_to_num([low, high], nan=0), *limits)), axis=0)
    starts, stops = ends + owners * 3 * _REACH  # each owner has a stretch of one line
    order = np.argsort(starts)
    starts, stops = starts[order], np.maximum.accumulate(stops[order])
    new = stops - np.maximum(starts, np.concatenate([[-np.inf], stops[:-1]]))
    return np.asarray(np.bincount(owners[order], new, count) / (2 * _REACH), dtype=np.float64)
