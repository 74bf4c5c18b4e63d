"""A complex number, a list or a matrix as templates see it."""

import re
from dataclasses import dataclass

from examgen.maths.notation.numbers import number_latex, number_text, short
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.maths.units.definitions import Unit
from examgen.maths.values import Compound, Digits, Value, digits_of

_FIGURES = 4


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

    @classmethod
    def of(cls, si: Value, unit: Unit) -> "ShownCompound":
        digits = digits_of(si, lambda number: short(unit.from_si(number), _FIGURES))
        return cls(si, Compound(digits, unit))

    def __len__(self) -> int:
        return len(self.si) if isinstance(self.si, tuple) else 0

    def __getitem__(self, index: int) -> "Quantity | ShownCompound":
        if not isinstance(self.si, tuple):
            raise IndexError(index)
        si, digits, unit = self.si[index], self.printed.digits[index], self.printed.unit
        if isinstance(si, float) and isinstance(digits, str):
            return Quantity(si, unit, digits)
        return ShownCompound(si, Compound(digits, unit))

    def __bool__(self) -> bool:
        return bool(self.si)

    def __str__(self) -> str:
        body, unit = _as_text(self.printed.digits), unit_text(self.printed.unit)
        return f"{self._bracketed(body)}\u00a0{unit}" if unit else body

    @property
    def latex(self) -> str:
        body, unit = _as_latex(self.printed.digits), unit_latex(self.printed.unit)
        return rf"{self._bracketed(body)}\,{unit}" if unit else body

    @property
    def pieces(self) -> list[str]:
        """Its LaTeX, cut wherever a line may break."""
        return re.split(r"(?<=,\\ )", self.latex)

    def _bracketed(self, body: str) -> str:
        """Put a complex number in brackets, so that its unit belongs to both of its parts."""
        return body if isinstance(self.si, tuple) else f"({body})"


def _complex_parts(digits: str) -> tuple[str, str, str]:
    """Split "3-4j" into its real part, the sign, and the size of its imaginary part."""
    signs = [at for at, c in enumerate(digits) if c in "+-" and digits[at - 1 : at] != "e"]
    if not signs:
        return "0", "+", digits[:-1]
    return digits[: signs[-1]] or "0", digits[signs[-1]], digits[signs[-1] + 1 : -1]


def _as_text(digits: Digits) -> str:
    if isinstance(digits, tuple):
        return f"({', '.join(map(_as_text, digits))})"
    if "j" not in digits:
        return number_text(digits)
    real, sign, size = _complex_parts(digits)
    return f"{number_text(real)} {sign.replace('-', '−')} {number_text(size)}i"


def _as_latex(digits: Digits) -> str:
    if isinstance(digits, tuple):
        if isinstance(digits[0], tuple):
            rows = r" \\ ".join(" & ".join(map(_as_latex, row)) for row in digits)
            return rf"\begin{{pmatrix}} {rows} \end{{pmatrix}}"
        return "(" + r",\ ".join(map(_as_latex, digits)) + ")"
    if "j" not in digits:
        return number_latex(digits)
    real, sign, size = _complex_parts(digits)
    return rf"{number_latex(real)} {sign} {number_latex(size)}\,\mathrm{{i}}"
