"""Marks for what was answered in an LMS: each part against its own variant, as it was asked."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase
from typing import TypeAlias

from examgen.core.messages import say, sentences, speaking, with_mark
from examgen.kinds.registry import kind_of
from examgen.marking.attempts import NOTHING
from examgen.marking.online.attempt_sheets import BETWEEN_BOXES
from examgen.marking.online.option_texts import picked_options
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.spelling import plainly
from examgen.maths.responses.typed_numbers import Value, read_answer
from examgen.maths.units.definitions import parse_unit
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.version import ROUNDING, Key, Version
from examgen.runs.online import Box, Form, OnlineProblem, Range, unmixed, variant_of

MarkPapers: TypeAlias = Callable[[Sequence[Submission]], list[MarkedSheet]]
Habit: TypeAlias = Callable[[Submission], DecimalMark]

_BARE_NUMBER = re.compile(r"([-+]?[\d.,' ]*\d[.,]?)(?: ?(?:[eE]|[x*×] ?10\^)([-+]?\d{1,3}))?")


def mark_online(
    submissions: Sequence[Submission], mark_papers: MarkPapers, habit: Habit
) -> list[MarkedSheet]:
    """Mark each variant as a paper of its own, so that nothing carries from one to another."""
    habits = [habit(_as_typed(submission)) for submission in submissions]
    papers = list(map(_as_papers, submissions, habits))
    marked_papers = iter(mark_papers([paper for own in papers for paper in own]))
    sheets = []
    for submission, own, own_habit in zip(submissions, papers, habits, strict=True):
        assert submission.version
        marks = {id(mark.key): mark for _ in own for mark in next(marked_papers).marks}
        final: list[Mark] = []
        for problem in _problems(submission.version):
            with speaking(problem.question.locale):
                final += _problem_marks(problem, marks, submission, own_habit)
        sheets.append(MarkedSheet(submission.student, submission.version, tuple(final)))
    return sheets


def _problems(version: Version) -> list[OnlineProblem]:
    return [problem for problem in version.problems if isinstance(problem, OnlineProblem)]


def _as_typed(submission: Submission) -> Submission:
    """Leave out the texts of picked options, whose decimal marks are not the student's."""
    assert submission.version
    picked = {
        problem.keys[box.position].item
        for problem in _problems(submission.version)
        for box in problem.boxes
        if box.form is Form.CHOICE
    }
    typed = {item: text for item, text in submission.responses.items() if item not in picked}
    return replace(submission, responses=typed)


def _as_papers(submission: Submission, habit: DecimalMark) -> list[Submission]:
    """Make a submission for each variant, with its own answers as they would be on paper."""
    assert submission.version
    written: dict[int, tuple[str, str]] = {}  # by key: the answer, and any doubt
    for problem in _problems(submission.version):
        for position, key in enumerate(problem.keys):
            text = submission.responses.get(key.item, "")
            if key.item in submission.doubts or text in NOTHING:
                written[id(key)] = text, submission.doubts.get(key.item, "")
            elif not _is_marked_by_ranges(problem, position):
                with speaking(problem.question.locale):
                    written[id(key)] = _on_paper(key, problem.boxes_of(position), text, habit)
    papers = []
    for variant in unmixed(submission.version).problems:
        own = {key.item: written[id(key)] for key in variant.keys if id(key) in written}
        papers.append(
            Submission(
                submission.student,
                replace(submission.version, problems=(variant,)),
                {item: text for item, (text, _) in own.items()},
                {item: doubt for item, (_, doubt) in own.items() if doubt},
                writes_commas=habit is DecimalMark.LIKELY_COMMA,
            )
        )
    return papers


def _is_marked_by_ranges(problem: OnlineProblem, position: int) -> bool:
    """Whether the LMS asked for a number that the paper does not, such as a formula's value.

    So too for the nth least of a list in any order, where the others may be of other variants.
    """
    box, *others = problem.boxes_of(position)
    part = problem.keys[position].part
    is_another_number = not part.takes_number or (part.any_order and bool(problem.sources))
    return box.form is Form.NUMBER and not others and is_another_number


def _on_paper(key: Key, boxes: Sequence[Box], text: str, habit: DecimalMark) -> tuple[str, str]:
    """Return the answer as it would be written on paper, and any doubt about that."""
    box, *others = boxes
    if box.form is Form.CHOICE:
        if picked := picked_options(box, text):
            return ", ".join(ascii_uppercase[place] for place in picked), ""
        return text, say("The download does not show clearly which option this is.")
    if others and box.form is Form.NUMBER:
        return _joined(key, boxes, text, habit)
    if others or not box.power:
        return text, ""
    if number := unscaled(text, box.power):
        return number, ""
    return text, say("This is not a plain number, as the quiz asked for.")


