"""desk/journal.jsonl, format 1: each step taken at the desk, one a line. See docs/desk.md.

The file is only ever added to. What it holds is a set of cells, each with a JSON value; a step
changes some cells together, and an undo is one more step that changes them back.
"""

import json
import os
import zlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import writing
from examgen.marking.desk.cells import OF_A_STUDENT, Record

FORMAT = 1
DESK_FOLDER = "desk"
JOURNAL_FILE = "journal.jsonl"

Cell: TypeAlias = tuple[str, ...]
"""A kind of record, then what it is about: ("typed", "s1", "2a")."""


class Change(NamedTuple):
    """None stands for an empty cell."""

    cell: Cell
    before: Any
    after: Any


@dataclass(frozen=True)
class Step:
    number: int  # from 1
    label: str  # what was done, for a person to read
    changes: tuple[Change, ...]
    undoes: int | None = None


class Journal:
    """The steps taken so far, and the cells as they left them.

    Records under an id that the roster has since corrected are read under the id in `ids_now`.
    """

    def __init__(
        self, run_folder: Path, seed: int, ids_now: Mapping[str, str] | None = None
    ) -> None:
        self.path = run_folder / DESK_FOLDER / JOURNAL_FILE
        self.steps: list[Step] = []
        self.undone: set[int] = set()
        self.unfinished: Step | None = None  # the last step, unless `finish` followed it
        self._seed, self._ids_now = seed, ids_now or {}
        self._cells: dict[str, dict[Cell, Any]] = {}
        self._length = 0  # in bytes, of the lines that count
        self._begun = 0  # the size of the line that `begin` last wrote
        self._read()

    def get(self, cell: Cell) -> Any:
        return self._cells.get(cell[0], {}).get(cell)

    def of_kind(self, kind: str) -> Mapping[Cell, Any]:
        """The filled cells of one kind."""
        return self._cells.get(kind, {})

    def undoable(self) -> Iterator[Step]:
        """The steps that still stand, the latest first."""
        for step in reversed(self.steps):
            if step.undoes is None and step.number not in self.undone:
                yield step

    def begin(self, label: str, changes: Sequence[Change], undoes: int | None = None) -> Step:
        """Put a step on disk. Follow this with `finish` or `abandon`."""
        step = Step(len(self.steps) + 1, label, tuple(changes), undoes)
        if not self._length:
            self._length += self._write({"format": FORMAT, "seed": self._seed})
        time = datetime.now().astimezone().isoformat(timespec="seconds")
        self._begun = self._write({"time": time, **vars(step)})
        return step

    def finish(self, step: Step) -> None:
        """Make a step count, now that the other files that it changes have been written."""
        self._length += self._begun
        self._take(step)
        self.mark_finished()

    def mark_finished(self) -> None:
        self._length += self._write({"finished": len(self.steps)}, durable=False)
        self.unfinished = None

    def abandon(self) -> None:
        """Remove the step that was begun."""
        with writing(self.path):
            os.truncate(self.path, self._length)

    def _write(self, record: Mapping[str, Any], *, durable: bool = True) -> int:
        """Write a line after the whole ones, over any that a kill cut short. Returns its size."""
        line = json.dumps({**record, "check": _checksum(record)}).encode("ascii") + b"\n"
        with writing(self.path):
            self.path.parent.mkdir(exist_ok=True)
            with self.path.open("ab") as file:
                file.truncate(self._length)
                file.write(line)
                file.flush()
                if durable:
                    os.fsync(file.fileno())
        return len(line)

    def _take(self, step: Step) -> None:
        self.steps.append(step)
        self.unfinished = step
        if step.undoes is not None:
            self.undone.add(step.undoes)
        for cell, _, after in step.changes:
            cells = self._cells.setdefault(cell[0], {})
            if after is None:
                cells.pop(cell, None)
            else:
                cells[cell] = after

    def _read(self) -> None:
        try:
            *lines, _cut_short = self.path.read_bytes().split(b"\n")
        except (FileNotFoundError, NotADirectoryError):
            return
        except OSError as error:
            raise ExamgenError(f"cannot read {self.path}: {error.strerror}.") from None
        for number, line in enumerate(lines, 1):
            try:
                self._read_record(json.loads(line), is_header=number == 1)
            except (ValueError, LookupError, TypeError, AttributeError, RecursionError):
                hint = "Restore the file from a copy, or delete this line and all that follow it."
                place = Place(str(self.path), number)
                raise ExamgenError("this line is damaged or was edited.", place, hint) from None
            self._length += len(line) + 1

    def _read_record(self, record: dict[str, Any], *, is_header: bool) -> None:
        if is_header:
            self._check_header(record)
        check = record.pop("check")
        if check != _checksum(record):
            raise ValueError(check)
        if "finished" in record:
            self.unfinished = None
        elif not is_header:
            if record["number"] != len(self.steps) + 1:
                raise ValueError(record["number"])
            changes = tuple(Change(self._cell(cell), *rest) for cell, *rest in record["changes"])
            self._take(Step(record["number"], record["label"], changes, record["undoes"]))

    def _cell(self, stored: Sequence[str]) -> Cell:
        kind, about, *rest = stored
        is_of_a_student = kind in (Record.PAPER, *OF_A_STUDENT)
        return kind, self._ids_now.get(about, about) if is_of_a_student else about, *rest

    def _check_header(self, header: Mapping[str, Any]) -> None:
        place = Place(str(self.path))
        if header["format"] > FORMAT:
            message = f"this file is in format {header['format']}, from a newer examgen."
            raise ExamgenError(message, place, "Upgrade examgen to open it.")
        if header["seed"] != self._seed:
            hint = f"Move the folder {self.path.parent} away."
            raise ExamgenError("this file holds the rulings of another run.", place, hint)


def _checksum(record: Mapping[str, Any]) -> int:
    return zlib.crc32(json.dumps(record, sort_keys=True).encode("ascii"))
