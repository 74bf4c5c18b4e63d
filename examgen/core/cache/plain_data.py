"""Values to JSON and back: Python's own containers and numbers, and examgen's records.

The JSON is a list of nodes, each a type's name and its members, and the last is the value. A
member is a scalar, or `[n]` for an earlier node. Equal values that cannot change share a node.
Unlike a pickle, it can name nothing to call but a record's class.
"""

import json
from binascii import a2b_base64, b2a_base64
from collections.abc import Callable, Iterable
from dataclasses import fields, is_dataclass
from decimal import Decimal
from enum import Enum
from fractions import Fraction
from functools import cache
from importlib import import_module
from itertools import chain
from typing import Any, NamedTuple


class NotPlainError(TypeError):
    """A value, or a type named in the data, that has no plain form."""


class _Form(NamedTuple):
    """How a type is taken apart and put together again."""

    members: Callable[[Any], Iterable[Any]]
    build: Callable[[list[Any]], Any]
    can_share: bool = True


_SCALARS = (str, int, float, bool, type(None))
_BUILT_IN: dict[type, _Form] = {
    tuple: _Form(iter, tuple),
    list: _Form(iter, list, can_share=False),
    frozenset: _Form(lambda items: sorted(items, key=repr), frozenset),
    dict: _Form(
        lambda mapping: chain.from_iterable(mapping.items()),
        lambda members: dict(zip(members[::2], members[1::2], strict=True)),
        can_share=False,
    ),
    bytes: _Form(lambda data: [b2a_base64(data).decode()], lambda members: a2b_base64(*members)),
    complex: _Form(lambda number: (number.real, number.imag), lambda members: complex(*members)),
    Decimal: _Form(lambda number: [str(number)], lambda members: Decimal(*members)),
    Fraction: _Form(Fraction.as_integer_ratio, lambda members: Fraction(*members)),
}


def to_plain(value: object) -> bytes:
    """Raises NotPlainError for a value that holds anything else, such as an array."""
    nodes: list[str] = []
    by_identity: dict[int, tuple[int, object]] = {}  # holds each object, so that no id is reused
    by_content: dict[str, int] = {}

    def member(item: Any) -> Any:
        kind = type(item)
        if kind in _SCALARS:
            return item
        if id(item) not in by_identity:
            name = kind.__name__ if kind in _BUILT_IN else f"{kind.__module__}:{kind.__qualname__}"
            form = _form_of(name)
            node = json.dumps([name, *map(member, form.members(item))])
            index = by_content.setdefault(node, len(nodes)) if form.can_share else len(nodes)
            if index == len(nodes):
                nodes.append(node)
            by_identity[id(item)] = index, item
        return [by_identity[id(item)][0]]

    member([value])
    return f"[{','.join(nodes)}]".encode()


def from_plain(data: bytes) -> Any:
    """The value that `to_plain` was given.

    >>> from_plain(to_plain({"g": (Decimal("9.80"), Fraction(1, 3))}))
    {'g': (Decimal('9.80'), Fraction(1, 3))}
    """
    built: list[Any] = []
    for name, *members in json.loads(data):
        members = [built[member[0]] if type(member) is list else member for member in members]
        built.append(_form_of(name).build(members))
    return built[-1][0]


@cache
def _form_of(name: str) -> _Form:
    for built_in, form in _BUILT_IN.items():
        if built_in.__name__ == name:
            return form
    module, _, title = name.partition(":")
    kind = getattr(import_module(module), title, None) if module.startswith("examgen.") else None
    if not isinstance(kind, type) or kind.__module__ != module:
        raise NotPlainError(name)
    return _record_form(kind)


def _record_form(kind: Any) -> _Form:
    if issubclass(kind, Enum):
        return _Form(lambda choice: [choice.name], lambda members: kind[members[0]])
    if issubclass(kind, tuple | str) and hasattr(kind, "__getnewargs__"):
        return _Form(kind.__getnewargs__, lambda members: kind(*members))
    settings = getattr(kind, "__dataclass_params__", None)
    if not (is_dataclass(kind) and settings and settings.frozen):
        raise NotPlainError(kind)
    names = [field.name for field in fields(kind) if field.init]
    record: Any = kind
    return _Form(
        lambda value: [getattr(value, name) for name in names],
        lambda members: record(**dict(zip(names, members, strict=True))),
        can_share=settings.eq,
    )