def _joined(key: Key, boxes: Sequence[Box], text: str, habit: DecimalMark) -> tuple[str, str]:
    """Make one answer, such as a matrix, of the numbers in its several boxes."""
    typed = [entry.strip() for entry in text.split(BETWEEN_BOXES.strip())]
    numbers = [_entry(entry, box, habit) for entry, box in zip(typed, boxes, strict=False)]
    if len(typed) != len(boxes) or None in numbers:
        return text, say("This is not a plain number, as the quiz asked for.")
    return kind_of(key.part).from_boxes(key, [number or "" for number in numbers]), ""


def _entry(text: str, box: Box, habit: DecimalMark) -> str | None:
    """Write one box's number with no comma or space, which would part it in two."""
    if text in NOTHING:
        return ""
    if not re.search("[, ]", text):
        return unscaled(text, box.power)
    readings = [value.number for value in _values_in(text, box, habit)]
    fitting = [number for number in readings if range_holding(box.ranges[:1], number)]
    return f"{(fitting or readings)[0]:.12g}" if readings else None


def unscaled(text: str, power: int) -> str | None:
    """Write a number that was asked for times 10 to the `power` in the paper's unit.

    >>> unscaled("4,19", 3), unscaled("2.5E2", 6), unscaled("4 L/s", 3)
    ('4,19e-3', '2.5e-4', None)
    """
    if not power:
        return text
    number = _BARE_NUMBER.fullmatch(plainly(text))
    return f"{number[1]}e{int(number[2] or 0) - power}" if number else None


def _problem_marks(
    problem: OnlineProblem, marks: dict[int, Mark], submission: Submission, habit: DecimalMark
) -> Iterator[Mark]:
    """Yield the problem's marks, each with the response as the student gave it."""
    for position, key in enumerate(problem.keys):
        mark, text = marks[id(key)], submission.responses.get(key.item, "")
        box, *others = problem.boxes_of(position)
        if text in NOTHING or key.item in submission.doubts:
            yield mark
        elif _is_marked_by_ranges(problem, position):
            mark = _by_ranges(key, box, text, habit)
            yield _in_review(mark) if _may_follow(problem, position, mark, marks) else mark
        elif box.power and not others:
            unit = say("The quiz asked for this in {unit}.", unit=box.unit)
            yield mark._replace(response=text, reason=sentences(mark.reason, unit))
        else:
            yield mark._replace(response=text)


def _may_follow(problem: OnlineProblem, position: int, mark: Mark, marks: dict[int, Mark]) -> bool:
    """Whether a wrong value may come from a slip in an earlier part of the same variant."""
    feeding = list(problem.question.feeding(mark.key.part))
    earlier = (marks[id(key)] for key in variant_of(problem, position).keys if key.part in feeding)
    sound = (Verdict.CORRECT, Verdict.BLANK)
    return mark.verdict is Verdict.WRONG and any(other.verdict not in sound for other in earlier)


def _in_review(mark: Mark) -> Mark:
    doubt = say("Yours may follow from your earlier answer.")
    return mark._replace(verdict=Verdict.REVIEW, reason=sentences(mark.reason, doubt))


def _values_in(text: str, box: Box, habit: DecimalMark) -> Sequence[Value]:
    """The ways to read a plain number, before any scaling. Anything else has none."""
    number = unscaled(text, box.power)
    if number is None or not _BARE_NUMBER.fullmatch(plainly(number)):
        return []
    answer = read_answer(number, Asked(parse_unit("")), habit)
    return [] if answer.unclear else answer.values


def range_holding(ranges: Sequence[Range], number: float) -> Range | None:
    def holds(one: Range) -> bool:
        slack = (abs(one.low) + abs(one.high)) * ROUNDING
        return one.low - slack <= number <= one.high + slack

    return next(filter(holds, ranges), None)


def _by_ranges(key: Key, box: Box, text: str, habit: DecimalMark) -> Mark:
    if not box.ranges:
        reason = say("The key has been corrected, and gives no value for what the quiz asked.")
        return marked(key, text, Verdict.REVIEW, 0, reason)
    readings = [(range_holding(box.ranges, v.number), v) for v in _values_in(text, box, habit)]
    fits = {fit for fit, value in readings if not value.doubt}
    doubt = next((value.doubt for fit, value in readings if fit and value.doubt), "")
    if doubt and box.ranges[0] not in fits:
        return marked(key, text, Verdict.REVIEW, 0, doubt)
    fits = fits or {fit for fit, _ in readings}
    if len(fits) != 1:
        reason = say("This is not a plain number, as the quiz asked for.")
        return marked(key, text, Verdict.REVIEW, 0, reason)
    fit, right = fits.pop(), box.ranges[0]
    value = " ".join((with_mark(f"{right.value * 10.0**box.power:.4g}"), box.unit)).strip()
    asked = say("The quiz asked for a number here, which is {value}.", value=value)
    if fit is right:
        return marked(key, text, Verdict.CORRECT, 1, asked)
    if fit is None:
        return marked(key, text, Verdict.WRONG, 0, asked)
    return marked(key, text, Verdict.MISTAKE, fit.credit, sentences(fit.feedback, asked))
