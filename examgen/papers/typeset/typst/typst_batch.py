"""Runs of Typst that each set many documents."""

import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from pathlib import Path

import typst

from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES
from examgen.documents.blocks import Document
from examgen.documents.figures.compiler import font_book, release_memory
from examgen.papers.typeset import fonts
from examgen.papers.typeset.blame import Passage, passage_at
from examgen.papers.typeset.characters import printable
from examgen.papers.typeset.pdf_pages import Source, described
from examgen.papers.typeset.picture_files import sheet
from examgen.papers.typeset.splitting import Typeset, split
from examgen.papers.typeset.typst.typst_pages import SPARE_SIDE, Writer, margins

_PAGE_STRIDE = 100_000
_AT_ONCE = 20  # documents, which take about 150 MB while they are set


@dataclass(frozen=True)
class _Lot:
    """Documents that are set at once, and their source."""

    documents: Sequence[Document]
    writer: Writer
    passages: Sequence[Passage]


def typeset(documents: Sequence[Document]) -> list[Typeset]:
    lots = [_lot(documents[at : at + _AT_ONCE]) for at in range(0, len(documents), _AT_ONCE)]
    # Typst would draw an SVG anew each time that it shows, but stores a PDF's page once.
    pdf, pictures = sheet(
        (picture for lot in lots for picture in lot.writer.pictures),
        (passage for lot in lots for passage in lot.passages),
    )
    figures = pdf and described(pdf, (printable(picture.alt) for picture in pictures.values()))
    pages = "".join(f'"{name}":{page},' for page, name in enumerate(pictures, start=1))
    pdfs: list[Typeset] = []
    for lot in lots:
        pdfs += _typeset(lot, figures, f"#let sheet-pages=({pages})")
        release_memory()
    return pdfs


def _lot(documents: Sequence[Document]) -> _Lot:
    writer = Writer()
    passages = [
        passage
        for index, document in enumerate(documents)
        for passage in writer.document(document, index * _PAGE_STRIDE + 1)
    ]
    return _Lot(documents, writer, passages)


def _typeset(lot: _Lot, figures: bytes, sheet_pages: str) -> list[Typeset]:
    documents, system = lot.documents, fonts.check(lot.passages)
    sizes = lot.writer.gauges.definition(partial(_measure, system=system), system)
    passages = [Passage.of(f"{sizes}\n{sheet_pages}", documents[0]), *lot.passages]
    source = Source(_compile(passages, figures, system=system))
    source.ungroup_pictures()
    starts = _first_pages(source)
    _add_margins(source, documents, starts, system=system)
    return split(source, starts, documents)


def _add_margins(
    source: Source, documents: Sequence[Document], starts: Sequence[int], *, system: bool
) -> None:
    """Lay the running head and the page number over every page."""
    wanted = [
        Passage.of(margins(document, page + 1, end - start), document)
        for document, (start, end) in zip(
            documents, pairwise([*starts, len(source.pages)]), strict=True
        )
        for page in range(end - start)
    ]
    distinct = {passage.source: passage for passage in wanted}
    indexes = {text: index for index, text in enumerate(distinct)}
    overlays = Source(_compile(list(distinct.values()), system=system))
    source.underlay(overlays, {page: indexes[margin.source] for page, margin in enumerate(wanted)})


def _measure(gauges: Sequence[Passage], *, system: bool) -> list[float]:
    with _compiler(gauges, system=system) as compiler:
        return list(json.loads(compiler.query("metadata", field="value")))


def _compile(passages: Sequence[Passage], figures: bytes = b"", *, system: bool) -> bytes:
    with _compiler(passages, figures, system=system) as compiler:
        pdf = compiler.compile(pdf_standards=["1.7"], timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    return pdf


@contextmanager
def _compiler(
    passages: Sequence[Passage], figures: bytes = b"", *, system: bool
) -> Iterator[typst.Compiler]:
    preamble = f'#import "paper.typ": *\n#show: with-fonts.with({fonts.families(system)})'
    source = "\n".join((preamble, *(passage.source for passage in passages)))
    # The folder is Typst's whole world, so nothing else on the machine can be read.
    with tempfile.TemporaryDirectory(prefix="examgen-") as name:
        folder = Path(name)
        for template in ("paper.typ", "planning.typ"):
            (folder / template).write_bytes((TEMPLATES / "typst" / template).read_bytes())
        (folder / "batch.typ").write_bytes(source.encode("utf-8"))
        (folder / "sheet.pdf").write_bytes(figures)
        compiler = typst.Compiler(folder / "batch.typ", root=folder, font_paths=font_book(system))
        try:
            yield compiler
        except typst.TypstError as error:
            raise _failure(error, source, passages) from None


def _failure(error: typst.TypstError, source: str, passages: Sequence[Passage]) -> ExamgenError:
    found = re.search(r"batch\.typ:(\d+)", error.diagnostic)
    passage = passage_at(int(found[1]), source, passages) if found else passages[0]
    return passage.failure(f"{error.message.rstrip('.')}.", "Check its math and its figures.")


def _first_pages(source: Source) -> list[int]:
    """The index of each document's first page, once the spare sides that are not needed are gone.

    Both are found from the page labels that Typst writes.
    """
    labels = list(source.pdf.Root.PageLabels.Nums)
    starts: list[int] = []
    dropped = 0
    for place, label in zip(labels[::2], labels[1::2], strict=True):
        index, number = int(place) - dropped, int(label.get("/St", 1)) % _PAGE_STRIDE
        if number == 1:
            starts.append(index)
        elif number == 1 + SPARE_SIDE and (index - starts[-1]) % 2 == 0:
            del source.pdf.pages[index], source.pages[index]
            dropped += 1
    return starts
