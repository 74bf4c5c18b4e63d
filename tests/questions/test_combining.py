import numpy as np
import pytest

from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.parser import parse
from examgen.questions.working.combining import merged
from tests.marking.papers import Paper

# k = 2 and h = (10 + 3 + 5 + 7) × 2 = 50.
LOSSES = """
title: Losses
given: {x: 1, pipe: 10, inlet: 3, valve: 5, outlet: 7}
text: "{{ x }}, {{ pipe }}, {{ inlet }}, {{ valve }} and {{ outlet }}."
parts:
  - {ask: Head., steps: [let: k = 2*x], answer: k}
  - ask: Loss.
    steps: [let: minor = inlet + valve, let: h = (pipe + minor + outlet)*k]
    answer: h
    points: 8
    mistakes:
      - {say: No inlet., instead: minor = valve, credit: 50%}
      - {say: No valve., instead: minor = inlet, credit: 50%}
      - {say: No outlet., instead: h = (pipe + minor)*k, credit: 75%}
      - {say: Sign., instead: h = -h, credit: 50%}
"""


@pytest.mark.parametrize(
    ("one", "other", "both"),
    [
        ("k*(a + c)", "k*(a + b)", "k*a"),
        ("k*(a + c)", "k*(a + b + c)/2", "k*(a + c)/2"),
        ("k*(a - b + c)", "(a + b)*k", "k*(a - b)"),
        ("a + b + c", "k*(b + c)", "b + c"),
        ("k*(a^2 + b + c)", "k*(a + b + 2*c)", "k*(a^2 + b + 2*c)"),
        ("k*(a + c)", "k*(a - b + c)", None),
        ("k*(2*a + b + c)", "k*(a^2 + b + c)", None),
    ],
)
def test_two_rewrites_of_one_formula_are_merged_unless_they_clash(one, other, both):
    found = merged(*map(parse, ("k*(a + b + c)", one, other)))
    if both is None:
        assert found is None
    else:
        values = {"k": 2.0, "a": 3.0, "b": 5.0, "c": 11.0}
        assert np.isclose(evaluate(found, values), evaluate(parse(both), values))


@pytest.fixture(scope="module")
def losses(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("losses"), LOSSES)


@pytest.mark.parametrize(
    ("answer", "points", "reason"),
    [
        ("44", 4, "No inlet."),
        ("34", 2, "No inlet. No valve."),
        ("30", 3, "No inlet. No outlet."),
        ("20", 1.5, "No inlet. No valve. No outlet."),
        ("-36", 3, "No outlet. Sign."),
    ],
)
def test_mistakes_made_together_earn_the_product_of_their_credits(losses, answer, points, reason):
    mark = losses.mark(a="2", b=answer)["b"]
    assert (mark.verdict, mark.points, mark.reason) == ("mistake", points, reason)


def test_they_are_found_on_top_of_a_wrong_answer(losses):
    mark = losses.mark(a="70.0", b="1050")["b"]
    assert (mark.verdict, mark.points) == ("mistake", 3)
    assert mark.reason == "No inlet. No outlet. Otherwise it follows from your 1a."
