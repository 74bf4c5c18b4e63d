"""What every LMS's gradebook is written from: a heading, a maximum and each student's total."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache

from examgen.core.tables.identity import Role, folded, plain_id, role_of
from examgen.core.tables.roster import Student

_role = cache(role_of)
_folded = cache(folded)


@dataclass(frozen=True)
class GradeLine:
    student: Student
    total: float

    def under(self, heading: str) -> str:
        """Return the roster's cell under this very heading."""
        cells = self.student.columns.items()
        return next((cell for own, cell in cells if _folded(own) == _folded(heading)), "")

    def having(self, role: Role) -> str:
        """Return the roster's cell for this role, whatever its heading."""
        cells = self.student.columns.items()
        return next((plain_id(cell) for own, cell in cells if _role(own) is role), "")

    @property
    def names(self) -> tuple[str, str]:
        """The first and the last name. A name that the roster did not split is all last name."""
        first, last = self.having(Role.FIRST_NAME), self.having(Role.LAST_NAME)
        return (first, last) if first and last else ("", self.student.name)


@dataclass(frozen=True)
class GradebookFormat:
    """One LMS's file of grades."""

    roster_signs: frozenset[str]  # folded headings, one of which its own roster has
    new_heading: Callable[[str, float], str]  # from a column's name and maximum
    write: Callable[[Sequence[GradeLine], str, float], bytes]  # given the heading and the maximum
    over_maximum: str  # what the LMS does with a total that a bonus takes above the maximum
    caveat: str = ""  # about a column that is not known to exist, with a field for {maximum}
