"""Statistics of lists, against NumPy's own and the standard library's."""

import statistics

import numpy as np
import pytest

from examgen.maths.expressions.evaluate import METHOD, evaluate
from examgen.maths.expressions.parser import parse
from examgen.maths.values import column_of
from tests.courses import faults, one_part, solved

XS = [(4.1, 5.3, 6.0, 4.8, 7.4, 5.5, 3.9), (1.0, -2.0, 8.0, 8.0, 0.5, 3.0, 2.0)]
YS = [(2.2, 2.8, 4.5, 3.7, 5.5, 1.0, 0.3), (9.0, 7.0, -1.0, 0.0, 4.0, 4.0, 6.5)]
NUMPY_METHODS = {
    1: "inverted_cdf", 2: "averaged_inverted_cdf", 4: "interpolated_inverted_cdf", 5: "hazen",
    6: "weibull", 7: "linear", 8: "median_unbiased", 9: "normal_unbiased",
}  # fmt: skip


@pytest.mark.parametrize(
    ("formula", "reference"),
    [
        ("count(x)", lambda x, y: len(x)),
        ("sum(x*y)", lambda x, y: np.dot(x, y)),
        ("mean(x)", lambda x, y: statistics.mean(x)),
        ("median(x)", lambda x, y: statistics.median(x)),
        ("sd(x)", lambda x, y: statistics.stdev(x)),
        ("var(y)", lambda x, y: statistics.variance(y)),
        ("max(x) - min(y)", lambda x, y: max(x) - min(y)),
        ("cov(x, y)", statistics.covariance),
        ("cor(x, y)", statistics.correlation),
        ("slope(x, y)", lambda x, y: statistics.linear_regression(x, y).slope),
        ("intercept(x, y)", lambda x, y: statistics.linear_regression(x, y).intercept),
        ("sum(if(x > 5, 1, 0))", lambda x, y: sum(value > 5 for value in x)),
    ],
)
def test_each_draw_has_its_own_statistic(formula, reference):
    found = evaluate(parse(formula), {"x": column_of(XS), "y": column_of(YS)})
    assert found.tolist() == pytest.approx(list(map(reference, XS, YS)))


@pytest.mark.parametrize("definition", NUMPY_METHODS)
@pytest.mark.parametrize("size", [1, 4, 7])
def test_quantiles_by_each_definition(definition, size):
    shares, data = np.linspace(0, 1, 17), XS[0][:size]
    values = {"x": column_of([data]), "p": shares}
    found = evaluate(parse(f"quantile(x, p, {definition})"), values)
    assert found == pytest.approx(np.quantile(data, shares, method=NUMPY_METHODS[definition]))


def test_a_stated_definition_has_no_other():
    values = {"x": column_of([(1, 2, 3, 4)]), METHOD: 0}
    assert evaluate(parse("quantile(x, 0.25, 6)"), values).item() == 1.25


@pytest.mark.parametrize(
    "formula", ["quantile(x, 25)", "quantile(x, 0.5, 3)", "cor(x, 0*x + 0.1)", "count(1/(x - 6))"]
)
def test_what_has_no_value_is_undefined(formula):
    assert np.isnan(evaluate(parse(formula), {"x": column_of(XS[:1])}))


@pytest.mark.parametrize("size", range(5, 13))
def test_the_quartiles_of_every_school_method_are_accepted(tmp_path, size):
    data = [n**2 for n in range(1, size + 1)]
    half, with_middle = size // 2, (size + 1) // 2
    by_halves = [
        statistics.median(data[-count:]) - statistics.median(data[:count])
        for count in (half, with_middle)
    ]
    by_ranks = [statistics.quantiles(data, method=m) for m in ("inclusive", "exclusive")]
    step = "let: 'x = quantile(d, 0.75) - quantile(d, 0.25)'"
    text = one_part(f"d: {{list: {data}}}", step, part="tolerance: exact")
    (key,) = solved(tmp_path, text).parts
    for spread in (*by_halves, *(upper - lower for lower, _, upper in by_ranks)):
        assert key.low <= spread <= key.high


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("mean(c)", '"mean" takes a list, not a number'),
        ("cor(a, b)", "lists of one length, not 3 and 2"),
        ("var(a)", "gives kg^2"),
        ("quantile(a, c)", "must be a pure number"),
        ("a", "is a list of 3, where one real number is needed"),
    ],
)
def test_faults(tmp_path, formula, words):
    givens = "a: {list: [1, 2, 3], unit: kg}; b: {list: [1, 2]}; c: 1 kg"
    ((line, message),) = faults(tmp_path, one_part(givens, f"let: 'x = {formula}'", unit="kg"))
    assert line in (5, 6)
    assert words in message


def test_a_function_leaves_its_name_free(tmp_path):
    text = one_part("mean: 2; inf: 3; sum: 4; table: 5", "let: x = mean*inf*sum*table")
    assert solved(tmp_path, text).parts[0].answer == 120


def test_the_working_shows_the_definition_and_its_sums(tmp_path):
    text = one_part("m: {list: [2, 4, 9], unit: g}", "let: x = sd(m)", unit="g")
    working = "".join(solved(tmp_path, text).text.split())
    assert "Take2,4,9g" in working
    assert "√(26g²/(3−1))=3.606g" in working
