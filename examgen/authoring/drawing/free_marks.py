"""Finds the draws in which a student would earn marks by copying a printed given."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from examgen.authoring.drawing.screening import passing, screen_draws
from examgen.maths.expressions.evaluate import Values
from examgen.questions.question import Question
from examgen.questions.rejection import Rejection
from examgen.questions.working.draws import draw_givens
from examgen.questions.working.given_copies import Copy, paying_copies

_SAMPLES = (200, 5000, 50_000)  # tried in turn, until enough draws pass the other tests
_ENOUGH = 40
_FEWEST_LEFT = 0.05  # of those draws


def giveaways(question: Question, givens: Values) -> dict[Rejection, NDArray[np.intp]]:
    """The draws in which copying earns marks, each under its first cause."""
    found: dict[Rejection, NDArray[np.intp]] = {}
    taken = np.zeros(1, dtype=bool)
    for copy, pays in paying_copies(question, givens):
        if (pays & ~taken).any() and copy in avoidable_copies(question):
            cause = Rejection(str(copy), copy.place, "Change the ranges.")
            rows = np.flatnonzero(pays & ~taken)
            found[cause] = np.union1d(found.get(cause, rows), rows)
            taken = taken | pays
    return found


@lru_cache(maxsize=256)
def avoidable_copies(question: Question) -> frozenset[Copy]:
    """The copies that can be ruled out, the rarest first, and still leave draws to choose from.

    Where an answer is always one of the givens, no draw would be left. `check` warns of that.
    """
    sample = _fixed_sample(question)
    if not all(map(len, sample.values())):
        return frozenset()
    avoidable, left = set(), np.ones(1, dtype=bool)
    for copy, pays in sorted(paying_copies(question, sample), key=lambda pair: pair[1].sum()):
        if np.mean(left & ~pays) >= _FEWEST_LEFT:
            avoidable.add(copy)
            left = left & ~pays
    return frozenset(avoidable)


def _fixed_sample(question: Question) -> Values:
    """Draws that pass the other tests. They are the same whatever the run's seed and size."""
    for count in _SAMPLES:
        draws = draw_givens(question, np.arange(count, dtype=np.uint64), {})
        passed = passing(count, screen_draws(draws))
        if passed.sum() >= _ENOUGH:
            break
    return {name: column[passed] for name, column in draws.values.items()}
