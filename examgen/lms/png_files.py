"""A bank's pictures as small PNG files, made by other processes while the bank is written."""

import io
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from contextvars import ContextVar
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from examgen.core.cache.keeping import MISSING, keep, recall
from examgen.core.errors import ExamgenError
from examgen.core.workers import spread
from examgen.documents.blocks import Block, Panel, Picture
from examgen.documents.figures.convert import needs_system_fonts, to_png
from examgen.kinds.lms_items import Choice
from examgen.lms.neutral import Bank

if TYPE_CHECKING:
    from PIL.Image import Image

_PIXELS_PER_INCH = 144
_DRAWING_COLOURS = 32
_PHOTOGRAPH_COLOURS = 256
_FEWEST_TO_SHARE = 12  # starting the workers takes as long as drawing a few pictures


class _Ahead:
    """The PNG files of pictures that will be asked for, in about this order."""

    def __init__(self, pictures: Iterable[Picture], jobs: int | None) -> None:
        self._made = {picture: _recalled(picture) for picture in dict.fromkeys(pictures)}
        missing = [picture for picture, png in self._made.items() if png is None]
        self._waiting = dict.fromkeys(missing if len(missing) >= _FEWEST_TO_SHARE else ())
        self.results = spread(_attempt, list(self._waiting), jobs)

    def png(self, picture: Picture) -> bytes | None:
        while picture in self._waiting:
            first = next(iter(self._waiting))
            del self._waiting[first]
            self._made[first] = next(self.results)
        return self._made.get(picture)


_ahead: ContextVar[_Ahead | None] = ContextVar("ahead", default=None)


@contextmanager
def drawing_ahead(bank: Bank, jobs: int | None) -> Iterator[None]:
    """Inside the block, `png_of` has the bank's pictures from `jobs` processes."""
    ahead = _Ahead(_pictures_of(bank), jobs)
    token = _ahead.set(ahead)
    try:
        with closing(ahead.results):
            yield
    finally:
        _ahead.reset(token)


def png_of(picture: Picture) -> bytes:
    """The picture as a PNG with a palette, which takes a third of the bytes."""
    ahead = _ahead.get()
    return (ahead and ahead.png(picture)) or _recalled(picture) or _drawn(picture)


def _pictures_of(bank: Bank) -> Iterator[Picture]:
    """The pictures in their usual places. Any other is drawn when it is asked for."""
    for sheet in bank.sheets:
        yield from _pictures_in(sheet)
    for variant in (variant for problem in bank.problems for variant in problem.variants):
        yield from _pictures_in(variant.statement)
        for sheet in variant.sheets:
            yield from _pictures_in(sheet)
        for part in variant.parts:
            yield from _pictures_in((*part.ask, *part.solution))
            if isinstance(part.answer, Choice):
                yield from filter(None, (option.picture for option in part.answer.options))


def _pictures_in(blocks: Iterable[Block]) -> Iterator[Picture]:
    for block in blocks:
        if isinstance(block, Picture):
            yield block
        elif isinstance(block, Panel):
            yield from _pictures_in(block.content)


def _attempt(picture: Picture) -> bytes | None:
    """None for a picture that cannot be drawn, which is a fault only if the format shows it."""
    try:
        return _drawn(picture)
    except ExamgenError:
        return None


def _key(picture: Picture) -> tuple[str, Picture]:
    return "png", replace(picture, alt="")


def _recalled(picture: Picture) -> bytes | None:
    png = recall(_key(picture))
    return None if png is MISSING else png


def _drawn(picture: Picture) -> bytes:
    from PIL import Image

    with Image.open(io.BytesIO(to_png(picture, _PIXELS_PER_INCH))) as image:
        if picture.format == "svg":
            reduced = _in_few_colours(image.convert("RGBA"))
        else:
            reduced = image.convert("RGB").quantize(_PHOTOGRAPH_COLOURS, Image.Quantize.MAXCOVERAGE)
    buffer = io.BytesIO()
    reduced.save(buffer, "PNG", compress_level=6)  # 9 takes four times as long, to save a tenth
    if not needs_system_fonts(picture):  # those may be installed or removed at any time
        keep(_key(picture), buffer.getvalue())
    return buffer.getvalue()


def _in_few_colours(drawing: "Image") -> "Image":
    """Reduce a drawing to a palette. Most pixels are like the last, so only the rest are judged."""
    from PIL import Image

    pixels = np.frombuffer(drawing.tobytes(), np.uint32)
    starts = np.concatenate([[0], np.flatnonzero(pixels[1:] != pixels[:-1]) + 1])
    colours, colour_of_run = np.unique(pixels[starts], return_inverse=True)
    swatch = Image.frombytes("RGBA", (len(colours), 1), colours.tobytes()).convert("RGB")
    swatch = swatch.quantize(_DRAWING_COLOURS, Image.Quantize.MAXCOVERAGE)
    entries = np.frombuffer(swatch.tobytes(), np.uint8)[colour_of_run]
    lengths = np.diff(starts, append=len(pixels))
    reduced = Image.frombytes("P", drawing.size, np.repeat(entries, lengths).tobytes())
    reduced.putpalette(swatch.getpalette() or [])
    return reduced
