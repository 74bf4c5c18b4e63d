"""Blackboard's results: a row for each attempt ("by user"), or for each answer."""

import re
from collections.abc import Iterator, Sequence

from examgen.core.tables.delimited import Row
from examgen.core.tables.read import Table
from examgen.lms.downloads.download import (
    Answered,
    Cells,
    Listed,
    Reader,
    count_in,
    score_in,
    total,
    without_html,
)

_WHO = ("Last Name", "First Name", "Username")
_QUESTION_ID = re.compile(r"Question ID( \d+|)", re.IGNORECASE)


def _fits(header: Sequence[str]) -> bool:
    headings = set(map(str.lower, header))
    return "username" in headings and not headings.isdisjoint(("auto score", "auto score 1"))


def _read(table: Table, notes: list[str]) -> Iterator[Listed]:
    cells = Cells(table.header)
    endings = [found[1] for found in map(_QUESTION_ID.fullmatch, table.header) if found] or [""]
    attempts = _attempts(table.rows, cells) if endings == [""] else ([row] for row in table.rows)
    for rows in attempts:
        line, first = rows[0]
        username = cells.under("Username", first)
        if username.endswith("_previewuser"):
            notes.append(f'{table.file}: left out the preview user "{username}".')
            continue
        answers = [
            _answered(cells, row, ending)
            for _, row in rows
            for ending in endings
            if _is_a_question(cells, row, ending)
        ]
        score = total(answer.score for answer in answers)
        yield Listed(
            line,
            {heading: cells.under(heading, first) for heading in _WHO},
            answers,
            is_finished=score is not None or _awaits_marking(answers),
            number=count_in(cells.under("Attempt", first)),
            score=score,
            out_of=total(answer.out_of for answer in answers),
        )


def _awaits_marking(answers: Sequence[Answered]) -> bool:
    """The download has no state, so an attempt with no score counts if it has an answer."""
    return any(answer.fields[0] for answer in answers)


def _attempts(rows: Sequence[Row], cells: Cells) -> list[list[Row]]:
    """Gather each user's rows, and start another attempt when a question's number comes again."""
    attempts: list[list[Row]] = []
    places: dict[tuple[str, str, int], list[Row]] = {}
    turns: dict[tuple[str, str, str], int] = {}
    for line, row in rows:
        if not _is_a_question(cells, row, ""):
            continue
        who = cells.under("Username", row), cells.under("Attempt", row)
        question = *who, cells.under("Question ID", row) or cells.under("Question", row)
        turn = turns[question] = turns.get(question, 0) + 1
        if (*who, turn) not in places:
            attempts.append(places.setdefault((*who, turn), []))
        places[*who, turn].append((line, row))
    return attempts


def _is_a_question(cells: Cells, row: Sequence[str], ending: str) -> bool:
    is_other_content = cells.under(f"Question ID{ending}", row) == "Additional Content"
    return bool(cells.under(f"Question{ending}", row)) and not is_other_content


def _answered(cells: Cells, row: Sequence[str], ending: str) -> Answered:
    def cell(heading: str) -> str:
        return cells.under(heading + ending, row)

    return Answered(
        cell("Question"),
        ("" if cell("Answer") == "<Unanswered>" else without_html(cell("Answer")),),
        score_in(cell("Manual Score") or cell("Auto Score")),
        score_in(cell("Possible Points")),
    )


READER = Reader("Blackboard", _fits, _read)
