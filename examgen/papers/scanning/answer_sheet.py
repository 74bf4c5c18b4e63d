"""The answer sheet: every box of a paper, in three columns, on the sheet at its front."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from math import ceil

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase
from examgen.papers.scanning import forms
from examgen.papers.typeset.measure import Column

_COLUMNS = 3
_BOX_HEIGHT = 11
_FULL_PAGE = 0.98
_LEAST_FRAME = 35
_FRAME_SCALES = (2, 1.75, 1.5, 1.25, 1, 0.85, 0.7)


@dataclass(frozen=True)
class ByHand:
    """A part that a person marks, with the height that it asks for and any figures to draw on."""

    item: str
    room: float
    pictures: tuple[doc.Picture, ...]


def sheet_of(
    head: doc.Blocks,
    boxes: Sequence[doc.AnswerBox],
    by_hand: Sequence[ByHand],
    column: Column,
    title_height: float,
) -> doc.Blocks:
    """The blocks of the answer sheet, which fill an even number of pages.

    Frames are as tall as they can be without costing a page.
    """
    rows = list(_rows(boxes, column))
    above = title_height + column.height(head)
    plans = [
        _pages([*rows, *(_frame(part, scale, column) for part in by_hand)], above, column)
        for scale in _FRAME_SCALES
    ]
    pages = min(plans, key=len)
    blocks = [_heading(1, len(pages)), *head, *pages[0]]
    for number, page in enumerate(pages[1:], start=2):
        blocks += [doc.PageBreak(), _heading(number, len(pages)), *page]
    if len(pages) % 2:
        blank = say("This side is blank, so that the answer sheet can be taken off. Do not use it.")
        blocks += [doc.PageBreak(), doc.Aside(blank, ())]
    return tuple(blocks)


def _heading(side: int, sides: int) -> doc.Heading:
    if sides == 1:
        return doc.Heading(phrase("Answer sheet"))
    words = say("Answer sheet, side {side} of {sides}", side=side, sides=sides)
    return doc.Heading((doc.Text(words),))


def _pages(rows: Sequence[doc.Form], used: float, column: Column) -> list[list[doc.Form]]:
    """Share the rows out over pages, of which the first already has `used` millimetres taken."""
    room = _FULL_PAGE * column.page_height - column.height((_heading(1, 1),))
    pages: list[list[doc.Form]] = [[]]
    for row in rows:
        height = column.height((row,))
        if used + height > room:
            pages.append([])
            used = 0
        pages[-1].append(row)
        used += height
    return pages


def _rows(boxes: Sequence[doc.AnswerBox], column: Column) -> Iterator[doc.Form]:
    """The boxes in printed order, from left to right."""
    pitch = (column.width + forms.GUTTER) / _COLUMNS
    row: list[tuple[float, float, doc.Form]] = []
    taken = 0
    for box in boxes:
        span = _span(box, pitch)
        if taken + span > _COLUMNS:
            yield forms.joined(column.width, row)
            row, taken = [], 0
        row.append((taken * pitch, 0, _cell(box, span * pitch - forms.GUTTER)))
        taken += span
    if row:
        yield forms.joined(column.width, row)


def _span(box: doc.AnswerBox, pitch: float) -> int:
    """How many columns a box takes."""
    if box.letters:
        return min(ceil((box.letters * forms.BUBBLE_PITCH + forms.GUTTER) / pitch), _COLUMNS)
    return 2 if box.wide else 1


def _cell(box: doc.AnswerBox, width: float) -> doc.Form:
    if box.letters:
        bubbles = forms.bubbles(box.item, box.letters, width)
        return forms.captioned(bubbles, forms.item_label(box.item))
    frame = forms.frame(box.item, width, forms.WIDE_BOX_HEIGHT if box.wide else _BOX_HEIGHT)
    return forms.captioned(frame, forms.item_label(box.item, box.symbol), box.unit)


def _frame(part: ByHand, scale: float, column: Column) -> doc.Form:
    room = part.room * scale if part.pictures else max(part.room * scale, _LEAST_FRAME)
    frame = forms.drawing_frame(part.item, room, part.pictures, column, 0.85 * column.page_height)
    return forms.captioned(frame, forms.item_label(part.item))
