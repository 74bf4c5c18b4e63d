"""Checks a number that the model has read against the shapes of the ink.

The model is confident even when it has skipped a point, a sign or a line through the answer. So
every mark on the paper must be accounted for by a character of the reading.
"""

import re
from dataclasses import dataclass
from functools import reduce
from itertools import pairwise

import numpy as np
from scipy import ndimage

from examgen.marking.scan.geometry.darkness import Mask
from examgen.marking.scan.scanned import Doubt

# Lengths are shares of the height of a digit.
_SMALL = 0.55  # a point or a comma
_WIDEST_DIGIT = 1.1
_LONGEST_STROKE = 1.7
_MOST_OF_A_NUMBER = 0.7
_TALLEST_LINE = 1.9
_LEVEL_TOP = 0.7
_SLOPES = np.linspace(-0.9, 0.9, 25)
_LEAST_PIXELS = 3
_GROUPED = re.compile(r"-?[1-9][0-9]{0,2}[.,][0-9]{3}")


@dataclass(frozen=True)
class _Glyph:
    """The bounds of one mark, in pixels."""

    left: int
    top: int
    right: int
    bottom: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.bottom - self.top

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    def joined(self, other: "_Glyph") -> "_Glyph":
        corner = min(self.left, other.left), min(self.top, other.top)
        return _Glyph(*corner, max(self.right, other.right), max(self.bottom, other.bottom))


def shape_doubts(ink: Mask, light_ink: Mask, number: str) -> list[Doubt]:
    """The ways in which the ink does not look like this plain number.

    `light_ink` also has strokes that are thinner than the writing, as a quick strike often is.
    """
    marks = _marks(ink)
    if not marks:
        return [Doubt.FAINT]
    tallest = max(mark.height for mark in marks)
    tall = [mark for mark in marks if mark.height > _SMALL * tallest]
    height = float(np.median([mark.height for mark in tall]))
    minus = marks.pop(0) if _is_minus(marks, height) else None
    points = [mark for mark in marks if _is_point(mark, tall, height)]
    digits = _joined([mark for mark in marks if mark not in points])
    lost_digits = len(digits) - sum(map(str.isdigit, number))
    are_joined = lost_digits < (0 if len(digits) == 1 else -1)
    tests = {
        Doubt.SIGN: (minus is not None) != number.startswith("-"),
        Doubt.POINT: not _points_agree(points, digits, number)
        or _may_group(points, height, number),
        Doubt.ONE_OR_SEVEN: _has_doubtful_seven(ink, digits, number),
        Doubt.EXPONENT: any(_is_raised(*pair) for pair in pairwise(digits)),
        Doubt.CROSSED_OUT: are_joined or _is_struck(light_ink, digits, height),
        Doubt.NOT_PLAIN: lost_digits > 0 or _span(digits) > _TALLEST_LINE * height,
    }
    return [doubt for doubt, raised in tests.items() if raised]


def may_be_grouped(number: str) -> bool:
    """Whether a number's one mark could be there to set off thousands."""
    return _GROUPED.fullmatch(number) is not None


def _may_group(points: list[_Glyph], height: float, number: str) -> bool:
    """Whether a number could be 1,234 as well as 1.234."""
    has_tail = any(point.height > max(0.3 * height, 1.3 * point.width) for point in points)
    return may_be_grouped(number) and ("," in number or has_tail)


def _has_doubtful_seven(ink: Mask, digits: list[_Glyph], number: str) -> bool:
    """Whether a 7 lacks a level top, and so may be a 1 with a long upstroke."""
    figures = re.sub("[^0-9]", "", number)
    if len(figures) != len(digits):
        return "7" in figures
    for figure, glyph in zip(figures, digits, strict=True):
        own = ink[glyph.top : glyph.bottom, glyph.left : glyph.right]
        if figure == "7" and _top_bar(own) < _LEVEL_TOP:
            return True
    return False


def _top_bar(glyph: Mask) -> float:
    """The width of a glyph's top fifth, as a share of that of its top two fifths."""
    top, upper = (glyph[: max(1, round(share * len(glyph)))].any(axis=0) for share in (0.2, 0.4))
    return float(top.sum() / upper.sum())


