"""Finds, before anything is drawn, whether a formula gives a number, a list or a matrix."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import (
    IMAGINARY,
    Apply,
    Expression,
    Name,
    Number,
    is_condition,
)
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.values import Column, described, entries, from_entries, value_shape


@dataclass(frozen=True)
class ValueType:
    """`shape` is () for a number, (n,) for a list and (m, n) for a matrix."""

    shape: tuple[int, ...] = ()
    is_complex: bool = False

    @classmethod
    def of(cls, column: Column) -> "ValueType":
        return cls(value_shape(column), bool(np.iscomplexobj(entries(column))))

    def __str__(self) -> str:
        return "a complex number" if self.is_complex and not self.shape else described(self.shape)


REAL = ValueType()


def type_of(expression: Expression, compounds: Mapping[str, ValueType]) -> ValueType:
    """The type of a formula's value. Names that are not in `compounds` are real numbers.

    Raises ExamgenError if an operation does not suit what goes into it.

    >>> from examgen.maths.expressions.parser import parse
    >>> print(type_of(parse("2*[x, x]"), {"x": ValueType((3,))}))
    a 2 × 3 matrix
    """
    if isinstance(expression, Number):
        return REAL
    if isinstance(expression, Name):
        return compounds.get(expression.name, REAL)
    operator = expression.operator
    if operator in IMAGINARY:
        return ValueType(is_complex=True)
    types = [type_of(argument, compounds) for argument in expression.arguments]
    function = FUNCTIONS.get(operator)
    wants_more = operator in ("list", "polar") or (function is not None and function.takes_lists)
    if set(types) <= {REAL} and not wants_more:
        return REAL
    if function and function.compute is None:
        raise ExamgenError(f'"{operator}" takes real numbers only.')
    stand_ins = {str(index): _stand_in(own) for index, own in enumerate(types)}
    found = ValueType.of(evaluate(Apply(operator, tuple(map(Name, stand_ins))), stand_ins))
    return ValueType(found.shape) if is_condition(expression) else found


def _stand_in(value_type: ValueType) -> Column:
    """A column of one draw. The evaluator is the one judge of what goes with what."""
    ones = np.ones((1, *value_type.shape), dtype=complex if value_type.is_complex else float)
    return from_entries(ones, len(value_type.shape))
