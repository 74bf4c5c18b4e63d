"""Holds a question to the values that its author worked out elsewhere."""

from collections.abc import Iterator, Sequence

import numpy as np

from examgen.authoring.drawing.exam_versions import draw_problems
from examgen.core.errors import ExamgenError, Fault
from examgen.maths.notation.quantity import Quantity
from examgen.maths.values import Compound
from examgen.questions.question import Example, Question
from examgen.questions.working.shown import Shown, printed, shown_given, shown_values

_SEEDS = ("#1", "#2", "#3")
_ZERO = 1e-9


def example_faults(question: Question, example: Example) -> Iterator[Fault]:
    try:
        problems = draw_problems(question, 0, _SEEDS, example.given)
    except ExamgenError as error:
        for fault in error.faults:
            yield Fault(f'in example "{example.name}", {fault.message}', fault.place, fault.hint)
        return
    draws = shown_values(question, [problem.givens for problem in problems])
    for name, expected in example.expect.items():
        if isinstance(expected, Compound):
            yield from _compound_faults(example, name, expected, draws)
            continue
        wanted = float(expected.digits)
        found = [expected.unit.from_si(shown.si[name]) for shown in draws]
        wrong = [
            x for x in found if not abs(x - wanted) <= (example.tolerance * abs(wanted) or _ZERO)
        ]
        if wrong:
            got = Quantity.of(expected.unit.to_si(wrong[0]), expected.unit, 6)
            hint = "Check the formula, and the expected value."
            if len(set(found)) > 1:
                unset = [n for n in question.givens if n in question.needs[name] - {*example.given}]
                varying = [n for n in unset if len({p.givens[n] for p in problems}) > 1]
                hint = f"The example must also set {', '.join(varying or [name])}."
            message = (
                f'example "{example.name}" expects {name} = {printed(expected)}, but it is {got}.'
            )
            yield Fault(message, example.place, hint)


def _compound_faults(
    example: Example, name: str, expected: Compound, draws: Sequence[Shown]
) -> Iterator[Fault]:
    """Hold each entry of a list or a matrix to the tolerance, and a complex number as a whole."""
    wanted = np.array(expected.si)
    slack = example.tolerance * np.abs(wanted) + _ZERO * np.abs(wanted).max()
    for shown in draws:
        found = np.array(shown.worked[name])
        if found.shape != wanted.shape or not (np.abs(found - wanted) <= slack).all():
            value = shown_given(expected, shown.question.imaginary)
            message = f'example "{example.name}" expects {name} = {value}, but it is {shown[name]}.'
            hint = "Check the formula and the expected value, and that every given is set."
            yield Fault(message, example.place, hint)
            return
