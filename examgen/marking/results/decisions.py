"""What the instructor has written in a grades folder: the review files and overrides.csv."""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import TypeAlias

from filelock import FileLock, Timeout

from examgen.core.errors import ExamgenError
from examgen.core.safe_files import replace_file, writing
from examgen.marking.results.overrides import (
    Override,
    OverridesFile,
    overrides_csv,
    read_overrides,
)
from examgen.marking.results.score_files import REVIEW_HEADER

Listed: TypeAlias = Mapping[tuple[str, str], str]
"""By student and item: the response that examgen wrote into a review file."""

OVERRIDES = "overrides.csv"
_REVIEW = re.compile(r"review(?:-([1-9]\d{0,5}))?\.(?:csv|tsv|xlsx|xlsm|xls|ods)", re.IGNORECASE)
_LOOKALIKE = re.compile(
    r"(?:copy of )?(?:review|overrides|causes).*\.(?:csv|tsv|txt|xls.?|ods|numbers)"
)
_EDITING_LOCK = ".editing"
_SECONDS_TO_WAIT = 20
_NO_FILE = OverridesFile((), (), ())


@dataclass(frozen=True)
class Decisions:
    reviews: tuple[Override, ...]  # every row of the review files that have been started
    kept: tuple[Override, ...]  # overrides.csv
    started: tuple[Path, ...]
    free: Path  # the first review file that may be written
    notes: tuple[str, ...]


def read_decisions(folder: Path, listed: Listed | None = None) -> Decisions:
    """Read the review files and overrides.csv. A started review file is never written again.

    A file is started once it has points or a comment, other columns, another format, or a
    response other than the one `listed`.
    """
    reviews: list[Override] = []
    notes: list[str] = []
    started: dict[Path, int] = {}
    for number, path in review_files(folder):
        file = read_overrides(path)
        if path.name != _review_name(number) or _is_written_in(file, listed):
            started[path] = number
            reviews += file.rows
            notes += file.notes
    free = next(number for number in count(1) if number not in started.values())
    kept = _overrides_file(folder)
    all_notes = (*notes, *kept.notes)
    return Decisions(
        tuple(reviews), kept.rows, tuple(started), folder / _review_name(free), all_notes
    )


def review_files(folder: Path) -> list[tuple[int, Path]]:
    """List the review files with their numbers, in order. A CSV file comes before its copies."""
    matches = ((_REVIEW.fullmatch(path.name), path) for path in folder.glob("[rR]*"))
    found = [(int(match[1] or 1), path) for match, path in matches if match and _has_content(path)]
    return sorted(found)


def is_read_anyway(path: Path, folder: Path) -> bool:
    """Tell whether this is one of the folder's own files of points."""
    is_ours = path.name in (OVERRIDES, "causes.csv") or _REVIEW.fullmatch(path.name) is not None
    return is_ours and path.resolve().parent == folder.resolve()


def unread_copies(folder: Path, run_folder: Path) -> list[Path]:
    """List the files such as "review (1).csv" that look like rulings, and are not read."""
    paths = {*folder.glob("*.*"), *run_folder.glob("*.*")}
    alike = [path for path in paths if _LOOKALIKE.fullmatch(path.name.lower())]
    return sorted(path for path in alike if not is_read_anyway(path, folder))


def kept_overrides(folder: Path) -> tuple[Override, ...]:
    """Read the rows of the folder's overrides.csv."""
    return _overrides_file(folder).rows


@contextmanager
def editing(folder: Path) -> Iterator[None]:
    """Hold the lock under which overrides.csv and causes.csv are changed.

    It is apart from the folder's own lock, so the desk can write while `grade` is at work.
    """
    lock = FileLock(folder / _EDITING_LOCK, timeout=_SECONDS_TO_WAIT)
    with writing(folder):
        folder.mkdir(parents=True, exist_ok=True)
        try:
            lock.acquire()
        except Timeout:
            message = f"another examgen command is saving rulings in {folder}."
            raise ExamgenError(message, hint="Try again in a moment.") from None
    try:
        yield
    finally:
        lock.release()


def record_rulings(folder: Path, rows: Sequence[Override]) -> list[Override]:
    """Write rulings into overrides.csv at once, and return the rows that would undo them.

    Each takes the place of any row for the same student and item. One with no points deletes it.
    """
    with editing(folder):
        return write_rulings(folder, rows)


def write_rulings(folder: Path, rows: Sequence[Override]) -> list[Override]:
    """Do the work of `record_rulings` for a caller that is already `editing`."""
    file = _overrides_file(folder)
    new = {(row.student, row.item): row for row in rows}
    before = {(row.student, row.item): row for row in file.rows}
    kept = [row for row in file.rows if (row.student, row.item) not in new]
    content = overrides_csv([*kept, *(row for row in new.values() if row.points)])
    if not file.rows or (folder / OVERRIDES).read_bytes() != content:  # it may be open elsewhere
        replace_file(folder / OVERRIDES, content)
    return [before.get(answer, replace(row, points="")) for answer, row in new.items()]


def _overrides_file(folder: Path) -> OverridesFile:
    return read_overrides(folder / OVERRIDES) if _has_content(folder / OVERRIDES) else _NO_FILE


def _review_name(number: int) -> str:
    return "review.csv" if number == 1 else f"review-{number}.csv"


def _is_written_in(file: OverridesFile, listed: Listed | None) -> bool:
    if file.header != REVIEW_HEADER or any(row.points or row.comment for row in file.rows):
        return True
    return listed is not None and any(
        row.response.split() != listed.get((row.student, row.item), "").split() for row in file.rows
    )


def _has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0
