"""`examgen generate`: an exam to a run folder."""

import os
import secrets
from collections.abc import Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from examgen.authoring.drawing.exam_versions import numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.authoring.loading.source_files import Files
from examgen.authoring.unscaffolding.lone_asks import lone_ask_faults, parts_left_out
from examgen.commands.paper_files import (
    ALL_PAPERS,
    SCANNED_AGAINST,
    PaperFiles,
    paper_names,
    printed_files,
)
from examgen.core.errors import ExamgenError
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked, put, update
from examgen.core.tables.roster import Student, read_roster
from examgen.documents.data_files import data_files
from examgen.papers.typeset import Engine, choose_engine
from examgen.questions.question import FIRST_RULES, LATEST_RULES
from examgen.runs import history
from examgen.runs.earlier import RECOVERY_FILE, Earlier, coded_files, earlier_of, recovery_bytes
from examgen.runs.issuing import with_holders, with_roster
from examgen.runs.key_files import KEY_FILE, RESPONSES_FILE, key_csv, responses_csv
from examgen.runs.large_print import listed_ids, with_large_print
from examgen.runs.page_layout import BOXES_FILE, PAPERS_FILE
from examgen.runs.print_format import PrintRequest
from examgen.runs.replacing import Replacement
from examgen.runs.run import Run
from examgen.runs.source import FORCE, extended_source, is_run_folder, source_of, with_bank_files
from examgen.runs.store import RUN_FILE, load_run, run_bytes

_REMOVED = (KEY_FILE, RESPONSES_FILE, "grades", "scans", "desk")  # by --force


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
    large_print: str | Iterable[str | int] = (),
    force: bool = False,
    drawing_rules: int | None = None,
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Generated:
    """Write a run folder with so many `versions`, or with one for each student of a `roster`.

    An existing run gains the new versions and keeps its own; `exam` may then be the run's folder.
    `force` starts it afresh, and `drawing_rules=1` draws as a run of format 1 was drawn.
    `scan`, `answer_sheet` and `copies` each make papers for a scanner; the run remembers them.
    `large_print` lists the ids, or with no roster the numbers or codes, of papers to set at 18 pt.
    """
    large = listed_ids(large_print)
    only_enlarges = versions is None and roster is None and large and not force
    if (versions is None) == (roster is None) and not only_enlarges:
        raise ExamgenError("give either a number of versions or a roster.")
    if engine not in ("auto", "latex", "typst"):
        raise ExamgenError(f'"{engine}" is not an engine.', hint="Use auto, latex or typst.")
    request = PrintRequest(scan, answer_sheet, copies, id_digits)
    request.check(to_roster=roster is not None)
    if drawing_rules not in (None, *range(FIRST_RULES, LATEST_RULES + 1)):
        raise ExamgenError(f"the drawing rules must be from {FIRST_RULES} to {LATEST_RULES}.")
    folder = _folder(exam, out)
    if only_enlarges and not (folder / RUN_FILE).is_file():
        message = f"{folder} holds no run whose papers could be set in large print."
        raise ExamgenError(message, hint="Give a number of versions or a roster too.")
    listed = None if roster is None else read_roster(roster)
    notes = list(listed.notes) if listed else []
    students = listed.students if listed else ()
    numbered = () if listed or only_enlarges else numbered_holders(versions or 0)
    order = _Order(exam, students, numbered, seed, drawing_rules, folder, notes)
    with locked(folder), ThreadPoolExecutor(1) as meanwhile:
        choice = meanwhile.submit(choose_engine, engine) if pdf else None  # it tries TeX
        old = _existing(folder, force)
        if old and old.exported:
            hint = "Choose another folder with --out."
            raise ExamgenError(f"{folder} holds the run of an export to an LMS.", hint=hint)
        earlier = earlier_of(folder, old) if force else None
        if earlier:
            run = order.replacing(earlier)
        else:
            run = order.extending(old) if old else order.filled(order.empty(None, None))
        base = old if old and not force else replace(run, versions=())
        notes += [*parts_left_out(run.exam), *map(str, lone_ask_faults(run.exam))]
        codes = tuple(version.code for version in run.versions)
        run = replace(run, print_format=request.applied_to(base.print_format, run.exam, codes))
        run = with_large_print(run, paper_names(run), large)
        if force and old and old.print_format.large_print and not large:
            notes.append("The earlier run had papers in large print. Ask again with --large-print.")
        data = data_files(run.versions)
        meanwhile.shutdown()  # no thread may be left when the workers are forked
        chosen = choice.result() if choice else None
        papers = PaperFiles(run, base, folder, chosen)
        stale = _stale(earlier, folder) if earlier else papers.outdated
        with update(folder, remove=stale) as staging:
            if earlier and (names := _worth_keeping(earlier, folder)):
                kept = history.keep(folder, staging, names)
                notes.append(f"The earlier key and any marks are kept in {kept}.")
            notes += papers.write(staging, jobs, progress)
            put(staging, data)
            files = {RUN_FILE: run_bytes(run), KEY_FILE: key_csv(run)}
            files[RECOVERY_FILE] = recovery_bytes(run)
            put(staging, files | _responses(run, base, folder, notes), durable=True)
    added, form = len(codes) - len(base.versions), run.print_format
    said = tuple(dict.fromkeys(notes))
    return Generated(folder, run.seed, codes, added, chosen, said, form.scan, len(form.copies))


