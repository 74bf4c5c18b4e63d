"""A bank's pictures as small PNG files, made by other processes while the bank is written."""

import io
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from contextvars import ContextVar
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from examgen.core.cache.keeping import MISSING, keep, recall
from examgen.core.errors import ExamgenError
from examgen.core.workers import spread
from examgen.documents.blocks import Block, Panel, Picture
from examgen.documents.figures.convert import needs_system_fonts, to_clear_png, to_png
from examgen.kinds.lms_items import Choice
from examgen.lms.neutral import Bank

if TYPE_CHECKING:
    from PIL.Image import Image

_PIXELS_PER_INCH = 144
_GREY_STEP = 17  # sixteen greys, with black and white
_DRAWING_TINTS = 24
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
    """The picture's PNG, or None if it cannot be drawn. That is a fault only if it is shown."""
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

    bottom, *others = picture.layers or (picture,)
    image = _decoded(to_png(bottom, _PIXELS_PER_INCH))
    for layer in others:
        image = Image.alpha_composite(image, _decoded(to_clear_png(layer, _PIXELS_PER_INCH)))
    if picture.format == "svg":
        reduced = _in_few_colours(image)
    else:
        reduced = image.convert("RGB").quantize(_PHOTOGRAPH_COLOURS, Image.Quantize.MAXCOVERAGE)
    buffer = io.BytesIO()
    reduced.save(buffer, "PNG", compress_level=5)  # 9 takes five times as long, to save a seventh
    if not needs_system_fonts(picture):  # those may be installed or removed at any time
        keep(_key(picture), buffer.getvalue())
    return buffer.getvalue()


@lru_cache(maxsize=8)  # the variants of a chart share their bottom layer
def _decoded(png: bytes) -> "Image":
    from PIL import Image

    return Image.open(io.BytesIO(png)).convert("RGBA")


def _in_few_colours(drawing: "Image") -> "Image":
    """Reduce a drawing to a palette. For speed, each run of equal pixels is looked up once."""
    from PIL import Image

    pixels = np.frombuffer(drawing.tobytes(), np.uint32)
    starts = np.concatenate([[0], np.flatnonzero(pixels[1:] != pixels[:-1]) + 1])
    colours, colour_of_run = np.unique(pixels[starts], return_inverse=True)
    palette, entries = _palette_for(colours.view(np.uint8).reshape(-1, 4)[:, :3])
    indexes = np.repeat(entries[colour_of_run], np.diff(starts, append=len(pixels)))
    reduced = Image.frombytes("P", drawing.size, indexes.tobytes())
    reduced.putpalette(palette)
    return reduced


def _palette_for(colours: NDArray[np.uint8]) -> tuple[list[int], NDArray[np.uint8]]:
    """A palette for rows of red, green and blue, and each row's entry in it.

    Greys have entries of their own, or a grid line could take the tint of a mark beside it.
    """
    from PIL import Image

    palette = [grey for grey in range(0, 256, _GREY_STEP) for _ in "RGB"]
    entries = np.rint(colours[:, 0] / _GREY_STEP).astype(np.uint8)
    is_tinted = colours.min(axis=1) != colours.max(axis=1)
    if is_tinted.any():
        swatch = Image.fromarray(colours[None, is_tinted])
        swatch = swatch.quantize(_DRAWING_TINTS, Image.Quantize.MAXCOVERAGE)
        entries[is_tinted] = np.asarray(swatch)[0] + len(palette) // 3
        palette += swatch.getpalette() or []
    return palette, entries
