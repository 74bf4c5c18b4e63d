"""All that examgen finds without a person: marks, doubts about them, and the causes of wrong ones.

None of it depends on another student's sheet, so a large class is marked in batches on every core.
"""

import math
from collections.abc import Generator, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, fields
from functools import partial
from operator import attrgetter
from typing import Any, NamedTuple, TypeAlias, TypeVar

from examgen.core.garbage import collector_paused
from examgen.core.progress import Progress
from examgen.core.tables.roster import Student
from examgen.core.workers import spread
from examgen.marking.causes.diagnosis import find_slips
from examgen.marking.marker import Decimal, mark_submissions
from examgen.marking.outcome import FoundSlip, MarkedSheet, SheetLines, Submission
from examgen.marking.packed_marks import PackedMarks, packed, unpacked
from examgen.marking.results.score_files import LineWriter
from examgen.marking.results.shifts import allowing_for_shifts
from examgen.marking.results.unconfirmed import allowing_for_lost_zeros, screened
from examgen.questions.exam import Grading
from examgen.questions.mark import Verdict
from examgen.questions.version import Version

T = TypeVar("T")

_FEWEST_TO_SHARE = 5000  # sheets: a smaller class is not worth starting workers for
_SHEETS_AT_ONCE = 25_000  # each batch costs as much as 2,000 more sheets would
# A carried answer counts neither way: answers to another paper carry too.
_MISS_WEIGHTS = {Verdict.WRONG: 1, Verdict.REVIEW: 1, Verdict.CORRECT: -1, Verdict.MISTAKE: -1}

_Row: TypeAlias = tuple[str, str, int, tuple[Any, ...]]
"""A submission for a worker: the student's id and name, its version's id, and the rest."""

_the_rest = attrgetter(*(field.name for field in fields(Submission)[2:]))


@dataclass(frozen=True)
class Settings:
    """How one class is marked."""

    grading: Grading
    decimal: Decimal | None
    exported: bool  # the answers come from an LMS, where none can slip into another column
    find_causes: bool = False


class Findings(NamedTuple):
    """What marking finds besides the marks. A sheet is known by its place among those marked."""

    lines: list[SheetLines]  # made here, while the marks are at hand and every core is at work
    notes: list[tuple[int, str]]
    slips: list[FoundSlip]
    answering: int  # sheets with an answer that examgen can mark
    failing: int  # those of them on which most such answers missed


_Done: TypeAlias = Generator[tuple[list[MarkedSheet], Findings], None, None]


def mark_automatically(
    submissions: Sequence[Submission], settings: Settings, jobs: int | None, progress: Progress
) -> tuple[list[MarkedSheet], Findings]:
    """A sheet for each submission, in the same order. Every one must have its version."""
    places = _batches(submissions)
    batches = [[submissions[place] for place in own] for own in places]
    sheets: dict[int, MarkedSheet] = {}
    findings = []
    progress("Marking", 0, len(submissions))
    is_spread = jobs != 1 and len(batches) > 1
    done = _in_workers(batches, settings, jobs) if is_spread else _here(batches, settings)
    with closing(done):
        for own, (marked, found) in zip(places, done, strict=True):
            sheets.update(zip(own, marked, strict=True))
            findings.append(found)
            progress("Marking", len(sheets), len(submissions))
    return _in_order(sheets), _joined(findings, places)


def with_doubts(
    sheet: MarkedSheet, submission: Submission, settings: Settings, notes: list[str]
) -> MarkedSheet:
    """Leave for review each of the marker's marks that rests on something unsure."""
    sheet = allowing_for_lost_zeros(sheet, submission, settings.grading, settings.decimal)
    if not (submission.doubts or submission.unconfirmed or settings.exported):
        sheet = allowing_for_shifts(sheet, notes)
    return screened(sheet, submission)


