"""Functions that belong to one subject. Nothing else in the engine knows any subject.

Each takes pure numbers or arrays of them, and gives NaN outside the range where it holds.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from types import FunctionType
from typing import Any

import numpy as np

LAMINAR_LIMIT = 2300


@cache
def _clamond() -> Callable[..., Any]:
    """The fluids library's root of Colebrook's equation, to full precision, for whole arrays.

    It is arithmetic and `log` alone, so with NumPy's `log` it runs a hundred times faster than
    when called once for each number. Should a release change that, the slow way still serves.
    """
    from fluids.friction import Clamond

    whole = FunctionType(Clamond.__code__, {"log": np.log}, argdefs=Clamond.__defaults__)
    try:
        whole(np.full(2, 1e5), np.zeros(2))
    except (NameError, TypeError, ValueError):
        return np.vectorize(Clamond, otypes=[float])
    return whole


def colebrook(reynolds: Any, relative_roughness: Any) -> Any:
    """Darcy friction factor of turbulent pipe flow: 1/√f = −2 log₁₀(ε/3.7D + 2.51/(Re √f)).

    >>> colebrook([1e5, 1000], 1e-4).round(5).tolist()
    [0.01851, nan]
    """
    reynolds, roughness = np.broadcast_arrays(reynolds, relative_roughness)
    holds = (reynolds >= LAMINAR_LIMIT) & (reynolds <= 1e12) & (roughness >= 0) & (roughness <= 0.5)
    friction = np.full(holds.shape, np.nan)
    friction[holds] = _clamond()(reynolds[holds], roughness[holds])
    return friction


def friction_factor(reynolds: Any, relative_roughness: Any) -> Any:
    """Darcy friction factor in either regime: 64/Re below Re = 2300, else Colebrook's.

    >>> float(friction_factor(1000, 0.01))
    0.064
    """
    laminar = (reynolds > 0) & (reynolds < LAMINAR_LIMIT)
    return np.where(laminar, np.divide(64, reynolds), colebrook(reynolds, relative_roughness))


@dataclass(frozen=True)
class SubjectFunction:
    compute: Callable[..., Any]
    arity: int
    latex: str


SUBJECT_FUNCTIONS = {
    "colebrook": SubjectFunction(colebrook, 2, r"f_{\mathrm{Colebrook}}"),
    "friction_factor": SubjectFunction(friction_factor, 2, r"f_{\mathrm{Moody}}"),
}
