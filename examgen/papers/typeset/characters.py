"""What is done to text before either typesetter's escaping."""

import re
import unicodedata

BREAK = "\u200b"  # a place where a line may end

_UNPRINTED = re.compile(
    "[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\xad\ud800-\udfff\ufeff\ufffe\uffff"
    "\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]"
)
_WHITE = re.compile("[ \t\n\r\u2028\u2029]+")
_ENDLESS_WORD = re.compile("[!-~\xa1-\u02ff]{26,}")
# What could be a word of a language is left whole, to be hyphenated.
_WORD = re.compile(
    r"(?i)(?!.*(?:[^\W\daeiouyà-ÿ]{8}|(.)\1{4}))"  # no run of consonants, or of one letter
    r"\W{0,2}(?:[^\W\d_]{1,63}-)*[^\W\d_]{1,63}\W{0,3}"
)


def printable(text: str) -> str:
    """Drop control characters, join accents to their letters, and let endless words break."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    if "  " in text or not text.isprintable() or not text.isascii():
        text = _WHITE.sub(" ", _UNPRINTED.sub("", text))
    return _ENDLESS_WORD.sub(_breakable, text)


def _breakable(found: re.Match[str]) -> str:
    return found[0] if _WORD.fullmatch(found[0]) else BREAK.join(found[0])
