"""Friction factors of pipe flow. Each takes arrays, and gives NaN outside its range."""

from collections.abc import Callable
from typing import Any

import numpy as np

from examgen.core.messages import say
from examgen.maths.functions.function import Function

LAMINAR_LIMIT = 2300

_COLEBROOK = "1/sqrt(y) = -2*log10(x_2/3.7 + 2.51/(x_1*sqrt(y)))"

# Correctly rounded, which their formulas in floats are not.
_ROUGH = 0.12396818633541755  # ln(10) / (2 * 3.7 * 2.51)
_SMOOTH = 0.7793974884556819  # -ln(ln(10) / (2 * 2.51))
_SCALE = 1.3254745276195996  # (ln(10) / 2)^2


def _solve_colebrook(reynolds: Any, roughness: Any) -> Any:
    """The root of Colebrook's equation to full precision, by Clamond's method (2009).

    With z = ln(10) / (2√f) the equation is z + ln(shift + z) = target, which two steps of a
    fourth-order iteration solve. The order of the arithmetic fixes the last digit of stored keys.
    """
    shift, target = roughness * reynolds * _ROUGH, np.log(reynolds) - _SMOOTH
    z = target - 0.2
    above, below = _correction(shift + z, np.log(shift + z) - 0.2)
    z = z - above / below
    above, below = _correction(shift + z, np.log(shift + z) + z - target)
    return _SCALE * (below / (below * z - above)) ** 2


def _correction(inner: Any, residual: Any) -> tuple[Any, Any]:
    """The numerator and denominator of one step, where `inner` is shift + z."""
    slope = 1 + inner
    error = residual / slope
    return (slope + 0.5 * error) * error * inner, slope + error * (1 + error * (1 / 3))


def colebrook(reynolds: Any, relative_roughness: Any) -> Any:
    """Darcy friction factor of turbulent pipe flow: 1/√f = −2 log₁₀(ε/3.7D + 2.51/(Re √f)).

    >>> colebrook([1e5, 1000], 1e-4).round(5).tolist()
    [0.01851, nan]
    """
    reynolds, roughness = np.broadcast_arrays(reynolds, relative_roughness)
    holds = (reynolds >= LAMINAR_LIMIT) & (reynolds <= 1e12) & (roughness >= 0) & (roughness <= 0.5)
    friction = np.full(holds.shape, np.nan)
    friction[holds] = _solve_colebrook(reynolds[holds], roughness[holds])
    return friction


def friction_factor(reynolds: Any, relative_roughness: Any) -> Any:
    """Darcy friction factor in either regime: 64/Re below Re = 2300, else Colebrook's.

    >>> float(friction_factor(1000, 0.01))
    0.064
    """
    laminar = (reynolds > 0) & (reynolds < LAMINAR_LIMIT)
    return np.where(laminar, np.divide(64, reynolds), colebrook(reynolds, relative_roughness))


def _law_of_either_regime(reynolds: float, _: float) -> str:
    return "y = 64/x_1" if reynolds < LAMINAR_LIMIT else _COLEBROOK


def _source() -> str:
    return say("Read the friction factor from the Moody chart, or solve Colebrook’s equation.")


def _friction(compute: Callable[..., Any], law: Callable[..., str]) -> Function:
    return Function(
        compute.__name__,
        compute,
        arity=(2, 2),
        latex="f",
        charted=True,
        tabulated=True,
        source=_source,
        law=law,
        symbols=(r"\mathrm{Re}", r"\varepsilon/D"),
    )


FUNCTIONS = (
    _friction(colebrook, lambda *_: _COLEBROOK),
    _friction(friction_factor, _law_of_either_regime),
)
