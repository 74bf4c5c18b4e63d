"""Writes a run's papers, solutions and LaTeX sources, in batches."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from examgen.core.messages import Locale, in_own_locale
from examgen.core.progress import Progress
from examgen.core.safe_files import put
from examgen.core.tables.roster import Student
from examgen.core.workers import batches, spread
from examgen.documents.blocks import Document
from examgen.papers.paper import paper, solution, version_pages
from examgen.papers.problem_pages import ProblemPages
from examgen.papers.scanning.scannable import scannable
from examgen.papers.typeset import BATCH_SIZE, Engine, fonts, latex_sources, typeset_with_boxes
from examgen.papers.typeset.splitting import Typeset
from examgen.questions.version import Version
from examgen.runs.page_layout import PrintedPaper
from examgen.runs.run import Run

_TASK = "Typesetting"
_LARGE = "-large"


def paper_file(name: str) -> str:
    return f"exams/{name}.pdf"


def solution_file(code: str) -> str:
    return f"solutions/{code}.pdf"


def source_files(code: str) -> tuple[str, str]:
    return f"tex/{code}.tex", f"tex/{code}-solutions.tex"


def large_source_file(code: str) -> str:
    return f"tex/{code}{_LARGE}.tex"


@dataclass
class PrintingResult:
    notes: list[str] = field(default_factory=list)  # for the instructor
    layout: list[PrintedPaper] = field(default_factory=list)  # of the scannable papers


@dataclass(frozen=True)
class Printing:
    """Some versions of a run, bound for `folder`. With no `engine`, only their LaTeX is written."""

    run: Run
    versions: Sequence[Version]
    folder: Path
    engine: Engine | None
    papers: bool = True  # or the solutions alone
    copies: Mapping[str, Sequence[str]] = field(default_factory=dict)  # to make, by version
    earlier: Mapping[str, PrintedPaper] = field(default_factory=dict)  # as last printed

    @property
    def locale(self) -> Locale:
        return self.run.locale

    def write(self, jobs: int | None, progress: Progress) -> PrintingResult:
        whole = PrintingResult()
        progress(_TASK, 0, len(self.versions))
        cuts = batches(len(self.versions), BATCH_SIZE // 2)
        # Batches share their style file and figures, so one process writes all the sources.
        for cut, (sources, result) in zip(cuts, spread(self._batch, cuts, jobs), strict=True):
            put(self.folder / "tex", sources)
            whole.notes += result.notes
            whole.layout += result.layout
            progress(_TASK, cut.stop, len(self.versions))
        return whole

    @in_own_locale
    def _batch(self, cut: range) -> tuple[dict[str, bytes], PrintingResult]:
        exam, versions = self.run.exam, self.versions[cut.start : cut.stop]
        documents: dict[str, Document] = {}
        result = PrintingResult()
        for version, pages in zip(versions, version_pages(exam, versions), strict=True):
            student = self.run.students.get(version.holder)
            holder = (_printable_name(student, result.notes), student.id) if student else ("", "")
            if self.papers:
                for stem in self._printings(version):
                    documents[stem] = self._paper(version, pages, *holder, stem != version.code)
            documents[f"{version.code}-solutions"] = solution(exam, version, pages, *holder)
        if self.engine:
            pdfs = typeset_with_boxes(list(documents.values()), self.engine)
            by_name = dict(zip(documents, pdfs, strict=True))
            for version in versions:
                code = version.code
                put(self.folder, {solution_file(code): by_name[f"{code}-solutions"].pdf})
                for stem, names in self._printings(version).items() if self.papers else ():
                    result.layout += self._put_papers(
                        version, documents[stem], by_name[stem], names
                    )
        return latex_sources(documents), result

    def _printings(self, version: Version) -> dict[str, list[str]]:
        """The version's papers that are to be made, by the stem of the source that they share."""
        code, form = version.code, self.run.print_format
        names = self.copies.get(code, [code]) if form.scan else [code]
        printings = {code: [name for name in names if name not in form.large_print]}
        if large := [name for name in names if name in form.large_print]:
            printings[code + _LARGE] = large
        return printings

    def _paper(
        self, version: Version, pages: Sequence[ProblemPages], name: str, student: str, large: bool
    ) -> Document:
        form = self.run.print_format
        plain = paper(self.run.exam, version, pages, name, student, large_print=large)
        if not form.scan:
            return plain
        return scannable(
            plain,
            pages,
            name=name,
            student=student,
            answer_sheet=form.answer_sheet,
            id_digits=form.id_digits,
        )

    def _put_papers(
        self, version: Version, document: Document, typeset: Typeset, names: Sequence[str]
    ) -> list[PrintedPaper]:
        """Write the version's paper, or its copies. Returns those that can be scanned."""
        if not document.scannable:
            put(self.folder, {paper_file(name): typeset.pdf for name in names})
            return []
        from examgen.commands.scan_printing import scannable_papers  # it loads the barcode writer

        layout = []
        made = scannable_papers(self.run, version, document, typeset, names, self.earlier)
        for printed, pdf in made:
            put(self.folder, {paper_file(printed.name): pdf})
            layout.append(printed)
        return layout


def _printable_name(student: Student, notes: list[str]) -> str:
    """The student's name, or none if no font can print it: that must not hold up the class."""
    if not (lacking := fonts.lacking(student.name)):
        return student.name
    fault = fonts.missing(lacking).faults[0]
    notes.append(
        f"The name line of student {student.id} is left blank, since {fault.message} {fault.hint}"
    )
    return ""
