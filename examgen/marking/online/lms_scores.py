"""lms-scores.csv: examgen's score beside the LMS's own, and why they differ."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from examgen.core.tables.write import Cell, csv_bytes
from examgen.marking.online.attempt_sheets import Given, boxes_named
from examgen.marking.online.choosing import Counted
from examgen.marking.online.online_marks import range_holding, unscaled
from examgen.marking.online.option_texts import picked_options
from examgen.marking.online.sittings import Sitting
from examgen.marking.outcome import MarkedSheet, Results
from examgen.marking.results.score_files import needs_a_person, without_latex
from examgen.questions.mark import Mark
from examgen.runs.online import Box, Form

LMS_SCORES = "lms-scores.csv"
_HEADER = ("student", "name", "attempt", "attempts", "total", "max", "lms_total", "lms_max")
_LMS_ROUNDING = 0.0051  # of a score that is shown with two decimals


def lms_scores_csv(results: Results, counted: Sequence[Counted], notes: list[str]) -> bytes:
    """Write a row for each student. The difference is in examgen's points."""
    attempts = {one.submission.student.id: one for one in counted}
    rows: list[list[Cell]] = []
    for sheet in results.sheets:
        if one := attempts.get(sheet.student.id):
            sitting = one.sitting
            who = sheet.student.id, sheet.student.name, sitting.number or one.turn, one.attempts
            totals = round(sheet.total, 6), round(sheet.maximum, 6), sitting.score, sitting.out_of
            boxes = boxes_named(sitting.answers, results.run)
            rows.append([*who, *totals, *_difference(sheet, sitting, boxes)])
    if differing := sum(bool(row[-2]) for row in rows):
        notes.append(
            f"{results.folder / LMS_SCORES}: {differing:,} of {len(rows):,} scores differ from"
            f" {counted[0].sitting.lms}'s. It gives the reasons."
        )
    return csv_bytes((*_HEADER, "difference", "reason"), rows)


def _difference(
    sheet: MarkedSheet, sitting: Sitting, boxes: Sequence[Given]
) -> tuple[float | None, str]:
    """Return by how much examgen's total is above the LMS's, and the reasons."""
    if sitting.score is None:
        return None, f"{sitting.lms} has no score for this attempt yet."
    exported = sum(given.box.points for given in boxes)
    is_rescaled = sitting.out_of and exported and not (sitting.unknown or sitting.offered)
    scale = exported / sitting.out_of if sitting.out_of and is_rescaled else 1
    theirs: dict[str, float] = defaultdict(float)
    for given in boxes:
        theirs[given.item] += _lms_points(given, sitting, scale)
    slack = _LMS_ROUNDING * scale
    reasons = list(_reasons(sheet.marks, theirs, sitting.lms, slack))
    rest = sitting.score * scale - sum(theirs.values())
    difference = sheet.total - sitting.score * scale
    if abs(difference) <= slack and abs(rest) > slack:
        return 0, ""  # the LMS marked some answer as examgen does, and not as was foreseen
    if abs(rest) > slack:
        reasons.append(_unexplained(rest, sitting))
    return round(difference, 2) if abs(difference) > slack else 0, " ".join(reasons)


def _reasons(
    marks: Sequence[Mark], theirs: dict[str, float], lms: str, slack: float
) -> Iterator[str]:
    for mark in marks:
        points = theirs[mark.key.item]
        if abs(mark.points - points) <= slack:
            continue
        if not mark.maximum:
            why = "It was dropped."
        elif needs_a_person(mark):
            why = f"It waits for review. {mark.reason}"
        else:
            why = f"({mark.verdict}) {without_latex(mark.reason)}"
        both = f"{round(mark.points, 2):g} here, {round(points, 2):g} in {lms}"
        yield f"{mark.key.item}: {both}. {why}".strip()


def _unexplained(rest: float, sitting: Sitting) -> str:
    cause = "questions from elsewhere" if sitting.unknown else "marks set there, or other weights"
    return (
        f"{sitting.lms}'s score is {abs(round(rest, 2)):g} {'above' if rest > 0 else 'below'} what"
        f" the exported keys give, as with {cause}."
    )


def _lms_points(given: Given, sitting: Sitting, scale: float) -> float:
    """What the LMS gave for a box. Where it shows only a total, its marking is repeated here."""
    if given.name in sitting.scores:
        return sitting.scores[given.name] * scale
    return given.box.points * _lms_share(given.box, sitting.answers[given.name])


def _lms_share(box: Box, text: str) -> float:
    if box.form is Form.NUMBER:
        try:
            number = float((unscaled(text, box.power) or "").replace(",", "."))
        except ValueError:
            return 0
        fit = range_holding(box.lms_ranges, number)
        return fit.credit if fit else 0
    if box.form is Form.CHOICE:
        credits = [box.credits[place] for place in picked_options(box, text)]
        if not box.multiple:
            return sum(credits)
        return 0 if 0 in credits else len(credits) / max(box.credits.count(1), 1)
    return float(text.casefold() in map(str.casefold, box.accepted))
