"""Taking and undoing steps, in the journal and in the files that it shares with people."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.marking.causes.cause_file import cause_rulings, rule_on_cause
from examgen.marking.desk.cells import Record
from examgen.marking.desk.journal import Cell, Change, Journal, Step
from examgen.marking.desk.kept_rulings import override_of
from examgen.marking.results.decisions import kept_overrides, record_rulings
from examgen.marking.results.evidence import GRADES
from examgen.marking.scan.placing import place_page, set_aside, undo_placing
from examgen.marking.scan.scan_store import stored_page
from examgen.marking.scan.scanned import Status
from examgen.runs.run import Run


class StaleError(ExamgenError):
    """A change was made to something that has changed since it was shown."""


class Records:
    """The desk's cells. For those that belong to another file, that file has the last word."""

    def __init__(self, run: Run, run_folder: Path) -> None:
        self.run, self.run_folder, self.grades = run, run_folder, run_folder / GRADES
        self.journal = Journal(run_folder, run.seed, run.ids_now)
        if step := self.journal.unfinished:
            self._complete(step)

    def values(self, cells: Sequence[Cell]) -> dict[Cell, Any]:
        """What the cells hold now."""
        kinds = {cell[0] for cell in cells}
        points = self.points() if Record.POINTS in kinds else {}
        causes = self._causes() if Record.CAUSE in kinds else {}

        def value(cell: Cell) -> Any:
            match cell[0]:
                case Record.POINTS:
                    return points.get(cell)
                case Record.CAUSE:
                    return causes.get(cell)
                case Record.PAGE:
                    return self._placing(cell[1])
            return self.journal.get(cell)

        return {cell: value(cell) for cell in cells}

    def points(self) -> dict[Cell, list[str]]:
        """The filled rows of overrides.csv, as POINTS cells."""
        cells: dict[Cell, list[str]] = {}
        for row in kept_overrides(self.grades):
            if row.points:
                student = self.run.ids_now.get(row.student, row.student)
                cells[Record.POINTS, student, row.item] = [row.points, row.comment, row.maximum]
        return cells

    def commit(self, label: str, wanted: Mapping[Cell, Any]) -> Step | None:
        """Give the cells these values, on disk, as one step. None if they all have them."""
        now = self.values(list(wanted))
        changes = [Change(cell, now[cell], new) for cell, new in wanted.items() if new != now[cell]]
        return self._take(label, changes) if changes else None

    def undo(self, number: int) -> Step:
        """Take back a step, unless something that it did has been changed since."""
        step = next((step for step in self.journal.undoable() if step.number == number), None)
        if step is None:
            raise StaleError("That step has been undone already.")
        now = self.values([change.cell for change in step.changes])
        if any(now[change.cell] != change.after for change in step.changes):
            raise StaleError(
                f"“{step.label}” cannot be undone: another tab, or a file, has changed it since."
            )
        changes = [Change(cell, after, before) for cell, before, after in step.changes]
        return self._take(f"Undid: {step.label}", changes, undoes=number)

    def _take(self, label: str, changes: Sequence[Change], undoes: int | None = None) -> Step:
        step = self.journal.begin(label, changes, undoes)
        try:
            self._write_other_files(changes)
        except ExamgenError:
            self.journal.abandon()
            raise
        self.journal.finish(step)
        return step

    def _complete(self, step: Step) -> None:
        """Finish a step that a kill cut short, where nobody has edited its files since."""
        now = self.values([change.cell for change in step.changes])
        with suppress(ExamgenError):  # it was being refused, and those files have the last word
            self._write_other_files([c for c in step.changes if now[c.cell] == c.before])
        self.journal.mark_finished()

    def _write_other_files(self, changes: Sequence[Change]) -> None:
        rows = [override_of(cell, after) for cell, _, after in changes if cell[0] == Record.POINTS]
        under_former_ids = [
            replace(row, student=former, points="")
            for row in rows
            for former, now in self.run.ids_now.items()
            if now == row.student
        ]
        if rows:
            record_rulings(self.grades, [*under_former_ids, *rows])
        for (kind, *about), _, after in changes:
            if kind == Record.CAUSE:
                points, comment = after or ("", "")
                rule_on_cause(self.run, self.grades, (about[0], about[1]), points, comment)
            elif kind == Record.PAGE:
                self._place(about[0], after)

    def _causes(self) -> dict[Cell, list[str]]:
        return {
            (Record.CAUSE, *key): [row.points, row.comment]
            for key, row in cause_rulings(self.run, self.grades).items()
            if row.points
        }

    def _placing(self, page_id: str) -> list[Any] | None:
        page = stored_page(self.run_folder, page_id)
        if not page.by_hand:
            return None
        return [] if page.status is Status.SET_ASIDE else [page.paper, page.paper_page]

    def _place(self, page_id: str, place: Sequence[Any] | None) -> None:
        if place is None:
            undo_placing(self.run_folder, page_id)
        elif place:
            place_page(self.run_folder, page_id, *place)
        else:
            set_aside(self.run_folder, page_id)
