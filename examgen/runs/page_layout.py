"""The papers of a run that were printed for scanning, as papers.csv and boxes.csv record them."""

import csv
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.write import csv_bytes
from examgen.documents.page_marks import SHEETS_MM, Box, CornerCode, PaperSize

BOXES_FILE = "boxes.csv"
PAPERS_FILE = "papers.csv"
BOX_COLUMNS = ("paper", "page", "item", "option", "x", "y", "width", "height")
PAPER_COLUMNS = ("paper", "version", "pages", "size", "stamp", "names_top", "names_bottom")

_RESTORE = "Restore it from a copy, or delete it and generate the run again with the same engine."


@dataclass(frozen=True)
class PrintedPaper:
    """One PDF in exams/: a version, or a numbered copy of one."""

    name: str  # the PDF's name without ".pdf": "BCDFG", or "BCDFG-017" for copy 17
    version: str  # its code
    pages: int
    size: PaperSize
    stamp: str  # as in its corner codes
    boxes: tuple[Box, ...]
    names_band: tuple[float, float]  # top and bottom of the one strip, on page 1, that has a name

    @property
    def copy(self) -> int | None:
        """The number of a numbered copy. No two copies in a run share one."""
        return copy_number(self.name)

    @property
    def pages_with_boxes(self) -> list[int]:
        """The pages that must be scanned. The others may be."""
        return sorted({box.page for box in self.boxes})

    def boxes_on(self, page: int) -> list[Box]:
        return [box for box in self.boxes if box.page == page]

    def carries(self, code: CornerCode) -> bool:
        """Whether this code is from one of the paper's pages, as it is now laid out."""
        return (code.paper, code.stamp) == (self.name, self.stamp) and code.page <= self.pages


def copy_name(version: str, number: int) -> str:
    """The name of a numbered copy.

    >>> copy_name("BCDFG", 17)
    'BCDFG-017'
    """
    return f"{version}-{number:03}"


def copy_number(name: str) -> int | None:
    """The number in a paper's name, if the paper is a numbered copy."""
    number = name.partition("-")[2]
    return int(number) if number else None


def layout_files(papers: Sequence[PrintedPaper]) -> dict[str, bytes]:
    """The contents of papers.csv and boxes.csv, by name."""
    listed = (
        (paper.name, paper.version, paper.pages, paper.size, paper.stamp, *paper.names_band)
        for paper in papers
    )
    boxes = (
        (paper.name, box.page, box.item, box.option, box.x, box.y, box.width, box.height)
        for paper in papers
        for box in paper.boxes
    )
    return {
        PAPERS_FILE: csv_bytes(PAPER_COLUMNS, listed),
        BOXES_FILE: csv_bytes(BOX_COLUMNS, boxes),
    }


def read_layout(folder: Path) -> dict[str, PrintedPaper]:
    """The scannable papers of the run in `folder`, by name. Empty if it has none."""
    if not (folder / PAPERS_FILE).exists() and not (folder / BOXES_FILE).exists():
        return {}
    boxes = _read_boxes(folder / BOXES_FILE)
    papers = {}
    with _rows(folder / PAPERS_FILE, PAPER_COLUMNS) as rows:
        for name, version, pages, size, stamp, top, bottom in rows:
            papers[name] = PrintedPaper(
                name,
                version,
                int(pages),
                _paper_size(size),
                stamp,
                tuple(boxes.get(name, ())),
                (_length(top), _length(bottom)),
            )
    return papers


def _read_boxes(path: Path) -> dict[str, list[Box]]:
    boxes: dict[str, list[Box]] = {}
    with _rows(path, BOX_COLUMNS) as rows:
        for paper, page, item, option, *lengths in rows:
            x, y, width, height = map(_length, lengths)
            boxes.setdefault(paper, []).append(Box(int(page), item, option, x, y, width, height))
    return boxes


def _length(text: str) -> float:
    if not 0 <= (length := float(text)) < math.inf:
        raise ValueError(text)
    return length


def _paper_size(text: str) -> PaperSize:
    for size in SHEETS_MM:
        if size == text:
            return size
    raise ValueError(text)


@contextmanager
def _rows(path: Path, columns: Sequence[str]) -> Iterator[Iterable[list[str]]]:
    """The rows under the header. A ValueError inside the block reports the row as damaged."""
    try:
        text = path.read_text("utf-8-sig", errors="replace")
    except OSError as error:
        raise ExamgenError(f"cannot read {path}: {error.strerror}.", hint=_RESTORE) from None
    reader = csv.reader(text.splitlines())
    try:
        if next(reader, None) != list(columns):
            raise ValueError(columns)
        yield filter(None, reader)
    except (ValueError, csv.Error):
        place = Place(str(path), reader.line_num or None)
        raise ExamgenError("this file is damaged.", place, _RESTORE) from None
