"""Keeps the folder of feedback sheets in step with the marks.

Each PDF carries a digest of what it shows, in a comment near its end. That tells a current sheet
from a stale one, and both from the instructor's own files, with no index to fall out of step.
"""

import os
import re
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from dataclasses import dataclass, field
from functools import cached_property
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import NamedTuple

from examgen import __version__
from examgen.core.errors import ExamgenError, Fault, Faults, Place
from examgen.core.messages import Locale, in_own_locale
from examgen.core.progress import Progress
from examgen.core.safe_files import replace_file, writing
from examgen.core.workers import batches, spread
from examgen.marking.feedback.feedback_sheet import feedback
from examgen.marking.feedback.file_names import file_names
from examgen.marking.feedback.own_pages import OwnPage, own_pages
from examgen.marking.outcome import MarkedSheet, Results
from examgen.papers.paper import version_pages
from examgen.papers.typeset import BATCH_SIZE, Engine, typeset
from examgen.runs.online import unmixed

FEEDBACK = "feedback"
EDITED = "feedback-edited"

_TASK = "Writing feedback"
_STAMP = re.compile(rb"%examgen feedback ([0-9a-f]{32}) ([a-z-]+)\nstartxref\s+\d+\s+%%EOF\s*\Z")
_TAIL_BYTES = 200
_FLAWED = "flawed"  # in place of the style, so that the sheet is tried again
_MOST_FAILURES = 3  # in a row; after these the cause is not one student's sheet


class _Stamp(NamedTuple):
    digest: str
    style: str  # the engine and the length, as in "typst-short"


@dataclass
class _Outcome:
    notes: list[str] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    hopeless: bool = False


