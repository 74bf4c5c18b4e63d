"""Grades folders of examgen 0.1, whose submissions.json holds the sheets and nothing else."""

from pathlib import Path
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.core.tables.read import read_table
from examgen.marking.results.decisions import Listed, read_decisions
from examgen.marking.results.rulings import Scales, scale_key
from examgen.marking.submissions.answer_files import AnswerFile
from examgen.marking.submissions.entries import Entry

_MARKS_HEADER = ["student", "version", "item", "response", "verdict", "points", "max", "reason"]


def answer_file(content: dict[str, Any], path: Path) -> AnswerFile:
    """Turn the stored sheets into the entries of a file whose whereabouts are not known."""
    entries = []
    for id_, name, code, responses, doubts, commas in content["sheets"]:
        entry = _settled_entry(path, id_, name, code or "", responses)
        entry.doubts, entry.writes_commas = _texts(doubts), bool(commas)
        entries.append(entry)
    for id_, name in content["absent"]:
        entries.append(_settled_entry(path, id_, name, "", {"1": "absent"}))
    notes = list(map(str, content["notes"]))
    return AnswerFile(str(path), [], "", content["decimal"], entries, notes)


def _settled_entry(path: Path, id_: str, name: str, code: str, answers: dict[str, str]) -> Entry:
    who = [id_.strip()], name.strip(), code.strip()
    return Entry(str(path), 1, *who, time="", answers=_texts(answers), is_settled=True)


def _texts(by_item: dict[str, str]) -> dict[str, str]:
    return {item: text.strip() for item, text in by_item.items()}


def from_marks(folder: Path) -> tuple[Listed, Scales]:
    """Work out from marks.csv what the review files listed, and what each ruling was out of.

    A row of a review file is taken to be untouched unless its answer was still waiting.
    """
    listed = {(row.student, row.item): row.response for row in read_decisions(folder).reviews}
    scales = {}
    for student, _, item, response, verdict, points, maximum, _ in _mark_rows(folder):
        try:
            if verdict == "review":
                listed[student, item] = response
            elif verdict == "override" and float(maximum):
                scales[scale_key(student, item, float(points))] = float(maximum)
        except ValueError:
            continue  # the row has been edited, and the file will be kept aside
    return listed, scales


def _mark_rows(folder: Path) -> list[list[str]]:
    try:
        table = read_table(folder / "marks.csv", lambda cells: int(cells == _MARKS_HEADER), "")
    except ExamgenError:
        return []
    return [cells[: len(_MARKS_HEADER)] for _, cells in table.rows]
