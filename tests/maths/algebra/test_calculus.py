import math

import pytest

from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse
from tests.courses import one_part, solved

VARIABLE = "variables: {t: {from: 0.5, to: 2}}"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("at(diff(y, t), t, 2)", 2 * 3 * 2**2),
        ("at(diff(y, t, 2), t, 2)", 2 * 3 * 2 * 2),
        ("at(diff(sin(a*t)*exp(t), t), t, 1)", (2 * math.cos(2) + math.sin(2)) * math.e),
        ("at(diff(log10(t) + sqrt(t), t), t, 4)", 1 / (4 * math.log(10)) + 0.25),
        ("at(diff(t^(50 [%]), t), t, 4)", 0.25),
        ("integrate(y, t, 0, a)", 2 * 2**4 / 4),
        ("integrate(1/t, t, a, b)", math.log(1.5)),
        ("integrate(integrate(u*t, u, 0, t), t, 0, a)", 2),
        ("integrate(1/sqrt(t), t, 0, 4)", 4),
        ("integrate(abs(t - 1), t, 0, b)", 2.5),
        ("integrate(if(t < 1, 1, 4), t, 0, b)", 9),
        ("diff(z, a)", 2 * 2 * 3),
    ],
)
def test_values(tmp_path, formula, expected):
    steps = "let: y = a*t^b", "let: z = a^2*b", f"let: 'x = {formula}'"
    solution = solved(tmp_path, one_part("a: 2; b: 3", *steps, rest=VARIABLE))
    assert solution.parts[0].answer == pytest.approx(expected, rel=1e-8)
    assert "Find it." in solution.text


def test_dimensions_follow_the_calculus(tmp_path):
    rest = "variables: {t: {from: 0, to: 9, unit: s}}"
    step = "let: 'x = integrate(a*t, t, 0, T)'"
    solution = solved(tmp_path, one_part("a: 2 m/s^2; T: 1 min", step, unit="km", rest=rest))
    assert solution.parts[0].answer == pytest.approx(3.6)


def test_a_formula_key_has_the_versions_numbers(tmp_path):
    text = one_part("a: 2; b: 3", "let: 'x = diff(a*t^b, t)'", part="kind: formula", rest=VARIABLE)
    key = parse(solved(tmp_path, text).parts[0].answer)
    assert float(evaluate(key, {"t": 1.5})) == pytest.approx(6 * 1.5**2)
