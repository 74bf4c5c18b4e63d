"""Rows of a workbook's sheets, as text."""

import io
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime, time

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.cell_formats import number_text
from examgen.core.tables.delimited import Row
from examgen.core.tables.sheet_markup import Markup, read_markup

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


@dataclass(frozen=True)
class Worksheet:
    name: str
    rows: list[Row]
    is_hidden: bool
    markup: Markup | None  # None in an .xls file, whose formats cannot be read
    unformatted: dict[int, list[int]]  # by line: the columns, from 0, of numbers with no format


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def workbook_sheets(content: bytes, file: str, decimal_mark: str) -> list[Worksheet]:
    """Read every sheet. Numbers are written as their cells show them, with `decimal_mark`."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    try:
        markups = {}
        if content.startswith(_ZIP):
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                markups = read_markup(archive, Place(file))
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for sheet in book.sheets_metadata:
            values = book.get_sheet_by_name(sheet.name).to_python(skip_empty_area=False)
            markup = markups.get(sheet.name)
            rows, unformatted = _rows(values, markup or Markup(), decimal_mark)
            is_hidden = sheet.visible != SheetVisibleEnum.Visible
            sheets.append(Worksheet(sheet.name, rows, is_hidden, markup, unformatted))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise ExamgenError(
            "cannot open this workbook: it is damaged, locked by a password, or not a spreadsheet.",
            Place(file),
            "Save it again as .xlsx or CSV.",
        ) from error
    return sheets


def _rows(
    values: Sequence[Sequence[object]], markup: Markup, decimal_mark: str
) -> tuple[list[Row], dict[int, list[int]]]:
    """Write a sheet's values as text, and list the numbers that have no format."""
    rows: list[list[str]] = []
    unformatted: dict[int, list[int]] = {}
    for line, row in enumerate(values, 1):
        cells = []
        for column, value in enumerate(row):
            if isinstance(value, int | float) and not isinstance(value, bool):
                style = markup.formats.get((line, column + 1))
                number, space, unit = number_text(value, style).partition(" ")
                cells.append(number.replace(".", decimal_mark) + space + unit)
                if style is None:
                    unformatted.setdefault(line, []).append(column)
            elif isinstance(value, datetime) and value.time() == time():
                cells.append(value.date().isoformat())
            else:
                cells.append(str(value))
        rows.append(cells)
    for (line, column), text in markup.valueless.items():
        rows.extend([] for _ in range(line - len(rows)))
        rows[line - 1].extend([""] * (column - len(rows[line - 1])))
        rows[line - 1][column - 1] = text
    return list(enumerate(rows, 1)), unformatted
