"""A numeric key as solutions, marking guides and exports show it."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.phrases import phrase
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import Ending, boxed
from examgen.documents.solutions.operands import FIGURES, in_cents
from examgen.documents.solutions.working_units import keeps_cents
from examgen.kinds.lms_items import Miss, Numeric, bounds
from examgen.kinds.parcels import ShownKey
from examgen.maths.notation.numbers import figures_in, percentage, rounded, short
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import (
    is_sum_of_money,
    money_sign,
    other_system,
    unit_latex,
    unit_text,
)
from examgen.maths.units.definitions import Unit
from examgen.questions.exam import Grading
from examgen.questions.question import Part, Question
from examgen.questions.version import Band, Key


def key_digits(key: Band) -> str:
    """The key to three figures, or to as many more as keep it well inside its band."""
    room = min(key.value - key.low, key.high - key.value) / 4
    for figures in range(4 if f"{abs(key.value):e}"[0] == "1" else 3, 13):
        digits = rounded(key.value, figures)
        if abs(float(digits) - key.value) <= max(room, 1e-12 * abs(key.value)):
            break
    exact = abs(float(digits) - key.value) <= 1e-12 * abs(key.value)
    return rounded(key.value, figures, trim=True) if exact else digits


def sensible(question: Question, part: Part, band: Band) -> Quantity:
    """A band's value to the figures of the working, or to more if the band is narrow."""
    figures = max(FIGURES, figures_in(key_digits(band)))
    value = Quantity(part.unit.to_si(band.value), part.unit, short(band.value, figures))
    if _is_finer_than_cents(value) and band.holds(float(in_cents(value).digits)):
        return in_cents(value)
    if not keeps_cents(question, part.answer):
        return value
    return min(in_cents(value), value, key=lambda money: abs(float(money.digits) - band.value))


def _is_finer_than_cents(value: Quantity) -> bool:
    """Whether it is a sum of money of ten or more, written with more than two decimals."""
    is_long = len(value.digits.partition(".")[2]) > 2 and 10 <= abs(value.number) < 1e10
    return is_long and is_sum_of_money(value.measure)


def shown_number(text: ProblemText, key: Key) -> ShownKey:
    """The key and how its working ends, with the other system's units if the exam wants both."""
    assert key.band is not None
    value = sensible(text.question, key.part, key.band)
    answer: doc.Inlines = (amount(value),)
    latex = boxed(value.latex)
    if precision := key.part.tolerance.precision:
        as_asked = replace(value, digits=precision.digits_of(key.band.value))
        answer, latex = (amount(as_asked),), boxed(as_asked.latex)
        if float(as_asked.digits) != float(value.digits):
            latex = rf"{value.latex} \approx {latex}"
    other = other_system(key.part.unit, us=text.question.us_units) if text.both_units else None
    if other is not None and not math.isclose(other.scale, key.part.unit.scale):
        converted = Quantity.of(value.si, other)
        answer += (doc.Text(" ("), amount(converted), doc.Text(")"))
        latex += rf"\quad ({converted.latex})"
    ending = Ending(latex, value.measure, figures_in(value.digits))
    return ShownKey(answer, text.symbol(key), endings={key.part.answer: ending})


def member_endings(text: ProblemText, part: Part) -> dict[str, Ending]:
    """End the working of each number that goes into a larger answer in the part's unit, unboxed."""
    return {
        name: Ending(Quantity.of(text.shown.si[name], part.unit).latex, part.unit)
        for name in part.turns_on
        if name not in text.question.givens
    }


def accepted_range(band: Band, unit: Unit) -> doc.Inlines:
    """The band's ends, as in "2622 to 2732 Pa". A band of one value has none."""
    low, high = _end(band, band.low, unit), _end(band, band.high, unit)
    if _is_finer_than_cents(low) or _is_finer_than_cents(high):
        low, high = _whole_cents(band, unit) or (low, high)
    if low.digits == high.digits:
        return ()
    first = low if money_sign(unit) or low.unit.startswith("°") else low.value
    return phrase("{low} to {high}", low=amount(first), high=amount(high))


def _whole_cents(band: Band, unit: Unit) -> tuple[Quantity, Quantity] | None:
    """The least and the greatest sum in the band, if it holds any."""
    least, most = math.ceil(round(band.low * 100, 6)), math.floor(round(band.high * 100, 6))
    low, high = (Quantity(unit.to_si(n / 100), unit, f"{n / 100:.2f}") for n in (least, most))
    return (low, high) if least <= most else None


def _end(band: Band, end: float, unit: Unit) -> Quantity:
    figures = 4
    while figures < 12 and abs(float(rounded(end, figures)) - end) > (band.high - band.low) / 50:
        figures += 1
    return Quantity.of(unit.to_si(end), unit, figures)


def lms_number(
    text: ProblemText,
    key: Key,
    unit: Unit,
    band: Band,
    mistakes: Sequence[Band | None],
    others: Iterable[Miss] = (),
) -> Numeric:
    """A box for a number in `unit`. `mistakes` are as the part's, and `others` are tried last."""
    symbol: doc.Inlines = (doc.Math(text.symbol(key)),) if text.symbol(key) else ()
    if not symbol and (box := key.part.label[1:]):
        symbol = phrase("result {number}", number=box)
    misses = [
        Miss(bounds(wrong.value, wrong.low, wrong.high), mistake.credit, text.inlines(mistake.say))
        for mistake, wrong in zip(key.part.mistakes, mistakes, strict=True)
        if wrong and math.isfinite(wrong.high - wrong.low)
    ]
    return Numeric(
        bounds(band.value, band.low, band.high),
        symbol=symbol,
        unit=(doc.Amount(unit_latex(unit), unit_text(unit)),) if unit.text else (),
        unit_text=unit.text,
        misses=(*misses, *others),
    )


def near_misses(band: Band, grading: Grading) -> Iterator[Miss]:
    """The exam's partial-credit band, if it has one."""
    reach = abs(band.value) * grading.partial_within
    if grading.partial_credit and reach:
        share = percentage(grading.partial_within, 10)
        said = phrase("A near miss: within {share} of the key.", share=share)
        around = bounds(band.value, band.value - reach, band.value + reach)
        yield Miss(around, grading.partial_credit, said)
