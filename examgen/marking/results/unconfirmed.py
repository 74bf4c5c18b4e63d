"""Keeping what nobody has checked from costing a student points."""

from collections.abc import Mapping
from dataclasses import replace

from examgen.core.messages import say
from examgen.marking.marker import Decimal, mark_submissions
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.maths.responses.numerals import DecimalMark, leading_number, significant_figures
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark, Verdict, marked


def screened(sheet: MarkedSheet, submission: Submission) -> MarkedSheet:
    """Send to review the doubts, and each unconfirmed reading that is not fully right.

    A later part that lost points waits too, since it may follow from what was really written.
    """
    if not submission.unconfirmed and not submission.doubts:
        return sheet
    marks = {mark.key.item: mark for mark in sheet.marks}
    reasons = {}
    for problem in sheet.version.problems:
        waiting = ""  # the first item of the problem whose number is not known
        for key in problem.keys:
            mark = marks[key.item]
            is_right = mark.verdict is Verdict.CORRECT and mark.points >= mark.maximum
            if key.item in submission.doubts:
                reasons[key.item] = submission.doubts[key.item]
            elif key.item in submission.unconfirmed and not is_right and not key.part.by_hand:
                reasons[key.item] = say("The reading of this box has not been confirmed.")
            elif waiting and _has_lost_points(mark):
                reasons[key.item] = say("This waits for the answer to {item}.", item=waiting)
            if not waiting and key.item in reasons and key.part.has_number:
                waiting = key.item
    return for_review(sheet, reasons)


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
