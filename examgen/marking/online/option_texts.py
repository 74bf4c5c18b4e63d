"""Which options were picked, from the text that an LMS gives for them."""

import html
import re
from collections.abc import Callable, Iterator, Sequence
from functools import lru_cache
from itertools import islice

from examgen.runs.online import Box

_SEPARATORS = (";", ",")
_MOST_TRIES = 2000


def _squeezed(text: str) -> str:
    return re.sub(r"[\s\u2061-\u2064]", "", html.unescape(text))


def _without_styles(text: str) -> str:
    """Moodle writes bold in capitals, and italics between underscores."""
    return _squeezed(text).upper().replace("_", "")


def _without_entities(text: str) -> str:
    """Canvas deletes the characters that HTML has names for."""
    return re.sub('[<>&"]', "", _without_styles(text))


_LOOSER_IN_TURN: tuple[Callable[[str], str], ...] = (_squeezed, _without_styles, _without_entities)


@lru_cache(maxsize=20_000)
def picked_options(box: Box, text: str) -> tuple[int, ...]:
    """The places of the options that `text` names, or none if it can be read in several ways."""
    for loosened in _LOOSER_IN_TURN:
        spellings = [set(map(loosened, option)) - {""} for option in box.options]
        tried = list(islice(_readings(loosened(text), spellings, box.multiple, ()), _MOST_TRIES))
        if readings := set(filter(None, tried)):
            return readings.pop() if len(readings) == 1 and len(tried) < _MOST_TRIES else ()
    return ()


def _readings(
    text: str, spellings: Sequence[set[str]], multiple: bool, picked: tuple[int, ...]
) -> Iterator[tuple[int, ...]]:
    """Yield each way to read the text as whole options, and an empty one for each other try."""
    yield ()
    for place, own in enumerate(spellings):
        for spelling in own if place not in picked else ():
            rest = text.removeprefix(spelling)
            if not rest and text:
                yield tuple(sorted((*picked, place)))
            elif multiple and rest != text and rest.startswith(_SEPARATORS):
                yield from _readings(rest[1:], spellings, multiple, (*picked, place))
