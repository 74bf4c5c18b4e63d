"""Lists, matrices and complex numbers go through a question's steps as real numbers do."""

import json
from dataclasses import replace

import numpy as np
import pytest

from examgen.authoring.drawing.screening import screen
from examgen.core.errors import ExamgenError
from examgen.kinds.parcels import printed_record, restored_printed
from examgen.maths.expressions.parser import parse
from examgen.maths.units.definitions import parse_unit
from examgen.maths.values import Compound, column_of, each_draw, entries
from examgen.questions.follow_through.trials import stacked
from examgen.questions.prose import fill_plain
from examgen.questions.question import Computed, Given
from examgen.questions.working.band import given_arrays, reachable
from examgen.questions.working.draws import draw_givens
from examgen.questions.working.program import needed
from examgen.questions.working.shown import shown_values
from examgen.questions.working.work import work
from tests.marking.papers import Paper

WEIGHTS = """
title: Weights
given: {m: 1 g, g: {value: 10 m/s^2, accept: [9 m/s^2]}}
text: "{{ m }} weigh {{ W }} under {{ g }}."
parts:
  - {ask: Weigh., steps: [let: W = m*g], answer: W, unit: mN}
  - {ask: Double., steps: [let: D = 2*W], answer: D, unit: N}
  - {ask: Solve., steps: [{solve: W = 2*H, for: H}], answer: H, unit: N}
"""
GRAM = parse_unit("g")
LIGHT, HEAVY = Compound(("1.50", "2"), GRAM), Compound(("30", "40"), GRAM)


@pytest.fixture(scope="module")
def weights(tmp_path_factory):
    """Makes the question with these values for the mass."""
    (problem,) = Paper.of(tmp_path_factory.mktemp("weights"), WEIGHTS).version.problems
    question = problem.question

    def with_masses(*masses):
        givens = {**question.givens, "m": replace(question.givens["m"], values=masses)}
        return replace(question, givens=givens, parts=question.parts[:2])

    with_masses.whole = question
    with_masses.draw = lambda mass: {**problem.givens, "m": mass}
    return with_masses


def test_drawn_lists_become_columns_in_si(weights):
    question = weights(LIGHT, HEAVY)
    draws = draw_givens(question, np.arange(20, dtype=np.uint64), {})
    printed = draws.printed()
    assert {draw["m"] for draw in printed} == {LIGHT, HEAVY}
    expected = [(0.0015, 0.002) if draw["m"] == LIGHT else (0.03, 0.04) for draw in printed]
    np.testing.assert_allclose(each_draw(draws.values["m"]), expected)
    np.testing.assert_allclose(each_draw(given_arrays(question, printed)["m"]), expected)
    fixed = draw_givens(question, np.arange(2, dtype=np.uint64), {"m": HEAVY})
    np.testing.assert_allclose(each_draw(fixed.values["m"]), [(0.03, 0.04)] * 2)


def test_a_computed_list_is_screened_and_rounded_as_it_is_printed(weights):
    question = weights(LIGHT, Compound(("-1", "1"), GRAM))
    root = Computed(parse("sqrt(m*m*m/(1 [g]))"), GRAM, 2, None)
    question = replace(
        question, givens={**question.givens, "r": Given("r", root, "r", question.place)}
    )
    draws = draw_givens(question, np.arange(20, dtype=np.uint64), {})
    (undefined,) = screen(replace(question, parts=()), draws.values, 20).values()
    for row, draw in enumerate(draws.printed()):
        assert (row not in undefined) == (draw["m"] == LIGHT)
        assert row in undefined or draw["r"] == Compound(("1.8", "2.8"), GRAM)


def test_a_students_own_list_is_pinned_in_their_draw_alone(weights):
    question = weights(LIGHT, HEAVY)
    givens = given_arrays(question, [weights.draw(LIGHT), weights.draw(HEAVY)])
    pinned = stacked([{}, {"W": column_of([(7, 8)])}], [1, 1])
    doubled = work(needed(question, frozenset("D")), givens, pinned=pinned)["D"]
    np.testing.assert_allclose(each_draw(doubled), [(0.03, 0.04), (14, 16)])


def test_accepted_alternatives_reach_every_entry(weights):
    question = weights(HEAVY)
    givens = given_arrays(question, [weights.draw(HEAVY)])
    (cases,) = reachable(question, question.parts[0], givens, {})
    np.testing.assert_allclose(entries(cases), [[[0.3, 0.4]], [[0.27, 0.36]]])


@pytest.mark.parametrize(
    ("digits", "text", "latex"),
    [
        (("1.50", "2"), "(1.50, 2) g weigh (15, 20) mN", r"(15,\ 20)\,"),
        ("3-4e-1j", "(3 − 4 × 10⁻¹i) g weigh (30 − 4i) mN", r"(30 - 4i)\,"),
        (
            (("1", "2"), ("3", "4")),
            "((1, 2), (3, 4)) g weigh ((10, 20), (30, 40)) mN",
            r"\begin{pmatrix} 10 & 20 \\ 30 & 40 \end{pmatrix}\,",
        ),
    ],
)
def test_they_print_with_their_unit(weights, digits, text, latex):
    mass = Compound(digits, GRAM)
    question = weights(mass)
    (shown,) = shown_values(question, [weights.draw(mass)])
    assert " ".join(fill_plain(question.text, shown).split()).startswith(text)
    assert shown["W"].latex.startswith(latex)
    assert set(shown.si) == {"g"}


@pytest.mark.parametrize("digits", ["3-4j", ("1.50", "2"), (("1", "2"), ("3", "4"))])
def test_they_are_stored_as_printed(digits):
    stored = json.dumps(printed_record(Compound(digits, GRAM)))
    assert restored_printed(json.loads(stored)) == Compound(digits, GRAM)


def test_a_template_reaches_the_members_of_a_list(weights):
    question = weights(LIGHT)
    (shown,) = shown_values(question, [weights.draw(LIGHT)])
    prose = replace(question.text, source="{% for w in W %}{{ w }}; {% endfor %}{{ m[0] }}")
    assert fill_plain(prose, shown).split() == ["15", "mN;", "20", "mN;", "1.50", "g"]


def test_solving_with_a_list_is_refused_at_its_step(weights):
    givens = given_arrays(weights.whole, [weights.draw(LIGHT)])
    with pytest.raises(ExamgenError, match="real numbers only") as caught:
        work(needed(weights.whole, frozenset("H")), givens)
    assert caught.value.faults[0].place.line == 7
