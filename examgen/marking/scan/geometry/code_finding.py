"""Finds the corner codes in a scanned image."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import zxingcpp
from PIL import Image, ImageFilter

from examgen.documents.page_marks import SHEETS_MM, Corner, CornerCode, PaperSize, code_square
from examgen.marking.scan.geometry.page_map import PageMap, Points, corners_of

_CORNER_SHARE = (0.24, 0.13)  # of a page's short and long side: where a scanner puts a code
_DATA_MATRIX = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.DataMatrix)
_ENOUGH = 3  # codes, to give up the slow searches
_WORKING_PIXELS = 2400  # along the long side


@dataclass(frozen=True)
class SeenCode:
    code: CornerCode
    outline: Points  # in pixels, clockwise from the code's own top left


def codes_in_corners(image: Image.Image) -> list[SeenCode]:
    """The codes that stand where a scanner puts them, which are quickly found."""
    return [seen for window in _corner_windows(image) for seen in _read(image, window)]


def find_codes(image: Image.Image, known: Sequence[SeenCode] = ()) -> list[SeenCode]:
    """All the corner codes that can be read, besides those `known`."""
    found = {seen.code: seen for seen in known}
    if len(found) < len(Corner):
        for codes in _searches(image):
            found = {seen.code: seen for seen in codes} | found
            if len(found) >= _ENOUGH:
                break
    return list(found.values())


def map_from_codes(codes: Sequence[SeenCode], size: PaperSize) -> PageMap:
    """The view that puts the codes of one page where they were seen."""
    squares = [code_square(size, seen.code.corner) for seen in codes]
    printed = np.array([corners_of(side, side) + np.array([x, y]) for x, y, side in squares])
    outlines = np.array([seen.outline for seen in codes])
    if len(codes) == len(Corner):
        middles = printed.mean(axis=1), outlines.mean(axis=1)
        return PageMap.through(SHEETS_MM[size], *middles, flat=False)
    points = printed.reshape(-1, 2), outlines.reshape(-1, 2)
    return PageMap.through(SHEETS_MM[size], *points, flat=len(codes) < 3)


def _searches(image: Image.Image) -> Iterator[list[SeenCode]]:
    """The results of ever slower searches."""
    shrink = max(1, round(max(image.size) / _WORKING_PIXELS))
    small = image.reduce(shrink)
    yield _enlarged(_read(small, (0, 0, *small.size)), shrink)
    # Speckle and noise break a code's edges, and blur fills in its cells.
    for mend in (ImageFilter.BoxBlur(1), ImageFilter.UnsharpMask(3, 200, 0)):
        mended = small.filter(mend)
        seen = [seen for window in _tiles(mended) for seen in _read(mended, window)]
        yield _enlarged(seen, shrink)
    if shrink > 1:
        yield _read(image, (0, 0, *image.size))


def _corner_windows(image: Image.Image) -> list[tuple[int, int, int, int]]:
    across, down = _CORNER_SHARE if image.width < image.height else _CORNER_SHARE[::-1]
    return _windows(image, across, down)


def _tiles(image: Image.Image) -> list[tuple[int, int, int, int]]:
    """Overlapping quarters: the reader gives up sooner on a crowded image."""
    return _windows(image, 0.55, 0.55)


def _windows(image: Image.Image, across: float, down: float) -> list[tuple[int, int, int, int]]:
    """A window in each corner, with these shares of the image's width and height."""
    width, height = round(across * image.width), round(down * image.height)
    corners = product((0, image.width - width), (0, image.height - height))
    return [(x, y, x + width, y + height) for x, y in corners]


def _enlarged(codes: list[SeenCode], factor: int) -> list[SeenCode]:
    return [SeenCode(seen.code, seen.outline * factor) for seen in codes]


def _read(image: Image.Image, window: tuple[int, int, int, int]) -> list[SeenCode]:
    pixels = np.asarray(image.crop(window))
    if not pixels.size:
        return []
    found = []
    for barcode in zxingcpp.read_barcodes(pixels, _DATA_MATRIX):
        if code := CornerCode.parse(barcode.text):
            at = barcode.position
            corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            outline = np.array([(point.x, point.y) for point in corners], float)
            found.append(SeenCode(code, outline + window[:2]))
    return found
