"""The keys that a numeric part has in a question file."""

from typing import Literal

from pydantic import Field

from examgen.maths.responses.conversion import Pressure
from examgen.maths.responses.unit_ratios import Temperature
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
