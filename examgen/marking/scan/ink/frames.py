"""Finds an item's own frame, or the rings of its bubbles, near where the page's map puts them."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from examgen.documents.page_marks import Box
from examgen.marking.scan.geometry.page_map import Points
from examgen.marking.scan.ink.inked_page import InkedPage, on_pixels
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area, Doubt

_REACH = 12  # pixels
_BESIDE_MM = 0.7  # from a frame to the bare paper outside it
_LEAST_FOUND = 0.9  # of each frame's length
_VISIBLE, _SHARP = 0.12, 0.33  # the darkness of a frame
_NOISIEST = 0.13  # beyond this, light pencil is lost in the noise


@dataclass(frozen=True)
class Frames:
    """An item's boxes on one scan."""

    boxes: Sequence[Box]
    shift: tuple[float, float]  # in mm, from where they were printed
    doubts: tuple[Doubt, ...]

    @property
    def area(self) -> Area:
        """Where they were printed."""
        return bounds(self.boxes)


def bounds(boxes: Sequence[Box]) -> Area:
    """The smallest area that holds the boxes."""
    x, y = min(box.x for box in boxes), min(box.y for box in boxes)
    right = max(box.x + box.width for box in boxes)
    return Area(x, y, right - x, max(box.y + box.height for box in boxes) - y)


def find_frames(page: InkedPage, boxes: Sequence[Box]) -> Frames:
    """The shift at which the frames are dark and the paper just outside them is not."""
    window = on_pixels(bounds(boxes).grown(_REACH / PIXELS_PER_MM + 2))
    darkness = page.darkness(window)
    steps = np.arange(-_REACH, _REACH + 1)

    def pixels(box: Box, margin: float) -> NDArray[np.int_]:
        return ((_outline(box, margin) - window[:2]) * PIXELS_PER_MM).astype(int).T

    def mean_at_each_shift(margin: float) -> Points:
        x, y = np.hstack([pixels(box, margin) for box in boxes])
        means: Points = darkness[y + steps[:, None, None], x + steps[:, None]].mean(axis=2)
        return means

    contrast = mean_at_each_shift(0) - mean_at_each_shift(_BESIDE_MM)
    contrast -= 0.0002 * (steps**2 + steps[:, None] ** 2)
    down, across = (int(steps[index]) for index in divmod(contrast.argmax(), len(steps)))
    nearby = ndimage.maximum_filter(darkness, 5)
    frames = [nearby[y + down, x + across] for x, y in (pixels(box, 0) for box in boxes)]
    doubts = []
    if any((frame > _VISIBLE).mean() < _LEAST_FOUND for frame in frames):
        doubts.append(Doubt.NOT_FOUND)
    elif page.faintest > _NOISIEST or any(np.median(frame) < _SHARP for frame in frames):
        doubts.append(Doubt.POOR_IMAGE)
    return Frames(boxes, (across / PIXELS_PER_MM, down / PIXELS_PER_MM), tuple(doubts))


def _outline(box: Box, margin: float) -> Points:
    """Points around a box or a bubble, `margin` mm outside its frame."""
    x, y, width, height = bounds([box]).grown(margin)
    if box.option:
        angles = np.linspace(0, 2 * np.pi, 16, endpoint=False)
        shares = (np.column_stack([np.cos(angles), np.sin(angles)]) + 1) / 2
    else:
        along = np.linspace(0.03, 0.97, 20).tolist()
        across = [(share, side) for share in along for side in (0, 1)]
        shares = np.array([*across, *((side, share) for share, side in across)])
    points: Points = shares * (width, height) + (x, y)
    return points
