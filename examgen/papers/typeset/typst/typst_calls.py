"""Typst's syntax for calls, arrays, lengths and words."""

import re
from collections.abc import Iterable
from functools import lru_cache
from unicodedata import normalize

from examgen.papers.typeset.characters import printable
from examgen.papers.typeset.hyphenation import around_long_words
from examgen.papers.typeset.typst.typst_escape import escape_typst

_RAISED = re.compile("([⁰¹²³⁴-⁹⁻]+)")
_IN_AN_AMOUNT = str.maketrans({"/": "/\u2060", " ": "\u202f", "·": "⋅"})
_UNIT_GAP = re.compile("(?<!×)\u00a0(?!×)")


def call(function: str, *arguments: str, **options: str | bool) -> str:
    """A call of a Typst function. Options that are false or empty are left to its defaults."""
    named = (
        f"{name.replace('_', '-')}:{'true' if value is True else value}"
        for name, value in options.items()
        if value
    )
    return f"{function}({','.join((*arguments, *named))})"


def array(items: Iterable[str]) -> str:
    return "(" + "".join(item + "," for item in items) + ")"


def joined(items: Iterable[str]) -> str:
    return "{" + (";".join(items) or "[]") + "}"


def quoted(text: str) -> str:
    return escape_typst(text.replace("'", "’"))


@lru_cache(maxsize=4096)
def hyphenated(text: str, language: str) -> str:
    """As `quoted`, with the long words marked as ones that Typst may hyphenate."""
    pieces = list(map(quoted, around_long_words(printable(text))))
    code = escape_typst(re.split("[-_]", language)[0])
    pieces[1::2] = [call("long-word", code, word) for word in pieces[1::2]]
    return pieces[0] if len(pieces) == 1 else joined(pieces)


@lru_cache(maxsize=4096)
def amount(text: str) -> str:
    """An amount set as text, which looks the same as math and is quicker for Typst."""
    pieces = _RAISED.split(_UNIT_GAP.sub("\u202f", text))
    pieces[::2] = [quoted(piece).translate(_IN_AN_AMOUNT) for piece in pieces[::2]]
    pieces[1::2] = [call("raised", quoted(normalize("NFKC", power))) for power in pieces[1::2]]
    return joined(pieces)


def pairs(entries: Iterable[tuple[str, str]]) -> str:
    return array(array(map(quoted, pair)) for pair in entries)


def mm(length: float) -> str:
    return f"{length:.2f}mm"
