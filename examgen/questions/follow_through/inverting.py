"""Finding the input that makes a calculation give a wanted result, for many calculations at once.

`maths.algebra.root_search` looks everywhere for every root. Here the nearest one will do, and it
is cheap to find: most of a question's steps are power laws or sums, on which a secant is exact.
"""

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from examgen.questions.follow_through.class_work import Floats, Rows

Calculation: TypeAlias = Callable[[Floats, Rows], Floats]
"""Given an input for each of some entries, and the indexes of those entries: their results."""

_MOST_STEPS = 12
_MOST_STEPS_PAST_A_POLE = 2  # enough for a share such as x/(x + 1), on which the secant is exact
_FIRST_STEP = 0.01
_LONGEST_STEP = 12.0  # in the logarithm
_CLOSE_ENOUGH = 1e-6  # of the target


@np.errstate(all="ignore")
def inputs_giving(calculate: Calculation, start: Floats, result: Floats, target: Floats) -> Floats:
    """For each entry, the input near `start` that gives `target`, or NaN if none is found.

    `result` is what `start` gives. The search is in logarithms, and then, for what is left, in
    plain numbers, where a sign may change. The last is in reciprocals, which lead past infinity.

    >>> ones = np.ones(3)
    >>> inputs_giving(lambda x, _: 2 - x**3, ones, ones, np.array([1.875, 10, np.nan])).round(4)
    array([ 0.5, -2. ,  nan])
    """

    def miss_in_logarithms(move: Floats, entries: Rows) -> Floats:
        return np.log(calculate(start[entries] * np.exp(move), entries) / target[entries])

    found = start * np.exp(_secant(miss_in_logarithms, np.log(result / target), _LONGEST_STEP))
    scale = np.where(start == 0, 1, start)

    def plain_miss(move: Floats, entries: Rows) -> Floats:
        moved = start[entries] + move * scale[entries]
        return calculate(moved, entries) / target[entries] - 1

    first_miss = np.where(np.isnan(found), result / target - 1, np.nan)
    found = np.where(
        np.isnan(found), start + scale * _secant(plain_miss, first_miss, np.inf), found
    )

    def reciprocal_miss(move: Floats, entries: Rows) -> Floats:
        return target[entries] / calculate(start[entries] / (1 + move), entries) - 1

    first_miss = np.where(np.isnan(found), target / result - 1, np.nan)
    move = _secant(reciprocal_miss, first_miss, np.inf, _MOST_STEPS_PAST_A_POLE)
    return np.where(np.isnan(found), start / (1 + move), found)


def _secant(
    miss_at: Calculation, first_miss: Floats, longest_step: float, steps: int = _MOST_STEPS
) -> Floats:
    """The move from 0 at which each entry's miss vanishes. NaN in `first_miss` skips one."""
    found = np.full(len(first_miss), np.nan)
    entries = np.flatnonzero(np.isfinite(first_miss))
    move, miss = np.zeros(len(entries)), first_miss[entries]
    step = np.full(len(entries), _FIRST_STEP)
    for _ in range(steps):
        if not len(entries):
            break
        new_miss = miss_at(move + step, entries)
        is_defined = np.isfinite(new_miss)
        secant_step = np.clip(step * new_miss / (miss - new_miss), -longest_step, longest_step)
        is_flat = new_miss == miss
        # A step that leaves the calculation undefined is taken back, and tried shorter.
        move = np.where(is_defined, move + step, move)
        miss = np.where(is_defined, new_miss, miss)
        step = np.where(is_defined, secant_step, step / 3)
        is_found = is_defined & (abs(miss) < _CLOSE_ENOUGH)
        found[entries[is_found]] = move[is_found]
        going = ~is_found & ~is_flat
        entries, move, miss, step = entries[going], move[going], miss[going], step[going]
    return found
