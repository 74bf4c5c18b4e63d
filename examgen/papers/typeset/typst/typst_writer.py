"""Blocks as calls of the functions in templates/typst/paper.typ."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import repeat
from typing import assert_never

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Inline, Inlines, Picture
from examgen.papers.typeset import layout
from examgen.papers.typeset.field_links import link_of
from examgen.papers.typeset.math.as_typst import to_typst
from examgen.papers.typeset.measure import Column, option_margins
from examgen.papers.typeset.picture_files import stem
from examgen.papers.typeset.typst.gauges import Gauges
from examgen.papers.typeset.typst.typst_calls import (
    amount,
    array,
    call,
    hyphenated,
    joined,
    mm,
    quoted,
)
from examgen.papers.typeset.typst.typst_escape import escape_typst
from examgen.papers.typeset.writing import Writing

_STYLES = {"emphasis": "emph", "strong": "strong", "code": "typewriter"}


def _size(placed: doc.Field | doc.Inset) -> tuple[float, float]:
    return placed.width, placed.height


def _field(place: doc.Field, growth: str) -> str:
    link = link_of(place.item, place.option)
    return call(f"{place.shape}-field", f'"{link}"', mm(place.width), mm(place.height) + growth)


@dataclass
class BlockWriter(Writing):
    """Writes the blocks of a batch, and gathers the pictures that they show."""

    _names: dict[str, str] = field(default_factory=dict)
    _definitions: list[str] = field(default_factory=list)
    _is_planned: bool = False  # a piece is being written, whose page decides its room
    gauges: Gauges = field(init=False)

    def __post_init__(self) -> None:
        self._sources: dict[str, str] = {}
        self.gauges = Gauges(self._sources)

    def _named(self, source: str) -> str:
        """The name of a variable that holds `source`, defined when it is first asked for.

        Typst lays out once what comes from one place in the source, however often it shows.
        """
        if self._is_planned and "mm+growth" in source:
            return source  # it depends on the argument of the function that it stands in
        if source not in self._names:
            self._names[source] = f"c{len(self._names)}"
            self._sources[self._names[source]] = source
            self._definitions.append(f"#let {self._names[source]}={source}")
        return self._names[source]

    def _shrunk(self, source: str, column: Column, room: float) -> str:
        """The content on one line, scaled down if it is wider than `room`."""
        return call("shrunk", source, self.gauges.width(source, column), mm(room))

    def _if_within(self, source: str, column: Column, share: float) -> str:
        """An expression for whether the content takes no more than this share of a page."""
        return f"{self.gauges.height(source, column)}<={mm(share * column.page_height)}"

    def _kept(self, source: str, blocks: Blocks, column: Column, share: float) -> str:
        """The call, told to stay on one page if its blocks take no more than this share of it."""
        if not share:
            return source
        is_short = layout.is_short(column, blocks, min(1.5 * share, 0.9))
        together = "true" if is_short else self._if_within(source, column, share)
        return f"{source.removesuffix(')')},together:{together})"

    def _inlines(self, inlines: Inlines, column: Column) -> str:
        pieces = [self._inline(inline, column) for inline in inlines]
        return pieces[0] if len(pieces) == 1 else "{" + (";".join(pieces) or '""') + "}"

    def _inline(self, inline: Inline, column: Column) -> str:
        match inline:
            case doc.Text(text):
                return hyphenated(text, self._language)
            case doc.Amount(_, text) if len(text) < column.ems:
                return amount(text)
            case doc.Math(latex) | doc.Amount(latex):
                formula = self._named(f"${to_typst(latex)}$")
                if layout.may_overflow(column, inline):
                    return self._shrunk(formula, column, column.width)
                return f"box({formula})" if layout.held_whole(column, inline) else formula
            case doc.Styled("code", (doc.Text(text),)):
                return call("typewriter", escape_typst(text))
            case doc.Styled(style, content):
                return call(_STYLES[style], self._inlines(content, column))
            case doc.LineBreak():
                return "linebreak()"
            case _:
                assert_never(inline)

    def _blocks(
        self, blocks: Blocks, column: Column, *, top: bool = False, indent: str = ""
    ) -> str:
        written = (
            self._named(self._block(block, column, sticky=sticky, top=top, indent=indent))
            for block, sticky in layout.flow(blocks)
        )
        return joined(written)

    def _tight(self, blocks: Blocks, column: Column) -> str:
        """The blocks, with no space around a lone paragraph."""
        if len(blocks) == 1 and isinstance(blocks[0], doc.Paragraph):
            return self._inlines(blocks[0].content, column)
        return self._blocks(blocks, column)

    def _block(
        self, block: Block, column: Column, *, sticky: bool, top: bool, indent: str = ""
    ) -> str:
        """Write one block. `top` is false in a container, where no page can break or fill."""
        place: dict[str, str | bool] = {"sticky": sticky, "indent": indent}
        match block:
            case doc.Paragraph(content):
                return call("para", self._inlines(content, column), **place)
            case doc.Heading(content):
                return call("subheading", self._inlines(content, column), **place)
            case doc.Aside(label, content):
                return call("aside", quoted(label), self._inlines(content, column), **place)
            case doc.Bullets(items, numbered):
                inside = column.less(layout.LIST_INDENT_EM)
                written = (self._tight(item, inside) for item in items)
                return call("bullets", array(written), numbered=numbered, **place)
            case doc.Equation():
                return self._equation(block, column, place)
            case doc.Table():
                return self._table(block, column, place)
            case Picture():
                return call("figures", self._picture(block, column.fitted(block)), **place)
            case doc.Panel(title, blocks):
                body = self._blocks(blocks, column.less(2 * layout.PANEL_PADDING_EM))
                return self._kept(call("panel", quoted(title), body, **place), blocks, column, 0.35)
            case doc.Options():
                return self._options(block, column, place)
            case doc.WorkRoom():
                return self._room(block, column, top=top, indent=indent)
            case doc.Form():
                return self._form(block, column)
            case doc.ProblemBlock():
                return self._problem(block, column, top=top)
            case doc.PageBreak():
                return "pagebreak(weak:true)" if top else "[]"
            case _:
                assert_never(block)

    def _room(self, room: doc.WorkRoom, column: Column, *, top: bool, indent: str) -> str:
        boxes = array(self._answer_box(box, column) for box in room.boxes)
        height = 0 if self._is_planned else layout.room_height(column, room)
        weight = room.height_mm if top and not layout.is_framed(room) else 0
        return call("work-room", mm(height), f"{weight:g}", boxes, indent=indent)

    def _equation(
        self, equation: doc.Equation, column: Column, place: dict[str, str | bool]
    ) -> str:
        written = []
        for run in layout.steps(column, equation):
            rows = self._rows(run)
            number = "" if run.number is None else f'"({run.number})"'
            if run.may_overflow:
                rows = (self._shrunk(row, column, run.room * column.em) for row in rows)
            named = array(map(self._named, rows))
            written.append(call("steps", named, number=number, **place))
        return joined(written)

    def _rows(self, run: layout.Steps) -> Iterator[str]:
        lefts = [self._shown(left) for left, _ in run.rows]
        # The empty string is an operand, which gives a relation at the start its space.
        rights = [self._shown(right, after='""') for _, right in run.rows]
        if any(left for left, _ in run.rows[1:]):
            width = f"{run.left_width:.2f}em"
            lefts = [call("flush-right", left, width) for left in lefts]
        elif run.rows[0][0]:
            lefts[1:] = [call("hide", lefts[0])] * len(lefts[1:])
        elif run.left_width:
            lefts = [f"h({run.left_width:.2f}em)"] * len(lefts)
        return (f"{left}+{right}" for left, right in zip(lefts, rights, strict=True))

    def _shown(self, latex: str, after: str = "") -> str:
        return self._named(f"shown(${after}{to_typst(latex)}$.body)") if latex else "[]"

    def _table(
        self, table: doc.Table, column: Column, place: dict[str, str | bool], *, grows: bool = False
    ) -> str:
        grid = layout.grid(column, table)
        cells = [grid.cell(column, index) for index in range(len(grid.widths))]
        rows = (array(map(self._tight, row, cells)) for row in grid.rows)
        tall = [
            str(index)
            for index, row in enumerate(grid.rows)
            if not all(map(layout.is_short, cells, row, repeat(0.5)))
        ]
        source = call(
            "ruled-table",
            array(map(mm, grid.widths)),
            array(map(self._inlines, grid.header, cells)),
            array(rows),
            tall=array(tall),
            size=f"{grid.scale:.3f}em",
            least=not grows and mm(table.row_height_mm),
            growth=grows and "0mm+growth",
            boxed=table.grid,
            centered=grid.centered,
            **place,
        )
        if grows or table.opens_page:
            return source
        return self._kept(source, (table,), column, grid.keep_within)

    def _picture(self, picture: Picture, size: tuple[float, float]) -> str:
        self.pictures.append(picture)
        width, height = map(mm, size)
        look = {"width": width, "height": height, "fit": '"contain"'}
        page = f'sheet-pages.at("{stem(picture)}")'
        return self._named(call("image", '"sheet.pdf"', page=page, **look))

    def _options(self, options: doc.Options, column: Column, place: dict[str, str | bool]) -> str:
        count = column.options_per_row(options)
        inside = column.within(column.width / count).less(option_margins(options))
        written = (self._option(options, index, inside) for index in range(len(options.options)))
        source = call("options", str(count), array(written), **place)
        return self._kept(source, (options,), column, 0.5)

    def _option(self, options: doc.Options, index: int, column: Column) -> str:
        letter = layout.option_letter(index)
        body = self._inlines(options.options[index], column)
        if picture := options.picture(index):
            drawn = self._picture(picture, column.fitted_option(picture))
            body = call("picture-under", body, drawn) if options.options[index] else drawn
        if options.bubbles_for:
            link = link_of(options.bubbles_for, letter)
            return call("bubble-option", f'"{link}"', f'"{letter}"', body, large=column.zoom > 1)
        return call("option", f'"{letter}"', body, chosen=index in options.chosen)

    def _form(self, form: doc.Form, column: Column) -> str:
        growth = "+growth" if form.grows and self._is_planned else ""
        placed: list[tuple[doc.Inset | doc.Field | doc.Label, str]] = [
            *((inset, self._picture(inset.picture, _size(inset))) for inset in form.insets),
            *((place, _field(place, growth)) for place in form.fields),
            *((label, self._label(label, column)) for label in form.labels),
        ]
        items = (call("at", mm(where.x), mm(where.y), body) for where, body in placed)
        return self._named(call("form", mm(form.width), mm(form.height) + growth, joined(items)))

    def _label(self, label: doc.Label, column: Column) -> str:
        content = self._inlines(label.content, column)
        if label.style in ("left", "right"):
            content = self._shrunk(content, column, label.width)
        return self._named(call(f"{label.style}-label", mm(label.width), content))

    def _answer_box(self, box: doc.AnswerBox | doc.Form, column: Column) -> str:
        if isinstance(box, doc.Form):
            return self._form(box, column)
        symbol, unit = self._inlines(box.symbol, column), self._inlines(box.unit, column)
        extra = mm(box.extra_mm) if box.extra_mm else ""
        width = f"{layout.answer_box_ems(column, box)}em"
        return call("answer-box", quoted(box.item), symbol, unit, width, extra=extra)

    def _problem(self, problem: doc.ProblemBlock, column: Column, *, top: bool) -> str:
        """A problem that flows from page to page, as in a solution."""
        with self._within(problem):
            opening = layout.opening(column, problem)
            start = self._opening(opening, column, sticky=opening.is_short and bool(problem.parts))
            start = self._kept(start, () if opening.is_short else (problem,), column, 0.8)
            return joined((start, *(self._part(part, column, top=top) for part in problem.parts)))

    def _opening(self, opening: layout.Opening, column: Column, **options: str | bool) -> str:
        figures = list(map(self._picture, opening.figures, opening.sizes))
        rows = layout.figure_rows(column, opening.sizes) if not opening.beside else []
        below = [self._named(call("figures", *(figures[index] for index in row))) for row in rows]
        if not opening.has_text:
            return joined(below)
        statement = self._blocks(opening.statement, opening.text_column(column))
        body = (
            call("beside", statement, *figures) if opening.beside else joined((statement, *below))
        )
        label, title, points = opening.heading
        heading = quoted(label), self._inlines(title, column), quoted(points)
        return call("problem", *heading, body, **options)

    def _part(self, part: doc.PartBlock, column: Column, *, top: bool) -> str:
        inside = column.less(layout.PART_INDENT_EM) if part.label else column
        indent = f"{layout.PART_INDENT_EM}em" if part.label else ""
        ask = call(
            "ask",
            quoted(part.label),
            quoted(part.points),
            self._tight(part.ask, inside.less(layout.POINTS_EM) if part.points else inside),
            sticky=bool(part.body),
        )
        ask = ask if self._is_planned else self._kept(ask, part.ask, column, 0.5)
        return joined((self._named(ask), self._blocks(part.body, inside, top=top, indent=indent)))
