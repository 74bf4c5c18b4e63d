"""The steps that settle answers: what a box says, its points, a cause's points, a rubric."""

from collections.abc import Mapping, Sequence
from typing import Any

from examgen.core.errors import ExamgenError
from examgen.marking.causes.diagnosis import Cause, CauseKey
from examgen.marking.desk.cells import Record, stamp_of
from examgen.marking.desk.journal import Cell, Step
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.records import StaleError
from examgen.marking.desk.rubrics import Line, Rubric, one_line, rubric_of
from examgen.marking.desk.scripts import scan_seen
from examgen.marking.desk.standing import check_can_be_ruled, ticks_of
from examgen.marking.outcome import Submission
from examgen.marking.results.overrides import points_from
from examgen.marking.results.score_files import points_text
from examgen.questions.mark import Verdict


def confirm(marked: MarkedClass, texts: Mapping[Answer, str]) -> Step | None:
    """Record what boxes say. Points that were given for other text are withdrawn."""
    wanted: dict[Cell, Any] = {}
    in_files = marked.in_files()
    for answer, typed in texts.items():
        wanted |= _text_cells(answer, typed.strip(), in_files.get(answer.student))
    outdated = [
        answer
        for answer, typed in texts.items()
        if answer.is_ruled and not answer.key.part.by_hand and typed.strip() != answer.mark.response
    ]
    for answer in outdated:
        wanted |= _ruling_cells(answer, None)
    answers = list(texts)
    label = f"Confirmed {_named(answers)}"
    if len(answers) == 1:
        label = f'{_named(answers)} says "{texts[answers[0]].strip()[:40]}"'
    return _commit(marked, label + (", so its points go" if outdated else ""), answers, wanted)


def _text_cells(answer: Answer, text: str, in_file: Submission | None) -> dict[Cell, Any]:
    replaces = in_file.responses.get(answer.item, "") if in_file else ""
    reading = answer.reading
    cells: dict[Cell, Any] = {}
    if reading:
        cells[Record.READING, scan_seen(reading), answer.item] = text
    if replaces or not reading:
        cells[Record.TYPED, answer.student, answer.item] = {"text": text, "replaces": replaces}
    return cells


def _paper_cell(marked: MarkedClass, answer: Answer) -> dict[Cell, Any]:
    """The record of a typed paper, unless it has one."""
    cell, script = (Record.PAPER, answer.student), answer.script
    whole = answer.student not in marked.answers  # or else it corrects the answers in a file
    paper = {"version": script.version.code, "name": script.student.name, "whole": whole}
    return {} if marked.records.journal.get(cell) else {cell: paper}


def give_points(
    marked: MarkedClass, answers: Sequence[Answer], points: str, comment: str = ""
) -> Step | None:
    """Give points as overrides.csv writes them, such as "1.5", "50%" or "full". "" withdraws."""
    wanted: dict[Cell, Any] = {}
    points, comment = points.strip(), one_line(comment)
    for answer in answers:
        check_can_be_ruled(marked, answer, withdrawing=not points)
        if not points:
            wanted |= _ruling_cells(answer, None)
            continue
        share = _share(points_from(points, answer.key.points), answer)
        if not share and not comment and _stays_wrong(marked, answer):
            wanted[Record.SEEN, answer.student, answer.item] = answer.as_seen
        else:
            wanted |= _ruling_cells(answer, _row(answer, share, comment))
    what = f"Points of {_named(answers)}: {points or 'withdrawn'}"
    return _commit(marked, what, answers, wanted)


def _stays_wrong(marked: MarkedClass, answer: Answer) -> bool:
    """Whether the answer has no points and can get none from a cause.

    Giving it none then needs no ruling, and it keeps its verdict and its reason.
    """
    has_nothing = answer.mark.verdict is Verdict.WRONG and not answer.mark.points
    return has_nothing and not answer.waits and not marked.causes_of([answer])


def tick_lines(
    marked: MarkedClass, answers: Sequence[Answer], stamp: str, ticks: Sequence[str], comment: str
) -> Step | None:
    """Mark answers to one part by lines of its rubric, which was shown with this `stamp`."""
    rubric = _shown_rubric(marked, answers[0].part_name, stamp)
    if len({answer.part_name for answer in answers}) > 1:
        raise ExamgenError("A rubric marks the answers to one part.")
    wanted: dict[Cell, Any] = {(Record.RUBRIC, answers[0].part_name): rubric.record}
    for answer in answers:
        check_can_be_ruled(marked, answer)
        wanted |= _ticked_cells(answer, rubric, ticks, one_line(comment))
    points = rubric.share(ticks) * answers[0].key.points
    return _commit(marked, f"Points of {_named(answers)}: {round(points, 2):g}", answers, wanted)


