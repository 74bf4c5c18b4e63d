"""What one word in a student's unit may mean. Sizes come from Pint, through `definitions`."""

import math
import re
from collections.abc import Iterator
from enum import IntEnum
from functools import cache, lru_cache
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.maths.units.definitions import Unit, named_unit, parse_unit


class Stretch(IntEnum):
    """How far a meaning is from the word as typed. The nearest that fits is taken."""

    AS_TYPED = 0
    JOINED = 1  # Nm
    UNCOMMON = 2  # PHz: right as typed, but no sign of a wrong dimension, since "am" is one too
    OTHER_CASE = 3  # kpa
    # 4 is both joined and in another case: nm for N m
    RARE = 5  # Pint knows it, but it is as likely a plain word: "point", "at", "hand"


class Meaning(NamedTuple):
    """A product of units. A power written after the word applies to the last alone, as in ms-1."""

    units: tuple[Unit, ...]
    stretch: int


_PREFIXES = "p n u μ m c d h k M G T"
_PREFIXED = "m g s N Pa J W Wh L l A V Ω ohm F H C S T Hz mol bar eV VA var Wb rad cal"
_LONG_PREFIXES = (
    "atto femto pico nano micro milli centi deci deca hecto kilo mega giga tera peta exa"
)
_LONG_PREFIXED = (
    "meter metre gram second newton pascal joule watt liter litre ampere amp volt ohm farad henry"
    " coulomb hertz mole bar poise calorie tesla weber electronvolt parsec becquerel sievert"
)
_ALL_PREFIXES = {
    **dict(zip("qryzafpnμm", range(-30, 0, 3), strict=True)),
    **{"u": -6, "c": -2, "d": -1, "da": 1, "h": 2},
    **dict(zip("kMGTPEZYRQ", range(3, 31, 3), strict=True)),
}
_ALSO_PREFIXED = "K M Gy Sv Bq Ci lm lx cd kat Da pc yr torr Ah"
_PLAIN = (
    "in ft yd mi min h hr sec yr lbf lbm kgf kip slug psi ksi psf pcf atm torr hp Btu BTU gal gpm"
    " cfs cfm cc mph fps mps rpm rps rev deg K P cP St cSt t ha ppm % $ USD ° °C °F °R degC degF"
    " degR delta_degC delta_degF feet inches celsius fahrenheit rankine horsepower percent stokes"
    " centistokes siemens dyn"
)
_PLURAL = (
    "inch foot yard mile minute hour day week month year min hr sec slug kip gallon gal degree"
    " radian rad revolution rev turn kelvin dollar cent tonne micron knot atmosphere tesla acre"
    " dyne barrel"
)
# Each word's meanings, the likelier first: the dimension asked for chooses between them.
_ALIASES = {
    "lb lbs pound pounds #": "lbf, lb",
    "oz ounce ounces": "ozf, oz",
    "ton tons": "ton, tonne, ton_force, tf",
    "lb_f poundforce": "lbf",
    "lb_m poundmass": "lb",
    "Cal Calorie Calories": "kcal, cal",
    "gmol gmole": "mol",
    "kgmol kgmole": "kmol",
    "kgs kilo kilos": "kg",
    "gm gms": "g",
    "gr grs": "g, grain",
    "mt": "tonne, m",
    "mtr mtrs mts": "m",
    "kms": "km",
    "cms": "cm, m^3/s",
    "cumec cumecs": "m^3/s",
    "cusec cusecs": "cfs",
    "lt ltr ltrs lit": "L",
    "lps": "L/s",
    "lpm": "L/min",
    "gph": "gal/h",
    "gpd": "gal/day",
    "MGD": "Mgal/day",
    "MLD": "ML/day",
    "cmh": "m^3/h",
    "mb": "mbar",
    "fpm": "ft/min",
    "kph kmh kmph": "km/h",
    "kt kts": "knot",
    "d": "day",
    "bhp": "hp",
    "PS": "metric_horsepower",
    "pcf": "pcf, lb/ft^3",
    "psid": "psi",
    "' ": "ft",
    "\" ''": "in",
    "C c oC centigrade celcius": "degC",
    "F oF": "degF",
    "R": "degR",
    "°K": "K",
    "Δ°C C°": "delta_degC",
    "Δ°F F°": "delta_degF",
    "r": "rev",
    "cycle cycles": "Hz*s",
    "pct": "percent",
    "¢ c ct": "cent",
    "US$": "dollar",
    # After a length these make a pressure, unless it is a length that is asked for.
    "H2O H20 water wc wg WS Aq": "mH2O/m, m/m",
    "Hg mercury": "mHg/m, m/m",
}
# The units of other fields, each as so many of an SI unit. Pint's gauss is not one of a tesla.
_OF_OTHER_FIELDS = {
    "G Gs gauss Gauss": (1e-4, "T"),
    "mG milligauss": (1e-7, "T"),
    "μG uG microgauss": (1e-10, "T"),
    "kG kilogauss": (0.1, "T"),
    "Mx maxwell maxwells": (1e-8, "Wb"),
    "Oe oersted oersteds": (250 / math.pi, "A/m"),
    "c": (1, "speed_of_light"),
    "g G gs gee": (1, "standard_gravity"),
    "u amu": (1, "Da"),
    "AU au ua": (1, "astronomical_unit"),
    "ly lyr lightyear lightyears": (1, "light_year"),
    "Å angstrom angstroms Angstrom Angstroms ångström": (1e-10, "m"),
    "D debye Debye": (3.33564095e-30, "C*m"),
    "b barn barns": (1e-28, "m^2"),
    "mb": (1e-31, "m^2"),
    "metric_pound": (0.5, "kg"),  # Pfund and livre, in everyday use
    "nmi": (1852, "m"),
    "mil mils thou": (2.54e-5, "m"),
    "a": (1, "year"),
    "ka": (1e3, "year"),
    "Ma": (1e6, "year"),
    "Ga": (1e9, "year"),
    "mTorr": (1e-3, "torr"),
    "Mt": (1e9, "kg"),
    "Gt": (1e12, "kg"),
    "mho mhos ℧": (1, "S"),
    "bpm": (1, "1/min"),
    "arcmin arcminute arcminutes": (1, "arcminute"),
    "arcsec arcsecond arcseconds": (1, "arcsecond"),
    "gon gons gradian gradians": (math.pi / 200, "rad"),
    "ppb": (1e-3, "ppm"),
    "‰ permille": (0.1, "percent"),
}
_INFORMATION = re.compile(
    r"(?P<prefix>[kKMGTP]?)(?P<binary>i?)(?P<unit>[Bb]ytes?|[Bb]its?|[Bb])(?P<rate>ps)?"
)
_GERMAN_DEGREE = "Grad"  # and never a gigaradian
_JOINABLE = (
    "N kN MN m mm cm km s sec kg g Pa kPa mPa J kJ W kW h hr K °C C °F F R ft in lb lbs lbf lbm"
    " slug kip kgf L A mA V mol kmol Ω ohm rad H2O H20 Hg wc wg WS"
)


