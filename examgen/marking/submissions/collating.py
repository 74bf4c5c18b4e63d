"""From rows of answers to one submission a student. Every row that is not used gets a note."""

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

from examgen.core.errors import ExamgenError, Fault
from examgen.core.tables.roster import Student
from examgen.marking.outcome import Submission
from examgen.marking.submissions.directory import Directory, Versions
from examgen.marking.submissions.entries import TWO_COLUMNS, Entry
from examgen.marking.submissions.item_names import Items
from examgen.marking.submissions.timestamps import time_order
from examgen.questions.version import Version
from examgen.runs.run import Run

_CLOZE_FIELD = re.compile(r"(?:^|; )part (\d+): ?")
_BETWEEN_BOXES = re.compile(r";|, | and ")
_ABSENT = re.compile(r"abs(?:ent)?\.?", re.IGNORECASE)
_MOST_FAULTS = 10


def match_entries(
    entries: Sequence[Entry], run: Run, items: Items, notes: list[str]
) -> tuple[list[Submission], list[Student]]:
    """The submissions, and those who are written down as absent."""
    matcher = _Matcher(run, items, notes)
    students: dict[str, Student] = {}
    rows: dict[str, list[Entry]] = defaultdict(list)
    for entry in entries:
        if student := matcher.student(entry):
            key = student.id if student.id in run.students else student.id.casefold()
            students.setdefault(key, student)
            rows[key].append(entry)
    submissions, absent = [], []
    for key, student in students.items():
        if present := [entry for entry in rows[key] if not _says_absent(entry)]:
            submissions.append(matcher.submission(student, present))
        else:
            absent.append(student)
    if matcher.faults and not any(submission.version for submission in submissions):
        raise ExamgenError.of(matcher.faults[:_MOST_FAULTS])
    if submissions and (unanswered := _unanswered(submissions, items)):
        notes.append(f"Nobody answered {', '.join(unanswered)}. Is a column missing or misnamed?")
    return submissions, absent


def _unanswered(submissions: Sequence[Submission], items: Items) -> list[str]:
    """The automatic items that no sheet answers."""
    answered = {item for submission in submissions for item in submission.responses}
    if answered.issuperset(items.names):
        return []
    versions = {s.version.code: s.version for s in submissions if s.version}.values()
    asked = {k.item for version in versions for k in version.keys if not k.part.by_hand}
    return [item for item in items.names if item in asked - answered]


def _says_absent(entry: Entry) -> bool:
    return bool(entry.answers) and all(map(_ABSENT.fullmatch, entry.answers.values()))


