"""Against SciPy's own tests, and sums worked in the comments."""

import numpy as np
import pytest
from scipy import stats

from examgen.marking.reports.statistics import (
    chance_of_difference,
    correlation,
    cronbach_alpha,
    mean,
)

ONE = np.array([2, 4, 4, 5, 7, 8, 8, 9, 11, 12, 15.0])
OTHER = np.array([1, 5, 2, 7, 4, 9, 6, 12, 8, 9, 13.0])


def test_correlation_and_its_range():
    expected, found = stats.pearsonr(ONE, OTHER), correlation(ONE, OTHER)
    assert found.value == pytest.approx(expected.statistic)
    assert (found.low, found.high) == pytest.approx(tuple(expected.confidence_interval()))


def test_a_perfect_correlation_has_a_range():
    found = correlation(ONE, -ONE)
    assert (found.low, found.value, found.high) == pytest.approx((-1, -1, -1))


def test_mean_and_its_range():
    found = mean(ONE)
    assert found.value == pytest.approx(85 / 11)
    assert (found.low, found.high) == pytest.approx(stats.ttest_1samp(ONE, 0).confidence_interval())


def test_alpha_of_two_items_is_the_spearman_brown_value():
    # Eight of ten agree and both means are 1/2, so r = 0.6 and alpha = 2r/(1 + r).
    points = np.array([[1, 1]] * 4 + [[0, 0]] * 4 + [[1, 0], [0, 1]], dtype=float)
    found = cronbach_alpha(points)
    assert found.value == pytest.approx(0.75)
    # F(9, 9) has its upper 2.5% point at 4.026.
    assert (found.low, found.high) == pytest.approx((1 - 0.25 * 4.026, 1 - 0.25 / 4.026), abs=1e-3)


def test_the_range_of_alpha_holds_the_true_value_19_times_in_20():
    # Ability and error have equal variance, so five items have an alpha of 5/6.
    chance = np.random.default_rng(1)
    classes = chance.normal(size=(2000, 15, 1)) + chance.normal(size=(2000, 15, 5))
    held = [found.low < 5 / 6 < found.high for found in map(cronbach_alpha, classes)]
    assert np.mean(held) == pytest.approx(0.95, abs=0.015)


def test_groups_are_compared_by_analysis_of_variance():
    groups = [ONE, OTHER[:6], OTHER[4:] + 2]
    assert chance_of_difference(groups) == pytest.approx(stats.f_oneway(*groups).pvalue)


def test_too_few_or_equal_scores_give_no_figure():
    level = np.array([0.1 + 0.2, 0.3] * 5 + [0.3])  # apart by a rounding error
    assert correlation(ONE[:9], OTHER[:9]) is None
    assert correlation(ONE, level) is None
    assert cronbach_alpha(np.column_stack([ONE, 20 - ONE])) is None
    assert cronbach_alpha(ONE[:, None]) is None
    assert mean(ONE[:4]) is None
    assert chance_of_difference([ONE]) is None
    assert chance_of_difference([level, level]) == 1
