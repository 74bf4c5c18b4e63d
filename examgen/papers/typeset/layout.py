"""Layout choices that both typesetters follow: what stays together, and how wide things are."""

from dataclasses import dataclass, replace
from itertools import takewhile, zip_longest

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inlines
from examgen.maths.latex.size import math_size
from examgen.papers.typeset.math.breaks import broken
from examgen.papers.typeset.measure import (
    Column,
    boxes_height,
    least_width,
    line_width,
    row_height,
)

PART_INDENT_EM = 2
POINTS_EM = 5.5  # the margin beside an ask that holds its points
EQUATION_INDENT_EM = 1.5
EQUATION_NUMBER_EM = 2.5
CELL_PADDING_EM = 0.55
LIST_INDENT_EM = 1.6
PANEL_PADDING_EM = 0.8
FIGURE_GUTTER_MM = 5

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


def fits_a_page(column: Column, blocks: Blocks, share: float = 0.8) -> bool:
    return column.height(blocks) < share * column.page_height


@dataclass(frozen=True)
class Opening:
    """How a problem's heading, statement and figures are set."""

    sizes: tuple[tuple[float, float], ...]  # of the figures
    beside: bool  # the one figure is to the right of the statement
    together: bool
    sticks: bool  # to the first part
    height: float


def opening(column: Column, problem: doc.ProblemBlock) -> Opening:
    """Decide where a problem's figures stand, and how much of its opening stays on one page."""
    sizes = tuple(column.fitted(figure, in_problem=True) for figure in problem.figures)
    widest_beside = column.width * (0.52 if column.compact else 0.42)
    plain = all(isinstance(b, doc.Paragraph | doc.Bullets) for b in problem.statement)
    beside = len(sizes) == 1 and sizes[0][0] <= widest_beside and plain
    if beside:
        narrow = column.within(column.width - sizes[0][0] - FIGURE_GUTTER_MM)
        height = max(narrow.height(problem.statement), sizes[0][1])
        beside = height < 0.5 * column.page_height
    if not beside:
        height = column.height(problem.statement) + sum(
            h + column.em for h in _row_heights(column, sizes)
        )
    first = problem.parts[0].ask + problem.parts[0].body[:1] if problem.parts else ()
    # Holding more than this together would leave too much of the page before it blank.
    with_first = height + column.height(first) < 0.75 * column.page_height
    together = height < 0.8 * column.page_height
    return Opening(sizes, beside, together, bool(first) and with_first, height + 3.5 * column.em)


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


def with_rooms_fitted(column: Column, part: doc.PartBlock) -> Blocks:
    """The part's body, with no work room too tall to share a page with the ask."""
    body = list(part.body)
    for index, block in enumerate(body):
        if isinstance(block, doc.WorkRoom) and block.height_mm > column.page_height / 3:
            above = column.less(POINTS_EM).height(part.ask) + column.height(part.body[:index])
            most = max(0.9 * column.page_height - above - boxes_height(block), 20)
            body[index] = replace(block, height_mm=min(block.height_mm, most))
    return tuple(body)


def room_height(column: Column, room: doc.WorkRoom) -> float:
    most = 0.9 * column.page_height - boxes_height(room)
    return max(0, min(room.height_mm, most))


@dataclass(frozen=True)
class Steps:
    """Rows of an equation that stay on one page."""

    rows: tuple[tuple[str, str], ...]
    number: int | None
    left_width: float  # in ems
    may_overflow: bool


def steps(column: Column, equation: doc.Equation) -> list[Steps]:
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
        used += (row_height(row) + 0.5) * column.em
    return [
        Steps(tuple(run), None if index else equation.number, left_width, risky)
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
    together: bool

    def cell(self, column: Column, index: int) -> Column:
        scaled = column.scaled(self.scale)
        return scaled.within(self.widths[index] - 2 * CELL_PADDING_EM * scaled.em)


def grid(column: Column, table: doc.Table) -> Grid:
    """Choose the widths of a table's columns, and shrink its type if they cannot fit."""
    count = max(1, len(table.header), len(table.widths), *map(len, table.rows))
    header = table.header and table.header + ((),) * (count - len(table.header))
    rows = tuple(row + ((),) * (count - len(row)) for row in table.rows)
    together = len(rows) < 20 and fits_a_page(column, (table,), 0.85 if table.whole else 0.3)
    if len(table.widths) == count:
        widths = tuple(column.width * share / max(1, sum(table.widths)) for share in table.widths)
        return Grid(widths, 1, sum(table.widths) < 0.9, header, rows, together)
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
        return Grid(widths, 1, max(natural) < 16, header, rows, together)
    least = [max(_cell_width(cell, wrapped=True) for cell in cells) + padding for cells in columns]
    scale = min(1, column.ems / sum(least))
    give = max(0, column.ems - sum(least)) / max(sum(natural) - sum(least), 0.01)
    ems = (low + give * (high - low) for low, high in zip(least, natural, strict=True))
    widths = tuple(width * column.em * scale for width in ems)
    return Grid(widths, scale, max(natural) < 16, header, rows, together)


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
