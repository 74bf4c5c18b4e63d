"""Refusing a small workbook that would fill the memory once opened."""

import re
import zipfile
from collections.abc import Iterable

from examgen.core import limits
from examgen.core.errors import ExamgenError, Place

_SHARED_STRING = re.compile(rb"<(?:\w+:)?si\b")
_SHARED_CELL = re.compile(rb"""\bt=["']s["'][^<>]*>\s*<(?:\w+:)?v>(\d{1,9})<""")
ODS_ROW = re.compile(rb"<table:table-row\b")
ODS_CELL = re.compile(rb"<table:(?:covered-)?table-cell\b")
_ODS_REPEATS = re.compile(rb"""[^<>]*?-repeated=["'](\d{1,18})""")


def check_archive(archive: zipfile.ZipFile, place: Place) -> None:
    _check_size(sum(entry.file_size for entry in archive.infolist()), place)
    if "xl/workbook.bin" in archive.namelist():
        raise ExamgenError("binary workbooks are not read.", place, "Save it as .xlsx or CSV.")
    if "content.xml" in archive.namelist():
        _check_repeats(archive.read("content.xml"), place)


def check_shared_strings(strings: bytes, sheets: Iterable[bytes], place: Place) -> None:
    """A text is stored once, however many cells show it."""
    sizes = dict(enumerate(map(len, _SHARED_STRING.split(strings)[1:])))
    used = (int(cell[1]) for sheet in sheets for cell in _SHARED_CELL.finditer(sheet))
    _check_size(sum(sizes.get(number, 0) for number in used), place)


def check_span(height: int, width: int, place: Place) -> None:
    """The reader makes room for the whole rectangle, however few of its cells are filled."""
    if height * width > limits.WORKBOOK_CELLS:
        raise ExamgenError(
            f"a sheet spans {height:,} rows by {width:,} columns,"
            f" over the limit of {limits.WORKBOOK_CELLS:,} cells.",
            place,
            "Delete the stray cells beyond the table.",
        )


def ods_repeats(element: bytes) -> int:
    """Count the like rows or cells that one element of an OpenDocument sheet stands for."""
    match = _ODS_REPEATS.match(element)
    return int(match[1]) if match else 1


def _check_repeats(content: bytes, place: Place) -> None:
    size = 0
    for sheet in content.split(b"</table:table>"):
        top = width = 0
        for row in ODS_ROW.split(sheet)[1:]:
            times, left = ods_repeats(row), 0
            top += times
            for cell in ODS_CELL.split(row)[1:]:
                left += ods_repeats(cell)
                if b"office:value" in cell:
                    width = max(width, left)
                    check_span(top, width, place)
                    size += times * ods_repeats(cell) * len(cell)
    _check_size(size, place)


def _check_size(size: int, place: Place) -> None:
    if size > limits.WORKBOOK_UNPACKED_BYTES:
        most = limits.WORKBOOK_UNPACKED_BYTES // limits.MEGABYTE
        raise ExamgenError(
            f"this workbook unpacks to more than {most} MB.", place, "Save the sheet as CSV."
        )
