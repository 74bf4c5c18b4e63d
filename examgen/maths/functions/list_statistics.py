"""Statistics of a list, and of two lists of paired values."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.expression import Expression
from examgen.maths.functions.function import DimensionRule, Dimensions, Function, enclosed
from examgen.maths.notation.numbers import separator_latex
from examgen.maths.notation.symbols import Build, build_of
from examgen.maths.units.definitions import Dimension
from examgen.maths.values import described, entries, value_shape

_NOISE = 1e-13
_USUAL_DEFINITION = 7
# Each definition of a quantile, by its number in Hyndman and Fan (1996), has a rank n·p + a + b·p.
_RANK_TERMS = {
    1: (0, 0), 2: (0, 0), 4: (0, 0), 5: (1 / 2, 0), 6: (0, 1), 7: (1, -1),
    8: (1 / 3, 1 / 3), 9: (3 / 8, 1 / 4),
}  # fmt: skip
_OTHER_SCHOOL_DEFINITIONS = (1, 2, 5, 6)


def list_entries(function: str, column: Any) -> Any:
    """The entries of a column of lists, along the last axis. Any other value is refused."""
    if len(shape := value_shape(column)) != 1:
        raise ExamgenError(f'"{function}" takes a list, not {described(shape)}.')
    return entries(column)


def _of_lists(name: str, compute: Callable[..., Any]) -> Callable[..., Any]:
    """Make a function of columns from one of plain arrays."""

    def of_columns(*columns: Any) -> Any:
        arrays = [list_entries(name, column) for column in columns]
        first, last = arrays[0].shape[-1], arrays[-1].shape[-1]
        if first != last:
            raise ExamgenError(f'"{name}" takes lists of one length, not {first} and {last}.')
        return compute(*arrays)

    return of_columns


def _count(x: Any) -> Any:
    return x.shape[-1] + 0 * x.sum(axis=-1)


def _sum(x: Any) -> Any:
    """What cancels in decimals cancels here too."""
    total = x.sum(axis=-1)
    return np.where(np.abs(total) < _NOISE * np.abs(x).max(axis=-1), 0.0, total)


def _mean(x: Any) -> Any:
    return _sum(x) / x.shape[-1]


def _deviations(x: Any) -> Any:
    deviations = x - _mean(x)[..., None]
    return np.where(np.abs(deviations) < _NOISE * np.abs(x), 0.0, deviations)


def _covariance(x: Any, y: Any) -> Any:
    return _sum(_deviations(x) * _deviations(y)) / np.float64(x.shape[-1] - 1)


def _variance(x: Any) -> Any:
    return _covariance(x, x)


def _correlation(x: Any, y: Any) -> Any:
    return np.clip(_covariance(x, y) / np.sqrt(_variance(x) * _variance(y)), -1, 1)


def _slope(x: Any, y: Any) -> Any:
    return _covariance(x, y) / _variance(x)


def _intercept(x: Any, y: Any) -> Any:
    return _mean(y - _slope(x, y)[..., None] * x)


def quantile(column: Any, share: Any, definition: Any = _USUAL_DEFINITION) -> Any:
    """The value below which this share of a list lies. Unlike NumPy's, it takes a share a draw.

    >>> from examgen.maths.values import column_of
    >>> [quantile(column_of([(1, 2, 3, 4)]), 0.25, n).item() for n in (2, 6, 7)]
    [1.5, 1.25, 1.75]
    """
    ordered = np.sort(list_entries("quantile", column), axis=-1)
    if value_shape(share) or value_shape(definition):
        raise ExamgenError('"quantile" takes a list, and then one number from 0 to 1.')
    ranks = np.select(
        [np.equal(definition, number) for number in _RANK_TERMS],
        [_rank(ordered.shape[-1], share, number) for number in _RANK_TERMS],
        np.nan,
    )
    weights = np.maximum(1 - np.abs(ranks[..., None] - 1 - np.arange(ordered.shape[-1])), 0)
    return np.where((share >= 0) & (share <= 1), (weights * ordered).sum(axis=-1), np.nan)


def _rank(count: int, share: Any, definition: int) -> Any:
    """The quantile's place in the ordered list, from 1. It may lie between two values."""
    constant, factor = _RANK_TERMS[definition]
    rank = np.round(count * share + constant + factor * share, 9)
    if definition == 1:
        rank = np.ceil(rank)
    elif definition == 2:
        rank = (np.ceil(rank) + np.floor(rank) + 1) / 2
    return np.clip(rank, 1, count)


