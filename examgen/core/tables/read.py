"""The one reader of rosters, submissions and overrides."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise
from os import PathLike
from pathlib import Path
from typing import TypeAlias

from examgen.core import limits
from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.delimited import Row, delimited_rows, separators, split_lines
from examgen.core.tables.encoding import decode
from examgen.core.tables.workbook import Worksheet, is_workbook, workbook_sheets
from examgen.core.tables.write import unguarded

HeaderScore: TypeAlias = Callable[[Sequence[str]], int]
"""How many of a row's cells are the headings looked for; 0 if it cannot be the header."""

_ROWS_ABOVE_HEADER = 50
_INVISIBLE = re.compile("[\ufeff\u200b\u2060\x1a\x00]")
_KEPT_AS_TEXT = re.compile(r'="([^"]*)"')  # how exports keep Excel from dropping leading zeros
_WHOLE_NUMBER_AT_END = re.compile(r"(?<![\d.^eE])(?<![\^eE]-)\d+$")
_REST_OF_NUMBER = re.compile(r"\d+(?![\d.])|\d{3}\.")


@dataclass(frozen=True)
class Table:
    """A header and the rows under it, trimmed, without empty rows, none shorter than the header."""

    file: str
    line: int  # of the header
    header: tuple[str, ...]
    rows: tuple[Row, ...]
    separator: str  # empty for a workbook
    spilled: frozenset[int]  # lines with more cells than the header: theirs may have shifted
    short: Mapping[int, int]  # by line: how many cells it had, if fewer than the header
    notes: tuple[str, ...]
    # In a workbook, by line: the columns of numbers that have lost any zeros at their end.
    unformatted: Mapping[int, Sequence[int]] = field(default_factory=dict)


def read_table(
    path: str | PathLike[str], score: HeaderScore, expected: str, *, decimal_mark: str = "."
) -> Table:
    """Read CSV, TSV or a workbook, told apart by content.

    The header is the best-scoring row near the top; `expected` describes one, for the message
    when there is none. A workbook's numbers are written with `decimal_mark`.
    """
    file = str(path)
    content = _content(Path(path), Place(file))
    if is_workbook(content):
        table = _workbook_table(content, file, score, decimal_mark)
    else:
        table = _text_table(content, file, score)
    if table is None:
        raise ExamgenError("found no header row.", Place(file, 1), expected)
    return table


def _content(path: Path, place: Place) -> bytes:
    try:
        with path.open("rb") as stream:
            too_large = path.stat().st_size > limits.TABLE_FILE_BYTES
            content = b"" if too_large else stream.read(limits.TABLE_FILE_BYTES + 1)
    except FileNotFoundError:
        raise ExamgenError("no such file.", place, "Check the name and the folder.") from None
    except OSError as error:
        raise ExamgenError(f"cannot read this file: {error.strerror}.", place) from error
    if too_large or len(content) > limits.TABLE_FILE_BYTES:
        most = limits.TABLE_FILE_BYTES // limits.MEGABYTE
        raise ExamgenError(f"this file is larger than {most} MB.", place, "Split it.")
    if not content.strip():
        raise ExamgenError("this file is empty.", place)
    return content


def _text_table(content: bytes, file: str, score: HeaderScore) -> Table | None:
    try:
        text, guessed = decode(content)
    except UnicodeDecodeError:
        text, guessed = "\x00", None
    if "\x00" in text.rstrip("\x00")[:2000] or text == "\x00" or text.startswith("%PDF"):
        raise ExamgenError(
            "this is not a table, or it is damaged.", Place(file), "Save it as CSV or .xlsx."
        )
    tried, text = separators(_INVISIBLE.sub("", text))
    if max(text.count("\n"), text.count("\r")) > limits.TABLE_ROWS:
        raise _too_many_rows(file)
    lines = split_lines(text)
    found = {mark: _header(delimited_rows(lines, mark), score) for mark in tried}
    separator = max(found, key=lambda mark: found[mark][0])
    points, line = found[separator]
    notes = []
    if guessed:
        notes.append(
            f"{file}: is not UTF-8, and was read as {guessed}."
            ' If names look wrong, save it as "CSV UTF-8".'
        )
    rows = delimited_rows(lines, separator)
    return _table(file, rows, line, separator, notes) if points else None


def _workbook_table(content: bytes, file: str, score: HeaderScore, mark: str) -> Table | None:
    """Read the visible sheet with the best header."""
    sheets = workbook_sheets(content, file, mark)
    if any(len(sheet.rows) > limits.TABLE_ROWS for sheet in sheets):
        raise _too_many_rows(file)
    headed = [sheet for sheet in sheets if _header(sheet.rows, score)[0]]
    if not headed:
        return None
    visible = [sheet for sheet in headed if not sheet.is_hidden]
    if not visible:
        message = f'only the hidden sheet "{headed[0].name}" has a header row.'
        raise ExamgenError(message, Place(file), "Unhide it, or mend the visible sheet's header.")
    chosen = max(visible, key=lambda sheet: _header(sheet.rows, score)[0])
    notes = [
        f'{file}: sheet "{chosen.name}" was read, and {_sheet_name(other)} was not.'
        for other in sheets
        if other is not chosen and other.rows
    ]
    table = _table(file, chosen.rows, _header(chosen.rows, score)[1], "", notes)
    return replace(table, notes=(*notes, *_unseen(table, chosen)), unformatted=chosen.unformatted)


