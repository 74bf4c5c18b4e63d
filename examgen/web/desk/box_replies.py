"""An item's boxes and cases, as the page is told of them."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import asdict
from functools import cached_property
from typing import Any, TypeAlias

from examgen.marking.causes.diagnosis import Cause
from examgen.marking.causes.mistake_yaml import mistake_yaml
from examgen.marking.desk.cases import cases_of, is_unseen, why_reopened
from examgen.marking.desk.cells import Record, stamp_of
from examgen.marking.desk.journal import Cell
from examgen.marking.desk.marked_answers import Answer
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.desk.marking_steps import cause_ruling, rubric_for
from examgen.marking.desk.rubrics import rubric_of
from examgen.marking.desk.scripts import Source
from examgen.marking.desk.standing import source_of, ticks_of
from examgen.marking.results.score_files import key_text, points_text, without_latex
from examgen.questions.reasons import plain_prose
from examgen.web.desk.scan_images import address_of, crop_area, earlier_work, work_area

Reply: TypeAlias = dict[str, Any]

_READINGS: dict[str, Callable[[Answer], bool]] = {
    "unseen": lambda answer: answer.is_marked_unseen,
    "blank": lambda answer: answer.is_blank_unseen,
    "all": lambda answer: True,
}


def readings_reply(marked: MarkedClass, part_name: str, show: str) -> Reply:
    """The part's scanned boxes that wait to be confirmed, or those that `show` names."""
    is_wanted = _READINGS.get(show, lambda answer: answer.needs_confirming)
    answers = [
        answer
        for answer in marked.answers_to(part_name)
        if answer.reading and not answer.key.part.by_hand and is_wanted(answer)
    ]
    # Those that are likeliest to need correcting come together, at the front.
    answers.sort(key=lambda answer: (bool(answer.mark.response), not _doubt(answer)))
    return {"part": part_reply(marked, part_name), "boxes": boxes_reply(marked, answers)}


def cases_reply(marked: MarkedClass, part_name: str, show: str, focus: str) -> Reply:
    rubric, teller = rubric_for(marked, part_name), _BoxTeller(marked)
    cases = [
        {
            "title": case.title,
            "cause": case.cause and cause_reply(marked, case.cause),
            "boxes": [teller.box(answer) for answer in case.answers],
        }
        for case in cases_of(marked, part_name, everything=show == "all", also=focus)
    ]
    return {
        "part": part_reply(marked, part_name),
        "rubric": {"stamp": rubric.stamp, "lines": [asdict(line) for line in rubric.lines]},
        "cases": cases,
    }


def cause_reply(marked: MarkedClass, cause: Cause) -> Reply:
    ruling = cause_ruling(marked, cause.key)
    points, comment = ruling or ("", "")
    return {
        "id": cause.name,
        "equation": cause.equation,
        "stamp": stamp_of(ruling),
        "ruling": ruling and {"points": points},
        "comment": comment,
        "yaml": mistake_yaml(cause, points, comment),
    }


def part_reply(marked: MarkedClass, part_name: str) -> Reply:
    part, answers = rubric_for(marked, part_name).part, marked.answers_to(part_name)
    problem = answers[0].problem
    return {
        "id": part_name,
        "label": label_of(answers),
        "title": problem.question.title,
        "ask": _common_wording({plain_prose(answer.problem, part.ask) for answer in answers}),
        "points": answers[0].key.points,
        "bonus": part.bonus,
        "hasScheme": bool(part.scheme),
        "byHand": part.by_hand,
        "file": problem.question.place.file,
    }


def _common_wording(wordings: Collection[str]) -> str:
    """A part's wording, with an ellipsis for the words that differ between versions."""
    first, *others = (without_latex(wording).split() for wording in sorted(wordings))
    shared = set(first).intersection(*others)
    return " ".join(word if word in shared else "…" for word in first)


def label_of(answers: Sequence[Answer]) -> str:
    """The item of these answers to one part: "2a", or "(a)" if the problems were shuffled."""
    items = {answer.item for answer in answers}
    return min(items) if len(items) == 1 else f"({answers[0].key.part.label})"


def boxes_reply(marked: MarkedClass, answers: Sequence[Answer]) -> list[Reply]:
    return list(map(_BoxTeller(marked).box, answers))


class _BoxTeller:
    def __init__(self, marked: MarkedClass) -> None:
        self.marked, self.journal = marked, marked.records.journal

    @cached_property
    def rows(self) -> dict[Cell, list[str]]:
        return self.marked.records.points()

    def box(self, answer: Answer) -> Reply:
        script, mark = answer.script, answer.mark
        reopened = why_reopened(answer, self.journal)
        return {
            "student": answer.student,
            "name": script.student.name,
            "paper": script.alias,
            "version": script.version.code,
            "item": answer.item,
            "stamp": answer.stamp,
            "text": mark.response,
            "key": without_latex(key_text(answer.key)),
            "verdict": mark.verdict,
            "points": mark.points,
            "maximum": mark.maximum,
            "reason": without_latex(mark.reason),
            "waits": answer.waits,
            "unseen": is_unseen(answer, self.journal) or bool(reopened),
            "reopened": reopened,
            "earlier": self._earlier(answer),
            **self._ruling(answer),
            **_scan(answer),
        }

    def _earlier(self, answer: Answer) -> list[Reply]:
        """The student's answers to the parts before, in the same problem."""
        own = self.marked.answers.get(answer.student, {})
        items = [key.item for key in answer.problem.keys]
        before = [own[item].mark for item in items[: items.index(answer.item)] if item in own]
        return [
            {"item": mark.key.item, "text": mark.response[:60], "verdict": mark.verdict}
            for mark in before
            if not mark.key.part.by_hand
        ]

    def _ruling(self, answer: Answer) -> Reply:
        rubric = rubric_of(answer.key.part, self.journal.get((Record.RUBRIC, answer.part_name)))
        ticked = ticks_of(answer, self.journal, self.rows)
        row = self.rows.get((Record.POINTS, answer.student, answer.item))
        ruling: Reply | None = None
        if answer.is_ruled:
            points = points_text(answer.own.points)
            ruling = {"ticks": ticked["lines"]} if ticked else {"points": points}
        source = source_of(self.marked, answer, self.rows)
        return {
            "lines": [without_latex(text) for text in rubric.texts(answer.problem)],
            "ticks": ticked["lines"] if ticked else [],
            "comment": ticked["comment"] if ticked else row[1] if row else "",
            "ruling": ruling,
            "source": source and f"set {source}",
        }


def _scan(answer: Answer) -> Reply:
    content, printed = answer.content, answer.script.printed
    reply: Reply = {"page": answer.script.page_of(answer.item)}
    if not (content and content.reading and printed):
        return reply
    reading, crop = content.reading, crop_area(content.reading)
    return reply | {
        "state": "confirmed" if content.source in (Source.CONFIRMED, Source.TYPED) else "read",
        "unread": answer.is_unconfirmed and not answer.mark.response,
        "doubt": _doubt(answer),
        "area": reading.area,
        "crop": address_of(reading.page_id, crop),
        "cropSize": [crop.width, crop.height],
        "work": address_of(reading.page_id, work_area(answer, reading, printed)),
        "earlierWork": earlier_work(answer, printed) if answer.key.part.scheme else "",
    }


def _doubt(answer: Answer) -> str:
    return answer.reading.why if answer.reading and answer.is_unconfirmed else ""
