"""The names of a question as they come to be defined, with their dimensions and what they need."""

import re
from collections.abc import Collection, Iterable, Mapping

from examgen.core.errors import ExamgenError, Fault, Place, did_you_mean
from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.expression import (
    IMAGINARY,
    Apply,
    Expression,
    Name,
    bound_name,
    is_condition,
    names,
    spelled,
)
from examgen.maths.expressions.parser import NAME, RESERVED, Vocabulary, parse
from examgen.maths.expressions.value_types import REAL, ValueType, type_of
from examgen.maths.units.definitions import Dimension

_JINJA_WORDS = ("true", "false", "none", "True", "False", "None", "self", "draw")


class Scope:
    def __init__(self, every_name: Iterable[str] = (), imaginary: str = "") -> None:
        self.every_name = Vocabulary(every_name, imaginary)  # also those not defined yet
        self.places: dict[str, Place] = {}
        self.dimensions: dict[str, Dimension] = {}  # none for words, or after a fault
        self.constants: dict[str, float] = {}
        self.words: dict[str, Fault | None] = {}  # each with why it is no number, if it looks one
        self.compounds: dict[str, ValueType] = {}  # what is more than one real number
        self.needs: dict[str, frozenset[str]] = {}
        self.free: dict[str, frozenset[str]] = {}  # the variables that each name depends on

    def define(self, name: str, place: Place, uses: Iterable[str] = ()) -> None:
        if not re.fullmatch(NAME, name) or name in RESERVED + _JINJA_WORDS:
            hint = "A name starts with a letter and has letters, digits and _. A few are reserved."
            raise ExamgenError(f'"{name}" cannot be a name.', place, hint)
        if name == self.every_name.imaginary:
            raise ExamgenError(f'"{name}" is the imaginary unit here.', place, "Rename it.")
        if name in self.places:
            hint = f"It is also defined on line {self.places[name].line}. Rename one."
            raise ExamgenError(f'"{name}" is defined twice.', place, hint)
        self.places[name] = place
        self.needs[name] = frozenset(n for use in uses for n in (use, *self.needs.get(use, ())))

    def set_type(self, name: str, value_type: ValueType) -> None:
        if value_type != REAL:
            self.compounds[name] = value_type

    def type_of(self, expression: Expression) -> ValueType:
        """The type of a formula's value. After a fault in one of its names, a real number."""
        known = all(n in self.dimensions or n not in self.places for n in names(expression))
        return type_of(expression, self.compounds) if known else REAL

    def inference(self) -> Inference:
        return Inference(self.dimensions, self.constants, self.compounds)

    def uses(self, *expressions: Expression, own: Collection[str] = ()) -> list[str]:
        """The defined names in these expressions. Any other, beside `own`, is an error."""
        found = [name for e in expressions for name in self._outer_names(e) if name not in own]
        for name in found:
            if fault := self.words.get(name):
                raise ExamgenError.of([fault])
            if name in self.words:
                raise ExamgenError(f'"{name}" is text, and cannot be used in a formula.')
            if name in self.every_name and name not in self.places:
                raise ExamgenError(
                    f'"{name}" is used before it is defined.',
                    hint="Move its step earlier. If the steps are circular, solve them together "
                    "in one step: solve: [equation, equation] and for: [name, name].",
                )
            if name not in self.places:
                raise unknown_name(name, self.places)
        return list(dict.fromkeys(found))

    def _outer_names(self, expression: Expression) -> list[str]:
        if not isinstance(expression, Apply):
            return [expression.name] if isinstance(expression, Name) else []
        found = [self._outer_names(argument) for argument in expression.arguments]
        bound = bound_name(expression)
        if bound and bound not in self.every_name:
            found[:2] = [[name for name in found[0] if name != bound]]
        return [name for some in found for name in some]

    def variables_in(self, expression: Expression) -> frozenset[str]:
        if isinstance(expression, Name):
            return self.free.get(expression.name, frozenset())
        if not isinstance(expression, Apply):
            return frozenset()
        found = [self.variables_in(argument) for argument in expression.arguments]
        if bound := bound_name(expression):
            found[:2] = [found[0] - {bound}]
        return frozenset().union(*found)

    def numeric(self, expression: Expression, own: Collection[str] = ()) -> Expression:
        """`expression`, once it is known to be one real number on every paper."""
        found = self.type_of(self.valued(expression, own))
        if found != REAL:
            hint = "Ask for one number, or choose a kind of answer that takes this."
            if is_condition(expression):
                hint = "Compare one number, as in min(x) > 0."
            message = f'"{spelled(expression)}" is {found}, where one real number is needed.'
            raise ExamgenError(message, hint=hint)
        return expression

    def valued(self, expression: Expression, own: Collection[str] = ()) -> Expression:
        """`expression`, once it is known to have a value, of any type, on every paper."""
        self.uses(expression, own=own)
        if variables := self.variables_in(expression) - set(own):
            raise ExamgenError(
                f'"{spelled(expression)}" has no value: it depends on {min(variables)}.',
                hint=f"Fix the variable with at(formula, {min(variables)}, value).",
            )
        return expression

    def condition(self, text: str, own: Mapping[str, Dimension] | None = None) -> Expression:
        expression = self.numeric(parse(text, self.every_name), own or ())
        if not is_condition(expression):
            raise ExamgenError(f'"{text}" is not a condition.', hint="Compare, as in d/D < 0.7.")
        Inference(self.dimensions | dict(own or {}), self.constants, self.compounds).of(expression)
        return expression


def unknown_name(name: str, known: Iterable[str], place: Place | None = None) -> ExamgenError:
    otherwise = "Write exp(x) for e^x." if name == "e" else "Add it under given, or in a step."
    if name in IMAGINARY:
        hint = f'{otherwise} For the imaginary unit, add "imaginary: {name}" to the question.'
        return ExamgenError(f'unknown name "{name}".', place, hint)
    return ExamgenError(f'unknown name "{name}".', place, did_you_mean(name, known, otherwise))
