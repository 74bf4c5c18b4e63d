"""`{{ table(x, y) }}`: lists, set out side by side."""

from dataclasses import dataclass

from examgen.core.errors import ExamgenError
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.shown_compound import ShownCompound

TABLE = "table"


@dataclass(frozen=True)
class DataColumn:
    """`name` is empty if the list has none, and `heading` unless the author wrote one."""

    name: str
    heading: str
    entries: tuple[Quantity, ...]


@dataclass(frozen=True)
class DataTable:
    columns: tuple[DataColumn, ...]

    def __str__(self) -> str:
        return "; ".join(
            f"{column.heading or column.name}: {', '.join(map(str, column.entries))}"
            for column in self.columns
        )


@dataclass(frozen=True)
class TableMaker:
    """What `table` stands for in a template that has these values."""

    _values: dict[str, object]

    def __call__(self, *lists: object, headings: tuple[str, ...] = ()) -> DataTable:
        if isinstance(headings, str) or len(headings) not in (0, len(lists)):
            raise ExamgenError("a table has one heading for each list.")
        given = zip(lists, headings or [""] * len(lists), strict=True)
        columns = tuple(self._column(value, str(heading)) for value, heading in given)
        if len({len(column.entries) for column in columns}) != 1:
            raise ExamgenError("the lists of a table must have one length.")
        return DataTable(columns)

    def _column(self, value: object, heading: str) -> DataColumn:
        if not (entries := real_entries(value)):
            hint = "Write {{ table(x, y) }}, where x and y are lists of real numbers."
            raise ExamgenError(f'"{value}" cannot be a column of a table.', hint=hint)
        name = next((name for name, known in self._values.items() if known is value), "")
        return DataColumn(name, heading, entries)


def real_entries(value: object) -> tuple[Quantity, ...]:
    """The entries of a list of real numbers. Any other value has none."""
    members = [value[n] for n in range(len(value))] if isinstance(value, ShownCompound) else []
    entries = tuple(member for member in members if isinstance(member, Quantity))
    return entries if len(entries) == len(members) else ()
