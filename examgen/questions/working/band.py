"""The accepted band: every key that legitimate work reaches, widened by the tolerance."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.expressions.expression import Number
from examgen.questions.question import Given, Mistake, Part, Printed, Question
from examgen.questions.working.program import Rule, inputs_of, needed
from examgen.questions.working.work import ways_on, work

_MOST_CASES = 20_000
_CELLS_AT_ONCE = 60_000


@dataclass(frozen=True)
class Bands:
    """One entry a draw, in the part's unit. NaN where the work is undefined."""

    value: Array
    low: Array
    high: Array


def given_arrays(question: Question, draws: Iterable[Mapping[str, Printed]]) -> dict[str, Array]:
    """Printed givens as columns in SI."""
    rows = list(draws)
    return {
        name: np.array([value.si for row in rows if isinstance(value := row[name], Number)])
        for name, given in question.givens.items()
        if not given.is_text
    }


def band(
    question: Question,
    part: Part,
    givens: Values,
    *,
    pinned: Values | None = None,
    mistakes: tuple[Mistake, ...] = (),
    route: int = 0,
    exact: bool = False,
) -> Bands:
    """The part's band for each draw, after these mistakes and from a student's own values.

    `givens` and `pinned` are in SI, and NaN in `pinned` leaves the right value in place.
    `exact` leaves out accepted alternatives and chart readings.
    """
    rules = needed(question, frozenset([part.answer]), mistakes)
    used = inputs_of(rules, [part.answer])
    pinned = pinned or {}
    count = max((len(column) for column in (*givens.values(), *pinned.values())), default=1)
    loose = [g for g in question.givens.values() if g.name in used and (g.accept or g.reading)]
    readings = {rule.step.names: rule.step.reading for rule in rules if rule.step.reading}
    if exact:
        loose, readings = [], {}
    cases = 3 ** len(readings) * math.prod(
        (1 + len(g.accept)) * (3 if g.reading else 1) for g in loose
    )
    if cases > _MOST_CASES:
        message = f'part {part.label} depends on too many "accept" and "reading" values.'
        raise ExamgenError(message, part.place)
    pieces = [np.empty((3, 0))]
    for start in range(0, count, size := max(1, _CELLS_AT_ONCE // cases)):
        rows = slice(start, min(start + size, count))
        own = {name: column[rows] for name, column in pinned.items()}
        known = {name: column[rows] for name, column in givens.items() if name in used}
        reached = _reached(rules, part.answer, known, own, loose, readings, route)
        reached = np.broadcast_to(reached, (len(reached), rows.stop - start))
        pieces.append(np.stack([reached[0], np.fmin.reduce(reached), np.fmax.reduce(reached)]))
    value, low, high = part.unit.from_si(np.hstack(pieces))
    slack = part.tolerance.relative * np.abs(value) + part.tolerance.absolute / part.unit.scale
    return Bands(value + 0.0, low - slack, high + slack)


def _reached(
    rules: Sequence[Rule],
    answer: str,
    known: dict[str, Array],
    pinned: Values,
    loose: Sequence[Given],
    readings: Mapping[tuple[str, ...], float],
    route: int,
) -> Array:
    """The answer as (case, draw), the exact case first.

    Each source of spread has an axis of its own, so a step is worked only for those that reach it.
    """
    for axis, given in enumerate(loose):
        exact = known[given.name]
        # Other values are accepted for the stated one only, not for one set in its place.
        stated = np.isclose(exact, given.values[0].si, atol=0) if given.accept else False  # type: ignore[index, union-attr]
        options = [exact, *(np.where(stated, other, exact) for other in given.accept)]
        spread = _spread(given.reading) if given.reading else [1]
        known[given.name] = _along(axis, np.array([o * k for o in options for k in spread]))
    factors = {
        names: _along(axis, _spread(reading)[:, None])
        for axis, (names, reading) in enumerate(readings.items(), len(loose))
    }
    values = work(rules, known, readings=factors, pinned=pinned, route=route, target=answer)
    reached = np.atleast_1d(values[answer])
    return reached.reshape(-1, reached.shape[-1])


def _spread(reading: float) -> Array:
    return np.array([1, 1 - reading, 1 + reading])


def _along(axis: int, cases: Array) -> Array:
    return cases.reshape(len(cases), *[1] * axis, -1)


def routes(question: Question, part: Part) -> int:
    """How many values of `route` give different follow-through."""
    earlier = {feeder.answer for feeder in question.feeding(part)}
    counts = [
        len(ways_on(rule.equations, rule.step.names, (name,)))
        for rule in needed(question, frozenset([part.answer]))
        for name in rule.step.names
        if name in earlier and len(rule.step.names) > 1
    ]
    return max([1, *counts])
