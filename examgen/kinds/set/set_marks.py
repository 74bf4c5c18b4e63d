"""Marking a set: by its members' bands, by named mistakes, and by follow-through."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, product
from typing import NamedTuple

import numpy as np

from examgen.core.messages import say
from examgen.kinds.batch import Batch, Response
from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.set.set_part import SetKey, SetPart, fills, members_of
from examgen.kinds.set.typed_sets import is_empty_set, may_be_an_interval, set_readings
from examgen.maths.responses.typed_numbers import Answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.carried_marks import follows_from, settle_carried
from examgen.questions.follow_through.class_work import Arrays, Rows
from examgen.questions.follow_through.search import leads_by_any_route
from examgen.questions.follow_through.trials import Fit
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Mistake
from examgen.questions.reasons import mistake_mark

_MOST_READINGS = 64


class _Reading(NamedTuple):
    numbers: list[float]  # in the part's unit
    doubt: str  # why a person should confirm it before it scores


def mark_sets(batch: Batch[SetKey]) -> dict[int, Mark]:
    marks: dict[int, Mark] = {}
    unexplained: dict[int, Sequence[_Reading]] = {}
    for response in batch.responses:
        mark, readings = _judged(response, batch.grading)
        marks |= dict.fromkeys(response.rows, mark)
        if mark.verdict in (Verdict.WRONG, Verdict.MISTAKE):
            unexplained |= dict.fromkeys(response.rows, readings)
    return marks | _carried(batch, marks, unexplained)


def _judged(response: Response[SetKey], grading: Grading) -> tuple[Mark, list[_Reading]]:
    """The mark of a response by itself, and the readings that may yet follow through."""
    problem, key, text, decimal, _ = response

    def unscored(verdict: Verdict, reason: str) -> tuple[Mark, list[_Reading]]:
        return marked(key, text, verdict, 0, reason), []

    if is_empty_set(text):
        return unscored(Verdict.WRONG, say("The set is not empty."))
    cuts = list(set_readings(text, asked_by(key, problem.question), decimal))
    clear = [answers for answers in cuts if not any(answer.unclear for answer in answers)]
    if not clear:
        return unscored(Verdict.REVIEW, say("This cannot be read as a set of numbers."))
    if misfit := next((answer.misfit for answer in clear[0] if answer.misfit), ""):
        return unscored(Verdict.WRONG, misfit)
    if grading.units_required and key.part.unit.text and all(a.bare for a in clear[0]):
        return unscored(Verdict.WRONG, say("No unit is given, and this exam requires units."))
    doubt = say("This may be an interval, and not a set.") if may_be_an_interval(text) else ""
    readings = [reading for answers in clear for reading in _readings(answers, doubt)]
    readings.sort(key=lambda reading: bool(reading.doubt))
    return _compared(response, readings), readings


def _readings(answers: Sequence[Answer], doubt: str) -> Iterator[_Reading]:
    for values in islice(product(*(answer.values for answer in answers)), _MOST_READINGS):
        doubts = [doubt, *(value.doubt for value in values)]
        yield _Reading([value.number for value in values], next(filter(None, doubts), ""))


def _compared(response: Response[SetKey], readings: Sequence[_Reading]) -> Mark:
    problem, key, text, _, _ = response
    for number, members in enumerate((key.members, *key.wrong_members)):
        if reading := next((r for r in readings if fills(r.numbers, members)), None):
            if reading.doubt:
                return marked(key, text, Verdict.REVIEW, 0, reading.doubt)
            if number:
                return mistake_mark(problem, key, text, number - 1)
            return marked(key, text, Verdict.CORRECT, 1, say("The same set as the key."))
    numbers = readings[0].numbers
    if not all(any(band.holds(number) for band in key.members) for number in numbers):
        return marked(key, text, Verdict.WRONG, 0, say("It holds a value that does not belong."))
    if not all(any(map(band.holds, numbers)) for band in key.members):
        return marked(key, text, Verdict.WRONG, 0, say("A value is missing."))
    reason = say("The values are all in range, but do not match the key's one for one.")
    return marked(key, text, Verdict.REVIEW, 0, reason)


def _carried(
    batch: Batch[SetKey], marks: Mapping[int, Mark], readings: Mapping[int, Sequence[_Reading]]
) -> dict[int, Mark]:
    """New marks for the rows whose set follows from their earlier answers."""
    work, position = batch.work, batch.position
    part = work.question.parts[position]
    assert isinstance(part, SetPart)

    def test(rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...]) -> Fit:
        reached = members_of(work.question, part, givens, made, pinned)
        fitting = [
            next((n for n, r in enumerate(readings[row]) if fills(r.numbers, members)), -1)
            for row, members in zip(rows.tolist(), reached, strict=True)
        ]
        return Fit(np.array(fitting), np.zeros(len(rows), dtype=bool))

    carried = {}
    leads = leads_by_any_route(work, part.turns_on, position, sorted(readings), test)
    for row, lead in leads.items():
        key, text = marks[row].key, marks[row].response
        if doubt := readings[row][lead.reading].doubt:
            carried[row] = marked(key, text, Verdict.REVIEW, 0, doubt)
        else:
            share, reason = work.credit(row, lead, batch.grading), follows_from(work, row, lead)
            mark = marked(key, text, Verdict.CARRIED, share, reason)
            carried[row] = settle_carried(work, row, lead, mark, marks[row])
    return carried
