"""A run: an exam as it was set, and to whom."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from examgen.core.tables.roster import Student
from examgen.questions.exam import Exam
from examgen.questions.version import Version
from examgen.runs.print_format import PrintFormat


@dataclass(frozen=True, eq=False)
class Run:
    exam: Exam
    seed: int
    versions: tuple[Version, ...]
    students: Mapping[str, Student]  # by `Version.holder`; empty unless made from a roster
    source: str  # where `rekey` looks for the exam: a bank name, or a path from the run folder
    print_format: PrintFormat = field(default_factory=PrintFormat)
