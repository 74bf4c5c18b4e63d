"""submissions.json: the answers that a grades folder remembers between gradings."""

import json
from pathlib import Path
from typing import Any

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.roster import Student
from examgen.marking.outcome import Submission
from examgen.marking.results.decisions import Decisions
from examgen.marking.submissions.intake import HandedIn
from examgen.runs.run import Run

SUBMISSIONS = "submissions.json"
_FORMAT = 1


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
    """Load the submissions last graded into `folder`; None if there are none."""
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
    """Say who is lost when `fresh` takes the place of the submissions last graded."""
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
    names = ", ".join(f'"{id_}"' for id_ in gone[:10])
    if len(gone) > 10:
        names += f" and {len(gone) - 10} more"
    return [f"Graded before, but not in these submissions: {names}. Name all the files together."]


def _is_of(content: dict[str, Any], run: Run) -> bool:
    """Tell whether the file is of this run, which may have gained students or corrections."""
    return content["seed"] == run.seed and bool(run.exam.questions.keys() & content["questions"])


def _another_run(folder: Path) -> ExamgenError:
    hint = "Give this run a folder of its own with --out, or move that one away."
    return ExamgenError("this folder holds the marks of another run.", Place(str(folder)), hint)
