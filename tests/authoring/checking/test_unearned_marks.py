"""Credit that makes no sense: `check` finds it, and drawing avoids it."""

import numpy as np
import pytest

from examgen.authoring.checking.omissions import upside_down_credit
from examgen.authoring.checking.unearned_marks import copied_givens, idle_givens
from examgen.authoring.drawing.sampling import sample
from examgen.authoring.loading.exam_reader import load_exam
from examgen.questions.question import FIRST_RULES
from examgen.questions.working.draws import draw_givens
from tests.marking.papers import Paper, write

SEEDS = np.arange(300, dtype=np.uint64)

# Copying b earns full marks where a = 2b, and half where 2a = b.
DIFFERENCE = """
title: Difference
given: {a: {choices: [4, 8, 11], unit: m}, b: {choices: [2, 16, 3], unit: m}, t: 2 s}
text: "{{ a }}, {{ b }} and {{ t }}."
parts:
  - ask: Subtract.
    steps: [let: d = a - b]
    answer: d
    unit: m
    mistakes: [{say: Doubled., instead: d = 2*a, credit: 50%}]
"""

LOSSES = """
title: Losses
given: {pipe: {from: 10, to: 14, step: 1}, inlet: 3, valve: 5, v: 7 m}
text: "{{ pipe }}, {{ inlet }}, {{ valve }} and {{ v }}."
parts:
  - ask: Add.
    steps: [let: minor = inlet + valve, {solve: h/v = pipe + minor, for: h}]
    answer: h
    unit: m
    mistakes:
      - {say: No minor losses., instead: minor = 0, credit: 25%}
"""
NO_INLET = "      - {say: No inlet., instead: minor = valve, credit: 50%}\n"
NO_VALVE = "      - {say: No valve., instead: minor = inlet, credit: 50%}\n"


def question_of(folder, text, rules=None):
    exam = load_exam(write(folder, "question.yaml", text))
    (question,) = (exam.under_rules(rules) if rules else exam).questions.values()
    return question


def warnings(faults, folder, text):
    question = question_of(folder, text)
    return [fault.message for fault in faults(question, draw_givens(question, SEEDS, {}).values)]


def pairs(question):
    values = sample(question, SEEDS).values
    return list(zip(values["a"].tolist(), values["b"].tolist(), strict=True))


def test_only_the_draws_in_which_copying_pays_are_drawn_again(tmp_path):
    before = pairs(question_of(tmp_path, DIFFERENCE, FIRST_RULES))
    after = pairs(question_of(tmp_path, DIFFERENCE))
    paying = {(4, 2), (8, 16)}
    assert paying <= set(before)
    assert set(after) == set(before) - paying
    assert all(new == old for old, new in zip(before, after, strict=True) if old not in paying)


def test_copying_is_reported_where_it_pays_often(tmp_path):
    assert warnings(copied_givens, tmp_path, DIFFERENCE) == []
    (often,) = warnings(copied_givens, tmp_path, DIFFERENCE.replace("[2, 16, 3]", "[2]"))
    assert often.startswith('copying "b" earns full marks in part a in 3')


def test_a_question_whose_answer_is_always_a_given_is_still_drawn(tmp_path):
    always = DIFFERENCE.replace("d = a - b", "d = a + 0*b")
    assert len(set(pairs(question_of(tmp_path, always)))) == 8  # all but a = 8 with b = 16
    (warning,) = warnings(copied_givens, tmp_path, always)
    assert "in 100% of draws, which is too many to reject" in warning


@pytest.mark.parametrize(
    ("step", "given", "is_idle"),
    [
        ("y = x + k*x", "0.01", True),
        ("y = x + k*x", "0.1", False),
        ("y = k*x", "0.99", True),
        ("y = x/k", "0.99", True),
        ("y = k*x", "0.9", False),
    ],
)
def test_a_given_whose_omission_stays_inside_the_band(tmp_path, step, given, is_idle):
    text = f"""
    title: Idle
    given: {{x: {{from: 2, to: 9, step: 1, unit: m}}, k: {given}}}
    text: Take them.
    parts: [{{ask: Find it., steps: [let: {step}], answer: y, unit: m}}]
    """
    found = warnings(idle_givens, tmp_path, text)
    assert ['leaving out "k"' in message for message in found] == ([True] if is_idle else [])


@pytest.mark.parametrize(
    ("more", "left_out"),
    [
        ("", "inlet"),
        (NO_INLET, "valve"),
        (NO_INLET + NO_VALVE.replace("50%", "10%"), "valve"),
        (NO_INLET + NO_VALVE, None),
    ],
)
def test_leaving_out_one_term_must_not_earn_less_than_leaving_out_more(tmp_path, more, left_out):
    found = warnings(upside_down_credit, tmp_path, LOSSES + more)
    assert [message.split('"')[1] for message in found] == ([left_out] if left_out else [])


def test_in_the_bank_each_further_loss_left_out_costs_more():
    (question,) = load_exam("fluids/series_pipes").questions.values()
    paper = Paper(question)
    v = {name: given.si for name, given in paper.version.problems[0].givens.items()}
    fast, slow = (4 * v["Q"] / (np.pi * v[name] ** 2) for name in ("D_1", "D_2"))
    losses = np.array([fast / 0.6 - fast, fast - slow, slow]) ** 2 / (2 * 9.8)

    def points(*left_out):
        return paper.mark(b=f"{paper.keys['b'].band.value - losses[[*left_out]].sum()}")["b"].points

    assert min(points(0), points(1), points(2)) >= points(0, 2) >= points(0, 1, 2) > 0
