"""The steps that sort the pile: where a page belongs, and whose a paper is."""

from collections.abc import Sequence
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.core.tables.roster import Student
from examgen.marking.desk.cells import OF_A_STUDENT, Record
from examgen.marking.desk.journal import Cell, Step
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.records import StaleError
from examgen.marking.desk.rubrics import one_line
from examgen.marking.desk.scripts import Script
from examgen.marking.scan.scanned import STRAY, ScannedPage, Status
from examgen.marking.submissions.directory import Directory

_MOVABLE = (*STRAY, Status.CONFLICT, Status.SET_ASIDE, Status.BLANK)


def place(marked: MarkedClass, page_id: str, was: str, paper: str, number: int) -> Step | None:
    """Say which page of which paper a scanned page is. It was shown with the status `was`."""
    page, printed = _shown_page(marked, page_id, was), marked.papers.layout.get(paper)
    if printed is None or not 1 <= number <= printed.pages:
        raise ExamgenError(f"This run has no page {number} of {paper}.")
    label = f"Page {page.page} of {page.file} is page {number} of {paper}"
    return marked.commit(label, {(Record.PAGE, page_id): [paper, number]})


def set_aside(marked: MarkedClass, page_ids: Sequence[str], was: str) -> Step | None:
    """Leave scanned pages out of the marking. They were shown with the status `was`."""
    pages = [_shown_page(marked, page_id, was) for page_id in page_ids]
    label = "Set aside " + " and ".join(f"page {page.page} of {page.file}" for page in pages)
    return marked.commit(label, {(Record.PAGE, page.id): [] for page in pages})


def _shown_page(marked: MarkedClass, page_id: str, was: str) -> ScannedPage:
    for page in marked.papers.pile.pages:
        if page.id == page_id and page.status == was and (page.status in _MOVABLE or page.by_hand):
            return page
    raise StaleError("Another tab, or another scan, has dealt with this page.")


def student_named(marked: MarkedClass, text: str) -> Student:
    """The student with this id, or else a new one. An id is the same in any case of letters."""
    text = one_line(text)
    if not text or text == "*":
        raise ExamgenError(f'"{text}" cannot be the id of a student.')
    known = {id_: marked.script_of(id_).student for id_ in marked.answers}
    found = Directory((known | marked.papers.roster).values()).find(text)
    return found[0] if len(found) == 1 else Student(text)


def match(marked: MarkedClass, paper: str, was: str, student_id: str) -> Step | None:
    """Give a scanned paper, with its rulings, to a student; or with no id, to nobody.

    It was shown as that of the student `was`. Another paper of the new student's loses its student.
    """
    script = marked.scripts.get(was)
    if not script or not script.scan or script.scan.name != paper:
        raise StaleError("Another tab has said whose paper this is.")
    student = student_named(marked, student_id) if student_id else None
    new_id = student.id if student else paper
    moves, label = {was: new_id}, f"{paper} has {'its' if student else 'no'} student"
    wanted: dict[Cell, Any] = {(Record.MATCH, paper): [student.id, student.name] if student else []}
    if student:
        _check_version(marked, student, script)
    if new_id != was and (other := marked.scripts.get(new_id)) and other.scan:
        wanted[Record.MATCH, other.scan.name] = []
        moves[new_id] = other.scan.name
        label += f", and {other.scan.name} now needs one"
    return marked.commit(label, wanted | _moved_records(marked, moves))


def _check_version(marked: MarkedClass, student: Student, script: Script) -> None:
    if student.id in marked.papers.layout:
        raise ExamgenError(f"{student.id} is the name of a paper, not the id of a student.")
    typed = marked.records.journal.get((Record.PAPER, student.id))
    if typed and typed["version"] != script.version.code:
        raise ExamgenError(
            f'A paper of version {typed["version"]} has been typed for "{student.id}".',
            hint="Open it under “Type a paper in”, and discard it.",
        )


def _moved_records(marked: MarkedClass, moves: dict[str, str]) -> dict[Cell, Any]:
    """The cells that change when each student's records go to the student that `moves` gives."""
    records = _student_records(marked)
    moving = {cell: value for cell, value in records.items() if cell[1] in moves}
    arriving = {(kind, moves[id_], item): value for (kind, id_, item), value in moving.items()}
    for cell in arriving.keys() & (records.keys() - moving.keys()):
        raise ExamgenError(
            f'{cell[2]} has been dealt with both on this paper and for "{cell[1]}".',
            hint="Undo or withdraw one of the two.",
        )
    return dict.fromkeys(moving) | arriving


def _student_records(marked: MarkedClass) -> dict[Cell, Any]:
    records: dict[Cell, Any] = marked.records.points()
    for kind in OF_A_STUDENT:
        if kind != Record.POINTS:
            records |= marked.records.journal.of_kind(kind)
    return records


def change_version(marked: MarkedClass, student_id: str, was: str, code: str) -> Step | None:
    """Mark a typed paper against another version, which has the same questions in their order."""
    paper, versions = _typed_paper(marked, student_id, was), marked.run.by_code
    if code not in versions:
        raise ExamgenError(f'This run has no version "{code}".')
    if marked.evidence.items.layout(versions[code]) != marked.evidence.items.layout(versions[was]):
        hint = "Discard what was typed (Alt+X), and type the paper again."
        raise ExamgenError(f"{code} does not have the questions of {was}.", hint=hint)
    wanted: dict[Cell, Any] = {(Record.PAPER, student_id): paper | {"version": code}}
    return marked.commit(f"A paper of {was} is of {code}", wanted)


def discard(marked: MarkedClass, student_id: str, was: str) -> Step | None:
    """Forget a typed paper of version `was`, with its rulings."""
    _typed_paper(marked, student_id, was)
    own = [cell for cell in _student_records(marked) if cell[1] == student_id]
    wanted = dict.fromkeys([(Record.PAPER, student_id), *own])
    return marked.commit(f"Discarded a typed paper of {was}", wanted)


def _typed_paper(marked: MarkedClass, student_id: str, was: str) -> dict[str, Any]:
    paper: dict[str, Any] | None = marked.records.journal.get((Record.PAPER, student_id))
    script = marked.scripts.get(student_id)
    if not paper or not paper["whole"] or not script or script.scan:
        raise ExamgenError("This paper was not typed at the desk.")
    if paper["version"] != was:
        raise StaleError("Another tab has changed this paper's version.")
    return paper
