"""Reads a box that is written in."""

import re
from dataclasses import dataclass, field

import numpy as np
from PIL import Image

from examgen.marking.scan.geometry.darkness import Darkness, Mask, widened
from examgen.marking.scan.ink.frames import Frames
from examgen.marking.scan.ink.glyphs import may_be_grouped, shape_doubts
from examgen.marking.scan.ink.inked_page import InkedPage, Patch, marked_mm2
from examgen.marking.scan.model.recogniser import PLAIN_NUMBER, Recogniser
from examgen.marking.scan.scanned import Doubt

_CONFIDENT = 0.8
_CONFIDENT_IF_WHOLE = 0.9  # a point that touches a digit leaves no other trace
_TALLEST_LINE_MM = 20  # a taller box is for a sketch or an essay
_LEAST_WRITING_MM2 = 1.0
_FIRM = 0.3  # the darkness of writing that was not rubbed out
_STROKE = 0.4  # the darkness at a stroke's edge, as a share of that at its middle
_LIGHT_STROKE = 0.15
_MARGIN = 0.2  # around the writing that the model sees, as a share of its height
_POWER_OF_TEN = re.compile(rf"({PLAIN_NUMBER.pattern}) *(?:[x×X*] *10\^?|[eE]) *([-+]?[0-9]+)")


@dataclass
class Writing:
    inked: bool
    text: str = ""
    confidence: float = 0.0
    doubts: list[Doubt] = field(default_factory=list)


def read_box(page: InkedPage, frames: Frames, model: Recogniser | None) -> Writing:
    """What is inside a box. Only a plain number, firmly written and alone there, has no doubt."""
    patch = page.patch(frames.area, frames.shift)
    if marked_mm2(patch.faint) == 0:
        has_figure = not patch.free[patch.within(frames.area.grown(-2))].all()
        return Writing(False, doubts=[Doubt.UNREAD] if has_figure else [])
    if marked_mm2(patch.faint) < _LEAST_WRITING_MM2:
        return Writing(True, doubts=[Doubt.STRAY_INK])
    if model is None or frames.area.height > _TALLEST_LINE_MM:
        return Writing(True, doubts=[Doubt.UNREAD])
    return _read_line(patch, model)


def _read_line(patch: Patch, model: Recogniser) -> Writing:
    shade = patch.pen_shade
    ink = (patch.darkness > _STROKE * shade) & widened(patch.faint, 1) & patch.free
    if marked_mm2(ink, least=0.1) == 0:
        return Writing(True, doubts=[Doubt.FAINT])
    read = model.read(_line_image(patch.darkness * patch.free / shade, ink))
    writing = Writing(True, read.text, round(read.confidence, 4))
    light_ink = ink | (patch.faint & (patch.darkness > _LIGHT_STROKE * shade))
    if shade < _FIRM or marked_mm2(light_ink & ~widened(ink, 4), least=0.15):
        writing.doubts.append(Doubt.FAINT)
    if power := _POWER_OF_TEN.fullmatch(read.text):
        writing.text = f"{power[1]}e{power[2]}"
        writing.doubts.append(Doubt.EXPONENT)
    elif not PLAIN_NUMBER.fullmatch(read.text):
        writing.doubts.append(Doubt.NOT_PLAIN)
    else:
        writing.doubts += _number_doubts(read.text, ink, light_ink, patch.free)
        if not may_be_grouped(read.text):
            writing.text = read.text.replace(",", ".")
    if read.confidence < (_CONFIDENT_IF_WHOLE if _is_whole(read.text) else _CONFIDENT):
        writing.doubts.append(Doubt.UNSURE)
    return writing


def _number_doubts(number: str, ink: Mask, light_ink: Mask, free: Mask) -> list[Doubt]:
    doubts = shape_doubts(ink, light_ink, number)
    lowest = np.flatnonzero(ink.any(axis=1))[-1]
    if _is_whole(number) and not free[lowest + 1 :].any():  # the frame may hide a point
        doubts.append(Doubt.POINT)
    return doubts


def _is_whole(number: str) -> bool:
    """Whether a reading is a number with no decimal mark."""
    return number.removeprefix("-").isdigit()


def _line_image(darkness: Darkness, ink: Mask) -> Image.Image:
    """The writing alone, black on white, with the margin that the model is used to."""
    rows, columns = np.nonzero(ink)
    alone = np.clip(darkness * widened(ink, 2), 0, 1)
    line = alone[rows.min() : rows.max() + 1, columns.min() : columns.max() + 1]
    margin = max(round(_MARGIN * len(line)), 3)
    return Image.fromarray((255 * (1 - np.pad(line, margin))).astype(np.uint8))
