"""Charts that students read values from: fine grids, black curves, and a label on each."""

from dataclasses import dataclass
from functools import cache

import jinja2
import numpy as np

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import cached_by_locale
from examgen.core.resources import shipped_templates
from examgen.documents.figures import curves, geometry, lettering
from examgen.documents.figures.picture import Picture
from examgen.documents.figures.scales import Axis, Scale

__all__ = ["Axis", "Chart", "Curve", "DrawnChart", "drawn_chart"]

_SMALLEST_MM, _LARGEST_MM = 40, 1000
_BELOW_MM = 11.5  # the numbers and the name of the x axis
_NAME_MM = 5.5
_LEADER_MM = 2.6


@dataclass(frozen=True)
class Curve:
    """Points joined by straight lines. NaN breaks the line; `marked` shows the points."""

    x: tuple[float, ...]
    y: tuple[float, ...]
    label: str = ""
    dashed: bool = False
    marked: bool = False
    joined: bool = True
    shaded: bool = False


@dataclass(frozen=True)
class Chart:
    """A chart to draw. `legend` says what the curve labels are; `sideways` turns it once sized."""

    x: Axis
    y: Axis
    curves: tuple[Curve, ...]
    alt: str
    title: str = ""
    legend: str = ""
    width_mm: float = 120
    height_mm: float = 80
    sideways: bool = False


@dataclass(frozen=True)
class _Plot:
    """What lies in and beside the frame, measured from its lower left corner."""

    x: Scale
    y: Scale
    lines: list[list[curves.Line]]
    marks: list[list[float]]
    inner: dict[int, curves.Label]
    outer: dict[int, tuple[float, float]]  # curves labelled in the margin, and where each ends


@dataclass(frozen=True)
class DrawnChart:
    """A chart's picture, and what it takes to draw more in its frame."""

    picture: Picture
    x: Scale
    y: Scale
    placing: str  # the SVG transform that puts the origin at the frame's lower left corner
    labels: tuple[curves.Label, ...]  # of the curves, inside the frame


@cached_by_locale(maxsize=64)
def drawn_chart(chart: Chart) -> DrawnChart:
    """The chart as an SVG of exactly the size asked for."""
    _check(chart)
    top = 2.5 + (_NAME_MM if chart.title else 0)
    plot, left = _laid_out(chart, top)
    if chart.legend and not plot.outer:
        top += 3.5
        plot, left = _laid_out(chart, top)
    order = sorted(plot.outer, key=lambda index: plot.outer[index][1])
    pitch = min(curves.LABEL_PITCH, plot.y.length / max(len(order) - 1, 1))
    heights = curves.spread([plot.outer[index][1] for index in order], pitch, plot.y.length)
    margin = [
        (chart.curves[i].label, plot.outer[i], y) for i, y in zip(order, heights, strict=True)
    ]
    size = chart.width_mm, chart.height_mm
    placing = f"translate({geometry.figure(left)} {geometry.figure(top + plot.y.length)})"
    if chart.sideways:
        size = chart.height_mm, chart.width_mm
        placing = f"translate(0 {geometry.figure(chart.width_mm)}) rotate(-90) {placing}"
    svg = chart_template("chart.svg.j2").render(
        chart=chart,
        plot=plot,
        left=left,
        top=top,
        placing=placing,
        margin=margin,
        margin_size=pitch,
    )
    picture = Picture(svg.encode("utf-8"), "svg", chart.alt, *size)
    return DrawnChart(picture, plot.x, plot.y, placing, tuple(plot.inner.values()))


def _laid_out(chart: Chart, top: float) -> tuple[_Plot, float]:
    y = Scale(chart.y, chart.height_mm - top - _BELOW_MM, upright=True)
    left = _NAME_MM + 1.5 + max((lettering.width(t.label, t.size) for t in y.ticks()), default=0)
    right = 5.0
    # Labels in the margin narrow the frame, which may crowd more of them out of it.
    while True:
        plot = _plot(chart, Scale(chart.x, chart.width_mm - left - right, upright=False), y)
        widths = [lettering.width(chart.curves[i].label, curves.LABEL_SIZE) for i in plot.outer]
        needed = max(widths, default=0) + _LEADER_MM + 1 + (_NAME_MM if chart.legend else 0)
        if not widths or needed <= right:
            return plot, left
        if needed + left > 0.75 * chart.width_mm:
            raise ExamgenError(
                "the curves' labels leave no room for the chart.",
                hint="Shorten them, or make the chart wider.",
            )
        right = needed


def _plot(chart: Chart, x: Scale, y: Scale) -> _Plot:
    lines, marks, ends = [], [], {}
    for index, curve in enumerate(chart.curves):
        points = np.column_stack([x.place(curve.x), y.place(curve.y)])
        lines.append(curves.clipped(points, x.length, y.length))
        if curve.marked:
            inside = (points >= -1e-6) & (points <= np.array([x.length, y.length]) + 1e-6)
            in_frame = np.flatnonzero(inside.all(axis=1))
            marks += points[in_frame].tolist()
            if not (curve.joined and lines[-1]):  # each point is then a line of no length
                lines[-1] = [points[[i, i]] for i in in_frame]
        if curve.label and lines[-1]:
            shown = np.concatenate(lines[-1])
            ends[index] = tuple(shown[shown[:, 0].argmax()].tolist())
    short = {i: chart.curves[i].label for i, end in ends.items() if end[0] < x.length - 0.5}
    inner = curves.inner_labels(short, lines, x.length, y.length)
    return _Plot(x, y, lines, marks, inner, {i: ends[i] for i in ends if i not in inner})


def _check(chart: Chart) -> None:
    if not all(_SMALLEST_MM <= size <= _LARGEST_MM for size in (chart.width_mm, chart.height_mm)):
        raise ExamgenError(
            f"a chart cannot be {chart.width_mm:g} mm by {chart.height_mm:g} mm.",
            hint=f"Make each side between {_SMALLEST_MM} and {_LARGEST_MM} mm.",
        )
    for number, curve in enumerate(chart.curves, 1):
        if len(curve.x) != len(curve.y) or len(curve.x) > limits.FIGURE_POINTS:
            raise ExamgenError(
                f"curve {number} has {len(curve.x):,} x values and {len(curve.y):,} y values.",
                hint=f"Give as many of one as of the other, and at most {limits.FIGURE_POINTS:,}.",
            )


@cache
def chart_template(name: str) -> jinja2.Template:
    """One of the templates that charts are drawn from."""
    environment = shipped_templates("figures")
    environment.filters["mm"] = geometry.figure
    environment.globals.update(FONT=lettering.FONT, words=lettering.words, path=geometry.path)
    environment.globals.update(LEADER=_LEADER_MM, LABEL_SIZE=curves.LABEL_SIZE)
    return environment.get_template(name)
