"""Keys that are a number with a band: screening, working out and storing them."""

import math
from dataclasses import astuple, replace

import numpy as np

from examgen.kinds.parcels import KeyDraws, Record
from examgen.maths.expressions.evaluate import Values
from examgen.questions.question import FIRST_RULES, Mistake, Part, Question
from examgen.questions.rejection import Rejection, Rejections
from examgen.questions.version import Band, Key, Problem
from examgen.questions.working.as_printed import rounded_pins
from examgen.questions.working.band import Bands, band, given_arrays


def number_rejections(question: Question, part: Part, givens: Values, mistakes: bool) -> Rejections:
    """The draws whose band is empty or, with `mistakes`, holds what a named mistake gives."""
    mistakes = mistakes and bool(part.mistakes)
    key = band(question, part, givens, exact=not mistakes)
    if not part.tolerance.suits_zero:
        cause = f"the key of part {part.label} is zero, so a relative tolerance accepts nothing"
        hint = f"Give the part an absolute tolerance, such as 0.1 {part.unit.text}".strip() + "."
        is_zero = np.abs(key.value) <= 1e-12 * part.unit.offset
        yield Rejection(cause, part.place, hint, broken=True), is_zero
    for mistake in part.mistakes if mistakes else ():
        value = band(question, part, givens, mistakes=(mistake,), exact=True).value
        yield blurred(mistake), (key.low <= value) & (value <= key.high)


def blurred(mistake: Mistake) -> Rejection:
    """The rejection of draws in which this mistake gives an accepted answer."""
    cause = f'the mistake "{mistake.instead[0].text}" cannot be told from the key'
    hint = "Change the ranges, tighten the tolerance, or remove the mistake."
    return Rejection(cause, mistake.place, hint)


def bands_of(part: Part, draws: KeyDraws, *mistakes: Mistake) -> Bands:
    """The part's band in every draw, after making these mistakes."""
    found = band(draws.question, part, draws.givens, mistakes=mistakes)
    return Bands(*(np.broadcast_to(c, len(draws)) for c in (found.value, found.low, found.high)))


def with_rounded_values(question: Question, part: Part, givens: Values, bands: Bands) -> Bands:
    """Widen the bands for students who go on from a value that the paper prints rounded."""
    for pins in rounded_pins(question, part.answer, givens):
        pinned = {name: np.broadcast_to(column, len(bands.value)) for name, column in pins.items()}
        other = band(question, part, givens, pinned=pinned)
        bands = Bands(bands.value, np.fmin(bands.low, other.low), np.fmax(bands.high, other.high))
    return bands


def key_to_mark_by(problem: Problem, key: Key) -> Key:
    """The key, widened for rounded values if it was stored under the first rules without them."""
    question = problem.question
    if not question.roundings or question.rules > FIRST_RULES or key.band is None:
        return key
    stored = Bands(*np.array(astuple(key.band))[:, None])
    givens = given_arrays(question, [problem.givens])
    return replace(key, band=each_draw(with_rounded_values(question, key.part, givens, stored))[0])


def each_draw(bands: Bands) -> list[Band | None]:
    """A band for each draw, or None where it has no value."""
    rows = zip(bands.value.tolist(), bands.low.tolist(), bands.high.tolist(), strict=True)
    return [None if math.isnan(value) else Band(value, low, high) for value, low, high in rows]


def band_record(band: Band | None) -> list[float] | None:
    return [band.value, band.low, band.high] if band else None


def number_record(key: Key) -> Record:
    return {"band": band_record(key.band), "mistakes": list(map(band_record, key.mistakes))}


def restored_bands(record: Record) -> tuple[Band | None, tuple[Band | None, ...]]:
    """The key's band, and those of its mistakes."""
    mistakes = [band and Band(*band) for band in record.get("mistakes", ())]
    return Band(*record["band"]) if "band" in record else None, tuple(mistakes)


def mistake_facts(key: Key) -> list[str]:
    return [f"{band.value:.6g}" if band else "none" for band in key.mistakes]
