"""grades/causes.csv: a row for each cause, with the points and comment that a person typed."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from examgen.core.errors import ExamgenError
from examgen.core.safe_files import replace_file
from examgen.core.tables.identity import columns_by_role
from examgen.core.tables.read import read_table
from examgen.core.tables.write import csv_bytes
from examgen.marking.causes.diagnosis import CauseKey
from examgen.marking.causes.part_labels import PartLabels
from examgen.marking.results.decisions import editing
from examgen.marking.results.overrides import plain_points, points_and_comment, points_from
from examgen.runs.run import Run

CAUSES = "causes.csv"
HEADER = ("item", "cause", "count", "students", "points", "comment")

_HEADINGS = dict(zip(HEADER, HEADER, strict=True))
_HEADINGS |= {"points": "points score mark marks pts", "comment": "comment comments"}
_BEFORE_THE_EQUATION = ": "
_OUT_OF = re.compile(r" \(out of (\d+(?:\.\d+)?)\)$")


@dataclass(frozen=True)
class CauseRow:
    """One row as it is written."""

    item: str
    cause: str
    count: str = ""
    students: str = ""
    points: str = ""
    comment: str = ""
    others: Mapping[str, str] = field(default_factory=dict)  # in columns that a person added

    @property
    def is_typed_in(self) -> bool:
        return bool(self.points or self.comment or self.others)

    def key(self, labels: PartLabels) -> CauseKey:
        """The part and the cause's name. The equation after the name is only for the reader."""
        name = _OUT_OF.sub("", self.cause).partition(_BEFORE_THE_EQUATION)[0]
        return labels.part_of(self.item), name

    def points_out_of(self, maximum: float) -> str:
        """The points as typed, or as the same share if a rekey has changed the part's points."""
        stated, points = _OUT_OF.search(self.cause), plain_points(self.points)
        before = float(stated[1]) if stated else 0
        if not points or not before or math.isclose(before, maximum, rel_tol=1e-5):
            return self.points
        return f"{100 * points / before:.6g}%"


def cause_points(text: str, maximum: float) -> float:
    """Read the points typed for a cause."""
    try:
        return points_from(text, maximum)
    except ExamgenError as error:
        hint = 'Write 1.5, 50% or "full", and put 1,5 in double quotes.'
        raise ExamgenError(error.faults[0].message, hint=hint) from None


def row_for(key: CauseKey, equation: str, labels: PartLabels) -> CauseRow:
    """A cause's row, with nothing typed in it."""
    part, name = key
    text = _BEFORE_THE_EQUATION.join(filter(None, (name, equation)))
    return CauseRow(labels.label_of(part), f"{text} (out of {labels.maximum[part]:.6g})")


def read_causes(folder: Path, notes: list[str]) -> list[CauseRow]:
    """The rows of the folder's causes.csv, if it has one."""
    path = folder / CAUSES
    if not path.is_file() or not path.stat().st_size:
        return []
    hint = f'Start with the row "{",".join(HEADER)}", or delete the file to have it made afresh.'
    table = read_table(path, _header_score, hint)
    notes += table.notes
    columns = columns_by_role(table.header, _HEADINGS)
    added = _added_columns(table.header, set(columns.values()))
    rows = []
    for line, cells in table.rows:
        own = {role: cells[column] for role, column in columns.items()}
        own["cause"] = " ".join(own["cause"].split())
        own["points"], own["comment"] = points_and_comment(table, columns, line, cells)
        others = {heading: cells[column] for heading, column in added.items() if cells[column]}
        rows.append(CauseRow(**own, others=others))
    return rows


def _header_score(cells: Sequence[str]) -> int:
    return int({"item", "cause", "points"} <= columns_by_role(cells, _HEADINGS).keys())


def _added_columns(header: Sequence[str], own: set[int]) -> dict[str, int]:
    """The columns that a person added, each under a heading of its own."""
    added: dict[str, int] = {}
    for column, heading in enumerate(header):
        if column not in own:
            is_free = heading and heading not in added
            added[heading if is_free else f"column {column + 1}"] = column
    return added


def causes_bytes(rows: Sequence[CauseRow]) -> bytes:
    added = list(dict.fromkeys(heading for row in rows for heading in row.others))
    cells = (
        [*(getattr(row, heading) for heading in HEADER), *map(row.others.get, added)]
        for row in rows
    )
    return csv_bytes([*HEADER, *added], cells)


def rows_that_count(rows: Sequence[CauseRow], labels: PartLabels) -> dict[CauseKey, CauseRow]:
    """The rows typed in, by cause. Of several, the first with points counts, or else the first."""
    found: dict[CauseKey, CauseRow] = {}
    for row in sorted(rows, key=lambda row: not row.points):
        if row.is_typed_in:
            found.setdefault(row.key(labels), row)
    return found


def cause_rulings(run: Run, grades_folder: Path) -> dict[CauseKey, CauseRow]:
    """What has been typed for each cause of the run's parts, by `Cause.key`."""
    labels = PartLabels(run)
    return {
        key: replace(row, points=row.points_out_of(labels.maximum[key[0]]))
        for key, row in rows_that_count(read_causes(grades_folder, []), labels).items()
        if key[0] in labels.maximum
    }


def rule_on_cause(
    run: Run, grades_folder: Path, key: CauseKey, points: str, comment: str = ""
) -> tuple[str, str]:
    """Write a cause's points and comment to the file at once, and return those that it had.

    Empty `points` take a ruling back. Points that the part cannot earn are an error.
    """
    points, labels = points.strip(), PartLabels(run)
    if key[0] not in labels.maximum:
        raise ExamgenError(f'"{key[0]}" is not a part of this exam.')
    maximum = labels.maximum[key[0]]
    if points:
        cause_points(points, maximum)
    with editing(grades_folder):
        rows = read_causes(grades_folder, [])
        own = [row for row in rows if row.key(labels) == key]
        if not own:
            own = [row_for(key, "", labels)]
            rows += own
        old = rows_that_count(own, labels).get(key, own[0])
        equation = _OUT_OF.sub("", old.cause).partition(_BEFORE_THE_EQUATION)[2]
        cause = row_for(key, equation, labels).cause
        for number, row in enumerate(rows):
            if row is old:
                rows[number] = replace(row, cause=cause, points=points, comment=comment.strip())
            elif row in own:  # or its points would count once these are taken back
                rows[number] = replace(row, points="")
        replace_file(grades_folder / CAUSES, causes_bytes(rows))
    return old.points_out_of(maximum), old.comment
