"""The trials by which a student would reach a numeric root. They are shown, never the key."""

import math
from collections.abc import Mapping, Sequence

from examgen.maths.algebra.plan import Definition
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Equation
from examgen.maths.notation.numbers import rounded

_MOST_TRIALS = 8
_CLOSE = 2e-4


def first_guess(root: float) -> float:
    return float(rounded(root, 1))


def substitutions(
    sweep: Sequence[Definition], values: Mapping[str, float], start: float
) -> list[list[float]]:
    """Rows of a guess and each value that follows from it; no rows if they do not settle."""
    name, rows = sweep[-1][0], []
    trial = {**values, name: start}
    for _ in range(_MOST_TRIALS):
        row = [trial[name]]
        for other, formula in sweep:
            trial[other] = float(evaluate(formula, trial))
            row.append(trial[other])
        rows.append(row)
        if math.isclose(row[0], values[name], rel_tol=_CLOSE):
            return rows
    return []


def secants(
    equation: Equation, name: str, values: Mapping[str, float], start: float
) -> list[list[float]]:
    """Rows of a guess and the equation's two sides, each guess from the two before it."""
    root = values[name]

    def row(guess: float) -> list[float]:
        return [guess, *(float(evaluate(side, {**values, name: guess})) for side in equation)]

    for first in (start, float(rounded(root, 2))):
        rows = [row(first), row(float(rounded(first * (1.1 if first < root else 0.9), 2)))]
        while len(rows) < _MOST_TRIALS and all(map(math.isfinite, rows[-1] + rows[-2])):
            for index, trial in enumerate(rows):
                if math.isclose(trial[0], root, rel_tol=_CLOSE):
                    return rows[: index + 1]
            (x0, a0, b0), (x1, a1, b1) = rows[-2:]
            if a1 - b1 == a0 - b0:
                break
            rows.append(row(x1 - (a1 - b1) * (x1 - x0) / ((a1 - b1) - (a0 - b0))))
    return [row(root)]
