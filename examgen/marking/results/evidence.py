"""Reading all that decides the marks: files of answers, the desk's papers, and rulings."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from os import PathLike
from pathlib import Path
from typing import TypeAlias

from examgen.core.errors import ExamgenError
from examgen.core.messages import Locale, in_own_locale
from examgen.core.tables.read import first_few
from examgen.marking.causes.cause_file import read_causes
from examgen.marking.desk.handed_in import desk_submissions
from examgen.marking.desk.journal import Journal
from examgen.marking.desk.kept_rulings import desk_rulings
from examgen.marking.marker import Decimal, mark_submissions
from examgen.marking.online.choosing import OnlineClass, online_class
from examgen.marking.outcome import Submission
from examgen.marking.results.decisions import (
    Decisions,
    is_read_anyway,
    read_decisions,
    unread_copies,
)
from examgen.marking.results.overrides import Override, read_overrides
from examgen.marking.results.remembered import (
    SUBMISSIONS,
    AnotherRunError,
    Memory,
    read_memory,
    salvaged,
)
from examgen.marking.submissions.answer_files import (
    AnswerFile,
    read_answer_file,
    up_to_date,
)
from examgen.marking.submissions.item_names import Items
from examgen.runs.run import Run

PathName: TypeAlias = str | PathLike[str]

GRADES = "grades"


@dataclass(frozen=True)
class Evidence:
    """All that decides the marks."""

    run: Run
    items: Items
    folder: Path
    memory: Memory  # with the files of answers to be marked
    from_desk: Sequence[Submission]
    decisions: Decisions
    rulings: Sequence[Override]  # from every source; later ones win
    online: OnlineClass  # the attempts that count, of those in an LMS's downloads

    @property
    def locale(self) -> Locale:
        return self.run.locale


@in_own_locale
def present_evidence(run: Run, home: Path, folder: Path, notes: list[str]) -> Evidence:
    """Read what a grading with no options would go by."""
    items = Items(run)
    memory = with_files(read_memory(folder, run), (), False, None, folder, items, notes)
    return read_evidence(run, items, home, folder, memory, [], notes)


@in_own_locale
def read_evidence(
    run: Run,
    items: Items,
    home: Path,
    folder: Path,
    memory: Memory,
    given: Sequence[Override],
    notes: list[str],
) -> Evidence:
    """Add to the files of answers the desk's papers, and the rulings from every source."""
    decisions = read_decisions(folder, memory.listed)
    notes += decisions.notes
    from_desk = desk_submissions(run, home, notes)
    at_desk = desk_rulings(run, Journal(home, run.seed, run.ids_now), home / GRADES, folder, notes)
    rulings = [*decisions.reviews, *at_desk, *decisions.kept, *given]
    return Evidence(run, items, folder, memory, from_desk, decisions, rulings, _online(run, memory))


def _online(run: Run, memory: Memory) -> OnlineClass:
    sittings = [sitting for file in memory.files for sitting in file.sittings]
    if not sittings:
        return OnlineClass()
    mark = partial(mark_submissions, grading=run.exam.grading, decimal=memory.decimal)
    return online_class(sittings, run, memory.roster, memory.attempt, mark)


def earlier_grading(folder: Path, run: Run, *, is_replaced: bool) -> Memory:
    """Load the folder's memory. New files may replace a damaged one, or an unmarked run's."""
    try:
        return read_memory(folder, run) if (folder / SUBMISSIONS).exists() else salvaged(folder)
    except AnotherRunError:
        decisions = read_decisions(folder)
        has_causes = any(row.is_typed_in for row in read_causes(folder, []))
        if not is_replaced or decisions.started or decisions.kept or has_causes:
            raise
    except ExamgenError:
        if not is_replaced:
            raise
    return salvaged(folder)


def with_files(
    earlier: Memory,
    named: Sequence[PathName],
    add: bool,
    decimal: Decimal | None,
    folder: Path,
    items: Items,
    notes: list[str],
) -> Memory:
    """Return the memory with the files to mark: the earlier ones that stay, then those named."""
    staying: Sequence[AnswerFile] = ()
    if add or not named:
        staying, decimal = earlier.files, decimal or earlier.decimal
    paths = {Path(path).resolve(): path for path in named}  # a file named twice is read once
    fresh = [read_answer_file(path, folder, items, decimal) for path in paths.values()]
    files = []
    for file in staying:
        is_named_again = file.find(folder) in paths
        has_moved = not file.find(folder) and any(file.digest == new.digest != "" for new in fresh)
        if not is_named_again and not has_moved:
            files.append(up_to_date(file, folder, items, decimal, notes))
    return replace(earlier, files=[*files, *fresh], decimal=decimal)


def given_overrides(
    paths: Sequence[PathName], home: Path, folder: Path, notes: list[str]
) -> list[Override]:
    """Read the rows of `--overrides` that give points. The folder's own files are read anyway."""
    rows: list[Override] = []
    for path in paths:
        file = read_overrides(path)
        if is_read_anyway(Path(path), folder):
            continue
        rows += [replace(row, others=()) for row in file.rows if row.points]
        notes += file.notes
        if not file.rows:
            notes.append(f"{path}: has no rows under its header.")
        if empty := [str(row.place.line) for row in file.rows if row.place and not row.points]:
            notes.append(
                f"{path}: these rows give no points, and were not used: {first_few(empty)}."
            )
    given = {Path(path).resolve() for path in paths}
    for copy in unread_copies(folder, home):
        if copy.resolve() not in given:
            is_causes = "causes" in copy.name.lower()
            mend = "save it as causes.csv" if is_causes else "give it with --overrides"
            notes.append(f"{copy}: was not read. To use its points, {mend}.")
    return rows