def _marks(ink: Mask) -> list[_Glyph]:
    """The connected marks, from the left."""
    labels, _ = ndimage.label(ink, np.ones((3, 3)))
    sizes = np.bincount(labels.ravel())[1:]
    marks = [
        _Glyph(columns.start, rows.start, columns.stop, rows.stop)
        for (rows, columns), size in zip(ndimage.find_objects(labels), sizes, strict=True)
        if size >= _LEAST_PIXELS
    ]
    return sorted(marks, key=lambda mark: mark.left)


def _is_minus(marks: list[_Glyph], height: float) -> bool:
    first = marks[0]
    return len(marks) > 1 and first.height < 0.45 * height and first.width > 1.5 * first.height


def _is_point(mark: _Glyph, tall: list[_Glyph], height: float) -> bool:
    """Whether a mark is small and low, or hangs below the nearest digit as a comma does."""
    others = [digit for digit in tall if digit is not mark]
    if mark.width > _SMALL * height or not others:
        return False
    nearest = min(others, key=lambda digit: abs(digit.left + digit.right - mark.left - mark.right))
    if mark.height < _SMALL * height:
        return mark.middle > nearest.top + 0.4 * nearest.height
    return mark.top > nearest.middle


def _joined(marks: list[_Glyph]) -> list[_Glyph]:
    """Join the marks that stand one above the other, such as a 5 and its separate bar."""
    glyphs: list[_Glyph] = []
    for mark in marks:
        if glyphs and _belong_together(glyphs[-1], mark):
            glyphs[-1] = glyphs[-1].joined(mark)
        else:
            glyphs.append(mark)
    return glyphs


def _belong_together(first: _Glyph, second: _Glyph) -> bool:
    overlap = min(first.right, second.right) - second.left
    is_bar = second.height < 0.5 * first.height and second.width > second.height
    is_above = min(first.bottom, second.bottom) - max(first.top, second.top) < 0.3 * second.height
    if is_above and min(first.height, second.height) > 0.8 * min(first.width, second.width) > 3:
        return False  # an exponent, or a second line
    return overlap > (-2 if is_bar else 0.5 * min(first.width, second.width))


def _points_agree(points: list[_Glyph], digits: list[_Glyph], number: str) -> bool:
    """Whether the ink has a decimal mark just where the reading has one."""
    whole, mark, fraction = number.removeprefix("-").replace(",", ".").partition(".")
    if len(points) != len(mark):
        return False
    if not points:
        return whole == "0" or not whole.startswith("0")
    before = sum(digit.left + digit.right < points[0].left + points[0].right for digit in digits)
    return before <= len(whole) and len(digits) - before <= len(fraction)


def _is_raised(before: _Glyph, glyph: _Glyph) -> bool:
    return glyph.bottom < before.bottom - 0.4 * before.height and glyph.top < before.top


def _span(glyphs: list[_Glyph]) -> int:
    return max((g.bottom for g in glyphs), default=0) - min((g.top for g in glyphs), default=0)


def _is_struck(light_ink: Mask, digits: list[_Glyph], height: float) -> bool:
    """Whether a straight stroke crosses most of the number, or is longer than any digit's."""
    if not digits:
        return True
    whole = reduce(_Glyph.joined, digits)
    left, right = max(whole.left - round(height), 0), whole.right + round(height)
    line = light_ink[whole.top : whole.bottom, left:right]
    across = max(_MOST_OF_A_NUMBER * whole.width, _WIDEST_DIGIT * height)
    allowed = min(across, _LONGEST_STROKE * height)
    unbroken = ndimage.find_objects(ndimage.label(line.any(axis=0))[0])
    pieces = [line[:, columns] for (columns,) in unbroken]
    return any(piece.shape[1] > allowed and _longest_stroke(piece) > allowed for piece in pieces)


def _longest_stroke(ink: Mask) -> int:
    """How many columns the longest straight stroke crosses, of those within 40° of level."""
    height, width = ink.shape
    thick = np.pad(ink, ((width, width), (0, 1)))
    thick[1:] |= thick[:-1]
    columns = np.arange(width + 1)
    longest = 0
    for slope in _SLOPES:
        drops = np.round(slope * (columns - width / 2)).astype(int)
        rows = np.arange(width // 2, height + width + width // 2)[:, np.newaxis] + drops
        lines = thick[rows, columns]
        lines[:, -1] = False
        longest = max(longest, int(np.diff(np.flatnonzero(~lines), prepend=-1).max()) - 1)
    return longest
