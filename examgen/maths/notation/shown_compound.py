"""A complex number, a list or a matrix as templates see it."""

import math
import re
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.notation.complex_forms import (
    complex_parts,
    has_two_terms,
    polar_latex,
    polar_text,
    rectangular,
)
from examgen.maths.notation.numbers import (
    figures_in,
    number_latex,
    number_text,
    separator,
    separator_latex,
    short,
)
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.maths.units.definitions import Unit
from examgen.maths.values import Compound, Digits, Value, as_tuples, digits_of

_FIGURES = 4
_NOISE = 1e-12
_LARGEST_DENOMINATOR = 999
_TERMINATES = 1000  # a fraction of this is a short decimal


@dataclass(frozen=True)
class ShownCompound:
    """It prints with its unit. The members of a list or a matrix can be indexed and looped over.

    >>> from examgen.maths.units.definitions import parse_unit
    >>> masses = ShownCompound.of((0.0041, 0.0053), parse_unit("g"))
    >>> str(masses).split(), masses[1].si
    (['(4.1,', '5.3)', 'g'], 0.0053)
    """

    si: Value
    printed: Compound
    imaginary: str = "i"
    polar_figures: int = 0  # if it is a complex number in polar form

    @classmethod
    def of(
        cls, si: Value, unit: Unit, imaginary: str = "i", figures: int = _FIGURES
    ) -> "ShownCompound":
        """Round a value for print. A matrix of pure numbers is in fractions, if it can be."""
        tidied = si if unit.offset else _tidied(si)
        digits = digits_of(tidied, lambda number: short(unit.from_si(number), figures))
        shown = cls(si, Compound(digits, unit), imaginary)
        return shown.in_fractions if np.ndim(si) == 2 and not unit.text else shown

    @property
    def polar(self) -> "ShownCompound":
        """A complex number as its magnitude and its angle in degrees."""
        if not isinstance(self.printed.digits, str):
            raise ExamgenError("only a complex number has a polar form.")
        figures = map(figures_in, complex_parts(self.printed.digits))
        return replace(self, polar_figures=max(_FIGURES, *figures))

    @property
    def in_fractions(self) -> "ShownCompound":
        """With simple fractions as its entries, where they are exact and its decimals are not."""
        exact = np.array(self.si)
        if np.iscomplexobj(exact) or not np.isfinite(exact).all():
            return self
        numbers = self.printed.unit.from_si(np.array(_tidied(self.si)))
        fractions = [_fraction(number) for number in numbers.flat]
        is_simple = math.lcm(*(each.denominator for each in fractions)) <= _LARGEST_DENOMINATOR
        is_exact = np.allclose(list(map(float, fractions)), numbers.ravel(), rtol=_NOISE, atol=0)
        is_rounded = any(_TERMINATES % each.denominator for each in fractions)
        if not (is_simple and is_exact and is_rounded):
            return self
        digits = as_tuples(np.reshape(list(map(str, fractions)), numbers.shape).tolist())
        return replace(self, printed=Compound(digits, self.printed.unit))

    @property
    def has_brackets(self) -> bool:
        """Whether it prints inside brackets of its own, at least where it has a unit."""
        digits = self.printed.digits
        return isinstance(digits, tuple) or (has_two_terms(digits) and not self.polar_figures)

    def __len__(self) -> int:
        return len(self.si) if isinstance(self.si, tuple) else 0

    def __getitem__(self, index: int) -> "Quantity | ShownCompound":
        if not isinstance(self.si, tuple):
            raise IndexError(index)
        si, digits, unit = self.si[index], self.printed.digits[index], self.printed.unit
        if isinstance(si, float) and isinstance(digits, str):
            return Quantity(si, unit, digits)
        return ShownCompound(si, Compound(digits, unit), self.imaginary)

    def __bool__(self) -> bool:
        return bool(self.si)

    def __str__(self) -> str:
        body, unit = _as_text(self.printed.digits, self.imaginary), unit_text(self.printed.unit)
        if self.polar_figures and isinstance(self.si, complex):
            body = polar_text(self.si / self.printed.unit.scale, self.polar_figures)
        return f"{self._bracketed(body)}\u00a0{unit}" if unit else body

    @property
    def latex(self) -> str:
        body, unit = _as_latex(self.printed.digits, self.imaginary), unit_latex(self.printed.unit)
        if self.polar_figures and isinstance(self.si, complex):
            body = polar_latex(self.si / self.printed.unit.scale, self.polar_figures)
        return rf"{self._bracketed(body)}\,{unit}" if unit else body

    @property
    def pieces(self) -> list[str]:
        """Its LaTeX, cut wherever a line may break."""
        return re.split(r"(?<=[,;]\\ )", self.latex)

    def _bracketed(self, body: str) -> str:
        """Put a complex number in brackets, so that its unit belongs to both of its parts."""
        return f"({body})" if self.has_brackets and not isinstance(self.si, tuple) else body


def _tidied(value: Value) -> Value:
    """Put zero in place of what floats leave of it, beside larger entries or parts."""
    array = np.array(value)
    noise = _NOISE * np.abs(array).max()
    real, imaginary = (
        np.where(np.abs(part) < noise, 0.0, part) for part in (array.real, array.imag)
    )
    tidied: Value = as_tuples((real + 1j * imaginary if np.iscomplexobj(array) else real).tolist())
    return tidied


def _fraction(number: float) -> Fraction:
    return Fraction(number).limit_denominator(_LARGEST_DENOMINATOR)


def _as_text(digits: Digits, letter: str) -> str:
    if isinstance(digits, tuple):
        return f"({separator().join(_as_text(member, letter) for member in digits)})"
    if "j" not in digits:
        return number_text(digits)
    return rectangular(digits, letter, number_text).replace("-", "−")


def _as_latex(digits: Digits, letter: str) -> str:
    if not isinstance(digits, tuple):
        return rectangular(digits, letter, number_latex) if "j" in digits else number_latex(digits)
    if isinstance(digits[0], tuple):
        rows = r" \\ ".join(" & ".join(_as_latex(entry, letter) for entry in row) for row in digits)
        return rf"\begin{{pmatrix}} {rows} \end{{pmatrix}}"
    return "(" + separator_latex().join(_as_latex(member, letter) for member in digits) + ")"
