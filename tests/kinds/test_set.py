"""Sets. The roots of x² − x − 6 are −2 and 3."""

import pytest

import examgen
from tests.courses import faults
from tests.marking.papers import Paper, write

ROOTS = """
title: Roots
given: {b: 1, c: 6, L: 1.5 m}
text: Take x² − {{ b }}x − {{ c }} = 0, and a length of {{ L }}.
parts:
  - {ask: Find the discriminant., steps: [let: D = b^2 + 4*c], answer: D}
  - ask: Find the roots.
    kind: set
    steps: [let: p = (b + sqrt(D))/2, let: q = (b - sqrt(D))/2]
    answer: [p, q]
    mistakes: [{say: The sign of b is lost., instead: b = -b, credit: 50%}]
  - {ask: Find where it is., kind: set, answer: [L, -L], unit: m}
  - {ask: Find the roots of x²(x − 1)., kind: set, answer: [0, 0, b]}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("roots"), ROOTS)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("b", "correct", "{-2, 3}|3, −2|3,-2|3; -2|x = 3 or x = -2|x1 = 3, x2 = -2|x ∈ {3,-2}"),
        ("b", "correct", "S = {3; -2}|3 and -2|{3, 3, -2}|$\\{-2, 3\\}$|3,0; -2,0|3.01, -1.99."),
        ("b", "mistake", "{2, -3}"),
        ("b", "wrong", "3|{3, 2}|{-2, 3, 0}|±3|∅|{}|3 kg, -2 kg|-2, 3.2"),
        ("b", "review", "(-2, 3)|[-2, 3]|3 -2|-2 < x < 3|see back|{-2, 3|3, -2, 3.01|x ≠ 3"),
        ("c", "correct", "±1.5|+/-1,5 m|{-150, 150} cm|150, -150 cm|1.5 m or -150 cm|x = ±1500mm"),
        ("c", "wrong", "±1.5 cm|{-1.5, 1.5} s|1.5 m|1.5, -1.5 cm"),
        ("d", "correct", "0, 1|0,1|{0, 0, 1}"),
        ("d", "wrong", "1|0.01, 1"),
    ],
)
def test_the_ways_to_write_a_set(paper, part, verdict, answers):
    found = {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split("|")}
    assert found == dict.fromkeys(found, verdict)


def test_a_set_follows_from_a_wrong_discriminant(paper):
    assert paper.mark(a="49", b="4, -3")["b"].verdict == "carried"
    assert paper.mark(a="49", b="4, -4")["b"].verdict == "wrong"
    assert paper.mark(a="25", b="4, -3")["b"].verdict == "wrong"


def test_the_solution_ends_with_the_set(tmp_path):
    solution = examgen.solve(write(tmp_path, "q.yaml", ROOTS), seed=1)
    assert [part.answer for part in solution.parts[1:]] == ["{-2, 3}", "{-1.5, 1.5} m", "{0, 1}"]
    assert "{−2, 3}" in solution.text


def test_members_must_fit_the_unit(tmp_path):
    ((_, message),) = faults(tmp_path, ROOTS.replace("[L, -L]", "[L, b]"))
    assert "a pure number, but part c2 asks for m" in message
