"""An interval part and its key: stretches, with a band for each finite end."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from examgen.core.errors import ExamgenError, located
from examgen.kinds.interval.stretches import Stretch, stretches_where
from examgen.kinds.numeric.number_keys import band_record, blurred, each_draw
from examgen.maths.expressions.evaluate import Values, evaluate
from examgen.maths.expressions.expression import (
    COMPARISONS,
    Apply,
    Expression,
    Name,
    Number,
    is_condition,
    spelled,
    walk,
)
from examgen.maths.expressions.parser import parse
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.reading.answers import AnswerReader, require_answer
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.scope import Scope
from examgen.questions.rejection import Rejection, Rejections
from examgen.questions.version import Band, Key
from examgen.questions.working.band import band

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


_MOST_ENDS = 12
_UNREAD = Number("0")


@dataclass(frozen=True, eq=False)
class IntervalPart(Part):
    kind = "interval"

    variable: str = ""
    condition: Expression = _UNREAD  # compares the variable with the answers of `ends`
    ends: tuple[Part, ...] = ()

    @property
    def turns_on(self) -> tuple[str, ...]:
        return tuple(end.answer for end in self.ends)


class Region(NamedTuple):
    """The numbers that meet the condition. `bands` is None if an end has no value."""

    stretches: tuple[Stretch, ...]
    bands: Mapping[float, Band] | None  # by the value of an end

    def has_ends_of(self, typed: Sequence[Stretch]) -> bool:
        """Whether the typed stretches have the same ends, whether or not these are included."""
        if self.bands is None or len(typed) != len(self.stretches):
            return False
        return all(
            self.bands[end].holds(number) if math.isfinite(end) else number == end
            for own, other in zip(self.stretches, typed, strict=True)
            for end, number in ((own.low, other.low), (own.high, other.high))
        )

    def is_same(self, typed: Sequence[Stretch]) -> bool:
        included = [[(s.has_low, s.has_high) for s in side] for side in (self.stretches, typed)]
        return self.has_ends_of(typed) and included[0] == included[1]


@dataclass(frozen=True, slots=True)
class IntervalKey(Key):
    part: IntervalPart
    regions: tuple[Region, ...] = ()  # the right one, and then one for each named mistake


def read_interval(part: IntervalPart, spec: "PartSpec", reader: AnswerReader) -> IntervalPart:
    require_answer(spec)
    word = spec.answer[0]
    with located(word.place):
        condition = parse(word, reader.scope.every_name)
        reader.scope.uses(condition)
        variables = reader.scope.variables_in(condition)
        if len(spec.answer) > 1 or len(variables) != 1 or not is_condition(condition):
            hint = 'Write it like 2 < x <= b, with x under "variables". Join stretches with "or".'
            raise ExamgenError("an interval is one condition on one variable.", hint=hint)
        (variable,) = variables
        limits = list(dict.fromkeys(_limits(condition, variable, reader.scope)))
        reader.scope.inference().of(condition)
    typed = spec.model_copy(update={"answer": [Word(spelled(e), word.place) for e in limits]})
    ends = reader.numbers(part, typed, most=_MOST_ENDS)
    if len({end.unit for end in ends}) > 1:
        raise ExamgenError("the ends of an interval share one unit.", hint="Write unit: m.")
    named = _with_names(condition, {e: end.answer for e, end in zip(limits, ends, strict=True)})
    part = replace(part, unit=ends[0].unit, tolerance=ends[0].tolerance)
    return replace(part, variable=variable, condition=named, ends=tuple(ends))


def _limits(condition: Expression, variable: str, scope: Scope) -> Iterator[Expression]:
    """What the variable is compared with."""
    for node in walk(condition):
        if isinstance(node, Apply) and node.operator in COMPARISONS:
            others = [side for side in node.arguments if side != Name(variable)]
            if len(others) != 1 or scope.variables_in(others[0]):
                raise ExamgenError(
                    f'"{spelled(node)}" does not compare {variable} alone with a number.',
                    hint="Find the ends in the steps, and name them here.",
                )
            yield others[0]


def _with_names(node: Expression, names: Mapping[Expression, str]) -> Expression:
    if node in names:
        return Name(names[node])
    if not isinstance(node, Apply):
        return node
    return Apply(node.operator, tuple(_with_names(argument, names) for argument in node.arguments))


def regions_of(
    question: Question,
    part: IntervalPart,
    givens: Values,
    mistakes: tuple[Mistake, ...] = (),
    pinned: Values | None = None,
) -> list[Region]:
    """The region in each draw, after these mistakes and from a student's `pinned` values."""
    columns = [
        each_draw(band(question, end, givens, pinned=pinned, mistakes=mistakes))
        for end in part.ends
    ]
    return [_region(part, bands) for bands in zip(*columns, strict=True)]


def _region(part: IntervalPart, found: Sequence[Band | None]) -> Region:
    bands = [replace(band, value=float(f"{band.value:.12g}")) for band in found if band]
    if len(bands) < len(found):
        return Region((), None)
    values = {name: band.value for name, band in zip(part.turns_on, bands, strict=True)}

    def holds(number: float) -> bool:
        return bool(evaluate(part.condition, {**values, part.variable: number}) == 1)

    stretches = stretches_where(holds, values.values())
    used = {end for stretch in stretches for end in (stretch.low, stretch.high)}
    return Region(stretches, {band.value: band for band in bands if band.value in used})


def interval_rejections(
    question: Question, part: IntervalPart, givens: Values, mistakes: bool
) -> Rejections:
    """The draws with an empty interval or, with `mistakes`, one that a mistake gives too."""
    right = regions_of(question, part, givens)
    cause, hint = f"the interval of part {part.label} is empty", "Check the order of its ends."
    yield (
        Rejection(cause, part.place, hint, broken=True),
        np.array([not r.stretches for r in right]),
    )
    for mistake in part.mistakes if mistakes else ():
        pairs = zip(right, regions_of(question, part, givens, (mistake,)), strict=True)
        yield blurred(mistake), np.array([key.is_same(wrong.stretches) for key, wrong in pairs])


def region_record(region: Region) -> Any:
    """Each stretch as [low, has low, high, has high]. An end is a band, or null if infinite."""
    if (bands := region.bands) is None:
        return None
    return [
        [band_record(bands.get(s.low)), s.has_low, band_record(bands.get(s.high)), s.has_high]
        for s in region.stretches
    ]


def restored_region(record: Any) -> Region:
    if record is None:
        return Region((), None)
    stretches = [
        Stretch(low[0] if low else -math.inf, has_low, high[0] if high else math.inf, has_high)
        for low, has_low, high, has_high in record
    ]
    ends = [end for low, _, high, _ in record for end in (low, high) if end]
    return Region(tuple(stretches), {end[0]: Band(*end) for end in ends})
