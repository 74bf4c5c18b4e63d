"""The answer sheet: every box of a paper, in columns, on the sheet at its front."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from math import ceil

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase
from examgen.maths.latex.size import math_size
from examgen.papers.scanning import forms
from examgen.papers.typeset.measure import Column, line_width

_LEAST_PITCH = 50
_BOX_HEIGHT = 11
_MOST_SHRINKING = 0.85  # of the words over a box, before it takes another column
_TALL_EM = 1.6


@dataclass(frozen=True)
class ByHand:
    """A part that a person marks, with the height that it asks for and any figures to draw on."""

    item: str
    room: float
    pictures: tuple[doc.Picture, ...]


def sheet_of(
    head: doc.Blocks, boxes: Sequence[doc.AnswerBox], by_hand: Sequence[ByHand], column: Column
) -> doc.Blocks:
    """The blocks of the answer sheet, which has leaves of its own."""
    blank = say("This side is blank, so that the answer sheet can be taken off. Do not use it.")
    rows = _rows(boxes, column.unzoomed())
    return (
        doc.Heading(phrase("Answer sheet")),
        *head,
        *(doc.WorkRoom(0, (forms.enlarged(row, column.zoom),)) for row in rows),
        *(_frame(part, column) for part in by_hand),
        doc.PageBreak(blank),
    )


def _rows(boxes: Sequence[doc.AnswerBox], column: Column) -> Iterator[doc.Form]:
    """The boxes in printed order, from left to right."""
    row: list[doc.AnswerBox] = []
    for box in boxes:
        if sum(_span(each, column) for each in (*row, box)) > _columns(column):
            yield _row(row, column)
            row = []
        row.append(box)
    if row:
        yield _row(row, column)


def _row(boxes: Sequence[doc.AnswerBox], column: Column) -> doc.Form:
    caption_height = max(_caption_height(box, column) for box in boxes)
    placed, x = [], 0.0
    for box in boxes:
        width = _span(box, column) * _pitch(column) - forms.GUTTER
        placed.append((x, 0, _cell(box, width, caption_height)))
        x += width + forms.GUTTER
    return forms.joined(column.width, placed)


def _columns(column: Column) -> int:
    return int((column.width + forms.GUTTER) // _LEAST_PITCH)


def _pitch(column: Column) -> float:
    return (column.width + forms.GUTTER) / _columns(column)


def _span(box: doc.AnswerBox, column: Column) -> int:
    """How many columns a box takes, for its bubbles or for the words over it."""
    if box.letters:
        width = box.letters * forms.BUBBLE_PITCH
    else:
        words = (*forms.item_label(box.item, box.symbol), *box.unit)
        width = _MOST_SHRINKING * line_width(words) * column.em
    needed = ceil((width + forms.GUTTER) / _pitch(column))
    return min(max(needed, 2 if box.wide else 1), _columns(column))


def _caption_height(box: doc.AnswerBox, column: Column) -> float:
    """The height of the words over a box, which is greater if its symbol is a fraction."""
    ems = [math_size(piece.latex).height for piece in box.symbol if isinstance(piece, doc.Math)]
    tallest = max(ems, default=0)
    return forms.CAPTION_HEIGHT if tallest < _TALL_EM else ceil(tallest * column.em) + 2


def _cell(box: doc.AnswerBox, width: float, caption_height: float) -> doc.Form:
    if box.letters:
        bubbles = forms.bubbles(box.item, box.letters, width)
        return forms.captioned(bubbles, forms.item_label(box.item), (), caption_height)
    height = forms.WIDE_BOX_HEIGHT + box.extra_mm if box.wide else _BOX_HEIGHT
    frame = forms.frame(box.item, width, height)
    return forms.captioned(frame, forms.item_label(box.item, box.symbol), box.unit, caption_height)


def _frame(part: ByHand, column: Column) -> doc.WorkRoom:
    frame = forms.drawing_frame(part.item, part.pictures, column)
    height = forms.CAPTION_HEIGHT * column.zoom
    captioned = replace(forms.captioned(frame, forms.item_label(part.item), (), height), grows=True)
    return doc.WorkRoom(forms.room_in_frame(part.room, part.pictures), (captioned,))
