"""The sentences that students read. Each is whole, has named fields, and is in one catalogue.

Pass the English sentence itself, as a literal: tools/make_catalogue.py gathers the calls.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

from examgen.core.languages import language

F = TypeVar("F", bound=Callable[..., Any])


@dataclass(frozen=True)
class Locale:
    """The language of the words that examgen adds, and the mark that it prints in decimals."""

    language: str = "en"
    decimal_mark: str = "."


ENGLISH = Locale()
_locale: ContextVar[Locale] = ContextVar("locale", default=ENGLISH)
current_locale = _locale.get


@contextmanager
def speaking(locale: Locale) -> Iterator[None]:
    """Make every sentence, and print every number, inside the block as this locale has them."""
    token = _locale.set(locale)
    try:
        yield
    finally:
        _locale.reset(token)


def in_own_locale(function: F) -> F:
    """Make a function speak the `locale` of its first argument, such as an exam or a question.

    It does not reach into a generator, whose body runs later.
    """

    @wraps(function)
    def call(owner: Any, /, *arguments: Any, **options: Any) -> Any:
        token = _locale.set(owner.locale)
        try:
            return function(owner, *arguments, **options)
        finally:
            _locale.reset(token)

    return cast(F, call)


def cached_by_locale(maxsize: int) -> Callable[[F], F]:
    """Like `lru_cache`, for a function whose result holds a sentence or a printed number."""

    def decorate(function: F) -> F:
        @lru_cache(maxsize)
        def cached(_language: str, _mark: str, /, *arguments: Any, **options: Any) -> Any:
            return function(*arguments, **options)

        @wraps(function)
        def call(*arguments: Any, **options: Any) -> Any:
            locale = _locale.get()
            return cached(locale.language, locale.decimal_mark, *arguments, **options)

        return cast(F, call)

    return decorate


def with_mark(digits: str) -> str:
    """A number that Python has formatted, with the current decimal mark."""
    return digits.replace(".", current_locale().decimal_mark)


def translated(sentence: str) -> str:
    """The sentence in the current language, with its fields still to be filled."""
    return language(_locale.get().language).sentences.get(sentence, sentence)


def say(sentence: str, /, **fields: object) -> str:
    """The sentence in the current language, with its fields filled.

    >>> say("The key is {letters}.", letters="B")
    'The key is B.'
    """
    return translated(sentence).format_map(fields)


def say_count(singular: str, plural: str, count: float, /, **fields: object) -> str:
    """The form of the sentence that suits `count`.

    A fraction takes the plural, except that where zero is singular, as in French, so is 1.5.

    >>> say_count("{points} point", "{points} points", 1.5, points="1.5")
    '1.5 points'
    """
    spoken = language(_locale.get().language)
    if singular not in spoken.counted:
        return (singular if count == 1 else plural).format_map(fields)
    goes_by_whole_part = count == int(count) or spoken.form_for(0) == spoken.form_for(1)
    form = spoken.form_for(int(count) if goes_by_whole_part else 2)
    return spoken.counted[singular][form].format_map(fields)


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
