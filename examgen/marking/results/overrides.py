"""Files of points that the instructor sets."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from os import PathLike

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import Identity, columns_by_role
from examgen.core.tables.read import Table, read_table
from examgen.core.tables.write import csv_bytes
from examgen.maths.responses.spelling import plainly

EVERYONE, DROP, FULL = "*", "drop", "full"
HEADER = ("student", "item", "points", "comment")

_HEADINGS = {
    "item": "item part question",
    "points": "points score mark marks pts",
    "comment": "comment comments note notes feedback",
    "response": "response",
    "maximum": "max maximum maxpoints outof",
}
_POINTS = re.compile(r"\+?((?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d\d?)?) ?(%|pts?\.?|points?|marks?)?")
ROUNDING = 0.005  # a maximum of 3.3333 is shown, and typed, as 3.33 or 3.334


@dataclass(frozen=True)
class Override:
    """One row as it was written. Without `points` it is still to be filled in."""

    student: str
    item: str
    points: str
    comment: str = ""
    place: Place | None = None
    response: str = ""  # in a review file: the answer that the points were given for
    maximum: str = ""  # what the points are out of, if the row says
    others: tuple[tuple[str, str], ...] = ()  # the instructor's own columns, by heading


@dataclass(frozen=True)
class OverridesFile:
    header: tuple[str, ...]
    rows: tuple[Override, ...]
    notes: tuple[str, ...]


def read_overrides(path: str | PathLike[str]) -> OverridesFile:
    """Read a file of overrides, or a review file."""
    table = read_table(path, _header_score, f'Start with the row "{",".join(HEADER)}".')
    identity, columns = Identity.of(table.header), columns_by_role(table.header, _HEADINGS)
    ours = {*columns.values(), *identity.id_columns[:1]}
    theirs = {n: heading for n, heading in enumerate(table.header) if n not in ours}
    rows = []
    for line, cells in table.rows:
        points, comment = points_and_comment(table, columns, line, cells)
        student = next(iter(identity.ids(cells)), identity.name(cells))
        row = Override(student, cells[columns["item"]], points, comment, Place(table.file, line))
        if line not in table.spilled:
            by_role = {role: cells[column] for role, column in columns.items()}
            row = replace(
                row,
                response=by_role.get("response", ""),
                maximum=by_role.get("maximum", ""),
                others=tuple((heading, cells[n]) for n, heading in theirs.items() if cells[n]),
            )
        rows.append(row)
    return OverridesFile(table.header, tuple(rows), table.notes)


def overrides_csv(rows: Sequence[Override]) -> bytes:
    """Write rows as overrides.csv. `max` and the instructor's columns are there if any is used."""
    further = [dict([("max", row.maximum), *row.others]) for row in rows]
    headings = list({heading: None for own in further for heading in own if own[heading]})
    lines = [
        [row.student, row.item, row.points, row.comment, *map(own.get, headings)]
        for row, own in zip(rows, further, strict=True)
    ]
    return csv_bytes([*HEADER, *headings], lines)


def points_from(text: str, maximum: float) -> float:
    """Read "1.5", "1,5", "50%" or "full" as points of an item that is worth `maximum`."""
    text = plainly(text).lower()
    if text == FULL:
        return maximum
    match = _POINTS.fullmatch(text[:40])
    if match is None:
        raise ExamgenError(
            f'"{text[:40]}" is not a number of points.',
            hint=f'Write 1.5, 50%, "{FULL}" or "{DROP}", and put 1,5 in double quotes.',
        )
    points = float(match[1].replace(",", ".")) * (maximum / 100 if match[2] == "%" else 1)
    if points > maximum + ROUNDING:
        raise ExamgenError(f"{text} is more than the item's {maximum:.4g} points.")
    return min(points, maximum)


def plain_points(text: str) -> float | None:
    """Read a number of points. A percentage, a word and anything else give None."""
    match = _POINTS.fullmatch(plainly(text).lower()[:40])
    return float(match[1].replace(",", ".")) if match and match[2] != "%" else None


def points_and_comment(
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
