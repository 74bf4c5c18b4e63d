"""Makes the scannable papers of a version from its one typeset PDF, and records their layout."""

from base64 import b32encode
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from hashlib import sha256

from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Document
from examgen.documents.page_marks import (
    CODE_FROM_END_MM,
    CODE_MM,
    NAMES_BAND,
    SHEETS_MM,
    Box,
    PaperSize,
)
from examgen.kinds.parcels import printed_record
from examgen.papers.scanning.stamping import copy_labels, stamped
from examgen.papers.typeset.plain_text import plain_text
from examgen.papers.typeset.splitting import Typeset
from examgen.questions.version import Version
from examgen.runs.page_layout import PrintedPaper, copy_number
from examgen.runs.run import Run

_HINT = "Shorten the title or the part, or try the other --engine."


def scannable_papers(
    run: Run,
    version: Version,
    document: Document,
    typeset: Typeset,
    names: Sequence[str],
    earlier: Mapping[str, PrintedPaper],
) -> Iterator[tuple[PrintedPaper, bytes]]:
    """The record and the PDF of each named paper.

    A paper whose boxes are where `earlier` has them keeps its stamp, so both printings scan.
    """
    boxes, band = _checked(typeset.boxes, version, document.paper)
    stamp = _stamp(run.seed, version, document, boxes)
    numbers = [number for number in map(copy_number, names) if number]
    labels = copy_labels(numbers, compact=document.compact) if numbers else None
    for index, name in enumerate(names):
        old = earlier.get(name)
        own = old.stamp if old and (old.pages, old.boxes) == (typeset.pages, boxes) else stamp
        paper = PrintedPaper(name, version.code, typeset.pages, document.paper, own, boxes, band)
        label = labels.pdf.pages[index] if labels else None
        yield paper, stamped(typeset.pdf, name, own, document.paper, label)


def _checked(
    found: Sequence[Box], version: Version, size: PaperSize
) -> tuple[tuple[Box, ...], tuple[float, float]]:
    """Check that each item has its box on a page, and return the boxes and the names' band."""
    top = CODE_FROM_END_MM + CODE_MM
    bottom = SHEETS_MM[size][1] - top
    counts = Counter((box.item, box.option) for box in found)
    placed = {item for item, _ in counts}
    faulty = [key.item for key in version.keys if key.item not in placed and not key.part.upload]
    faulty += [item for (item, _), count in counts.items() if count > 1]
    faulty += [box.item for box in found if box.y < top or box.y + box.height > bottom]
    if faulty:
        message = f"version {version.code} has no room on a page for the box of {faulty[0]}."
        raise ExamgenError(message, hint=_HINT)
    band = next(box for box in found if box.item == NAMES_BAND)
    if band.page != 1:
        message = f"version {version.code} has no room on its first page for the student's name."
        raise ExamgenError(message, hint=_HINT)
    boxes = tuple(box for box in found if box is not band)
    return boxes, (round(band.y - 1, 2), round(band.y + band.height + 1, 2))


def _stamp(seed: int, version: Version, document: Document, boxes: Sequence[Box]) -> str:
    """Six characters that change with the paper's seed, words, numbers and boxes."""
    givens = [
        (name, printed_record(value))
        for problem in version.problems
        for name, value in problem.givens.items()
    ]
    heading = (document.title, document.course, document.details)
    content = (seed, heading, plain_text(document.content), givens, boxes)
    return b32encode(sha256(ascii(content).encode()).digest())[:6].decode()
