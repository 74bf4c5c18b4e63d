"""The Jinja2 sandbox that fills authors' text and figures, bounded in time and size."""

import re
import traceback
from collections.abc import Iterable, Iterator, Mapping
from contextvars import ContextVar
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import Any

import jinja2
from jinja2 import meta, nodes
from jinja2.exceptions import SecurityError
from jinja2.runtime import Context
from jinja2.sandbox import ImmutableSandboxedEnvironment
from jinja2.visitor import NodeTransformer

from examgen.core import limits
from examgen.core.cache.keeping import MISSING, keep, recall
from examgen.core.cache.template_code import KeepingEnvironment
from examgen.core.errors import ExamgenError, Place, did_you_mean
from examgen.core.messages import current_locale, with_mark

_turns_left: ContextVar[list[int]] = ContextVar("turns_left")

# Left out are those that a small argument can make huge: center, indent, batch, ljust, ….
_FILTERS = (
    "abs capitalize count d default e escape first float int items join last length list lower "
    "map max min reverse round safe sort string sum title trim upper"
)
_FORMAT_FIELD = re.compile(r"%[^a-zA-Z%]*[hlL]?[a-zA-Z%]")
_TEXT_METHODS = "capitalize endswith lower partition split startswith strip title upper"


class _Formatted(str):
    """What `format` gave. It computes with its decimal points, and prints as `for_print`."""

    for_print: str


def as_printed(value: Any) -> Any:
    """A float, or text from `format`, with the locale's decimal mark. Other values stay."""
    if isinstance(value, _Formatted):
        return value.for_print
    return with_mark(str(value)) if isinstance(value, float) else value


class Sandbox(ImmutableSandboxedEnvironment, KeepingEnvironment):
    """Counts every loop turn and call, and refuses operations whose result could be huge."""

    intercepted_binops = frozenset({"*", "**", "%", "+"})

    def __init__(self, **options: Any) -> None:
        super().__init__(undefined=jinja2.StrictUndefined, optimized=False, **options)
        self.filters = {name: self.filters[name] for name in _FILTERS.split()}
        self.filters.update(counted=_counted, bounded=_bounded, format=_format, join=_join)
        self.filters.update(replace=_replace, round=_round, sum=_sum)
        self.globals = {name: self.globals[name] for name in ("range", "dict", "namespace")}

    def _parse(self, source: str, name: str | None, filename: str | None) -> nodes.Template:
        tree = super()._parse(source, name, filename)
        _Bounds().visit(tree)
        tree.set_environment(self)
        return tree

    def is_safe_attribute(self, obj: Any, attr: str, value: Any) -> bool:
        if isinstance(obj, str | int | float):
            return attr in _TEXT_METHODS.split()
        return super().is_safe_attribute(obj, attr, value)

    def wrap_str_format(self, value: Any) -> None:
        """`str.format` is refused like any other method that is not listed."""

    def call(self, context: Context, obj: Any, /, *args: Any, **kwargs: Any) -> Any:
        _take_turn()
        return _bounded(super().call(context, obj, *args, **kwargs))

    def call_binop(self, context: Context, operator: str, left: Any, right: Any) -> Any:
        if operator == "%" and isinstance(left, str):
            return _format(left, *(right if isinstance(right, tuple) else (right,)))
        if operator == "**":
            return float(left) ** float(right)
        if operator == "*":
            for repeated, times in ((left, right), (right, left)):
                if isinstance(repeated, str | list | tuple):
                    _check_size(_size(repeated) * times)
        return _bounded(super().call_binop(context, operator, left, right))


class _Bounds(NodeTransformer):
    """Routes loops and anything that joins values through the counting filters."""

    def generic_visit(self, node: nodes.Node, *args: Any, **kwargs: Any) -> nodes.Node:
        super().generic_visit(node, *args, **kwargs)
        if isinstance(node, nodes.For):
            node.iter = _filtered(node.iter, "counted")
        elif isinstance(node, nodes.Assign):
            node.node = _filtered(node.node, "bounded")
        elif isinstance(node, nodes.With):
            node.values = [_filtered(value, "bounded") for value in node.values]
        elif isinstance(node, nodes.AssignBlock):
            node.filter = _filtered(node.filter, "bounded")
        elif isinstance(node, nodes.Block):
            raise jinja2.TemplateSyntaxError("blocks are not available here", node.lineno)
        return node


def _filtered(node: nodes.Node | None, name: str) -> nodes.Filter:
    return nodes.Filter(node, name, [], [], None, None, lineno=node.lineno if node else 1)


def _take_turn() -> None:
    turns = _turns_left.get(None)
    if turns is not None:
        turns[0] -= 1
        if turns[0] < 0:
            raise SecurityError(f"more than {limits.TEMPLATE_LOOP_TURNS:,} loop turns and calls")


def _counted(items: Iterable[Any]) -> Iterator[Any]:
    for item in items:
        _take_turn()
        yield item


