"""The working of a step that makes one number from lists."""

from dataclasses import replace
from functools import cache

from examgen.documents.solutions.call_values import value_of, with_calls_worked
from examgen.documents.solutions.chains import Rows, chain
from examgen.documents.solutions.lines import Lines
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Apply, Expression, Name, substitute
from examgen.maths.expressions.parser import parse
from examgen.maths.notation.numbers import number_latex, short
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.maths.values import Compound, column_of

_SQUARES_OF_X = "sum((x - mean(x))^2)"
_PRODUCTS = "sum((x - mean(x))*(y - mean(y)))"
_DEFINITIONS = {
    "mean": "sum(x)/n",
    "var": f"{_SQUARES_OF_X}/(n - 1)",
    "sd": f"sqrt({_SQUARES_OF_X}/(n - 1))",
    "cov": f"{_PRODUCTS}/(n - 1)",
    "cor": f"{_PRODUCTS}/sqrt({_SQUARES_OF_X}*sum((y - mean(y))^2))",
    "slope": f"{_PRODUCTS}/{_SQUARES_OF_X}",
    "intercept": "mean(y) - slope(x, y)*mean(x)",
}
_PLAIN_N = Name("n_")  # prints as n, whatever symbol the author gave to a name n
_MOST_SORTED = 40  # a longer list is not written out again in order

_parsed = cache(parse)


def statistic_rows(lines: Lines, name: str, formula: Expression) -> Rows:
    """Work a lone statistic from its definition. In a longer formula, put in its value."""
    match formula:
        case Apply("count"):
            return lines.line(name, lines.result(name))
        case Apply("median" | "quantile", (Name(data), *_)):
            return _ranked(lines, name, formula, data)
        case Apply(operator, lists) if operator in _DEFINITIONS:
            definition = _parsed(_DEFINITIONS[operator])
            own = dict(zip("xy", lists, strict=False))
            printed = substitute(definition, own | {"n": _PLAIN_N})
            formula = substitute(definition, own | {"n": Apply("count", lists[:1])})
        case _:
            printed = formula
    filled = with_calls_worked(lines.shown, formula, lambda function: function.takes_lists)
    return lines.worked_out(name, printed, filled=filled)


def _ranked(lines: Lines, name: str, call: Apply, data: str) -> Rows:
    """The list in order, and the place in it at which the median or the quantile lies."""
    values = lines.shown[data]
    assert isinstance(values, ShownCompound)
    ranks = column_of([tuple(map(float, range(1, len(values) + 1)))])
    others = {str(n): value_of(lines.shown, inner) for n, inner in enumerate(call.arguments[1:])}
    of_ranks = replace(call, arguments=(Name("ranks"), *map(Name, others)))
    rank = evaluate(of_ranks, {"ranks": ranks, **others}).item()
    symbol = f"{{{lines.symbol(data)}}}"
    links = [lines.form(call), [f"{symbol}_{{({number_latex(short(rank, 5))})}}"]]
    rows = lines.line(name, [*links, *lines.result(name, lines.operands.stated(name).measure)])
    if len(values) > _MOST_SORTED:
        return rows
    digits = tuple(sorted(map(str, values.printed.digits), key=float))
    ordered = Compound(digits, values.printed.unit)
    in_order = replace(values, si=ordered.si, printed=ordered)
    return (*chain(f"{symbol}_{{(i)}}", [in_order.pieces], lines.room), *rows)
