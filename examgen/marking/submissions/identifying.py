"""Whose each entry is, by its id, its name and its version code."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from examgen.core.tables.identity import ungrouped
from examgen.core.tables.personal_names import could_be_one_person
from examgen.core.tables.roster import Student
from examgen.marking.submissions.directory import (
    MOST_TO_COMPARE,
    Directory,
    Versions,
)
from examgen.marking.submissions.entries import Entry
from examgen.runs.run import Run


def group_by_student(
    entries: Sequence[Entry], run: Run, at_desk: Sequence[Student], notes: list[str]
) -> list[tuple[Student, list[Entry]]]:
    """Return each student with their entries. Every doubtful match gets a note.

    `at_desk` are those with a scanned paper, whose ids the files may spell in another way.
    """
    finder = _StudentFinder(run, at_desk, notes)
    by_id = [(entry, student) for entry in entries if (student := finder.find(entry))]
    groups: dict[str, tuple[Student, list[Entry]]] = {}
    for entry, student in _NameCheck(by_id, finder).checked():
        _, own = groups.setdefault(finder.key(student), (student, []))
        own.append(entry)
    return list(groups.values())


class _StudentFinder:
    """Finds a student by the id, and by the name or the code only where the id fails."""

    def __init__(self, run: Run, at_desk: Sequence[Student], notes: list[str]) -> None:
        self.roster, self.ids_now, self.notes = run.students, run.ids_now, notes
        self.directory, self.versions = Directory(run.students.values()), Versions(run.versions)
        self.at_desk = Directory(at_desk)
        self.unnamed: dict[str, Counter[str]] = defaultdict(Counter)  # answers seen, by code

    def key(self, student: Student) -> str:
        """Return what all the spellings of a student's id share."""
        return student.id if student.id in self.roster else ungrouped(student.id).casefold()

    def note(self, entry: Entry, message: str) -> None:
        self.notes.append(f"{entry.place}: {message}")

    def find(self, entry: Entry) -> Student | None:
        """Return the entry's student, who may not be on the roster. An empty row has none."""
        if entry.is_settled:
            id_ = self.ids_now.get(entry.ids[0], entry.ids[0])
            return self.roster.get(id_) or Student(id_, entry.name)
        if not entry.ids and not entry.name:
            return self.by_code_alone(entry)
        typed = entry.ids[0] if entry.ids else entry.name
        if not self.roster:
            scanned = self.at_desk.find(typed) if self.at_desk.by_id else ()
            return scanned[0] if len(scanned) == 1 else Student(typed, entry.name)
        found = {s.id: s for text in entry.ids for s in self.directory.find(text)}
        if not found and entry.name:
            found = {student.id: student for student in self.directory.find(entry.name)}
            if len(found) == 1 and entry.ids:
                message = f'"{typed}" is not on the roster; matched by name to "{min(found)}".'
                self.note(entry, message)
        if len(found) == 1:
            (student,) = found.values()
            return self.allowing_for_zeros(entry, student)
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


class _NameCheck:
    """Catches an id mistyped as a classmate's, by the name that stands beside it."""

    def __init__(self, by_id: Sequence[tuple[Entry, Student]], finder: _StudentFinder) -> None:
        self.by_id, self.finder = by_id, finder
        self.names = {id_: student.name for id_, student in finder.roster.items() if student.name}
        self.with_own_row: set[str] = set()  # who has answers under their own id and name

    def checked(self) -> Iterator[tuple[Entry, Student]]:
        """Yield each entry with the student whom it is taken for."""
        agreeing = [not entry.name or self.agrees(entry, student) for entry, student in self.by_id]
        if not all(agreeing):
            for (entry, student), agrees in zip(self.by_id, agreeing, strict=True):
                if agrees and entry.answers:
                    self.with_own_row.add(self.finder.key(student))
        for (entry, student), agrees in zip(self.by_id, agreeing, strict=True):
            yield entry, student if agrees else self.meant(entry, student)

    def agrees(self, entry: Entry, student: Student) -> bool:
        """Compare the name with the roster's, or else with the first one seen beside that id."""
        known = self.names.setdefault(self.finder.key(student), entry.name)
        if entry.name == known or entry.is_settled or not entry.ids:
            return True
        if named := self.finder.directory.find(entry.name):
            return student in named
        return could_be_one_person(entry.name, known)

    def meant(self, entry: Entry, student: Student) -> Student:
        """Choose between the id and the name: by the code, or else by who has no other row."""
        key, apart = self.finder.key(student), Student(f"{student.id}? {entry.name}", entry.name)
        named = self.named(entry, is_taken=key in self.with_own_row)
        version = self.finder.versions.find(entry.code)
        holder = version.holder if version else None
        if named is None:
            said = f'the name "{entry.name[:60]}" is not that of "{student.id}", {self.names[key]}.'
            meant = apart if key in self.with_own_row and holder != student.id else student
        else:
            said = f'the id is "{student.id}", but the name is that of "{named.id}".'
            by_code = [one for one in (student, named) if one.id == holder]
            likely = by_code or [one for one in (student, named) if one.id not in self.with_own_row]
            meant = likely[0] if len(likely) == 1 else apart
        outcome = "kept apart, as" if meant is apart else "taken for"
        self.finder.note(entry, f'{said} It was {outcome} "{meant.id}".')
        return meant

    def named(self, entry: Entry, *, is_taken: bool) -> Student | None:
        """Find the one student with the entry's name. A near name will do if its id is taken."""
        found = self.finder.directory.find(entry.name)
        if not found and is_taken and len(self.finder.roster) <= MOST_TO_COMPARE:
            students = self.finder.roster.values()
            found = [s for s in students if s.name and could_be_one_person(s.name, entry.name)]
        return found[0] if len(found) == 1 else None
