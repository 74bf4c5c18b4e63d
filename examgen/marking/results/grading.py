"""Grading a run: files in, files out."""

import gc
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias, get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked
from examgen.core.tables.roster import Student
from examgen.core.tables.write import csv_bytes
from examgen.marking.marker import Decimal, mark_submissions
from examgen.marking.outcome import Results
from examgen.marking.results import folder as saved
from examgen.marking.results.folder import Decisions, HandedIn
from examgen.marking.results.gradebook import Lms, earlier_column, gradebook_csv
from examgen.marking.results.overrides import DROP, EVERYONE, FULL, Override, read_overrides
from examgen.marking.results.rulings import overridden
from examgen.marking.results.score_files import (
    REVIEW_HEADER,
    for_a_person,
    marks_csv,
    review_rows,
    scores_csv,
)
from examgen.marking.submissions.collating import match_entries
from examgen.marking.submissions.entries import read_entries
from examgen.marking.submissions.item_names import Items
from examgen.runs.run import Run
from examgen.runs.store import load_run

PathName: TypeAlias = str | PathLike[str]

GRADES = "grades"


def grade_run(
    run_folder: PathName,
    submissions: Sequence[PathName] = (),
    *,
    out: PathName | None = None,
    overrides: PathName | None = None,
    decimal: Decimal | None = None,
    gradebook: Lms | None = None,
    gradebook_column: str | None = None,
    drop: Sequence[str] = (),
    credit: Sequence[str] = (),
    progress: Progress = quietly,
    extras: Callable[[Results], None] | None = None,
) -> Results:
    """Mark the submissions, or else those last graded, and write the results to `out`.

    `overrides`, `drop` and `credit` are remembered in `out`. `extras` is called once the
    results are written, while no other command can change them.
    """
    home = Path(run_folder).parent if Path(run_folder).is_file() else Path(run_folder)
    folder = home / GRADES if out is None else Path(out)
    for option, kind in ((decimal, Decimal), (gradebook, Lms)):
        if option is not None and option not in get_args(kind):
            raise ExamgenError(f'"{option}" is not one of {", ".join(get_args(kind))}.')
    with _collector_paused():
        run = load_run(Path(run_folder))
        items = Items(run)
        # Bad input is refused before the folder is made.
        fresh = _read_submissions(submissions, run, items, decimal) if submissions else None
        given, notes = _given_overrides(overrides, folder)
        for texts, points in ((drop, DROP), (credit, FULL)):
            given += [Override(EVERYONE, items.for_the_class(text), points) for text in texts]
    with locked(folder):
        with _collector_paused():
            handed_in = fresh or saved.read_handed_in(folder, run)
            if handed_in is None:
                raise _nothing_to_grade(folder)
            handed_in = replace(handed_in, decimal=decimal or handed_in.decimal)
            decisions = saved.read_decisions(folder)
            notes += saved.replacement_notes(folder, run, fresh, decisions) if fresh else []
            results, applied = _marked(
                run, items, handed_in, decisions, given, folder, notes, progress
            )
            files = _result_files(results, items, decisions, notes)
            files |= _gradebooks(results, gradebook, gradebook_column, notes)
            files[saved.SUBMISSIONS] = saved.handed_in_json(handed_in, run)
            if applied:
                kept = saved.with_new(decisions.kept, applied)
                files[saved.OVERRIDES] = saved.overrides_csv(kept)
            files["notes.txt"] = "".join(f"{note}\n" for note in notes).encode("utf-8", "replace")
            _check_inputs_survive(submissions, [folder / name for name in files])
            saved.save(folder, files, decisions.free)
        results = replace(results, notes=tuple(notes), files=tuple(folder / name for name in files))
        if extras:
            extras(results)
    return results


def remark(run: Run, grades_folder: PathName) -> Results | None:
    """The submissions last graded, marked against `run`; None if none were. Writes nothing."""
    folder = Path(grades_folder)
    with _collector_paused():
        handed_in = saved.read_handed_in(folder, run)
        if handed_in is None:
            return None
        decisions = saved.read_decisions(folder)
        return _marked(run, Items(run), handed_in, decisions, [], folder, [], quietly)[0]


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Marks hold no cycles, and scanning a million of them over and over doubles the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            if not gc.get_freeze_count():  # this makes them old, or they are all scanned at once
                gc.freeze()
                gc.unfreeze()
            gc.enable()


