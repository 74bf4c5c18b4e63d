"""`examgen generate`: an exam to a run folder."""

import os
import secrets
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.drawing.sampling import first_attempts
from examgen.authoring.loading.exam_reader import changed_files, load_exam
from examgen.commands.paper_files import ALL_PAPERS, SCANNED_AGAINST, PaperFiles, printed_files
from examgen.core.chance import seeds_for
from examgen.core.errors import ExamgenError
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked, put, update
from examgen.core.tables.roster import Student, read_roster
from examgen.papers.typeset import Engine, choose_engine
from examgen.runs import history
from examgen.runs.class_list import enrolled
from examgen.runs.key_files import KEY_FILE, RESPONSES_FILE, key_csv, responses_csv
from examgen.runs.print_format import PrintRequest
from examgen.runs.run import Run
from examgen.runs.source import source_of
from examgen.runs.store import RUN_FILE, load_run, run_bytes

_REPLACED = (RUN_FILE, KEY_FILE, RESPONSES_FILE, "grades")
_FORCE = "Choose another folder with --out, or add --force to start this one afresh."


@dataclass(frozen=True)
class Generated:
    folder: Path
    seed: int
    codes: tuple[str, ...]  # of every version in the run
    added: int  # how many of them are new
    engine: Engine | None  # None if no PDF was asked for
    notes: tuple[str, ...]
    scan: bool = False  # whether the papers can be scanned
    copies: int = 0  # how many numbered copies the run has


def generate(
    exam: str | os.PathLike[str],
    *,
    versions: int | None = None,
    roster: str | os.PathLike[str] | None = None,
    seed: int | None = None,
    out: str | os.PathLike[str] | None = None,
    engine: Literal["auto", "latex", "typst"] = "auto",
    pdf: bool = True,
    scan: bool = False,
    answer_sheet: bool = False,
    copies: int | None = None,
    id_digits: int | None = None,
    force: bool = False,
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Generated:
    """Write a run folder with so many `versions`, or with one for each student of a `roster`.

    An existing run gains the new versions and keeps its own. `force` starts it afresh.
    `scan`, `answer_sheet` and `copies` each make papers for a scanner; the run remembers them.
    """
    if (versions is None) == (roster is None):
        raise ExamgenError("give either a number of versions or a roster.")
    if engine not in ("auto", "latex", "typst"):
        raise ExamgenError(f'"{engine}" is not an engine.', hint="Use auto, latex or typst.")
    request = PrintRequest(scan, answer_sheet, copies, id_digits)
    request.check(to_roster=roster is not None)
    loaded = load_exam(exam)
    folder = Path("output", Path(loaded.origin).stem) if out is None else Path(out)
    listed = None if roster is None else read_roster(roster)
    notes = list(listed.notes) if listed else []
    wanted = listed.students if listed else numbered_holders(versions or 0)
    chosen = choose_engine(engine) if pdf else None
    with locked(folder):
        old = _existing(folder, force)
        if seed is None:
            seed = old.seed if old else secrets.randbelow(10**9)
        base = Run(loaded, seed, (), {}, source_of(exam, folder))
        if old and not force:
            _check_same(old, base, folder, to_roster=listed is not None)
            base = replace(old, source=base.source)
        run = _extended(base, wanted, notes)
        codes = tuple(version.code for version in run.versions)
        run = replace(run, print_format=request.applied_to(base.print_format, run.exam, codes))
        papers = PaperFiles(run, base, folder, chosen)
        stale = (*printed_files(old), *_REPLACED[1:]) if force else papers.outdated
        with update(folder, remove=stale) as staging:
            if force and any((folder / name).exists() for name in _REPLACED):
                kept = history.keep(folder, staging, _worth_keeping(old))
                notes.append(f"The earlier key and any marks are kept in {kept}.")
            notes += papers.write(staging, jobs, progress)
            files = {RUN_FILE: run_bytes(run), KEY_FILE: key_csv(run)}
            put(staging, files | _responses(run, base, folder, notes), durable=True)
    added, form = len(codes) - len(base.versions), run.print_format
    return Generated(folder, seed, codes, added, chosen, tuple(notes), form.scan, len(form.copies))


def _worth_keeping(old: Run | None) -> tuple[str, ...]:
    """What goes to history/ when a run is replaced: enough to mark papers already handed out."""
    return (*_REPLACED, *SCANNED_AGAINST) if old and old.print_format.scan else _REPLACED


def _existing(folder: Path, force: bool) -> Run | None:
    if (folder / RUN_FILE).exists():
        try:
            return load_run(folder)
        except ExamgenError:
            if not force:
                raise
    elif not force:
        for name in (KEY_FILE, RESPONSES_FILE, ALL_PAPERS):
            if (folder / name).exists():
                raise ExamgenError(f"{folder} has a {name} but no {RUN_FILE}.", hint=_FORCE)
    return None


def _check_same(old: Run, new: Run, folder: Path, *, to_roster: bool) -> None:
    if old.seed != new.seed:
        raise ExamgenError(
            f"{folder} holds a run with seed {old.seed}, not {new.seed}.", hint=_FORCE
        )
    if changed := changed_files(old.exam, new.exam):
        if old.exam.origin != new.exam.origin:
            raise ExamgenError(f'{folder} holds a run of "{old.exam.title}".', hint=_FORCE)
        raise ExamgenError(
            f"{folder} was made before a change to {', '.join(changed)}.",
            hint=f'{_FORCE} To correct the key of papers already set, use "examgen rekey".',
        )
    if to_roster and not old.students:
        raise ExamgenError(f"{folder} holds a run that was made without a roster.", hint=_FORCE)


def _extended(base: Run, wanted: Sequence[Student] | Sequence[str], notes: list[str]) -> Run:
    roster = [entry for entry in wanted if isinstance(entry, Student)]
    students = enrolled(base.students, roster, notes) if roster else base.students
    held = {version.holder for version in base.versions}
    holders = [holder for holder in map(str, students if roster else wanted) if holder not in held]
    drawn = draw_versions(base.exam, base.seed, holders, base.versions)
    if drawn.repeats:
        notes.append(
            f"The ranges allow too few different versions: {drawn.repeats:,} of these repeat"
            " another's numbers. Widen the ranges to avoid that."
        )
    for question in base.exam.questions.values():
        rejected = first_attempts(question, seeds_for(base.seed, holders))
        notes += [
            f"{r.place}: some numbers were drawn again, since {r.cause}. {r.hint}"
            for r in rejected
            if r.broken
        ]
    return replace(base, versions=base.versions + drawn.versions, students=students)


def _responses(run: Run, base: Run, folder: Path, notes: list[str]) -> dict[str, bytes]:
    """A sheet that someone has begun to fill in is never replaced."""
    path = folder / RESPONSES_FILE
    if not base.versions or not path.is_file() or path.read_bytes() == responses_csv(base):
        return {RESPONSES_FILE: responses_csv(run)}
    if len(run.versions) == len(base.versions):
        return {}
    added = Run(run.exam, run.seed, run.versions[len(base.versions) :], run.students, run.source)
    name = f"responses-from-{len(base.versions) + 1}.csv"
    notes.append(f"{path} has been edited, so the rows for the new papers are in {name}.")
    return {name: responses_csv(added)}
