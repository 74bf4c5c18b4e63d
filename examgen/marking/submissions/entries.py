"""The rows of a file of answers, wide or long, as entries of one shape."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from operator import itemgetter

from examgen.core.errors import Place
from examgen.core.messages import say
from examgen.core.tables.read import Table
from examgen.marking.submissions.columns import Columns
from examgen.marking.submissions.item_names import Items
from examgen.marking.submissions.label_rows import student_rows
from examgen.maths.responses.numerals import DecimalMark, leading_number
from examgen.maths.responses.spelling import plainly


@dataclass(slots=True)
class Entry:
    """One wide row, or a student's long rows, before the student and the paper are known."""

    file: str
    line: int
    ids: list[str]
    name: str
    code: str
    time: str
    answers: dict[str, str] = field(default_factory=dict)  # by reference; blanks are left out
    doubts: dict[str, str] = field(default_factory=dict)  # by reference
    doubt: str = ""  # about the whole row
    writes_commas: bool = False
    unformatted: Sequence[str] = ()  # references whose cells drop the zero of 2.50
    is_settled: bool = False  # its student and its version were worked out in an earlier grading

    @property
    def place(self) -> Place:
        return Place(self.file, self.line)


def entries_in(table: Table, columns: Columns, items: Items, notes: list[str]) -> list[Entry]:
    """Return the table's entries. What cannot be used gets a note."""
    table = student_rows(table, columns, items, notes)
    if not table.rows:
        notes.append(f"{table.file}: has no rows under its header.")
    if columns.is_long:
        return list(_long_entries(table, columns, items, notes))
    _note_short_rows(table, columns, notes)
    return list(_wide_entries(table, columns, items, notes))


def two_columns_doubt() -> str:
    return say("Two columns answer this item differently.")


def _wide_entries(
    table: Table, columns: Columns, items: Items, notes: list[str]
) -> Iterator[Entry]:
    heading_units = _units_in_headings(table, columns, items, notes)
    by_reference = defaultdict(list)
    for column, reference in columns.answers.items():
        by_reference[reference].append(column)
    repeated = {reference: own for reference, own in by_reference.items() if len(own) > 1}
    for line, cells in table.rows:
        for column, unit in heading_units.items():
            if cells[column]:
                cells[column] = _with_unit(cells[column], unit, must_agree=False)
        entry = _empty_entry(table, columns, line, cells)
        answers = entry.answers = {ref: cells[c] for c, ref in columns.answers.items() if cells[c]}
        for reference, own in repeated.items():
            texts = dict.fromkeys(cells[column] for column in own if cells[column])
            if len(texts) > 1:
                answers[reference] = " | ".join(texts)
                entry.doubts[reference] = two_columns_doubt()
                notes.append(
                    f"{entry.place}: two columns answer {reference}, so it is left for review."
                )
        for column, reference in columns.units.items():
            if reference in answers:
                answers[reference] = _with_unit(answers[reference], cells[column])
        if line in table.spilled:
            entry.doubt = _spill_doubt(table, line, cells, notes)
        if numbers := table.unformatted.get(line):
            entry.unformatted = [columns.answers[c] for c in numbers if c in columns.answers]
        yield entry


def _long_entries(
    table: Table, columns: Columns, items: Items, notes: list[str]
) -> Iterator[Entry]:
    """Gather a student's rows into one entry, and start another when an item comes up again."""
    roles = columns.roles
    item, answer, unit = roles["item"], roles["answer"], roles.get("unit")
    others = [roles[role] for role in ("version", "time") if role in roles]
    whose = itemgetter(*columns.identity.roles, *others)
    reference_of = cache(items.reference)
    open_entries: dict[object, Entry] = {}
    for line, cells in table.rows:
        text, reference, who = cells[answer], reference_of(cells[item]), whose(cells)
        entry = open_entries.get(who)
        if entry is None or (text and reference in entry.answers):
            entry = open_entries[who] = _empty_entry(table, columns, line, cells)
            yield entry
        if line in table.spilled and answer == len(table.header) - 1:
            text = table.separator.join(cells[answer:]).rstrip(table.separator)
        elif line in table.spilled:
            entry.doubt = _spill_doubt(table, line, cells, notes)
        if text and reference:
            entry.answers[reference] = text if unit is None else _with_unit(text, cells[unit])
            if answer in table.unformatted.get(line, ()):
                entry.unformatted = [*entry.unformatted, reference]
            if "verdict" in roles and cells[roles["verdict"]] == "review":
                entry.doubts[reference] = say("This was left for review in an earlier grading.")
        elif text:
            notes.append(
                f'{Place(table.file, line)}: "{cells[item][:40]}" is not an item of this'
                f' exam, so the answer "{text[:40]}" was not marked.'
            )


def _empty_entry(table: Table, columns: Columns, line: int, cells: list[str]) -> Entry:
    code = cells[columns.roles["version"]] if "version" in columns.roles else ""
    time = cells[columns.roles["time"]] if "time" in columns.roles else ""
    ids, name = columns.identity.ids(cells), columns.identity.name(cells)
    return Entry(table.file, line, ids, name, code, time, writes_commas=table.separator == ";")


def _units_in_headings(
    table: Table, columns: Columns, items: Items, notes: list[str]
) -> dict[int, str]:
    """Find the columns whose heading, such as "1a (kPa)", names another unit than the paper."""
    units = {}
    for column, reference in columns.answers.items():
        heading = table.header[column]
        if reference not in columns.units.values() and (unit := items.other_unit(heading)):
            units[column] = unit
            notes.append(
                f'{Place(table.file, table.line)}: bare numbers under "{heading[:60]}"'
                f" were read in {unit}, which is not the unit on the paper."
            )
    return units


def _with_unit(answer: str, unit: str, *, must_agree: bool = True) -> str:
    """Add a unit to a bare number. With `must_agree`, it follows another unit in brackets."""
    if not unit.strip("-–—"):
        return answer
    result = plainly(answer).rpartition("=")[2].lstrip("~ ")
    numerals, rest = leading_number(result, DecimalMark.UNKNOWN)
    if not (numerals or answer[-1].isdigit()) or rest.strip() == plainly(unit):
        return answer
    if numerals and rest.strip(". "):
        return f"{answer} ({unit})" if must_agree else answer
    return f"{answer} {unit}"


def _note_short_rows(table: Table, columns: Columns, notes: list[str]) -> None:
    """Note the rows that end among the answers: a cell lost in the middle shifts the rest."""
    first, last = min(columns.answers), max(columns.answers)
    lines = [line for line, count in table.short.items() if first < count <= last]
    if not lines:
        return
    others = ", ".join(map(str, lines[1:20])) + (", …" if len(lines) > 20 else "")
    also = f" (also row {others})" if others else ""
    notes.append(
        f"{Place(table.file, lines[0])}: this row has fewer cells than the header{also},"
        " so its last answers were taken as blank."
    )


def _spill_doubt(table: Table, line: int, cells: list[str], notes: list[str]) -> str:
    """Note a row with too many cells, and return the reason why its answers are in doubt."""
    notes.append(
        f"{Place(table.file, line)}: this row has {len(cells)} cells and the header has"
        f" {len(table.header)}, so its answers are left for review. Put an answer that"
        f' holds "{table.separator}" in double quotes.'
    )
    return say("The row has more cells than the header, so its answers may have shifted.")
