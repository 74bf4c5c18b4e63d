"""Blocks as LaTeX, in the commands of templates/latex/examgen.sty."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import assert_never

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Inline, Inlines, Picture
from examgen.papers.typeset import layout
from examgen.papers.typeset.field_links import link_of
from examgen.papers.typeset.latex.latex_commands import (
    KEEP,
    as_argument,
    command,
    environment,
    lines,
    mm,
)
from examgen.papers.typeset.latex.latex_escape import escape_latex, hyphenated
from examgen.papers.typeset.math.as_latex import to_latex
from examgen.papers.typeset.measure import Column, option_margins
from examgen.papers.typeset.picture_files import stem
from examgen.papers.typeset.writing import Writing

_STYLES = {"emphasis": "emph", "strong": "Strong", "code": "texttt"}


def file_name(picture: Picture) -> str:
    return f"figures/{stem(picture)}.pdf"


def _together(items: list[str], share: float) -> list[str]:
    """The items on one page, if they take no more than this share of it."""
    return [command("Together", f"{share:g}", as_argument(items))] if share else items


def _kept_with_next(items: list[str], wanted: bool) -> list[str]:
    return [*items, KEEP] if wanted else items


def _table_settings(table: doc.Table, grid: layout.Grid, grows: bool) -> list[str]:
    settings = []
    if table.grid:
        settings.append(r"\GridLines")
    if grid.centered:
        settings.append(r"\CenteredCells")
    if grid.scale < 1:
        settings.append(command("TypeScale", f"{grid.scale:.3f}"))
    if grows:
        settings.append(command("RowsShareRoom", str(len(table.rows))))
    elif table.row_height_mm:
        settings.append(command("RowHeight", mm(table.row_height_mm)))
    return settings


def _height(length: float, grows: bool) -> str:
    return command("Grown", mm(length)) if grows else mm(length)


def _field(place: doc.Field, grows: bool) -> str:
    link, height = link_of(place.item, place.option), _height(place.height, grows)
    return command(f"{place.shape.title()}Field", link, mm(place.width), height)


def _room(name: str, height: float, *, firm: bool = False) -> str:
    return command(f"Firm{name}" if firm else name, mm(height))


def _pdf_text(text: str) -> str:
    """The text as the digits of a PDF string, in lines that TeX joins."""
    digits = ("\ufeff" + text).encode("utf-16-be", "replace").hex()
    return "%\n".join(digits[start : start + 96] for start in range(0, len(digits), 96))


@dataclass
class BlockWriter(Writing):
    """Writes the blocks of one document, and gathers the pictures that they show."""

    def _inlines(self, inlines: Inlines, column: Column) -> str:
        return "".join([self._inline(inline, column) for inline in inlines])

    def _inline(self, inline: Inline, column: Column) -> str:
        match inline:
            case doc.Text(text):
                return hyphenated(text, self._language)
            case doc.Math(latex) | doc.Amount(latex):
                formula = to_latex(latex) or "{}"
                if layout.may_overflow(column, inline):
                    return rf"\Shrunk{{${formula}$}}"
                return f"${{{formula}}}$" if layout.held_whole(column, inline) else f"${formula}$"
            case doc.Styled("code", (doc.Text(text),)):
                return command("texttt", escape_latex(text))
            case doc.Styled(style, content):
                return f"\\{_STYLES[style]}{{{self._inlines(content, column)}}}"
            case doc.LineBreak():
                return r"\LineBreak{}"
            case _:
                assert_never(inline)

    def _blocks(self, blocks: Blocks, column: Column) -> list[str]:
        items: list[str] = []
        for block, sticky in layout.flow(blocks):
            if items and items[-1] != KEEP:
                items.append("")
            items += self._block(block, column)
            if sticky:
                items.append(KEEP)
        return items

    def _block(self, block: Block, column: Column) -> list[str]:
        match block:
            case doc.Paragraph(content):
                return [self._inlines(content, column)]
            case doc.Heading(content):
                return [command("Heading", self._inlines(content, column))]
            case doc.Aside(label, content):
                return [command("Aside", escape_latex(label), self._inlines(content, column))]
            case doc.Bullets():
                return [self._bullets(block, column.less(layout.LIST_INDENT_EM))]
            case doc.Equation():
                return list(map(self._steps, layout.steps(column, block)))
            case doc.Table():
                return self._table(block, column)
            case Picture():
                return [command("Figures", self._picture(block, column.fitted(block)))]
            case doc.Panel(title, blocks):
                body = self._blocks(blocks, column.less(2 * layout.PANEL_PADDING_EM))
                return [environment("panel", body, escape_latex(title))]
            case doc.Options():
                return self._options(block, column)
            case doc.WorkRoom(_, boxes):
                name = "RoomInside" if layout.is_framed(block) else "WorkRoom"
                items = [_room(name, block.height_mm, firm=block.firm)]
                for box in boxes:
                    items += [KEEP, self._answer_box(box, column)]
                return items
            case doc.Form():
                return [self._form(block, column)]
            case doc.ProblemBlock():
                return self._problem(block, column)
            case doc.PageBreak():
                return [r"\NewPage"]
            case _:
                assert_never(block)

    def _bullets(self, bullets: doc.Bullets, column: Column) -> str:
        items = (
            rf"\Item{{{f'{number}.' if bullets.numbered else '•'}}}"
            + lines(self._blocks(item, column))
            for number, item in enumerate(bullets.items, start=1)
        )
        return environment("bullets", items)

    def _steps(self, run: layout.Steps) -> str:
        rows = (f"  {to_latex(left)} & {to_latex(right)} \\\\" for left, right in run.rows)
        return environment("steps", rows, "" if run.number is None else f"({run.number})")

    def _table(self, table: doc.Table, column: Column, *, grows: bool = False) -> list[str]:
        grid = layout.grid(column, table)
        cells = [grid.cell(column, index) for index in range(len(grid.widths))]

        def row(name: str, contents: Iterable[str]) -> str:
            return command(name, "".join(f"\n  \\Cell{{{content}}}" for content in contents))

        settings = _table_settings(table, grid, grows)
        header = [row("Header", map(self._inlines, grid.header, cells))] if grid.header else []
        rows = [row("Row", map(lines, map(self._blocks, r, cells))) for r in grid.rows]
        widths = ",".join(f"{width:.2f}mm" for width in grid.widths)
        written = [environment("rows", [*settings, *header, *rows], widths)]
        if grows:
            return [_room("RoomInside", layout.room_for_rows(table)), *written]
        return _together(written, grid.keep_within)

    def _picture(self, picture: Picture, size: tuple[float, float]) -> str:
        self.pictures.append(picture)
        drawn = command("Picture", file_name(picture), mm(size[0]))
        return command("Described", _pdf_text(picture.alt), drawn)

    def _options(self, options: doc.Options, column: Column) -> list[str]:
        count = column.options_per_row(options)
        inside = column.within(column.width / count).less(option_margins(options))
        items = (self._option(options, index, inside) for index in range(len(options.options)))
        return _together([environment("options", items, str(count))], 0.5)

    def _option(self, options: doc.Options, index: int, column: Column) -> str:
        letter = layout.option_letter(index)
        body = self._inlines(options.options[index], column)
        if picture := options.picture(index):
            drawn = self._picture(picture, column.fitted_option(picture))
            body += command("PictureUnder" if body else "PictureAlone", drawn)
        if options.bubbles_for:
            return command("BubbleOption", link_of(options.bubbles_for, letter), letter, body)
        return command("ChosenOption" if index in options.chosen else "Option", letter, body)

    def _form(self, form: doc.Form, column: Column) -> str:
        placed: list[tuple[doc.Inset | doc.Field | doc.Label, str]] = [
            *((inset, self._inset(inset)) for inset in form.insets),
            *((place, _field(place, form.grows)) for place in form.fields),
            *((label, self._label(label, column)) for label in form.labels),
        ]
        items = (command("At", mm(where.x), mm(where.y), body) for where, body in placed)
        return environment("form", items, mm(form.width), _height(form.height, form.grows))

    def _inset(self, inset: doc.Inset) -> str:
        return command("Inset", self._picture(inset.picture, (inset.width, inset.height)))

    def _label(self, label: doc.Label, column: Column) -> str:
        content = self._inlines(label.content, column)
        return command(f"{label.style.title()}Label", mm(label.width), content)

    def _answer_box(self, box: doc.AnswerBox | doc.Form, column: Column) -> str:
        if isinstance(box, doc.Form):
            return self._form(box, column)
        symbol, unit = self._inlines(box.symbol, column), self._inlines(box.unit, column)
        item, ems = escape_latex(box.item), layout.answer_box_ems(column, box)
        return command("SizedAnswerBox", str(ems), mm(box.extra_mm), item, symbol, unit)

    def _problem(self, problem: doc.ProblemBlock, column: Column) -> list[str]:
        """A problem that flows from page to page, as in a solution."""
        with self._within(problem):
            opening = layout.opening(column, problem)
            items = [r"\NewProblem", *_together(self._opening(opening, column), 0.8)]
            items = _kept_with_next(items, opening.is_short and bool(problem.parts))
            for part in problem.parts:
                items += ["", self._part(part, column)]
        return items

    def _opening(
        self, opening: layout.Opening, column: Column, *, small: bool = False
    ) -> list[str]:
        figures = list(map(self._picture, opening.figures, opening.sizes))
        rows = layout.figure_rows(column, opening.sizes)
        below = [command("Figures", r"\Gutter".join(figures[i] for i in row)) for row in rows]
        if not opening.has_text:
            return below
        label, title, points = opening.heading
        words = escape_latex(label), self._inlines(title, column), escape_latex(points)
        heading = [command("ProblemHeading", *words), *([r"\SmallType"] if small else [])]
        statement = self._blocks(opening.statement, opening.text_column(column))
        if opening.beside:
            return [*heading, environment("beside", statement, *figures)]
        return [*heading, *statement, *below]

    def _part(self, part: doc.PartBlock, column: Column) -> str:
        inside = column.less(layout.PART_INDENT_EM) if part.label else column
        ask = self._blocks(part.ask, inside.less(layout.POINTS_EM) if part.points else inside)
        body = self._blocks(part.body, inside)
        asked = _kept_with_next([environment("ask", ask, escape_latex(part.points))], bool(body))
        return environment("problempart", [*asked, *body], escape_latex(part.label))
