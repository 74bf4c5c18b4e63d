"""A document as LaTeX, made with PyLaTeX from the commands of templates/latex/examgen.sty."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from typing import assert_never

from pylatex import Command, NoEscape
from pylatex.base_classes import Environment

from examgen.core.errors import located
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inline, Inlines, Picture
from examgen.papers.typeset import layout
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.field_links import link_of
from examgen.papers.typeset.latex.latex_escape import escape_latex
from examgen.papers.typeset.math.as_latex import to_latex
from examgen.papers.typeset.measure import Column, option_margins
from examgen.papers.typeset.pagination import content_of
from examgen.papers.typeset.picture_files import stem

_STYLES = {"emphasis": "emph", "strong": "Strong", "code": "texttt"}
_KEEP = r"\KeepWithNext"
_STYLE_FILE_WORDS = doc.PageWords("Version", "Version {code}", "Page {page} of {pages}")


def file_name(picture: Picture) -> str:
    return f"figures/{stem(picture)}.pdf"


class _Environment(Environment):  # type: ignore[misc]
    content_separator = "\n"
    escape = False


def _command(name: str, *arguments: str) -> str:
    return _frame(name, len(arguments)) % arguments


def _environment(name: str, items: Iterable[str], *arguments: str) -> str:
    return _frame(name, len(arguments), environment=True) % (*arguments, _lines(items))


@cache
def _frame(name: str, count: int, *, environment: bool = False) -> str:
    """A command or an environment, with "%s" for each argument and for the content.

    Each is made once and filled in many times, since PyLaTeX's objects are slow to make.
    """
    blanks = [NoEscape("%s")] * count
    if not environment:
        return str(Command(name, arguments=blanks).dumps())
    frame = _Environment(data=["%s"], arguments=blanks or None)
    frame.latex_name = name
    return str(frame.dumps())


def _lines(items: Iterable[str]) -> str:
    return "\n".join(items)


def _mm(length: float) -> str:
    return f"{length:.1f}mm"


def _together(items: list[str], wanted: bool) -> list[str]:
    return [_environment("together", items)] if wanted else items


def _kept_with_next(items: list[str], wanted: bool) -> list[str]:
    return [*items, _KEEP] if wanted else items


def _table_settings(table: doc.Table, grid: layout.Grid) -> list[str]:
    settings = []
    if table.grid:
        settings.append(r"\GridLines")
    if grid.centered:
        settings.append(r"\CenteredCells")
    if grid.scale < 1:
        settings.append(_command("TypeScale", f"{grid.scale:.3f}"))
    if table.row_height_mm:
        settings.append(_command("RowHeight", _mm(table.row_height_mm)))
    return settings


def _paper_options(document: Document) -> str:
    wanted = {document.paper: True, "compact": document.compact, "scannable": document.scannable}
    return ",".join(option for option, is_on in wanted.items() if is_on)


def _field(place: doc.Field) -> str:
    link = link_of(place.item, place.option)
    return _command(f"{place.shape.title()}Field", link, _mm(place.width), _mm(place.height))


def _page_words(words: doc.PageWords) -> list[str]:
    """The commands that replace the style file's English words. An English paper needs none."""
    if words == _STYLE_FILE_WORDS:
        return []
    page_line = escape_latex(words.page_line)
    for name, command in (("{page}", r"\PageNumber{}"), ("{pages}", r"\PageCount{}")):
        page_line = page_line.replace(escape_latex(name), command)
    return [
        _command("VersionLabel", escape_latex(words.version_label)),
        _command("VersionLine", *map(escape_latex, words.around_code)),
        _command("PageLine", page_line),
    ]


