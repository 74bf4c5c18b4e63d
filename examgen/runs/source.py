"""How a run finds the files that it was made from, even after both have been moved together."""

import os
from pathlib import Path

from examgen.authoring.loading.source_files import IN_BANK, Files
from examgen.core.errors import ExamgenError
from examgen.runs.run import Run


def source_of(exam: str | os.PathLike[str], folder: Path) -> str:
    files, key = Files.around(exam)
    if key.startswith(IN_BANK):
        return key
    path = files.path(key).parent.resolve() / files.path(key).name
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def exam_reference(run: Run, folder: Path) -> Path:
    """Where the run's exam file should be now."""
    path = Path(os.path.normpath(Files(folder.resolve()).path(run.source)))
    if not path.is_file():
        hint = "Say where the corrected file is with --exam."
        raise ExamgenError(f"this run was made from {path}, which is no longer there.", hint=hint)
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
