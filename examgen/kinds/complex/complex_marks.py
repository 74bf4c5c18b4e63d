"""Marking a complex number, in the form in which it is written."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from examgen.core.messages import say
from examgen.kinds.batch import Response
from examgen.kinds.complex.complex_part import POLAR, RECTANGULAR, TURN, ComplexPart
from examgen.kinds.complex.typed_complex import Pair, complex_readings, number_of
from examgen.kinds.compound_keys import CompoundKey, Measures
from examgen.kinds.compound_marks import CompoundJudge
from examgen.kinds.judging import Read, Unscored, number_lists, require_fitting_units
from examgen.kinds.numeric.asked import asked_by
from examgen.maths.values import Value
from examgen.questions.exam import Grading
from examgen.questions.mark import Verdict
from examgen.questions.version import Band

_NOISE = 1e-9  # degrees


class Written(NamedTuple):
    """The two parts, or the magnitude and the angle in degrees."""

    first: float
    second: float
    polar: bool


class ComplexJudge(CompoundJudge[ComplexPart, Written]):
    def readings(self, response: Response[CompoundKey], grading: Grading) -> list[Read[Written]]:
        problem, key, text, decimal, _ = response
        pairs = complex_readings(text, asked_by(key, problem.question), decimal)
        if not pairs:
            raise Unscored(Verdict.REVIEW, say("This cannot be read as one complex number."))
        require_fitting_units([pairs[0].first, pairs[0].second], key.part, grading)
        return [reading for pair in pairs for reading in _each_way(pair)]

    def in_si(self, value: Written) -> Value:
        return number_of(value.first, value.second, polar=value.polar) * self.part.unit.scale

    def fits(self, value: Written, target: Measures) -> bool:
        return self._has_the_form(value) and _is_inside(value, target)

    def _has_the_form(self, value: Written) -> bool:
        """Whether it is written as asked. A positive real number is in either form."""
        is_either = not value.polar and value.first >= 0 and not value.second
        return is_either or self.part.notation in (None, "polar" if value.polar else "rectangular")

    def missed(self, value: Written, target: Measures) -> tuple[Verdict, str]:
        if _is_inside(value, target):
            if value.polar:
                return Verdict.WRONG, say("The value is right, but not in rectangular form.")
            return Verdict.WRONG, say("The value is right, but not in polar form.")
        if _is_inside(value._replace(second=-value.second), target):
            return Verdict.WRONG, say("This is the complex conjugate of the key.")
        first, second = target[POLAR if value.polar else RECTANGULAR]
        if value.polar and first.holds(value.first):
            return Verdict.WRONG, say("The magnitude is right, but the angle is not.")
        if value.polar and _holds_angle(second, value.second):
            return Verdict.WRONG, say("The angle is right, but the magnitude is not.")
        if not value.polar and value.first and first.holds(value.first):
            return Verdict.WRONG, say("The real part is right, but the imaginary part is not.")
        if not value.polar and value.second and second.holds(value.second):
            return Verdict.WRONG, say("The imaginary part is right, but the real part is not.")
        return Verdict.WRONG, say("Outside the accepted range.")


def _each_way(pair: Pair) -> Iterator[Read[Written]]:
    for (first, second), doubt in number_lists([pair.first, pair.second], pair.doubt):
        if pair.polar and first < 0:
            yield Read(Written(-first, second + TURN / 2, polar=True), doubt)
        else:
            yield Read(Written(first, second, pair.polar), doubt)


def _is_inside(value: Written, target: Measures) -> bool:
    if not target:
        return False
    first, second = target[POLAR if value.polar else RECTANGULAR]
    if value.polar:
        return first.holds(value.first) and _holds_angle(second, value.second)
    return first.holds(value.first) and second.holds(value.second)


def _holds_angle(band: Band, degrees: float) -> bool:
    """Whether the angle is in the band, give or take whole turns."""
    nearest = degrees + TURN * round((band.value - degrees) / TURN)
    return replace(band, low=band.low - _NOISE, high=band.high + _NOISE).holds(nearest)
