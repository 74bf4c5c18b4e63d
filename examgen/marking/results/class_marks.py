"""The marks of a class, in memory: the steps from what was handed in to `Results`, in order."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from examgen.core.messages import in_own_locale
from examgen.core.progress import Progress
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import Student
from examgen.marking.causes.method_marks import apply_causes
from examgen.marking.outcome import MarkedSheet, Results, SheetLines, Submission
from examgen.marking.results.automatic_marks import Findings, Settings, mark_automatically
from examgen.marking.results.corrections import corrected
from examgen.marking.results.evidence import Evidence
from examgen.marking.results.rulings import Ruled, apply_rulings
from examgen.marking.results.score_files import LineWriter
from examgen.marking.submissions.directory import Directory
from examgen.marking.submissions.intake import HandedIn, gather
from examgen.runs.run import Run

_SMALLEST_CLASS = 3  # fewer students may well all do badly


@in_own_locale
def mark_class(
    evidence: Evidence,
    notes: list[str],
    progress: Progress,
    *,
    jobs: int | None = 1,
    find_causes: bool = False,
) -> tuple[Results, Ruled]:
    """Gather the submissions, correct them, mark them, and apply the rulings and the causes."""
    run, items, memory = _with_roster(evidence), evidence.items, evidence.memory
    handed_in = gathered(evidence, notes)
    submissions = handed_in.submissions
    known = [submission for submission in submissions if submission.version]
    settings = replace(settings_of(evidence), find_causes=find_causes)
    automatic, found = mark_automatically(known, settings, jobs, progress)
    if not evidence.online.counted and (warning := _wrong_run_warning(found)):
        notes.insert(0, warning)
    notes += [note for _, note in found.notes]
    ruled = apply_rulings(automatic, evidence.rulings, memory.scales, run, items, notes)
    sheets = apply_causes(ruled.sheets, run, evidence.folder, notes)
    lines = _lines_after_rulings(sheets, automatic, found.lines)

    unmarked = tuple(submission for submission in submissions if submission.version is None)
    present = {submission.student.id for submission in submissions}
    missing = {s.id: s for s in [*handed_in.absent, *run.students.values()] if s.id not in present}
    results = Results(
        run,
        tuple(sheets),
        absent=tuple(sorted(missing.values(), key=_class_order(run))),
        unmarked=unmarked,
        waiting=len(unmarked) + sum([len(own.reviews) for own in lines]),
        notes=tuple(notes),
        folder=evidence.folder,
        files=(),
        submissions=tuple(submissions),
        before_causes=tuple(ruled.sheets),
        feedback=memory.feedback,
        slips=tuple(found.slips),
        lines=tuple(lines),
    )
    return results, ruled


def settings_of(evidence: Evidence) -> Settings:
    run = evidence.run
    return Settings(run.exam.grading, evidence.memory.decimal, bool(run.exported))


@in_own_locale
def gathered(evidence: Evidence, notes: list[str]) -> HandedIn:
    """Join the files and the desk's papers, in the class's order and with corrections made."""
    memory, items, order = evidence.memory, evidence.items, _class_order(_with_roster(evidence))
    handed_in = gather(
        memory.files, evidence.from_desk, evidence.run, items, notes, evidence.online
    )
    submissions = sorted(handed_in.submissions, key=lambda submission: order(submission.student))
    submissions = corrected(submissions, evidence.decisions.reviews, memory.listed, items, notes)
    if memory.roster and not evidence.run.exported:
        submissions = _with_lms_ids(submissions, Directory(memory.roster), notes)
    return HandedIn(submissions, handed_in.absent)


def _with_roster(evidence: Evidence) -> Run:
    """An export is set to nobody, so its class is the roster that was given, if any."""
    run, roster = evidence.run, evidence.memory.roster
    return replace(run, students={s.id: s for s in roster}) if run.exported and roster else run


def _with_lms_ids(
    submissions: Sequence[Submission], roster: Directory, notes: list[str]
) -> list[Submission]:
    """Give each student of a run of papers the roster's cells, which a gradebook needs."""
    completed, unlisted = [], []
    for submission in submissions:
        student = submission.student
        match roster.find(student.id):
            case [listed]:
                columns = {**student.columns, **listed.columns}
                student = replace(student, name=student.name or listed.name, columns=columns)
            case _:
                unlisted.append(f'"{student.id}"')
        completed.append(replace(submission, student=student))
    if unlisted:
        notes.append(f"Not found on the roster given with --roster: {first_few(unlisted)}.")
    return completed


def _lines_after_rulings(
    sheets: Sequence[MarkedSheet], automatic: Sequence[MarkedSheet], lines: Sequence[SheetLines]
) -> list[SheetLines]:
    """Keep the `lines` of the `automatic` sheets, and write afresh those that have changed."""
    writer = LineWriter()
    return [
        own if sheet is before else writer.lines(sheet)
        for sheet, before, own in zip(sheets, automatic, lines, strict=True)
    ]


def _wrong_run_warning(found: Findings) -> str:
    """Return a note if most of the class missed most of the items that they answered."""
    failing, answering = found.failing, found.answering
    if answering < _SMALLEST_CLASS or 2 * failing <= answering:
        return ""
    return (
        f"Most of the class missed most items: {failing:,} of {answering:,} students."
        " Check that this is the run whose papers they sat, and that the version codes"
        " and the columns are right."
    )


def _class_order(run: Run) -> Callable[[Student], tuple[int, int, str]]:
    """Make a sort key for the roster's order, then by id: s2 comes before s10."""
    places = {id_: place for place, id_ in enumerate(run.students)}
    return lambda student: (places.get(student.id, len(places)), len(student.id), student.id)
