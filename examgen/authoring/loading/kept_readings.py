"""Keeps what was read from a file, for as long as it and all the files it names are the same."""

import hashlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import wraps
from typing import TypeVar

from examgen.authoring.loading.source_files import Files, Search
from examgen.core.cache.keeping import MISSING, keep, recall
from examgen.core.errors import ExamgenError

Result = TypeVar("Result")


def kept_reading(read: Callable[[Files, str], Result]) -> Callable[[Files, str], Result]:
    """Keep the results of `read`, which must reach other files only by `find` and `read`."""

    @wraps(read)
    def reading(files: Files, key: str) -> Result:
        files.read(key)
        folder = files.folder and str(files.folder)  # it is in every place that a message names
        entry = read.__name__, key, folder, _digests(files.kept)
        if (held := recall(entry)) is not MISSING:
            found, digests, result = held
            if _are_as_before(files, found, digests):
                return result  # type: ignore[no-any-return]
        fresh = read(files, key)
        keep(entry, (files.found, _digests(files.kept), fresh))
        return fresh

    return reading


def _digests(contents: Mapping[str, bytes]) -> dict[str, str]:
    return {key: hashlib.sha256(data).hexdigest() for key, data in contents.items()}


def _are_as_before(files: Files, found: Mapping[Search, str], digests: Mapping[str, str]) -> bool:
    """Whether each name still leads to the same file, with the same content.

    If so, `files` is left as a fresh reading would leave it, and otherwise as it was.
    """
    kept, searched = dict(files.kept), dict(files.found)
    with suppress(ExamgenError):
        keys = [files.find(s.reference, s.beside, confined=s.confined) for s in found]
        are_the_same_files = keys == list(found.values())
        if are_the_same_files and _digests({key: files.read(key) for key in digests}) == digests:
            return True
    files.kept, files.found = kept, searched
    return False
