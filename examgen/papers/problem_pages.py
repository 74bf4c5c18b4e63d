"""One problem of one version as blocks: what the student sees, and its solution."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import groupby
from string import ascii_uppercase

from examgen.documents import blocks as doc
from examgen.documents import markdown
from examgen.documents.markdown import amount
from examgen.documents.pictures import draw_figure
from examgen.documents.printer import Printer, rounded_off
from examgen.documents.solutions.lines import Ending, boxed, listed
from examgen.documents.solutions.worked import LINE_EM, Worked, Working
from examgen.maths.expressions.expression import Number
from examgen.maths.expressions.parser import parse
from examgen.maths.notation.numbers import figures_in
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import other_system, unit_latex, unit_text
from examgen.papers.marking_notes import accepted_range, known_mistakes, sensible
from examgen.questions.question import UNNAMED, Figure, Prose, Question
from examgen.questions.version import Key, Problem
from examgen.questions.working.shown import Shown, printed, shown_values


def points_text(points: float) -> str:
    return f"{round(points, 2):g} point{'' if round(points, 2) == 1 else 's'}"


class ProblemPages:
    """Every piece is separate, so that papers, LMS items and feedback can each arrange them.

    `upright` keeps charts level, for screens. `room` is the width of a line of working, in em.
    """

    def __init__(
        self,
        problem: Problem,
        shown: Shown,
        *,
        both_units: bool = False,
        upright: bool = False,
        room: float = LINE_EM,
    ) -> None:
        self.problem, self.question, self.shown = problem, problem.question, shown
        self.both_units, self.upright, self.room = both_units, upright, room
        self.printer = Printer(self.question.symbols)

    def blocks(self, prose: Prose | None) -> doc.Blocks:
        return markdown.blocks(prose, self.shown, self.printer)

    def inlines(self, prose: Prose | None) -> doc.Inlines:
        """Any short text of the question: a hint, a mistake's message, an option's feedback."""
        return markdown.inlines(prose, self.shown, self.printer)

    def pictures(self, figures: Sequence[Figure]) -> tuple[doc.Picture, ...]:
        title = self.question.title
        return tuple(draw_figure(f, self.shown, title, upright=self.upright) for f in figures)

    @cached_property
    def statement(self) -> doc.Blocks:
        return self.blocks(self.question.text)

    @cached_property
    def figures(self) -> tuple[doc.Picture, ...]:
        return self.pictures(self.question.figures)

    @cached_property
    def lettered(self) -> list[list[Key]]:
        """The keys of each printed part. Most parts have one."""
        return [list(keys) for _, keys in groupby(self.problem.keys, lambda key: key.part.letter)]

    def ask(self, key: Key) -> doc.Blocks:
        """The part's question, with its own figures."""
        return (*self.blocks(key.part.ask), *self.pictures(key.part.figures))

    def symbol(self, key: Key) -> str:
        """The answer's symbol in LaTeX, if it has one."""
        name = key.part.answer
        return "" if not name or name.startswith(UNNAMED) else self.printer.symbol(name)

    def unit(self, key: Key) -> doc.Inlines:
        unit = key.part.unit
        return (doc.Amount(unit_latex(unit), unit_text(unit)),) if unit.text else ()

    def options(self, key: Key) -> tuple[doc.Inlines, ...]:
        return tuple(
            (amount(printed(o)),)
            if isinstance(o, Number)
            else self.inlines(key.part.options[o].text)
            for o in key.options
        )

    def fallback(self, *keys: Key) -> doc.Blocks:
        """The values to go on with, of one printed part."""
        values = [
            (self.symbol(key) and self.symbol(key) + " = ") + printed(key.fallback).latex
            for key in keys
            if key.fallback is not None
        ]
        advice = (doc.Text("go on with "), *listed(values), doc.Text("."))
        return (doc.Aside("If you are stuck,", advice),) if values else ()

    def _converted(self, key: Key) -> list[Quantity]:
        """The key, and the same in the other system of units if that is wanted."""
        assert key.band is not None
        value = sensible(self.question, key, key.band)
        other = other_system(key.part.unit, us=self.question.us_units) if self.both_units else None
        if other is None or math.isclose(other.scale, key.part.unit.scale):
            return [value]
        return [value, Quantity.of(value.si, other)]

    def answer(self, key: Key) -> doc.Inlines:
        """The right answer in a few words or symbols. A manual part has none."""
        if key.options:
            return (doc.Text(", ".join(ascii_uppercase[index] for index in key.chosen)),)
        if key.band:
            value, *others = map(amount, self._converted(key))
            return (value, *(piece for o in others for piece in (doc.Text(" ("), o, doc.Text(")"))))
        if key.formula:
            return (doc.Math(self.printer.inline(rounded_off(parse(key.formula)))),)
        return (doc.Text(" or ".join(key.accepted)),) if key.accepted else ()

    def _ending(self, key: Key) -> Ending:
        if key.formula:
            return Ending(boxed(self.printer.latex(rounded_off(parse(key.formula)))), None)
        value, *others = self._converted(key)
        also = "".join(rf"\quad ({other.latex})" for other in others)
        return Ending(boxed(value.latex) + also, value.measure, figures_in(value.digits))

    @cached_property
    def _steps(self) -> dict[str, list[Worked]]:
        working = Working(self.shown, self.room)
        return {
            keys[0].part.letter: working.part(
                keys[0].part.steps,
                {key.part.answer: self._ending(key) for key in keys if key.band or key.formula},
            )
            for keys in self.lettered
        }

    def working(self, key: Key) -> list[Worked]:
        """The shown steps of the part that this key belongs to, each with its blocks."""
        return self._steps[key.part.letter]

    def solution(self, key: Key) -> doc.Blocks:
        """The worked solution of the part that this key belongs to."""
        first = next(keys[0] for keys in self.lettered if keys[0].part.letter == key.part.letter)
        blocks: list[doc.Block] = (
            [doc.Options(self.options(key), key.chosen)] if key.options else []
        )
        blocks += [block for _, working in self.working(key) for block in working]
        if key.accepted:
            best, *others = key.accepted
            also = f" (also accepted: {'; '.join(others)})" if others else ""
            blocks.append(doc.Paragraph((doc.Styled("strong", (doc.Text(best),)), doc.Text(also))))
        return (
            *blocks,
            *self.blocks(first.part.model),
            *self.pictures(first.part.solution_figures),
        )

    def marking_notes(self, keys: Sequence[Key]) -> Iterator[doc.Block]:
        """For whoever marks one part: the accepted ranges, known mistakes and the rubric."""
        ranges: list[doc.Inline] = []
        for key in keys:
            named = (doc.Math(self.symbol(key)), doc.Text(" from ")) if len(keys) > 1 else ()
            if accepted := accepted_range(key):
                ranges += [doc.Text(" and ")] * bool(ranges) + [*named, *accepted]
        if ranges:
            yield doc.Aside("Accept", (*ranges, doc.Text(".")))
        for mistake in known_mistakes(self.question, keys, self.inlines, self.printer):
            yield doc.Aside("Known mistake:", mistake)
        if rubric := keys[0].part.rubric:
            yield doc.Panel("Rubric", (doc.Bullets(tuple(map(self.blocks, rubric))),))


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
