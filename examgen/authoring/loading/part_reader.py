"""Reads the parts of a question."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any, Literal

from pydantic import Field, create_model

from examgen.core.errors import ExamgenError, Faults
from examgen.kinds.protocol import AnyKind
from examgen.kinds.registry import KINDS, kind_of
from examgen.maths.expressions.parser import NAME
from examgen.questions.question import Figure, Given, Part
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.reading.givens import millimetres
from examgen.questions.reading.schema import FigureSpec, PartSpec, Plain, QuestionSpec
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import (
    defined_by,
    optional_prose,
    prose,
    read_mistake,
    read_step,
)


def _question_spec() -> type[QuestionSpec]:
    """The shape of a question file whose parts may have the keys of every kind of answer."""
    names = Plain[Literal[tuple(KINDS)]]  # type: ignore[misc, valid-type]
    kind = Field("numeric", description="How the part is answered and marked.")
    specs = [kind.spec_type() for kind in KINDS.values()]
    bases = tuple(spec for spec in reversed(specs) if spec is not PartSpec)
    part: Any = create_model("PartSpec", __base__=bases, kind=(names, kind))
    parts = (list[part], QuestionSpec.model_fields["parts"])
    return create_model(
        "QuestionSpec", __base__=QuestionSpec, __doc__=QuestionSpec.__doc__, parts=parts
    )


QUESTION_SPEC = _question_spec()


class PartReader(AnswerReader):
    """Reads parts in order; each may use the names of those before it."""

    def __init__(
        self, scope: Scope, givens: dict[str, Given], tolerance: float, faults: Faults
    ) -> None:
        super().__init__(scope, givens, tolerance)
        self.faults = faults
        self.steps_until: dict[str, int] = {}

    def read(self, letter: str, spec: PartSpec) -> list[Part]:
        """The part's boxes, without mistakes or figures, which may use names defined later."""
        first = len(self.steps)
        for step_spec in spec.steps:
            with self.faults.at(spec.ask.place):
                self.steps.append(read_step(step_spec, self.scope, spec.ask.place))
            # So that one fault is not reported again below, whatever the step meant to define.
            mentioned = re.findall(NAME, " ".join(step_spec.solve)) if self.faults.found else []
            meant = [name for name in mentioned if name not in self.scope.every_name]
            for name in (*defined_by(step_spec), *meant):
                self.scope.places.setdefault(name, spec.ask.place)
        kind = KINDS[dict(spec)["kind"]]
        part = kind.part_type(
            letter,
            prose(spec.ask),
            spec.points,
            spec.ask.place,
            model=optional_prose(spec.model),
            rubric=tuple(map(prose, spec.rubric)),
            hint=optional_prose(spec.hint),
            ask_alone=optional_prose(spec.ask_alone),
            bonus=spec.bonus,
        )
        boxes = [part]
        with self.faults.at(part.place):
            part = replace(part, room_mm=millimetres(spec.room) if spec.room else None)
            _refuse_other_kinds_keys(kind, spec)
            boxes = kind.read(part, spec, self)
        self.steps_until[letter] = len(self.steps)
        return [replace(boxes[0], steps=tuple(self.steps[first:])), *boxes[1:]]

    def complete(
        self,
        boxes: Sequence[Part],
        spec: PartSpec,
        figures: Callable[[Sequence[FigureSpec]], tuple[Figure, ...]],
    ) -> Iterator[Part]:
        """Add the mistakes, each to the boxes that it changes, and the figures."""
        so_far = self.steps[: self.steps_until[boxes[0].letter]]
        mistakes = []
        for mistake_spec in spec.mistakes:
            with self.faults.at(mistake_spec.say.place):
                mistakes.append(read_mistake(mistake_spec, self.scope, so_far, boxes[0].steps))
        unused = set(mistakes)
        boxes = kind_of(boxes[0]).with_figures(boxes, spec, figures)
        for box in boxes:
            reach = set(box.turns_on).union(*(self.scope.needs.get(n, ()) for n in box.turns_on))
            own = [m for m in mistakes if any(reach & set(step.names) for step in m.instead)]
            unused -= set(own)
            if box is boxes[0]:
                steps = list(box.steps)  # which go on past the file's if an answer is a formula
                for index, step_spec in enumerate(spec.steps[: len(steps)]):
                    steps[index] = replace(steps[index], figures=figures(step_spec.figure))
                box = replace(
                    box,
                    steps=tuple(steps),
                    figures=figures(spec.figure),
                    solution_figures=figures(spec.solution_figure),
                )
            yield replace(box, mistakes=tuple(own))
        for mistake in unused if not self.faults.found else ():
            hint = "Replace a given or a step that the answer is worked out from."
            self.faults.add("this mistake does not change the answer.", mistake.place, hint)


def _refuse_other_kinds_keys(kind: AnyKind, spec: PartSpec) -> None:
    for key in sorted(spec.model_fields_set - kind.file_keys()):
        if takers := [name for name, other in KINDS.items() if key in other.file_keys()]:
            hint = f"Set kind: {' or '.join(takers)}."
            raise ExamgenError(f'a {kind.part_type.kind} part has no "{key}".', hint=hint)
