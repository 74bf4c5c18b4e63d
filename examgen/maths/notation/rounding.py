"""Rounding arrays as people do by hand: a half goes away from zero."""

from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.maths.notation.numbers import rounded

_Floats: TypeAlias = NDArray[np.float64]
_TRUSTED_FIGURES = 13  # so that 2.675, stored as 2.67499…, is a half


def to_step(numbers: Any, step: Any) -> _Floats:
    """Each number as the nearest multiple of `step`.

    >>> to_step([0.125, -2.675, 0.124], 0.01).round(9).tolist()
    [0.13, -2.68, 0.12]
    """
    steps = np.abs(numbers) / step
    return np.asarray(np.sign(numbers) * np.floor(steps * (1 + 10**-_TRUSTED_FIGURES) + 0.5) * step)


@dataclass(frozen=True)
class Precision:
    """So many significant figures, or else so many decimal places."""

    digits: int
    significant: bool

    def step(self, numbers: Any) -> _Floats:
        """What the last digit of each number is worth."""
        if not self.significant:
            return np.full(np.shape(numbers), 10.0**-self.digits)
        sizes = np.where(np.equal(numbers, 0), 1, np.abs(numbers))
        return np.asarray(10 ** (np.floor(np.log10(sizes) + 1e-14) - self.digits + 1))

    def applied(self, numbers: Any) -> _Floats:
        return to_step(numbers, self.step(numbers))

    def digits_of(self, number: float) -> str:
        """The rounded number, with any zeros that the precision calls for."""
        if self.significant:
            return rounded(number, self.digits)
        return f"{float(self.applied(number)) + 0.0:.{max(self.digits, 0)}f}"

    def rounding_alike(self, numbers: _Floats) -> tuple[_Floats, _Floats]:
        """The least and the greatest value that round to the same as each number.

        >>> [float(end.round(4)) for end in Precision(3, True).rounding_alike(np.array(9.998))]
        [9.995, 10.05]
        """
        size = np.abs(self.applied(numbers))
        half = self.step(size) / 2
        # Just under a power of ten the last figure is worth less. The outer half rounds away.
        inner = size - self.step(size * (1 - 1e-13)) / 2
        outer = size + half - np.minimum(np.maximum(1e-7 * half, 1e-10 * size), half / 10)
        inner = np.where(size == 0, -outer, inner)
        if self.significant:
            inner, outer = np.where(size == 0, 0, inner), np.where(size == 0, 0, outer)
        return np.where(numbers < 0, -outer, inner), np.where(numbers < 0, -inner, outer)
