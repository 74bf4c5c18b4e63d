"""Joining a student's entries into one submission: which paper, and which answer to each item."""

import re
from collections.abc import Sequence
from dataclasses import replace

from examgen.core.errors import ExamgenError, Fault
from examgen.core.messages import say
from examgen.core.tables.roster import Student
from examgen.marking.outcome import Submission
from examgen.marking.submissions.directory import Versions
from examgen.marking.submissions.entries import Entry, two_columns_doubt
from examgen.marking.submissions.item_names import Items
from examgen.marking.submissions.joining import joined
from examgen.marking.submissions.other_papers import needs_a_code, not_of_this_run
from examgen.marking.submissions.timestamps import time_order
from examgen.questions.version import Version
from examgen.runs.run import Run

_CLOZE_FIELD = re.compile(r"(?:^|; )part (\d+): ?")
_BETWEEN_BOXES = re.compile(r";|, | and ")
_ABSENT = re.compile(r"abs(?:ent)?\.?", re.IGNORECASE)
_MOST_FAULTS = 10
_NO_ITEMS: frozenset[str] = frozenset()


def collate(
    students: Sequence[tuple[Student, list[Entry]]],
    from_desk: Sequence[Submission],
    run: Run,
    items: Items,
    notes: list[str],
) -> tuple[list[Submission], list[Student]]:
    """Return the submissions, and the students who are written down as absent."""
    collator = _Collator(run, items, notes)
    papers = {paper.student.id: paper for paper in from_desk}
    submissions, absent = [], []
    for student, entries in students:
        paper = papers.get(student.id)
        if not paper and (plain := collator.plain_submission(student, entries)):
            submissions.append(plain)
            continue
        present = [entry for entry in entries if not _says_absent(entry)]
        if paper and any(entry.answers for entry in present):
            filed = collator.submission(student, present, paper.version)
            papers[student.id] = joined(paper, filed, notes)
        elif paper:
            if not present:
                collator.note(entries[-1], f'"{student.id}" is down as absent, but has a paper.')
        elif present:
            submissions.append(collator.submission(student, present, None))
        else:
            absent.append(student)
    submissions += papers.values()
    if collator.faults and not any(submission.version for submission in submissions):
        raise ExamgenError.of(collator.faults[:_MOST_FAULTS])
    return submissions, absent


def _says_absent(entry: Entry) -> bool:
    return bool(entry.answers) and all(map(_ABSENT.fullmatch, entry.answers.values()))


def _unformatted(entries: Sequence[Entry]) -> frozenset[str]:
    """Return the items whose last answer is a workbook's number with no format."""
    items = _NO_ITEMS
    for entry in entries:
        if items or entry.unformatted:
            items = items.difference(entry.answers).union(entry.unformatted)
    return items


