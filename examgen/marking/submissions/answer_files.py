"""Files of answers as they were read, and reading them again when they have changed."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from examgen.core.errors import ExamgenError, Fault
from examgen.core.languages import DECIMAL_MARKS
from examgen.lms.downloads.readers import reader_for
from examgen.marking.marker import Decimal
from examgen.marking.online.sittings import Sitting, check_unread_download, sittings_in
from examgen.marking.submissions.columns import columns_of, read_answer_table
from examgen.marking.submissions.entries import Entry, entries_in
from examgen.marking.submissions.item_names import Items

_FEW_ANSWERS = 10


@dataclass(frozen=True)
class AnswerFile:
    """One file's entries, kept so that they can be marked again if the file goes."""

    name: str  # as the user gave it
    paths: Sequence[str]  # where to look for it, from the grades folder; none if it was a pipe
    digest: str
    decimal: Decimal | None  # the option that it was read with
    entries: Sequence[Entry]
    notes: Sequence[str]
    sittings: Sequence[Sitting] = ()  # in place of entries, if it is an LMS's download

    def find(self, folder: Path) -> Path | None:
        """Return where the file is now, if it is still there."""
        places = (Path(os.path.normpath(folder.resolve() / path)) for path in self.paths)
        return next(filter(os.path.isfile, places), None)


def read_answer_file(
    path: str | os.PathLike[str], folder: Path, items: Items, decimal: Decimal | None
) -> AnswerFile:
    """Read a file's columns and rows, and record where it lies as seen from `folder`."""
    notes: list[str] = []
    digest = _digest(Path(path))  # first, so that a save during the reading shows next time
    mark = DECIMAL_MARKS[decimal] if decimal else items.run.locale.decimal_mark
    table = read_answer_table(path, items, mark)
    paths = _ways_to(Path(path), folder) if digest else []
    reader = reader_for(table.header)
    if reader and items.run.exported:
        sittings = sittings_in(table, reader, items.run, notes)
        return AnswerFile(str(path), paths, digest, decimal, (), notes, sittings)
    if reader or "Response 1" in table.header:  # Moodle's, with some of its columns deleted
        check_unread_download(table, reader.lms if reader else "Moodle", items.run, notes)
    entries = entries_in(table, columns_of(table, items, notes), items, notes)
    return AnswerFile(str(path), paths, digest, decimal, entries, notes)


def up_to_date(
    file: AnswerFile, folder: Path, items: Items, decimal: Decimal | None, notes: list[str]
) -> AnswerFile:
    """Read the file again if it has changed. If it has gone, keep what it held, with a note."""
    path = file.find(folder)
    if path is None:
        why = "is no longer there" if file.paths else "does not record the file that it came from"
        notes.append(
            f"{file.name}: {why}, so the answers were marked as they were last read."
            " If they have been corrected since, name the files again."
        )
        return file
    has_changed = _digest(path) != file.digest
    if not has_changed and decimal == file.decimal:
        return replace(file, paths=_ways_to(path, folder))
    if has_changed:
        notes.append(f"{file.name}: has changed since the last grading, and was read again.")
    try:
        is_as_named = Path(file.name).resolve() == path
        return read_answer_file(file.name if is_as_named else path, folder, items, decimal)
    except ExamgenError as error:
        hint = "Mend it, or name the files to grade. The results are as they were."
        changed = Fault(f"{file.name} has changed since the last grading.", hint=hint)
        raise ExamgenError.of([*error.faults, changed]) from None


def is_mostly_replaced(before: Sequence[AnswerFile], now: Sequence[AnswerFile]) -> bool:
    """Tell whether most of the earlier answers have gone, as when their file is reused."""
    if {file.digest for file in before} <= {file.digest for file in now}:
        return False
    earlier = _answers(before)
    return len(earlier - _answers(now)) > max(len(earlier) / 2, _FEW_ANSWERS)


def _answers(files: Sequence[AnswerFile]) -> set[tuple[str, ...]]:
    entries = [entry for file in files for entry in file.entries]
    return {(*entry.ids[:1], *answer) for entry in entries for answer in entry.answers.items()}


def _ways_to(path: Path, folder: Path) -> list[str]:
    """List a relative path, for a course that moves whole, and then the absolute one."""
    target = path.resolve()
    if target.drive != folder.resolve().drive:
        return [str(target)]
    return [Path(os.path.relpath(target, folder.resolve())).as_posix(), str(target)]


def _digest(path: Path) -> str:
    """Hash an ordinary file. Anything else, or a file that cannot be read, gives no digest."""
    try:
        if not path.is_file():
            return ""
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return ""
