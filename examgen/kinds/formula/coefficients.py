"""Rounded numbers in a formula: 0.785 may stand for π/4, but may not hide a missing term."""

import math
from collections.abc import Callable, Mapping

import numpy as np
from numpy.typing import NDArray

from examgen.maths.expressions.expression import Apply, Expression, Name, Number

_EXACT = 1e-7
_NUDGE = 1e-4
_ROUNDS = 5
_MOST_NUMBERS = 12


def fits_unrounded(
    formula: Expression,
    misses: Callable[[Expression, Mapping[str, float]], NDArray[np.float64]],
    tolerance: float,
) -> bool:
    """Whether the formula becomes exact once its rounded numbers are moved a little.

    `misses` gives a formula's relative error at each sample, with values for further names.
    """
    numbers: list[tuple[float, float]] = []
    general = _generalised(formula, tolerance, numbers)
    if not 0 < len(numbers) <= _MOST_NUMBERS:
        return False
    typed, leeway = np.array(numbers).T

    def missed(moves: NDArray[np.float64]) -> NDArray[np.float64]:
        return misses(general, {f"#{n}": x for n, x in enumerate(typed + moves * leeway)})

    moves = np.zeros(len(numbers))
    for _ in range(_ROUNDS):  # of Gauss and Newton
        now = missed(moves)
        slopes = np.array([missed(moves + step) - now for step in np.eye(len(moves)) * _NUDGE])
        if not np.isfinite(slopes).all():
            return False
        moves -= np.linalg.lstsq(slopes.T / _NUDGE, now, rcond=1e-6)[0]
    return bool((abs(moves) < 1 - _NUDGE).all() and (abs(missed(moves)) < _EXACT).all())


def _generalised(
    formula: Expression, tolerance: float, numbers: list[tuple[float, float]]
) -> Expression:
    """The formula with a name for each rounded number, whose value and leeway join `numbers`."""
    if isinstance(formula, Apply):
        arguments = tuple(_generalised(a, tolerance, numbers) for a in formula.arguments)
        return Apply(formula.operator, arguments)
    if isinstance(formula, Number) and (leeway := _leeway(formula, tolerance)):
        numbers.append((formula.si, leeway))
        return Name(f"#{len(numbers) - 1}")
    return formula


def _leeway(number: Number, tolerance: float) -> float:
    """How far a typed number may be from the exact one that it was rounded from.

    12 and 0.5 are exact. A longer whole number may be off by less than its last figure.
    """
    size = abs(number.si)
    is_short = (size < 100 and size % 1 == 0) or (size < 10 and size % 1 == 0.5)
    if is_short or not math.isfinite(size):
        return 0
    if size % 1:
        return size * tolerance
    digits = f"{size:.0f}"
    return min(size * tolerance, 10.0 ** (len(digits) - max(3, len(digits.rstrip("0")))))
