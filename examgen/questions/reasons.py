"""The author's own words in a mark's reason, filled with the student's numbers."""

from functools import lru_cache

from examgen.core.messages import in_own_locale
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.prose import fill_plain
from examgen.questions.question import Printed, Prose, Question
from examgen.questions.version import Key, Problem
from examgen.questions.working.shown import shown_values


def mistake_mark(
    problem: Problem, key: Key, response: str, number: int, value: float | None = None
) -> Mark:
    """The mark for making the part's named mistake of this `number`."""
    mistake = key.part.mistakes[number]
    reason = plain_prose(problem, mistake.say)
    return marked(key, response, Verdict.MISTAKE, mistake.credit, reason, value, number)


def plain_prose(problem: Problem, prose: Prose) -> str:
    return _fixed(prose.source) or _filled(problem.question, tuple(problem.givens.items()), prose)


@lru_cache(maxsize=4096)
def _fixed(source: str) -> str:
    """The words, if they are the same on every version."""
    return "" if "{{" in source or "{%" in source else " ".join(source.split())


@lru_cache(maxsize=20_000)
@in_own_locale
def _filled(question: Question, givens: tuple[tuple[str, Printed], ...], prose: Prose) -> str:
    return " ".join(fill_plain(prose, shown_values(question, [dict(givens)])[0]).split())
