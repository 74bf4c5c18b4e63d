"""What a sheet's XML says and the workbook reader does not: formats, errors and hidden cells."""

import posixpath
import re
import zipfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from html import unescape
from itertools import product

from examgen.core import limits
from examgen.core.errors import Place
from examgen.core.tables.cell_formats import (
    Formats,
    NumberFormat,
    elements,
    format_of_shown,
    xlsx_styles,
)
from examgen.core.tables.expansion import (
    ODS_CELL,
    ODS_ROW,
    check_archive,
    check_shared_strings,
    check_span,
    ods_repeats,
)

_SHARED_STRINGS = "xl/sharedStrings.xml"
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c\b[^<>]*? r="([A-Z]{1,3})(\d{1,9})"[^<>]*(?<!/)>')
_STYLE = re.compile(rb' s="(\d{1,9})"')
_FORMULA = re.compile(rb"<(?:\w+:)?f[^<>]*>([^<]*)</(?:\w+:)?f>")
_VALUE = re.compile(rb"<(?:\w+:)?v>([^<]+)<")
_ODS_NAME = re.compile(rb'<table:table\b[^<>]*? table:name="([^"]*)"')
_ODS_NUMBER = re.compile(rb'[^<>]*? office:value="(-?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?)"')
_ODS_SHOWN = re.compile(rb"<text:p>((?:[^<]|<text:s/>)*)</text:p>\s*</table:")
_ODS_HIDDEN = re.compile(rb'[^<>]*? table:visibility="(?:collapse|filter)"')


@dataclass
class Markup:
    """Rows and columns are counted from 1."""

    formats: Formats = field(default_factory=dict)
    valueless: dict[tuple[int, int], str] = field(default_factory=dict)  # errors and formulas
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)


def read_markup(archive: zipfile.ZipFile, place: Place) -> dict[str, Markup]:
    """Return each sheet's markup by name, having refused a workbook too large to open."""
    check_archive(archive, place)
    if "content.xml" in archive.namelist():
        tables = archive.read("content.xml").split(b"</table:table>")
        named = [(_ODS_NAME.search(xml), xml) for xml in tables]
        return {_text(name[1]): _ods_markup(xml) for name, xml in named if name}
    sheets = dict(_xlsx_sheets(archive))
    if _SHARED_STRINGS in archive.namelist():
        check_shared_strings(archive.read(_SHARED_STRINGS), sheets.values(), place)
    styles = xlsx_styles(_member(archive, "xl/styles.xml"))
    return {name: _xlsx_markup(xml, styles, place) for name, xml in sheets.items()}


def _text(xml: bytes) -> str:
    return unescape(xml.decode("utf-8", "replace"))


def _member(archive: zipfile.ZipFile, name: str) -> str:
    return archive.read(name).decode("utf-8", "replace") if name in archive.namelist() else ""


def _xlsx_sheets(archive: zipfile.ZipFile) -> Iterator[tuple[str, bytes]]:
    links = elements(_member(archive, "xl/_rels/workbook.xml.rels"), "Relationship")
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    names = set(archive.namelist())
    for sheet in elements(_member(archive, "xl/workbook.xml"), "sheet"):
        member = posixpath.join("/xl", targets.get(sheet.get("id"), "")).lstrip("/")
        if member in names:
            yield unescape(sheet.get("name", "")), archive.read(member)


def _xlsx_markup(xml: bytes, styles: Mapping[int, NumberFormat], place: Place) -> Markup:
    markup, height, width = Markup(), 0, 0
    for cell in _FILLED_CELL.finditer(xml):
        row, column = int(cell[2]), 0
        for letter in cell[1]:
            column = column * 26 + letter - ord("A") + 1
        height, width = max(height, row), max(width, column)
        if (style := _STYLE.search(cell[0])) and int(style[1]) in styles:
            markup.formats[row, column] = styles[int(style[1])]
        if typed := _without_value(xml, cell):
            markup.valueless[row, column] = typed
    check_span(height, width, place)
    if b' hidden="' in xml:
        text = xml.decode("utf-8", "replace")
        markup.hidden_rows = _hidden(text, "row", "r", "r", height)
        markup.hidden_columns = _hidden(text, "col", "min", "max", width)
    return markup


def _without_value(xml: bytes, cell: re.Match[bytes]) -> str:
    """Return what was typed in a cell that is an error, or a formula never calculated."""
    formula = _FORMULA.match(xml, cell.end())
    value = _VALUE.match(xml, formula.end() if formula else cell.end())
    is_error = b't="e"' in cell[0]
    if formula and (is_error or not (value or b't="str"' in cell[0])):
        return "=" + _text(formula[1])
    return _text(value[1]) if value and is_error else ""


def _hidden(xml: str, tag: str, first: str, last: str, most: int) -> set[int]:
    """Return the hidden rows or columns, whose attributes `first` and `last` give their range."""
    hidden: set[int] = set()
    for element in elements(xml, tag):
        start, end = element.get(first, "")[:9], element.get(last, "")[:9]
        if element.get("hidden") in ("1", "true") and start.isdecimal() and end.isdecimal():
            hidden.update(range(int(start), min(int(end), most) + 1))
    return hidden


def _ods_markup(xml: bytes) -> Markup:
    markup = Markup()
    head, *rows = ODS_ROW.split(xml)
    for columns, element in _ods_spans(re.split(rb"<table:table-column(?=[ /])", head)[1:]):
        if _ODS_HIDDEN.match(element) and columns.stop <= limits.TABLE_COLUMNS:
            markup.hidden_columns.update(columns)
    for lines, row in _ods_spans(rows):
        if _ODS_HIDDEN.match(row) and b"office:value" in row:
            markup.hidden_rows.update(lines)
        for columns, cell in _ods_spans(ODS_CELL.split(row)[1:]):
            number, shown = _ODS_NUMBER.match(cell), _ODS_SHOWN.search(cell)
            if number and shown:
                text = _text(shown[1].replace(b"<text:s/>", b" "))
                if style := format_of_shown(text, float(number[1])):
                    markup.formats |= dict.fromkeys(product(lines, columns), style)
    return markup


def _ods_spans(siblings: list[bytes]) -> Iterator[tuple[range, bytes]]:
    """Yield each row or cell with the positions that it fills."""
    start = 1
    for element in siblings:
        span = range(start, start + ods_repeats(element))
        start = span.stop
        yield span, element
