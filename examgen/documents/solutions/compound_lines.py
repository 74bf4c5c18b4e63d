"""The working of a step whose formula or result holds a list, a matrix or a complex number."""

from examgen.documents.solutions.chains import Rows
from examgen.documents.solutions.linear_lines import is_linear, linear_rows
from examgen.documents.solutions.lines import Lines
from examgen.documents.solutions.statistic_lines import statistic_rows
from examgen.maths.expressions.expression import IMAGINARY, Apply, Expression, names, uses, walk
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.questions.question import Question


def uses_compounds(question: Question, name: str, formula: Expression) -> bool:
    """Whether a step takes or gives more than real numbers. A table to look up does not count."""
    calls = (FUNCTIONS.get(node.operator) for node in walk(formula) if isinstance(node, Apply))
    takes_lists = any(function and function.takes_lists for function in calls)
    return (
        takes_lists
        or uses(formula, (*IMAGINARY, "polar"))
        or not question.compounds.keys().isdisjoint((name, *names(formula)))
    )


def compound_rows(lines: Lines, name: str, formula: Expression) -> Rows:
    """The rows of `name = formula = result`."""
    if is_linear(lines.question, formula):
        return linear_rows(lines, name, formula)
    value = lines.shown[name]
    if not isinstance(value, ShownCompound):
        return statistic_rows(lines, name, formula)
    result = [lines.endings[name].latex] if name in lines.endings else value.pieces
    return lines.line(name, [lines.form(formula), result])
