"""submissions.json: what a grades folder remembers between gradings."""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.roster import Student
from examgen.marking.marker import Decimal
from examgen.marking.online.choosing import Rule
from examgen.marking.online.sittings import Sitting
from examgen.marking.outcome import FeedbackLength
from examgen.marking.results import first_format
from examgen.marking.results.decisions import Listed
from examgen.marking.results.rulings import Scales
from examgen.marking.submissions.answer_files import AnswerFile
from examgen.marking.submissions.entries import Entry
from examgen.runs.run import Run

SUBMISSIONS = "submissions.json"
_FORMAT = 2


class AnotherRunError(ExamgenError):
    def __init__(self, folder: Path) -> None:
        hint = "Give this run a folder of its own with --out, or move that one away."
        super().__init__("this folder holds the marks of another run.", Place(str(folder)), hint)


@dataclass(frozen=True)
class Memory:
    files: Sequence[AnswerFile] = ()
    decimal: Decimal | None = None
    students: Mapping[str, str] = field(default_factory=dict)  # who was graded, on which version
    listed: Listed = field(default_factory=dict)
    scales: Scales = field(default_factory=dict)
    digests: Mapping[str, str] = field(default_factory=dict)  # of the results, by file name
    roster: Sequence[Student] = ()  # as given with --roster
    attempt: Rule = "highest"
    feedback: FeedbackLength = "short"


def memory_json(memory: Memory, run: Run) -> bytes:
    content = {
        "format": _FORMAT,
        "seed": run.seed,
        "questions": sorted(run.exam.questions),
        "decimal": memory.decimal,
        "files": [_file_record(file) for file in memory.files],
        "students": memory.students,
        "listed": [[*answer, response] for answer, response in memory.listed.items()],
        "scales": [[*ruling, maximum] for ruling, maximum in memory.scales.items()],
        "digests": memory.digests,
        "roster": [[student.id, student.name, student.columns] for student in memory.roster],
        "attempt": memory.attempt,
        "feedback": memory.feedback,
    }
    return json.dumps(content, separators=(",", ":"), check_circular=False).encode("ascii")


def read_memory(folder: Path, run: Run) -> Memory:
    """Load what the last grading left in `folder`, which is nothing if there was none."""
    path = folder / SUBMISSIONS
    try:
        content = json.loads(path.read_bytes())
        if content["format"] not in (1, _FORMAT):
            raise ValueError(content["format"])
        if content["decimal"] not in (None, "point", "comma"):
            raise ValueError(content["decimal"])
        if content.get("attempt", "highest") not in get_args(Rule):
            raise ValueError(content["attempt"])
        if content.get("feedback", "short") not in get_args(FeedbackLength):
            raise ValueError(content["feedback"])
        if not _is_of(content, run):
            raise AnotherRunError(folder)
        memory = _upgraded(content, path) if content["format"] == 1 else _memory(content)
        return _under_present_ids(memory, run)
    except (FileNotFoundError, NotADirectoryError):
        return Memory()
    except (OSError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise ExamgenError(
            "this file is damaged, or comes from a newer examgen.",
            Place(str(path)),
            "Grade again, naming all the submissions. Overrides and reviews are kept.",
        ) from error


def salvaged(folder: Path) -> Memory:
    """Recover from marks.csv what the rulings need, when submissions.json does not hold it."""
    listed, scales = first_format.from_marks(folder)
    return Memory(listed=listed, scales=scales)


def _is_of(content: dict[str, Any], run: Run) -> bool:
    """Tell whether the file is of this run, which may have gained students or corrections."""
    sittings = (one for file in content.get("files", ()) for one in file.get("sittings", ()))
    codes = {
        box.partition("-")[0] for one in sittings for box in (*one["answers"], *one["offered"])
    }
    if not codes <= run.by_code.keys():
        return False
    return content["seed"] == run.seed and bool(run.exam.questions.keys() & content["questions"])


def _under_present_ids(memory: Memory, run: Run) -> Memory:
    """Follow the ids that have been corrected in the roster. Review files may hold either id."""
    now = run.ids_now
    if not now:
        return memory
    listed = {(now.get(id_, id_), item): text for (id_, item), text in memory.listed.items()}
    scales = memory.scales.items()
    return replace(
        memory,
        students={now.get(id_, id_): code for id_, code in memory.students.items()},
        listed={**listed, **memory.listed},
        scales={(now.get(id_, id_), item, given): most for (id_, item, given), most in scales},
    )


def _upgraded(content: dict[str, Any], path: Path) -> Memory:
    students = {str(sheet[0]): str(sheet[2] or "") for sheet in content["sheets"]}
    file = first_format.answer_file(content, path)
    return Memory([file], content["decimal"], students, *first_format.from_marks(path.parent))


def _memory(content: dict[str, Any]) -> Memory:
    return Memory(
        [_file(record) for record in content["files"]],
        content["decimal"],
        dict(content["students"]),
        {(student, item): str(response) for student, item, response in content["listed"]},
        {(student, item, points): float(most) for student, item, points, most in content["scales"]},
        dict(content["digests"]),
        [Student(id_, name, dict(columns)) for id_, name, columns in content.get("roster", ())],
        content.get("attempt", "highest"),
        content.get("feedback", "short"),
    )


def _file_record(file: AnswerFile) -> dict[str, Any]:
    entries = [_entry_record(entry) for entry in file.entries]
    return vars(file) | {"entries": entries, "sittings": list(map(vars, file.sittings))}


def _file(record: dict[str, Any]) -> AnswerFile:
    name = str(record["name"])
    return AnswerFile(
        name,
        list(map(str, record["paths"])),
        record["digest"],
        record["decimal"],
        [_entry(name, row) for row in record["entries"]],
        list(map(str, record["notes"])),
        [Sitting(**sitting) for sitting in record.get("sittings", ())],
    )


def _entry_record(entry: Entry) -> list[Any]:
    who = [entry.line, entry.ids, entry.name, entry.code, entry.time]
    flags = [entry.doubt, entry.writes_commas, entry.unformatted, entry.is_settled]
    return [*who, entry.answers, entry.doubts, *flags]


def _entry(file: str, record: list[Any]) -> Entry:
    entry = Entry(file, *record)
    texts = [*entry.ids, entry.name, entry.code, entry.time, entry.doubt, *entry.unformatted]
    texts += [*entry.answers.values(), *entry.doubts.values()]
    if set(map(type, texts)) != {str}:
        raise TypeError(record)
    return entry
