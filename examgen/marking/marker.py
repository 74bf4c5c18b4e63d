"""Marks for whole sheets, in memory. A question is marked part by part, for everyone at once."""

import math
import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, TypeAlias, assert_never

import numpy as np

from examgen.core.progress import Progress, quietly
from examgen.core.tables.roster import Student
from examgen.kinds.choice.carried_choice import carried_choices
from examgen.kinds.choice.picking import mark_choice
from examgen.kinds.formula.equivalence import mark_formula
from examgen.kinds.numeric.asked import asked_by
from examgen.kinds.numeric.numeric_marks import first_look, second_look
from examgen.kinds.text.comparing import mark_words
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark, rounding_share
from examgen.maths.responses.typed_numbers import Answer, read_answer
from examgen.questions.exam import Grading
from examgen.questions.follow_through.search import Work
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Kind, Question
from examgen.questions.version import Key, Problem, Version

Decimal: TypeAlias = Literal["point", "comma"]
_Look: TypeAlias = tuple[Mark | None, Answer | None]
"""The mark, unless it depends on earlier answers, and the reading of a numeric answer."""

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
    part = work.question.parts[position]
    marks: dict[int, Mark] = {}
    answers: dict[int, Answer] = {}
    left: dict[int, tuple[str, Answer]] = {}
    asked = {id(paper): asked_by(paper.keys[position], work.question) for paper in work.papers}
    looks: dict[tuple[int, str, DecimalMark], _Look] = {}  # the same answer to the same paper
    item, last = "", None
    for number, (problem, responses, doubts, decimal, _) in enumerate(rows):
        if problem is not last:
            item, last = problem.keys[position].item, problem
        response = responses.get(item, "")
        if item in doubts and response not in _NOTHING:
            key = problem.keys[position]
            marks[number] = marked(key, response, Verdict.REVIEW, 0, doubts[item])
            continue
        seen = id(problem), response, decimal
        if (look := looks.get(seen)) is None:
            look = looks[seen] = _look(
                problem, problem.keys[position], response, asked[id(problem)], decimal, grading
            )
        mark, answer = look
        if answer:
            answers[number] = answer
        if mark:
            marks[number] = mark
        elif answer:
            left[number] = response, answer
    if left:
        marks |= second_look(work, position, left, grading)
    if part.kind is Kind.CHOICE:
        marks |= carried_choices(work, position, marks, grading)
    for number, row in enumerate(rows):
        row.marks.append(marks[number])
    if part.has_number and position + 1 < len(work.question.parts):
        _remember(work, position, marks, answers)


def _look(
    problem: Problem, key: Key, response: str, asked: Asked, decimal: DecimalMark, grading: Grading
) -> _Look:
    if response in _NOTHING:
        return marked(key, response, Verdict.BLANK, 0, "Nothing was entered."), None
    match key.part.kind:
        case Kind.NUMERIC:
            answer = read_answer(response, asked, decimal)
            return first_look(key, response, answer, grading), answer
        case Kind.CHOICE:
            return mark_choice(problem, key, response, asked, decimal), None
        case Kind.FORMULA:
            return mark_formula(problem, key, response), None
        case Kind.TEXT:
            return mark_words(key, response), None
        case Kind.MANUAL:
            return marked(key, response, Verdict.REVIEW, 0, "To be marked by the instructor."), None
        case _:
            assert_never(key.part.kind)


def _remember(
    work: Work, position: int, marks: Mapping[int, Mark], answers: Mapping[int, Answer]
) -> None:
    """Keep what later parts may follow from: the reading that scored, or else any reading."""
    first, last = [math.nan] * len(marks), [math.nan] * len(marks)
    mistakes = work.question.parts[position].mistakes
    rounding = work.rounding[position] = {}
    work.marks[position] = marks
    slipped = work.slipped[position] = np.zeros(len(marks), dtype=bool)
    sound, unscored = (Verdict.CORRECT, Verdict.CARRIED), (Verdict.WRONG, Verdict.REVIEW)
    for number, mark in marks.items():
        if mark.verdict in sound and mark.value is not None:
            first[number] = last[number] = mark.value
            continue
        slipped[number] = True
        if mark.verdict in unscored and number in answers:
            if values := answers[number].values:
                first[number], last[number] = values[0].number, values[-1].number
                rounding[number] = rounding_share(values[0].digits)
        elif mark.value is not None:
            first[number] = last[number] = mark.value
        if mark.mistake is not None:
            work.made[number].append((position, mistakes[mark.mistake]))
    work.record(position, first, last)
