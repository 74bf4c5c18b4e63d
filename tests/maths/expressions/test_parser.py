import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Name, Number, apply, names, spelled
from examgen.maths.expressions.parser import parse, parse_equation, parse_number
from examgen.maths.functions.known_functions import FUNCTIONS

VALUES = {"a": 2.0, "b": 3.0, "c": 5.0, "E": 7.0, "I": 11.0, "lambda": 13.0}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a + b*c", 17),
        ("a - b - c", -6),
        ("c/a/b", 5 / 6),
        ("c/a*b", 7.5),
        ("-a^2", -4),
        ("a^-1", 0.5),
        ("a^b^a", 512),
        ("a**b", 8),
        ("a*-b", -6),
        ("a^-b*c", 0.625),
        ("E*I + lambda", 90),
        ("π×a²", 4 * math.pi),
        ("1e3/a", 500),
        ("3 km/h", 3000 / 3600),
        ("sin(30 deg)", 0.5),
        ("cos(90°)", 0),
        ("-5 degC", 268.15),
        ("ln(exp(a)) + log10(1000)", 5),
        ("min(c, a, b) + max(a, b) + abs(a - c)", 8),
        ("round(2.5) + floor(0.3/0.1) + ceil(2.1)", 9),
        ("if(a > b, 1, 2)", 2),
        ("1 if a < b <= c else 2", 1),
        ("not a < b or c == 5", 1),
        ("0.1 + 0.2 == 0.3", 1),
        ("interp(b, [0, 2, 4], [0, 10, 30])", 20),
        ("integrate(a*x^2, x, 0, b)", 18),
        ("integrate(exp(-x^2), x, -8, 8)", math.sqrt(math.pi)),
    ],
)
def test_values(text, expected):
    assert float(evaluate(parse(text, VALUES), VALUES)) == pytest.approx(expected, rel=1e-10, abs=0)


@pytest.mark.parametrize(
    "text",
    [
        "sqrt(-a)",
        "1/(a - 2)",
        "1/(1/(a - 2))",
        "(-a)^0.5",
        "ln(0)",
        "asin(a)",
        "tan(90 deg)",
        "sqrt(-a)^0",
        "interp(c, [0, 4], [0, 1])",
        "integrate(1/(x - 1)^2, x, 0, b)",
        "if(sqrt(-a) > 1, 1, 2)",
        "colebrook(1000, 0.001)",
    ],
)
def test_what_is_undefined_has_no_value(text):
    assert math.isnan(evaluate(parse(text, VALUES), VALUES))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("2 a", "could be a product"),
        ("a b", '"*" between factors'),
        ("a(b)", "a*(…)"),
        ("log(a)", "ln(…) or log10(…)"),
        ("sqr(a)", '"sqrt"'),
        (r"\frac{a}{b}", "not LaTeX"),
        ("(a + b", '")" is missing'),
        ("a +", "ends too soon"),
        ("a + (b < c)", "used as a number"),
        ("sqrt(a, b)", "takes 1"),
        ("__import__('os')", "out of place"),
        ("a.__class__", "out of place"),
        ("[a for a in b]", "out of place"),
        ("open(a)", 'no function "open"'),
        ("a^1000", "exponent is above 100"),
        ("(" * 50 + "a" + ")" * 50, "nested more than 40"),
        ("+".join("a" * 200), "too many operations"),
        ("a" * 3000, "more than 2,000 characters"),
    ],
)
def test_refusals(text, said):
    with pytest.raises(ExamgenError) as caught:
        parse(text, VALUES)
    assert said in str(caught.value)


@pytest.mark.parametrize("text", ["1,000 kg", "9,8 m/s^2", "1 000 kg", "3 x 10^5", "1.2.3", "kg"])
def test_a_doubtful_number_is_refused(text):
    with pytest.raises(ExamgenError, match="not a number"):
        parse_number(text)


LEAVES = st.sampled_from([Name("a"), Name("b"), Number("2"), Number("0.5"), apply("pi")])
TREES = st.recursive(
    LEAVES,
    lambda inner: (
        st.builds(apply, st.sampled_from("+-*/^"), inner, inner)
        | st.builds(apply, st.sampled_from(["neg", "sqrt", "abs"]), inner)
    ),
    max_leaves=12,
)


@given(TREES)
def test_what_is_spelled_reads_back_the_same(tree):
    assert parse(spelled(tree)) == tree


PIECES = [
    *FUNCTIONS,
    *"ab()[],+-*/^<=.eE 019°%π²٣_",
    "**",
    "==",
    "and",
    "not",
    "else",
    "m/s",
    "1e999",
]


@settings(max_examples=500)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=20))
def test_any_text_is_read_or_refused(text):
    with suppress(ExamgenError):
        parse_equation(text)
    with suppress(ExamgenError):
        tree = parse(text, ["a", "b"])
        Inference({}, {}).of(tree)
        assert set(names(parse(spelled(tree)))) == set(names(tree))
