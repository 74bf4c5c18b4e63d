"""From what a student wrote after the number, to the unit that the paper asks for."""

import math
import re
from dataclasses import dataclass, field
from functools import partial
from typing import Literal, TypeAlias

from examgen.core.messages import say
from examgen.maths.responses.labels import Context, is_word, restatements
from examgen.maths.responses.qualifiers import (
    COMPASS,
    OPPOSITE,
    directions,
    split_pressure,
    without_directions,
    without_fillers,
)
from examgen.maths.responses.unit_ratios import (
    TEMPERATURE,
    Conversion,
    Temperature,
    between,
    unit_name,
)
from examgen.maths.responses.unit_readings import UnitReading, in_any_language
from examgen.maths.units.candidates import Candidate, candidates_for
from examgen.maths.units.definitions import Dimension, Unit
from examgen.maths.units.words import Stretch

PRESSURE = Dimension.of({"kg": 1, "m": -1, "s": -2})
Pressure: TypeAlias = Literal["absolute", "gauge"]


@dataclass(frozen=True, eq=False)
class Asked:
    """What a part asks for, as far as reading an answer depends on it."""

    unit: Unit
    # What the part's keys or its steps settle:
    temperature: Temperature | None = None
    pressure: Pressure | None = None
    positive: str = ""  # the direction that counts as positive
    # What its wording suggests where they do not. That can only send an answer to review.
    may_be_difference: bool = False
    may_be_absolute: bool = False
    may_be_positive: frozenset[str] | None = None  # None if it has no sign convention
    context: Context = field(default_factory=Context)
    readings: dict[str, UnitReading] = field(default_factory=dict, repr=False)  # those met so far

    def read(self, text: str) -> UnitReading:
        """Read what follows the number, once `plainly` has been through it."""
        reading = self.readings.get(text)
        if reading is None:
            reading = self.readings[text] = _in_any_language(text.strip(), self)
        return reading


_MOST_CHARACTERS = 80
_LONGEST_UNIT = 4  # in words
_MULTIPLES = {"k": 1e3, "K": 1e3, "M": 1e6}
_MULTIPLES |= {"thousand": 1e3, "million": 1e6, "billion": 1e9, "trillion": 1e12}
_OF_MONEY = {"m": 1e6, "MM": 1e6, "mn": 1e6, "mil": 1e6, "B": 1e9, "bn": 1e9}
_DEGREES = re.compile(r"°|deg(?:ree)?s?", re.IGNORECASE)
_RESTATED = re.compile(r"(.+) [(\[]([^()]+)[)\]]")
_LOOSE = (
    (re.compile(r"^kg(?=/cm\^?2$)", re.IGNORECASE), "kgf"),
    (re.compile(r"^([lL]|gal|rev)/m$"), r"\1/min"),
    (re.compile(r"^([kKM]?)R$|^([KM])$"), r"\1\2ohm"),
    (re.compile(r"^k/hr?$|^km hr?$", re.IGNORECASE), "km/h"),
    (re.compile(r"^t/mi?n$"), "rpm"),
    (re.compile(r"^([KMGmμunp]) (?=(?:Pa|Hz|[NWJVAFHΩ]|[Oo]hms?)$)"), r"\1"),
    (re.compile(r"^([a-z])\.([a-z])$"), r"\1\2"),  # c.c.
    (re.compile(r"\b(?:Nw|[Nn]t)\b"), "N"),
    (re.compile(r"^'$"), "min"),
    (re.compile(r"^(?:\"|'')$"), "s"),
    (re.compile(r"^pc$"), "%"),
    (re.compile(r"^c/s$"), "Hz"),
    (re.compile(r"^(k?)(?:u|amu|Da)$"), r"\1g/mol"),
    (re.compile(r"^m$"), "mol/kg"),  # molal
    (re.compile(r"^grads?$"), "gon"),
    # A letter after the unit may name a point, a compass direction, tension or compression.
    (re.compile(r"(?<=\S) (?:[A-Z#]|in)$|(?:^| )\([A-Za-z]\)$"), ""),
)


