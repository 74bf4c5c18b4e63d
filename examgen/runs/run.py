"""A run: an exam as it was set, and to whom."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from examgen.core.messages import Locale
from examgen.core.tables.roster import Student
from examgen.questions.exam import Exam
from examgen.questions.version import Version
from examgen.runs.online import assembled
from examgen.runs.print_format import PrintFormat


@dataclass(frozen=True, eq=False)
class Run:
    exam: Exam
    seed: int
    versions: tuple[Version, ...]
    students: Mapping[str, Student]  # by `Version.holder`; empty unless made from a roster
    source: str  # where `rekey` looks for the exam: a bank name, or a path from the run folder
    print_format: PrintFormat = field(default_factory=PrintFormat)
    # The codes of papers that `generate --force` replaced, each with its place in the history,
    # which is empty once that has been deleted.
    replaced: Mapping[str, str] = field(default_factory=dict)
    # By holder, the codes of papers that they may have sat in place of their own.
    other_papers: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    exported: str = ""  # the format, if the run is that of a bank for an LMS

    @property
    def locale(self) -> Locale:
        return self.exam.locale

    @cached_property
    def by_code(self) -> Mapping[str, Version]:
        return {version.code: version for version in self.versions}

    def version_of(self, code: str) -> Version | None:
        """Find a version, or in an export put together the variants that a student drew."""
        if code in self.by_code or not self.exported:
            return self.by_code.get(code)
        if code not in self._assembled:
            self._assembled[code] = assembled(code, self.by_code)
        return self._assembled[code]

    @cached_property
    def _assembled(self) -> dict[str, Version | None]:
        return {}

    @cached_property
    def ids_now(self) -> Mapping[str, str]:
        """The corrected id for each former one that is now nobody's."""
        return {
            former: student.id
            for student in self.students.values()
            for former in student.former_ids
            if former not in self.students
        }
