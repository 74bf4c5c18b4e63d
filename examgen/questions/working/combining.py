"""Several named mistakes of one part, made together.

Mistakes in different steps are simply all made. Two that rewrite the same step are merged, as two
edits of one text are: each says what it changes, and the rest stays as the right step has it.
"""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache, reduce
from itertools import combinations, islice
from typing import NamedTuple, TypeAlias

from examgen.maths.expressions.expression import Apply, Expression, Number, apply, names
from examgen.questions.question import Mistake, Part, Question, Step

_MOST_COMBINATIONS = 26  # all those of five mistakes
_MOST_TRIED = 200
_INVERSES = {"+": "-", "*": "/"}

Operand: TypeAlias = tuple[bool, Expression]
"""A term or a factor, and whether it is subtracted or divided by."""


class Combination(NamedTuple):
    numbers: tuple[int, ...]  # indexes of the part's mistakes
    mistake: Mistake  # all of them as one, which earns the product of their credits


@lru_cache(maxsize=1024)
def combinations_of(question: Question, part: Part) -> tuple[Combination, ...]:
    """The sets of two or more of the part's mistakes that can be made together, smallest first."""
    if part.scheme:  # a chance fit would earn most of a problem, so a person looks instead
        return ()
    count = len(part.mistakes)
    sets = (s for size in range(2, count + 1) for s in combinations(range(count), size))
    found = (
        Combination(numbers, mistake)
        for numbers in islice(sets, _MOST_TRIED)
        if (mistake := _as_one(question, [part.mistakes[number] for number in numbers]))
    )
    return tuple(islice(found, _MOST_COMBINATIONS))


def _as_one(question: Question, mistakes: Sequence[Mistake]) -> Mistake | None:
    """One mistake that makes all of these, or None if two of them change the same thing."""
    rewritten: dict[tuple[str, ...], Step] = {}
    adjustments = []
    for step in (step for mistake in mistakes for step in mistake.instead):
        if _adjusts(step):
            adjustments.append(step)
        elif step.names not in rewritten:
            rewritten[step.names] = step
        elif merged := _merged_step(question, rewritten[step.names], step):
            rewritten[step.names] = merged
        else:
            return None
    credit = math.prod(mistake.credit for mistake in mistakes)
    return replace(mistakes[0], instead=(*rewritten.values(), *adjustments), credit=credit)


def _adjusts(step: Step) -> bool:
    """Whether a wrong step starts from the value that it replaces, as "F = -F" does."""
    return not step.solve and step.names[0] in names(step.equations[0][1])


def _merged_step(question: Question, one: Step, other: Step) -> Step | None:
    right = next((step for step in question.steps if step.names == one.names), None)
    if right is None or len({(s.solve, len(s.equations)) for s in (right, one, other)}) > 1:
        return None
    equations = []
    for versions in zip(right.equations, one.equations, other.equations, strict=True):
        left_side, right_side = (merged(*sides) for sides in zip(*versions, strict=True))
        if left_side is None or right_side is None:
            return None
        equations.append((left_side, right_side))
    return replace(one, equations=tuple(equations))


def merged(right: Expression, one: Expression, other: Expression) -> Expression | None:
    """The right formula with the changes of two wrong ones, or None if they clash.

    >>> from examgen.maths.expressions.expression import spelled
    >>> from examgen.maths.expressions.parser import parse
    >>> spelled(merged(*map(parse, ["(a + b + c)*v", "(a + c)*v", "(a + b)*v/2"])))
    'v*a/2'
    """
    if one in (right, other):
        return other
    if other == right:
        return one
    if not isinstance(right, Apply):
        return None
    for operator, inverse in _INVERSES.items():
        if right.operator in (operator, inverse):
            return _merged_operands(operator, right, one, other)
    if not (isinstance(one, Apply) and isinstance(other, Apply)):
        return None
    if len({(e.operator, len(e.arguments)) for e in (right, one, other)}) > 1:
        return None
    versions = zip(right.arguments, one.arguments, other.arguments, strict=True)
    arguments = [argument for three in versions if (argument := merged(*three))]
    return apply(right.operator, *arguments) if len(arguments) == len(right.arguments) else None


def _merged_operands(
    operator: str, right: Expression, one: Expression, other: Expression
) -> Expression | None:
    """Merge sums or products: take out what either takes out, and put in what either puts in."""
    before, first, second = (Counter(operands(operator, e)) for e in (right, one, other))
    added = [list((version - before).elements()) for version in (first, second)]
    kept = list((before & first & second).elements())
    changed_by_both = list(((before - first) & (before - second)).elements())
    for inverted, operand in changed_by_both:
        rewrites = [_rewrite_of((inverted, operand), candidates) for candidates in added]
        if rewrites[0] is None or rewrites[1] is None:
            return None
        if (both := merged(operand, rewrites[0][1], rewrites[1][1])) is None:
            return None
        added[0].remove(rewrites[0])
        added[1].remove(rewrites[1])
        kept.append((inverted, both))
    return joined(operator, [*kept, *added[0], *added[1]])


def _rewrite_of(old: Operand, candidates: Sequence[Operand]) -> Operand | None:
    """The new operand that stands where an old one stood: the first that shares a name with it."""
    old_names = set(names(old[1]))
    alike = (new for new in candidates if new[0] == old[0] and old_names & set(names(new[1])))
    return next(alike, None)


def operands(operator: str, expression: Expression, inverted: bool = False) -> Iterator[Operand]:
    """Yield the terms of a sum if `operator` is "+", or the factors of a product if it is "*"."""
    if isinstance(expression, Apply) and expression.operator in (operator, _INVERSES[operator]):
        left, right = expression.arguments
        yield from operands(operator, left, inverted)
        yield from operands(operator, right, inverted != (expression.operator != operator))
    else:
        yield inverted, expression


def joined(operator: str, parts: Sequence[Operand]) -> Expression:
    """The sum or the product of these operands."""

    def join(whole: Expression, operand: Operand) -> Expression:
        return apply(_INVERSES[operator] if operand[0] else operator, whole, operand[1])

    plain_first = sorted(parts, key=lambda operand: operand[0])
    if plain_first and not plain_first[0][0]:
        return reduce(join, plain_first[1:], plain_first[0][1])
    nothing: Expression = Number("0" if operator == "+" else "1")
    return reduce(join, plain_first, nothing)
