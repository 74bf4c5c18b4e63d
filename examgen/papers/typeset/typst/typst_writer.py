"""A document as calls of the functions in templates/typst/paper.typ."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import repeat
from typing import assert_never
from unicodedata import normalize

from examgen.core.errors import located
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inline, Inlines, Picture
from examgen.papers.typeset import layout
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.characters import printable
from examgen.papers.typeset.field_links import link_of
from examgen.papers.typeset.hyphenation import around_long_words
from examgen.papers.typeset.math.as_typst import to_typst
from examgen.papers.typeset.measure import Column, option_margins
from examgen.papers.typeset.pagination import Piece, Section, sections
from examgen.papers.typeset.picture_files import stem
from examgen.papers.typeset.typst.gauges import Gauges
from examgen.papers.typeset.typst.typst_escape import escape_typst

SPARE_SIDE = 50_000  # is added to a document's first page number, to mark such a side

_STYLES = {"emphasis": "emph", "strong": "strong", "code": "typewriter"}
_GROWTH_USED = re.compile(r"mm\+growth")
_RAISED = re.compile("([⁰¹²³⁴-⁹⁻]+)")
_IN_AN_AMOUNT = str.maketrans({"/": "/\u2060", " ": "\u202f", "·": "⋅"})
_UNIT_GAP = re.compile("(?<!×)\u00a0(?!×)")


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
def _hyphenated(text: str, language: str) -> str:
    """As `_words`, with leave to hyphenate the long ones."""
    pieces = list(map(_words, around_long_words(printable(text))))
    code = escape_typst(re.split("[-_]", language)[0])
    pieces[1::2] = [_call("long-word", code, word) for word in pieces[1::2]]
    return pieces[0] if len(pieces) == 1 else _joined(pieces)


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


def _field(place: doc.Field, growth: str) -> str:
    link = link_of(place.item, place.option)
    return _call(f"{place.shape}-field", f'"{link}"', _mm(place.width), _mm(place.height) + growth)


def _rooms(piece: Piece) -> list[doc.WorkRoom]:
    if isinstance(piece.content, layout.Opening):
        return []
    blocks = piece.content.body if isinstance(piece.content, doc.PartBlock) else piece.content
    if piece.role == "table" and isinstance(blocks[0], doc.Table):
        return [doc.WorkRoom(layout.room_for_rows(blocks[0]))]
    return [block for block in blocks if isinstance(block, doc.WorkRoom)]


def _paper_size(document: Document) -> str:
    return '"a4"' if document.paper == "a4" else '"us-letter"'


def _title(section: Section, document: Document) -> str:
    return _call(
        "cover-block" if section.title == "cover" else "title-block",
        *map(_words, (document.title, document.label, document.course)),
        _call("version-box", escape_typst(document.code), _words(document.words.version_label)),
        _array(map(_words, document.institution)),
        _pairs(document.details),
        _pairs(document.name_lines),
        "true" if document.compact else "false",
    )


def margins(document: Document, page: int, pages: int) -> str:
    """The source of a page that holds only its running head and its number."""
    return _call(
        "#margins",
        _paper_size(document),
        _words(document.words.page_line.format(page=page, pages=pages)),
        first=page == 1,
        compact=document.compact,
        large=document.large_print,
        scannable=document.scannable,
        running=_words(layout.running_title(document)) if page > 1 else "",
        names=_pairs(document.name_lines[:1]) if page > 1 else "",
    )


@dataclass
class Writer:
    """Writes the documents of a batch, and gathers the pictures that they show."""

    pictures: list[Picture] = field(default_factory=list)
    _names: dict[str, str] = field(default_factory=dict)
    _definitions: list[str] = field(default_factory=list)
    _recaps: dict[tuple[doc.Recap, Column, bool], str] = field(default_factory=dict)
    _language: str = "en"  # of the words that are being written
    _is_planned: bool = False  # a piece is being written, whose page decides its room
    gauges: Gauges = field(init=False)

    def __post_init__(self) -> None:
        self._sources: dict[str, str] = {}
        self.gauges = Gauges(self._sources)

    def document(self, document: Document, first_page: int) -> list[Passage]:
        """The document as passages of markup. Each defines the names that it is first to use."""
        self._language = document.language
        passages: list[Passage] = []
        content = []
        page = 1  # at which a section starts, if none before it has run over its one page
        for section in sections(document):
            content.append(self._section(section, document, page % 2 == 1, passages))
            if section.spare_side:
                number = str(first_page + SPARE_SIDE)
                content.append(_call("spare-side", number, _words(section.spare_side)))
            content.append("pagebreak(weak:true)")
            page = 1 if section.spare_side else page + 1
        paper = _call(
            "#paper",
            str(first_page),
            _paper_size(document),
            _joined(content[:-1]),
            compact=document.compact,
            large=document.large_print,
            scannable=document.scannable,
            code=escape_typst(document.code),
            around_code=_array(map(_words, document.words.around_code)),
        )
        return [*passages, self._passage(document), Passage.of(paper, document)]

    def _section(
        self, section: Section, document: Document, odd: bool, passages: list[Passage]
    ) -> str:
        """The section's content. What it defines is added to `passages`."""
        column = Column.of(document)
        front = [] if section.title == "none" else [_title(section, document)]
        for block, sticky in layout.flow(section.blocks):
            front.append(self._named(self._block(block, column, sticky=sticky, top=True)))
            passages.append(self._passage(document, block))
        if not section.pieces:
            return _joined(front)
        pieces = []
        if front:
            body = self._named(_joined(front))
            pieces.append(_call("piece", '"front"', body, self.gauges.height(body, column)))
        for piece in section.pieces:
            with self._within(piece.problem):
                pieces.append(self._named(self._piece(piece, column)))
            passages.append(self._passage(document, piece.problem))
        return _call(
            "planned",
            f"{column.em:.4f}mm",
            _mm(column.page_height),
            _array(pieces),
            odd=odd,
            compact=document.compact,
            fills_leaf=section.fills_its_leaf,
        )

    @contextmanager
    def _within(self, problem: doc.ProblemBlock | None) -> Iterator[None]:
        """Write in the problem's language, and blame its file for any fault."""
        around = self._language
        self._language = problem.language if problem else around
        with located(problem.place if problem else None):
            yield
        self._language = around

    def _piece(self, piece: Piece, column: Column) -> str:
        self._is_planned = True
        match piece.content:
            case layout.Opening():
                body = self._opening(piece.content, column)
            case doc.PartBlock():
                body = self._part(piece.content, column, top=True)
            case (doc.Table() as table,) if piece.role == "table":
                body = self._table(table, column, {}, grows=True)
            case _:
                body = self._blocks(piece.content, column, top=True)
        self._is_planned = False
        rooms = _rooms(piece)
        grows = piece.role == "table" or any(map(layout.is_framed, rooms))
        body = self._named(f"growth=>{body}" if grows else body)
        heads = [self._recap(piece.recap, column, overleaf) for overleaf in (True, False)]
        return _call(
            "piece",
            f'"{piece.role}"',
            body,
            self.gauges.height(f"({body})(0mm)" if grows else body, column),
            soft=_mm(sum(room.height_mm for room in rooms if not room.firm)),
            firm=_mm(sum(room.height_mm for room in rooms if room.firm)),
            recaps=_array(heads),
        )

    def _recap(self, recap: doc.Recap | None, column: Column, overleaf: bool) -> str:
        """The recap and its height. A problem's parts mostly share one."""
        if recap is None:
            return "(none,0pt)"
        if (recap, column, overleaf) not in self._recaps:
            opening = layout.recap_opening(column, recap, overleaf=overleaf)
            body = self._named(self._opening(opening, column, in_small_type=True))
            self._recaps[recap, column, overleaf] = _array((body, self.gauges.height(body, column)))
        return self._recaps[recap, column, overleaf]

    def _named(self, source: str) -> str:
        """The name of a variable that holds `source`, defined when it is first asked for.

        Typst lays out once what comes from one place in the source, however often it shows.
        """
        if self._is_planned and _GROWTH_USED.search(source):
            return source  # it depends on the argument of the function that it stands in
        if source not in self._names:
            self._names[source] = f"c{len(self._names)}"
            self._sources[self._names[source]] = source
            self._definitions.append(f"#let {self._names[source]}={source}")
        return self._names[source]

    def _passage(self, document: Document, block: Block | None = None) -> Passage:
        """The definitions that have been made since the last call."""
        passage = Passage.of("\n".join(self._definitions), document, block)
        self._definitions.clear()
        self.gauges.blame(passage)
        return passage

    def _shrunk(self, source: str, column: Column, room: float) -> str:
        """The content on one line, scaled down if it is wider than `room`."""
        return _call("shrunk", source, self.gauges.width(source, column), _mm(room))

    def _if_within(self, source: str, column: Column, share: float) -> str:
        """An expression for whether the content takes no more than this share of a page."""
        return f"{self.gauges.height(source, column)}<={_mm(share * column.page_height)}"

    def _kept(self, call: str, blocks: Blocks, column: Column, share: float) -> str:
        """The call, told to stay on one page if its blocks take no more than this share of it."""
        if not share:
            return call
        is_short = layout.is_short(column, blocks, min(1.5 * share, 0.9))
        return (
            f"{call[:-1]},together:{'true' if is_short else self._if_within(call, column, share)})"
        )

    def _inlines(self, inlines: Inlines, column: Column) -> str:
        pieces = [self._inline(inline, column) for inline in inlines]
        return pieces[0] if len(pieces) == 1 else "{" + (";".join(pieces) or '""') + "}"

    def _inline(self, inline: Inline, column: Column) -> str:
        match inline:
            case doc.Text(text):
                return _hyphenated(text, self._language)
            case doc.Amount(_, text) if len(text) < column.ems:
                return _amount(text)
            case doc.Math(latex) | doc.Amount(latex):
                formula = self._named(f"${to_typst(latex)}$")
                if layout.may_overflow(column, inline):
                    return self._shrunk(formula, column, column.width)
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
                return self._kept(
                    _call("panel", _words(title), body, **place), blocks, column, 0.35
                )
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
        boxes = _array(self._answer_box(box, column) for box in room.boxes)
        height = 0 if self._is_planned else layout.room_height(column, room)
        weight = room.height_mm if top and not layout.is_framed(room) else 0
        return _call("work-room", _mm(height), f"{weight:g}", boxes, indent=indent)

    def _equation(
        self, equation: doc.Equation, column: Column, place: dict[str, str | bool]
    ) -> str:
        written = []
        for run in layout.steps(column, equation):
            rows = self._rows(run)
            number = "" if run.number is None else f'"({run.number})"'
            if run.may_overflow:
                rows = (self._shrunk(row, column, run.room * column.em) for row in rows)
            array = _array(map(self._named, rows))
            written.append(_call("steps", array, number=number, **place))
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

    def _table(
        self, table: doc.Table, column: Column, place: dict[str, str | bool], *, grows: bool = False
    ) -> str:
        grid = layout.grid(column, table)
        cells = [grid.cell(column, index) for index in range(len(grid.widths))]
        rows = (_array(map(self._tight, row, cells)) for row in grid.rows)
        tall = [
            str(index)
            for index, row in enumerate(grid.rows)
            if not all(map(layout.is_short, cells, row, repeat(0.5)))
        ]
        call = _call(
            "ruled-table",
            _array(map(_mm, grid.widths)),
            _array(map(self._inlines, grid.header, cells)),
            _array(rows),
            tall=_array(tall),
            size=f"{grid.scale:.3f}em",
            least=not grows and _mm(table.row_height_mm),
            growth=grows and "0mm+growth",
            boxed=table.grid,
            centered=grid.centered,
            **place,
        )
        if grows or table.opens_page:
            return call
        return self._kept(call, (table,), column, grid.keep_within)

    def _picture(self, picture: Picture, size: tuple[float, float]) -> str:
        self.pictures.append(picture)
        width, height = map(_mm, size)
        look = {"width": width, "height": height, "fit": '"contain"'}
        page = f'sheet-pages.at("{stem(picture)}")'
        return self._named(_call("image", '"sheet.pdf"', page=page, **look))

    def _options(self, options: doc.Options, column: Column, place: dict[str, str | bool]) -> str:
        count = column.options_per_row(options)
        inside = column.within(column.width / count).less(option_margins(options))
        written = (self._option(options, index, inside) for index in range(len(options.options)))
        call = _call("options", str(count), _array(written), **place)
        return self._kept(call, (options,), column, 0.5)

    def _option(self, options: doc.Options, index: int, column: Column) -> str:
        letter = layout.option_letter(index)
        body = self._inlines(options.options[index], column)
        if picture := options.picture(index):
            drawn = self._picture(picture, column.fitted_option(picture))
            body = _call("picture-under", body, drawn) if options.options[index] else drawn
        if options.bubbles_for:
            link = link_of(options.bubbles_for, letter)
            return _call("bubble-option", f'"{link}"', f'"{letter}"', body, large=column.zoom > 1)
        return _call("option", f'"{letter}"', body, chosen=index in options.chosen)

    def _form(self, form: doc.Form, column: Column) -> str:
        growth = "+growth" if form.grows and self._is_planned else ""
        placed: list[tuple[doc.Inset | doc.Field | doc.Label, str]] = [
            *((inset, self._picture(inset.picture, _size(inset))) for inset in form.insets),
            *((place, _field(place, growth)) for place in form.fields),
            *((label, self._label(label, column)) for label in form.labels),
        ]
        items = (_call("at", _mm(where.x), _mm(where.y), body) for where, body in placed)
        return self._named(
            _call("form", _mm(form.width), _mm(form.height) + growth, _joined(items))
        )

    def _label(self, label: doc.Label, column: Column) -> str:
        content = self._inlines(label.content, column)
        if label.style in ("left", "right"):
            content = self._shrunk(content, column, label.width)
        return self._named(_call(f"{label.style}-label", _mm(label.width), content))

    def _answer_box(self, box: doc.AnswerBox | doc.Form, column: Column) -> str:
        if isinstance(box, doc.Form):
            return self._form(box, column)
        symbol, unit = self._inlines(box.symbol, column), self._inlines(box.unit, column)
        extra = _mm(box.extra_mm) if box.extra_mm else ""
        width = f"{layout.answer_box_ems(column, box)}em"
        return _call("answer-box", _words(box.item), symbol, unit, width, extra=extra)

    def _problem(self, problem: doc.ProblemBlock, column: Column, *, top: bool) -> str:
        """A problem that flows from page to page, as in a solution."""
        with self._within(problem):
            opening = layout.opening(column, problem)
            start = self._opening(opening, column, sticky=opening.is_short and bool(problem.parts))
            start = self._kept(start, () if opening.is_short else (problem,), column, 0.8)
            return _joined((start, *(self._part(part, column, top=top) for part in problem.parts)))

    def _opening(self, opening: layout.Opening, column: Column, **options: str | bool) -> str:
        figures = list(map(self._picture, opening.figures, opening.sizes))
        rows = layout.figure_rows(column, opening.sizes) if not opening.beside else []
        below = [self._named(_call("figures", *(figures[index] for index in row))) for row in rows]
        if not opening.has_text:
            return _joined(below)
        statement = self._blocks(opening.statement, opening.text_column(column))
        body = (
            _call("beside", statement, *figures) if opening.beside else _joined((statement, *below))
        )
        label, title, points = opening.heading
        heading = _words(label), self._inlines(title, column), _words(points)
        return _call("problem", *heading, body, **options)

    def _part(self, part: doc.PartBlock, column: Column, *, top: bool) -> str:
        inside = column.less(layout.PART_INDENT_EM) if part.label else column
        indent = f"{layout.PART_INDENT_EM}em" if part.label else ""
        ask = _call(
            "ask",
            _words(part.label),
            _words(part.points),
            self._tight(part.ask, inside.less(layout.POINTS_EM) if part.points else inside),
            sticky=bool(part.body),
        )
        ask = ask if self._is_planned else self._kept(ask, part.ask, column, 0.5)
        return _joined((self._named(ask), self._blocks(part.body, inside, top=top, indent=indent)))
