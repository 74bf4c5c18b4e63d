"""Reads a complex number in a question file: `30 + j40 ohm`, or `3 - 4i`."""

import re

from examgen.core.errors import ExamgenError, located
from examgen.maths.expressions.dimensions import describe
from examgen.maths.expressions.parser import DIGITS, parse_number
from examgen.maths.units.definitions import Unit
from examgen.maths.values import Compound
from examgen.questions.reading.file_text import Word

_COMPLEX = re.compile(
    rf"\(?(?:(?P<real>-?{DIGITS}) ?(?=[-+]))?(?P<sign>[-+]?) ?"
    rf"(?:[ij]\*?(?P<after>{DIGITS})|(?P<before>{DIGITS})?\*?[ij])\)?(?: (?P<unit>.+))?"
)


def is_complex(word: str) -> bool:
    return bool(_COMPLEX.fullmatch(word.replace("−", "-")))


def complex_number(word: Word, unit: Unit) -> Compound:
    """Read a complex number, or a real one that stands for it. A bare one is in `unit`."""
    found = _COMPLEX.fullmatch(word.replace("−", "-"))
    with located(word.place):
        if found is None:
            number = parse_number(word, unit.text)
            return Compound(f"{number.digits}+0j", number.unit)
        real = parse_number(found["real"] or "0")
        size = parse_number(found["after"] or found["before"] or "1", found["unit"] or unit.text)
    return Compound(f"{real.digits}{found['sign'] or '+'}{size.digits}j", size.unit)


def complex_quantity(word: Word, unit: Unit) -> Compound:
    """As `complex_number`, for one that must have the dimension of `unit`."""
    number = complex_number(word, unit)
    if number.unit.dimension != unit.dimension:
        found, wanted = describe(number.unit.dimension), describe(unit.dimension)
        raise ExamgenError(f'"{word}" is {found}, not {wanted}.', word.place, "Check its unit.")
    return number
