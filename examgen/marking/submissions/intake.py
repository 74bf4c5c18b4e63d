"""The steps from files of answers to submissions, in order."""

from collections.abc import Sequence
from dataclasses import dataclass

from examgen.core.tables.roster import Student
from examgen.marking.outcome import Submission
from examgen.marking.submissions.answer_files import AnswerFile
from examgen.marking.submissions.collating import collate
from examgen.marking.submissions.identifying import group_by_student
from examgen.marking.submissions.item_names import Items
from examgen.runs.run import Run


@dataclass(frozen=True)
class HandedIn:
    submissions: Sequence[Submission]
    absent: Sequence[Student]  # those written down as absent


def gather(
    files: Sequence[AnswerFile],
    from_desk: Sequence[Submission],
    run: Run,
    items: Items,
    notes: list[str],
) -> HandedIn:
    """Find whose each row of the files is, and join each student's rows and scanned paper."""
    notes.extend(note for file in files for note in file.notes)
    entries = [entry for file in files for entry in file.entries]
    students = group_by_student(entries, run, [paper.student for paper in from_desk], notes)
    submissions, absent = collate(students, from_desk, run, items, notes)
    if submissions and (unanswered := _unanswered(submissions, items)) and files:
        notes.append(f"Nobody answered {', '.join(unanswered)}. Is a column missing or misnamed?")
    return HandedIn(submissions, absent)


def _unanswered(submissions: Sequence[Submission], items: Items) -> list[str]:
    """List the items that nobody answered, apart from those marked by hand."""
    answered = {item for submission in submissions for item in submission.responses}
    if answered.issuperset(items.names):
        return []
    versions = {s.version.code: s.version for s in submissions if s.version}.values()
    asked = {k.item for version in versions for k in version.keys if not k.part.by_hand}
    return [item for item in items.names if item in asked - answered]
