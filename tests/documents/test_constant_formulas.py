"""Solutions that use a formula which has lost its variable."""

import pytest

import examgen
from tests.courses import write

QUESTION = """
title: Steady speed
given: {k: 3 m/s}
variables: {t: {from: 0, to: 5, unit: s}}
text: A cart moves at {{ k }}.
parts:
  - ask: Find it.
    steps: [let: 'v = diff(k*t, t)', let: 'w = FORMULA']
    answer: w
    unit: m/s
"""


@pytest.mark.parametrize(("formula", "speed"), [("at(v, t, 2 s)", 3), ("4*at(v, t, 2 s)", 12)])
def test_a_constant_derivative_is_put_in_as_a_number(tmp_path, formula, speed):
    solution = examgen.solve(write(tmp_path, QUESTION.replace("FORMULA", formula)))
    assert solution.parts[0].answer == pytest.approx(speed)
    assert f"= {speed}" in solution.text
