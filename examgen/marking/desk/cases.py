"""What one part has for a person to rule on: single answers, and groups that take one ruling."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from examgen.marking.causes.diagnosis import Cause
from examgen.marking.desk.cells import Record
from examgen.marking.desk.journal import Journal
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.results.score_files import key_text
from examgen.questions.mark import Verdict


@dataclass(frozen=True)
class Case:
    answers: tuple[Answer, ...]
    title: str = ""  # what a group has in common
    cause: Cause | None = None


def is_unseen(answer: Answer, journal: Journal) -> bool:
    """Whether it is a wrong answer that nobody has yet considered for method marks."""
    verdict = answer.mark.verdict
    if answer.key.part.scheme:  # one number has earned the marks for all the working
        is_worth_a_look = verdict is Verdict.MISTAKE and not answer.waits
    else:
        is_worth_a_look = answer.may_earn_method_marks and verdict is Verdict.WRONG
    if not is_worth_a_look:
        return False
    return bool(journal.get((Record.SEEN, answer.student, answer.item)) != answer.as_seen)


def why_reopened(answer: Answer, journal: Journal) -> str:
    """Say why a ruling needs another look, if what it was given for has changed."""
    seen = journal.get((Record.SEEN, answer.student, answer.item))
    if not answer.is_ruled or not seen:
        return ""
    response, page_id, points = seen
    if response != answer.automatic.response:
        return f'These points were given when the answer was "{response}".'
    if page_id != answer.as_seen[1]:
        return "These points were given before this scan of the page."
    if answer.automatic.points > max(points, answer.own.points):
        earned = f"{answer.automatic.points:.4g}"
        return f"This answer now earns {earned} by itself. Delete withdraws your lower ruling."
    return ""


def needs_a_ruling(answer: Answer, journal: Journal) -> bool:
    """Whether a person must give it points, as opposed to confirming its reading."""
    return (answer.waits and not answer.is_unconfirmed) or bool(why_reopened(answer, journal))


def cases_of(
    marked: MarkedClass, part_name: str, *, everything: bool = False, also: str = ""
) -> list[Case]:
    """The part's cases: groups first, the largest at the front.

    Those that are settled, or have been looked at, are left out unless `everything` is wanted.
    The answer of the student `also` is never left out.
    """
    journal = marked.records.journal
    answers = [
        answer
        for answer in marked.answers_to(part_name)
        if everything
        or answer.student == also
        or needs_a_ruling(answer, journal)
        or is_unseen(answer, journal)
    ]
    causes = marked.causes_of(answers)
    groups: dict[object, list[Answer]] = defaultdict(list)
    for answer in answers:
        groups[causes.get(answer) or _likeness(answer) or answer].append(answer)
    cases = [_case(common, members) for common, members in groups.items()]
    return sorted(cases, key=lambda case: (not case.title, -len(case.answers)))


def _likeness(answer: Answer) -> tuple[str, ...]:
    """What answers in review share if one ruling suits them all; empty if it stands alone."""
    if not answer.waits or answer.is_unconfirmed or answer.key.part.scheme:
        return ()
    if answer.is_blank_unseen:
        return ("No ink was found",)
    if not answer.mark.response or answer.key.part.by_hand or answer.key.band:
        return ()
    return "The same answer", answer.mark.response, answer.mark.reason, key_text(answer.key)


def _case(common: object, members: Sequence[Answer]) -> Case:
    if isinstance(common, Cause):
        return Case(tuple(members), common.name, common)
    is_group = isinstance(common, tuple) and len(members) > 1
    return Case(tuple(members), _likeness(members[0])[0] if is_group else "")
