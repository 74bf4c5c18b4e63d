"""The author's own words in a mark's reason, filled with the student's numbers."""

from functools import lru_cache

import numpy as np

from examgen.core.messages import in_own_locale, say
from examgen.maths.notation.numbers import percentage
from examgen.questions.follow_through.guessing import chance_of_a_guess
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.prose import OPENS_A_TAG, fill_plain
from examgen.questions.question import Mistake, Printed, Prose, Question
from examgen.questions.version import Key, Problem
from examgen.questions.working.shown import shown_values

_MOST_CHANCE = 0.08  # that a guess fits some mistake: four bands of 2% either way stay under it


def mistake_mark(
    problem: Problem, key: Key, response: str, number: int, value: float | None = None
) -> Mark:
    """The mark for making the part's named mistake of this `number`.

    With a marking scheme it pays for all the working, so it goes to review unless that is sure.
    """
    mistake = key.part.mistakes[number]
    reason = plain_prose(problem, mistake.say)
    if key.part.scheme and _is_unsure(key, mistake, value):
        reason = say(
            "The mistake would earn {share}: {mistake}",
            share=percentage(mistake.credit),
            mistake=reason,
        )
        return marked(key, response, Verdict.REVIEW, 0, reason, value, number)
    return marked(key, response, Verdict.MISTAKE, mistake.credit, reason, value, number)


def _is_unsure(key: Key, mistake: Mistake, value: float | None) -> bool:
    """Whether the answer may come from other work than the mistake's, which earns other points."""
    if mistake.hides_work or value is None:
        return True
    others = zip(key.part.mistakes, key.mistakes, strict=True)
    rivals = (band for other, band in others if band and other.credit != mistake.credit)
    return any(band.holds(value) for band in rivals) or _chance_of_a_fit(key) > _MOST_CHANCE


def _chance_of_a_fit(key: Key) -> float:
    """How likely a guess near the key is to lie in the band of one of the named mistakes."""
    if not (key.typed_band and key.typed_band.value):
        return 1.0
    ends = np.array([(band.low, band.high) for band in key.mistakes if band]).reshape(-1, 2)
    low, high = ends.T / key.typed_band.value
    return float(chance_of_a_guess(np.zeros(len(ends), dtype=np.intp), low, high, 1)[0])


def plain_prose(problem: Problem, prose: Prose) -> str:
    return _fixed(prose.source) or _filled(problem.question, tuple(problem.givens.items()), prose)


@lru_cache(maxsize=4096)
def _fixed(source: str) -> str:
    """The words, if they are the same on every version."""
    return "" if OPENS_A_TAG.search(source) else " ".join(source.split())


@lru_cache(maxsize=20_000)
@in_own_locale
def _filled(question: Question, givens: tuple[tuple[str, Printed], ...], prose: Prose) -> str:
    return " ".join(fill_plain(prose, shown_values(question, [dict(givens)])[0]).split())
