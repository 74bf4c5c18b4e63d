"""Which ruling stands on an answer, and where it was made."""

from collections.abc import Mapping
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.marking.desk.cells import Record
from examgen.marking.desk.journal import Cell, Journal
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.decisions import OVERRIDES
from examgen.marking.results.overrides import EVERYONE
from examgen.marking.results.rulings import apply_rulings
from examgen.questions.mark import Verdict


def ticks_of(
    answer: Answer, journal: Journal, rows: Mapping[Cell, list[str]]
) -> dict[str, Any] | None:
    """The answer's TICKS record, unless a person has since changed its row among `rows`."""
    ticked: dict[str, Any] | None = journal.get((Record.TICKS, answer.student, answer.item))
    row = rows.get((Record.POINTS, answer.student, answer.item))
    return ticked if ticked and ticked["row"] == row else None


def source_of(marked: MarkedClass, answer: Answer, rows: Mapping[Cell, list[str]]) -> str:
    """Where the answer's points were set, unless that was at the desk or nowhere."""
    cell = (Record.POINTS, answer.student, answer.item)
    if _is_settled_for_the_class(marked, answer):
        return f"for everyone in {OVERRIDES}"
    if cell in rows:
        return "" if rows[cell] == marked.records.journal.get(cell) else f"in {OVERRIDES}"
    if answer.is_ruled:
        return "in a review file" if _is_in_a_review_file(marked, answer) else f"in {OVERRIDES}"
    return "by its cause" if answer.mark.verdict is Verdict.OVERRIDE else ""


def check_can_be_ruled(marked: MarkedClass, answer: Answer, *, withdrawing: bool = False) -> None:
    """Refuse a ruling, or its withdrawal, that a row in a file would make of no effect."""
    if _is_settled_for_the_class(marked, answer):
        hint = f'Delete the row for "{EVERYONE}" in {marked.grades / OVERRIDES} first.'
        raise ExamgenError(f"{answer.item} is dropped, or credited to everyone.", hint=hint)
    if not withdrawing or not answer.is_ruled:
        return
    rows = marked.records.points()
    if (Record.POINTS, answer.student, answer.item) not in rows:
        raise ExamgenError(
            f"These points were set {source_of(marked, answer, rows)}.",
            hint="Empty them there, or give other points here.",
        )


def _is_settled_for_the_class(marked: MarkedClass, answer: Answer) -> bool:
    """Whether a row for everyone drops the item or gives all its points, which no ruling beats."""
    if not answer.is_ruled:
        return False
    evidence = marked.evidence
    rows = [row for row in evidence.decisions.kept if row.student == EVERYONE]
    alone = MarkedSheet(answer.script.student, answer.script.version, (answer.automatic,))
    ruled = apply_rulings([alone], rows, evidence.memory.scales, marked.run, evidence.items, [])
    (mark,) = ruled.sheets[0].marks
    return mark.verdict is Verdict.OVERRIDE and mark.points == mark.maximum


def _is_in_a_review_file(marked: MarkedClass, answer: Answer) -> bool:
    who = answer.student, answer.item
    return any(
        row.points and (row.student, row.item) == who for row in marked.evidence.decisions.reviews
    )
