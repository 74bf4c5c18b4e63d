"""Which variant, and which of its boxes, a question in a download is."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from examgen.core.tables.identity import folded
from examgen.lms.downloads.download import LABEL, Answered
from examgen.lms.moodle.responses_report import cloze_fields
from examgen.marking.online.option_texts import picked_options
from examgen.questions.question import Part
from examgen.runs.online import Box, Form, OnlineProblem
from examgen.runs.run import Run

_CAPITALS = re.compile(r"(?=([A-Z]{5}))")
_NOT_WORDS = re.compile(r"\{\{.*?\}\}|\{%.*?%\}|\$[^$]*\$")


class Asked(NamedTuple):
    """One question of the export."""

    boxes: tuple[str, ...]  # each as "JSHHZ-2b"
    is_whole: bool  # it holds a problem's fields together


class _Question(NamedTuple):
    code: str
    problem: OnlineProblem
    boxes: Sequence[Box]
    is_whole: bool

    @property
    def asked(self) -> Asked:
        names = (f"{self.code}-{self.problem.number}{box.label}" for box in self.boxes)
        return Asked(tuple(names), self.is_whole)


class Recogniser:
    """Knows a question by its code or, in a download with no texts, by its right answer."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._seen: dict[tuple[str, str], Asked | None] = {}

    def asked_in(self, answered: Answered) -> Asked | None:
        likeness = answered.question, "" if answered.question else answered.right
        if likeness not in self._seen:
            text = answered.question
            found = self._by_text(text) if text else self._by_right_answer(answered.right)
            self._seen[likeness] = found.asked if found else None
        return self._seen[likeness]

    @cached_property
    def _questions(self) -> dict[str, _Question]:
        """Every question of the export, by its code."""
        questions = {}
        for version in self._run.versions:
            for problem in version.problems:
                assert isinstance(problem, OnlineProblem)
                for one in _questions_of(version.code, problem, self._run.exported):
                    label = "" if one.is_whole else one.boxes[0].label
                    questions[f"{version.code}-{problem.number}{label}"] = one
        return questions

    def _by_text(self, text: str) -> _Question | None:
        labels = (found[0] for found in LABEL.finditer(text))
        if label := next(filter(self._questions.__contains__, labels), None):
            return self._questions[label]
        codes = {code for code in _CAPITALS.findall(text) if code in self._run.by_code}
        return self._by_wording(codes.pop(), folded(text)) if len(codes) == 1 else None

    def _by_wording(self, code: str, words: str) -> _Question | None:
        """Find the question whose ask comes last, where the code has lost its problem and part."""
        places = [
            (max(_place_of(one.problem.keys[box.position].part, words) for box in one.boxes), one)
            for one in self._questions.values()
            if one.code == code
        ]
        found = [(place, one) for place, one in places if place >= 0]
        if len({one.problem.number for _, one in found}) != 1:
            return None
        if any(one.is_whole for _, one in found) and len(found) > 1:
            return None
        last = [one for place, one in found if place == max(place for place, _ in found)]
        return last[0] if len(last) == 1 else None

    def _by_right_answer(self, right: str) -> _Question | None:
        """Find the question with this key. Several may have it only if they are the very same."""
        if right in ("", "-"):
            return None
        fields = cloze_fields(right)
        found = [
            one
            for one in self._questions.values()
            if one.is_whole == bool(fields) and _is_key(one.boxes, fields or [right])
        ]
        return found[0] if found and all(_are_alike(found[0], one) for one in found) else None


def _questions_of(code: str, problem: OnlineProblem, exported: str) -> Iterator[_Question]:
    """Yield a problem's questions as the format has them: whole, or a box at a time."""
    whole: Sequence[Box] = ()
    if exported == "moodle":
        whole = [box for box in problem.boxes if box.form is not Form.ESSAY]
    elif exported.startswith("qti"):
        whole = problem.boxes
    if whole:
        yield _Question(code, problem, whole, True)
    yield from (_Question(code, problem, [b], False) for b in problem.boxes if b not in whole)


def _place_of(part: Part, words: str) -> int:
    """Where the part's ask stands in the folded text of a question, or -1."""
    pieces = [folded(piece) for piece in _NOT_WORDS.split(part.ask.source)]
    if not any(pieces) or not all(piece in words for piece in pieces):
        return -1
    return words.rfind(max(pieces, key=len))


def _is_key(boxes: Sequence[Box], fields: Sequence[str]) -> bool:
    return len(boxes) == len(fields) and all(map(_is_right_answer, boxes, fields))


def _is_right_answer(box: Box, text: str) -> bool:
    if box.form is Form.NUMBER:
        key = box.lms_ranges[0]
        try:
            number = float(text.replace(",", "."))
        except ValueError:
            return False
        return math.isclose(number, key.value, abs_tol=(key.high - key.low) / 1000)
    if box.form is Form.CHOICE:
        right = tuple(place for place, credit in enumerate(box.credits) if credit == 1)
        return picked_options(box, text) == right
    return text in box.accepted


def _are_alike(one: _Question, other: _Question) -> bool:
    def likeness(question: _Question) -> object:
        boxes = [(box.label, box.guidance, set(box.options)) for box in question.boxes]
        return question.problem.number, question.problem.givens, boxes

    return likeness(one) == likeness(other)
