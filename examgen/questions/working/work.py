"""Works a question's steps through for many draws, as written or as a student might."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import combinations

import numpy as np

from examgen.core.errors import ExamgenError, located
from examgen.maths.algebra.solving import solve
from examgen.maths.expressions.evaluate import METHOD, READING, Array, Values, evaluate
from examgen.maths.expressions.expression import Equation, Name, Number, apply, names, uses, walk
from examgen.maths.functions.known_functions import CHART_FUNCTIONS
from examgen.maths.values import Column, entrywise, is_real, is_undefined, where, without_infinities
from examgen.questions.working.program import Rule, inputs_of, leading_to

_ANY_SIGN = apply("==", Number("1"), Number("1"))  # a condition that every root meets


def work(
    rules: Iterable[Rule],
    givens: Values,
    *,
    readings: Mapping[tuple[str, ...], Array] | None = None,
    pinned: Values | None = None,
    route: int = 0,
    target: str = "",
    any_sign: bool = False,
) -> dict[str, Column]:
    """Work the rules in order, and return the givens with every value that they define.

    `readings` are factors on the steps that define these names. Where `pinned` is defined it
    takes the place of a value, and only a mistake in the `target` itself overrules it.
    With `any_sign`, a step that has no positive root takes its negative one, as a student does
    who goes on from a wrong sign.
    """
    pinned = pinned or {}
    values = {name: _pin(column, pinned.get(name)) for name, column in givens.items()}
    for rule in rules:
        factor = (readings or {}).get(rule.step.names) if rule.step.reading else None
        with located(rule.step.place):
            found = _apply(rule, values, factor, pinned, route)
            if any_sign:
                found = _or_negative_root(rule, found, values)
        for name, column in found.items():
            overruled = rule.mistaken and name == target
            values[name] = column if overruled else _pin(column, pinned.get(name))
    return values


def work_to(
    target: str,
    rules: tuple[Rule, ...],
    givens: Values,
    *,
    readings: Mapping[tuple[str, ...], Array] | None = None,
    pinned: Values,
    route: int = 0,
    any_sign: bool = False,
) -> Column:
    """What `work` gives for `target`, without working up to values pinned in every draw."""
    known = {
        name: column
        for name, column in pinned.items()
        if name != target and is_real(column) and not np.isnan(column).any()
    }
    rules = leading_to(rules, frozenset([target]), frozenset(known))
    used = inputs_of(rules, [target, METHOD, READING])
    start = {name: column for name, column in {**givens, **known}.items() if name in used}
    return work(
        rules,
        start,
        readings=readings,
        pinned=pinned,
        route=route,
        target=target,
        any_sign=any_sign,
    )[target]


def _pin(column: Column, own: Column | None) -> Column:
    return column if own is None or own is column else where(is_undefined(own), column, own)


def _apply(rule: Rule, values: Values, factor: Array | None, pinned: Values, route: int) -> Values:
    """The values that one rule defines, misread by `factor` if there is one."""
    step = rule.step
    if not step.solve:
        value = without_infinities(evaluate(rule.equations[0][1], values))
        return {step.names[0]: value if factor is None else entrywise(np.multiply, value, factor)}
    _refuse_compounds(rule, values)
    if METHOD in values:  # a table's steps would hide the root
        values = {name: column for name, column in values.items() if name != METHOD}
    if factor is not None and _is_charted(rule):  # a misread chart moves every unknown consistently
        values, factor = {**values, READING: factor}, None
    found = solve(rule.equations, step.names, step.where, values).values
    if factor is not None:
        found = {name: column * factor for name, column in found.items()}
    return _around_pins(rule, found, values, pinned, route)


def _is_charted(rule: Rule) -> bool:
    return any(uses(side, CHART_FUNCTIONS) for equation in rule.equations for side in equation)


def _or_negative_root(rule: Rule, found: Values, values: Values) -> Values:
    """Fill in where a step that is simply rearranged for its unknown has no positive root."""
    step, name = rule.step, rule.step.names[0]
    if not step.solve or step.where is not None or len(step.names) > 1:
        return found
    if not np.isnan(found[name]).any():
        return found
    places = sum(node == Name(name) for side in rule.equations[0] for node in walk(side))
    if places > 1 or rule.plan.roots is None:
        return found
    signed = solve(rule.equations, step.names, _ANY_SIGN, values).values[name]
    return {name: np.where(np.isnan(found[name]), signed, found[name])}


def _refuse_compounds(rule: Rule, values: Values) -> None:
    for name in sorted(rule.inputs):
        if name in values and not is_real(values[name]):
            message = f'"solve" takes real numbers only, and "{name}" is more than one.'
            raise ExamgenError(message, hint='Write this step with "let".')


def _around_pins(rule: Rule, found: Values, values: Values, pinned: Values, route: int) -> Values:
    """Where a student's own value replaces some unknowns of a system, the rest follow from it."""
    unknowns = rule.step.names
    candidates = [name for name in unknowns if name in pinned]
    for count in range(1, min(len(candidates) + 1, len(unknowns))):
        for fixed in combinations(candidates, count):
            rows = np.bool_(True)
            for name in candidates:
                rows = rows & (np.isnan(pinned[name]) != (name in fixed))
            if rows.any() and (ways := ways_on(rule.equations, unknowns, fixed)):
                rest = tuple(name for name in unknowns if name not in fixed)
                own = {**values, **{name: pinned[name] for name in fixed}}
                again = solve(ways[route % len(ways)], rest, rule.step.where, own).values
                found = {n: np.where(rows, again.get(n, found[n]), found[n]) for n in unknowns}
    return found


@lru_cache(maxsize=256)
def ways_on(
    equations: tuple[Equation, ...], unknowns: tuple[str, ...], fixed: tuple[str, ...]
) -> Sequence[tuple[Equation, ...]]:
    """The sets of equations from which a student who has `fixed` could get the other unknowns."""
    rest = set(unknowns) - set(fixed)
    # An equation that defines a fixed name has been used up.
    spent = {Name(name) for name in fixed}
    usable = [e for e in equations if e[0] not in spent and rest & set(names(*e))]
    usable = usable if len(usable) >= len(rest) else list(equations)
    ways = combinations(usable, len(rest))
    return [way for way in ways if rest <= {name for e in way for name in names(*e)}][:6]
