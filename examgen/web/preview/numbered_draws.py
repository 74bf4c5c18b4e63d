"""Numbered draws. Draw N of a question is what `examgen solve --seed N` prints."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from examgen.authoring.drawing.exam_versions import draw_versions, problems_from
from examgen.authoring.drawing.sampling import first_attempts, first_draws
from examgen.core.chance import seeds_for
from examgen.core.errors import Fault
from examgen.kinds.registry import kind_of
from examgen.questions.exam import Exam
from examgen.questions.question import Part, Question
from examgen.questions.version import Key, Version
from examgen.questions.working.shown import shown_given

SPREAD_DRAWS = 200
_HOLDER = "#1"


@dataclass(frozen=True)
class Spread:
    """One part's keys over the first draws."""

    bands: tuple[tuple[float, float, float, int], ...] = ()  # key, low, high, draw; by key
    options: tuple[float, ...] = ()  # as `part.options`: the share of draws in which it is right


@lru_cache(maxsize=32)
def version_of(exam: Exam, draw: int) -> Version:
    if not exam.slots:
        return Version("", _HOLDER, ())
    return draw_versions(exam, draw, [_HOLDER]).versions[0]


def faults_of(version: Version, draw: int) -> Iterator[Fault]:
    """A fault for each first draw that had no key, and so was drawn again as for a paper."""
    seeds = seeds_for(draw, [_HOLDER])
    for problem in version.problems:
        for rejection in first_attempts(problem.question, seeds):
            if rejection.broken:
                (drawn,) = first_draws(problem.question, seeds).printed()
                givens = ", ".join(
                    f"{name} = {shown_given(value)}" for name, value in drawn.items()
                )
                hint = f"{rejection.hint} Other numbers are shown in their place."
                yield Fault(f"{rejection.cause} with {givens}.", rejection.place, hint.strip())


def spread_name(question: Question, part: Part) -> str:
    return f"{question.name}:{part.label}"


def has_spread(key: Key) -> bool:
    """Whether the key is a number, or an option, that may differ between draws."""
    return bool(key.band or (key.part.turns_on and kind_of(key.part).options(key)))


@lru_cache(maxsize=64)
def spreads(question: Question) -> dict[str, Spread]:
    seeds = np.concatenate([seeds_for(draw, [_HOLDER]) for draw in range(SPREAD_DRAWS)])
    problems = problems_from(question, seeds)
    return {
        spread_name(question, part): _spread(part, [problem.keys[index] for problem in problems])
        for index, part in enumerate(question.parts)
        if has_spread(problems[0].keys[index])
    }


def _spread(part: Part, keys: list[Key]) -> Spread:
    listed = [kind_of(part).options(key) for key in keys]
    if listed[0]:
        right = Counter(option.number for options in listed for option in options if option.right)
        count = 1 + max(option.number for options in listed for option in options)
        return Spread(options=tuple(right[n] / len(keys) for n in range(count)))
    bands = [(k.band.value, k.band.low, k.band.high, n) for n, k in enumerate(keys) if k.band]
    return Spread(bands=tuple(sorted(bands)))
