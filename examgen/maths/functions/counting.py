"""Functions of whole numbers, sums over an index, and infinity."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from examgen.maths.expressions.expression import Expression
from examgen.maths.functions.function import Dimensions, Function, enclosed, like_its_arguments
from examgen.maths.units.definitions import Dimension

_LARGEST_EXACT = 2**53


def whole(number: Any) -> Any:
    """The number if it is whole, but for the noise of floats. Otherwise NaN."""
    nearest = np.round(number)
    return np.where(np.abs(number - nearest) <= 1e-9, nearest, np.nan)


def _factorial(n: Any) -> Any:
    from scipy.special import gamma

    return np.where(n > -0.5, np.round(gamma(whole(n) + 1)), np.nan)


def _choose(n: Any, k: Any) -> Any:
    from scipy.special import comb

    n, k = whole(n), whole(k)
    return np.where((n >= 0) & ~np.isnan(k), np.round(comb(n, k)), np.nan)


def _modulo(number: Any, modulus: Any) -> Any:
    """The remainder, with the sign of the modulus. It is undefined once floats lose the units."""
    rest = np.mod(number, modulus)
    is_noise = np.minimum(np.abs(rest), np.abs(modulus - rest)) < 4e-16 * np.abs(number)
    rest = np.where(is_noise & (rest % 1 != 0), 0.0, rest)
    return np.where(np.abs(number) < _LARGEST_EXACT, rest, np.nan)


def _greatest_common_divisor(*numbers: Any) -> Any:
    table = whole(np.array(np.broadcast_arrays(*numbers)))
    usable = (np.abs(table) < _LARGEST_EXACT).all(axis=0)
    return np.where(usable, np.gcd.reduce(np.where(usable, table, 0).astype(np.int64)), np.nan)


def _dimension_of_series(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    term, *index_and_ends = arguments
    for argument in index_and_ends:
        dimensions.pure(argument, "the index of a sum")
    return dimensions.of(term)


def _operand(latex: str) -> str:
    return latex if latex.isalnum() else enclosed(latex)


FUNCTIONS = (
    Function("factorial", _factorial, printed=lambda n: _operand(n) + "!"),
    Function(
        "choose",
        _choose,
        arity=(2, 2),
        printed=lambda n, k: rf"\binom{{{n}}}{{{k}}}",
        usage="choose(n, k)",
        tabulated=True,
    ),
    Function(
        "mod",
        _modulo,
        arity=(2, 2),
        printed=lambda a, b: enclosed(rf"{_operand(a)}\;\mathrm{{mod}}\;{_operand(b)}"),
        usage="mod(number, modulus)",
        dimension=like_its_arguments,
    ),
    Function("gcd", _greatest_common_divisor, arity=(2, 20), latex=r"\gcd"),
    # The parser gives this name to `sum` with an index, to tell it from the sum of a list.
    Function(
        "series",
        None,
        arity=(4, 4),
        usage="sum(term, k, from, to), or sum(x) for a list",
        dimension=_dimension_of_series,
    ),
    Function(
        "inf",
        lambda: np.float64(np.inf),
        arity=(0, 0),
        printed=lambda: r"\infty",
        dimension=lambda dimensions, _: dimensions.unknown(),
    ),
)
