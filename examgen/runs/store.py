"""run.json, format 2, and format 1 for reading. docs/run-format.md describes it."""

import base64
import json
from dataclasses import asdict, replace
from hashlib import sha256
from pathlib import Path
from typing import Any

from examgen import __version__
from examgen.authoring.loading.exam_reader import restore_exam
from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import is_unfinished, locked
from examgen.core.tables.roster import Student
from examgen.kinds.parcels import printed_record, restored_printed
from examgen.kinds.registry import kind_of
from examgen.questions.exam import Exam
from examgen.questions.question import FIRST_RULES, Part
from examgen.questions.version import Key, Problem, Version
from examgen.runs import history
from examgen.runs.online import OnlineProblem, box_record, restored_box
from examgen.runs.print_format import PrintFormat
from examgen.runs.run import Run

FORMAT = 2
RUN_FILE = "run.json"
_RESTORE = "Restore it from a copy, or generate it again with the same --seed, and --force."


def run_bytes(run: Run) -> bytes:
    """The contents of run.json. The versions come last, one to a line."""
    head = {
        "format": FORMAT,
        "examgen": __version__,
        "seed": run.seed,
        "rules": run.exam.rules,
        "source": run.source,
        "origin": run.exam.origin,
        "files": {key: _file_record(data) for key, data in sorted(run.exam.files.items())},
    }
    if run.print_format != PrintFormat():
        head["printing"] = asdict(run.print_format)
    if run.replaced:
        head["replaced"] = dict(sorted(run.replaced.items()))
    if run.exported:
        head["exported"] = run.exported
    versions = [_version_record(version, run) for version in run.versions]
    head["checksum"] = _checksum(head, versions)
    lines = ",\n".join(json.dumps(record, separators=(",", ":")) for record in versions)
    return f'{json.dumps(head, indent=1)[:-2]},\n "versions": [\n{lines}\n]}}\n'.encode()


def _checksum(head: dict[str, Any], versions: list[Any]) -> str:
    """Hash the content and not the bytes, so that a tool that changes line ends does no harm."""
    content = [head["seed"], head["source"], head["origin"], head["files"], versions]
    content += [head[key] for key in ("printing", "rules", "replaced", "exported") if key in head]
    return sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


def _file_record(data: bytes) -> dict[str, str]:
    try:
        return {"text": data.decode("utf-8")}
    except UnicodeDecodeError:
        return {"base64": base64.b64encode(data).decode("ascii")}


def _version_record(version: Version, run: Run) -> dict[str, Any]:
    record: dict[str, Any] = {"code": version.code, "holder": version.holder}
    if student := run.students.get(version.holder):
        record["student"] = {"name": student.name, "columns": list(student.columns.items())}
        if student.former_ids:
            record["student"]["former_ids"] = student.former_ids
    if version.holder in run.other_papers:
        record["other_papers"] = run.other_papers[version.holder]
    record["problems"] = [_problem_record(problem) for problem in version.problems]
    return record


def _problem_record(problem: Problem) -> dict[str, Any]:
    record: dict[str, Any] = {
        "question": problem.question.name,
        "givens": {name: printed_record(value) for name, value in problem.givens.items()},
        "keys": [_key_record(key) for key in problem.keys],
    }
    if isinstance(problem, OnlineProblem):
        record["boxes"] = [box_record(box) for box in problem.boxes]
    return record


def _key_record(key: Key) -> dict[str, Any]:
    own = {name: entry for name, entry in kind_of(key.part).record(key).items() if entry}
    return {"item": key.item, "points": key.points, **own}


def load_run(folder: Path) -> Run:
    """The run in `folder`, or the one saved in that JSON file. It needs no other file."""
    if is_unfinished(folder):
        with locked(folder):
            pass
    path = folder if folder.suffix == ".json" and folder.is_file() else folder / RUN_FILE
    try:
        content = json.loads(path.read_bytes())
        if content["format"] > FORMAT:
            message = f"this run is in format {content['format']}, from a newer examgen."
            raise ExamgenError(message, Place(str(path)), "Upgrade examgen to open it.")
        if content["checksum"] != _checksum(content, content["versions"]):
            raise ExamgenError(
                "this file is damaged or has been edited.", Place(str(path)), _RESTORE
            )
        return _run(_upgraded(content), path.parent)
    except (FileNotFoundError, NotADirectoryError):
        hint = 'Give the folder that "examgen generate" or "examgen export" wrote.'
        raise ExamgenError(
            f"{folder} is not a run folder: it has no {RUN_FILE}.", hint=hint
        ) from None
    except OSError as error:
        raise ExamgenError(f"cannot read {path}: {error.strerror}.") from None
    except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", None))
        raise ExamgenError("this file is damaged.", place, _RESTORE) from None


def _upgraded(content: dict[str, Any]) -> dict[str, Any]:
    """Format 1 did not name its drawing rules, and had replaced no codes."""
    return content | {"rules": FIRST_RULES} if content["format"] == 1 else content


def restored_files(records: dict[str, dict[str, str]]) -> dict[str, bytes]:
    return {
        key: record["text"].encode() if "text" in record else base64.b64decode(record["base64"])
        for key, record in records.items()
    }


def _run(content: dict[str, Any], folder: Path) -> Run:
    exam = restore_exam(content["origin"], restored_files(content["files"]))
    exam = exam.under_rules(content["rules"])
    versions = tuple(_version(exam, record) for record in content["versions"])
    students = {v["holder"]: _student(v) for v in content["versions"] if "student" in v}
    printing = content.get("printing", {})
    lists = {key: tuple(printing.get(key, ())) for key in ("copies", "large_print")}
    print_format = PrintFormat(**printing | lists)
    run = Run(exam, content["seed"], versions, students, content["source"], print_format)
    run = replace(run, exported=content.get("exported", ""))
    return _with_other_papers(run, content, folder)


def _version(exam: Exam, record: dict[str, Any]) -> Version:
    numbered = enumerate(record["problems"], 1)
    problems = tuple(_problem(exam, number, problem) for number, problem in numbered)
    return Version(record["code"], record["holder"], problems)


def _student(version: dict[str, Any]) -> Student:
    record = version["student"]
    former_ids = tuple(record.get("former_ids", ()))
    return Student(version["holder"], record["name"], dict(record["columns"]), former_ids)


def _with_other_papers(run: Run, content: dict[str, Any], folder: Path) -> Run:
    """Add the replaced codes, and the other papers that each holder may have sat.

    Nobody is taken to hold a paper that has been deleted from the history. Its code stays used.
    """
    stored = content.get("replaced", {})
    kept = {place for place in set(stored.values()) if place and history.is_kept(folder, place)}
    replaced = {code: place if place in kept else "" for code, place in stored.items()}
    others = {
        v["holder"]: tuple(code for code in v["other_papers"] if replaced.get(code) != "")
        for v in content["versions"]
        if "other_papers" in v
    }
    return replace(run, replaced=replaced, other_papers={h: c for h, c in others.items() if c})


def _problem(exam: Exam, number: int, record: dict[str, Any]) -> Problem:
    question = exam.questions[record["question"]]
    givens = {name: restored_printed(value) for name, value in record["givens"].items()}
    keys = tuple(_key(*entry) for entry in zip(question.parts, record["keys"], strict=True))
    if "boxes" in record:
        boxes = tuple(map(restored_box, record["boxes"]))
        return OnlineProblem(number, question, givens, keys, boxes)
    return Problem(number, question, givens, keys)


def _key(part: Part, record: dict[str, Any]) -> Key:
    key: Key = kind_of(part).restore((record["item"], part, record["points"]), record)
    return key
