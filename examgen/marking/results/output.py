"""The files that a grading writes, and saving them without losing what a person wrote."""

import codecs
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from hashlib import sha256
from itertools import count
from pathlib import Path
from typing import get_args

from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import put, replace_file, update, writing
from examgen.marking.causes.cause_file import CAUSES
from examgen.marking.causes.diagnosis import groups_of
from examgen.marking.causes.method_marks import causes_csv
from examgen.marking.outcome import Results
from examgen.marking.results.decisions import OVERRIDES, editing, review_files, write_rulings
from examgen.marking.results.evidence import Evidence
from examgen.marking.results.gradebook import Lms, earlier_column, gradebook_csv
from examgen.marking.results.overrides import Override
from examgen.marking.results.remembered import SUBMISSIONS, memory_json
from examgen.marking.results.rulings import Ruled
from examgen.marking.results.score_files import (
    marks_csv,
    review_csv,
    scores_by_question_csv,
    scores_csv,
)

NOTES = "notes.txt"
EDITED, EARLIER = "edited", "earlier"  # folders of copies
_DESK_FOLDERS = ("scans", "desk")


class Watch:
    """Notices what the desk, a scan or a spreadsheet saves while a grading is under way."""

    def __init__(self, run_folder: Path, folder: Path) -> None:
        self.run_folder, self.folder = run_folder, folder
        self.seen = self._look()
        self.changed: set[Path] = set()

    def check(self) -> set[Path]:
        """Return every file that has changed so far."""
        now = self._look()
        self.changed |= {path for path, _ in now.items() ^ self.seen.items()}
        self.seen = now
        return self.changed

    def accept(self, paths: Iterable[Path]) -> None:
        """Take no notice of the grading's own writing."""
        now = self._look()
        self.seen |= {path: now[path] for path in paths if path in now}

    def notes(self) -> list[str]:
        if not (changed := self.check()):
            return []
        return [
            f"{min(changed)}: was saved while grading was under way. Nothing in it is lost, but"
            " these results may not include it: grade again."
        ]

    def _look(self) -> dict[Path, tuple[int, ...]]:
        paths = [self.folder / OVERRIDES, self.folder / CAUSES]
        paths += [path for _, path in review_files(self.folder)]
        paths += [path for name in _DESK_FOLDERS for path in self.run_folder.glob(f"{name}/[!.]*")]
        seen: dict[Path, tuple[int, ...]] = {}
        for path in paths:
            with suppress(OSError):
                status = path.stat()
                seen[path] = status.st_mtime_ns, status.st_size, status.st_ino
        return seen


def result_files(
    results: Results,
    evidence: Evidence,
    ruled: Ruled,
    gradebooks: Sequence[Lms],
    gradebook_column: str | None,
    notes: list[str],
) -> dict[str, bytes]:
    """Make the results by file name, with copies of any that were edited, and the memory."""
    files = {"scores.csv": scores_csv(results, evidence.items.names)}
    if evidence.items.vary:
        files["scores-by-question.csv"] = scores_by_question_csv(results)
    files["marks.csv"] = marks_csv(results)
    review, listed = _review_file(results, evidence, notes)
    files |= review
    files |= _gradebook_files(results, gradebooks, gradebook_column, notes)
    _check_answers_survive(evidence, [*files, NOTES, CAUSES, OVERRIDES])
    memory = replace(
        evidence.memory,
        students={s.student.id: s.version.code if s.version else "" for s in results.submissions},
        listed={**evidence.memory.listed, **listed},
        scales=ruled.scales,
        digests={name: _digest(content) for name, content in files.items()},
    )
    files |= _edited_copies(evidence, memory.digests, notes)
    groups = groups_of(results.before_causes, results.slips)
    if causes := causes_csv(groups, results.run, evidence.folder, notes):
        files[CAUSES] = causes
    files[SUBMISSIONS] = memory_json(memory, results.run)
    return files


def earlier_marks(folder: Path, notes: list[str]) -> dict[str, bytes]:
    """Keep a copy of marks.csv, which may be the last record of the answers being replaced."""
    path = folder / "marks.csv"
    if not path.is_file():
        return {}
    copy = _name_for_copy(path, EARLIER)
    notes.append(
        f"Most of the answers graded before have been replaced. They are kept in {folder / copy}:"
        " name that file as the submissions to have them back."
    )
    with writing(path):
        return {copy: path.read_bytes()}


