"""Answers that were typed a column or two away from their own, as when a sketch is skipped."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache

from examgen.core.messages import say
from examgen.kinds.registry import kind_of
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.unconfirmed import for_review
from examgen.questions.mark import Mark, Verdict

_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?")
_RIGHT = (Verdict.CORRECT, Verdict.CARRIED)
_MISSED = (Verdict.WRONG, Verdict.REVIEW)
_DISTANCES = (1, -1, 2, -2)
_LEAST_GAIN = 3  # right answers won by moving the end of a row, where guesses can fit too
_LEAST_SHARE = 0.7  # of the answers moved that must then be right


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
    start, best, gain, fits = len(marks), 0, 0, 0
    for moved, position in enumerate(reversed(answered), 1):
        mark = marks[position]
        fits_next = _fits(mark.response, marks, position + 1)
        fits += fits_next
        gain += fits_next - (mark.verdict in _RIGHT)
        if mark.key.part.by_hand and (fits_next or _number(mark.response) is not None):
            if gain >= 0:  # a sketch's column should hold no answer at all
                start, best = position, len(marks)
        elif gain > best and gain >= _LEAST_GAIN and fits >= _LEAST_SHARE * moved:
            start, best = position, gain
    return range(start, answered[-1] + 2)


def _stretch_around(marks: Sequence[Mark], position: int) -> range:
    """Return the positions between the nearest right answers on either side."""
    right = [p for p, mark in enumerate(marks) if mark.verdict is Verdict.CORRECT]
    first = max((p + 1 for p in right if p < position), default=0)
    return range(first, min((p for p in right if p > position), default=len(marks)))


def _fits(response: str, marks: Sequence[Mark], position: int) -> bool:
    number = _number(response)
    if number is not None and _in_band(number, marks, position):
        return True
    key = marks[position].key
    return any(response.casefold() == str(a).casefold() for a in kind_of(key.part).answers(key))


def _in_band(number: float, marks: Sequence[Mark], position: int) -> bool:
    band = marks[position].key.band if 0 <= position < len(marks) else None
    return band is not None and band.holds(number)


@lru_cache(maxsize=4096)
def _number(response: str) -> float | None:
    """Read the number that a response starts with. A rough reading does for finding a shift."""
    match = _NUMBER.match(response.replace(",", "."))
    return float(match[0]) if match else None
