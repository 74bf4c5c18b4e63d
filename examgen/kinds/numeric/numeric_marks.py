"""Marking one numeric part for many students at once."""

import math
from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.numeric.bands import figures_fault, is_near, reading_inside, slip, widened
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.responses.conversion import PRESSURE
from examgen.maths.responses.typed_numbers import Answer, Value
from examgen.questions.exam import Grading
from examgen.questions.follow_through.search import (
    Arrays,
    Fit,
    Floats,
    Lead,
    Rows,
    Test,
    Work,
    carried_mark,
    origin,
)
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Mistake
from examgen.questions.reasons import mistake_mark
from examgen.questions.version import Key, Problem
from examgen.questions.working.band import band, routes

_CORRECT, _INSIDE = Verdict.CORRECT, "In the accepted range."
_ATMOSPHERE = 101_325.0
_ATMOSPHERE_MATCH = 0.004  # of the answer: three figures, and 14.7 psi or 101 kPa
_OWN_ROUNDING = 0.005  # of an answer given to three figures
_MOST_FROM_ROUNDING = 0.1
_WIDE = 0.16  # of the answer: a wider band is loose, unless the key's is half as wide


def first_look(key: Key, response: str, answer: Answer, grading: Grading) -> Mark | None:
    """The mark, unless it depends on the student's earlier answers."""
    values, bare, unclear, misfit = answer
    if unclear:
        return marked(key, response, Verdict.REVIEW, 0, unclear)
    if misfit:
        return marked(key, response, Verdict.WRONG, 0, misfit)
    if bare and grading.units_required and key.part.unit.text:
        reason = "No unit is given, and this exam requires units."
        return marked(key, response, Verdict.WRONG, 0, reason, values[0].number)
    assert key.band is not None
    value = reading_inside(values, key.band)
    if value is None or value.doubt:
        return None
    if grading.figures or value.note:
        return _earned(key, response, value, _CORRECT, 1, _INSIDE, grading)
    return Mark(key, response, _CORRECT, key.points, key.points, _INSIDE, value.number)


def second_look(
    work: Work, position: int, left: Mapping[int, tuple[str, Answer]], grading: Grading
) -> dict[int, Mark]:
    """The marks of the rows that `first_look` left: each with its response and its answer."""
    part = work.question.parts[position]
    marks: dict[int, Mark] = {}
    readings = np.full((max(len(a.values) for _, a in left.values()), len(work.problems)), np.nan)
    for row, (_, answer) in left.items():
        for number, value in enumerate(answer.values):
            readings[number, row] = value.number

    def leads(rows: Sequence[int], *mistakes: Mistake) -> dict[int, Lead]:
        test = fits_band(work, position, readings, mistakes)
        return work.follow([part.answer], position, rows, test, mistakes)

    carried = leads(list(left))
    for row in _in_a_mistakes_band(work, position, readings):
        if mark := _named(work.problems[row], position, *left[row]):
            marks[row] = mark
    # Work that goes straight on from the student's own answers needs no second explanation.
    plain = {lead for lead in set(carried.values()) if _is_plain(lead)}
    unsettled = [row for row in left if carried.get(row) not in plain]
    doubtful: dict[int, Mark] = {}
    for number, mistake in enumerate(part.mistakes):
        for row, lead in leads([row for row in unsettled if row not in marks], mistake).items():
            (response, answer), problem = left[row], work.problems[row]
            value = answer.values[lead.reading]
            mark = _mistaken(problem, problem.keys[position], response, value, number)
            points, source = mark.points * work.credit(row, lead, grading), origin(problem, lead)
            if not lead.doubt:
                reason = f"{mark.reason} Otherwise it follows from {source}."
                marks[row] = mark._replace(points=points, reason=reason)
            elif points:
                reason = (
                    f"With a known mistake it may follow from {source}, but {lead.doubt}."
                    f" The mistake would earn {points / mark.maximum:.0%}: {mark.reason}"
                )
                mark = marked(mark.key, response, Verdict.REVIEW, 0, reason, value.number)
                doubtful.setdefault(row, mark)
    marks = doubtful | marks
    for row, lead in carried.items():
        (response, answer), problem = left[row], work.problems[row]
        reason = f"Follows from {origin(problem, lead)}."
        key, value = problem.keys[position], answer.values[lead.reading]
        share = work.credit(row, lead, grading)
        mark = _earned(key, response, value, Verdict.CARRIED, share, reason, grading)
        if (lead.doubt or row in marks) and not value.doubt:
            mark = carried_mark(work, row, lead, mark, marks.get(row))
        marks[row] = mark
    for row, (response, answer) in left.items():
        key = work.problems[row].keys[position]
        if row not in marks:
            marks[row] = _last_look(key, response, answer, grading)
        elif marks[row].verdict is Verdict.MISTAKE:
            marks[row] = _doubted(key, response, answer) or marks[row]
        if _scores_with_the_fallback(mark := marks[row]):
            reason = f"This is the fallback value printed for this part. If worked: {mark.reason}"
            marks[row] = marked(key, response, Verdict.REVIEW, 0, reason, mark.value)
    return marks


