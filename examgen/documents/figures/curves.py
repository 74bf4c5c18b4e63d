"""Cuts curves to a chart's frame, and finds their labels room. Millimetres, with y upwards.

SciPy could find the nearest points and the ascending fit, but loading it outlasts any chart.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import fmean
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.documents.figures import lettering

Line: TypeAlias = NDArray[np.float64]  # rows of (x, y)

LABEL_SIZE = 3.0
LABEL_PITCH = 3.0
_HALF_HEIGHT = 1.5
_BESIDE = 2.3
_SAMPLE_MM = 0.7
_POINTS_AT_ONCE = 64


@dataclass(frozen=True)
class Label:
    """Words centred on (x, y), turned to lie along their curve."""

    text: str
    x: float
    y: float
    angle: float

    @property
    def width(self) -> float:
        return _label_width(self.text)


def _label_width(text: str) -> float:
    return lettering.width(text, LABEL_SIZE) + 0.6


def clipped(points: Line, width: float, height: float) -> list[Line]:
    """The stretches of a curve that lie in the frame. A point that is not finite breaks it."""
    stretches: list[list[tuple[float, float]]] = []
    joined = False
    for (x, y), (next_x, next_y) in zip(points[:-1].tolist(), points[1:].tolist(), strict=True):
        dx, dy = next_x - x, next_y - y
        enter, leave = 0.0, 1.0 if math.isfinite(dx + dy) else -1.0
        is_inside = joined and 0 <= next_x <= width and 0 <= next_y <= height
        for start, change, size in () if is_inside else ((x, dx, width), (y, dy, height)):
            if change:
                low, high = sorted(((-1e-6 - start) / change, (size + 1e-6 - start) / change))
                enter, leave = max(enter, low), min(leave, high)
            elif not -1e-6 <= start <= size + 1e-6:
                leave = -1.0
        if enter < leave:
            if not joined:
                stretches.append([(x + enter * dx, y + enter * dy)])
            stretches[-1].append((x + leave * dx, y + leave * dy))
        joined = enter < leave == 1
    return [np.array(stretch) for stretch in stretches]


def spread(wanted: Sequence[float], pitch: float, high: float) -> list[float]:
    """The nearest heights to the ascending `wanted` that are `pitch` apart, in 0…`high`."""
    rise = pitch * np.arange(len(wanted))
    base = _ascending((np.array(wanted) - rise).tolist())
    return [float(y) for y in np.clip(base, 0, max(high - pitch * (len(wanted) - 1), 0)) + rise]


def _ascending(heights: Sequence[float]) -> list[float]:
    """The nearest heights that never fall: neighbours that are out of order share their mean.

    >>> _ascending([1, 4, 2, 0, 5])
    [1.0, 2.0, 2.0, 2.0, 5.0]
    """
    pools: list[list[float]] = []
    for height in heights:
        pools.append([height])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    return [fmean(pool) for pool in pools for _ in pool]


def inner_labels(
    texts: dict[int, str], curves: Sequence[Sequence[Line]], width: float, height: float
) -> dict[int, Label]:
    """Places for the labels of the curves indexed. One that finds no room is left out."""
    samples = [[_sampled(line) for line in lines] for lines in curves]
    labels: dict[int, Label] = {}
    taken: list[Line] = []
    for index, text in texts.items():
        places = np.concatenate([_candidates(text, line) for line in samples[index]])
        spines = _spines(text, places)
        others = [line for i, lines in enumerate(samples) if i != index for line in lines]
        clear, near = _distances(spines, others), _distances(spines, samples[index])
        edge = np.minimum(spines, np.array([width, height]) - spines).min(axis=(1, 2))
        score = np.minimum(clear - near, 4) + np.minimum(edge, 4) / 4 + 4 * np.minimum(near, 2)
        free = (edge >= _HALF_HEIGHT + 0.4) & (_distances(spines, taken) >= 2.4 * _HALF_HEIGHT)
        # It must be nearer to its own curve than to any other.
        score = (score + places[:, 3]) * (free & (clear > np.maximum(_HALF_HEIGHT, near)))
        if score[best := score.argmax()] > 0:
            x, y, angle, _ = places[best].tolist()
            labels[index] = Label(text, x, y, angle)
            taken.append(spines[best])
    return labels


def _candidates(text: str, line: Line) -> NDArray[np.float64]:
    """Rows of x, y, angle and appeal, with a liking for above the curve and for its middle."""
    reach = max(2, round(lettering.width(text, LABEL_SIZE) / 2 / _SAMPLE_MM))
    at = np.arange(0, len(line), max(3, len(line) // 60))
    dx, dy = (line[np.minimum(at + reach, len(line) - 1)] - line[np.maximum(at - reach, 0)]).T
    angle = (np.degrees(np.arctan2(dy, dx)) + 90) % 180 - 90
    normal = np.column_stack([-np.sin(np.radians(angle)), np.cos(np.radians(angle))])
    sides = [
        np.column_stack([line[at] + offset * normal, angle, liking - np.abs(at / len(line) - 0.4)])
        for offset, liking in ((_BESIDE, 2.0), (-_BESIDE, 1.3), (0, 1.0))
    ]
    return np.concatenate(sides)


def _spines(text: str, places: NDArray[np.float64]) -> NDArray[np.float64]:
    """For each place, points along the label, which is taken as a row of discs around them."""
    reach = max((_label_width(text) - _HALF_HEIGHT) / 2, 0)
    turn = np.radians(places[:, 2])
    along = np.column_stack([np.cos(turn), np.sin(turn)])
    steps = np.linspace(-reach, reach, 2 + int(reach))
    return np.asarray(places[:, None, :2] + steps[:, None] * along[:, None, :])


def _distances(spines: NDArray[np.float64], lines: Sequence[Line]) -> NDArray[np.float64]:
    """From each spine to the nearest point of the lines."""
    own, others = spines.reshape(-1, 2), np.concatenate([np.array([[1e6, 1e6]]), *lines])
    # |a − b|² is |a|² + |b|² − 2a·b, and the nearest b is the one with the least of the last two.
    least = np.full(len(own), np.inf)
    for block in np.split(others, range(_POINTS_AT_ONCE, len(others), _POINTS_AT_ONCE)):
        terms = (block**2).sum(axis=1, keepdims=True) - 2 * block @ own.T
        least = np.minimum(least, terms.min(axis=0))
    squares = (least + (own**2).sum(axis=1)).reshape(spines.shape[:2])
    return np.asarray(np.sqrt(np.maximum(squares.min(axis=1), 0)))


def _sampled(line: Line) -> Line:
    travelled = np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])
    steps = np.linspace(0, travelled[-1], min(2 + int(travelled[-1] / _SAMPLE_MM), 5000))
    return np.column_stack([np.interp(steps, travelled, column) for column in line.T])
