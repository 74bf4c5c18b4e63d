"""Looks for ink outside the boxes, which may be an answer or a correction of one."""

from collections.abc import Sequence

from examgen.marking.scan.ink.frames import Frames
from examgen.marking.scan.ink.inked_page import InkedPage, marked_mm2
from examgen.marking.scan.scanned import Area

_BESIDE_MM, _ABOVE_MM = 15, 2.5
_CLOSE_MM = 4
_OVERRUN_MM = 1.2  # around another box, which that one's writing may reach
_LEAST_MM2 = 0.5


def has_ink_beside(page: InkedPage, frames: Frames, taken: Sequence[Area]) -> bool:
    """Whether there is ink that may continue or correct an answer. `taken` has all the boxes.

    For bubbles that is anywhere in their rows, since a student may ring an option's words.
    """
    x, y, width, height = frames.area.grown(_ABOVE_MM)
    if frames.boxes[0].option:
        zone = page.written_area._replace(y=y, height=height)
        return _has_ink(page, frames, zone, taken, slack=2)
    zone = Area(x - _BESIDE_MM, y, width + 2 * _BESIDE_MM, height)
    return _has_ink(page, frames, zone, taken, slack=0)


def has_ink_around(page: InkedPage, frames: Frames, taken: Sequence[Area]) -> bool:
    """Whether an empty item may have been answered elsewhere.

    That is so if there is ink close to it, even in the next box, or anywhere outside the boxes
    between its neighbours above and below.
    """
    if _has_ink(page, frames, frames.area.grown(_CLOSE_MM), (), slack=0):
        return True
    own, whole = frames.area, page.written_area
    above = [area.y + area.height for area in taken if area.y + area.height <= own.y]
    below = [area.y for area in taken if area.y >= own.y + own.height]
    top, bottom = max(above, default=whole.y), min(below, default=whole.y + whole.height)
    zone = whole._replace(y=top, height=bottom - top)
    return _has_ink(page, frames, zone, taken, slack=2)


def _has_ink(
    page: InkedPage, frames: Frames, zone: Area, taken: Sequence[Area], slack: int
) -> bool:
    patch = page.patch(zone, frames.shift, slack)
    ink = patch.faint & (patch.darkness > 2 * page.faintest)
    if not ink.any():
        return False
    for area in filter(zone.grown(_OVERRUN_MM).overlaps, taken):
        ink &= ~patch.within(area if area == frames.area else area.grown(_OVERRUN_MM))
    return marked_mm2(ink, least=0.3) >= _LEAST_MM2
