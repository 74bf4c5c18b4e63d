"""Keys of `solve` steps, against roots found by hand."""

import math

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import examgen
from examgen.maths.algebra.isolate import isolate
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Name, Number, apply, names, spelled
from examgen.maths.expressions.parser import parse_equation
from tests.courses import one_part, solved

GIVEN = "a: 2; b: 3; c: 5"


def root(folder, equation, where=""):
    step = f"solve: '{equation}', for: x, unit: ''" + (f", where: '{where}'" if where else "")
    return solved(folder, one_part(GIVEN, step)).parts[0].answer


@pytest.mark.parametrize(
    ("equation", "where", "expected"),
    [
        ("a*x + b = c", "", 1),
        ("c = a*x^2", "", math.sqrt(2.5)),
        ("c = a*x^2", "x < 0", -math.sqrt(2.5)),
        ("a*x + c = b", "real", -1),
        ("x^3 = -c - b", "real", -2),
        ("a*x^2 + b*x = c", "", 1),
        ("x^2 - c*x + a*b = 0", "x > 2.5", 3),
        ("x^2 - 2*b*x + b^2 = 0", "", 3),
        ("x^4 - b*x^2 = a^2", "", 2),
        ("1/x = 1/a + 1/b", "", 1.2),
        ("(x - a)/(x + b) = 1/c", "", 3.25),
        ("sqrt(x + a) = x", "real", 2),
        ("exp(-x/a) = b/c", "", 2 * math.log(5 / 3)),
        ("a^x = c", "", math.log2(5)),
        ("log10(x) = -a", "", 0.01),
        ("x^1.85 = c", "", 5 ** (1 / 1.85)),
        ("abs(x - a) = b", "", 5),
        ("sin(x) = 1/a", "0 < x < pi/2", math.pi / 6),
        ("sin(x) = 1/a", "pi/2 < x < pi", 5 * math.pi / 6),
        ("cos(x) = 1/a", "pi < x < 2*pi", 5 * math.pi / 3),
        ("tan(x) = 1", "pi < x < 2*pi", 5 * math.pi / 4),
        ("tan(x) = 1", "", math.pi / 4),
        ("x^3 + b*x = 14", "", 2),
        ("x = cos(x)", "", 0.7390851332151607),
        ("x*exp(x) = 1", "", 0.5671432904097838),
        ("x*exp(x*1e12) = 1e-12", "", 0.5671432904097838e-12),
        ("interp(x, [0, 1, 2], [9, 5, 1]) = b", "", 1.5),
    ],
)
def test_one_equation(tmp_path, equation, where, expected):
    assert root(tmp_path, equation, where) == pytest.approx(expected, rel=1e-9, abs=0)


@pytest.mark.parametrize(
    ("equation", "said"),
    [
        ("x^2 - c*x + a*b = 0", "more than one positive root"),
        ("(x - 1)*(x - 1.001)*(x + a) = 0", "more than one positive root"),
        ("(x - 1)*(x - 1.02)*(x - 1.04) + 0*exp(x) = 0", "more than one positive root"),
        ("exp(x) = b*x", "more than one positive root"),
        ("sin(x) = 1/a", "more than one positive root"),
        ("x^2 = -a", "no positive root"),
        ("a*x + c = b", "no positive root"),
        ("sqrt(x) = -a", "no positive root"),
        ("exp(x) = 1/(a - x) - 1/(a - x) - 1", "no positive root"),
        ("1/(x - a) + (x - a)^3 = 0", "no positive root"),
    ],
)
def test_none_or_several_is_an_error(tmp_path, equation, said):
    with pytest.raises(examgen.ExamgenError, match=said):
        root(tmp_path, equation)


@pytest.mark.parametrize(
    ("equations", "expected"),
    [
        ("[x + y = c, x - y = 1]", (3, 2)),
        ("[x*y = a*b, x = y + 1]", (3, 2)),
        ("[x^2 + y^2 = c^2, b*x = 4*y]", (4, 3)),
    ],
)
def test_systems(tmp_path, equations, expected):
    step = f"solve: {equations}, for: [x, y], unit: ''"
    solution = solved(tmp_path, one_part(GIVEN, step, answer="[x, y]"))
    assert [part.answer for part in solution.parts] == pytest.approx(expected)
    assert [part.item for part in solution.parts] == ["1a1", "1a2"]


def test_both_angles_of_a_full_turn_count(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="more than one root"):
        root(tmp_path, "cos(x) = 1/a", "0 < x < 2*pi")


def test_a_system_that_cannot_be_reduced_is_solved_numerically(tmp_path):
    equations = "[x + ln(x) + y + ln(y) = c + ln(a*b), x + ln(x) - y - ln(y) = ln(a/b) - 1]"
    step = f"solve: {equations}, for: [x, y], unit: ''"
    solution = solved(tmp_path, one_part(GIVEN, step, answer="[x, y]"))
    assert [part.answer for part in solution.parts] == pytest.approx([2, 3])


@pytest.mark.parametrize(
    ("equation", "unknown", "expected"),
    [
        ("h = V^2/(2*g)", "V", "sqrt(2*h*g)"),
        ("p_1 + rho*g*z = p_2", "z", "(p_2 - p_1)/(rho*g)"),
        ("h_f = f*L/D*V^2/(2*g)", "f", "2*h_f*D*g/(L*V^2)"),
    ],
)
def test_solved_forms_are_those_of_a_teacher(equation, unknown, expected):
    (form,) = isolate(parse_equation(equation), unknown, positive=True).candidates
    assert sorted(spelled(form)) == sorted(expected)


SIDES = st.recursive(
    st.sampled_from([Name("x"), Name("x"), Name("a"), Name("b"), Number("2")]),
    lambda inner: (
        st.builds(apply, st.sampled_from("+-*/"), inner, inner)
        | st.builds(apply, st.just("^"), inner, st.sampled_from([Number("2"), Number("3")]))
        | st.builds(apply, st.sampled_from(["neg", "sqrt", "ln", "abs"]), inner)
    ),
    max_leaves=6,
)


@settings(max_examples=200)
@given(SIDES, st.sampled_from([-1.7, 0.31, 4.3]))
def test_a_planted_root_is_among_the_closed_forms(side, x):
    values = {"a": 1.37, "b": 2.91}
    near = [float(evaluate(side, values | {"x": x + step})) for step in (0, 0.01)]
    assume("x" in names(side) and 1e-6 < abs(near[0] - near[1]) < 1e6)
    roots = isolate((side, Name("y")), "x", positive=x > 0)
    assume(roots is not None)
    found = [float(evaluate(form, values | {"y": near[0]})) for form in roots.candidates]
    assert any(math.isclose(candidate, x, rel_tol=1e-6) for candidate in found)


def test_a_numeric_system_may_have_negative_roots_and_very_different_sizes(tmp_path):
    equations = (
        "[x^3 + x + y/1e6 + exp(y/1e6) = exp(b) - 7, x^3 + x - y/1e6 - exp(y/1e6) = -13 - exp(b)]"
    )
    step = f"solve: {equations}, for: [x, y], where: y > 0, unit: ''"
    solution = solved(tmp_path, one_part(GIVEN, step, answer="[x, y]"))
    assert [part.answer for part in solution.parts] == pytest.approx([-2, 3e6])
