"""Files of points that the instructor sets."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike

from examgen.core.errors import Place
from examgen.core.tables.identity import Identity, columns_by_role
from examgen.core.tables.read import Table, read_table

EVERYONE, DROP, FULL = "*", "drop", "full"
HEADER = ("student", "item", "points", "comment")

_HEADINGS = {
    "item": "item part question",
    "points": "points score mark marks pts",
    "comment": "comment comments note notes feedback",
    "response": "response",
}


@dataclass(frozen=True)
class Override:
    """One row as it was written. Without `points` it is still to be filled in."""

    student: str
    item: str
    points: str
    comment: str = ""
    place: Place | None = None
    response: str = ""  # in a review file: the answer that the points were given for


@dataclass(frozen=True)
class OverridesFile:
    header: tuple[str, ...]
    rows: tuple[Override, ...]
    notes: tuple[str, ...]


def read_overrides(path: str | PathLike[str]) -> OverridesFile:
    """Read a file of overrides, or a review file."""
    table = read_table(path, _header_score, f'Start with the row "{",".join(HEADER)}".')
    identity, columns = Identity.of(table.header), columns_by_role(table.header, _HEADINGS)
    rows = []
    for line, cells in table.rows:
        points, said = _points_and_comment(table, columns, line, cells)
        student = next(iter(identity.ids(cells)), identity.name(cells))
        place = Place(table.file, line)
        known = "response" in columns and line not in table.spilled
        response = cells[columns["response"]] if known else ""
        rows.append(Override(student, cells[columns["item"]], points, said, place, response))
    return OverridesFile(table.header, tuple(rows), table.notes)


def _points_and_comment(
    table: Table, columns: dict[str, int], line: int, cells: list[str]
) -> tuple[str, str]:
    """Read both cells. Points that an unquoted comma may have split are made unreadable."""
    at, comment = columns["points"], columns.get("comment", len(table.header))
    extra = len(cells) - len(table.header) if line in table.spilled else 0
    said = f"{table.separator} ".join(filter(None, cells[comment : comment + extra + 1]))
    if comment == at + 1:
        decimals = said[:1] if extra else said
        is_split = table.separator == "," and cells[at].isdigit() and decimals.isdigit()
    else:
        is_split = extra > 0
    return (table.separator.join(cells[at:]) + "…" if is_split else cells[at]), said


def _header_score(cells: Sequence[str]) -> int:
    roles = columns_by_role(cells, _HEADINGS)
    return int("item" in roles and "points" in roles and bool(Identity.of(cells)))
