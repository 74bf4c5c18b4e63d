"""A numeric part, and the conventions of its answer."""

from dataclasses import dataclass

from examgen.maths.responses.conversion import Pressure
from examgen.maths.responses.unit_ratios import Temperature
from examgen.questions.question import Part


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
