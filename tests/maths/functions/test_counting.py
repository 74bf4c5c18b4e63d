"""Whole numbers, sums over an index, and integrals to infinity."""

import math

import numpy as np
import pytest

from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import spelled
from examgen.maths.expressions.parser import parse


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("factorial(0) + factorial(18)", 1 + math.factorial(18)),
        ("choose(52, 5)", math.comb(52, 5)),
        ("choose(3, 4)", 0),
        ("mod(-7, 3)", 2),
        ("mod(0.3, 0.1)", 0),
        ("gcd(12, 18, 27)", 3),
        ("sum(k^2, k, 1, 100)", 338350),
        ("sum(k, k, 3, 2)", 0),
        ("sum(sum(j, j, 1, k), k, 1, 4)", 20),
        ("sum(0.99^k, k, 0, inf)", 100),
        ("sum(1/k^2, k, 1, inf)", math.pi**2 / 6),
        ("sum((-1)^(k + 1)/k, k, 1, inf)", math.log(2)),
        ("sum(10^k/factorial(k), k, 0, inf)", math.exp(10)),
        ("sum(k*poisson_pmf(k, 900), k, 0, inf)", 900),
        ("integrate(exp(-x^2), x, -inf, inf)", math.sqrt(math.pi)),
        ("integrate(x*exp(-x/1e-6), x, 0, inf)", 1e-12),
        ("integrate(exp(-x/1e6), x, 0, inf)", 1e6),
        ("integrate(1/x^2, x, 2, inf)", 0.5),
        ("integrate(exp(-x)*sin(3*x), x, 0, inf)", 0.3),
        ("integrate(x*exp(-x^2), x, -inf, inf)", 0),
        ("normal_cdf(inf)", 1),
    ],
)
def test_values(formula, expected):
    assert evaluate(parse(formula, ()), {}) == pytest.approx(expected, rel=1e-9, abs=0)
    assert parse(spelled(parse(formula, ()))) == parse(formula, ())


@pytest.mark.parametrize(
    "formula",
    [
        "factorial(2.5)",
        "factorial(-1)",
        "factorial(200)",
        "gcd(1.5, 3)",
        "mod(3^50, 7)",
        "sum(k, k, 1, 2.5)",
        "sum(k, k, 1, 10001)",
        "sum(1/k, k, 1, inf)",
        "sum((-1)^k, k, 0, inf)",
        "sum(2^k, k, 0, inf)",
        "integrate(1/x, x, 1, inf)",
        "integrate(sin(x), x, 0, inf)",
        "integrate(x/(1 + x^2), x, -inf, inf)",
    ],
)
def test_what_has_no_value_is_undefined(formula):
    assert np.isnan(evaluate(parse(formula, ()), {}))


def test_each_draw_sums_to_its_own_end():
    found = evaluate(parse("sum(a*k, k, 1, n)"), {"a": 2.0, "n": np.array([1, 40, np.nan])})
    assert found.tolist() == pytest.approx([2, 1640, np.nan], nan_ok=True)


def test_a_stored_formula_may_have_a_symbol_named_inf():
    assert evaluate(parse(spelled(parse("2*inf", ["inf"]))), {"inf": 3.0}) == 6
