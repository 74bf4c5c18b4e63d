"""One draw's values, as templates and solutions show them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np

from examgen.core.messages import with_mark
from examgen.maths.algebra.folding import fold
from examgen.maths.expressions.expression import (
    Apply,
    Expression,
    Name,
    Number,
    names,
    spelled,
    walk,
)
from examgen.maths.notation.numbers import separator
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.notation.unit_names import coherent_unit
from examgen.maths.units.definitions import Unit, parse_unit
from examgen.maths.values import Compound, Value, each_draw
from examgen.questions.question import FIRST_RULES, Printed, Question
from examgen.questions.working.band import given_arrays
from examgen.questions.working.energy_units import energy_unit
from examgen.questions.working.program import formula, program
from examgen.questions.working.work import work


@dataclass(frozen=True)
class Formula:
    """A value that depends on a variable, with this draw's numbers in it."""

    expression: Expression

    def __str__(self) -> str:
        return with_mark(spelled(self.expression).replace(", ", separator()))


class Shown(Mapping[str, object]):
    """Each name as a `Quantity`, a `ShownCompound`, a `Formula` or words, made when asked for.

    `worked` holds every value in SI, and `si` those that are one real number.
    """

    def __init__(
        self, question: Question, givens: Mapping[str, Printed], worked: Mapping[str, Value]
    ) -> None:
        self.question, self.givens, self.worked = question, givens, worked
        self._made: dict[str, object] = {}

    @cached_property
    def si(self) -> Mapping[str, float]:
        return {name: value for name, value in self.worked.items() if isinstance(value, float)}

    def __getitem__(self, name: str) -> object:
        if name not in self._made:
            self._made[name] = self._make(name)
        return self._made[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.question.needs)

    def __len__(self) -> int:
        return len(self.question.needs)

    def _make(self, name: str) -> object:
        if name in self.givens:
            return shown_given(self.givens[name], self.question.imaginary or "i")
        if name in self.question.symbolic:
            return Formula(
                self.formula(formula(self.question, name, tuple(self.question.variables)))
            )
        value, unit = self.worked[name], display_unit(self.question, name)
        if isinstance(value, float):
            return Quantity.of(value, unit)
        return ShownCompound.of(value, unit, self.question.imaginary or "i")

    def formula(self, expression: Expression, symbols: Sequence[str] = ()) -> Expression:
        """With numbers in place of every name but `symbols` and the variables."""
        numbers = {n: self.si[n] for n in names(expression) if n in self.si and n not in symbols}
        return fold(expression, numbers) if numbers else expression


def shown_given(given: Printed, imaginary: str = "i") -> object:
    """A given as templates see it, with the digits that the paper prints."""
    if isinstance(given, Compound):
        return ShownCompound(given.si, given, imaginary)
    return printed(given) if isinstance(given, Number) else given


def printed(number: Number) -> Quantity:
    return Quantity(number.si, number.unit, number.digits)


def shown_values(question: Question, draws: Sequence[Mapping[str, Printed]]) -> list[Shown]:
    """The values of many draws, worked out together."""
    values = work(program(question).rules, given_arrays(question, draws))
    columns = {name: each_draw(np.broadcast_to(c, len(draws))) for name, c in values.items()}
    return [
        Shown(question.as_written, givens, {name: column[row] for name, column in columns.items()})
        for row, givens in enumerate(draws)
    ]


@lru_cache(maxsize=4096)
def display_unit(question: Question, name: str) -> Unit:
    """The unit that the author gave a value, or else the plain one for its dimension."""
    stated = [step.units[name] for step in question.steps if name in step.units]
    stated += [part.unit for part in question.parts if part.answer == name and part.unit.text]
    if name in question.givens:
        return question.givens[name].unit
    if stated:
        return stated[0]
    if name in _angles(question) and not question.dimensions[name]:
        return parse_unit("deg")
    plain = coherent_unit(question.dimensions[name], us=question.us_units)
    if plain.text == "1/s" and question.rules > FIRST_RULES:
        return parse_unit(_rate_unit(question, name))
    return energy_unit(question, name) or plain


def _rate_unit(question: Question, name: str) -> str:
    """An angular frequency is in rad/s and a frequency in Hz, as their symbols tell."""
    symbol = question.symbols.get(name, name)
    if re.match(r"\\?[oO]mega|[ωΩ]|w(?![a-z])", symbol):
        return "rad/s"
    return "Hz" if re.match("f(?![a-z])|freq", symbol) else "s^-1"


def _angles(question: Question) -> Iterator[str]:
    for equation in (equation for step in question.steps for equation in step.equations):
        match equation:
            case Name(name), Apply("asin" | "acos" | "atan" | "atan2" | "arg"):
                yield name
        for node in (node for side in equation for node in walk(side)):
            match node:
                case Apply("sin" | "cos" | "tan", (Name(name),)) | Apply("polar", (_, Name(name))):
                    yield name