def _folder(exam: str | os.PathLike[str], out: str | os.PathLike[str] | None) -> Path:
    if is_run_folder(exam):
        if out is not None and Path(out).resolve() != Path(exam).resolve():
            hint = "Leave out --out, or give the exam's own file."
            raise ExamgenError(f"{exam} is a run folder, which can only be added to.", hint=hint)
        return Path(exam)
    if out is not None:
        return Path(out)
    try:
        return Path("output", Path(Files.around(exam)[1]).stem)
    except ExamgenError:
        if not is_run_folder(folder := Path("output", Path(exam).stem)):
            raise
        return folder


@dataclass(frozen=True)
class _Order:
    """The papers that were asked for: one for each of the `roster`, or else of the `numbered`."""

    exam: str | os.PathLike[str]
    roster: Sequence[Student]
    numbered: Sequence[str]
    seed: int | None
    rules: int | None
    folder: Path
    notes: list[str]

    def empty(self, old: Run | None, stored_seed: int | None) -> Run:
        """A run of the exam as it is now, with no papers yet."""
        if is_run_folder(self.exam):
            old = old or load_run(self.folder)  # which says what is wrong with it
            exam, source = old.exam, old.source
        else:
            exam, source = load_exam(self.exam), source_of(self.exam, self.folder)
        seeds = (self.seed, stored_seed, secrets.randbelow(10**9))
        seed = next(seed for seed in seeds if seed is not None)
        return Run(exam.under_rules(self.rules or LATEST_RULES), seed, (), {}, source)

    def filled(self, run: Run) -> Run:
        if self.roster:
            return with_roster(run, self.roster, self.notes)
        return with_holders(run, self.numbered, self.notes)

    def extending(self, old: Run) -> Run:
        for name, held, asked in (
            ("seed", old.seed, self.seed),
            ("drawing rules", old.exam.rules, self.rules),
        ):
            if asked not in (None, held):
                message = f"{self.folder} holds a run with {name} {held}, not {asked}."
                raise ExamgenError(message, hint=FORCE)
        if not is_run_folder(self.exam):
            old = replace(old, source=extended_source(old, self.exam, self.folder, self.notes))
        if self.roster and not old.students:
            message = f"{self.folder} holds a run that was made without a roster."
            raise ExamgenError(message, hint=FORCE)
        return self.filled(old)

    def replacing(self, earlier: Earlier) -> Run:
        empty = self.empty(earlier.run, earlier.seed)
        if self.seed is None and earlier.seed is None and not earlier.seen_codes:
            return self.filled(empty)
        as_stored = with_bank_files(self.exam, earlier.bank_files)
        who = self.roster, self.numbered
        return Replacement(
            empty, as_stored, *who, earlier, self.folder, self.rules, self.notes
        ).run()


def _stale(earlier: Earlier, folder: Path) -> tuple[str, ...]:
    """What --force removes from the folder."""
    unlisted = () if earlier.run else coded_files(folder)
    return (*printed_files(earlier.run), *unlisted, *_REMOVED)


def _worth_keeping(earlier: Earlier, folder: Path) -> list[str]:
    """What goes to history/ when a run is replaced: enough to mark papers already handed out."""
    names = [RUN_FILE, *_REMOVED, RECOVERY_FILE]
    if earlier.run is None:  # nothing else shows what was printed
        names += (PAPERS_FILE, BOXES_FILE, *coded_files(folder))
    elif earlier.run.print_format.scan:
        names += SCANNED_AGAINST
    return [name for name in names if (folder / name).exists()]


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
                raise ExamgenError(f"{folder} has a {name} but no {RUN_FILE}.", hint=FORCE)
    return None


def _responses(run: Run, base: Run, folder: Path, notes: list[str]) -> dict[str, bytes]:
    """The blank responses to write, by file name. A file that someone has begun is left alone."""
    path = folder / RESPONSES_FILE
    if not base.versions or not path.is_file() or path.read_bytes() == responses_csv(base):
        return {RESPONSES_FILE: responses_csv(run)}
    if len(run.versions) == len(base.versions):
        return {}
    added = Run(run.exam, run.seed, run.versions[len(base.versions) :], run.students, run.source)
    name = f"responses-from-{len(base.versions) + 1}.csv"
    notes.append(f"{path} has been edited, so the rows for the new papers are in {name}.")
    return {name: responses_csv(added)}
