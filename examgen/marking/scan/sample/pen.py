"""A pen that writes on a page in a made-up, slightly unsteady hand."""

import math
from collections.abc import Sequence
from itertools import pairwise
from random import Random
from typing import TypeAlias

from PIL import Image, ImageDraw, ImageFont

from examgen.documents.page_marks import Box

Point: TypeAlias = tuple[float, float]

# Each stroke is a run of points "xy" on a grid 6 wide and 9 high, and its corners are rounded.
# A point given twice stays sharp.
_STROKES = {
    "0": ["30 01 08 39 68 61 30"],
    "1": ["30 39"],
    "2": ["02 10 50 63 09 09 69"],
    "3": ["01 30 61 53 24 24 65 68 29 08"],
    "4": ["20 06 06 66", "51 59"],
    "5": ["60 10 10 04 04 43 66 49 08"],
    "6": ["50 11 07 29 59 66 44 06"],
    "7": ["00 60 60 29"],
    "8": ["51 30 01 13 56 68 39 08 16 53 51"],
    "9": ["61 30 01 04 35 61 61 59"],
    "-": ["05 55"],
    "+": ["05 65", "32 38"],
    "/": ["50 19"],
}
_DOTS = {".": 0.0, ",": 0.25}  # and the length of their tails, in heights
_HEIGHT_MM = 5.5


class Pen:
    """Draws on a grey image of a page. Lengths are in mm."""

    def __init__(
        self, page: Image.Image, pixels_per_mm: float, chance: Random, shade: int = 40
    ) -> None:
        self._draw = ImageDraw.Draw(page)
        self._scale = pixels_per_mm
        self._chance = chance
        self._shade = shade

    def line(self, points: Sequence[Point], width: float = 0.45) -> None:
        """Draw a stroke with round ends."""
        pixels = [(x * self._scale, y * self._scale) for x, y in points]
        radius = width * self._scale / 2
        self._draw.line(pixels, self._shade, max(1, round(2 * radius)), joint="curve")
        for x, y in (pixels[0], pixels[-1]):
            self._draw.ellipse(
                (x - radius, y - radius, x + radius - 1, y + radius - 1), self._shade
            )

    def fill(self, bubble: Box) -> None:
        """Fill a bubble with a spiral."""
        x, y = bubble.x + bubble.width / 2, bubble.y + bubble.height / 2
        reach = bubble.width / 2 * self._chance.uniform(0.85, 0.95)
        turns = [(reach * step / 100, step * 0.4) for step in range(101)]
        self.line([(x + r * math.cos(angle), y + r * math.sin(angle)) for r, angle in turns], 0.6)

    def write_in(self, box: Box, text: str) -> None:
        """Write a line of text in a box, small enough to fit."""
        height = min(_HEIGHT_MM, box.height / 2, (box.width - 8) / (0.85 * max(len(text), 1)))
        top = box.y + min((box.height - height) / 2, 5) + self._chance.uniform(-0.5, 0.5)
        self.write(box.x + self._chance.uniform(3, 5), top, text, height)

    def write(self, x: float, top: float, text: str, height: float = _HEIGHT_MM) -> None:
        """Write a line of text. Characters that numbers do not use are set in type."""
        for character in text:
            y = top + self._chance.uniform(-0.04, 0.04) * height
            if character in _DOTS:
                self._dot(x + 0.1 * height, y + 0.95 * height, _DOTS[character] * height)
                x += 0.4 * height
                continue
            if character in _STROKES:
                self._glyph(_STROKES[character], x, y, height)
            else:
                font = ImageFont.load_default(1.3 * height * self._scale)
                corner = (x * self._scale, (y + height) * self._scale)
                self._draw.text(corner, character, self._shade, font, anchor="ls")
            x += height * self._chance.uniform(0.78, 0.85)

    def _dot(self, x: float, y: float, tail: float) -> None:
        self.line([(x, y), (x - tail / 3, y + tail)], 0.5 if tail else 0.8)

    def _glyph(self, strokes: Sequence[str], x: float, y: float, height: float) -> None:
        unit, slant = height / 9, self._chance.uniform(0.03, 0.15)
        for stroke in strokes:
            shaken = {name: self._shaken(name) for name in stroke.split()}
            points = _rounded([shaken[name] for name in stroke.split()])
            self.line([(x + (0.85 * u + slant * (9 - v)) * unit, y + v * unit) for u, v in points])

    def _shaken(self, name: str) -> Point:
        across, down = map(int, name)
        return across + self._chance.gauss(0, 0.15), down + self._chance.gauss(0, 0.15)


def _rounded(points: list[Point]) -> list[Point]:
    """A smooth curve, made by cutting each corner three times."""
    for _ in range(3):
        cut = [
            (x + share * (next_x - x), y + share * (next_y - y))
            for (x, y), (next_x, next_y) in pairwise(points)
            for share in (0.25, 0.75)
        ]
        points = [points[0], *cut, points[-1]]
    return points
