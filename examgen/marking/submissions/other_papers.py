"""Why a student's answers may belong to a paper other than the one that the run has for them."""

from typing import NamedTuple

from examgen.authoring.drawing.codes import is_code
from examgen.core.tables.identity import folded
from examgen.core.tables.roster import Student
from examgen.questions.version import Version
from examgen.runs.run import Run


class Refusal(NamedTuple):
    message: str
    hint: str


def not_of_this_run(run: Run, student: Student, typed: str) -> Refusal | None:
    """Refuse a code that the run lacks if it is well formed, since a slip seldom makes one."""
    code = folded(typed).upper()
    if code in run.replaced:
        message = f'"{student.id}" sat version {code}, which generate --force has replaced.'
        return Refusal(message, _where(run.replaced[code]))
    if is_code(code):
        message = f'unknown version code "{code}" for "{student.id}": it is of another run.'
        return Refusal(message, "Grade it with that run. This run's codes are in key.csv.")
    return None


def needs_a_code(run: Run, student: Student, own: Version) -> Refusal | None:
    """Refuse to assume the student's `own` version if they may have been handed another."""
    others = run.other_papers.get(own.holder)
    if not others:
        return None
    message = (
        f'"{student.id}" has no valid version code, and may have sat {own.code}'
        f" or an earlier paper, such as {others[-1]}."
    )
    hint = "Fill in `version` from the paper."
    if place := run.replaced.get(others[-1]):
        hint += f" {_where(place)} If none of those was handed out, delete that folder."
    return Refusal(message, hint)


def _where(place: str) -> str:
    if not place:
        return "Its key has been deleted from the run's history."
    return f"To mark the earlier papers, grade the run's folder {place}."
