"""Picks, for each draw, the one root of a `solve` step that meets its condition."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from examgen.maths.algebra.bracketing import Rows
from examgen.maths.algebra.plan import Plan, plan, positive_names
from examgen.maths.algebra.root_search import roots_of, roots_of_system
from examgen.maths.expressions.evaluate import READING, Array, Values, evaluate
from examgen.maths.expressions.expression import Equation, Expression, apply, names, unsigned_terms

_MOST_REMEMBERED = 50_000
_ROWS_IN_CACHE = 6000  # small arrays are worked much faster than large ones


class _System(NamedTuple):
    equations: tuple[Equation, ...]
    unknowns: tuple[str, ...]
    where: Expression | None
    inputs: tuple[str, ...]


@dataclass(frozen=True)
class Solved:
    values: dict[str, Array]  # NaN unless exactly one root is admissible
    count: NDArray[np.intp]  # how many are


def solve(
    equations: tuple[Equation, ...],
    unknowns: tuple[str, ...],
    where: Expression | None,
    values: Values,
) -> Solved:
    sides = [side for equation in equations for side in equation]
    wanted = [*names(*sides, where or sides[0]), READING]
    inputs = {name: values[name] for name in wanted if name in values and name not in unknowns}
    system = _System(equations, unknowns, where, tuple(inputs))
    arrays = (np.asarray(column, dtype=np.float64) for column in inputs.values())
    packed = tuple((array.shape, array.tobytes()) for array in arrays)
    *chosen, roots = _table(system, packed).copy()
    return Solved(dict(zip(unknowns, chosen, strict=True)), roots.astype(np.intp))


@lru_cache(maxsize=16)
def _table(system: _System, packed: tuple[tuple[tuple[int, ...], bytes], ...]) -> Array:
    """As `_solved`, for inputs that broadcast. It is kept, since each later part asks again."""
    inputs = [np.frombuffer(numbers).reshape(shape) for shape, numbers in packed]
    shape = np.broadcast_shapes(*map(np.shape, inputs))
    count = int(np.prod(shape))
    columns = [np.broadcast_to(column, shape).ravel() for column in inputs]
    if not columns or not count:
        table = _solved(system, columns, count)
    elif plan(system.equations, system.unknowns, system.where).roots:
        cuts = range(_ROWS_IN_CACHE, count, _ROWS_IN_CACHE)
        blocks = zip(*(np.split(column, cuts) for column in columns), strict=True)
        table = np.hstack([_solved(system, block, len(block[0])) for block in blocks])
    else:
        table = _remembered(system, np.column_stack(columns))
    return table.reshape(len(table), *shape)


@lru_cache(maxsize=16)
def _memory(system: _System) -> dict[bytes, Array]:
    return {}


def _remembered(system: _System, rows: Array) -> Array:
    """As `_solved`, from a cache: each part, mistake and band asks for the same slow search."""
    memory, keys = _memory(system), [row.tobytes() for row in rows]
    found = {key: memory.get(key) for key in keys}
    if new := list({key: i for i, key in enumerate(keys) if found[key] is None}.values()):
        table = _solved(system, list(rows[new].T), len(new))
        found.update(zip((keys[index] for index in new), table.T, strict=True))
        if len(memory) > _MOST_REMEMBERED:
            memory.clear()
        memory.update((keys[index], column) for index, column in zip(new, table.T, strict=True))
    return np.array([found[key] for key in keys]).T


def _solved(system: _System, columns: Sequence[Array], count: int) -> Array:
    """A row for each unknown, then one for the number of admissible roots."""
    equations, unknowns, where, inputs = system
    known, positive = dict(zip(inputs, columns, strict=True)), positive_names(unknowns, where)
    trial = known | _candidates(plan(equations, unknowns, where), known, count, positive)
    table = np.stack(np.broadcast_arrays(*(trial[n] for n in unknowns), np.empty((1, count)))[:-1])
    admissible = np.isfinite(table).all(axis=0)
    admissible &= (table > 0).all(axis=0) if where is None else evaluate(where, trial) == 1
    for equation in equations:
        admissible &= _holds(equation, trial, unknowns, admissible)
    first = np.take_along_axis(table, admissible.argmax(axis=0)[None, None], axis=1)
    another = admissible & ~np.isclose(table, first, rtol=1e-7, atol=0).all(axis=0)
    roots = admissible.any(axis=0).astype(np.intp) + another.any(axis=0)
    return np.vstack([np.where(roots == 1, first[:, 0], np.nan), roots])


def _candidates(way: Plan, known: Values, count: int, positive: frozenset[str]) -> dict[str, Array]:
    """Every unknown, as (candidate, draw): NumPy is slow along a short last axis."""
    imbalances = [apply("-", *equation) for equation in way.equations]

    def residual(x: Array, rows: Rows) -> Array:
        trial = {name: column[rows] for name, column in known.items()}
        return evaluate(imbalances[0], trial | {way.core[0]: x}) + 0 * x

    def residuals(x: Array, rows: Rows) -> Array:
        trial = {name: column[rows] for name, column in known.items()}
        trial |= zip(way.core, x, strict=True)
        return np.array([evaluate(imbalance, trial) + 0 * x[0] for imbalance in imbalances])

    if way.roots:
        roots = [evaluate(root, known) + np.zeros(count) for root in way.roots.candidates]
        found = {way.core[0]: np.stack(roots)}
    elif not count:
        found = dict.fromkeys(way.core, np.empty((1, 0)))
    elif len(way.core) == 1:
        found = {way.core[0]: roots_of(residual, count, positive=way.core[0] in positive).T}
    else:
        table = roots_of_system(residuals, count, [name in positive for name in way.core])
        found = dict(zip(way.core, table.transpose(0, 2, 1), strict=True))
    for name, formula in way.back:
        found[name] = evaluate(formula, {**known, **found})
    return found


def _holds(
    equation: Equation, trial: Values, unknowns: tuple[str, ...], asked: NDArray[np.bool_]
) -> Any:
    """Where the equation truly holds: not at a root that squaring brought in, a pole or a jump."""
    imbalance = apply("-", *equation)
    error = np.abs(evaluate(imbalance, trial))
    size = sum(np.abs(evaluate(term, trial)) for term in unsigned_terms(imbalance))
    holds = error <= 1e-9 * size
    # Terms can cancel inside brackets too. A true root is far better than points just beside it.
    for name in unknowns if (asked & ~holds).any() else ():
        beside = [evaluate(imbalance, {**trial, name: trial[name] * k}) for k in (0.99999, 1.00001)]
        holds = holds | (error <= 0.01 * np.fmin(*np.abs(beside)))
    return holds
