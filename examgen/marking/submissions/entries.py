"""The rows of a file of answers: wide, long, or as a form exports them."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from operator import itemgetter
from os import PathLike

from examgen.core.errors import ExamgenError, Place
from examgen.core.tables.identity import Identity, plain_heading
from examgen.core.tables.read import Table, read_table
from examgen.marking.outcome import SCORES_HEADER
from examgen.marking.submissions.item_names import Items, after_item_number
from examgen.maths.responses.numerals import DecimalMark, leading_number
from examgen.maths.responses.spelling import plainly

_HEADINGS = {
    "version": "version versioncode code examcode examversion paperversion papercode testversion"
    " examversioncode variant paper",
    "item": "item question part problem",
    "answer": "answer response answers value",
    "unit": "unit units",
    "time": "completiontime timestamp completed submitted submissiontime submittedat",
}
_UNIT_COLUMN = re.compile(r"(.*?)[ _(-]+units?\)?", re.IGNORECASE)
_QUESTION_TEXT = re.compile(r"Question (\d+)")
_SHIFTED = "The row has more cells than the header, so its answers may have shifted."
TWO_COLUMNS = "Two columns answer this item differently."


@dataclass(slots=True)
class Entry:
    """One wide row, or a student's long rows."""

    file: str
    line: int
    ids: list[str]
    name: str
    code: str
    time: str
    answers: dict[str, str]  # by reference; blanks are left out
    doubts: dict[str, str] = field(default_factory=dict)  # by reference
    doubt: str = ""  # about the whole row
    writes_commas: bool = False

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)


def read_entries(
    path: str | PathLike[str], items: Items, notes: list[str], *, decimal_mark: str = "."
) -> list[Entry]:
    """Every row of the file. What cannot be used is added to `notes`."""

    def score(cells: Sequence[str]) -> int:
        named = len(Identity.of(cells).roles) + ("version" in _named_columns(cells))
        return named and named + len(_named_columns(cells)) + len(_answer_columns(cells, items))

    example = f'"student,version,{",".join(items.names[:3])},…" or "student,version,item,answer"'
    table = read_table(path, score, f"Start with the row {example}.", decimal_mark=decimal_mark)
    if table.header[: len(SCORES_HEADER)] == SCORES_HEADER:
        place = Place(table.file, table.line)
        raise ExamgenError("these are scores, not answers.", place, "Name the students' answers.")
    notes.extend(table.notes)
    file = _File(table, items, notes)
    if not file.answers and not file.is_long:
        raise ExamgenError(
            f"no column is an item of this exam: {_listed(table.header)}.",
            Place(table.file, table.line),
            f"Head the answers {_listed(items.names)}.",
        )
    file.report_unused_columns()
    file.report_short_rows()
    return list(file.long_entries() if file.is_long else file.wide_entries())


def _named_columns(header: Sequence[str]) -> dict[str, int]:
    words = [plain_heading(heading) for heading in header]
    return {
        role: words.index(found)
        for role, headings in _HEADINGS.items()
        if (found := next((word for word in headings.split() if word in words), None))
    }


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
    match = _UNIT_COLUMN.fullmatch(heading) if len(heading) < 30 else None
    return items.reference(match[1]) if match else None


def _with_unit(answer: str, unit: str, *, must_agree: bool = True) -> str:
    """An answer with a unit of its own gets this one in brackets, if the two must agree."""
    if not unit.strip("-–—"):
        return answer
    numerals, rest = leading_number(
        plainly(answer).rpartition("=")[2].lstrip("~ "), DecimalMark.UNKNOWN
    )
    if not (numerals or answer[-1].isdigit()) or rest.strip() == plainly(unit):
        return answer
    if numerals and rest.strip(". "):
        return f"{answer} ({unit})" if must_agree else answer
    return f"{answer} {unit}"


def _listed(words: Sequence[str]) -> str:
    shown = [f'"{word[:40]}"' for word in words[:30]]
    return ", ".join(shown + ["…"] * (len(words) > 30))