def _in_a_mistakes_band(work: Work, position: int, readings: Floats) -> list[int]:
    """The rows that are worth a look by `_named`."""
    inside = np.zeros(len(work.problems), dtype=bool)
    for bands in zip(*(paper.keys[position].mistakes for paper in work.papers), strict=True):
        ends = [widened(b.low, b.high) if b else (np.nan, np.nan) for b in bands]
        low, high = np.array(ends)[work.paper_of].T
        inside |= ((low <= readings) & (readings <= high)).any(axis=0)
    return [int(row) for row in np.flatnonzero(inside)]


def _is_plain(lead: Lead) -> bool:
    return lead.direct and not lead.doubt and not any(source.fallback for source in lead.sources)


def _scores_with_the_fallback(mark: Mark) -> bool:
    """Copying the printed value is no work, though by chance some work may lead to it."""
    printed = mark.key.fallback
    if printed is None or mark.value is None or not mark.points:
        return False
    return math.isclose(mark.value, float(printed.digits))


def fits_band(
    work: Work, position: int, readings: np.ndarray, own_mistakes: tuple[Mistake, ...] = ()
) -> Test:
    """The test of whether one of a row's `readings` is in the band that its work leads to."""
    question, part = work.question, work.question.parts[position]

    def test(rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...]) -> Fit:
        numbers, inside = readings[:, rows], np.zeros((len(readings), len(rows)), dtype=bool)
        mistakes, snug, ends = (*made, *own_mistakes), inside.copy(), []
        with np.errstate(all="ignore"):
            widest = np.fmax(_WIDE, 2 * work.key_widths(position, rows))
            for route in range(routes(question, part)):
                bands = band(question, part, givens, pinned=pinned, mistakes=mistakes, route=route)
                low, high = widened(bands.low, bands.high)
                within = (low <= numbers) & (numbers <= high) & np.isfinite(high - low)
                size = abs(bands.value)
                slack = part.tolerance.relative * size + part.tolerance.absolute / part.unit.scale
                # Near a cancellation, a chart reading's few per cent can swamp the result.
                narrow = high - low <= np.fmax(widest * size, 2.001 * slack)
                snug |= within & (narrow | (abs(numbers - bands.value) <= slack))
                inside |= within
                ends.append((low, high))
            leeway = np.minimum(_OWN_ROUNDING * size, (high - low) / 2)
            miss = abs(numbers - bands.value) - leeway
            close = (miss < _MOST_FROM_ROUNDING * size).any(axis=0)
            near = np.flatnonzero(close & ~inside.any(axis=0))
            if len(near) and not own_mistakes:
                some = [{n: column[near] for n, column in a.items()} for a in (givens, pinned)]
                spread = from_rounding(rows[near], some[0], some[1], made, bands.value[near])
                inside[:, near] = snug[:, near] = (spread > 0) & (miss[:, near] <= spread)
            reading = np.where(inside.any(axis=0), inside.argmax(axis=0), -1)
            loose = np.asarray(~snug.any(axis=0))
            return Fit(reading, loose, np.array(ends).swapaxes(0, 1) / numbers[0])

    def from_rounding(
        rows: Rows, givens: Arrays, pinned: Arrays, made: tuple[Mistake, ...], values: Floats
    ) -> Floats:
        """How far off a student may be who wrote 0.32, but went on with the calculator's 0.3249."""
        spread, route = np.zeros(len(rows)), routes(question, part) - 1
        for name, column in work.unrounded(rows, pinned):
            own = {**pinned, name: column}
            moved = band(question, part, givens, pinned=own, mistakes=made, route=route, exact=True)
            spread += abs(moved.value - values)
        return np.minimum(spread, _MOST_FROM_ROUNDING * abs(values))

    return test


