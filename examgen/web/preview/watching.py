"""A question, exam or sheet as it is on disk now, read again whenever one of its files changes."""

import hashlib
import os
import threading
import time
import traceback
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from examgen.authoring.loading.exam_file import is_exam, is_sheet
from examgen.authoring.loading.exam_reader import read_exam
from examgen.authoring.loading.figure_reader import read_sheet
from examgen.authoring.loading.source_files import Files
from examgen.core.errors import ExamgenError, Fault, Faults
from examgen.questions.exam import Exam
from examgen.questions.reading.yaml_reader import read_yaml

_PAUSE_SECONDS = 0.05
_MOST_PAUSES = 10


class _Stamp(NamedTuple):
    size: int
    modified: int
    changed: int
    inode: int


def _stamp(path: Path) -> _Stamp | None:
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return _Stamp(status.st_size, status.st_mtime_ns, status.st_ctime_ns, status.st_ino)


class _StampedFiles(Files):
    """Notes every path that is tried, so that a missing figure is seen when it arrives.

    A stamp is taken before the read: a save during a load then causes another load.
    """

    def __init__(self, folder: Path | None) -> None:
        super().__init__(folder)
        self.stamps: dict[Path, _Stamp | None] = {}

    def exists(self, key: str) -> bool:
        self.stamps.setdefault(self.path(key), _stamp(self.path(key)))
        return super().exists(key)

    def read(self, key: str) -> bytes:
        self.stamps.setdefault(self.path(key), _stamp(self.path(key)))
        return super().read(key)


@dataclass(frozen=True, eq=False)
class Snapshot:
    """One reading of the files. There is an `exam`, or else there are `faults`."""

    revision: str  # the same for the same content
    sources: Mapping[str, bytes]  # by the names that faults use
    exam: Exam | None
    whole: bool  # whether the file is an exam, and not one question or sheet
    faults: tuple[Fault, ...]


class Watched:
    def __init__(self, reference: str | os.PathLike[str]) -> None:
        files, self._key = Files.around(reference)
        self._folder = files.folder
        self.name = files.shown(self._key)
        self._lock = threading.Lock()
        self._stamps: dict[Path, _Stamp | None] = {}
        self._snapshot: Snapshot | None = None

    def now(self) -> Snapshot:
        with self._lock:
            if self._snapshot is None or self._has_changed():
                fresh = self._read()
                if self._snapshot is None or fresh.revision != self._snapshot.revision:
                    self._snapshot = fresh
            return self._snapshot

    def _has_changed(self) -> bool:
        """Whether any file has changed. It waits out a save, during which one may be empty."""
        stamps = {path: _stamp(path) for path in self._stamps}
        if stamps == self._stamps:
            return False
        for _ in range(_MOST_PAUSES):
            time.sleep(_PAUSE_SECONDS)
            before, stamps = stamps, {path: _stamp(path) for path in stamps}
            changed = [stamp for path, stamp in stamps.items() if stamp != self._stamps[path]]
            if stamps == before and all(stamp and stamp.size for stamp in changed):
                break
        return True

    def _read(self) -> Snapshot:
        files, faults = _StampedFiles(self._folder), Faults()
        exam, whole = None, False
        with reporting(faults):
            exam, whole = _loaded(files, self._key)
        self._stamps = files.stamps
        sources = {files.shown(key): data for key, data in files.kept.items()}
        revision = digest(sources | {"": str(faults.found).encode()})
        return Snapshot(revision, sources, exam, whole, tuple(faults.found))


def _loaded(files: Files, key: str) -> tuple[Exam, bool]:
    content = read_yaml(files.read(key), files.shown(key), Faults())
    if is_sheet(content):
        sheet = read_sheet(files, key)
        return Exam(sheet.title, (), key, files.kept, sheets=(sheet,)), False
    exam = read_exam(files, key)
    return (exam, True) if is_exam(content) else (replace(exam, hints=True), False)


def digest(sources: Mapping[str, bytes]) -> str:
    hashes = [(name, hashlib.sha256(data).digest()) for name, data in sorted(sources.items())]
    return hashlib.sha256(ascii(hashes).encode()).hexdigest()[:16]


@contextmanager
def reporting(faults: Faults) -> Iterator[None]:
    """Whatever goes wrong is shown on the page, so that the preview outlives any half-done edit."""
    try:
        yield
    except ExamgenError as error:
        faults.found += error.faults
    except Exception as error:
        traceback.print_exc()
        hint = "This is a fault in examgen. The terminal has the details."
        faults.add(f"something went wrong: {error!r}.", None, hint)
