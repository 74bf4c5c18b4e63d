"""LaTeX's syntax for commands, environments and lengths, made with PyLaTeX."""

from collections.abc import Iterable
from functools import cache

from pylatex import Command, NoEscape
from pylatex.base_classes import Environment

KEEP = r"\KeepWithNext"


class _Environment(Environment):  # type: ignore[misc]
    content_separator = "\n"
    escape = False


def command(name: str, *arguments: str) -> str:
    return _frame(name, len(arguments)) % arguments


def environment(name: str, items: Iterable[str], *arguments: str) -> str:
    return _frame(name, len(arguments), environment=True) % (*arguments, lines(items))


@cache
def _frame(name: str, count: int, *, environment: bool = False) -> str:
    """A command or an environment, with "%s" for each argument and for the content.

    Each is made once and filled in many times, since PyLaTeX's objects are slow to make.
    """
    blanks = [NoEscape("%s")] * count
    if not environment:
        return str(Command(name, arguments=blanks).dumps())
    frame = _Environment(data=["%s"], arguments=blanks or None)
    frame.latex_name = name
    return str(frame.dumps())


def lines(items: Iterable[str]) -> str:
    return "\n".join(items)


def mm(length: float) -> str:
    return f"{length:.1f}mm"


def as_argument(items: Iterable[str]) -> str:
    """Lines as the argument of a command."""
    return f"%\n{lines(items)}\n"
