"""Signs that marks can be had without the work: by copying a given, or by ignoring one."""

from collections.abc import Iterator, Sequence

import numpy as np

from examgen.authoring.drawing.free_marks import avoidable_copies
from examgen.core.errors import Fault
from examgen.maths.expressions.evaluate import Values
from examgen.maths.values import is_real
from examgen.questions.question import Given, Part, Question
from examgen.questions.working.band import band
from examgen.questions.working.given_copies import paying_copies

_OFTEN = 0.2
_MOSTLY = 0.5


def copied_givens(question: Question, givens: Values) -> Iterator[Fault]:
    """Warn where copying pays often, or in draws that are used. `givens` meet the conditions."""
    for copy, pays in paying_copies(question, givens):
        if not pays.any():
            continue
        message = f"{copy} in {pays.mean():.0%} of draws"
        if copy not in avoidable_copies(question):
            hint = "Change the ranges or the question, so that no given is an answer."
            yield Fault(f"{message}, which is too many to reject.", copy.place, hint)
        elif pays.mean() > _OFTEN:
            hint = 'Change the ranges, or rule such draws out under "require".'
            yield Fault(f"{message}, which are not used.", copy.place, hint)


def idle_givens(question: Question, givens: Values) -> Iterator[Fault]:
    """Warn of a given that can be left out of the working, with every answer still accepted."""
    if len(givens) < 2:  # without its only given, the answer hardly varies, which is told elsewhere
        return
    for name, given in question.givens.items():
        parts = [p for p in question.parts if p.has_number and name in question.needs[p.answer]]
        if given.hidden or not parts or name not in givens or not is_real(givens[name]):
            continue
        others = (p for p in question.parts if p.leads_on and not p.has_number)
        if any(name in question.needs[part.answer] for part in others):
            continue  # a phasor or a matrix needs it too
        share = _share_unnoticed(question, given, parts, givens)
        if share > _MOSTLY:
            labels = ", ".join(part.label for part in parts)
            message = (
                f'leaving out "{name}" stays inside the band of every part that needs it '
                f"({labels}) in {share:.0%} of draws."
            )
            hint = "Make it matter more, tighten the tolerance, or take it out of the question."
            yield Fault(message, given.place, hint)


def _share_unnoticed(
    question: Question, given: Given, parts: Sequence[Part], givens: Values
) -> float:
    """The share of draws in which no part notices that the given is left out.

    As a term it then counts as 0. A plain number that cannot be 0 is a factor, and counts as 1.
    """
    for nothing in (0.0,) if given.unit.text else (0.0, 1.0):
        without = {**givens, given.name: np.full(len(givens[given.name]), nothing)}
        values = np.array([band(question, part, without, exact=True).value for part in parts])
        if np.nan_to_num(values).any(axis=1).all():
            break
    unnoticed = givens[given.name] != nothing
    for part, value in zip(parts, values, strict=True):
        key = band(question, part, givens)
        unnoticed &= (key.low <= value) & (value <= key.high)
    return float(unnoticed.mean())
