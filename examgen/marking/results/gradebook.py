"""Totals in the file that each LMS imports, under the ids of its own roster."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Literal, TypeAlias

from examgen.core.errors import ExamgenError
from examgen.core.tables.grade_columns import GradeColumn, grade_column, maximum_from
from examgen.core.tables.identity import folded
from examgen.core.tables.read import first_few, read_table
from examgen.core.tables.roster import is_preview_user
from examgen.lms.blackboard.blackboard_gradebook import BLACKBOARD
from examgen.lms.brightspace.brightspace_gradebook import BRIGHTSPACE
from examgen.lms.canvas.canvas_gradebook import CANVAS
from examgen.lms.gradebook_lines import GradebookFormat, GradeLine
from examgen.lms.moodle.moodle_gradebook import MOODLE
from examgen.marking.outcome import MarkedSheet, Results

Lms: TypeAlias = Literal["canvas", "moodle", "blackboard", "brightspace"]

_FORMATS: dict[Lms, GradebookFormat] = {
    "canvas": CANVAS,
    "moodle": MOODLE,
    "blackboard": BLACKBOARD,
    "brightspace": BRIGHTSPACE,
}
_BLACKBOARD_ID = re.compile(r"\|\d+$")


def gradebook_csv(results: Results, lms: Lms, column: str | None, notes: list[str]) -> bytes:
    """Write a gradebook. `column` is the grade's name or heading; by default, the exam's title.

    An absent student has no row, since an empty cell would erase a grade that is there.
    """
    sheets = _known_to_the_lms(results, notes)
    maximum = max((sheet.maximum for sheet in sheets), default=0.0)
    if any(abs(sheet.maximum - maximum) > 1e-6 for sheet in sheets):
        notes.append(f"Sheets have different maximums, so the gradebook scales all to {maximum:g}.")
    lines = [GradeLine(sheet.student, round(_scaled(sheet, maximum), 2)) for sheet in sheets]
    maximum = round(maximum, 2)
    if over := [f'"{line.student.id}"' for line in lines if line.total > maximum]:
        notes.append(
            f"With their bonus, these students have more than the maximum of {maximum:g}:"
            f" {first_few(over)}. {_FORMATS[lms].over_maximum}"
        )

    students = [*results.absent, *(sheet.student for sheet in sheets)]
    roster = {heading: cell for student in students for heading, cell in student.columns.items()}
    if _FORMATS[lms].roster_signs.isdisjoint(map(folded, roster)):
        notes.append(
            f"The roster is not from {lms.title()}: check that it knows the gradebook's ids."
        )
    wanted = column or " ".join(results.run.exam.title.split())
    existing = _existing_column(wanted, roster, lms, is_given=bool(column), notes=notes)
    if existing and existing.maximum not in (None, maximum):
        notes.append(
            f'The column "{existing.name}" is out of {existing.maximum:g}, but the totals are out'
            f" of {maximum:g}. They were not scaled: change its maximum in {lms.title()}."
        )
    if not existing and not column and _FORMATS[lms].caveat:
        notes.append(_FORMATS[lms].caveat.format(maximum=maximum))
    heading = existing.heading if existing else _FORMATS[lms].new_heading(wanted, maximum)
    return _FORMATS[lms].write(lines, heading, maximum)


def _scaled(sheet: MarkedSheet, maximum: float) -> float:
    """The total out of `maximum`. That of a sheet which is all bonus stays as it is."""
    return sheet.total * (maximum / sheet.maximum) if sheet.maximum else sheet.total


def _known_to_the_lms(results: Results, notes: list[str]) -> list[MarkedSheet]:
    """Pick the sheets to upload. One student whom the LMS does not know can abort an import."""
    roster = results.run.students
    sheets = [sheet for sheet in results.sheets if not is_preview_user(sheet.student)]
    known = [sheet for sheet in sheets if not roster or sheet.student.id in roster]
    if len(known) < len(sheets):
        notes.append("The gradebook leaves out the students who are not on the roster.")
    return known


def _existing_column(
    wanted: str, roster: Mapping[str, str], lms: Lms, *, is_given: bool, notes: list[str]
) -> GradeColumn | None:
    """Find the LMS's own column: the roster's of this name, or a heading given in its form."""
    columns = _roster_columns(roster, lms)
    named = [column for column in columns if column.heading == wanted]
    named = named or [column for column in columns if _same_name(column.name, wanted)]
    if len(named) == 1:
        return named[0]
    if is_given and (given := _as_given(wanted, lms)):
        return given
    if columns:
        headings = first_few([f'"{column.heading}"' for column in named or columns], 5)
        notes.append(
            f'The roster has {"more than one" if named else "no"} column named "{wanted}", so'
            f" {lms.title()} may add one. To fill one of {headings}, use --gradebook-column."
        )
    return None


def _roster_columns(roster: Mapping[str, str], lms: Lms) -> Sequence[GradeColumn]:
    found = [column for heading in roster if (column := grade_column(heading, lms))]
    return [
        column._replace(maximum=column.maximum or maximum_from(roster[column.heading]))
        for column in found
    ]


def _same_name(one: str, other: str) -> bool:
    """Compare all but case and spacing: "Quiz 1.1" is not "Quiz 11"."""
    return one.casefold().split() == other.casefold().split()


def _as_given(heading: str, lms: Lms) -> GradeColumn | None:
    if column := grade_column(heading, lms):
        return column
    has_id = lms == "blackboard" and _BLACKBOARD_ID.search(heading)
    return GradeColumn(heading, heading, None) if has_id else None


def earlier_column(path: Path, lms: Lms) -> str | None:
    """Return the grade's heading in a gradebook written before.

    Of a heading that examgen made, only the name is returned: its maximum may be out of date.
    """
    try:
        header = read_table(path, lambda cells: int(len(cells) > 2), "").header
    except ExamgenError:
        return None
    # Earlier releases added Brightspace's ending to a heading that had it.
    heading = header[-2].replace("> Points Grade", ">") if lms == "brightspace" else header[-1]
    column = grade_column(heading, lms)
    if column and heading == _FORMATS[lms].new_heading(column.name, column.maximum or 0):
        return column.name
    return heading
