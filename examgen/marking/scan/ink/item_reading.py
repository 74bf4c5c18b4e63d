"""Reads every item on a straightened page, and the grid for the student's id."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from examgen.documents.page_marks import ID_FIELD, Box, grid_digits
from examgen.marking.scan.ink.box_reading import read_box
from examgen.marking.scan.ink.bubble_reading import read_bubbles
from examgen.marking.scan.ink.frames import Frames, area_of, bounds, find_frames
from examgen.marking.scan.ink.inked_page import InkedPage
from examgen.marking.scan.ink.outside_ink import has_ink_around, has_ink_beside
from examgen.marking.scan.model.recogniser import Recogniser
from examgen.marking.scan.scanned import ID_ITEM, Area, Doubt, Reading
from examgen.runs.page_layout import PrintedPaper


@dataclass(frozen=True)
class ItemReader:
    page_id: str
    page: InkedPage
    paper: PrintedPaper
    number: int  # of the page in the paper
    model: Recogniser | None
    black_and_white: bool
    doubts: tuple[Doubt, ...]  # of the whole page

    def readings(self) -> dict[str, Reading]:
        """The reading of each item, and of `ID_ITEM` if the page has a grid."""
        items: dict[str, list[Box]] = defaultdict(list)
        columns: dict[int, list[Box]] = defaultdict(list)
        for box in self.paper.boxes_on(self.number):
            if box.is_answer:
                items[box.item].append(box)
            elif box.id_column:
                columns[box.id_column].append(box)
        readings = {item: self._item(item, boxes) for item, boxes in items.items()}
        if columns:
            readings[ID_ITEM] = self._student_id([columns[n] for n in sorted(columns)])
        return readings

    @cached_property
    def _taken(self) -> list[Area]:
        """The areas whose ink belongs to something: the boxes, and the strip with the name."""
        areas = [area_of(box) for box in self.paper.boxes_on(self.number)]
        if self.number == 1:
            top, bottom = self.paper.names_band
            areas.append(Area(0, top, self.page.sheet.width, bottom - top))
        return areas

    def _item(self, item: str, boxes: Sequence[Box]) -> Reading:
        frames = find_frames(self.page, boxes)
        ticked, confidence = None, 0.0
        if boxes[0].option:
            ticked, doubts = read_bubbles(self.page, frames, self.paper.boxes_on(self.number))
            inked, text = bool(ticked or doubts), ", ".join(ticked)
        else:
            writing = read_box(self.page, frames, self.model)
            inked, text, doubts = writing.inked, writing.text, writing.doubts
            confidence = writing.confidence
            if len(boxes) > 1:
                doubts.append(Doubt.NOT_PLAIN)
        # In black and white a thin stroke can vanish: a point, a sign, or the strike through an
        # answer. Only a lone filled bubble does not depend on one.
        if self.black_and_white and len(ticked or ()) != 1:
            doubts.append(Doubt.BLACK_AND_WHITE)
        has_ink_outside = has_ink_beside if inked else has_ink_around
        if has_ink_outside(self.page, frames, self._taken):
            doubts.append(Doubt.OUTSIDE)
        area = _seen_area(frames)
        all_doubts = _each_once(*self.doubts, *frames.doubts, *doubts)
        return Reading(item, self.page_id, area, inked, text, ticked, confidence, all_doubts)

    def _student_id(self, columns: Sequence[Sequence[Box]]) -> Reading:
        """One digit from each column. Columns may be left empty only at the ends."""
        digits, doubts = "", list(self.doubts)
        grid = [box for column in columns for box in column]
        for column in columns:
            frames = find_frames(self.page, column)
            ticked, own_doubts = read_bubbles(self.page, frames, grid)
            doubts += [*frames.doubts, *own_doubts]
            digits += "?" if len(ticked) > 1 else "".join(ticked) or " "
        text = digits.strip().replace(" ", "?")
        if "?" in text:
            doubts.append(Doubt.NOT_PLAIN)
        if self._is_written_otherwise(text):
            doubts.append(Doubt.OTHER_ID)
        area = bounds(grid)
        return Reading(ID_ITEM, self.page_id, area, bool(text), text, (), 0.0, _each_once(*doubts))

    def _is_written_otherwise(self, digits: str) -> bool:
        """Whether the handwritten id is another: a slip in the grid may name a classmate."""
        boxes = [box for box in self.paper.boxes_on(self.number) if box.item == ID_FIELD]
        if not boxes or not self.model:
            return False
        writing = read_box(self.page, find_frames(self.page, boxes), self.model)
        written = grid_digits(writing.text).lstrip("0")
        return (
            bool(written) and Doubt.UNSURE not in writing.doubts and written != digits.lstrip("0")
        )


def _seen_area(frames: Frames) -> Area:
    return Area(*(round(length, 2) for length in frames.area.moved(*frames.shift)))


def _each_once(*doubts: Doubt) -> tuple[Doubt, ...]:
    return tuple(dict.fromkeys(doubts))
