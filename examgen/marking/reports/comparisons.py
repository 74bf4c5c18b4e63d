"""Whether some versions, or some of the questions in a pool, were harder than others."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from examgen.marking.reports.markbook import Floats, Markbook
from examgen.marking.reports.statistics import (
    FEWEST_IN_A_GROUP,
    Estimate,
    chance_of_difference,
    mean,
)
from examgen.questions.exam import Exam


@dataclass(frozen=True)
class Group:
    name: str
    sheets: int
    share: float  # the mean share earned of the points that have been marked
    estimate: Estimate | None


@dataclass(frozen=True)
class Comparison:
    groups: tuple[Group, ...]  # the lowest first
    chance: float | None  # of so large a difference among the groups that are big enough


def compare_versions(book: Markbook) -> Comparison:
    shares: dict[str, list[float]] = defaultdict(list)
    earned = book.points.sum(axis=1).tolist()
    possible = book.marked[:, book.regular].sum(axis=1).tolist()
    for sheet, points, most in zip(book.sheets, earned, possible, strict=True):
        if most:
            shares[sheet.version.code].append(points / most)
    return _compared({code: np.array(values) for code, values in shares.items()})


def compare_pools(exam: Exam, book: Markbook) -> Iterator[Comparison]:
    """For each `pick`, its questions. Where students get several, the groups overlap: no test."""
    marked = book.marked
    for slot in exam.slots:
        if slot.pick < len(slot.questions):
            shares = {}
            titles = [question.title for question in slot.questions]
            for question in slot.questions:
                columns = [item.question is question for item in book.items]
                most = marked[:, columns].sum(axis=1)
                name = question.title if titles.count(question.title) == 1 else question.name
                if most.any():
                    shares[name] = book.points[:, columns].sum(axis=1)[most > 0] / most[most > 0]
            if len(shares) > 1:
                compared = _compared(shares)
                yield compared if slot.pick == 1 else Comparison(compared.groups, None)


def _compared(shares: Mapping[str, Floats]) -> Comparison:
    groups = [Group(name, len(s), float(s.mean()), mean(s)) for name, s in shares.items()]
    groups.sort(key=lambda group: (group.share, group.name))
    large = [values for values in shares.values() if len(values) >= FEWEST_IN_A_GROUP]
    return Comparison(tuple(groups), chance_of_difference(large))
