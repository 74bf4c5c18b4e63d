"""A version's numbers put into a formula."""

import pytest

from examgen.maths.algebra.folding import fold
from examgen.maths.expressions.expression import spelled
from examgen.maths.expressions.parser import parse


@pytest.mark.parametrize(
    ("values", "folded"),
    [
        ({"a": 2, "b": 3}, "2*x/3"),
        ({"a": 1, "b": 2.2}, "x/2.2"),
        ({"a": 0.5, "b": 2}, "0.25*x"),
        ({"a": 2.4, "b": 2.2}, "1.09090909091*x"),
    ],
)
def test_only_whole_numbers_make_a_fraction(values, folded):
    assert spelled(fold(parse("a*x/b"), values)) == folded
