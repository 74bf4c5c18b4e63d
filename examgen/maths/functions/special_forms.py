"""The continuous distributions from `scipy.special`, which loads faster than `scipy.stats`.

Each is the formula that `scipy.stats` itself uses, and gives the same digits.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

_FORMULAS: dict[tuple[str, str], Callable[..., Any]] = {
    ("norm", "pdf"): lambda _, z: np.exp(-(z**2) / 2.0) / np.sqrt(2 * np.pi),
    ("norm", "cdf"): lambda special, z: special.ndtr(z),
    ("norm", "ppf"): lambda special, p: special.ndtri(p),
    ("t", "cdf"): lambda special, t, df: special.stdtr(df, t),
    ("t", "ppf"): lambda special, p, df: special.stdtrit(df, p),
    ("chi2", "cdf"): lambda special, x, df: special.chdtr(df, x),
    ("chi2", "ppf"): lambda special, p, df: 2 * special.gammaincinv(df / 2, p),
    ("f", "cdf"): lambda special, x, d1, d2: special.fdtr(d1, d2, x),
    ("f", "ppf"): lambda special, p, d1, d2: special.fdtri(d1, d2, p),
}


def directly(distribution: str, method: str, value: Any, *freedoms: Any) -> Any:
    """What this method of `scipy.stats` gives. None if there is no formula here for it."""
    formula = _FORMULAS.get((distribution, method))
    value, *columns = np.broadcast_arrays(value, *freedoms)
    if formula is None or any(column.dtype != float for column in (value, *columns)):
        return None
    from scipy import special

    least = 0.0 if distribution in ("chi2", "f") else -np.inf
    low, high = (0.0, 1.0) if method == "ppf" else (least, np.inf)
    is_valid = np.all([~np.isnan(value), *(column > 0 for column in columns)], axis=0)
    inside = is_valid & (low < value) & (value < high)
    found = np.full(value.shape, np.nan)
    found[inside] = formula(special, value[inside], *(column[inside] for column in columns)) + 0.0
    if method == "ppf":
        found[is_valid & (value == 0)], found[is_valid & (value == 1)] = least, np.inf
    else:
        found[is_valid & (value <= low)], found[is_valid & (value == high)] = 0, method == "cdf"
    return found[()]