@dataclass(frozen=True)
class FeedbackFiles:
    results: Results
    run_folder: Path

    @property
    def folder(self) -> Path:
        return self.results.folder / FEEDBACK

    @property
    def locale(self) -> Locale:
        return self.results.run.locale

    @cached_property
    def paths(self) -> list[Path]:
        """The file of each of `results.sheets`."""
        ids = [sheet.student.id for sheet in self.results.sheets]
        return [self.folder / name for name in file_names(ids)]

    @cached_property
    def _own_pages(self) -> list[tuple[OwnPage, ...]]:
        return own_pages(self.results, self.run_folder)

    @cached_property
    def _digests(self) -> list[str]:
        run = self.results.run
        exam = sha256(repr((__version__, run.seed, sorted(run.exam.files.items()))).encode())
        digests = []
        for sheet, pages in zip(self.results.sheets, self._own_pages, strict=True):
            marks = [
                (m.key.item, m.response, str(m.verdict), m.points, m.maximum, m.reason, m.key.band)
                for m in sheet.marks
            ]
            digest = exam.copy()
            digest.update(
                ascii((sheet.student.id, sheet.student.name, sheet.version.code, marks)).encode()
            )
            for page in pages:
                digest.update(ascii(page.likeness).encode())
            digests.append(digest.hexdigest()[:32])
        return digests

    def remove_stale(self, notes: list[str]) -> int:
        """Delete each sheet that no longer shows the marks. Returns how many went.

        One that has been edited may hold the instructor's comments, so it is only set aside.
        """
        if not self.folder.is_dir():
            return 0
        wanted = dict(zip(self.paths, self._digests, strict=True))
        current, faults, removed, edited = set(self._digests), Faults(), 0, 0
        for path in sorted(self.folder.glob("*.pdf")):
            stamp = _stamp(path)
            fitting = {wanted[path]} if path in wanted else current
            with faults.at(None), writing(path):
                if stamp and stamp.digest not in fitting:
                    path.unlink()
                    removed += 1
                elif not stamp and path in wanted:
                    _set_aside(path, self.results.folder / EDITED)
                    edited += 1
        if edited:
            notes.append(
                f"{self.folder}: moved {edited:,} to {EDITED}. Another program had changed them,"
                " so they may not show the present marks."
            )
        with suppress(OSError):
            for path in self.folder.glob(".*.pdf.*.unfinished"):
                path.unlink()
            self.folder.rmdir()  # if it is now empty
        faults.raise_any()
        return removed

    def write(self, engine: Engine, jobs: int | None, progress: Progress, notes: list[str]) -> None:
        """Typeset the sheets that the folder lacks. One that fails does not stop the others."""
        due = [
            number
            for number, path in enumerate(self.paths)
            if _stamp(path) != (self._digests[number], self._style(engine))
        ]
        if not due:
            return
        progress(_TASK, 0, len(due))
        cuts = batches(len(due), BATCH_SIZE // 2)
        tasks = [(due[cut.start : cut.stop], engine) for cut in cuts]
        faults: list[Fault] = []
        with closing(spread(self._batch, tasks, jobs)) as outcomes:
            for cut, outcome in zip(cuts, outcomes, strict=True):
                notes += outcome.notes
                faults += outcome.faults
                if outcome.hopeless:
                    break
                progress(_TASK, cut.stop, len(due))
        if faults:
            raise ExamgenError.of(faults[:_MOST_FAILURES])

    def _style(self, engine: Engine) -> str:
        return f"{engine}-{self.results.feedback}"

    @in_own_locale
    def _batch(self, task: tuple[Sequence[int], Engine]) -> _Outcome:
        # These load Typst, which --no-pdf does without.
        from examgen.marking.feedback.legible import legible
        from examgen.marking.feedback.marked_pages import with_own_pages

        numbers, engine = task
        outcome = _Outcome()
        mended = {number: legible(self.results.sheets[number]) for number in numbers}
        sheets = {number: sheet for number, (sheet, _) in mended.items()}
        try:
            pdfs = self._typeset(sheets, engine)
        except ExamgenError:
            pdfs = self._one_by_one(sheets, engine, outcome)
        for number, pdf in pdfs.items():
            sheet, font_note = mended[number]
            whole, lost = with_own_pages(pdf, sheet, self._own_pages[number])
            notes = [font_note] if font_note else []
            notes += [_lost_page_note(page, sheet) for page in lost]
            outcome.notes += notes
            stamp = _Stamp(self._digests[number], _FLAWED if notes else self._style(engine))
            replace_file(self.paths[number], _stamped(whole, stamp))
        return outcome

    def _typeset(self, sheets: Mapping[int, MarkedSheet], engine: Engine) -> dict[int, bytes]:
        """The PDFs of these sheets, by their number in the class."""
        exam, length = self.results.run.exam, self.results.feedback
        pages = version_pages(exam, [unmixed(sheet.version) for sheet in sheets.values()])
        documents = [
            feedback(exam, sheet, problems, length, scanned=bool(self._own_pages[number]))
            for (number, sheet), problems in zip(sheets.items(), pages, strict=True)
        ]
        return dict(zip(sheets, typeset(documents, engine), strict=True))

    def _one_by_one(
        self, sheets: Mapping[int, MarkedSheet], engine: Engine, outcome: _Outcome
    ) -> dict[int, bytes]:
        """Typeset each sheet alone, to find those that fail."""
        pdfs: dict[int, bytes] = {}
        failures = 0
        for number, sheet in sheets.items():
            try:
                pdfs |= self._typeset({number: sheet}, engine)
                failures = 0
            except ExamgenError as error:
                place = Place(str(self.paths[number]))
                outcome.faults += [
                    Fault(str(Fault(f.message, f.place)), place, f.hint) for f in error.faults
                ]
                if (failures := failures + 1) == _MOST_FAILURES:
                    outcome.hopeless = True
                    break
        return pdfs


def _lost_page_note(page: OwnPage, sheet: MarkedSheet) -> str:
    return (
        f'{page.image}: is missing or damaged, so the feedback for "{sheet.student.id}" lacks'
        f" page {page.number}. Restore it from a copy, and grade again."
    )


def _set_aside(path: Path, folder: Path) -> None:
    folder.mkdir(exist_ok=True)
    names = (f"{path.stem} ({number}).pdf" if number > 1 else path.name for number in count(1))
    path.rename(next(folder / name for name in names if not (folder / name).exists()))


def _stamped(pdf: bytes, stamp: _Stamp) -> bytes:
    """Add the stamp as a comment after the cross-reference table, so that no offset moves."""
    body, keyword, end = pdf.rpartition(b"startxref")
    return body + f"%examgen feedback {stamp.digest} {stamp.style}\n".encode() + keyword + end


def _stamp(path: Path) -> _Stamp | None:
    try:
        with path.open("rb") as file:
            file.seek(-_TAIL_BYTES, os.SEEK_END)
            found = _STAMP.search(file.read())
    except OSError:
        return None
    return _Stamp(found[1].decode(), found[2].decode()) if found else None
