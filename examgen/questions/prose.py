"""Authors' text: Markdown with math, filled by sandboxed Jinja2, and checked at load."""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextvars import ContextVar
from functools import cache, lru_cache

from jinja2 import Undefined, pass_context
from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from examgen.core.errors import Faults, Place
from examgen.core.templating import Sandbox, names_in, render
from examgen.maths.latex import check_math
from examgen.maths.notation.quantity import Quantity
from examgen.questions.question import ChartPlan, Figure, Prose, Question
from examgen.questions.reading.scope import Scope, unknown_name
from examgen.questions.reading.yaml_reader import Word, decode

SLOT = re.compile("\ufdd0(\\d+)\ufdd1")
"""Stands for a filled value while the Markdown around it is parsed, so values are never markup."""

_filled: ContextVar[list[object]] = ContextVar("filled")
_TAG = re.compile(r"\{\{(?!\{).*?\}\}|\{%.*?%\}|\{#.*?#\}", re.DOTALL)


def _hold(value: object) -> str:
    if isinstance(value, Undefined):
        return str(value)  # raises, while the template's line is still known
    filled = _filled.get()
    filled.append(Quantity.of(value) if isinstance(value, float) else value)
    return f"\ufdd0{len(filled) - 1}\ufdd1"


@cache
def _sandbox() -> Sandbox:
    # Passing the context stops Jinja2 from finalizing constants while it compiles.
    sandbox = Sandbox(finalize=pass_context(lambda _, value: _hold(value)))
    sandbox.filters.update(to=Quantity.to, figures=Quantity.figures)
    return sandbox


@lru_cache(maxsize=4096)
def _template(source: str) -> str:
    """Lets a value follow a LaTeX brace directly, as in `\\sqrt{{{ h }}}`."""
    return re.sub(r"\{(?=\{\{)", "{ ", re.sub("[\ufdd0\ufdd1]", "", source))


def fill(prose: Prose, values: Mapping[str, object]) -> tuple[str, list[object]]:
    """The text with a `SLOT` for each value printed, and those values."""
    filled: list[object] = []
    token = _filled.set(filled)
    try:
        wanted = {name: values[name] for name in names_used(prose) if name in values}
        return render(_sandbox(), _template(prose.source), wanted, prose.place), filled
    finally:
        _filled.reset(token)


def fill_plain(prose: Prose | None, values: Mapping[str, object]) -> str:
    """As plain text: for alt text, chart labels, accepted answers and messages."""
    text, filled = fill(prose, values) if prose else ("", [])
    return " ".join(
        filter(None, re.split(r"[ \n]", SLOT.sub(lambda m: str(filled[int(m[1])]), text)))
    )


@lru_cache(maxsize=4096)
def names_used(prose: Prose) -> dict[str, Place]:
    return names_in(_sandbox(), _template(prose.source), prose.place)


@cache
def _markdown() -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True})
    parser.enable(["table", "smartquotes"])
    parser.disable(["code", "link", "image", "autolink", "reference", "hr", "lheading"])
    return parser.use(
        dollarmath_plugin,
        allow_labels=False,
        allow_space=False,
        allow_digits=False,
        double_inline=True,
    )


def markdown_tree(text: str) -> SyntaxTreeNode:
    text = re.sub(r"(?<!\\)\\\(\s*(.+?)\s*\\\)", r"$\1$", text, flags=re.DOTALL)
    text = re.sub(r"(?<!\\)\\\[\s*(.+?)\s*\\\]", r"$$\1$$", text, flags=re.DOTALL)
    return SyntaxTreeNode(_markdown().parse(text))


def _without_tags(source: str) -> str:
    return _TAG.sub(lambda tag: "{a}" if tag[0].startswith("{{") else "", source)


def _check_names(prose: Prose, scope: Scope, faults: Faults) -> None:
    with faults.at(prose.place):
        for name, place in names_used(prose).items():
            if name not in scope.places:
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


def figure_texts(figure: Figure) -> list[Prose]:
    """Every template in a figure that prints on the page."""
    if isinstance(figure, ChartPlan):
        labels = [curve.label for curve in figure.curves]
        return [
            t for t in (figure.x.label, figure.y.label, figure.title, figure.legend, *labels) if t
        ]
    if figure.name.lower().endswith(".svg") and re.search(rb"\{\{|\{%|\{\0[{%]", figure.data):
        return [Prose(decode(figure.data, figure.place.file), figure.place)]
    return []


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
        yield from (option.text for option in part.options)


def every_text(question: Question) -> Iterator[Prose]:
    """All of a question's Markdown."""
    yield from paper_texts(question)
    for part in question.parts:
        feedback = [option.feedback for option in part.options]
        says = [mistake.say for mistake in part.mistakes]
        yield from filter(None, (part.hint, part.model, *part.rubric, *feedback, *says))
    yield from (text for step in question.steps for text in (step.say, step.concept) if text)


def check_question(
    question: Question, symbols: Mapping[Word, Word], scope: Scope, faults: Faults
) -> None:
    check_prose(every_text(question), scope, faults)
    for accepted in (text for part in question.parts for text in part.accepted):
        _check_names(accepted, scope, faults)
    check_latex([step.law for step in question.steps], scope, faults)
    check_latex([Prose(word, word.place) for word in symbols.values()], scope, faults)
