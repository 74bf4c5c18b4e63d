"""An assignment's grading worksheet, which alone gives the numbers that feedback files need."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import ID_ROLES, Role, plain_id, role_of
from examgen.core.tables.read import read_table

_EXPECTED = 'In the Moodle assignment, choose "Download grading worksheet", and name that file.'
_LEAST_COLUMNS = 5
# A word in the teacher's language, then the number: "Participant 7013", "Teilnehmer/in7013".
_IDENTIFIER = re.compile(r"\D{2,}?(\d+)")
_NOT_IN_A_NAME = re.compile(r"[\W_]+")  # Moodle splits an entry's name at its underscores


@dataclass(frozen=True)
class Participant:
    line: int
    number: str  # dealt out for this one assignment
    name: str
    ids: Mapping[Role, str]

    @property
    def zip_entry(self) -> str:
        """The name under which Moodle's bulk upload gives a file to this participant.

        >>> Participant(2, "7013", "Sample_One", {}).zip_entry
        'Sample One_7013_assignsubmission_file_feedback.pdf'
        """
        name = _NOT_IN_A_NAME.sub(" ", self.name)[:40].strip() or "Participant"
        return f"{name}_{self.number}_assignsubmission_file_feedback.pdf"


@dataclass(frozen=True)
class Worksheet:
    file: str
    participants: tuple[Participant, ...]


def read_worksheet(path: str | PathLike[str]) -> Worksheet:
    """Read a worksheet in any language. The identifier and the name are its first two columns."""
    table = read_table(path, lambda cells: int(len(cells) >= _LEAST_COLUMNS), _EXPECTED)
    if role_of(table.header[0]) not in (None, Role.ID):
        raise ExamgenError("this is a roster, not a worksheet.", Place(table.file), _EXPECTED)
    id_columns = _id_columns(table.header)
    participants: dict[str, Participant] = {}
    for line, cells in table.rows:
        found = _IDENTIFIER.fullmatch(cells[0])
        if not found or found[1] in participants:
            message = f'"{cells[0][:50]}" is not the identifier of one participant.'
            raise ExamgenError(message, Place(table.file, line), _EXPECTED)
        ids = {role: plain_id(cells[column]) for column, role in id_columns if cells[column]}
        participants[found[1]] = Participant(line, found[1], cells[1], ids)
    if not participants:
        raise ExamgenError("this worksheet lists nobody.", Place(table.file), _EXPECTED)
    return Worksheet(table.file, tuple(participants.values()))


def _id_columns(header: Sequence[str]) -> list[tuple[int, Role]]:
    """Find the students' own ids. The first column is none, though in German it is headed "ID"."""
    roles = [(column, role_of(heading)) for column, heading in enumerate(header) if column > 0]
    return [(column, role) for column, role in roles if role and role in ID_ROLES]
