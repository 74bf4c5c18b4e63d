"""A number that is copied from the question or from box to box is no work, even if it fits."""

import math
from collections.abc import Iterable, Mapping

from examgen.maths.expressions.expression import Number
from examgen.maths.responses.typed_numbers import Answer, Value
from examgen.questions.follow_through.class_work import ClassWork
from examgen.questions.follow_through.leads import Doubt, Lead
from examgen.questions.version import Key, Problem
from examgen.questions.working.given_copies import copyable_givens

_FEWEST_WORKED_FIGURES = 3


def doubt_copies(
    work: ClassWork,
    position: int,
    written: Mapping[int, tuple[str, Answer]],
    leads: Mapping[int, Lead],
) -> dict[int, Lead]:
    """Put in doubt each lead whose answer is a printed given, or is in an earlier box too."""
    part = work.question.parts[position]
    copyable = copyable_givens(work.question, part)
    checked = dict(leads)
    for row, lead in leads.items():
        response, answer = written[row]
        value = answer.values[lead.reading]
        if copyable and _is_a_given(work.problems[row], copyable, part.unit.to_si(value.number)):
            checked[row] = lead._replace(doubt=Doubt.COPIED_GIVEN)
        elif _is_stock(work, position, row, response, value):
            checked[row] = lead._replace(doubt=Doubt.STOCK_ANSWER)
    return checked


def _is_a_given(problem: Problem, names: Iterable[str], in_si: float) -> bool:
    givens = (problem.givens[name] for name in names)
    return any(isinstance(given, Number) and math.isclose(given.si, in_si) for given in givens)


def _is_stock(work: ClassWork, position: int, row: int, response: str, value: Value) -> bool:
    """Whether an earlier box holds the same, for no good reason."""
    for earlier in work.earlier.values():
        mark = earlier.marks[row]
        is_the_same = mark.value == value.number or mark.response == response
        if is_the_same and not _may_repeat(work.problems[row].keys[position], mark.key, value):
            return True
    return False


def _may_repeat(key: Key, earlier: Key, value: Value) -> bool:
    """Whether the two keys are the same number too, and the answer looks worked out."""
    if key.band is None or earlier.band is None:
        return False
    figures = len(value.digits.replace(".", "").strip("0"))
    return math.isclose(key.band.value, earlier.band.value) and figures >= _FEWEST_WORKED_FIGURES
