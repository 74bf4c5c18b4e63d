"""Marks for the part's named mistakes: alone, several together, or on top of follow-through."""

from collections.abc import Mapping, Sequence

import numpy as np

from examgen.core.messages import sentences
from examgen.kinds.numeric.bands import widened
from examgen.kinds.numeric.credit import mistaken_mark, nearest_mistake
from examgen.kinds.numeric.explaining.close_fits import OtherRoutes
from examgen.kinds.numeric.explaining.unsettled import Unsettled
from examgen.questions.follow_through.carried_marks import mistake_after
from examgen.questions.follow_through.leads import Doubt, Lead
from examgen.questions.mark import Mark, Verdict
from examgen.questions.reasons import plain_prose
from examgen.questions.working.band import band
from examgen.questions.working.combining import Combination, combinations_of


def single_mistakes(answers: Unsettled) -> dict[int, Mark]:
    """Mark the answers that are one named mistake, made with the right earlier values."""
    marks = {}
    for row in _rows_in_a_mistakes_band(answers):
        problem = answers.work.problems[row]
        if mark := nearest_mistake(problem, answers.key(row), *answers.written[row]):
            marks[row] = mark
    return marks


def _rows_in_a_mistakes_band(answers: Unsettled) -> list[int]:
    work, readings = answers.work, answers.readings
    inside = np.zeros(len(work.problems), dtype=bool)
    by_paper = [paper.keys[answers.position].mistakes for paper in work.papers]
    for bands in zip(*by_paper, strict=True):
        ends = [widened(b.low, b.high) if b else (np.nan, np.nan) for b in bands]
        low, high = np.array(ends)[work.paper_of].T
        inside |= ((low <= readings) & (readings <= high)).any(axis=0)
    return [int(row) for row in np.flatnonzero(inside)]


def further_mistakes(answers: Unsettled, rows: Sequence[int]) -> dict[int, Mark]:
    """Mark one mistake on top of follow-through, or else several mistakes, or else both."""
    marks = _after_leads(answers, rows, _singles(answers))
    marks |= _combined(answers, [row for row in rows if row not in marks])
    several = combinations_of(answers.work.question, answers.part)
    with_credit = [combination for combination in several if combination.mistake.credit]
    return marks | _after_leads(answers, [row for row in rows if row not in marks], with_credit)


def _combined(answers: Unsettled, rows: Sequence[int]) -> dict[int, Mark]:
    """Mark the answers that several named mistakes give together, the fewest that do."""
    work, marks = answers.work, {}
    waiting = np.array(rows, dtype=np.intp)
    for combination in combinations_of(work.question, answers.part):
        givens, numbers = work.givens(waiting), answers.readings[:, waiting]
        bands = band(work.question, answers.part, givens, mistakes=(combination.mistake,))
        low, high = widened(bands.low, bands.high)
        inside = (low <= numbers) & (numbers <= high)
        found = inside.any(axis=0)
        for row, reading in zip(waiting[found].tolist(), inside.argmax(axis=0)[found], strict=True):
            marks[row] = _mark(answers, row, int(reading), combination)
        waiting = waiting[~found]
    return marks


def _after_leads(
    answers: Unsettled, rows: Sequence[int], combinations: Sequence[Combination]
) -> dict[int, Mark]:
    """Mark the answers that are named mistakes, made with the student's own earlier values."""
    sure: dict[int, Mark] = {}
    doubtful: dict[int, Mark] = {}
    for combination in combinations:
        unsure = [row for row in rows if row not in sure]
        leads = answers.leads_by_steps(unsure, combination.mistake)
        for row, mark in _marks_after(answers, leads, combination).items():
            (doubtful if leads[row].doubt else sure).setdefault(row, mark)
    return doubtful | sure


def mistakes_on_other_routes(answers: Unsettled, routes: OtherRoutes) -> dict[int, Mark]:
    """Send to review the answers that closely fit another route with a mistake that has credit."""
    marks: dict[int, Mark] = {}
    for single in _singles(answers):
        if single.mistake.credit:
            close = routes.close_leads(single.mistake)
            leads = {row: lead._replace(doubt=Doubt.OTHER_ROUTE) for row, lead in close.items()}
            marks = _marks_after(answers, leads, single) | marks
    return marks


def _singles(answers: Unsettled) -> list[Combination]:
    return [Combination((n,), mistake) for n, mistake in enumerate(answers.part.mistakes)]


def _marks_after(
    answers: Unsettled, leads: Mapping[int, Lead], combination: Combination
) -> dict[int, Mark]:
    marks = {}
    for row, lead in leads.items():
        mark = _mark(answers, row, lead.reading, combination)
        points = mark.points * answers.work.credit(row, lead, answers.grading)
        if settled := mistake_after(answers.work, row, lead, mark._replace(points=points)):
            marks[row] = settled
    return marks


def _mark(answers: Unsettled, row: int, reading: int, combination: Combination) -> Mark:
    """Mark a reading as these mistakes. It is counted under the first, and pays for each."""
    problem, (response, answer) = answers.work.problems[row], answers.written[row]
    first, *others = combination.numbers
    mark = mistaken_mark(problem, answers.key(row), response, answer.values[reading], first)
    if not others or mark.verdict is not Verdict.MISTAKE:
        return mark
    messages = [plain_prose(problem, answers.part.mistakes[number].say) for number in others]
    return mark._replace(
        points=mark.maximum * combination.mistake.credit, reason=sentences(mark.reason, *messages)
    )
