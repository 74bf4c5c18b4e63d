"""Whose each attempt is, and which of a student's attempts counts. They are never merged."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import Identity, is_rounded
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import Student
from examgen.marking.online.attempt_sheets import Quiz
from examgen.marking.online.sittings import Sitting
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.marking.submissions.directory import Directory
from examgen.marking.submissions.timestamps import time_order
from examgen.questions.mark import Verdict
from examgen.runs.run import Run

Rule: TypeAlias = Literal["highest", "first", "last"]
Marker: TypeAlias = Callable[[Sequence[Submission]], list[MarkedSheet]]

_WORD = re.compile(r"[^\W\d_]{3,}(?=.*\d:\d)")  # before the clock, so not a time zone


@dataclass(frozen=True)
class Counted:
    """The attempt that counts for one student."""

    submission: Submission
    sitting: Sitting
    turn: int  # among the student's finished attempts, from 1
    attempts: int


@dataclass(frozen=True)
class OnlineClass:
    counted: Sequence[Counted] = ()
    absent: Sequence[Student] = ()  # listed with no finished attempt
    notes: Sequence[str] = ()


def online_class(
    sittings: Sequence[Sitting], run: Run, roster: Sequence[Student], rule: Rule, mark: Marker
) -> OnlineClass:
    """Choose each student's attempt. `highest` goes by examgen's marks, before any ruling."""
    notes: list[str] = []
    quiz = Quiz(run, [sitting for sitting in sittings if sitting.is_finished])
    candidates, absent = [], []
    for student, own in _by_student(sittings, roster, notes):
        finished = _in_order(student, [s for s in own if s.is_finished], rule, notes)
        tries = [
            Counted(quiz.submission(student, sitting, notes), sitting, turn, len(finished))
            for turn, sitting in enumerate(finished, 1)
        ]
        if tries:
            candidates.append({"highest": tries, "first": tries[:1], "last": tries[-1:]}[rule])
        else:
            absent.append(student)
    if absent:
        ids = first_few([f'"{student.id}"' for student in absent])
        notes.append(f"With no finished attempt, and so counted as absent: {ids}.")
    if several := sum(tries[0].attempts > 1 for tries in candidates):
        notes.append(
            f"Students with several finished attempts: {several:,}. The {rule} counts;"
            " --attempt changes that."
        )
    if left_out := quiz.left_out():
        notes.append(
            f"Nobody was set {', '.join(left_out)}. To leave that out of the totals, use --drop."
        )
    return OnlineClass(_highest(candidates, mark, notes), absent, notes)


def _by_student(
    sittings: Sequence[Sitting], roster: Sequence[Student], notes: list[str]
) -> list[tuple[Student, list[Sitting]]]:
    """Group the attempts by student. Two accounts are never taken for one."""
    accounts: dict[tuple[str, ...], list[Sitting]] = defaultdict(list)
    for sitting in sittings:
        ids, name = _identity(sitting)
        accounts[tuple(ids or [name])].append(sitting)
    directory = Directory(roster)
    students: dict[str, tuple[Student, list[Sitting]]] = {}
    for account, own in accounts.items():
        student = _student(own[0], account, directory, notes)
        if student.id in students:
            raise ExamgenError(
                f"{own[0].place} and {students[student.id][1][0].place} are different accounts, but"
                f' both are "{student.id}".',
                hint="Delete the rows of one, or give it an id of its own.",
            )
        students[student.id] = student, own
    return list(students.values())


def _identity(sitting: Sitting) -> tuple[list[str], str]:
    identity, cells = Identity.of(list(sitting.columns)), list(sitting.columns.values())
    return identity.ids(cells), identity.name(cells)


def _student(
    sitting: Sitting, ids: Sequence[str], directory: Directory, notes: list[str]
) -> Student:
    """Find the account on the roster, by any of its ids. Otherwise its first id stands."""
    known_ids, name = _identity(sitting)
    if not ids[0] or is_rounded(ids[0]):
        hint = "Download the file again, and do not save it from a spreadsheet."
        raise ExamgenError("this row has no sound id or name.", Place(sitting.place), hint)
    if not known_ids:
        notes.append(
            "The download has no ids, so students are known by name, and two of one name would"
            " be taken for one."
        )
    for found in map(directory.find, ids):
        if len(found) == 1:
            return replace(found[0], columns={**sitting.columns, **found[0].columns})
    if directory.by_id:
        notes.append(
            f'{sitting.place}: "{ids[0]}" is not on the roster, and was marked all the same.'
        )
    return Student(ids[0], name, sitting.columns)


def _in_order(
    student: Student, sittings: Sequence[Sitting], rule: Rule, notes: list[str]
) -> list[Sitting]:
    """Put the attempts in order of time. One that is in two downloads counts once."""
    distinct = {(s.number, s.time, *sorted(s.answers.items())): s for s in sittings}
    sittings = list(distinct.values())
    numbers = {sitting.number for sitting in sittings} - {None}
    if len(sittings) < 2 or len(numbers) == len(sittings):
        return sorted(sittings, key=lambda sitting: sitting.number or 0)
    if order := _time_order([sitting.time for sitting in sittings]):
        return [sittings[place] for place in order]
    if rule != "highest":
        notes.append(
            f'{sittings[0].place}: the attempts of "{student.id}" have no numbers or times that'
            " examgen can read, so they were taken in the order of their rows."
        )
    return sittings


def _time_order(stamps: Sequence[str]) -> list[int] | None:
    """Put times in order. Within one month, its name may be in any language.

    >>> _time_order(["6. Mai 2026  09:00", "5. Mai 2026  13:00"])
    [1, 0]
    """
    months = {tuple(_WORD.findall(stamp)) for stamp in stamps}
    if len(months) == 1:
        stamps = [_WORD.sub("jan", stamp) for stamp in stamps]
    return time_order(stamps)


def _highest(
    candidates: Sequence[Sequence[Counted]], mark: Marker, notes: list[str]
) -> list[Counted]:
    """Take the best of each student's candidates: of equals, the one with most still to mark."""
    rivals = [one.submission for tries in candidates if len(tries) > 1 for one in tries]
    sheets = iter(mark(rivals))
    counted: list[Counted] = []
    for tries in candidates:
        if len(tries) == 1:
            counted += tries
            continue
        totals = [_least_and_most(next(sheets)) for _ in tries]
        best = totals.index(max(totals))
        counted.append(tries[best])
        for one, (_, most) in zip(tries, totals, strict=True):
            if one is not tries[best] and most > totals[best][0]:
                notes.append(
                    f'{one.sitting.place}: this attempt of "{one.submission.student.id}" does not'
                    " count, but has answers that only a person can mark, and may be the best."
                    " To count it, delete the student's other rows."
                )
    return counted


def _least_and_most(sheet: MarkedSheet) -> tuple[float, float]:
    waiting = sum(mark.maximum for mark in sheet.marks if mark.verdict is Verdict.REVIEW)
    return round(sheet.total, 6), round(sheet.total + waiting, 6)
