"""The closed forms of one equation's roots. SymPy is loaded only for those not found before."""

from dataclasses import dataclass
from functools import lru_cache

from examgen.core.cache.keeping import kept
from examgen.maths.expressions.expression import Equation, Expression


@dataclass(frozen=True)
class Roots:
    """Every real root is among `candidates`; a candidate need not be a root."""

    candidates: tuple[Expression, ...]
    quadratic: tuple[Expression, Expression, Expression] | None = None  # a, b, c


@lru_cache(maxsize=2048)
@kept
def isolate(
    equation: Equation, unknown: str, *, positive: bool, turns: bool = False
) -> Roots | None:
    """Formulas for the roots in `unknown`, or None where there is no readable closed form.

    `positive` drops roots of the form −√….
    Angles are sought between −180° and 180°, and with `turns` a whole turn further each way.
    """
    from examgen.maths.algebra.moves import roots_by_moves

    return roots_by_moves(equation, unknown, positive=positive, turns=turns)
