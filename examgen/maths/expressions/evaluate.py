"""Evaluates an expression for many draws at once. What is undefined is NaN.

Real numbers stay real, so the square root of a negative one is undefined.
"""

from collections.abc import Callable, Mapping
from functools import reduce
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.compound_arithmetic import apply_to_compounds
from examgen.maths.expressions.expression import Apply, Expression, Name, Number, names
from examgen.maths.expressions.series import summed
from examgen.maths.functions.known_functions import CHART_FUNCTIONS, FUNCTIONS
from examgen.maths.values import (
    Column,
    entries,
    entrywise,
    is_real,
    list_of,
    members_of,
    without_infinities,
)

Array: TypeAlias = NDArray[np.float64]
"""A column of real numbers."""

Values: TypeAlias = Mapping[str, Column]

READING = "~reading"
"""In `values`, a factor on whatever a chart function returns."""

METHOD = "~method"
"""In `values`, which of its `other_methods` a function uses, counted round from 0."""

_NOISE = 1e-13


def evaluate(expression: Expression, values: Mapping[str, Column | float]) -> Column:
    """Work out an expression from columns that broadcast.

    A condition gives 1, 0, or NaN where it cannot be told.
    """
    with np.errstate(all="ignore"):
        result = _evaluate(expression, values)
    return np.asarray(result, dtype=np.float64 if is_real(result) else None)


def _evaluate(expression: Expression, values: Mapping[str, Any]) -> Any:
    if isinstance(expression, Name):
        return values[expression.name]
    if isinstance(expression, Number):
        return np.float64(expression.si)
    if expression.operator in _ARITHMETIC and len(expression.arguments) == 2:  # the usual case
        a, b = expression.arguments
        return _arithmetic(expression.operator, _evaluate(a, values), _evaluate(b, values))
    if expression.operator == "integrate":
        return _integral(expression, values)
    if expression.operator == "series":
        return _series(expression, values)
    if expression.operator == "list":
        return list_of(_members(expression, values))
    if expression.operator == "interp":
        result = _interpolated(expression, values)
    else:
        arguments = [_evaluate(argument, values) for argument in expression.arguments]
        result = _applied(expression.operator, arguments, values.get(METHOD))
    if expression.operator in CHART_FUNCTIONS and READING in values:
        return entrywise(np.multiply, result, values[READING])
    return result


def _members(expression: Expression, values: Mapping[str, Any]) -> list[Any]:
    """The members of a list. Those that are written out are not joined, only to be split again."""
    if isinstance(expression, Apply) and expression.operator == "list":
        return [_evaluate(member, values) for member in expression.arguments]
    return members_of(_evaluate(expression, values))


def _interpolated(expression: Apply, values: Mapping[str, Any]) -> Any:
    at, xs, ys = expression.arguments
    point = _evaluate(at, values)
    if not is_real(point):
        raise ExamgenError('"interp" looks up one real number.')
    return _OPERATIONS["interp"](point, _members(xs, values), _members(ys, values))


def _arithmetic(operator: str, a: Any, b: Any) -> Any:
    """As `_applied`, but quicker for plain columns."""
    if getattr(a, "dtype", None) is not _REAL or getattr(b, "dtype", None) is not _REAL:
        return _applied(operator, [a, b])
    result = _OPERATIONS[operator](a, b)
    return result if operator in _STAY_FINITE else without_infinities(result)


def _applied(operator: str, arguments: list[Any], method: Any = None) -> Any:
    """Apply an operator or a function. An infinity becomes NaN, lest it vanish as in 1/(1/0)."""
    operation = _OPERATIONS[operator]
    if method is not None and operator in FUNCTIONS and (ways := FUNCTIONS[operator].other_methods):
        operation = ways[int(method) % len(ways)]
    if not all(map(is_real, arguments)):
        return without_infinities(apply_to_compounds(operator, operation, arguments))
    result = operation(*arguments)
    if operator not in _STAY_FINITE and np.count_nonzero(np.isinf(entries(result))):
        return without_infinities(np.asarray(result))
    return result


def _add(a: Any, b: Any) -> Any:
    """What cancels in decimals cancels here too: 0.1 + 0.2 − 0.3 is zero, not 6e-17."""
    if isinstance(a, float) and isinstance(b, float):  # NumPy is slow on single numbers
        return np.float64(0.0 if abs(a + b) < _NOISE * abs(a) else a + b)
    total = np.add(a, b)
    noise = np.abs(total) < _NOISE * np.abs(a)
    return np.where(noise, 0.0, total) if np.count_nonzero(noise) else total


