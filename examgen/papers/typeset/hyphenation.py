"""Which words may be hyphenated, and where.

Lines are ragged, so only long words need it. Typst has its own patterns. A basic TeX has them for
English alone, so it is told the places.
"""

import re
from functools import cache, lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pyphen import Pyphen

_LONG_WORD = re.compile("((?<![^\\W_])[A-Za-zÀ-ÖØ-öø-ſ]{13,}(?![^\\W_]))")
_VOWEL = re.compile("[aeiouyà-æè-ïò-öø-ýœ]", re.IGNORECASE)
_SHORTEST_PIECE = 3


@lru_cache(maxsize=4096)
def around_long_words(text: str) -> tuple[str, ...]:
    """The text in pieces, of which every second is a long word.

    >>> around_long_words("the thermodynamic state")
    ('the ', 'thermodynamic', ' state')
    """
    return tuple(_LONG_WORD.split(text))


@lru_cache(maxsize=4096)
def syllables(word: str, language: str) -> tuple[str, ...]:
    """The word, cut wherever it may be hyphenated. It stays whole in a language with no patterns.

    >>> syllables("Strömungsmechanik", "de")
    ('Strö', 'mungs', 'me', 'cha', 'nik')
    >>> syllables("Druckunterschied", "de")
    ('Druckun', 'ter', 'schied')
    """
    patterns = _patterns(language)
    places = [0, *(patterns.positions(word) if patterns else ()), len(word)]
    # The German patterns sometimes cut on both sides of a letter or two, and one cut is wrong.
    doubtful = {
        place
        for start, end in pairwise(places)
        if end - start == 1 or not _VOWEL.search(word[start:end])
        for place in (start, end)
    }
    sure = [0, *(place for place in places[1:-1] if place not in doubtful), len(word)]
    return tuple(word[start:end] for start, end in pairwise(sure))


@cache
def _patterns(language: str) -> "Pyphen | None":
    import pyphen

    name = pyphen.language_fallback("en_US" if language == "en" else language)
    return pyphen.Pyphen(lang=name, left=_SHORTEST_PIECE, right=_SHORTEST_PIECE) if name else None
