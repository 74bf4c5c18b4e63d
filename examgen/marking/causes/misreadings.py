"""The ways in which a value can go into a formula wrongly, or come out of the last one so."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, permutations
from typing import NamedTuple

from examgen.documents.solutions.working_units import working_unit
from examgen.marking.causes.rewrites import as_degrees, in_degrees
from examgen.marking.causes.slip import Sort
from examgen.maths.expressions.expression import Expression, Name, Number, apply
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.units.definitions import Unit, parse_unit
from examgen.questions.question import Part, Question
from examgen.questions.working.shown import display_unit

_DIAMETER_OR_RADIUS = re.compile(r"(d|r|dia|diam|diameter|rad|radius)(_.*|\d*)", re.IGNORECASE)
_TWO = Number("2")
_STRAY_FACTORS = ("2", "10", "100", "1000", "10000", "1000000")


class Misreading(NamedTuple):
    sort: Sort
    wrong: Mapping[str, Expression]  # what is used for each name
    pieces: tuple[Expression | str, ...] = ()  # what the wording names


def misreadings(question: Question, used: Sequence[str]) -> Iterator[Misreading]:
    """Radius for diameter, degrees for radians and units not converted, among these names."""
    by_unit: dict[Unit, dict[str, Expression]] = {}
    for name in used:
        value, unit = Name(name), display_unit(question, name)
        if _is_round(question, name):
            yield Misreading(Sort.DIAMETER_FOR_RADIUS, {name: apply("*", _TWO, value)}, (value,))
            yield Misreading(Sort.RADIUS_FOR_DIAMETER, {name: apply("/", value, _TWO)}, (value,))
        if _is_degrees(unit):
            yield Misreading(Sort.DEGREES_AS_RADIANS, {name: in_degrees(value)}, (value,))
        elif bare := _number_kept(value, unit, working_unit(question, name)):
            by_unit.setdefault(unit, {})[name] = bare
            yield Misreading(Sort.NOT_CONVERTED, {name: bare}, (value, unit_text(unit)))
    for unit, wrong in by_unit.items():
        if len(wrong) > 1:  # whoever leaves one length in centimetres leaves them all
            yield Misreading(Sort.NONE_CONVERTED, wrong, (unit_text(unit),))


def _is_round(question: Question, name: str) -> bool:
    """Whether it is a length that is named like a diameter or a radius."""
    is_length = question.dimensions[name] == parse_unit("m").dimension
    return is_length and _DIAMETER_OR_RADIUS.fullmatch(name) is not None


def _is_degrees(unit: Unit) -> bool:
    return unit_text(unit) == "°"


def _number_kept(value: Expression, unit: Unit, taken_for: Unit) -> Expression | None:
    """What `value` becomes if its number in `unit` is taken to be in another. None if the same."""
    wrong = value
    if unit.offset:
        wrong = apply("-", wrong, Number(f"{unit.offset:.10g}", parse_unit("K")))
    factor = taken_for.scale / unit.scale
    if not math.isclose(factor, 1):
        operator, size = ("*", factor) if factor > 1 else ("/", 1 / factor)
        wrong = apply(operator, wrong, Number(f"{size:.7g}"))
    if taken_for.offset:
        wrong = apply("+", wrong, Number(f"{taken_for.offset:.10g}", parse_unit("K")))
    return None if wrong is value else wrong


def swaps(question: Question, used: Sequence[str]) -> Iterator[Misreading]:
    """Two of these names swapped, if they have one dimension."""
    for one, other in combinations(sorted(used), 2):
        if question.dimensions[one] == question.dimensions[other]:
            wrong = {one: Name(other), other: Name(one)}
            yield Misreading(Sort.SWAPPED, wrong, (Name(one), Name(other)))


def mix_ups(question: Question, used: Sequence[str], known: Sequence[str]) -> Iterator[Misreading]:
    """One of the `known` values in place of a `used` one, as the pipe's area for the jet's.

    They have one dimension, and either start with one letter or are both measurements given.
    """
    for right, wrong in permutations(dict.fromkeys([*used, *known]), 2):
        dimension = question.dimensions[right]
        are_measured = bool(dimension) and {right, wrong} <= question.givens.keys()
        is_alike = are_measured or right[0].lower() == wrong[0].lower()
        if right in used and is_alike and dimension == question.dimensions[wrong]:
            yield Misreading(Sort.OTHER_VALUE, {right: Name(wrong)}, (Name(right), Name(wrong)))


def wrong_results(question: Question, part: Part) -> Iterator[Misreading]:
    """The right value written down wrongly: in another unit, or with another sign or size."""
    name, unit, value = part.answer, part.unit, Name(part.answer)
    if _is_degrees(unit):
        yield Misreading(Sort.RESULT_NOT_CONVERTED, {name: as_degrees(value)}, ("°",))
    elif unit.text == "rad":
        yield Misreading(Sort.RESULT_NOT_CONVERTED, {name: in_degrees(value)}, ("rad",))
    elif bare := _number_kept(value, working_unit(question, name), unit):
        yield Misreading(Sort.RESULT_NOT_CONVERTED, {name: bare}, (unit_text(unit),))
    if unit.offset:
        return
    yield Misreading(Sort.RESULT_SIGN, {name: apply("neg", value)})
    for times in map(Number, _STRAY_FACTORS):
        yield Misreading(Sort.TOO_LARGE, {name: apply("*", value, times)}, (times,))
        yield Misreading(Sort.TOO_SMALL, {name: apply("/", value, times)}, (times,))
