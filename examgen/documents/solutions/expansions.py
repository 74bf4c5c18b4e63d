"""One operation on small matrices or on complex numbers, written out as it is done by hand."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from examgen.documents.solutions.operands import FIGURES
from examgen.maths.notation.numbers import number_latex, short
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.units.definitions import NO_UNIT
from examgen.maths.values import Value, as_tuples

_LARGEST = 3  # rows or columns
_MOST_PRODUCTS = 12  # written out in one product of matrices


def expansion(operator: str, arguments: Sequence[Value], imaginary: str) -> list[str]:
    r"""LaTeX for the arithmetic, in pieces between which a line may break.

    There are no pieces for an operation that is too plain or too large to write out.

    >>> "".join(expansion("det", [((2.0, 1.0), (-5.0, 3.0))], ""))
    '\\big[(2)(3)- (1)(-5)\\big]'
    """
    arrays = [np.array(argument) for argument in arguments]
    if any(map(np.iscomplexobj, arrays)):
        is_of_numbers = not any(array.ndim for array in arrays)
        numbers = [complex(array) for array in arrays] if is_of_numbers else []
        return _of_complex_numbers(operator, numbers, imaginary)
    if any(size > _LARGEST for array in arrays for size in array.shape):
        return []
    match operator, arrays:
        case "det", [matrix] if len(matrix) > 1:
            return _enclosed(_by_first_row(matrix))
        case "inv", [matrix] if len(matrix) > 1:
            return [_by_adjugate(matrix)]
        case "dot", [one, other]:
            return _enclosed(_products(one.ravel(), other.ravel()))
        case "cross", [one, other]:
            return _cross_product(one.ravel(), other.ravel())
        case "norm", [vector]:
            return [_length(vector.ravel())]
        case "*", [left, right] if left.ndim == 2 and right.ndim:
            return _matrix_product(left, right.reshape(len(right), -1))
    return []


def _number(number: float) -> str:
    return number_latex(short(float(number), FIGURES))


def _product(one: float, other: float) -> str:
    return f"({_number(one)})({_number(other)})"


def _products(some: Iterable[float], others: Iterable[float]) -> list[str]:
    first, *rest = map(_product, some, others)
    return [first, *(f"+ {term}" for term in rest)]


def _enclosed(terms: Sequence[str]) -> list[str]:
    first, *middle, last = terms if len(terms) > 1 else (*terms, "")
    return [rf"\big[{first}", *middle, rf"{last}\big]"]


def _length(components: Iterable[float]) -> str:
    squares = (f"({_number(x)})^2" if x < 0 else f"{{{_number(x)}}}^2" for x in components)
    return rf"\sqrt{{{' + '.join(squares)}}}"


def _minor(matrix: Any, row: int, column: int) -> float:
    rest = np.delete(np.delete(matrix, row, axis=0), column, axis=1)
    return float(
        rest[0, 0] if len(rest) == 1 else rest[0, 0] * rest[1, 1] - rest[0, 1] * rest[1, 0]
    )


def _by_first_row(matrix: Any) -> list[str]:
    """The terms of a determinant: each entry of the first row, times its minor."""
    signs = ("", "- ", "+ ")
    return [signs[n] + _product(entry, _minor(matrix, 0, n)) for n, entry in enumerate(matrix[0])]


def _by_adjugate(matrix: Any) -> str:
    places = range(len(matrix))
    adjugate = [[(-1) ** (r + c) * _minor(matrix, c, r) + 0.0 for c in places] for r in places]
    shown = ShownCompound.of(as_tuples(adjugate), NO_UNIT)
    return rf"\frac{{1}}{{{_number(np.linalg.det(matrix))}}}{shown.latex}"


def _cross_product(one: Any, other: Any) -> list[str]:
    rows = [
        f"{_product(one[a], other[b])} - {_product(one[b], other[a])}"
        for a, b in ((1, 2), (2, 0), (0, 1))
    ]
    return [_matrix([[row] for row in rows])]


def _matrix_product(left: Any, right: Any) -> list[str]:
    if left.size * right.shape[1] > _MOST_PRODUCTS:
        return []
    return [_matrix([[" ".join(_products(row, column)) for column in right.T] for row in left])]


def _matrix(cells: Sequence[Sequence[str]]) -> str:
    body = r" \\ ".join(map(" & ".join, cells))
    return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"


def _of_complex_numbers(operator: str, numbers: Sequence[complex], imaginary: str) -> list[str]:
    """Engineers multiply and divide in polar form. Others divide by way of the conjugate."""

    def shown(number: complex) -> ShownCompound:
        return ShownCompound.of(number, NO_UNIT, imaginary)

    match operator, numbers:
        case "abs", [number]:
            return [_length([number.real, number.imag])]
        case "*", [one, other] if imaginary == "j" and all(z.real and z.imag for z in numbers):
            return [f"({shown(one).polar.latex})({shown(other).polar.latex})"]
        case "/", [above, below] if imaginary == "j" and below.real and below.imag:
            return [rf"\frac{{{shown(above).polar.latex}}}{{{shown(below).polar.latex}}}"]
        case "/", [above, below] if below.real and below.imag:
            product = f"({shown(above).latex})({shown(below.conjugate()).latex})"
            return [rf"\frac{{{product}}}{{{_number(abs(below) ** 2)}}}"]
    return []
