"""Adds a student's scanned pages to their feedback, with the marks beside the boxes.

Typst sets these pages whichever engine set the rest, so that no scan passes through TeX.
"""

import io
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

import numpy as np
import typst
from PIL import Image

from examgen.core.resources import TEMPLATES
from examgen.documents.figures.compiler import font_book, release_memory
from examgen.marking.feedback.feedback_sheet import short_score
from examgen.marking.feedback.own_pages import OwnPage
from examgen.marking.feedback.tag_places import tag_place
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.score_files import needs_a_person
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area
from examgen.papers.typeset import fonts
from examgen.papers.typeset.measure import text_width
from examgen.papers.typeset.pdf_pages import appended
from examgen.papers.typeset.typst.typst_escape import escape_typst
from examgen.questions.mark import Mark

_TEMPLATE = TEMPLATES / "typst" / "marked_page.typ"
_SMALL_ENOUGH_BYTES = 80_000
_JPEG_QUALITY = 45
_OUTLINE_MM = 0.7  # from the box
_TAG_HEIGHT_MM, _TAG_EM_MM, _TAG_PADDING_MM = 4.4, 3.6, 7


def with_own_pages(
    pdf: bytes, sheet: MarkedSheet, pages: Sequence[OwnPage]
) -> tuple[bytes, list[OwnPage]]:
    """The feedback with the pages after it, and the pages whose images could not be read."""
    marks = {mark.key.item: mark for mark in sheet.marks}
    files, calls, unreadable = {}, [], []
    for page in pages:
        try:
            image, jpeg = _opened(page.image)
        except OSError:
            unreadable.append(page)
            continue
        name = f"{page.number}.jpg"
        files[name] = jpeg
        width, height = (pixels / PIXELS_PER_MM for pixels in image.size)
        drawn = ";".join(_marks_on(page, image, marks)) or "[]"
        calls.append(f'#marked-page("{name}",{width:.2f},{height:.2f},{{{drawn}}})')
    return appended(pdf, _compiled(calls, files)) if calls else pdf, unreadable


def _opened(path: Path) -> tuple[Image.Image, bytes]:
    """A stored page, and its JPEG, which is made smaller if it is large."""
    jpeg = path.read_bytes()
    image = Image.open(io.BytesIO(jpeg), formats=["JPEG"]).convert("L")
    if len(jpeg) <= _SMALL_ENOUGH_BYTES:
        return image, jpeg
    smaller = io.BytesIO()
    image.save(smaller, "JPEG", quality=_JPEG_QUALITY, optimize=True)
    return image, smaller.getvalue()


def _marks_on(page: OwnPage, image: Image.Image, marks: Mapping[str, Mark]) -> Iterator[str]:
    """A call of the template's `marked` for each answer on the page."""
    shades = np.asarray(image)
    outlines = {item: area.grown(_OUTLINE_MM) for item, area in page.areas.items() if item in marks}
    taken = list(outlines.values())
    for item, outline in outlines.items():
        score = short_score(marks[item])
        width = _TAG_EM_MM * text_width(item + score) + _TAG_PADDING_MM
        tag = tag_place(shades, outline, width, _TAG_HEIGHT_MM, taken)
        taken.append(tag)
        words = f"{escape_typst(item)},{escape_typst(score)}"
        yield f'marked("{_outcome(marks[item])}",{_array(outline)},{_array(tag)},{words})'


def _outcome(mark: Mark) -> str:
    """Which of the template's colours the mark has."""
    if needs_a_person(mark) or not mark.maximum:
        return "open"
    if round(mark.points, 2) >= round(mark.maximum, 2):
        return "full"
    return "some" if mark.points > 0 else "nothing"


def _array(area: Area) -> str:
    return "(" + ",".join(f"{length:.2f}" for length in area) + ")"


def _compiled(calls: Sequence[str], files: Mapping[str, bytes]) -> bytes:
    preamble = f'#import "{_TEMPLATE.name}": *\n#set text(font: {fonts.families(False)})'
    source = "\n".join([preamble, *calls]).encode()
    with tempfile.TemporaryDirectory(prefix="examgen-") as name:
        folder = Path(name)
        own = {"main.typ": source, _TEMPLATE.name: _TEMPLATE.read_bytes()}
        for file, content in (own | dict(files)).items():
            (folder / file).write_bytes(content)
        compiler = typst.Compiler(folder / "main.typ", root=folder, font_paths=font_book(False))
        pdf = compiler.compile(pdf_standards=["1.7"], timestamp=0, pdf_tags=False)
    release_memory()
    assert isinstance(pdf, bytes)
    return pdf
