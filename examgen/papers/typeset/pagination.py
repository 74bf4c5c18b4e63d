"""Where a paper's pages end, so that problems stay whole and the room for working is shared well.

Rooms grow to fill their page. So on a full page each is printed at only part of its height, and
what is left over absorbs the error of the estimates from which the pages are planned.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import groupby, pairwise, repeat
from math import ceil, floor, inf

from examgen.core.errors import located
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document
from examgen.papers.typeset.layout import PART_INDENT_EM, POINTS_EM, opening
from examgen.papers.typeset.measure import Column

_PRINTED_SHARE = 0.25  # of a room's height, at the least
_LEAST_SHARE = 0.5  # that a plan may leave it
_LEAST_UNDER_THE_TITLE = 0.33
_FULL_PAGE = 0.99
_SURELY_FITS = 0.85
_FULL_OF_FRAMES = 0.92
_MOST_GROWTH = 2.0  # of a room; the rest of its page is left blank at the foot
# What a plan pays, where one more page costs 1.
_SQUEEZING = 9.0  # times the square of the share of room that is lost
_STRETCHING = 0.2  # times the spare share of the page, times the share by which its rooms grow
_SPLITTING_A_PROBLEM = 0.25
_LEAVING_THE_FIRST_PART_ALONE = 0.9
_A_SHORT_PART_BY_ITSELF = 0.9
_STARTING_UNDER_ANOTHERS_END = 2.5
_SPLITTING_ONE_BEGUN_MID_PAGE = 1.1
_PAGE_WITHOUT_A_PART = 3.0
_BLANK_FOR_NOTHING = 0.6  # times the share of a page that is left over with no room to take it
_LIST_ROWS_MM = range(16, 6, -1)


@dataclass(frozen=True)
class _Piece:
    """A stretch of the paper that no planned page break divides. Heights are in whole mm."""

    fixed: int
    room: int = 0
    block: int = 0
    part: int | None = None  # None for a block that is no problem; -1 for an opening alone
    opens: bool = False
    firm: int = 0  # how much of `fixed` is room too, which grows but is never cut
    frames: int = 0  # how much of `firm` is frames to draw or write in


def content_of(document: Document) -> Blocks:
    """The document's blocks, with page breaks and work rooms chosen for its paper."""
    content = document.content
    while content and isinstance(content[-1], doc.PageBreak):
        content = content[:-1]
    column = Column.of(document)
    title = 0 if document.cover else column.title_height(document)
    if document.compact and (fitted := _on_one_page(column, content, title)):
        return fitted
    planned: list[Block] = []
    for is_break, run in groupby(content, lambda block: isinstance(block, doc.PageBreak)):
        blocks = tuple(run)
        planned += blocks if is_break else _planned(column, blocks, 0 if planned else title)
    return tuple(planned)


def _on_one_page(column: Column, content: Blocks, title: float) -> Blocks:
    """A quiz with its rooms cut to fit one page. Empty if it has no rooms or cannot fit."""
    first = next((i for i, b in enumerate(content) if isinstance(b, doc.PageBreak)), len(content))
    quiz, sheets = content[:first], content[first:]
    bare = column.height(_rooms_scaled(quiz, 0)) + title
    rooms = column.height(quiz) + title - bare
    if not rooms or bare > column.page_height:
        return ()
    spare = max(0.85 * column.page_height - bare, 2 * column.em)
    return _rooms_scaled(quiz, min(1, spare / rooms)) + sheets


def _planned(column: Column, blocks: Blocks, title: float) -> Blocks:
    """Blocks that start a page, with breaks added and their rooms sized for the pages."""
    last = blocks[-1]
    if isinstance(last, doc.Table) and last.row_height_mm and len(last.rows) > 1:
        return (*blocks[:-1], _filling(column, last, title + column.height(blocks[:-1])))
    if not any(map(_has_room, blocks)):
        return blocks
    pieces = tuple(_pieces(column, blocks, title))
    breaks = _breaks(pieces, round(_FULL_PAGE * column.page_height))
    shares = _printed_shares(pieces, breaks, column.page_height)
    result: list[list[Block]] = [[_rooms_cut(b, shares[index])] for index, b in enumerate(blocks)]
    for start, end in pairwise((0, *breaks, len(pieces))):
        final = pieces[end - 1]
        for piece in pieces[start:end]:
            if extra := _frame_growth(piece, pieces[start:end], column.page_height):
                _grow_frames(result[piece.block], piece.part, extra)
        if blank := _blank_foot(pieces[start:end], column.page_height):
            _end_part(result[final.block], final.part, doc.WorkRoom(blank))
        if end == len(pieces):
            break
        if pieces[end].opens or pieces[end].part is None:
            result[pieces[end].block].insert(0, doc.PageBreak())
        else:
            _end_part(result[final.block], final.part, doc.PageBreak())
    return tuple(block for group in result for block in group)


