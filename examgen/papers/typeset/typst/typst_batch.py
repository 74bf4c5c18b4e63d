"""Runs of Typst that each set many documents."""

import re
import tempfile
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import typst

from examgen.core.errors import ExamgenError
from examgen.core.resources import TEMPLATES
from examgen.documents.blocks import Document, Picture
from examgen.documents.figures.compiler import font_book, release_memory
from examgen.documents.figures.convert import needs_system_fonts as picture_needs_system_fonts
from examgen.papers.typeset import fonts
from examgen.papers.typeset.blame import Passage, passage_at
from examgen.papers.typeset.pdf_pages import Source
from examgen.papers.typeset.splitting import Typeset, split
from examgen.papers.typeset.typst.typst_writer import Writer, margins

_PAGE_STRIDE = 100_000
_AT_ONCE = 20  # documents, which take about 150 MB while they are set


def typeset(documents: Sequence[Document]) -> list[Typeset]:
    pdfs: list[Typeset] = []
    for start in range(0, len(documents), _AT_ONCE):
        pdfs += _typeset(documents[start : start + _AT_ONCE])
        release_memory()
    return pdfs


def _typeset(documents: Sequence[Document]) -> list[Typeset]:
    writer = Writer()
    passages = [
        passage
        for index, document in enumerate(documents)
        for passage in writer.document(document, index * _PAGE_STRIDE + 1)
    ]
    system = fonts.check(passages) or any(map(picture_needs_system_fonts, writer.pictures.values()))
    source = Source(_compile(passages, writer.pictures, system=system))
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
    overlays = Source(_compile(list(distinct.values()), {}, system=system))
    source.overlay(overlays, [indexes[passage.source] for passage in wanted])


def _compile(passages: Sequence[Passage], pictures: dict[str, Picture], *, system: bool) -> bytes:
    preamble = f'#import "paper.typ": *\n#show: with-fonts.with({fonts.families(system)})'
    source = "\n".join((preamble, *(passage.source for passage in passages)))
    # The folder is Typst's whole world, so nothing else on the machine can be read.
    with tempfile.TemporaryDirectory(prefix="examgen-") as name:
        folder = Path(name)
        (folder / "paper.typ").write_bytes((TEMPLATES / "typst" / "paper.typ").read_bytes())
        (folder / "batch.typ").write_bytes(source.encode("utf-8"))
        for file, picture in pictures.items():
            (folder / file).write_bytes(picture.data)
        compiler = typst.Compiler(folder / "batch.typ", root=folder, font_paths=font_book(system))
        try:
            pdf = compiler.compile(pdf_standards=["1.7"], timestamp=0, pdf_tags=False)
        except typst.TypstError as error:
            raise _failure(error, source, passages) from None
    assert isinstance(pdf, bytes)
    return pdf


def _failure(error: typst.TypstError, source: str, passages: Sequence[Passage]) -> ExamgenError:
    if found := re.search(r"batch\.typ:(\d+)", error.diagnostic):
        passage = passage_at(int(found[1]), source, passages)
    else:
        file = re.search(r"[0-9a-f]{16}\.\w+", error.diagnostic)
        passage = next((p for p in passages if file and file[0] in p.source), passages[0])
    return passage.failure(f"{error.message.rstrip('.')}.", "Check its math and its figures.")


def _first_pages(source: Source) -> list[int]:
    """The index of each document's first page, found from the page labels that Typst writes."""
    labels = list(source.pdf.Root.PageLabels.Nums)
    return [
        int(index)
        for index, label in zip(labels[::2], labels[1::2], strict=True)
        if int(label.get("/St", 1)) % _PAGE_STRIDE == 1
    ]
