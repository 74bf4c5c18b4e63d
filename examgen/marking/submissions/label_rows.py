"""Rows that belong to no student: units under the header, and totals at the foot."""

import re
from collections.abc import Collection
from dataclasses import replace

from examgen.core.errors import Place
from examgen.core.tables.identity import folded
from examgen.core.tables.read import Table
from examgen.marking.submissions.columns import Columns
from examgen.marking.submissions.item_names import Items

_STARTS_WITH_NUMBER = re.compile(r"\W*\d(?! ?/ ?[^\W\d])")  # but "1/s" is a unit
_SUMMARY = re.compile(
    r"(class)?average|mean|median|total|(answer)?key|(max)?points(possible)?|maximum"
)
_ROWS_AT_THE_TOP, _ROWS_AT_THE_FOOT = 3, 10
_NAMING_COLUMNS = 3


def student_rows(table: Table, columns: Columns, items: Items, notes: list[str]) -> Table:
    """Leave out the rows that are no student's. Units move up, so "1a" becomes "1a (kPa)"."""
    header, left_out = list(table.header), set()
    top, rest = table.rows[:_ROWS_AT_THE_TOP], table.rows[_ROWS_AT_THE_TOP:]
    for line, cells in top:
        if units := _units_in(cells, columns, items):
            for column, unit in units.items():
                header[column] = f"{columns.answers[column]} ({unit})"
            notes.append(f"{Place(table.file, line)}: this row was read as units, not a student.")
            left_out.add(line)
    for line, cells in (*top, *rest[-_ROWS_AT_THE_FOOT:]):
        if label := _summary_label(cells, columns):
            notes.append(_no_student(table, line, label))
            left_out.add(line)
        elif not "".join(cells).strip("-–—"):
            left_out.add(line)
    return replace(_without(table, left_out), header=tuple(header))


def without_totals(table: Table, notes: list[str]) -> Table:
    """Leave out the rows of totals that someone has added under an LMS's download.

    Every download names the student in its first columns, where such a row has its label alone.
    """
    labels = {
        line: cells[0]
        for line, cells in table.rows[-_ROWS_AT_THE_FOOT:]
        if _SUMMARY.fullmatch(folded(cells[0])) and not any(cells[1:_NAMING_COLUMNS])
    }
    notes += [_no_student(table, line, label) for line, label in labels.items()]
    return _without(table, labels)


def _without(table: Table, lines: Collection[int]) -> Table:
    if not lines:
        return table
    rows = tuple(row for row in table.rows if row[0] not in lines)
    short = {line: count for line, count in table.short.items() if line not in lines}
    return replace(table, rows=rows, short=short)


def _no_student(table: Table, line: int, label: str) -> str:
    return f'{Place(table.file, line)}: "{label}" is no student, and was left out.'


def _units_in(cells: list[str], columns: Columns, items: Items) -> dict[int, str]:
    """Return the units by column, if the row has no number and most of its quantities are units."""
    filled = {c: cells[c].strip("()[] ") for c in columns.answers if cells[c].strip("-–—")}
    has_an_id = any(map(str.isdigit, "".join(columns.identity.ids(cells))))
    if has_an_id or any(map(_STARTS_WITH_NUMBER.match, filled.values())):
        return {}
    units = {c: text for c, text in filled.items() if items.is_unit(columns.answers[c], text)}
    quantities = sum(items.has_unit(columns.answers[column]) for column in filled)
    return units if 2 * len(units) >= quantities else {}


def _summary_label(cells: list[str], columns: Columns) -> str:
    """Return the word, such as "Average" or "Key", that stands in place of a student."""
    labels = list({cells[column] for column in columns.identity.roles if cells[column]})
    return labels[0] if len(labels) == 1 and _SUMMARY.fullmatch(folded(labels[0])) else ""