def _earned(
    key: Key,
    response: str,
    value: Value,
    verdict: Verdict,
    share: float,
    reason: str,
    grading: Grading,
) -> Mark:
    number, digits, note, doubt = value
    if doubt:
        return marked(key, response, Verdict.REVIEW, 0, doubt, number)
    if grading.figures and (fault := figures_fault(digits, grading)):
        share, reason = share * grading.figures_credit, f"{reason} {fault}"
    return marked(key, response, verdict, share, f"{reason} {note}" if note else reason, number)


def _named(problem: Problem, position: int, response: str, answer: Answer) -> Mark | None:
    """The mark for the named mistake that the answer is nearest to, if it is in any one's band."""
    key = problem.keys[position]
    fits = [
        (bool(value.doubt), abs(value.number - its_band.value), number, value)
        for number, its_band in enumerate(key.mistakes)
        if its_band and (value := reading_inside(answer.values, its_band))
    ]
    if not fits:
        return None
    _, _, number, value = min(fits)
    return _mistaken(problem, key, response, value, number)


def _mistaken(problem: Problem, key: Key, response: str, value: Value, number: int) -> Mark:
    mark = mistake_mark(problem, key, response, number, value.number)
    if value.doubt and mark.points:
        return marked(
            key, response, Verdict.REVIEW, 0, f"{value.doubt} {mark.reason}", value.number
        )
    return mark._replace(reason=f"{mark.reason} {value.note}") if value.note else mark


def _doubted(key: Key, response: str, answer: Answer) -> Mark | None:
    """A review, if a reading that needs confirming is the key."""
    assert key.band is not None
    value = reading_inside(answer.values, key.band)
    return value and marked(key, response, Verdict.REVIEW, 0, value.doubt, value.number)


def _last_look(key: Key, response: str, answer: Answer, grading: Grading) -> Mark:
    assert key.band is not None
    if doubted := _doubted(key, response, answer):
        return doubted
    sure = [value for value in answer.values if not value.doubt] or answer.values
    if _adds_an_atmosphere(key, sure):
        reason = (
            "This is the key plus one atmosphere: an absolute pressure, where the key is gauge."
        )
        return marked(key, response, Verdict.REVIEW, 0, reason, sure[0].number)
    for value in sure if grading.partial_within else ():
        if is_near(value.number, key.band, grading):
            reason = f"A near miss: within {grading.partial_within * 100:g}% of the key."
            return _earned(
                key, response, value, Verdict.WRONG, grading.partial_credit, reason, grading
            )
    unit = key.part.unit
    shown = unit_text(unit)
    reason = slip(sure[0].number, key.band) or _outside(key.band.low, key.band.high, shown)
    if len(sure) > 1:
        reason += f" It was read as {' and as '.join(f'{value.number:g}' for value in sure)}."
    elif sure[0].note:
        reason += " " + sure[0].note
    elif not answer.bare and not response.endswith((f" {unit.text}", f" {shown}")):
        reason += f" It was read as {_with(sure[0].number, shown)}."
    return marked(key, response, Verdict.WRONG, 0, reason, sure[0].number)


@lru_cache(maxsize=20_000)
def _outside(low: float, high: float, unit: str) -> str:
    return f"Outside the accepted range, {low:.5g} to {_with(high, unit)}."


def _with(number: float, unit: str) -> str:
    return f"{number:.5g}{' ' * (unit not in ('', '°', '%'))}{unit}"


def _adds_an_atmosphere(key: Key, values: Sequence[Value]) -> bool:
    unit = key.part.unit
    if key.band is None or unit.dimension != PRESSURE or asked_by(key).absolute:
        return False
    absolute = key.band.value + _ATMOSPHERE / unit.scale
    near = any(abs(v.number - absolute) <= _ATMOSPHERE_MATCH * abs(absolute) for v in values)
    return near and "pressure" in key.part.ask.source.lower()
