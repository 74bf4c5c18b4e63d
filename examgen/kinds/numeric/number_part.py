"""A numeric part: its own keys in a question file, and what is read from them."""

from dataclasses import dataclass
from typing import Literal

from pydantic import Field

from examgen.questions.question import Part
from examgen.questions.reading.schema import PartSpec, Plain


class NumberSpec(PartSpec):
    default: bool = False
    """Print a fallback value for students who are stuck."""
    decimals: int | None = Field(None, ge=0, le=12)
    """Ask for so many decimal places. An answer is right if it rounds to the rounded key."""
    figures: int | None = Field(None, ge=1, le=10)
    """Ask for so many significant figures. An answer is right if it rounds to the rounded key."""
    order: Plain[Literal["fixed", "any"]] = "fixed"
    """any: the boxes of a list of answers may be filled in any order."""


@dataclass(frozen=True, eq=False)
class NumberPart(Part):
    kind = "numeric"
    takes_number = True
