"""The wrong numbers on some sheets, with how each was rounded and what it may go on from."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from examgen.marking.outcome import MarkedSheet
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import significant_figures
from examgen.maths.responses.typed_numbers import read_answer
from examgen.maths.units.definitions import Unit
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Part, Question
from examgen.questions.version import Problem, Version
from examgen.runs.online import variant_of

_USUAL_FIGURES = 3
_PLAIN = re.compile(r"-?(\d+(?:\.\d+)?)(?:e[-+]?\d+)?(?: [A-Za-z][\w/^]*)?", re.ASCII)


class WrongNumber(NamedTuple):
    sheet: MarkedSheet
    mark: Mark
    problem: Problem
    start: int  # of the problem's marks among the sheet's
    place: int  # of the sheet
    position: int  # of the mark among the sheet's


class Earlier(NamedTuple):
    """What a student went on with from an earlier part, in SI. NaN stands for sound work."""

    written: float
    held: float  # on the calculator: the key, where the answer was right
    rounding: float = 0.0  # how far `held` may be from what the calculator really held


def wrong_numbers(sheets: Iterable[MarkedSheet]) -> dict[tuple[Question, Part], list[WrongNumber]]:
    """Each part's answers that were read as a number and are still marked wrong."""
    found, wrong = defaultdict(list), Verdict.WRONG
    for place, sheet in enumerate(sheets):
        for position, mark in enumerate(sheet.marks):
            if mark.verdict is wrong and _is_a_wrong_number(mark):
                problem, start = problem_at(sheet.version, position)
                variant = variant_of(problem, position - start)
                number = WrongNumber._make((sheet, mark, variant, start, place, position))
                found[problem.question, mark.key.part].append(number)
    return found


def problem_at(version: Version, position: int) -> tuple[Problem, int]:
    """The problem of the item at this position, and the position of its first item."""
    start = 0
    for problem in version.problems:
        if position < start + len(problem.keys):
            break
        start += len(problem.keys)
    return problem, start


def _is_a_wrong_number(mark: Mark) -> bool:
    """Whether the answer is a number outside its band, other than zero."""
    band = mark.key.band
    return bool(mark.key.part.takes_number and mark.value and band and not band.holds(mark.value))


def went_on_from(mark: Mark) -> Earlier:
    """The student's own answer to an earlier part, or else its printed fallback value."""
    key, unit = mark.key, mark.key.part.unit
    if mark.value is None or key.band is None:
        return Earlier(key.fallback.si if key.fallback else math.nan, math.nan)
    written = unit.to_si(mark.value)
    if key.band.holds(mark.value):
        return Earlier(written, unit.to_si(key.band.value))
    return Earlier(written, written, rounding_of(mark) * abs(mark.value) * unit.scale)


def rounding_of(mark: Mark) -> float:
    """Half the answer's last figure, as a share of the answer."""
    if plain := _PLAIN.fullmatch(mark.response):  # most answers, and far quicker
        return half_a_figure(plain[1])
    values = read_answer(mark.response, _asked(mark.key.part.unit)).values
    return half_a_figure(values[0].digits if values else "")


@lru_cache(maxsize=256)
def _asked(unit: Unit) -> Asked:
    return Asked(unit)


@lru_cache(maxsize=50_000)
def half_a_figure(digits: str) -> float:
    """Half the last figure, as a share of the number. A lone figure or a fraction is exact.

    Zeros that end a whole number count as far as the third figure.

    >>> [half_a_figure(digits) for digits in ("0.025", "25.0", "25000", "3", "")]
    [0.02, 0.002, 0.002, 0.0, 0.0]
    """
    fewest, most = significant_figures(digits)
    figures = max(fewest, min(most, _USUAL_FIGURES))
    return 0.5 / int(digits.replace(".", "").lstrip("0")[:figures]) if figures > 1 else 0.0


def earlier_answers(numbers: Sequence[WrongNumber], position: int) -> list[Earlier]:
    """What each student went on with from the part at `position` in the question."""
    marks = [number.sheet.marks[number.start + position] for number in numbers]
    distinct = {id(mark): mark for mark in marks}  # like answers share their mark
    earlier = {key: went_on_from(mark) for key, mark in distinct.items()}
    of_another_variant = Earlier(math.nan, math.nan)
    return [
        earlier[id(mark)] if mark.key is number.problem.keys[position] else of_another_variant
        for number, mark in zip(numbers, marks, strict=True)
    ]
