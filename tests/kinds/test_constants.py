"""Formulas with arbitrary constants. ∫ 2x·e^(3x) dx = (2x/3 − 2/9)·e^(3x) + C, by parts."""

import pytest

import examgen
from tests.courses import faults
from tests.marking.papers import Paper, write

QUESTION = """
title: Families
given: {n: 3}
variables: {x: {from: 0.2, to: 1.4}, A: {from: 1, to: 2}, B: {from: 1, to: 2}}
text: Take {{ n }}.
parts:
  - ask: Integrate.
    kind: formula
    steps: [let: 'F = integrate(2*sin(x)*cos(x), x)']
    answer: F
    constants: [C]
    mistakes: [{say: That is the derivative., instead: F = 2*cos(2*x)}]
  - {ask: Integrate., kind: formula, answer: 'integrate(2*x*exp(n*x), x)', constants: C}
  - {ask: Solve y′ = 3y., kind: formula, answer: A*exp(n*x), constants: A}
  - {ask: Solve y″ = −9y., kind: formula, answer: A*cos(n*x) + B*sin(n*x), constants: [A, B]}
  - {ask: Integrate., kind: formula, answer: 'integrate(1/x, x)', constants: C}
  - {ask: Solve 3y′ = −y., kind: formula, answer: A*exp(-x/n), constants: A}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("families"), QUESTION)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("a", "correct", "sin(x)^2 + C | -cos(2x)/2 + K | c - cos²x | F = sin^2 x + const"),
        ("a", "mistake", "2cos(2x) + C"),
        (
            "a",
            "wrong",
            "cos(x)^2 + C | C*sin(x)^2 | sin(x)^2 | sin(x)^2 + Cx | C | sin(x)^2 + Ax + B",
        ),
        ("a", "review", "sin(t)^2 + C | sin(x)^2 +"),
        ("b", "correct", "(2x/3 - 2/9) e^(3x) + C | 2e^(3x)(3x - 1)/9 + C_1"),
        ("b", "review", "(0.667x - 0.222) e^(3x) + C"),
        ("b", "wrong", "2x e^(3x)/3 + C | x^2 e^(3x)/3 + C"),
        ("c", "correct", "C e^(3x) | y = k*exp(3x) | e^(3x + c) | -2A e^(3x)"),
        ("c", "wrong", "e^(3x) + C | e^(3x) | C e^(2x)"),
        ("d", "correct", "C1 sin(3x) + C2 cos(3x) | A cos(3x + B) | a sin 3x - b cos 3x"),
        ("d", "wrong", "C sin(3x) | A cos(3x) + B cos(3x) | A cos(x) + B sin(x)"),
        ("e", "correct", "ln|x| + C | ln(2x) + C | ln(Cx)"),
        ("f", "correct", "C e^(-x/3)"),
        ("f", "review", "C e^-x/3"),
        ("f", "wrong", "C e^-x/2 | C e^(-x/3) + K | e^-x/3"),
    ],
)
def test_the_ways_to_write_one(paper, part, verdict, answers):
    found = {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split(" | ")}
    assert found == dict.fromkeys(found, verdict)


def test_the_solution_shows_the_integral_and_its_constant(tmp_path):
    solution = examgen.solve(write(tmp_path, "q.yaml", QUESTION), seed=1)
    assert solution.parts[4].answer == "ln(x) + C"
    assert "∫" in solution.text


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("    constants: [C]\n", "", "only up to a constant"),
        ("constants: [C]", "constants: [n]", "cannot be an arbitrary constant"),
        ("constants: [C]", "constants: [C, K]", 'does not use "C"'),
        ("cos(x), x)", "cos(x), x, 1)", "both of its limits"),
    ],
)
def test_slips_are_refused(tmp_path, old, new, message):
    assert message in faults(tmp_path, QUESTION.replace(old, new))[0][1]
