"""Finds and reads an exam's files, on disk or in the copy that a run keeps.

A file's key is its path from the exam's folder, or `bank:` and its path in the shipped bank.
"""

import os
import posixpath
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from examgen.core import limits
from examgen.core.errors import ExamgenError, did_you_mean
from examgen.core.resources import BANK

IN_BANK = "bank:"
SUFFIXES = (".yaml", ".yml")


def bank_names() -> list[str]:
    return sorted(p.relative_to(BANK).with_suffix("").as_posix() for p in BANK.rglob("*.yaml"))


def name_of(key: str) -> str:
    return posixpath.splitext(key.removeprefix(IN_BANK))[0]


class Search(NamedTuple):
    """The arguments of one call of `Files.find`."""

    reference: str
    beside: str
    confined: bool


class Files:
    """Reads from `folder`, or else only from `kept`. All that it has read is in `kept`."""

    def __init__(self, folder: Path | None, kept: Mapping[str, bytes] | None = None) -> None:
        self.folder = folder
        self.kept = dict(kept or {})
        self.found: dict[Search, str] = {}

    @classmethod
    def around(cls, reference: str | os.PathLike[str]) -> tuple["Files", str]:
        """The files around a path or bank name that the user typed, and that file's key."""
        path = Path(reference)
        for candidate in (path, *(Path(f"{path}{suffix}") for suffix in SUFFIXES)):
            if os.path.isfile(candidate):  # noqa: PTH113 (false, not an error, for a bad name)
                if candidate.resolve().is_relative_to(BANK):
                    return cls(Path()), IN_BANK + candidate.resolve().relative_to(BANK).as_posix()
                return cls(candidate.parent), candidate.name
        return cls(Path()), cls(Path()).find(path.as_posix(), "")

    def path(self, key: str) -> Path:
        if key.startswith(IN_BANK):
            return BANK / key.removeprefix(IN_BANK)
        return (self.folder or Path()) / key

    def shown(self, key: str) -> str:
        """The file's name in messages."""
        return key.removeprefix(IN_BANK) if key.startswith(IN_BANK) else str(self.path(key))

    def exists(self, key: str) -> bool:
        return key in self.kept or (self.folder is not None and os.path.isfile(self.path(key)))  # noqa: PTH113

    def find(self, reference: str, beside: str, *, confined: bool = False) -> str:
        """The key of a file named in the file `beside`: near it first, then in the bank.

        A `confined` reference may not leave that file's folder, except for the bank.
        """
        reference = reference.replace("\\", "/")
        prefix = IN_BANK if beside.startswith(IN_BANK) else ""
        folder = posixpath.dirname(beside.removeprefix(IN_BANK))
        near = prefix + posixpath.normpath(posixpath.join(folder, reference))
        if confined and not self._within(near, prefix + folder):
            raise ExamgenError(
                f'"{reference}" is outside this file\'s folder.',
                hint="Copy it beside the file, or into a folder below it.",
            )
        shipped = IN_BANK + posixpath.normpath(reference)
        for stem in (near, shipped) if self._within(shipped, IN_BANK) else (near,):
            for key in (stem, *(stem + suffix for suffix in SUFFIXES)):
                if self.exists(key) and (not confined or self._within(key, prefix + folder)):
                    self.found[Search(reference, beside, confined)] = key
                    return key
        raise ExamgenError(f'cannot find "{reference}".', hint=self._nearest(reference, near))

    def _within(self, key: str, folder: str) -> bool:
        if self.folder is None:
            return True
        target = Path(os.path.realpath(self.path(key.replace("\0", ""))))
        return target.is_relative_to(BANK) or target.is_relative_to(self.path(folder).resolve())

    def _nearest(self, reference: str, near: str) -> str:
        try:
            beside = [p.name for p in self.path(near).parent.iterdir()] if self.folder else []
        except (OSError, ValueError):
            beside = []
        known = [posixpath.join(posixpath.dirname(reference), name) for name in beside]
        if posixpath.splitext(reference)[1] not in ("", *SUFFIXES):
            return did_you_mean(reference, known, "Check its name, and where it is.")
        otherwise = 'Give the path of a file, or a name from "examgen list".'
        return did_you_mean(reference, [*known, *bank_names()], otherwise)

    def read(self, key: str) -> bytes:
        if key not in self.kept:
            most = (
                limits.QUESTION_FILE_BYTES if key.endswith(SUFFIXES) else limits.FIGURE_FILE_BYTES
            )
            try:
                with self.path(key).open("rb") as file:
                    data = file.read(most + 1)
            except OSError as error:
                raise ExamgenError(f"cannot read {self.shown(key)}: {error.strerror}.") from None
            if len(data) > most:
                size = most // limits.MEGABYTE
                raise ExamgenError(f"{self.shown(key)} is larger than the limit of {size} MB.")
            self.kept[key] = data
        return self.kept[key]
