"""Marks for whole sheets, in memory. A question is marked part by part, for everyone at once."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal, TypeAlias

from examgen.core.tables.roster import Student
from examgen.marking.attempts import Attempt
from examgen.marking.box_order import mark_in_any_order
from examgen.marking.online.online_marks import mark_online
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.maths.notation.numbers import prints_commas
from examgen.maths.responses.numerals import DecimalMark
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark
from examgen.questions.question import Question
from examgen.questions.version import Version
from examgen.runs.online import is_online

Decimal: TypeAlias = Literal["point", "comma"]

_SHEETS_AT_ONCE = 25_000
_DECIMAL_COMMA = re.compile(r"\d,(?:\d\d?|\d{4,})(?![\d,])|(?<![\d,.])0,\d")
_DECIMAL_POINT = re.compile(r"\d\.(?:\d\d?|\d{4,})(?![\d.])|(?<![\d,.])0\.\d")
_STATED = {"point": DecimalMark.POINT, "comma": DecimalMark.COMMA}


def mark_answers(
    version: Version,
    answers: Mapping[str, str],
    grading: Grading | None = None,
    decimal: Decimal | None = None,
) -> tuple[Mark, ...]:
    """One sheet's marks, as `version.keys`. `answers` are by item, such as "1a"."""
    responses = {item: text.strip() for item, text in answers.items()}
    submission = Submission(Student(version.holder), version, responses, {})
    return mark_submissions([submission], grading or Grading(), decimal)[0].marks


def mark_submissions(
    submissions: Sequence[Submission], grading: Grading, decimal: Decimal | None = None
) -> list[MarkedSheet]:
    """A sheet for each submission whose version is known, in the same order."""
    codes = {place: s.version.code for place, s in enumerate(submissions) if s.version}
    places = sorted(codes, key=codes.__getitem__)  # one version's sheets share much of the work
    sheets: dict[int, MarkedSheet] = {}
    for start in range(0, len(places), _SHEETS_AT_ONCE):
        batch = places[start : start + _SHEETS_AT_ONCE]
        mark = _mark_online if is_online(submissions[batch[0]].version) else _mark_batch
        done = mark([submissions[place] for place in batch], grading, decimal)
        sheets.update(zip(batch, done, strict=True))
    return [sheets[place] for place in codes]


def _mark_online(
    submissions: Sequence[Submission], grading: Grading, decimal: Decimal | None
) -> list[MarkedSheet]:
    """Mark without units or figures: a quiz asks for a bare number, and may drop its zeros."""
    relaxed = replace(grading, units_required=False, figures=None)
    return mark_online(
        submissions,
        lambda papers: _mark_batch(papers, relaxed, decimal),
        lambda submission: _STATED[decimal] if decimal else decimal_habit(submission),
    )


def _mark_batch(
    submissions: Sequence[Submission], grading: Grading, decimal: Decimal | None
) -> list[MarkedSheet]:
    by_question: dict[Question, list[Attempt]] = defaultdict(list)
    papers = []
    for submission in submissions:
        if submission.version is not None:
            habit = _STATED[decimal] if decimal else decimal_habit(submission)
            rows = [
                Attempt(problem, submission.responses, submission.doubts, habit, [])
                for problem in submission.version.problems
            ]
            for row in rows:
                by_question[row.problem.question].append(row)
            papers.append((submission.student, submission.version, rows))
    for question, rows in by_question.items():
        mark_in_any_order(question, rows, grading)
    return [
        MarkedSheet(student, version, tuple([mark for row in rows for mark in row.marks]))
        for student, version, rows in papers
    ]


def decimal_habit(submission: Submission) -> DecimalMark:
    """Whether the sheet shows signs that its writer uses decimal commas."""
    text = " ".join(submission.responses.values())
    # Where papers print commas, every file is saved with them, even for one who writes points.
    by_file = submission.writes_commas and not (prints_commas() and _DECIMAL_POINT.search(text))
    commas = by_file or ("," in text and _DECIMAL_COMMA.search(text))
    return DecimalMark.LIKELY_COMMA if commas else DecimalMark.UNKNOWN
