"""`examgen grade`: submissions to scores, feedback and a class report."""

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from examgen.core.errors import ExamgenError, Fault, Faults
from examgen.core.progress import Progress, quietly
from examgen.core.safe_files import replace_file, writing
from examgen.lms.moodle.worksheet import Worksheet
from examgen.marking.feedback.feedback_files import FeedbackFiles
from examgen.marking.feedback.feedback_zip import remove_stale_zip, worksheet_for, write_zip
from examgen.marking.outcome import Results
from examgen.marking.reports.report_page import REPORT, report_html
from examgen.marking.results.evidence import PathName
from examgen.marking.results.gradebook import Lms
from examgen.marking.results.grading import grade_run
from examgen.marking.results.output import NOTES, notes_text
from examgen.papers.typeset import choose_engine


@dataclass(frozen=True)
class Score:
    student: str
    name: str
    version: str
    total: float
    max: float


@dataclass(frozen=True)
class Graded:
    folder: Path
    scores: tuple[Score, ...]
    absent: tuple[str, ...]  # ids
    waiting: int  # answers and sheets that a person has still to look at
    notes: tuple[str, ...]
    files: tuple[Path, ...]


def grade(
    run: PathName,
    submissions: PathName | Sequence[PathName] = (),
    *,
    add: bool = False,
    out: PathName | None = None,
    pdf: bool = True,
    overrides: PathName | Sequence[PathName] | None = None,
    roster: PathName | None = None,
    attempt: Literal["highest", "first", "last"] | None = None,
    decimal: Literal["point", "comma"] | None = None,
    gradebook: Lms | Sequence[Lms] | None = None,
    gradebook_column: str | None = None,
    feedback: Literal["short", "full"] | None = None,
    feedback_zip: Literal["moodle"] | None = None,
    worksheet: PathName | None = None,
    drop: Sequence[str] = (),
    credit: Sequence[str] = (),
    engine: Literal["auto", "latex", "typst"] = "auto",
    jobs: int | None = None,
    progress: Progress = quietly,
) -> Graded:
    """Mark what was scanned, typed at the desk or named, and write the results to `out`.

    The `submissions` replace the files last graded, unless there are none or `add` is set.
    For the run of an export they are the LMS's downloads, and `attempt` says which one counts.
    `feedback` is "short" until another length is chosen, and `out` remembers the choice.
    The scores are saved first, so they survive a failure to write the feedback or the report.
    """
    if engine not in ("auto", "latex", "typst"):
        raise ExamgenError(f'"{engine}" is not an engine.', hint="Use auto, latex or typst.")
    if jobs is not None and jobs < 1:
        raise ExamgenError("the number of jobs must be at least 1.")
    run_folder = Path(run).parent if Path(run).is_file() else Path(run)
    reports = _Reports(run_folder, engine if pdf else None, jobs, progress)
    reports.worksheet = worksheet_for(feedback_zip, worksheet, pdf=pdf)
    results = grade_run(
        run,
        _paths(submissions),
        add=add,
        out=out,
        overrides=_paths(overrides),
        roster=roster,
        attempt=attempt,
        decimal=decimal,
        gradebooks=[gradebook] if isinstance(gradebook, str) else gradebook or (),
        gradebook_column=gradebook_column,
        feedback=feedback,
        drop=[drop] if isinstance(drop, str) else drop,
        credit=[credit] if isinstance(credit, str) else credit,
        jobs=jobs,
        progress=progress,
        extras=reports.write,
    )
    return _summary(results, reports)


def _paths(given: PathName | Sequence[PathName] | None) -> list[PathName]:
    return [given] if isinstance(given, str | os.PathLike) else list(given or ())


@dataclass
class _Reports:
    """Writes what follows from the marks. With no `engine`, no feedback sheet is typeset."""

    run_folder: Path
    engine: Literal["auto", "latex", "typst"] | None
    jobs: int | None
    progress: Progress
    worksheet: Worksheet | None = None  # if the feedback is also wanted as a zip
    notes: list[str] = field(default_factory=list)
    files: list[Path] = field(default_factory=list)

    def write(self, results: Results) -> list[str]:
        """Write the report and the feedback, and return their notes."""
        folder, faults = results.folder, Faults()
        feedback = FeedbackFiles(results, self.run_folder)
        with faults.at(None), writing(feedback.folder):
            removed = feedback.remove_stale(self.notes)
            if removed and not self.engine:
                self.notes.append(
                    f"{feedback.folder}: removed {removed:,} that no longer showed the marks."
                    " Grade again without --no-pdf to write them afresh."
                )
        with faults.at(None), writing(folder / REPORT):
            (folder / REPORT).unlink(missing_ok=True)
            replace_file(folder / REPORT, report_html(results, self.notes))
            self.files.append(folder / REPORT)
        if self.engine:
            with faults.at(None), writing(feedback.folder):
                feedback.write(choose_engine(self.engine), self.jobs, self.progress, self.notes)
                self.files += feedback.paths
        with faults.at(None), writing(folder):
            if self.worksheet and not faults.found:
                self.files.append(write_zip(feedback, self.worksheet, self.notes))
        with faults.at(None), writing(folder):
            remove_stale_zip(feedback, self.notes)
        if faults.found:
            with faults.at(None):
                replace_file(folder / NOTES, notes_text([*results.notes, *self.notes]))
            saved = Fault(
                f"The scores are saved in {folder}, with any notes in notes.txt.",
                hint="Once this is mended, grade again to finish the feedback and the report.",
            )
            raise ExamgenError.of([*faults.found, saved])
        return self.notes


def _summary(results: Results, reports: _Reports) -> Graded:
    scores = tuple(
        Score(s.student.id, s.student.name, s.version.code, s.total, s.maximum)
        for s in results.sheets
    )
    absent = tuple(student.id for student in results.absent)
    files = (*results.files, *reports.files)
    return Graded(results.folder, scores, absent, results.waiting, results.notes, files)
