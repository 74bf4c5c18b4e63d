"""A set part and its key: a band for each member."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from examgen.kinds.numeric.number_keys import blurred, each_draw
from examgen.maths.expressions.evaluate import Values
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.rejection import Rejections
from examgen.questions.version import Band, Key
from examgen.questions.working.band import band

Members: TypeAlias = tuple[Band, ...]
"""The distinct members of a set, in rising order. There are none if one has no value."""


@dataclass(frozen=True, eq=False)
class SetPart(Part):
    kind = "set"

    members: tuple[Part, ...] = ()  # each with its own `answer`, and the set's unit and tolerance

    @property
    def turns_on(self) -> tuple[str, ...]:
        return tuple(member.answer for member in self.members)


@dataclass(frozen=True, slots=True)
class SetKey(Key):
    part: SetPart
    members: Members = ()
    wrong_members: tuple[Members, ...] = ()  # as `part.mistakes`


def members_of(
    question: Question,
    part: SetPart,
    givens: Values,
    mistakes: tuple[Mistake, ...] = (),
    pinned: Values | None = None,
) -> list[Members]:
    """The set in each draw, after these mistakes and from a student's `pinned` values."""
    columns = [
        each_draw(band(question, member, givens, pinned=pinned, mistakes=mistakes))
        for member in part.members
    ]
    return [_distinct(bands) for bands in zip(*columns, strict=True)]


def _distinct(bands: Sequence[Band | None]) -> Members:
    """The bands in rising order, with a double root only once."""
    by_value = {float(f"{band.value:.9g}"): band for band in bands if band}
    return tuple(by_value[value] for value in sorted(by_value)) if all(bands) else ()


def fills(numbers: Iterable[float], members: Members) -> bool:
    """Whether the distinct numbers are the members, one for one."""
    distinct = sorted(set(numbers))
    return len(distinct) == len(members) and all(map(Band.holds, members, distinct))


def set_rejections(question: Question, part: SetPart, givens: Values) -> Rejections:
    """The draws in which a named mistake gives the right set."""
    right = members_of(question, part, givens)
    for mistake in part.mistakes:
        pairs = zip(members_of(question, part, givens, (mistake,)), right, strict=True)
        same = [fills([band.value for band in wrong], key) for wrong, key in pairs]
        yield blurred(mistake), np.array(same)
