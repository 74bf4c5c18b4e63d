"""Finds a known page in an image whose corner codes do not say where it is."""

import math
from collections.abc import Sequence
from itertools import product

import numpy as np
from PIL import Image
from scipy import fft, ndimage

from examgen.marking.scan.geometry.darkness import Darkness, darkness, printed_darkness
from examgen.marking.scan.geometry.page_map import PageMap, Points, Sheet, corners_of
from examgen.marking.scan.scanned import PIXELS_PER_MM

_SIZES = (0.88, 0.91, 0.94, 0.97, 1.0, 1.03, 1.06)
_DEGREES = (-4.5, -3, -1.5, 0, 1.5, 3, 4.5)
_CANVAS = (384, 288)  # in mm, and so in pixels: room for a sheet and its shifts


def every_way_up(image: Image.Image, sheet: Sheet) -> list[PageMap]:
    """Guesses that the sheet fills the image or, as in a photo, its largest bright region."""
    outlines = [corners_of(*image.size)]
    bright = _bright_outline(image)
    if np.abs(bright - outlines[0]).max() > 0.03 * max(image.size):
        outlines.append(bright)
    turned = [np.roll(outline, turn, axis=0) for outline in outlines for turn in range(4)]
    return [
        PageMap.through(sheet, corners_of(*sheet), corners, flat=False)
        for corners in turned
        if math.dist(corners[0], corners[1]) < 1.1 * math.dist(corners[1], corners[2])
    ]


def nudged(image: Image.Image, blank: Image.Image, guesses: Sequence[PageMap]) -> list[PageMap]:
    """Each guess scaled, turned and moved a little, to where it best fits the `blank` page."""
    printed = _spectrum(printed_darkness(blank.reduce(PIXELS_PER_MM)))
    best = []
    for guess in guesses:
        shrink = max(1, int(guess.pixels_per_mm))
        small = image.reduce(shrink)
        to_small = np.diag([1 / shrink, 1 / shrink, 1])
        trials = []
        for size, degrees in product(_SIZES, _DEGREES):
            view = guess.perspective @ _about_middle(guess.sheet, size, degrees)
            seen = darkness(PageMap(guess.sheet, to_small @ view).straighten(small, 1), 1)
            score, (x, y) = _best_shift(printed, seen)
            trials.append((score, view @ np.array([[1, 0, x], [0, 1, y], [0, 0, 1]])))
        best.append(PageMap(guess.sheet, max(trials, key=lambda trial: trial[0])[1]))
    return best


def _about_middle(sheet: Sheet, size: float, degrees: float) -> Points:
    cos, sin = size * math.cos(math.radians(degrees)), size * math.sin(math.radians(degrees))
    x, y = sheet[0] / 2, sheet[1] / 2
    return np.array(
        [[cos, -sin, x - cos * x + sin * y], [sin, cos, y - sin * x - cos * y], [0, 0, 1]]
    )


def _spectrum(ink: Darkness) -> Darkness:
    """The spectrum of the ink's detail, at unit strength."""
    detail = ndimage.gaussian_filter(ink, 0.8) - ndimage.uniform_filter(ink, 9)
    spectrum: Darkness = fft.rfft2(detail / (np.linalg.norm(detail) + 1e-6), _CANVAS)
    return spectrum


def _best_shift(printed: Darkness, seen: Darkness) -> tuple[float, tuple[int, int]]:
    surface = fft.fftshift(fft.irfft2(_spectrum(seen) * printed.conj(), _CANVAS))
    row, column = divmod(int(surface.argmax()), _CANVAS[1])
    return float(surface.max()), (column - _CANVAS[1] // 2, row - _CANVAS[0] // 2)


def _bright_outline(image: Image.Image) -> Points:
    """The corners of the largest bright region, clockwise from the top left."""
    shrink = max(1, max(image.size) // 300)
    small = ndimage.grey_closing(np.asarray(image.reduce(shrink)), 5)
    dark, light = np.percentile(small, [3, 90])
    regions, _ = ndimage.label(small >= dark + 0.4 * (light - dark))
    rows, columns = np.nonzero(regions == np.bincount(regions.ravel())[1:].argmax() + 1)
    falling, rising = columns + rows, columns - rows
    ends = [falling.argmin(), rising.argmax(), falling.argmax(), rising.argmin()]
    outline: Points = (np.column_stack([columns, rows])[ends] + 0.5) * shrink
    return outline
