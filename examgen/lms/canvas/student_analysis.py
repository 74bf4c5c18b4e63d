"""Canvas's Student Analysis, of Classic and of New Quizzes. A question's text is its heading."""

import re
from collections.abc import Iterator, Sequence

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

_QUESTION = re.compile(r"\d+: ")
_FEWEST_BEFORE_QUESTIONS = 3


def _classic_questions(header: Sequence[str]) -> list[int]:
    """Find the columns of the answers. Each is followed by one headed with its points."""
    return [
        column
        for column in range(_FEWEST_BEFORE_QUESTIONS, len(header) - 1)
        if _QUESTION.match(header[column]) and score_in(header[column + 1]) is not None
    ]


def _read_classic(table: Table, notes: list[str]) -> Iterator[Listed]:
    """Columns are found by their places where that is possible, as the headings are translated."""
    header, cells = table.header, Cells(table.header)
    questions = _classic_questions(header)
    last = questions[0] - 1
    score = max(column for column, heading in enumerate(header) if heading)
    has_attempts = all(row[last].isdigit() for _, row in table.rows)
    for line, row in table.rows:
        answers = [
            Answered(
                header[column],
                (without_html(row[column]).replace("\\,", ","),),
                score_in(row[column + 1]),
                score_in(header[column + 1]),
            )
            for column in questions
            if row[column] or row[column + 1]  # both are empty where it was not drawn
        ]
        yield Listed(
            line,
            _who(row[0], row[1], cells.under("sis_id", row), cells.under("section", row)),
            answers,
            number=count_in(row[last]) if has_attempts else None,
            time=row[last - 1] if has_attempts else row[last],
            score=score_in(row[score]),
            out_of=total(answer.out_of for answer in answers),
        )


def _read_new(table: Table, notes: list[str]) -> Iterator[Listed]:
    header, cells = table.header, Cells(table.header)
    questions = [n + 1 for n, heading in enumerate(header[:-3]) if heading == "ItemType"]
    for line, row in table.rows:
        answers = [
            Answered(
                header[column],
                (without_html(row[column]),),
                score_in(row[column + 1]),
                was_set=bool(row[column]) or row[column + 2] not in ("", "Not Attempted"),
            )
            for column in questions
        ]
        yield Listed(
            line,
            _who(*(cells.under(name, row) for name in ("Name", "ID", "SISID", "SectionNames"))),
            answers,
            is_finished=bool(cells.under("Submitted", row)),
            number=count_in(cells.under("Attempt", row)),
            time=cells.under("Submitted", row),
            score=score_in(cells.under("OverallScore", row)),
            out_of=score_in(cells.under("PointsPossible", row)),
        )


def _who(name: str, canvas_id: str, sis_id: str, section: str) -> dict[str, str]:
    return {"Student": name, "ID": canvas_id, "SIS User ID": sis_id, "Section": section}


CLASSIC = Reader("Canvas", lambda header: bool(_classic_questions(header)), _read_classic)
NEW_QUIZZES = Reader(
    "Canvas", lambda header: {"ItemType", "EarnedPoints", "Submitted"} <= set(header), _read_new
)
