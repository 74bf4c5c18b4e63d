"""How each item went, and how well the items hang together."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from examgen.marking.reports.markbook import Item, Markbook
from examgen.marking.reports.statistics import Estimate, correlation, cronbach_alpha, varies
from examgen.questions.mark import Verdict

_MOST_WAITING = 0.1  # of the class: with more unmarked, an item is left out of the reliability


@dataclass(frozen=True)
class ItemResult:
    item: Item
    verdicts: Mapping[Verdict, int]  # of the answers that count and have been marked
    waiting: int
    dropped: bool
    credited: bool  # the instructor gave everyone the same, so the answers played no part
    difficulty: float | None  # the mean share of the points earned
    discrimination: Estimate | None  # its correlation with the share earned on the other items
    alike: bool  # everyone earned the same share

    @property
    def marked(self) -> int:
        return sum(self.verdicts.values())

    @property
    def right(self) -> int:
        return self.verdicts.get(Verdict.CORRECT, 0) + self.verdicts.get(Verdict.CARRIED, 0)


@dataclass(frozen=True)
class Reliability:
    alpha: Estimate
    error: float  # the standard error of measurement, as a share of the points counted
    sheets: int
    left_out: int  # items that wait to be marked
    pooled: bool  # picked questions were counted together, as one item


def item_results(book: Markbook) -> list[ItemResult]:
    marked = book.marked
    credited = [_is_credited(book, column) for column in range(len(book.items))]
    evidence = ~np.array(credited, dtype=bool)
    earned, possible = book.points[:, evidence].sum(axis=1), marked[:, evidence].sum(axis=1)
    results = []
    for column, item in enumerate(book.items):
        points, most = book.points[:, column], marked[:, column]
        counts, waiting = most > 0, book.waiting[:, column]
        shares = points[counts] / most[counts]
        rest = counts & (possible - most > 1e-9)
        rest_shares = (earned - points)[rest] / (possible - most)[rest]
        dropped = not book.maximum[:, column].any() and item.marks[0].key.points > 0
        shown = (counts if item.part.points else ~waiting)[item.rows].tolist()
        verdicts = Counter([m.verdict for m, show in zip(item.marks, shown, strict=True) if show])
        measured = len(shares) > 0 and not credited[column]
        results.append(
            ItemResult(
                item,
                verdicts,
                int(waiting.sum()),
                dropped,
                credited[column],
                float(shares.mean()) if measured else None,
                correlation(points[rest] / most[rest], rest_shares) if measured else None,
                not varies(shares),
            )
        )
    return results


def _is_credited(book: Markbook, column: int) -> bool:
    item, most = book.items[column], book.maximum[:, column]
    return (
        not item.part.by_hand
        and all(mark.verdict is Verdict.OVERRIDE for mark in item.marks)
        and bool(most.any())
        and not varies(book.points[most > 0, column] / most[most > 0])
    )


def reliability(book: Markbook, results: list[ItemResult]) -> Reliability | None:
    """Cronbach's alpha. It needs the same items for all, so picked questions count as one."""
    counting = np.array([r.difficulty is not None or r.waiting > 0 for r in results], dtype=bool)
    ready = np.array([r.waiting <= _MOST_WAITING * len(r.item.rows) for r in results], dtype=bool)
    common = np.array([len(r.item.rows) == len(book.sheets) for r in results], dtype=bool)
    used = counting & ready
    rows = ~book.waiting[:, used].any(axis=1)
    picked = used & ~common
    if picked.any():
        rows &= book.maximum[:, picked].any(axis=1)
    if not rows.any():
        return None
    points, maximum = book.points[rows], book.maximum[rows]
    columns = points[:, used & common]
    if picked.any():
        most = maximum[:, picked].sum(axis=1)
        columns = np.column_stack([columns, points[:, picked].sum(axis=1) / most * most.mean()])
    alpha = cronbach_alpha(columns)
    if alpha is None:
        return None
    error = float(columns.sum(axis=1).std(ddof=1)) * math.sqrt(1 - min(max(alpha.value, 0), 1))
    counted = used & book.regular if (used & book.regular).any() else used
    possible = float(maximum[:, counted].sum(axis=1).mean())
    left_out = int((counting & ~ready).sum())
    return Reliability(alpha, error / possible, len(columns), left_out, bool(picked.any()))
