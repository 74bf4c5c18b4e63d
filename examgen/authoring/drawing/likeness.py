"""When two versions count as the same."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Protocol

from examgen.authoring.loading.text_checks import paper_figures, paper_texts
from examgen.documents.pictures import names_in_figure
from examgen.kinds.registry import kind_of
from examgen.questions.exam import Exam
from examgen.questions.prose import names_used
from examgen.questions.question import FIRST_RULES, Printed, Question
from examgen.questions.version import Problem, Version


class Numbered(Protocol):
    """A question with its numbers, whether or not it has its keys yet."""

    @property
    def question(self) -> Question: ...

    @property
    def givens(self) -> Mapping[str, Printed]: ...


def likeness(problems: Iterable[Numbered]) -> Hashable:
    """Equal for two versions that print the same numbers."""
    return frozenset(
        (p.question.name, *(_digits(p.givens[name]) for name in _varying(p.question)))
        for p in problems
    )


def _digits(value: Printed) -> str:
    return value if isinstance(value, str) else f"{value.digits}{value.unit.text}"


@lru_cache(maxsize=256)
def _varying(question: Question) -> tuple[str, ...]:
    """The drawn givens that show on the paper, if only in the shape of a figure."""
    drawn = [g for g in question.givens.values() if not isinstance(g.values, tuple) or g.values[1:]]
    shown = _behind_the_page(question) if question.rules > FIRST_RULES or question.whole else set()
    if question.whole:  # a given that only a hidden part printed no longer tells papers apart
        shown.update(question.data.columns if question.data else ())
        return tuple(g.name for g in drawn if g.name in shown)
    return tuple(g.name for g in drawn if not g.hidden or g.reading or g.name in shown)


def _behind_the_page(question: Question) -> set[str]:
    """The names that the paper's text and figures use, and those they are worked out from."""
    used = {name for text in paper_texts(question) for name in names_used(text)}
    used.update(*(names_in_figure(figure, alt=False) for figure in paper_figures(question)))
    return used.union(*(question.needs.get(name, ()) for name in used))


def content_of(problem: Problem) -> Hashable:
    """Equal for two problems with the same numbers and the same options, in whatever order."""
    options = (kind_of(key.part).options(key) for key in problem.keys)
    return likeness([problem]), *(frozenset(each.number for each in own) for own in options)


def varies_by_options(exam: Exam) -> bool:
    """Whether the exam draws no numbers, so that its papers differ only in their options."""
    questions = exam.questions.values()
    return not any(map(_varying, questions)) and any(
        kind_of(part).texts(part).printed for question in questions for part in question.parts
    )


def repeats_among(versions: Sequence[Version], existing: Sequence[Version]) -> int:
    """How many of the versions have the questions and options of an earlier one, in its order."""
    seen = set(map(_layout, existing))
    return len(versions) - len(set(map(_layout, versions)) - seen)


def _layout(version: Version) -> Hashable:
    return tuple(
        (problem.question.name, str(kind_of(key.part).record(key)))
        for problem in version.problems
        for key in problem.keys
    )
