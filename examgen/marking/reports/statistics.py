"""Classical test statistics on plain arrays. Each is None where the data cannot support it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from examgen.marking.reports.markbook import Floats

FEWEST_SHEETS = 10
FEWEST_IN_A_GROUP = 5
_TAIL = 0.025  # ranges are 95% confidence intervals
_NO_SPREAD = 1e-9  # rescaled points leave equal scores a rounding error apart


@dataclass(frozen=True)
class Estimate:
    value: float
    low: float
    high: float


def varies(values: Floats) -> bool:
    return len(values) > 1 and bool(np.ptp(values) > _NO_SPREAD)


def correlation(one: Floats, other: Floats) -> Estimate | None:
    """Pearson's r, with Fisher's interval."""
    if len(one) < FEWEST_SHEETS or not varies(one) or not varies(other):
        return None
    from scipy import special

    r = float(np.corrcoef(one, other)[0, 1])
    z = math.atanh(max(-1 + 1e-12, min(r, 1 - 1e-12)))
    reach = -float(special.ndtri(_TAIL)) / math.sqrt(len(one) - 3)
    return Estimate(r, math.tanh(z - reach), math.tanh(z + reach))


def cronbach_alpha(points: Floats) -> Estimate | None:
    """From a row for each student and a column for each item, with Feldt's interval."""
    students, items = points.shape
    totals = points.sum(axis=1)
    if students < FEWEST_SHEETS or items < 2 or not varies(totals):
        return None
    from scipy import special

    unshared = float(points.var(axis=0).sum() / totals.var())
    alpha = items / (items - 1) * (1 - unshared)
    ratios = special.fdtri(students - 1, (students - 1) * (items - 1), [1 - _TAIL, _TAIL])
    low, high = (1 - (1 - alpha) * ratios).tolist()
    return Estimate(alpha, low, high)


def mean(values: Floats) -> Estimate | None:
    """With Student's interval."""
    if len(values) < FEWEST_IN_A_GROUP:
        return None
    from scipy import special

    centre, error = float(values.mean()), float(values.std(ddof=1)) / math.sqrt(len(values))
    reach = float(special.stdtrit(len(values) - 1, 1 - _TAIL)) * error
    return Estimate(centre, centre - reach, centre + reach)


def chance_of_difference(groups: Sequence[Floats]) -> float | None:
    """How often equal groups would have means this far apart: one-way analysis of variance."""
    if len(groups) < 2:
        return None
    everyone = np.concatenate(groups)
    if not varies(everyone):
        return 1.0
    from scipy import special

    within = sum(float(group.var()) * len(group) for group in groups)
    share = min(within / (float(everyone.var()) * len(everyone)), 1.0)
    return float(special.betainc((len(everyone) - len(groups)) / 2, (len(groups) - 1) / 2, share))
