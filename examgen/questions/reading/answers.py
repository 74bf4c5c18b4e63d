"""Reads the `answer`, `unit` and `tolerance` of a part, for the kinds of answer that have them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, TypeVar

from examgen.core.errors import ExamgenError, located
from examgen.maths.expressions.dimensions import describe
from examgen.maths.expressions.expression import Name, Number, spelled
from examgen.maths.expressions.parser import parse, parse_number
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.units.definitions import NO_UNIT, Unit
from examgen.questions.question import UNNAMED, Given, Part, Step, Tolerance
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.givens import share
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import define_step, units_by_name

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


P = TypeVar("P", bound=Part)


def require_answer(spec: "PartSpec") -> None:
    if not spec.answer:
        hint = "Name the value asked for, or set kind: manual."
        raise ExamgenError('"answer" is missing.', hint=hint)


class AnswerReader:
    """`steps` are the question's steps so far, and `tolerance` serves parts that state none."""

    def __init__(self, scope: Scope, givens: Mapping[str, Given], tolerance: float) -> None:
        self.scope, self.givens, self.tolerance = scope, givens, tolerance
        self.steps: list[Step] = []

    def boxes(self, part: P, spec: "PartSpec", *, most: int) -> list[P]:
        """A copy of the part for each entry of `answer`, with its name, unit and points."""
        require_answer(spec)
        count = len(spec.answer)
        if count > most:
            raise ExamgenError(f"this {part.kind} part has too many answers.")
        labels = [f"{part.label}{n + 1}" for n in range(count)] if count > 1 else [part.label]
        names = [self._name_of(*entry, spec) for entry in zip(spec.answer, labels, strict=True)]
        units = units_by_name(spec.unit, names)
        part = replace(part, points=part.points / count)
        return [
            replace(part, label=label, answer=name, unit=units.get(name, NO_UNIT))
            for label, name in zip(labels, names, strict=True)
        ]

    def numbers(self, part: P, spec: "PartSpec", *, most: int) -> list[P]:
        """As `boxes`, for answers that must be numbers, each with its tolerance."""
        boxes = self.values(part, spec, most=most)
        for box in boxes:
            self.scope.numeric(Name(box.answer))
        return boxes

    def values(self, part: P, spec: "PartSpec", *, most: int) -> list[P]:
        """As `boxes`, for answers that have a value of any type, each with its tolerance."""
        boxes = []
        for box in self.boxes(part, spec, most=most):
            self.check_unit(box)
            self.scope.valued(Name(box.answer))
            boxes.append(replace(box, tolerance=self._tolerance(spec.tolerance, box.unit)))
        return boxes

    def type_of(self, part: Part) -> ValueType | None:
        """The type of the part's answer, unless a fault in its steps has left that open."""
        is_known = part.answer in self.scope.dimensions
        return self.scope.type_of(Name(part.answer)) if is_known else None

    def check_unit(self, part: Part) -> None:
        """Refuse a unit that does not have the answer's dimension."""
        found = self.scope.dimensions.get(part.answer, part.unit.dimension)
        if found == part.unit.dimension:
            return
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

    def _name_of(self, word: Word, label: str, spec: "PartSpec") -> str:
        """The answer's name. One that is written as a formula gets a name and a step."""
        with located(word.place):
            expression = parse(word, self.scope.every_name)
            self.scope.uses(expression)
            if isinstance(expression, Name):
                return expression.name
            name = UNNAMED + label
            step = Step(word.place, (name,), ((Name(name), expression),), text=spelled(expression))
            if expression == Number("0"):  # which could have any dimension
                shared = {key: unit for key, unit in spec.unit.items() if not key}
                step = replace(step, units={name: NO_UNIT} | units_by_name(shared, [name]))
            define_step(step, self.scope)
            self.steps.append(step)
            return name

    def _tolerance(self, word: Word | None, unit: Unit) -> Tolerance:
        if word == "exact":
            return Tolerance(exact=True)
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
