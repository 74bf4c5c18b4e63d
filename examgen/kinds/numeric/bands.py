"""Judging a number that has been read. Nothing here knows about text, files or questions."""

import math
from collections.abc import Sequence
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from examgen.core.messages import say
from examgen.maths.responses.numerals import significant_figures
from examgen.maths.responses.typed_numbers import Value
from examgen.questions.exam import Grading
from examgen.questions.version import ROUNDING, Band

_Numbers = TypeVar("_Numbers", float, NDArray[np.float64])

_POWERS_OF_TEN = range(-15, 16)


def widened(low: _Numbers, high: _Numbers) -> tuple[_Numbers, _Numbers]:
    """A band's ends, moved out just enough that the ends themselves are always inside."""
    slack = (abs(low) + abs(high)) * ROUNDING
    return low - slack, high + slack


def is_inside(number: float, band: Band) -> bool:
    return band.holds(number)


def reading_inside(values: Sequence[Value], band: Band) -> Value | None:
    """The first reading that is in the band. One without a doubt is preferred."""
    first = values[0]
    if band.low <= first.number <= band.high and not first.doubt:
        return first
    low, high = widened(band.low, band.high)
    found = None
    for value in values:
        if low <= value.number <= high:
            if not value.doubt:
                return value
            found = found or value
    return found


def slip(number: float, band: Band) -> str:
    """The wrong sign or power of ten that would explain `number`, if one does.

    >>> slip(-4190, Band(4.19, 4.1, 4.3))
    'Wrong sign, and too large by a factor of 1000.'
    """
    if not number or not band.value or not 1e-300 < abs(number / band.value) < 1e300:
        return ""
    ratio = number / band.value
    power = round(math.log10(abs(ratio)))
    if power not in _POWERS_OF_TEN or not is_inside(number / math.copysign(10**power, ratio), band):
        return ""
    if not power:
        return say("Wrong sign.") if ratio < 0 else ""
    factor = f"{10 ** abs(power)}" if abs(power) <= 4 else f"10^{abs(power)}"
    if ratio < 0 and power > 0:
        return say("Wrong sign, and too large by a factor of {factor}.", factor=factor)
    if ratio < 0:
        return say("Wrong sign, and too small by a factor of {factor}.", factor=factor)
    if power > 0:
        return say("Too large by a factor of {factor}.", factor=factor)
    return say("Too small by a factor of {factor}.", factor=factor)


def is_near(number: float, band: Band, grading: Grading) -> bool:
    """Whether `number` is in the exam's partial-credit band."""
    reach = abs(band.value) * grading.partial_within
    return reach > 0 and is_inside(number, Band(band.value, band.value - reach, band.value + reach))


def figures_fault(digits: str, grading: Grading) -> str:
    """How `digits` break the exam's rule on significant figures, if they do."""
    if grading.figures is None or not digits.strip("0."):
        return ""
    (least, most), (fewest, fullest) = grading.figures, significant_figures(digits)
    if fullest < least:
        return say("Too few significant figures: give at least {least}.", least=least)
    if fewest > most:
        return say("Too many significant figures: give at most {most}.", most=most)
    return ""
