"""Plane geometry for the figure macros.

Lengths are millimetres and y runs down the page, as in SVG. Angles are degrees, anticlockwise from
the right, as a reader sees them. A point is `(x, y)`, or `(x, y, width)` along a pipe.
"""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TypeAlias

from examgen.core import limits
from examgen.core.errors import ExamgenError

Point: TypeAlias = tuple[float, ...]
Points: TypeAlias = Sequence[Sequence[float]]

_DEGREES_PER_CHORD = 6
_CHORDS_PER_SPAN = 10
_SAME_PLACE = 1e-6


def polar(x: float, y: float, distance: float, angle: float) -> Point:
    """The point at `distance` from (x, y) in the direction `angle`.

    >>> polar(10, 10, 5, 90)
    (10.0, 5.0)
    """
    turn = math.radians(angle)
    return x + distance * math.cos(turn), y - distance * math.sin(turn)


def heading(start: Sequence[float], end: Sequence[float]) -> float:
    return math.degrees(math.atan2(start[1] - end[1], end[0] - start[0]))


def distance(start: Sequence[float], end: Sequence[float]) -> float:
    return math.hypot(end[0] - start[0], end[1] - start[1])


def scale(value: float, low: float, high: float, start: float, end: float) -> float:
    """Map `low`…`high` onto `start`…`end`, never going beyond them.

    >>> scale(3, 2, 6, 10, 30), scale(99, 2, 6, 10, 30)
    (15.0, 30.0)
    """
    return start + (end - start) * min(max((value - low) / (high - low), 0.0), 1.0)


def arc(x: float, y: float, radius: float, start: float, end: float) -> list[Point]:
    """Points on a circle from the angle `start` to the angle `end`."""
    sweep = min(max(end - start, -360), 360)
    chords = max(1, math.ceil(abs(sweep) / _DEGREES_PER_CHORD))
    return [polar(x, y, radius, start + sweep * i / chords) for i in range(chords + 1)]


def smooth(points: Points) -> list[Point]:
    """A Catmull-Rom curve through the points. Widths, where given, vary smoothly too."""
    nodes = _checked(points)
    padded = [nodes[0], *nodes, nodes[-1]]
    curve = [
        tuple(_spline(*span, step / _CHORDS_PER_SPAN) for span in zip(*four, strict=False))
        for four in zip(padded, padded[1:], padded[2:], padded[3:], strict=False)
        for step in range(_CHORDS_PER_SPAN)
    ]
    return [*curve, nodes[-1]]


def _spline(a: float, b: float, c: float, d: float, t: float) -> float:
    return b + t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a))) / 2


def sides(points: Points, width: float, bend: float | None) -> tuple[list[Point], list[Point]]:
    """A pipe's left and right walls. A point that names no width keeps the one before it."""
    nodes: list[Point] = []
    for x, y, *given in _checked(points):
        width = given[0] if given else width
        nodes.append((x, y, width))
    nodes = _rounded(nodes, bend)
    left, right = [], []
    for index, (x, y, size) in enumerate(nodes):
        before, turn = _turn(nodes, index)
        reach = size / 2 / max(math.cos(math.radians(turn / 2)), 0.25)
        left.append(polar(x, y, reach, before + turn / 2 + 90))
        right.append(polar(x, y, reach, before + turn / 2 - 90))
    return left, right


def _turn(nodes: Sequence[Point], index: int) -> tuple[float, float]:
    """The heading on arrival at a node, and the turn made there."""
    here = nodes[index]

    def neighbour(others: Iterable[int]) -> Point | None:
        return next((nodes[i] for i in others if distance(nodes[i], here) > _SAME_PLACE), None)

    # A sudden change of size repeats a place, so the neighbour may be further than one node away.
    last = neighbour(range(index - 1, max(index - 5, -1), -1))
    following = neighbour(range(index + 1, min(index + 5, len(nodes))))
    before = heading(last, here) if last else heading(here, following or here)
    after = heading(here, following) if following else before
    return before, (after - before + 180) % 360 - 180


def _rounded(nodes: list[Point], bend: float | None) -> list[Point]:
    """Replace each sharp corner by an arc of the radius `bend`, or as much of it as fits."""
    result = [nodes[0]]
    for index in range(1, len(nodes) - 1):
        x, y, size = nodes[index]
        before, turn = _turn(nodes, index)
        room = min(
            distance(result[-1], nodes[index]),
            distance(nodes[index], nodes[index + 1]) / (1 if index == len(nodes) - 2 else 2),
        )
        tangent = math.tan(math.radians(abs(turn) / 2))
        radius = min(size if bend is None else bend, room / max(tangent, _SAME_PLACE))
        if abs(turn) < 2 * _DEGREES_PER_CHORD or radius < size / 2:
            result.append(nodes[index])
            continue
        inward = before + math.copysign(90, turn)
        entry = polar(x, y, -radius * tangent, before)
        centre = polar(entry[0], entry[1], radius, inward)
        corner = arc(centre[0], centre[1], radius, inward + 180, inward + 180 + turn)
        result += [(*point, size) for point in corner]
    return [*result, nodes[-1]]


def hatching(points: Points, side: str, spacing: float = 1.5, depth: float = 2.2) -> str:
    """Path data for slanted strokes along one side of a line, as seen when walking it."""
    slant = {"left": 135, "right": -135}[side]
    strokes: list[str] = []
    ahead = spacing
    for start, end in pairwise(_checked(points)):
        length, angle = distance(start, end), heading(start, end)
        while ahead <= length and len(strokes) < limits.FIGURE_POINTS:
            foot = polar(start[0], start[1], ahead, angle)
            strokes.append(path([foot, polar(foot[0], foot[1], depth, angle + slant)]))
            ahead += spacing
        ahead -= length
    return "".join(strokes)


def trimmed(points: Points, length: float) -> list[Point]:
    """The line without its last `length`, which an arrowhead covers."""
    nodes = _checked(points)
    while len(nodes) > 2 and distance(nodes[-2], nodes[-1]) <= length:
        length -= distance(nodes[-2], nodes.pop())
    end = nodes.pop()
    return [*nodes, polar(end[0], end[1], -length, heading(nodes[-1], end))]


def path(points: Points) -> str:
    """SVG path data.

    >>> path([(0, 0), (1 / 3, 2)])
    'M0 0L0.33 2'
    """
    return "M" + "L".join(f"{figure(p[0])} {figure(p[1])}" for p in _checked(points))


def figure(number: float) -> str:
    """A coordinate, to a hundredth of a millimetre."""
    if not math.isfinite(number):
        raise ExamgenError(f"a coordinate came out as {number}.", hint="Check its formula.")
    return f"{round(number, 2) + 0.0:g}"


def _checked(points: Points) -> list[Point]:
    if not isinstance(points, list | tuple) or not 2 <= len(points) <= limits.FIGURE_POINTS:
        raise ExamgenError(
            f"a line needs a list of 2 to {limits.FIGURE_POINTS:,} points.",
            hint="Write it like [(10, 20), (60, 20)].",
        )
    for point in points:
        if not isinstance(point, list | tuple) or len(point) not in (2, 3):
            raise ExamgenError(f"{point!r:.40} is not a point.", hint="Write it like (10, 20).")
    return [tuple(point) for point in points]