def _batches(submissions: Sequence[Submission]) -> list[list[int]]:
    """Cut the places into even batches, by version: one version's sheets share much work."""
    codes = [version.code for version in _versions(submissions)]
    places = sorted(range(len(codes)), key=codes.__getitem__)
    if len(places) < _FEWEST_TO_SHARE:
        return [places]
    count = 2 * math.ceil(len(places) / _SHEETS_AT_ONCE / 2)  # cores come in pairs
    return [places[len(places) * n // count : len(places) * (n + 1) // count] for n in range(count)]


def _versions(submissions: Sequence[Submission]) -> list[Version]:
    return [submission.version for submission in submissions if submission.version]


def _joined(findings: Sequence[Findings], places: Sequence[Sequence[int]]) -> Findings:
    """Join the batches' findings, with each sheet under its place in the whole class."""
    lines: dict[int, SheetLines] = {}
    notes, slips = [], []
    for found, own in zip(findings, places, strict=True):
        lines.update(zip(own, found.lines, strict=True))
        notes += [(own[sheet], note) for sheet, note in found.notes]
        slips += [(own[sheet], position, slip) for sheet, position, slip in found.slips]
    answering = sum(found.answering for found in findings)
    failing = sum(found.failing for found in findings)
    return Findings(_in_order(lines), sorted(notes), sorted(slips), answering, failing)


def _in_order(by_place: Mapping[int, T]) -> list[T]:
    return [by_place[place] for place in range(len(by_place))]


def _mark_batch(
    submissions: Sequence[Submission], settings: Settings
) -> tuple[list[MarkedSheet], Findings]:
    marked = mark_submissions(submissions, settings.grading, settings.decimal)
    sheets, lines, notes = [], [], []
    writer, outcomes = LineWriter(), []
    # One loop for all, since it takes longer to fetch a sheet from memory than to look at it.
    for place, (sheet, submission) in enumerate(zip(marked, submissions, strict=True)):
        said: list[str] = []
        outcomes.append(_misses_most(sheet))
        sheets.append(with_doubts(sheet, submission, settings, said))
        lines.append(writer.lines(sheets[-1]))
        notes += [(place, note) for note in said]
    slips = find_slips(sheets) if settings.find_causes else []
    answering, failing = len(outcomes) - outcomes.count(None), outcomes.count(True)
    return sheets, Findings(lines, notes, slips, answering, failing)


def _misses_most(sheet: MarkedSheet) -> bool | None:
    """Whether most of the sheet's answers missed. None if it has none that examgen can mark."""
    weights = [
        _MISS_WEIGHTS.get(mark.verdict, 0)
        for mark in sheet.marks
        if mark.response and not mark.key.part.by_hand
    ]
    return sum(weights) > 0 if weights else None


def _here(batches: Sequence[Sequence[Submission]], settings: Settings) -> _Done:
    return (_mark_batch(batch, settings) for batch in batches)


def _in_workers(
    batches: Sequence[Sequence[Submission]], settings: Settings, jobs: int | None
) -> _Done:
    """As `_here`. The versions go to each worker once, and all else in plain tuples."""
    by_id = {id(version): version for batch in batches for version in _versions(batch)}
    tasks = [list(map(_row, batch)) for batch in batches]
    with closing(spread(partial(_mark_rows, by_id, settings), tasks, jobs)) as done:
        for batch, (marks, findings) in zip(batches, done, strict=True):
            versions = _versions(batch)
            students = [submission.student for submission in batch]
            yield list(map(MarkedSheet, students, versions, unpacked(marks, versions))), findings


def _row(submission: Submission) -> _Row:
    student = submission.student
    return student.id, student.name, id(submission.version), _the_rest(submission)


def _mark_rows(
    by_id: Mapping[int, Version], settings: Settings, rows: Sequence[_Row]
) -> tuple[PackedMarks, Findings]:
    submissions = [
        Submission(Student(id_, name), by_id[paper], *rest) for id_, name, paper, rest in rows
    ]
    with collector_paused():
        sheets, findings = _mark_batch(submissions, settings)
        return packed([sheet.marks for sheet in sheets], _versions(submissions)), findings