class _Matcher:
    def __init__(self, run: Run, items: Items, notes: list[str]) -> None:
        self.roster, self.items, self.notes = run.students, items, notes
        self.directory, self.versions = Directory(run.students.values()), Versions(run.versions)
        self.faults: list[Fault] = []
        self.unnamed: dict[str, Counter[str]] = defaultdict(Counter)

    def note(self, entry: Entry, message: str) -> None:
        self.notes.append(f"{entry.place}: {message}")

    def student(self, entry: Entry) -> Student | None:
        if not entry.ids and not entry.name:
            return self.unnamed_student(entry)
        typed = entry.ids[0] if entry.ids else entry.name
        if not self.roster:
            return Student(typed, entry.name)
        found = {s.id: s for text in entry.ids for s in self.directory.find(text)}
        if not found and entry.name:
            found = {student.id: student for student in self.directory.find(entry.name)}
            if len(found) == 1 and entry.ids:
                self.note(
                    entry, f'"{typed}" is not on the roster; matched by name to "{min(found)}".'
                )
        if len(found) == 1:
            (student,) = found.values()
            return self.confirmed(entry, self.despite_zeros(entry, student))
        version = self.versions.find(entry.code)
        if version and version.holder in found:
            self.note(entry, f'"{typed}" fits several students; the code is "{version.holder}"\'s.')
            return found[version.holder]
        if found:
            names = " or ".join(f'"{id_}"' for id_ in found)
            self.note(entry, f'"{typed}" could be {names}, so it was given to neither.')
            return Student(f"{typed}?", entry.name)
        nearest = self.directory.nearest(typed)
        hint = f' Did you mean "{nearest}"?' if nearest else ""
        if version and version.holder in self.roster and version.holder != nearest:
            hint += f' The code is that of the paper printed for "{version.holder}".'
        self.note(entry, f'"{typed}" is not on the roster.{hint}')
        return Student(typed, entry.name)

    def despite_zeros(self, entry: Entry, student: Student) -> Student:
        """On a roster with both 503 and 00503, only the code or the name can tell who 503 is."""
        others = self.directory.with_zeros(student.id)
        if not others or entry.ids != [student.id]:
            return student
        version = self.versions.find(entry.code)
        for one in (student, *others):
            if version.holder == one.id if version else self.directory.find(entry.name) == [one]:
                return one
        self.note(
            entry, f'this was taken for "{student.id}", but may be "{others[0].id}" without zeros.'
        )
        return student

    def confirmed(self, entry: Entry, student: Student) -> Student:
        """One slip in an id can make a classmate's. The name and the code then outvote it."""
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

    def unnamed_student(self, entry: Entry) -> Student | None:
        """A row with no student is known by its version code."""
        if not entry.answers:
            return None  # a row of responses.csv for a paper that nobody took
        version = self.versions.find(entry.code)
        if version and version.holder in self.roster:
            return self.roster[version.holder]
        if version:
            if self.roster:
                self.note(entry, f"this row names no student, and {version.code} is a spare paper.")
            self.unnamed[version.code].update(entry.answers.keys())
            turn = max(self.unnamed[version.code][reference] for reference in entry.answers)
            return Student(version.code if turn == 1 else f"{version.code} ({turn})")
        self.note(entry, "this row names no student.")
        return Student(f"row {entry.line} of {entry.file}")

    def submission(self, student: Student, entries: list[Entry]) -> Submission:
        rule = "the last row"
        if len(entries) > 1 and (order := time_order([entry.time for entry in entries])):
            entries, rule = [entries[position] for position in order], "the latest"
        # An empty row, such as one left over from responses.csv, takes nothing away.
        entries = [entry for entry in entries if entry.answers] or entries[-1:]
        version = self.version(student, entries)
        entries.sort(key=lambda entry: not entry.doubt)  # a sound row beats a doubtful one
        last = entries[-1]
        if not last.answers and version:
            self.note(
                last, f'"{student.id}" answered nothing and scores 0. If absent, say "absent".'
            )
        responses: dict[str, str] = {}
        doubts: dict[str, str] = {}
        for entry in entries:
            answers, unsure = self.answers(entry, version)
            again = [item for item in answers if item in responses] if responses else []
            if again or (responses and entry.file == entries[0].file):
                changed = ", ".join(item for item in again if answers[item] != responses[item])
                winner = "this row" if entries[0].doubt else rule
                outcome = f"{winner} counts for {changed}" if changed else "the rows were merged"
                self.note(entry, f'"{student.id}" also answered in {entries[0].place}; {outcome}.')
                doubts = {item: doubt for item, doubt in doubts.items() if item not in again}
            responses |= answers
            doubts |= unsure
        return Submission(student, version, responses, doubts, last.writes_commas)

    def version(self, student: Student, entries: list[Entry]) -> Version | None:
        """The paper that was sat: the last valid code, unless the student's own is given too."""
        own = self.versions.by_holder[student.id] if student.id in self.roster else None
        coded = [(entry, self.versions.find(entry.code)) for entry in entries if entry.code]
        written = next((version for _, version in reversed(coded) if version), None)
        if own and any(version is own for _, version in coded):
            written = own
        # A slip in the code of a spare paper must not be marked against the student's own.
        meant = {self.versions.nearest(entry.code) for entry, version in coded if not version}
        assumed = own if own and (own.code in meant or meant <= {None}) else None
        chosen = written or assumed or (None if coded else self.versions.only)
        for entry, version in coded:
            if version is None:
                self.unknown_code(student, entry, chosen)
            elif chosen and version is not chosen:
                self.note(entry, f'"{student.id}" also gave {chosen.code}, which was used.')
                entry.doubt = f"This was given for version {version.code}, not {chosen.code}."
        if written and own and written is not own:
            is_spare = written.holder not in self.roster
            whose = "a spare paper" if is_spare else f'the paper of "{written.holder}"'
            self.note(
                entries[-1],
                f'"{student.id}" was set version {own.code} but wrote {written.code}, {whose},'
                " and was marked against that.",
            )
        if not chosen and not coded:
            self.fault(entries[-1], f'"{student.id}" has no version code.', "Fill in `version`.")
        return chosen

    def unknown_code(self, student: Student, entry: Entry, chosen: Version | None) -> None:
        message = f'unknown version code "{entry.code[:40]}" for "{student.id}".'
        nearest = self.versions.nearest(entry.code)
        hint = f'Did you mean "{nearest}"?' if nearest else "The codes are in key.csv."
        if chosen is None:
            self.fault(entry, message, hint)
        else:
            other = f" {hint}" if nearest not in (None, chosen.code) else ""
            self.note(
                entry, f"{message} It was marked against their version, {chosen.code}.{other}"
            )

    def fault(self, entry: Entry, message: str, hint: str) -> None:
        self.faults.append(Fault(message, entry.place, hint))
        self.note(entry, f"{message} The sheet was not marked. {hint}")

    def answers(
        self, entry: Entry, version: Version | None
    ) -> tuple[dict[str, str], dict[str, str]]:
        """The entry's answers and doubts, by this version's items."""
        answers, doubts = entry.answers, entry.doubts
        if version and not answers.keys() <= self.items.layout(version).parts.keys():
            answers, doubts = self.resolved(entry, version)
        return answers, dict.fromkeys(answers, entry.doubt) if entry.doubt else doubts

    def resolved(self, entry: Entry, version: Version) -> tuple[dict[str, str], dict[str, str]]:
        layout = self.items.layout(version)
        answers: dict[str, str] = {}
        doubts: dict[str, str] = {}
        for reference, text in entry.answers.items():
            items = layout.named(reference)
            fields = _CLOZE_FIELD.split(text)[2::2] if text.startswith("part 1:") else [text]
            if len(fields) == 1 < len(items) and reference[-1].isalpha() and ":" not in reference:
                fields = _BETWEEN_BOXES.split(text)
            if len(fields) != len(items):  # Moodle's cloze has no field for a manual part
                automatic = {k.item for k in version.keys if not k.part.by_hand}
                items = tuple(item for item in items if item in automatic) or items
            if reference in entry.doubts:
                doubts |= dict.fromkeys(items, entry.doubts[reference])
            if len(fields) == len(items):
                for item, field in zip(items, map(str.strip, fields), strict=True):
                    if field and answers.get(item, "") not in ("", field):
                        answers[item], doubts[item] = f"{answers[item]} | {field}", TWO_COLUMNS
                    elif field:
                        answers[item] = field
            elif not items:
                self.note(entry, f'version {version.code} has no {reference} for "{text[:40]}".')
            elif text != "-":
                answers |= dict.fromkeys(items, text)
                doubts |= dict.fromkeys(items, f"This was given for all of {reference} at once.")
        return answers, doubts
