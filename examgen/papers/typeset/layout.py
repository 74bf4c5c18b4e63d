"""Layout choices that both typesetters follow: what stays together, and how wide things are."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import takewhile, zip_longest
from typing import TypeGuard

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inlines, Picture
from examgen.maths.latex.size import math_size
from examgen.papers.typeset.math.breaks import broken
from examgen.papers.typeset.measure import Column, least_width, line_width

PART_INDENT_EM = 2
POINTS_EM = 5.5  # the margin beside an ask that holds its points
EQUATION_INDENT_EM = 1.5
EQUATION_NUMBER_EM = 2.5
CELL_PADDING_EM = 0.55
LIST_INDENT_EM = 1.6
PANEL_PADDING_EM = 0.8
FIGURE_GUTTER_MM = 5

_RECAP_SCALE, _LEAST_RECAP_SCALE = 0.9, 0.75  # of a figure shown again, whose labels must be read
_RECAP_SHARE = 0.22  # of the page's height, above which the figure shrinks further
_SHORT_MATH_EM = 14
_SHORT_EXPLANATION = 4  # blocks
_REASONS = (doc.Paragraph, doc.Equation)
_INTRODUCED = (doc.Equation, doc.Bullets, doc.Table, doc.Picture, doc.Options)


def sticks(block: Block, following: Block | None) -> bool:
    """Whether `block` leads into `following`, so that no page may end between them."""
    if following is None or isinstance(following, doc.PageBreak):
        return False
    if isinstance(block, doc.Heading | doc.Options):
        return True
    if isinstance(block, doc.Equation) and block.leads:
        return True
    if isinstance(block, doc.Paragraph) and isinstance(following, _INTRODUCED):
        return True
    if isinstance(block, doc.Picture) and isinstance(following, _REASONS):  # a step's diagram
        return True
    if isinstance(block, doc.Equation) and isinstance(following, doc.Table):
        return True
    if isinstance(following, doc.WorkRoom):
        return isinstance(block, doc.Paragraph | doc.Aside | doc.Equation)
    return isinstance(following, doc.Aside) and isinstance(block, doc.Equation)


def flow(blocks: Blocks) -> list[tuple[Block, bool]]:
    """Each block that prints, and whether it stays with the next."""
    kept: list[Block] = []
    for block in blocks:
        if isinstance(block, doc.PageBreak) and (not kept or kept[-1] == block):
            continue
        kept.append(block)
    stays = [sticks(block, after) for block, after in zip_longest(kept, kept[1:])]
    if kept and isinstance(kept[0], doc.Options):  # the solution of a choice
        reasons = takewhile(lambda b: isinstance(b, _REASONS), kept[1 : 1 + _SHORT_EXPLANATION])
        count = len(list(reasons))
        stays[:count] = [True] * count
    return list(zip(kept, stays, strict=True))


def is_short(column: Column, blocks: Blocks, share: float) -> bool:
    """Whether a generous count of lines puts the blocks within this share of a page.

    It spares the typesetter the measuring of what plainly fits. No page ends by it.
    """
    return _most_ems(column, blocks) * column.em < share * column.page_height


def _most_ems(column: Column, blocks: Blocks) -> float:
    ems = 0.0
    for block in blocks:
        match block:
            case doc.Paragraph(content) | doc.Heading(content) | doc.Aside(_, content):
                breaks = sum(isinstance(inline, doc.LineBreak) for inline in content)
                ems += sum(math_size(i.latex).height - 1 for i in content if _is_a_matrix(i))
                ems += 1.4 * (1.2 + breaks + line_width(content) / column.ems)
            case doc.Equation(rows):
                ems += 3 * len(rows)
            case Picture():
                ems += 1 + column.fitted(block)[1] / column.em
            case doc.Panel(_, inside):
                ems += 4 + _most_ems(column, inside)
            case doc.Bullets(items):
                ems += sum(_most_ems(column, item) for item in items)
            case doc.Options(options):
                ems += sum(_most_ems(column, block.blocks_of(n)) for n in range(len(options)))
            case doc.Table(_, rows):
                ems += 3 + sum(_row_ems(column, block, row) for row in rows)
            case doc.Form():
                ems += 1 + block.height / column.em
            case _:
                return column.page_height
    return ems


def _is_a_matrix(inline: doc.Inline) -> TypeGuard[doc.Math]:
    return isinstance(inline, doc.Math) and r"\begin" in inline.latex


def _row_ems(column: Column, table: doc.Table, row: tuple[Blocks, ...]) -> float:
    shares = table.widths or (1,) * len(row)
    cells = (
        _most_ems(column.within(column.width * share / max(1, sum(shares))), cell)
        for share, cell in zip(shares, row, strict=False)
    )
    return max(table.row_height_mm / column.em, max(cells, default=0))


@dataclass(frozen=True)
class Opening:
    """How a heading, a statement and its figures are set."""

    heading: tuple[str, Inlines, str]  # the label, the title and the points
    statement: Blocks
    figures: tuple[Picture, ...]
    sizes: tuple[tuple[float, float], ...]  # of the figures
    beside: bool  # the one figure is to the right of the statement
    is_short: bool  # it plainly leaves room on its page for a part
    has_text: bool = True  # or it is the figures alone

    def text_column(self, column: Column) -> Column:
        if not self.beside:
            return column
        return column.within(column.width - self.sizes[0][0] - FIGURE_GUTTER_MM)


def opening(column: Column, problem: doc.ProblemBlock) -> Opening:
    """Decide where a problem's figures stand."""
    sizes = tuple(column.fitted(figure, in_problem=True) for figure in problem.figures)
    heading = (problem.label, problem.title, problem.points)
    widest = 0.52 if column.compact else 0.42
    return _opening(column, heading, problem.statement, problem.figures, sizes, widest)


