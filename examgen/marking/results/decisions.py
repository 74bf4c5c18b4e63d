"""What the instructor has written in a grades folder: the review files and overrides.csv."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from examgen.core.tables.write import csv_bytes
from examgen.marking.results.overrides import HEADER, Override, OverridesFile, read_overrides
from examgen.marking.results.score_files import REVIEW_HEADER

OVERRIDES = "overrides.csv"


@dataclass(frozen=True)
class Decisions:
    reviews: tuple[Override, ...]  # every row of the review files that have been started
    kept: tuple[Override, ...]  # overrides.csv
    started: tuple[Path, ...]
    free: Path  # the first review file that may be written
    notes: tuple[str, ...]


def read_decisions(folder: Path) -> Decisions:
    """Read the review files and overrides.csv. A started review file is never written again."""
    reviews: list[Override] = []
    notes: list[str] = []
    started, free = [], []
    numbered = {path.name for path in folder.glob("review-*.csv")}
    for number in count(1):
        path = folder / ("review.csv" if number == 1 else f"review-{number}.csv")
        if file := started_review(path):
            started.append(path)
            reviews += file.rows
            notes += file.notes
        else:
            free.append(path)
        if free and not _any_after(numbered, number):
            break
    kept = OverridesFile((), (), ())
    if _has_content(folder / OVERRIDES):
        kept = read_overrides(folder / OVERRIDES)
    return Decisions(tuple(reviews), kept.rows, tuple(started), free[0], (*notes, *kept.notes))


def started_review(path: Path) -> OverridesFile | None:
    """Read a review file, if a person has written in it."""
    if not _has_content(path):
        return None
    file = read_overrides(path)
    written = any(row.points or row.comment for row in file.rows)
    return file if written or file.header != REVIEW_HEADER else None


def _any_after(names: set[str], number: int) -> bool:
    return any(f"review-{later}.csv" in names for later in range(number + 1, number + 100))


def _has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def with_new(kept: Sequence[Override], new: Sequence[Override]) -> list[Override]:
    """Return `kept` and then `new`, without the rows that a new one replaces."""
    replaced = {(override.student, override.item) for override in new}
    return [o for o in kept if (o.student, o.item) not in replaced] + list(new)


def overrides_csv(rows: Sequence[Override]) -> bytes:
    return csv_bytes(HEADER, ([o.student, o.item, o.points, o.comment] for o in rows))
