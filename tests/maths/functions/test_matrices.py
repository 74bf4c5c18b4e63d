"""Functions of matrices and complex numbers, against exact results from SymPy."""

import numpy as np
import pytest
import sympy

from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import Vocabulary, parse
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.units.definitions import parse_unit
from examgen.maths.values import entries, from_entries

MATRICES = np.random.default_rng(5).integers(-2, 3, (40, 3, 3))


def value(formula, **columns):
    return entries(evaluate(parse(formula, Vocabulary(columns, "j")), columns))


def test_determinants_and_inverses_of_many_draws_at_once():
    tenths = from_entries(MATRICES / 10, 2)
    found = zip(MATRICES, value("det(A)", A=tenths), value("inv(A)", A=tenths), strict=True)
    singular = 0
    for whole, determinant, inverse in found:
        exact = sympy.Matrix(whole) / 10
        assert determinant == pytest.approx(float(exact.det()), rel=1e-12, abs=0)
        singular += exact.det() == 0
        wanted = np.array(exact.inv(), dtype=float) if exact.det() else np.full((3, 3), np.nan)
        np.testing.assert_allclose(inverse, wanted, rtol=1e-12, atol=0)
    assert singular


@pytest.mark.parametrize(
    ("formula", "wanted"),
    [
        ("cross([1, 0, 0], [0, 1, 0])", [0, 0, 1]),
        ("dot([0.1, 0.2, -0.3], [1, 1, 1])", 0),
        ("norm([3, 4*j])", 5),
        ("transpose([[1, 2, 3], [4, 5, 6]])*[1, -1]", [-3, -3, -3]),
        ("trace([[1, 2], [3, 4]]) + entry([[1, 2], [3, 4]], 2, 1)", 8),
        ("entry([1, 2], 3)", np.nan),
        ("det([[1e-20, 1], [1e-20, 2]])", 1e-20),
        ("inv([[j, 0], [0, 2]])*[1, 1]", [-1j, 0.5]),
        ("re(exp(j*pi/2))", 0),
        ("im(conj(polar(2, 30 deg)))", -1),
        ("arg(conj(j*j))", np.pi),
        ("polar(j, 1)", np.nan),
    ],
)
def test_a_value(formula, wanted):
    np.testing.assert_allclose(value(formula), wanted, rtol=1e-12, atol=0)


@pytest.mark.parametrize(
    ("formula", "unit"), [("det(A)", "m^3"), ("inv(A)", "1/m"), ("trace(A*A)", "m^2")]
)
def test_a_dimension(formula, unit):
    inference = Inference({"A": parse_unit("m").dimension}, {}, {"A": ValueType((3, 3))})
    assert inference.of(parse(formula)) == parse_unit(unit).dimension
