"""Decimals for print. Digits are kept with a point, and spelled with the locale's mark."""

import math
import re
from decimal import Decimal, localcontext
from functools import lru_cache

from examgen.core.messages import current_locale, say, with_mark
from examgen.maths.alphabet import superscript

PLAIN_LATEX_NUMBER = re.compile(r"(?:[\d.]|\{,\})+")
"""What `number_latex` gives for a number with no sign, gaps or power of ten."""


@lru_cache(maxsize=4096)
def rounded(number: float, figures: int, *, trim: bool = False) -> str:
    """`number` to so many significant figures. `trim` drops zeros after the point.

    >>> rounded(25205.5, 3), rounded(0.00418717, 3), rounded(2.5, 4), rounded(2.5, 4, trim=True)
    ('25200', '4.19e-3', '2.500', '2.5')
    """
    if number == 0 or not math.isfinite(number):
        return "0" if number == 0 else str(number)
    # Twelve figures first, so that 2.675 stored as 2.67499… still rounds up, as people do.
    exact = Decimal(f"{number:.{max(figures, 12) - 1}e}")
    for _ in range(2):  # 9.996 becomes 10.00 and then 10.0
        exact = exact.quantize(Decimal(1).scaleb(exact.adjusted() - figures + 1), "ROUND_HALF_UP")
    exact = exact.normalize() if trim else exact
    plain = -2 <= exact.adjusted() <= 5 or (trim and exact.as_tuple().exponent in range(-4, 0))
    return format(exact, "f" if plain else "e").replace("e+", "e")


def short(number: float, figures: int = 4) -> str:
    """To so many figures, but with no added zeros if fewer give the number exactly."""
    digits = rounded(number, figures)
    return rounded(number, figures, trim=True) if math.isclose(float(digits), number) else digits


def figures_in(digits: str) -> int:
    """How many significant figures a printed number has.

    >>> figures_in("0.02250"), figures_in("-1.5e-6"), figures_in("25200")
    (4, 2, 3)
    """
    number = Decimal(digits)
    return len((number if "." in digits else number.normalize()).as_tuple().digits)


def to_places(number: float, places: int) -> str:
    """With so many decimals, or with none if it is whole.

    >>> to_places(3012.785, 2), to_places(42500, 2), to_places(12.5, 2)
    ('3012.79', '42500', '12.50')
    """
    exact = Decimal(f"{number:.13g}")
    places = 0 if exact == exact.to_integral_value() else places
    with localcontext(rounding="ROUND_HALF_UP"):
        return f"{exact:.{places}f}"


def prints_commas() -> bool:
    """Whether the current locale's decimal mark is a comma."""
    return current_locale().decimal_mark == ","


def points_number(points: float) -> str:
    """Points to two decimals at most, with the current decimal mark."""
    return with_mark(f"{round(points, 2):g}")


def percentage(share: float, places: int = 0) -> str:
    """A share of 1 as a percentage, to so many decimals at most.

    >>> percentage(0.5), percentage(0.12345, 1)
    ('50%', '12.3%')
    """
    return with_percent_sign(with_mark(f"{round(100 * share, places):g}"))


def with_percent_sign(number: str) -> str:
    # Translators: a percentage. A space before the sign should be one that does not break.
    return say("{number}%", number=number)


def separator() -> str:
    """What parts the numbers of a list: a semicolon wherever the comma is the decimal mark."""
    return "; " if prints_commas() else ", "


def separator_latex() -> str:
    return r";\ " if prints_commas() else r",\ "


def _pieces(digits: str, gap: str) -> tuple[str, str]:
    """The mantissa, with `gap` between its thousands, and the power of ten if there is one."""
    mantissa, _, power = digits.lower().partition("e")
    whole, point, fraction = mantissa.partition(".")
    if len(whole.lstrip("-")) > 4:
        whole = gap.join(re.split(r"(?<=\d)(?=(?:\d{3})+$)", whole))
    return whole + point + fraction, str(int(power)) if power else ""


def number_latex(digits: str) -> str:
    """As LaTeX math. A decimal comma is in braces, or TeX would leave a gap after it."""
    mantissa, power = _pieces(digits, r"\,")
    if prints_commas():
        mantissa = mantissa.replace(".", "{,}")
    return rf"{mantissa} \times 10^{{{power}}}" if power else mantissa


def number_text(digits: str) -> str:
    """As plain text, with spaces that do not break.

    >>> number_text("-1.5e-6").split()
    ['−1.5', '×', '10⁻⁶']
    """
    mantissa, power = _pieces(digits, "\u202f")
    mantissa = with_mark(mantissa.replace("-", "−"))
    return f"{mantissa}\u00a0×\u00a010{superscript(power)}" if power else mantissa
