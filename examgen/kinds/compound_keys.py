"""Parts whose answer is a complex number or a matrix, and their keys: a band for each measure.

A measure is one real number that describes the answer, such as an entry or an angle.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeAlias

import numpy as np

from examgen.kinds.numeric.number_keys import blurred
from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.values import Column, Value, entries
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.rejection import Rejections
from examgen.questions.version import Band, Key
from examgen.questions.working.as_printed import rounded_pins
from examgen.questions.working.band import Bands, reachable

Measures: TypeAlias = tuple[Band, ...]
"""A band for each measure of one value. There are none if the value is undefined."""

ROUNDING_SHARE = 0.005
"""How far a number may move when it is rounded to three figures."""

_NOISE = 1e-12


@dataclass(frozen=True, eq=False)
class CompoundPart(Part):
    """Its methods take arrays in the part's unit, whose last axis runs over the measures."""

    @property
    def leads_on(self) -> bool:
        return True

    def measures(self, cases: Column) -> Array:
        """Measure plain arrays of answers, which are laid out as (case, draw, …)."""
        raise NotImplementedError

    def slack(self, measures: Array) -> Array:
        """How far each measure may be off in a right answer."""
        raise NotImplementedError

    def leeway(self, measures: Array) -> Array:
        """How far each measure may be off in an answer that a person should judge."""
        raise NotImplementedError

    def value_of(self, measures: Sequence[float]) -> Value:
        """The value that has these measures, in SI."""
        raise NotImplementedError

    def value_in(self, bands: Measures) -> Value:
        """The value at the middle of these bands, in SI."""
        return self.value_of([band.value for band in bands])


@dataclass(frozen=True, slots=True)
class CompoundKey(Key):
    part: CompoundPart
    bands: Measures = ()
    wrong_bands: tuple[Measures, ...] = ()  # as `part.mistakes`


def without_noise(numbers: Array) -> Array:
    """Put zero in place of what floats leave of it, beside the largest along the last axis."""
    largest = np.abs(numbers).max(axis=-1, keepdims=True)
    return np.where(np.abs(numbers) <= _NOISE * largest, 0.0, numbers)


def measured(
    question: Question,
    part: CompoundPart,
    givens: Values,
    mistakes: tuple[Mistake, ...] = (),
    pinned: Values | None = None,
) -> Bands:
    """The bands as (draw, measure), after these mistakes and from a student's `pinned` values."""
    pieces = []
    for cases in reachable(question, part, givens, pinned or {}, mistakes):
        with np.errstate(all="ignore"):
            found = part.measures(part.unit.from_si(entries(cases)))
        pieces.append(np.stack([found[0], np.fmin.reduce(found), np.fmax.reduce(found)]))
    value, low, high = np.concatenate(pieces, axis=1)
    slack = part.slack(value)
    return Bands(value, low - slack, high + slack)


def key_bands(question: Question, part: CompoundPart, givens: Values) -> Bands:
    """The key's bands, widened for students who go on from a value that is printed rounded."""
    bands = measured(question, part, givens)
    for pins in rounded_pins(question, part.answer, givens):
        pinned = {name: np.broadcast_to(column, len(bands.value)) for name, column in pins.items()}
        other = measured(question, part, givens, pinned=pinned)
        bands = Bands(bands.value, np.fmin(bands.low, other.low), np.fmax(bands.high, other.high))
    return bands


def by_draw(bands: Bands) -> list[Measures]:
    """Split the bands by draw."""
    is_defined = np.asarray(np.isfinite(bands.value).all(axis=1))
    rows = zip(bands.value.tolist(), bands.low.tolist(), bands.high.tolist(), strict=True)
    return [tuple(map(Band, *row)) if ok else () for ok, row in zip(is_defined, rows, strict=True)]


def loosened(part: CompoundPart, bands: Measures) -> Measures:
    """Widen the bands to the part's leeway."""
    if not bands:
        return ()
    leeway = part.leeway(np.array([band.value for band in bands])).tolist()
    return tuple(
        Band(band.value, min(band.low, band.value - room), max(band.high, band.value + room))
        for band, room in zip(bands, leeway, strict=True)
    )


def blurred_draws(question: Question, part: CompoundPart, givens: Values) -> Rejections:
    """The draws in which a named mistake gives the key, or nearly."""
    key = measured(question, part, givens)
    room = np.maximum(key.high - key.value, key.value - key.low)
    room = np.maximum(room, part.leeway(key.value)) + _NOISE * np.abs(key.value)
    for mistake in part.mistakes:
        wrong = measured(question, part, givens, (mistake,)).value
        yield blurred(mistake), (np.abs(wrong - key.value) <= room).all(axis=1)


def every_measure(keys: Sequence[CompoundKey]) -> Iterator[Array]:
    """The values, the low ends and the high ends of many keys, each as (key, measure)."""
    for field in ("value", "low", "high"):
        yield np.array([[getattr(band, field) for band in key.bands] for key in keys])
