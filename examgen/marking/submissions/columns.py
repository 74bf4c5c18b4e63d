"""What each column of a file of answers holds."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from os import PathLike

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import Identity, columns_by_role
from examgen.core.tables.read import Table, read_table
from examgen.lms.downloads.readers import reader_for
from examgen.marking.submissions.item_names import Items, after_item_number
from examgen.marking.submissions.own_files import refuse_own_file

_HEADINGS = {
    "version": "version versioncode code examcode examversion paperversion papercode testversion"
    " examversioncode variant variante paper sujet",
    "item": "item question part problem",
    "answer": "answer response answers value",
    "unit": "unit units",
    "verdict": "verdict",
    "time": "completiontime timestamp completed submitted submissiontime submittedat",
}
_SURELY_THE_HEADER = 1_000_000
_AS_DOWNLOADED = (
    "Give Moodle's Responses report, Canvas's Student Analysis, Blackboard's results or"
    " Brightspace's attempt details, as it was downloaded."
)
_UNIT_COLUMN = re.compile(r"(.*?)[ _(-]+units?\)?", re.IGNORECASE)
_QUESTION_TEXT = re.compile(r"Question (\d+)")


@dataclass(frozen=True)
class Columns:
    """A wide file has a column for each item. A long file has a row for each answer."""

    identity: Identity
    roles: Mapping[str, int]  # the column of each role in `_HEADINGS` that is there
    is_long: bool
    answers: Mapping[int, str]  # in a wide file: the reference that each column answers
    units: Mapping[int, str]  # likewise, for columns such as "1a unit"


def read_answer_table(path: str | PathLike[str], items: Items, decimal_mark: str) -> Table:
    """Read a file of answers, or an LMS's download, from its header on."""

    def score(cells: Sequence[str]) -> int:
        if reader_for(cells):
            return _SURELY_THE_HEADER
        roles = columns_by_role(cells, _HEADINGS)
        naming = len(Identity.of(cells).roles) + ("version" in roles)
        return naming + len(roles) + len(_answer_columns(cells, items)) if naming else 0

    example = f'"student,version,{",".join(items.names[:3])},…" or "student,version,item,answer"'
    expected = _AS_DOWNLOADED if items.run.exported else f"Start with the row {example}."
    return read_table(path, score, expected, decimal_mark=decimal_mark)


def columns_of(table: Table, items: Items, notes: list[str]) -> Columns:
    """Work out a table's columns. Those that are not used get a note."""
    place = Place(table.file, table.line)
    refuse_own_file(table)
    columns = _columns(table.header, items)
    if not columns.answers and not columns.is_long:
        message = f"no column is an item of this exam: {_quoted(table.header)}."
        hint = _AS_DOWNLOADED if items.run.exported else f"Head the answers {_quoted(items.names)}."
        raise ExamgenError(message, place, hint)
    notes.extend(table.notes)
    if columns.is_long and "verdict" in columns.roles:
        notes.append(
            f"{place}: these are marks. Their responses were marked afresh, and their points"
            " were not used. To set points, give the rows with --overrides."
        )
    if unused := _unused_headings(table, columns):
        notes.append(f"{place}: these columns were not used: {_quoted(unused)}.")
    return columns


def _columns(header: Sequence[str], items: Items) -> Columns:
    roles = columns_by_role(header, _HEADINGS)
    is_long = "item" in roles and "answer" in roles
    answers = {} if is_long else _answer_columns(header, items)
    if len(items.names) == 1 and "answer" in roles and not is_long:
        answers.setdefault(roles["answer"], items.names[0])
    units = {
        column: reference
        for column, heading in enumerate(header)
        if (reference := _unit_column(heading, items))
    }
    return Columns(Identity.of(header), roles, is_long, answers, units)


def _answer_columns(header: Sequence[str], items: Items) -> dict[int, str]:
    columns = {}
    for column, heading in enumerate(header):
        # Moodle puts each question's own text beside the response.
        text = _QUESTION_TEXT.fullmatch(heading)
        if text and f"Response {text[1]}" in header:
            continue
        if not _unit_column(heading, items) and (reference := items.reference(heading)):
            columns[column] = reference
    # Beside "1a", a column headed "1a working" holds something else.
    words = {column: after_item_number(header[column]) for column in columns}
    taken = {columns[column] for column in columns if words[column] == ""}
    return {c: item for c, item in columns.items() if not (words[c] and item in taken)}


def _unit_column(heading: str, items: Items) -> str | None:
    """Return the reference in a heading such as "1a unit"."""
    match = _UNIT_COLUMN.fullmatch(heading) if len(heading) < 30 else None
    return items.reference(match[1]) if match else None


def _unused_headings(table: Table, columns: Columns) -> list[str]:
    roles = _HEADINGS if columns.is_long else ("version", "time")
    used = {*columns.identity.roles, *columns.answers, *columns.units}
    used |= {columns.roles[role] for role in roles if role in columns.roles}
    return [
        heading or f"column {column + 1}"
        for column, heading in enumerate(table.header)
        if column not in used and (heading or any(cells[column] for _, cells in table.rows))
    ]


def _quoted(words: Sequence[str]) -> str:
    shown = ", ".join(f'"{word[:40]}"' for word in words[:30])
    return f"{shown}, …" if len(words) > 30 else shown
