import cmath
import math

import numpy as np
import pytest

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.compound_arithmetic import apply_to_compounds
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Name, Number, apply
from examgen.maths.expressions.parser import parse
from examgen.maths.functions.function import Function
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.values import column_of, each_draw, entries, is_undefined, undefined_like, where

VALUES = {
    "k": column_of([2, 10]),
    "x": column_of([(1, 4, 9), (16, 25, -1)]),
    "v": column_of([(1, 2), (0, 1)]),
    "z": column_of([3 + 4j, -4 + 0j]),
    "A": column_of([((1, 2), (3, 4)), ((0, 1), (1, 0))]),
}


def worked(formula):
    return each_draw(evaluate(parse(formula), VALUES))


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("k*x + 1", [(3, 9, 19), (161, 251, -9)]),
        ("x*x - x^2", [(0, 0, 0), (0, 0, 0)]),
        ("v*k", [(2, 4), (0, 10)]),  # as many entries as draws
        ("max(x, 5)", [(5, 5, 9), (16, 25, 5)]),
        ("if(x > 4, x, k)", [(2, 2, 9), (16, 25, 10)]),
        ("k*A - A", [((1, 2), (3, 4)), ((0, 9), (9, 0))]),
        ("A*A", [((7, 10), (15, 22)), ((1, 0), (0, 1))]),
        ("A*v", [(5, 11), (1, 0)]),
        ("v*A", [(7, 10), (1, 0)]),
        ("z*z/k", [-3.5 + 12j, 1.6]),
        ("abs(z)", [5, 4]),
        ("sqrt(z)", [2 + 1j, 2j]),
        ("exp(z)", [cmath.exp(3 + 4j), math.exp(-4)]),
        ("z*v", [(3 + 4j, 6 + 8j), (0, -4)]),
    ],
)
def test_arithmetic(formula, expected):
    np.testing.assert_allclose(worked(formula), expected)


@pytest.mark.parametrize(
    ("formula", "undefined"),
    [
        ("sqrt(x)", [False, True]),
        ("1/(1/v)", [False, True]),
        ("floor(z)", [True, False]),
        ("if(z < 0, 1, 2)", [True, False]),
        ("sqrt(k - 5)", [True, False]),
    ],
)
def test_what_is_undefined(formula, undefined):
    assert is_undefined(evaluate(parse(formula), VALUES)).tolist() == undefined


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("x + v", "a list of 3 does not go with a list of 2"),
        ("A + v", "a 2 × 2 matrix does not go with a list of 2"),
        ("A*x", "a 2 × 2 matrix cannot be multiplied by a list of 3"),
        ("A^2", "not defined for a matrix"),
        ("1/A", "not defined for a matrix"),
        ("integrate(z*t, t, 0, 1)", "real numbers only"),
    ],
)
def test_shapes_that_do_not_go_together(formula, message):
    with pytest.raises(ExamgenError, match=message):
        worked(formula)


def test_lists_and_matrices_are_built_from_their_members():
    row = apply("list", Name("k"), Number("1"))
    matrix = evaluate(apply("list", row, Name("v")), VALUES)
    assert each_draw(matrix) == [((2, 1), (1, 2)), ((10, 1), (0, 1))]
    with pytest.raises(ExamgenError, match="lists of one length"):
        evaluate(apply("list", row, Name("x")), VALUES)
    with pytest.raises(ExamgenError, match="changes its size"):
        column_of([(1, 2), (1, 2, 3)])


def test_a_function_may_take_lists_whole(monkeypatch):
    total = Function("total", lambda x: entries(x).sum(axis=-1), takes_lists=True)
    monkeypatch.setitem(FUNCTIONS, "total", total)
    assert each_draw(apply_to_compounds("total", total.compute, [VALUES["x"]])) == [14, 40]


def test_a_list_may_be_a_table_to_interpolate_in():
    table = apply("interp", Number("1"), Name("v"), apply("*", Name("k"), Name("v")))
    assert each_draw(evaluate(table, VALUES)) == [2, 10]


@pytest.mark.parametrize("name", VALUES)
def test_every_column_is_indexed_and_chosen_from_alike(name):
    column = VALUES[name]
    first, second = each_draw(column)
    assert each_draw(column[[1, 1, 0]]) == [second, second, first]
    mixed = where(np.array([True, False]), undefined_like(column, 2), column)
    assert is_undefined(mixed).tolist() == [True, False]
    assert each_draw(mixed)[1] == second
