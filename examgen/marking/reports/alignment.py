"""A class's wrong answers, held against the keys of all the versions at once."""

import math
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from itertools import islice
from typing import TypeAlias

import numpy as np

from examgen.marking.outcome import MarkedSheet
from examgen.marking.reports.coincidence import MOST_BITS, Gauge, Integers, spread, tail
from examgen.marking.reports.markbook import Floats, turns
from examgen.maths.responses.numerals import DecimalMark, leading_number
from examgen.maths.responses.spelling import plainly
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Part
from examgen.questions.version import Key, Version

FEWEST_FITS = 2

_NEIGHBOURS = 16  # versions tried on each side of an answer, which keeps the time in proportion
_PAIRS_WANTED = 400
_MOST_SHEETS = 4000  # in a larger class, a sample of them gives the chance of a coincidence
_CELLS_AT_ONCE = 2_000_000
_LONGEST_NUMBER = 60

_Problem: TypeAlias = tuple[tuple[int, int], ...]  # each numeric part's column and gauge


def _unexplained(mark: Mark, *, as_typed: bool) -> float:
    """The number given, unless it is the student's own key or a named mistake; else NaN."""
    if mark.verdict is Verdict.CORRECT or mark.mistake is not None or mark.picked:
        return math.nan
    if mark.value is not None and mark.key.band and mark.key.band.holds(mark.value):
        return math.nan
    if as_typed and mark.response:  # it may answer another question, in another unit
        text = plainly(mark.response[:_LONGEST_NUMBER]).rpartition("=")[2].strip()
        if readings := leading_number(text, DecimalMark.UNKNOWN)[0]:
            return readings[0].number if 0 < abs(readings[0].number) < 1e300 else math.nan
    return mark.value if mark.value and abs(mark.value) < 1e300 else math.nan


