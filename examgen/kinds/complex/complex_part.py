"""A part whose answer is a complex number."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

import numpy as np

from examgen.kinds.compound_keys import ROUNDING_SHARE, CompoundPart
from examgen.maths.expressions.evaluate import Array
from examgen.maths.functions.complex_numbers import angle_of, imaginary_part, real_part
from examgen.maths.values import Column, Value

Notation: TypeAlias = Literal["rectangular", "polar"]

RECTANGULAR, POLAR = slice(0, 2), slice(2, 4)
"""Where each form is among the measures: the two parts, then the magnitude and the angle."""

TURN = 360.0

# A part that is small beside the magnitude may be off by this much of the magnitude's tolerance,
# since it is often worked from a rounded angle.
_FOR_A_SMALL_PART = 0.25


@dataclass(frozen=True, eq=False)
class ComplexPart(CompoundPart):
    kind = "complex"

    notation: Notation | None = None
    imaginary: str = "i"  # the name of the imaginary unit

    def measures(self, cases: Column) -> Array:
        angle = np.degrees(angle_of(cases))
        # Cases on either side of 180° must not span the whole circle.
        angle = angle + TURN * np.round((angle[0] - angle) / TURN)
        return np.stack([real_part(cases), imaginary_part(cases), np.abs(cases), angle], axis=-1)

    def slack(self, measures: Array) -> Array:
        size = measures[..., POLAR][..., :1]
        share, amount = self.tolerance.relative, self.tolerance.absolute / self.unit.scale
        parts = np.maximum(np.abs(measures[..., RECTANGULAR]), _FOR_A_SMALL_PART * size)
        return _with_polar_slack(share * parts + amount, share * size + amount, size)

    def leeway(self, measures: Array) -> Array:
        """Either part may be off by as much as the magnitude. In an exact answer, by rounding."""
        size, parts = measures[..., POLAR][..., :1], measures[..., RECTANGULAR]
        radius = self.slack(measures)[..., POLAR][..., :1]
        if not self.tolerance.exact:
            return _with_polar_slack(np.broadcast_to(radius, parts.shape), radius, size)
        is_whole = np.isclose(parts, np.round(parts), rtol=0)
        radius = ROUNDING_SHARE * size
        return _with_polar_slack(np.where(is_whole, 0, radius), radius, size)

    def value_of(self, measures: Sequence[float]) -> Value:
        return complex(*measures[RECTANGULAR]) * self.unit.scale


def _with_polar_slack(of_parts: Array, radius: Array, size: Array) -> Array:
    """Add how far the magnitude and the angle move within `radius`. Zero has any angle."""
    with np.errstate(all="ignore"):
        angle = np.where(radius < size, np.degrees(np.arcsin(radius / size)), TURN / 2)
    return np.concatenate([of_parts, radius, angle], axis=-1)
