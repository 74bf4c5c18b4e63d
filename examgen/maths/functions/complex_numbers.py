"""The imaginary unit, and the parts of a complex number."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from examgen.maths.expressions.expression import IMAGINARY, Expression, Number
from examgen.maths.functions.elementary import cosine, sine
from examgen.maths.functions.function import Dimensions, Function, like_its_arguments, operand
from examgen.maths.units.definitions import Dimension

_NOISE = 1e-13


def _without_noise(part: Any, number: Any) -> Any:
    """One part of a number, with zero where it is only what floats leave of zero."""
    return np.where(np.abs(part) < _NOISE * np.abs(number), 0.0, part + 0 * np.abs(number))


def real_part(number: Any) -> Any:
    return _without_noise(np.real(number), number)


def imaginary_part(number: Any) -> Any:
    return _without_noise(np.imag(number), number)


def angle_of(number: Any) -> Any:
    """The angle in radians, above −π and up to π.

    >>> float(angle_of(complex(-1, -0.0)))
    3.141592653589793
    """
    return np.arctan2(imaginary_part(number) + 0.0, real_part(number) + 0.0)


def from_polar(size: Any, angle: Any) -> Any:
    """The number r (cos θ + i sin θ). It is undefined unless both are real."""
    number = size * (cosine(np.real(angle)) + 1j * sine(np.real(angle)))
    return np.where((np.imag(size) == 0) & (np.imag(angle) == 0), number, np.nan)


def _dimension_of_angle(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    dimensions.of(arguments[0])
    return Dimension()


def _dimension_of_polar(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    size, angle = arguments
    dimensions.common((angle, Number("1")))
    return dimensions.of(size)


def _imaginary_unit(letter: str) -> Function:
    """It is written without brackets, as π is, and only where the question names it."""
    return Function(
        letter,
        lambda: np.complex128(1j),
        arity=(0, 0),
        printed=lambda: letter,
        usage=f"{letter}*(…) for a product",
    )


FUNCTIONS = (
    *map(_imaginary_unit, IMAGINARY),
    Function(
        "re",
        real_part,
        latex=r"\operatorname{Re}",
        aliases=("real",),
        dimension=like_its_arguments,
        takes_complex=True,
    ),
    Function(
        "im",
        imaginary_part,
        latex=r"\operatorname{Im}",
        aliases=("imag",),
        dimension=like_its_arguments,
        takes_complex=True,
    ),
    Function("arg", angle_of, dimension=_dimension_of_angle, takes_complex=True),
    Function(
        "conj",
        np.conj,
        printed=lambda number: f"{{{operand(number)}}}^{{*}}",
        dimension=like_its_arguments,
        takes_complex=True,
    ),
    Function(
        "polar",
        from_polar,
        arity=(2, 2),
        printed=lambda size, angle: rf"{operand(size)}\angle {operand(angle)}",
        infix=True,
        usage="polar(magnitude, angle)",
        dimension=_dimension_of_polar,
        takes_complex=True,
    ),
)
