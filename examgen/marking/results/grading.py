"""Grading a run, in order: read the evidence, mark the class, and save the results."""

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from os import PathLike
from pathlib import Path
from typing import TypeAlias, get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked, replace_file
from examgen.core.tables.read import first_few
from examgen.marking.causes.cause_file import read_causes
from examgen.marking.desk.handed_in import desk_submissions
from examgen.marking.desk.journal import Journal
from examgen.marking.desk.kept_rulings import desk_rulings, restore_rulings
from examgen.marking.marker import Decimal
from examgen.marking.outcome import Results
from examgen.marking.results import output
from examgen.marking.results.class_marks import Evidence, mark_class
from examgen.marking.results.decisions import is_read_anyway, read_decisions, unread_copies
from examgen.marking.results.gradebook import Lms
from examgen.marking.results.overrides import DROP, EVERYONE, FULL, Override, read_overrides
from examgen.marking.results.remembered import (
    SUBMISSIONS,
    AnotherRunError,
    Memory,
    memory_json,
    read_memory,
    salvaged,
)
from examgen.marking.submissions.answer_files import (
    AnswerFile,
    is_mostly_replaced,
    read_answer_file,
    up_to_date,
)
from examgen.marking.submissions.item_names import Items
from examgen.questions.mark import Verdict
from examgen.runs.run import Run
from examgen.runs.store import load_run

PathName: TypeAlias = str | PathLike[str]

GRADES = "grades"


def grade_run(
    run_folder: PathName,
    submissions: Sequence[PathName] = (),
    *,
    add: bool = False,
    out: PathName | None = None,
    overrides: Sequence[PathName] = (),
    decimal: Decimal | None = None,
    gradebooks: Sequence[Lms] = (),
    gradebook_column: str | None = None,
    drop: Sequence[str] = (),
    credit: Sequence[str] = (),
    progress: Progress = quietly,
    extras: Callable[[Results], Sequence[str]] | None = None,
) -> Results:
    """Mark what was scanned, typed at the desk or named, and write the results to `out`.

    The files last graded are marked again if none is named, or with `add`. `overrides`, `drop`
    and `credit` are remembered in `out`. `extras` is called once the results are written, while
    no other grading can change them, and returns its notes.
    """
    home = Path(run_folder).parent if Path(run_folder).is_file() else Path(run_folder)
    folder = home / GRADES if out is None else Path(out)
    _check_choices([decimal] if decimal else [], get_args(Decimal))
    _check_choices(gradebooks, get_args(Lms))
    notes: list[str] = []
    with _collector_paused():
        run = load_run(Path(run_folder))
        items = Items(run)
    with locked(folder):
        with _collector_paused():
            restore_rulings(run, Journal(home, run.seed), home / GRADES, notes)
            watch = output.Watch(home, folder)
            earlier = _earlier_grading(folder, run, is_replaced=bool(submissions) and not add)
            memory = _with_files(earlier, submissions, add, decimal, folder, items, notes)
            given = _given_overrides(overrides, home, folder, notes)
            given += [Override(EVERYONE, items.for_the_class(item), DROP) for item in drop]
            given += [Override(EVERYONE, items.for_the_class(item), FULL) for item in credit]
            evidence = _evidence(run, items, home, folder, memory, given, notes)

            results, ruled = mark_class(evidence, notes, progress)
            _check_who_was_graded(results, earlier, submissions, notes)

            files = output.result_files(
                results, evidence, ruled, gradebooks, gradebook_column, notes
            )
            if is_mostly_replaced(earlier.files, memory.files):
                files |= output.earlier_marks(folder, notes)
            applied = [override for override in given if override not in ruled.refused]
            written = output.save(evidence, files, applied, watch, notes)
        results = replace(results, notes=tuple(dict.fromkeys(notes)), files=written)
        later = [*extras(results)] if extras else []
        later += watch.notes()
        if later:
            results = replace(results, notes=tuple(dict.fromkeys([*results.notes, *later])))
            replace_file(folder / output.NOTES, output.notes_text(results.notes))
    return results


def current_results(
    run: Run, run_folder: PathName, grades_folder: PathName | None = None
) -> Results | None:
    """Mark the class as `grade_run` would now, and write nothing. None if nothing is handed in."""
    home = Path(run_folder)
    folder = home / GRADES if grades_folder is None else Path(grades_folder)
    notes: list[str] = []
    with _collector_paused():
        results, _ = mark_class(present_evidence(run, home, folder, notes), notes, quietly)
    return results if results.submissions else None


def remember_scales(run: Run, run_folder: Path, folder: Path) -> None:
    """Record what every ruling is out of in `run`, before a rekey changes the items' points."""
    with locked(folder), _collector_paused():
        _, ruled = mark_class(present_evidence(run, run_folder, folder, []), [], quietly)
        memory = replace(read_memory(folder, run), scales=ruled.scales)
        replace_file(folder / SUBMISSIONS, memory_json(memory, run))


