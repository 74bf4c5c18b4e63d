"""A question's figures and charts, drawn with one version's values."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from examgen.core.cache.keeping import kept
from examgen.core.errors import ExamgenError, located
from examgen.core.messages import Locale, cached_by_locale, current_locale, say
from examgen.documents.blocks import Picture
from examgen.documents.figures.figure_files import picture
from examgen.documents.figures.svg import fill_svg
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Expression, names
from examgen.maths.notation.numbers import separator
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.values import Column, column_of, entries
from examgen.questions.prose import figure_texts, fill_plain, names_used
from examgen.questions.question import (
    ChartAxis,
    ChartCurve,
    ChartPlan,
    ChartReading,
    DataPlot,
    Figure,
    FigureFile,
)
from examgen.questions.working.shown import printed

if TYPE_CHECKING:
    from examgen.documents.figures.chart import Axis, Curve, DrawnChart
    from examgen.documents.figures.readings import Reading

_POINTS_ON_A_CURVE = 121
_FEWEST_COUNTS = 6  # on a histogram's axis, which would otherwise be numbered in halves
_FIGURES_READ = 3
_Inputs = tuple[tuple[str, object], ...]


def draw_figure(
    figure: Figure, values: Mapping[str, object], title: str, *, upright: bool = False
) -> Picture:
    """Draw a figure or chart with these values.

    `title` stands in for missing alt text. `upright` keeps a sideways chart level.
    """
    inputs = _inputs(figure, values)
    if isinstance(figure, ChartPlan):
        return _drawn(figure, inputs, say("Chart: {title}", title=title), upright)
    return _drawn(figure, inputs, say("Figure: {title}", title=title), upright)


def _inputs(figure: Figure, values: Mapping[str, object]) -> _Inputs:
    return tuple((name, values[name]) for name in names_in_figure(figure) if name in values)


@lru_cache(maxsize=512)
def names_in_figure(figure: Figure, *, alt: bool = True) -> tuple[str, ...]:
    texts = (figure.alt if alt else None, *figure_texts(figure))
    curves = figure.curves if isinstance(figure, ChartPlan) else ()
    labels = {curve.label for curve in curves}  # in which the names of `each` are the curve's own
    found = [name for text in texts if text and text not in labels for name in names_used(text)]
    if isinstance(figure, ChartPlan):
        found += names(*filter(None, (figure.x.low, figure.x.high, figure.y.low, figure.y.high)))
        found += names(*(e for plot in figure.plots for e in (*plot.lists, plot.bin) if e))
        found += names(*(at for reading in figure.readings for at in (reading.x, reading.y)))
        for curve in (*curves, *filter(None, (r.curve for r in figure.readings))):
            formulas = (curve.y, curve.low, curve.high, *chain(*curve.points))
            used = [name for name in names(*filter(None, formulas)) if name != figure.variable]
            used += names_used(curve.label) if curve.label else ()
            found += [name for name in used if name not in curve.fixed]
    return tuple(dict.fromkeys(found))


@cached_by_locale(maxsize=256)
def _drawn(figure: Figure, inputs: _Inputs, default_alt: str, upright: bool) -> Picture:
    values = dict(inputs)
    alt = fill_plain(figure.alt, values)
    if isinstance(figure, ChartPlan):
        with located(figure.x.label.place):
            return _chart(figure, values, alt or default_alt, upright)
    data = figure.data
    for template in figure_texts(figure):
        data = fill_svg(template.source, values, template.place)
    alt = alt or _own_title(figure, data) or default_alt
    return picture(figure.place.file, data, alt, figure.width_mm)


def _own_title(figure: FigureFile, data: bytes) -> str:
    match = re.search(rb"<title>([^<&]+)</title>", data) if figure.name.endswith(".svg") else None
    return match[1].decode(errors="replace").strip() if match else ""


def _chart(plan: ChartPlan, values: Mapping[str, object], alt: str, upright: bool) -> Picture:
    # Slow to import, and seldom needed.
    from examgen.documents.figures.readings import with_readings

    unread = _without_readings(plan)
    chart = _drawn_chart(unread, _inputs(unread, values), upright)
    readings = [_reading(plan, reading, chart.x.axis, values) for reading in plan.readings]
    return replace(with_readings(chart, readings) if readings else chart.picture, alt=alt)


@lru_cache(maxsize=256)
def _without_readings(plan: ChartPlan) -> ChartPlan:
    """The chart without its readings and alt text, which versions can often share."""
    return replace(plan, alt=None, readings=())


def _reading(
    plan: ChartPlan, reading: ChartReading, axis: "Axis", values: Mapping[str, object]
) -> "Reading":
    from examgen.documents.figures.readings import Reading

    x, y = _on(plan.x, reading.x, values), _on(plan.y, reading.y, values)
    label = fill_plain(reading.label, values)
    if not label and np.isfinite(x + y):
        pairs = (plan.x.unit, x), (plan.y.unit, y)
        across, up = (Quantity.of(unit.to_si(at), unit, _FIGURES_READ) for unit, at in pairs)
        label = f"({across}{separator()}{up})"
    curve = _curve(plan, reading.curve, axis, values) if reading.curve else None
    return Reading(x, y, label, curve)


@cached_by_locale(maxsize=256)
def _drawn_chart(plan: ChartPlan, inputs: _Inputs, upright: bool) -> "DrawnChart":
    return _plotted(plan, inputs, upright) if inputs else _fixed(plan, upright, current_locale())


@kept
def _fixed(plan: ChartPlan, upright: bool, _: Locale) -> "DrawnChart":
    """A chart that is the same in every version and every run, such as the Moody chart."""
    return _plotted(plan, (), upright)


def _plotted(plan: ChartPlan, inputs: _Inputs, upright: bool) -> "DrawnChart":
    from examgen.documents.figures.chart import Chart, drawn_chart

    values = dict(inputs)
    plots = [curve for plot in plan.plots for curve in _data_curves(plan, plot, values)]
    x = _axis(plan.x, values, [number for curve in plots for number in curve.x])
    curves = [_curve(plan, curve, x, values) for curve in plan.curves]
    chart = Chart(
        x,
        _vertical_axis(plan, values, [number for curve in plots for number in curve.y]),
        (*curves, *plots),
        alt="",
        title=fill_plain(plan.title, values),
        legend=fill_plain(plan.legend, values),
        width_mm=plan.width_mm,
        height_mm=plan.height_mm,
        sideways=plan.sideways and not upright,
    )
    return drawn_chart(chart)


def _numbers(values: Mapping[str, object]) -> dict[str, Column | float]:
    return {
        name: value.si if isinstance(value, Quantity) else column_of([value.si]).reshape(())
        for name, value in values.items()
        if isinstance(value, Quantity | ShownCompound)
    }


def _on(axis: ChartAxis, expression: Expression, values: Mapping[str, object]) -> float:
    """The expression's value in the axis's unit."""
    return float(f"{axis.unit.from_si(float(evaluate(expression, _numbers(values)))):.12g}")


def _list_on(axis: ChartAxis, expression: Expression, values: Mapping[str, object]) -> list[float]:
    numbers = axis.unit.from_si(entries(evaluate(expression, _numbers(values))))
    return [float(f"{number:.12g}") for number in numbers.tolist()]


def _axis(axis: ChartAxis, values: Mapping[str, object], data: Sequence[float]) -> "Axis":
    """Make an axis. An end that is not stated, or would hide some `data`, is fitted to it."""
    from examgen.documents.figures.chart import Axis
    from examgen.documents.figures.data_plots import round_range

    unit = f" ({unit_text(axis.unit)})" if axis.unit.text else ""
    least, most = round_range(data, log=axis.log)
    low = _on(axis, axis.low, values) if axis.low else least
    high = _on(axis, axis.high, values) if axis.high else most
    low = least if any(number < low for number in data) else low
    high = most if any(number > high for number in data) else high
    return Axis(fill_plain(axis.label, values) + unit, low, high, axis.log)


def _vertical_axis(plan: ChartPlan, values: Mapping[str, object], data: Sequence[float]) -> "Axis":
    from examgen.documents.figures.chart import Axis

    styles = {plot.style for plot in plan.plots}
    if "box" in styles:
        rows = tuple(fill_plain(plot.label, values) for plot in reversed(plan.plots))
        return Axis("", 0.4, len(rows) + 0.6, rows=rows)
    if "histogram" in styles and not plan.y.high:
        data = [*data, _FEWEST_COUNTS]
    return _axis(plan.y, values, data)


def _data_curves(plan: ChartPlan, plot: DataPlot, values: Mapping[str, object]) -> list["Curve"]:
    from examgen.documents.figures import data_plots

    lists = [
        _list_on(axis, expression, values)
        for expression, axis in zip(plot.lists, (plan.x, plan.y), strict=False)
    ]
    if not np.isfinite(lists[0] + lists[-1]).all():
        raise ExamgenError("a list that is plotted has an undefined entry.")
    if plot.style == "box":  # the first is at the top
        row = len(plan.plots) - [other is plot for other in plan.plots].index(True)
        return list(data_plots.box_plot(lists[0], row))
    label = fill_plain(plot.label, values)
    if plot.style == "scatter":
        return [data_plots.scatter(lists[0], lists[1], label)]
    width = float(evaluate(plot.bin, _numbers(values))) / plan.x.unit.scale if plot.bin else None
    if width is not None and not width > 0:
        raise ExamgenError('"bin" must be greater than zero.')
    origin = _on(plan.x, plan.x.low, values) if plan.x.low else 0
    return [data_plots.histogram(lists[0], width, origin, label)]


def _curve(
    plan: ChartPlan, curve: ChartCurve, axis: "Axis", values: Mapping[str, object]
) -> "Curve":
    from examgen.documents.figures.chart import Curve

    values = {**values, **{name: printed(number) for name, number in curve.fixed.items()}}
    if curve.y is None:
        xs = [_on(plan.x, x, values) for x, _ in curve.points]
        ys = [_on(plan.y, y, values) for _, y in curve.points]
    else:
        low = _on(plan.x, curve.low, values) if curve.low else axis.low
        ends = low, _on(plan.x, curve.high, values) if curve.high else axis.high
        if plan.x.log and not min(ends) > 0:
            raise ExamgenError("a logarithmic axis must start above zero.")
        across = (np.geomspace if plan.x.log else np.linspace)(*ends, _POINTS_ON_A_CURVE)
        up = evaluate(curve.y, {**_numbers(values), plan.variable: plan.x.unit.to_si(across)})
        xs, ys = across.tolist(), (plan.y.unit.from_si(up) + 0 * across).tolist()
    return Curve(tuple(xs), tuple(ys), fill_plain(curve.label, values), curve.dashed, curve.marked)
