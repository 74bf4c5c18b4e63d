"""The file that Canvas's gradebook imports."""

import re
from collections.abc import Sequence

from examgen.core.tables.identity import Role
from examgen.core.tables.write import Cell, csv_bytes
from examgen.lms.gradebook_lines import GradebookFormat, GradeLine

# Canvas takes a column with these words for one of its own totals, and ignores it.
_TOTALS = re.compile(r"(Final|Current|Override) (?=Score|Grade|Points)")


def _new_heading(name: str, _maximum: float) -> str:
    return _TOTALS.sub(r"\1-", name)


def _write(lines: Sequence[GradeLine], heading: str, maximum: float) -> bytes:
    """Write the identity columns in Canvas's order, since it checks them by position."""
    rows: list[list[Cell]] = [["    Points Possible", "", "", "", "", maximum]]
    rows += [[*_identity(line), line.under("Section"), line.total] for line in lines]
    return csv_bytes(["Student", "ID", "SIS User ID", "SIS Login ID", "Section", heading], rows)


def _identity(line: GradeLine) -> list[str]:
    if not (line.under("ID") and line.under("Section")):
        return [line.student.name, "", line.student.id, line.having(Role.USERNAME)]
    name = line.under("Student") or line.student.name
    return [name, line.under("ID"), line.under("SIS User ID"), line.under("SIS Login ID")]


CANVAS = GradebookFormat(
    frozenset({"sisuserid", "sisloginid", "section"}),
    _new_heading,
    _write,
    "Canvas counts the excess as extra credit.",
)