def present_evidence(run: Run, home: Path, folder: Path, notes: list[str]) -> Evidence:
    """Read what a grading with no options would go by."""
    items = Items(run)
    memory = _with_files(read_memory(folder, run), (), False, None, folder, items, notes)
    return _evidence(run, items, home, folder, memory, [], notes)


def _evidence(
    run: Run,
    items: Items,
    home: Path,
    folder: Path,
    memory: Memory,
    given: Sequence[Override],
    notes: list[str],
) -> Evidence:
    """Add to the files of answers the desk's papers, and the rulings from every source."""
    decisions = read_decisions(folder, memory.listed)
    notes += decisions.notes
    from_desk = desk_submissions(run, home, notes)
    at_desk = desk_rulings(Journal(home, run.seed), home / GRADES, folder, notes)
    rulings = [*decisions.reviews, *at_desk, *decisions.kept, *given]
    return Evidence(run, items, folder, memory, from_desk, decisions, rulings)


def _check_choices(chosen: Sequence[str], known: Sequence[str]) -> None:
    for option in chosen:
        if option not in known:
            raise ExamgenError(f'"{option}" is not one of {", ".join(known)}.')


def _earlier_grading(folder: Path, run: Run, *, is_replaced: bool) -> Memory:
    """Load the folder's memory. New files may replace a damaged one, or an unmarked run's."""
    try:
        return read_memory(folder, run) if (folder / SUBMISSIONS).exists() else salvaged(folder)
    except AnotherRunError:
        decisions = read_decisions(folder)
        has_causes = any(row.is_typed_in for row in read_causes(folder, []))
        if not is_replaced or decisions.started or decisions.kept or has_causes:
            raise
    except ExamgenError:
        if not is_replaced:
            raise
    return salvaged(folder)


def _with_files(
    earlier: Memory,
    named: Sequence[PathName],
    add: bool,
    decimal: Decimal | None,
    folder: Path,
    items: Items,
    notes: list[str],
) -> Memory:
    """Return the memory with the files to mark: the earlier ones that stay, then those named."""
    staying: Sequence[AnswerFile] = ()
    if add or not named:
        staying, decimal = earlier.files, decimal or earlier.decimal
    paths = {Path(path).resolve(): path for path in named}  # a file named twice is read once
    fresh = [read_answer_file(path, folder, items, decimal) for path in paths.values()]
    files = []
    for file in staying:
        is_named_again = file.find(folder) in paths
        has_moved = not file.find(folder) and any(file.digest == new.digest != "" for new in fresh)
        if not is_named_again and not has_moved:
            files.append(up_to_date(file, folder, items, decimal, notes))
    return replace(earlier, files=[*files, *fresh], decimal=decimal)


def _given_overrides(
    paths: Sequence[PathName], home: Path, folder: Path, notes: list[str]
) -> list[Override]:
    """Read the rows of `--overrides` that give points. The folder's own files are read anyway."""
    rows: list[Override] = []
    for path in paths:
        file = read_overrides(path)
        if is_read_anyway(Path(path), folder):
            continue
        rows += [replace(row, others=()) for row in file.rows if row.points]
        notes += file.notes
        if not file.rows:
            notes.append(f"{path}: has no rows under its header.")
        if empty := [str(row.place.line) for row in file.rows if row.place and not row.points]:
            notes.append(
                f"{path}: these rows give no points, and were not used: {first_few(empty)}."
            )
    given = {Path(path).resolve() for path in paths}
    for copy in unread_copies(folder, home):
        if copy.resolve() not in given:
            is_causes = "causes" in copy.name.lower()
            mend = "save it as causes.csv" if is_causes else "give it with --overrides"
            notes.append(f"{copy}: was not read. To use its points, {mend}.")
    return rows


def _check_who_was_graded(
    results: Results, earlier: Memory, named: Sequence[PathName], notes: list[str]
) -> None:
    """Refuse a class with no submissions, and note who has gone or changed paper since."""
    if not results.submissions and named:
        hint = "Fill in a row for each student, under the header."
        raise ExamgenError("there are no submissions here.", Place(str(named[0])), hint)
    if not results.submissions:
        hint = "Scan the papers, or name a file such as the run's responses.csv filled in."
        raise ExamgenError("nothing has been graded here yet.", Place(str(results.folder)), hint)
    present = {submission.student.id for submission in results.submissions}
    if gone := [f'"{id_}"' for id_ in earlier.students if id_ not in present]:
        notes.append(
            f"Graded before, but not in these submissions: {first_few(gone)}."
            " Name all the files together, or keep the earlier ones with --add."
        )
    for sheet in results.sheets:
        was = earlier.students.get(sheet.student.id) or sheet.version.code
        if was != sheet.version.code and any(m.verdict is Verdict.OVERRIDE for m in sheet.marks):
            notes.append(
                f'"{sheet.student.id}" is now marked against {sheet.version.code}, not {was}.'
                " The points that you set for them still count: check that they should."
            )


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
