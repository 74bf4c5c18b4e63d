"""Grading's two uses of causes: giving the points typed for them, and listing them afresh."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from examgen.core.errors import ExamgenError
from examgen.marking.causes.cause_file import (
    CAUSES,
    CauseRow,
    cause_points,
    causes_bytes,
    read_causes,
    row_for,
    rows_that_count,
)
from examgen.marking.causes.diagnosis import CauseGroup, CauseKey, cause_groups
from examgen.marking.causes.part_labels import PartLabels
from examgen.marking.outcome import MarkedSheet
from examgen.questions.mark import Mark, Verdict
from examgen.runs.run import Run

_LONGEST_CELL = 30_000  # characters; Excel holds 32,767


def apply_causes(
    sheets: Sequence[MarkedSheet], run: Run, grades_folder: Path, notes: list[str]
) -> list[MarkedSheet]:
    """The sheets with the points of causes.csv given to the answers still marked wrong.

    A row that was typed in and has no effect gets a note.
    """
    typed = [row for row in read_causes(grades_folder, notes) if row.points or row.comment]
    if not typed:
        return list(sheets)
    path, labels = grades_folder / CAUSES, PartLabels(run)
    rulings = rows_that_count(typed, labels)
    parts = {part for (part, _), row in rulings.items() if row.points}
    groups = {group.cause.key: group for group in cause_groups(sheets, parts)}
    changed: dict[int, dict[str, Mark]] = defaultdict(dict)
    for row in typed:
        try:
            group = _group_for(row, labels, rulings, groups)
            maximum = group.cause.maximum
            points = cause_points(row.points_out_of(maximum), maximum)
        except ExamgenError as error:
            fault = error.faults[0]
            notes.append(f"{_where(path, row)} was not applied: {fault.message} {fault.hint}")
            continue
        if row.points_out_of(maximum) != row.points:
            kept = f"the part is now out of {maximum:g}, so {row.points} has become {points:g}."
            notes.append(f"{_where(path, row)}: {kept}")
        if better := sum(mark.points > points for _, mark in group.answers):
            kept = f"{better:,} of these answers earn more as near misses, and keep that."
            notes.append(f"{_where(path, row)}: {kept}")
        reason = row.comment or group.cause.reason()
        for sheet, mark in group.answers:
            changed[id(sheet)][mark.key.item] = _given(mark, points, reason)
    return [_with_marks(sheet, changed.get(id(sheet))) for sheet in sheets]


def _where(path: Path, row: CauseRow) -> str:
    """Name a row by its cells, since its line changes when the file is written afresh."""
    return f'{path}: the row for "{row.cause}" in {row.item}'


def _group_for(
    row: CauseRow,
    labels: PartLabels,
    rulings: Mapping[CauseKey, CauseRow],
    groups: Mapping[CauseKey, CauseGroup],
) -> CauseGroup:
    """The answers that a row rules on. It is an error if it can rule on none."""
    key = row.key(labels)
    if key[0] not in labels.order:
        hint = "Leave the item and the cause as examgen wrote them."
        raise ExamgenError(f'"{row.item}" is not one part of this exam.', hint=hint)
    if rulings[key] is not row:
        raise ExamgenError("another row has the same cause.", hint="Delete one of them.")
    if not row.points:
        hint = "Write 0 to send the comment alone."
        raise ExamgenError("a comment reaches no student until the cause has points.", hint=hint)
    if key not in groups:
        raise ExamgenError(
            "no answer that is still marked wrong has this cause.",
            hint="The row is kept; delete it if it is no longer wanted.",
        )
    return groups[key]


def _given(mark: Mark, points: float, reason: str) -> Mark:
    return mark._replace(verdict=Verdict.OVERRIDE, points=max(points, mark.points), reason=reason)


def _with_marks(sheet: MarkedSheet, marks: Mapping[str, Mark] | None) -> MarkedSheet:
    if not marks:
        return sheet
    return replace(sheet, marks=tuple(marks.get(mark.key.item, mark) for mark in sheet.marks))


def causes_csv(
    groups: Sequence[CauseGroup], run: Run, grades_folder: Path, notes: list[str]
) -> bytes | None:
    """The new causes.csv, from the groups as they are before `apply_causes`.

    All that was typed in the old one is kept. None if there is neither a cause nor a file.
    """
    if not groups and not (grades_folder / CAUSES).exists():
        return None
    labels = PartLabels(run)
    old = read_causes(grades_folder, [])
    rulings = rows_that_count(old, labels)
    rows, used = [], set()
    for group in sorted(groups, key=lambda group: labels.order[group.cause.key[0]]):
        fresh = row_for(group.cause.key, group.cause.equation, labels)
        row = rulings.get(group.cause.key, fresh)
        used.add(id(row))
        row = replace(row, points=row.points_out_of(group.cause.maximum))
        row = replace(row, count=str(len(group.answers)), students=_students(group))
        rows.append(replace(row, item=fresh.item, cause=fresh.cause))
    left = (row for row in old if row.is_typed_in and id(row) not in used)
    return causes_bytes([*rows, *(replace(row, count="0", students="") for row in left)])


def _students(group: CauseGroup) -> str:
    """Their ids, or as many as a spreadsheet's cell holds."""
    text = "; ".join([sheet.student.id for sheet, _ in group.answers])
    return text if len(text) <= _LONGEST_CELL else text[:_LONGEST_CELL].rpartition("; ")[0] + "; …"