@cache
def _vocabulary() -> dict[str, tuple[str, ...]]:
    """The words that are surely units, each with its meanings as `parse_unit` reads them."""
    long = [p + name for p in ["", *_LONG_PREFIXES.split()] for name in _LONG_PREFIXED.split()]
    short = [p + name for p in ["", *_PREFIXES.split()] for name in _PREFIXED.split()]
    words: dict[str, tuple[str, ...]] = {w: (w,) for w in [*short, *_PLAIN.split()]}
    for word in [*long, *_PLURAL.split()]:
        words[word] = words[word + "s"] = (word,)
    for spellings, meanings in _ALIASES.items():
        for word in spellings.split():
            words[word] = (*meanings.split(", "), *words.get(word, ()))
    del words[_GERMAN_DEGREE]
    return words


@cache
def _by_lower_case() -> dict[str, list[str]]:
    words: dict[str, list[str]] = {}
    for word in _vocabulary():
        words.setdefault(word.lower(), []).append(word)
    return words


@lru_cache(maxsize=4096)
def meanings(word: str) -> tuple[Meaning, ...]:
    """All that `word` may stand for, the nearest first."""
    found = [Meaning((unit,), Stretch.AS_TYPED) for unit in _units(word)]
    found += [Meaning((unit,), Stretch.UNCOMMON) for unit in _uncommon(word)]
    found += [Meaning((unit,), Stretch.OTHER_CASE) for unit in _in_other_cases(word)]
    for pieces in _splits(word, 3) if word != "kg" else ():  # J/kg is never J/(K·g)
        if len(set(pieces)) == len(pieces) > 1:  # mm is never m·m
            stretch = Stretch.JOINED + Stretch.OTHER_CASE * ("".join(pieces) != word)
            found += [Meaning(units, stretch) for units in _products(pieces)]
    # Pure numbers are left out: Pint counts "pi" and "count" among its units.
    rare = None if word in _vocabulary() or not word.isidentifier() else named_unit(word)
    if rare is not None and rare.dimension:
        found.append(Meaning((rare,), Stretch.RARE))
    return tuple(sorted(found, key=lambda meaning: meaning.stretch))


