"""One run of pdflatex for many documents, and the same documents as files to edit."""

import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import pylatex

from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Document, Picture
from examgen.papers.typeset import BATCH_SIZE, fonts
from examgen.papers.typeset.blame import Passage, passage_at
from examgen.papers.typeset.latex import other_scripts, pdflatex
from examgen.papers.typeset.latex.latex_pages import Writer
from examgen.papers.typeset.pdf_pages import Source
from examgen.papers.typeset.picture_files import sheet
from examgen.papers.typeset.splitting import Typeset, split

# Short lines are easier to edit, and TeX stops at one of 200,000 characters.
_LONG_LINE = re.compile(r"(?m)^.{101,}")
_LINE_END = re.compile(r"(.{80,}?(?: |\\allowbreak\{\}))(?=\S)")
_HINT = "Check its math and its figures, or try --engine typst."


@dataclass(frozen=True)
class _Body:
    passages: tuple[Passage, ...]
    pictures: tuple[Picture, ...]
    letterings: dict[str, str]  # path: text


def typeset(documents: Sequence[Document]) -> list[Typeset]:
    bodies = [_body(document) for document in documents]
    passages = [passage for body in bodies for passage in body.passages]
    files = _lettering_files(bodies)
    files["sheet.pdf"], stems = _sheet(bodies)
    # One file holds every figure, so that TeX copies their fonts once.
    pages = (
        pylatex.Command("PictureOnPage", [f"figures/{name}.pdf", "sheet.pdf", page])
        for page, name in enumerate(stems, start=1)
    )
    source = _file(passages, [pylatex.Command("input", "shortcuts"), *pages])
    try:
        output = pdflatex.run(source.encode("utf-8"), files)
    except pdflatex.Stopped as stop:
        if stop.line is None:
            raise ExamgenError(f"typesetting failed: {stop.cause}.", hint=_HINT) from None
        raise passage_at(stop.line, source, passages).failure(f"{stop.cause}.", _HINT) from None
    starts = [
        int(page) for page in re.findall(r"^examgen: paper after page (\d+)", output.log, re.M)
    ]
    return split(Source(output.pdf), starts, documents)


def sources(documents: Mapping[str, Document]) -> dict[str, bytes]:
    bodies = {name: _body(document) for name, document in documents.items()}
    files = {f"{name}.tex": _file(body.passages).encode("utf-8") for name, body in bodies.items()}
    files[pdflatex.STYLE.name] = pdflatex.STYLE.read_bytes()
    pdf, stems = _sheet(bodies.values())
    if stems:
        figures = Source(pdf)
        files |= {f"figures/{name}.pdf": figures.extract([i]) for i, name in enumerate(stems)}
    return files | _lettering_files(list(bodies.values()))


@lru_cache(maxsize=2 * BATCH_SIZE)
def _body(document: Document) -> _Body:
    writer = Writer()
    letterings: dict[str, str] = {}
    passages = tuple(
        replace(passage, source=_wrapped(other_scripts.replace_foreign(passage.source, letterings)))
        for passage in writer.document(document)
    )
    return _Body(passages, tuple(writer.pictures), letterings)


def _wrapped(source: str) -> str:
    def line_end(found: re.Match[str]) -> str:
        return found[0] + ("\n" if found[0].endswith(" ") else "%\n")

    return _LONG_LINE.sub(lambda line: _LINE_END.sub(line_end, line[0]), source)


def _file(passages: Iterable[Passage], preamble: Iterable[pylatex.Command] = ()) -> str:
    file = pylatex.Document(fontenc=None, inputenc=None, lmodern=False, textcomp=False)
    file.packages.clear()  # PyLaTeX adds lastpage, which would need a second run
    file.packages.append(pylatex.Package("examgen"))
    file.preamble.extend(preamble)
    file.append(pylatex.NoEscape("\n".join(passage.source for passage in passages)))
    return str(file.dumps()) + "\n"


def _sheet(bodies: Collection[_Body]) -> tuple[bytes, dict[str, Picture]]:
    pictures = (picture for body in bodies for picture in body.pictures)
    return sheet(pictures, (passage for body in bodies for passage in body.passages))


def _lettering_files(bodies: Sequence[_Body]) -> dict[str, bytes]:
    fonts.check([passage for body in bodies if body.letterings for passage in body.passages])
    texts = {path: text for body in bodies for path, text in body.letterings.items()}
    return dict(zip(texts, other_scripts.render(texts.values()), strict=True))
