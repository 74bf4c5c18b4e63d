"""Brightspace's attempt details: a row for each blank, option or written answer."""

from collections import defaultdict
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

_WHO = ("OrgDefinedId", "Username", "First Name", "Last Name")
_WRITTEN = ("WR", "LA")


def _read(table: Table, notes: list[str]) -> Iterator[Listed]:
    cells = Cells(table.header)
    attempts: dict[tuple[str, ...], list[Row]] = defaultdict(list)
    for line, row in table.rows:
        attempts[tuple(cells.under(name, row) for name in (*_WHO, "Attempt #"))].append((line, row))
    for rows in attempts.values():
        line, first = rows[0]
        questions = defaultdict(list)
        for _, row in rows:
            place = tuple(cells.under(name, row) for name in ("Section #", "Q #", "Q Text"))
            questions[place].append(row)
        answers = [_answered(cells, own) for own in questions.values()]
        yield Listed(
            line,
            {heading: cells.under(heading, first) for heading in _WHO},
            answers,
            is_finished=bool(cells.under("Attempt End", first)) or not cells.has("Attempt End"),
            number=count_in(cells.under("Attempt #", first)),
            time=cells.under("Attempt Start", first),
            score=total(answer.score for answer in answers),
            out_of=total(answer.out_of for answer in answers),
        )


def _answered(cells: Cells, rows: Sequence[Sequence[str]]) -> Answered:
    """`Answer` holds an option, a blank's name or an essay; `Answer Match` a tick or an entry."""
    shown = [without_html(cells.under("Answer", row)) for row in rows]
    matches = [cells.under("Answer Match", row) for row in rows]
    is_clear = True
    if set(matches) <= {"Checked", "UnChecked"}:
        ticked = (text for text, tick in zip(shown, matches, strict=True) if tick == "Checked")
        fields = ["; ".join(ticked)]
    elif cells.under("Q Type", rows[0]) in _WRITTEN:
        fields = [" ".join(shown)]
    elif shown == matches or all(not text or "#" in text for text in shown):
        fields = matches
    else:  # either column may hold the key, and not what the student wrote
        fields, is_clear = list(filter(None, (*shown, *matches))), False
    text, score, out_of = (cells.under(name, rows[0]) for name in ("Q Text", "Score", "Out Of"))
    return Answered(text, fields, score_in(score), score_in(out_of), is_clear=is_clear)


READER = Reader("Brightspace", lambda header: {"Q Text", "Answer Match"} <= set(header), _read)
