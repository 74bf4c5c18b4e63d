"""Finds credit that is upside down: leaving out one term earns less than leaving out several.

Each term of a part's sums gets a switch. Working the part with some switches off shows which terms
a named mistake leaves out, and what a student gets who leaves out only some of those.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import combinations

import numpy as np

from examgen.core.errors import Fault
from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.expressions.expression import Apply, Expression, Name, apply, spelled
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.working.band import band
from examgen.questions.working.combining import Operand, combinations_of, joined
from examgen.questions.working.program import Rule, needed
from examgen.questions.working.work import work

_MOST_TERMS = 14
_MOST_LEFT_OUT = 4
_PROBES = 3  # draws in which a mistake must match a set of terms
_OFF = 1e-8  # not 0, which could spoil the closed form of a root
_ALIKE = 1e-5
_SOMETIMES = 0.05

Terms = tuple[int, ...]


@dataclass
class _Switched:
    """A part's rules, with a switch on each term of the steps that are its own."""

    answer: str
    rules: list[Rule] = field(default_factory=list)
    terms: list[str] = field(default_factory=list)  # as the author would write them
    buried: set[int] = field(default_factory=set)  # those under a power or in a function
    # The sums that nobody leaves out term by term, such as a difference.
    indivisible: list[set[int]] = field(default_factory=list)

    @classmethod
    def of(cls, question: Question, part: Part) -> "_Switched":
        switched = cls(part.answer)
        others = {other.answer for other in question.parts} - {part.answer}
        live = {part.answer}
        for rule in reversed(needed(question, frozenset([part.answer]))):
            if live.intersection(rule.step.names) - others:
                live |= rule.inputs
                sides = ((switched._with_switches(side) for side in e) for e in rule.equations)
                rule = Rule(rule.step, tuple((left, right) for left, right in sides))
            switched.rules.insert(0, rule)
        return switched

    def _with_switches(self, expression: Expression, *, is_plain: bool = True) -> Expression:
        """`is_plain` says that only sums and products stand between it and the whole formula."""
        if not isinstance(expression, Apply):
            return expression
        if expression.operator not in ("+", "-"):
            is_plain &= expression.operator in ("*", "/", "neg")
            inner = (self._with_switches(a, is_plain=is_plain) for a in expression.arguments)
            return apply(expression.operator, *inner)
        terms = _terms(expression)
        numbers = range(len(self.terms), len(self.terms) + len(terms))
        self.terms += [spelled(term) for _, term in terms]
        if not is_plain:
            self.buried.update(numbers)
        if not is_plain or any(is_subtracted for is_subtracted, _ in terms):
            self.indivisible.append(set(numbers))
        switched = [
            (sign, apply("*", Name(_switch(number)), self._with_switches(term, is_plain=is_plain)))
            for number, (sign, term) in zip(numbers, terms, strict=True)
        ]
        return joined("+", switched)

    def omissions(self) -> list[Terms]:
        """The sets of terms that a student might leave out, smallest first."""
        numbers = range(min(len(self.terms), _MOST_TERMS))
        sets = (s for size in range(1, _MOST_LEFT_OUT + 1) for s in combinations(numbers, size))
        return [s for s in sets if not any(whole.issubset(s) for whole in self.indivisible)]

    def without(self, omissions: Sequence[Terms], givens: Values) -> Array:
        """The answer in SI, as (omission, draw)."""
        switches = {
            _switch(number): np.array([[_OFF if number in terms else 1.0] for terms in omissions])
            for number in range(len(self.terms))
        }
        return work(self.rules, {**givens, **switches})[self.answer]


def _terms(expression: Expression) -> list[Operand]:
    """The terms of a sum as the author wrote them: what is in brackets stays one term."""
    if isinstance(expression, Apply) and expression.operator in ("+", "-"):
        before, last = expression.arguments
        return [*_terms(before), (expression.operator == "-", last)]
    return [(False, expression)]


def _switch(number: int) -> str:
    return f"switch__{number}"


def upside_down_credit(question: Question, givens: Values) -> Iterator[Fault]:
    """Warn of each mistake that earns more than a part of it does. `givens` meet the conditions."""
    for part in question.parts:
        paying = [mistake for mistake in part.mistakes if mistake.credit]
        if part.takes_number and paying and givens:
            switched = _Switched.of(question, part)
            for mistake, terms in _left_out(question, part, paying, switched, givens):
                yield from _worse_than(question, part, mistake, terms, switched, givens)


def _left_out(
    question: Question, part: Part, mistakes: Sequence[Mistake], switched: _Switched, givens: Values
) -> Iterator[tuple[Mistake, Terms]]:
    """Yield each mistake that only leaves out several terms, with those terms."""
    omissions = switched.omissions()
    if len(switched.terms) < 2:
        return
    probes = {name: column[:_PROBES] for name, column in givens.items()}
    values = dict(zip(omissions, switched.without(omissions, probes), strict=True))
    for mistake in mistakes:
        wrong = part.unit.to_si(band(question, part, probes, mistakes=(mistake,), exact=True).value)
        matches = {s for s, value in values.items() if np.allclose(value, wrong, _ALIKE, atol=0)}
        # A term inside another that is left out changes nothing, and so does not count.
        fewest = [s for s in matches if matches.isdisjoint(combinations(s, len(s) - 1))]
        plain = [terms for terms in fewest if switched.buried.isdisjoint(terms)]
        if len(terms := max(sorted(plain or fewest), key=len, default=())) > 1:
            yield mistake, terms


def _worse_than(
    question: Question,
    part: Part,
    mistake: Mistake,
    terms: Terms,
    switched: _Switched,
    givens: Values,
) -> Iterator[Fault]:
    """Warn of the smallest set of the mistake's terms whose omission earns less than it does."""
    fewer = [some for size in range(1, len(terms)) for some in combinations(terms, size)]
    answers = part.unit.from_si(switched.without(fewer, givens))
    earns_less = _credits(question, part, answers, givens) < mistake.credit - 1e-9
    for some, draws in zip(fewer, earns_less & np.isfinite(answers), strict=True):
        if draws.mean() > _SOMETIMES:
            named = " and ".join(f'"{switched.terms[number]}"' for number in some)
            message = (
                f"in part {part.label}, leaving out only {named} earns less than the mistake "
                f'"{mistake.instead[0].text}", which leaves out more.'
            )
            hint = (
                "Name each omission as a mistake of its own. Mistakes that are made together earn "
                "the product of their credits."
            )
            yield Fault(message, mistake.place, hint)
            return


def _credits(question: Question, part: Part, answers: Array, givens: Values) -> Array:
    """The most that the key, a named mistake or several of them would give each answer."""
    together = [combination.mistake for combination in combinations_of(question, part)]
    credits = np.zeros(answers.shape)
    for mistake in (None, *part.mistakes, *together):
        bands = band(question, part, givens, mistakes=(mistake,) if mistake else ())
        inside = (bands.low <= answers) & (answers <= bands.high)
        credits = np.maximum(credits, np.where(inside, mistake.credit if mistake else 1, 0))
    return credits
