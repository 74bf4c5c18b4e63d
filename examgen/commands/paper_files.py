"""Keeps the papers in a run folder in step with the run: makes what it lacks, and no more."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from examgen.commands.printing import (
    Printing,
    large_source_file,
    paper_file,
    solution_file,
    source_files,
)
from examgen.commands.style_file import spare_style_file
from examgen.core.errors import ExamgenError
from examgen.core.progress import Progress
from examgen.core.safe_files import put
from examgen.documents import data_files
from examgen.marking.scan.scan_store import stored_pages
from examgen.papers.typeset import Engine, join_for_duplex
from examgen.questions.version import Version
from examgen.runs import history
from examgen.runs.key_files import KEY_FILE
from examgen.runs.page_layout import (
    BOXES_FILE,
    PAPERS_FILE,
    PrintedPaper,
    copy_name,
    layout_files,
    read_layout,
)
from examgen.runs.run import Run
from examgen.runs.store import RUN_FILE

ALL_PAPERS = "exams.pdf"
SCANNED_AGAINST = (PAPERS_FILE, BOXES_FILE, "exams")  # what `scan` needs of a run

_NAMED_IN_A_NOTE = 5


def paper_names(run: Run) -> dict[str, str]:
    """The version of each of the run's papers, by name, in the order in which they are printed."""
    copies = enumerate(run.print_format.copies, start=1)
    numbered = {copy_name(code, number): code for number, code in copies}
    return numbered or {version.code: version.code for version in run.versions}


def printed_files(run: Run | None) -> tuple[str, ...]:
    """Every file that printing the run may have written."""
    files = [ALL_PAPERS, PAPERS_FILE, BOXES_FILE]
    if run:
        files += map(paper_file, paper_names(run))
        for version in run.versions:
            files += (solution_file(version.code), *_all_sources(version.code))
            if any(problem.question.data for problem in version.problems):
                files.append(f"{data_files.FOLDER}/{version.code}")
    return tuple(files)


