"""A question's steps as rules that can be evaluated in order, with or without mistakes."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from examgen.core.errors import ExamgenError, located
from examgen.maths.algebra.calculus import Definitions, integrated, worked, written_out
from examgen.maths.algebra.plan import Plan, plan, positive_names
from examgen.maths.expressions.expression import (
    IMAGINARY,
    Equation,
    Expression,
    Name,
    names,
    substitute,
    uses,
)
from examgen.questions.question import Mistake, Part, Question, Step


@dataclass(frozen=True, eq=False)
class Rule:
    """A step with its calculus done. A `let` has one equation, with its name on the left."""

    step: Step
    equations: tuple[Equation, ...]
    mistaken: bool = False

    @cached_property
    def positive(self) -> frozenset[str]:
        return positive_names(self.step.names, self.step.where)

    @cached_property
    def plan(self) -> Plan:
        with located(self.step.place):
            return plan(self.equations, self.step.names, self.step.where)

    @cached_property
    def inputs(self) -> frozenset[str]:
        if not self.step.solve:
            return frozenset(names(self.equations[0][1]))
        sides = [side for equation in self.equations for side in equation]
        return frozenset(names(*sides, self.step.where or sides[0])) - set(self.step.names)


@dataclass(frozen=True)
class Program:
    rules: tuple[Rule, ...]  # those with numbers
    definitions: Definitions

    @property
    def has_numeric_root(self) -> bool:
        return any(rule.step.solve and rule.plan.roots is None for rule in self.rules)


@lru_cache(maxsize=2048)
def program(question: Question, mistakes: tuple[Mistake, ...] = ()) -> Program:
    wrong = [step for mistake in mistakes for step in mistake.instead]
    # A mistake may use any right value, so the right rules come first. `needed` prunes them.
    rules = list(program(question).rules) if wrong else []
    definitions: dict[str, Expression | frozenset[str]] = {}
    unvalued = set(question.variables)
    for step in _in_order(question, wrong):
        with located(step.place):
            equations = tuple(
                (worked(a, definitions), worked(b, definitions)) for a, b in step.equations
            )
            rule = Rule(step, equations, step in wrong)
            definitions |= _definitions(rule, definitions)
            # A formula may lose its variable, as the derivative of k*x does, and so have a number.
            if question.symbolic.intersection(step.names) and rule.inputs & unvalued:
                unvalued.update(step.names)
            else:
                unvalued.difference_update(step.names)
                rules.append(rule)
    return Program(tuple(rules), definitions)


def _in_order(question: Question, wrong: list[Step]) -> Iterator[Step]:
    """Each wrong step comes straight after the right one, whose value it may adjust."""
    yield from (step for step in wrong if question.givens.keys() >= set(step.names))
    defined = set(question.givens)
    for step in question.steps:
        if step.names:
            yield step
            defined.update(step.names)
            yield from (
                w for w in wrong if set(w.names) & set(step.names) and defined >= set(w.names)
            )


def _definitions(rule: Rule, before: Definitions) -> Definitions:
    if not rule.step.solve:
        name, formula = rule.step.names[0], rule.equations[0][1]
        old = before.get(name, Name(name))
        return {name: old if isinstance(old, frozenset) else substitute(formula, {name: old})}
    roots = rule.plan.roots
    if roots is None or len(roots.candidates) > 1:
        return dict.fromkeys(rule.step.names, rule.inputs)
    return {rule.plan.core[0]: roots.candidates[0], **dict(rule.plan.back)}


@lru_cache(maxsize=8192)
def needed(
    question: Question, targets: frozenset[str], mistakes: tuple[Mistake, ...] = ()
) -> tuple[Rule, ...]:
    """Only the rules that the targets are worked out from."""
    return leading_to(program(question, mistakes).rules, targets, frozenset())


@lru_cache(maxsize=8192)
def leading_to(
    rules: tuple[Rule, ...], targets: frozenset[str], known: frozenset[str]
) -> tuple[Rule, ...]:
    """Those of the rules that lead to the targets, going no further back than `known` names."""
    live, kept = set(targets), []
    for rule in reversed(rules):
        if live.intersection(rule.step.names):
            live = live.difference(rule.step.names) | (rule.inputs - known)
            kept.append(rule)
    return tuple(reversed(kept))


def inputs_of(rules: Iterable[Rule], targets: Iterable[str]) -> set[str]:
    return set(targets).union(*(rule.inputs for rule in rules))


@lru_cache(maxsize=1024)
def formula(
    question: Question, name: str, in_terms_of: tuple[str, ...], mistakes: tuple[Mistake, ...] = ()
) -> Expression:
    """`name` in the symbols `in_terms_of`. Any other name left in it has a number."""
    definitions = program(question, mistakes).definitions
    changed = {n: definitions[n] for n in in_terms_of if n in question.givens and n in definitions}
    full = written_out(Name(name), definitions, in_terms_of)
    return integrated(
        substitute(full, {n: f for n, f in changed.items() if not isinstance(f, frozenset)})
    )


def check_formula(question: Question, part: Part) -> None:
    """Refuse a formula key that holds a list, or SI numbers where students use US units."""
    with located(part.place):
        whole = formula(question, part.answer, part.in_terms_of)
        left = set(names(whole)) - set(part.in_terms_of)
        if uses(whole, (*IMAGINARY, "polar", "list")):
            hint = "Write it with real numbers alone, as in sqrt(R^2 + X^2)."
            raise ExamgenError("the formula would hold a complex number or a list.", hint=hint)
        if compounds := sorted({*left, *part.in_terms_of} & question.compounds.keys()):
            found = question.compounds[compounds[0]]
            message = f'the formula would hold "{compounds[0]}", which is {found}.'
            hint = 'Work out the real numbers that it needs in earlier steps, with "let".'
            raise ExamgenError(message, hint=hint)
        if question.us_units and (
            dimensional := sorted(n for n in left if question.dimensions.get(n))
        ):
            hint = f'Add {", ".join(dimensional)} to "in_terms_of".'
            raise ExamgenError("the formula would hold numbers that have units.", hint=hint)
