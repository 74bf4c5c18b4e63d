"""Finds an item's own frame, or the rings of its bubbles, near where the page's map puts them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from examgen.documents.page_marks import Box
from examgen.marking.scan.geometry.darkness import Darkness
from examgen.marking.scan.ink.inked_page import InkedPage, on_pixels
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area, Doubt

_REACH = 12  # pixels
_BESIDE_MM = 0.7  # from a frame to the bare paper outside it
_LEAST_FOUND = 0.9  # of each frame's length
_VISIBLE, _SHARP = 0.12, 0.33  # the darkness of a frame
_NEARER_PREFERRED = 0.0002

# Points on an outline, as shares of its width and height.
_RING = np.array([(np.cos(a) + 1, np.sin(a) + 1) for a in np.arange(16) * np.pi / 8]) / 2
_TOP_AND_BOTTOM = np.array([(x, y) for x in np.linspace(0.03, 0.97, 20) for y in (0, 1)])
_RECTANGLE = np.vstack([_TOP_AND_BOTTOM, _TOP_AND_BOTTOM[:, ::-1]])


@dataclass(frozen=True)
class Frames:
    """An item's boxes on one scan."""

    boxes: Sequence[Box]
    area: Area  # where they were printed
    shift: tuple[float, float]  # in mm, from there
    doubts: tuple[Doubt, ...]


def area_of(box: Box) -> Area:
    return Area(box.x, box.y, box.width, box.height)


def bounds(boxes: Sequence[Box]) -> Area:
    """The smallest area that holds the boxes."""
    x, y = min(box.x for box in boxes), min(box.y for box in boxes)
    right = max(box.x + box.width for box in boxes)
    return Area(x, y, right - x, max(box.y + box.height for box in boxes) - y)


def find_frames(page: InkedPage, boxes: Sequence[Box]) -> Frames:
    """Find the shift at which the frames are dark and the paper just outside them is not."""
    area = bounds(boxes)
    window = on_pixels(area.grown(_REACH / PIXELS_PER_MM + 2))
    darkness = page.darkness(window)
    on, beside = (_outlines(boxes, margin, window) for margin in (0, _BESIDE_MM))
    steps = np.arange(-_REACH, _REACH + 1)
    contrast = _around(darkness, on, _REACH).mean(axis=(0, 1))
    contrast -= _around(darkness, beside, _REACH).mean(axis=(0, 1))
    contrast -= _NEARER_PREFERRED * (steps**2 + steps[:, np.newaxis] ** 2)
    down, across = (int(steps[index]) for index in divmod(contrast.argmax(), len(steps)))
    frames = _around(darkness, on + np.array([across, down]), 2).max(axis=(2, 3))
    doubts = []
    if (frames > _VISIBLE).mean(axis=1).min() < _LEAST_FOUND:
        doubts.append(Doubt.NOT_FOUND)
    elif page.is_noisy or np.median(frames, axis=1).min() < _SHARP:
        doubts.append(Doubt.POOR_IMAGE)
    return Frames(boxes, area, (across / PIXELS_PER_MM, down / PIXELS_PER_MM), tuple(doubts))


def _outlines(boxes: Sequence[Box], margin: float, window: Area) -> NDArray[np.int_]:
    """For each box, the window's pixels along a line that is `margin` mm outside its frame."""
    areas = np.array([area_of(box).grown(margin) for box in boxes])[:, np.newaxis]
    shares = _RING if boxes[0].option else _RECTANGLE
    points = areas[..., :2] + shares * areas[..., 2:] - window[:2]
    pixels: NDArray[np.int_] = (points * PIXELS_PER_MM).astype(int)
    return pixels


def _around(darkness: Darkness, pixels: NDArray[np.int_], reach: int) -> Darkness:
    """The square of darkness around each pixel."""
    squares = sliding_window_view(darkness, (2 * reach + 1, 2 * reach + 1))
    return squares[pixels[..., 1] - reach, pixels[..., 0] - reach]
