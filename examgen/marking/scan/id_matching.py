"""Finds whose copy a paper is, from the id in its grid."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from examgen.core.tables.identity import Role, role_of
from examgen.core.tables.roster import Student
from examgen.documents.page_marks import grid_digits
from examgen.marking.scan.scanned import Reading


@dataclass(frozen=True)
class IdMatch:
    """The id on a copy. There is a `student` only if nothing about it is in doubt."""

    reading: Reading  # its text has "?" for a column that cannot be read
    student: Student | None
    why: str = ""  # there is no student, for the instructor


def match_ids(grids: Mapping[str, Reading], roster: Sequence[Student]) -> dict[str, IdMatch]:
    """Match each paper's grid to the roster. With no roster, an id stands for itself.

    A near miss is never mended, and an id that two copies may claim is given to neither.
    """
    by_number = _students_by_number(roster)
    candidates = {
        paper: by_number.get(grid.text.lstrip("0"), []) if roster else [Student(grid.text)]
        for paper, grid in grids.items()
    }
    claims = Counter(s.id.lstrip("0") for students in candidates.values() for s in students)
    return {paper: _match(grid, candidates[paper], claims) for paper, grid in grids.items()}


def _match(grid: Reading, students: Sequence[Student], claims: Counter[str]) -> IdMatch:
    if not grid.inked:
        return IdMatch(grid, None, "The id grid is empty.")
    if not grid.sure:
        return IdMatch(grid, None, f"The id grid is unclear. {grid.why}")
    if not students:
        return IdMatch(grid, None, f"The id {grid.text} is not on the roster.")
    if len(students) > 1:
        return IdMatch(grid, None, f"The id {grid.text} fits more than one student.")
    if claims[students[0].id.lstrip("0")] > 1:
        return IdMatch(grid, None, f"The id {grid.text} is on more than one copy.")
    return IdMatch(grid, students[0])


def _students_by_number(roster: Sequence[Student]) -> dict[str, list[Student]]:
    """The students by the digits of their ids, without leading zeros: a grid has no letters."""
    found = defaultdict(list)
    for student in roster:
        numbers = [cell for name, cell in student.columns.items() if role_of(name) is Role.NUMBER]
        for digits in {grid_digits(id_).lstrip("0") for id_ in (student.id, *numbers)} - {""}:
            found[digits].append(student)
    return found