def _in_any_language(text: str, asked: Asked) -> UnitReading:
    if text == asked.unit.text:
        return _read(text, asked)
    return in_any_language(text, partial(_read, asked=asked), is_count=not asked.unit.text)


def _read(text: str, asked: Asked) -> UnitReading:
    text = text.strip()
    if len(text) > _MOST_CHARACTERS:
        return UnitReading((), unclear=say("There is more here than a number and a unit."))
    if text == "-" and asked.unit.dimension:  # accounts write a negative number as 12-
        return UnitReading((), unclear=say("The dash may or may not be a minus sign."))
    text = without_fillers(text)
    ways, text = directions(text), without_directions(text)
    reading = _pressure(text, asked) if asked.unit.dimension == PRESSURE else _unit(text, asked)
    return _directed(reading, ways, asked) if ways else reading


def _directed(reading: UnitReading, ways: set[str], asked: Asked) -> UnitReading:
    """The reading of an answer that also names a direction, which may stand for a minus sign."""
    if ways == {asked.positive}:
        return reading
    as_typed = reading.conversions
    negated = tuple(c._replace(factor=-c.factor) for c in as_typed)
    if ways == {OPPOSITE.get(asked.positive)}:
        return reading._replace(conversions=negated, reversed=True)
    if asked.positive or ways & COMPASS or asked.may_be_positive not in (None, ways):
        doubt = say("It scores if the direction in words agrees with the sign.")
        as_typed = _doubted(as_typed, doubt)
    doubt = say("It scores if the direction in words stands for the sign.")
    return reading._replace(conversions=as_typed + _doubted(negated, doubt))


def _doubted(conversions: tuple[Conversion, ...], doubt: str) -> tuple[Conversion, ...]:
    """The conversions, each with this doubt if there is one."""
    return tuple(c._replace(doubt=doubt or c.doubt) for c in conversions)


def _pressure(text: str, asked: Asked) -> UnitReading:
    text, said = split_pressure(text)
    reading = _unit(text, asked)
    if not reading.fits:
        return reading
    if "vacuum" in said:
        unclear = say("This is given as a vacuum, so its sign needs checking.")
    elif said <= {asked.pressure or ("absolute" if asked.may_be_absolute else "gauge")}:
        return reading
    elif asked.pressure is None:
        unclear = say("It is not settled whether the key is a gauge or an absolute pressure.")
    elif asked.pressure == "gauge":
        unclear = say("This is an absolute pressure, and the key is gauge.")
    else:
        unclear = say("This is a gauge pressure, and the key is absolute.")
    return reading._replace(unclear=unclear)


def _unit(text: str, asked: Asked) -> UnitReading:
    """Read a unit that has no qualifiers left, by the first of these rules that applies."""
    text, wanted = text.strip(), asked.unit
    if not text:
        return _bare(wanted)
    if text == wanted.text:
        return UnitReading((Conversion(),))
    if wanted.dimension == TEMPERATURE and _DEGREES.fullmatch(text):
        is_plain = wanted.offset or asked.temperature == "difference" or "delta" in wanted.text
        doubt = "" if is_plain else _if_it_means(text, unit_name(wanted))
        return UnitReading((Conversion(doubt=doubt),))
    candidates = list(candidates_for(text, wanted))
    if conversions := _conversions(text, candidates, asked):
        return UnitReading(conversions + _in_one_case(text, conversions, wanted))
    word, _, rest = text.partition(" ")
    if word in _OF_MONEY and wanted.is_money:
        return _multiple(word, rest, asked)
    if loose := _restated(text, asked) or _loosely(text, asked) or _price(text, asked):
        return loose
    is_of_money = "$" in rest or "€" in rest
    if word in _MULTIPLES and (word not in "KM" or not wanted.dimension or is_of_money):
        return _multiple(word, rest, asked)
    return _labelled(text, asked) or _misfit(text, candidates, asked) or _with_words(text, asked)


def _if_it_means(typed: str, unit: str) -> str:
    return say('It scores if "{typed}" means {unit}.', typed=typed, unit=unit)


