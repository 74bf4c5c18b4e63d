"""Every slip that is looked for in one part, from the steps that lead to its answer."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache

from examgen.core.errors import ExamgenError
from examgen.documents.solutions.working_units import plain_unit
from examgen.marking.causes.misreadings import (
    Misreading,
    misreadings,
    mix_ups,
    swaps,
    wrong_results,
)
from examgen.marking.causes.rewrites import pieces_of, replaced, rewrites
from examgen.marking.causes.slip import Change, Slip
from examgen.maths.expressions.dimensions import Inference
from examgen.maths.expressions.expression import (
    Equation,
    Expression,
    Name,
    Number,
    apply,
    names,
    substitute,
)
from examgen.maths.expressions.value_types import REAL, type_of
from examgen.questions.question import Part, Question
from examgen.questions.working.program import Rule, inputs_of, needed

_MOST_SLIPS = 1000  # the simplest are kept; the bank's longest part has under half as many


def rules_of(question: Question, part: Part) -> tuple[Rule, ...]:
    return needed(question, frozenset([part.answer]))


def _is_plain(question: Question, change: Change) -> bool:
    """Whether a change leaves a real number where there was one. No other is looked for."""
    sides = [side for equation in change.equations for side in equation]
    try:
        return all(type_of(side, question.compounds) == REAL for side in sides)
    except ExamgenError:
        return False


@lru_cache(maxsize=512)
def slips_in(question: Question, part: Part) -> tuple[Slip, ...]:
    """The part's slips, simplest first. Of one sort, those made throughout lead, then late ones."""
    rules = rules_of(question, part)
    found = [_adjusting(wrong) for wrong in wrong_results(question, part)]
    found += _throughout(question, rules)
    for rule in reversed(rules):
        found += _in_formulas(question, rule)
        found += _in_values(question, rule, rules)
    distinct: dict[tuple[Change, ...], Slip] = {}
    for slip in sorted(found, key=lambda slip: slip.sort.value):
        if all(_has_its_unknowns(c) and _is_plain(question, c) for c in slip.changes):
            distinct.setdefault(slip.changes, slip)
    return tuple(distinct.values())[:_MOST_SLIPS]


def _has_its_unknowns(change: Change) -> bool:
    used = names(*(side for equation in change.equations for side in equation))
    return set(change.names) <= set(used)


def _adjusting(misreading: Misreading) -> Slip:
    changes = (
        Change((name,), ((Name(name), wrong),), adjusts=True)
        for name, wrong in misreading.wrong.items()
    )
    return Slip(misreading.sort, tuple(changes), misreading.pieces)


def _throughout(question: Question, rules: Sequence[Rule]) -> Iterator[Slip]:
    """Givens that are misread, or swapped, in every step that uses them."""
    used = inputs_of(rules, [])
    givens = [name for name in question.givens if name in used]
    yield from map(_adjusting, misreadings(question, givens))
    for swap in swaps(question, givens):
        touched = [rule for rule in rules if not rule.inputs.isdisjoint(swap.wrong)]
        # A named mistake can replace several steps only if each is one equation.
        if len(touched) > 1 and all(len(rule.equations) == 1 for rule in touched):
            changes = tuple(_substituted(rule, swap.wrong) for rule in touched)
            yield Slip(swap.sort, changes, swap.pieces)


def _in_values(question: Question, rule: Rule, rules: Sequence[Rule]) -> Iterator[Slip]:
    """Values that are misread, swapped or mixed up in this step alone."""
    written = names(*(side for equation in rule.equations for side in equation))
    used = [name for name in written if name in rule.inputs and name in question.dimensions]
    known = [name for name, given in question.givens.items() if not (given.is_text or given.hidden)]
    known += [name for earlier in rules[: rules.index(rule)] for name in earlier.step.names]
    ways = (*misreadings(question, used), *swaps(question, used), *mix_ups(question, used, known))
    for way in ways:
        yield Slip(way.sort, (_substituted(rule, way.wrong),), way.pieces, rule.step.names)


def _substituted(rule: Rule, wrong: Mapping[str, Expression]) -> Change:
    equations = tuple((substitute(a, wrong), substitute(b, wrong)) for a, b in rule.equations)
    return Change(rule.step.names, equations, rule.step.solve)


def _in_formulas(question: Question, rule: Rule) -> Iterator[Slip]:
    """Each piece of the step's formulas, got wrong in each way."""
    for index, equation in enumerate(rule.equations):
        whole = apply("=", *equation)
        for at, piece in pieces_of(whole):
            for rewrite in rewrites(piece):
                wrong = _balanced(question, piece, rewrite.wrong)
                if wrong is not None:
                    equations = list(rule.equations)
                    equations[index] = _with_piece(equation, at, wrong)
                    change = Change(rule.step.names, tuple(equations), rule.step.solve)
                    yield Slip(rewrite.sort, (change,), rewrite.pieces, rule.step.names)


def _with_piece(equation: Equation, at: tuple[int, ...], piece: Expression) -> Equation:
    left, right = equation
    if at[0] == 0:
        return replaced(left, at[1:], piece), right
    return left, replaced(right, at[1:], piece)


def _balanced(question: Question, right: Expression, wrong: Expression) -> Expression | None:
    """Give `wrong` the dimension of `right`, by a factor of one in the units that are worked in.

    Leaving out g is a factor of 9.8 in metres and of 32.2 in feet. None if it cannot be done.
    """
    inference = Inference(question.dimensions, _constants(question))
    try:
        missing = inference.settled(inference.of(right) / inference.of(wrong))
        if missing:
            return apply("*", wrong, Number("1", plain_unit(question, missing)))
    except ExamgenError:
        return None
    return None if missing is None else wrong


@lru_cache(maxsize=64)
def _constants(question: Question) -> dict[str, float]:
    """The givens that never vary, and so may be exponents."""
    return {
        name: given.values[0].si
        for name, given in question.givens.items()
        if isinstance(given.values, tuple) and len(given.values) == 1
        if isinstance(given.values[0], Number)
    }
