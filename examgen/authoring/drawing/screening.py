"""Decides which draws make a fair paper, and why the others do not."""

from collections.abc import Callable, Iterator, Mapping
from functools import partial
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core.errors import located
from examgen.kinds.registry import kind_of
from examgen.maths.algebra.calculus import worked
from examgen.maths.algebra.solving import solve
from examgen.maths.expressions.evaluate import Values, evaluate
from examgen.maths.expressions.expression import names
from examgen.maths.values import is_undefined, without_infinities
from examgen.questions.question import Computed, Condition, Question, Sampled
from examgen.questions.reading.word_tests import outcomes
from examgen.questions.rejection import Rejection, Rejections
from examgen.questions.working.draws import Draws
from examgen.questions.working.program import Rule, program
from examgen.questions.working.work import work

Test: TypeAlias = Callable[[Values], Rejections]

_GUARD = 'Check the formula, narrow the ranges, or rule such draws out under "require".'


def screen_draws(
    draws: Draws, *, conditions: bool = True, mistakes: bool = True
) -> dict[Rejection, NDArray[np.intp]]:
    """As `screen`, with the outcome of each test of words that the conditions make."""
    question = draws.question
    tests = [test for condition in question.conditions for test in condition.word_tests]
    values = {**draws.values, **outcomes(tests, draws.printed() if tests else [])}
    return screen(question, values, draws.count, conditions=conditions, mistakes=mistakes)


def screen(
    question: Question,
    givens: Values,
    count: int,
    *,
    conditions: bool = True,
    mistakes: bool = True,
) -> dict[Rejection, NDArray[np.intp]]:
    """The rejected draws, each under its first cause. Without `conditions`, only broken ones."""
    rows = np.arange(count)
    rejected: dict[Rejection, NDArray[np.intp]] = {}
    for test in _tests(question, conditions, conditions and mistakes):
        kept = np.ones(len(rows), dtype=bool)
        for rejection, failing in test({name: column[rows] for name, column in givens.items()}):
            if (kept & failing).any():
                rejected[rejection] = np.union1d(
                    rejected.get(rejection, rows[:0]), rows[kept & failing]
                )
                kept &= ~failing
        if not len(rows := rows[kept]):
            break
    return rejected


def passing(count: int, rejected: Mapping[Rejection, NDArray[np.intp]]) -> NDArray[np.bool_]:
    """Whether each of `count` draws is not among the `rejected`."""
    passed = np.ones(count, dtype=bool)
    for rows in rejected.values():
        passed[rows] = False
    return passed


def _tests(question: Question, conditions: bool, mistakes: bool) -> Iterator[Test]:
    """The tests that a draw must pass, cheapest first: each sees only the draws still left."""
    required = question.conditions if conditions else ()
    drawn = {*question.givens, *(test.name for c in required for test in c.word_tests)}
    simple = [c for c in required if drawn >= set(names(c.expression))]
    yield partial(_conditions, question, simple, rules=())
    rest = [c for c in required if c not in simple]
    yield partial(_conditions, question, rest, rules=program(question).rules)
    for part in question.parts:
        yield partial(kind_of(part).rejections, question, part, mistakes=mistakes)


def _unmet(condition: Condition, *, undefined: bool = False) -> Rejection:
    cause = f'"{condition.text}" ' + ("has no value" if undefined else "is not met")
    return Rejection(cause, condition.place, "Widen the ranges, or relax the condition.", undefined)


def _conditions(
    question: Question, conditions: list[Condition], givens: Values, rules: tuple[Rule, ...]
) -> Rejections:
    values = work(rules, givens)
    truths = {}
    for condition in conditions:
        with located(condition.place):
            expression = worked(condition.expression, program(question).definitions)
        truths[condition] = evaluate(expression, values)
        yield _unmet(condition), truths[condition] == 0
    for given in question.givens.values():
        if isinstance(given.values, Computed | Sampled):
            cause = f'"{given.name}" is not a finite real number'
            yield (
                Rejection(cause, given.place, _GUARD, broken=True),
                is_undefined(without_infinities(givens[given.name])),
            )
    for rule in rules:
        if (undefined := is_undefined(values[rule.step.names[0]])).any():
            yield from _undefined(rule, values, undefined)
    for condition, truth in truths.items():
        yield _unmet(condition, undefined=True), np.isnan(truth)


def _undefined(rule: Rule, values: Values, rows: Any) -> Rejections:
    step = rule.step
    if not step.solve:
        cause = f'step "{step.text}" is not a finite real number'
        yield Rejection(cause, step.place, _GUARD, broken=True), rows
        return
    several = solve(rule.equations, step.names, step.where, values).count > 1
    root = "positive root" if step.where is None else 'root that meets "where"'
    unknowns = ", ".join(step.names)
    hint = f'Say which one is meant, as in "where: {step.names[0]} < …".'
    cause = f'step "{step.text}" has more than one {root} for {unknowns}'
    yield Rejection(cause, step.place, hint, broken=True), rows & several
    hint = _GUARD + (' If it may be negative, add "where: real".' if step.where is None else "")
    cause = f'step "{step.text}" has no {root} for {unknowns}'
    yield Rejection(cause, step.place, hint, broken=True), rows
