"""CSV that is safe to open in a spreadsheet, and that `read_table` reads back unchanged."""

import codecs
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TypeAlias

Cell: TypeAlias = str | float | None

# Apostrophes are skipped so that text which already looks guarded gets a guard of its own.
_FORMULA = re.compile(r"'*\s*[-=+@＝＋－＠]|'*[\t\r]")
_HARMLESS = re.compile(r'\w[^,"\r\n]*')
_NEEDS_QUOTES = re.compile(r'[,"\r\n]')
_NUMBER = re.compile(r"[-+](?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[Cell]]) -> bytes:
    """A whole CSV file, in UTF-8. Numbers keep their full precision, and None is an empty cell.

    >>> csv_bytes(["a", "b"], [["=1+1", -2.0]])
    b"a,b\\r\\n'=1+1,-2\\r\\n"
    """
    written = lru_cache(maxsize=4096)(field)
    return csv_file(header, (",".join(map(written, row)) or '""' for row in rows))


def csv_file(header: Sequence[str], lines: Iterable[str]) -> bytes:
    """The same from lines of `field`s, for long files whose cells mostly repeat."""
    text = "\r\n".join([",".join(map(field, header)), *lines, ""])
    content = text.encode("utf-8", errors="replace")
    # Excel needs the mark to see UTF-8; other programs take it for part of the first heading.
    return content if content.isascii() else codecs.BOM_UTF8 + content


def field(cell: Cell) -> str:
    """A cell as it stands between the commas."""
    if isinstance(cell, str) and (not cell or _HARMLESS.fullmatch(cell)):
        return cell
    text = cell_text(cell)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def cell_text(cell: Cell) -> str:
    """A cell as it is written: an apostrophe keeps a spreadsheet from running it."""
    if isinstance(cell, str):
        return "'" + cell if _FORMULA.match(cell) and not _NUMBER.fullmatch(cell) else cell
    return "" if cell is None else str(cell).removesuffix(".0")


def unguarded(text: str) -> str:
    """Undo the guard of `cell_text`."""
    return text[1:] if text[:1] == "'" and _FORMULA.match(text) else text
