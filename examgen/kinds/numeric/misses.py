"""The mark for a number that neither the key, follow-through nor a named mistake explains."""

from collections.abc import Sequence
from functools import reduce

from examgen.core.messages import cached_by_locale, say, sentences, with_mark
from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.numeric.bands import is_near, reading_inside, slip
from examgen.kinds.numeric.credit import earned_mark
from examgen.maths.notation.numbers import percentage, with_percent_sign
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.responses.conversion import PRESSURE
from examgen.maths.responses.typed_numbers import Answer, Value
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Part
from examgen.questions.version import Key

_ATMOSPHERE = 101_325.0
_ATMOSPHERE_MATCH = 0.004  # of the answer: three figures, and 14.7 psi or 101 kPa


def mark_miss(key: Key, response: str, answer: Answer, grading: Grading) -> Mark:
    """Mark an answer wrong, unless it needs a person or is near enough for partial credit."""
    assert key.band is not None
    if review := review_if_key_in_doubt(key, response, answer):
        return review
    values = [value for value in answer.values if not value.doubt] or answer.values
    if _adds_an_atmosphere(key, values):
        reason = say("This is the key plus one atmosphere, as if it were made absolute.")
        return marked(key, response, Verdict.REVIEW, 0, reason, values[0].number)
    if grading.partial_within and (near_miss := _near_miss(key, response, values, grading)):
        return near_miss
    fault = slip(values[0].number, key.band) or _outside(key.part, key.band.low, key.band.high)
    reason = sentences(fault, _how_it_was_read(key.part, response, answer, values))
    return marked(key, response, Verdict.WRONG, 0, reason, values[0].number)


def review_if_key_in_doubt(key: Key, response: str, answer: Answer) -> Mark | None:
    """Send an answer to review if a reading of it that needs confirming is the key."""
    assert key.band is not None
    value = reading_inside(answer.values, key.band)
    if value is None:
        return None
    return marked(key, response, Verdict.REVIEW, 0, value.doubt, value.number)


def _near_miss(key: Key, response: str, values: Sequence[Value], grading: Grading) -> Mark | None:
    assert key.band is not None
    for value in values:
        if is_near(value.number, key.band, grading):
            share = percentage(grading.partial_within, 10)
            reason = say("A near miss: within {share} of the key.", share=share)
            credit = grading.partial_credit
            return earned_mark(key, response, value, Verdict.WRONG, credit, reason, grading)
    return None


@cached_by_locale(maxsize=20_000)
def _outside(part: Part, low: float, high: float) -> str:
    if part.tolerance.exact and low == high:
        key = " ".join((with_mark(f"{low:.12g}"), unit_text(part.unit))).strip()
        return say("The key is exactly {key}.", key=key)
    return say(
        "Outside the accepted range, {low} to {high}.",
        low=with_mark(f"{low:.5g}"),
        high=_with_unit(high, unit_text(part.unit)),
    )


def _how_it_was_read(part: Part, response: str, answer: Answer, values: Sequence[Value]) -> str:
    """Say which number was taken from the response, unless that is plain to see."""
    if len(values) > 1:
        numbers = [with_mark(f"{value.number:g}") for value in values]
        return say("It was read as {value}.", value=reduce(_both_readings, numbers))
    if values[0].note:
        return values[0].note
    shown = unit_text(part.unit)
    if answer.bare or response.endswith((f" {part.unit.text}", f" {shown}")):
        return ""
    return say("It was read as {value}.", value=_with_unit(values[0].number, shown))


def _both_readings(first: str, second: str) -> str:
    return say("{first} and as {second}", first=first, second=second)


def _with_unit(number: float, unit: str) -> str:
    digits = with_mark(f"{number:.5g}")
    if unit == "%":
        return with_percent_sign(digits)
    return digits + unit if unit in ("", "°") else f"{digits} {unit}"


def _adds_an_atmosphere(key: Key, values: Sequence[Value]) -> bool:
    """Whether the key may be a gauge pressure, and a reading is that pressure made absolute."""
    unit = key.part.unit
    if key.band is None or unit.dimension != PRESSURE or asked_by(key).pressure == "absolute":
        return False
    absolute = key.band.value + _ATMOSPHERE / unit.scale
    room = min(_ATMOSPHERE_MATCH * abs(absolute), _ATMOSPHERE / unit.scale / 10)
    return any(abs(value.number - absolute) <= room for value in values)
