"""Values as the paper's text rounds them, which is how a student has them."""

import numpy as np

from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.expressions.expression import Number
from examgen.questions.question import FIRST_RULES, Question, Rounding
from examgen.questions.working.program import needed
from examgen.questions.working.shown import display_unit
from examgen.questions.working.work import work


def rounded_column(question: Question, name: str, si: Array, rounding: Rounding) -> Array:
    """A value of many draws, in SI, after the rounding."""
    unit = rounding.unit or display_unit(question, name)
    return unit.to_si(rounding.precision.applied(unit.from_si(si)))


def sole_roundings(question: Question) -> dict[str, Rounding]:
    """The givens that the paper shows only rounded, and in one way. They are drawn rounded."""
    if question.rules == FIRST_RULES:
        return {}
    return {
        name: rounding
        for name, ways in question.roundings.items()
        if name in question.givens and len(ways) == 1
        for rounding in ways
        if rounding
    }


def rounded_number(number: Number, rounding: Rounding) -> Number:
    unit = rounding.unit or number.unit
    return Number(rounding.precision.digits_of(unit.from_si(number.si)), unit)


def rounded_pins(question: Question, wanted: str, givens: Values) -> list[dict[str, Array]]:
    """The rounded values on the paper that a student may go on from: each alone, and all."""
    sole, upstream = sole_roundings(question), question.needs.get(wanted, ())
    names = [name for name in question.roundings if name in upstream and name not in sole]
    values = work(needed(question, frozenset(names)), givens) if names else {}
    pins = [
        {name: np.atleast_1d(rounded_column(question, name, values[name], rounding))}
        for name in names
        for rounding in sorted(filter(None, question.roundings[name]), key=repr)
    ]
    return [*pins, {name: pin[name] for pin in pins for name in pin}] if len(names) > 1 else pins
