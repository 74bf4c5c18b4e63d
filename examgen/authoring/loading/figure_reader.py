"""Reads the figures, charts and sheets that a question or an exam names."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.authoring.loading.source_files import Files, name_of
from examgen.authoring.loading.text_checks import check_figure, check_prose
from examgen.authoring.loading.validation import validate
from examgen.core.errors import ExamgenError, Faults, Place, located
from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.expression import Expression, Number, names
from examgen.maths.expressions.parser import DIGITS, parse, parse_number
from examgen.maths.expressions.value_types import REAL
from examgen.maths.units.definitions import NO_UNIT, Dimension, Unit, parse_unit
from examgen.questions.question import (
    ChartAxis,
    ChartCurve,
    ChartPlan,
    ChartReading,
    DataPlot,
    Figure,
    FigureFile,
    Prose,
    ReferenceSheet,
)
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.givens import millimetres, unit_of
from examgen.questions.reading.schema import (
    AxisSpec,
    ChartSpec,
    CurveSpec,
    FigureSpec,
    ReadingSpec,
    SheetSpec,
)
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import optional_prose, prose
from examgen.questions.reading.yaml_reader import read_yaml

_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg", ".pdf")


class FigureReader:
    def __init__(
        self, files: Files, beside: str, scope: Scope, faults: Faults, *, on_sheet: bool = False
    ) -> None:
        self.files, self.beside, self.scope, self.faults = files, beside, scope, faults
        self.on_sheet = on_sheet

    def read(self, specs: Sequence[FigureSpec]) -> tuple[Figure, ...]:
        figures: list[Figure] = []
        for spec in specs:
            word = (
                spec.file or spec.sheet or spec.alt or (spec.chart.x.label if spec.chart else None)
            )
            with self.faults.at(word.place if word else Place(self.files.shown(self.beside))):
                figures.append(self._figure(spec))
                check_figure(figures[-1], self.scope, self.faults)
        return tuple(figures)

    def _figure(self, spec: FigureSpec) -> Figure:
        match spec.file, spec.chart, spec.sheet:
            case Word() as name, None, None:
                return self._file(spec, name)
            case None, ChartSpec() as drawn, None:
                chart = self._chart(spec, drawn)
            case None, None, Word() as name:
                chart = self._chart_of_sheet(spec, name)
            case _:
                raise ExamgenError('a figure has either "file", "chart" or "sheet".')
        return replace(chart, readings=tuple(self._reading(r, chart) for r in spec.readings))

    def _file(self, spec: FigureSpec, name: Word) -> FigureFile:
        if not name.lower().endswith(_SUFFIXES):
            raise ExamgenError(f'"{name}" is not a PNG, JPEG, PDF or SVG file.')
        if spec.height:
            raise ExamgenError("a file keeps its proportions.", spec.height.place, 'Set "width".')
        if spec.readings:
            hint = 'Draw it with "chart", or mark the point in the SVG file itself.'
            raise ExamgenError('"readings" are marked on a chart, not on a file.', hint=hint)
        key = self.files.find(name, self.beside, confined=True)
        width = millimetres(spec.width) if spec.width else None
        place = Place(self.files.shown(key), 1)
        return FigureFile(str(name), self.files.read(key), optional_prose(spec.alt), width, place)

    def _chart(self, figure: FigureSpec, spec: ChartSpec) -> ChartPlan:
        _check_layout(spec)
        x, variable = self._axis(spec.x), str(spec.x.name or "x")
        no_axis = ChartAxis(Prose("", x.label.place), None, None, NO_UNIT, log=False)
        y = self._axis(spec.y) if spec.y else no_axis
        curves = [c for c in spec.curves if not _is_data(c)]
        return ChartPlan(
            variable,
            x,
            y,
            tuple(curve for c in curves for curve in self._curves(c, variable, x, y)),
            optional_prose(figure.alt),
            optional_prose(spec.title),
            optional_prose(spec.legend),
            *_size_of_chart(figure),
            spec.sideways,
            tuple(self._plot(c, x, y) for c in spec.curves if _is_data(c)),
        )

    def _chart_of_sheet(self, figure: FigureSpec, name: Word) -> ChartPlan:
        """The sheet's chart, level, and at the size of any other unless the figure sets one."""
        if self.on_sheet:
            raise ExamgenError("a sheet cannot take its chart from a sheet.", hint='Use "chart".')
        sheet = read_sheet(self.files, self.files.find(name, self.beside, confined=True))
        charts = [drawn for drawn in sheet.figures if isinstance(drawn, ChartPlan)]
        if len(charts) != 1:
            hint = "Name a sheet that has exactly one."
            raise ExamgenError(f'the sheet "{name}" has {len(charts)} charts.', hint=hint)
        width, height = _size_of_chart(figure)
        alt = optional_prose(figure.alt) or charts[0].alt
        return replace(charts[0], alt=alt, width_mm=width, height_mm=height, sideways=False)

    def _reading(self, spec: ReadingSpec, chart: ChartPlan) -> ChartReading:
        curve = None
        if spec.curve:
            formula = self._value(
                spec.curve, chart.y.unit, {chart.variable: chart.x.unit.dimension}
            )
            low, high = (
                self._value(e, chart.x.unit, {}) if e else None for e in (spec.low, spec.to)
            )
            curve = ChartCurve(formula, (), low, high, {}, None, dashed=False, marked=False)
        x, y = self._value(spec.x, chart.x.unit, {}), self._value(spec.y, chart.y.unit, {})
        return ChartReading(x, y, optional_prose(spec.label), curve)

    def _axis(self, spec: AxisSpec) -> ChartAxis:
        unit = unit_of(spec.unit)
        low, high = (self._value(end, unit, {}) if end else None for end in (spec.low, spec.to))
        return ChartAxis(prose(spec.label), low, high, unit, spec.log)

    def _value(self, word: Word, unit: Unit, own: dict[str, Dimension]) -> Expression:
        """A formula with the axis's dimension, or a bare number in the axis's unit."""
        with located(word.place):
            if re.fullmatch(rf"-?{DIGITS}", word):
                return parse_number(word, unit.text)
            expression = self.scope.numeric(parse(word, [*self.scope.every_name, *own]), own)
            inference = Inference(self.scope.dimensions | own, self.scope.constants)
            inference.equate((Number("1", unit), expression))
        return expression

    def _plot(self, spec: CurveSpec, x: ChartAxis, y: ChartAxis) -> DataPlot:
        label = optional_prose(spec.label)
        if spec.scatter:
            lists = tuple(map(self._list, spec.scatter, (x, y)))
            if len({self.scope.type_of(one) for one in lists} - {REAL}) > 1:
                message = "the lists of a scatter plot must have one length."
                raise ExamgenError(message, spec.scatter[0].place)
            return DataPlot("scatter", lists, label)
        if spec.box:
            return DataPlot("box", (self._list(spec.box, x),), label)
        assert spec.histogram is not None
        # The width of a bar is a difference, even on an axis of temperatures.
        unit = parse_unit("K" if x.unit.scale == 1 else "degR") if x.unit.offset else x.unit
        width = self._value(spec.bin, unit, {}) if spec.bin else None
        if isinstance(width, Number):
            width = Number(width.digits, unit if width.unit == x.unit else width.unit)
        return DataPlot("histogram", (self._list(spec.histogram, x),), label, width)

    def _list(self, word: Word, axis: ChartAxis) -> Expression:
        with located(word.place):
            expression = self.scope.valued(parse(word, self.scope.every_name))
            found = self.scope.type_of(expression)
            is_sound = self.scope.dimensions.keys() >= set(names(expression))
            if is_sound and (len(found.shape) != 1 or found.is_complex):
                raise ExamgenError(f'"{word}" is {found}, where a list of real numbers is needed.')
            self.scope.inference().equate((Number("1", axis.unit), expression))
        return expression

    def _curves(
        self, spec: CurveSpec, variable: str, x: ChartAxis, y: ChartAxis
    ) -> Iterator[ChartCurve]:
        if bool(spec.y) == bool(spec.points) or len({len(v) for v in spec.each.values()}) > 1:
            raise ExamgenError('a curve has "y" or "points", and lists of one length in "each".')
        for member in zip(*spec.each.values(), strict=True) if spec.each else [()]:
            fixed = {str(n): parse_number(word) for n, word in zip(spec.each, member, strict=True)}
            own = {name: number.unit.dimension for name, number in fixed.items()}
            yield ChartCurve(
                self._value(spec.y, y.unit, own | {variable: x.unit.dimension}) if spec.y else None,
                tuple(
                    (self._value(a, x.unit, own), self._value(b, y.unit, own))
                    for a, b in spec.points
                ),
                self._value(spec.low, x.unit, own) if spec.low else x.low,
                self._value(spec.to, x.unit, own) if spec.to else x.high,
                fixed,
                optional_prose(spec.label),
                spec.dashed,
                spec.marked,
            )


