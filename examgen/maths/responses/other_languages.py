"""Students' words in other languages, put into the English that the readers of answers know.

Every language is read on every paper, so that no mark depends on the paper's own. Where a text
already means something in English, only the paper's language can cast a doubt on that.
"""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import islice, product

from examgen.core.languages import language, language_codes
from examgen.core.messages import current_locale

UNIT_WORDS = ("unit", "power after", "after a number")
"""The sorts of word that may follow a number."""

_LETTER = r"[^\W\d_]"
_LONGEST_SYMBOL = 2  # letters. Its case counts, or the j of "jour" would also be a joule.
_MOST_TRANSLATIONS = 16  # in one language
_MOST_CHARACTERS = 5000


def translations(text: str, *sorts: str, own_only: bool = False) -> list[str]:
    """Each way to put the words of these sorts into English, in any language or the paper's own.

    >>> translations("Kubikmeter pro Stunde", *UNIT_WORDS), translations("m/s", *UNIT_WORDS)
    (['cubic meter per hour'], [])
    """
    codes = [current_locale().language] if own_only else _codes()
    found = (
        english
        for code in codes
        if code != "en" and len(text) <= _MOST_CHARACTERS
        for english in _glossary(code, sorts).translations(text)
    )
    return [english for english in dict.fromkeys(found) if english != text]


def wording_in_english(text: str) -> str:
    """A question's words, with those that bear on reading an answer put into English."""
    return next(iter(translations(text, "wording", *UNIT_WORDS, own_only=True)), text)


@cache
def any_spelling(sort: str, english: str) -> str:
    """A pattern for a word in English or in any other language, with or without its accents."""
    own = (word for code in _codes() for word in language(code).words.get((sort, english), ()))
    spellings = {spelling for word in own for spelling in (word, _folded(word))}
    return f"(?:{_either({english, *spellings})})"


def joint(english: str) -> str:
    """A pattern for "and", "or" or "to" in any language, with the spaces around it.

    It does not take one beside a comparison, where the Spanish "y" is a variable.
    """
    return rf"(?<![<>≤≥≠=|:]) {any_spelling('joint', english)} (?![<>≤≥≠=∈|:])"


def truth_in(text: str) -> str:
    """Which of "true", "false", "yes" and "no" the whole text says in some language, if any.

    >>> truth_in("Verdadero."), truth_in("NEIN"), truth_in("vraiment")
    ('true', 'no', '')
    """
    for english in ("true", "false", "yes", "no"):
        if re.fullmatch(any_spelling("truth", english), text.strip(" .!*"), re.IGNORECASE):
            return english
    return ""


@cache
def _codes() -> list[str]:
    return language_codes()


def _folded(text: str) -> str:
    """The text in lower case and without accents, letter for letter."""
    return "".join(unicodedata.normalize("NFD", letter)[0].lower()[0] for letter in text)


def _either(spellings: Iterable[str]) -> str:
    """A pattern for any of the spellings, which tries the longest first."""
    ordered = sorted(spellings, key=lambda spelling: (-len(spelling), spelling))
    return "|".join(map(re.escape, ordered)) or "(?!)"


class _Glossary:
    """One language's words of some sorts."""

    def __init__(self, code: str, sorts: tuple[str, ...]) -> None:
        # By sort and folded spelling: each spelling as it is written, with the English for it.
        self._words: dict[str, dict[str, list[tuple[str, str]]]] = defaultdict(dict)
        for (sort, english), spellings in language(code).words.items():
            for spelling in spellings:
                self._words[sort].setdefault(_folded(spelling), []).append((spelling, english))
        self._sorts = sorts
        listed = _either(spelling for sort in sorts for spelling in self._words[sort])
        boundary = rf"(?:(?<!{_LETTER})|(?!{_LETTER}))"
        self._piece = re.compile(rf"{boundary}(?:{listed}){boundary}|{_LETTER}+")
        before, prefix, after = (
            _either(self._words[sort]) for sort in ("power before", "prefix", "power after")
        )
        unit = _either(name for name in self._words["unit"] if len(name) > _LONGEST_SYMBOL)
        self._compound = re.compile(f"({before})?({prefix})?({unit})({prefix})?({unit})?({after})?")

    def translations(self, text: str) -> Iterator[str]:
        choices: list[list[str]] = []
        end = 0
        for found in self._piece.finditer(_folded(text)):
            if meanings := self._meanings(text[found.start() : found.end()]):
                before = " " * text[: found.start()][-1:].isalnum()
                after = " " * text[found.end() :][:1].isalpha()
                choices += [[text[end : found.start()] + before], meanings, [after]]
                end = found.end()
        for chosen in islice(product(*choices, [text[end:]]), _MOST_TRANSLATIONS):
            yield "".join(chosen)

    def _meanings(self, typed: str) -> list[str]:
        is_symbol = sum(map(str.isalpha, typed)) <= _LONGEST_SYMBOL
        folded = _folded(typed)
        listed = [
            english
            for sort in self._sorts
            for spelling, english in self._words[sort].get(folded, ())
            if not is_symbol or spelling == typed or (typed.istitle() and sort == "article")
        ]
        return listed or self._compound_unit(folded)

    def _compound_unit(self, word: str) -> list[str]:
        """A unit whose power, prefixes and names are run together, as in Kilowattstunde."""
        found = self._compound.fullmatch(word) if "unit" in self._sorts else None
        if found is None:
            return []
        sorts = ("power before", "prefix", "unit", "prefix", "unit", "power after")
        pieces = (
            [english for _, english in self._words[sort][piece]] if piece else [""]
            for sort, piece in zip(sorts, found.groups(), strict=True)
        )
        return [
            " ".join(f"{before} {first}{unit} {second}{other} {after}".split())
            for before, first, unit, second, other, after in product(*pieces)
        ]


_glossary = cache(_Glossary)
