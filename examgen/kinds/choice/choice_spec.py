"""The keys that a choice part has in a question file."""

from typing import Annotated

from pydantic import Field

from examgen.kinds.choice.choice_part import MOST_IN_A_POOL, MOST_LETTERS
from examgen.questions.reading.schema import FigureEntry, PartSpec, Spec, Text, short_form


class OptionSpec(Spec):
    text: Text | None = None
    """The option as it is printed."""
    figure: FigureEntry | None = None
    """A figure or chart, under the text or in its place."""
    correct: Text | None = None
    """true, or a condition on the version's values."""
    feedback: Text | None = None
    """What a student who picks it is told."""
    pinned: bool = False
    """It is always printed, and keeps its place when the others are shuffled."""
    when: Text | None = None
    """A condition on the version's values, without which the option is not offered."""


class LetteredSpec(PartSpec):
    """The keys that a choice and a match share."""

    shuffle: bool = True
    """Put the options in a different order on each version."""
    show: int | None = Field(None, ge=1, le=MOST_LETTERS)
    """How many of the options, or of the pairs, each version prints."""


class ChoiceSpec(LetteredSpec):
    options: list[Annotated[OptionSpec, short_form(OptionSpec, "text")]] = Field(
        [], max_length=MOST_IN_A_POOL
    )
    """The statements of a choice part."""
    multiple: bool = False
    """Several options may be right."""
    partial: bool = False
    """With `multiple`, each right tick earns a share and each wrong tick loses one."""
