"""Whose each scanned or typed paper is, and what each of its boxes holds."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from functools import cached_property

from examgen.core.tables.roster import Student
from examgen.marking.desk.cells import Record, stamp_of
from examgen.marking.desk.journal import Journal
from examgen.marking.scan.pile import Pile, ScannedPaper
from examgen.marking.scan.scanned import Doubt, Reading
from examgen.questions.version import Key, Version
from examgen.runs.page_layout import PrintedPaper
from examgen.runs.run import Run


class Source(StrEnum):
    """Where a box's text comes from."""

    READ = "read"  # from a scan, by the machine alone
    BUBBLED = "bubbled"  # from bubbles that leave no doubt
    BLANK = "blank"  # a scanned box that surely has no ink
    CONFIRMED = "confirmed"  # from a scan, and seen by a person
    TYPED = "typed"
    ON_PAPER = "on paper"  # a sketch, an essay or a file, which has no text
    MISSING = "missing"  # its page was not scanned
    UNTYPED = "untyped"  # on a typed paper, and not yet reached


@dataclass(frozen=True, slots=True)
class Content:
    """What one box holds."""

    source: Source
    text: str = ""
    reading: Reading | None = None
    replaces: str = ""  # the answer in a file of submissions that this corrects


@dataclass(frozen=True)
class Script:
    """One student's paper. If the student is not known, the paper's name stands for the id."""

    student: Student
    version: Version
    contents: Mapping[str, Content]  # by item
    scan: ScannedPaper | None = None
    printed: PrintedPaper | None = None
    unmatched: str = ""  # why the student is not known

    @cached_property
    def alias(self) -> str:
        """What stands for the student while names are hidden: the code printed on the paper."""
        if self.scan or self.version.holder == self.student.id:
            return self.scan.name if self.scan else self.version.code
        if not self.version.holder:  # its code lists the variants that were drawn in an LMS
            return f"#{stamp_of(self.student.id)[:6]}"
        return f"{self.version.code} #{stamp_of(self.student.id)[:3]}"

    def page_of(self, item: str) -> int | None:
        """The number of the printed page that has the item's box."""
        boxes = self.printed.boxes if self.printed else ()
        return next((box.page for box in boxes if box.item == item), None)


@dataclass(frozen=True)
class Papers:
    """All that the scripts are made from."""

    run: Run
    layout: Mapping[str, PrintedPaper]
    pile: Pile
    journal: Journal

    @property
    def roster(self) -> dict[str, Student]:
        """The students by id: those of the run, and those given to `scan`."""
        return {student.id: student for student in self.pile.roster} | dict(self.run.students)


def scripts_of(papers: Papers, notes: list[str]) -> dict[str, Script]:
    """Every scanned or typed paper, by its student's id."""
    versions, journal = papers.run.by_code, papers.journal
    roster = papers.roster
    roster |= {former: roster[now] for former, now in papers.run.ids_now.items()}
    scripts: dict[str, Script] = {}
    # A person's word on whose paper it is comes before the printed name and the id grid.
    for name in sorted(papers.pile.papers, key=lambda name: not journal.get((Record.MATCH, name))):
        scan, printed = papers.pile.papers[name], papers.layout.get(name)
        if printed is None or printed.version not in versions:
            notes.append(f"{name} was scanned, but is no paper of this run, so it is not marked.")
            continue
        version = versions[printed.version]
        student, why = _claimant(scan, version, roster, journal)
        why = why or _rival_claim(student, version, scripts, journal)
        student = Student(name) if why else student
        contents = {key.item: _scanned(key, scan, student, journal) for key in version.keys}
        scripts[student.id] = Script(student, version, contents, scan, printed, why)
    for (_, id_), paper in journal.of_kind(Record.PAPER).items():
        if id_ not in scripts and (typed := papers.run.version_of(paper["version"])):
            student = roster.get(id_) or Student(id_, paper["name"])
            scripts[id_] = typed_script(student, typed, journal, whole=paper["whole"])
    return scripts


def _claimant(
    scan: ScannedPaper, version: Version, roster: Mapping[str, Student], journal: Journal
) -> tuple[Student, str]:
    """The student whose paper this seems to be, or else why that is not known."""
    match, grid = journal.get((Record.MATCH, scan.name)), scan.id_match
    if match:
        return roster.get(match[0]) or Student(*match), ""
    if match is None and version.holder in roster and scan.name == version.code:
        return roster[version.holder], ""
    if match is None and grid and grid.student:
        return roster.get(grid.student.id, grid.student), ""
    return Student(scan.name), (grid and grid.why) or "Nobody has said whose paper this is."


def _rival_claim(
    student: Student, version: Version, scripts: Mapping[str, Script], journal: Journal
) -> str:
    """Say why a paper cannot be the student's, if they already have another."""
    if (other := scripts.get(student.id)) and other.scan:
        return f'It seems to be of "{student.id}", who already has the paper {other.scan.name}.'
    typed = journal.get((Record.PAPER, student.id))
    if typed and typed["version"] != version.code:
        return f'It seems to be of "{student.id}", for whom version {typed["version"]} was typed.'
    return ""


def scan_seen(reading: Reading | None) -> str:
    """Name the scan that a person sees a box on. What they said of one does not cover another.

    While a second scan of the page has other ink, the first goes by another name too.
    """
    if reading is None:
        return ""
    return f"{reading.page_id}?" if Doubt.CONFLICT in reading.doubts else reading.page_id


def _scanned(key: Key, scan: ScannedPaper, student: Student, journal: Journal) -> Content:
    reading = scan.readings.get(key.item)
    typed = journal.get((Record.TYPED, student.id, key.item))
    replaces = typed["replaces"] if typed else ""
    if reading is None:
        unread = Source.ON_PAPER if key.part.upload else Source.MISSING  # a file has no box
        return _typed(typed) if typed else Content(unread)
    confirmed = journal.get((Record.READING, scan_seen(reading), key.item))
    if confirmed is not None:
        return Content(Source.CONFIRMED, confirmed, reading, replaces)
    # A box that was typed as empty while its page was missing must not hide ink found since.
    if typed and (typed["text"] or reading.blank):
        return Content(Source.TYPED, typed["text"], reading, replaces)
    if reading.blank:
        return Content(Source.BLANK, "", reading)
    if key.part.by_hand:
        return Content(Source.ON_PAPER, "", reading)
    if reading.sure and reading.ticked:
        return Content(Source.BUBBLED, reading.text, reading)
    return Content(Source.READ, reading.text, reading)


def typed_script(student: Student, version: Version, journal: Journal, *, whole: bool) -> Script:
    """Unless the `whole` paper is being typed, it has only the boxes that correct a file."""
    contents = {}
    for key in version.keys:
        if typed := journal.get((Record.TYPED, student.id, key.item)):
            contents[key.item] = _typed(typed)
        elif whole:
            contents[key.item] = Content(Source.ON_PAPER if key.part.by_hand else Source.UNTYPED)
    return Script(student, version, contents)


def _typed(record: Mapping[str, str]) -> Content:
    return Content(Source.TYPED, record["text"], None, record["replaces"])
