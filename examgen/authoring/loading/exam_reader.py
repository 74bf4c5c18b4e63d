"""Loads an exam, or a question as an exam of one, from a path, a bank name or a run's copy.

Files that were read before come from the cache, so the readers are imported only when needed.
"""

import os
from collections.abc import Mapping

from examgen.authoring.loading.kept_readings import kept_reading
from examgen.authoring.loading.source_files import IN_BANK, Files
from examgen.questions.exam import Exam
from examgen.questions.question import Question


def load_exam(reference: str | os.PathLike[str]) -> Exam:
    return read_exam(*Files.around(reference))


def load_question(reference: str | os.PathLike[str]) -> Question:
    return _read_question(*Files.around(reference))


def restore_exam(origin: str, files: Mapping[str, bytes]) -> Exam:
    """The exam whose `origin` and `files` these were. It reads nothing from disk."""
    return read_exam(Files(None, files), origin)


@kept_reading
def read_exam(files: Files, key: str) -> Exam:
    from examgen.authoring.loading.exam_file import exam_from

    return exam_from(files, key)


@kept_reading
def _read_question(files: Files, key: str) -> Question:
    from examgen.authoring.loading.exam_file import question_from

    return question_from(files, key)


def changed_files(old: Exam, new: Exam) -> list[str]:
    """The names of those that differ by more than their line ends."""

    def lines(exam: Exam, key: str) -> list[bytes]:
        return exam.files.get(key, b"").splitlines()

    keys = sorted(old.files.keys() | new.files.keys())
    return [key.removeprefix(IN_BANK) for key in keys if lines(old, key) != lines(new, key)]
