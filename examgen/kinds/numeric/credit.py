"""The mark for one reading of a number that earns credit: right, carried, or a named mistake."""

from examgen.core.messages import sentences
from examgen.kinds.numeric.bands import figures_fault, reading_inside
from examgen.maths.responses.typed_numbers import Answer, Value
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.reasons import mistake_mark
from examgen.questions.version import Key, Problem


def earned_mark(
    key: Key,
    response: str,
    value: Value,
    verdict: Verdict,
    share: float,
    reason: str,
    grading: Grading,
) -> Mark:
    """Give `share` of the points, less any cut for figures. A doubtful reading goes to review."""
    if value.doubt:
        return marked(key, response, Verdict.REVIEW, 0, value.doubt, value.number)
    if grading.figures and (fault := figures_fault(value.digits, grading)):
        share *= grading.figures_credit
        reason = sentences(reason, fault)
    if value.note:
        reason = sentences(reason, value.note)
    return marked(key, response, verdict, share, reason, value.number)


def nearest_mistake(problem: Problem, key: Key, response: str, answer: Answer) -> Mark | None:
    """Mark the named mistake that the answer is nearest to, if it is in any one's band."""
    fits = [
        (bool(value.doubt), abs(value.number - band.value), number, value)
        for number, band in enumerate(key.mistakes)
        if band and (value := reading_inside(answer.values, band))
    ]
    if not fits:
        return None
    _, _, number, value = min(fits)
    return mistaken_mark(problem, key, response, value, number)


def mistaken_mark(problem: Problem, key: Key, response: str, value: Value, number: int) -> Mark:
    """Mark a reading as the mistake of this `number`. A doubtful one earns nothing unseen."""
    mark = mistake_mark(problem, key, response, number, value.number)
    if value.doubt and mark.points:
        reason = sentences(value.doubt, mark.reason)
        return marked(key, response, Verdict.REVIEW, 0, reason, value.number)
    return mark._replace(reason=sentences(mark.reason, value.note)) if value.note else mark
