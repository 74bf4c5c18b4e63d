"""Operators and functions, applied to values that are more than one real number.

They go entry by entry, except that `*` with a matrix is the matrix product, and that a function
which `takes_lists` gets its arguments whole.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.values import Column, described, entries, entrywise, from_entries, value_shape

_COMPLEX_OPERATORS = frozenset({"+", "-", "*", "/", "^", "neg", "==", "!="})


def apply_to_compounds(
    operator: str, operation: Callable[..., Any], arguments: Sequence[Any]
) -> Column:
    """Apply `operation`, which is what `operator` does to plain arrays."""
    function = FUNCTIONS.get(operator)
    if not (function.takes_complex if function else operator in _COMPLEX_OPERATORS):
        arguments = [entrywise(_real_or_undefined, argument) for argument in arguments]
    if function and function.takes_lists:
        return np.asarray(operation(*arguments))
    ranks = [len(value_shape(argument)) for argument in arguments]
    if operator == "*" and 2 in ranks and 0 not in ranks:
        return _matrix_product(*arguments)
    if (operator == "^" and 2 in ranks) or (operator == "/" and ranks[1] == 2):
        # Entry by entry, this would look like a matrix power or an inverse, and be neither.
        hint = "Write it with matrix products."
        raise ExamgenError(f'"{operator}" is not defined for a matrix here.', hint=hint)
    return entrywise(operation, *arguments)


def _real_or_undefined(array: Any) -> Any:
    return np.where(array.imag == 0, array.real, np.nan)


def _matrix_product(left: Column, right: Column) -> Column:
    """Multiply two matrices, or a matrix and a list, which stands for a vector."""
    left_shape, right_shape = value_shape(left), value_shape(right)
    if left_shape[-1] != right_shape[0]:
        message = f"{described(left_shape)} cannot be multiplied by {described(right_shape)}."
        raise ExamgenError(message)
    if len(left_shape) == 1:
        return from_entries(np.einsum("...j,...jk->...k", entries(left), entries(right)), 1)
    if len(right_shape) == 1:
        return from_entries(np.einsum("...ij,...j->...i", entries(left), entries(right)), 1)
    return from_entries(entries(left) @ entries(right), 2)