@dataclass(frozen=True)
class PaperFiles:
    """The printing that takes `folder` from `base`, which may have no versions, to `run`."""

    run: Run
    base: Run
    folder: Path
    engine: Engine | None

    @property
    def outdated(self) -> tuple[str, ...]:
        """The files to remove first."""
        if self._becomes_scannable:
            return printed_files(self.base)
        return tuple(map(paper_file, self._enlarged))

    def write(self, staging: Path, jobs: int | None, progress: Progress) -> list[str]:
        """Typeset whatever the folder lacks, and leave the rest as it is. Returns any notes."""
        notes = []
        if self._becomes_scannable:
            kept = history.keep(self.folder, staging, (RUN_FILE, KEY_FILE, "exams", "tex"))
            notes.append(f"The papers are set anew for scanning. The earlier ones are in {kept}.")
        elif replaced := [n for n in self._enlarged if (self.folder / paper_file(n)).is_file()]:
            notes.append(self._keep_usual_print(replaced, staging))
        copies: dict[str, list[str]] = {version.code: [] for version in self.run.versions}
        for name, code in paper_names(self.run).items():
            if code not in self._settled or not self._has_paper(name):
                copies[code].append(name)
        due = [v for v in self.run.versions if self._is_due(v, copies[v.code])]
        printing = Printing(
            self.run, due, staging, self.engine, copies=copies, earlier=self._earlier
        )
        result = printing.write(jobs, progress)
        notes += result.notes
        self._spare_edited_sources(staging)
        if self.run.print_format.scan:
            notes += self._record(result.layout, staging)
        if self.engine:
            files = map(paper_file, paper_names(self.run))
            paths = [(staging if (staging / f).is_file() else self.folder) / f for f in files]
            exam = self.run.exam
            title = " · ".join(filter(None, (exam.course, exam.title)))
            join_for_duplex(paths, staging / ALL_PAPERS, title, exam.locale.language)
        return notes

    @property
    def _becomes_scannable(self) -> bool:
        was, now = self.base.print_format, self.run.print_format
        return bool(self.base.versions) and now.scan and not was.scan

    @cached_property
    def _enlarged(self) -> list[str]:
        """The papers that were in the usual print until now, and are to be in large print."""
        usual = paper_names(self.base).keys() - self.base.print_format.large_print
        return [name for name in self.run.print_format.large_print if name in usual]

    def _keep_usual_print(self, names: Sequence[str], staging: Path) -> str:
        """Copy to the history the papers that large print replaces. Returns a note."""
        scanned = {page.paper for page in stored_pages(self.folder)}
        if written := [name for name in names if name in scanned]:
            raise ExamgenError(
                f"pages of {_some(written)} have been scanned, so large print comes too late.",
                hint="For a second sitting, generate into another folder with --out.",
            )
        files = (RUN_FILE, KEY_FILE, PAPERS_FILE, BOXES_FILE, *map(paper_file, names))
        kept = history.keep(self.folder, staging, files)
        note = f"Set again in large print: {_some(names)}. The earlier PDFs are in {kept}."
        if self.base.print_format.scan:
            note += " Do not hand those out, since their pages will no longer scan."
        return note

    @cached_property
    def _settled(self) -> set[str]:
        """The versions whose papers would say just what they said before."""
        if self._becomes_scannable:
            return set()
        return {
            code
            for code in self.base.by_code
            if _addressee(self.base, code) == _addressee(self.run, code)
        }

    @cached_property
    def _earlier(self) -> dict[str, PrintedPaper]:
        """The layout as it was last recorded. If a file of it has been deleted, there is none."""
        is_whole = all((self.folder / name).exists() for name in (PAPERS_FILE, BOXES_FILE))
        return read_layout(self.folder) if is_whole and self.base.print_format.scan else {}

    def _has_paper(self, name: str) -> bool:
        if name in self._enlarged:
            return False
        is_recorded = name in self._earlier or not self.run.print_format.scan
        return is_recorded and (self.folder / paper_file(name)).is_file()

    def _is_due(self, version: Version, papers_to_make: Sequence[str]) -> bool:
        code = version.code
        if code not in self._settled or (self.engine and papers_to_make):
            return True
        if any(name in self._enlarged for name in papers_to_make):
            return True
        files = (solution_file(code),) if self.engine else source_files(code)
        return not all((self.folder / name).is_file() for name in files)

    def _spare_edited_sources(self, staging: Path) -> None:
        """Leave the LaTeX that the folder already has, since someone may have edited it."""
        for name in (name for code in self._settled for name in _all_sources(code)):
            if (self.folder / name).is_file():
                (staging / name).unlink(missing_ok=True)
        if self.base.versions and not self._becomes_scannable:
            spare_style_file(self.folder, staging)

    def _record(self, made: Sequence[PrintedPaper], staging: Path) -> list[str]:
        """Write papers.csv and boxes.csv. Returns any notes."""
        if not self.engine:
            return [f"Corner codes and {BOXES_FILE} come with the PDFs: generate again for those."]
        layout, kept, moved = dict(self._earlier), [], []
        for paper in made:
            file, old = paper_file(paper.name), layout.get(paper.name)
            old = None if paper.name in self._enlarged else old
            if old and old.stamp != paper.stamp and (self.folder / file).is_file():
                (staging / file).unlink()  # the paper may have been handed out
                kept.append(paper.name)
                continue
            if old and old.stamp != paper.stamp:
                moved.append(paper.name)
            layout[paper.name] = paper
        put(staging, layout_files([layout[name] for name in paper_names(self.run)]), durable=True)
        notes = _layout_notes(kept, moved)
        if self._has_lost_its_layout:
            notes.append(
                f"{BOXES_FILE} or {PAPERS_FILE} was missing, so every paper was set again."
                " Pages printed earlier will scan only if the same --engine was used."
            )
        return notes

    @property
    def _has_lost_its_layout(self) -> bool:
        if not self.base.print_format.scan or self._earlier:
            return False
        return any((self.folder / paper_file(name)).exists() for name in paper_names(self.base))


def _all_sources(code: str) -> tuple[str, ...]:
    return (*source_files(code), large_source_file(code))


def _addressee(run: Run, code: str) -> tuple[str, str] | None:
    """The id and the name that are printed on this version's paper."""
    student = run.students.get(run.by_code[code].holder)
    return (student.id, student.name) if student else None


def _layout_notes(kept: Sequence[str], moved: Sequence[str]) -> list[str]:
    notes = []
    if kept:
        notes.append(
            f"Left as first printed, since a new printing would move the boxes: {_some(kept)}."
            " If a paper has not been handed out, delete its PDF and generate again."
        )
    if moved:
        notes.append(
            f"The boxes have moved on {_some(moved)}, so pages printed earlier will not scan."
            " If that matters, delete the new PDFs and generate again with the earlier --engine."
        )
    return notes


def _some(names: Sequence[str]) -> str:
    return ", ".join(names[:_NAMED_IN_A_NOTE]) + (", …" if names[_NAMED_IN_A_NOTE:] else "")
