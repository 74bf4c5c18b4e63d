"""Documents to PDF, through LaTeX or Typst, and to HTML.

The engines are imported when first used, so that writing HTML loads neither.
"""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Document

if TYPE_CHECKING:
    from examgen.papers.typeset.splitting import Typeset

Engine: TypeAlias = Literal["latex", "typst"]

BATCH_SIZE = 100
"""How many documents to give `typeset` at once: enough to hide TeX's start, in modest memory."""


def choose_engine(requested: Literal["auto", "latex", "typst"]) -> Engine:
    """The engine to use. "auto" is LaTeX if a TeX with the needed packages is found, or Typst."""
    if requested == "typst":
        return "typst"
    from examgen.papers.typeset.latex.pdflatex import check_installation

    try:
        check_installation()
    except ExamgenError:
        if requested == "latex":
            raise
        return "typst"
    return "latex"


def typeset(documents: Sequence[Document], engine: Engine) -> list[bytes]:
    """One PDF for each document, from as few runs of the engine as memory allows."""
    return [result.pdf for result in typeset_with_boxes(documents, engine)]


def typeset_with_boxes(documents: Sequence[Document], engine: Engine) -> "list[Typeset]":
    """As `typeset`, but each PDF comes with the places where its fields were set."""
    if not documents:
        return []
    if engine == "latex":
        from examgen.papers.typeset.latex import latex_batch

        return latex_batch.typeset(documents)
    from examgen.papers.typeset.typst import typst_batch

    return typst_batch.typeset(documents)


def latex_sources(documents: Mapping[str, Document]) -> dict[str, bytes]:
    """The files of a folder in which each NAME.tex compiles with pdflatex. Needs no TeX."""
    from examgen.papers.typeset.latex import latex_batch

    return latex_batch.sources(documents)


def join_for_duplex(
    pdfs: Iterable[Path], target: Path, title: str = "", language: str = ""
) -> None:
    """Write all the papers to one file, each padded to an even number of pages."""
    from examgen.papers.typeset import pdf_pages

    pdf_pages.join_for_duplex(pdfs, target, title, language)
