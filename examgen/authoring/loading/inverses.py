"""A draw in which a matrix that the question inverts is singular is not used."""

from collections.abc import Iterable, Iterator

from examgen.maths.expressions.expression import Apply, Expression, Number, apply, spelled
from examgen.questions.question import Computed, Condition, Given, Step


def inverse_conditions(givens: Iterable[Given], steps: Iterable[Step]) -> Iterator[Condition]:
    """Yield `det(A) != 0` for each `inv(A)`."""
    formulas = [(g.values.expression, g.place) for g in givens if isinstance(g.values, Computed)]
    formulas += [(right, step.place) for step in steps for _, right in step.equations]
    places = {matrix: place for formula, place in formulas for matrix in _inverted(formula)}
    for matrix, place in places.items():
        condition = apply("!=", apply("det", matrix), Number("0"))
        yield Condition(condition, spelled(condition), place)


def _inverted(formula: Expression) -> Iterator[Expression]:
    """The matrices that are inverted, innermost first. Those inside an "if" are left out."""
    if isinstance(formula, Apply) and formula.operator != "if":
        for argument in formula.arguments:
            yield from _inverted(argument)
        if formula.operator == "inv":
            yield formula.arguments[0]
