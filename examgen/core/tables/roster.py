"""A class list: `student,name`, or the export of an LMS."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from os import PathLike

from examgen.core.errors import ExamgenError, Faults, Place
from examgen.core.tables.grade_columns import is_grade_column
from examgen.core.tables.identity import Identity, folded, is_rounded, ungrouped
from examgen.core.tables.read import Table, read_table

_EXPECTED = 'Start with the row "student,name", or use the export of your LMS as it is.'


@dataclass(frozen=True)
class Student:
    """`columns` holds the roster's own identity cells by heading, as the LMS wrote them.

    It also has the heading of each column of grades, with any maximum given above the students.
    The grades themselves are not kept.
    """

    id: str
    name: str = ""
    columns: Mapping[str, str] = field(default_factory=dict)
    former_ids: tuple[str, ...] = ()  # before the roster was corrected, the first one first


@dataclass(frozen=True)
class Roster:
    students: tuple[Student, ...]
    notes: tuple[str, ...] = ()


def read_roster(path: str | PathLike[str]) -> Roster:
    """The students in the file's order. Every row that is left out has a note."""
    table = read_table(path, _header_score, _EXPECTED)
    identity = Identity.of(table.header)
    students: dict[str, tuple[int, Student]] = {}
    notes, faults = list(table.notes), Faults()
    grade_columns = _grade_columns(table, identity)
    for line, cells in table.rows:
        place = Place(table.file, line)
        if _is_canvas_preamble(identity, cells):
            continue
        with faults.at(place):
            student = _student(table, identity, line, cells, grade_columns)
            first_line, first = students.get(student.id.casefold(), (line, student))
            if reason := _reason_to_skip(identity, student, cells):
                notes.append(f"{place}: left out {reason}.")
            elif first_line == line:
                students[student.id.casefold()] = line, student
                if identity.id_columns and not identity.ids(cells):
                    notes.append(f'{place}: "{student.name}" has no id, so the name is the id.')
            elif identity.ids(cells) and folded(first.name) == folded(student.name):
                notes.append(f'{place}: left out "{student.id}", a repeat of row {first_line}.')
            else:
                raise ExamgenError(
                    f'"{student.id}" is also the student in row {first_line}.',
                    hint="Give each student an id of their own.",
                )
    faults.raise_any()
    if not students:
        raise ExamgenError("this roster lists no students.", Place(table.file), _EXPECTED)
    if grouped := [s.id for _, s in students.values() if ungrouped(s.id) != s.id]:
        notes.append(
            f'{table.file}: ids such as "{grouped[0]}" were kept as they are. If a spreadsheet put'
            " in the separators, the gradebook will have them too: remove them from the roster."
        )
    return Roster(tuple(student for _, student in students.values()), tuple(notes))


def _header_score(cells: Sequence[str]) -> int:
    identity = Identity.of(cells)
    return len(identity.roles) if identity else 0


def is_preview_user(student: Student) -> bool:
    """Whether this is the account with which an instructor sees Blackboard as a student."""
    texts = [student.id, *student.columns.values()]
    return any(text.casefold().endswith("_previewuser") for text in texts)


def _grade_columns(table: Table, identity: Identity) -> dict[str, str]:
    """Find the headings of an LMS's columns of grades, each with its "Points Possible"."""
    above = [cells for _, cells in table.rows[:2] if "pointspossible" in map(folded, cells)]
    return {
        heading: above[0][column] if above else ""
        for column, heading in enumerate(table.header)
        if column not in identity.roles and is_grade_column(heading)
    }


def _student(
    table: Table, identity: Identity, line: int, cells: list[str], grade_columns: Mapping[str, str]
) -> Student:
    last = len(table.header) - 1
    if line in table.spilled:
        if last not in identity.name_columns:
            raise ExamgenError(
                "this row has more cells than the header.",
                hint=f'Put a name that holds "{table.separator}" in double quotes.',
            )
        cells = [*cells[:last], ", ".join(filter(None, cells[last:]))]
    name = identity.name(cells)
    id_ = next(iter(identity.ids(cells)), name)
    if is_rounded(id_):
        raise ExamgenError(
            f'a spreadsheet has rounded the id to "{id_}".',
            hint="Export the roster again, and keep the id column as text.",
        )
    own = {table.header[column]: cells[column] for column in identity.roles}
    return Student(id_, name, {**own, **grade_columns})


def _is_canvas_preamble(identity: Identity, cells: list[str]) -> bool:
    """Canvas puts the maximum and the posting policy of each assignment above the students."""
    return not identity.ids(cells) and (
        "pointspossible" in map(folded, cells) or (identity.is_canvas and not identity.name(cells))
    )


def _reason_to_skip(identity: Identity, student: Student, cells: list[str]) -> str:
    if not student.id:
        return "a row with neither id nor name"
    if identity.is_canvas and folded(student.name) in ("studenttest", "teststudent"):
        return "the test student of Canvas"
    if is_preview_user(student):
        return "a preview user of Blackboard"
    if student.id.startswith(("#", "//")) or (cells[0].startswith("# ") and not student.name):
        return "a comment"
    if student.id[0] + student.id[-1] in ("()", "[]") or folded(student.id) in ("unit", "units"):
        return "a row that describes the columns"
    return ""
