"""Asks Pint for the size of a unit. That takes half a second to start, so `sizes` comes first."""

from fractions import Fraction
from functools import cache
from typing import Any

import pint

from examgen.maths.units import currencies
from examgen.maths.units.sizes import BASE_UNITS, Size

_DEFINITIONS = (
    "dollar = [currency] = USD",
    "cent = dollar / 100",
    *(f"{currency.name} = [{currency.name}]" for currency in currencies.CURRENCIES),
    "@alias EUR = euro",
    "eurocent = EUR / 100",
    "pence = GBP / 100",
    "@alias JPY = yen",
    "gpm = gallon / minute",
    "cfs = foot ** 3 / second",
    "cfm = foot ** 3 / minute",
    "psf = force_pound / foot ** 2",
    "pcf = force_pound / foot ** 3",
    "lbm = pound",
    "var = volt * ampere = _ = VAR = VAr",
    "@alias turn = rev",
)


@cache
def registry() -> "pint.UnitRegistry[Any]":
    """Pint's units and ours. Ask it about single names only: its parser evaluates arithmetic."""
    units: pint.UnitRegistry[Any] = pint.UnitRegistry(on_redefinition="ignore")
    for definition in _DEFINITIONS:
        units.define(definition)
    return units


def size_from_pint(name: str) -> Size | None:
    """None if Pint has no such unit, or only a logarithmic one such as Np."""
    units = registry()
    try:
        unit = units.Unit(units.get_name(name))
        zero, one, many = (
            float(units.Quantity(number, unit).to_base_units().magnitude) for number in (0, 1, 512)
        )
    except (pint.PintError, ValueError, KeyError, OverflowError):
        return None
    if abs((many - zero) / 512 - (one - zero)) > 1e-9 * abs(one):
        return None
    powers = {
        BASE_UNITS.get(base, base): Fraction(float(power)).limit_denominator(12)  # type: ignore[arg-type]
        for base, power in unit.dimensionality.items()
    }
    return Size((many - zero) / 512 if zero else one, zero, powers)
