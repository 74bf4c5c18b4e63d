"""Routes that take one name in two ways within a step.

The step dp = ρ V₂ (V₁ − V₂) is also ρ (Q/A₂) (V₁ − V₂). A student who works it so has their own V₂
in one place and the right one in the other, which no single pinned or freed value gives.
"""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from examgen.maths.expressions.expression import Apply, Expression, Name, walk
from examgen.questions.follow_through.class_work import Arrays, ClassWork, Floats, Rows
from examgen.questions.question import Question
from examgen.questions.working.program import Rule, needed
from examgen.questions.working.work import work as work_through

_OTHER = "~other"  # stands for the repeated name in the one place that takes its other value
_MOST_PLACES = 8


def own_answers(work: ClassWork, rows: Rows) -> dict[str, Floats]:
    """Every earlier answer of these rows, as values to pin."""
    parts = work.question.parts
    return {parts[p].answer: earlier.readings[0][rows] for p, earlier in work.earlier.items()}


def mixed_values(work: ClassWork, answer: str, rows: Rows, pinned: Arrays) -> Iterator[Floats]:
    """Yield the answer as `pinned` gives it, but with one use of a repeated name put back.

    An earlier answer is put back to its key, and any other name to what the steps make of the
    student's own answers.
    """
    variants = _variants(work.question, answer)
    if not variants or not len(rows):
        return
    *before, _ = needed(work.question, frozenset([answer]))
    givens, own = work.givens(rows), own_answers(work, rows)
    values = work_through(before, givens, pinned=pinned)
    right, by_steps = work_through(before, givens), work_through(before, givens, pinned=own)
    for name, rule in variants:
        other = right[name] if name in own else by_steps[name]
        yield work_through([rule], {**values, _OTHER: other})[answer]


@lru_cache(maxsize=1024)
def _variants(question: Question, answer: str) -> tuple[tuple[str, Rule], ...]:
    """The answer's own step, once for each use of a name that it uses more than once."""
    rules = needed(question, frozenset([answer]))
    if not rules or len(rules[-1].equations) > 1:
        return ()
    last = rules[-1]
    equation = Apply("==", last.equations[0])
    uses = Counter(node.name for node in walk(equation) if isinstance(node, Name))
    have_values = {*question.givens, *(name for rule in rules for name in rule.step.names)}
    variants = [
        (name, Rule(last.step, ((changed.arguments[0], changed.arguments[1]),)))
        for name in sorted(last.inputs & have_values)
        if uses[name] > 1
        for changed in _with_one_use_changed(equation, name)
        if isinstance(changed, Apply)
    ]
    return tuple(variants[:_MOST_PLACES])


def _with_one_use_changed(expression: Expression, name: str) -> Iterator[Expression]:
    if expression == Name(name):
        yield Name(_OTHER)
    elif isinstance(expression, Apply):
        arguments = expression.arguments
        for at, argument in enumerate(arguments):
            for changed in _with_one_use_changed(argument, name):
                yield Apply(expression.operator, (*arguments[:at], changed, *arguments[at + 1 :]))
