"""Every kind of answer. Stages reach a kind only through `kind_of`."""

from collections.abc import Iterator, Mapping
from functools import cache
from importlib import import_module

from examgen.kinds.protocol import AnyKind
from examgen.questions.question import Part

_NAMES = (
    "numeric",
    "choice",
    "match",
    "formula",
    "text",
    "manual",
    "set",
    "interval",
    "equation",
    "complex",
    "matrix",
)


class _Kinds(Mapping[str, AnyKind]):
    """The kinds by name. Each is imported when it is first asked for."""

    def __getitem__(self, name: str) -> AnyKind:
        return _kind_named(name)

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


KINDS = _Kinds()


@cache
def _kind_named(name: str) -> AnyKind:
    if name not in _NAMES:
        raise KeyError(name)
    kind: AnyKind = import_module(f"examgen.kinds.{name}").KIND
    return kind


def kind_of(part: Part) -> AnyKind:
    return _kind_named(part.kind)