def _sheet_name(sheet: Worksheet) -> str:
    return f'the hidden sheet "{sheet.name}"' if sheet.is_hidden else f'sheet "{sheet.name}"'


def _unseen(table: Table, sheet: Worksheet) -> Iterator[str]:
    """Yield a note for each way in which the table may differ from what the sheet shows."""
    if sheet.markup is None:
        yield (
            f"{table.file}: the formats of an .xls file are not read, so 50% is taken as 0.5"
            " and 2.50 as 2.5. Save it as .xlsx."
        )
        return
    if lines := [str(line) for line, _ in table.rows if line in sheet.markup.hidden_rows]:
        yield f"{table.file}: these rows are hidden, and were read: {first_few(lines)}."
    hidden = sheet.markup.hidden_columns
    if headings := [f'"{text}"' for n, text in enumerate(table.header, 1) if text and n in hidden]:
        yield f"{table.file}: these columns are hidden, and were read: {first_few(headings)}."


def first_few(entries: Sequence[str], most: int = 10) -> str:
    """List the first entries for a note, and count the rest.

    >>> first_few(["a", "b", "c", "d"], 2)
    'a, b and 2 more'
    """
    shown = ", ".join(entries[:most])
    return f"{shown} and {len(entries) - most:,} more" if len(entries) > most else shown


def _header(rows: Iterable[Row], score: HeaderScore) -> tuple[int, int]:
    """The best score near the top, and the first line that has it."""
    scored = [
        (score(_trimmed(cells[: limits.TABLE_COLUMNS])), line)
        for line, cells in islice(rows, _ROWS_ABOVE_HEADER)
    ]
    return max(scored, key=lambda pair: pair[0], default=(0, 0))


def _table(file: str, rows: Iterable[Row], start: int, separator: str, notes: list[str]) -> Table:
    kept: list[Row] = []
    for line, cells in rows:
        if len(cells) > limits.TABLE_COLUMNS:
            raise ExamgenError(
                f"this row has more than {limits.TABLE_COLUMNS:,} columns.", Place(file, line)
            )
        is_long = len("".join(cells)) > limits.CELL_CHARACTERS  # quicker than measuring each
        if is_long and max(map(len, cells)) > limits.CELL_CHARACTERS:
            message = f"a cell holds more than {limits.CELL_CHARACTERS:,} characters."
            raise ExamgenError(message, Place(file, line), "Shorten it.")
        if line >= start and any(cells := _trimmed(cells)):
            kept.append((line, cells))
    header = kept[0][1]
    # Files pasted together repeat the header, and one pasted from a chat ends with a fence.
    body = [row for row in kept[1:] if row[1] != header and row[1] != ["```"]]
    spilled = _spilled(body, header, separator) if separator else frozenset()
    short = {line: len(cells) for line, cells in body if separator and len(cells) < len(header)}
    if sum(len(header) - count for count in short.values()) > limits.WORKBOOK_CELLS:
        message = f"the header has {len(header):,} columns, far more than the rows under it."
        raise ExamgenError(message, Place(file, start), "Delete the stray headings.")
    for _, cells in body:
        cells.extend([""] * (len(header) - len(cells)))
    return Table(file, start, tuple(header), tuple(body), separator, spilled, short, tuple(notes))


def _trimmed(cells: list[str]) -> list[str]:
    cells = list(map(str.strip, cells))
    joined = "".join(cells)
    if "'" in joined or '="' in joined:
        return [m[1] if (m := _KEPT_AS_TEXT.fullmatch(c)) else unguarded(c) for c in cells]
    return cells


def _spilled(rows: list[Row], header: list[str], separator: str) -> frozenset[int]:
    long = [row for row in rows if len(row[1]) > len(header)]
    if not long:
        return frozenset()
    usual = min(len(cells) for _, cells in rows if len(cells) >= len(header))

    def splits_a_number(cells: list[str]) -> bool:
        return separator == "," and any(
            _WHOLE_NUMBER_AT_END.search(left[-40:]) and _REST_OF_NUMBER.match(right)
            for left, right in pairwise(cells[1:])
        )

    # Empty cells beyond the header are a trailing separator, unless other rows do without.
    return frozenset(
        line
        for line, cells in long
        if any(cells[len(header) :]) or (len(cells) > usual and splits_a_number(cells))
    )


def _too_many_rows(file: str) -> ExamgenError:
    return ExamgenError(
        f"this file has more than {limits.TABLE_ROWS:,} rows.", Place(file), "Split it."
    )
