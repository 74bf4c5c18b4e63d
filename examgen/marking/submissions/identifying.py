"""Whose each entry is, by its id, its name and its version code."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from examgen.core.tables.roster import Student
from examgen.marking.submissions.directory import Directory, Versions
from examgen.marking.submissions.entries import Entry
from examgen.runs.run import Run


def group_by_student(
    entries: Sequence[Entry], run: Run, notes: list[str]
) -> list[tuple[Student, list[Entry]]]:
    """Return each student with their entries. Every doubtful match gets a note."""
    finder = _StudentFinder(run, notes)
    groups: dict[str, tuple[Student, list[Entry]]] = {}
    for entry in entries:
        if student := finder.find(entry):
            key = student.id if student.id in run.students else student.id.casefold()
            _, own = groups.setdefault(key, (student, []))
            own.append(entry)
    return list(groups.values())


class _StudentFinder:
    def __init__(self, run: Run, notes: list[str]) -> None:
        self.roster, self.notes = run.students, notes
        self.directory, self.versions = Directory(run.students.values()), Versions(run.versions)
        self.unnamed: dict[str, Counter[str]] = defaultdict(Counter)  # answers seen, by code

    def note(self, entry: Entry, message: str) -> None:
        self.notes.append(f"{entry.place}: {message}")

    def find(self, entry: Entry) -> Student | None:
        """Return the entry's student, who may not be on the roster. An empty row has none."""
        if not entry.ids and not entry.name:
            return self.by_code_alone(entry)
        typed = entry.ids[0] if entry.ids else entry.name
        if not self.roster:
            return Student(typed, entry.name)
        found = {s.id: s for text in entry.ids for s in self.directory.find(text)}
        if not found and entry.name:
            found = {student.id: student for student in self.directory.find(entry.name)}
            if len(found) == 1 and entry.ids:
                message = f'"{typed}" is not on the roster; matched by name to "{min(found)}".'
                self.note(entry, message)
        if len(found) == 1:
            (student,) = found.values()
            return self.checked_against_name(entry, self.allowing_for_zeros(entry, student))
        if found:
            return self.one_of_several(entry, typed, found)
        return self.stranger(entry, typed)

    def one_of_several(self, entry: Entry, typed: str, found: dict[str, Student]) -> Student:
        """Let the version code choose among the students who fit, or else choose none."""
        version = self.versions.find(entry.code)
        if version and version.holder in found:
            self.note(entry, f'"{typed}" fits several students; the code is "{version.holder}"\'s.')
            return found[version.holder]
        names = " or ".join(f'"{id_}"' for id_ in found)
        self.note(entry, f'"{typed}" could be {names}, so it was given to neither.')
        return Student(f"{typed}?", entry.name)

    def stranger(self, entry: Entry, typed: str) -> Student:
        """Keep an id that is not on the roster as it was typed, and suggest who was meant."""
        version, nearest = self.versions.find(entry.code), self.directory.nearest(typed)
        hint = f' Did you mean "{nearest}"?' if nearest else ""
        if version and version.holder in self.roster and version.holder != nearest:
            hint += f' The code is that of the paper printed for "{version.holder}".'
        self.note(entry, f'"{typed}" is not on the roster.{hint}')
        return Student(typed, entry.name)

    def allowing_for_zeros(self, entry: Entry, student: Student) -> Student:
        """On a roster with both 503 and 00503, let the code or the name tell who 503 is."""
        others = self.directory.with_zeros(student.id)
        if not others or entry.ids != [student.id]:
            return student
        version = self.versions.find(entry.code)
        for one in (student, *others):
            if version.holder == one.id if version else self.directory.find(entry.name) == [one]:
                return one
        message = f'this was taken for "{student.id}", but may be "{others[0].id}" without zeros.'
        self.note(entry, message)
        return student

    def checked_against_name(self, entry: Entry, student: Student) -> Student:
        """Prefer the student whom both name and code give: one slip can make a classmate's id."""
        named = self.directory.find(entry.name) if entry.name not in ("", student.name) else ()
        if len(named) != 1 or named[0] is student:
            return student
        version = self.versions.find(entry.code)
        meant = named[0] if version and version.holder == named[0].id else student
        self.note(
            entry,
            f'the id is "{student.id}", but the name is that of "{named[0].id}".'
            f' It was taken for "{meant.id}".',
        )
        return meant

    def by_code_alone(self, entry: Entry) -> Student | None:
        """Give a row that names nobody to its paper's holder, or name it after its code."""
        if not entry.answers:
            return None  # a row of responses.csv for a paper that nobody took
        version = self.versions.find(entry.code)
        if version is None:
            self.note(entry, "this row names no student.")
            return Student(f"row {entry.line} of {entry.file}")
        if version.holder in self.roster:
            return self.roster[version.holder]
        if self.roster:
            self.note(entry, f"this row names no student, and {version.code} is a spare paper.")
        seen = self.unnamed[version.code]
        seen.update(entry.answers.keys())
        turn = max(seen[reference] for reference in entry.answers)
        return Student(version.code if turn == 1 else f"{version.code} ({turn})")
