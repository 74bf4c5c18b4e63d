"""Numbers that look like a key and are not: fallback values, and a choice's wrong options."""

from collections.abc import Iterable, Sequence

import numpy as np

from examgen.core.chance import Seeds, below
from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.numbers import rounded
from examgen.questions.question import Part, Question
from examgen.questions.version import Band
from examgen.questions.working.band import Bands, band

# Further out finds room between other bands; closer in keeps the later parts defined.
_REACH = (1, 1, 2, 3, 1 / 4, 4, 1 / 9, 1 / 16)
_TRIES = 4 * len(_REACH)
# The turns from which a fallback's wishes are given up, the least important first.
_MAY_HAVE_THREE_FIGURES, _MAY_HIDE_A_LATER_MISTAKE, _MAY_MATCH_OTHER_VALUES = 16, 20, 28
_OPTIONS = 4
_LADDER = (1.25, 1.4, 1.6, 2.0)


def key_digits(key: Band) -> str:
    """The key to three figures, or to as many more as keep it well inside its band."""
    room = min(key.value - key.low, key.high - key.value) / 4
    for figures in range(4 if f"{abs(key.value):e}"[0] == "1" else 3, 13):
        digits = rounded(key.value, figures)
        if abs(float(digits) - key.value) <= max(room, 1e-12 * abs(key.value)):
            break
    exact = abs(float(digits) - key.value) <= 1e-12 * abs(key.value)
    return rounded(key.value, figures, trim=True) if exact else digits


def fallbacks(
    question: Question, part: Part, givens: Values, seeds: Seeds, key: Bands, wrong: Sequence[Bands]
) -> list[Number | None]:
    """Round values near the key, on either side by chance, from which the later parts work."""
    found = np.full(len(seeds), np.nan)
    later = [p for p in question.parts if p.has_number and part in question.feeding(p)]
    slips = {
        p.label: [
            band(question, p, givens, mistakes=(mistake,), exact=True).value + np.zeros(len(seeds))
            for mistake in p.mistakes
        ]
        for p in later
    }
    scale = np.maximum(np.abs(key.value), key.high - key.low)
    for turn in range(_TRIES):
        rows = np.flatnonzero(np.isnan(found))
        if not len(rows):
            break
        purpose = f"fallback {part.label} {turn}"
        gap = (0.02 + below(seeds[rows], purpose, 100) / 1000) * scale[rows] * _REACH[turn // 4]
        up = below(seeds[rows], purpose + " side", 2) == 1
        figures = 2 if turn < _MAY_HAVE_THREE_FIGURES else 3
        trial = _round(np.where(up, key.high[rows] + gap, key.low[rows] - gap), figures)
        good = (trial != 0) & (trial * key.value[rows] >= 0)
        for name, column in givens.items() if turn < _MAY_MATCH_OTHER_VALUES else ():
            if question.givens[name].unit.dimension == part.unit.dimension:  # as p₂ = p₁ would be
                good &= ~np.isclose(part.unit.to_si(trial), column[rows], atol=0)
        for other in (key, *wrong) if turn < _MAY_MATCH_OTHER_VALUES else (key,):
            margin = 0.1 * (other.high - other.low)[rows]
            good &= ~((other.low[rows] - margin <= trial) & (trial <= other.high[rows] + margin))
        rows, trial = rows[good], trial[good]
        good = np.ones(len(rows), dtype=bool)
        known, own = {n: c[rows] for n, c in givens.items()}, {part.answer: part.unit.to_si(trial)}
        for other_part in later if len(rows) else ():
            reached = band(question, other_part, known, pinned=own)
            good &= np.isfinite(reached.value)
            # Where the fallback leads, a later mistake would be taken for follow-through.
            for slip in slips[other_part.label] if turn < _MAY_HIDE_A_LATER_MISTAKE else ():
                good &= ~((reached.low <= slip[rows]) & (slip[rows] <= reached.high))
        found[rows[good]] = trial[good]
    numbers = {
        x: Number(rounded(x, 4, trim=True), part.unit) for x in set(found[found == found].tolist())
    }
    return [numbers.get(x) for x in found.tolist()]


def _round(numbers: Array, figures: int) -> Array:
    step = 10 ** (np.floor(np.log10(np.where(numbers == 0, 1, np.abs(numbers)))) - figures + 1)
    return np.asarray(np.round(numbers / step) * step)


def numeric_options(part: Part, key: Band, wrong: Iterable[Band | None], lot: int) -> list[Number]:
    """The key first, then what the mistakes give, then fillers that do not single out the key."""
    figures = 3
    while not key.low <= float(rounded(key.value, figures)) <= key.high and figures < 12:
        figures += 1
    values = [float(rounded(key.value, figures))]

    def offer(value: float) -> None:
        value = float(rounded(value, figures))
        apart = all(abs(value - other) > (key.high - key.low) / 2 for other in values)
        if apart and not key.low <= value <= key.high:
            values.append(value)

    for mistake in filter(None, wrong):
        offer(mistake.value)
    ratio, beneath = _LADDER[lot % 4], lot // 4 % _OPTIONS
    rungs = [*range(-1, -beneath - 1, -1), *range(1, 200)]
    for rung in rungs:
        if len(values) < _OPTIONS:
            offer(key.value * ratio**rung if key.value else rung * (key.high - key.low) * ratio)
    return [Number(rounded(value, figures), part.unit) for value in values]
