"""All that the text after a number may mean, in English and in the other languages."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from examgen.core.messages import say
from examgen.maths.responses.labels import is_word
from examgen.maths.responses.other_languages import UNIT_WORDS, translations
from examgen.maths.responses.unit_ratios import Conversion


class UnitReading(NamedTuple):
    """All that the text after a number may mean."""

    conversions: tuple[Conversion, ...]
    bare: bool = False  # no unit was written
    unclear: str = ""  # why a person must read it
    misfit: str = ""  # why it is surely wrong
    reversed: bool = False  # it names the negative direction, so the conversions change the sign

    @property
    def fits(self) -> bool:
        return not (self.unclear or self.misfit)

    @property
    def sure(self) -> list[Conversion]:
        """The conversions that score with no person's look."""
        return [conversion for conversion in self.conversions if self.fits and not conversion.doubt]


def in_any_language(
    text: str, read: Callable[[str], UnitReading], *, is_count: bool
) -> UnitReading:
    """Join the readings of `text` and of its translations. `read` knows English alone.

    With `is_count` no unit is asked for, so a word may only say what is counted: "5 tours".
    """
    as_typed = read(text)
    translated = {
        english: _quoting(read(english), english, text)
        for english in translations(text, *UNIT_WORDS, own_only=bool(as_typed.sure))
    }
    if fitting := [reading for reading in translated.values() if reading.fits]:
        is_other_unit = as_typed.misfit or (is_count and as_typed.fits and not as_typed.sure)
        if is_other_unit and is_word(text):  # "miles" are thousands only in Spanish
            fitting = [_doubted(reading, text) for reading in fitting]
        if as_typed.fits:
            fitting.append(as_typed)
        elif is_count:
            doubt = say('It scores if "{typed}" is not meant as a unit.', typed=text)
            fitting.append(UnitReading((Conversion(doubt=doubt),)))
        return _joined(fitting, text)
    # Words side by side may leave out a "per", as in "litres minute".
    # Two letters may be short for something else: "kp" for kPa, or "Mo" for months.
    is_name = text.isalpha() and len(text) > 2
    plain = (r for english, r in translated.items() if " per " in english or is_name)
    misfit = next((reading for reading in plain if reading.misfit), None)
    return misfit if misfit and as_typed.unclear and not is_count else as_typed


def _quoting(reading: UnitReading, english: str, typed: str) -> UnitReading:
    """The reading of a translation, whose sentences quote what the student typed."""
    conversions = tuple(
        c._replace(note=c.note.replace(english, typed), doubt=c.doubt.replace(english, typed))
        for c in reading.conversions
    )
    return reading._replace(conversions=conversions, misfit=reading.misfit.replace(english, typed))


def _two_meanings(typed: str) -> str:
    return say('"{typed}" has more than one meaning, and it scores in one of them.', typed=typed)


def _doubted(reading: UnitReading, typed: str) -> UnitReading:
    conversions = (c._replace(doubt=_two_meanings(typed)) for c in reading.conversions)
    return reading._replace(conversions=tuple(conversions))


def _joined(readings: Sequence[UnitReading], typed: str) -> UnitReading:
    """Every conversion of any reading. One is sure only if all that are sure of any have it."""
    doubt = _two_meanings(typed)
    rivals = [reading.sure for reading in readings if reading.sure]
    conversions: list[Conversion] = []
    for conversion in sorted((c for r in readings for c in r.conversions), key=_is_in_doubt):
        if not _is_among(conversion, conversions):
            is_settled = conversion.doubt or all(_is_among(conversion, sure) for sure in rivals)
            conversions.append(conversion if is_settled else conversion._replace(doubt=doubt))
    conversions.sort(key=_is_in_doubt)
    return readings[0]._replace(conversions=tuple(conversions))


def _is_in_doubt(conversion: Conversion) -> bool:
    return bool(conversion.doubt)


def _is_among(one: Conversion, others: Sequence[Conversion]) -> bool:
    return any(
        math.isclose(one.factor, other.factor) and math.isclose(one.offset, other.offset)
        for other in others
    )