def _end_part(group: list[Block], index: int | None, ending: Block) -> None:
    """Add `ending` to a part of the problem that closes `group`."""
    problem = group[-1]
    if isinstance(problem, doc.ProblemBlock) and index is not None and index >= 0:
        parts = list(problem.parts)
        parts[index] = replace(parts[index], body=(*parts[index].body, ending))
        group[-1] = replace(problem, parts=tuple(parts))


def _frame_growth(piece: _Piece, on_page: Sequence[_Piece], page: float) -> int:
    """The height that a piece's frames gain, as their share of what the page has spare.

    A frame cannot stretch as a blank room does, so it is told its height.
    """
    if not piece.frames:
        return 0
    spare = _FULL_OF_FRAMES * page - sum(other.fixed + other.room for other in on_page)
    wanted = sum(other.room + other.firm for other in on_page)
    return max(floor(piece.frames * min(spare / wanted, _MOST_GROWTH - 1)), 0)


def _grow_frames(group: list[Block], index: int | None, extra: int) -> None:
    """Make the frames taller in a part of the problem that closes `group`."""
    problem = group[-1]
    assert isinstance(problem, doc.ProblemBlock) and index is not None
    parts = list(problem.parts)
    each = extra // len(_frames(parts[index]))
    body = (
        replace(block, boxes=tuple(_taller(box, each) for box in block.boxes))
        if isinstance(block, doc.WorkRoom)
        else block
        for block in parts[index].body
    )
    parts[index] = replace(parts[index], body=tuple(body))
    group[-1] = replace(problem, parts=tuple(parts))


def _frames(part: doc.PartBlock) -> list[doc.Form]:
    boxes = (box for room in part.body if isinstance(room, doc.WorkRoom) for box in room.boxes)
    return [box for box in boxes if isinstance(box, doc.Form) and box.grows]


def _taller(box: doc.AnswerBox | doc.Form, extra: int) -> doc.AnswerBox | doc.Form:
    if not isinstance(box, doc.Form) or not box.grows:
        return box
    fields = tuple(replace(field, height=field.height + extra) for field in box.fields)
    return replace(box, height=box.height + extra, fields=fields)


def _blank_foot(on_page: Sequence[_Piece], page: float) -> int:
    """The height of one more room, to take up what would make the others grow too much."""
    wanted = sum(piece.room + piece.firm for piece in on_page)
    free = page - sum(piece.fixed - piece.firm for piece in on_page)
    # In centimetres, so that versions which differ by a line of text share their layout.
    return 10 * max(floor((free / _MOST_GROWTH - wanted) / 10), 0) if wanted else 0


def _printed_shares(
    pieces: Sequence[_Piece], breaks: Sequence[int], page: float
) -> defaultdict[int, list[float]]:
    """For each block, the share of its height at which each part's room is printed."""
    shares: defaultdict[int, list[float]] = defaultdict(list)
    for start, end in pairwise((0, *breaks, len(pieces))):
        on_page = pieces[start:end]
        spare = _SURELY_FITS * page - sum(piece.fixed for piece in on_page)
        # In quarters, so that versions which differ by a line of text share their layout.
        share = floor(4 * spare / (sum(piece.room for piece in on_page) or 1)) / 4
        for piece in on_page:
            if piece.part is not None and piece.part >= 0:
                shares[piece.block].append(min(max(share, _PRINTED_SHARE), 1))
    return shares


def _filling(column: Column, table: doc.Table, above: float) -> doc.Table:
    """A table to be written in, with rows as tall as its pages allow."""
    tables = [replace(table, row_height_mm=height) for height in _LIST_ROWS_MM]
    pages = [ceil((above + column.height((t,))) / (0.96 * column.page_height)) for t in tables]
    return tables[pages.index(pages[-1])]


def _has_room(block: Block) -> bool:
    return isinstance(block, doc.ProblemBlock) and any(
        isinstance(inner, doc.WorkRoom) for part in block.parts for inner in part.body
    )


