"""The desk's rulings live in RUN/grades. This serves a grading that would not find them there."""

from collections.abc import Sequence
from pathlib import Path

from examgen.marking.causes.cause_file import CAUSES, rule_on_cause
from examgen.marking.desk.cells import Record
from examgen.marking.desk.journal import Journal
from examgen.marking.results.decisions import OVERRIDES, kept_overrides, record_rulings
from examgen.marking.results.overrides import Override
from examgen.runs.run import Run


def desk_rulings(
    run: Run, journal: Journal, own: Path, folder: Path, notes: list[str]
) -> list[Override]:
    """The desk's rulings that `folder` lacks, where `own` is the run's own grades folder."""
    is_elsewhere = folder.resolve() != own.resolve()
    if is_elsewhere and journal.of_kind(Record.CAUSE):
        notes.append(f"The points that the desk gave to causes count only in {own}.")
    if not (own / OVERRIDES).exists():
        return _recorded_rulings(journal)
    ruled = {cell[1:] for cell in journal.of_kind(Record.POINTS)}
    rows = kept_overrides(own) if is_elsewhere and ruled else ()
    return [row for row in rows if (run.ids_now.get(row.student, row.student), row.item) in ruled]


def restore_rulings(run: Run, journal: Journal, own: Path, notes: list[str]) -> None:
    """Write the desk's rulings again if overrides.csv or causes.csv has been lost from `own`."""
    lost = []
    if journal.of_kind(Record.POINTS) and not (own / OVERRIDES).exists():
        record_rulings(own, _recorded_rulings(journal))
        lost.append(OVERRIDES)
    if journal.of_kind(Record.CAUSE) and not (own / CAUSES).exists():
        for (_, part, name), (points, comment) in journal.of_kind(Record.CAUSE).items():
            rule_on_cause(run, own, (part, name), points, comment)
        lost.append(CAUSES)
    notes += [f"{own / name}: was missing, so the desk's rulings were put back." for name in lost]


def override_of(cell: Sequence[str], value: Sequence[str] | None) -> Override:
    """The row of overrides.csv that a POINTS cell stands for. An empty cell has no points."""
    points, comment, maximum = value or ("", "", "")
    return Override(cell[1], cell[2], points, comment, maximum=maximum)


def _recorded_rulings(journal: Journal) -> list[Override]:
    return [override_of(cell, value) for cell, value in journal.of_kind(Record.POINTS).items()]
