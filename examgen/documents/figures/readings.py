"""Marks readings on a drawn chart: each point, its guide lines and its label."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from examgen.documents.figures import curves, lettering
from examgen.documents.figures.chart import Curve, DrawnChart, chart_template
from examgen.documents.figures.picture import Picture

_LABEL_HEIGHT = 4.4
_RISES = (4.5, 9.5, 14.5, 19.5)  # from a point to the middle of its label, in order of liking
_RUN = 3.0  # from a point to the near end of its label


@dataclass(frozen=True)
class Reading:
    """A point in the axes' units. `curve` is one that the chart itself lacks."""

    x: float
    y: float
    label: str = ""
    curve: Curve | None = None


@dataclass(frozen=True)
class _Box:
    """A rectangle by its middle, in millimetres from the frame's lower left corner."""

    x: float
    y: float
    width: float
    height: float = _LABEL_HEIGHT

    def overlap(self, other: "_Box") -> float:
        """The area that the two share."""
        across = _shared(self.x, self.width, other.x, other.width)
        return across and across * _shared(self.y, self.height, other.y, other.height)


def _shared(middle: float, size: float, other_middle: float, other_size: float) -> float:
    return max(0, min(size, other_size, (size + other_size) / 2 - abs(middle - other_middle)))


def with_readings(chart: DrawnChart, readings: Sequence[Reading]) -> Picture:
    """The chart with a layer of marks over it. A point outside the frame is left out."""
    width, height = chart.x.length, chart.y.length
    placed = [(float(chart.x.place(r.x)), float(chart.y.place(r.y)), r.label) for r in readings]
    points = [(x, y, text) for x, y, text in placed if 0 <= x <= width and 0 <= y <= height]
    lines = [line for r in readings if r.curve for line in _lines(chart, r.curve)]
    labelled = [_Box(label.x, label.y, label.width) for label in chart.labels]
    boxes = _label_boxes(points, _Box(width / 2, height / 2, width, height), labelled)
    marks = chart_template("readings.svg.j2").render(
        placing=chart.placing,
        marked=list(zip(points, boxes, strict=True)),
        lines=lines,
        labels=chart.labels,
    )
    fixed, ending = chart.picture, marks.encode("utf-8") + b"</svg>"
    opening = fixed.data[: fixed.data.index(b">", fixed.data.index(b"<svg")) + 1]
    whole = fixed.data[: fixed.data.rindex(b"</svg>")] + ending
    return replace(fixed, data=whole, layers=(fixed, replace(fixed, data=opening + ending)))


def _lines(chart: DrawnChart, curve: Curve) -> list[curves.Line]:
    points = np.column_stack([chart.x.place(curve.x), chart.y.place(curve.y)])
    return curves.clipped(points, chart.x.length, chart.y.length)


def _label_boxes(
    points: Sequence[tuple[float, float, str]], frame: _Box, labelled: Sequence[_Box]
) -> list[_Box]:
    """Put each label in the frame near its point, clear of the points, guide lines and labels."""
    taken = [*labelled, *(_Box(x, y, 4, 4) for x, y, _ in points)]
    taken += [_Box(x, y / 2, 1, y) for x, y, _ in points]
    taken += [_Box(x / 2, y, x, 1) for x, y, _ in points]

    def clash(box: _Box) -> float:
        outside = box.width * box.height - box.overlap(frame)
        return round(3 * outside + sum(map(box.overlap, taken)), 3)

    for x, y, text in points:
        width = lettering.width(text, curves.LABEL_SIZE) + 1
        places = (
            _Box(x + side * (_RUN + width / 2), y + up * rise, width)
            for rise, side, up in product(_RISES, (1, -1), (1, -1))
        )
        clashes = {}
        for place in places:
            clashes[place] = clash(place)
            if not clashes[place]:
                break
        taken.append(min(clashes, key=clashes.__getitem__))
    return taken[len(taken) - len(points) :]
