"""A phasor and a vector, set in Moodle as several numbers each, and marked from its download."""

from tests.courses import write
from tests.marking.online.sites import Site, cloze, moodle_row

QUESTION = """
title: Split
imaginary: j
given: {R: 30 kohm, X: 40 kohm, V: 10 V}
text: Take {{ R }}, {{ X }} and {{ V }}.
parts:
  - {ask: Find Z., kind: complex, steps: [let: Z = R + j*X], answer: Z, unit: kohm}
  - {ask: Find I., kind: complex, notation: polar, steps: [let: I = V/Z], answer: I, unit: A}
  - {ask: List its parts., kind: matrix, answer: '[re(I), im(I)]', unit: mA}
"""


def test_the_boxes_are_joined_and_follow_through(tmp_path):
    write(tmp_path, QUESTION, "split.yaml")
    site = Site(tmp_path, questions="split", variants=1)
    shown = site.question(0, "1")
    assert "mA" in shown.text
    right = cloze("30", "40", "0.0002", "-53.1", "0.12", "-0.16")
    conjugate = cloze("30", "-40", "0.0002", "53.1", "0.12", "0.16")
    half = cloze("30", "", "", "", "0.12", "0.5")
    rows = [moodle_row(f"s{n}", "0", (shown, r)) for n, r in enumerate((right, conjugate, half))]
    site.grade(site.moodle(*rows))
    assert site.marks("s0") == ["correct"] * 3
    assert site.marks("s1") == ["wrong", "carried", "carried"]
    assert site.marks("s2") == ["review", "blank", "wrong"]