class Alignment:
    """Keys and answers in columns that say which answer is held against which key.

    A column is a question's part, as for someone who copies a problem from wherever it is on
    another paper; or else a printed item, as for a sheet handed in under the wrong code.
    """

    def __init__(
        self,
        versions: Sequence[Version],
        sheets: Sequence[MarkedSheet],
        gauges: Mapping[Part, Gauge],
        *,
        by_position: bool,
    ) -> None:
        self.versions, self.sheets, self.gauges = versions, sheets, list(gauges.values())
        columns: dict[Hashable, int] = {}
        self.places: dict[str, list[int]] = {}  # by code: the column of each key
        for version in versions:
            self.places[version.code] = [
                columns.setdefault(key.item if by_position else (key.part, turn), len(columns))
                for problem, (_, turn) in zip(version.problems, turns(version), strict=True)
                for key in problem.keys
            ]
        numbers = {part: number for number, part in enumerate(gauges)}
        self.keys = np.full((len(versions), len(columns)), np.nan)
        self.parts = np.full(self.keys.shape, -1)  # indexes of `gauges`
        for row, version in enumerate(versions):
            for column, key in zip(self.places[version.code], version.keys, strict=True):
                if key.band and key.part in numbers:
                    self.keys[row, column] = key.band.value
                    self.parts[row, column] = numbers[key.part]
        self.answers = np.full((len(sheets), len(columns)), np.nan)
        for row, sheet in enumerate(sheets):
            given = [_unexplained(mark, as_typed=by_position) for mark in sheet.marks]
            self.answers[row, self.places[sheet.version.code]] = given
        rows = {version.code: row for row, version in enumerate(versions)}
        self.own = np.array([rows[sheet.version.code] for sheet in sheets], dtype=np.intp)
        self.examined = np.flatnonzero(np.isfinite(self.answers).sum(axis=1) >= FEWEST_FITS)
        self.widest = np.array([*(gauge.reaches[-1] for gauge in self.gauges), 0.0])[self.parts]
        self._layouts: dict[int, tuple[_Problem, ...]] = {}
        self.orders = [np.argsort(c, kind="stable")[: np.isfinite(c).sum()] for c in self.keys.T]

    def suspects(self, least_bits: float) -> Iterator[tuple[int, int, int]]:
        """Each sheet whose best fit weighs this much: its row, that version's, and the bits."""
        width = self.keys.shape[1]
        size = max(1, _CELLS_AT_ONCE // (width * min(2 * _NEIGHBOURS * width, len(self.versions))))
        ordered = [keys[order] for keys, order in zip(self.keys.T, self.orders, strict=True)]
        for start in range(0, len(self.examined), size):
            rows, others = self._neighbours(self.examined[start : start + size], ordered)
            answers, keys = self.answers[rows], self.keys[others]
            near = abs(keys - answers) <= self.widest[others] * abs(answers)
            enough = near.sum(axis=1) >= FEWEST_FITS
            rows, others = rows[enough], others[enough]
            bits = self._bits(rows, others)
            totals = np.minimum(bits.sum(axis=1), MOST_BITS)
            heavy = np.flatnonzero((totals >= least_bits) & ((bits > 0).sum(axis=1) >= FEWEST_FITS))
            heavy = heavy[np.argsort(totals[heavy], kind="stable")]
            for n in dict(zip(rows[heavy].tolist(), heavy.tolist(), strict=True)).values():
                yield int(rows[n]), int(others[n]), int(totals[n])

    def _neighbours(self, rows: Integers, ordered: Sequence[Floats]) -> tuple[Integers, Integers]:
        """Pairs of a sheet and another version whose key is next to one of its answers."""
        pairs = [np.empty(0, dtype=np.intp)]
        steps = np.arange(-_NEIGHBOURS, _NEIGHBOURS)
        for column, (order, keys) in enumerate(zip(self.orders, ordered, strict=True)):
            given = rows[np.isfinite(self.answers[rows, column])]
            if len(order):
                answers = self.answers[given, column, None]
                others = order[np.clip(keys.searchsorted(answers) + steps, 0, len(order) - 1)]
                room = self.widest[others, column] * abs(answers)
                near = abs(self.keys[others, column] - answers) <= room
                near &= others != self.own[given, None]
                pairs.append((given[:, None] * len(self.versions) + others)[near])
        sheets, versions = np.divmod(np.unique(np.concatenate(pairs)), len(self.versions))
        return sheets, versions

    def _bits(self, rows: Integers, others: Integers) -> Integers:
        answers, keys, parts = self.answers[rows], self.keys[others], self.parts[others]
        near = abs(keys - answers) <= self.widest[others] * abs(answers)
        bits = np.zeros(keys.shape, dtype=np.intp)
        for number in np.unique(parts[near]).tolist():
            cells = near & (parts == number)
            bits[cells] = self.gauges[number].bits(answers[cells], keys[cells])
        return bits

    def fits(self, row: int, other: int) -> list[tuple[Mark, Key]]:
        """The sheet's answers that fit, each with the other version's key."""
        sheet, version = self.sheets[row], self.versions[other]
        marks = dict(zip(self.places[sheet.version.code], sheet.marks, strict=True))
        bits = self._bits(np.array([row]), np.array([other]))[0]
        keys = zip(self.places[version.code], version.keys, strict=True)
        return [(marks[column], key) for column, key in keys if bits[column]]

    def expected(self) -> Floats:
        """For each number of bits, how many pairs of a sheet and a version reach it by chance.

        The other versions differ only in their layouts, so a few stand for them all.
        """
        rivals = len(self.versions) - 1
        rows = self.examined[:: math.ceil(len(self.examined) / _MOST_SHEETS) or 1].tolist()
        each = min(rivals, math.ceil(_PAIRS_WANTED / max(len(rows), 1)))
        total = tail(()) * 0
        for row in rows:
            others = (self.own[row] + 1 + (row * each + np.arange(each)) % rivals) % (rivals + 1)
            layouts = Counter(self._layout(other) for other in others.tolist())
            spreads = {p: self._spread(row, p) for p in {p for layout in layouts for p in layout}}
            for layout, count in layouts.items():
                total += count * tail(spreads[problem] for problem in layout)
        return total * rivals * len(self.examined) / max(each * len(rows), 1)

    def least_expected(self, row: int, other: int) -> Floats:
        """This sheet's part of `expected`, knowing that a fit as good as this one does occur."""
        bits = self._bits(np.array([row]), np.array([other]))[0]
        spreads = (
            self._spread(row, problem, sum(int(bits[column]) for column, _ in problem))
            for problem in self._layout(other)
        )
        return tail(spreads) * (len(self.versions) - 1)

    def _spread(self, row: int, problem: _Problem, observed: int | None = None) -> Floats:
        answers = [(self.gauges[part], self.answers[row, column]) for column, part in problem]
        given = [(gauge, answer) for gauge, answer in answers if math.isfinite(answer)]
        return spread(given, observed) if given else np.ones(1)

    def _layout(self, other: int) -> tuple[_Problem, ...]:
        if other not in self._layouts:
            version, parts = self.versions[other], self.parts[other].tolist()
            columns = iter(self.places[version.code])
            problems = [
                tuple((c, parts[c]) for c in islice(columns, len(problem.keys)) if parts[c] >= 0)
                for problem in version.problems
            ]
            self._layouts[other] = tuple(sorted(problems))
        return self._layouts[other]
