"""Formulas in a form. Each key is written in another form than the one asked for."""

import pytest

from examgen.runs.key_files import key_answer
from tests.marking.papers import Paper

QUESTION = """
title: Forms
given: {a: 2, b: 3}
variables: {x: {from: 4, to: 9}}
text: Take {{ a }} and {{ b }}.
parts:
  - {ask: Factor., kind: formula, answer: a*x^3 + a*x^2 - 4*b*x, form: factored}
  - {ask: Expand., kind: formula, answer: (x + b)^2/a, form: expanded}
  - {ask: Combine., kind: formula, answer: 1/x + a/(x + b), form: fraction}
  - {ask: Factor., kind: formula, answer: (x - sqrt(a))*(x + sqrt(a)), form: factored}
  - {ask: Factor., kind: formula, answer: x^2 - 2*b*x + b^2, form: factored}
  - {ask: Add., kind: formula, answer: 1/a + 1/4, in_terms_of: x, form: fraction}
"""


@pytest.fixture(scope="module")
def paper(tmp_path_factory):
    return Paper.of(tmp_path_factory.mktemp("forms"), QUESTION)


@pytest.mark.parametrize(
    ("part", "verdict", "answers"),
    [
        ("a", "correct", "2x(x - 2)(x + 3) | (3 + x)(x - 2)*2x | -2x(2 - x)(x + 3)"),
        ("a", "review", "x(2x - 4)(x + 3)"),
        (
            "a",
            "wrong",
            "2x^3 + 2x^2 - 12x | 2x(x^2 + x - 6) | 1*(2x^3 + 2x^2 - 12x) | 2x(x+2)(x-3)",
        ),
        ("a", "wrong", "2x(x - 2)(x + 3) + 0 | (2x^2 - 4x)(x + 3)"),
        ("b", "correct", "x^2/2 + 3x + 9/2 | 4.5 + 3x + 0.5x² | x*x/2 + 3x + 4.5"),
        ("b", "review", "x^2/2 + x + 2x + 4.5"),
        ("b", "wrong", "(x + 3)^2/2 | (x^2 + 6x + 9)/2 | x(x/2 + 3) + 4.5 | x^2/2 - (-3x - 4.5)"),
        ("c", "correct", "(3x + 3)/(x(x + 3)) | 3(x + 1)/(x^2 + 3x)"),
        ("c", "review", "(6x + 6)/(2x^2 + 6x) | 3x(x + 1)/(x^2 (x + 3))"),
        ("c", "wrong", "1/x + 2/(x + 3) | (3 + 3/x)/(x + 3)"),
        ("d", "correct", "(x + √2)(x - √2)"),
        ("d", "wrong", "x^2 - 2"),
        ("e", "correct", "(x - 3)^2 | (x - 3)(x - 3) | (3 - x)²"),
        ("f", "correct", "3/4"),
        ("f", "review", "6/8 | 1/2 + 1/4"),
        ("f", "wrong", "0.75"),
    ],
)
def test_the_ways_to_write_one(paper, part, verdict, answers):
    found = {answer: paper.mark(**{part: answer})[part].verdict for answer in answers.split(" | ")}
    assert found == dict.fromkeys(found, verdict)


def test_every_key_is_itself_in_the_form(paper):
    answers = {label: key_answer(key) for label, key in paper.keys.items()}
    assert set(paper.verdicts(**answers)) == {"correct"}


def test_the_reason_names_the_form(paper):
    assert "Factor the answer fully." in paper.mark(e="x^2 - 6x + 9")["e"].reason
