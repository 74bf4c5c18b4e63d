"""Every kind of answer. Stages reach a kind only through `kind_of`."""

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

KINDS: dict[str, AnyKind] = {name: import_module(f"examgen.kinds.{name}").KIND for name in _NAMES}


def kind_of(part: Part) -> AnyKind:
    return KINDS[part.kind]