def recap_opening(column: Column, recap: doc.Recap, *, overleaf: bool) -> Opening:
    """Decide how a recap is set, on a page that faces the one before or on one that does not."""
    is_legible = column.zoom == 1  # a small figure is of no use in large print
    figures = recap.figures if (overleaf and is_legible) or recap.needs_figures else ()
    sizes = []
    for figure in figures:
        width, height = column.fitted(figure, in_problem=True)
        scale = min(_RECAP_SCALE, _RECAP_SHARE * column.page_height / height)
        scale = max(scale, _LEAST_RECAP_SCALE) if is_legible else 1
        sizes.append((scale * width, scale * height))
    return _opening(
        column, (recap.label, recap.title, ""), recap.givens, figures, tuple(sizes), 0.6
    )


def _opening(
    column: Column,
    heading: tuple[str, Inlines, str],
    text: Blocks,
    figures: tuple[Picture, ...],
    sizes: tuple[tuple[float, float], ...],
    widest_beside: float,
) -> Opening:
    plain = all(isinstance(block, doc.Paragraph | doc.Bullets) for block in text)
    if len(sizes) == 1 and sizes[0][0] <= widest_beside * column.width and plain:
        beside = Opening(heading, text, figures, sizes, beside=True, is_short=True)
        if is_short(beside.text_column(column), text, 0.5):
            return beside
    for_text = 0.75 - sum(_row_heights(column, sizes)) / column.page_height
    return Opening(heading, text, figures, sizes, False, is_short(column, text, for_text))


def figure_rows(column: Column, sizes: tuple[tuple[float, float], ...]) -> list[list[int]]:
    """The indexes of the figures that stand side by side in each row."""
    rows: list[list[int]] = []
    left = 0.0
    for index, (width, _) in enumerate(sizes):
        if width > left:
            rows.append([])
            left = column.width
        rows[-1].append(index)
        left -= width + FIGURE_GUTTER_MM
    return rows


def _row_heights(column: Column, sizes: tuple[tuple[float, float], ...]) -> list[float]:
    return [max(sizes[index][1] for index in row) for row in figure_rows(column, sizes)]


def room_height(column: Column, room: doc.WorkRoom) -> float:
    """The height of a room where no planned page decides it."""
    return min(room.height_mm, 0.5 * column.page_height)


def is_framed(room: doc.WorkRoom) -> bool:
    """Whether the room is inside its box, and not above it."""
    return any(isinstance(box, doc.Form) and box.grows for box in room.boxes)


def room_for_rows(table: doc.Table) -> float:
    """The room, in mm, that a table to be written in wants beyond its rows' own text."""
    return len(table.rows) * table.row_height_mm / 2


def answer_box_ems(column: Column, box: doc.AnswerBox) -> int:
    """The width of a box to write in."""
    if not box.wide and not box.extra_mm:
        return 11
    return 24 if column.zoom == 1 else 14


@dataclass(frozen=True)
class Steps:
    """Rows of an equation that stay on one page."""

    rows: tuple[tuple[str, str], ...]
    number: int | None
    left_width: float  # in ems
    may_overflow: bool
    room: float  # the width that the rows may take, in ems


@lru_cache(maxsize=4096)
def steps(column: Column, equation: doc.Equation) -> Sequence[Steps]:
    """The equation's rows, narrowed to the column and cut into runs that each stay on a page."""
    room = column.ems - EQUATION_INDENT_EM
    if equation.number is not None:
        room -= EQUATION_NUMBER_EM
    rows = equation.rows
    if _aligned_width(rows) > room:
        rows = _narrowed(rows, room)
    risky = _aligned_width(rows) > 0.75 * room
    left_width = max((math_size(left).width for left, _ in rows), default=0)
    runs: list[list[tuple[str, str]]] = [[]]
    used = 0.0
    for row in rows:
        if used > 0.3 * column.page_height:
            runs.append([])
            used = 0
        runs[-1].append(row)
        used += (max(math_size(side).height for side in row) + 0.5) * column.em
    return [
        Steps(tuple(run), None if index else equation.number, left_width, risky, room)
        for index, run in enumerate(runs)
        if run
    ]


