"""The file that Blackboard's gradebook uploads."""

from collections.abc import Sequence

from examgen.core.tables.identity import Role
from examgen.core.tables.write import Cell, cell_text, csv_bytes
from examgen.lms.gradebook_lines import GradebookFormat, GradeLine


def _new_heading(name: str, maximum: float) -> str:
    return f"{name} [Total Pts: {cell_text(maximum)} Score]"


def _write(lines: Sequence[GradeLine], heading: str, _maximum: float) -> bytes:
    rows: list[list[Cell]] = []
    for line in lines:
        first, last = line.names
        username = line.having(Role.USERNAME) or line.student.id
        rows.append([last, first, username, line.having(Role.NUMBER), line.total])
    return csv_bytes(["Last Name", "First Name", "Username", "Student ID", heading], rows)


BLACKBOARD = GradebookFormat(
    frozenset({"username"}),
    _new_heading,
    _write,
    "Blackboard counts the excess as extra credit.",
    "Without a column's id, Blackboard adds the totals as text that counts for nothing. Make a"
    " column out of {maximum:g}, download the gradebook, and give its heading with"
    " --gradebook-column.",
)
