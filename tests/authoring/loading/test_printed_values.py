"""A given is what the paper prints, however the text rounds it."""

import pytest

from examgen.authoring.drawing.exam_versions import draw_versions
from examgen.authoring.loading.exam_reader import load_exam
from examgen.marking.marker import mark_answers
from tests.courses import faults, one_part, solved, write
from tests.marking.papers import Paper

CUBE = """
title: Cube
given: {a: 1.46 m}
text: The side is TEXT.
parts:
  - {ask: Find the volume., steps: [let: V = a^3], answer: V, unit: m^3}
"""


def test_a_value_printed_both_ways_may_be_used_either_way(tmp_path):
    paper = Paper.of(tmp_path, CUBE.replace("TEXT", "{{ a }}, or about {{ a | figures(2) }}"))
    found = [paper.mark(a=text)["a"].verdict for text in ("3.375", "3.112", "3.6")]
    assert found == ["correct", "correct", "wrong"]


def test_a_worked_value_that_the_paper_prints_rounded_may_be_used(tmp_path):
    text = CUBE.replace("TEXT", "{{ a }}") + (
        "  - {ask: 'Square the volume, {{ V | figures(1) }}.', answer: V^2, unit: m^6}"
    )
    paper = Paper.of(tmp_path, text)
    found = [paper.mark(b=text)["b"].verdict for text in ("9", "9.685", "10.5")]
    assert found == ["correct", "correct", "wrong"]


def test_the_round_filter_takes_a_half_up(tmp_path):
    text = CUBE.replace("TEXT", "{{ a }}; {{ 0.125 | round(2) }} and {{ 2.5 | round }}")
    assert "0.13 and 3" in solved(tmp_path, text).text


@pytest.mark.parametrize("words", ["2 stage, 3 stage", "1st, 2nd", "6061-T6, 7075-T6", "2 m, 3 kg"])
def test_choices_that_start_with_a_digit_may_be_words(tmp_path, words):
    text = one_part(f"size: {{choices: [{words}]}}; a: 2", answer="a")
    assert solved(tmp_path, text).values["size"].value in words.split(", ")


def test_such_words_in_a_formula_are_reported_as_the_numbers_they_are_not(tmp_path):
    text = one_part("size: {choices: [2 mtr, 3 mtr]}", "let: x = 2*size", unit="m")
    ((line, message),) = faults(tmp_path, text)
    assert line == 2 and 'unknown unit "mtr"' in message


@pytest.mark.parametrize(
    ("printed", "side"),
    [
        ("{{ a | figures(2) }}", 1.5),
        ("{{ a.value | figures(2) }} m{% if a.si > 1 %}, or so{% endif %}", 1.5),
        ("{{ a | to('ft') | figures(1) }}", 5 * 0.3048),
        ("{{ a.number | round }} m", 1),
        ("{{ '%.1f' | format(a.number) }} m", 1.5),
    ],
)
def test_a_given_that_is_only_printed_rounded_is_that_rounded_value(tmp_path, printed, side):
    solution = solved(tmp_path, CUBE.replace("TEXT", printed))
    assert solution.parts[0].answer == pytest.approx(side**3)
    assert solution.values["a"].value == pytest.approx(side)


def test_a_key_stored_from_the_unrounded_given_accepts_the_printed_one(tmp_path):
    path = write(tmp_path, CUBE.replace("TEXT", "{{ a | figures(2) }}"))
    (version,) = draw_versions(load_exam(path).under_rules(1), 1, ["#1"]).versions
    assert version.keys[0].band.value == pytest.approx(1.46**3)
    assert mark_answers(version, {"1a": "3.375"})[0].verdict == "correct"


@pytest.mark.parametrize(
    ("given", "now", "in_format_1"),
    [
        ("a/8, figures: 2", "0.13", "0.12"),
        ("-a/8, figures: 2", "-0.13", "-0.12"),
        ("2.5*a, step: 1", "3", "2"),
    ],
)
def test_a_computed_half_rounds_away_from_zero(tmp_path, given, now, in_format_1):
    exam = load_exam(write(tmp_path, one_part(f"a: 1; b: {{let: {given}}}", answer="b")))
    for drawn, digits in ((exam, now), (exam.under_rules(1), in_format_1)):
        (version,) = draw_versions(drawn, 1, ["#1"]).versions
        assert version.problems[0].givens["b"].digits == digits
