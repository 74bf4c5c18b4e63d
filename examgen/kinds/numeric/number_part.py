"""A numeric part: its own keys in a question file, and what is read from them."""

from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from examgen.maths.responses.conversion import Pressure
from examgen.maths.responses.unit_ratios import Temperature
from examgen.questions.question import Part
from examgen.questions.reading.schema import PartSpec, Plain, Text


class NumberSpec(PartSpec):
    default: bool = False
    """Print a fallback value for students who are stuck."""
    decimals: int | None = Field(None, ge=0, le=12)
    """Ask for so many decimal places. An answer is right if it rounds to the rounded key."""
    figures: int | None = Field(None, ge=1, le=10)
    """Ask for so many significant figures. An answer is right if it rounds to the rounded key."""
    order: Plain[Literal["fixed", "any"]] = "fixed"
    """any: the boxes of a list of answers may be filled in any order."""
    temperature: Plain[Temperature] | None = None
    """What °C and °F in an answer stand for."""
    pressure: Plain[Pressure] | None = None
    """Whether the answer is an absolute or a gauge pressure."""
    positive: Text | None = None
    """The direction that counts as positive, such as up or clockwise."""


@dataclass(frozen=True)
class Conventions:
    """What a part's keys state, or its steps prove, that its unit cannot say."""

    temperature: Temperature | None = None
    pressure: Pressure | None = None
    positive: str = ""
    stated: frozenset[str] = frozenset()  # the keys that the author wrote


@dataclass(frozen=True, eq=False)
class NumberPart(Part):
    kind = "numeric"
    takes_number = True

    conventions: Conventions = Conventions()
