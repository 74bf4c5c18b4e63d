"""The functions of a scientific calculator, with conditions, tables and calculus."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import reduce
from typing import Any

import numpy as np

from examgen.maths.expressions.expression import Expression
from examgen.maths.functions.function import Dimensions, Function, like_its_arguments
from examgen.maths.units.definitions import Dimension

TRIGONOMETRY = ("sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh")


def _with_exact_zeros(wave: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """A sine or cosine for which cos 90° is zero, although π/2 is not exact."""

    def exact(angle: Any) -> Any:
        value = wave(angle)
        return np.where(np.abs(value) < 1e-15 * np.abs(angle), 0.0, value)

    return exact


sine, cosine = _with_exact_zeros(np.sin), _with_exact_zeros(np.cos)


def _without_noise(rounding: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """A way of rounding that takes 2.9999999999999996 for 3."""
    return lambda x: rounding(np.round(x, 9))


def _round_half_away(x: Any) -> Any:
    return np.trunc(x + np.copysign(0.5, x))


def _branch(condition: Any, value: Any, otherwise: Any) -> Any:
    return np.where(condition == 1, value, np.where(condition == 0, otherwise, np.nan))


def _interpolate(at: Any, xs: list[Any], ys: list[Any]) -> Any:
    """Linear between neighbours, and NaN outside the table."""
    result: Any = np.nan
    for x0, x1, y0, y1 in zip(xs, xs[1:], ys, ys[1:], strict=False):
        share = np.divide(at - x0, x1 - x0)
        result = np.where(np.abs(share - 0.5) <= 0.5 + 1e-12, y0 + share * (y1 - y0), result)
    return result


def _dimension_of_root(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    return dimensions.of(arguments[0]) ** Fraction(1, 2)


def _dimension_of_angle(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    dimensions.common(arguments)
    return Dimension()


def _dimension_of_branches(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    condition, *branches = arguments
    dimensions.of(condition)
    return dimensions.common(branches)


def _dimension_of_table(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    at, xs, ys = arguments
    dimensions.common((at, xs))
    return dimensions.of(ys)


_FOR_STUDENTS_TOO = (
    Function("sqrt", np.sqrt, dimension=_dimension_of_root, takes_complex=True),
    Function("exp", np.exp, latex=r"\exp", takes_complex=True),
    Function("ln", np.log, latex=r"\ln", takes_complex=True),
    Function("log10", np.log10, latex=r"\log_{10}", takes_complex=True),
    Function("abs", np.abs, dimension=like_its_arguments, takes_complex=True),
    Function("sin", sine, latex=r"\sin", takes_complex=True),
    Function("cos", cosine, latex=r"\cos", takes_complex=True),
    Function("tan", lambda angle: sine(angle) / cosine(angle), latex=r"\tan", takes_complex=True),
    Function("asin", np.arcsin, latex=r"\sin^{-1}", aliases=("arcsin",)),
    Function("acos", np.arccos, latex=r"\cos^{-1}", aliases=("arccos",)),
    Function("atan", np.arctan, latex=r"\tan^{-1}", aliases=("arctan",)),
    Function("sinh", np.sinh, latex=r"\sinh", takes_complex=True),
    Function("cosh", np.cosh, latex=r"\cosh", takes_complex=True),
    Function("tanh", np.tanh, latex=r"\tanh", takes_complex=True),
    Function(
        "min",
        lambda *values: reduce(np.minimum, values),
        arity=(2, 20),
        latex=r"\min",
        dimension=like_its_arguments,
    ),
    Function(
        "max",
        lambda *values: reduce(np.maximum, values),
        arity=(2, 20),
        latex=r"\max",
        dimension=like_its_arguments,
    ),
    Function("floor", _without_noise(np.floor)),
    Function("ceil", _without_noise(np.ceil)),
    Function("round", _without_noise(_round_half_away)),
    Function("atan2", np.arctan2, arity=(2, 2), dimension=_dimension_of_angle),
)
FUNCTIONS = (
    *(replace(function, in_answers=True) for function in _FOR_STUDENTS_TOO),
    Function(
        "if",
        _branch,
        arity=(3, 3),
        usage="if(condition, value, otherwise)",
        dimension=_dimension_of_branches,
        takes_complex=True,
    ),
    Function(
        "interp",
        _interpolate,
        arity=(3, 3),
        usage="interp(x, [x1, x2, …], [y1, y2, …])",
        dimension=_dimension_of_table,
        charted=True,
    ),
    Function(
        "diff",
        None,
        arity=(2, 3),
        usage="diff(formula, variable) or diff(formula, variable, order)",
    ),
    Function(
        "integrate",
        None,
        arity=(2, 4),
        usage="integrate(formula, variable) or integrate(formula, variable, from, to)",
    ),
    Function("at", None, arity=(3, 3), usage="at(formula, variable, value)"),
)
