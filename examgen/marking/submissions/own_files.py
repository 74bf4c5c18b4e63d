"""Telling examgen's own files from answers, when one is named as the submissions."""

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import plain_heading
from examgen.core.tables.read import Table

_NAME_THE_ANSWERS = "Name the students' answers."
_REVIEW = (
    "this is a review file, not the students' answers.",
    "Leave it in the grades folder and run: examgen grade RUN. Or give a copy with --overrides.",
)
# Headings that occur together only in one of our files, and what to say of that file.
_SIGNS = {
    "student name version total max": ("these are scores, not answers.", _NAME_THE_ANSWERS),
    "item answer low high": ("this is the key, not the students' answers.", _NAME_THE_ANSWERS),
    "item cause count": ("these are causes, not answers.", "Run: examgen grade RUN"),
    "item points response key reason": _REVIEW,
    "student item points comment response": _REVIEW,
}


def refuse_own_file(table: Table) -> None:
    """Refuse scores, keys, causes and reviews: marking them would give the class wrong marks."""
    headings = set(map(plain_heading, table.header))
    place = Place(table.file, table.line)
    for signs, (message, hint) in _SIGNS.items():
        if headings.issuperset(signs.split()):
            raise ExamgenError(message, place, hint)
    if {"item", "points"} <= headings and not headings & {"answer", "answers", "response", "value"}:
        raise ExamgenError("these are points, not answers.", place, "Give them with --overrides.")
