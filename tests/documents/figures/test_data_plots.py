"""Scatter plots, histograms and box plots."""

import pytest

import examgen
from examgen.documents.figures.data_plots import box_plot, histogram, round_range
from tests.courses import faults, one_part, write


def with_chart(chart):
    givens = "a: {list: [0.1, 0.3, 0.7], unit: g}; b: {list: [3, 4, 9]}; c: {list: [1, 2]}"
    return one_part(givens, "let: x = sum(b)", rest="figure: {alt: Data., chart: {" + chart + "}}")


def test_a_bar_holds_its_left_edge():
    bars = histogram([0.1, 0.3, 0.3, 0.39, 0.6], 0.1, 0, "")
    assert bars.y[1::4] == (1, 0, 3, 0, 0, 1)
    assert bars.x[::4] == pytest.approx((0.1, 0.2, 0.3, 0.4, 0.5, 0.6))


def test_whiskers_stop_at_the_last_value_within_reach():
    box, strokes, outliers = box_plot([1, 4, 5, 6, 7, 8, 9, 15, 15.5], 1)
    assert set(box.x) == {5, 9}
    assert {x for x in strokes.x if x == x} == {1, 5, 7, 9, 15}
    assert outliers.x == (15.5,)


@pytest.mark.parametrize("numbers", [[0, 7], [-3.2, 11], [5, 5], [1e-6, 4e-6], [1000.1, 1000.4]])
def test_a_fitted_axis_holds_the_data(numbers):
    low, high = round_range(numbers, log=False)
    assert low <= min(numbers) <= max(numbers) < high


@pytest.mark.parametrize(
    ("chart", "circles", "shaded"),
    [
        ("x: {label: A, unit: g, to: 0.2}, y: {label: B}, curves: [scatter: [a, b]]", 3, 0),
        ("x: {label: A, unit: g}, y: {label: N}, curves: [{histogram: a, bin: 0.2}]", 0, 1),
        ("x: {label: B}, curves: [{box: b, label: One}, {box: c, label: Two}]", 0, 2),
    ],
)
def test_a_question_draws_its_lists(tmp_path, chart, circles, shaded):
    solution = examgen.solve(write(tmp_path, with_chart(chart)), seed=1)
    svg = solution._pages.figures[0].data.decode()
    assert (svg.count("<circle"), svg.count("fill-opacity")) == (circles, shaded)


@pytest.mark.parametrize(
    ("chart", "words"),
    [
        ("x: {label: B}, y: {label: C}, curves: [scatter: [b, c]]", "one length"),
        ("x: {label: A}, curves: [box: a]", "dimensions differ"),
        ("x: {label: A}, curves: [box: x]", "a list of real numbers is needed"),
        ("x: {label: B}, y: {label: C}, curves: [box: b]", 'no "y" axis'),
        ("x: {label: B}, curves: [histogram: b]", '"y" is missing'),
        ("x: {label: B}, y: {label: C}, curves: [y: '1']", 'needs "from" and "to"'),
    ],
)
def test_faults(tmp_path, chart, words):
    ((line, message),) = faults(tmp_path, with_chart(chart))
    assert line == 10
    assert words in message
