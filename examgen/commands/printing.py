"""Writes a run's papers, solutions and LaTeX sources, in batches."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from examgen.core.progress import Progress
from examgen.core.safe_files import put
from examgen.core.tables.roster import Student
from examgen.core.workers import batches, spread
from examgen.documents.blocks import Document
from examgen.papers.paper import paper, solution, version_pages
from examgen.papers.typeset import BATCH_SIZE, Engine, fonts, latex_sources, typeset
from examgen.questions.version import Version
from examgen.runs.run import Run

_TASK = "Typesetting"


def paper_file(code: str) -> str:
    return f"exams/{code}.pdf"


def solution_file(code: str) -> str:
    return f"solutions/{code}.pdf"


def source_files(code: str) -> tuple[str, str]:
    return f"tex/{code}.tex", f"tex/{code}-solutions.tex"


@dataclass(frozen=True)
class Printing:
    """Some versions of a run, bound for `folder`. With no `engine`, only their LaTeX is written."""

    run: Run
    versions: Sequence[Version]
    folder: Path
    engine: Engine | None
    papers: bool = True  # or the solutions alone

    def write(self, jobs: int | None, progress: Progress) -> list[str]:
        """Gives notes for the instructor."""
        notes: list[str] = []
        progress(_TASK, 0, len(self.versions))
        cuts = batches(len(self.versions), BATCH_SIZE // 2)
        # Batches share their style file and figures, so one process writes all the sources.
        for cut, (sources, said) in zip(cuts, spread(self._batch, cuts, jobs), strict=True):
            put(self.folder / "tex", sources)
            notes += said
            progress(_TASK, cut.stop, len(self.versions))
        return notes

    def _batch(self, cut: range) -> tuple[dict[str, bytes], list[str]]:
        exam, versions = self.run.exam, self.versions[cut.start : cut.stop]
        pdfs: dict[str, Document] = {}
        sources: dict[str, Document] = {}
        notes: list[str] = []
        for version, pages in zip(versions, version_pages(exam, versions), strict=True):
            student, code = self.run.students.get(version.holder), version.code
            holder = (_printable_name(student, notes), student.id) if student else ()
            if self.papers:
                pdfs[paper_file(code)] = sources[code] = paper(exam, version, pages, *holder)
            solved = solution(exam, version, pages, *holder)
            pdfs[solution_file(code)] = sources[f"{code}-solutions"] = solved
        if self.engine:
            typeset_files = typeset(list(pdfs.values()), self.engine)
            put(self.folder, dict(zip(pdfs, typeset_files, strict=True)))
        return latex_sources(sources), notes


def _printable_name(student: Student, notes: list[str]) -> str:
    """One name that no font can print must not hold up the class, nor be printed wrongly."""
    if not (lacking := fonts.lacking(student.name)):
        return student.name
    fault = fonts.missing(lacking).faults[0]
    notes.append(
        f"The name line of student {student.id} is left blank, since {fault.message} {fault.hint}"
    )
    return ""
