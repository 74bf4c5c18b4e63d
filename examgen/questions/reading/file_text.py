"""The text of an author's file, and the words in it that know their place."""

import codecs
import re
from typing import Self

from examgen.core.errors import ExamgenError, Place


class Word(str):
    """A scalar that knows where it was written."""

    place: Place

    def __new__(cls, text: str, place: Place) -> Self:
        word = super().__new__(cls, text)
        word.place = place
        return word

    def __getnewargs__(self) -> tuple[str, Place]:  # type: ignore[override]
        return str(self), self.place


def decode(data: bytes, file: str) -> str:
    """An author's text file, which is UTF-8 unless a byte-order mark says UTF-16."""
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        text = data.decode("utf-16" if wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
    else:
        if "\0" not in text:
            return re.sub(r"\r\n?", "\n", text)
        line = 1
    raise ExamgenError(
        "the file is not UTF-8 text; it may be in a Windows encoding.",
        Place(file, line),
        'Save it again as UTF-8 (in Notepad: Save As, then "Encoding: UTF-8").',
    )
