"""How much room a part gets for its working, and what a sketch is drawn on."""

from collections.abc import Iterator
from functools import lru_cache

from examgen.core.messages import say
from examgen.documents.blocks import Picture
from examgen.maths.expressions.expression import Apply, Equation, names, uses, walk
from examgen.questions.question import Question, Step
from examgen.questions.working.program import program

_LINE_MM = 9  # of handwriting
_TERMS_ON_A_LINE = 7  # numbers and symbols, once the numbers have their units
_MOST_LINES_IN_A_FORMULA = 3
_LINES_OF_TRIALS = 4
_CALCULUS, _LINES_OF_CALCULUS = ("diff", "integrate", "series"), 2.5
_LINES_FOR_A_VALUE = (1, 1.5, 2.5)  # more, for a complex number, a list and a matrix
_MOST_MM, _MOST_FOR_A_PROBLEM_MM = 160, 200
_GRID_WIDTH_MM, _USUAL_GRID_MM, _TALLEST_GRID_MM, _SQUARE_MM = 135, 60, 180, 5


@lru_cache(maxsize=1024)
def working_room(question: Question, steps: tuple[Step, ...]) -> float:
    """The room, in mm, to write out these steps by hand. It is the same on every version."""
    rules = program(question).rules
    by_trial = {rule.step for rule in rules if rule.step.solve and rule.plan.roots is None}
    lines = sum(
        sum(_lines(step, question)) + _LINES_OF_TRIALS * (step in by_trial)
        for step in steps
        if step.names and not step.hidden
    )
    return min(
        round(_LINE_MM * (1 + lines)), _MOST_FOR_A_PROBLEM_MM if question.whole else _MOST_MM
    )


def _lines(step: Step, question: Question) -> Iterator[float]:
    """The lines for each equation: in symbols, rearranged if it is solved, and with numbers.

    Calculus, lists and matrices are short to type and long to work, so they add lines.
    """
    for equation in step.equations:
        length = min(_terms(equation) / _TERMS_ON_A_LINE, _MOST_LINES_IN_A_FORMULA)
        yield 2 + 1.5 * length if step.solve else 0.7 + length
        yield _LINES_OF_CALCULUS * any(uses(side, _CALCULUS) for side in equation)
        types = [question.compounds[n] for n in names(*equation) if n in question.compounds]
        yield max((_LINES_FOR_A_VALUE[len(each.shape)] for each in types), default=0)


def _terms(equation: Equation) -> int:
    return sum(not isinstance(node, Apply) for side in equation for node in walk(side))


def squared_paper(height_mm: float | None) -> Picture:
    """A faint grid of 5 mm squares, about as tall as asked."""
    rows = max(round(min(height_mm or _USUAL_GRID_MM, _TALLEST_GRID_MM) / _SQUARE_MM), 2)
    width, height = _GRID_WIDTH_MM, rows * _SQUARE_MM
    across = "".join(f"M0 {y}H{width}" for y in range(0, height + 1, _SQUARE_MM))
    down = "".join(f"M{x} 0V{height}" for x in range(0, width + 1, _SQUARE_MM))
    svg = (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="-0.5 -0.5 {width + 1} {height + 1}">'
        f'<path d="{across}{down}" fill="none" stroke="#bbb" stroke-width="0.15"/></svg>'
    )
    return Picture(svg.encode(), "svg", say("A grid to draw on"), width + 1, height + 1)
