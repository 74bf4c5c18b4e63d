"""Applying overrides: to one answer, or to an item across the class."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TypeAlias

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.overrides import (
    DROP,
    EVERYONE,
    ROUNDING,
    Override,
    plain_points,
    points_from,
)
from examgen.marking.submissions.directory import Directory
from examgen.marking.submissions.item_names import Items
from examgen.questions.mark import Mark, Verdict
from examgen.runs.run import Run

Scales: TypeAlias = Mapping[tuple[str, str, float], float]
"""By student, item and points given: what the item was worth when they were first applied."""


@dataclass(frozen=True)
class Ruled:
    sheets: list[MarkedSheet]
    refused: set[Override]  # each has a note
    scales: Scales


def scale_key(student: str, item: str, points: float) -> tuple[str, str, float]:
    return student, item, round(points, 2)


def apply_rulings(
    sheets: Sequence[MarkedSheet],
    rulings: Sequence[Override],
    scales: Scales,
    run: Run,
    items: Items,
    notes: list[str],
) -> Ruled:
    """Set the marks that the rulings name. Points keep their share of an item whose worth changes.

    Later rows win. A student's own row beats the class's, unless that drops or credits the item.
    """
    filled = [override for override in rulings if override.points]
    if not filled:
        return Ruled(list(sheets), set(), {})
    book = _Book(sheets, scales, run, items, notes)
    for override in sorted(filled, key=lambda override: override.student != EVERYONE):
        book.apply(override)
    notes.extend(book.remarks)
    changed = [
        replace(sheet, marks=tuple(book.changed[number])) if number in book.changed else sheet
        for number, sheet in enumerate(sheets)
    ]
    of_the_missing = {key: most for key, most in scales.items() if key[0] not in book.numbers}
    return Ruled(changed, book.refused, of_the_missing | book.scales)


class _Book:
    """The marks being changed. Each is known by its sheet's number and its position there."""

    def __init__(
        self,
        sheets: Sequence[MarkedSheet],
        scales: Scales,
        run: Run,
        items: Items,
        notes: list[str],
    ) -> None:
        self.sheets, self.items, self.notes = sheets, items, notes
        self.numbers = {sheet.student.id: number for number, sheet in enumerate(sheets)}
        self.directory = Directory([*run.students.values(), *(s.student for s in sheets)])
        self.changed: dict[int, list[Mark]] = {}
        self.refused: set[Override] = set()
        self.earlier_scales = scales
        self.scales: dict[tuple[str, str, float], float] = {}
        self.remarks: dict[str, None] = {}  # notes that many marks share, in order
        self.for_class: dict[tuple[int, int], tuple[Override, Mark]] = {}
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
            (number, position, self.ruled(sheet, position, override))
            for number, sheet in enumerate(self.sheets)
            for position in self.positions(sheet, reference)
        ]
        for number, position, mark in changes:
            other, was = self.for_class.get((number, position), (override, mark))
            if (was.points, was.maximum) != (mark.points, mark.maximum):
                self.remark_on_clash(override, other)
            self.for_class[number, position] = override, mark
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
        mark = self.ruled(sheet, position, override)
        for_all, given = self.for_class.get((number, position), (None, mark))
        if for_all and given.points == given.maximum:  # dropped, or credited to everyone
            if given.points != mark.points:
                self.remark_on_clash(for_all, override)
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

    def remark_on_clash(self, winner: Override, loser: Override) -> None:
        where = loser.place.file if loser.place else "the options"
        remark = (
            f'"{winner.points}" for everyone\'s {winner.item} counts, not the points in {where}.'
        )
        self.remarks[remark] = None

    def ruled(self, sheet: MarkedSheet, position: int, override: Override) -> Mark:
        """Return the mark as the override sets it."""
        mark = sheet.marks[position]
        if override.points.lower() == DROP:
            points, maximum, reason = 0.0, 0.0, say("This item was dropped.")
        else:
            points, maximum = self.points(sheet, mark, override), mark.key.points
            for_all = override.student == EVERYONE
            reason = say("Credited to everyone.") if for_all else say("Set by the instructor.")
        reason = override.comment or reason
        return mark._replace(
            verdict=Verdict.OVERRIDE, points=points, maximum=maximum, reason=reason
        )

    def points(self, sheet: MarkedSheet, mark: Mark, override: Override) -> float:
        """Read the override's points, scaled from what they were out of to the item's worth."""
        worth, given = mark.key.points, plain_points(override.points)
        if not given:
            return points_from(override.points, worth)
        key = scale_key(sheet.student.id, mark.key.item, given)
        stated = plain_points(override.maximum)
        out_of = stated or self.earlier_scales.get(key) or worth
        if abs(out_of - worth) <= ROUNDING:
            out_of = worth
        if out_of != worth and given > out_of + ROUNDING:
            message = f"{given:g} is more than the {out_of:.4g} that the row's points are out of."
            raise ExamgenError(message, hint=f"The item is worth {worth:.4g}: put that in `max`.")
        points = points_from(override.points, out_of)
        if not stated:
            self.scales[key] = out_of
        if out_of == worth:
            return points
        where = f"{override.place.file}: " if override.place else ""
        remark = (
            f"{where}{mark.key.item} is now worth {worth:.4g}, so points that were given out of"
            f" {out_of:.4g} keep their share. A percentage is never scaled."
        )
        self.remarks[remark] = None
        return points * worth / out_of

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
