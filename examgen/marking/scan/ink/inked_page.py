"""A straightened scan beside its printed page, which tells a student's ink from the print."""

from dataclasses import dataclass

import numpy as np
from PIL import Image, ImageFilter
from scipy import ndimage

from examgen.marking.scan.geometry.darkness import (
    Darkness,
    Mask,
    against_paper,
    paper_shade,
    widened,
)
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area

CLEAR_INK = 0.25  # darkness that no shadow, noise or show-through reaches
SPECK_MM2 = 0.5  # a smaller mark is dust
_FAINTEST_INK = 0.045
_NOISE_WIDTHS = 5
_LIGHT_PENCIL = 0.13
_PRINTED = 0.03
_SIDE_MM, _END_MM = 16, 7
_HALO_PIXELS = 4  # around print, which blur and a small misfit darken
_FAINT_HALO_PIXELS = 6


@dataclass(frozen=True)
class Patch:
    """The pixels of one area of the page."""

    area: Area
    darkness: Darkness
    free: Mask  # of print
    clear: Mask  # the student's plain ink
    faint: Mask  # that, and whatever else is darker than the paper

    @property
    def pen_shade(self) -> float:
        """The darkness at the middle of the student's strokes."""
        ink = self.darkness[self.faint]
        return max(float(np.percentile(ink, 90)) if ink.size else 0, _FAINTEST_INK)

    def within(self, area: Area) -> Mask:
        """The pixels that lie in an area of the page."""
        x, y = self._coordinates()
        across = (area.x <= x) & (x <= area.x + area.width)
        inside: Mask = across & ((area.y <= y) & (y <= area.y + area.height))
        return inside

    def distance_from(self, x: float, y: float) -> Darkness:
        """Each pixel's distance in mm from a point of the page."""
        across, down = self._coordinates()
        distance: Darkness = np.sqrt((across - x) ** 2 + (down - y) ** 2)
        return distance

    def _coordinates(self) -> tuple[Darkness, Darkness]:
        rows, columns = (np.arange(n, dtype=np.float32) + 0.5 for n in self.darkness.shape)
        down = self.area.y + rows[:, np.newaxis] / PIXELS_PER_MM
        return self.area.x + columns / PIXELS_PER_MM, down


class InkedPage:
    """A scan that lies over its `blank` page, both at `PIXELS_PER_MM`."""

    def __init__(self, image: Image.Image, blank: Image.Image) -> None:
        self._image = image
        self._blank = blank
        self._shade = paper_shade(image, PIXELS_PER_MM)
        self.sheet = Area(0, 0, image.width / PIXELS_PER_MM, image.height / PIXELS_PER_MM)
        middle = self.sheet.grown(-min(self.sheet.width, self.sheet.height) / 3)
        level, higher = np.percentile(self._darkness(middle, smooth=True)[::3, ::3], [35, 60])
        noise = float(higher - level) / 0.64  # these percentiles are 0.64 deviations apart
        self.faintest = max(_FAINTEST_INK, _NOISE_WIDTHS * noise)  # that can be told from noise
        self._paper = float(level)

    @property
    def is_noisy(self) -> bool:
        """Whether light pencil would be lost in the noise."""
        return self.faintest > _LIGHT_PENCIL

    @property
    def written_area(self) -> Area:
        """The sheet without the margins that have punched holes, staples and shadows."""
        width, height = self.sheet.width - 2 * _SIDE_MM, self.sheet.height - 2 * _END_MM
        return Area(_SIDE_MM, _END_MM, width, height)

    def darkness(self, area: Area) -> Darkness:
        """The darkness of an area, print and all."""
        return self._darkness(area, smooth=False) - self._paper

    def patch(self, area: Area, shift: tuple[float, float] = (0, 0), slack: int = 0) -> Patch:
        """An area of the printed page, which the scan shows `shift` mm away.

        `slack` is how many more pixels the print may be out of place.
        """
        area = on_pixels(area)
        seen = area.moved(*shift)
        near_print, halo = self._halos(area, slack)
        darkness = self.darkness(seen)
        smoothed = self._darkness(seen, smooth=True) - self._paper
        faint = smoothed > self.faintest
        clear = (darkness > CLEAR_INK) & faint & ~near_print
        return Patch(area, darkness, ~near_print, clear, (faint & ~halo) | clear)

    def _halos(self, area: Area, slack: int) -> tuple[Mask, Mask]:
        """Where print may pass for plain ink, and where for faint ink."""
        reach = _FAINT_HALO_PIXELS + slack
        blank = _cropped(self._blank, area.grown(reach / PIXELS_PER_MM))
        printed = np.asarray(blank) < round(255 * (1 - _PRINTED))
        near = widened(printed, _HALO_PIXELS + slack)
        far = widened(near, _FAINT_HALO_PIXELS - _HALO_PIXELS)
        return near[reach:-reach, reach:-reach], far[reach:-reach, reach:-reach]

    def _darkness(self, area: Area, *, smooth: bool) -> Darkness:
        grey = _cropped(self._image, area)
        if smooth:
            grey = grey.filter(ImageFilter.BoxBlur(1))
        return against_paper(grey, _cropped(self._shade, area))


def marked_mm2(mask: Mask, least: float = SPECK_MM2) -> float:
    """The area that a mask covers, without its marks of under `least` mm²."""
    if not mask.any():
        return 0.0
    marks, _ = ndimage.label(mask, np.ones((3, 3)))
    areas = np.bincount(marks[mask]) / PIXELS_PER_MM**2
    return float(areas[areas >= least].sum())


def on_pixels(area: Area) -> Area:
    """The nearest area whose edges lie between pixels."""
    return Area(*(round(length * PIXELS_PER_MM) / PIXELS_PER_MM for length in area))


def _pixels(area: Area) -> tuple[int, int, int, int]:
    x, y, width, height = (round(length * PIXELS_PER_MM) for length in area)
    return x, y, x + width, y + height


def _cropped(image: Image.Image, area: Area) -> Image.Image:
    """An area's pixels, which are white beyond the image."""
    left, top, right, bottom = _pixels(area)
    canvas = Image.new("L", (right - left, bottom - top), 255)
    canvas.paste(image, (-left, -top))
    return canvas