def change_rubric(
    marked: MarkedClass, part_name: str, stamp: str, lines: Sequence[Line]
) -> Step | None:
    """Give a part's rubric these lines, and remark everyone who was marked by it."""
    old = _shown_rubric(marked, part_name, stamp)
    old.check_change(lines)
    new = old.with_lines(lines)
    wanted: dict[Cell, Any] = {(Record.RUBRIC, part_name): new.record}
    answers, rows = marked.answers_to(part_name), marked.records.points()
    for answer in answers:
        if ticked := ticks_of(answer, marked.records.journal, rows):
            wanted |= _ticked_cells(answer, new, ticked["lines"], ticked["comment"])
            del wanted[Record.SEEN, answer.student, answer.item]  # nobody has looked again
    return _commit(marked, f"Changed the rubric of {answers[0].item}", [], wanted)


def leave_as_they_are(marked: MarkedClass, answers: Sequence[Answer]) -> Step | None:
    """Record that a person has looked at these answers, and changed nothing."""
    wanted: dict[Cell, Any] = {(Record.SEEN, a.student, a.item): a.as_seen for a in answers}
    return _commit(marked, f"Left {_named(answers)} as marked", answers, wanted)


def cause_named(marked: MarkedClass, answers: Sequence[Answer], name: str) -> Cause:
    """The cause of this name, which some of these answers must still have."""
    for cause in marked.causes_of(answers).values():
        if cause.name == name:
            return cause
    raise StaleError("These answers no longer have this cause.")


def give_cause_points(
    marked: MarkedClass, example: Answer, cause: Cause, stamp: str, points: str, comment: str
) -> Step | None:
    """Give points to every answer that, like `example`, has this cause. "" withdraws them."""
    if stamp != stamp_of(cause_ruling(marked, cause.key)):
        raise StaleError("Another tab, or causes.csv, has given this cause other points.")
    points, comment = points.strip(), one_line(comment)
    wanted: dict[Cell, Any] = {(Record.CAUSE, *cause.key): [points, comment] if points else None}
    label = f"Points for “{cause.name}” in {example.item}: {points or 'withdrawn'}"
    return marked.commit(label, wanted)


def cause_ruling(marked: MarkedClass, key: CauseKey) -> list[str] | None:
    """The points and the comment that causes.csv gives a cause."""
    cell = (Record.CAUSE, *key)
    ruling: list[str] | None = marked.records.values([cell])[cell]
    return ruling


def rubric_for(marked: MarkedClass, part_name: str) -> Rubric:
    answers = marked.answers_to(part_name)
    if not answers:
        raise StaleError("Nobody has an answer to this part.")
    return rubric_of(answers[0].key.part, marked.records.journal.get((Record.RUBRIC, part_name)))


def _shown_rubric(marked: MarkedClass, part_name: str, stamp: str) -> Rubric:
    rubric = rubric_for(marked, part_name)
    if rubric.stamp != stamp:
        raise StaleError("The rubric has been changed since this tab showed it.")
    return rubric


def _ticked_cells(
    answer: Answer, rubric: Rubric, ticks: Sequence[str], comment: str
) -> dict[Cell, Any]:
    lines = [line.id for line in rubric.lines if line.id in ticks]
    told = f"{rubric.checklist(answer.problem, lines)} {comment}".strip()
    row = _row(answer, rubric.share(lines), told)
    return _ruling_cells(answer, row, {"lines": lines, "comment": comment, "row": row})


def _ruling_cells(answer: Answer, row: list[str] | None, ticks: object = None) -> dict[Cell, Any]:
    who = answer.student, answer.item
    return {
        (Record.POINTS, *who): row,
        (Record.TICKS, *who): ticks,
        (Record.SEEN, *who): answer.as_seen if row else None,
    }


def _share(points: float, answer: Answer) -> float:
    return points / answer.key.points if answer.key.points else 0.0


def _row(answer: Answer, share: float, comment: str) -> list[str]:
    """The value of a POINTS cell."""
    points = points_text(share * answer.key.points)
    if points.isdigit() and comment.isdigit():  # "1,5" would be taken for a decimal comma
        points += ".0"
    return [points, comment, points_text(answer.key.points)]


def _commit(
    marked: MarkedClass, label: str, answers: Sequence[Answer], wanted: Mapping[Cell, Any]
) -> Step | None:
    """Take a step, and with it fix whose papers these are: a later scan must not move them."""
    ties: dict[Cell, Any] = {}
    for answer in answers:
        scan, student = answer.script.scan, answer.script.student
        if scan and marked.records.journal.get((Record.MATCH, scan.name)) is None:
            match = [] if answer.script.unmatched else [student.id, student.name]
            ties[Record.MATCH, scan.name] = match
        is_typed = (Record.TYPED, answer.student, answer.item) in wanted
        if not scan and (is_typed or answer.student not in marked.answers):
            ties |= _paper_cell(marked, answer)
    return marked.commit(label, ties | dict(wanted))


def _named(answers: Sequence[Answer]) -> str:
    """The answers for a step's label, which names no student."""
    first = answers[0]
    if len(answers) == 1:
        return f"{first.item} of {first.script.alias}"
    return f"{len(answers)} answers to {first.item}"
