"""Logarithms and roots of any base, and the reciprocal and inverse hyperbolic functions."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from examgen.maths.expressions.expression import Expression
from examgen.maths.functions.elementary import cosine, sine
from examgen.maths.functions.function import Dimensions, Function
from examgen.maths.units.definitions import Dimension


def _root(x: Any, index: Any) -> Any:
    """The real root: an odd root of a negative number is negative."""
    is_odd = np.mod(index, 2) == 1
    return np.where(is_odd, np.sign(x) * np.abs(x) ** (1 / index), np.power(x, 1 / index))


def _logarithm(x: Any, base: Any) -> Any:
    return np.where(base > 0, np.log(x) / np.log(base), np.nan)


def _dimension_of_cube_root(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    return dimensions.of(arguments[0]) ** Fraction(1, 3)


def _inverse(name: str, compute: Callable[[Any], Any]) -> Function:
    """The inverse of the function `name`, under all its usual spellings."""
    prefixes = ("arc", "ar", "arg") if name.endswith("h") else ("arc",)
    latex = rf"\operatorname{{{name}}}^{{-1}}"
    return Function("a" + name, compute, latex=latex, aliases=tuple(p + name for p in prefixes))


_FUNCTIONS = (
    Function("log2", np.log2, latex=r"\log_{2}"),
    Function(
        "log", _logarithm, arity=(2, 2), latex=r"\log", usage="ln(…) or log10(…), or log(x, base)"
    ),
    Function("cbrt", np.cbrt, dimension=_dimension_of_cube_root),
    Function("root", _root, arity=(2, 2), aliases=("nthroot", "surd"), usage="root(x, index)"),
    Function("sec", lambda x: 1 / cosine(x), latex=r"\sec"),
    Function("csc", lambda x: 1 / sine(x), latex=r"\csc", aliases=("cosec",)),
    Function("cot", lambda x: cosine(x) / sine(x), latex=r"\cot", aliases=("cotan",)),
    Function("sech", lambda x: 1 / np.cosh(x)),
    Function("csch", lambda x: 1 / np.sinh(x), aliases=("cosech",)),
    Function("coth", lambda x: 1 / np.tanh(x), latex=r"\coth"),
    _inverse("sec", lambda x: np.arccos(1 / x)),
    _inverse("csc", lambda x: np.arcsin(1 / x)),
    _inverse("cot", lambda x: np.arctan(1 / x)),
    _inverse("sinh", np.arcsinh),
    _inverse("cosh", np.arccosh),
    _inverse("tanh", np.arctanh),
    _inverse("coth", lambda x: np.arctanh(1 / x)),
    Function("sign", np.sign, aliases=("sgn", "signum")),
)
FUNCTIONS = tuple(replace(function, in_answers=True) for function in _FUNCTIONS)
