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
from examgen.questions.reading.word_tests import outcomes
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
        test = _fits_conditions(work, part, frozenset(part.numbers_tested), left)
    carried = {}
    leads = leads_by_any_route(work, part.numbers_tested, position, list(left), test)
    for row, lead in leads.items():
        mark = left[row]._replace(
            verdict=Verdict.CARRIED,
            points=max(left[row].maximum * work.credit(row, lead, grading), left[row].points),
            reason=follows_from(work, row, lead),
            mistake=None,
        )
        carried[row] = settle_carried(work, row, lead, mark, left[row])
    return carried


def _fits_conditions(
    work: ClassWork, part: ChoicePart, wanted: frozenset[str], left: Mapping[int, Mark]
) -> FitTest:
    """The fit test for statements: would the student's own values make just their ticks right?"""
    ticked = np.full((len(part.options), len(work.problems)), np.nan)  # NaN where not printed
    for row, mark in left.items():
        assert isinstance(mark.key, ChoiceKey)
        for place, option in enumerate(mark.key.options):
            assert isinstance(option, int)
            ticked[option, row] = place in mark.picked
    words = outcomes(part.word_tests, [problem.givens for problem in work.problems])

    def test(rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...]) -> Fit:
        numbers = work_through(needed(work.question, wanted, made), givens, pinned=pinned)
        values = {**numbers, **{name: column[rows] for name, column in words.items()}}
        fits = np.ones(len(rows), dtype=bool)
        for option, ticks in zip(part.options, ticked[:, rows], strict=True):
            rule = option.correct
            right = rule if isinstance(rule, bool) else evaluate(rule, values)
            fits &= np.isnan(ticks) | (ticks == right)
        return Fit(np.where(fits, 0, -1), np.zeros(len(rows), dtype=bool))

    return test
