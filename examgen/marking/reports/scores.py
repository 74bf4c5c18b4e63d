"""The spread of the class's totals."""

from dataclasses import dataclass

import numpy as np

from examgen.marking.reports.markbook import Markbook

BINS = 10
_ROUNDING = 1e-9  # rescaled points may add up to 69.99999999999999 of 100


@dataclass(frozen=True)
class Scores:
    """Totals as scores.csv has them, each as a share of its sheet's maximum."""

    histogram: tuple[int, ...]  # a bin holds its lower end, and the last all above it
    mean: float
    median: float
    quartiles: tuple[float, float]
    lowest: float
    highest: float
    maximum: float | None  # in points, if it is the same for everyone
    waiting: float  # the mean share of a paper that has still to be marked


def scores(book: Markbook) -> Scores | None:
    most = book.maximum[:, book.regular].sum(axis=1)
    rows = most > 0
    if not rows.any():
        return None
    shares = book.points.sum(axis=1)[rows] / most[rows]
    bins = np.clip((shares * BINS + _ROUNDING).astype(int), 0, BINS - 1)
    lowest, first, median, third, highest = np.quantile(shares, [0, 0.25, 0.5, 0.75, 1]).tolist()
    return Scores(
        tuple(np.bincount(bins, minlength=BINS).tolist()),
        float(shares.mean()),
        median,
        (first, third),
        lowest,
        highest,
        float(most[0]) if np.ptp(most) < _ROUNDING else None,
        float(np.mean((book.maximum - book.marked).sum(axis=1)[rows] / most[rows])),
    )
