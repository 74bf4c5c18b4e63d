"""A value is a number, a complex number, a list or a matrix. A column holds one for each draw.

A column of numbers is a plain float or complex array. A column of lists or matrices is a
structured array, whose one field holds each draw's entries. So every column has the shape
(draws,), and is indexed, reshaped and broadcast in the same way, whatever it holds.

>>> loads = column_of([(1.0, 2.0), (3.0, 4.0), (5.0, 6.0)])
>>> loads.shape, value_shape(loads), each_draw(loads[1:])
((3,), (2,), [(3.0, 4.0), (5.0, 6.0)])
"""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core.errors import ExamgenError
from examgen.maths.units.definitions import NO_UNIT, Unit

Value: TypeAlias = "float | complex | tuple[Value, ...]"
"""One draw's value. A list is a tuple, and a matrix is a tuple of rows."""

Column: TypeAlias = NDArray[Any]
"""A value for each draw. A value is undefined if any of its entries is NaN."""

Digits: TypeAlias = "str | tuple[Digits, ...]"

_FIELD = "entries"


@dataclass(frozen=True)
class Compound:
    """A complex number, a list or a matrix as it is printed: exact decimals, with one unit.

    >>> Compound(("1.5", "3-4j")).si
    (1.5, (3-4j))
    """

    digits: Digits
    unit: Unit = NO_UNIT

    @property
    def si(self) -> Value:
        return _in_si(self.digits, self.unit)

    @property
    def shape(self) -> tuple[int, ...]:
        return np.shape(np.array(self.digits))


def _in_si(digits: Digits, unit: Unit) -> Value:
    if isinstance(digits, tuple):
        return tuple(_in_si(entry, unit) for entry in digits)
    return complex(digits) * unit.scale if "j" in digits else unit.to_si(float(digits))


def digits_of(value: Value, spell: Callable[[float], str]) -> Digits:
    """Write out each real number in a value.

    >>> digits_of((1.0, 3 - 4j), "{:g}".format)
    ('1', '3-4j')
    """
    if isinstance(value, tuple):
        return tuple(digits_of(member, spell) for member in value)
    if isinstance(value, complex):
        sign = "-" if value.imag < 0 else "+"
        return f"{spell(value.real)}{sign}{spell(abs(value.imag))}j"
    return spell(value)


def is_real(column: Any) -> bool:
    """Whether each draw's value is one real number."""
    if hasattr(column, "dtype"):
        return column.dtype.kind not in "Vc"
    return not isinstance(column, complex)


def value_shape(column: Any) -> tuple[int, ...]:
    """The shape of each draw's value: () for a number, (n,) for a list, (m, n) for a matrix."""
    dtype = np.asarray(column).dtype
    return dtype[_FIELD].shape if dtype.names else ()


def entries(column: Any) -> NDArray[Any]:
    """A column as a plain array, with the axes of each value after those of the draws."""
    array = np.asarray(column)
    return array[_FIELD] if array.dtype.names else array


def from_entries(array: Any, rank: int) -> Column:
    """Make a column of a plain array, whose last `rank` axes belong to each value."""
    array = np.asarray(array, dtype=np.complex128 if np.iscomplexobj(array) else np.float64)
    if not rank:
        return np.asarray(array)
    column = np.empty(array.shape[:-rank], dtype=[(_FIELD, array.dtype, array.shape[-rank:])])
    column[_FIELD] = array
    return column


def column_of(values: Sequence[Value]) -> Column:
    """Make a column of each draw's value. All must have one shape."""
    try:
        array = np.array(values)
    except ValueError:
        hint = "Give it the same number of entries in every draw, and in every row."
        raise ExamgenError("a list or a matrix changes its size.", hint=hint) from None
    return from_entries(array, array.ndim - 1)


def each_draw(column: Column) -> list[Value]:
    """The values of a column with one axis."""
    listed: list[Any] = entries(column).tolist()
    return [as_tuples(value) for value in listed] if value_shape(column) else listed


def as_tuples(value: Any) -> Any:
    """Turn nested lists into nested tuples."""
    return tuple(map(as_tuples, value)) if isinstance(value, list) else value


def list_of(members: Sequence[Any]) -> Column:
    """Join columns of numbers into a column of lists, or columns of lists into one of matrices."""
    shapes = {value_shape(member) for member in members}
    if len(shapes) != 1 or len(shape := shapes.pop()) > 1:
        raise ExamgenError("a list holds numbers, and a matrix holds lists of one length.")
    rank = len(shape) + 1
    return from_entries(np.stack(np.broadcast_arrays(*map(entries, members)), axis=-rank), rank)


def members_of(column: Column) -> list[Column]:
    """Split a column of lists into columns of numbers, or one of matrices into their rows."""
    rank = len(value_shape(column))
    return [from_entries(member, rank - 1) for member in np.moveaxis(entries(column), -rank, 0)]


def entrywise(operation: Callable[..., Any], *columns: Any) -> Column:
    """Apply an operation on plain arrays to each entry. A lone number goes with every entry.

    >>> each_draw(entrywise(np.multiply, column_of([(1, 2), (3, 4)]), np.array([10, 100])))
    [(10.0, 20.0), (300.0, 400.0)]
    """
    shapes = [value_shape(column) for column in columns]
    rank = len(_common_shape(shapes))
    beside_each_entry = (..., *[np.newaxis] * rank)
    arrays = [
        entries(column) if shape else np.asarray(column)[beside_each_entry]
        for column, shape in zip(columns, shapes, strict=True)
    ]
    return from_entries(operation(*arrays), rank)


def _common_shape(shapes: Iterable[tuple[int, ...]]) -> tuple[int, ...]:
    first, *others = dict.fromkeys(shape for shape in shapes if shape) or [()]
    if others:
        raise ExamgenError(f"{described(first)} does not go with {described(others[0])}.")
    return first


def described(shape: tuple[int, ...]) -> str:
    """Name a shape of value, for an author's error message."""
    if len(shape) == 2:
        return f"a {shape[0]} × {shape[1]} matrix"
    return f"a list of {shape[0]}" if shape else "a number"


def is_undefined(column: Column) -> NDArray[np.bool_]:
    """For each draw, whether its value has a NaN in it."""
    if not column.dtype.names:
        return np.asarray(np.isnan(column))
    value_axes = tuple(range(-len(value_shape(column)), 0))
    return np.asarray(np.isnan(entries(column)).any(axis=value_axes))


def undefined_like(column: Column, count: int) -> Column:
    """A column of so many undefined values, of the same shape as those in `column`."""
    return np.full(count, np.nan, dtype=column.dtype)


def where(condition: Any, chosen: Column, otherwise: Column) -> Column:
    """Take each draw's value from `chosen` where the condition holds, and else from `otherwise`."""
    if chosen.dtype.names or otherwise.dtype.names:
        return entrywise(np.where, condition, chosen, otherwise)
    return np.where(condition, chosen, otherwise)


def without_infinities(column: Column) -> Column:
    """Put NaN in place of every infinite entry."""
    if isinstance(column, float) and math.isfinite(column):  # solutions work one draw at a time
        return column
    if column.dtype.names:
        return entrywise(without_infinities, column)
    infinite = np.isinf(column)
    return np.where(infinite, np.nan, column) if np.count_nonzero(infinite) else column
