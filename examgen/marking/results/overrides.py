"""Files of points that the instructor sets."""

from collections.abc import Sequence
from dataclasses import dataclass
from os import PathLike

from examgen.core.errors import Place
from examgen.core.tables.identity import Identity, plain_heading
from examgen.core.tables.read import read_table

EVERYONE, DROP, FULL = "*", "drop", "full"
HEADER = ("student", "item", "points", "comment")

_HEADINGS = {
    "item": ("item", "part", "question"),
    "points": ("points", "score", "mark", "marks", "pts"),
    "comment": ("comment", "comments", "note", "notes", "feedback"),
    "response": ("response",),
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
    table = read_table(path, _header_score, f'Start with the row "{",".join(HEADER)}".')
    identity, columns = Identity.of(table.header), _columns(table.header)
    comment = columns.get("comment", len(table.header))
    rows = []
    for line, cells in table.rows:
        points, said = cells[columns["points"]], "".join(cells[comment : comment + 1])
        if line in table.spilled:
            # An unquoted comma belongs to the points, or else to the comment.
            end = comment + len(cells) - len(table.header) + 1
            said = f"{table.separator} ".join(filter(None, cells[comment:end]))
        split = points.isdigit() and (said[:1] if line in table.spilled else said).isdigit()
        adjacent = comment == columns["points"] + 1
        if (split and table.separator == ",") if adjacent else line in table.spilled:
            points = table.separator.join(cells[columns["points"] :]) + "…"
        student = next(iter(identity.ids(cells)), identity.name(cells))
        place = Place(table.file, line)
        known = "response" in columns and line not in table.spilled
        response = cells[columns["response"]] if known else ""
        rows.append(Override(student, cells[columns["item"]], points, said, place, response))
    return OverridesFile(table.header, tuple(rows), table.notes)


def _columns(header: Sequence[str]) -> dict[str, int]:
    words = [plain_heading(heading) for heading in header]
    return {
        role: words.index(found)
        for role, headings in _HEADINGS.items()
        if (found := next((word for word in headings if word in words), None))
    }


def _header_score(cells: Sequence[str]) -> int:
    return int({"item", "points"} <= _columns(cells).keys() and bool(Identity.of(cells)))
