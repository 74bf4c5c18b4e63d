"""A question's figures and charts, drawn with one version's values."""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from examgen.core.errors import ExamgenError, located
from examgen.core.messages import say
from examgen.documents.blocks import Picture
from examgen.documents.figures.figure_files import picture
from examgen.documents.figures.svg import fill_svg
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Expression, names
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import unit_text
from examgen.questions.prose import figure_texts, fill_plain, names_used
from examgen.questions.question import ChartAxis, ChartCurve, ChartPlan, Figure, FigureFile
from examgen.questions.working.shown import printed

if TYPE_CHECKING:
    from examgen.documents.figures.chart import Axis, Curve

_POINTS_ON_A_CURVE = 121
_Inputs = tuple[tuple[str, object], ...]


def draw_figure(
    figure: Figure, values: Mapping[str, object], title: str, *, upright: bool = False
) -> Picture:
    """Draw a figure or chart with these values.

    `title` stands in for missing alt text. `upright` keeps a sideways chart level.
    """
    inputs = tuple((name, values[name]) for name in names_in_figure(figure) if name in values)
    if isinstance(figure, ChartPlan):
        return _drawn(figure, inputs, say("Chart: {title}", title=title), upright)
    return _drawn(figure, inputs, say("Figure: {title}", title=title), upright)


@lru_cache(maxsize=512)
def names_in_figure(figure: Figure, *, alt: bool = True) -> tuple[str, ...]:
    texts = (figure.alt if alt else None, *figure_texts(figure))
    found = [name for text in texts if text for name in names_used(text)]
    if isinstance(figure, ChartPlan):
        found += names(figure.x.low, figure.x.high, figure.y.low, figure.y.high)
        for curve in figure.curves:
            formulas = (curve.y, curve.low, curve.high, *chain(*curve.points))
            used = names(*filter(None, formulas))
            found += [name for name in used if name != figure.variable]
    return tuple(dict.fromkeys(found))


@lru_cache(maxsize=256)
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
    from examgen.documents.figures.chart import Chart, chart_picture

    chart = Chart(
        _axis(plan.x, values),
        _axis(plan.y, values),
        tuple(_curve(plan, curve, values) for curve in plan.curves),
        alt,
        title=fill_plain(plan.title, values),
        legend=fill_plain(plan.legend, values),
        width_mm=plan.width_mm,
        height_mm=plan.height_mm,
        sideways=plan.sideways and not upright,
    )
    return chart_picture(chart)


def _numbers(values: Mapping[str, object]) -> dict[str, float]:
    return {name: value.si for name, value in values.items() if isinstance(value, Quantity)}


def _on(axis: ChartAxis, expression: Expression, values: Mapping[str, object]) -> float:
    return float(f"{axis.unit.from_si(float(evaluate(expression, _numbers(values)))):.12g}")


def _axis(axis: ChartAxis, values: Mapping[str, object]) -> "Axis":
    from examgen.documents.figures.chart import Axis

    unit = f" ({unit_text(axis.unit)})" if axis.unit.text else ""
    low, high = _on(axis, axis.low, values), _on(axis, axis.high, values)
    return Axis(fill_plain(axis.label, values) + unit, low, high, axis.log)


def _curve(plan: ChartPlan, curve: ChartCurve, values: Mapping[str, object]) -> "Curve":
    from examgen.documents.figures.chart import Curve

    values = {**values, **{name: printed(number) for name, number in curve.fixed.items()}}
    if curve.y is None:
        xs = [_on(plan.x, x, values) for x, _ in curve.points]
        ys = [_on(plan.y, y, values) for _, y in curve.points]
    else:
        ends = _on(plan.x, curve.low, values), _on(plan.x, curve.high, values)
        if plan.x.log and not min(ends) > 0:
            raise ExamgenError("a logarithmic axis must start above zero.")
        across = (np.geomspace if plan.x.log else np.linspace)(*ends, _POINTS_ON_A_CURVE)
        up = evaluate(curve.y, {**_numbers(values), plan.variable: plan.x.unit.to_si(across)})
        xs, ys = across.tolist(), (plan.y.unit.from_si(up) + 0 * across).tolist()
    return Curve(tuple(xs), tuple(ys), fill_plain(curve.label, values), curve.dashed, curve.marked)
