"""The quick forms of the distributions give the digits of scipy.stats, at the edges too."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from examgen.maths.functions.special_forms import directly

VALUES = [-np.inf, -2.5, -0.0, 0.0, 1e-300, 0.025, 0.5, 0.975, 1.0, 1.7, 40.0, np.inf, np.nan]
FREEDOMS = [-1.0, 0.0, 0.5, 1.0, 7.0, 23.4, 1e6, np.inf, np.nan]
CASES = [("norm", "pdf"), *product(("norm", "t", "chi2", "f"), ("cdf", "ppf"))]


@pytest.mark.parametrize(("name", "method"), CASES)
def test_it_agrees_to_the_last_bit(name, method):
    distribution = getattr(stats, name)
    values = [*VALUES, *np.random.default_rng(1).random(30)]
    columns = np.array(list(product(values, *[FREEDOMS] * distribution.numargs))).T
    with np.errstate(all="ignore"):
        expected = getattr(distribution, method)(*columns)
        np.testing.assert_array_equal(directly(name, method, *columns), expected)


def test_one_number_gives_one_number():
    assert directly("t", "ppf", 0.975, 10.0) == pytest.approx(2.228, abs=5e-4)
