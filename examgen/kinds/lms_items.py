"""The forms of answer that an LMS can take. Every kind of answer exports as one of them."""

from dataclasses import dataclass, field
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal
from typing import NamedTuple, TypeAlias

from examgen.documents.blocks import Blocks, Inlines, Picture

_TRUSTED_FIGURES = 12  # further figures of a computed float are rounding noise
WIDTH_FIGURES = 4


@dataclass(frozen=True)
class Bounds:
    """A value and the range around it, ends included, as the decimals that are written out."""

    value: Decimal
    low: Decimal
    high: Decimal


@dataclass(frozen=True)
class Miss:
    """A wrong answer that is recognised. `credit` is a share of 1."""

    bounds: Bounds
    credit: float
    feedback: Inlines


@dataclass(frozen=True)
class Numeric:
    """The first range that holds the answer decides: the key's, then each miss in turn."""

    key: Bounds
    symbol: Inlines = ()
    unit: Inlines = ()
    unit_text: str = ""  # as the author spelled it
    misses: tuple[Miss, ...] = ()
    conversion: Inlines = ()  # where the unit is not the author's, how to get from theirs to it


@dataclass(frozen=True)
class Option:
    content: Inlines
    right: bool = False
    credit: float = 0.0  # what a wrong option earns as a single choice
    feedback: Inlines = ()
    picture: Picture | None = field(default=None, repr=False)


@dataclass(frozen=True)
class Choice:
    options: tuple[Option, ...]
    multiple: bool = False
    partial: bool = field(default=False, repr=False)  # each tick counts by itself
    label: Inlines = field(default=(), repr=False)  # what is asked, where a part has several boxes

    @property
    def cost_of_a_wrong_tick(self) -> float:
        """As a share of the points, where several options may be ticked."""
        wrong = sum(not option.right for option in self.options)
        return 1 / max(wrong, 1) if self.partial else 1


@dataclass(frozen=True)
class Words:
    accepted: tuple[str, ...]
    exact: bool = field(default=False, repr=False)  # case counts, where the format can say so


@dataclass(frozen=True)
class Essay:
    """Marked by a person, from the part's solution."""

    upload: bool = field(default=False, repr=False)  # the answer is a file


Answer: TypeAlias = Numeric | Choice | Words | Essay


class Entry(NamedTuple):
    """What a kind of answer adds to one part of one exported variant."""

    answer: Answer
    guidance: Blocks = ()  # after the ask
    closing: Blocks = ()  # after the solution
    caveat: str = ""  # for the instructor: how this differs from the paper
    more_boxes: tuple[Numeric, ...] = ()  # where one answer is asked for as several numbers


def bounds(value: float, low: float, high: float) -> Bounds:
    """Round the ends outward, by at most a ten-thousandth of the width, so the key stays inside.

    >>> bounds(-2 / 3, -0.68, -0.65333333)
    Bounds(value=Decimal('-0.666667'), low=Decimal('-0.680000'), high=Decimal('-0.653333'))
    """
    key, least, most = (Decimal(f"{x:.{_TRUSTED_FIGURES}g}") for x in (value, low, high))
    if least == most:
        return Bounds(key, key, key)
    step = Decimal(1).scaleb((most - least).adjusted() - WIDTH_FIGURES)
    return Bounds(
        key.quantize(step), least.quantize(step, ROUND_FLOOR), most.quantize(step, ROUND_CEILING)
    )
