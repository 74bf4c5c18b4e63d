"""The changes that the page may ask for. Each is on disk before it is answered."""

from collections.abc import Callable, Sequence
from typing import Any

from examgen.marking.desk import marking_steps, sorting_steps
from examgen.marking.desk.journal import Step
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.records import StaleError
from examgen.marking.desk.rubrics import Line
from examgen.web.desk import sent
from examgen.web.desk.box_replies import Reply, boxes_reply, cause_reply
from examgen.web.desk.class_replies import summary_reply
from examgen.web.desk.paper_replies import paper_of


def confirm(marked: MarkedClass, asked: sent.Boxes) -> Reply:
    answers = _as_shown(marked, asked)
    texts = {answer: box.text for answer, box in zip(answers, asked.boxes, strict=True)}
    return _done(marked, marking_steps.confirm(marked, texts), answers)


def rule(marked: MarkedClass, asked: sent.Ruling) -> Reply:
    answers = _as_shown(marked, asked)
    if asked.ticks is None:
        step = marking_steps.give_points(marked, answers, asked.points, asked.comment)
    else:
        step = marking_steps.tick_lines(marked, answers, asked.rubric, asked.ticks, asked.comment)
    return _done(marked, step, answers)


def rule_cause(marked: MarkedClass, asked: sent.CauseRuling) -> Reply:
    answers = _as_shown(marked, asked)
    cause = marking_steps.cause_named(marked, answers, asked.cause)
    step = marking_steps.give_cause_points(
        marked, answers[0], cause, asked.stamp, asked.points, asked.comment
    )
    return _done(marked, step, answers) | {"cause": cause_reply(marked, cause)}


def leave(marked: MarkedClass, asked: sent.Boxes) -> Reply:
    answers = _as_shown(marked, asked)
    return _done(marked, marking_steps.leave_as_they_are(marked, answers), answers)


def rubric(marked: MarkedClass, asked: sent.RubricChange) -> Reply:
    lines = [Line(line.id, line.text, line.share) for line in asked.lines]
    return _done(marked, marking_steps.change_rubric(marked, asked.part, asked.stamp, lines))


def place(marked: MarkedClass, asked: sent.Placing) -> Reply:
    step = sorting_steps.place(marked, asked.page, asked.was, asked.paper, asked.number)
    return _done(marked, step)


def set_aside(marked: MarkedClass, asked: sent.SettingAside) -> Reply:
    return _done(marked, sorting_steps.set_aside(marked, asked.pages, asked.was))


def match(marked: MarkedClass, asked: sent.Match) -> Reply:
    return _done(marked, sorting_steps.match(marked, asked.paper, asked.was, asked.student))


def version(marked: MarkedClass, asked: sent.TypedPaper) -> Reply:
    step = sorting_steps.change_version(marked, asked.student, asked.was, asked.version)
    return _done(marked, step)


def discard(marked: MarkedClass, asked: sent.TypedPaper) -> Reply:
    return _done(marked, sorting_steps.discard(marked, asked.student, asked.version))


def undo(marked: MarkedClass, asked: sent.Undo) -> Reply:
    step = marked.undo(asked.step)
    return {"undone": step and step.label, "summary": summary_reply(marked)}


CHANGES: dict[str, tuple[type[sent.Sent], Callable[[MarkedClass, Any], Reply]]] = {
    "confirm": (sent.Boxes, confirm),
    "rule": (sent.Ruling, rule),
    "rule-cause": (sent.CauseRuling, rule_cause),
    "leave": (sent.Boxes, leave),
    "rubric": (sent.RubricChange, rubric),
    "place": (sent.Placing, place),
    "set-aside": (sent.SettingAside, set_aside),
    "match": (sent.Match, match),
    "version": (sent.TypedPaper, version),
    "discard": (sent.TypedPaper, discard),
    "undo": (sent.Undo, undo),
}


def step_reply(step: Step) -> Reply:
    return {"number": step.number, "label": step.label}


def _as_shown(marked: MarkedClass, asked: sent.Boxes) -> list[Answer]:
    """The answers that the tab means, provided that each is still as the tab showed it."""
    answers = []
    for box in asked.boxes:
        answer = paper_of(marked, box.student, asked.version).get(box.item)
        if answer is None or answer.stamp != box.stamp:
            raise StaleError(_what_changed(answer, box.item))
        answers.append(answer)
    return answers


def _what_changed(answer: Answer | None, item: str) -> str:
    if answer is None:
        return f"This paper has no item {item}."
    points = f", with {round(answer.own.points, 2):g} points" if answer.is_ruled else ""
    return (
        f"{item} of {answer.script.alias} was changed in another tab or a file:"
        f' it now says "{answer.mark.response[:40]}"{points}.'
    )


def _done(marked: MarkedClass, step: Step | None, answers: Sequence[Answer] = ()) -> Reply:
    now = [marked.answers.get(old.student, {}).get(old.item, old) for old in answers]
    return {
        "step": step and step_reply(step),
        "boxes": boxes_reply(marked, now),
        "summary": summary_reply(marked),
    }
