"""Rows of a workbook's sheets, as text."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Iterator
from datetime import datetime, time
from html import unescape

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.delimited import Row
from examgen.core.tables.expansion import check_archive, check_shared_strings, check_span

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_SHARED_STRINGS = "xl/sharedStrings.xml"
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_FORMULA = re.compile(rb"<(?:\w+:)?f[^<>]*>([^<]*)</(?:\w+:)?f>")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)<")
_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLD_EXCEL))


def workbook_sheets(content: bytes, file: str, decimal_mark: str) -> list[tuple[str, list[Row]]]:
    """Each sheet's name and rows. Numbers are written with `decimal_mark`."""
    from python_calamine import CalamineError, CalamineWorkbook

    try:
        valueless = _survey(content, Place(file)) if content.startswith(_ZIP) else {}
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for name in book.sheet_names:
            values = book.get_sheet_by_name(name).to_python(skip_empty_area=False)
            rows = [[_text(value, decimal_mark) for value in row] for row in values]
            for (row, column), text in valueless.get(name, {}).items():
                rows.extend([] for _ in range(row - len(rows)))
                rows[row - 1].extend([""] * (column - len(rows[row - 1])))
                rows[row - 1][column - 1] = text
            sheets.append((name, list(enumerate(rows, 1))))
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise ExamgenError(
            "cannot open this workbook: it is damaged, locked by a password, or not a spreadsheet.",
            Place(file),
            "Save it again as .xlsx or CSV.",
        ) from error
    return sheets


def _text(value: object, decimal_mark: str) -> str:
    if isinstance(value, float):
        # Fifteen figures are what the spreadsheet itself shows.
        return f"{value:.15g}".replace(".", decimal_mark)
    if isinstance(value, datetime) and value.time() == time():
        return value.date().isoformat()
    return str(value)


def _survey(content: bytes, place: Place) -> dict[str, dict[tuple[int, int], str]]:
    """Refuse a workbook too large to open, and find the cells that would pass for empty."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        check_archive(archive, place)
        sheets = dict(_sheet_files(archive))
        if _SHARED_STRINGS in archive.namelist():
            check_shared_strings(archive.read(_SHARED_STRINGS), sheets.values(), place)
    return {name: _valueless_cells(xml, place) for name, xml in sheets.items()}


def _sheet_files(archive: zipfile.ZipFile) -> Iterator[tuple[str, bytes]]:
    names = set(archive.namelist())

    def elements(member: str, tag: str) -> list[dict[str, str]]:
        xml = archive.read(member).decode("utf-8", "replace") if member in names else ""
        return [dict(_ATTRIBUTE.findall(e)) for e in re.findall(rf"<(?:\w+:)?{tag} [^<>]*>", xml)]

    links = elements("xl/_rels/workbook.xml.rels", "Relationship")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    for sheet in elements("xl/workbook.xml", "sheet"):
        member = posixpath.join("/xl", targets.get(sheet.get("id"), "")).lstrip("/")
        if member in names:
            yield unescape(sheet.get("name", "")), archive.read(member)


def _valueless_cells(xml: bytes, place: Place) -> dict[tuple[int, int], str]:
    """Errors such as #NAME?, and formulas never calculated: what was typed, by row and column."""
    found, height, width = {}, 0, 0
    for cell in _FILLED_CELL.finditer(xml):
        row, column = int(cell[2]), 0
        for letter in cell[1]:
            column = column * 26 + letter - ord("A") + 1
        height, width = max(height, row), max(width, column)
        formula = _FORMULA.match(xml, cell.end())
        value = _VALUE.match(xml, formula.end() if formula else cell.end())
        if formula and (b't="e"' in cell[0] or not (value or b't="str"' in cell[0])):
            found[row, column] = "=" + unescape(formula[1].decode("utf-8", "replace"))
        elif value and b't="e"' in cell[0]:
            found[row, column] = value[1].decode("utf-8", "replace")
    check_span(height, width, place)
    return found
