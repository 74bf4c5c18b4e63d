"""Finds where a typesetter put the fields of a form.

Both typesetters make each field a link. They write a link's rectangle into the PDF from the same
position at which they draw its frame. The links are dropped when the batch is split.
"""

from collections.abc import Iterator

import pikepdf

from examgen.documents.page_marks import MM_PER_POINT, Box

_SCHEME = "examgen"


def link_of(item: str, option: str = "") -> str:
    """The target of a field's link. A field with no item has none."""
    return f"{_SCHEME}:{item}:{option}" if item else ""


def linked_boxes(page: pikepdf.Object, number: int) -> Iterator[Box]:
    """The fields on a page, which is page `number` of its document."""
    page_top = float(page.MediaBox[3])
    for annotation in page.get("/Annots", pikepdf.Array()).as_list():
        scheme, *names = str(annotation.get("/A", pikepdf.Dictionary()).get("/URI")).split(":")
        if scheme == _SCHEME:
            item, option = names
            left, right = sorted(float(annotation.Rect[index]) for index in (0, 2))
            bottom, top = sorted(float(annotation.Rect[index]) for index in (1, 3))
            x, y, width, height = map(_mm, (left, page_top - top, right - left, top - bottom))
            yield Box(number, item, option, x, y, width, height)


def _mm(points: float) -> float:
    return round(points * MM_PER_POINT, 2)