def _quantile_by(default: int, column: Any, share: Any, definition: Any = None) -> Any:
    """A definition that the author states is the only one."""
    return quantile(column, share, default if definition is None else definition)


def _dimension(*powers: int) -> DimensionRule:
    """The rule of a result that has each argument's dimension to its power."""

    def rule(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
        result = Dimension()
        for argument, power in zip(arguments, powers, strict=True):
            result *= dimensions.of(argument) ** power
        return result

    return rule


def _dimension_of_quantile(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    for argument in arguments[1:]:
        dimensions.pure(argument, "the share of a quantile")
    return dimensions.of(arguments[0])


def _subscripted(letter: str, name: str, power: str = "") -> Callable[..., str]:
    """Print a statistic as s with x below it, or by its name if the lists are not symbols."""

    def printed(*lists: str) -> str:
        if all(build_of(latex) is Build.LETTER for latex in lists):
            return f"{letter}_{{{' '.join(lists)}}}{power}"
        return rf"\operatorname{{{name}}}" + enclosed(separator_latex().join(lists))

    return printed


def _printed_mean(latex: str) -> str:
    return rf"\bar{{{latex}}}" if len(latex) == 1 else rf"\overline{{{latex}}}"


def _printed_sum(latex: str) -> str:
    return r"\sum " + (enclosed(latex) if build_of(latex) is Build.SUM else latex)


def _statistic(
    name: str,
    compute: Callable[..., Any],
    powers: tuple[int, ...],
    printed: Callable[..., str] | None = None,
) -> Function:
    return Function(
        name,
        _of_lists(name, compute),
        arity=(len(powers), len(powers)),
        printed=printed,
        usage=f"{name}(x)" if len(powers) == 1 else f"{name}(x, y)",
        dimension=_dimension(*powers),
        takes_lists=True,
    )


FUNCTIONS = (
    _statistic("count", _count, (0,), _subscripted("n", "count")),
    _statistic("sum", _sum, (1,), _printed_sum),
    _statistic("mean", _mean, (1,), _printed_mean),
    _statistic("median", partial(np.median, axis=-1), (1,)),
    # The parser gives these names to `min` and `max` of one argument.
    _statistic("minimum", partial(np.min, axis=-1), (1,), lambda x: r"\min" + enclosed(x)),
    _statistic("maximum", partial(np.max, axis=-1), (1,), lambda x: r"\max" + enclosed(x)),
    _statistic("var", _variance, (2,), _subscripted("s", "var", "^{2}")),
    _statistic("sd", lambda x: np.sqrt(_variance(x)), (1,), _subscripted("s", "sd")),
    _statistic("cov", _covariance, (1, 1), _subscripted("s", "cov")),
    _statistic("cor", _correlation, (0, 0), _subscripted("r", "cor")),
    _statistic("slope", _slope, (-1, 1)),
    _statistic("intercept", _intercept, (0, 1)),
    Function(
        "quantile",
        quantile,
        arity=(2, 3),
        printed=lambda x, share, *_: f"Q_{{{share}}}{enclosed(x)}",
        usage="quantile(x, share) or quantile(x, share, definition)",
        dimension=_dimension_of_quantile,
        takes_lists=True,
        other_methods=tuple(partial(_quantile_by, n) for n in _OTHER_SCHOOL_DEFINITIONS),
    ),
)
