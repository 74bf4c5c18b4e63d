"""Values print in an author's text as a person would write them."""

import pytest

from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.documents.data_layout import listed_inline
from examgen.maths.notation.quantity import Quantity
from examgen.maths.units.definitions import parse_unit
from examgen.papers.problem_pages import pages_of
from examgen.papers.typeset.plain_text import inline_text
from examgen.questions.question import FIRST_RULES, LATEST_RULES
from tests.courses import one_part, solved, write

QUESTION = r"""
title: T
given:
  p: 1
  m: -1
  n: -3
  z: 0
  L: 1 m
  k: {from: 2.5, to: 2.55, step: 0.05, unit: kg}
  j: {let: 2*k, step: 0.01, unit: kg}
  row: {choices: [{name: '$\alpha$-iron, *soft*', sign: '$\le$', odd: a*b*c, cost: $5 or $6}]}
variables: {x: {from: 1, to: 2}}
require: [k < 2.51 kg]
text: |
  TEXT
parts:
  - {ask: Go., kind: formula, steps: [let: f = x + n], answer: f}
"""


def printed(folder, text, rules=LATEST_RULES):
    exam = load_exam(write(folder, QUESTION.replace("TEXT", text))).under_rules(rules)
    (question,) = exam.questions.values()
    (pages,) = pages_of(draw_problems(question, 1, numbered_holders(1)))
    return "".join(inline_text(pages.statement[0].content).split())


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("$x^2 + {{ m }}x + {{ n }}$", "x² − x − 3"),
        ("${{ p }}x^2 - {{ m }}x - {{ n }} = {{ m }}y$", "x² + x + 3 = −y"),
        ("$x^3 + {{ z }}x^2 + {{ p }}x + {{ z }} = {{ z }}$", "x³ + x = 0"),
        ("$y = -{{ n }}x + {{ p }}$", "y = 3x + 1"),
        ("$y = -{{ z }} + x$", "y = −0 + x"),
        ("$x + {{ z }}(x + 1)$", "x + 0(x + 1)"),
        ("${{ p }}(x + {{ n }})^2$", "(x − 3)²"),
        ("$x + {{ n }}^2$", "x + (−3)²"),
        ("$x - {{{ n }}}^2$", "x − (−3)²"),
        (r"$x \cdot {{ n }}$", "x · (−3)"),
        (r"$x \to -{{ z }}$", "x → −0"),
        (r"$x \text{ at } -{{ z }}$", "x at −0"),
        (r"$\pi + {{ m }}x$", "π − x"),
        ("${{ n }} + {{ m }}x$", "−3 − x"),
        (r"$x = {{ p }} (\text{exact})$", "x = 1 (exact)"),
        ("$2{{ p }}x$", "21x"),
        ("$5 - {{ n }}$", "5 − (−3)"),
        ("$L = {{ L.value }} m$", "L = 1 m"),
        ("$x - {{ f }}$", "x − (x − 3)"),
        ("{{ n }}² and {{ n }}$^2$", "(−3)² and (−3)²"),
        ("{{ k }} and {{ j }}", "2.50 kg and 5.00 kg"),
        ("{{ name }}, $x {{ sign }} 1$", "α-iron, soft, x ≤ 1"),
        ("{{ odd }} for {{ cost }}", "a*b*c for $5 or $6"),
    ],
)
def test_a_value_reads_as_it_is_meant(tmp_path, text, expected):
    assert printed(tmp_path, text) == expected.replace(" ", "")


def test_a_run_of_the_first_rules_prints_as_it_did(tmp_path):
    assert printed(tmp_path, "$x + {{ m }}x$, {{ k }}", FIRST_RULES) == "x+(−1)x,2.5kg"


@pytest.mark.parametrize(("unit", "sign"), [("dollar", "$"), ("EUR", "€"), ("GBP", "£")])
def test_money_is_shown_to_the_cent(tmp_path, unit, sign):
    given = f"P: 1234.5 {unit}; n: 1.121510"
    part = f"tolerance: 0.01 {unit}"
    text = solved(tmp_path, one_part(given, "let: x = P*n", unit=unit, part=part)).text
    assert f"= {sign}1384.50 " in text and "1384.504" not in text
    assert f"Accept {sign}1384.50 to {sign}1384.51." in text


@pytest.mark.parametrize("tolerance", ["exact", "0%", "'0'"])
def test_a_band_of_one_value_is_not_given_as_a_range(tmp_path, tolerance):
    text = one_part("a: -1", "let: x = 2*a", part=f"tolerance: {tolerance}")
    assert "Accept" not in solved(tmp_path, text).text


@pytest.mark.parametrize(
    ("unit", "expected"),
    [
        ("kg", "4.25, 7.75 kg"),
        ("dollar", "$4.25, $7.75"),
        ("EUR", "€4.25, €7.75"),
        ("GBP/kg", "£4.25/kg, £7.75/kg"),
    ],
)
def test_a_currency_sign_goes_with_each_entry_of_a_list(unit, expected):
    measure = parse_unit(unit)
    entries = tuple(Quantity.of(measure.to_si(number), measure) for number in (4.25, 7.75))
    assert inline_text(tuple(listed_inline(entries))).split() == expected.split()
