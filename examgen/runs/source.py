"""How a run finds the files that it was made from, even after both have been moved together."""

import os
from collections.abc import Mapping
from pathlib import Path

from examgen.authoring.loading.exam_reader import changed_files, read_exam
from examgen.authoring.loading.source_files import IN_BANK, SUFFIXES, Files, name_of
from examgen.core.errors import ExamgenError
from examgen.core.tables.read import first_few
from examgen.questions.exam import Exam
from examgen.runs.run import Run
from examgen.runs.store import RUN_FILE

FORCE = "Choose another folder with --out, or add --force to start this one afresh."


def source_of(exam: str | os.PathLike[str], folder: Path) -> str:
    files, key = Files.around(exam)
    if key.startswith(IN_BANK):
        return key
    path = files.path(key).parent.resolve() / files.path(key).name
    try:
        return Path(os.path.relpath(path, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return path.as_posix()


def is_run_folder(reference: str | os.PathLike[str]) -> bool:
    """Whether what was given as the exam is a run folder, and no exam file has that name."""
    files = [f"{os.fspath(reference)}{suffix}" for suffix in SUFFIXES]
    is_file = os.path.isfile  # false, not an error, for a bad name
    return is_file(Path(reference, RUN_FILE)) and not any(map(is_file, files))


def extended_source(
    run: Run, reference: str | os.PathLike[str], folder: Path, notes: list[str]
) -> str:
    """Check that `reference` is the exam that `run` holds, and return where it now is.

    The run's copies stand in for the bank's files, and for any of the user's that are gone.
    """
    try:
        files, key = Files.around(reference)
    except ExamgenError:
        typed = Path(reference).as_posix()
        if name_of(run.exam.origin) not in (name_of(typed), name_of(Path(typed).name)):
            raise
        notes.append(f"{reference} is no longer there, so the run's own copy was used.")
        return run.source
    if key != run.exam.origin:
        raise ExamgenError(f'{folder} holds a run of "{run.exam.title}".', hint=FORCE)
    stored = {
        k: d for k, d in run.exam.files.items() if k.startswith(IN_BANK) or not files.exists(k)
    }
    if changed := changed_files(run.exam, read_exam(Files(files.folder, stored), key)):
        raise ExamgenError(
            f"{folder} was made before a change to {', '.join(changed)}.",
            hint=f'{FORCE} To correct the key of papers already set, use "examgen rekey".'
            f" To add papers like the others, give {folder} as the exam.",
        )
    if outdated := [files.shown(k) for k, data in stored.items() if not _is_as(files, k, data)]:
        notes.append(f"Changed or gone, so the run's own copy was used: {first_few(outdated)}.")
    return source_of(reference, folder)


def _is_as(files: Files, key: str, data: bytes) -> bool:
    return files.exists(key) and files.read(key).splitlines() == data.splitlines()


def with_bank_files(reference: str | os.PathLike[str], bank: Mapping[str, bytes]) -> Exam | None:
    """Load the exam with these copies of the bank's files, if there are any and they will do."""
    if not bank:
        return None
    try:
        files, key = Files.around(reference)
        if key.startswith(IN_BANK) and key not in bank:
            return None
        return read_exam(Files(files.folder, bank), key)
    except ExamgenError:
        return None


def exam_reference(run: Run, folder: Path) -> Path:
    """Where the run's exam file should be now."""
    path = Path(os.path.normpath(Files(folder.resolve()).path(run.source)))
    if not path.is_file():
        hint = "Say where the corrected file is with --exam."
        raise ExamgenError(f"this run was made from {path}, which is no longer there.", hint=hint)
    return path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path
