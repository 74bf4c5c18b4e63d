"""Writes new files: all of them or none, and never over one that is there."""

import os
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from examgen.core.errors import ExamgenError
from examgen.core.safe_files import writing


def missing(files: Mapping[Path, bytes]) -> dict[Path, bytes]:
    return {path: data for path, data in files.items() if not os.path.lexists(path)}


def create(files: Mapping[Path, bytes]) -> tuple[Path, ...]:
    made: list[Path] = []
    try:
        for path, data in files.items():
            with writing(path):
                _make_folders(path, made)
                with path.open("xb") as file:
                    made.append(path)
                    file.write(data)
    except BaseException:
        for path in reversed(made):
            with suppress(OSError):
                path.rmdir() if path.is_dir() else path.unlink()
        raise
    return tuple(files)


def _make_folders(path: Path, made: list[Path]) -> None:
    for folder in reversed(path.parents):
        if not os.path.lexists(folder):
            folder.mkdir()
            made.append(folder)
        elif not folder.is_dir():
            raise ExamgenError(f"{folder} is a file, not a folder.", hint="Choose another name.")
