"""What a marker needs beside an answer: the range to accept, and what known mistakes earn."""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from string import ascii_uppercase

from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.printer import Printer, rounded_off
from examgen.documents.solutions.empirical import is_si_filler, without_fillers
from examgen.documents.solutions.operands import FIGURES, in_cents
from examgen.documents.solutions.working_units import keeps_cents
from examgen.kinds.numeric.fallbacks import key_digits
from examgen.maths.expressions.expression import Number
from examgen.maths.expressions.parser import parse
from examgen.maths.notation.numbers import figures_in, rounded, short
from examgen.maths.notation.quantity import Quantity
from examgen.questions.question import UNNAMED, Prose, Question
from examgen.questions.version import Band, Key

_EQUALS = doc.Text("\u00a0=\u00a0")
_THREE_FIGURES = 0.0051  # the most that rounding moves an option


def sensible(question: Question, key: Key, band: Band) -> Quantity:
    """A key, or what a mistake gives, to the figures of the working. A narrow band gets more."""
    unit, figures = key.part.unit, max(FIGURES, figures_in(key_digits(band)))
    value = Quantity(unit.to_si(band.value), unit, short(band.value, figures))
    if not keeps_cents(question, key.part.answer):
        return value
    return min(in_cents(value), value, key=lambda money: abs(float(money.digits) - band.value))


def accepted_range(key: Key) -> doc.Inlines:
    """As "2622 to 2732 Pa". Only a numeric part has one."""
    if key.band is None or not key.part.takes_number:
        return ()
    low, high = _bound(key, key.band, key.band.low), _bound(key, key.band, key.band.high)
    return amount(low if low.unit[:1] in "$°" else low.value), doc.Text(" to "), amount(high)


def _bound(key: Key, band: Band, end: float) -> Quantity:
    figures = 4
    while figures < 12 and abs(float(rounded(end, figures)) - end) > (band.high - band.low) / 50:
        figures += 1
    return Quantity.of(key.part.unit.to_si(end), key.part.unit, figures)


def known_mistakes(
    question: Question, keys: Sequence[Key], say: Callable[[Prose], doc.Inlines], printer: Printer
) -> Iterator[doc.Inlines]:
    """For one printed part: each wrong answer, its credit, and its cause."""
    answers: dict[tuple[doc.Inlines, float], list[doc.Inline]] = defaultdict(list)
    for key in (key for key in keys if key.part.mistakes):
        several = len(keys) > 1 and not key.part.answer.startswith(UNNAMED)
        named = (doc.Math(printer.symbol(key.part.answer)), _EQUALS) if several else ()
        for index, mistake in enumerate(key.part.mistakes):
            if wrong := _wrong_answer(question, key, index, printer):
                entry = answers[say(mistake.say), mistake.credit]
                entry += [doc.Text(", ")] * bool(entry) + [*named, wrong]
    for (cause, credit), entry in answers.items():
        yield (*entry, doc.Text(f" earns {credit:.0%}. " if credit else " earns nothing. "), *cause)
    for place, option in enumerate(keys[0].options):
        feedback = keys[0].part.options[option].feedback if isinstance(option, int) else None
        if feedback and place not in keys[0].chosen:
            yield (doc.Text(f"{ascii_uppercase[place]}: "), *say(feedback))


def _wrong_answer(question: Question, key: Key, index: int, printer: Printer) -> doc.Inline | None:
    if key.wrong_formulas and key.wrong_formulas[index]:
        wrong = without_fillers(parse(key.wrong_formulas[index]), is_si_filler)
        return doc.Math(printer.inline(rounded_off(wrong)))
    band = key.mistakes[index] if key.mistakes else None
    if band is None:
        return None
    if not key.options:
        return amount(sensible(question, key, band))
    numbers = {
        place: float(o.digits) for place, o in enumerate(key.options) if isinstance(o, Number)
    }
    place = min(numbers, key=lambda place: abs(numbers[place] - band.value))
    offered = math.isclose(numbers[place], band.value, rel_tol=_THREE_FIGURES)
    return doc.Text(ascii_uppercase[place]) if offered and place not in key.chosen else None
