"""The records that pass from submissions, through the marker, to results."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from examgen.core.tables.roster import Student
from examgen.questions.mark import Mark, maximum_of
from examgen.questions.version import Version
from examgen.runs.run import Run

FeedbackLength: TypeAlias = Literal["short", "full"]

SCORES_HEADER = ("student", "name", "version", "total", "max")

FoundSlip: TypeAlias = tuple[int, int, int]
"""A wrong number: the place of its sheet, its position there, and the index of its slip."""


@dataclass(frozen=True, slots=True)
class Submission:
    """All that one student handed in. `version` is None if the paper is not known."""

    student: Student
    version: Version | None
    responses: Mapping[str, str]  # by item
    doubts: Mapping[str, str]  # by item: why a person must look at it, whatever it says
    writes_commas: bool = False  # it comes from a file saved where commas are decimal marks
    unconfirmed: frozenset[str] = frozenset()  # items read by the model, and seen by nobody
    unformatted: frozenset[str] = frozenset()  # items from cells that drop the zero of 2.50
    # By item: the answer in a file that a person has corrected at the desk.
    replaces: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class MarkedSheet:
    """One student's marked paper."""

    student: Student
    version: Version
    marks: tuple[Mark, ...]  # as `version.keys`

    @property
    def total(self) -> float:
        return sum([mark.points for mark in self.marks])

    @property
    def maximum(self) -> float:
        return maximum_of(self.marks)


class SheetLines(NamedTuple):
    """One marked sheet's share of the result files, as CSV."""

    totals: str  # the cells under `SCORES_HEADER`
    points: str  # a cell for each mark
    marks: str  # its lines of marks.csv
    reviews: list[tuple[str, str, str]]  # the item, the response and the line of review.csv


@dataclass(frozen=True, eq=False)
class Results:
    """The marks of a whole class."""

    run: Run
    sheets: tuple[MarkedSheet, ...]  # in the roster's order, then by id
    absent: tuple[Student, ...]  # handed in nothing
    unmarked: tuple[Submission, ...]  # handed in answers, but to no known paper
    waiting: int  # answers and sheets that a person has still to look at
    notes: tuple[str, ...]  # all that the instructor should know, each with its file and row
    folder: Path
    files: tuple[Path, ...]  # those written
    submissions: tuple[Submission, ...] = ()  # as they were marked, in the class's order
    before_causes: tuple[MarkedSheet, ...] = ()  # `sheets` without the points given to causes
    feedback: FeedbackLength = "short"
    slips: tuple[FoundSlip, ...] = ()  # in those sheets, if causes were looked for
    lines: tuple[SheetLines, ...] = ()  # as `sheets`, until the files are written
