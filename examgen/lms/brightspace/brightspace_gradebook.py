"""The file that Brightspace's Grades tool imports."""

from collections.abc import Sequence

from examgen.core.tables.write import Cell, cell_text, csv_bytes
from examgen.lms.gradebook_lines import GradebookFormat, GradeLine


def _new_heading(name: str, maximum: float) -> str:
    return f"{name} Points Grade <Numeric MaxPoints:{cell_text(maximum)}>"


def _write(lines: Sequence[GradeLine], heading: str, _maximum: float) -> bytes:
    """Write the ids as the roster has them, with any `#` that Brightspace put in front."""
    keys = [key for key in ("OrgDefinedId", "Username") if any(line.under(key) for line in lines)]
    rows: list[list[Cell]] = []
    for line in lines:
        ids = [line.under(key) for key in keys] or [line.student.id]
        rows.append([*ids, line.total, "#"])
    return csv_bytes([*(keys or ["OrgDefinedId"]), heading, "End-of-Line Indicator"], rows)


BRIGHTSPACE = GradebookFormat(
    frozenset({"orgdefinedid", "username"}),
    _new_heading,
    _write,
    'Brightspace counts the excess only if the grade item has "Can Exceed" ticked.',
)
