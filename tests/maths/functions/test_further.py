"""Every function that students may type, against SymPy and at full precision."""

import math

import pytest
import sympy

from examgen.maths.algebra.calculus import worked
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse
from examgen.maths.expressions.precise import precise_value
from examgen.maths.functions.known_functions import ALIASES, FUNCTIONS
from examgen.maths.latex import check_math

NAMES = [
    "sec",
    "csc",
    "cot",
    "sech",
    "csch",
    "coth",
    "asec",
    "acsc",
    "acot",
    "asinh",
    "acosh",
    "atanh",
    "acoth",
    "sign",
]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("x", [-1.7, 0.4, 1.7])
def test_values(name, x):
    exact = getattr(sympy, name)(x)
    expected = pytest.approx(float(exact) if exact.is_real else math.nan, nan_ok=True)
    assert float(evaluate(parse(f"{name}(x)"), {"x": x})) == expected
    assert precise_value(parse(f"{name}(x)"), {"x": x}) == expected


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[("log2(8)", 3), ("log(81, 3)", 4), ("log(8, 0)", math.nan), ("log(8, 1)", math.nan)],
        *[("cbrt(-8)", -2), ("root(-32, 5)", -2), ("root(16, 4)", 2), ("root(-16, 4)", math.nan)],
        *[("9^9^9^9", math.nan), ("exp(exp(exp(9)))", math.nan), ("1/sin(pi)", math.nan)],
    ],
)
def test_bases_roots_and_overflow(text, value):
    assert float(evaluate(parse(text), {})) == pytest.approx(value, nan_ok=True)
    assert precise_value(parse(text), {}) == pytest.approx(value, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "slope"),
    [
        ("log2(x)", 1 / (2 * math.log(2))),
        ("log(x, 3)", 1 / (2 * math.log(3))),
        ("asinh(x)", 1 / math.sqrt(5)),
        ("sec(x)", math.sin(2) / math.cos(2) ** 2),
    ],
)
def test_derivatives(text, slope):
    assert evaluate(worked(parse(f"diff({text}, x)"), {}), {"x": 2.0}) == pytest.approx(slope)


def test_the_registry_is_consistent():
    assert not ALIASES.keys() & FUNCTIONS.keys()
    for function in FUNCTIONS.values():
        check_math(function.latex)
