"""The marks, and their reasons, for answers that follow from earlier ones."""

from typing import assert_never

from examgen.core.messages import say, sentences
from examgen.maths.notation.numbers import percentage
from examgen.questions.follow_through.class_work import ClassWork
from examgen.questions.follow_through.leads import Doubt, Lead, origin
from examgen.questions.mark import Mark, Verdict


def follows_from(work: ClassWork, row: int, lead: Lead) -> str:
    """The reason for a carried mark."""
    return say("Follows from {origin}.", origin=origin(work.problems[row], lead))


def settle_carried(work: ClassWork, row: int, lead: Lead, mark: Mark, rival: Mark | None) -> Mark:
    """Confirm a carried `mark`, send it to review, or give way to the `rival`.

    The rival is the mark that the same answer would get otherwise. It counts only if it is a
    named mistake that earns other points.
    """
    source = origin(work.problems[row], lead)
    if rival is None or rival.verdict is not Verdict.MISTAKE or rival.points == mark.points:
        return _for_review(mark, _may_follow(source, lead.doubt)) if lead.doubt else mark
    also = say(
        "It also matches a known mistake, which would earn {share}: {mistake}",
        share=_share(rival),
        mistake=rival.reason,
    )
    if lead.doubt or not lead.direct:
        return _for_review(mark, sentences(_may_follow(source, lead.doubt), also))
    if rival.points > mark.points:
        lesser = say("It also follows from {origin}, for less credit.", origin=source)
        return rival._replace(reason=sentences(rival.reason, lesser))
    return mark._replace(reason=sentences(mark.reason, also))


def mistake_after(work: ClassWork, row: int, lead: Lead, mistake: Mark) -> Mark | None:
    """The mark for a named mistake that was made on top of a lead.

    A lead in doubt goes to review, unless the mistake earns nothing: then there is no mark.
    """
    source = origin(work.problems[row], lead)
    if not lead.doubt:
        otherwise = say("Otherwise it follows from {origin}.", origin=source)
        return mistake._replace(reason=sentences(mistake.reason, otherwise))
    if not mistake.points:
        return None
    would_earn = say(
        "The mistake would earn {share}: {mistake}", share=_share(mistake), mistake=mistake.reason
    )
    may_follow = say("With a known mistake it may follow from {origin}.", origin=source)
    return _for_review(mistake, sentences(may_follow, _why_in_doubt(lead.doubt), would_earn))


def _for_review(mark: Mark, reason: str) -> Mark:
    return mark._replace(verdict=Verdict.REVIEW, points=0, reason=reason, mistake=None)


def _share(mark: Mark) -> str:
    return percentage(mark.points / mark.maximum)


def _may_follow(source: str, doubt: Doubt | None) -> str:
    may_follow = say("It may follow from {origin}.", origin=source)
    return sentences(may_follow, _why_in_doubt(doubt)) if doubt else may_follow


def _why_in_doubt(doubt: Doubt) -> str:
    match doubt:
        case Doubt.PASSES_OVER:
            return say("That passes over an answer given in between, so it may fit by chance.")
        case Doubt.TOO_WIDE:
            return say("The range that fits is so wide that it may fit by chance.")
        case Doubt.NEEDLESS_FALLBACK:
            return say("Your own answer there was right, so it may fit by chance.")
        case Doubt.OTHER_ROUTE:
            return say("That is by another route than the solution's, and it may fit by chance.")
        case Doubt.COPIED_GIVEN:
            return say("The same value is given in the question, so it may fit by chance.")
        case Doubt.STOCK_ANSWER:
            return say("The same number is in an earlier box, so it may fit by chance.")
        case _:
            assert_never(doubt)
