"""Rows of CSV and TSV text."""

import csv
import io
import re
from collections.abc import Iterator
from typing import TypeAlias

Row: TypeAlias = tuple[int, list[str]]
"""A line number, counted from 1, and the cells that start on that line."""

# Lines read in vain for a closing quotation mark. Beyond this, no cell may span lines.
_MOST_REREAD = 3_000_000
_DECLARED = re.compile(r'"?sep=([^\r\n])"?[,;\t ]*(?=[\r\n])', re.IGNORECASE)


def separators(text: str) -> tuple[str, str]:
    """The separators to try, and the text with any `sep=` line emptied."""
    declared = _DECLARED.match(text)
    return (declared[1], text[declared.end() :]) if declared else (",;\t|", text)


def split_lines(text: str) -> list[str]:
    """Unlike `str.splitlines`, this leaves alone the rarer breaks that a cell may hold."""
    return io.StringIO(text, newline="").readlines()


def delimited_rows(lines: list[str], separator: str) -> Iterator[Row]:
    """Every row. One with a stray quotation mark is read alone, so that it swallows no other."""
    start, rereading = 0, _MOST_REREAD
    while start < len(lines):
        first = start
        last = len(lines) if rereading > 0 else first + 1
        rest = map(lines.__getitem__, range(first, last))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True, strict=True)
        try:
            for cells in reader:
                end = first + reader.line_num
                if end > start + 1 and _swallows_rows(lines[start:end], cells, separator):
                    break
                yield start + 1, cells
                start = end
            else:
                continue
        except csv.Error:
            pass
        rereading -= first + reader.line_num - start - 1
        yield start + 1, _lone_row(lines[start], separator)
        start += 1


def _swallows_rows(lines: list[str], cells: list[str], separator: str) -> bool:
    """Whether each line is a full row by itself: then two stray marks have met as a pair."""
    counts = {line.count(separator) for line in lines}
    return len(counts) == 1 and counts.pop() >= max(len(cells) - 1, 2)


def _lone_row(line: str, separator: str) -> list[str]:
    if line.count('"') % 2:
        return line.split(separator)
    try:
        return next(csv.reader([line], delimiter=separator, skipinitialspace=True))
    except csv.Error:  # a cell too long for the csv module
        return line.split(separator)