def _bare(wanted: Unit) -> UnitReading:
    """A number without a unit is in the unit asked for, though 0.85 may be meant for 85 %."""
    conversions = [Conversion()]
    if not wanted.dimension and math.isclose(wanted.scale, 0.01):
        doubt = say("It scores if it is a fraction of 1, not a percentage.")
        conversions.append(Conversion(100, doubt=doubt))
    return UnitReading(tuple(conversions), bare=True)


def _conversions(text: str, candidates: list[Candidate], asked: Asked) -> tuple[Conversion, ...]:
    """The conversions from those candidates of the right dimension that are nearest to `text`."""
    wanted = asked.unit
    fitting = [c for c in candidates if c.unit.dimension == wanted.dimension]
    if not fitting:
        return ()
    nearest = min(candidate.stretch for candidate in fitting)
    units = _by_size([c.unit for c in fitting if c.stretch == nearest], wanted)
    # As typed, 36 nm is a length. It may be a slip for N m, but that is for a person to say.
    is_far = text.isalpha() or Stretch.OTHER_CASE < nearest < Stretch.RARE
    is_other_unit = is_far and any(c.stretch == Stretch.AS_TYPED for c in candidates)
    found = []
    for unit in units:
        for conversion in between(
            unit, wanted, asked.temperature, may_be_difference=asked.may_be_difference
        ):
            note, doubt = conversion.note, conversion.doubt
            if len(units) > 1:
                note = say('"{typed}" was read as {unit}.', typed=text, unit=unit_name(unit))
            if is_other_unit and nearest not in (Stretch.AS_TYPED, Stretch.UNCOMMON):
                doubt = _if_it_means(text, unit_name(unit))
            found.append(conversion._replace(note=note, doubt=doubt))
    if nearest == Stretch.UNCOMMON and (text.isupper() or text.islower()):
        # 47 PF is 47 petafarads, but was probably typed with the capitals locked.
        others = [c for c in fitting if c.stretch == Stretch.OTHER_CASE]
        doubt = say('It scores if "{typed}" was typed in the wrong case.', typed=text)
        found += _doubted(_conversions(text, others, asked), doubt)
    if nearest == Stretch.RARE:
        doubt = say('It scores if "{typed}" is not meant as a unit.', typed=text)
        found.append(Conversion(doubt=doubt))
    return tuple(found)


def _by_size(units: list[Unit], wanted: Unit) -> list[Unit]:
    """One unit of each size, the nearest to `wanted` first: mpa is mPa or MPa."""
    sizes: dict[str, Unit] = {}
    for unit in units:
        sizes.setdefault(f"{unit.scale:.9e}", unit)
    return sorted(sizes.values(), key=lambda unit: abs(math.log((unit.scale or 1) / wanted.scale)))


def _in_one_case(text: str, found: tuple[Conversion, ...], wanted: Unit) -> tuple[Conversion, ...]:
    """A doubtful reading of 5 MA as 5 mA, for one who types all in capitals, or in none."""
    same = text.lower() == wanted.text.lower() and (text.isupper() or text.islower())
    if not same or any(math.isclose(conversion.factor, 1) for conversion in found):
        return ()
    return (Conversion(doubt=_if_it_means(text, unit_name(wanted))),)


def _fitting(text: str, asked: Asked) -> tuple[Conversion, ...]:
    """The conversions of `text`, if just as it stands it is a unit of the right dimension."""
    if text == asked.unit.text:
        return (Conversion(),)
    return _conversions(text, list(candidates_for(text, asked.unit)), asked)


def _restated(text: str, asked: Asked) -> UnitReading | None:
    """Read a unit with an aside in brackets, as in "N (newtons)"."""
    match = _RESTATED.fullmatch(text)
    if match is None or not (unit := _unit(match[1], asked)).fits:
        return None
    aside = _unit(match[2], asked)
    if aside.fits and math.isclose(unit.conversions[0].factor, aside.conversions[0].factor):
        return unit
    return unit._replace(unclear=say("There is more than a unit here."))


