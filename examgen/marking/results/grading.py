"""Grading a run, in order: read the evidence, mark the class, and save the results."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.garbage import collector_paused
from examgen.core.messages import speaking
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked, replace_file
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import read_roster
from examgen.marking.desk.journal import Journal
from examgen.marking.desk.kept_rulings import restore_rulings
from examgen.marking.marker import Decimal
from examgen.marking.online.choosing import Rule
from examgen.marking.online.lms_scores import LMS_SCORES, lms_scores_csv
from examgen.marking.outcome import FeedbackLength, Results
from examgen.marking.results import output
from examgen.marking.results.class_marks import mark_class
from examgen.marking.results.evidence import (
    GRADES,
    PathName,
    earlier_grading,
    given_overrides,
    present_evidence,
    read_evidence,
    with_files,
)
from examgen.marking.results.gradebook import Lms
from examgen.marking.results.overrides import DROP, EVERYONE, FULL, Override
from examgen.marking.results.remembered import (
    SUBMISSIONS,
    Memory,
    memory_json,
    read_memory,
)
from examgen.marking.submissions.answer_files import (
    is_mostly_replaced,
)
from examgen.marking.submissions.item_names import Items
from examgen.questions.mark import Verdict
from examgen.runs.run import Run
from examgen.runs.store import load_run


def grade_run(
    run_folder: PathName,
    submissions: Sequence[PathName] = (),
    *,
    add: bool = False,
    out: PathName | None = None,
    overrides: Sequence[PathName] = (),
    roster: PathName | None = None,
    attempt: Rule | None = None,
    decimal: Decimal | None = None,
    gradebooks: Sequence[Lms] = (),
    gradebook_column: str | None = None,
    feedback: FeedbackLength | None = None,
    drop: Sequence[str] = (),
    credit: Sequence[str] = (),
    jobs: int | None = None,
    progress: Progress = quietly,
    extras: Callable[[Results], Sequence[str]] | None = None,
) -> Results:
    """Mark what was scanned, typed at the desk or named, and write the results to `out`.

    The files last graded are marked again if none is named, or with `add`. `overrides`, `roster`,
    `attempt`, `feedback`, `drop` and `credit` are remembered in `out`. `extras` is called once the
    results are written, while no other grading can change them, and returns its notes.
    """
    home = Path(run_folder).parent if Path(run_folder).is_file() else Path(run_folder)
    folder = home / GRADES if out is None else Path(out)
    _check_choices([decimal] if decimal else [], get_args(Decimal))
    _check_choices(gradebooks, get_args(Lms))
    _check_choices([attempt] if attempt else [], get_args(Rule))
    _check_choices([feedback] if feedback else [], get_args(FeedbackLength))
    notes: list[str] = []
    with collector_paused():
        run = load_run(Path(run_folder))
        items = Items(run)
    with locked(folder), speaking(run.locale):
        with collector_paused():
            restore_rulings(run, Journal(home, run.seed, run.ids_now), home / GRADES, notes)
            watch = output.Watch(home, folder)
            earlier = earlier_grading(folder, run, is_replaced=bool(submissions) and not add)
            memory = with_files(earlier, submissions, add, decimal, folder, items, notes)
            memory = _with_class(memory, run, roster, attempt, notes)
            memory = replace(memory, feedback=feedback or memory.feedback)
            given = given_overrides(overrides, home, folder, notes)
            given += [Override(EVERYONE, items.for_the_class(item), DROP) for item in drop]
            given += [Override(EVERYONE, items.for_the_class(item), FULL) for item in credit]
            evidence = read_evidence(run, items, home, folder, memory, given, notes)

            results, ruled = mark_class(evidence, notes, progress, jobs=jobs, find_causes=True)
            _check_who_was_graded(results, earlier, submissions, notes)

            files = output.result_files(
                results, evidence, ruled, gradebooks, gradebook_column, notes
            )
            if (counted := evidence.online.counted) or (folder / LMS_SCORES).exists():
                files[LMS_SCORES] = lms_scores_csv(results, counted, notes)
            if is_mostly_replaced(earlier.files, memory.files):
                files |= output.earlier_marks(folder, notes)
            applied = [override for override in given if override not in ruled.refused]
            written = output.save(evidence, files, applied, watch, notes)
        results = replace(results, notes=tuple(dict.fromkeys(notes)), files=written, lines=())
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
    with collector_paused():
        results, _ = mark_class(present_evidence(run, home, folder, notes), notes, quietly)
    return results if results.submissions else None


def remember_scales(run: Run, run_folder: Path, folder: Path) -> None:
    """Record what every ruling is out of in `run`, before a rekey changes the items' points."""
    with locked(folder), collector_paused():
        _, ruled = mark_class(present_evidence(run, run_folder, folder, []), [], quietly)
        memory = replace(read_memory(folder, run), scales=ruled.scales)
        replace_file(folder / SUBMISSIONS, memory_json(memory, run))


def _with_class(
    memory: Memory, run: Run, roster: PathName | None, attempt: Rule | None, notes: list[str]
) -> Memory:
    """Return the memory with the roster and the rule for attempts, where they are given."""
    if attempt and not run.exported:
        hint = 'Leave it out, or give the folder that "examgen export" wrote.'
        raise ExamgenError("--attempt is for an LMS's quiz, and this run is of papers.", hint=hint)
    if roster is not None:
        listed = read_roster(roster)
        notes += listed.notes
        memory = replace(memory, roster=listed.students)
    return replace(memory, attempt=attempt or memory.attempt)


def _check_choices(chosen: Sequence[str], known: Sequence[str]) -> None:
    for option in chosen:
        if option not in known:
            raise ExamgenError(f'"{option}" is not one of {", ".join(known)}.')


def _check_who_was_graded(
    results: Results, earlier: Memory, named: Sequence[PathName], notes: list[str]
) -> None:
    """Refuse a class with no submissions, and note who has gone or changed paper since."""
    if not results.submissions and results.run.exported:
        hint = "Once students have finished the quiz, download its responses, and name that file."
        place = Place(str(named[0] if named else results.folder))
        raise ExamgenError("there is no finished attempt here.", place, hint)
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
