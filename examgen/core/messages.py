"""The sentences that students read. Each is whole, has named fields, and is in one catalogue.

Pass the English sentence itself, as a literal: Babel gathers the calls into the catalogue.
"""

import gettext
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass


@dataclass(frozen=True)
class Locale:
    """The language of the words that examgen adds, and the mark that it prints in decimals."""

    language: str = "en"
    decimal_mark: str = "."


ENGLISH = Locale()
_ENGLISH = gettext.NullTranslations()
_translations: ContextVar[gettext.NullTranslations] = ContextVar("translations", default=_ENGLISH)


@contextmanager
def speaking(translations: gettext.NullTranslations) -> Iterator[None]:
    """Take every sentence made inside the block from these translations."""
    token = _translations.set(translations)
    try:
        yield
    finally:
        _translations.reset(token)


def translated(sentence: str) -> str:
    """The sentence in the current language, with its fields still to be filled."""
    return _translations.get().gettext(sentence)


def say(sentence: str, /, **fields: object) -> str:
    """The sentence in the current language, with its fields filled.

    >>> say("The key is {letters}.", letters="B")
    'The key is B.'
    """
    return translated(sentence).format_map(fields)


def say_count(singular: str, plural: str, count: float, /, **fields: object) -> str:
    """The form of the sentence that suits `count`. A fraction takes the plural.

    >>> say_count("{points} point", "{points} points", 1.5, points="1.5")
    '1.5 points'
    """
    whole = int(count) if count == int(count) else 2
    return _translations.get().ngettext(singular, plural, whole).format_map(fields)


def sentences(*said: str) -> str:
    """Whole sentences, one after another. Empty ones are left out."""
    return " ".join(filter(None, said))


def listed(entries: list[str]) -> str:
    """The entries as a list in running text.

    >>> listed(["1a", "1b", "1c"])
    '1a, 1b and 1c'
    """
    *first, last = entries
    return say("{first} and {last}", first=", ".join(first), last=last) if first else last
