"""Grading a run, in order: read the submissions, mark them, apply the rulings, write the files."""

import gc
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias, get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked
from examgen.core.tables.roster import Student
from examgen.marking.marker import Decimal, mark_submissions
from examgen.marking.outcome import Results
from examgen.marking.results import output, remembered
from examgen.marking.results.decisions import OVERRIDES, overrides_csv, read_decisions, with_new
from examgen.marking.results.gradebook import Lms
from examgen.marking.results.overrides import DROP, EVERYONE, FULL, Override, read_overrides
from examgen.marking.results.rulings import overridden
from examgen.marking.results.score_files import for_a_person
from examgen.marking.submissions.intake import HandedIn, read_submissions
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
        fresh = read_submissions(submissions, run, items, decimal) if submissions else None
        given, notes = _given_overrides(overrides, folder)
        given += [Override(EVERYONE, items.for_the_class(item), DROP) for item in drop]
        given += [Override(EVERYONE, items.for_the_class(item), FULL) for item in credit]
    with locked(folder):
        with _collector_paused():
            handed_in = fresh or remembered.read_handed_in(folder, run)
            if handed_in is None:
                hint = "Name a file of submissions, such as the run's responses.csv filled in."
                raise ExamgenError("nothing has been graded here yet.", Place(str(folder)), hint)
            handed_in = replace(handed_in, decimal=decimal or handed_in.decimal)
            decisions = read_decisions(folder)
            if fresh:
                notes += remembered.replacement_notes(folder, run, fresh, decisions)
            notes += [*handed_in.notes, *decisions.notes]

            rulings = [*decisions.reviews, *decisions.kept, *given]
            results, refused = _mark_class(run, items, handed_in, rulings, folder, notes, progress)

            files = output.score_files(results, items, decisions, notes)
            files |= output.gradebook_files(results, gradebook, gradebook_column, notes)
            files[remembered.SUBMISSIONS] = remembered.handed_in_json(handed_in, run)
            if applied := [override for override in given if override not in refused]:
                files[OVERRIDES] = overrides_csv(with_new(decisions.kept, applied))
            files["notes.txt"] = "".join(f"{note}\n" for note in notes).encode("utf-8", "replace")
            output.check_inputs_survive(submissions, [folder / name for name in files])
            output.save(folder, files, decisions.free)
        results = replace(results, notes=tuple(notes), files=tuple(folder / name for name in files))
        if extras:
            extras(results)
    return results


def remark(run: Run, grades_folder: PathName) -> Results | None:
    """Mark the submissions last graded against `run`, writing nothing; None if there are none."""
    folder = Path(grades_folder)
    with _collector_paused():
        handed_in = remembered.read_handed_in(folder, run)
        if handed_in is None:
            return None
        decisions = read_decisions(folder)
        rulings, notes = [*decisions.reviews, *decisions.kept], [*handed_in.notes, *decisions.notes]
        return _mark_class(run, Items(run), handed_in, rulings, folder, notes, quietly)[0]


def _given_overrides(path: PathName | None, folder: Path) -> tuple[list[Override], list[str]]:
    """Read the filled rows of `--overrides`. The folder's own files are read in any case."""
    if path is None:
        return [], []
    file = read_overrides(path)
    own = re.fullmatch(r"review(-[1-9]\d*)?\.csv|overrides\.csv", Path(path).name)
    if own and Path(path).resolve().parent == folder.resolve():
        return [], []
    return [row for row in file.rows if row.points], list(file.notes)


def _mark_class(
    run: Run,
    items: Items,
    handed_in: HandedIn,
    rulings: Sequence[Override],
    folder: Path,
    notes: list[str],
    progress: Progress,
) -> tuple[Results, set[Override]]:
    """Mark everyone and apply the rulings. Also return the rulings that were refused."""
    order = _class_order(run)
    submissions = sorted(handed_in.submissions, key=lambda s: order(s.student))
    sheets = mark_submissions(submissions, run.exam.grading, handed_in.decimal, progress)
    sheets, refused = overridden(sheets, rulings, run, items, notes)
    unmarked = tuple(submission for submission in submissions if submission.version is None)
    present = {submission.student.id for submission in submissions}
    missing = {s.id: s for s in [*handed_in.absent, *run.students.values()] if s.id not in present}
    absent = tuple(sorted(missing.values(), key=order))
    waiting = len(unmarked) + sum([len(for_a_person(sheet)) for sheet in sheets])
    results = Results(run, tuple(sheets), absent, unmarked, waiting, tuple(notes), folder, ())
    return results, refused


def _class_order(run: Run) -> Callable[[Student], tuple[int, int, str]]:
    """Make a sort key for the roster's order, then by id: s2 comes before s10."""
    places = {id_: place for place, id_ in enumerate(run.students)}
    return lambda student: (places.get(student.id, len(places)), len(student.id), student.id)


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Pause garbage collection: marks hold no cycles, and scanning them doubles the time."""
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
