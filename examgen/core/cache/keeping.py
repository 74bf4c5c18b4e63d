"""Keeps results between commands. No student's name, answer or mark may be kept."""

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any, ParamSpec, TypeVar

from examgen.core.cache.cache_files import cache_folder, read_entry, write_entry
from examgen.core.cache.plain_data import NotPlainError, from_plain, to_plain

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

MISSING: Any = object()


def recall(key: object) -> Any:
    """The value that was kept under `key`, or MISSING."""
    with suppress(NotPlainError, RecursionError):
        if cache_folder() and (data := read_entry(to_plain(key))):
            return from_plain(data)
    return MISSING


def keep(key: object, value: object) -> None:
    """Keep `value` under `key`, if both are plain data."""
    with suppress(NotPlainError, RecursionError):
        if cache_folder():
            write_entry(to_plain(key), to_plain(value))


def kept(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Keep the results of a function that depends on nothing but its arguments and the code.

    A look-up costs about a tenth of a millisecond, and a write several times that.
    """

    @wraps(function)
    def keeping(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        key = function.__module__, function.__qualname__, arguments, options
        result: Result = recall(key)
        if result is MISSING:
            result = function(*arguments, **options)
            keep(key, result)
        return result

    return keeping