def _pieces(column: Column, blocks: Blocks, title: float) -> Iterator[_Piece]:
    """Cut the blocks into pieces. The first is whatever comes before the first problem."""
    waiting, start = title, 0
    for index, block in enumerate(blocks):
        if not isinstance(block, doc.ProblemBlock) or not block.parts:
            waiting += column.height((block,))
            continue
        if waiting:
            yield _Piece(round(waiting), block=start)
        waiting, start = 0, index + 1
        with located(block.place):
            heading = opening(column, block).height
            heights = [_part_heights(column, part) for part in block.parts]
        for number, (fixed, room, firm) in enumerate(heights):
            if number == 0 and heading + fixed + _PRINTED_SHARE * room > column.page_height:
                yield _Piece(round(heading), 0, index, -1, opens=True)
                heading = 0
            height = round(heading + fixed)
            frames = round(sum(frame.height for frame in _frames(block.parts[number])))
            firm = round(firm) + frames
            yield _Piece(height, round(room), index, number, bool(heading), firm, frames)
            heading = 0
    if waiting:
        yield _Piece(round(waiting), block=start)


def _part_heights(column: Column, part: doc.PartBlock) -> tuple[float, float, float]:
    """A part's fixed height, its room that may be cut, and the firm room in the fixed height."""
    inside = column.less(PART_INDENT_EM)
    rooms = [block for block in part.body if isinstance(block, doc.WorkRoom)]
    room = sum(block.height_mm for block in rooms if not block.firm)
    firm = sum(block.height_mm for block in rooms if block.firm)
    whole = inside.less(POINTS_EM).height(part.ask) + inside.height(part.body) + column.em
    return whole - room, room, firm


@lru_cache(maxsize=256)
def _breaks(pieces: tuple[_Piece, ...], page: int) -> tuple[int, ...]:
    """The indexes of the pieces that start a page, the first left out, for the least cost."""
    best: list[tuple[float, tuple[int, ...]]] = [(0, ())]
    for end in range(1, len(pieces) + 1):
        following = pieces[end] if end < len(pieces) else None
        options = []
        for start in reversed(range(end)):
            if (cost := _cost(pieces[start:end], following, page)) == inf:
                break
            options.append((best[start][0] + cost, (*best[start][1], start)))
        best.append(min(options))
    return best[-1][1][1:]


def _cost(pieces: Sequence[_Piece], following: _Piece | None, page: int) -> float:
    """How bad a page with these pieces is. Infinite if they do not fit."""
    fixed, room = sum(piece.fixed for piece in pieces), sum(piece.room for piece in pieces)
    first_page = pieces[0].part is None and len(pieces) == 2
    least = _LEAST_UNDER_THE_TITLE if first_page else _LEAST_SHARE
    if len(pieces) > 1 and fixed + least * room > page:
        return inf
    spare = page - fixed - room
    wanted = room + sum(piece.firm for piece in pieces)
    if spare < 0:
        cost = 1 + _SQUEEZING * min(-spare / (room or 1), 1) ** 2
    else:
        # This is least where the rooms of neighbouring pages grow alike.
        cost = 1 + _STRETCHING * spare / page * spare / max(wanted, page / 8)
    if following and not wanted:
        cost += _BLANK_FOR_NOTHING * max(spare, 0) / page
    for penalty in _penalties(pieces, following, mostly_blank=spare > 0.6 * page):
        cost += penalty
    return cost


def _penalties(
    pieces: Sequence[_Piece], following: _Piece | None, *, mostly_blank: bool
) -> Iterator[float]:
    """What a page pays for the ways in which it divides problems."""
    if following and following.part is not None and not following.opens:
        if any(piece.block != following.block and piece.part is not None for piece in pieces):
            yield _SPLITTING_A_PROBLEM + _SPLITTING_ONE_BEGUN_MID_PAGE
        else:
            yield _SPLITTING_A_PROBLEM
        if following.part == 1:
            yield _LEAVING_THE_FIRST_PART_ALONE
    if pieces[0].part is not None and not pieces[0].opens:
        if any(piece.opens for piece in pieces):
            yield _STARTING_UNDER_ANOTHERS_END
        if len(pieces) == 1 and mostly_blank:
            yield _A_SHORT_PART_BY_ITSELF
    if all(piece.part is None for piece in pieces):
        yield _PAGE_WITHOUT_A_PART


def _rooms_scaled(blocks: Blocks, factor: float) -> Blocks:
    """Scale the height of every room, even one whose height the author chose."""
    return tuple(_rooms_cut(block, repeat(factor), firm=True) for block in blocks)


def _rooms_cut(block: Block, shares: Iterable[float], *, firm: bool = False) -> Block:
    """Cut the block's rooms to a share of their height. A problem takes a share for each part."""
    if isinstance(block, doc.WorkRoom) and (firm or not block.firm):
        share = next(iter(shares), _PRINTED_SHARE)
        return replace(block, height_mm=block.height_mm * share)
    if not isinstance(block, doc.ProblemBlock):
        return block
    parts = (
        replace(part, body=tuple(_rooms_cut(inner, [share], firm=firm) for inner in part.body))
        for part, share in zip(block.parts, shares, strict=False)
    )
    return replace(block, parts=tuple(parts))