@dataclass
class Writer:
    """Writes one document, and gathers the pictures that it shows."""

    pictures: list[Picture] = field(default_factory=list)

    def document(self, document: Document) -> list[Passage]:
        column = Column.of(document)
        facts = {
            "PaperTitle": (document.title, document.label),
            "PaperCourse": (document.course,),
            "PaperVersion": (document.code,),
            "RunningTitle": (layout.running_title(document),),
        }
        listed = [
            *facts.items(),
            *(("Institution", (name,)) for name in document.institution),
            *(("Detail", pair) for pair in document.details),
            *(("NameLine", pair) for pair in document.name_lines),
        ]
        head: list[str] = [
            rf"\begin{{paper}}[{_paper_options(document)}]",
            *_page_words(document.words),
            *(_command(name, *map(escape_latex, texts)) for name, texts in listed),
        ]
        if document.answer_sheet:
            head.append(_environment("answersheet", self._blocks(document.answer_sheet, column)))
        if document.cover:
            head.append(_environment("cover", self._blocks(document.cover, column)))
        else:
            head.append(r"\TitleBlock")
        passages = [Passage.of(_lines(head) + "\n", document)]
        for block, sticky in layout.flow(content_of(document)):
            source = _lines([*self._block(block, column), _KEEP if sticky else ""])
            passages.append(Passage.of(source, document, block))
        return [*passages, Passage.of(r"\end{paper}", document)]

    def _inlines(self, inlines: Inlines, column: Column) -> str:
        return "".join([self._inline(inline, column) for inline in inlines])

    def _inline(self, inline: Inline, column: Column) -> str:
        match inline:
            case doc.Text(text):
                return escape_latex(text)
            case doc.Math(latex) | doc.Amount(latex):
                formula = to_latex(latex) or "{}"
                if layout.may_overflow(column, inline):
                    return rf"\Shrunk{{${formula}$}}"
                return f"${{{formula}}}$" if layout.held_whole(column, inline) else f"${formula}$"
            case doc.Styled(style, content):
                return f"\\{_STYLES[style]}{{{self._inlines(content, column)}}}"
            case doc.LineBreak():
                return r"\LineBreak{}"
            case _:
                assert_never(inline)

    def _blocks(self, blocks: Blocks, column: Column) -> list[str]:
        items: list[str] = []
        for block, sticky in layout.flow(blocks):
            if items and items[-1] != _KEEP:
                items.append("")
            items += self._block(block, column)
            if sticky:
                items.append(_KEEP)
        return items

    def _block(self, block: Block, column: Column) -> list[str]:
        match block:
            case doc.Paragraph(content):
                return [self._inlines(content, column)]
            case doc.Heading(content):
                return [_command("Heading", self._inlines(content, column))]
            case doc.Aside(label, content):
                return [_command("Aside", escape_latex(label), self._inlines(content, column))]
            case doc.Bullets():
                return [self._bullets(block, column.less(layout.LIST_INDENT_EM))]
            case doc.Equation():
                return list(map(self._steps, layout.steps(column, block)))
            case doc.Table():
                return self._table(block, column)
            case Picture():
                return [_command("Figures", self._picture(block, column.fitted(block)))]
            case doc.Panel(title, blocks):
                body = self._blocks(blocks, column.less(2 * layout.PANEL_PADDING_EM))
                return [_environment("panel", body, escape_latex(title))]
            case doc.Options():
                return self._options(block, column)
            case doc.WorkRoom(_, boxes):
                items = [_command("WorkRoom", _mm(layout.room_height(column, block)))]
                for box in boxes:
                    items += [_KEEP, self._answer_box(box, column)]
                return items
            case doc.Form():
                return [self._form(block, column)]
            case doc.ProblemBlock():
                with located(block.place):
                    return self._problem(block, column)
            case doc.PageBreak():
                return [r"\NewPage"]
            case _:
                assert_never(block)

    def _bullets(self, bullets: doc.Bullets, column: Column) -> str:
        items = (
            rf"\Item{{{f'{number}.' if bullets.numbered else '•'}}}"
            + _lines(self._blocks(item, column))
            for number, item in enumerate(bullets.items, start=1)
        )
        return _environment("bullets", items)

    def _steps(self, run: layout.Steps) -> str:
        rows = (f"  {to_latex(left)} & {to_latex(right)} \\\\" for left, right in run.rows)
        return _environment("steps", rows, "" if run.number is None else f"({run.number})")

    def _table(self, table: doc.Table, column: Column) -> list[str]:
        grid = layout.grid(column, table)
        cells = [grid.cell(column, index) for index in range(len(grid.widths))]

        def row(name: str, contents: Iterable[str]) -> str:
            return _command(name, "".join(f"\n  \\Cell{{{content}}}" for content in contents))

        settings = _table_settings(table, grid)
        header = [row("Header", map(self._inlines, grid.header, cells))] if grid.header else []
        rows = [row("Row", map(_lines, map(self._blocks, r, cells))) for r in grid.rows]
        widths = ",".join(f"{width:.2f}mm" for width in grid.widths)
        return _together([_environment("rows", [*settings, *header, *rows], widths)], grid.together)

    def _picture(self, picture: Picture, size: tuple[float, float]) -> str:
        self.pictures.append(picture)
        return _command("Picture", file_name(picture), _mm(size[0]))

    def _options(self, options: doc.Options, column: Column) -> list[str]:
        count = column.options_per_row(options)
        inside = column.within(column.width / count).less(option_margins(options))
        items = (self._option(options, index, inside) for index in range(len(options.options)))
        together = layout.fits_a_page(column, (options,), 0.5)
        return _together([_environment("options", items, str(count))], together)

    def _option(self, options: doc.Options, index: int, column: Column) -> str:
        letter = layout.option_letter(index)
        body = self._inlines(options.options[index], column)
        if picture := options.picture(index):
            drawn = self._picture(picture, column.fitted_option(picture))
            body += _command("PictureUnder" if body else "PictureAlone", drawn)
        if options.bubbles_for:
            return _command("BubbleOption", link_of(options.bubbles_for, letter), letter, body)
        return _command("ChosenOption" if index in options.chosen else "Option", letter, body)

    def _form(self, form: doc.Form, column: Column) -> str:
        placed: list[tuple[doc.Inset | doc.Field | doc.Label, str]] = [
            *((inset, self._inset(inset)) for inset in form.insets),
            *((place, _field(place)) for place in form.fields),
            *((label, self._label(label, column)) for label in form.labels),
        ]
        items = (_command("At", _mm(where.x), _mm(where.y), body) for where, body in placed)
        return _environment("form", items, _mm(form.width), _mm(form.height))

    def _inset(self, inset: doc.Inset) -> str:
        return _command("Inset", self._picture(inset.picture, (inset.width, inset.height)))

    def _label(self, label: doc.Label, column: Column) -> str:
        content = self._inlines(label.content, column)
        return _command(f"{label.style.title()}Label", _mm(label.width), content)

    def _answer_box(self, box: doc.AnswerBox | doc.Form, column: Column) -> str:
        if isinstance(box, doc.Form):
            return self._form(box, column)
        symbol, unit = self._inlines(box.symbol, column), self._inlines(box.unit, column)
        if box.extra_mm:
            return _command(
                "TallAnswerBox", _mm(box.extra_mm), escape_latex(box.item), symbol, unit
            )
        name = "WideAnswerBox" if box.wide else "AnswerBox"
        return _command(name, escape_latex(box.item), symbol, unit)

    def _problem(self, problem: doc.ProblemBlock, column: Column) -> list[str]:
        plan = layout.opening(column, problem)
        figures = list(map(self._picture, problem.figures, plan.sizes))
        label, points = escape_latex(problem.label), escape_latex(problem.points)
        opening: list[str] = [
            _command("ProblemHeading", label, self._inlines(problem.title, column), points)
        ]
        if plan.beside:
            narrow = column.within(column.width - plan.sizes[0][0] - layout.FIGURE_GUTTER_MM)
            opening.append(
                _environment("beside", self._blocks(problem.statement, narrow), *figures)
            )
        else:
            opening += self._blocks(problem.statement, column)
            for row in layout.figure_rows(column, plan.sizes):
                opening.append(_command("Figures", r"\Gutter".join(figures[i] for i in row)))
        items = _kept_with_next([r"\NewProblem", *_together(opening, plan.together)], plan.sticks)
        for part in problem.parts:
            items += ["", self._part(part, column)]
        return items

    def _part(self, part: doc.PartBlock, column: Column) -> str:
        inside = column.less(layout.PART_INDENT_EM) if part.label else column
        ask = self._blocks(part.ask, inside.less(layout.POINTS_EM) if part.points else inside)
        body = self._blocks(layout.with_rooms_fitted(inside, part), inside)
        asked = _kept_with_next([_environment("ask", ask, escape_latex(part.points))], bool(body))
        return _environment("problempart", [*asked, *body], escape_latex(part.label))
