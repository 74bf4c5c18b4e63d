"""A complex number for print: 3 + 4i, 3 + j4 as engineers write it, or 5∠53.13°."""

import math
from collections.abc import Callable

from examgen.maths.functions.complex_numbers import angle_of
from examgen.maths.notation.numbers import number_latex, number_text, short


def complex_parts(digits: str) -> tuple[str, str]:
    """Split the digits of a complex number into those of its two parts.

    >>> complex_parts("-1e-3-4j")
    ('-1e-3', '-4')
    """
    signs = [at for at, c in enumerate(digits) if c in "+-" and digits[at - 1 : at].lower() != "e"]
    cut = signs[-1] if signs else 0
    return digits[:cut] or "0", digits[cut:-1].removeprefix("+")


def has_two_terms(digits: str) -> bool:
    return all(map(float, complex_parts(digits)))


def rectangular(digits: str, letter: str, spell: Callable[[str], str]) -> str:
    """Write out the terms that are not zero, with each number as `spell` gives it.

    >>> rectangular("3-4j", "j", str), rectangular("3+1j", "i", str), rectangular("0-2j", "i", str)
    ('3 - j4', '3 + i', '-2i')
    """
    real, imaginary = complex_parts(digits)
    if not float(imaginary):
        return spell(real)
    size = imaginary.removeprefix("-")
    coefficient = "" if (size, letter) == ("1", "i") else spell(size)
    term = letter + coefficient if letter == "j" else coefficient + letter
    sign = "-" if imaginary.startswith("-") else "+"
    return f"{spell(real)} {sign} {term}" if float(real) else sign.strip("+") + term


def polar_digits(number: complex, figures: int) -> tuple[str, str]:
    """The magnitude, and the angle in degrees."""
    return short(abs(number), figures), short(math.degrees(angle_of(number)), figures)


def polar_latex(number: complex, figures: int) -> str:
    size, angle = map(number_latex, polar_digits(number, figures))
    return rf"{size}\angle {{{angle}}}^{{\circ}}"


def polar_text(number: complex, figures: int) -> str:
    size, angle = map(number_text, polar_digits(number, figures))
    return f"{size}∠{angle}°"
