"""Keeping what nobody has checked from costing a student points."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from examgen.core.messages import say
from examgen.marking.marker import Decimal, mark_submissions
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.maths.responses.numerals import DecimalMark, leading_number, significant_figures
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.version import Key, Problem


def screened(sheet: MarkedSheet, submission: Submission) -> MarkedSheet:
    """Send to review the doubts, each unconfirmed reading that is not fully right, and each mark
    that might change once an earlier answer to its problem is known for sure.
    """
    if not submission.unconfirmed and not submission.doubts:
        return sheet
    marks = {mark.key.item: mark for mark in sheet.marks}
    reasons = dict(submission.doubts)
    for item in submission.unconfirmed - reasons.keys():
        if not _is_fully_right(marks[item]) and not marks[item].key.part.by_hand:
            reasons[item] = say("The reading of this box has not been confirmed.")
    for problem in sheet.version.problems:
        for key in problem.keys:
            earlier = [marks[other.item] for other in may_follow_from(problem, key)]
            if key.item not in reasons and (item := _awaited(marks[key.item], earlier, submission)):
                reasons[key.item] = say("This waits for the answer to {item}.", item=item)
    return for_review(sheet, reasons)


def may_follow_from(problem: Problem, key: Key) -> list[Key]:
    """List the worked-out answers that can bear on this one's mark: earlier, or of its own part."""
    if not key.part.turns_on:
        return []
    return [
        other
        for other in problem.keys
        if other.part.answer and other.part.letter <= key.part.letter and other is not key
    ]


def _awaited(mark: Mark, earlier: Sequence[Mark], submission: Submission) -> str:
    """Name an earlier item whose unsure answer keeps this mark from being settled, if any.

    Even a reading that was credited may be wrong, so no points are lost on the strength of it.
    """
    for other in earlier:
        item = other.key.item
        is_unconfirmed = item in submission.unconfirmed
        if _has_lost_points(mark) and (is_unconfirmed or item in submission.doubts):
            return item
        if mark.verdict is Verdict.CARRIED and is_unconfirmed and not _is_fully_right(other):
            return item
    return ""


def _is_fully_right(mark: Mark) -> bool:
    return mark.verdict is Verdict.CORRECT and mark.points >= mark.maximum


def allowing_for_lost_zeros(
    sheet: MarkedSheet, submission: Submission, grading: Grading, decimal: Decimal | None
) -> MarkedSheet:
    """Send to review a workbook's 2.5 that loses points for its figures: it may have been 2.50."""
    if grading.figures is None or not submission.unformatted:
        return sheet
    short = [
        position
        for position, mark in enumerate(sheet.marks)
        if mark.key.item in submission.unformatted
        and _has_lost_points(mark)
        and _figures(mark.response) < grading.figures[0]
    ]
    if not short:
        return sheet
    (lenient,) = mark_submissions([submission], replace(grading, figures=None), decimal)
    reason = say("A spreadsheet may have dropped zeros from the end of this number.")
    costly = [p for p in short if lenient.marks[p].points > sheet.marks[p].points]
    return for_review(sheet, {sheet.marks[position].key.item: reason for position in costly})


def for_review(sheet: MarkedSheet, reasons: Mapping[str, str]) -> MarkedSheet:
    """Return the sheet with these items left for a person, each for its reason."""
    marks = [
        marked(mark.key, mark.response, Verdict.REVIEW, 0, reasons[mark.key.item])
        if mark.key.item in reasons
        else mark
        for mark in sheet.marks
    ]
    return replace(sheet, marks=tuple(marks))


def _has_lost_points(mark: Mark) -> bool:
    return mark.points < mark.maximum and mark.verdict not in (Verdict.BLANK, Verdict.REVIEW)


def _figures(response: str) -> int:
    numerals, _ = leading_number(response.replace(",", "."), DecimalMark.POINT)
    return significant_figures(numerals[0].digits)[1] if numerals else 0
