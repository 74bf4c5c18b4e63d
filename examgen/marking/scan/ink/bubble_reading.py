"""Reads which of an item's bubbles are filled."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from examgen.documents.page_marks import Box
from examgen.marking.scan.geometry.darkness import Darkness, Mask
from examgen.marking.scan.ink.frames import Frames, area_of
from examgen.marking.scan.ink.inked_page import CLEAR_INK, InkedPage, Patch, marked_mm2
from examgen.marking.scan.scanned import Doubt

_RIM_MM = 0.75  # inside the ring, where its own blur reaches
_OVERRUN_MM = 1.0  # beyond the ring, where a hasty filling reaches
_AROUND_MM = 3.5
_FILLED = 0.8  # of the inside
_TICKED = 0.12
_FIRM = 0.42  # the darkness of a filling that was not rubbed out
_EVEN = 0.7  # the least darkness of a filling, as a share of the item's darkest


@dataclass(frozen=True)
class _Bubble:
    option: str
    cover: float  # the share of its inside that has plain ink
    shade: float  # the darkness of that ink
    marked: bool  # at all
    overrun: bool  # by ink that goes well beyond its ring


def read_bubbles(
    page: InkedPage, frames: Frames, neighbours: Sequence[Box]
) -> tuple[tuple[str, ...], list[Doubt]]:
    """The options that seem to be chosen, and the doubts. `neighbours` includes them all.

    Only a bubble that is firmly filled or quite untouched is sure. A tick, a cross through a
    filled bubble, a ring around one and a rubbed-out filling all raise a doubt.
    """
    patch = page.patch(frames.area.grown(_AROUND_MM), frames.shift)
    beyond_all = np.ones_like(patch.free)
    reach = patch.area.grown(_OVERRUN_MM)
    for box in neighbours:
        if box.option and reach.overlaps(area_of(box)):
            beyond_all &= _outside(patch, box) > _OVERRUN_MM
    bubbles = [_measure(patch, box, beyond_all) for box in frames.boxes]
    darkest = max(bubble.shade for bubble in bubbles)
    doubts = [doubt for bubble in bubbles if (doubt := _doubt(bubble, darkest))]
    ticked = [b.option for b in bubbles if b.cover > _TICKED and b.shade >= _EVEN * darkest]
    return tuple(ticked), doubts


def _outside(patch: Patch, bubble: Box) -> Darkness:
    """How many mm each pixel is outside a bubble's ring."""
    radius = bubble.width / 2
    return patch.distance_from(bubble.x + radius, bubble.y + radius) - np.float32(radius)


def _measure(patch: Patch, box: Box, beyond_all: Mask) -> _Bubble:
    distance = _outside(patch, box)
    inside = distance < -_RIM_MM
    ink = patch.darkness[inside & (patch.darkness > CLEAR_INK)]
    return _Bubble(
        box.option,
        cover=len(ink) / inside.sum(),
        shade=float(np.median(ink)) if len(ink) > _TICKED * inside.sum() else 0.0,
        marked=marked_mm2(patch.faint & (distance < _OVERRUN_MM), least=0.3) > 0,
        overrun=marked_mm2(patch.clear & beyond_all & (distance < _AROUND_MM), least=0.15) > 0.25,
    )


def _doubt(bubble: _Bubble, darkest: float) -> Doubt | None:
    if bubble.cover >= _FILLED:
        if bubble.shade < max(_FIRM, _EVEN * darkest):
            return Doubt.FAINT
        return Doubt.CROSSED_OUT if bubble.overrun else None
    if bubble.cover > _TICKED:
        return Doubt.STRAY_INK if bubble.shade >= _FIRM else Doubt.FAINT
    if bubble.marked:
        return Doubt.FAINT
    return Doubt.OUTSIDE if bubble.overrun else None
