"""Versioned exams, worked solutions and fair auto-grading from one set of equations.

The names in `__all__` are the public interface, and docs/python.md describes them. Each is
imported when it is first used, so that the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "0.1.0"
__all__ = [
    "ExamgenError",
    "check",
    "export",
    "generate",
    "grade",
    "init",
    "list_bank",
    "mark",
    "new",
    "preview",
    "rekey",
    "scan",
    "solve",
]

if TYPE_CHECKING:
    from examgen.authoring.loading.catalogue import list_bank
    from examgen.commands.check import check
    from examgen.commands.desk import mark
    from examgen.commands.export import export
    from examgen.commands.generate import generate
    from examgen.commands.grade import grade
    from examgen.commands.init import init
    from examgen.commands.new import new
    from examgen.commands.preview import preview
    from examgen.commands.rekey import rekey
    from examgen.commands.scan import scan
    from examgen.commands.solve import solve
    from examgen.core.errors import ExamgenError

_ELSEWHERE = {
    "ExamgenError": "core.errors",
    "list_bank": "authoring.loading.catalogue",
    "mark": "commands.desk",
}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'examgen' has no attribute {name!r}")
    return getattr(import_module(f"examgen.{_ELSEWHERE.get(name, f'commands.{name}')}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
