"""The class's marks by question and part, wherever each was printed."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from examgen.marking.outcome import MarkedSheet
from examgen.questions.exam import Exam
from examgen.questions.mark import Mark, unsettled_verdicts
from examgen.questions.question import Part, Question
from examgen.questions.version import Version

Floats = NDArray[np.float64]


@dataclass(frozen=True, eq=False)
class Item:
    """One part of one question. A question that is set twice on a paper has items for each turn."""

    question: Question
    part: Part
    turn: int
    printed: frozenset[str]  # the names that it has on the run's versions, such as "2a"
    rows: NDArray[np.intp]  # the sheets that were set it
    marks: Sequence[Mark]  # as `rows`


@dataclass(frozen=True, eq=False)
class Markbook:
    """Arrays have a row for each sheet and a column for each item."""

    sheets: Sequence[MarkedSheet]
    items: Sequence[Item]
    points: Floats
    maximum: Floats  # 0 where the item was not set, or was dropped
    waiting: NDArray[np.bool_]  # for a person to mark

    @property
    def marked(self) -> Floats:
        """The points that were to be had from the answers that have been marked."""
        return np.where(self.waiting, 0.0, self.maximum)

    @property
    def regular(self) -> NDArray[np.bool_]:
        """Which items count towards a sheet's maximum: all but the bonus parts."""
        return np.array([not item.part.bonus for item in self.items], dtype=bool)


@dataclass
class _Gathered:
    """One turn of one question."""

    printed: list[set[str]]
    rows: list[int] = field(default_factory=list)
    marks: list[Sequence[Mark]] = field(default_factory=list)


def turns(version: Version) -> list[tuple[Question, int]]:
    """Each problem's question, and how many times that came earlier on the paper."""
    seen: Counter[Question] = Counter()
    found = []
    for problem in version.problems:
        found.append((problem.question, seen[problem.question]))
        seen[problem.question] += 1
    return found


def markbook(exam: Exam, sheets: Sequence[MarkedSheet]) -> Markbook:
    """Arrange the sheets' marks by item, with the items in the exam file's order."""
    gathered: dict[tuple[Question, int], _Gathered] = {}
    layouts: dict[tuple[Question, ...], list[tuple[_Gathered, slice]]] = {}
    for row, sheet in enumerate(sheets):
        order = tuple([problem.question for problem in sheet.version.problems])
        if order not in layouts:
            layouts[order] = _layout(sheet.version, gathered)
        for group, span in layouts[order]:
            group.rows.append(row)
            group.marks.append(sheet.marks[span])
    ranks = {question: rank for rank, question in enumerate(exam.questions.values())}
    items = []
    for question, turn in sorted(gathered, key=lambda pair: (ranks[pair[0]], pair[1])):
        group = gathered[question, turn]
        rows = np.array(group.rows)
        for position, part in enumerate(question.parts):
            marks = [own[position] for own in group.marks]
            items.append(
                Item(question, part, turn, frozenset(group.printed[position]), rows, marks)
            )
    shape = len(sheets), len(items)
    points, maximum, waiting = np.zeros(shape), np.zeros(shape), np.zeros(shape, dtype=bool)
    for column, item in enumerate(items):
        unsettled = unsettled_verdicts(item.part)
        points[item.rows, column] = [mark.points for mark in item.marks]
        maximum[item.rows, column] = [mark.maximum for mark in item.marks]
        waiting[item.rows, column] = [mark.verdict in unsettled for mark in item.marks]
    return Markbook(sheets, items, points, maximum, waiting)


def _layout(
    version: Version, gathered: dict[tuple[Question, int], _Gathered]
) -> list[tuple[_Gathered, slice]]:
    layout, start = [], 0
    for problem, turn in zip(version.problems, turns(version), strict=True):
        group = gathered.setdefault(turn, _Gathered([set() for _ in problem.keys]))
        for names, key in zip(group.printed, problem.keys, strict=True):
            names.add(key.item)
        stop = start + len(problem.keys)
        layout.append((group, slice(start, stop)))
        start = stop
    return layout
