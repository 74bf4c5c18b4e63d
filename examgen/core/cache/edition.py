"""A fingerprint of the installed code, so that nothing derived by other code is ever used."""

import hashlib
import os
import sys
import time
from collections.abc import Iterator
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from examgen import __version__
from examgen.core.resources import PACKAGE, TEMPLATES

_LOADED_NS = time.time_ns()
# Every library that helps to derive something that is kept.
_LIBRARIES = (
    "CoolProp",
    "PIL",
    "jinja2",
    "lxml",
    "markdown_it",
    "mdit_py_plugins",
    "mpmath",
    "numpy",
    "pint",
    "pydantic",
    "scipy",
    "sympy",
    "typst",
    "yaml",
)


@cache
def edition() -> bytes | None:
    """Changes with the release, with any edit to a checkout, and when a library is reinstalled.

    It is made from the files' sizes and times, since reading them all would take too long.
    None if they have changed since this process loaded them, or cannot be listed.
    """
    try:
        paths = sorted({*_files_under(PACKAGE), *_files_under(TEMPLATES), *_library_files()})
        stamps = [(s.st_size, s.st_mtime_ns, s.st_ctime_ns) for s in map(os.stat, paths)]
    except OSError:
        return None
    if any(changed > _LOADED_NS for _, _, changed in stamps):
        return None
    return hashlib.sha256(repr((__version__, sys.version, paths, stamps)).encode()).digest()


def _files_under(folder: str | Path) -> Iterator[str]:
    with os.scandir(folder) as entries:
        for entry in entries:
            if not entry.is_dir():
                yield entry.path
            elif entry.name != "__pycache__":
                yield from _files_under(entry.path)


def _library_files() -> Iterator[str]:
    """The file that opens each library. None of them is imported."""
    for name in _LIBRARIES:
        try:
            found = find_spec(name)
        except ValueError:  # a stand-in that some program has put in its place
            continue
        if found and found.origin:
            yield found.origin
