"""Works a part through with one slip, for many students at once."""

from collections.abc import Mapping, Sequence

import numpy as np

from examgen.marking.causes.slip import Change
from examgen.maths.expressions.evaluate import Array, Values, evaluate
from examgen.maths.expressions.expression import Equation, Expression, apply, names
from examgen.maths.values import where
from examgen.questions.working.program import Rule
from examgen.questions.working.work import work

_MOST_TRIALS = 30
_SETTLED = 1e-9
_FURTHEST = 1e9  # times the right root, or that share of it
_NUDGE = 1e-7


class SlippedWork:
    """A part's steps for `count` rows, going on from the values `pinned` that are not NaN.

    A slip changes no pinned value, since the student wrote that down.
    """

    def __init__(
        self, rules: Sequence[Rule], answer: str, givens: Values, pinned: Values, count: int
    ) -> None:
        self._rules, self._answer, self._count = rules, answer, count
        sound = work(rules, givens, pinned=pinned)
        self.sound = {name: np.broadcast_to(column, self._count) for name, column in sound.items()}
        self._written = {
            rule: np.any([~np.isnan(pinned[name]) for name in own], axis=0)
            for rule in rules
            if (own := pinned.keys() & rule.step.names)
        }

    def with_changes(self, changes: Sequence[Change]) -> Array:
        """The answer in SI, a value for each row, when these changes are made."""
        wrong = {change.names: change.equations for change in changes if not change.adjusts}
        adjusted = {
            change.names[0]: evaluate(change.equations[0][1], self.sound)
            for change in changes
            if change.adjusts
        }
        return self.with_values(adjusted, wrong)

    def with_values(
        self, other: Values, wrong: Mapping[tuple[str, ...], tuple[Equation, ...]] | None = None
    ) -> Array:
        """The answer from `other` values for some names, and `wrong` equations for some steps."""
        values, moved = self.sound | dict(other), set(other)
        for rule in self._rules:
            equations = (wrong or {}).get(rule.step.names)
            if equations is None and moved.isdisjoint(rule.inputs):
                continue
            written = self._written.get(rule)
            if written is not None and written.all():
                continue
            for name, column in self._worked(rule, equations or rule.equations, values).items():
                values[name] = column if written is None else where(written, values[name], column)
                moved.add(name)
        return values[self._answer]

    def _worked(self, rule: Rule, equations: tuple[Equation, ...], values: Values) -> Values:
        step = rule.step
        if not step.solve:
            return {step.names[0]: np.broadcast_to(evaluate(equations[0][1], values), self._count)}
        closed = rule.plan.roots.candidates if rule.plan.roots else ()
        if equations is rule.equations and len(closed) == len(step.names) == 1:
            roots: Values = {step.names[0]: evaluate(closed[0], values) + np.zeros(self._count)}
        else:
            imbalances = [apply("-", *equation) for equation in equations]
            roots = _nearest_roots(imbalances, step.names, values, rule.positive)
        if step.where is None:
            fits = np.all([root > 0 for root in roots.values()], axis=0)
        else:
            fits = evaluate(step.where, {**values, **roots}) == 1
        return {name: np.where(fits, root, np.nan) for name, root in roots.items()}


def _nearest_roots(
    imbalances: Sequence[Expression],
    unknowns: Sequence[str],
    values: Values,
    positive: frozenset[str],
) -> Values:
    """Solve by Newton's method, starting from the unknowns' right `values`. NaN where it fails.

    The key's solver rearranges each equation with SymPy, which is too slow for hundreds of them.
    """
    known = [name for name in names(*imbalances) if name in values and name not in unknowns]
    trials = np.array([values[name] for name in unknowns])
    sizes = np.where(trials == 0, 1, np.abs(trials))
    stays_positive = np.array([name in positive for name in unknowns])[:, None]
    roots, rows = np.full(trials.shape, np.nan), np.arange(trials.shape[1])
    for _ in range(_MOST_TRIALS):
        given = {name: values[name][rows] for name in known}
        scale = np.where(stays_positive, trials, np.abs(trials) + _NUDGE * sizes[:, rows])
        step = _newton_step(imbalances, unknowns, given, trials, scale)
        bounded = np.clip(trials - step, trials / 10, trials * 10)
        trials = np.where(stays_positive, bounded, trials - step)
        reach = np.abs(step / scale).max(axis=0)
        settled = reach <= _SETTLED
        roots[:, rows[settled]] = trials[:, settled]
        strayed = (np.abs(np.log(scale / sizes[:, rows])) > np.log(_FURTHEST)).any(axis=0)
        moving = (reach > _SETTLED) & ~strayed
        rows, trials = rows[moving], trials[:, moving]
        if not len(rows):
            break
    return dict(zip(unknowns, roots, strict=True))


def _newton_step(
    imbalances: Sequence[Expression],
    unknowns: Sequence[str],
    given: Values,
    trials: Array,
    scale: Array,
) -> Array:
    """What to take from each trial, as (unknown, row)."""

    def errors(at: Array) -> Array:
        values = {**given, **dict(zip(unknowns, at, strict=True))}
        return np.array([evaluate(imbalance, values) + 0 * at[0] for imbalance in imbalances])

    error = errors(trials)
    nudges = _NUDGE * scale * np.eye(len(unknowns))[:, :, None]
    slopes = np.array([(errors(trials + nudge) - error) / nudge.sum(axis=0) for nudge in nudges])
    if len(unknowns) == 1:
        return np.asarray(np.where(slopes[0] == 0, np.nan, error / slopes[0]))
    jacobians = slopes.T
    usable = np.isfinite(np.linalg.slogdet(np.nan_to_num(jacobians))[1])
    step = np.full(trials.shape, np.nan)
    step[:, usable] = np.linalg.solve(jacobians[usable], error.T[usable, :, None])[:, :, 0].T
    return step
