"""Where copying a printed given into an answer's box would earn marks."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from examgen.core.errors import Place
from examgen.maths.expressions.evaluate import Values
from examgen.maths.expressions.expression import Name
from examgen.maths.values import is_real
from examgen.questions.question import Given, Mistake, Part, Question
from examgen.questions.working.band import band
from examgen.questions.working.program import needed


class Copy(NamedTuple):
    """A given, copied as the answer to a part, and taken for its key or for a named mistake."""

    given: str
    part: Part
    mistake: Mistake | None

    @property
    def place(self) -> Place:
        return self.mistake.place if self.mistake else self.part.place

    def __str__(self) -> str:
        earns = "the credit for a mistake" if self.mistake else "full marks"
        return f'copying "{self.given}" earns {earns} in part {self.part.label}'


def copyable_givens(question: Question, part: Part) -> list[str]:
    """The printed givens that are the same kind of quantity as the part's answer.

    A part that plainly asks for a given, perhaps under another name, has none.
    """
    rules = needed(question, frozenset([part.answer]))
    if all(not rule.step.solve and isinstance(rule.equations[0][1], Name) for rule in rules):
        return []
    return [
        name
        for name, given in question.givens.items()
        if not given.hidden and not given.is_text and _is_alike(given, part)
    ]


def _is_alike(given: Given, part: Part) -> bool:
    if given.unit.dimension != part.unit.dimension:
        return False
    # Angles, percentages and plain numbers all have no dimension.
    return bool(part.unit.dimension) or given.unit.scale == part.unit.scale


def paying_copies(question: Question, givens: Values) -> Iterator[tuple[Copy, NDArray[np.bool_]]]:
    """Yield each way to copy a given, with the draws in which it earns marks."""
    for part in question.parts:
        names = copyable_givens(question, part) if part.takes_number else []
        names = [name for name in names if is_real(givens[name])]
        paying = [None, *(mistake for mistake in part.mistakes if mistake.credit)]
        for mistake in paying if names else ():
            bands = band(question, part, givens, mistakes=(mistake,) if mistake else ())
            for name in names:
                copied = part.unit.from_si(givens[name])
                yield Copy(name, part, mistake), (bands.low <= copied) & (copied <= bands.high)
