"""The headings that Canvas, Blackboard and Brightspace give to the columns of their gradebooks."""

import re
from typing import NamedTuple

_MAXIMUM = r"(?P<maximum>\d+(?:[.,]\d+)?)"
_HEADINGS = {
    "blackboard": re.compile(rf"(?P<name>.+?) \[[^][\d]+{_MAXIMUM}[^][]*\](?: ?\|\d+)?"),
    "brightspace": re.compile(
        rf"(?P<name>.+?) Points Grade(?: <(?:[^<>]*?MaxPoints:{_MAXIMUM})?[^<>]*>)?"
    ),
    "canvas": re.compile(r"(?P<name>.+) \(\d+\)"),
}
_LONGEST_HEADING = 600


class GradeColumn(NamedTuple):
    heading: str
    name: str
    maximum: float | None  # if the heading gives it


def grade_column(heading: str, lms: str) -> GradeColumn | None:
    """Read a heading, if it has the form that this LMS gives to a column of grades.

    >>> grade_column("Exam 1 [Total Pts: 50 Score] |123456", "blackboard")[1:]
    ('Exam 1', 50.0)
    >>> grade_column("Exam 1 Points Grade <Numeric MaxPoints:7.5 Weight:10>", "brightspace")[1:]
    ('Exam 1', 7.5)
    >>> grade_column("Exam 1 (4512)", "canvas")[1:]
    ('Exam 1', None)
    """
    if lms not in _HEADINGS or len(heading) > _LONGEST_HEADING:
        return None
    found = _HEADINGS[lms].fullmatch(heading)
    if not found:
        return None
    return GradeColumn(heading, found["name"], maximum_from(found.groupdict().get("maximum") or ""))


def is_grade_column(heading: str) -> bool:
    return any(grade_column(heading, lms) for lms in _HEADINGS)


def maximum_from(text: str) -> float | None:
    """Read a maximum with either decimal mark. None if it is not a plain number."""
    return float(text.replace(",", ".")) if re.fullmatch(_MAXIMUM, text) else None
