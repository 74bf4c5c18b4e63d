"""Trying paths on students' answers: pin each path's values, and see whether the answer fits."""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple, TypeAlias

import numpy as np

from examgen.maths.values import is_undefined, undefined_like
from examgen.questions.follow_through.class_work import Arrays, ClassWork, Flags, Floats, Rows
from examgen.questions.follow_through.paths import Path, worked_afresh
from examgen.questions.question import Mistake

Made: TypeAlias = tuple[tuple[int, Mistake], ...]
"""Named mistakes of earlier parts, each with its part's position."""


class Fit(NamedTuple):
    """What a fit test found, an entry for each row."""

    reading: Rows  # the reading of the answer that fits, or -1
    loose: Flags  # it fits only because the band has grown far wider than the key's
    ends: Floats | None = None  # (low or high, band, row), as multiples of the answer


FitTest: TypeAlias = Callable[[Rows, Arrays, Arrays, tuple[Mistake, ...]], Fit]
"""Given rows, their givens, pinned values and earlier mistakes: whether each answer then fits."""


class Goal(NamedTuple):
    """What one search looks for."""

    wanted: tuple[str, ...]  # the names that the part turns on
    test: FitTest
    own_mistakes: tuple[Mistake, ...]  # of the part itself, which `test` makes
    made: Made  # the earlier mistakes that are made again
    searches: int  # how many searches like this one the answer gets

    @property
    def repeated(self) -> tuple[int, ...]:
        return tuple(position for position, _ in self.made)

    @property
    def earlier_mistakes(self) -> tuple[Mistake, ...]:
        return tuple(dict.fromkeys(mistake for _, mistake in self.made))


class Pinning(NamedTuple):
    """One path, the rows that have every value on it, and those values."""

    path: Path
    rows: Rows
    pinned: Arrays


class Trials(NamedTuple):
    """Several paths tried on several rows. Every array has an entry for each pair of them."""

    paths: Sequence[Path]
    path: Rows  # an index of `paths`
    rows: Rows
    direct: Flags  # it passes over no answer that the student gave in between
    needless: Flags  # it takes a fallback value in place of a correct answer
    fit: Fit


def pinnings(work: ClassWork, rows: Rows, path: Path) -> Iterator[Pinning]:
    """Pin a path to the first reading of each answer, then to the last where that differs.

    "6,174" has two readings. A student writes commas one way throughout, so they are never mixed.
    """
    has_two_readings = np.zeros(len(rows), dtype=bool)
    for source in path:
        if not source.fallback:
            first, last = work.earlier[source.position].readings
            has_two_readings |= first[rows] != last[rows]
    for side, some_rows in enumerate([rows, rows[has_two_readings]]):
        pinning = _pinning(work, some_rows, path, side)
        if len(pinning.rows):
            yield pinning


def _pinning(work: ClassWork, rows: Rows, path: Path, side: int) -> Pinning:
    complete = np.ones(len(rows), dtype=bool)
    pinned = {}
    for position, fallback in path:
        own = work.earlier[position].readings[side]
        values = work.fallbacks(position, rows) if fallback else own[rows]
        complete &= ~is_undefined(values)
        pinned[work.question.parts[position].answer] = values
    return Pinning(path, rows[complete], {name: v[complete] for name, v in pinned.items()})


def try_together(work: ClassWork, batch: Sequence[Pinning], goal: Goal) -> Trials:
    """Try several pinnings in one call of the goal's test, since each call has a fixed cost."""
    sizes = [len(pinning.rows) for pinning in batch]
    rows = np.concatenate([pinning.rows for pinning in batch])
    pinned = stacked([pinning.pinned for pinning in batch], sizes)
    return Trials(
        paths=[pinning.path for pinning in batch],
        path=np.repeat(np.arange(len(batch)), sizes),
        rows=rows,
        direct=np.concatenate([_is_direct(work, pinning, goal) for pinning in batch]),
        needless=np.concatenate([_is_needless(work, pinning) for pinning in batch]),
        fit=goal.test(rows, work.givens(rows), pinned, goal.earlier_mistakes),
    )


def stacked(tables: Sequence[Arrays], sizes: Sequence[int]) -> dict[str, Floats]:
    """Join tables of pinned values end to end, with NaN where a table lacks a name.

    >>> stacked([{"a": np.array([1.0])}, {}], [1, 2])["a"].tolist()
    [1.0, nan, nan]
    """
    samples = {name: column for table in tables for name, column in table.items()}
    joined = {name: undefined_like(column, sum(sizes)) for name, column in samples.items()}
    for table, end, size in zip(tables, accumulate(sizes), sizes, strict=True):
        for name, column in table.items():
            joined[name][end - size : end] = column
    return joined


def _is_direct(work: ClassWork, pinning: Pinning, goal: Goal) -> Flags:
    """For each row, whether the path agrees with every written answer that it works out afresh."""
    rows = pinning.rows
    direct = np.ones(len(rows), dtype=bool)
    mistakes = goal.earlier_mistakes + goal.own_mistakes
    for position, from_fallback in worked_afresh(
        work.question, goal.wanted, pinning.path, mistakes
    ):
        if position in work.earlier and position not in goal.repeated:
            earlier = work.earlier[position]
            disagrees = from_fallback | earlier.slipped[rows]
            direct &= earlier.is_blank(rows) | ~disagrees
    return direct


def _is_needless(work: ClassWork, pinning: Pinning) -> Flags:
    """For each row, whether the path takes the fallback value of a part that was correct."""
    needless = np.zeros(len(pinning.rows), dtype=bool)
    for position, fallback in pinning.path:
        if fallback:
            needless |= work.earlier[position].correct[pinning.rows]
    return needless
