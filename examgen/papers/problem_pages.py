"""One problem of one version as blocks: what the student sees, and its solution."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import groupby
from typing import TypeVar

from examgen.core.messages import in_own_locale, say, say_count
from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, listed_math
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.worked import LINE_EM, Worked, Working
from examgen.kinds.parcels import Prompt, ShownKey
from examgen.kinds.registry import kind_of
from examgen.maths.notation.numbers import points_number
from examgen.questions.question import Question
from examgen.questions.version import Key, Problem
from examgen.questions.working.shown import Shown, printed, shown_values

SomeBlock = TypeVar("SomeBlock", bound=doc.Block)


def points_text(points: float) -> str:
    shown = points_number(points)
    return say_count("{points} point", "{points} points", round(points, 2), points=shown)


def bonus_text(points: float) -> str:
    shown = points_number(points)
    return say_count(
        "{points} bonus point", "{points} bonus points", round(points, 2), points=shown
    )


def bonus_lead() -> doc.Inlines:
    """What stands before the ask of a bonus part."""
    return doc.Styled("strong", (doc.Text(say("Bonus:")),)), doc.Text(" ")


def worth_text(keys: Sequence[Key]) -> str:
    """What these items are worth together, as in "8 points + 2 bonus points"."""
    points = sum(key.points for key in keys if not key.part.bonus)
    bonus = sum(key.points for key in keys if key.part.bonus)
    if not bonus:
        return points_text(points)
    return f"{points_text(points)} + {bonus_text(bonus)}" if points else bonus_text(bonus)


def worth_cell(keys: Sequence[Key]) -> str:
    """The same for a column of points, as in "8 + 2 bonus"."""
    points = round(sum(key.points for key in keys if not key.part.bonus), 2)
    bonus = round(sum(key.points for key in keys if key.part.bonus), 2)
    if not bonus:
        return points_number(points)
    # Translators: in a narrow column of points.
    extra = say("{points} bonus", points=points_number(bonus))
    return f"{points_number(points)} + {extra}" if points else extra


def score_text(earned: float, maximum: float) -> str:
    """As in "1.5 of 2 points"."""
    return say_count(
        "{earned} of {maximum} point",
        "{earned} of {maximum} points",
        round(maximum, 2),
        earned=points_number(earned),
        maximum=points_number(maximum),
    )


class ProblemPages(ProblemText):
    """A problem's text with its keys and solutions, in pieces for papers, exports and feedback.

    `room` is the width of a line of working, in em.
    """

    def __init__(
        self, problem: Problem, shown: Shown, *, both_units: bool, upright: bool, room: float
    ) -> None:
        super().__init__(problem, shown, both_units=both_units, upright=upright)
        self.room = room

    @cached_property
    def lettered(self) -> list[list[Key]]:
        """The keys of each printed part. Most parts have one."""
        return [list(keys) for _, keys in groupby(self.problem.keys, lambda key: key.part.letter)]

    @in_own_locale
    def prompt(self, key: Key) -> Prompt:
        return kind_of(key.part).prompt(self, key)

    @in_own_locale
    def fallback(self, *keys: Key) -> doc.Blocks:
        """The advice that gives one printed part's fallback values."""
        values = []
        for key in keys:
            if key.fallback is not None:
                named = f"{self.symbol(key)} = " if self.symbol(key) else ""
                values.append(named + printed(key.fallback).latex)
        if not values:
            return ()
        return (aside("*If you are stuck,* go on with {values}.", values=listed_math(values)),)

    @cached_property
    @in_own_locale
    def _shown_keys(self) -> dict[str, ShownKey]:
        return {key.item: kind_of(key.part).shown(self, key) for key in self.problem.keys}

    def shown_key(self, key: Key) -> ShownKey:
        return self._shown_keys[key.item]

    @cached_property
    @in_own_locale
    def _steps(self) -> dict[str, list[Worked]]:
        working, steps = Working(self.shown, self.room), {}
        for keys in self.lettered:
            endings = {n: end for key in keys for n, end in self.shown_key(key).endings.items()}
            steps[keys[0].part.letter] = working.part(keys[0].part.steps, endings)
        return steps

    def solved_ask(self, key: Key) -> doc.Blocks:
        """The ask above its solution. A figure to draw on gives way to the finished drawing."""
        if key.part.draw_on == "figure" and key.part.solution_figures:
            return self.blocks(key.part.ask)
        return self.ask(key)

    def working(self, key: Key) -> list[Worked]:
        """The shown steps of the part that this key belongs to, each with its figures and lines."""
        return [
            (step, (*self.pictures(step.figures if step else ()), *blocks))
            for step, blocks in self._steps[key.part.letter]
        ]

    def without_marked_charts(self, blocks: tuple[SomeBlock, ...]) -> tuple[SomeBlock, ...]:
        """Leave out each chart that the working shows again, with its readings marked."""
        pictures = self.pictures([f for step in self.question.steps for f in step.figures])
        marked = {picture.layers[0].data for picture in pictures if picture.layers}
        return tuple(b for b in blocks if not (isinstance(b, doc.Picture) and b.data in marked))

    def solution(self, key: Key) -> doc.Blocks:
        """The worked solution of the part whose first key this is."""
        return (
            *self.shown_key(key).before_working,
            *(block for _, working in self.working(key) for block in working),
            *self.shown_key(key).after_working,
            *self.blocks(key.part.model),
            *self.pictures(key.part.solution_figures),
        )


def pages_of(
    problems: Sequence[Problem],
    *,
    both_units: bool = False,
    upright: bool = False,
    room: float = LINE_EM,
) -> list[ProblemPages]:
    """Pages for many problems, whose values are worked out together."""
    by_question: dict[Question, list[Problem]] = defaultdict(list)
    for problem in problems:
        by_question[problem.question].append(problem)
    shown = {
        q: iter(shown_values(q, [p.givens for p in group])) for q, group in by_question.items()
    }
    return [
        ProblemPages(p, next(shown[p.question]), both_units=both_units, upright=upright, room=room)
        for p in problems
    ]
