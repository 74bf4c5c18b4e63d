"""Evaluates a formula to a hundred digits, where cancellation leaves nothing of a float."""

import operator
from collections.abc import Callable, Mapping
from typing import Any

import mpmath

from examgen.maths.expressions.expression import Expression, Name, Number

_MP = mpmath.mp.clone()
_MP.dps = 100
_NOISE = _MP.mpf("1e-85")
_LARGEST = _MP.mpf("1e308")  # mpmath would go on far past it, and take hours over 9^9^9^9
_LARGEST_ARGUMENT = 10**6


def precise_value(expression: Expression, values: Mapping[str, float]) -> float:
    """The value at one point. It is NaN where it is undefined, or needs an unknown function."""
    try:
        return float(_value(expression, values))
    except (ArithmeticError, ValueError):
        return float("nan")


def _value(expression: Expression, values: Mapping[str, float]) -> Any:
    if isinstance(expression, Name):
        return _MP.mpf(values[expression.name])
    if isinstance(expression, Number):
        return _MP.mpf(expression.si if expression.unit.text else expression.digits)
    if expression.operator not in _OPERATIONS:
        raise ValueError(expression.operator)
    arguments = [_value(argument, values) for argument in expression.arguments]
    result = _OPERATIONS[expression.operator](*arguments)
    if result.imag or not abs(result) < _LARGEST:
        raise ValueError(expression.operator)
    return result.real


def _add(a: Any, b: Any) -> Any:
    total = a + b
    return total if abs(total) > _NOISE * abs(a) else _MP.zero


def _bounded(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function, for a last argument small enough to be quick."""

    def bounded(*arguments: Any) -> Any:
        if abs(arguments[-1]) > _LARGEST_ARGUMENT:
            raise OverflowError
        return function(*arguments)

    return bounded


def _wave(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    """A sine or cosine for which sin π is zero."""
    return _bounded(lambda angle: _MP.chop(function(angle), _NOISE * abs(angle)))


def _root(x: Any, index: Any) -> Any:
    return -_root(-x, index) if x < 0 and index % 2 == 1 else _OPERATIONS["^"](x, 1 / index)


_GROWING = "exp tan sec csc cot sinh cosh tanh sech csch coth"
_TAME = "sqrt ln log10 sign asin acos atan asec acsc acot asinh acosh atanh acoth"
_OPERATIONS: dict[str, Callable[..., Any]] = {
    **{name: _bounded(getattr(_MP, name)) for name in _GROWING.split()},
    **{name: getattr(_MP, name) for name in _TAME.split()},
    "pi": lambda: +_MP.pi,
    "+": _add,
    "-": lambda a, b: _add(a, -b),
    "*": operator.mul,
    "/": operator.truediv,
    "^": _bounded(operator.pow),
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "sin": _wave(_MP.sin),
    "cos": _wave(_MP.cos),
    "log": lambda x, base: _MP.log(x, base) if base > 0 else _MP.nan,
    "log2": lambda x: _MP.log(x, 2),
    "cbrt": lambda x: _root(x, _MP.mpf(3)),
    "root": _root,
}
