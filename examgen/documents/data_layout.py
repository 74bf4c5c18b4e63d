"""Lists on the page: in running text, and as tables that fit the width of a line."""

import math
from collections.abc import Iterator

from examgen.documents import blocks as doc
from examgen.documents.printer import Printer
from examgen.maths.notation.numbers import separator
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import money_sign, unit_latex, unit_text
from examgen.questions.data_tables import DataColumn, DataTable

_LINE_CHARACTERS = 96
_CELL_PADDING = 3
_MOST_LISTS_ACROSS = 3


def table_blocks(table: DataTable, printer: Printer) -> Iterator[doc.Table]:
    """A few lists run across the page, in as many strips as it takes. More run down it."""
    headings = [_heading(column, printer) for column in table.columns]
    cells = [[_number(entry) for entry in column.entries] for column in table.columns]
    if len(cells) > _MOST_LISTS_ACROSS:
        rows = tuple(tuple(map(_cell, row)) for row in zip(*cells, strict=True))
        yield doc.Table(tuple(headings), rows)
        return
    count, width = len(cells[0]), _strip_width(table)
    for start in range(0, count, width):
        rows = tuple(
            tuple(map(_cell, (heading, *own[start : start + width])))
            for heading, own in zip(headings, cells, strict=True)
        )
        yield doc.Table((), rows, grid=True, whole=True)


def _strip_width(table: DataTable) -> int:
    """How many entries go in a strip, so that all fit and the strips are nearly equal."""
    columns = table.columns
    label = max(len(c.heading or c.name) + len(c.entries[0].unit) + 3 for c in columns)
    cell = max(len(str(entry.value)) for column in columns for entry in column.entries)
    most = max((_LINE_CHARACTERS - label - _CELL_PADDING) // (cell + _CELL_PADDING), 1)
    count = len(columns[0].entries)
    return math.ceil(count / math.ceil(count / most))


def _heading(column: DataColumn, printer: Printer) -> doc.Inlines:
    label: doc.Inlines = (doc.Text(column.heading),)
    if column.name and not column.heading:
        label = (doc.Math(printer.symbol(column.name)),)
    unit = column.entries[0].measure
    if not unit.text:
        return label
    return (*label, doc.Text(" ("), doc.Amount(unit_latex(unit), unit_text(unit)), doc.Text(")"))


def _number(entry: Quantity) -> doc.Inlines:
    return (doc.Amount(entry.value.latex, str(entry.value)),)


def _cell(content: doc.Inlines) -> doc.Blocks:
    return (doc.Paragraph(content),)


def listed_inline(entries: tuple[Quantity, ...]) -> Iterator[doc.Inline]:
    """A list in a sentence, as in "4.1, 5.3, 6.0 kg". A line may break after each comma."""
    first = entries[0]
    has_sign = first.unit in ("°", "%") or money_sign(first.measure)  # it goes with each number
    for entry in entries[:-1]:
        shown = entry if has_sign else entry.value
        yield from (doc.Amount(shown.latex, str(shown)), doc.Text(separator()))
    yield doc.Amount(entries[-1].latex, str(entries[-1]))