def _loosely(text: str, asked: Asked) -> UnitReading | None:
    """Read a unit of the wrong dimension that a person might well take as meant, such as l/m."""
    for pattern, replacement in _LOOSE:
        meant = pattern.sub(replacement, text)
        if meant == text or (meant and not asked.unit.text):
            continue
        if (reading := _unit(meant, asked)).fits:
            no_unit = say('It scores if "{typed}" means no unit.', typed=text)
            doubt = _if_it_means(text, meant) if meant else no_unit
            return UnitReading(_doubted(reading.conversions, doubt))
    return None


def _price(text: str, asked: Asked) -> UnitReading | None:
    """Read "0.8 cents" where a price per cubic metre, or the like, is asked for."""
    _, slash, below = asked.unit.text.partition("/")
    if not slash or "/" in text or not asked.unit.is_money:
        return None
    reading = _unit(f"{text}/{below}", asked)
    return reading if reading.fits else None


def _multiple(word: str, rest: str, asked: Asked) -> UnitReading:
    """Read the k of 380k, or the "million gallons" of 1.2 million gallons."""
    reading = _unit(rest, asked)
    if reading.bare and asked.unit.scale != 1:
        unclear = say('"{word}" may be a prefix or a multiple of the unit.', word=word)
        return UnitReading((), unclear=unclear)
    times = _MULTIPLES.get(word) or _OF_MONEY[word]
    scaled = tuple(c._replace(factor=c.factor * times) for c in reading.conversions)
    if word in ("K", "M") and not rest:  # kelvin, molar or Mach
        doubt = say('It scores if "{word}" is a label, and not a multiple.', word=word)
        scaled += (Conversion(doubt=doubt),)
    return reading._replace(conversions=scaled)


def _labelled(text: str, asked: Asked) -> UnitReading | None:
    """Read a unit that fits once a period, an item or a label is taken off or put on."""
    for meant, sure in restatements(text, asked.unit, asked.context):
        conversions = _fitting(meant, asked) if meant else (Conversion(),)
        if conversions:
            unit = unit_name(asked.unit)
            doubt = say('It scores if "{typed}" is accepted for {unit}.', typed=text, unit=unit)
            return UnitReading(_doubted(conversions, "" if sure else doubt), bare=not meant)
    return None


def _misfit(text: str, candidates: list[Candidate], asked: Asked) -> UnitReading | None:
    """The reading of what is surely a unit, but of another dimension."""
    sure = {Stretch.AS_TYPED}
    if len(text) > 1:
        sure.add(Stretch.OTHER_CASE)
    if not text.islower():
        sure.add(Stretch.JOINED)
    if not any(candidate.stretch in sure for candidate in candidates):
        return None
    if any(_is_other_money(candidate.unit, asked.unit) for candidate in candidates):
        return UnitReading((), unclear=say("This is in another currency."))
    if not asked.unit.text and (asked.context.unitless or is_word(text)):
        doubt = say('It scores if "{typed}" is the right unit: the key has none.', typed=text)
        return UnitReading((Conversion(doubt=doubt),))
    unit = unit_name(asked.unit)
    misfit = say("Wrong dimension: {typed} cannot be converted to {unit}.", typed=text, unit=unit)
    return UnitReading((Conversion(),), misfit=misfit)


def _is_other_money(typed: Unit, wanted: Unit) -> bool:
    return typed.is_money and wanted.is_money and typed.currencies != wanted.currencies


def _with_words(text: str, asked: Asked) -> UnitReading:
    """A reading for review. If the text starts with a unit, later parts may still follow it."""
    if re.search(r"(?:^|[^\w^(-]|\b[-(])\d", text):
        return UnitReading((), unclear=say("There is more than one number here."))
    words = text.split()
    for cut in range(min(len(words) - 1, _LONGEST_UNIT), 0, -1):
        if conversions := _fitting(" ".join(words[:cut]).rstrip(","), asked):
            rest = " ".join(words[cut:])
            unclear = say('"{words}" may change what the number means.', words=rest)
            return UnitReading(conversions, unclear=unclear)
    return UnitReading((Conversion(),), unclear=say('"{typed}" is not a known unit.', typed=text))
