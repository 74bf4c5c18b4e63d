"""What a grades folder remembers between gradings: the answers, the overrides and the reviews."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Any

from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import put, replace_file, update
from examgen.core.tables.roster import Student
from examgen.core.tables.write import csv_bytes
from examgen.marking.marker import Decimal
from examgen.marking.outcome import Submission
from examgen.marking.results import overrides
from examgen.marking.results.overrides import Override, OverridesFile, read_overrides
from examgen.marking.results.score_files import REVIEW_HEADER
from examgen.runs.run import Run

SUBMISSIONS, OVERRIDES = "submissions.json", "overrides.csv"
_FORMAT = 1


@dataclass(frozen=True)
class HandedIn:
    submissions: Sequence[Submission]
    absent: Sequence[Student]  # those written down as absent
    decimal: Decimal | None
    notes: Sequence[str]


@dataclass(frozen=True)
class Decisions:
    """What the instructor has written in the folder."""

    reviews: tuple[Override, ...]  # every row of the review files that have been started
    kept: tuple[Override, ...]  # overrides.csv
    started: tuple[Path, ...]
    free: Path  # the first review file that may be written
    notes: tuple[str, ...]


def handed_in_json(handed_in: HandedIn, run: Run) -> bytes:
    sheets = [
        [
            s.student.id,
            s.student.name,
            s.version and s.version.code,
            s.responses,
            s.doubts,
            s.writes_commas,
        ]
        for s in handed_in.submissions
    ]
    content = {
        "format": _FORMAT,
        "seed": run.seed,
        "questions": sorted(run.exam.questions),
        "decimal": handed_in.decimal,
        "sheets": sheets,
        "absent": [[student.id, student.name] for student in handed_in.absent],
        "notes": handed_in.notes,
    }
    return json.dumps(content, separators=(",", ":")).encode("ascii")


def read_handed_in(folder: Path, run: Run) -> HandedIn | None:
    """The submissions last graded into `folder`, as answers to `run`; None if there are none."""
    path = folder / SUBMISSIONS
    versions = {version.code: version for version in run.versions}

    def student(id_: str, name: str) -> Student:
        return run.students.get(id_) or Student(id_.strip(), name.strip())

    def texts(mapping: dict[str, str]) -> dict[str, str]:
        return {item: text.strip() for item, text in mapping.items()}

    try:
        content = json.loads(path.read_bytes())
        if content["format"] != _FORMAT or content["decimal"] not in (None, "point", "comma"):
            raise ValueError(content["format"])
        if not _is_of(content, run):
            raise _another_run(folder)
        submissions = [
            Submission(student(id_, name), versions.get(code), texts(said), texts(doubts), commas)
            for id_, name, code, said, doubts, commas in content["sheets"]
        ]
        absent = [student(*pair) for pair in content["absent"]]
        return HandedIn(submissions, absent, content["decimal"], list(map(str, content["notes"])))
    except (FileNotFoundError, NotADirectoryError):
        return None
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise ExamgenError(
            "this file is damaged, or comes from a newer examgen.",
            Place(str(path)),
            "Grade the submissions again. Overrides and reviews are kept.",
        ) from error


def replacement_notes(folder: Path, run: Run, fresh: HandedIn, decisions: Decisions) -> list[str]:
    """What is lost when `fresh` takes the place of the submissions last graded."""
    try:
        content = json.loads((folder / SUBMISSIONS).read_bytes())
        same_run, before = _is_of(content, run), [str(sheet[0]) for sheet in content["sheets"]]
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return []
    if not same_run and (decisions.started or decisions.kept):
        raise _another_run(folder)
    now = {s.student.id for s in fresh.submissions} | {student.id for student in fresh.absent}
    gone = [id_ for id_ in before if same_run and id_ not in now]
    if not gone:
        return []
    names = ", ".join(f'"{id_}"' for id_ in gone[:10]) + f" and {len(gone) - 10} more" * (
        len(gone) > 10
    )
    return [f"Graded before, but not in these submissions: {names}. Name all the files together."]


def _is_of(content: dict[str, Any], run: Run) -> bool:
    """A run stays the same run through added students and corrected questions."""
    return content["seed"] == run.seed and bool(run.exam.questions.keys() & content["questions"])


def _another_run(folder: Path) -> ExamgenError:
    hint = "Give this run a folder of its own with --out, or move that one away."
    return ExamgenError("this folder holds the marks of another run.", Place(str(folder)), hint)


def read_decisions(folder: Path) -> Decisions:
    """A review file that has been started is never written again: new rows go to the next."""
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
    kept = read_overrides(folder / OVERRIDES) if _has_content(folder / OVERRIDES) else None
    notes += kept.notes if kept else ()
    return Decisions(
        tuple(reviews), kept.rows if kept else (), tuple(started), free[0], tuple(notes)
    )


def started_review(path: Path) -> OverridesFile | None:
    """The review file, if a person has written in it."""
    if not _has_content(path):
        return None
    file = read_overrides(path)
    written = any(row.points or row.comment for row in file.rows)
    return file if written or file.header != REVIEW_HEADER else None


def save(folder: Path, files: Mapping[str, bytes], review: Path) -> None:
    """Write all the results into the locked folder, or leave the earlier ones.

    The files that people edit stay out of the update: were it cut short, finishing it later
    would replace what they had written in the meantime.
    """
    editable = (OVERRIDES, review.name)
    with update(folder) as staging:
        put(staging, {name: files[name] for name in files if name not in editable}, durable=True)
        if started_review(review):
            message = "this file was saved while grading was under way."
            raise ExamgenError(message, Place(str(review)), "Run the command again.")
        for name in filter(files.__contains__, editable):
            path = folder / name
            if not path.is_file() or path.read_bytes() != files[name]:  # it may be open elsewhere
                replace_file(path, files[name])


def _any_after(names: set[str], number: int) -> bool:
    return any(f"review-{later}.csv" in names for later in range(number + 1, number + 100))


def _has_content(path: Path) -> bool:
    return path.is_file() and path.stat().st_size > 0


def with_new(kept: Sequence[Override], new: Sequence[Override]) -> list[Override]:
    """`kept` and then `new`, without the rows that a new one replaces."""
    replaced = {(override.student, override.item) for override in new}
    return [o for o in kept if (o.student, o.item) not in replaced] + list(new)


def overrides_csv(rows: Sequence[Override]) -> bytes:
    return csv_bytes(overrides.HEADER, ([o.student, o.item, o.points, o.comment] for o in rows))
