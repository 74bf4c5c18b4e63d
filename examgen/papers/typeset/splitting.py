"""Cuts the one PDF of a batch into a PDF for each document."""

from collections.abc import Sequence
from dataclasses import dataclass

from examgen.documents.blocks import Document
from examgen.documents.page_marks import Box
from examgen.papers.typeset.field_links import linked_boxes
from examgen.papers.typeset.layout import pdf_title
from examgen.papers.typeset.pdf_pages import Source


@dataclass(frozen=True)
class Typeset:
    """One document as a PDF, with the places of its fields if it is for scanning."""

    pdf: bytes
    pages: int
    boxes: tuple[Box, ...]


def split(source: Source, starts: Sequence[int], documents: Sequence[Document]) -> list[Typeset]:
    """One PDF for each run of pages that begins at an index in `starts`."""
    ends = [*starts[1:], len(source.pages)]
    return [
        _extracted(source, range(start, end), document)
        for start, end, document in zip(starts, ends, documents, strict=True)
    ]


def _extracted(source: Source, pages: range, document: Document) -> Typeset:
    boxes: list[Box] = []
    if document.scannable:
        for number, index in enumerate(pages, start=1):
            boxes += linked_boxes(source.pages[index], number)
    pdf = source.extract(pages, pdf_title(document), document.language)
    return Typeset(pdf, len(pages), tuple(boxes))
