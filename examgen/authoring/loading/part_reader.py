"""Reads the parts of a question."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from examgen.core.errors import ExamgenError, Faults, located
from examgen.maths.expressions.dimensions import describe
from examgen.maths.expressions.expression import Name, spelled
from examgen.maths.expressions.parser import NAME, parse, parse_number
from examgen.maths.units.definitions import NO_UNIT, Unit, parse_unit
from examgen.questions.question import UNNAMED, Figure, Given, Kind, Option, Part, Step, Tolerance
from examgen.questions.reading.givens import quantity, share, truth
from examgen.questions.reading.schema import FigureSpec, PartSpec
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import (
    define_step,
    defined_by,
    optional_prose,
    prose,
    read_mistake,
    read_step,
    units_by_name,
    unknowns_of,
)
from examgen.questions.reading.yaml_reader import Word

_NUMBER_KEYS = {"unit", "tolerance", "mistakes"}
_KEYS_BY_KIND = {
    Kind.NUMERIC: _NUMBER_KEYS | {"default"},
    Kind.CHOICE: _NUMBER_KEYS | {"options", "multiple", "shuffle"},
    Kind.FORMULA: {"unit", "mistakes", "in_terms_of"},
    Kind.TEXT: set(),
    Kind.MANUAL: set(),
}


def millimetres(word: Word) -> float:
    length = quantity(word, parse_unit("mm").dimension).si * 1000
    if not 0 <= length <= 280:
        raise ExamgenError(f"{word} does not fit on a page.", word.place)
    return length


class PartReader:
    """Reads parts in order; each may use the names of those before it."""

    def __init__(
        self, scope: Scope, givens: dict[str, Given], tolerance: float, faults: Faults
    ) -> None:
        self.scope, self.givens, self.tolerance, self.faults = scope, givens, tolerance, faults
        self.steps: list[Step] = []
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
        part = Part(
            letter,
            Kind(spec.kind),
            prose(spec.ask),
            spec.points,
            spec.ask.place,
            fallback=spec.default,
            multiple=spec.multiple,
            shuffle=spec.shuffle,
            model=optional_prose(spec.model),
            rubric=tuple(map(prose, spec.rubric)),
            hint=optional_prose(spec.hint),
        )
        boxes = [part]
        with self.faults.at(part.place):
            part = replace(part, room_mm=millimetres(spec.room) if spec.room else None)
            boxes = self._boxes(part, spec)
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
        for box in boxes:
            reach = {box.answer, *self.scope.needs.get(box.answer, ())}
            own = [m for m in mistakes if any(reach & set(step.names) for step in m.instead)]
            unused -= set(own)
            if box is boxes[0]:
                box = replace(
                    box,
                    figures=figures(spec.figure),
                    solution_figures=figures(spec.solution_figure),
                )
            yield replace(box, mistakes=tuple(own))
        for mistake in unused if not self.faults.found else ():
            hint = "Replace a given or a step that the answer is worked out from."
            self.faults.add("this mistake does not change the answer.", mistake.place, hint)

    def _boxes(self, part: Part, spec: PartSpec) -> list[Part]:
        special = set().union(*_KEYS_BY_KIND.values())
        for key in sorted((spec.model_fields_set & special) - _KEYS_BY_KIND[part.kind]):
            kinds = " or ".join(kind for kind, keys in _KEYS_BY_KIND.items() if key in keys)
            raise ExamgenError(f'a {part.kind} part has no "{key}".', hint=f"Set kind: {kinds}.")
        if part.kind is Kind.MANUAL:
            return [
                replace(part, model=part.model or optional_prose(next(iter(spec.answer), None)))
            ]
        if spec.options:
            return [replace(part, options=self._options(spec))]
        if not spec.answer:
            hint = "Name the value asked for, or set kind: manual."
            raise ExamgenError('"answer" is missing.', hint=hint)
        if part.kind is Kind.TEXT:
            return [replace(part, accepted=tuple(map(prose, spec.answer)))]
        if len(spec.answer) > (9 if part.kind is Kind.NUMERIC else 1):
            raise ExamgenError(f"this {part.kind} part has too many answers.")
        several = len(spec.answer) > 1
        labels = [
            f"{part.label}{n + 1}" if several else part.label for n in range(len(spec.answer))
        ]
        answers = [
            self._answer(word, label) for word, label in zip(spec.answer, labels, strict=True)
        ]
        units = units_by_name(spec.unit, answers)
        part = replace(part, points=part.points / len(answers))
        return [
            self._valued(
                replace(part, label=label, answer=name, unit=units.get(name, NO_UNIT)), spec
            )
            for label, name in zip(labels, answers, strict=True)
        ]

    def _answer(self, word: Word, label: str) -> str:
        with located(word.place):
            expression = parse(word, self.scope.every_name)
            self.scope.uses(expression)
            if isinstance(expression, Name):
                return expression.name
            name = UNNAMED + label
            step = Step(word.place, (name,), ((Name(name), expression),), text=spelled(expression))
            define_step(step, self.scope)
            self.steps.append(step)
            return name

    def _valued(self, part: Part, spec: PartSpec) -> Part:
        found = self.scope.dimensions.get(part.answer, part.unit.dimension)
        if found != part.unit.dimension and (part.has_number or part.unit.text):
            step = next((s for s in self.steps if part.answer in s.names), None)
            if step:  # the later steps that use it would only repeat this fault
                del self.scope.dimensions[part.answer]
            source = f'step "{step.text}" gives' if step else f'"{part.answer}" is in'
            raise ExamgenError(
                f"{source} {describe(found)}, but part {part.label} asks for "
                f"{part.unit.text or 'a pure number'}.",
                step.place if step else None,
                "Check the formula, or the part's unit.",
            )
        if part.kind is Kind.FORMULA:
            return replace(part, in_terms_of=self._in_terms_of(part, spec))
        self.scope.numeric(Name(part.answer))
        return replace(part, tolerance=self._tolerance(spec.tolerance, part.unit))

    def _tolerance(self, word: Word | None, unit: Unit) -> Tolerance:
        if word is None or word.endswith("%"):
            return Tolerance(relative=share(word, self.tolerance))
        with located(word.place):
            number = parse_number(word)
            if number.unit.dimension != unit.dimension and number.si != 0:
                raise ExamgenError(
                    f'the tolerance "{word}" does not fit an answer in {unit.text or "no unit"}.',
                    hint=f"Write a share of the key (2%) or an amount (0.5 {unit.text}).",
                )
            if float(number.digits) < 0:
                raise ExamgenError("a tolerance cannot be negative.")
        scale = number.unit.scale if number.unit.text else unit.scale
        return Tolerance(relative=0.0, absolute=float(number.digits) * scale)

    def _in_terms_of(self, part: Part, spec: PartSpec) -> tuple[str, ...]:
        free = sorted(self.scope.free.get(part.answer, ()))
        listed = unknowns_of(spec.in_terms_of)
        self.scope.uses(*map(Name, listed))
        if listed or free:
            return tuple(dict.fromkeys([*listed, *free]))
        needs = self.scope.needs.get(part.answer, frozenset())
        return tuple(name for name, g in self.givens.items() if name in needs and not g.hidden)

    def _options(self, spec: PartSpec) -> tuple[Option, ...]:
        texts = [option.text for option in spec.options]
        if spec.mistakes or any(answer not in texts for answer in spec.answer):
            raise ExamgenError(
                'with "options", "answer" repeats the right option, and there are no "mistakes".',
                hint="Or mark the right option with correct: true, or with a condition.",
            )
        options = []
        for option in spec.options:
            fixed = option.text in spec.answer if option.correct is None else truth(option.correct)
            with located((option.correct or option.text).place):
                correct = self.scope.condition(option.correct or "") if fixed is None else fixed
            options.append(Option(prose(option.text), correct, optional_prose(option.feedback)))
        right = [option.correct for option in options if option.correct is not False]
        if len(options) < 2 or not right:
            raise ExamgenError("a choice needs two options or more, one with correct: true.")
        if right.count(True) > 1 and not spec.multiple:
            raise ExamgenError("several options are right.", hint="Add multiple: true.")
        return tuple(options)
