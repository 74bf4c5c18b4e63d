"""The accepted band: every key that legitimate work reaches, widened by the tolerance."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.evaluate import METHOD, Array, Values
from examgen.maths.expressions.expression import Apply, walk
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.values import Column, column_of, entrywise
from examgen.questions.question import Given, Mistake, Part, Printed, Question
from examgen.questions.working.program import Rule, inputs_of, needed
from examgen.questions.working.work import ways_on, work_to

_MOST_CASES = 20_000
_CELLS_AT_ONCE = 60_000
_ALIKE = 1e-5  # a share


@dataclass(frozen=True)
class Bands:
    """One entry a draw, in the part's unit. NaN where the work is undefined."""

    value: Array
    low: Array
    high: Array


def given_arrays(question: Question, draws: Iterable[Mapping[str, Printed]]) -> dict[str, Column]:
    """Printed givens as columns in SI."""
    rows = list(draws)
    return {
        name: column_of([value.si for row in rows if not isinstance(value := row[name], str)])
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
    any_sign: bool = False,
) -> Bands:
    """The band of a real number for each draw, after these mistakes and from a student's values.

    `givens` and `pinned` are in SI, and NaN in `pinned` leaves the right value in place.
    `exact` leaves out accepted values, readings and other methods. `any_sign` is as for `work`.
    """
    pieces = [np.empty((3, 0))]
    for cases in reachable(
        question, part, givens, pinned or {}, mistakes, route, exact=exact, any_sign=any_sign
    ):
        pieces.append(np.stack([cases[0], np.fmin.reduce(cases), np.fmax.reduce(cases)]))
    value, low, high = part.unit.from_si(np.hstack(pieces))
    slack = part.tolerance.relative * np.abs(value) + part.tolerance.absolute / part.unit.scale
    if precision := part.tolerance.precision:
        low = np.minimum(low - slack, precision.rounding_alike(low)[0])
        high = np.maximum(high + slack, precision.rounding_alike(high)[1])
        return Bands(value + 0.0, low, high)
    return Bands(value + 0.0, low - slack, high + slack)


def reachable(
    question: Question,
    part: Part,
    givens: Values,
    pinned: Values,
    mistakes: tuple[Mistake, ...] = (),
    route: int = 0,
    *,
    exact: bool = False,
    any_sign: bool = False,
) -> Iterator[Column]:
    """Yield every answer that legitimate work reaches, for a run of draws at a time.

    Each is in SI, as (case, draw), with the exact case first. The answer may be any value.
    Each source of spread has an axis of its own, so a step is worked only for those that reach it.
    """
    rules = needed(question, frozenset([part.answer]), mistakes)
    used = inputs_of(rules, [part.answer])
    loose = [g for g in question.givens.values() if g.name in used and (g.accept or g.reading)]
    readings = {rule.step.names: rule.step.reading for rule in rules if rule.step.reading}
    methods: list[dict[str, Column]] = [{}]
    if exact:
        loose, readings = [], {}
    else:
        methods += [{METHOD: np.array(n)} for n in range(_count_other_methods(rules))]
    count = max((len(column) for column in (*givens.values(), *pinned.values())), default=1)
    draws_at_once = max(1, _CELLS_AT_ONCE // _count_cases(part, loose, len(readings)))
    for start in range(0, count, draws_at_once):
        rows = slice(start, min(start + draws_at_once, count))
        own = {name: column[rows] for name, column in pinned.items()}
        known = {name: column[rows] for name, column in givens.items() if name in used}
        known |= _along_axes(loose, known)
        factors = _reading_factors(readings, first_axis=len(loose))
        found = []
        for method in methods:
            answer = work_to(
                part.answer,
                rules,
                known | method,
                readings=factors,
                pinned=own,
                route=route,
                any_sign=any_sign,
            )
            reached = np.atleast_1d(answer)
            cases = reached.reshape(-1, reached.shape[-1])
            found.append(np.broadcast_to(cases, (len(cases), rows.stop - start)))
        yield np.concatenate(found) if len(found) > 1 else found[0]


@lru_cache(maxsize=8192)
def _count_other_methods(rules: tuple[Rule, ...]) -> int:
    """The most other ways in which any function in these steps may rightly be worked."""
    nodes = (node for rule in rules if not rule.step.solve for node in walk(rule.equations[0][1]))
    operators = {node.operator for node in nodes if isinstance(node, Apply)} & FUNCTIONS.keys()
    return max((len(FUNCTIONS[operator].other_methods) for operator in operators), default=0)


def _count_cases(part: Part, loose: Sequence[Given], readings: int) -> int:
    """Count the combinations of accepted values and readings, and refuse too many."""
    cases: int = 3**readings
    for given in loose:
        cases *= (1 + len(given.accept)) * (3 if given.reading else 1)
    if cases > _MOST_CASES:
        message = f'part {part.label} depends on too many "accept" and "reading" values.'
        raise ExamgenError(message, part.place)
    return cases


def _along_axes(loose: Sequence[Given], known: Values) -> dict[str, Column]:
    """The alternatives for each given, along an axis of its own."""
    return {
        given.name: _along(axis, _alternatives(given, known[given.name]))
        for axis, given in enumerate(loose)
    }


def _reading_factors(
    readings: Mapping[tuple[str, ...], float], first_axis: int
) -> dict[tuple[str, ...], Array]:
    """The factors by which each step's chart may be misread, along an axis of its own."""
    return {
        names: _along(axis, _spread(reading)[:, None])
        for axis, (names, reading) in enumerate(readings.items(), first_axis)
    }


def _alternatives(given: Given, exact: Column) -> Column:
    """Every value of a given that a student may use, as (case, draw), the exact one first."""
    options = [exact]
    if given.accept:
        # Other values are accepted for the stated one only, not for one set in its place.
        usual: float = given.values[0].si  # type: ignore[index, union-attr, assignment]
        stated = abs(exact - usual) <= _ALIKE * abs(usual)
        options += [np.where(stated, other, exact) for other in given.accept]
    if given.reading:
        options = [entrywise(np.multiply, o, k) for o in options for k in _spread(given.reading)]
    return np.stack(options)


def _spread(reading: float) -> Array:
    return np.array([1, 1 - reading, 1 + reading])


def _along(axis: int, cases: Column) -> Column:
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
