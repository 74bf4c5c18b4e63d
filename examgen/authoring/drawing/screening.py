"""Decides which draws make a fair paper, and why the others do not."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core.errors import ExamgenError, Place, located
from examgen.maths.algebra.calculus import worked
from examgen.maths.algebra.solving import solve
from examgen.maths.expressions.evaluate import Array, Values, evaluate
from examgen.maths.expressions.expression import Expression, names
from examgen.questions.question import Computed, Condition, Part, Question
from examgen.questions.working.band import band
from examgen.questions.working.program import Rule, needed, program
from examgen.questions.working.work import work


@dataclass(frozen=True)
class Rejection:
    """`broken` draws have no key at all; the others are merely not wanted."""

    cause: str
    place: Place
    hint: str
    broken: bool = False

    def error(self) -> ExamgenError:
        return ExamgenError(f"{self.cause}.", self.place, self.hint)


Test: TypeAlias = Callable[[Values], Iterator[tuple[Rejection, Any]]]
"""Yields each cause with the draws that it rules out."""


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


def _tests(question: Question, conditions: bool, mistakes: bool) -> Iterator[Test]:
    """Cheap tests first: each sees only the draws that passed those before."""
    required = question.conditions if conditions else ()
    simple = [c for c in required if question.givens.keys() >= set(names(c.expression))]
    yield partial(_conditions, question, simple, rules=())
    rest = [c for c in required if c not in simple]
    yield partial(_conditions, question, rest, rules=program(question).rules)
    for part in question.parts:
        if part.has_number:
            yield partial(_numbers, question, part, mistakes)
        elif part.options:
            yield partial(_options, question, part)


def value_of(question: Question, expression: Expression, givens: Values) -> Array:
    """Any expression in the question's names."""
    expression = worked(expression, program(question).definitions)
    return evaluate(expression, work(needed(question, frozenset(names(expression))), givens))


def _unmet(condition: Condition, *, undefined: bool = False) -> Rejection:
    cause = f'"{condition.text}" ' + ("has no value" if undefined else "is not met")
    return Rejection(cause, condition.place, "Widen the ranges, or relax the condition.", undefined)


def _conditions(
    question: Question, conditions: list[Condition], givens: Values, rules: tuple[Rule, ...]
) -> Iterator[tuple[Rejection, Any]]:
    values = work(rules, givens)
    outcomes = {}
    for condition in conditions:
        with located(condition.place):
            expression = worked(condition.expression, program(question).definitions)
        outcomes[condition] = evaluate(expression, values)
        yield _unmet(condition), outcomes[condition] == 0
    for given in question.givens.values():
        if isinstance(given.values, Computed):
            cause = f'"{given.name}" is not a finite real number'
            yield Rejection(cause, given.place, _GUARD, True), ~np.isfinite(givens[given.name])
    for rule in rules:
        if (undefined := np.isnan(values[rule.step.names[0]])).any():
            yield from _undefined(rule, values, undefined)
    for condition, outcome in outcomes.items():
        yield _unmet(condition, undefined=True), np.isnan(outcome)


_GUARD = 'Check the formula, narrow the ranges, or rule such draws out under "require".'


def _undefined(rule: Rule, values: Values, rows: Any) -> Iterator[tuple[Rejection, Any]]:
    step = rule.step
    if not step.solve:
        cause = f'step "{step.text}" is not a finite real number'
        yield Rejection(cause, step.place, _GUARD, True), rows
        return
    several = solve(rule.equations, step.names, step.where, values).count > 1
    root = "positive root" if step.where is None else 'root that meets "where"'
    unknowns = ", ".join(step.names)
    hint = f'Say which one is meant, as in "where: {step.names[0]} < …".'
    cause = f'step "{step.text}" has more than one {root} for {unknowns}'
    yield Rejection(cause, step.place, hint, True), rows & several
    hint = _GUARD + (' If it may be negative, add "where: real".' if step.where is None else "")
    yield (
        Rejection(f'step "{step.text}" has no {root} for {unknowns}', step.place, hint, True),
        rows,
    )


def _numbers(
    question: Question, part: Part, mistakes: bool, givens: Values
) -> Iterator[tuple[Rejection, Any]]:
    mistakes = mistakes and bool(part.mistakes)
    key = band(question, part, givens, exact=not mistakes)
    if not part.tolerance.absolute:
        cause = f"the key of part {part.label} is zero, so a relative tolerance accepts nothing"
        hint = f"Give the part an absolute tolerance, such as 0.1 {part.unit.text}".strip() + "."
        yield (
            Rejection(cause, part.place, hint, True),
            np.abs(key.value) <= 1e-12 * part.unit.offset,
        )
    for mistake in part.mistakes if mistakes else ():
        value = band(question, part, givens, mistakes=(mistake,), exact=True).value
        cause = f'the mistake "{mistake.instead[0].text}" cannot be told from the key'
        hint = "Change the ranges, tighten the tolerance, or remove the mistake."
        yield Rejection(cause, mistake.place, hint), (key.low <= value) & (value <= key.high)


def right_options(question: Question, part: Part, givens: Values) -> list[Array]:
    """For each option, 1 in the draws where it is right."""
    return [
        np.array(float(o.correct))
        if isinstance(o.correct, bool)
        else value_of(question, o.correct, givens)
        for o in part.options
    ]


def _options(question: Question, part: Part, givens: Values) -> Iterator[tuple[Rejection, Any]]:
    right = np.asarray(sum(right_options(question, part, givens)))
    hint = "Make the options' conditions cover every draw once."
    yield (
        Rejection(f"no option of part {part.label} is right", part.place, hint, True),
        ~(right > 0),
    )
    if not part.multiple:
        cause = f"several options of part {part.label} are right"
        yield Rejection(cause, part.place, hint, True), right > 1