def _units(word: str) -> Iterator[Unit]:
    for text in _vocabulary().get(word, ()):
        try:
            yield parse_unit(text)
        except ExamgenError:  # a prefix that Pint does not put on this unit
            continue


def _in_other_cases(word: str) -> Iterator[Unit]:
    """The units that are spelled like the word, but with other capitals."""
    for other in _by_lower_case().get(word.lower(), ()):
        if other != word:
            yield from _units(other)
            if other[0] == "p":  # pico, or else peta
                yield from _uncommon("P" + other[1:])


def _uncommon(word: str) -> Iterator[Unit]:
    """The word as a unit of another field, or as a unit with any SI prefix."""
    for spellings, (count, text) in _OF_OTHER_FIELDS.items():
        if word in spellings.split() or (len(word) > 3 and word.lower() in spellings.split()):
            yield _times(word, count, parse_unit(text))
    if word in _vocabulary() or word == _GERMAN_DEGREE:
        return
    for symbol in f"{_PREFIXED} {_ALSO_PREFIXED}".split():
        power = _ALL_PREFIXES.get(word.removesuffix(symbol)) if word.endswith(symbol) else None
        if power is not None:
            yield _times(word, 10.0**power, parse_unit(symbol))


def _times(word: str, count: float, unit: Unit) -> Unit:
    return Unit(word, unit.dimension, count * unit.scale)


def information_meanings(word: str) -> tuple[Meaning, ...]:
    """The word as bits or bytes. Pint has them as pure numbers, so `meanings` leaves them out."""
    match = _INFORMATION.fullmatch(word)
    if match is None:
        return ()
    step = " KMGTP".index(match["prefix"].upper() or " ")
    bits = 8 if match["unit"].lower().startswith("byte") or match["unit"] == "B" else 1
    # A kilobyte is 1000 bytes or 1024, as each author has it.
    sizes = [1024] if match["binary"] else [1000, 1024]
    unit = parse_unit("bit/s" if match["rate"] else "bit")
    return tuple(Meaning((_times(word, bits * k**step, unit),), Stretch.AS_TYPED) for k in sizes)


def _splits(word: str, most: int) -> Iterator[tuple[str, ...]]:
    if not word:
        yield ()
    elif most:
        for piece in _JOINABLE.split():
            if word.lower().startswith(piece.lower()):
                yield from ((piece, *rest) for rest in _splits(word[len(piece) :], most - 1))


def _products(pieces: tuple[str, ...]) -> list[tuple[Unit, ...]]:
    if not pieces:
        return [()]
    return [(unit, *rest) for unit in _units(pieces[0]) for rest in _products(pieces[1:])]
