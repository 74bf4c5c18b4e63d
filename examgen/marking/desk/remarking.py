"""Marking a student again after one box has changed, without the problems that have not."""

from collections.abc import Sequence
from dataclasses import replace

from examgen.marking.marker import Decimal, decimal_habit, mark_submissions
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.questions.exam import Grading
from examgen.questions.mark import Mark
from examgen.questions.version import Problem


class Remarker:
    """Remembers each student's marks by problem. One problem's marks never depend on another's."""

    def __init__(self, grading: Grading, decimal: Decimal | None) -> None:
        self._grading, self._decimal = grading, decimal
        # By student and problem number: what the marker was given, and what it gave.
        self._given: dict[tuple[str, int], object] = {}
        self._marks: dict[tuple[str, int], tuple[Mark, ...]] = {}

    def sheets(self, submissions: Sequence[Submission]) -> list[MarkedSheet]:
        """What `mark_submissions` would return. Every submission must have its version."""
        changed = [part for whole in submissions if (part := self._changed_part(whole))]
        marked = mark_submissions(changed, self._grading, self._decimal)
        for submission, sheet in zip(changed, marked, strict=True):
            marks = iter(sheet.marks)
            for problem in sheet.version.problems:
                place = sheet.student.id, problem.number
                self._given[place] = _given(submission, problem)
                self._marks[place] = tuple(next(marks) for _ in problem.keys)
        return [self._sheet(submission) for submission in submissions]

    def _changed_part(self, submission: Submission) -> Submission | None:
        """The submission, with a version cut down to the problems that must be marked again."""
        assert submission.version
        problems = tuple(
            problem
            for problem in submission.version.problems
            if self._given.get((submission.student.id, problem.number))
            != _given(submission, problem)
        )
        version = replace(submission.version, problems=problems)
        return replace(submission, version=version) if problems else None

    def _sheet(self, submission: Submission) -> MarkedSheet:
        student, version = submission.student, submission.version
        assert version
        by_problem = (self._marks[student.id, problem.number] for problem in version.problems)
        return MarkedSheet(student, version, tuple(mark for own in by_problem for mark in own))


def _given(submission: Submission, problem: Problem) -> object:
    """All that the marker goes by for one problem."""
    items = [key.item for key in problem.keys]
    boxes = [(submission.responses.get(item), submission.doubts.get(item)) for item in items]
    return problem, boxes, decimal_habit(submission)
