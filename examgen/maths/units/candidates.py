"""Every unit that a student's text may stand for, with how far each is from what was typed."""

import re
from collections.abc import Iterator
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

from examgen.maths.units.currencies import share_of
from examgen.maths.units.definitions import (
    LEVELS,
    Dimension,
    Unit,
    named_unit,
    parse_unit,
    unit_tokens,
)
from examgen.maths.units.typed_units import Factor, unit_structures
from examgen.maths.units.words import Meaning, Stretch, information_meanings, meanings

_MOST_CANDIDATES = 400
_TESLA = Dimension.of({"kg": 1, "s": -2, "A": -1})
_GAUSS = Dimension.of({"kg": Fraction(1, 2), "m": Fraction(-1, 2), "s": -1})  # as Pint has it


class Candidate(NamedTuple):
    stretch: int
    unit: Unit


def candidates_for(text: str, wanted: Unit) -> Iterator[Candidate]:
    """The units, of any dimension, that `text` may mean. The names in `wanted` are known too."""
    own = {name: named_unit(name) for kind, name in unit_tokens(wanted.text) if kind == "name"}
    counts_bits = any(
        information_meanings(name) for name, unit in own.items() if unit and not unit.dimension
    )

    def choices(word: str) -> tuple[Meaning, ...]:
        known, unit = meanings(word), own.get(word)
        if local := _local_meaning(word, wanted):
            return (Meaning((local,), Stretch.AS_TYPED),)
        if counts_bits:
            known = information_meanings(word) or known
        return known if unit is None else (Meaning((unit,), Stretch.AS_TYPED), *known)

    structures = unit_structures(text)
    if liquid := re.search("H2O|Hg", wanted.text):  # a head's liquid may go without saying
        structures += unit_structures(f"{text} {liquid[0]}")
    for factors in structures:
        combinations = product(*(choices(factor.word) for factor in factors))
        for chosen in islice(combinations, _MOST_CANDIDATES):
            try:
                yield _in_system_of(wanted, _combined(factors, chosen))
            except (OverflowError, ZeroDivisionError):
                continue


def _local_meaning(word: str, wanted: Unit) -> Unit | None:
    """What a word means only because of the unit asked for: "cents" for euros, "db" for dB."""
    for currency in wanted.currencies:
        if share := share_of(currency, word):
            return Unit(word, Dimension.of({currency: 1}), share)
    for level in set(LEVELS) & {name for _, name in unit_tokens(wanted.text)}:
        if re.sub("^decibels?", "db", word.lower()) == level.lower():
            return Unit(level)
    return None


def _in_system_of(wanted: Unit, candidate: Candidate) -> Candidate:
    """The candidate, restated in gauss if it is in tesla and the author wrote gauss."""
    unit = candidate.unit
    if (wanted.dimension, unit.dimension) != (_GAUSS, _TESLA):
        return candidate
    scale = unit.scale * 1e4 * parse_unit("gauss").scale
    return candidate._replace(unit=Unit(unit.text, _GAUSS, scale))


def _combined(factors: list[Factor], chosen: tuple[Meaning, ...]) -> Candidate:
    """The product of the factors, each with its chosen meaning."""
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
    return Candidate(stretch, Unit(words, Dimension.of(exponents), scale, offset))
