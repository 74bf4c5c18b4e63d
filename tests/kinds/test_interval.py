"""Intervals. (x − 2)(x − 5) is negative between 2 and 5, and positive outside."""

import pytest

import examgen
from tests.courses import faults
from tests.marking.papers import Paper, write

QUESTION = """
title: Signs
given: {a: 2, w: 3, L: 1.5 m}
variables: {x: {from: -9, to: 9}, s: {from: 0, to: 2, unit: m}}
text: Take {{ a }}, {{ w }} and {{ L }}.
parts:
  - {ask: Find the greater root., steps: [let: b = a + w], answer: b}
  - ask: Find where.
    kind: interval
    answer: a < x <= b
    mistakes: [{say: The width is no root., instead: b = w, credit: 50%}]
  - {ask: Find where., kind: interval, answer: x < a or x > b}
  - {ask: Find where., kind: interval, answer: 0 <= s < L, unit: m}
  - {ask: Find where., kind: interval, answer: x != a}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("signs"), QUESTION)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("b", "correct", "(2, 5] | (2,5] | ]2; 5] | 2 < x ≤ 5 | 5 >= x > 2 | x > 2 and x <= 5"),
        (
            "b",
            "correct",
            r"x ∈ (2, 5] | {x : 2<x<=5} | $2 < x \le 5$ | (2,0; 5,0] | (2, 3] ∪ (3, 5]",
        ),
        ("b", "correct", "(2, 10/2] | (2, 5) U {5} | (2, 9) ∩ (0, 5] | (2.01, 4.99]"),
        ("b", "mistake", "(2, 3]"),
        ("b", "wrong", "[2, 5] | (2, 5) | 2 ≤ x < 5 | x > 2 | (2, 6] | ∅ | R | x > 2 or x <= 5"),
        ("b", "review", "2, 5 | 2 to 5 | (5, 2] | 2 < y <= 5 | (2, 5 | x^2 < 25 | (2, b] | 3.5"),
        ("c", "correct", "(-inf, 2) U (5, inf) | x<2 or x>5 | ]-∞; 2[ ∪ ]5; +∞[ | x > 5 or 2 > x"),
        ("c", "wrong", "(-∞, 2] ∪ [5, ∞) | (2, 5) | x < 2"),
        ("c", "review", "x < 2 and x > 5 | x < 2, x > 5 | 2 > x > 5"),
        ("d", "correct", "[0, 1.5) | [0; 150) cm | 0 ≤ s < 150 cm | [0 m, 1500 mm) | [0; 1,5["),
        ("d", "wrong", "[0, 1.5) cm | [0, 1.5) kg | s < 1.5"),
        ("e", "correct", "x ≠ 2 | x != 2 | (-oo, 2) u (2, oo) | x < 2 or x > 2"),
        ("e", "wrong", "x = 2 | all real numbers"),
    ],
)
def test_the_ways_to_write_one(paper, part, verdict, answers):
    found = {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split(" | ")}
    assert found == dict.fromkeys(found, verdict)


def test_an_interval_follows_from_a_wrong_end(paper):
    assert paper.mark(a="7", b="(2, 7]")["b"].verdict == "carried"
    assert paper.mark(a="7", b="[2, 7]")["b"].verdict == "wrong"


def test_the_solution_ends_with_the_interval(tmp_path):
    solution = examgen.solve(write(tmp_path, "q.yaml", QUESTION), seed=1)
    assert solution.parts[2].answer == "(-inf, 2) ∪ (5, inf)"
    assert "x ∈ (−∞, 2) ∪ (5, ∞)" in solution.text


@pytest.mark.parametrize(
    ("answer", "message"),
    [("x^2 < a", "does not compare x alone"), ("a + x", "one condition"), ("x < L", "differ")],
)
def test_what_is_no_interval_is_refused_at_its_line(tmp_path, answer, message):
    ((line, said),) = faults(tmp_path, QUESTION.lstrip().replace("x != a", answer))
    assert line == 13 and message in said
