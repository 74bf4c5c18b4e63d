"""A choice: its own keys in a question file, its part and its key."""

from dataclasses import dataclass
from string import ascii_uppercase
from typing import Annotated

from pydantic import Field

from examgen.core.errors import ExamgenError, located
from examgen.maths.expressions.expression import Expression, Number, names
from examgen.questions.question import Part, Prose
from examgen.questions.reading.givens import truth
from examgen.questions.reading.schema import PartSpec, Spec, Text, short_form
from examgen.questions.reading.scope import Scope
from examgen.questions.reading.steps import optional_prose, prose
from examgen.questions.version import Key


class OptionSpec(Spec):
    text: Text
    """The option as it is printed."""
    correct: Text | None = None
    """true, or a condition on the version's values."""
    feedback: Text | None = None
    """What a student who picks it is told."""


class ChoiceSpec(PartSpec):
    options: list[Annotated[OptionSpec, short_form(OptionSpec, "text")]] = Field([], max_length=26)
    """The statements of a choice part."""
    multiple: bool = False
    """Several options may be right."""
    shuffle: bool = True
    """Put the options in a different order on each version."""


@dataclass(frozen=True)
class Option:
    text: Prose
    correct: bool | Expression
    feedback: Prose | None = None


@dataclass(frozen=True, eq=False)
class ChoicePart(Part):
    """A choice among the author's `options`, or with none, among numbers around the answer."""

    kind = "choice"

    options: tuple[Option, ...] = ()
    multiple: bool = False
    shuffle: bool = True

    @property
    def has_number(self) -> bool:
        return not self.options

    @property
    def turns_on(self) -> tuple[str, ...]:
        if self.answer:
            return (self.answer,)
        return names(*(o.correct for o in self.options if not isinstance(o.correct, bool)))


@dataclass(frozen=True, slots=True)
class ChoiceKey(Key):
    part: ChoicePart
    options: tuple[int | Number, ...] = ()  # as printed: numbers, or indexes of `part.options`
    chosen: tuple[int, ...] = ()  # the places of the right ones; 0 is A

    @property
    def letters(self) -> list[str]:
        return [ascii_uppercase[place] for place in self.chosen]


def read_options(spec: ChoiceSpec, scope: Scope) -> tuple[Option, ...]:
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
            correct = scope.condition(option.correct or "") if fixed is None else fixed
        options.append(Option(prose(option.text), correct, optional_prose(option.feedback)))
    right = [option.correct for option in options if option.correct is not False]
    if len(options) < 2 or not right:
        raise ExamgenError("a choice needs two options or more, one with correct: true.")
    if right.count(True) > 1 and not spec.multiple:
        raise ExamgenError("several options are right.", hint="Add multiple: true.")
    return tuple(options)
