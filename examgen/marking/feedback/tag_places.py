"""Chooses where a mark's tag stands by its box, so that it hides no ink."""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from examgen.marking.scan.scanned import PIXELS_PER_MM, Area

_INK = 170  # and darker
_SPECKS = 6  # pixels of ink that count for nothing
_PRINTERS_MARGIN_MM = 5
_TOUCHING_MM = 0.3  # areas that overlap by less only touch


def tag_place(
    shades: NDArray[np.uint8], outline: Area, width: float, height: float, taken: Sequence[Area]
) -> Area:
    """The first clear place for a tag along the outline, or else the one with the least ink.

    It keeps off the `taken` areas, which are the other boxes and tags, if it possibly can.
    """

    def cost(place: Area) -> tuple[bool, bool, int]:
        inner = place.grown(-_TOUCHING_MM)
        is_taken = any(inner.overlaps(other) for other in taken)
        return not _is_printable(shades, place), is_taken, _ink(shades, inner) // _SPECKS

    return min(_places(outline, width, height), key=cost)


def _places(outline: Area, width: float, height: float) -> Iterator[Area]:
    """Places that touch the outline, the best first."""
    left, top = outline.x, outline.y
    right, bottom = left + outline.width, top + outline.height
    along = [right - width - share * (outline.width - width) for share in np.linspace(0, 1, 9)]
    corners = [
        (right, top),
        *((x, top - height) for x in along),
        (right, bottom - height),
        (left - width, top),
        (left - width, bottom - height),
        *((x, bottom) for x in along),
    ]
    return (Area(float(x), y, width, height) for x, y in corners)


def _is_printable(shades: NDArray[np.uint8], place: Area) -> bool:
    height, width = (pixels / PIXELS_PER_MM for pixels in shades.shape)
    x, y, wide, high = place.grown(_PRINTERS_MARGIN_MM)
    return bool(x >= 0 and y >= 0 and x + wide <= width and y + high <= height)


def _ink(shades: NDArray[np.uint8], area: Area) -> int:
    x, y, width, height = (max(round(length * PIXELS_PER_MM), 0) for length in area)
    return int(np.count_nonzero(shades[y : y + height, x : x + width] < _INK))