def save(
    evidence: Evidence,
    files: Mapping[str, bytes],
    rulings: Sequence[Override],
    watch: Watch,
    notes: Sequence[str],
) -> tuple[Path, ...]:
    """Write all the results into the locked folder, or leave the earlier ones.

    The files that people edit stay out of the update: were it cut short, finishing it later
    would replace what they had written in the meantime.
    """
    folder, review = evidence.folder, evidence.decisions.free
    files = {**files, NOTES: notes_text(notes)}
    editable = [folder / name for name in (review.name, CAUSES) if name in files]
    with update(folder) as staging:
        put(staging, {n: files[n] for n in files if folder / n not in editable}, durable=True)
        with editing(folder):
            changed = watch.check()
            if review in changed:
                message = "this file was saved while grading was under way."
                raise ExamgenError(message, Place(str(review)), "Run the command again.")
            if rulings:
                write_rulings(folder, rulings)
            for path in editable:
                if path not in changed:
                    _replace_if_different(path, files[path.name])
            watch.accept([*editable, folder / OVERRIDES])
    return tuple(folder / name for name in ([*files, OVERRIDES] if rulings else files))


def notes_text(notes: Iterable[str]) -> bytes:
    return "".join(f"{note}\n" for note in dict.fromkeys(notes)).encode("utf-8", "replace")


def _replace_if_different(path: Path, content: bytes) -> None:
    """Leave an unchanged file alone, since a spreadsheet may have it open."""
    if not path.is_file() or path.read_bytes() != content:
        replace_file(path, content)


def _review_file(
    results: Results, evidence: Evidence, notes: list[str]
) -> tuple[dict[str, bytes], dict[tuple[str, str], str]]:
    """Make the review file that is free to be written. Also return the responses that it lists."""
    decisions = evidence.decisions
    elsewhere = {(row.student, row.item) for row in decisions.reviews}
    content, listed = review_csv(results, elsewhere)
    if listed and decisions.started:
        notes.append(
            f"{decisions.started[0]}: has been started, so it is left as it is."
            f" What else needs a person is in {decisions.free.name}."
        )
    if decisions.started and not listed and not decisions.free.exists():
        return {}, {}
    return {decisions.free.name: content}, listed


def _gradebook_files(
    results: Results, wanted: Sequence[Lms], column: str | None, notes: list[str]
) -> dict[str, bytes]:
    """Make the gradebooks asked for, and any written before: a stale one might be uploaded."""
    files = {}
    for lms in get_args(Lms):
        path = results.folder / f"gradebook-{lms}.csv"
        if lms in wanted or path.exists():
            heading = (column if lms in wanted else None) or earlier_column(path, lms)
            files[path.name] = gradebook_csv(results, lms, heading, notes)
    if files and results.waiting:
        notes.append(f"In the gradebook, the {results.waiting} left for review count as 0.")
    return files


def _edited_copies(
    evidence: Evidence, digests: Mapping[str, str], notes: list[str]
) -> dict[str, bytes]:
    """Keep a copy of each result that is about to be replaced and is not as examgen left it."""
    copies = {}
    for name, new in digests.items():
        path, written = evidence.folder / name, evidence.memory.digests.get(name)
        with writing(path):
            content = path.read_bytes() if path.is_file() else b""
        if not content or _digest(content) in (written, new):
            continue
        copy = _name_for_copy(path, EDITED)
        copies[copy] = content
        notes.append(
            f"{path}: {'has' if written else 'may have'} been edited, and was written afresh"
            f" without the edits. It is kept as {copy}. To change a mark, enter its points in"
            f" {evidence.decisions.free.name} or {OVERRIDES}."
        )
    return copies


def _name_for_copy(path: Path, subfolder: str) -> str:
    names = (f"{subfolder}/{path.stem}-{number}{path.suffix}" for number in count(1))
    return next(name for name in names if not (path.parent / name).exists())


def _digest(content: bytes) -> str:
    """Hash a file, whatever its line ends: a checkout or an editor may change those."""
    return sha256(content.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n")).hexdigest()


def _check_answers_survive(evidence: Evidence, names: Sequence[str]) -> None:
    """Refuse to write a result over a file of submissions."""
    for file in evidence.memory.files:
        path = file.find(evidence.folder)
        for name in names:
            with suppress(OSError):
                if path and path.samefile(evidence.folder / name):
                    message = "the results would replace this file of submissions."
                    raise ExamgenError(message, Place(file.name), "Rename it, or use --out.")
