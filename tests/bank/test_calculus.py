"""The calculus questions, worked with NumPy's polynomials and SciPy's quadrature."""

from math import exp, inf

import numpy as np
import pytest
from numpy.polynomial import Polynomial
from scipy.integrate import quad
from scipy.optimize import brentq

from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse_equation
from tests.bank.printed import assert_keys, draws, formula_at


def test_tangent_line():
    for given, keys in draws("calculus/tangent_line"):
        curve, x = Polynomial([given["c"], -given["b"], 0, given["a"]]), given["x_0"]
        assert_keys(keys, a=curve(x), b=curve.deriv()(x))
        point = {"x": x + 1, "y": curve(x) + curve.deriv()(x)}
        left, right = parse_equation(keys["c"].equations[0])
        assert evaluate(left, point) == pytest.approx(evaluate(right, point))


def test_turning_points():
    for given, keys in draws("calculus/turning_points"):
        slope = Polynomial([given["d"], -given["c"], -given["b"], 2]).deriv()
        low, high = np.sort(slope.roots())
        assert formula_at(keys["a"], x=0.5) == pytest.approx(slope(0.5))
        assert [band.value for band in keys["b"].members] == pytest.approx([low, high])
        (stretch,) = keys["c"].regions[0].stretches
        assert tuple(stretch) == pytest.approx((round(low), False, round(high), False))


def test_by_parts():
    for given, keys in draws("calculus/by_parts"):
        a, k, end = given["a"], given["k"], given["L"]
        area, _ = quad(lambda x, a=a, k=k: a * x * exp(k * x), 0, end)
        assert_keys(keys, b=area)
        at_ends = [formula_at(keys["a"], x=x, C=0) for x in (0, end)]
        assert at_ends[1] - at_ends[0] == pytest.approx(area)


def test_rational_function():
    for given, keys in draws("calculus/rational_function"):

        def g(x, given=given):
            return given["a"] / (x - given["p"]) + given["b"] / (x + given["q"])

        zero = brentq(g, 1e-6 - given["q"], given["p"] - 1e-6, xtol=1e-13)
        assert formula_at(keys["a"], x=0.5) == pytest.approx(g(0.5))
        assert_keys(keys, b=zero)
        stretches = keys["c"].regions[0].stretches
        assert stretches[-1].high == inf
        for x in np.arange(-9.013, 9, 0.25):
            assert any(stretch.holds(x) for stretch in stretches) == (g(x) >= 0)
