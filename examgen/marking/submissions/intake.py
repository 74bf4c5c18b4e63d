"""The steps from files of answers to submissions, in order."""

from collections.abc import Sequence
from dataclasses import dataclass

from examgen.core.tables.roster import Student
from examgen.marking.online.choosing import OnlineClass
from examgen.marking.outcome import Submission
from examgen.marking.submissions.answer_files import AnswerFile
from examgen.marking.submissions.collating import collate
from examgen.marking.submissions.identifying import group_by_student
from examgen.marking.submissions.item_names import Items
from examgen.marking.submissions.joining import joined
from examgen.runs.run import Run

_NOBODY_ONLINE = OnlineClass()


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
    online: OnlineClass = _NOBODY_ONLINE,
) -> HandedIn:
    """Find whose each row of the files is, and join each student's rows and scanned paper."""
    notes.extend(note for file in files for note in file.notes)
    notes.extend(online.notes)
    from_desk = _with_attempts(from_desk, online, notes)
    entries = [entry for file in files for entry in file.entries]
    students = group_by_student(entries, run, [paper.student for paper in from_desk], notes)
    submissions, absent = collate(students, from_desk, run, items, notes)
    if submissions and (unanswered := _unanswered(submissions, items)) and entries:
        notes.append(f"Nobody answered {', '.join(unanswered)}. Is a column missing or misnamed?")
    return HandedIn(submissions, [*absent, *online.absent])


def _with_attempts(
    from_desk: Sequence[Submission], online: OnlineClass, notes: list[str]
) -> list[Submission]:
    """Add the attempts that count in an LMS, each with what was corrected at the desk."""
    papers = {paper.student.id: paper for paper in from_desk}
    for attempt in (counted.submission for counted in online.counted):
        id_, paper = attempt.student.id, papers.get(attempt.student.id)
        if paper and paper.version is attempt.version:
            attempt = joined(paper, attempt, notes)
        elif paper:
            notes.append(
                f'What was typed at the desk for "{id_}" is for other variants than those of the'
                " attempt that counts, and was not used."
            )
        papers[id_] = attempt
    return list(papers.values())


def _unanswered(submissions: Sequence[Submission], items: Items) -> list[str]:
    """List the items that nobody answered, apart from those marked by hand."""
    answered = {item for submission in submissions for item in submission.responses}
    if answered.issuperset(items.names):
        return []
    versions = {s.version.code: s.version for s in submissions if s.version}.values()
    asked = {k.item for version in versions for k in version.keys if not k.part.by_hand}
    return [item for item in items.names if item in asked - answered]