def _size(value: Any) -> int:
    if isinstance(value, str):
        return len(value)
    if isinstance(value, dict):
        value = list(value.values())
    if not isinstance(value, list | tuple):
        return 1
    total = 1
    for item in value:
        total += 8 + _size(item)
        _check_size(total)
    return total


def _check_size(size: int) -> None:
    if size > limits.TEMPLATE_OUTPUT_CHARACTERS:
        raise SecurityError(f"more than {limits.TEMPLATE_OUTPUT_CHARACTERS:,} characters of text")


def _bounded(value: Any) -> Any:
    if isinstance(value, int) and value.bit_length() > 1000:
        raise SecurityError("a number too large to print")
    _check_size(_size(value))
    return value


def _format(pattern: str, *values: Any) -> str:
    if re.search(r"%[^a-zA-Z%]*(\d{3}|\*)|%\(", pattern):
        raise SecurityError("a format wider than 99 characters")
    if current_locale().decimal_mark == ".":
        return pattern % values
    formatted = _Formatted(pattern % values)
    # The pattern's own points, and those of any words put into it, are the author's.
    fields = iter(values)

    def printed(field: re.Match[str]) -> str:
        if field[0] == "%%":
            return "%"
        value = next(fields)
        return field[0] % (value,) if isinstance(value, str) else with_mark(field[0] % (value,))

    formatted.for_print = _FORMAT_FIELD.sub(printed, pattern)
    return formatted


def _join(items: Iterable[Any], separator: str = "") -> str:
    texts = [str(item) for item in items]
    _check_size(sum(map(len, texts)) + len(texts) * len(separator))
    return separator.join(texts)


def _replace(text: Any, old: str, new: str) -> str:
    _check_size(len(str(text)) + str(text).count(old) * len(new))
    return str(text).replace(old, new)


def _round(number: Any, precision: int = 0) -> float:
    """Round a half away from zero, as every other number on a paper is."""
    scaled = Decimal(f"{float(number):.13g}").scaleb(precision)
    return float(scaled.to_integral_value(ROUND_HALF_UP).scaleb(-precision))


def _sum(numbers: Iterable[Any]) -> float:
    return sum(float(number) for number in numbers)


@lru_cache(maxsize=4096)
def _compiled(sandbox: Sandbox, source: str) -> jinja2.Template:
    template = sandbox.from_string(source)
    template.globals = dict(template.globals)  # each filling copies them, which a ChainMap slows
    return template


def render(sandbox: Sandbox, source: str, values: Mapping[str, object], place: Place) -> str:
    """Fill `source`, whose first line is at `place`."""
    token = _turns_left.set([limits.TEMPLATE_LOOP_TURNS])
    try:
        pieces, size = [], 0
        for piece in _compiled(sandbox, source).generate(values):
            size += len(piece)
            _check_size(size)
            pieces.append(piece)
        return "".join(pieces)
    except Exception as error:  # an author's template can raise anything
        raise _explained(error, place, values) from None
    finally:
        _turns_left.reset(token)


def names_in(sandbox: Sandbox, source: str, place: Place) -> dict[str, Place]:
    """The values that a template asks for, each with the line where it first does."""
    key = "names", *sandbox.traits(), source
    if (lines := recall(key)) is MISSING:
        try:
            lines = _first_lines(sandbox.parse(source))
        except (jinja2.TemplateError, RecursionError, SyntaxError) as error:
            raise _explained(error, place, {}) from None
        keep(key, lines)
    return {name: _below(place, line) for name, line in lines.items()}


def _first_lines(tree: nodes.Template) -> dict[str, int]:
    wanted = meta.find_undeclared_variables(tree)
    lines: dict[str, int] = {}
    for node in tree.find_all(nodes.Name):
        if node.name in wanted:
            lines.setdefault(node.name, node.lineno)
    return lines


def _below(place: Place, line: int) -> Place:
    return Place(place.file, (place.line or 1) + line - 1)


def _explained(error: Exception, place: Place, values: Mapping[str, object]) -> ExamgenError:
    if isinstance(error, jinja2.TemplateSyntaxError):
        return ExamgenError(
            f"cannot read the template: {error.message}",
            _below(place, error.lineno),
            "A value is written {{ name }}. In LaTeX, put a space between two opening braces.",
        )
    frames = reversed(traceback.extract_tb(error.__traceback__))  # a call block's line comes last
    place = _below(place, next((f.lineno or 1 for f in frames if f.filename == "<template>"), 1))
    if isinstance(error, ExamgenError):
        fault = error.faults[0]
        return ExamgenError(fault.message, fault.place or place, fault.hint)
    if isinstance(error, jinja2.UndefinedError) and str(error).endswith("is undefined"):
        name = str(error).split("'")[1] if "'" in str(error) else ""
        return ExamgenError(f'unknown name "{name}".', place, did_you_mean(name, values))
    if isinstance(error, SecurityError | RecursionError):
        return ExamgenError(f"the template is refused: {str(error).rstrip('.')}.", place)
    return ExamgenError(f"cannot fill the template: {error}.", place)