def _size_of_chart(figure: FigureSpec) -> tuple[float, float]:
    width = millimetres(figure.width) if figure.width else 120
    return width, millimetres(figure.height) if figure.height else 80


def _is_data(curve: CurveSpec) -> bool:
    return bool(curve.scatter or curve.histogram or curve.box)


def _check_layout(chart: ChartSpec) -> None:
    """Refuse curves and axes that do not go together."""
    for curve in chart.curves:
        ways = (curve.y, curve.points, curve.scatter, curve.histogram, curve.box)
        if (_is_data(curve) and sum(map(bool, ways)) > 1) or (curve.bin and not curve.histogram):
            hint = '"bin" goes with "histogram" only.'
            raise ExamgenError(
                "a curve has one of y, points, scatter, histogram or box.", hint=hint
            )
    boxes = [curve for curve in chart.curves if curve.box]
    if boxes and (chart.y or len(boxes) < len(chart.curves)):
        raise ExamgenError('a chart of box plots has no "y" axis, and no other curve.')
    if not boxes and not chart.y:
        raise ExamgenError('"y" is missing.', hint="Add y: … here.")
    for axis in () if any(map(_is_data, chart.curves)) else filter(None, (chart.x, chart.y)):
        if not (axis.low and axis.to):
            raise ExamgenError('this axis needs "from" and "to".', axis.label.place)


def read_sheets(
    references: Sequence[Word], files: Files, beside: str, faults: Faults
) -> tuple[ReferenceSheet, ...]:
    sheets = []
    for reference in references:
        with faults.at(reference.place):
            sheets.append(read_sheet(files, files.find(reference, beside, confined=True)))
    return tuple(sheets)


def read_sheet(files: Files, key: str) -> ReferenceSheet:
    faults, scope, file = Faults(), Scope(), files.shown(key)
    spec = validate(SheetSpec, read_yaml(files.read(key), file, faults), file, faults)
    figures = FigureReader(files, key, scope, faults, on_sheet=True).read(spec.figure)
    sheet = ReferenceSheet(name_of(key), str(spec.title), optional_prose(spec.text), figures)
    check_prose([sheet.text], scope, faults)
    faults.raise_any()
    return sheet
