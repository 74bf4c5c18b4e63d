"""Applying overrides: to one answer, or to an item across the class."""

import re
from collections.abc import Sequence
from dataclasses import replace

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.overrides import DROP, EVERYONE, FULL, Override
from examgen.marking.submissions.directory import Directory
from examgen.marking.submissions.item_names import Items
from examgen.maths.responses.spelling import plainly
from examgen.questions.mark import Mark, Verdict
from examgen.runs.run import Run

_POINTS = re.compile(r"\+?((?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d\d?)?) ?(%|pts?\.?|points?|marks?)?")
_ROUNDING = 0.005  # a maximum of 3.3333 is shown, and typed, as 3.33 or 3.334


def overridden(
    sheets: Sequence[MarkedSheet],
    overrides: Sequence[Override],
    run: Run,
    items: Items,
    notes: list[str],
) -> tuple[list[MarkedSheet], set[Override]]:
    """Apply the overrides. Return the sheets, and the rows that were refused with a note.

    Later rows win. A student's own row beats the class's, unless that drops or credits the item.
    """
    filled = [override for override in overrides if override.points]
    if not filled:
        return list(sheets), set()
    book = _Book(sheets, run, items, notes)
    for override in sorted(filled, key=lambda override: override.student != EVERYONE):
        book.apply(override)
    return [
        replace(sheet, marks=tuple(book.changed[number])) if number in book.changed else sheet
        for number, sheet in enumerate(sheets)
    ], book.refused


class _Book:
    """The marks being changed. Each is known by its sheet's number and its position there."""

    def __init__(
        self, sheets: Sequence[MarkedSheet], run: Run, items: Items, notes: list[str]
    ) -> None:
        self.sheets, self.items, self.notes = sheets, items, notes
        self.numbers = {sheet.student.id: number for number, sheet in enumerate(sheets)}
        self.directory = Directory([*run.students.values(), *(s.student for s in sheets)])
        self.changed: dict[int, list[Mark]] = {}
        self.refused: set[Override] = set()
        self.settled: dict[tuple[int, int], bool] = {}  # dropped, or credited to everyone
        self.earlier: dict[tuple[int, int], tuple[Override, float]] = {}

    def apply(self, override: Override) -> None:
        try:
            if override.student == EVERYONE:
                self.set_for_class(override)
            else:
                self.set_for_one(override)
        except ExamgenError as error:
            fault = error.faults[0]
            self.refused.add(override)
            self.note(override, f"this override was not applied: {fault.message} {fault.hint}")

    def note(self, override: Override, message: str) -> None:
        self.notes.append((f"{override.place}: {message}" if override.place else message).strip())

    def put(self, number: int, position: int, mark: Mark) -> None:
        if number not in self.changed:
            self.changed[number] = list(self.sheets[number].marks)
        self.changed[number][position] = mark

    def positions(self, sheet: MarkedSheet, reference: str) -> list[int]:
        named = self.items.layout(sheet.version).named(reference)
        return [position for position, mark in enumerate(sheet.marks) if mark.key.item in named]

    def set_for_class(self, override: Override) -> None:
        reference = self.items.for_the_class(override.item)
        changes = [
            (number, position, _ruled(sheet.marks[position], override))
            for number, sheet in enumerate(self.sheets)
            for position in self.positions(sheet, reference)
        ]
        for number, position, mark in changes:
            self.settled[number, position] = mark.points == mark.maximum
            self.put(number, position, mark)

    def set_for_one(self, override: Override) -> None:
        number = self.sheet_number(override.student)
        sheet = self.sheets[number]
        positions = self.positions(sheet, self.items.reference(override.item) or "")
        if len(positions) != 1:
            raise ExamgenError(
                f'"{override.item}" is not one item of version {sheet.version.code}.'
            )
        position = positions[0]
        automatic = sheet.marks[position]
        mark = _ruled(automatic, override)
        if self.settled.get((number, position)):
            return
        counts = f'{override.points} for {mark.key.item} of "{sheet.student.id}" counts'
        earlier = self.earlier.get((number, position))
        if earlier and earlier[1] != mark.points:
            self.note(override, f"{counts}, not the {earlier[0].points} in {earlier[0].place}.")
        mended = override.response not in ("", mark.response)
        if mended and automatic.verdict is not Verdict.REVIEW and automatic.points != mark.points:
            self.note(
                override,
                f'{counts}, but the answer has since become "{mark.response[:40]}"'
                f" ({automatic.verdict}). Empty the points to have it marked afresh.",
            )
        self.earlier[number, position] = override, mark.points
        self.put(number, position, mark)

    def sheet_number(self, text: str) -> int:
        found = self.directory.find(text)
        if len(found) > 1:
            raise ExamgenError(f'"{text}" fits several students.')
        if not found:
            nearest = self.directory.nearest(text)
            hint = f'Did you mean "{nearest}"?' if nearest else ""
            raise ExamgenError(f'there is no student "{text}".', hint=hint)
        if found[0].id not in self.numbers:
            raise ExamgenError(f'"{text}" has no marked sheet.', hint="Add a row of submissions.")
        return self.numbers[found[0].id]


def _ruled(mark: Mark, override: Override) -> Mark:
    """Return the mark as the override sets it."""
    text, maximum = plainly(override.points).lower(), mark.key.points
    whole_class = override.student == EVERYONE
    if text == DROP:
        points, maximum, reason = 0.0, 0.0, say("This item was dropped.")
    else:
        points = maximum if text == FULL else _points(text, maximum)
        reason = say("Credited to everyone.") if whole_class else say("Set by the instructor.")
    return mark._replace(
        verdict=Verdict.OVERRIDE, points=points, maximum=maximum, reason=override.comment or reason
    )


def _points(text: str, maximum: float) -> float:
    match = _POINTS.fullmatch(text[:40])
    if match is None:
        raise ExamgenError(
            f'"{text[:40]}" is not a number of points.',
            hint=f'Write 1.5, 50%, "{FULL}" or "{DROP}", and put 1,5 in double quotes.',
        )
    points = float(match[1].replace(",", ".")) * (maximum / 100 if match[2] == "%" else 1)
    if points > maximum + _ROUNDING:
        raise ExamgenError(f"{text} is more than the item's {maximum:.4g} points.")
    return min(points, maximum)
