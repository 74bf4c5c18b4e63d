"""The steps from files of answers to submissions, in order."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.roster import Student
from examgen.marking.marker import Decimal
from examgen.marking.outcome import Submission
from examgen.marking.submissions.collating import collate
from examgen.marking.submissions.columns import read_answer_table
from examgen.marking.submissions.entries import entries_in
from examgen.marking.submissions.identifying import group_by_student
from examgen.marking.submissions.item_names import Items
from examgen.runs.run import Run


@dataclass(frozen=True)
class HandedIn:
    submissions: Sequence[Submission]
    absent: Sequence[Student]  # those written down as absent
    decimal: Decimal | None
    notes: Sequence[str]


def read_submissions(
    paths: Sequence[str | PathLike[str]], run: Run, items: Items, decimal: Decimal | None
) -> HandedIn:
    """Read each file's columns and rows, find whose each row is, and join a student's rows."""
    notes: list[str] = []
    entries = []
    for path in paths:
        table, columns = read_answer_table(path, items, "," if decimal == "comma" else ".", notes)
        entries += entries_in(table, columns, items, notes)
    students = group_by_student(entries, run, notes)
    submissions, absent = collate(students, run, items, notes)
    if not submissions:
        hint = "Fill in a row for each student, under the header."
        raise ExamgenError("there are no submissions here.", Place(str(paths[0])), hint)
    return HandedIn(submissions, absent, decimal, notes)
