"""A numeric part: its own keys in a question file, and what is read from them."""

from dataclasses import dataclass

from examgen.questions.question import Part
from examgen.questions.reading.schema import PartSpec


class NumberSpec(PartSpec):
    default: bool = False
    """Print a fallback value for students who are stuck."""


@dataclass(frozen=True, eq=False)
class NumberPart(Part):
    kind = "numeric"
    takes_number = True
