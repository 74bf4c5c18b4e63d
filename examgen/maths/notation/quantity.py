"""A value as templates see it: it prints with its unit, and compares and scales properly."""

import math
import re
from dataclasses import dataclass
from functools import total_ordering

from examgen.core.errors import ExamgenError
from examgen.core.messages import cached_by_locale, say
from examgen.maths.notation.numbers import (
    number_latex,
    number_text,
    rounded,
    short,
    to_places,
    with_percent_sign,
)
from examgen.maths.notation.unit_names import coherent_unit, money_sign, unit_latex, unit_text
from examgen.maths.units.definitions import NO_UNIT, Dimension, Unit, parse_unit


@total_ordering
@dataclass(frozen=True, eq=False)
class Quantity:
    si: float
    measure: Unit
    digits: str  # as printed, in `measure`

    @classmethod
    def of(cls, si: float, unit: Unit = NO_UNIT, figures: int = 4) -> "Quantity":
        return cls(si, unit, short(unit.from_si(si), figures))

    @property
    def number(self) -> float:
        """In its own unit."""
        return float(f"{self.measure.from_si(self.si):.12g}")

    @property
    def value(self) -> "Quantity":
        """As printed, without the unit."""
        return Quantity(self.number, NO_UNIT, self.digits)

    @property
    def unit(self) -> str:
        return unit_text(self.measure)

    @property
    def latex(self) -> str:
        return _spellings(self._digits, self.measure)[0]

    def __str__(self) -> str:
        return _spellings(self._digits, self.measure)[1]

    @property
    def _digits(self) -> str:
        """Money has no lone decimal: $12.5 is $12.50, or $12.53 if that is what was rounded."""
        if money_sign(self.measure) and re.fullmatch(r"-?\d+\.\d", self.digits):
            return f"{float(to_places(self.number, 2)):.2f}"
        return self.digits

    def to(self, unit: str) -> "Quantity":
        other = parse_unit(unit)
        if other.dimension != self.measure.dimension:
            raise ExamgenError(f"{self} cannot be given in {unit}.")
        return Quantity.of(self.si, other)

    def figures(self, count: int) -> "Quantity":
        return Quantity(self.si, self.measure, rounded(self.number, min(max(count, 1), 15)))

    def _like(self, other: object) -> float:
        other = _quantity(other)
        if other.measure.dimension != self.measure.dimension and other.si != 0:
            hint = "Use .si or .number for a plain number, as in D.si."
            raise ExamgenError(f"{self} and {other} differ in dimension.", hint=hint)
        return other.si

    def _with(self, si: float, dimension: Dimension) -> "Quantity":
        same = dimension == self.measure.dimension and not self.measure.offset
        return Quantity.of(si, self.measure if same else coherent_unit(dimension, us=False))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Quantity | int | float) and math.isclose(
            self.si, self._like(other)
        )

    def __hash__(self) -> int:
        return hash((self.digits, self.measure))

    def __lt__(self, other: object) -> bool:
        return self.si < self._like(other) and self != other

    def __bool__(self) -> bool:
        return bool(self.si)

    def __float__(self) -> float:
        return self.number

    def __int__(self) -> int:
        return int(self.number)

    def __neg__(self) -> "Quantity":
        return self * -1

    def __abs__(self) -> "Quantity":
        return -self if self.si < 0 else self

    def __add__(self, other: object) -> "Quantity":
        return self._with(self.si + self._like(other), self.measure.dimension)

    def __sub__(self, other: object) -> "Quantity":
        return self._with(self.si - self._like(other), self.measure.dimension)

    def __mul__(self, other: object) -> "Quantity":
        other = _quantity(other)
        return self._with(self.si * other.si, self.measure.dimension * other.measure.dimension)

    def __truediv__(self, other: object) -> "Quantity":
        other = _quantity(other)
        return self._with(self.si / other.si, self.measure.dimension / other.measure.dimension)

    def __rsub__(self, other: object) -> "Quantity":
        return -(self - other)

    def __rtruediv__(self, other: object) -> "Quantity":
        return _quantity(other) / self

    __radd__ = __add__
    __rmul__ = __mul__


@cached_by_locale(maxsize=8192)
def _spellings(digits: str, unit: Unit) -> tuple[str, str]:
    """As LaTeX and as text."""
    if re.fullmatch("1/[a-zA-Z]+", unit.text):  # 0.16 1/min would read as 0.161/min
        unit = parse_unit(unit.text[2:] + "^-1")
    latex, text, sign = number_latex(digits), number_text(digits), unit_text(unit)
    if sign == "°":
        return latex + r"^{\circ}", text + sign
    if not sign:
        return latex, text
    if sign == "%":
        in_math = with_percent_sign(latex).replace("%", unit_latex(unit))
        return re.sub(r"\s(?=\\mathrm)", r"\\,", in_math), with_percent_sign(text)
    if (money := money_sign(unit)) and _sign_comes_first():
        mark = unit_latex(parse_unit(money)).removeprefix(r"\mathrm{").removesuffix("}")
        per = unit_latex(unit).replace(mark, "", 1) if sign != money else ""
        return _after_any_minus(mark, latex) + per, _after_any_minus(money, text) + sign[1:]
    return rf"{latex}\,{unit_latex(unit)}", f"{text}\u00a0{sign}"


def _sign_comes_first() -> bool:
    """Whether a currency's sign stands before the number, or after it like any other unit."""
    # Translators: a sum of money, as in $5. Only the order counts.
    return say("{sign}{number}", sign="$", number="5").startswith("$")


def _after_any_minus(sign: str, number: str) -> str:
    return number[0] + sign + number[1:] if number[0] in "-−" else sign + number


def _quantity(value: object) -> Quantity:
    if isinstance(value, int | float):
        return Quantity.of(value)
    if not isinstance(value, Quantity):
        raise ExamgenError(f'"{value}" is not a number.')
    return value
