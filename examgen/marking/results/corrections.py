"""Responses that the instructor has corrected in a review file."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from examgen.core.messages import say
from examgen.marking.outcome import Submission
from examgen.marking.results.decisions import Listed
from examgen.marking.results.overrides import Override
from examgen.marking.submissions.directory import Directory
from examgen.marking.submissions.item_names import Items

_ZEROS_AT_END = re.compile(r".*\.\d*0")
_IN_THE_SUBMISSIONS = "Correct it in the submissions."


def corrected(
    submissions: Sequence[Submission],
    reviews: Sequence[Override],
    listed: Listed,
    items: Items,
    notes: list[str],
) -> list[Submission]:
    """Put each response that was changed in a review file in place of the one handed in."""
    changed = [row for row in reviews if row.response != listed.get((row.student, row.item), "")]
    if not changed:
        return list(submissions)
    by_id = {submission.student.id: submission for submission in submissions}
    directory = Directory(submission.student for submission in submissions)
    for row in changed:
        found = directory.find(row.student)
        submission = by_id[found[0].id] if len(found) == 1 else None
        item = _item(submission, row, items) if submission else None
        if submission and item:
            was = listed.get((submission.student.id, item))
            by_id[submission.student.id] = _with_response(submission, item, row, was, notes)
        elif row.response and not row.points:
            notes.append(
                f'{row.place}: the response "{row.response[:40]}" was not used, since the row is'
                f" not one item of a marked sheet. {_IN_THE_SUBMISSIONS}"
            )
    return list(by_id.values())


def _item(submission: Submission, row: Override, items: Items) -> str | None:
    if submission.version is None:
        return None
    named = items.layout(submission.version).named(items.reference(row.item) or "")
    return named[0] if len(named) == 1 else None


def _with_response(
    submission: Submission, item: str, row: Override, was: str | None, notes: list[str]
) -> Submission:
    """Apply one row. `was` is the response that examgen listed, unless the row was added."""
    now, whose = submission.responses.get(item, ""), f'{item} of "{submission.student.id}"'
    if not row.response:
        return submission  # a row that gives only points
    if any(_is_resaved(text, row.response) for text in (was or "", now)):
        return submission
    response = row.response
    doubts = {other: doubt for other, doubt in submission.doubts.items() if other != item}
    if was is None or was == now:
        notes.append(f'{row.place}: {whose} was marked as "{response[:40]}", not "{now[:40]}".')
    else:
        notes.append(
            f'{row.place}: {whose} is corrected to "{response[:40]}" here, and has also become'
            f' "{now[:40]}", so it is left for review. Make the two agree, or enter the points.'
        )
        response = f"{now} | {response}"
        doubts[item] = say("This answer was corrected in two ways.")
    return replace(
        submission,
        responses={**submission.responses, item: response},
        doubts=doubts,
        unconfirmed=submission.unconfirmed - {item},
        unformatted=submission.unformatted - {item},
    )


def _is_resaved(written: str, found: str) -> bool:
    """Tell whether a cell differs only as saving it from a spreadsheet would make it differ."""
    if written.split() == found.split():
        return True
    try:
        is_same_number = math.isclose(float(written), float(found), rel_tol=1e-8)
    except ValueError:
        return False
    return is_same_number and not _ZEROS_AT_END.fullmatch(found)
