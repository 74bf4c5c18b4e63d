"""The size of each named unit, from a table that tools/make_unit_table.py has Pint write.

The table has all of Pint's names, and the common units with their common prefixes. Pint itself
is loaded only for another prefixed unit.
"""

import json
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from examgen.core.cache.keeping import kept
from examgen.maths.units import currencies

TABLE = Path(__file__).with_name("sizes.json")
BASE_UNITS = {
    "[currency]": "dollar",
    **{f"[{currency.name}]": currency.name for currency in currencies.CURRENCIES},
    "[mass]": "kg",
    "[length]": "m",
    "[time]": "s",
    "[current]": "A",
    "[temperature]": "K",
    "[substance]": "mol",
    "[luminosity]": "cd",
}


class Size(NamedTuple):
    """`si = number*scale + offset`, in these powers of the base units."""

    scale: float
    offset: float
    powers: dict[str, Fraction]


@cache
def _table() -> Any:
    return json.loads(TABLE.read_bytes())


@cache
def listed_units() -> dict[str, Any]:
    """Each name in the table, with its row. One that cannot be used has an empty row."""
    return {name: row for names, *row in _table()["units"] for name in names.split()}


def size_of(name: str) -> Size | None:
    """The size of the unit with this one name or symbol, which may have a prefix or be a plural."""
    row = listed_units().get(name)
    if row is None:
        return _unlisted_size(name) if _is_made_from_a_unit(name) else None
    if not row:
        return None
    scale, offset, powers = row
    return Size(scale, offset, {base: Fraction(power) for base, power in powers.items()})


def _is_made_from_a_unit(name: str) -> bool:
    prefixes = ["", *_table()["prefixes"].split()]
    stems = {name.removeprefix(prefix) for prefix in prefixes}
    singulars = {stem.removesuffix("s") for stem in stems if len(stem) > 2}
    return any(stem in listed_units() for stem in stems | singulars)


@kept
def _unlisted_size(name: str) -> Size | None:
    from examgen.maths.units.from_pint import size_from_pint

    return size_from_pint(name)
