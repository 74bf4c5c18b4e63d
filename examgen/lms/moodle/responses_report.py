"""Moodle's Responses report. It is read by its shape, since its headings are translated.

The columns are the names, the site's identity fields, the state, the start, the finish, the
duration, the grade, perhaps the feedback, and then up to three for each question.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from examgen.authoring.drawing.codes import is_code
from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import ID_ROLES, Role, folded, role_of
from examgen.core.tables.read import Table
from examgen.lms.downloads.download import LABEL, Answered, Listed, Reader, score_in

_GRADE = re.compile(r".*\S ?/ ?(\d+(?:[.,]\d+)?)")
_NUMBER = re.compile(r"\d[\da-z.]*")
_DURATIONS = {"duration", "timetaken", "dauer", "verbrauchtezeit"}
_FEWEST_BEFORE_GRADE = 6
_FIRST_FIELD = re.compile(r"([^\d;:：]{0,40})1([^\d;:：]{0,40}[:：])")
_DECIMAL_COMMA = re.compile(r"\d,\d")
_HEADINGS = {
    Role.NUMBER: "ID number",
    Role.USERNAME: "Username",
    Role.EMAIL: "Email address",
    Role.FIRST_NAME: "First name",
    Role.LAST_NAME: "Last name",
}


class _Question(NamedTuple):
    """The columns of one question."""

    text: int | None
    response: int
    right: int | None


def _grade_column(header: Sequence[str]) -> int | None:
    """Find the column after the duration. It is the grade, unless the quiz has none."""
    for column in range(_FEWEST_BEFORE_GRADE, len(header)):
        if len(header[column]) < 80 and (
            _GRADE.fullmatch(header[column]) or folded(header[column - 1]) in _DURATIONS
        ):
            return column
    return None


def _fits(header: Sequence[str]) -> bool:
    grade = _grade_column(header)
    if grade is None or any(map(_NUMBER.search, header[:grade])):
        return False
    return len(header) > grade + 1 or not _GRADE.fullmatch(header[grade])


def _read(table: Table, notes: list[str]) -> Iterator[Listed]:
    grade = _grade_column(table.header) or 0
    maximum = _GRADE.fullmatch(table.header[grade])
    if maximum and _GRADE.fullmatch(table.header[-1]):
        message = "this is Moodle's Grades report, which holds no answers."
        hint = 'Under Results, choose Responses, tick "question text", and download that.'
        raise ExamgenError(message, Place(table.file), hint)
    questions = _questions(table, grade + 1 if maximum else grade)
    identity = _identity(table, grade - 4)
    for line, cells in table.rows:
        if not cells[grade - 4]:
            message = "this row is one of several tries at a question."
            hint = 'Download the report again, with "Which tries" set to "last try".'
            raise ExamgenError(message, Place(table.file, line), hint)
        answers = [_answered(question, cells) for question in questions]
        has_answers = any(answer.fields[0] != "-" for answer in answers)
        yield Listed(
            line,
            {heading: cells[column] for heading, column in identity.items()},
            answers,
            is_finished=cells[grade - 2] not in ("", "-") and has_answers,
            time=cells[grade - 3],
            score=score_in(cells[grade]) if maximum else None,
            out_of=score_in(maximum[1]) if maximum else None,
            writes_commas=bool(_DECIMAL_COMMA.search(table.header[grade])),
        )


def _answered(question: _Question, cells: Sequence[str]) -> Answered:
    text, response, right = ("" if column is None else cells[column] for column in question)
    return Answered(text, (response,), right=right)


def _identity(table: Table, end: int) -> dict[str, int]:
    """Find the columns that say who a row is about, under their English headings."""
    roles = {role_of(heading): column for column, heading in enumerate(table.header[:end])}
    if not {Role.LAST_NAME, Role.FIRST_NAME} <= roles.keys():
        roles |= {Role.LAST_NAME: 0, Role.FIRST_NAME: 1}
    for column in range(2, end):
        is_email = all("@" in cells[column] for _, cells in table.rows if cells[column])
        if is_email and any(cells[column] for _, cells in table.rows):
            roles.setdefault(Role.EMAIL, column)
    found = {heading: roles[role] for role, heading in _HEADINGS.items() if role in roles}
    others = (column for role, column in roles.items() if role in ID_ROLES)
    return found | {table.header[c]: c for c in others if c not in found.values()}


def _questions(table: Table, start: int) -> list[_Question]:
    """Tell each question's columns apart. Of two, the first is the text or the response."""
    groups = _groups(table.header, start)
    firsts = [cells[group[0]] for _, cells in table.rows for group in groups]
    texts = [cell for cell in firsts if cell not in ("", "-")]
    has_text = 2 * sum(map(_is_a_text, texts)) > len(texts) or any(map(LABEL.search, texts))
    questions = []
    for group in groups:
        columns: list[int | None] = [*group, None, None]
        if len(group) > 2 or (len(group) == 2 and has_text):
            questions.append(_Question(group[0], group[1], columns[2]))
        else:
            questions.append(_Question(None, group[0], columns[1]))
    return questions


def _is_a_text(cell: str) -> bool:
    """A question's text has a blank for each field, or a code. A response has neither."""
    return "_____" in cell or any(map(is_code, re.findall("[A-Z]{5}", cell)))


def _groups(header: Sequence[str], start: int) -> list[list[int]]:
    """Group the columns by their question's number, or by the label that a teacher gave it.

    A heading with neither is the feedback if it comes first, and else Italian's right answer.
    """
    endings = [heading.rpartition(" ")[2] for heading in header]
    shared = {one for one, other in pairwise(endings) if one == other}
    groups: list[list[int]] = []
    last = None
    for column in range(start, len(header)):
        number = _NUMBER.search(header[column])
        label = number[0] if number else endings[column]
        if label != last and (number or label in shared):
            groups.append([])
            last = label
        if groups:
            groups[-1].append(column)
    return groups


def cloze_fields(cell: str) -> list[str] | None:
    """Split the response to a cloze question, whatever its labels' language. None if it has none.

    It stops at a label that is missing or comes twice, so the last field may then hold too much.

    >>> cloze_fields("partie 1 : 2,5; partie 2 : a; b; partie 3 :")
    ['2,5', 'a; b', '']
    >>> cloze_fields("1. zatia: ; 2. zatia: 7")
    ['', '7']
    """
    first = _FIRST_FIELD.match(cell)
    if not first or not re.search(r"[^\W\d]", first[0]):
        return None
    fields = [cell[first.end() :]]
    while fields[-1].count(label := f"; {first[1]}{len(fields) + 1}{first[2]}") == 1:
        fields[-1:] = fields[-1].split(label)
    return [field.strip() for field in fields]


READER = Reader(
    "Moodle",
    _fits,
    _read,
    'In the Responses report, tick "question text" under "Show the", press "Show report", and'
    " download it again.",
)
