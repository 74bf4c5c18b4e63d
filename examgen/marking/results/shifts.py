"""Answers that were typed a column or two away from their own, as when a sketch is skipped."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from examgen.core.messages import say
from examgen.kinds.registry import kind_of
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.unconfirmed import for_review
from examgen.questions.mark import Mark, Verdict

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?")
_MISSED = (Verdict.WRONG, Verdict.REVIEW)
_DISTANCES = (1, -1, 2, -2)
_ENOUGH = 3.0  # evidence of a shift: one number, or three words or letters
_FITS_NEITHER = -0.25
_FEW_ANSWERS = 3  # among so few, one number that suits the next item is no pattern


def allowing_for_shifts(sheet: MarkedSheet, notes: list[str]) -> MarkedSheet:
    """Send to review, with a note, any answers that fit their neighbours' items."""
    marks = sheet.marks
    missed = [p for p, mark in enumerate(marks) if mark.verdict in _MISSED]
    if not missed:
        return sheet
    shifted = {*_moved_numbers(marks, missed), *_moved_end(marks)}
    items = [marks[position].key.item for position in sorted(shifted)]
    if not items:
        return sheet
    notes.append(
        f'The answers of "{sheet.student.id}" from {items[0]} to {items[-1]} seem to stand under'
        " the wrong items, so they are left for review. Was a column skipped? Mend the row."
    )
    return for_review(sheet, dict.fromkeys(items, say("This answer may belong to another item.")))


def _moved_numbers(marks: Sequence[Mark], missed: Sequence[int]) -> Iterator[int]:
    """Yield each stretch with no right answer in which two numbers fit the keys equally far off.

    One is enough if it stands in the place of an item that is marked by hand.
    """
    numbers = {p: number for p in missed if (number := _number(marks[p].response)) is not None}
    if len(numbers) < 2 and not any(marks[p].key.part.by_hand for p in numbers):
        return
    for distance in _DISTANCES:
        fitting = [p for p, number in numbers.items() if _in_band(number, marks, p + distance)]
        for position in fitting:
            stretch = _stretch_around(marks, position)
            near = [p for p in fitting if p in stretch and p + distance in stretch]
            answered = [p for p in stretch if marks[p].response]
            is_plain = len({numbers[p] for p in near}) >= max(2, len(answered) / 4)
            if is_plain or any(marks[p].key.part.by_hand for p in near):
                reached = answered + [p + distance for p in near]
                yield from range(min(reached), max(reached) + 1)


def _moved_end(marks: Sequence[Mark]) -> range:
    """Return the end of a row that stops short, if it reads better one column to the right."""
    if marks[-1].response and not marks[-1].key.part.by_hand:
        return range(0)
    answered = [position for position, mark in enumerate(marks[:-1]) if mark.response]
    if not answered or all(mark.key.part.by_hand for mark in marks[answered[-1] + 1 :]):
        return range(0)
    start = _start_of_shift(marks, answered)
    return range(0) if start is None else range(start, answered[-1] + 2)


def _start_of_shift(marks: Sequence[Mark], answered: Sequence[int]) -> int | None:
    """Go back from the last answer, and find where the evidence of a shift is strongest."""
    start, gain = None, 0.0
    needed = _ENOUGH if len(answered) > _FEW_ANSWERS else _ENOUGH + 1
    for position in reversed(answered):
        mark = marks[position]
        gain += _evidence_of_a_shift(marks, position)
        if gain < -2 * _ENOUGH:  # too many answers are right where they stand
            break
        if mark.key.part.by_hand and _number(mark.response) is not None and gain > -_ENOUGH:
            start, needed = position, math.inf  # a sketch's column should hold no number at all
        elif gain >= needed:
            # The wrong answers just before may have moved too.
            start, needed = _stretch_around(marks, position).start, gain
    return start


def _evidence_of_a_shift(marks: Sequence[Mark], position: int) -> float:
    """Weigh one answer: above 0 if it suits the next item, and below 0 if it suits its own."""
    mark, following = marks[position], marks[position + 1].key
    number = _number(mark.response)
    weight = _ENOUGH if number is not None else 1.0  # a letter is easily right by chance
    if number is not None and following.band:
        fits_next = following.band.holds(number)
    else:
        answers = kind_of(following.part).answers(following)
        fits_next = mark.response.casefold() in [str(answer).casefold() for answer in answers]
    if mark.verdict is Verdict.CORRECT:
        return 0.0 if fits_next else -1.5 * weight
    if fits_next:
        return _ENOUGH if mark.key.part.by_hand else weight
    return _FITS_NEITHER


def _stretch_around(marks: Sequence[Mark], position: int) -> range:
    """Return the positions between the nearest right answers on either side."""
    right = [p for p, mark in enumerate(marks) if mark.verdict is Verdict.CORRECT]
    first = max((p + 1 for p in right if p < position), default=0)
    return range(first, min((p for p in right if p > position), default=len(marks)))


def _in_band(number: float, marks: Sequence[Mark], position: int) -> bool:
    band = marks[position].key.band if 0 <= position < len(marks) else None
    return band is not None and band.holds(number)


@lru_cache(maxsize=4096)
def _number(response: str) -> float | None:
    """Read the number that a response starts with. A rough reading does for finding a shift."""
    match = _NUMBER.match(response.replace(",", "."))
    return float(match[0]) if match else None
