"""Authors' text: Markdown with math, filled by sandboxed Jinja2."""

import re
from collections.abc import Mapping
from contextvars import ContextVar
from functools import cache, lru_cache

from jinja2 import Undefined, nodes, pass_context
from markdown_it import MarkdownIt
from markdown_it.tree import SyntaxTreeNode
from mdit_py_plugins.dollarmath import dollarmath_plugin

from examgen.core.errors import Place
from examgen.core.messages import say
from examgen.core.templating import Sandbox, as_printed, names_in, render
from examgen.maths.notation.quantity import Quantity
from examgen.questions.data_tables import TABLE, TableMaker
from examgen.questions.question import FIRST_RULES, ChartPlan, Figure, Prose
from examgen.questions.reading.file_text import decode
from examgen.questions.working.shown import Shown

SLOT = re.compile("\ufdd0(\\d+)\ufdd1")
"""Stands for a filled value while the Markdown around it is parsed, so values are never markup."""

RAISES = re.compile(r"(?:\{\})?[\^²³⁴-⁹⁻]")
"""The start of a power, which a negative value before it needs brackets for."""

OPENS_A_TAG = re.compile(r"\{[{%#]")
_filled: ContextVar[list[object]] = ContextVar("filled")


def _hold(value: object) -> str:
    if isinstance(value, Undefined):
        return str(value)  # raises, while the template's line is still known
    filled = _filled.get()
    filled.append(Quantity.of(value) if isinstance(value, float) else as_printed(value))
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
    return _rendered(prose, values) if names_used(prose) else _fixed(prose)


@lru_cache(maxsize=4096)
def _fixed(prose: Prose) -> tuple[str, list[object]]:
    if OPENS_A_TAG.search(source := _template(prose.source)):
        return _rendered(prose, {})
    return re.sub(r"\r\n?", "\n", source).removesuffix("\n"), []  # as Jinja2 does


def _rendered(prose: Prose, values: Mapping[str, object]) -> tuple[str, list[object]]:
    filled: list[object] = []
    token = _filled.set(filled)
    try:
        wanted = {name: values[name] for name in names_used(prose) if name in values}
        if TABLE in names_used(prose):
            wanted.setdefault(TABLE, TableMaker(dict(wanted)))
        return render(_sandbox(), _template(prose.source), wanted, prose.place), filled
    finally:
        _filled.reset(token)


def fill_plain(prose: Prose | None, values: Mapping[str, object]) -> str:
    """As plain text: for alt text, chart labels, accepted answers and messages."""
    text, filled = fill(prose, values) if prose else ("", [])

    is_old = isinstance(values, Shown) and values.question.rules == FIRST_RULES

    def plain(slot: re.Match[str]) -> str:
        value = str(filled[int(slot[1])])
        is_raised = value.startswith("−") and RAISES.match(text, slot.end())
        return f"({value})" if is_raised and not is_old else value

    return " ".join(filter(None, re.split(r"[ \n]", SLOT.sub(plain, text))))


@lru_cache(maxsize=4096)
def names_used(prose: Prose) -> dict[str, Place]:
    source = _template(prose.source)
    return names_in(_sandbox(), source, prose.place) if OPENS_A_TAG.search(source) else {}


def template_tree(prose: Prose) -> nodes.Template:
    """The parsed template of a text that has passed the checks at load."""
    return _sandbox().parse(_template(prose.source))


@cache
def _markdown(quotes: tuple[str, ...]) -> MarkdownIt:
    parser = MarkdownIt("commonmark", {"html": False, "typographer": True, "quotes": quotes})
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
    # Translators: what an author's straight "quotes" print as.
    double = say("“{words}”", words="|")
    single = say("‘{words}’", words="|")  # Translators: what straight 'quotes' print as.
    quotes = (*double.split("|"), *single.split("|"))
    return SyntaxTreeNode(_markdown(quotes).parse(text))


@lru_cache(maxsize=512)
def figure_texts(figure: Figure) -> list[Prose]:
    """Every template in a figure that prints on the page."""
    if isinstance(figure, ChartPlan):
        labels = [curve.label for curve in figure.curves] + [plot.label for plot in figure.plots]
        labels += [reading.label for reading in figure.readings]
        return [
            t for t in (figure.x.label, figure.y.label, figure.title, figure.legend, *labels) if t
        ]
    if figure.name.lower().endswith(".svg") and re.search(rb"\{\{|\{%|\{\0[{%]", figure.data):
        return [Prose(decode(figure.data, figure.place.file), figure.place)]
    return []
