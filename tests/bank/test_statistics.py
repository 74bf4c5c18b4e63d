"""Keys of the statistics questions, found with the standard library and with SciPy's tests."""

import math
import statistics

import pytest
from scipy import stats

from tests.bank.printed import assert_keys, draws, right


def test_sample_summary():
    for given, keys in draws("statistics/sample_summary"):
        times = given["x"]
        assert min(times) > 0
        mean, spread = statistics.mean(times), statistics.stdev(times)
        score = (max(times) - mean) / spread
        assert_keys(keys, a=mean, b=statistics.median(times), c=spread, d=score)


def test_confidence_interval():
    for given, keys in draws("statistics/confidence_interval"):
        x = given["x"]
        assert given["t_table"] == [1.415, 1.895, 2.365, 2.998, 3.499]
        low, high = stats.ttest_1samp(x, 0).confidence_interval(given["C"] / 100)
        assert_keys(keys, a=statistics.mean(x), b=statistics.stdev(x), c1=low, c2=high)


def test_fitted_line():
    for given, keys in draws("statistics/fitted_line"):
        slope, intercept = statistics.linear_regression(given["x"], given["y"])
        r = statistics.correlation(given["x"], given["y"])
        assert_keys(keys, a=slope, b=intercept, c=intercept + slope * given["x_0"], d=r)


def test_normal_filling():
    for given, keys in draws("statistics/normal_filling"):
        bag, label = statistics.NormalDist(given["mu"], given["sigma"]), given["L"]
        total = sum([bag] * int(given["n"]), statistics.NormalDist(0, 0))
        shift = label - bag.inv_cdf(given["q"] / 100)
        assert_keys(keys, a=bag.cdf(label), b=total.cdf(given["n"] * label), c=bag.mean + shift)


def test_acceptance_sampling():
    for given, keys in draws("statistics/acceptance_sampling"):
        n, c, p = int(given["n"]), int(given["c"]), given["p"] / 100
        assert_keys(keys, a=math.comb(n, c), b=stats.binom.pmf(c, n, p), c=stats.binom.cdf(c, n, p))


def test_poisson_calls_by_waiting_times():
    for given, keys in draws("statistics/poisson_calls"):
        gap, k = 1 / given["lambda"], given["k"]
        at_least, more = (stats.gamma.cdf(given["t"], calls, scale=gap) for calls in (k, k + 1))
        assert_keys(keys, a=at_least - more, b=at_least, c=stats.expon.sf(given["w"], scale=gap))


def test_paired_test():
    conclusions = set()
    for given, keys in draws("statistics/paired_test"):
        x, y = given["x"], given["y"]
        test = stats.ttest_rel(x, y, alternative="greater")
        assert_keys(keys, a=(sum(x) - sum(y)) / 7, b=test.statistic)
        assert given["t_c"] == pytest.approx({5: 1.943, 1: 3.143}[given["alpha"]])
        (conclusion,) = right(keys["c"])
        assert conclusion.startswith("Reject") == (test.pvalue < given["alpha"] / 100)
        conclusions.add(conclusion)
    assert len(conclusions) == 2
