"""Draws a question's givens until its conditions are met."""

from collections import Counter
from collections.abc import Mapping
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from examgen.authoring.drawing.free_marks import giveaways
from examgen.authoring.drawing.misprints import misprinted
from examgen.authoring.drawing.screening import passing, screen_draws
from examgen.core.chance import Seeds, mixed
from examgen.core.errors import ExamgenError
from examgen.maths.values import entrywise
from examgen.questions.question import FIRST_RULES, Printed, Question
from examgen.questions.rejection import Rejection
from examgen.questions.working.band import band
from examgen.questions.working.draws import Draws, draw_givens

_MOST_ATTEMPTS = 200_000
_AT_ONCE = 20_000
_ALL_BROKEN = 500


@lru_cache(maxsize=256)
def _fingerprint(question: Question) -> str:
    """The names of its givens, which seed its draws in place of its title or its file's name."""
    return " ".join(sorted(question.givens))


def attempt(question: Question, seeds: Seeds, number: Seeds) -> Seeds:
    return mixed(mixed(seeds, _fingerprint(question)), number)


def first_draws(question: Question, seeds: Seeds) -> Draws:
    return draw_givens(question, attempt(question, seeds, np.zeros(1, dtype=np.uint64)), {})


def first_attempts(question: Question, seeds: Seeds) -> dict[Rejection, NDArray[np.intp]]:
    """Which seeds' first draws are rejected, and why."""
    question = question.as_written
    return _rejected(question, attempt(question, seeds, np.zeros(1, dtype=np.uint64)), {})


def _rejected(
    question: Question, attempts: Seeds, fixed: Mapping[str, Printed], *, conditions: bool = True
) -> dict[Rejection, NDArray[np.intp]]:
    """Screen the attempts' numbers, and then the pages of those that pass."""
    draws = draw_givens(question, attempts, fixed)
    rejected = screen_draws(draws, conditions=conditions)
    passed = np.flatnonzero(passing(draws.count, rejected))
    if conditions and question.rules > FIRST_RULES and len(passed):
        found = misprinted(
            question, lambda: draw_givens(question, attempts[passed], fixed).printed()
        )
        rejected |= {cause: passed[rows] for cause, rows in found.items()}
        passed = np.flatnonzero(passing(draws.count, rejected))
        found = giveaways(question, {name: column[passed] for name, column in draws.values.items()})
        rejected |= {cause: passed[rows] for cause, rows in found.items()}
    return rejected


def sample(question: Question, seeds: Seeds, fixed: Mapping[str, Printed] | None = None) -> Draws:
    """For each seed, the first of its attempts that passes.

    Values that the author `fixed` are worked even where no draw with them meets the conditions.
    """
    question = question.as_written
    if not fixed:
        return _sample(question, seeds, {}, conditions=True)
    try:
        return _sample(question, seeds, fixed, conditions=True, most=2000)
    except ExamgenError:
        return _sample(question, seeds, fixed, conditions=False, most=2000)


def _sample(
    question: Question,
    seeds: Seeds,
    fixed: Mapping[str, Printed],
    *,
    conditions: bool,
    most: int = _MOST_ATTEMPTS,
) -> Draws:
    chosen, waiting = seeds.copy(), np.arange(len(seeds))
    causes: Counter[Rejection] = Counter()
    tried = 0
    while len(waiting):
        # Trying several at once saves calls, and never changes which attempt is the first to pass.
        width = max(1, 16 // len(waiting), min(tried // 2, _AT_ONCE // len(waiting)))
        numbers = np.arange(tried, tried := tried + width, dtype=np.uint64)
        attempts = attempt(question, seeds[waiting, None], numbers)
        rejected = _rejected(question, attempts.ravel(), fixed, conditions=conditions)
        causes.update({cause: len(rows) for cause, rows in rejected.items()})
        table = passing(attempts.size, rejected).reshape(attempts.shape)
        done = table.any(axis=1)
        chosen[waiting[done]] = attempts[done, table.argmax(axis=1)[done]]
        waiting = waiting[~done]
        broken = sum(count for cause, count in causes.items() if cause.broken or cause.misprint)
        hopeless = causes.total() >= most or broken >= _ALL_BROKEN
        if len(waiting) and (tried >= most or (hopeless and len(waiting) == len(seeds))):
            raise _no_draw(causes)
    draws = draw_givens(question, chosen, fixed)
    _refuse_temperature_differences(question, draws)
    return draws


def _no_draw(causes: Counter[Rejection]) -> ExamgenError:
    cause = max(causes, key=lambda cause: (cause.broken, causes[cause]))
    if cause.broken:
        return cause.error()
    share = causes[cause] / causes.total()
    return ExamgenError(
        f"no draw meets the conditions: {cause.cause} in {share:.0%} of {causes.total():,} tries.",
        cause.place,
        cause.hint,
    )


def _refuse_temperature_differences(question: Question, draws: Draws) -> None:
    """Refuse a difference that is asked for in °C or °F: T₂ − T₁ would come out 273 too low.

    A difference is an answer that stays the same when every given temperature is raised by 1 K.
    """
    on_a_scale = [name for name, given in question.givens.items() if given.unit.offset]
    first = {name: column[:1] for name, column in draws.values.items()}
    for part in question.parts:
        used = [n for n in on_a_scale if n in question.needs.get(part.answer, ())]
        if part.unit.offset and used:
            shifted = first | {name: entrywise(np.add, first[name], 1) for name in used}
            before, after = (band(question, part, g, exact=True).value for g in (first, shifted))
            if np.allclose(before, after, rtol=0, atol=1e-9):
                message = f"part {part.label} is a temperature difference, not a temperature."
                raise ExamgenError(message, part.place, "Use K, delta_degC or delta_degF.")
