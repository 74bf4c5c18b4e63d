"""Finds the simplest slip that gives each wrong number, unless it may well fit by chance."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from examgen.marking.causes.possible_slips import rules_of, slips_in
from examgen.marking.causes.slip import Slip
from examgen.marking.causes.slipped_work import SlippedWork
from examgen.marking.causes.wrong_numbers import Earlier, WrongNumber, earlier_answers, rounding_of
from examgen.maths.expressions.evaluate import Array, Values
from examgen.questions.question import Part, Question
from examgen.questions.working.band import given_arrays

NO_SLIP = -1

_ANSWERS_AT_ONCE = 4000
_FEW_ANSWERS = 500  # among these, a second batch costs more than it saves
_MOST_CHANCE = 0.1  # that a number picked at random near the answer would have fitted too
# The next three are shares of the answer.
_MOST_ON_THE_WAY = 0.002  # from rounding along the way, such as 3.14 for π
_MOST_FROM_EARLIER = 0.005  # from the figures of earlier answers that were not written down
_EXACT = 1e-6
_NEAR = np.log(2)  # from half the answer to twice it


class _Answers(NamedTuple):
    """Wrong numbers as columns, whose last axis has an entry for each."""

    values: Array
    rounding: Array
    papers: NDArray[np.intp]  # an index of the givens' columns
    earlier: Array  # as (earlier part, field of `Earlier`, answer)

    def select(self, entries: NDArray[np.intp]) -> "_Answers":
        values, rounding, papers, earlier = self
        return _Answers(values[entries], rounding[entries], papers[entries], earlier[..., entries])


class _Starts(NamedTuple):
    """Each answer's one or two starting points. Equal ones are worked once, as one row."""

    work: SlippedWork
    rows: NDArray[np.intp]  # as (start, answer)
    unwritten: Values  # by earlier answer's name: the same with its rounding added


def best_slips(question: Question, part: Part, numbers: Sequence[WrongNumber]) -> list[int]:
    """For each number the index of its slip in `slips_in`, or NO_SLIP.

    What is found for one answer depends on no other student's. A part is not searched if a
    given, or a value on the way to its answer, is a list, a matrix or a complex number.
    """
    problems = {id(number.problem): number.problem for number in numbers}
    givens = given_arrays(question, [problem.givens for problem in problems.values()])
    places = {key: place for place, key in enumerate(problems)}
    positions = map(question.parts.index, question.feeding(part))
    rows = chain.from_iterable(earlier_answers(numbers, position) for position in positions)
    earlier = np.fromiter(chain.from_iterable(rows), np.float64)
    answers = _Answers(
        np.array([number.mark.value for number in numbers]),
        np.array([rounding_of(number.mark) for number in numbers]),
        np.array([places[id(number.problem)] for number in numbers]),
        earlier.reshape(-1, len(numbers), len(Earlier._fields)).transpose(0, 2, 1),
    )
    found = np.empty(len(numbers), dtype=np.intp)
    for batch in _batches(answers):
        found[batch] = _best_slips(question, part, givens, answers.select(batch))
    return [int(index) for index in found]


def _batches(answers: _Answers) -> Iterator[NDArray[np.intp]]:
    """Cut many answers into batches, with those who wrote every earlier answer kept apart.

    For them no slip before those answers needs working, and most slips are such.
    """
    groups = [np.arange(len(answers.values))]
    if len(answers.values) > _FEW_ANSWERS:
        has_gaps = np.isnan(answers.earlier).any(axis=(0, 1))
        groups = [np.flatnonzero(has_gaps), np.flatnonzero(~has_gaps)]
    for group in filter(len, groups):
        yield from np.array_split(group, math.ceil(len(group) / _ANSWERS_AT_ONCE))


@np.errstate(all="ignore")
def _best_slips(
    question: Question, part: Part, givens: Values, numbers: _Answers
) -> NDArray[np.intp]:
    starts = _starts(question, part, givens, numbers)
    answers, rounding = numbers.values, numbers.rounding
    sound = part.unit.from_si(starts.work.sound[part.answer])
    # Whoever writes more figures has also kept more on the way: two units of the last are allowed.
    reach = rounding + np.minimum(4 * rounding, _MOST_ON_THE_WAY) + _EXACT
    reach += _from_earlier(part, starts, sound)
    shifts = _accepted_shifts(question, part, starts, sound)

    slips = slips_in(question, part)
    tried, slipped = _slipped_answers(part, slips, starts, sound)
    if not len(tried):
        return np.full(len(answers), NO_SLIP)
    ratios = slipped[:, starts.rows] / answers  # as (slip, start, answer)
    misses = np.fmin.reduce(np.abs(ratios - 1), axis=1)
    for shift in shifts:
        misses = np.fmin(misses, np.fmin.reduce(np.abs(ratios * shift - 1), axis=1))

    rare = np.array([slip.sort.is_rare for slip in slips])[tried]
    best = _simplest(misses, rare, rounding + _EXACT, reach)
    miss = misses[best, np.arange(len(answers))]
    fits = (miss <= reach) & ~_is_right(part, answers, sound[starts.rows]).any(axis=0)

    width = 2 * np.where(miss <= _EXACT, _EXACT, reach)
    width += sum(np.fmin(np.abs(shift[0] - 1), width) for shift in shifts)
    # The rivals of a common slip are the common ones, which come first. A rare one has all.
    for is_rare, rivals in ((False, ratios[: np.count_nonzero(~rare)]), (True, ratios)):
        some = fits & (rare[best] == is_rare)
        fits[some] = _chance(rivals[:, :, some], width[some]) <= _MOST_CHANCE
    return np.where(fits, tried[best], NO_SLIP)


