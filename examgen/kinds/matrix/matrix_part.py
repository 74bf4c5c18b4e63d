"""A part whose answer is a matrix or a vector."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from examgen.kinds.compound_keys import ROUNDING_SHARE, CompoundPart, without_noise
from examgen.maths.expressions.evaluate import Array
from examgen.maths.values import Column, Value, as_tuples


@dataclass(frozen=True, eq=False)
class MatrixPart(CompoundPart):
    """Its measures are its entries, row by row."""

    kind = "matrix"

    shape: tuple[int, ...] = ()  # one number for a vector

    def measures(self, cases: Column) -> Array:
        return without_noise(cases.reshape(*cases.shape[:2], -1))

    def slack(self, measures: Array) -> Array:
        amount = self.tolerance.absolute / self.unit.scale
        return self.tolerance.relative * np.abs(measures) + amount

    def leeway(self, measures: Array) -> Array:
        """A small entry may be off by what rounding does to the largest, unless all are whole."""
        largest = np.abs(measures).max(axis=-1, keepdims=True)
        all_whole = np.isclose(measures, np.round(measures), rtol=0).all(axis=-1, keepdims=True)
        leeway = np.where(
            all_whole, np.minimum(ROUNDING_SHARE * largest, 0.5), ROUNDING_SHARE * largest
        )
        return np.broadcast_to(leeway, measures.shape)

    def value_of(self, measures: Sequence[float]) -> Value:
        value: Value = as_tuples(self.unit.to_si(np.reshape(measures, self.shape)).tolist())
        return value
