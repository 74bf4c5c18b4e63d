import math

import pytest

import examgen
from examgen.authoring.drawing.exam_versions import draw_problems, numbered_holders
from examgen.authoring.loading.exam_reader import load_question
from tests.courses import changed, one_part, solved, write


def ends(folder, text):
    part = solved(folder, text).parts[0]
    return pytest.approx((part.low, part.answer, part.high), rel=1e-9)


def draws(folder, text, count=200):
    return draw_problems(load_question(write(folder, text)), 5, numbered_holders(count))


@pytest.mark.parametrize(
    ("given", "formula", "unit", "part", "expected"),
    [
        ("a: 50", "a", "", "", (49, 50, 51)),
        ("a: 50", "-a", "", "tolerance: 10%", (-55, -50, -45)),
        ("a: 2 kPa", "a", "kPa", "tolerance: 5 Pa", (1.995, 2, 2.005)),
        ("a: 2 m", "a - a", "cm", "tolerance: 1 mm", (-0.1, 0, 0.1)),
        ("a: 293.15 K", "a", "degC", "", (19.6, 20, 20.4)),
        ("a: 20 degC", "a", "degF", "tolerance: 1 K", (66.2, 68, 69.8)),
        ("a: 1 ft^3/s", "a", "gpm", "tolerance: 0%", (60 * 1728 / 231,) * 3),
        ("a: 60 rpm", "a", "rad/s", "tolerance: 0%", (2 * math.pi,) * 3),
        ("a: {value: 10, accept: [9, 12]}", "10*a", "", "", (88, 100, 122)),
        ("a: {value: 10, reading: 10%}; b: 8", "a - b", "", "", (0.96, 2, 3.04)),
    ],
)
def test_ends(tmp_path, given, formula, unit, part, expected):
    assert expected == ends(tmp_path, one_part(given, f"let: x = {formula}", unit=unit, part=part))


def test_two_readings_may_err_in_opposite_directions(tmp_path):
    steps = "let: p = a, reading: 10%", "let: q = a/2, reading: 10%", "let: x = p - q"
    assert ends(tmp_path, one_part("a: 100", *steps)) == (90 - 55 - 1, 50, 110 - 45 + 1)


def test_a_zero_key_needs_an_absolute_tolerance(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="absolute tolerance"):
        solved(tmp_path, one_part("a: 0.1; b: 0.2; c: 0.3", "let: x = a + b - c"))


def test_a_temperature_difference_is_not_asked_for_in_celsius(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="temperature difference"):
        solved(tmp_path, one_part("a: 50 degC; b: 20 degC", "let: x = a - b", unit="degC"))


def test_a_draw_is_rejected_when_a_mistake_lands_in_the_band(tmp_path):
    mistake = "mistakes: [{say: Square it., instead: x = 2*a}]"
    text = one_part("a: {from: 2, to: 4}", "let: x = a^2", part=mistake)
    assert {problem.givens["a"].digits for problem in draws(tmp_path, text)} == {"3", "4"}


def test_a_mistake_in_an_early_step_reaches_the_answer(tmp_path):
    mistake = "mistakes: [{say: That is the diameter., instead: r = 2*r}]"
    text = one_part("D: 6", "let: r = D/2", "solve: x/pi = r^2, for: x", part=mistake)
    (key,) = draws(tmp_path, text, 1)[0].keys
    assert (key.band.value, key.mistakes[0].value) == pytest.approx((9 * math.pi, 36 * math.pi))


def test_a_fallback_is_near_the_key_on_either_side_and_outside_its_band(tmp_path):
    keys = [problem.keys[0] for problem in draws(tmp_path, changed())]
    ratios = [float(key.fallback.digits) / key.band.value for key in keys]
    assert all(0.02 < abs(ratio - 1) < 0.25 for ratio in ratios)
    assert 0.3 < sum(ratio > 1 for ratio in ratios) / len(ratios) < 0.7


def test_numeric_options_hold_one_right_answer_in_no_fixed_rank(tmp_path):
    text = one_part("a: {from: 10, to: 99}", "let: x = a*pi", part="kind: choice")
    ranks = set()
    for problem in draws(tmp_path, text):
        key, exact = problem.keys[0], problem.givens["a"].si * math.pi
        right = [n for n, option in enumerate(key.options) if abs(option.si / exact - 1) < 0.02]
        assert (len(key.options), right) == (4, list(key.chosen))
        ranks.add(sum(option.si < exact * 0.98 for option in key.options))
    assert ranks == {0, 1, 2, 3}


def test_the_right_statement_follows_the_draw(tmp_path):
    text = """
    title: Sign
    given: {a: {choices: [-1, 1]}}
    text: Take {{ a }}.
    parts:
      - ask: It is
        kind: choice
        options: [{text: negative, correct: a < 0}, {text: positive, correct: a > 0}, zero]
    """
    problems = draws(tmp_path, text)
    for problem in problems:
        key = problem.keys[0]
        assert [key.options[place] for place in key.chosen] == [int(problem.givens["a"].si > 0)]
    assert len({problem.keys[0].options for problem in problems}) == 6


def test_a_wrong_equation_that_starts_with_a_given_still_replaces_its_step(tmp_path):
    mistake = "mistakes: [{say: No., instead: a = x*c}]"
    text = one_part("a: 20; b: 4; c: 2", "solve: a - b = x*c, for: x", part=mistake)
    (key,) = draws(tmp_path, text, 1)[0].keys
    assert (key.band.value, key.mistakes[0].value) == pytest.approx((8, 10))


def test_fallback_values_neither_earn_credit_when_copied_nor_hide_a_mistake(tmp_path):
    text = """
        title: Chain
        given: {a: {from: 100, to: 999}}
        text: Take {{ a }}.
        parts:
          - {ask: One., steps: [{let: x = 2*a}], answer: x, default: true}
          - ask: Two.
            steps: [{let: y = 3*x}]
            answer: y
            default: true
            mistakes: [{say: No., instead: y = 3.2*x}]
    """
    for problem in draws(tmp_path, text):
        first, second = (float(key.fallback.digits) for key in problem.keys)
        mistaken = 3.2 * 2 * float(problem.givens["a"].digits)
        assert all(abs(other / (3 * first) - 1) > 0.02 for other in (second, mistaken))


def test_money_may_be_written_with_its_sign_first(tmp_path):
    text = one_part("a: $12.50", "let: x = 2*a", unit="$", part="tolerance: $0.50")
    assert ends(tmp_path, text) == (24.5, 25, 25.5)
