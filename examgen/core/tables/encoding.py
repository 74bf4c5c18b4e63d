"""From a file's bytes to its text, whichever program saved it."""

import codecs
import re
from contextlib import suppress

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # before UTF-16, whose mark it starts with
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LATIN_PAGES = ("cp1252", "cp1250", "mac_roman", "cp850")  # commonest first
_OTHER_PAGES = ["cp1251", "cp1253", "cp1255", "cp1256", "cp874", "cp932", "cp949", "gbk", "cp950"]
_WORD = re.compile(rb"[A-Za-z\x80-\xff]+")
_WIDE_WORD = re.compile(rb"[\x80-\xff][\x40-\xff]*")  # a second byte may look like a sign
_OTHER_SCRIPT = re.compile(rb"[\x80-\xff]{4}|(?:[\x81-\x9f][\x40-\xff]){4}")  # or Shift JIS
_SIGNS = "°µ·×±€£’‘“”–—…\xa0"
_SAMPLE_BYTES = 200_000


def decode(content: bytes) -> tuple[str, str | None]:
    """The text, and the code page if one had to be guessed. Raises UnicodeDecodeError."""
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding), None
    start = content[:400]
    if start.count(0) > len(start) / 5:
        low_first = start[1::2].count(0) > start[::2].count(0)
        return content.decode("utf-16-le" if low_first else "utf-16-be"), None
    content = content.removeprefix(codecs.BOM_UTF8)
    with suppress(UnicodeDecodeError):
        return content.decode("utf-8"), None
    # Line by line, since rows are often pasted together from files of both kinds.
    lines = content.splitlines(keepends=True)
    sample = b"".join(line for line in lines if not _is_utf8(line))[:_SAMPLE_BYTES]
    page = _code_page(sample) if sample else "damaged UTF-8"
    text = "".join(line.decode("utf-8" if _is_utf8(line) else page, "replace") for line in lines)
    return text, page


def _is_utf8(line: bytes) -> bool:
    """A stray byte among several good characters does not make the line another encoding's."""
    if line.isascii():
        return True
    text = line.decode("utf-8", "replace")
    return 4 * text.count("\ufffd") <= sum(not character.isascii() for character in text)


def _code_page(sample: bytes) -> str:
    words = [word for word in _WORD.findall(sample) if not word.isascii()]
    if _OTHER_SCRIPT.search(sample):
        from charset_normalizer import from_bytes

        best = from_bytes(b" ".join(_WIDE_WORD.findall(sample)), cp_isolation=_OTHER_PAGES).best()
        if best is not None:
            return best.encoding
    # A few accented names are too little for charset-normalizer's statistics.
    return min(_LATIN_PAGES, key=lambda page: sum(_oddness(word, page) for word in words))


def _oddness(word: bytes, page: str) -> int:
    """How many of a word's characters would not be found there in a name or a unit."""
    text = word.decode(page, "replace")
    odd = 0
    for before, character, after in zip(" " + text, text, text[1:] + " ", strict=False):
        if character.isascii():
            continue
        if character.isalpha():
            odd += character.isupper() and before.islower()
        elif character in "²³":
            odd += after.isalpha()
        else:
            odd += character not in _SIGNS
    return odd
