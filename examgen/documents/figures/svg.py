"""An SVG figure as a template: a version's numbers, and the drawing macros named `draw.…`."""

import inspect
import marshal
import re
from collections.abc import Callable, Mapping
from functools import cache
from typing import Any

import jinja2
from jinja2.runtime import Macro

from examgen.core.errors import ExamgenError, Place, did_you_mean
from examgen.core.messages import ENGLISH, current_locale, speaking
from examgen.core.resources import TEMPLATES
from examgen.core.templating import Sandbox, as_printed, render
from examgen.documents.figures import geometry, lettering
from examgen.maths.notation.quantity import Quantity

_MACRO_FILES = ("marks.svg.j2", "solids.svg.j2", "piping.svg.j2", "diagrams.svg.j2")
_FUNCTIONS = (geometry.arc, geometry.polar, geometry.scale, geometry.smooth)
_MARKUP = re.compile(r"(<style.*?</style>|<(?!!\[CDATA)[^<>]*>)", re.DOTALL)
_CALLS_KEPT = 1024  # for each macro


class _Choices(dict[str, Any]):
    """A table that reports an unknown key as the author's error, with the nearest known one."""

    def __init__(self, what: str, **entries: Any) -> None:
        super().__init__(entries)
        self.what = what

    def __missing__(self, key: str) -> Any:
        hint = did_you_mean(str(key), self, f"Use one of: {', '.join(self)}.")
        raise ExamgenError(f'unknown {self.what} "{key}".', hint=hint)


_STYLE = {
    "FONT": lettering.FONT,
    "SIZE": 3.4,  # Libertinus is small for its size: this looks like 9 pt in other faces
    "LINES": _Choices("line style", normal=0.35, thin=0.18, thick=0.65, dashed=0.22, centre=0.18),
    "DASHES": {"dashed": "1.4 0.9", "centre": "3.5 0.8 0.5 0.8"},
    # Each differs from the next in lightness, so that a photocopy tells them apart.
    "FILLS": _Choices(
        "fill",
        water="#dcebf7",
        oil="#d8c58a",
        mercury="#55595e",
        solid="#b4b4b4",
        light="#ececec",
        air="#fff",
        white="#fff",
        black="#000",
        none="none",
    ),
    "ANCHORS": _Choices("anchor", start="start", middle="middle", end="end"),
    "SIDES": _Choices("side", right=0, above=90, left=180, below=270),
    "HANDS": _Choices("side", left="left", right="right"),
}


class _Drawing:
    """The object that a template knows as `draw`."""

    def __init__(self, tools: Mapping[str, object]) -> None:
        self._tools = _Choices("macro", **tools)

    def __getattr__(self, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        return self._tools[name]


def fill_svg(source: str, values: Mapping[str, object], place: Place) -> bytes:
    """Fill an SVG template. Pass the result to `figure_files.picture` to check and measure it.

    Its words get the locale's decimal mark. A value in a tag is a coordinate, and keeps its point.
    """
    with speaking(ENGLISH):
        svg = render(_sandbox(), source, values, place)
    if current_locale() != ENGLISH:
        pieces = _MARKUP.split(svg)
        words = _MARKUP.split(render(_sandbox(), source, values, place))[::2]
        if len(words) == len(pieces[::2]):
            pieces[::2] = words
        svg = "".join(pieces)
    return svg.strip().encode("utf-8")


@cache
def drawing_tools() -> dict[str, object]:
    """Everything that a figure can call as `draw.NAME`."""
    macros = Sandbox(autoescape=True, loader=jinja2.FileSystemLoader(TEMPLATES / "figures"))
    macros.filters["mm"] = geometry.figure
    macros.globals.update(_STYLE, caption=lettering.caption, words=lettering.words)
    macros.globals.update(inspect.getmembers(geometry, inspect.isfunction))
    tools: dict[str, object] = {function.__name__: function for function in _FUNCTIONS}
    for file in _MACRO_FILES:
        members = vars(macros.get_template(file).module).items()
        tools |= {name: _remembering(tool) for name, tool in members if isinstance(tool, Macro)}
    return tools


def _remembering(macro: Macro) -> Callable[..., str]:
    """Cache a macro's calls on plain values, since most of a figure is the same in each version."""
    drawn: dict[bytes, str] = {}

    def call(*args: Any, **options: Any) -> str:
        try:
            values = map(_plain, (*args, *options.values()))
            key = marshal.dumps((*values, list(options), current_locale().decimal_mark), 2)
        except ValueError:
            return macro(*args, **options)
        if (markup := drawn.get(key)) is None:
            if len(drawn) >= _CALLS_KEPT:
                drawn.clear()
            markup = drawn[key] = macro(*args, **options)
        return markup

    return call


def _plain(value: object) -> Any:
    # No template can write an Ellipsis, so nothing else has the same key.
    return (..., value.si, str(value)) if isinstance(value, Quantity) else value


@cache
def _sandbox() -> Sandbox:
    # With no loader, a figure can include no file.
    # Passing the context stops Jinja2 from finalizing constants while it compiles.
    finalize = jinja2.pass_context(lambda _, value: as_printed(value))
    sandbox = Sandbox(autoescape=True, finalize=finalize)
    sandbox.globals["draw"] = _Drawing(drawing_tools())
    return sandbox