class _File:
    def __init__(self, table: Table, items: Items, notes: list[str]) -> None:
        self.table, self.items, self.notes = table, items, notes
        self.identity = Identity.of(table.header)
        self.named = _named_columns(table.header)
        self.is_long = {"item", "answer"} <= self.named.keys()
        self.answers = {} if self.is_long else _answer_columns(table.header, items)
        if len(items.names) == 1 and "answer" in self.named and not self.is_long:
            self.answers.setdefault(self.named["answer"], items.names[0])
        self.units = {
            column: reference
            for column, heading in enumerate(table.header)
            if (reference := _unit_column(heading, items))
        }

    def report_unused_columns(self) -> None:
        roles = _HEADINGS if self.is_long else ("version", "time")
        used = {*self.identity.roles, *self.answers, *self.units}
        used |= {self.named[role] for role in roles if role in self.named}
        unused = [
            heading or f"column {column + 1}"
            for column, heading in enumerate(self.table.header)
            if column not in used and (heading or any(row[column] for _, row in self.table.rows))
        ]
        if unused:
            place = Place(self.table.file, self.table.line)
            self.notes.append(f"{place}: these columns were not used: {_listed(unused)}.")

    def report_short_rows(self) -> None:
        """Blanks at the end may be left off, but a cell lost in the middle shifts the rest."""
        lines = [
            line
            for line, count in self.table.short.items()
            if min(self.answers, default=count) < count <= max(self.answers, default=0)
        ]
        if lines:
            others = ", ".join(map(str, lines[1:20])) + ", …" * (len(lines) > 20)
            self.notes.append(
                f"{Place(self.table.file, lines[0])}: this row has fewer cells than the header"
                + (f" (also row {others})" if others else "")
                + ", so its last answers were taken as blank."
            )

    def entry(self, line: int, cells: list[str], answers: dict[str, str]) -> Entry:
        code, time = self.named.get("version"), self.named.get("time")
        return Entry(
            self.table.file,
            line,
            self.identity.ids(cells),
            self.identity.name(cells),
            "" if code is None else cells[code],
            "" if time is None else cells[time],
            answers,
            writes_commas=self.table.separator == ";",
        )

    def units_in_headings(self) -> dict[int, str]:
        """By column, where a heading such as "1a (kPa)" names another unit than the paper."""
        units = {}
        for column, reference in self.answers.items():
            heading = self.table.header[column]
            if reference not in self.units.values() and (unit := self.items.other_unit(heading)):
                units[column] = unit
                place = Place(self.table.file, self.table.line)
                self.notes.append(
                    f'{place}: bare numbers under "{heading[:60]}"'
                    f" were read in {unit}, which is not the unit on the paper."
                )
        return units

    def wide_entries(self) -> Iterator[Entry]:
        columns = list(self.answers.items())
        repeated = {
            reference: [column for column, its_own in columns if its_own == reference]
            for reference, count in Counter(self.answers.values()).items()
            if count > 1
        }
        headed = self.units_in_headings()
        for line, cells in self.table.rows:
            for column, unit in headed.items():
                cells[column] = cells[column] and _with_unit(cells[column], unit, must_agree=False)
            answers = {reference: cells[column] for column, reference in columns if cells[column]}
            entry = self.entry(line, cells, answers)
            for reference, its_columns in repeated.items():
                texts = dict.fromkeys(cells[column] for column in its_columns if cells[column])
                if len(texts) > 1:
                    answers[reference], entry.doubts[reference] = " | ".join(texts), TWO_COLUMNS
                    self.notes.append(
                        f"{entry.place}: two columns answer {reference}, so it is left for review."
                    )
            for column, reference in self.units.items():
                if reference in answers:
                    answers[reference] = _with_unit(answers[reference], cells[column])
            if line in self.table.spilled:
                self.doubt(entry, line, cells)
            yield entry

    def long_entries(self) -> Iterator[Entry]:
        """A student's rows make one entry, until an item comes up again."""
        item, answer, unit = self.named["item"], self.named["answer"], self.named.get("unit")
        others = [self.named[role] for role in ("version", "time") if role in self.named]
        whose = itemgetter(*self.identity.roles, *others)
        reference_of = cache(self.items.reference)
        open_entries: dict[object, Entry] = {}
        for line, cells in self.table.rows:
            text, reference, who = cells[answer], reference_of(cells[item]), whose(cells)
            entry = open_entries.get(who)
            if entry is None or (text and reference in entry.answers):
                entry = open_entries[who] = self.entry(line, cells, {})
                yield entry
            if line in self.table.spilled and answer == len(self.table.header) - 1:
                text = self.table.separator.join(cells[answer:]).rstrip(self.table.separator)
            elif line in self.table.spilled:
                self.doubt(entry, line, cells)
            if text and reference:
                entry.answers[reference] = text if unit is None else _with_unit(text, cells[unit])
            elif text:
                self.notes.append(
                    f'{Place(self.table.file, line)}: "{cells[item][:40]}" is not an item of this'
                    f' exam, so the answer "{text[:40]}" was not marked.'
                )

    def doubt(self, entry: Entry, line: int, cells: list[str]) -> None:
        entry.doubt = _SHIFTED
        self.notes.append(
            f"{Place(self.table.file, line)}: this row has {len(cells)} cells and the header has"
            f" {len(self.table.header)}, so its answers are left for review. Put an answer that"
            f' holds "{self.table.separator}" in double quotes.'
        )
