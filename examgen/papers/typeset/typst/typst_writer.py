"""A document as calls of the functions in templates/typst/paper.typ."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import assert_never
from unicodedata import normalize

from examgen.core.errors import located
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inline, Inlines, Picture
from examgen.papers.typeset import layout
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.field_links import link_of
from examgen.papers.typeset.math.as_typst import to_typst
from examgen.papers.typeset.measure import Column, option_margins
from examgen.papers.typeset.pagination import content_of
from examgen.papers.typeset.picture_files import stem
from examgen.papers.typeset.typst.typst_escape import escape_typst

_STYLES = {"emphasis": "emph", "strong": "strong", "code": "typewriter"}
_RAISED = re.compile("([⁰¹²³⁴-⁹⁻]+)")
_IN_AN_AMOUNT = str.maketrans({"/": "/\u2060", " ": "\u202f", "·": "⋅"})
_UNIT_GAP = re.compile("(?<!×)\u00a0(?!×)")


def file_name(picture: Picture) -> str:
    return f"{stem(picture)}.{picture.format}"


def _call(function: str, *arguments: str, **options: str | bool) -> str:
    """A call of a Typst function. Options that are false or empty are left to its defaults."""
    named = (
        f"{name.replace('_', '-')}:{'true' if value is True else value}"
        for name, value in options.items()
        if value
    )
    return f"{function}({','.join((*arguments, *named))})"


def _array(items: Iterable[str]) -> str:
    return "(" + "".join(item + "," for item in items) + ")"


def _joined(items: Iterable[str]) -> str:
    return "{" + (";".join(items) or "[]") + "}"


def _words(text: str) -> str:
    return escape_typst(text.replace("'", "’"))


@lru_cache(maxsize=4096)
def _amount(text: str) -> str:
    """An amount set as text, which looks the same as math and is quicker for Typst."""
    pieces = _RAISED.split(_UNIT_GAP.sub("\u202f", text))
    pieces[::2] = [_words(piece).translate(_IN_AN_AMOUNT) for piece in pieces[::2]]
    pieces[1::2] = [_call("raised", _words(normalize("NFKC", power))) for power in pieces[1::2]]
    return _joined(pieces)


def _pairs(pairs: Iterable[tuple[str, str]]) -> str:
    return _array(_array(map(_words, pair)) for pair in pairs)


def _mm(length: float) -> str:
    return f"{length:.2f}mm"


def _size(placed: doc.Field | doc.Inset) -> tuple[float, float]:
    return placed.width, placed.height


def _field(place: doc.Field) -> str:
    link = link_of(place.item, place.option)
    return _call(f"{place.shape}-field", f'"{link}"', *map(_mm, _size(place)))


def _paper_size(document: Document) -> str:
    return '"a4"' if document.paper == "a4" else '"us-letter"'


def margins(document: Document, page: int, pages: int) -> str:
    """The source of a page that holds only its running head and its number."""
    return _call(
        "#margins",
        _paper_size(document),
        _words(document.words.page_line.format(page=page, pages=pages)),
        first=page == 1,
        compact=document.compact,
        scannable=document.scannable,
        running=_words(layout.running_title(document)) if page > 1 else "",
        names=_pairs(document.name_lines[:1]) if page > 1 else "",
    )


@dataclass
class Writer:
    """Writes the documents of a batch, and gathers the pictures that they show."""

    pictures: dict[str, Picture] = field(default_factory=dict)
    _names: dict[str, str] = field(default_factory=dict)
    _definitions: list[str] = field(default_factory=list)

    def document(self, document: Document, first_page: int) -> list[Passage]:
        """The document as passages of markup. Each defines the names that it is first to use."""
        column = Column.of(document)
        cover = self._blocks(document.cover, column, top=True) if document.cover else ""
        sheet = document.answer_sheet
        answer_sheet = self._blocks(sheet, column, top=True) if sheet else ""
        passages = [Passage.of(self._defined(), document)]
        content = []
        for block, sticky in layout.flow(content_of(document)):
            content.append(self._named(self._block(block, column, sticky=sticky, top=True)))
            passages.append(Passage.of(self._defined(), document, block))
        paper = _call(
            "#paper",
            str(first_page),
            _paper_size(document),
            _joined(content),
            compact=document.compact,
            title=_words(document.title),
            label=_words(document.label),
            course=_words(document.course),
            code=escape_typst(document.code),
            version_label=_words(document.words.version_label),
            around_code=_array(map(_words, document.words.around_code)),
            institution=_array(map(_words, document.institution)),
            details=_pairs(document.details),
            names=_pairs(document.name_lines),
            cover=cover,
            scannable=document.scannable,
            answer_sheet=answer_sheet,
        )
        return [*passages, Passage.of(paper, document)]

    def _named(self, source: str) -> str:
        """The name of a variable that holds `source`, defined when it is first asked for.

        Typst lays out once what comes from one place in the source, however often it shows.
        """
        if source not in self._names:
            self._names[source] = f"c{len(self._names)}"
            self._definitions.append(f"#let {self._names[source]}={source}")
        return self._names[source]

    def _defined(self) -> str:
        """The definitions that have been made since the last call."""
        source = "\n".join(self._definitions)
        self._definitions.clear()
        return source

    def _inlines(self, inlines: Inlines, column: Column) -> str:
        pieces = [self._inline(inline, column) for inline in inlines]
        return pieces[0] if len(pieces) == 1 else "{" + (";".join(pieces) or '""') + "}"

    def _inline(self, inline: Inline, column: Column) -> str:
        match inline:
            case doc.Text(text):
                return _words(text)
            case doc.Amount(_, text) if len(text) < column.ems:
                return _amount(text)
            case doc.Math(latex) | doc.Amount(latex):
                formula = self._named(f"${to_typst(latex)}$")
                if layout.may_overflow(column, inline):
                    return _call("shrunk", formula, _mm(column.width))
                return f"box({formula})" if layout.held_whole(column, inline) else formula
            case doc.Styled("code", (doc.Text(text),)):
                return _call("typewriter", escape_typst(text))
            case doc.Styled(style, content):
                return _call(_STYLES[style], self._inlines(content, column))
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
        return _joined(written)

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
                return _call("para", self._inlines(content, column), **place)
            case doc.Heading(content):
                return _call("subheading", self._inlines(content, column), **place)
            case doc.Aside(label, content):
                return _call("aside", _words(label), self._inlines(content, column), **place)
            case doc.Bullets(items, numbered):
                inside = column.less(layout.LIST_INDENT_EM)
                written = (self._tight(item, inside) for item in items)
                return _call("bullets", _array(written), numbered=numbered, **place)
            case doc.Equation():
                return self._equation(block, column, place)
            case doc.Table():
                return self._table(block, column, place)
            case Picture():
                return _call("figures", self._picture(block, column.fitted(block)), **place)
            case doc.Panel(title, blocks):
                body = self._blocks(blocks, column.less(2 * layout.PANEL_PADDING_EM))
                together = layout.fits_a_page(column, blocks, 0.35)
                return _call("panel", _words(title), body, together=together, **place)
            case doc.Options():
                return self._options(block, column, place)
            case doc.WorkRoom(_, boxes):
                height = _mm(layout.room_height(column, block))
                written = (self._answer_box(box, column) for box in boxes)
                return _call("work-room", height, _array(written), grows=top, indent=indent)
            case doc.Form():
                return self._form(block, column)
            case doc.ProblemBlock():
                with located(block.place):
                    return self._problem(block, column, top=top)
            case doc.PageBreak():
                return "pagebreak(weak:true)" if top else "[]"
            case _:
                assert_never(block)

    def _equation(
        self, equation: doc.Equation, column: Column, place: dict[str, str | bool]
    ) -> str:
        written = []
        for run in layout.steps(column, equation):
            rows = self._rows(run)
            number = "" if run.number is None else f'"({run.number})"'
            room = _mm(column.width) if run.may_overflow else ""
            array = _array(map(self._named, rows))
            written.append(_call("steps", array, number=number, room=room, **place))
        return _joined(written)

    def _rows(self, run: layout.Steps) -> Iterator[str]:
        lefts = [self._shown(left) for left, _ in run.rows]
        # The empty string is an operand, which gives a relation at the start its space.
        rights = [self._shown(right, after='""') for _, right in run.rows]
        if any(left for left, _ in run.rows[1:]):
            width = f"{run.left_width:.2f}em"
            lefts = [_call("flush-right", left, width) for left in lefts]
        elif run.rows[0][0]:
            lefts[1:] = [_call("hide", lefts[0])] * len(lefts[1:])
        elif run.left_width:
            lefts = [f"h({run.left_width:.2f}em)"] * len(lefts)
        return (f"{left}+{right}" for left, right in zip(lefts, rights, strict=True))

    def _shown(self, latex: str, after: str = "") -> str:
        return self._named(f"shown(${after}{to_typst(latex)}$.body)") if latex else "[]"

    def _table(self, table: doc.Table, column: Column, place: dict[str, str | bool]) -> str:
        grid = layout.grid(column, table)
        cells = [grid.cell(column, index) for index in range(len(grid.widths))]
        rows = (_array(map(self._tight, row, cells)) for row in grid.rows)
        tall = [
            str(index)
            for index, row in enumerate(grid.rows)
            if not grid.together and column.row_height(table, row) > 0.4 * column.page_height
        ]
        return _call(
            "ruled-table",
            _array(map(_mm, grid.widths)),
            _array(map(self._inlines, grid.header, cells)),
            _array(rows),
            tall=_array(tall),
            size=f"{grid.scale:.3f}em",
            least=_mm(table.row_height_mm),
            boxed=table.grid,
            centered=grid.centered,
            together=grid.together,
            **place,
        )

    def _picture(self, picture: Picture, size: tuple[float, float]) -> str:
        name = file_name(picture)
        self.pictures[name] = picture
        width, height = map(_mm, size)
        return self._named(_call("image", f'"{name}"', width=width, height=height, fit='"contain"'))

    def _options(self, options: doc.Options, column: Column, place: dict[str, str | bool]) -> str:
        count = column.options_per_row(options)
        inside = column.within(column.width / count).less(option_margins(options))
        written = (self._option(options, index, inside) for index in range(len(options.options)))
        together = layout.fits_a_page(column, (options,), 0.5)
        return _call("options", str(count), _array(written), together=together, **place)

    def _option(self, options: doc.Options, index: int, column: Column) -> str:
        letter = layout.option_letter(index)
        body = self._inlines(options.options[index], column)
        if picture := options.picture(index):
            drawn = self._picture(picture, column.fitted_option(picture))
            body = _call("picture-under", body, drawn) if options.options[index] else drawn
        if options.bubbles_for:
            link = link_of(options.bubbles_for, letter)
            return _call("bubble-option", f'"{link}"', f'"{letter}"', body)
        return _call("option", f'"{letter}"', body, chosen=index in options.chosen)

    def _form(self, form: doc.Form, column: Column) -> str:
        placed: list[tuple[doc.Inset | doc.Field | doc.Label, str]] = [
            *((inset, self._picture(inset.picture, _size(inset))) for inset in form.insets),
            *((place, _field(place)) for place in form.fields),
            *((label, self._label(label, column)) for label in form.labels),
        ]
        items = (_call("at", _mm(where.x), _mm(where.y), body) for where, body in placed)
        return self._named(_call("form", _mm(form.width), _mm(form.height), _joined(items)))

    def _label(self, label: doc.Label, column: Column) -> str:
        content = self._inlines(label.content, column)
        return self._named(_call(f"{label.style}-label", _mm(label.width), content))

    def _answer_box(self, box: doc.AnswerBox | doc.Form, column: Column) -> str:
        if isinstance(box, doc.Form):
            return self._form(box, column)
        symbol, unit = self._inlines(box.symbol, column), self._inlines(box.unit, column)
        extra = _mm(box.extra_mm) if box.extra_mm else ""
        return _call("answer-box", _words(box.item), symbol, unit, wide=box.wide, extra=extra)

    def _problem(self, problem: doc.ProblemBlock, column: Column, *, top: bool) -> str:
        plan = layout.opening(column, problem)
        figures = list(map(self._picture, problem.figures, plan.sizes))
        if plan.beside:
            narrow = column.within(column.width - plan.sizes[0][0] - layout.FIGURE_GUTTER_MM)
            body = _call("beside", self._blocks(problem.statement, narrow), figures[0])
        else:
            rows = (
                _call("figures", *(figures[index] for index in row))
                for row in layout.figure_rows(column, plan.sizes)
            )
            body = _joined((self._blocks(problem.statement, column), *map(self._named, rows)))
        heading = (
            _words(problem.label),
            self._inlines(problem.title, column),
            _words(problem.points),
        )
        opening = _call("problem", *heading, body, together=plan.together, sticky=plan.sticks)
        return _joined((opening, *(self._part(part, column, top=top) for part in problem.parts)))

    def _part(self, part: doc.PartBlock, column: Column, *, top: bool) -> str:
        inside = column.less(layout.PART_INDENT_EM) if part.label else column
        indent = f"{layout.PART_INDENT_EM}em" if part.label else ""
        ask = _call(
            "ask",
            _words(part.label),
            _words(part.points),
            self._tight(part.ask, inside.less(layout.POINTS_EM) if part.points else inside),
            together=layout.fits_a_page(inside, part.ask, 0.5),
            sticky=bool(part.body),
        )
        body = layout.with_rooms_fitted(inside, part)
        return _joined((self._named(ask), self._blocks(body, inside, top=top, indent=indent)))
