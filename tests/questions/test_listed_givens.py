"""Lists, matrices and samples as givens."""

import numpy as np
import pytest
from scipy import stats

from examgen.authoring.loading.exam_reader import load_question
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.values import entries
from examgen.questions.working.band import given_arrays
from examgen.questions.working.draws import draw_givens
from tests.courses import faults, solved, write


def question(givens, step="y = 1", rest=""):
    return (
        f"title: T\ntext: Words.\ngiven:\n  {givens}\nparts:\n"
        f"  - {{ask: Say., kind: manual, model: So., steps: [let: '{step}']}}\n{rest}"
    )


def draws_of(folder, givens, count=200):
    loaded = load_question(write(folder, question(givens)))
    return draw_givens(loaded, np.arange(count, dtype=np.uint64), {})


@pytest.mark.parametrize(
    ("call", "population"),
    [
        ("'normal(50, 4000 g)', unit: kg", stats.norm(50, 4)),
        ("'normal(-5, 2)', unit: degC", stats.norm(268.15, 2)),
        ("'uniform(2, 7)'", stats.uniform(2, 5)),
        ("'exponential(3 min)', unit: s", stats.expon(scale=180)),
    ],
)
def test_a_sample_follows_its_distribution(tmp_path, call, population):
    draws = draws_of(tmp_path, f"x: {{sample: {call}, size: 20, step: 0.001}}")
    assert stats.kstest(entries(draws.values["x"]).ravel(), population.cdf).pvalue > 0.001


@pytest.mark.parametrize(
    ("call", "mean", "variance"), [("binomial(10, 0.3)", 3, 2.1), ("poisson(4)", 4, 4)]
)
def test_counts_have_the_right_mean_and_variance(tmp_path, call, mean, variance):
    counts = entries(draws_of(tmp_path, f"x: {{sample: '{call}', size: 50}}").values["x"])
    assert (counts == counts.round()).all()
    assert (counts.mean(), counts.var()) == pytest.approx((mean, variance), rel=0.05)


def test_keys_are_worked_from_the_digits_that_are_printed(tmp_path):
    givens = "x: {sample: 'normal(0, 1)', size: 9, step: 0.1}\n  z: {let: x/3, step: 0.01}"
    draws = draws_of(tmp_path, givens)
    printed = draws.printed()
    assert {len(d.partition(".")[2]) for draw in printed for d in draw["x"].digits} == {1}
    assert "-0.0" not in {digits for draw in printed for digits in draw["x"].digits}
    for name, column in given_arrays(draws.question, printed).items():
        np.testing.assert_allclose(entries(column), entries(draws.values[name]), atol=1e-15)


def test_a_sample_depends_on_its_seed_alone(tmp_path):
    givens = "x: {sample: 'normal(0, 1)', size: 5, step: 0.01}"
    assert draws_of(tmp_path, givens, 3).printed() == draws_of(tmp_path, givens).printed()[:3]


def test_a_matrix_is_drawn_from_a_range(tmp_path):
    draws = draws_of(tmp_path, "A: {shape: [2, 3], from: -2, to: 2}")
    assert draws.question.compounds == {"A": ValueType((2, 3))}
    assert set(entries(draws.values["A"]).ravel()) == {-2, -1, 0, 1, 2}


@pytest.mark.parametrize("typed", ["1, 2.5, 3", "[1, 2.5, 3]", "[1000, 2500, 3000] g"])
def test_a_list_can_be_set(tmp_path, typed):
    text = question("x: {list: [4, 5], unit: kg}", "y = 2*x")
    assert solved(tmp_path, text, given={"x": typed}).values["y"].value == "(2, 5, 6)\u00a0kg"


def test_an_example_sets_a_matrix(tmp_path):
    example = "examples: {book: {given: {A: [[1, 2], [3, 4]]}}}"
    text = question("A: {shape: [2, 2], from: 1, to: 9}", "y = A*[1, 1]", example)
    assert solved(tmp_path, text, example="book").values["y"].value == "(3, 7)"


@pytest.mark.parametrize(
    ("givens", "step", "line", "words"),
    [
        ("x: {list: [1, two]}", "y = 1", 4, '"two" is not a number'),
        ("x: {list: [1 m, 2 cm]}", "y = 1", 4, "one unit"),
        ("x: {matrix: [[1, 2], [3]]}", "y = 1", 4, "one length"),
        ("x: {sample: 'norml(0, 1)', size: 3, step: 1}", "y = 1", 4, 'mean "normal"'),
        ("x: {sample: 'normal(0)', size: 3, step: 1}", "y = 1", 4, "normal(mean, sd)"),
        ("x: {sample: 'normal(0, 1)', size: 3}", "y = 1", 4, 'needs a "step"'),
        ("x: {sample: 'poisson(2)'}", "y = 1", 4, 'needs a "size"'),
        ("x: {sample: 'poisson(2)', size: 1001}", "y = 1", 4, "at most 1,000"),
        ("x: {sample: 'normal(1 s, 1)', size: 3, step: 1, unit: m}", "y = 1", 4, "dimensions"),
        ("x: {list: [1, 2]}", "y = x + [1, 2, 3]", 6, "a list of 2 does not go with a list of 3"),
    ],
)
def test_faults_name_their_line(tmp_path, givens, step, line, words):
    found_line, message = faults(tmp_path, question(givens, step))[0]
    assert found_line == line
    assert words in message


def test_a_condition_compares_one_number(tmp_path):
    ((line, message),) = faults(tmp_path, question("x: {list: [1, 2]}", rest="require: x > 0"))
    assert line == 7
    assert "min(x) > 0" in message
