"""Marking many attempts at one question, part by part."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.kinds.batch import Batch, Response
from examgen.kinds.registry import kind_of
from examgen.maths.responses.numerals import DecimalMark
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import ClassWork
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Question
from examgen.questions.version import Key, Problem

NOTHING = frozenset(["", "-", "–", "—"])  # Moodle exports a dash for no response


class Attempt(NamedTuple):
    """One student's go at one problem."""

    problem: Problem
    responses: Mapping[str, str]
    doubts: Mapping[str, str]
    decimal: DecimalMark
    marks: list[Mark]  # grows part by part


def mark_attempts(question: Question, rows: Sequence[Attempt], grading: Grading) -> None:
    """Fill in each attempt's marks. An answer that breaks the marking goes to review by itself."""
    work = ClassWork(question, [row.problem for row in rows])
    for position in range(len(question.parts)):
        try:
            _mark_part(work, position, rows, grading)
        except Exception as error:  # no one answer or key may stop the class
            for row in rows:
                row.marks.clear()
            for fewer in _isolated(rows, position, error):
                mark_attempts(question, fewer, grading)
            return


def _isolated(rows: Sequence[Attempt], position: int, error: Exception) -> list[Sequence[Attempt]]:
    """The two halves of the rows to try again, or else the lone row with its answer in doubt."""
    if len(rows) > 1:
        return [rows[: len(rows) // 2], rows[len(rows) // 2 :]]
    (row,) = rows
    item = row.problem.keys[position].item
    if item in row.doubts:
        raise error
    cause = error.faults[0].message if isinstance(error, ExamgenError) else type(error).__name__
    doubt = say("This answer could not be marked automatically ({cause}).", cause=cause.rstrip("."))
    return [[row._replace(doubts={**row.doubts, item: doubt})]]


def _mark_part(work: ClassWork, position: int, rows: Sequence[Attempt], grading: Grading) -> None:
    """Add this part's mark to every row. The same answer to the same paper is read once."""
    settled: dict[int, Mark] = {}
    responses: dict[tuple[int, str, DecimalMark], Response[Key]] = {}
    blanks: dict[int, Mark] = {}
    for number, (problem, texts, doubts, decimal, _) in enumerate(rows):
        key = problem.keys[position]
        text = texts.get(key.item, "")
        if text in NOTHING:
            blank = blanks.get(id(problem))
            if blank is None or blank.response != text:
                blank = marked(key, text, Verdict.BLANK, 0, say("Nothing was entered."))
            settled[number] = blanks[id(problem)] = blank
        elif key.item in doubts:
            settled[number] = marked(key, text, Verdict.REVIEW, 0, doubts[key.item])
        elif same := responses.get(likeness := (id(problem), text, decimal)):
            same.rows.append(number)
        else:
            responses[likeness] = Response._make((problem, key, text, decimal, [number]))
    batch = Batch(list(responses.values()), settled, work, position, grading)
    marks = {**settled, **kind_of(work.question.parts[position]).mark(batch)}
    for number, row in enumerate(rows):
        row.marks.append(marks[number])
