"""Runs of Typst that each set many documents."""

import json
import re
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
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
from examgen.papers.typeset.typst.typst_writer import SPARE_SIDE, Writer, margins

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
    sizes = writer.gauges.definition(partial(_measure, system=system), system)
    passages.insert(0, Passage.of(sizes, documents[0]))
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


def _measure(gauges: Sequence[Passage], *, system: bool) -> list[float]:
    with _compiler(gauges, {}, system=system) as compiler:
        return list(json.loads(compiler.query("metadata", field="value")))


def _compile(passages: Sequence[Passage], pictures: dict[str, Picture], *, system: bool) -> bytes:
    # With tags, a picture's alt text is written beside it in the page, where splitting keeps it.
    with _compiler(passages, pictures, system=system) as compiler:
        pdf = compiler.compile(pdf_standards=["1.7"], timestamp=0, pdf_tags=bool(pictures))
    assert isinstance(pdf, bytes)
    return pdf


@contextmanager
def _compiler(
    passages: Sequence[Passage], pictures: dict[str, Picture], *, system: bool
) -> Iterator[typst.Compiler]:
    preamble = f'#import "paper.typ": *\n#show: with-fonts.with({fonts.families(system)})'
    source = "\n".join((preamble, *(passage.source for passage in passages)))
    # The folder is Typst's whole world, so nothing else on the machine can be read.
    with tempfile.TemporaryDirectory(prefix="examgen-") as name:
        folder = Path(name)
        for template in ("paper.typ", "planning.typ"):
            (folder / template).write_bytes((TEMPLATES / "typst" / template).read_bytes())
        (folder / "batch.typ").write_bytes(source.encode("utf-8"))
        for file, picture in pictures.items():
            (folder / file).write_bytes(picture.data)
        compiler = typst.Compiler(folder / "batch.typ", root=folder, font_paths=font_book(system))
        try:
            yield compiler
        except typst.TypstError as error:
            raise _failure(error, source, passages) from None


def _failure(error: typst.TypstError, source: str, passages: Sequence[Passage]) -> ExamgenError:
    if found := re.search(r"batch\.typ:(\d+)", error.diagnostic):
        passage = passage_at(int(found[1]), source, passages)
    else:
        file = re.search(r"[0-9a-f]{16}\.\w+", error.diagnostic)
        passage = next((p for p in passages if file and file[0] in p.source), passages[0])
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
