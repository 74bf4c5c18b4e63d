"""The mark that one answer earns."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple

from examgen.questions.question import Part
from examgen.questions.version import Key


class Verdict(StrEnum):
    """In the order in which they are tried."""

    OVERRIDE = "override"
    BLANK = "blank"
    REVIEW = "review"
    CORRECT = "correct"
    CARRIED = "carried"
    MISTAKE = "mistake"
    WRONG = "wrong"


class Mark(NamedTuple):
    """One answer's result. A tuple, since a frozen dataclass takes four times as long to make."""

    key: Key
    response: str
    verdict: Verdict
    points: float  # 0 while it waits for review
    maximum: float  # `key.points`, or 0 if the item was dropped
    reason: str  # a sentence or two for the student, which may hold the author's $math$
    value: float | None = None  # the number as it was read, in the part's unit
    mistake: int | None = None  # the index in `key.part.mistakes` of the one that it matches
    picked: tuple[int, ...] = ()  # choice: the options picked; 0 is A


_REVIEW = frozenset([Verdict.REVIEW])
_UNSEEN_WORK = _REVIEW | {Verdict.BLANK}
_UNMARKED_METHOD = _UNSEEN_WORK | {Verdict.WRONG}


def unsettled_verdicts(part: Part) -> frozenset[Verdict]:
    """The verdicts with which an answer to this part waits for a person.

    A sketch stays on the paper, so it waits even when nothing was entered. So does the working
    of a result with a marking scheme, unless a named mistake in a number says what it earns.
    """
    if part.scheme:
        return _UNMARKED_METHOD if part.takes_number else _UNMARKED_METHOD | {Verdict.MISTAKE}
    return _UNSEEN_WORK if part.by_hand else _REVIEW


def maximum_of(marks: Iterable[Mark]) -> float:
    """What these marks are out of together. A bonus part adds nothing to it."""
    return sum([mark.maximum for mark in marks if not mark.key.part.bonus])


def marked(
    key: Key,
    response: str,
    verdict: Verdict,
    share: float,
    reason: str,
    value: float | None = None,
    mistake: int | None = None,
) -> Mark:
    """A mark that earns `share` of the item's points."""
    most = key.points
    return Mark._make((key, response, verdict, most * share, most, reason, value, mistake, ()))
