"""Units as authors write them, and their dimensions. Pint supplies every definition."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from typing import TYPE_CHECKING, TypeVar

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.maths.alphabet import with_carets
from examgen.maths.units import currencies
from examgen.maths.units.sizes import BASE_UNITS, listed_units, size_of
from examgen.maths.units.structure import Term, Token, terms_of

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

Number = TypeVar("Number", float, "NDArray[np.float64]")

_ORDER = {name: index for index, name in enumerate(BASE_UNITS.values())}
# Pint would read these as something else: Nm is its name for a yarn count.
_TRAPS = {"Nm": "N*m", "kNm": "kN*m", "Pas": "Pa*s", "mPas": "mPa*s", "kph": "km/h"}
_SPELLINGS = {
    "°C": "degC",
    "°F": "degF",
    "°R": "degR",
    "°": "deg",
    "%": "percent",
}
_SPELLINGS |= {sign: name for name, sign in currencies.SIGNS.items()}
LEVELS = ("dB", "dBA", "dBi", "dBm")
"""Levels are plain numbers: the author's formula takes the logarithm, and nothing converts them."""
_TOKEN = re.compile(
    r"\s*(?:(?P<name>°[CFR]?|[%$€£¥]|[^\W\d](?:[^\W\d]|(?<=H)2(?=O))*)"
    r"|(?:\^|\*\*)\s*(?P<power>-?\d{1,2}(?:\.\d{1,4})?|\(-?\d{1,2}(?:/[1-9]\d?)?\))"
    r"|(?<=[^\W\d])(?P<flat>[2-6])|(?P<mark>[*·/()]|1(?=\s*/)))"
)


@dataclass(frozen=True)
class Dimension:
    """Powers of the base units: a speed is `(("m", 1), ("s", -1))`."""

    powers: tuple[tuple[str, Fraction], ...] = ()

    @classmethod
    def of(cls, powers: Mapping[str, Fraction | int]) -> "Dimension":
        names = sorted(powers, key=lambda name: (_ORDER.get(name, len(_ORDER)), name))
        return cls(tuple((name, Fraction(powers[name])) for name in names if powers[name]))

    def __mul__(self, other: "Dimension") -> "Dimension":
        if not (self.powers and other.powers):
            return self if self.powers else other
        mine, theirs = dict(self.powers), dict(other.powers)
        return Dimension.of({n: mine.get(n, 0) + theirs.get(n, 0) for n in mine | theirs})

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, exponent: Fraction | int) -> "Dimension":
        return Dimension.of({name: power * exponent for name, power in self.powers})

    def __bool__(self) -> bool:
        return bool(self.powers)

    def spelled(self, names: Mapping[str, str] | None = None) -> str:
        """In base units, or in their stand-ins `names`, as `parse_unit` reads them."""

        def factor(name: str, power: Fraction) -> str:
            name = (names or {}).get(name, name)
            if power == 1:
                return name
            return f"{name}^{power}" if power.denominator == 1 else f"{name}^({power})"

        above = "*".join(factor(name, power) for name, power in self.powers if power > 0)
        below = [factor(name, -power) for name, power in self.powers if power < 0]
        if not below:
            return above
        return f"{above or 1}/" + (below[0] if len(below) == 1 else f"({'*'.join(below)})")


@dataclass(frozen=True)
class Unit:
    """A unit as written, with what turns a number in it into SI: `si = number*scale + offset`."""

    text: str = ""
    dimension: Dimension = Dimension()
    scale: float = 1.0
    offset: float = 0.0

    def __hash__(self) -> int:
        return hash(self.text)  # a dimension's fractions are slow to hash

    @property
    def is_money(self) -> bool:
        return bool(self.currencies)

    @property
    def currencies(self) -> list[str]:
        return [base for base, _ in self.dimension.powers if base in currencies.NAMES]

    def to_si(self, number: Number) -> Number:
        return number * self.scale + self.offset

    def from_si(self, si: Number) -> Number:
        return (si - self.offset) / self.scale


NO_UNIT = Unit()


@cache
def named_unit(name: str) -> Unit | None:
    """The unit with this one name or symbol, prefix included; None if Pint has none."""
    if name in LEVELS:
        return Unit(name)
    size = size_of(_SPELLINGS.get(name, name))
    return size and Unit(name, Dimension.of(size.powers), size.scale, size.offset)


def unit_tokens(text: str) -> Iterator[Token]:
    """A unit's names, powers and marks, in the author's order."""
    text = with_carets(text.strip())
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None or len(text) > 80:
            raise _unreadable(text)
        kind = str(match.lastgroup)
        value = match[kind]
        yield ("power", value.strip("()")) if kind in ("power", "flat") else (kind, value)
        position = match.end()


@cache
def parse_unit(text: str) -> Unit:
    """Read an author's unit. A degree Celsius inside a compound unit is a difference.

    >>> parse_unit("kN/cm^2").scale
    10000000.0
    """
    tokens = list(unit_tokens(text))
    if not tokens:
        return NO_UNIT
    if len(tokens) == 1 and tokens[0][0] == "name":
        return _known(tokens[0][1])
    try:
        scale, dimension = _product(terms_of(tokens), text)
    except (ValueError, OverflowError, ZeroDivisionError):
        raise _unreadable(text) from None
    if not 1e-200 < scale < 1e200:
        raise _unreadable(text)
    return Unit(text.strip(), dimension, scale)


def _product(terms: tuple[Term, ...], text: str) -> tuple[float, Dimension]:
    """The scale and dimension of the terms. An author's unit must have only one reading."""
    if not terms or terms[0].sign:
        raise _unreadable(text)
    scale, dimension, divided = 1.0, Dimension(), False
    for sign, base, power in terms:
        if divided and sign != "/":
            message = f'the unit "{text}" has two readings: what follows the "/" needs brackets.'
            raise ExamgenError(message, hint="Write J/(kg*K), or else J*K/kg.")
        divided = sign == "/"
        if isinstance(base, str):
            unit = NO_UNIT if base == "1" else _known(base)
            size, measure = unit.scale, unit.dimension
        else:
            size, measure = _product(base, text)
        exponent = -power if divided else power
        scale *= size ** float(exponent)
        dimension *= measure**exponent
    return scale, dimension


def _known(name: str) -> Unit:
    if name in _TRAPS:
        raise ExamgenError(f'unknown unit "{name}".', hint=f'Write "{_TRAPS[name]}".')
    unit = named_unit(name)
    if unit is None:
        common = ["kPa", "MPa", "kW", "kN", "mm", "cm", "km", "kg", "kWh", *sorted(listed_units())]
        hint = did_you_mean(name, reversed(common), "Write units like m^3/s, kPa or lbf/ft^2.")
        raise ExamgenError(f'unknown unit "{name}".', hint=hint)
    return unit


def _unreadable(text: str) -> ExamgenError:
    return ExamgenError(
        f'cannot read the unit "{text[:80]}".', hint="Write units like m^3/s, N*m or W/(m*K)."
    )
