"""Pictures as PDF pages or PNG images, for targets that cannot place an SVG."""

import html
import re
import tempfile
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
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
    pdf = _compile(_sharing_backgrounds(pictures), "pdf", None)
    release_memory()
    return pdf


def _sharing_backgrounds(pictures: Sequence[Picture]) -> list[Sequence[Picture]]:
    """The layers of each picture. A first layer that several have is converted now, once."""
    uses = Counter(picture.layers[0] for picture in pictures if picture.layers)
    shared = {
        layer: replace(layer, data=_compile([[layer]], "pdf", None), format="pdf")
        for layer, count in uses.items()
        if count > 1
    }
    return [
        (shared[picture.layers[0]], *picture.layers[1:])
        if picture.layers and picture.layers[0] in shared
        else (picture,)
        for picture in pictures
    ]


@lru_cache(maxsize=32)
def to_png(picture: Picture, ppi: float = 150) -> bytes:
    """The picture on white, at `ppi` pixels to an inch of its natural size."""
    return _compile([[picture]], "png", ppi)


def to_clear_png(layer: Picture, ppi: float) -> bytes:
    """As `to_png`, with no background, to be laid over another."""
    return _compile([[layer]], "png", ppi, clear=True)


def needs_system_fonts(picture: Picture) -> bool:
    """Whether a label is in a script that Typst's embedded fonts lack."""
    if picture.format != "svg":
        return False
    text = picture.data.decode("utf-8", "replace")
    return bool(_BEYOND_EMBEDDED.search(html.unescape(text) if "&#" in text else text))


def _compile(
    stacks: Sequence[Sequence[Picture]],
    to: Literal["pdf", "png"],
    ppi: float | None,
    *,
    clear: bool = False,
) -> bytes:
    """A page for each stack of pictures, which are of one size and lie one over another."""
    pictures = [picture for stack in stacks for picture in stack]
    files = {picture.data: picture.format for picture in pictures}
    names = {data: f"{index}.{kind}" for index, (data, kind) in enumerate(files.items())}
    fonts = font_book(any(map(needs_system_fonts, pictures)))
    pages = [f"#set page(margin: 0pt, fill: {'white' if to == 'png' and not clear else 'none'})"]
    for stack in stacks:
        size = f"width: {stack[0].width_mm:.3f}mm, height: {stack[0].height_mm:.3f}mm"
        images = (f'place(image("{names[layer.data]}", {size}, fit: "contain"))' for layer in stack)
        pages.append(f"#page({size}, {'+'.join(images)})")
    # The folder is Typst's whole world, so a picture can reach no other file.
    with tempfile.TemporaryDirectory(prefix="examgen-") as folder:
        for data, name in names.items():
            Path(folder, name).write_bytes(data)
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
