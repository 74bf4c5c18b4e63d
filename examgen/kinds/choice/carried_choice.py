"""Follow-through for a choice: turbulent is right for a student whose own Re is 5000."""

from collections.abc import Mapping

import numpy as np

from examgen.kinds.choice.choice_part import ChoiceKey, ChoicePart
from examgen.kinds.numeric.explaining.reworking import BandTest
from examgen.maths.expressions.evaluate import evaluate
from examgen.questions.exam import Grading
from examgen.questions.follow_through.carried_marks import follows_from, settle_carried
from examgen.questions.follow_through.class_work import Arrays, ClassWork, Rows
from examgen.questions.follow_through.search import leads_by_any_route
from examgen.questions.follow_through.trials import Fit, FitTest
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Mistake
from examgen.questions.working.program import needed
from examgen.questions.working.work import work as work_through


def carried_choices(
    work: ClassWork, position: int, marks: Mapping[int, Mark], grading: Grading
) -> dict[int, Mark]:
    """New marks for the rows whose wrong choice follows from their earlier answers."""
    part = work.question.parts[position]
    assert isinstance(part, ChoicePart)
    left = {r: m for r, m in marks.items() if m.verdict in (Verdict.WRONG, Verdict.MISTAKE)}
    test: FitTest
    if part.has_number:
        numbers = np.full((1, len(work.problems)), np.nan)
        numbers[0, list(left)] = [mark.value for mark in left.values()]
        test = BandTest(work, position, numbers)
    else:
        test = _fits_conditions(work, part, frozenset(part.turns_on), left)
    carried = {}
    for row, lead in leads_by_any_route(work, part.turns_on, position, list(left), test).items():
        mark = left[row]._replace(
            verdict=Verdict.CARRIED,
            points=left[row].maximum * work.credit(row, lead, grading),
            reason=follows_from(work, row, lead),
            mistake=None,
        )
        carried[row] = settle_carried(work, row, lead, mark, left[row])
    return carried


def _fits_conditions(
    work: ClassWork, part: ChoicePart, wanted: frozenset[str], left: Mapping[int, Mark]
) -> FitTest:
    """The fit test for statements: would the student's own values make just their ticks right?"""
    ticked = np.zeros((len(part.options), len(work.problems)))
    for row, mark in left.items():
        assert isinstance(mark.key, ChoiceKey)
        for option in (mark.key.options[place] for place in mark.picked):
            assert isinstance(option, int)
            ticked[option, row] = 1

    def test(rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...]) -> Fit:
        values = work_through(needed(work.question, wanted, made), givens, pinned=pinned)
        fits = np.ones(len(rows), dtype=bool)
        for option, ticks in zip(part.options, ticked, strict=True):
            rule = option.correct
            fits &= ticks[rows] == (rule if isinstance(rule, bool) else evaluate(rule, values))
        return Fit(np.where(fits, 0, -1), np.zeros(len(rows), dtype=bool))

    return test
