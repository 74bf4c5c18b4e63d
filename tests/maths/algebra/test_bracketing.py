"""Roots in brackets have the digits that SciPy gives, so that no key of an older run moves."""

import numpy as np
import pytest
from scipy.optimize.elementwise import find_root

from examgen.maths.algebra.bracketing import roots_between

IMBALANCES = {
    "cubic": lambda x, c: x**3 - 2 * x - c,
    "colebrook": lambda x, c: x + 2 * np.log10(1e-4 * c + 2.51e-5 * x),
    "flat": lambda x, c: (x - c) ** 9,
    "pole": lambda x, c: 1 / (x - c),
    "jump": lambda x, c: np.sign(x - c),
    "gap": lambda x, c: np.where(abs(x - c) < 0.3, np.nan, x - c),
    "no root": lambda x, c: x + c,
    "at an end": lambda x, c: (x - 0.1) * c,
}


@pytest.mark.parametrize("name", IMBALANCES)
def test_the_roots_are_scipys_to_the_last_bit(name):
    chance = np.random.default_rng(1)
    c, rows = chance.uniform(1, 9, 200), chance.permutation(200)
    low, high = np.full(200, 0.1), chance.uniform(10, 1000, 200)

    def residual(x, rows):
        return IMBALANCES[name](x, c[rows])

    with np.errstate(all="ignore"):
        expected = find_root(residual, (low, high), args=(rows,)).x
    np.testing.assert_array_equal(roots_between(residual, low, high, rows), expected)
