"""Signs, over many draws, that a band accepts too much."""

from collections.abc import Iterator, Sequence

import numpy as np

from examgen.core.errors import Fault
from examgen.kinds.numeric.number_keys import band_record
from examgen.maths.expressions.evaluate import Array
from examgen.questions.question import Part
from examgen.questions.rejection import with_seed
from examgen.questions.version import Key

_WIDEST_BAND = 0.25
_ONE_ANSWER_FITS = 0.75  # of the versions
_FEWEST_TO_JUDGE = 20


def wide_bands(part: Part, keys: Sequence[Key]) -> Iterator[Fault]:
    """Warn if the band of some seed reaches far from its key."""
    value, low, high = _columns(keys)
    scale = np.abs(value)
    if part.tolerance.suits_zero:  # so a typical key judges it
        scale = np.maximum(scale, np.median(scale))
    spread = np.maximum(value - low, high - value) / np.where(scale, scale, np.inf)
    if (wide := spread > _WIDEST_BAND + 1e-9).any():
        message = (
            f"the band of part {part.label} is wider than ±{_WIDEST_BAND:.0%} in "
            f"{wide.mean():.1%} of draws, and reaches ±{spread.max():.0%}."
        )
        hint = 'Tighten the tolerance, or rule out near-cancellation under "require".'
        yield with_seed(Fault(message, part.place, hint), int(spread.argmax()))


def steady_answers(part: Part, keys: Sequence[Key]) -> Iterator[Fault]:
    """Warn if one value is accepted on most versions."""
    _, low, high = np.sort(_columns(keys))
    inside = np.searchsorted(low, low, "right") - np.searchsorted(high, low, "left")
    share = inside.max() / len(keys)
    if len(keys) >= _FEWEST_TO_JUDGE and share > _ONE_ANSWER_FITS:
        message = (
            f"the answer to part {part.label} hardly varies between versions: "
            f"one value is accepted on {share:.0%} of them."
        )
        yield Fault(message, part.place, "Widen the ranges of the givens that it depends on.")


def _columns(keys: Sequence[Key]) -> Array:
    """The values, the low ends and the high ends."""
    return np.array([band_record(key.band) or (0, 0, 0) for key in keys], dtype=float).T
