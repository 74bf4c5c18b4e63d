"""Marking one numeric part for many students at once.

`mark_from_band` settles each answer that needs nothing but its key. `mark_from_work` takes the
rest together, and looks for an explanation of each, the likeliest first.
"""

import math
from collections.abc import Mapping

from examgen.core.messages import say, sentences
from examgen.kinds.numeric.bands import reading_inside
from examgen.kinds.numeric.credit import earned_mark
from examgen.kinds.numeric.explaining import named_mistakes
from examgen.kinds.numeric.explaining.close_fits import OtherRoutes
from examgen.kinds.numeric.explaining.unsettled import Unsettled
from examgen.kinds.numeric.misses import mark_miss, review_if_key_in_doubt
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.carried_marks import follows_from, settle_carried
from examgen.questions.follow_through.class_work import ClassWork
from examgen.questions.follow_through.leads import Lead
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.version import Key

_ROWS_AT_ONCE = 10_000  # for other routes, of which each row has dozens


def mark_from_band(key: Key, response: str, answer: Answer, grading: Grading) -> Mark | None:
    """Mark an answer that is in the key's band, or that cannot be judged as a number at all."""
    if answer.unclear:
        return marked(key, response, Verdict.REVIEW, 0, answer.unclear)
    if answer.misfit:
        return marked(key, response, Verdict.WRONG, 0, answer.misfit)
    if answer.bare and grading.units_required and key.part.unit.text:
        reason = say("No unit is given, and this exam requires units.")
        return marked(key, response, Verdict.WRONG, 0, reason, answer.values[0].number)
    assert key.band is not None
    value = reading_inside(answer.values, key.band)
    if value is None or value.doubt:
        return None
    reason = say("In the accepted range.")
    if grading.figures or value.note:
        return earned_mark(key, response, value, Verdict.CORRECT, 1, reason, grading)
    return marked(key, response, Verdict.CORRECT, 1, reason, value.number)


def mark_from_work(
    work: ClassWork, position: int, left: Mapping[int, tuple[str, Answer]], grading: Grading
) -> dict[int, Mark]:
    """Mark the rows that `mark_from_band` left, each given with its response and its answer."""
    answers = Unsettled(work, position, left, grading)
    leads, marks = _explain_by_steps(answers)
    unsure = [row for row in left if row not in leads or leads[row].doubt]
    unsure = [row for row in unsure if not _repeats_a_mistake(work, row, marks.get(row))]
    for start in range(0, len(unsure), _ROWS_AT_ONCE):
        routes = OtherRoutes.of(answers, unsure[start : start + _ROWS_AT_ONCE])
        _explain_by_other_routes(answers, routes, leads, marks)
    for row, lead in leads.items():
        marks[row] = _carried(answers, row, lead, rival=marks.get(row))
    return {row: _final_mark(answers, row, marks.get(row)) for row in left}


def _explain_by_steps(answers: Unsettled) -> tuple[dict[int, Lead], dict[int, Mark]]:
    """Find the leads along the question's steps, and the marks of the named mistakes that fit."""
    leads = answers.leads_by_steps(list(answers.written))
    marks = named_mistakes.single_mistakes(answers)
    # Work that goes straight on from the student's own answers needs no second explanation.
    plain = {lead for lead in set(leads.values()) if lead.is_plain}
    rows = [row for row in answers.written if row not in marks and leads.get(row) not in plain]
    return leads, marks | named_mistakes.further_mistakes(answers, rows)


def _repeats_a_mistake(work: ClassWork, row: int, mark: Mark | None) -> bool:
    """Whether this is the mark of a mistake that the student made in another box of the part."""
    if mark is None or mark.mistake is None:
        return False
    mistake = mark.key.part.mistakes[mark.mistake]
    return any(made is mistake for _, made in work.made.get(row, ()))


def _explain_by_other_routes(
    answers: Unsettled, routes: OtherRoutes, leads: dict[int, Lead], marks: dict[int, Mark]
) -> None:
    """Add to `leads` and `marks`. Only a close fit is a rival to an explanation already found."""
    leads |= answers.unless_copied(routes.close_leads())
    routes = routes.without({*leads, *marks})
    leads |= routes.loose_leads()
    routes = routes.without(leads)
    leads |= routes.mixed_leads()
    marks |= named_mistakes.mistakes_on_other_routes(answers, routes.without(leads))
    leads |= routes.without({*leads, *marks}).paired_leads()


def _carried(answers: Unsettled, row: int, lead: Lead, rival: Mark | None) -> Mark:
    """Mark an answer that follows from a lead, and perhaps also matches the `rival` mistake."""
    work, grading = answers.work, answers.grading
    response, answer = answers.written[row]
    value = answer.values[lead.reading]
    share, reason = work.credit(row, lead, grading), follows_from(work, row, lead)
    mark = earned_mark(answers.key(row), response, value, Verdict.CARRIED, share, reason, grading)
    if (lead.doubt or rival) and not value.doubt:
        return settle_carried(work, row, lead, mark, rival)
    return mark


def _final_mark(answers: Unsettled, row: int, explained: Mark | None) -> Mark:
    """Mark an answer that nothing explained, or give the last checks to one that was."""
    key, (response, answer) = answers.key(row), answers.written[row]
    mark = explained or mark_miss(key, response, answer, answers.grading)
    if explained and mark.verdict is Verdict.MISTAKE:
        mark = review_if_key_in_doubt(key, response, answer) or mark
    return _review_if_own_fallback(mark) if mark.points else mark


def _review_if_own_fallback(mark: Mark) -> Mark:
    """Send to review an answer that earns points, but is the part's own printed fallback value."""
    printed = mark.key.fallback
    if printed is None or mark.value is None:
        return mark
    if not math.isclose(mark.value, float(printed.digits)):
        return mark
    reason = sentences(
        say("This is the fallback value printed for this part."),
        say("If worked: {reason}", reason=mark.reason),
    )
    return marked(mark.key, mark.response, Verdict.REVIEW, 0, reason, mark.value)