def _power(base: Any, exponent: Any) -> Any:
    if np.ndim(exponent) == 0 and exponent == 2:
        return base * base
    return np.power(base, exponent) + 0 * base * exponent  # NumPy has NaN^0 = 1^NaN = 1


def _comparison(test: Callable[[Any, Any], Any]) -> Callable[[Any, Any], Any]:
    def compare(a: Any, b: Any) -> Any:
        difference = _add(a, np.negative(b))
        return np.where(np.isnan(difference), np.nan, test(difference, 0))

    return compare


def _over_a_range(
    expression: Apply, values: Mapping[str, Any]
) -> tuple[Callable[..., Any], Any, Any, list[Any]]:
    """The function inside an integral or a sum, its two ends, and its other arguments."""
    inner, variable, *ends = expression.arguments
    bound = names(variable)[0]
    others = [name for name in names(inner) if name != bound and name in values]
    low, high, *columns = np.broadcast_arrays(
        *(_evaluate(end, values) for end in ends), *(values[name] for name in others)
    )
    if not all(map(is_real, (low, high, *columns))):
        raise ExamgenError("an integral, or a sum over an index, takes real numbers only.")

    def integrand(x: Any, *row: Any) -> Any:
        return _evaluate(inner, {**dict(zip(others, row, strict=True)), bound: x}) + 0 * x

    return integrand, low, high, columns


def _series(expression: Apply, values: Mapping[str, Any]) -> Any:
    term, low, high, columns = _over_a_range(expression, values)
    return without_infinities(summed(lambda index: term(index, *columns), low, high))


def _improper_integral(integrand: Callable[..., Any], low: Any, high: Any, columns: Any) -> Any:
    """Integrate to infinity. It is NaN if that does not converge, or meets nothing but zeros."""
    from scipy.integrate import tanhsinh

    levels = {"args": tuple(columns), "minlevel": 6, "maxlevel": 10}
    found = tanhsinh(integrand, low, high, **levels)
    unsigned = tanhsinh(lambda *x: np.abs(integrand(*x)), low, high, **levels)
    # Two infinite tails may cancel, so the integral must converge without its signs too.
    size = np.where(unsigned.error < 1e-4 * np.abs(unsigned.integral), unsigned.integral, np.nan)
    size = np.abs(size)
    total = np.where(np.abs(found.integral) < 1e-11 * size, 0.0, found.integral)
    return np.where(found.error < 1e-9 * size, total, np.nan)


def _integral(expression: Apply, values: Mapping[str, Any]) -> Any:
    """Integrate by quadrature, which notices a pole where an antiderivative does not."""
    from scipy.integrate import quad, tanhsinh

    integrand, low, high, columns = _over_a_range(expression, values)
    if np.isinf(low).any() or np.isinf(high).any():
        return _improper_integral(integrand, low, high, columns)
    found = tanhsinh(integrand, low, high, args=tuple(columns), minlevel=4, maxlevel=6)
    probes = [np.abs(integrand(low + t * (high - low), *columns)) for t in (0.13, 0.41, 0.77)]
    scale = reduce(np.fmax, probes) * np.abs(high - low)
    total = np.array(found.integral)
    for index in map(tuple, np.argwhere(~(found.error <= 1e-11 * scale) & np.isfinite(scale))):
        row = tuple(column[index] for column in columns)
        value, _, _, *trouble = quad(
            integrand, low[index], high[index], row, 1, 1e-11 * scale[index]
        )
        total[index] = np.nan if trouble else value
    return np.where(np.abs(total) < 1e-11 * scale, 0.0, np.where(np.isnan(scale), np.nan, total))


_REAL = np.dtype(np.float64)
_ARITHMETIC = frozenset("+-*/^")
_STAY_FINITE = frozenset({"*", "+", "-", "neg", "sqrt", "pi", "inf"})
_OPERATIONS: dict[str, Callable[..., Any]] = {
    "pi": lambda: np.float64(np.pi),
    "+": _add,
    "-": lambda a, b: _add(a, np.negative(b)),
    "*": np.multiply,
    "/": np.divide,
    "^": _power,
    "neg": np.negative,
    "<": _comparison(np.less),
    "<=": _comparison(np.less_equal),
    ">": _comparison(np.greater),
    ">=": _comparison(np.greater_equal),
    "==": _comparison(np.equal),
    "!=": _comparison(np.not_equal),
    "and": lambda a, b: np.where((a == 0) | (b == 0), 0.0, a * b),
    "or": lambda a, b: np.where((a == 1) | (b == 1), 1.0, a + b),
    "not": lambda a: 1 - a,
    **{name: function.compute for name, function in FUNCTIONS.items() if function.compute},
}
