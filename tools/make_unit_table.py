"""Have Pint write the size of every unit into examgen/maths/units/sizes.json.

Run `python tools/make_unit_table.py` after changing a definition, or to take in a newer Pint.
"""

import json
from itertools import product

import pint

from examgen.maths.units.from_pint import registry, size_from_pint
from examgen.maths.units.sizes import TABLE

_SYMBOLS = (
    "m g s N Pa J W Wh L l A V Ω ohm F H C S T Hz mol bar eV VA var Wb rad cal K Ah P St",
    "p n u μ m c d h k M G T",
)
_WORDS = (
    "meter metre gram second newton pascal joule watt liter litre ampere volt ohm hertz mole",
    "micro milli centi kilo mega",
)
_OTHERS = "dimensionless Mgal kB MB GB TB kbit Mbit Gbit"


def prefixed_names() -> list[str]:
    return [
        prefix + name
        for names, prefixes in (_SYMBOLS, _WORDS)
        for name, prefix in product(names.split(), prefixes.split())
    ]


def table_text() -> str:
    """JSON with a line for each unit: its names, then its scale, offset and dimension."""
    units = registry()
    names_by_row: dict[str, list[str]] = {}
    for name in sorted({*units, *prefixed_names(), *_OTHERS.split()}):
        row = ""
        if size := size_from_pint(name):
            powers = {base: str(power) for base, power in sorted(size.powers.items())}
            row = f", {size.scale!r}, {size.offset!r}, {json.dumps(powers)}"
        names_by_row.setdefault(row, []).append(name)
    rows = ",\n".join(f'["{" ".join(names)}"{row}]' for row, names in names_by_row.items())
    prefixes = " ".join(filter(None, units._prefixes))
    return f'{{"pint": "{pint.__version__}",\n"prefixes": "{prefixes}",\n"units": [\n{rows}\n]}}\n'


if __name__ == "__main__":
    TABLE.write_text(table_text(), encoding="utf-8")
