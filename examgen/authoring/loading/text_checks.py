"""Checks an author's text for unknown names, and for math that will not typeset."""

import re
from collections.abc import Iterable, Iterator, Mapping

from examgen.core.errors import Faults, Place
from examgen.kinds.registry import kind_of
from examgen.maths.latex import check_math
from examgen.questions.data_tables import TABLE
from examgen.questions.prose import figure_texts, markdown_tree, names_used
from examgen.questions.question import ChartPlan, Figure, Prose, Question
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.scope import Scope, unknown_name

_TAG = re.compile(r"\{\{(?!\{).*?\}\}|\{%.*?%\}|\{#.*?#\}", re.DOTALL)


def _without_tags(source: str) -> str:
    return _TAG.sub(lambda tag: "{a}" if tag[0].startswith("{{") else "", source)


def _check_names(prose: Prose, scope: Scope, faults: Faults) -> None:
    with faults.at(prose.place):
        for name, place in names_used(prose).items():
            if name not in scope.places and name != TABLE:
                faults.found += unknown_name(name, scope.places, place).faults


def _place_of(fragment: str, prose: Prose) -> Place:
    lines = [_without_tags(line) for line in prose.source.split("\n")]
    first = fragment.strip().split("\n")[0]
    offset = next((number for number, line in enumerate(lines) if first in line), 0)
    return Place(prose.place.file, (prose.place.line or 1) + offset)


def check_prose(texts: Iterable[Prose | None], scope: Scope, faults: Faults) -> None:
    """Note unknown names, and math that will not typeset."""
    for prose in filter(None, texts):
        _check_names(prose, scope, faults)
        for node in markdown_tree(_without_tags(prose.source)).walk():
            if node.type.startswith("math"):
                with faults.at(_place_of(node.content, prose)):
                    check_math(node.content)
            elif node.type == "text" and (command := re.search(r"\\[a-zA-Z]+", node.content)):
                faults.add(
                    f"{command[0]} is outside math, and would print as it is typed.",
                    _place_of(command[0], prose),
                    "Put math between $ and $, with no space just inside them. Text is Markdown: "
                    r"**bold**, *italic*, and `code` for a real backslash.",
                )


def check_latex(formulas: Iterable[Prose | None], scope: Scope, faults: Faults) -> None:
    for prose in filter(None, formulas):
        _check_names(prose, scope, faults)
        with faults.at(prose.place):
            check_math(_without_tags(prose.source).strip().strip("$"))


def check_figure(figure: Figure, scope: Scope, faults: Faults) -> None:
    known = Scope()
    known.places = scope.places | {"draw": Place("")}
    if isinstance(figure, ChartPlan):
        known.places |= {name: Place("") for curve in figure.curves for name in curve.fixed}
    for prose in filter(None, (figure.alt, *figure_texts(figure))):
        _check_names(prose, known, faults)


def paper_texts(question: Question) -> Iterator[Prose]:
    """The text that a student always sees."""
    yield question.text
    for part in question.parts:
        yield part.ask
        yield from kind_of(part).texts(part).printed


def paper_figures(question: Question) -> Iterator[Figure]:
    """The figures that a student sees."""
    yield from question.figures
    for part in question.parts:
        yield from part.figures
        yield from kind_of(part).texts(part).figures


def every_text(question: Question) -> Iterator[Prose]:
    """All of a question's Markdown."""
    yield from paper_texts(question)
    for part in question.parts:
        yield from filter(None, (part.ask_alone, part.hint, part.model, *part.rubric))
        yield from kind_of(part).texts(part).feedback
        yield from (mistake.say for mistake in part.mistakes)
    yield from (text for step in question.steps for text in (step.say, step.concept) if text)


def check_texts(
    question: Question, symbols: Mapping[Word, Word], scope: Scope, faults: Faults
) -> None:
    """Note the faults in all of a question's text, laws and symbols."""
    check_prose(every_text(question), scope, faults)
    for part in question.parts:
        for text in kind_of(part).texts(part).plain:
            _check_names(text, scope, faults)
    check_latex([step.law for step in question.steps], scope, faults)
    check_latex([Prose(word, word.place) for word in symbols.values()], scope, faults)
