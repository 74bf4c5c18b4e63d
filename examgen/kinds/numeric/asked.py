"""What a part asks for, as far as reading its answer depends on that."""

import re
from functools import lru_cache

from examgen.maths.responses.conversion import Asked, directions
from examgen.maths.responses.labels import Context
from examgen.maths.responses.spelling import plainly
from examgen.questions.question import Part, Question
from examgen.questions.version import Key

_COLDEST = 120.0  # kelvin: a smaller key is far likelier a difference than a temperature
_CHANGE = r"(?:difference|rise|drop|change|increase|decrease)"
_DIFFERENCE = re.compile(rf"temperature {_CHANGE}|{_CHANGE} (?:in|of) [\w' ]{{0,20}}temperature")
_CONVENTION = re.compile(r"[^.,;(]*\b(?:positive|negative)\b[^.,;)]*")


def asked_by(key: Key, question: Question | None = None) -> Asked:
    small = key.band is not None and key.part.unit.to_si(key.band.value) < _COLDEST
    return _asked(key.part, small, question)


@lru_cache(maxsize=4096)
def _asked(part: Part, small: bool, question: Question | None) -> Asked:
    """A unit says none of these things, so they are taken from the part's wording."""
    words = " ".join(part.ask.source.lower().split())
    difference = _DIFFERENCE.search(words) or re.match("(?:d|[Dd]elta_?|Δ)T", part.answer)
    absolute = bool(re.search(r"\babsolute\b", words)) and not re.search(r"the gau?ge pres", words)
    is_difference = bool(difference) or (small and not part.unit.offset)
    convention = _CONVENTION.search(words)
    ways = directions(convention[0]) if convention and "negative" not in words else set()
    positive = ways.pop() if len(ways) == 1 else ""
    givens = question.givens if question else {}
    context = Context(
        re.sub(r"\\(?:mathrm|text|ce)\b|[_{}$\\]", "", plainly(part.ask.source)),
        part.answer,
        tuple(givens),
        unitless=bool(question) and not any(given.unit.dimension for given in givens.values()),
    )
    return Asked(part.unit, absolute, is_difference, bool(convention), positive, context)
