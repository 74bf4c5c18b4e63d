"""Ask for small answers in a smaller unit, where an LMS keeps only a few decimal places."""

from dataclasses import replace
from decimal import Decimal

from examgen.core.messages import in_own_locale, with_mark
from examgen.documents.blocks import Inlines, Math, Text
from examgen.documents.phrases import aside, phrase
from examgen.kinds.lms_items import Bounds, Numeric
from examgen.lms.decimals import plain
from examgen.lms.neutral import Bank, Part, Problem

# Rounding to four places moves an answer by up to 0.00005: a twentieth of this.
_LEAST_MARGIN = Decimal("0.001")
_PREFIXES = {3: "m", 6: "µ", 9: "n", 12: "p"}
_PREFIXED = {"m", "s", "g", "A", "V", "F", "H", "C", "T", "N", "J", "W", "Pa", "mol", "rad", "m/s"}
_NAMED = {
    ("m^3/s", 3): "L/s",
    ("m^3/s", 6): "mL/s",
    ("m^3", 3): "L",
    ("m^3", 6): "mL",
    ("m^2", 6): "mm²",
    ("m^2/s", 6): "mm²/s",
    ("kg", 3): "g",
    ("kg/s", 3): "g/s",
    ("Pa*s", 3): "mPa·s",
    ("Pa*s", 6): "µPa·s",
    ("N*m", 3): "N·mm",
}


def scaled(bank: Bank) -> Bank:
    """Rescale small answers. All variants of a part get the unit that its smallest one needs."""
    slots = (replace(slot, problems=tuple(map(_problem, slot.problems))) for slot in bank.slots)
    return replace(bank, slots=tuple(slots))


def powers(problem: Problem) -> list[int]:
    """For each part, the power of ten by which its answers are multiplied."""
    columns = zip(*(variant.parts for variant in problem.variants), strict=True)
    return [max(map(_power, parts)) for parts in columns]


@in_own_locale
def _problem(problem: Problem) -> Problem:
    scales = powers(problem)
    variants = (
        replace(variant, parts=tuple(map(_part, variant.parts, scales)))
        for variant in problem.variants
    )
    return replace(problem, variants=tuple(variants))


def _power(part: Part) -> int:
    if not isinstance(part.answer, Numeric):
        return 0
    key = part.answer.key
    margin = min(key.value - key.low, key.high - key.value) or key.high - key.low
    # A key with no tolerance must keep its last digit.
    margin = margin or Decimal(10).scaleb(int(key.value.normalize().as_tuple().exponent))
    power = 0
    while margin.scaleb(power) < _LEAST_MARGIN:
        power += 3
    return power


def _part(part: Part, power: int) -> Part:
    old = part.answer
    if not power or not isinstance(old, Numeric):
        return part

    def times(band: Bounds) -> Bounds:
        return Bounds(*(number.scaleb(power) for number in (band.value, band.low, band.high)))

    unit = _unit(old, power)
    answer = replace(
        old,
        key=times(old.key),
        unit=unit,
        misses=tuple(replace(miss, bounds=times(miss.bounds)) for miss in old.misses),
        conversion=_conversion(old.unit, power),
    )
    number = with_mark(plain(answer.key.value))
    entry = aside("*To enter* {number}, in {unit}.", number=number, unit=unit)
    return replace(part, answer=answer, solution=(*part.solution, entry))


def _conversion(unit: Inlines, power: int) -> Inlines:
    """How a student gets from the author's unit to the scaled one."""
    factor = Text("1000") if power == 3 else Math(f"10^{{{power}}}")
    if unit:
        return phrase("multiply your result in {unit} by {factor}", unit=unit, factor=factor)
    return phrase("multiply your result by {factor}", factor=factor)


def _unit(answer: Numeric, power: int) -> Inlines:
    if (answer.unit_text, power) in _NAMED:
        return (Text(_NAMED[answer.unit_text, power]),)
    if answer.unit_text in _PREFIXED and power in _PREFIXES:
        return (Text(_PREFIXES[power] + answer.unit_text),)
    unit = (Text(" "), *answer.unit) if answer.unit else ()
    return phrase("units of {amount}", amount=(Math(f"10^{{-{power}}}"), *unit))