class _Collator:
    def __init__(self, run: Run, items: Items, notes: list[str]) -> None:
        self.roster, self.items, self.notes = run.students, items, notes
        self.run, self.versions = run, Versions(run.versions)
        self.faults: list[Fault] = []  # why sheets could not be marked

    def note(self, entry: Entry, message: str) -> None:
        self.notes.append(f"{entry.place}: {message}")

    def plain_submission(self, student: Student, entries: list[Entry]) -> Submission | None:
        """A short cut for most students: one sound row, with the code of a paper they may sit."""
        entry, version = entries[0], self.versions.find(entries[0].code)
        if len(entries) > 1 or not version or not entry.answers or entry.doubt:
            return None
        is_anothers = student.id in self.roster and version.holder != student.id
        is_by_item = entry.answers.keys() <= self.items.layout(version).parts.keys()
        if is_anothers or not is_by_item or entry.unformatted or _says_absent(entry):
            return None
        return Submission(student, version, entry.answers, entry.doubts, entry.writes_commas)

    def submission(
        self, student: Student, entries: list[Entry], scanned: Version | None
    ) -> Submission:
        """Put the entries in order of time, choose the paper, and merge their answers."""
        rule = "the last row"
        if len(entries) > 1 and (order := time_order([entry.time for entry in entries])):
            entries, rule = [entries[position] for position in order], "the latest"
        # An empty row, such as one left over from responses.csv, takes nothing away.
        entries = [entry for entry in entries if entry.answers] or entries[-1:]
        version = (
            self.paper_scanned(student, entries, scanned)
            if scanned
            else self.paper_sat(student, entries)
        )
        entries = [self.by_item(entry, version) for entry in entries] if version else entries
        entries.sort(key=lambda entry: not entry.doubt)  # a sound row beats a doubtful one
        responses, doubts = self.merged(student, entries, "this row" if entries[0].doubt else rule)
        commas = entries[-1].writes_commas
        return Submission(
            student, version, responses, doubts, commas, unformatted=_unformatted(entries)
        )

    def merged(
        self, student: Student, entries: list[Entry], winner: str
    ) -> tuple[dict[str, str], dict[str, str]]:
        """Merge the entries' answers and doubts. Where two answer an item, the later counts."""
        first = entries[0]
        responses: dict[str, str] = {}
        doubts: dict[str, str] = {}
        for entry in entries:
            again = [item for item in entry.answers if item in responses] if responses else []
            if again or (responses and entry.file == first.file):
                changed = ", ".join(i for i in again if entry.answers[i] != responses[i])
                outcome = f"{winner} counts for {changed}" if changed else "the rows were merged"
                self.note(entry, f'"{student.id}" also answered in {first.place}; {outcome}.')
                doubts = {item: doubt for item, doubt in doubts.items() if item not in again}
            responses |= entry.answers
            doubts |= dict.fromkeys(entry.answers, entry.doubt) if entry.doubt else entry.doubts
        return responses, doubts

    def paper_scanned(self, student: Student, entries: list[Entry], scanned: Version) -> Version:
        """Take the version of the paper at the desk, and note any other code in the files."""
        for entry in entries:
            if entry.code and self.versions.find(entry.code) is not scanned:
                self.note(entry, f'"{student.id}" has a paper of {scanned.code}, which was used.')
        return scanned

    def paper_sat(self, student: Student, entries: list[Entry]) -> Version | None:
        """Choose the version: the last valid code, unless the student's own is given too."""
        if all(entry.is_settled for entry in entries):
            return self.versions.find(entries[-1].code)
        if self.refuses_paper(student, entries):
            return None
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
                self.note_unknown_code(student, entry, chosen)
            elif chosen and version is not chosen:
                self.note(entry, f'"{student.id}" also gave {chosen.code}, which was used.')
        last = entries[-1]
        if written and own and written is not own:
            is_spare = written.holder not in self.roster
            whose = "a spare paper" if is_spare else f'the paper of "{written.holder}"'
            self.note(
                last,
                f'"{student.id}" was set version {own.code} but wrote {written.code}, {whose},'
                " and was marked against that.",
            )
        if not chosen and not coded:
            self.fault(last, f'"{student.id}" has no version code.', "Fill in `version`.")
        if chosen and not last.answers:
            message = f'"{student.id}" answered nothing and scores 0. If absent, say "absent".'
            self.note(last, message)
        return chosen

    def refuses_paper(self, student: Student, entries: list[Entry]) -> bool:
        """Record a fault if the student sat, or may have sat, a paper that cannot be marked."""
        for entry in entries:
            if not self.versions.find(entry.code) and (
                why := not_of_this_run(self.run, student, entry.code)
            ):
                self.fault(entry, *why)
                return True
        own = self.versions.by_holder.get(student.id, self.versions.only)
        if own is None or any(self.versions.find(entry.code) for entry in entries):
            return False
        if why := needs_a_code(self.run, student, own):
            self.fault(entries[-1], *why)
        return bool(why)

    def note_unknown_code(self, student: Student, entry: Entry, chosen: Version | None) -> None:
        message = f'unknown version code "{entry.code[:40]}" for "{student.id}".'
        nearest = self.versions.nearest(entry.code)
        hint = f'Did you mean "{nearest}"?' if nearest else "The codes are in key.csv."
        if chosen is None:
            self.fault(entry, message, hint)
            return
        message += f" It was marked against their version, {chosen.code}."
        self.note(entry, message if nearest in (None, chosen.code) else f"{message} {hint}")

    def fault(self, entry: Entry, message: str, hint: str) -> None:
        self.faults.append(Fault(message, entry.place, hint))
        self.note(entry, f"{message} The sheet was not marked. {hint}")

    def by_item(self, entry: Entry, version: Version) -> Entry:
        """Return the entry with its answers and doubts under this version's items."""
        written = self.versions.find(entry.code)
        if written and written is not version:
            doubt = say(
                "This was given for version {written}, not {marked}.",
                written=written.code,
                marked=version.code,
            )
            entry = replace(entry, doubt=doubt)
        layout = self.items.layout(version)
        if entry.answers.keys() <= layout.parts.keys():
            return entry
        unformatted = [item for ref in entry.unformatted for item in layout.named(ref)]
        resolved = replace(entry, answers={}, doubts={}, unformatted=unformatted)
        for reference, text in entry.answers.items():
            self.add_answer(resolved, version, reference, text, entry.doubts.get(reference))
        return resolved

    def add_answer(
        self, entry: Entry, version: Version, reference: str, text: str, doubt: str | None
    ) -> None:
        """Share one cell among the items that its reference stands for."""
        answers, doubts = entry.answers, entry.doubts
        items = self.items.layout(version).named(reference)
        fields = _CLOZE_FIELD.split(text)[2::2] if text.startswith("part 1:") else [text]
        is_list_of_boxes = len(items) > 1 and reference[-1].isalpha() and ":" not in reference
        if len(fields) == 1 and is_list_of_boxes:
            fields = _BETWEEN_BOXES.split(text)
        if len(fields) != len(items):  # Moodle's cloze has no field for a manual part
            automatic = {key.item for key in version.keys if not key.part.by_hand}
            items = tuple(item for item in items if item in automatic) or items
        if doubt:
            doubts |= dict.fromkeys(items, doubt)
        if len(fields) == len(items):
            for item, field in zip(items, map(str.strip, fields), strict=True):
                if field and answers.get(item, field) != field:
                    answers[item], doubts[item] = f"{answers[item]} | {field}", two_columns_doubt()
                elif field:
                    answers[item] = field
        elif not items:
            self.note(entry, f'version {version.code} has no {reference} for "{text[:40]}".')
        elif text != "-":
            doubt = say("This was given for all of {problem} at once.", problem=reference)
            answers |= dict.fromkeys(items, text)
            doubts |= dict.fromkeys(items, doubt)
