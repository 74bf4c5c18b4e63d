"""Conditions that compare givens which are words."""

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import problems_from
from examgen.authoring.loading.exam_reader import load_question
from examgen.core.chance import seeds_for
from tests.courses import write

QUESTION = """
title: Two rods
given:
  first: {choices: [steel, brass, cast iron]}
  second: {choices: [cast iron, steel, brass]}
  n: {from: 1, to: 4}
require: [REQUIRED]
text: One rod is {{ first }}, and {{ n }} are {{ second }}.
parts:
  - ask: They are
    kind: choice
    shuffle: false
    steps: [let: total = n + 1]
    options:
      - {text: alike, correct: first == second}
      - {text: unlike, correct: first != second}
"""
METALS = ("steel", "brass", "cast iron")


def problems(tmp_path, required):
    question = load_question(write(tmp_path, QUESTION.replace("REQUIRED", required)))
    return problems_from(question, seeds_for(1, [f"#{number}" for number in range(200)]))


def test_an_option_compares_two_givens(tmp_path):
    drawn = problems(tmp_path, "n > 0")
    found = {(p.givens["first"], p.givens["second"], *p.keys[0].chosen) for p in drawn}
    assert found == {(a, b, 0 if a == b else 1) for a in METALS for b in METALS}


def test_two_givens_are_drawn_unlike(tmp_path):
    drawn = problems(tmp_path, "first != second, first != cast iron")
    found = {(p.givens["first"], p.givens["second"]) for p in drawn}
    assert found == {(a, b) for a in ("steel", "brass") for b in METALS if a != b}


def test_a_condition_mixes_words_and_derived_values(tmp_path):
    drawn = problems(tmp_path, "first == steel or total > 4")
    found = {(p.givens["first"], p.givens["n"].si) for p in drawn}
    assert found == {(a, n) for a in METALS for n in (1, 2, 3, 4) if a == "steel" or n == 4}


def test_check_counts_the_draws_that_words_rule_out(tmp_path):
    path = write(tmp_path, QUESTION.replace("REQUIRED", "first != second"))
    (report,) = examgen.check(path, draws=300, engine="typst")
    assert report.ok
    assert report.rejected == {'"first != second" is not met': pytest.approx(1 / 3, abs=0.08)}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("REQUIRED", "first != stele", '"first" is never "stele"'),
        ("[cast iron, steel, brass]", "[oak, ash]", "have no word in common"),
        ("[steel, brass, cast iron]", "[steel, second]", "both a given and a word"),
    ],
)
def test_a_doubtful_comparison_is_refused(tmp_path, old, new, message):
    path = write(tmp_path, QUESTION.replace(old, new).replace("REQUIRED", "n > 0"))
    with pytest.raises(examgen.ExamgenError, match=message):
        load_question(path)
