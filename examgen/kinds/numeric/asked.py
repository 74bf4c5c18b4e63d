"""What a part asks for, as far as reading its answer depends on that.

Its keys and steps settle what an answer means. Its wording can only send one to review.
"""

import re
from collections.abc import Iterator

from examgen.core.errors import Fault
from examgen.core.messages import cached_by_locale
from examgen.kinds.numeric.number_part import Conventions, NumberPart
from examgen.maths.responses.conversion import PRESSURE, Asked
from examgen.maths.responses.exact_values import outline
from examgen.maths.responses.labels import Context
from examgen.maths.responses.other_languages import wording_in_english
from examgen.maths.responses.qualifiers import directions
from examgen.maths.responses.spelling import plainly
from examgen.maths.responses.unit_ratios import TEMPERATURE
from examgen.questions.question import Part, Question
from examgen.questions.version import Key

_COLDEST = 120.0  # kelvin: a smaller key is far likelier a difference than a temperature
_CHANGE = r"(?:difference|rise|drop|change|increase|decrease)"
_DIFFERENCE = re.compile(rf"temperature {_CHANGE}|{_CHANGE} (?:in|of) [\w' ]{{0,20}}temperature")
_CONVENTION = re.compile(r"[^.,;(]*\b(?:positi(?:f|v[aeo]?)|negative)\b[^.,;)]*")


def asked_by(key: Key, question: Question | None = None) -> Asked:
    """What reading an answer to this key needs to know."""
    small = key.band is not None and key.part.unit.to_si(key.band.value) < _COLDEST
    return _asked(key.part, small, question)


@cached_by_locale(maxsize=4096)
def _asked(part: Part, small: bool, question: Question | None) -> Asked:
    settled = part.conventions if isinstance(part, NumberPart) else Conventions()
    return Asked(
        part.unit,
        temperature=settled.temperature,
        pressure=settled.pressure,
        positive=settled.positive,
        may_be_difference=_says_difference(part) or (small and not part.unit.offset),
        may_be_absolute=_says_absolute(part),
        may_be_positive=_called_positive(part),
        context=_context(part, question),
    )


def missing_conventions(part: NumberPart) -> Iterator[Fault]:
    """Suggest a key wherever the wording says what only a key can settle."""
    keys = {}
    is_open = part.unit.dimension == TEMPERATURE and "delta" not in part.unit.text
    if is_open and _says_difference(part) and part.conventions.temperature != "absolute":
        keys["temperature"] = "difference"
    if part.unit.dimension == PRESSURE and _says_absolute(part):
        keys["pressure"] = part.conventions.pressure or "absolute"
    if ways := _called_positive(part):
        keys["positive"] = min(ways)
    for key, value in keys.items():
        if key not in part.conventions.stated:
            message = f'the wording of part {part.label} suggests "{key}: {value}".'
            hint = f'Add "{key}" to the part. Wording settles no mark, so answers may go to review.'
            yield Fault(message, part.place, hint)


def _words(part: Part) -> str:
    return wording_in_english(" ".join(part.ask.source.replace("’", "'").split())).lower()


def _says_difference(part: Part) -> bool:
    return bool(_DIFFERENCE.search(_words(part)))


def _says_absolute(part: Part) -> bool:
    words = _words(part)
    return bool(re.search(r"\babsolu", words)) and not re.search(r"the gau?ge pres", words)


def _called_positive(part: Part) -> frozenset[str] | None:
    """The direction that the wording calls positive, if plain. None if it sets no convention."""
    convention = _CONVENTION.search(_words(part))
    if convention is None:
        return None
    ways = directions(convention[0])
    return frozenset(ways if len(ways) == 1 and "negative" not in _words(part) else ())


def _context(part: Part, question: Question | None) -> Context:
    givens = question.givens if question else {}
    texts = [part.ask.source, question.text.source] if question else [part.ask.source]
    wording = re.sub(r"\\(?:mathrm|text|ce)\b|[_{}$\\]", "", plainly(part.ask.source))
    return Context(
        " ".join(dict.fromkeys([wording, wording_in_english(wording)])),
        part.answer,
        tuple(givens),
        unitless=bool(question) and not any(given.unit.dimension for given in givens.values()),
        formulas=" ; ".join(map(outline, texts)),
    )
