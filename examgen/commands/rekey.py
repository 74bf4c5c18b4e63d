"""`examgen rekey`: the same papers, marked by corrected question files."""

import math
import os
from collections.abc import Iterator
from dataclasses import astuple, dataclass, replace
from pathlib import Path
from typing import Literal

from examgen.authoring.drawing.rekeying import rekeyed
from examgen.authoring.loading.exam_reader import changed_files, load_exam
from examgen.commands.grade import grade
from examgen.commands.printing import Printing, solution_file
from examgen.commands.style_file import spare_style_file
from examgen.core.errors import ExamgenError
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked, put, update
from examgen.core.tables.write import csv_bytes
from examgen.kinds.registry import kind_of
from examgen.lms.export_run import rekeyed_export
from examgen.marking.outcome import Results
from examgen.marking.results.evidence import GRADES
from examgen.marking.results.grading import current_results, remember_scales
from examgen.papers.typeset import choose_engine
from examgen.questions.exam import Exam
from examgen.questions.version import Band, Key
from examgen.runs import history
from examgen.runs.key_files import KEY_FILE, key_csv
from examgen.runs.run import Run
from examgen.runs.source import exam_reference, source_of
from examgen.runs.store import RUN_FILE, load_run, run_bytes


@dataclass(frozen=True)
class KeyChange:
    version: str
    item: str
    old: str
    new: str


@dataclass(frozen=True)
class ScoreChange:
    student: str
    name: str
    old: float
    new: float


@dataclass(frozen=True)
class Rekeyed:
    keys: tuple[KeyChange, ...]
    scores: tuple[ScoreChange, ...]
    kept: Path | None  # where the old key is; None if no file had changed
    notes: tuple[str, ...]


def rekey(
    run: str | os.PathLike[str],
    *,
    exam: str | os.PathLike[str] | None = None,
    grades: str | os.PathLike[str] | None = None,
    engine: Literal["auto", "latex", "typst"] = "auto",
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Rekeyed:
    """Work out the keys again from the exam's files, and regrade what is in `grades`.

    `exam` is needed only if the files are no longer where the run was made from.
    """
    folder = Path(run)
    graded = folder / GRADES if grades is None else Path(grades)
    if not (folder / RUN_FILE).is_file():
        load_run(folder)  # refuses a folder that is no run, before a lock is left in it
    notes: list[str] = []
    with locked(folder):
        old = load_run(folder)
        reference = exam_reference(old, folder) if exam is None else exam
        corrected = load_exam(reference).under_rules(old.exam.rules)
        before = current_results(old, folder, graded)
        if before is None and grades is not None:
            raise ExamgenError(f"nothing has been graded in {graded}.")
        result = Rekeyed((), (), None, ())
        if changed_files(old.exam, corrected):
            new = _corrected(old, corrected, source_of(reference, folder), notes)
            if before is not None and _points(old) != _points(new):
                remember_scales(old, folder, graded)
            scores = _score_changes(before, current_results(new, folder, graded))
            result = Rekeyed(tuple(_key_changes(old, new)), scores, None, ())
            with update(folder) as staging:
                result = replace(result, kept=history.keep(folder, staging, (RUN_FILE, KEY_FILE)))
                typeset = any((folder / solution_file(v.code)).exists() for v in new.versions)
                chosen = choose_engine(engine) if typeset else None
                Printing(new, new.versions, staging, chosen, papers=False).write(jobs, progress)
                spare_style_file(folder, staging)
                files = {RUN_FILE: run_bytes(new), KEY_FILE: key_csv(new)}
                put(staging, files | _change_lists(result, folder), durable=True)
    if before is not None:  # also when nothing changed, to finish a rekey that was cut short
        pdf = any((graded / "feedback").glob("*.pdf"))
        again = grade(folder, out=graded, pdf=pdf, engine=engine, jobs=jobs, progress=progress)
        notes += again.notes
        if again.waiting:
            notes.append(f"{again.waiting:,} left for review count as 0 for now.")
        notes.append(f"The results in {again.folder} are up to date.")
    return replace(result, notes=tuple(dict.fromkeys(notes)))


def _corrected(old: Run, exam: Exam, source: str, notes: list[str]) -> Run:
    versions = rekeyed(old.exam, exam, old.versions, notes)
    if old.exported:
        versions = rekeyed_export(old, exam, versions)
    return replace(old, exam=exam, versions=versions, source=source)


def _points(run: Run) -> list[float]:
    return [key.points for version in run.versions for key in version.keys]


def _key_changes(old: Run, new: Run) -> Iterator[KeyChange]:
    for before, after in zip(old.versions, new.versions, strict=True):
        for was, now in zip(before.keys, after.keys, strict=True):
            one, other = _facts(was), _facts(now)
            differing = [i for i, (a, b) in enumerate(zip(one, other, strict=True)) if a != b]
            if differing or not _same_band(was.band, now.band):
                first = differing[0] if differing else 0
                yield KeyChange(after.code, now.item, one[first], other[first])


def _facts(key: Key) -> tuple[str, ...]:
    """What decides an item's marks, in words, the answer first."""
    answer, accepted, wrong = kind_of(key.part).facts(key)
    mistakes = [f"{w} ({m.credit:.0%})" for w, m in zip(wrong, key.part.mistakes, strict=True)]
    named = f"mistakes: {', '.join(mistakes) or 'none'}"
    points = f"{key.points:g} {'bonus ' * key.part.bonus}points"
    return answer or "none", accepted, points, named


def _same_band(one: Band | None, other: Band | None) -> bool:
    return not (one and other) or all(map(math.isclose, astuple(one), astuple(other)))


def _score_changes(before: Results | None, after: Results | None) -> tuple[ScoreChange, ...]:
    pairs = zip(before.sheets, after.sheets, strict=True) if before and after else ()
    return tuple(
        ScoreChange(new.student.id, new.student.name, old.total, new.total)
        for old, new in pairs
        if not math.isclose(old.total, new.total, abs_tol=1e-9)
    )


def _change_lists(result: Rekeyed, folder: Path) -> dict[str, bytes]:
    place = (result.kept or folder).relative_to(folder).as_posix()
    keys, scores = (list(map(astuple, changes)) for changes in (result.keys, result.scores))
    return {
        f"{place}/changed-keys.csv": csv_bytes(("version", "item", "old", "new"), keys),
        f"{place}/changed-scores.csv": csv_bytes(("student", "name", "old", "new"), scores),
    }
