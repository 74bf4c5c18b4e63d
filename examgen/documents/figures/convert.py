"""Pictures as PDF pages or PNG images, for targets that cannot place an SVG."""

import html
import re
import tempfile
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Literal

import typst

from examgen.core.errors import ExamgenError
from examgen.documents.figures.compiler import font_book, release_memory
from examgen.documents.figures.picture import Picture

# Latin, Greek, Cyrillic, punctuation, arrows and operators: what Typst's own fonts cover.
_BEYOND_EMBEDDED = re.compile("[^\x00-\u04ff\u1e00-\u22ff]")


def to_pdf(pictures: Sequence[Picture]) -> bytes:
    """One PDF with a page for each picture, at its natural size."""
    pdf = _compile(pictures, "pdf", None)
    release_memory()
    return pdf


@lru_cache(maxsize=32)
def to_png(picture: Picture, ppi: float = 150) -> bytes:
    """The picture on white, at `ppi` pixels to an inch of its natural size."""
    return _compile([picture], "png", ppi)


def to_clear_png(layer: Picture, ppi: float) -> bytes:
    """As `to_png`, with no background, to be laid over another."""
    return _compile([layer], "png", ppi, clear=True)


def needs_system_fonts(picture: Picture) -> bool:
    """Whether a label is in a script that Typst's embedded fonts lack."""
    if picture.format != "svg":
        return False
    text = picture.data.decode("utf-8", "replace")
    return bool(_BEYOND_EMBEDDED.search(html.unescape(text) if "&#" in text else text))


def _compile(
    pictures: Sequence[Picture],
    to: Literal["pdf", "png"],
    ppi: float | None,
    *,
    clear: bool = False,
) -> bytes:
    fonts = font_book(any(map(needs_system_fonts, pictures)))
    pages = [f"#set page(margin: 0pt, fill: {'white' if to == 'png' and not clear else 'none'})"]
    # The folder is Typst's whole world, so a picture can reach no other file.
    with tempfile.TemporaryDirectory(prefix="examgen-") as folder:
        names: dict[bytes, str] = {}
        for picture in pictures:
            if picture.data not in names:
                names[picture.data] = f"{len(names)}.{picture.format}"
                Path(folder, names[picture.data]).write_bytes(picture.data)
            size = f"width: {picture.width_mm:.3f}mm, height: {picture.height_mm:.3f}mm"
            pages.append(f'#page({size}, image("{names[picture.data]}", {size}, fit: "contain"))')
        main = Path(folder, "main.typ")
        main.write_text("\n".join(pages), encoding="utf-8")
        try:
            result = typst.Compiler(main, root=folder, font_paths=fonts).compile(
                format=to, ppi=ppi, timestamp=0, pdf_tags=False, pdf_standards=["1.7"]
            )
        except typst.TypstError as error:
            raise _failure(pictures, names, error) from None
    assert isinstance(result, bytes)
    return result


def _failure(
    pictures: Sequence[Picture], names: dict[bytes, str], error: typst.TypstError
) -> ExamgenError:
    blamed = re.findall(r"\d+\.(?:svg|png|jpeg|pdf)", error.diagnostic)
    named = (picture for picture in pictures if names[picture.data] in blamed)
    alt = next(named, pictures[0]).alt
    return ExamgenError(
        f'the figure "{alt[:60]}" cannot be drawn: {error.message}.',
        hint="Open it in a drawing program and save it again.",
    )
