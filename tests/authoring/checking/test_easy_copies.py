"""`check` finds answers that can be copied from the page, or from another box."""

import pytest

from examgen.authoring.checking.easy_copies import overlapping_boxes, printed_answers
from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_question
from examgen.commands.check import check
from tests.courses import one_part, write

QUESTION = """
title: T
given: {a: {from: 3, to: 9}, b: {from: -2, to: -1}}
variables: {x: {from: 1, to: 2}}
text: 'Take {{ a }} and {{ b }}. TEXT'
parts:
  - {ask: Add., steps: [let: s = a + b, let: p = a*b], answer: s}
  - {ask: Go on., PART}
"""
QUADRATIC = r"$x^2 + {{ s + 0 }}x + {{ p }}$"
FACTORS = "kind: formula, answer: (x + a)*(x + b)"


def found(faults, folder, text, part):
    path = write(folder, QUESTION.replace("TEXT", text).replace("PART", part))
    question = load_question(path)
    problems = draw_problems(question, 1, numbered_holders(20))
    return [fault.message for fault in faults(question, problems)]


@pytest.mark.parametrize(
    ("text", "part"),
    [
        (f"Factorise {QUADRATIC}.", FACTORS),
        ("Factorise $$y = x^2 + x - 6$$", "kind: formula, answer: (x + 3)*(x - 2)"),
        ("Factorise x² + x − 6 fully.", "kind: formula, answer: (x + 3)*(x - 2)"),
        (r"Simplify $\frac{2x^2}{4x}$.", "kind: formula, answer: x/2"),
        ("The product is near {{ a * b }}.", "answer: p"),
        ("There are 40 of them.", "answer: 40 + a/100"),
        ("The jet has a **vena contracta**.", "kind: text, answer: vena contracta"),
    ],
)
def test_a_printed_answer_is_found(tmp_path, text, part):
    (message,) = found(printed_answers, tmp_path, text, part)
    assert message.startswith("part b accepts")


@pytest.mark.parametrize(
    ("text", "part"),
    [
        (f"Factorise {QUADRATIC}.", f"{FACTORS}, form: factored"),
        (f"Differentiate {QUADRATIC}.", "kind: formula, answer: 2*x + s"),
        ("Is it laminar or turbulent?", "kind: text, answer: laminar"),
        ("It is laminar.", "kind: choice, options: [laminar, turbulent], answer: laminar"),
        ("See pipe 12.", "answer: 4*a"),
    ],
)
def test_other_printed_text_passes(tmp_path, text, part):
    assert found(printed_answers, tmp_path, text, part) == []


LIMITS = "steps: [let: low = 100*a - 1, let: high = 100*a + 1], answer: [low, high]"


@pytest.mark.parametrize(("tolerance", "count"), [("2%", 1), ("'0.5'", 0)])
def test_limits_that_share_a_band_are_found(tmp_path, tolerance, count):
    messages = found(overlapping_boxes, tmp_path, "", f"{LIMITS}, tolerance: {tolerance}")
    assert len(messages) == count and all("b1 and b2 in 100%" in text for text in messages)


def test_check_reports_both(tmp_path):
    parts = f"{LIMITS}}}\n  - {{ask: Again., {FACTORS}"
    text = QUESTION.replace("TEXT", "$(x + {{ a }})(x + {{ b }})$").replace("PART", parts)
    (report,) = check(write(tmp_path, text), draws=10, engine="typst")
    said = " ".join(warning.message for warning in report.warnings)
    assert "both b1 and b2" in said and "part c accepts" in said


def test_a_median_may_be_one_of_the_printed_data(tmp_path):
    text = one_part("d: {list: [4.1, 9, 5.30], unit: kg}", "let: x = median(d)", unit="kg")
    question = load_question(write(tmp_path, text))
    assert not list(printed_answers(question, draw_problems(question, 1)))
