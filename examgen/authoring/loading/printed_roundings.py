"""Finds the values that a question's text rounds as it prints them: `{{ a | figures(2) }}`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress

from jinja2 import nodes

from examgen.authoring.loading.text_checks import paper_figures, paper_texts
from examgen.core.errors import ExamgenError
from examgen.maths.notation.rounding import Precision
from examgen.maths.units.definitions import Unit, parse_unit
from examgen.questions.prose import figure_texts, template_tree
from examgen.questions.question import Question, Rounding

_FORMAT = re.compile(r"%\.(\d\d?)([fg])")


def printed_roundings(question: Question) -> dict[str, frozenset[Rounding | None]]:
    """Each way in which the paper prints a number that it rounds somewhere. None is in full."""
    figures = paper_figures(question)
    texts = [*paper_texts(question), *(text for f in figures for text in figure_texts(f))]
    found: dict[str, set[Rounding | None]] = defaultdict(set)
    if any(re.search(r"\|\s*(figures|round|format)\b", text.source) for text in texts):
        for text in texts:
            for name, rounding in _uses(template_tree(text)):
                found[name].add(rounding)
    return {
        name: frozenset(ways)
        for name, ways in found.items()
        if any(ways) and name not in question.symbolic and _fits(question, name, ways)
    }


def _fits(question: Question, name: str, ways: set[Rounding | None]) -> bool:
    """Whether it is a number, in units of its own dimension. `check` reports any that is not."""
    units = [way.unit for way in ways if way and way.unit]
    dimension = question.dimensions.get(name)
    is_number = dimension is not None and name not in question.compounds
    return is_number and all(unit.dimension == dimension for unit in units)


def _uses(node: nodes.Node) -> Iterator[tuple[str, Rounding | None]]:
    """The names under `node` that may reach the page, each with its rounding."""
    if isinstance(node, nodes.Name):
        yield node.name, None
    elif rounded := _rounded_name(node):
        yield rounded
    else:
        for child in node.iter_child_nodes(exclude=("test",)):
            yield from _uses(child)


def _rounded_name(node: nodes.Node) -> tuple[str, Rounding] | None:
    match node:
        case nodes.Filter(name="figures", node=inner, args=[nodes.Const(value=int(count))]):
            precision = Precision(min(max(count, 1), 15), significant=True)
        case nodes.Filter(name="round", node=inner, args=[]):
            precision = Precision(0, significant=False)
        case nodes.Filter(name="round", node=inner, args=[nodes.Const(value=int(count))]):
            precision = Precision(min(count, 15), significant=False)
        case nodes.Filter(name="format", node=nodes.Const(value=str(text)), args=[inner]) if (
            found := _FORMAT.search(text)
        ):
            significant = found[2] == "g"
            precision = Precision(max(int(found[1]), significant), significant)
        case _:
            return None
    named = _name_and_unit(inner)
    return (named[0], Rounding(precision, named[1])) if named else None


def _name_and_unit(node: nodes.Node | None) -> tuple[str, Unit | None] | None:
    """The value that `node` stands for, if it does no arithmetic, and any unit it is put in."""
    match node:
        case nodes.Name(name=name):
            return name, None
        case nodes.Getattr(node=inner, attr="value" | "number"):
            return _name_and_unit(inner)
        case nodes.Filter(name="to", node=nodes.Name(name=name), args=[nodes.Const(value=str(to))]):
            with suppress(ExamgenError):
                return name, parse_unit(to)
    return None
