"""`examgen check`: tests of question, exam and sheet files."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Literal

from examgen.authoring.checking.findings import Report
from examgen.authoring.checking.question_checks import check_exam, check_question
from examgen.authoring.loading.exam_file import is_exam, is_sheet
from examgen.authoring.loading.exam_reader import load_exam
from examgen.authoring.loading.figure_reader import read_sheet
from examgen.authoring.loading.source_files import IN_BANK, SUFFIXES, Files, bank_names, name_of
from examgen.core import limits
from examgen.core.errors import ExamgenError, Faults
from examgen.core.progress import Progress, quietly
from examgen.core.resources import BANK
from examgen.core.workers import spread
from examgen.documents import blocks as doc
from examgen.maths.functions.fluid_properties import HOW_TO_INSTALL, has_coolprop
from examgen.papers.paper import sheet_blocks
from examgen.papers.typeset import Engine, choose_engine, typeset
from examgen.questions.exam import Exam
from examgen.questions.question import Question, ReferenceSheet
from examgen.questions.reading.yaml_reader import read_yaml
from examgen.questions.working.energy_units import uses_properties
from examgen.runs.store import RUN_FILE


@dataclass(frozen=True)
class _Subject:
    name: str
    content: Question | Exam | ReferenceSheet | ExamgenError


def check(
    paths: str | os.PathLike[str] | Sequence[str | os.PathLike[str]] = (),
    *,
    draws: int = 1000,
    engine: Literal["auto", "latex", "typst"] = "auto",
    jobs: int | None = None,
    progress: Progress = quietly,
) -> list[Report]:
    """A report for each file, and for each question of each exam. By default, the whole bank."""
    if not 1 <= draws <= limits.VERSIONS:
        raise ExamgenError(f"the number of draws must be from 1 to {limits.VERSIONS:,}.")
    paths = [paths] if isinstance(paths, str | os.PathLike) else paths or [BANK]
    found: dict[str, _Subject] = {}
    for file in [file for path in paths for file in _files(path)]:
        for subject in _subjects(file):
            found.setdefault(os.path.normpath(subject.name), subject)
    subjects, reports = list(found.values()), []
    work = partial(_check, subjects, draws, choose_engine(engine))
    for report in spread(work, range(len(subjects)), jobs):
        reports.append(report)
        progress("Checking", len(reports), len(subjects))
    return reports


def _files(reference: str | os.PathLike[str]) -> list[str | os.PathLike[str]]:
    folder = Path(reference)
    if not os.path.lexists(folder) and any(
        n.startswith(f"{folder.as_posix()}/") for n in bank_names()
    ):
        folder = BANK / folder
    if not os.path.isdir(folder):  # noqa: PTH112 (false, not an error, for a bad name)
        Files.around(reference)  # a mistyped path stops the command at once
        return [reference]
    files: list[str | os.PathLike[str]] = []
    for parent, folders, names in os.walk(folder):
        others = any(name in names for name in (RUN_FILE, "pyvenv.cfg"))
        folders[:] = sorted(name for name in folders if name[0] != "." and not others)
        files += [Path(parent, n) for n in sorted(names) if n.endswith(SUFFIXES) and n[0] != "."]
    if not files:
        raise ExamgenError(f"there is no .yaml file in {folder}.")
    return files


def _subjects(reference: str | os.PathLike[str]) -> Iterator[_Subject]:
    name = str(reference)
    try:
        files, key = Files.around(reference)
        name = name_of(key) if key.startswith(IN_BANK) else files.shown(key)
        content = read_yaml(files.read(key), files.shown(key), Faults())
        if is_sheet(content):
            yield _Subject(name, read_sheet(files, key))
            return
        exam = load_exam(reference)
    except ExamgenError as error:
        yield _Subject(name, error)
        return
    if is_exam(content):
        yield _Subject(name, exam)
    for question in exam.questions.values():
        shipped = f"{IN_BANK}{question.name}.yaml" in exam.files
        yield _Subject(question.name if shipped else question.place.file, question.as_written)


def _lacks_coolprop(content: object) -> bool:
    questions = content.questions.values() if isinstance(content, Exam) else [content]
    needs_it = any(isinstance(one, Question) and uses_properties(one) for one in questions)
    return needs_it and not has_coolprop()


def _check(subjects: Sequence[_Subject], draws: int, engine: Engine, index: int) -> Report:
    name, content = subjects[index].name, subjects[index].content
    if _lacks_coolprop(content) and name in bank_names():
        return Report(name, skipped=f"It needs CoolProp. {HOW_TO_INSTALL}")
    if isinstance(content, Question):
        return check_question(name, content, draws, engine)
    if isinstance(content, Exam):
        return check_exam(name, content, engine)
    try:
        if isinstance(content, ExamgenError):
            raise content
        typeset([doc.Document(content.title, "", sheet_blocks(content))], engine)
    except ExamgenError as error:
        return Report(name, error.faults)
    return Report(name)
