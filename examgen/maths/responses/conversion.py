"""From what a student wrote after the number, to the unit that the paper asks for."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.responses.labels import Context, restatements
from examgen.maths.units.definitions import Dimension, Unit, named_unit, unit_tokens
from examgen.maths.units.grammar import Factor, unit_structures
from examgen.maths.units.words import Meaning, Stretch, meanings

PRESSURE = Dimension.of({"kg": 1, "m": -1, "s": -2})
_TEMPERATURE = Dimension.of({"K": 1})
_RATE = Dimension.of({"s": -1})


class Conversion(NamedTuple):
    """`number*factor + offset` is in the unit asked for."""

    factor: float = 1.0
    offset: float = 0.0
    note: str = ""
    doubt: str = ""  # why a person should confirm this reading before it scores


class UnitReading(NamedTuple):
    conversions: tuple[Conversion, ...]
    bare: bool = False  # no unit was written
    unclear: str = ""  # why a person must read it
    misfit: str = ""  # why it is surely wrong


@dataclass(frozen=True, eq=False)
class Asked:
    """What a part asks for, as far as reading an answer depends on it."""

    unit: Unit
    absolute: bool = False  # a pressure that is not gauge
    difference: bool = False  # of temperatures
    signed: bool = False  # the wording sets a sign convention
    positive: str = ""  # the direction that it calls positive, if that is plain
    context: Context = field(default_factory=Context)
    readings: dict[str, UnitReading] = field(default_factory=dict, repr=False)  # those met so far

    def read(self, text: str) -> UnitReading:
        """Read what follows the number, once `plainly` has been through it."""
        reading = self.readings.get(text)
        if reading is None:
            reading = self.readings[text] = _read(text, self)
        return reading


class _Candidate(NamedTuple):
    stretch: int
    unit: Unit


_MOST_CANDIDATES = 400
_MOST_CHARACTERS = 80
_LONGEST_UNIT = 4  # in words
_ASIDE = r"(?:^|[ ,(\[]+)(?:%s)(?:[)\].]+|\b|$)"
_FILLER = re.compile(
    _ASIDE
    % r"approx(?:imately)?|roughly|rounded|ans(?:wer)?|final|exactly|(?:in )?total|about|or so"
    r"|high|deep|long|wide|tall|thick|[✓✔]"
    r"|(?:to )?\d ?(?:s\.?f|d\.?p|sig(?:nificant)?\.? fig(?:ure)?s?)"
    r"|dimensionless|unitless|no units?|[(\[]-[)\]]",
    re.IGNORECASE,
)
_DIRECTION = re.compile(
    _ASIDE % r"(?:acting )?(?:to the |in (?=tension|compression))?"
    r"(?P<way>(?:up|down|left|right|in(?=ward)|out(?=ward)|back|for(?=ward))(?:wards?|stream)?"
    r"|(?:counter|anti)?-?clockwise|c?cw|tension|tensile|compressi(?:on|ve)|[←→↑↓]"
    r"|drop|loss|rise|gain|(?<= \()(?-i:[TC])(?=\)$))"
    r"(?:hill| (?:along )?the (?:inclined? )?(?:incline|slope|ramp|plane|hill|page|pipe|track))?",
    re.IGNORECASE,
)
_PRESSURE_UNIT = r"(psi|psf|bar|pa|atm)"
_ABSOLUTE = re.compile(rf"{_PRESSURE_UNIT} ?(?:a|\(a\))$|[ ,(_]*abs(?:olute)?[.)]*$", re.IGNORECASE)
_GAUGE = re.compile(rf"{_PRESSURE_UNIT} ?(?:g|\(g\))$|[ ,(_]*(?<!water )gau?ge\)?$", re.IGNORECASE)
_VACUUM = re.compile(_ASIDE % "vac(?:uum)?|suction|below atm(?:ospher(?:e|ic))?", re.IGNORECASE)
_MULTIPLES = {"k": 1e3, "K": 1e3, "thousand": 1e3, "M": 1e6, "million": 1e6, "billion": 1e9}
_OF_MONEY = {"m": 1e6, "MM": 1e6, "mn": 1e6, "mil": 1e6, "B": 1e9, "bn": 1e9}
_DEGREES = re.compile(r"°|deg(?:ree)?s?", re.IGNORECASE)
_RESTATED = re.compile(r"(.+) [(\[]([^()]+)[)\]]")
_LOOSE = (
    (re.compile(r"^kg(?=/cm\^?2$)", re.IGNORECASE), "kgf"),
    (re.compile(r"^([lL]|gal|rev)/m$"), r"\1/min"),
    (re.compile(r"^([kKM]?)R$|^([KM])$"), r"\1\2ohm"),
    # A letter after the unit may name a point, a compass direction, tension or compression.
    (re.compile(r"(?<=\S) (?:[A-Z#]|in)$|(?:^| )\([A-Za-z]\)$"), ""),
)
_TURNS = re.compile(r"\b(?:rpm|rps|rev|turn)")
_ANGLE = re.compile(r"\b(?:m?rad|deg(?:ree)?s?\b|°(?![CFR]))|^°$")
_CYCLES = re.compile(r"Hz|hertz")


def _read(text: str, asked: Asked) -> UnitReading:
    typed = text.strip()
    if len(typed) > _MOST_CHARACTERS:
        return UnitReading((), unclear="There is more here than a number and a unit.")
    text = _FILLER.sub("", typed).strip().rstrip(".,;!").lstrip("*·_").strip()
    ways, text = directions(text), _DIRECTION.sub("", text)
    reading = _pressure(text, asked) if asked.unit.dimension == PRESSURE else _unit(text, asked)
    if not ways or ways == {asked.positive}:
        return reading
    doubt = "It scores if the direction in words stands for the sign."
    as_typed = reading.conversions
    if asked.signed:
        check = "It scores if the direction in words agrees with the sign."
        as_typed = tuple(conversion._replace(doubt=check) for conversion in as_typed)
    return reading._replace(conversions=as_typed + _negated(reading, doubt))


def directions(text: str) -> set[str]:
    """The directions that `text` names in words.

    >>> directions("N (Upwards)")
    {'up'}
    """
    return {re.sub("wards?", "", match["way"].lower()) for match in _DIRECTION.finditer(text)}


def _negated(reading: UnitReading, doubt: str) -> tuple[Conversion, ...]:
    return tuple(Conversion(-c.factor, c.offset, c.note, doubt) for c in reading.conversions)


def _pressure(text: str, asked: Asked) -> UnitReading:
    text, vacuum = _VACUUM.subn("", text)
    text, absolute = _ABSOLUTE.subn(lambda match: match[1] or "", text)
    text, gauge = _GAUGE.subn(lambda match: match[1] or "", text)
    reading = _unit(text, asked)
    if reading.unclear or reading.misfit:
        return reading
    if vacuum:
        return reading._replace(unclear="This is given as a vacuum, so its sign needs checking.")
    if absolute and not asked.absolute:
        return reading._replace(unclear="This is an absolute pressure, and the key is gauge.")
    if gauge and asked.absolute:
        return reading._replace(unclear="This is a gauge pressure, and the key is absolute.")
    return reading


def _unit(text: str, asked: Asked) -> UnitReading:
    text, wanted = text.strip(), asked.unit
    if not text:
        as_share = Conversion(100, doubt="It scores if it is a fraction of 1, not a percentage.")
        return UnitReading((Conversion(), *[as_share] * _is_percent(wanted)), bare=True)
    if text == wanted.text:
        return UnitReading((Conversion(),))
    if wanted.dimension == _TEMPERATURE and _DEGREES.fullmatch(text):
        plain = wanted.offset or asked.difference or "delta" in wanted.text
        doubt = "" if plain else f'It scores if "{text}" means {unit_text(wanted)}.'
        return UnitReading((Conversion(doubt=doubt),))
    candidates = list(_candidates(text, wanted))
    fitting = [c for c in candidates if c.unit.dimension == wanted.dimension]
    if fitting:
        conversions = _conversions(text, fitting, candidates, asked)
        return UnitReading(conversions + _in_one_case(text, conversions, wanted))
    word, _, rest = text.partition(" ")
    if word in _OF_MONEY and wanted.is_money:
        return _multiple(word, rest, asked)
    if loose := _loosely(text, asked):
        return loose
    if word in _MULTIPLES and (word not in "KM" or not wanted.dimension or "$" in rest):
        return _multiple(word, rest, asked)
    if labelled := _labelled(text, asked):
        return labelled
    sure = Stretch.AS_TYPED if len(text) == 1 else Stretch.OTHER_CASE
    if any(c.stretch <= sure and c.stretch != Stretch.JOINED for c in candidates) or any(
        c.stretch == Stretch.JOINED and not text.islower() for c in candidates
    ):
        if asked.context.unitless and not wanted.text:
            doubt = f'It scores if "{text}" is the right unit: the key has none.'
            return UnitReading((Conversion(doubt=doubt),))
        target = unit_text(wanted) or "a pure number"
        misfit = f"Wrong dimension: {text} cannot be converted to {target}."
        return UnitReading((Conversion(),), misfit=misfit)
    if re.search(r"(?:^|[^\w^(-]|\b[-(])\d", text):
        return UnitReading((), unclear="There is more than one number here.")
    return _with_words(text, asked)


def _in_one_case(text: str, found: tuple[Conversion, ...], wanted: Unit) -> tuple[Conversion, ...]:
    """5 MA is not 5 mA, but one who types all in capitals, or in none, may not mean it so."""
    same = text.lower() == wanted.text.lower() and (text.isupper() or text.islower())
    if not same or any(math.isclose(conversion.factor, 1) for conversion in found):
        return ()
    return (Conversion(doubt=f'It scores if "{text}" means {_name(wanted)}.'),)


def _fitting(text: str, asked: Asked) -> tuple[Conversion, ...]:
    """The conversions of `text`, if just as it stands it is a unit of the right dimension."""
    if text == asked.unit.text:
        return (Conversion(),)
    candidates = list(_candidates(text, asked.unit))
    fitting = [c for c in candidates if c.unit.dimension == asked.unit.dimension]
    return _conversions(text, fitting, candidates, asked) if fitting else ()


def _labelled(text: str, asked: Asked) -> UnitReading | None:
    """A unit that fits once a period, an item or a label is taken off or put on."""
    for meant, sure in restatements(text, asked.unit, asked.context):
        if conversions := _fitting(meant, asked) if meant else (Conversion(),):
            doubt = "" if sure else f'It scores if "{text}" is accepted for {_name(asked.unit)}.'
            return UnitReading(
                tuple(c._replace(doubt=doubt or c.doubt) for c in conversions), bare=not meant
            )
    return None


def _with_words(text: str, asked: Asked) -> UnitReading:
    """For a person to read. If it starts with a unit, later parts may still follow from it."""
    words = text.split()
    for cut in range(min(len(words) - 1, _LONGEST_UNIT), 0, -1):
        if conversions := _fitting(" ".join(words[:cut]).rstrip(","), asked):
            rest = " ".join(words[cut:])
            return UnitReading(conversions, unclear=f'"{rest}" may change what the number means.')
    return UnitReading((Conversion(),), unclear=f'"{text}" is not a known unit.')


def _name(unit: Unit) -> str:
    try:
        return unit_text(unit) or "a pure number"
    except ExamgenError:  # a student's unit may be longer or odder than an author's
        return unit.text


def _loosely(text: str, asked: Asked) -> UnitReading | None:
    """A unit of the wrong dimension as it stands, which a person might well take as meant."""
    if aside := _RESTATED.fullmatch(text):
        first, second = _unit(aside[1], asked), _unit(aside[2], asked)
        if not (first.unclear or first.misfit):
            same = not second.misfit and not second.unclear
            same = same and math.isclose(first.conversions[0][0], second.conversions[0][0])
            return first if same else first._replace(unclear="There is more than a unit here.")
    for pattern, meant in _LOOSE:
        if (other := pattern.sub(meant, text)) != text and (asked.unit.text or not other):
            reading = _unit(other, asked)
            if not (reading.unclear or reading.misfit):
                doubt = f'It scores if "{text}" means {other or "no unit"}.'
                return UnitReading(tuple(c._replace(doubt=doubt) for c in reading.conversions))
    _, slash, below = asked.unit.text.partition("/")
    if slash and "/" not in text and asked.unit.is_money:
        reading = _unit(f"{text}/{below}", asked)  # a price "per cubic metre" is 0.8 cents
        return None if reading.unclear or reading.misfit else reading
    return None


def _is_percent(unit: Unit) -> bool:
    return not unit.dimension and math.isclose(unit.scale, 0.01)


def _multiple(word: str, rest: str, asked: Asked) -> UnitReading:
    """380k, or 1.2 million gallons."""
    reading = _unit(rest, asked)
    if reading.bare and asked.unit.scale != 1:
        return UnitReading((), unclear=f'"{word}" may be a prefix or a multiple of the unit.')
    times = _MULTIPLES.get(word) or _OF_MONEY[word]
    scaled = tuple(c._replace(factor=c.factor * times) for c in reading.conversions)
    if word in ("K", "M") and not rest:  # kelvin, molar or Mach
        scaled += (Conversion(doubt=f'It scores if "{word}" is a label, and not a multiple.'),)
    return reading._replace(conversions=scaled)


def _candidates(text: str, wanted: Unit) -> Iterator[_Candidate]:
    own = {name: named_unit(name) for kind, name in unit_tokens(wanted.text) if kind == "name"}

    def choices(word: str) -> tuple[Meaning, ...]:
        known, unit = meanings(word), own.get(word)
        return known if unit is None else (Meaning((unit,), Stretch.AS_TYPED), *known)

    structures = unit_structures(text)
    if head := re.search("H2O|Hg", wanted.text):  # the liquid may then go without saying
        structures += unit_structures(f"{text} {head[0]}")
    for factors in structures:
        for chosen in islice(product(*(choices(f.word) for f in factors)), _MOST_CANDIDATES):
            try:
                yield _combined(factors, chosen)
            except (OverflowError, ZeroDivisionError):
                continue


def _combined(factors: list[Factor], chosen: tuple[Meaning, ...]) -> _Candidate:
    powers = [
        (unit, factor.side * (factor.power if place == len(meaning.units) else 1))
        for factor, meaning in zip(factors, chosen, strict=True)
        for place, unit in enumerate(meaning.units, 1)
    ]
    scale = 1.0
    exponents: dict[str, Fraction] = {}
    for unit, power in powers:
        scale *= unit.scale**power
        for base, exponent in unit.dimension.powers:
            exponents[base] = exponents.get(base, 0) + exponent * Fraction(round(power * 12), 12)
    # A degree Celsius inside a compound unit is a difference.
    offset = powers[0][0].offset if [power for _, power in powers] == [1] else 0.0
    words = " ".join(u.text if power == 1 else f"{u.text}^{power:g}" for u, power in powers)
    stretch = max(meaning.stretch for meaning in chosen)
    return _Candidate(stretch, Unit(words, Dimension.of(exponents), scale, offset))


def _conversions(
    text: str, fitting: list[_Candidate], candidates: list[_Candidate], asked: Asked
) -> tuple[Conversion, ...]:
    nearest = min(candidate.stretch for candidate in fitting)
    sizes: dict[str, Unit] = {}
    for candidate in fitting:
        if candidate.stretch == nearest:
            sizes.setdefault(f"{candidate.unit.scale:.9e}", candidate.unit)
    # mpa is mPa or MPa: the one nearer the unit asked for comes first.
    units = sorted(sizes.values(), key=lambda u: abs(math.log((u.scale or 1) / asked.unit.scale)))
    other = next((c for c in candidates if c.stretch == Stretch.AS_TYPED), None)
    # As typed, 36 nm is a length. It may be a slip for N m, but that is for a person to say.
    slip = nearest != Stretch.AS_TYPED and other is not None and text.isalpha()
    plain_word = Conversion(doubt=f'It scores if "{text}" is not meant as a unit.')
    return tuple(
        conversion._replace(
            note=f'"{text}" was read as {_name(unit)}.' if len(units) > 1 else conversion.note,
            doubt=f'It scores if "{text}" means {_name(unit)}.' if slip else conversion.doubt,
        )
        for unit in units
        for conversion in _between(unit, asked)
    ) + (plain_word,) * (nearest == Stretch.RARE)


def _between(typed: Unit, asked: Asked) -> list[Conversion]:
    wanted = asked.unit
    factor = typed.scale / wanted.scale
    if wanted.dimension == _TEMPERATURE:
        return _between_temperatures(typed, asked)
    if wanted.dimension == _RATE:
        return _between_rates(typed, wanted)
    if not wanted.text and _ANGLE.search(typed.text) and factor != 1:
        doubt = f"It scores if the key is in {_name(typed)}."
        return [Conversion(factor), Conversion(doubt=doubt)]
    return [Conversion(factor)]


def _between_temperatures(typed: Unit, asked: Asked) -> list[Conversion]:
    wanted = asked.unit
    step = Conversion(typed.scale / wanted.scale)
    level = step._replace(offset=(typed.offset - wanted.offset) / wanted.scale)
    if "delta" in wanted.text or level == step:
        return [step]
    if asked.difference and not wanted.offset:
        return [step, level._replace(doubt="It scores as a temperature, not as a difference.")]
    if asked.difference:
        return [level, step._replace(doubt="It scores as a difference of temperatures.")]
    return [level]


def _between_rates(typed: Unit, wanted: Unit) -> list[Conversion]:
    """Pint takes 1 Hz for 1 rad/s. To an engineer it is one turn a second."""
    factor = typed.scale / wanted.scale

    def angular(unit: Unit) -> bool:
        return bool(_TURNS.search(unit.text) or _ANGLE.search(unit.text))

    if angular(wanted) and not angular(typed):
        cyclic = _CYCLES.search(typed.text) or _TURNS.search(wanted.text)
        return [Conversion(factor * math.tau if cyclic else factor)]
    if angular(typed) and _CYCLES.search(wanted.text):
        return [Conversion(factor / math.tau)]
    if _TURNS.search(typed.text) and not angular(wanted):
        doubt = f"It scores if {_name(wanted)} counts turns, not radians."
        return [Conversion(factor), Conversion(factor / math.tau, doubt=doubt)]
    return [Conversion(factor)]
