"""The file that Moodle's gradebook imports. It has no place for a maximum."""

from collections.abc import Sequence

from examgen.core.tables.identity import Role
from examgen.core.tables.write import Cell, csv_bytes
from examgen.lms.gradebook_lines import GradebookFormat, GradeLine


def _new_heading(name: str, _maximum: float) -> str:
    return name


def _write(lines: Sequence[GradeLine], heading: str, _maximum: float) -> bytes:
    """Write every id that is known, since the import asks which column is the key."""
    rows: list[list[Cell]] = []
    for line in lines:
        username, email = line.having(Role.USERNAME), line.having(Role.EMAIL)
        number = "" if line.student.id in (username, email) else line.student.id
        rows.append([*line.names, number, username, email, line.total])
    header = ["First name", "Last name", "ID number", "Username", "Email address", heading]
    return csv_bytes(header, rows)


MOODLE = GradebookFormat(
    frozenset({"idnumber", "emailaddress", "username", "idnummer", "emailadresse", "anmeldename"}),
    _new_heading,
    _write,
    'Moodle refuses the whole file unless the site allows "Unlimited grades". Ask for that, or'
    " raise the grade item's maximum, or lower these totals in the file.",
    "In Moodle, import the gradebook into a grade item that is out of {maximum:g}: one that the"
    " import creates is out of 100.",
)
