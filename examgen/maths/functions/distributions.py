"""Probability distributions from SciPy, and what printed tables of them give."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from examgen.maths.functions.function import Function, enclosed
from examgen.maths.functions.special_forms import directly
from examgen.maths.notation.numbers import prints_commas
from examgen.maths.notation.rounding import to_step

_LAST_Z_IN_TABLES = 3.49
_LEAST_IN_TABLES = 0.0005  # below this, four decimals say next to nothing
_NEARLY_HALFWAY = 0.001  # so that both 1.64 and 1.65 stand for 1.6449
# The probability of the count {k}. The name i_ prints as i, and clashes with none of an author's.
_TERMS = {
    "binom": "choose(x_2, {k})*x_3^{k}*(1 - x_3)^(x_2 - {k})",
    "poisson": "x_2^{k}*exp(-x_2)/factorial({k})",
}


def _from_scipy(distribution: str, method: str, value: Any, *parameters: Any) -> Any:
    if (found := directly(distribution, method, value, *parameters)) is not None:
        return found
    from scipy import stats  # slow to import, and seldom needed

    if distribution in ("binom", "poisson"):
        value = np.round(value, 9)
    if distribution == "binom":
        parameters = (np.round(parameters[0], 9), parameters[1])
    return getattr(getattr(stats, distribution), method)(value, *parameters)


def _normal_table(z: Any) -> Any:
    """Φ from a table that lists z to two decimals, and probabilities to four."""
    listed = to_step(_from_scipy("norm", "cdf", to_step(z, 0.01)), 1e-4)
    return np.where(np.abs(z) <= _LAST_Z_IN_TABLES, listed, _from_scipy("norm", "cdf", z))


def _probability_table(exact: Callable[..., Any], *arguments: Any) -> Any:
    value = exact(*arguments)
    return np.where(np.minimum(value, 1 - value) < _LEAST_IN_TABLES, value, to_step(value, 1e-4))


def _critical_table(exact: Callable[..., Any], step: float, nudge: float, *arguments: Any) -> Any:
    value = exact(*arguments)
    return np.where(np.abs(value) < 10 * step, value, to_step(value + np.sign(value) * nudge, step))


def _function(
    usage: str,
    compute: Callable[..., Any],
    printed: Callable[..., str],
    *other_methods: Callable[..., Any],
) -> Function:
    count = usage.count(",") + 1
    return Function(
        usage.partition("(")[0],
        compute,
        arity=(count, count),
        printed=printed,
        usage=usage,
        tabulated=True,
        other_methods=other_methods,
    )


def _inverse(usage: str, distribution: str, printed: Callable[..., str]) -> Function:
    """A critical value, which tables give to two or three decimals."""
    exact = partial(_from_scipy, distribution, "ppf")
    roundings = ((0.001, 0), (0.01, _NEARLY_HALFWAY), (0.01, -_NEARLY_HALFWAY))
    tables = (partial(_critical_table, exact, step, nudge) for step, nudge in roundings)
    return _function(usage, exact, printed, *tables)


def _cumulative(usage: str, distribution: str, variable: str) -> Function:
    def printed(value: str, *freedoms: str) -> str:
        return "P" + enclosed(rf"{variable}_{{{_joined(*freedoms)}}} \le {value}")

    return _function(usage, partial(_from_scipy, distribution, "cdf"), printed)


def _discrete(usage: str, distribution: str, label: str) -> Function:
    method, sign = ("cdf", r"\le") if "_cdf" in usage else ("pmf", "=")

    def printed(value: str, *parameters: str) -> str:
        return "P" + enclosed(rf"\mathrm{{{label}}}{enclosed(_joined(*parameters))} {sign} {value}")

    exact = partial(_from_scipy, distribution, method)
    function = _function(usage, exact, printed, partial(_probability_table, exact))
    term = _TERMS[distribution].format
    formula = term(k="x_1") if method == "pmf" else f"sum({term(k='i_')}, i_, 0, x_1)"
    return replace(function, law=lambda k, *_: f"y = {formula}" if k >= 0 and k % 1 == 0 else "")


def _joined(*latex: str) -> str:
    return (r";\," if prints_commas() else r",\,").join(latex)


def _critical(letter: str) -> Callable[..., str]:
    return lambda *arguments: f"{letter}_{{{_joined(*arguments)}}}"


FUNCTIONS = (
    _function(
        "normal_pdf(z)", partial(_from_scipy, "norm", "pdf"), lambda z: r"\varphi" + enclosed(z)
    ),
    _function(
        "normal_cdf(z)",
        partial(_from_scipy, "norm", "cdf"),
        lambda z: r"\Phi" + enclosed(z),
        _normal_table,
    ),
    _inverse("normal_inv(p)", "norm", lambda p: r"\Phi^{-1}" + enclosed(p)),
    _cumulative("t_cdf(t, df)", "t", "T"),
    _inverse("t_inv(p, df)", "t", _critical("t")),
    _cumulative("chi2_cdf(x, df)", "chi2", r"\chi^{2}"),
    _inverse("chi2_inv(p, df)", "chi2", _critical(r"\chi^{2}")),
    _cumulative("f_cdf(x, d1, d2)", "f", "F"),
    _inverse("f_inv(p, d1, d2)", "f", _critical("F")),
    _discrete("binomial_pmf(k, n, p)", "binom", "Bin"),
    _discrete("binomial_cdf(k, n, p)", "binom", "Bin"),
    _discrete("poisson_pmf(k, mean)", "poisson", "Po"),
    _discrete("poisson_cdf(k, mean)", "poisson", "Po"),
)