def _narrowed(rows: tuple[tuple[str, str], ...], room: float) -> tuple[tuple[str, str], ...]:
    """Break the right sides. Failing that, give up the alignment and break whole rows."""
    left_width = max(math_size(left).width for left, _ in rows)
    aligned = tuple(
        ("" if index else left, line)
        for left, right in rows
        for index, line in enumerate(broken(right, room - left_width))
    )
    if _aligned_width(aligned) <= room and left_width < room / 3:
        return aligned
    whole = (f"{left} {right}" if left else rf"\quad {{}} {right}" for left, right in rows)
    flush = tuple(("", line) for row in whole for line in broken(row, room))
    return flush if _aligned_width(flush) <= room else min(aligned, flush, key=_aligned_width)


def _aligned_width(rows: tuple[tuple[str, str], ...]) -> float:
    return sum(max(math_size(side).width for side in sides) for sides in zip(*rows, strict=True))


def may_overflow(column: Column, inline: doc.Math | doc.Amount) -> bool:
    """Whether inline math holds a piece that could be wider than the line."""
    # Nothing prints wider than an em for each character of its source, and most is far narrower.
    return len(inline.latex) > column.ems and least_width((inline,)) > 0.85 * column.ems


def held_whole(column: Column, inline: doc.Math | doc.Amount) -> bool:
    """Whether inline math has places to break, and is too short to use them."""
    if isinstance(inline, doc.Amount):
        return True
    size = math_size(inline.latex)
    return size.widest_piece < size.width < min(_SHORT_MATH_EM, 0.8 * column.ems)


def option_letter(index: int) -> str:
    """The letter of the option at this index.

    >>> option_letter(2), option_letter(26)
    ('C', 'AA')
    """
    return chr(ord("A") + index % 26) * (index // 26 + 1)


@dataclass(frozen=True)
class Grid:
    """A table's columns in millimetres, padding included, and its rows filled out to match."""

    widths: tuple[float, ...]
    scale: float  # of the type
    centered: bool
    header: tuple[Inlines, ...]
    rows: tuple[tuple[Blocks, ...], ...]
    keep_within: float  # the share of a page up to which it moves to a new one rather than break

    def cell(self, column: Column, index: int) -> Column:
        scaled = column.scaled(self.scale)
        return scaled.within(self.widths[index] - 2 * CELL_PADDING_EM * scaled.em)


def grid(column: Column, table: doc.Table) -> Grid:
    """Choose the widths of a table's columns, and shrink its type if they cannot fit."""
    count = max(1, len(table.header), len(table.widths), *map(len, table.rows))
    header = table.header and table.header + ((),) * (count - len(table.header))
    rows = tuple(row + ((),) * (count - len(row)) for row in table.rows)
    keep_within = 0 if len(rows) >= 20 else 0.85 if table.whole else 0.3
    if len(table.widths) == count:
        widths = tuple(column.width * share / max(1, sum(table.widths)) for share in table.widths)
        return Grid(widths, 1, sum(table.widths) < 0.9, header, rows, keep_within)
    titles = [(doc.Paragraph((doc.Styled("strong", cell),)),) for cell in header]
    every_row = [*rows, titles] if titles else rows
    columns = list(zip(*every_row, strict=True)) or [((),)]
    padding = 2 * CELL_PADDING_EM
    natural = [
        max(_cell_width(cell, wrapped=False) for cell in cells) + padding for cells in columns
    ]
    if sum(natural) <= column.ems:
        spare = min((column.ems - sum(natural)) / count, 2.5 if table.grid else 1.2)
        widths = tuple((width + spare) * column.em for width in natural)
        return Grid(widths, 1, max(natural) < 16, header, rows, keep_within)
    least = [max(_cell_width(cell, wrapped=True) for cell in cells) + padding for cells in columns]
    scale = min(1, column.ems / sum(least))
    give = max(0, column.ems - sum(least)) / max(sum(natural) - sum(least), 0.01)
    ems = (low + give * (high - low) for low, high in zip(least, natural, strict=True))
    widths = tuple(width * column.em * scale for width in ems)
    return Grid(widths, scale, max(natural) < 16, header, rows, keep_within)


def _cell_width(cell: Blocks, *, wrapped: bool) -> float:
    widths = [1.0]
    for block in cell:
        if isinstance(block, doc.Paragraph):
            widths.append(1.05 * (least_width if wrapped else line_width)(block.content))
        elif isinstance(block, doc.Equation):
            widths.append(_aligned_width(block.rows) + EQUATION_INDENT_EM)
        else:
            widths.append(10 if wrapped else 20)
    return max(widths)


def running_title(document: Document) -> str:
    """The title at the head of every page after the first."""
    return " · ".join(filter(None, (document.course, document.title, document.label)))


def pdf_title(document: Document) -> str:
    """The title that a PDF viewer shows."""
    return f"{running_title(document)} {document.code}".strip()
