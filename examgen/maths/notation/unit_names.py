"""Units for print, in the author's order, and the unit that suits a dimension."""

import math
import re
from functools import cache

from examgen.maths.alphabet import superscript
from examgen.maths.units import currencies
from examgen.maths.units.definitions import Dimension, Unit, parse_unit, unit_tokens

_SIGNS = {
    "degC": "°C", "degF": "°F", "degR": "°R", "delta_degC": "°C", "delta_degF": "°F",
    "deg": "°", "degree": "°", "degrees": "°", "percent": "%", "dollar": "$", "inch": "in",
    "cent": "cents", "USD": "$", "EUR": "€", "euro": "€", "eurocent": "cents", "GBP": "£",
    "JPY": "¥", "yen": "¥",
    "ftH2O": "ft H₂O", "inH2O": "in H₂O", "mH2O": "m H₂O", "mmH2O": "mm H₂O", "cmH2O": "cm H₂O",
}  # fmt: skip
_LATEX = {
    "°": r"{}^{\circ}", "%": r"\%", "$": r"\$", "µ": r"\mu ", "μ": r"\mu ", "Ω": r"\Omega ",
    "₂": "_2", " ": r"\,", "€": r"\euro ", "£": r"\pounds ", "¥": r"\text{¥}",
}  # fmt: skip

_SI = "N Pa J W Pa*s N/m N/m^3 V ohm F H C T W/m^2 W/(m*K) W/(m^2*K) J/(kg*K) W/K J/K"
_US = "lbf lbf/ft^2 ft*lbf ft*lbf/s lbf*s/ft^2 lbf/ft lbf/ft^3 ft*lbf/(slug*degR)"
_US_BASES = {"kg": "slug", "m": "ft", "K": "degR"}
_CUSTOMARY = [
    ("kPa", "psi"),
    ("kW", "hp"),
    ("m^3/s", "gal/min"),
    ("N*m", "ft*lbf"),
    ("degC", "degF"),
]


def _sign(name: str) -> str:
    name = re.sub(r"^u(?=[msgLFAVHCW]$)", "µ", re.sub(r"^([kmM]?)[oO]hms?$", r"\1Ω", name))
    return _SIGNS.get(name, name.replace("_", " "))


def _spelled(unit: Unit, *, latex: bool) -> str:
    text, previous = "", ""
    for kind, value in unit_tokens(unit.text):
        if kind == "power":
            text += f"^{{{value}}}" if latex else _power_text(value)
        else:
            if value in "*·" or (kind == "name" and previous in ("name", "power")):
                text += r"{\cdot}" if latex else "·"
            sign = "" if value in "*·" else _sign(value)
            text += "".join(_LATEX.get(letter, letter) for letter in sign) if latex else sign
        previous = kind
    return text


def _power_text(power: str) -> str:
    return superscript(power) if re.fullmatch(r"-?\d+", power) else f"^({power})"


@cache
def unit_text(unit: Unit) -> str:
    """The unit as plain text.

    >>> unit_text(parse_unit("W/(m^2*degC)"))
    'W/(m²·°C)'
    """
    return _spelled(unit, latex=False)


@cache
def money_sign(unit: Unit) -> str:
    """The sign that stands before a number in this unit, as in $5 or €5/kg, if there is one."""
    sign = unit_text(unit).partition("/")[0]
    return sign if sign in currencies.SIGNS.values() else ""


def is_sum_of_money(unit: Unit) -> bool:
    """Whether it is a whole currency with hundredths, or that over a time."""
    bases = {base for base, _ in unit.dimension.powers} - {"s"}
    has_cents = len(bases) == 1 and bases <= set(currencies.NAMES) - {"JPY", "KRW"}
    return has_cents and not re.search("cent|pence", unit.text)


@cache
def unit_latex(unit: Unit) -> str:
    return rf"\mathrm{{{_spelled(unit, latex=True)}}}" if unit.text else ""


@cache
def coherent_unit(dimension: Dimension, *, us: bool) -> Unit:
    """The unit in which formulas hold with no conversion factor: SI, or foot-slug-second."""
    for unit in map(parse_unit, (_US if us else _SI).split()):
        if unit.dimension == dimension:
            return unit
    return parse_unit(dimension.spelled(_US_BASES if us else None))


@cache
def coherent_like(unit: Unit, *, us: bool) -> Unit:
    """The coherent unit that keeps the build of `unit`, so that a moment in kN·m is not in J.

    >>> [coherent_like(parse_unit(text), us=False).text for text in ("kN*m", "kJ/kg", "L/min")]
    ['N*m', 'J/kg', 'm^3/s']
    """
    plain = coherent_unit(unit.dimension, us=us)
    if math.isclose(unit.scale, plain.scale):
        return plain if unit.offset else unit
    text, previous = "", ""
    for kind, value in unit_tokens(unit.text):
        if kind == "name":
            named = parse_unit(value)
            angle = value.startswith(("rev", "turn", "deg", "°", "rad")) and not named.dimension
            if value.endswith("var"):  # reactive power is never worked in watts
                value = "var"
            else:
                value = "rad" if angle else coherent_unit(named.dimension, us=us).text
            if not value.isalpha():
                return parse_unit("rad/s") if unit.text == "rpm" else plain
            if previous in ("name", "power"):
                text += "*"
        text += (f"^({value})" if "/" in value else f"^{value}") if kind == "power" else value
        previous = kind
    names = re.findall("[A-Za-z]+", text)
    return parse_unit(text) if len(set(names)) == len(names) else plain


def other_system(unit: Unit, *, us: bool) -> Unit:
    """The everyday unit of the other system for an answer in `unit`, which is US if `us`.

    A time, a voltage or a price is the same in both.
    """
    bases = {base for base, _ in unit.dimension.powers}
    if bases <= {"s"} or not bases <= {"s", *_US_BASES}:
        return unit
    for pair in _CUSTOMARY:
        other = parse_unit(pair[not us])
        if other.dimension == unit.dimension and bool(other.offset) == bool(unit.offset):
            return other
    return coherent_unit(unit.dimension, us=not us)
