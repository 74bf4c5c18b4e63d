"""The table of units says what Pint says."""

import json
import os
import random
import subprocess
import sys

import pint
import pytest

from examgen.maths.units.from_pint import registry, size_from_pint
from examgen.maths.units.sizes import TABLE, listed_units, size_of
from tools.make_unit_table import prefixed_names

pytestmark = pytest.mark.filterwarnings("ignore:overflow encountered")
CONTENT = json.loads(TABLE.read_bytes())
IS_SAME_PINT = CONTENT["pint"] == pint.__version__


def test_every_row_agrees_with_pint():
    """Another release of Pint may have other names, and other measurements of the constants."""
    assert listed_units().keys() >= set(prefixed_names())
    for name in listed_units():
        ours, theirs = size_of(name), size_from_pint(name)
        if IS_SAME_PINT:
            assert ours == theirs, f"{name}: run tools/make_unit_table.py"
        elif name in prefixed_names():
            assert ours == (pytest.approx(theirs.scale, rel=1e-9), theirs.offset, theirs.powers)


def test_no_name_that_pint_reads_is_turned_away():
    """With any prefix, and in the plural."""
    chance, known = random.Random(1), set(registry.__wrapped__())  # asking adds names to one
    stems = sorted(known if IS_SAME_PINT else known & listed_units().keys())
    prefixes = ["", "x", *registry()._prefixes]
    made = [chance.choice(prefixes) + chance.choice(stems) for _ in range(300)]
    for name in (*stems, *made, *(name + "s" for name in made), "water", "s", ""):
        assert size_of(name) is not None or size_from_pint(name) is None, name


@pytest.mark.parametrize(
    ("name", "scale"), [("ft", 0.3048), ("kPa", 1e3), ("zeptometers", 1e-21), ("kSv", 1e3)]
)
def test_listed_and_unlisted_sizes(name, scale):
    assert size_of(name).scale == pytest.approx(scale, rel=1e-14, abs=0)


def test_common_units_and_plain_words_do_not_load_pint():
    program = (
        "import sys; from examgen.maths.units.sizes import size_of;"
        "assert all(map(size_of, 'kPa mm ft psi degF kilowatt'.split()));"
        "assert not any(map(size_of, 'downstream approx'.split()));"
        "assert 'pint' not in sys.modules"
    )
    settings = os.environ | {"EXAMGEN_CACHE": "off"}
    assert subprocess.run([sys.executable, "-c", program], env=settings).returncode == 0
