"""Scatter plots, histograms and box plots, as curves of a chart. Numbers are in the axes' units."""

import math
from collections.abc import Iterable, Sequence

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.documents.figures.chart import Curve

_MOST_BINS = 100
_WHISKER = 1.5  # times the box
_HALF_BOX = 0.25  # of the distance between two boxes


def round_step(least: float) -> float:
    """The smallest of 1, 2, 5, 10, 20, … that is at least so large.

    >>> round_step(0.3), round_step(20)
    (0.5, 20.0)
    """
    power = 10.0 ** math.floor(math.log10(least))
    return next(lead * power for lead in (1, 2, 5, 10) if lead * power >= least * (1 - 1e-9))


def round_range(numbers: Iterable[float], *, log: bool) -> tuple[float, float]:
    """Round ends for an axis, a little beyond the numbers."""
    finite = [n for n in numbers if math.isfinite(n) and (n > 0 or not log)] or [1.0]
    low, high = min(finite), max(finite)
    if log:
        return 10.0 ** (math.ceil(math.log10(low)) - 1), 10.0 ** (math.floor(math.log10(high)) + 1)
    step = round_step((high - low or abs(high) or 1) / 12)
    start, end = (math.ceil(low / step - 1e-9) - 1) * step, (high / step + 1e-9) // 1 * step + step
    return (max(start, 0) if low >= 0 else start), end


def scatter(xs: Sequence[float], ys: Sequence[float], label: str = "") -> Curve:
    return Curve(tuple(xs), tuple(ys), label, marked=True, joined=False)


def histogram(values: Sequence[float], width: float | None, origin: float, label: str) -> Curve:
    """Bars of counts. Each holds its left edge and not its right, and one edge is at `origin`.

    >>> histogram([1, 2, 2.5], 2, 0, "").y
    (0.0, 1.0, 1.0, 0.0, 0.0, 2.0, 2.0, 0.0)
    """
    spread = max(values) - min(values)
    width = width or round_step((spread or 1) / (2 + math.log2(len(values))))
    if spread > _MOST_BINS * width:
        raise ExamgenError(f"a histogram has at most {_MOST_BINS} bars.", hint='Widen "bin".')
    bins = np.floor(np.round((np.array(values) - origin) / width, 9)).astype(int)
    xs, ys = [], []
    for number, count in enumerate(np.bincount(bins - bins.min()).tolist(), int(bins.min())):
        left, right = origin + number * width, origin + (number + 1) * width
        xs += [left, left, right, right]
        ys += [0.0, float(count), float(count), 0.0]
    return Curve(tuple(xs), tuple(ys), label, shaded=True)


def box_plot(values: Sequence[float], row: int) -> tuple[Curve, Curve, Curve]:
    """The box, the whiskers and the outliers of a level box plot at the height `row`."""
    lower, median, upper = np.quantile(values, [0.25, 0.5, 0.75]).tolist()
    reach = _WHISKER * (upper - lower) * (1 + 1e-9)
    near = [value for value in values if lower - reach <= value <= upper + reach]
    far = [value for value in values if not lower - reach <= value <= upper + reach]
    top, bottom = row + _HALF_BOX, row - _HALF_BOX
    box = Curve((lower, upper, upper, lower, lower), (top, top, bottom, bottom, top), shaded=True)
    strokes = [((median, bottom), (median, top))]
    for edge, end in ((lower, min(*near, lower)), (upper, max(*near, upper))):
        cap = (end, row - _HALF_BOX / 2), (end, row + _HALF_BOX / 2)
        strokes += [((edge, row), (end, row)), cap]
    gap = (math.nan, math.nan)
    xs, ys = zip(*(point for stroke in strokes for point in (*stroke, gap)), strict=True)
    return box, Curve(xs, ys), scatter(far, [row] * len(far))
