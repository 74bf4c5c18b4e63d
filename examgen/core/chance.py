"""Random numbers that are pure functions of what they are for.

There is no generator with a state, so nothing depends on order, workers or NumPy's version.
"""

from collections.abc import Iterable
from functools import lru_cache
from hashlib import blake2b
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Seeds: TypeAlias = NDArray[np.uint64]


def _hashed(text: str) -> int:
    return int.from_bytes(blake2b(text.encode(errors="replace"), digest_size=8).digest())


_purpose = lru_cache(maxsize=4096)(_hashed)


def seeds_for(seed: int, holders: Iterable[str]) -> Seeds:
    return np.array([_hashed(f"{seed}/{holder}") for holder in holders], dtype=np.uint64)


def mixed(seeds: Seeds, purpose: str | Seeds) -> Seeds:
    """Derive new seeds, unrelated for each purpose. The steps are SplitMix64's finalizer."""
    salt = np.uint64(_purpose(purpose)) if isinstance(purpose, str) else purpose
    bits = seeds + (np.atleast_1d(salt) + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15)
    for shift, factor in ((30, 0xBF58476D1CE4E5B9), (27, 0x94D049BB133111EB)):
        bits = (bits ^ (bits >> np.uint64(shift))) * np.uint64(factor)
    return bits ^ (bits >> np.uint64(31))


def below(seeds: Seeds, purpose: str, count: int) -> NDArray[np.intp]:
    """For each seed, one of 0 … count − 1."""
    return (mixed(seeds, purpose) % np.uint64(count)).astype(np.intp)


def for_entries(seeds: Seeds, purpose: str, shape: tuple[int, ...]) -> Seeds:
    """For each seed, a new one for each entry of an array of this shape."""
    entries = np.arange(np.prod(shape), dtype=np.uint64)
    return mixed(mixed(seeds, purpose)[:, None], entries).reshape(len(seeds), *shape)


def probabilities(seeds: Seeds) -> NDArray[np.float64]:
    """For each seed, a number between 0 and 1, and never either of them."""
    return ((seeds >> np.uint64(12)).astype(np.float64) + 0.5) / 2**52


def orders(seeds: Seeds, purpose: str, count: int) -> NDArray[np.intp]:
    """For each seed, 0 … count − 1 shuffled."""
    lots = mixed(mixed(seeds, purpose)[:, None], np.arange(count, dtype=np.uint64))
    return np.argsort(lots, axis=1, kind="stable")
