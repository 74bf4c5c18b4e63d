"""Sets of real numbers as stretches between ends."""

import math
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import NamedTuple


class Stretch(NamedTuple):
    low: float  # or minus infinity
    has_low: bool
    high: float  # or infinity
    has_high: bool

    def holds(self, number: float) -> bool:
        at_an_end = (self.has_low and number == self.low) or (self.has_high and number == self.high)
        return at_an_end or self.low < number < self.high


def stretches_where(holds: Callable[[float], bool], ends: Iterable[float]) -> tuple[Stretch, ...]:
    """The longest stretches on which `holds` is true. It may change only at the `ends`.

    >>> stretches_where(lambda x: 2 < x <= 5, [2, 3, 5])
    (Stretch(low=2, has_low=False, high=5, has_high=True),)
    """
    found: list[Stretch] = []
    for low, high in pairwise([-math.inf, *sorted(set(ends)), math.inf]):
        pieces = [Stretch(low, False, high, False)] if holds(_between(low, high)) else []
        if math.isfinite(high) and holds(high):
            pieces.append(Stretch(high, True, high, True))
        for piece in pieces:
            if found and found[-1].high == piece.low and (found[-1].has_high or piece.has_low):
                found[-1] = found[-1]._replace(high=piece.high, has_high=piece.has_high)
            else:
                found.append(piece)
    return tuple(found)


def _between(low: float, high: float) -> float:
    if math.isinf(low):
        return 0 if math.isinf(high) else high - 1 - abs(high)
    return low + 1 + abs(low) if math.isinf(high) else (low + high) / 2
