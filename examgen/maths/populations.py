"""The distributions from which a `sample` is drawn, each by its inverse distribution function."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np


@dataclass(frozen=True)
class Population:
    parameters: tuple[str, ...]
    quantile: Callable[..., Any]
    """Takes a probability and then the parameters, in SI. Gives NaN if they are impossible."""
    counts: bool = False
    """Whether it takes pure numbers and gives whole ones. Otherwise all have the sample's unit."""


def _normal(probability: Any, mean: Any, sd: Any) -> Any:
    from scipy.special import ndtri

    return np.where(sd >= 0, mean + sd * ndtri(probability), np.nan)


def _uniform(probability: Any, low: Any, high: Any) -> Any:
    return np.where(low <= high, low + (high - low) * probability, np.nan)


def _exponential(probability: Any, mean: Any) -> Any:
    return np.where(mean > 0, -mean * np.log1p(-probability), np.nan)


def _binomial(probability: Any, n: Any, p: Any) -> Any:
    from scipy.stats import binom

    return binom.ppf(probability, np.where(n <= _LARGEST_COUNT, np.round(n, 9), np.nan), p)


def _poisson(probability: Any, mean: Any) -> Any:
    from scipy.stats import poisson

    return poisson.ppf(probability, np.where(mean <= _LARGEST_COUNT, mean, np.nan))


_LARGEST_COUNT = 1e9

POPULATIONS = {
    "normal": Population(("mean", "sd"), _normal),
    "uniform": Population(("low", "high"), _uniform),
    "exponential": Population(("mean",), _exponential),
    "binomial": Population(("n", "p"), _binomial, counts=True),
    "poisson": Population(("mean",), _poisson, counts=True),
}
