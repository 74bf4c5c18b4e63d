"""Comparing people's names, as rosters and forms spell them."""

import re
from difflib import SequenceMatcher

from examgen.core.tables.identity import folded


def could_be_one_person(one: str, other: str) -> bool:
    """Tell whether two names agree, allowing for initials, a missing word and a slip.

    >>> [could_be_one_person(name, "Sample One") for name in ("One, S.", "Sample Two")]
    [True, False]
    """
    fewer, more = sorted((name_key(one).split(), name_key(other).split()), key=len)
    return "".join(fewer) == "".join(more) or all(
        any(_could_be_one_word(word, its) for its in more) for word in fewer
    )


def _could_be_one_word(one: str, other: str) -> bool:
    if one.isdigit() or other.isdigit():
        return one == other
    is_shortened = one.startswith(other) or other.startswith(one)
    return is_shortened or SequenceMatcher(None, one[:50], other[:50]).ratio() >= 0.8


def name_key(name: str) -> str:
    """Reduce a name to a form that "Family, Given" and "Given Family" share."""
    return " ".join(sorted(filter(None, map(folded, re.split(r"[\s,]+", name)))))
