"""`examgen solve`: one worked solution."""

import os
import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field

from examgen.authoring.drawing.exam_versions import problems_from
from examgen.authoring.drawing.sampling import first_attempts, first_draws
from examgen.authoring.loading.exam_reader import load_question
from examgen.core.chance import seeds_for
from examgen.core.errors import ExamgenError, Place, did_you_mean
from examgen.documents import blocks as doc
from examgen.papers.paper import solved_problem
from examgen.papers.problem_pages import ProblemPages, pages_of
from examgen.questions.question import UNNAMED, Printed, Question
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.givens import set_values
from examgen.questions.version import Key
from examgen.questions.working.shown import shown_given
from examgen.runs.key_files import band_ends, key_answer


@dataclass(frozen=True)
class Value:
    """A number in SI base units. A given that is words, or a formula, is text."""

    value: float | str
    unit: str


@dataclass(frozen=True)
class Answer:
    """As in key.csv: in the part's unit, with `low` and `high` for a numeric part."""

    item: str
    answer: float | str | None
    unit: str
    low: float | None
    high: float | None


@dataclass(frozen=True)
class Solution:
    seed: int
    values: Mapping[str, Value]
    parts: tuple[Answer, ...]
    _pages: ProblemPages = field(repr=False, compare=False)

    @property
    def text(self) -> str:
        """The problem and its working, as plain text."""
        from examgen.papers.typeset.plain_text import plain_text

        content: doc.Blocks = (solved_problem(self._pages),)
        return plain_text(content)


def solve(
    question: str | os.PathLike[str],
    *,
    seed: int | None = None,
    example: str | None = None,
    given: Mapping[str, str | float] | None = None,
) -> Solution:
    """Work one draw of a question. An `example`, then `given`, replace drawn values."""
    loaded = load_question(question)
    fixed = _example(loaded, example) | _typed(loaded, given or {})
    if seed is None:
        seed = 0 if example else secrets.randbelow(10**6)
    seeds = seeds_for(seed, ["#1"])
    # A run draws again after a broken draw. Here it is shown, as `check` promises for its seeds.
    for rejection in () if fixed else first_attempts(loaded, seeds):
        if rejection.broken:
            (drawn,) = first_draws(loaded, seeds).printed()
            givens = [f"{n} = {shown_given(v)}" for n, v in drawn.items() if not isinstance(v, str)]
            message = f"{rejection.cause} (seed {seed}: {', '.join(givens)})."
            raise ExamgenError(message, rejection.place, rejection.hint)
    (pages,) = pages_of(problems_from(loaded, seeds, fixed))
    values = {name: _value(pages, name) for name in loaded.needs if not name.startswith(UNNAMED)}
    return Solution(seed, values, tuple(map(_answer, pages.problem.keys)), pages)


def _example(question: Question, name: str | None) -> dict[str, Printed]:
    if name is not None and name not in question.examples:
        known = f"It has: {', '.join(question.examples)}." if question.examples else "It has none."
        hint = did_you_mean(name, question.examples, known)
        raise ExamgenError(f'there is no example "{name}".', Place(question.place.file), hint)
    return {} if name is None else dict(question.examples[name].given)


def _typed(question: Question, given: Mapping[str, str | float]) -> dict[str, Printed]:
    place = Place(question.place.file)
    words = {Word(name, place): Word(str(value), place) for name, value in given.items()}
    return set_values(question.givens, words, question.compounds)


def _value(pages: ProblemPages, name: str) -> Value:
    dimension = pages.question.dimensions.get(name)
    value = pages.shown.si[name] if name in pages.shown.si else str(pages.shown[name])
    return Value(value, dimension.spelled() if dimension else "")


def _answer(key: Key) -> Answer:
    band = key.typed_band
    ends = band_ends(band) if band else (None, None)
    is_picked = key.band and not band  # a letter has no unit
    return Answer(key.item, key_answer(key), "" if is_picked else key.part.unit.text, *ends)
