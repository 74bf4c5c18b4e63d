"""Totals in the file that each LMS imports, under the ids of its own roster."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, TypeAlias, assert_never

from examgen.core.errors import ExamgenError
from examgen.core.tables.identity import Role, folded, plain_id, role_of
from examgen.core.tables.read import read_table
from examgen.core.tables.roster import Student
from examgen.core.tables.write import Cell, cell_text, csv_bytes
from examgen.marking.outcome import Results

Lms: TypeAlias = Literal["canvas", "moodle", "blackboard", "brightspace"]

# Canvas takes a column with these words for one of its own totals, and ignores it.
_CANVAS_TOTALS = re.compile(r"(Final|Current|Override) (?=Score|Grade|Points)")
_SIGNS_OF_ROSTER: dict[Lms, set[str]] = {
    "canvas": {"sisuserid", "sisloginid", "section"},
    "moodle": {"idnumber", "emailaddress", "username"},
    "blackboard": {"username"},
    "brightspace": {"orgdefinedid", "username"},
}
_role = cache(role_of)
_folded = cache(folded)


@dataclass(frozen=True)
class _Line:
    student: Student
    total: float | None  # None if absent

    def under(self, heading: str) -> str:
        """The roster's cell under this very heading."""
        cells = self.student.columns.items()
        return next((cell for own, cell in cells if _folded(own) == _folded(heading)), "")

    def having(self, role: Role) -> str:
        cells = self.student.columns.items()
        return next((plain_id(cell) for own, cell in cells if _role(own) is role), "")


def gradebook_csv(results: Results, lms: Lms, column: str | None, notes: list[str]) -> bytes:
    """`column` is the grade's heading exactly; by default it is made from the exam's title."""
    roster = results.run.students
    # A single student whom the LMS does not know can abort the whole import.
    sheets = [sheet for sheet in results.sheets if not roster or sheet.student.id in roster]
    absent = [student for student in results.absent if not roster or student.id in roster]
    out_of = max((sheet.maximum for sheet in sheets), default=0.0)
    lines = [
        _Line(sheet.student, round(sheet.total * (out_of / (sheet.maximum or 1)), 2))
        for sheet in sheets
    ] + [_Line(student, None) for student in absent]
    headings = {_folded(heading) for line in lines for heading in line.student.columns}
    if len(sheets) < len(results.sheets):
        notes.append("The gradebook leaves out the students who are not on the roster.")
    if any(abs(sheet.maximum - out_of) > 1e-6 for sheet in sheets):
        notes.append(f"Sheets have different maximums, so the gradebook scales all to {out_of:g}.")
    if not headings & _SIGNS_OF_ROSTER[lms]:
        notes.append(
            f"The roster is not from {lms.title()}: check that it knows the gradebook's ids."
        )
    title, most = " ".join(results.run.exam.title.split()), round(out_of, 2)
    match lms:
        case "canvas":
            return _canvas(lines, column or _CANVAS_TOTALS.sub(r"\1-", title), most)
        case "moodle":
            return _moodle(lines, column or title)
        case "blackboard":
            return _blackboard(lines, column or f"{title} [Total Pts: {cell_text(most)} Score]")
        case "brightspace":
            return _brightspace(lines, (column or title).removesuffix(" Points Grade"))
        case _:
            assert_never(lms)


def _canvas(lines: Sequence[_Line], title: str, out_of: float) -> bytes:
    """Canvas checks the identity columns by position."""
    rows: list[list[Cell]] = [["    Points Possible", "", "", "", "", out_of]]
    for line in lines:
        from_canvas = bool(line.under("ID") and line.under("Section"))
        ids = [line.under("ID"), line.under("SIS User ID"), line.under("SIS Login ID")]
        ids = ids if from_canvas else ["", line.student.id, line.having(Role.USERNAME)]
        name = line.under("Student") if from_canvas else ""
        rows.append([name or line.student.name, *ids, line.under("Section"), line.total])
    return csv_bytes(["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title], rows)


def _moodle(lines: Sequence[_Line], title: str) -> bytes:
    """Moodle's import asks which column is the key, so every one that we know is there."""
    rows: list[list[Cell]] = []
    for line in lines:
        username, email = line.having(Role.USERNAME), line.having(Role.EMAIL)
        number = "" if line.student.id in (username, email) else line.student.id
        rows.append([*_names(line), number, username, email, line.total])
    header = ["First name", "Last name", "ID number", "Username", "Email address", title]
    return csv_bytes(header, rows)


def _blackboard(lines: Sequence[_Line], title: str) -> bytes:
    rows: list[list[Cell]] = []
    for line in lines:
        username = line.having(Role.USERNAME) or line.student.id
        rows.append([*_names(line)[::-1], username, line.having(Role.NUMBER), line.total])
    return csv_bytes(["Last Name", "First Name", "Username", "Student ID", title], rows)


def _brightspace(lines: Sequence[_Line], title: str) -> bytes:
    """The keys keep the `#` of Brightspace's own export."""
    keys = [key for key in ("OrgDefinedId", "Username") if any(line.under(key) for line in lines)]
    rows: list[list[Cell]] = [
        [*([line.under(key) for key in keys] or [line.student.id]), line.total, "#"]
        for line in lines
    ]
    header = [*(keys or ["OrgDefinedId"]), f"{title} Points Grade", "End-of-Line Indicator"]
    return csv_bytes(header, rows)


def _names(line: _Line) -> list[str]:
    first, last = line.having(Role.FIRST_NAME), line.having(Role.LAST_NAME)
    return [first, last] if first and last else ["", line.student.name]


def earlier_column(path: Path, lms: Lms) -> str | None:
    """The grade's heading in a gradebook written before."""
    try:
        header = read_table(path, lambda cells: int(len(cells) > 2), "").header
    except ExamgenError:
        return None
    column = header[-2 if lms == "brightspace" else -1]
    # Without Blackboard's column id the heading is our own, and its maximum may be out of date.
    return None if lms == "blackboard" and "|" not in column else column
