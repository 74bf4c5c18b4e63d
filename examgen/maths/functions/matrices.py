"""Functions of matrices and vectors, from NumPy. A flat list is a vector."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.expression import Expression, Number
from examgen.maths.functions.function import (
    Dimensions,
    Function,
    enclosed,
    like_its_arguments,
    operand,
)
from examgen.maths.units.definitions import Dimension
from examgen.maths.values import Column, described, entries, from_entries, value_shape

_NOISE = 1e-13
_EACH_MATRIX = (-2, -1)


def _refusal(name: str, wanted: str, *found: Column, hint: str = "") -> ExamgenError:
    shapes = " and ".join(described(value_shape(column)) for column in found)
    return ExamgenError(f"{name} takes {wanted}, not {shapes}.", hint=hint)


def _square(name: str, matrix: Column) -> Any:
    shape = value_shape(matrix)
    if len(shape) != 2 or shape[0] != shape[1]:
        raise _refusal(name, "a square matrix", matrix)
    return entries(matrix)


def _is_vector(column: Column) -> bool:
    shape = value_shape(column)
    return len(shape) == 1 or 1 in shape


def _components(vector: Column) -> Any:
    """The entries of a list, or of a matrix with one row or one column, along the last axis."""
    return entries(vector).reshape(*np.shape(vector), int(np.prod(value_shape(vector))))


def _two_vectors(name: str, one: Column, other: Column) -> tuple[Any, Any]:
    if _is_vector(one) and _is_vector(other):
        left, right = _components(one), _components(other)
        if left.shape[-1] == right.shape[-1]:
            return left, right
    raise _refusal(name, "two vectors of one length", one, other)


def _cleaned(result: Any, size: Any) -> Any:
    """Put zero where terms of this size have cancelled, and floats have left a trace."""
    return np.where(np.abs(result) < _NOISE * size, 0.0, result)


def determinant(matrix: Column) -> Column:
    """The determinant, which is exactly zero for a singular matrix of decimals.

    >>> float(determinant(from_entries([[0.1, 0.2], [0.3, 0.6]], 2)))
    0.0
    """
    array = _square("det", matrix)
    # Hadamard: it is at most the product of the lengths of the rows, and of the columns.
    most = np.minimum(*(np.linalg.norm(array, axis=axis).prod(axis=-1) for axis in _EACH_MATRIX))
    return from_entries(_cleaned(np.linalg.det(array), most), 0)


def inverse(matrix: Column) -> Column:
    """The inverse, which is undefined for a singular matrix."""
    array = _square("inv", matrix)
    exists = (np.abs(determinant(matrix)) > 0)[..., None, None]
    found = np.linalg.inv(np.where(exists, array, np.eye(array.shape[-1])))
    found = _cleaned(found, np.abs(found).max(axis=_EACH_MATRIX, keepdims=True))
    return from_entries(np.where(exists, found, np.nan), 2)


def _transpose(matrix: Column) -> Column:
    if len(value_shape(matrix)) != 2:
        hint = "A list is neither a row nor a column: write dot(x, y), A*x or x*A."
        raise _refusal("transpose", "a matrix", matrix, hint=hint)
    return from_entries(np.swapaxes(entries(matrix), *_EACH_MATRIX), 2)


def _trace(matrix: Column) -> Column:
    diagonal = np.diagonal(_square("trace", matrix), axis1=-2, axis2=-1)
    return from_entries(_cleaned(diagonal.sum(axis=-1), np.abs(diagonal).sum(axis=-1)), 0)


def _dot(one: Column, other: Column) -> Column:
    products = np.multiply(*_two_vectors("dot", one, other))
    return from_entries(_cleaned(products.sum(axis=-1), np.abs(products).sum(axis=-1)), 0)


def _cross(one: Column, other: Column) -> Column:
    left, right = _two_vectors("cross", one, other)
    if left.shape[-1] != 3:
        hint = "Give a vector in a plane a third entry of 0."
        raise _refusal("cross", "two vectors of 3", one, other, hint=hint)
    size = np.linalg.norm(left, axis=-1) * np.linalg.norm(right, axis=-1)
    return from_entries(_cleaned(np.cross(left, right), size[..., None]), 1)


def _norm(vector: Column) -> Column:
    if not _is_vector(vector):
        raise _refusal("norm", "a vector", vector, hint="The size of a number is abs(x).")
    return from_entries(np.linalg.norm(_components(vector), axis=-1), 0)


def _entry(whole: Column, *places: Any) -> Column:
    """The entry at these places, which count from 1. It is undefined at any other place."""
    shape = value_shape(whole)
    if len(places) != len(shape) or any(map(value_shape, places)):
        wanted = "a list and a place, or a matrix, a row and a column"
        raise _refusal("entry", wanted, whole, *places)
    found: Any = np.nan
    for index in np.ndindex(shape):
        is_here: Any = True
        for place, number in zip(places, index, strict=True):
            is_here = is_here & (place == number + 1)
        found = np.where(is_here, entries(whole)[(..., *index)], found)
    return from_entries(found, 0)


def entry_latex(whole: str, *places: str) -> str:
    """LaTeX for an entry of a list or a matrix.

    >>> entry_latex("A", "1", "2"), entry_latex("v_1", "2")
    ('A_{12}', '(v_1)_{2}')
    """
    base = enclosed(whole) if re.search("[_^]", whole) else operand(whole)
    separator = "" if all(len(place) == 1 for place in places) else ","
    return f"{base}_{{{separator.join(places)}}}"


def _dimension_of_determinant(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    (matrix,) = arguments
    return dimensions.of(matrix) ** max(dimensions.shape(matrix), default=1)


def _dimension_of_inverse(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    return dimensions.of(arguments[0]) ** -1


def _dimension_of_product(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    one, other = arguments
    return dimensions.of(one) * dimensions.of(other)


def _dimension_of_entry(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    whole, *places = arguments
    dimensions.common((*places, Number("1")))
    return dimensions.of(whole)


_OF_COMPLEX_NUMBERS_TOO = (
    Function(
        "det",
        determinant,
        printed=lambda matrix: rf"\det {operand(matrix)}",
        infix=True,
        dimension=_dimension_of_determinant,
    ),
    Function(
        "inv",
        inverse,
        printed=lambda matrix: f"{{{operand(matrix)}}}^{{-1}}",
        dimension=_dimension_of_inverse,
    ),
    Function(
        "transpose",
        _transpose,
        printed=lambda matrix: rf"{{{operand(matrix)}}}^{{\mathsf{{T}}}}",
        dimension=like_its_arguments,
    ),
    Function(
        "trace",
        _trace,
        printed=lambda matrix: rf"\operatorname{{tr}} {operand(matrix)}",
        infix=True,
        dimension=like_its_arguments,
    ),
    Function(
        "norm",
        _norm,
        printed=lambda vector: rf"\left\| {vector} \right\|",
        dimension=like_its_arguments,
    ),
    Function(
        "entry",
        _entry,
        arity=(2, 3),
        printed=entry_latex,
        usage="entry(list, place) or entry(matrix, row, column)",
        dimension=_dimension_of_entry,
    ),
)
FUNCTIONS = (
    *(replace(f, takes_lists=True, takes_complex=True) for f in _OF_COMPLEX_NUMBERS_TOO),
    Function(
        "dot",
        _dot,
        arity=(2, 2),
        printed=lambda one, other: rf"{operand(one)} \cdot {operand(other)}",
        infix=True,
        usage="dot(vector, vector)",
        dimension=_dimension_of_product,
        takes_lists=True,
    ),
    Function(
        "cross",
        _cross,
        arity=(2, 2),
        printed=lambda one, other: rf"{operand(one)} \times {operand(other)}",
        infix=True,
        usage="cross(vector, vector)",
        dimension=_dimension_of_product,
        takes_lists=True,
    ),
)
