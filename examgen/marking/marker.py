"""Marks for whole sheets, in memory. A question is marked part by part, for everyone at once."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias

from examgen.core.messages import say
from examgen.core.progress import Progress, quietly
from examgen.core.tables.roster import Student
from examgen.kinds.batch import Batch, Response
from examgen.kinds.registry import kind_of
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.maths.responses.numerals import DecimalMark
from examgen.questions.exam import Grading
from examgen.questions.follow_through.search import Work
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Question
from examgen.questions.version import Key, Problem, Version

Decimal: TypeAlias = Literal["point", "comma"]

_SHEETS_AT_ONCE = 20_000
_NOTHING = frozenset(["", "-", "–", "—"])  # Moodle exports a dash for no response
_DECIMAL_COMMA = re.compile(r"\d,(?:\d\d?|\d{4,})(?![\d,])|(?<![\d,.])0,\d")
_STATED = {"point": DecimalMark.POINT, "comma": DecimalMark.COMMA}


class _Row(NamedTuple):
    """One student's go at one problem."""

    problem: Problem
    responses: Mapping[str, str]
    doubts: Mapping[str, str]
    decimal: DecimalMark
    marks: list[Mark]  # grows part by part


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
    submissions: Sequence[Submission],
    grading: Grading,
    decimal: Decimal | None = None,
    progress: Progress = quietly,
) -> list[MarkedSheet]:
    """A sheet for each submission whose version is known, in the same order."""
    codes = {place: s.version.code for place, s in enumerate(submissions) if s.version}
    places = sorted(codes, key=codes.__getitem__)  # one version's sheets share much of the work
    sheets: dict[int, MarkedSheet] = {}
    for start in range(0, len(places), _SHEETS_AT_ONCE):
        progress("Marking", start, len(places))
        batch = places[start : start + _SHEETS_AT_ONCE]
        done = _mark_batch([submissions[place] for place in batch], grading, decimal)
        sheets.update(zip(batch, done, strict=True))
    progress("Marking", len(places), len(places))
    return [sheets[place] for place in codes]


def _mark_batch(
    submissions: Sequence[Submission], grading: Grading, decimal: Decimal | None
) -> list[MarkedSheet]:
    by_question: dict[Question, list[_Row]] = defaultdict(list)
    papers = []
    for submission in submissions:
        if submission.version is not None:
            habit = _STATED[decimal] if decimal else _habit(submission)
            rows = [
                _Row(problem, submission.responses, submission.doubts, habit, [])
                for problem in submission.version.problems
            ]
            for row in rows:
                by_question[row.problem.question].append(row)
            papers.append((submission.student, submission.version, rows))
    for question, rows in by_question.items():
        work = Work(question, [row.problem for row in rows])
        for position in range(len(question.parts)):
            _mark_part(work, position, rows, grading)
    return [
        MarkedSheet(student, version, tuple([mark for row in rows for mark in row.marks]))
        for student, version, rows in papers
    ]


def _habit(submission: Submission) -> DecimalMark:
    text = " ".join(submission.responses.values())
    commas = submission.writes_commas or ("," in text and _DECIMAL_COMMA.search(text))
    return DecimalMark.LIKELY_COMMA if commas else DecimalMark.UNKNOWN


def _mark_part(work: Work, position: int, rows: Sequence[_Row], grading: Grading) -> None:
    """Add this part's mark to every row. The same answer to the same paper is read once."""
    settled: dict[int, Mark] = {}
    responses: dict[tuple[int, str, DecimalMark], Response[Key]] = {}
    blanks: dict[int, Mark] = {}
    for number, (problem, texts, doubts, decimal, _) in enumerate(rows):
        key = problem.keys[position]
        text = texts.get(key.item, "")
        if text in _NOTHING:
            blank = blanks.get(id(problem))
            if blank is None or blank.response != text:
                blank = marked(key, text, Verdict.BLANK, 0, say("Nothing was entered."))
            settled[number] = blanks[id(problem)] = blank
        elif key.item in doubts:
            settled[number] = marked(key, text, Verdict.REVIEW, 0, doubts[key.item])
        elif same := responses.get(likeness := (id(problem), text, decimal)):
            same.rows.append(number)
        else:
            responses[likeness] = Response(problem, key, text, decimal, [number])
    batch = Batch(list(responses.values()), settled, work, position, grading)
    marks = {**settled, **kind_of(work.question.parts[position]).mark(batch)}
    for number, row in enumerate(rows):
        row.marks.append(marks[number])
