"""Which part of a question is its last result, and which earlier parts lead to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import TypeAlias

from examgen.core.errors import ExamgenError
from examgen.kinds.registry import kind_of
from examgen.questions.question import Part, Question, Step

Boxes: TypeAlias = Sequence[Part]
"""The answer boxes of one lettered part."""


def lettered(question: Question) -> list[Boxes]:
    return [list(boxes) for _, boxes in groupby(question.parts, lambda part: part.letter)]


def last_result(question: Question) -> Boxes:
    """The last part that has `ask_alone`, or else the last that is worked out and is no bonus."""
    parts = lettered(question)
    worded = [boxes for boxes in parts if boxes[0].ask_alone]
    worked = [boxes for boxes in parts if _is_worked_out(boxes[0])]
    found = worded or [boxes for boxes in worked if not boxes[0].bonus] or worked
    if not found:
        raise ExamgenError(
            f"{question.name} has no result that is worked out, so there is none to ask for alone.",
            hint='Leave out "scaffold: false", or give the part that is wanted an "ask_alone".',
        )
    return found[-1]


def _is_worked_out(part: Part) -> bool:
    """Whether the steps give its answer, unlike a sketch, words or a pick among statements."""
    return bool(part.answer or (part.turns_on and not kind_of(part).texts(part).printed))


@dataclass(frozen=True)
class Route:
    """The work that leads to the `result`, which is one or all of the boxes of a part."""

    question: Question
    result: Boxes

    @cached_property
    def _parts(self) -> tuple[list[Boxes], Boxes]:
        parts = lettered(self.question)
        place = next(n for n, boxes in enumerate(parts) if self.result[0] in boxes)
        return parts[:place], parts[place]

    @property
    def earlier(self) -> list[Boxes]:
        return self._parts[0]

    @cached_property
    def needed(self) -> frozenset[str]:
        """The names that the result is worked out from, and its own."""
        wanted = {name for box in self.result for name in box.turns_on}
        wanted = wanted or {name for step in self.result[0].steps for name in step.names}
        return frozenset(wanted.union(*(self.question.needs.get(name, ()) for name in wanted)))

    @cached_property
    def stages(self) -> list[Boxes]:
        """The earlier parts that find something which the result needs."""
        return [boxes for boxes in self.earlier if self.found_in(boxes)]

    def found_in(self, boxes: Boxes) -> list[str]:
        """The needed answers of an earlier part, or else the last needed value in its working."""
        defined = [name for step in boxes[0].steps if not step.hidden for name in step.names]
        members = [name for box in boxes for name in box.turns_on if name in defined]
        answers = dict.fromkeys([*(box.answer for box in boxes), *members])
        needed = [name for name in answers if name in self.needed]
        return needed or [name for name in defined if name in self.needed][-1:]

    @property
    def steps(self) -> tuple[Step, ...]:
        """The working from the givens to the result, without what only other answers need."""
        earlier = [step for boxes in self.stages for step in self._steps_of(boxes)]
        return (*earlier, *self._parts[1][0].steps)

    def _steps_of(self, boxes: Boxes) -> Sequence[Step]:
        """A part that is needed for its answer keeps its checks and remarks too."""
        if any(name in self.needed for box in boxes for name in box.turns_on if box.answer):
            return boxes[0].steps
        return [step for step in boxes[0].steps if self.needed.intersection(step.names)]
