"""`examgen scan`: scanned or photographed pages to readings."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from examgen.core.errors import ExamgenError, Fault, Faults
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import locked, replace_file
from examgen.core.tables.roster import read_roster
from examgen.marking.scan.blank_pages import printed_papers
from examgen.marking.scan.filing import Filed, file_pages
from examgen.marking.scan.model.model_files import HANDWRITING_MODEL, fetch_model
from examgen.marking.scan.model.recogniser import check_runtime, load_recogniser
from examgen.marking.scan.page_reading import PageReader
from examgen.marking.scan.pile import PAGES_CSV, Pile, write_pages_csv
from examgen.marking.scan.pile_notes import pile_notes
from examgen.marking.scan.scan_files import ScanFile, files_in, inspect
from examgen.marking.scan.scan_store import SCANS, own_entries, save_model_path, save_roster
from examgen.marking.scan.scanned import Status
from examgen.runs.page_layout import PrintedPaper
from examgen.runs.store import load_run

NOTES_FILE = "notes.txt"
_NOT_SCANS = ("exams", "exams.pdf", "solutions", "tex", "grades", "history")


@dataclass(frozen=True)
class Scanned:
    """All that has been scanned for the run, and not only by this call."""

    folder: Path
    added: int  # the pages that this call read
    placed: int  # pages of papers, each counted once
    unplaced: int  # pages that a person must place, or choose between
    papers: tuple[str, ...]  # with at least one page
    missing: Mapping[str, tuple[int, ...]]  # the pages that those papers lack
    unsure: int  # boxes whose reading is in doubt
    notes: tuple[str, ...]


def scan(
    run: str | os.PathLike[str],
    files: str | os.PathLike[str] | Sequence[str | os.PathLike[str]],
    *,
    model: str | os.PathLike[str] | None = None,
    roster: str | os.PathLike[str] | None = None,
    jobs: int | None = None,
    progress: Progress = quietly,
    announce: Callable[[str], None] | None = None,
) -> Scanned:
    """Read the pages in `files`, which may be folders, and add them to RUN/scans.

    `model` is a folder, an .onnx file or "none". By default the model comes from the hub, and
    `announce` is told before it is downloaded. If a file is damaged, all the others are stored
    before the error is raised.
    """
    folder = Path(run)
    if jobs is not None and jobs < 1:
        raise ExamgenError("the number of jobs must be at least 1.")
    holders = _holders(folder, papers := printed_papers(folder))
    class_list = read_roster(roster) if roster is not None else None
    notes, faults = list(class_list.notes if class_list else ()), Faults()
    named = [files] if isinstance(files, str | os.PathLike) else files
    sources = _sources(folder, [Path(name) for name in named], notes, faults)
    if not sources and (faults.found or not class_list):
        raise ExamgenError.of(faults.found or [Fault("name at least one file or folder to scan.")])
    model_path = _model(model, announce or notes.append, notes) if sources else None
    with locked(folder / SCANS):
        if class_list:
            save_roster(folder, class_list.students)
        if sources:
            save_model_path(folder, model_path)
        try:
            filed = file_pages(PageReader(folder, papers, model_path), sources, jobs, progress)
        finally:
            pile = write_pages_csv(folder)
        if filed.known:
            notes.append(f"Pages that were scanned before, and are as they were: {filed.known:,}.")
        unscanned = [name for name in holders if name not in pile.papers]
        notes += pile_notes(pile, unscanned, holders)
        damage = [*faults.found, *filed.faults]
        text = "".join(f"{line}\n" for line in (*damage, *notes))
        replace_file(folder / SCANS / NOTES_FILE, text.encode("utf-8", "replace"))
    if damage:
        raise ExamgenError.of([*damage, _what_was_saved(folder, filed)])
    return _summary(folder, pile, filed, notes)


def _holders(folder: Path, papers: Mapping[str, PrintedPaper]) -> dict[str, str]:
    """The ids of the students who have papers of their own, by paper."""
    run = load_run(folder)
    ids = {v.code: v.holder for v in run.versions if v.holder in run.students}
    return {name: ids[paper.version] for name, paper in papers.items() if paper.version in ids}


def _sources(
    folder: Path, paths: Sequence[Path], notes: list[str], faults: Faults
) -> list[ScanFile]:
    left_out = [
        *own_entries(folder),
        *(folder / SCANS / name for name in (PAGES_CSV, NOTES_FILE)),
        *(folder / name for name in _NOT_SCANS),
    ]
    files, sources = [], []
    for path in paths:
        with faults.at(None):
            files += files_in(path, left_out, notes)
    for file in dict.fromkeys(files):
        with faults.at(None):
            sources.append(inspect(file))
    return sources


def _model(
    choice: str | os.PathLike[str] | None, announce: Callable[[str], None], notes: list[str]
) -> Path | None:
    """The model to use, once it is known to load. Only one that the user named must be there."""
    if choice == "none":
        return None
    if choice is not None:
        check_runtime()
        load_recogniser(Path(choice))
        return Path(choice)
    try:
        check_runtime()
        path = fetch_model(HANDWRITING_MODEL, announce)
        load_recogniser(path)
    except ExamgenError as error:
        notes.append(
            f"Handwriting was not read: {error.faults[0].message} Everything else was. Type the"
            " answers at the desk, or mend that and scan the same files again. With no network,"
            " give the model's folder with --model."
        )
        return None
    return path


def _what_was_saved(folder: Path, filed: Filed) -> Fault:
    saved = len(filed.read) + filed.known
    return Fault(
        f"All else is saved: {saved:,} page{'' if saved == 1 else 's'}, listed in"
        f" {folder / SCANS / PAGES_CSV}, with any notes in {NOTES_FILE}.",
        hint="Scanning more files adds to them.",
    )


def _summary(folder: Path, pile: Pile, filed: Filed, notes: Sequence[str]) -> Scanned:
    papers = pile.papers.values()
    return Scanned(
        folder / SCANS,
        added=len(filed.read),
        placed=sum(page.status is Status.OK for page in pile.pages),
        unplaced=len(pile.strays) + len(pile.conflicts),
        papers=tuple(pile.papers),
        missing={paper.name: paper.missing for paper in papers if paper.missing},
        unsure=sum(not reading.sure for paper in papers for reading in paper.readings.values()),
        notes=tuple(notes),
    )
