"""Distributions against closed forms and printed tables, and the bands that tables earn."""

import math
from statistics import NormalDist

import pytest

from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse
from tests.courses import one_part, solved


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("normal_cdf(1.5)", NormalDist().cdf(1.5)),
        ("normal_pdf(1.5)", NormalDist().pdf(1.5)),
        ("normal_inv(0.1)", NormalDist().inv_cdf(0.1)),
        ("t_cdf(1, 1)", 0.75),
        ("t_inv(0.975, 5)", 2.571),
        ("chi2_cdf(3, 2)", 1 - math.exp(-1.5)),
        ("chi2_inv(0.95, 10)", 18.307),
        ("f_cdf(3, 2, 2)", 0.75),
        ("f_inv(0.95, 3, 10)", 3.708),
        ("binomial_pmf(2, 10, 0.3)", 45 * 0.3**2 * 0.7**8),
        ("binomial_cdf(0.3/0.1, 3, 0.5)", 1),
        ("poisson_pmf(2, 3)", 4.5 * math.exp(-3)),
        ("poisson_cdf(1, 3)", 4 * math.exp(-3)),
        ("normal_inv(1)", math.nan),
        ("t_inv(0.9, 0)", math.nan),
        ("binomial_pmf(1, 2.5, 0.5)", math.nan),
    ],
)
def test_values(formula, expected):
    assert evaluate(parse(formula), {}) == pytest.approx(expected, rel=2e-4, nan_ok=True)


@pytest.mark.parametrize(
    ("formula", "from_tables", "wrong"),
    [
        ("normal_inv(0.95)", [1.64, 1.645, 1.65], 1.66),
        ("normal_inv(0.005)", [-2.57, -2.576, -2.58], -2.56),
        ("1 - normal_cdf(2.504)", [0.0062], 0.0060),
        ("1 - normal_cdf(4.5)", [], 0),
        ("t_inv(0.975, 5)", [2.57, 2.571], 2.58),
        ("ceil((normal_inv(0.995)*10)^2)", [664, 666], 667),
    ],
)
def test_a_printed_table_is_as_good_as_the_function(tmp_path, formula, from_tables, wrong):
    text = one_part("a: 1", f"let: 'x = a*({formula})'", part="tolerance: 0.001%")
    (key,) = solved(tmp_path, text).parts
    assert all(key.low <= value <= key.high for value in from_tables)
    assert not key.low <= wrong <= key.high
