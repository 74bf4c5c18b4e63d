"""Cuts a document into sections that start a page, and a paper's sections into pieces.

The typesetter measures the pieces, chooses where the pages end, and shares out the room for
working: see "Planned pages" in templates/latex/examgen.sty, and templates/typst/planning.typ.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import groupby, takewhile
from typing import Literal, TypeAlias

from examgen.core.errors import located
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document
from examgen.papers.typeset.layout import Opening, flow, is_short, opening
from examgen.papers.typeset.measure import Column

Role: TypeAlias = Literal["text", "opening", "figures", "first", "second", "part", "row", "table"]
"""What a piece is, which decides the space above it and the cost of a page break there."""

Title: TypeAlias = Literal["none", "block", "cover"]


@dataclass(frozen=True)
class Piece:
    """A stretch of the paper that stays on one page, unless it is taller than a page."""

    role: Role
    content: Opening | doc.PartBlock | Blocks
    problem: doc.ProblemBlock | None = None
    recap: doc.Recap | None = None  # heads the page, if this piece starts one


@dataclass(frozen=True)
class Section:
    """What stands between two page breaks: a title, blocks that flow, and then any pieces."""

    title: Title
    blocks: Blocks
    pieces: tuple[Piece, ...] = ()
    spare_side: str = ""  # as in the `PageBreak` that ends it
    fills_its_leaf: bool = False  # its pieces may as well take a side that would be spare


def sections(document: Document) -> list[Section]:
    """The whole document, in order."""
    column = Column.of(document)
    found = [_answer_sheet(column, document.answer_sheet)] if document.answer_sheet else []
    if document.cover:
        found.append(Section("cover", document.cover))
    title: Title = "none" if document.cover else "block"
    for blocks, spare_side in _between_breaks(document.content):
        front, pieces = _cut(column, blocks)
        found.append(Section(title, front, pieces, spare_side, bool(spare_side)))
        title = "none"
    return found if title == "none" else [*found, Section(title, ())]


def _between_breaks(content: Blocks) -> list[tuple[Blocks, str]]:
    """Each run of blocks, with the words for a spare side if a new leaf follows it."""
    runs: list[tuple[Blocks, str]] = []
    spare_side = ""
    for is_break, run in groupby(content, lambda block: isinstance(block, doc.PageBreak)):
        blocks = tuple(run)
        if is_break:
            spare_side = max(b.spare_side for b in blocks if isinstance(b, doc.PageBreak))
            continue
        if runs:
            runs[-1] = (runs[-1][0], spare_side)
        runs.append((blocks, ""))
    return runs


def _answer_sheet(column: Column, blocks: Blocks) -> Section:
    """Each row of boxes is a piece, and every side has the sheet's heading."""
    front = tuple(takewhile(lambda b: not isinstance(b, doc.WorkRoom | doc.PageBreak), blocks))
    spare_side = blocks[-1].spare_side if isinstance(blocks[-1], doc.PageBreak) else ""
    headings = (block.content for block in front if isinstance(block, doc.Heading))
    recap = doc.Recap("", (doc.Styled("strong", next(headings, ())),))
    rows = (Piece("row", (b,), recap=recap) for b in blocks if isinstance(b, doc.WorkRoom))
    front, overflow = _front(column, front)
    return Section("block", front, (*overflow, *rows), spare_side)


def _cut(column: Column, blocks: Blocks) -> tuple[Blocks, tuple[Piece, ...]]:
    """The blocks that flow, and the pieces. Only pages to be written on have pieces."""
    if not any(map(_has_room, blocks)):
        if _is_written_in(blocks[-1]):
            return blocks[:-1], (Piece("table", blocks[-1:]),)
        return blocks, ()
    front = tuple(takewhile(lambda block: not isinstance(block, doc.ProblemBlock), blocks))
    pieces: list[Piece] = []
    for is_problem, run in groupby(blocks[len(front) :], lambda b: isinstance(b, doc.ProblemBlock)):
        group = tuple(run)
        if not is_problem:
            pieces.append(Piece("opening", group))
        for problem in (block for block in group if isinstance(block, doc.ProblemBlock)):
            pieces += _problem_pieces(column, problem)
    front, overflow = _front(column, front)
    return front, (*overflow, *pieces)


def _front(column: Column, blocks: Blocks) -> tuple[Blocks, list[Piece]]:
    """What stands under the title: blocks that flow or, if they may fill the page, pieces."""
    if is_short(column, blocks, 0.6):
        return blocks, []
    pieces: list[Piece] = []
    waiting: list[Block] = []
    for block, sticky in flow(blocks):
        waiting.append(block)
        if not sticky:
            pieces.append(Piece("text", tuple(waiting)))
            waiting = []
    return (), pieces


def _is_written_in(block: Block) -> bool:
    """Whether the block is a list to be filled in, whose rows can share a page's spare height."""
    return isinstance(block, doc.Table) and bool(block.row_height_mm) and len(block.rows) > 1


def _has_room(block: Block) -> bool:
    return isinstance(block, doc.ProblemBlock) and any(
        isinstance(inner, doc.WorkRoom) for part in block.parts for inner in part.body
    )


def _problem_pieces(column: Column, problem: doc.ProblemBlock) -> Iterator[Piece]:
    with located(problem.place):
        start = opening(column, problem)
    if start.is_short or not start.figures:
        yield Piece("opening", start, problem)
    else:
        yield Piece("opening", replace(start, figures=(), sizes=()), problem)
        recap = problem.parts[0].recap if problem.parts else None
        title_only = recap and doc.Recap(recap.label, recap.title)
        yield Piece("figures", replace(start, has_text=False), problem, title_only)
    roles: Iterator[Role] = iter(("first", "second"))
    for part in problem.parts:
        yield Piece(next(roles, "part"), part, problem, part.recap)