def _slipped_answers(
    part: Part, slips: Sequence[Slip], starts: _Starts, sound: Array
) -> tuple[NDArray[np.intp], Array]:
    """The indexes of the slips that show in some row, and what they give, as (slip, row)."""
    shown = {}
    for index, slip in enumerate(slips):
        in_si = starts.work.with_changes(slip.changes)
        if in_si is not starts.work.sound[part.answer]:
            shown[index] = in_si
    slipped = part.unit.from_si(np.array(list(shown.values())).reshape(-1, len(sound)))
    slipped[_is_right(part, slipped, sound)] = np.nan
    return np.array(list(shown), dtype=np.intp), slipped


def _simplest(
    misses: Array, rare: NDArray[np.bool_], close: Array, reach: Array
) -> NDArray[np.intp]:
    """Pick each answer's slip among those within `reach`. `misses` are as (slip, answer).

    A common slip comes before a rare one, then a `close` fit before a loose one, then the first.
    """
    ranks = 2 * rare[:, None].astype(np.int8) + (misses > close)
    return np.asarray(np.where(misses <= reach, ranks, ranks.max() + 1).argmin(axis=0))


def _starts(question: Question, part: Part, givens: Values, numbers: _Answers) -> _Starts:
    """Start from each student's earlier answers as the calculator held them, and as written."""
    earlier = [feeder.answer for feeder in question.feeding(part)]
    written, held, rounding = numbers.earlier.swapaxes(0, 1)
    as_held = np.vstack([numbers.papers, held, rounding])
    as_written = np.vstack([numbers.papers, written, np.zeros(rounding.shape)])
    table = np.hstack([as_held, as_written] if earlier else [as_held])
    bits = np.ascontiguousarray(table.T).view(f"V{8 * len(table)}")  # so that NaN equals NaN
    _, first, rows = np.unique(bits, return_index=True, return_inverse=True)
    paper, *columns = table[:, first]
    givens = {name: column[paper.astype(np.intp)] for name, column in givens.items()}
    pinned = dict(zip(earlier, columns[: len(earlier)], strict=True))
    roundings = dict(zip(earlier, columns[len(earlier) :], strict=True))
    unwritten = {name: pinned[name] + roundings[name] for name in earlier}
    work = SlippedWork(rules_of(question, part), part.answer, givens, pinned, len(first))
    return _Starts(work, rows.reshape(-1, len(numbers.values)), unwritten)


def _from_earlier(part: Part, starts: _Starts, sound: Array) -> Array:
    """How far each answer may be moved by the rounding of the student's wrong earlier ones."""
    moved = np.zeros(len(sound))
    for name, column in starts.unwritten.items():
        other = part.unit.from_si(starts.work.with_values({name: column}))
        moved += np.nan_to_num(np.abs(other / sound - 1))
    return np.asarray(np.minimum(moved[starts.rows[0]], _MOST_FROM_EARLIER))


def _accepted_shifts(question: Question, part: Part, starts: _Starts, sound: Array) -> list[Array]:
    """The factor on each answer from each other value accepted for a given, such as 9.81 for g."""
    shifts = []
    for name, given in question.givens.items():
        for value in given.accept if name in question.needs[part.answer] else ():
            other = starts.work.with_values({name: np.full(len(sound), value)})
            shifts.append((part.unit.from_si(other) / sound)[starts.rows])
    return shifts


def _is_right(part: Part, numbers: Array, sound: Array) -> NDArray[np.bool_]:
    """Whether numbers are within the tolerance of sound work, and so show no slip."""
    tolerance = part.tolerance.relative * np.abs(sound) + part.tolerance.absolute / part.unit.scale
    return np.asarray(np.abs(numbers - sound) <= tolerance)


def _chance(ratios: Array, width: Array) -> Array:
    """The share of the numbers near each answer that some slip would fit.

    `ratios` are what the slips give over the answer, as (slip, start, answer). Each fits a range
    of this `width`, and ranges that overlap count once.
    """
    places = np.log(ratios).reshape(len(ratios) * ratios.shape[1], len(width))
    places = np.sort(np.where(np.abs(places) <= _NEAR, places, np.nan).T, axis=1)
    covered = width + np.nansum(np.minimum(np.diff(places, axis=1), width[:, None]), axis=1)
    return np.asarray(covered / (2 * _NEAR))