def _nothing_to_grade(folder: Path) -> ExamgenError:
    hint = "Name a file of submissions, such as the run's responses.csv filled in."
    return ExamgenError("nothing has been graded here yet.", Place(str(folder)), hint)


def _read_submissions(
    paths: Sequence[PathName], run: Run, items: Items, decimal: Decimal | None
) -> HandedIn:
    notes: list[str] = []
    mark = "," if decimal == "comma" else "."
    entries = [e for path in paths for e in read_entries(path, items, notes, decimal_mark=mark)]
    submissions, absent = match_entries(entries, run, items, notes)
    if not submissions:
        hint = "Fill in a row for each student, under the header."
        raise ExamgenError("there are no submissions here.", Place(str(paths[0])), hint)
    return HandedIn(submissions, absent, decimal, notes)


def _given_overrides(path: PathName | None, folder: Path) -> tuple[list[Override], list[str]]:
    """The filled rows of `--overrides`. The folder's own files are read in any case."""
    if path is None:
        return [], []
    file = read_overrides(path)
    own = re.fullmatch(r"review(-[1-9]\d*)?\.csv|overrides\.csv", Path(path).name)
    if own and Path(path).resolve().parent == folder.resolve():
        return [], []
    return [row for row in file.rows if row.points], list(file.notes)


def _marked(
    run: Run,
    items: Items,
    handed_in: HandedIn,
    decisions: Decisions,
    given: Sequence[Override],
    folder: Path,
    notes: list[str],
    progress: Progress,
) -> tuple[Results, list[Override]]:
    """The results, and those of the `given` overrides that could be applied."""
    notes += [*handed_in.notes, *decisions.notes]
    order = _class_order(run)
    submissions = sorted(handed_in.submissions, key=lambda s: order(s.student))
    sheets = mark_submissions(submissions, run.exam.grading, handed_in.decimal, progress)
    overrides = [*decisions.reviews, *decisions.kept, *given]
    sheets, refused = overridden(sheets, overrides, run, items, notes)
    unmarked = tuple(submission for submission in submissions if submission.version is None)
    present = {submission.student.id for submission in submissions}
    missing = {s.id: s for s in [*handed_in.absent, *run.students.values()] if s.id not in present}
    absent = tuple(sorted(missing.values(), key=order))
    waiting = len(unmarked) + sum([len(for_a_person(sheet)) for sheet in sheets])
    results = Results(run, tuple(sheets), absent, unmarked, waiting, tuple(notes), folder, ())
    return results, [override for override in given if override not in refused]


def _class_order(run: Run) -> Callable[[Student], tuple[int, int, str]]:
    """The roster's order, then by id: s2 comes before s10."""
    places = {id_: place for place, id_ in enumerate(run.students)}
    return lambda student: (places.get(student.id, len(places)), len(student.id), student.id)


def _result_files(
    results: Results, items: Items, decisions: Decisions, notes: list[str]
) -> dict[str, bytes]:
    files = {"scores.csv": scores_csv(results, items.names), "marks.csv": marks_csv(results)}
    rows = review_rows(results, {(row.student, row.item) for row in decisions.reviews})
    if rows or not decisions.started or decisions.free.exists():
        files[decisions.free.name] = csv_bytes(REVIEW_HEADER, rows)
    if rows and decisions.started:
        notes.append(
            f"{decisions.started[0]}: has been started, so it is left as it is."
            f" What else needs a person is in {decisions.free.name}."
        )
    return files


def _gradebooks(
    results: Results, wanted: Lms | None, column: str | None, notes: list[str]
) -> dict[str, bytes]:
    """The one asked for, and any written before: a stale one might be uploaded."""
    files = {}
    for lms in get_args(Lms):
        path = results.folder / f"gradebook-{lms}.csv"
        if lms == wanted or path.exists():
            heading = (column if lms == wanted else None) or earlier_column(path, lms)
            files[path.name] = gradebook_csv(results, lms, heading, notes)
    if files and results.waiting:
        notes.append(f"In the gradebook, the {results.waiting} left for review count as 0.")
    return files


def _check_inputs_survive(inputs: Sequence[PathName], outputs: Sequence[Path]) -> None:
    for path in inputs:
        for output in outputs:
            with suppress(OSError):
                if output.samefile(path):
                    message = "the results would replace this file of submissions."
                    raise ExamgenError(message, Place(str(path)), "Rename it, or use --out.")
