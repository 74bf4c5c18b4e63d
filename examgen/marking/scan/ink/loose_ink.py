"""Questions about the ink of a whole page: whether it has any, and whether two scans agree."""

from collections.abc import Sequence

import numpy as np
from PIL import Image
from scipy import ndimage

from examgen.marking.scan.geometry.darkness import Mask, widened
from examgen.marking.scan.ink.inked_page import InkedPage, Patch, marked_mm2
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area

_LONG_SIDE_MM = 297
_EDGE_MM = 5  # where a scanner leaves shadows
_MARGIN_MM = 20  # where holes are punched
_SHOW_THROUGH = 0.1  # the darkness that print on the other side may reach
_LEAST_WRITING_MM2 = 2.0
_LEAST_POINT_MM2 = 0.13
_MISFIT_PIXELS = 6


def is_empty(image: Image.Image) -> bool:
    """Whether a page shows bare paper, but for dust, punched holes and its other side."""
    scale = _LONG_SIDE_MM * PIXELS_PER_MM / max(image.size)
    size = max(round(image.width * scale), 6), max(round(image.height * scale), 6)
    page = InkedPage(image.resize(size, Image.Resampling.BOX), Image.new("L", size, 255))
    if min(page.sheet[2:]) < 3 * _MARGIN_MM or np.median(np.asarray(image.reduce(8))) < 128:
        return False
    patch = page.patch(page.sheet.grown(-_EDGE_MM))
    ink = patch.faint & (patch.darkness > _SHOW_THROUGH)
    ink = _without_holes(ink, patch.within(page.sheet.grown(-_MARGIN_MM)))
    return marked_mm2(ink) < _LEAST_WRITING_MM2


def _without_holes(ink: Mask, middle: Mask) -> Mask:
    """The ink without the solid blots that lie wholly in the margins."""
    labels, _ = ndimage.label(ink, np.ones((3, 3)))
    kept = ink.copy()
    for label, window in enumerate(ndimage.find_objects(labels), 1):
        own = labels[window] == label
        if not middle[window].any() and ndimage.binary_fill_holes(own).mean() > 0.7:
            kept[window] &= ~own
    return kept


def same_ink(one: InkedPage, other: InkedPage, boxes: Sequence[tuple[Area, Area]]) -> bool:
    """Whether two scans of a page show the same marks. In the boxes, one more dot is a change.

    `boxes` has each item's place on the one scan and on the other.
    """
    if one.is_noisy or other.is_noisy:
        return False
    whole = one.patch(one.written_area, slack=2), other.patch(one.written_area, slack=2)
    if marked_mm2(_added(*whole) | _added(*whole[::-1])) >= _LEAST_WRITING_MM2:
        return False
    for here, there in boxes:
        shift = there.x - here.x, there.y - here.y
        patches = one.patch(here.grown(2)), other.patch(here.grown(2), shift)
        if _has_new_stroke(*patches) or _has_new_stroke(*patches[::-1]):
            return False
    return True


def _added(new: Patch, old: Patch) -> Mask:
    """The ink of one scan that has none near it in the other."""
    ink = new.faint & (new.darkness > 1.5 * _SHOW_THROUGH)
    return ink & ~widened(old.faint & (old.darkness > _SHOW_THROUGH / 2), _MISFIT_PIXELS)


def _has_new_stroke(new: Patch, old: Patch) -> bool:
    """Whether a box has gained any ink, even a point that all but touches a digit."""
    ink = new.clear & (new.darkness > 0.5 * new.pen_shade)
    known = widened(old.darkness > max(0.3 * old.pen_shade, _SHOW_THROUGH), 1)
    return marked_mm2((ink & ~known) | _added(new, old), least=_LEAST_POINT_MM2) > 0
