"""Equations. The line through (1, 5) and (4, 11) is y = 2x + 3."""

import pytest

import examgen
from tests.courses import faults
from tests.marking.papers import Paper, write

QUESTION = """
title: Curves
given: {p: 5, q: 11, r: 2}
variables: {x: {from: -3, to: 3}, y: {from: -3, to: 3}}
text: A line joins (1, {{ p }}) and (4, {{ q }}). A circle has the radius {{ r }}.
parts:
  - {ask: Find the slope., steps: [let: m = (q - p)/3], answer: m}
  - ask: Find the line.
    kind: equation
    steps: [let: c = p - m]
    answer: y = m*x + c
    mistakes: [{say: The point is not on the axis., instead: c = p, credit: 50%}]
  - {ask: Find the circle., kind: equation, answer: x^2 + y^2 - r^2 = 0}
  - {ask: Find the other line., kind: equation, answer: y = x/3 + r}
  - {ask: Find the growth., kind: equation, answer: y = r*exp(x)}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("curves"), QUESTION)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("b", "correct", "y = 2x + 3 | 2x - y + 3 = 0 | y - 5 = 2(x - 1) | x = (y-3)/2 | 4x+6=2y"),
        ("b", "correct", "(y - 5)/(x - 1) = 2 | y/3 - x/1.5 = 1 | y = 2x + p - 2"),
        ("b", "mistake", "y = 2x + 5"),
        (
            "b",
            "wrong",
            "y = 2x - 3 | 0 = 0 | y = y | 1 = 2 | y = 2x + 3.2 | y^2 = (2x + 3)^2 | y = 3",
        ),
        ("b", "wrong", "x(y - 2x - 3) = 0 | y = 2x + 3 + x^2/100 | 0*(y - 2x - 3) = 0"),
        ("b", "review", "2x + 3 | y = 2t + 3 | y = 2x + 3 = 5 | y > 2x + 3 | (y - 2x - 3)^2 = 0"),
        (
            "c",
            "correct",
            "x² + y² = 4 | y^2 = 4 - x^2 | sqrt(x^2 + y^2) = 2 | (x/2)^2 + (y/2)^2 = 1",
        ),
        ("c", "wrong", "x² + y² = 2 | x² - y² = 4 | x + y = 2"),
        ("c", "review", "y = sqrt(4 - x^2)"),
        ("d", "correct", "3y = x + 6 | y = 0.333x + 2 | y = 0.33x + 2"),
        ("d", "wrong", "y = 0.3x + 2 | y = 0.35x + 2"),
        ("e", "correct", "y = 2e^x | ln(y) = x + ln(2) | x = ln(y/2) | y e^(-x) = 2"),
        ("e", "wrong", "y = e^(2x) | ln(y) = x + 2"),
    ],
)
def test_the_ways_to_write_one(paper, part, verdict, answers):
    found = {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split(" | ")}
    assert found == dict.fromkeys(found, verdict)


def test_a_line_follows_from_a_wrong_slope(paper):
    assert paper.mark(a="0.5", b="2y = x + 9")["b"].verdict == "carried"
    assert paper.mark(a="0.5", b="y = x + 9")["b"].verdict == "wrong"


def test_the_solution_ends_with_the_equation(tmp_path):
    solution = examgen.solve(write(tmp_path, "q.yaml", QUESTION), seed=1)
    assert solution.parts[1].answer == "y = 2*x + 3"
    assert "y=2x+3" in solution.text.replace(" ", "")


def test_an_equation_needs_a_variable(tmp_path):
    ((line, said),) = faults(tmp_path, QUESTION.lstrip().replace("y = r*exp(x)", "p = q"))
    assert line == 14 and "one equation in the variables" in said
