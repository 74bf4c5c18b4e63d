"""The equations behind subject functions, which a solution prints in place of their names."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from itertools import chain, pairwise

from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import (
    CALCULUS,
    IMAGINARY,
    Apply,
    Equation,
    Expression,
    Name,
    names,
    substitute,
    uses,
)
from examgen.maths.expressions.parser import parse, parse_equation
from examgen.maths.functions.known_functions import FUNCTIONS

VALUE = "y"
"""What a law calls its function's value. The arguments are x_1, x_2 and so on."""

_BETWEEN_ROWS = "y_1 + (x - x_1)/(x_2 - x_1)*(y_2 - y_1)"

_parsed, _parsed_equation = cache(parse), cache(parse_equation)


@dataclass(frozen=True)
class Law:
    """The equation that holds for one call on one version."""

    equation: Equation
    arguments: Mapping[str, Expression]  # by the names that the equation has for them

    @property
    def formula(self) -> Expression | None:
        """The call's value in its own arguments, if the equation is solved for it."""
        left, right = self.equation
        is_solved = left == Name(VALUE) and VALUE not in names(right)
        return substitute(right, self.arguments) if is_solved else None


def law_of(call: Expression, si: Mapping[str, float]) -> Law | None:
    """The law of a call, if its function has one and its arguments are real numbers."""
    function = FUNCTIONS.get(call.operator) if isinstance(call, Apply) else None
    if not (isinstance(call, Apply) and function and function.law and _is_one_number(call, si)):
        return None
    equation = function.law(*(float(evaluate(argument, si)) for argument in call.arguments))
    arguments = {f"x_{n}": argument for n, argument in enumerate(call.arguments, 1)}
    return Law(_parsed_equation(equation), arguments) if equation else None


def calls_in(*expressions: Expression) -> Iterator[Apply]:
    """Every call of a function, outermost first."""
    for expression in expressions:
        if isinstance(expression, Apply):
            if expression.operator in FUNCTIONS:
                yield expression
            yield from calls_in(*expression.arguments)


def spelt_out(expression: Expression, si: Mapping[str, float]) -> Expression:
    """Put the formula that a teacher would write in place of each call that has one."""
    if not isinstance(expression, Apply) or expression.operator in CALCULUS:
        return expression
    call = Apply(expression.operator, tuple(spelt_out(inner, si) for inner in expression.arguments))
    if call.operator == "interp":
        return _between_rows(call, si)
    law = law_of(call, si)
    return (law and law.formula) or call


def rows_of(table: Apply) -> list[tuple[Expression, Expression]]:
    """The points of a call of `interp`, if they are written in it."""
    match table.arguments:
        case _, Apply("list", xs), Apply("list", ys):
            return list(zip(xs, ys, strict=False))
    return []


def _between_rows(table: Apply, si: Mapping[str, float]) -> Expression:
    """The straight line between the two rows that the argument lies between."""
    rows, at = rows_of(table), table.arguments[0]
    if not all(_is_one_number(value, si) for value in (at, *chain(*rows))):
        return table
    for (x_1, y_1), (x_2, y_2) in pairwise(rows):
        one, other, x = (float(evaluate(value, si)) for value in (x_1, x_2, at))
        if min(one, other) <= x <= max(one, other) and not math.isclose(one, other):
            own = {"x": at, "x_1": x_1, "x_2": x_2, "y_1": y_1, "y_2": y_2}
            return substitute(_parsed(_BETWEEN_ROWS), own)
    return table


def _is_one_number(expression: Expression, known: Collection[str]) -> bool:
    is_compound = uses(expression, ("list", "polar", *IMAGINARY))
    return not is_compound and all(name in known for name in names(expression))
