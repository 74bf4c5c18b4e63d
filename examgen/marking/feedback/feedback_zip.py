"""The feedback sheets in one zip, named for the bulk upload of a Moodle assignment."""

import zipfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path

from examgen.core.errors import ExamgenError, Place
from examgen.core.safe_files import replace_file
from examgen.core.tables.identity import role_of
from examgen.core.tables.personal_names import could_be_one_person, name_key
from examgen.core.tables.read import first_few
from examgen.core.tables.roster import Student
from examgen.lms.moodle.worksheet import Participant, Worksheet, read_worksheet
from examgen.lms.xml_files import zip_bytes
from examgen.marking.feedback.feedback_files import FeedbackFiles
from examgen.marking.results.evidence import PathName
from examgen.marking.submissions.directory import Directory

FEEDBACK_ZIP = "feedback-moodle.zip"


def worksheet_for(lms: str | None, path: PathName | None, *, pdf: bool) -> Worksheet | None:
    """Check what was asked of the zip, and read its worksheet. None if no zip is wanted."""
    if lms is None and path is None:
        return None
    if lms not in (None, "moodle"):
        raise ExamgenError(f'there is no feedback zip for "{lms}".', hint="Only moodle has one.")
    if lms is None or path is None:
        raise ExamgenError(
            "--feedback-zip moodle and --worksheet go together.",
            hint='In the Moodle assignment, choose "Download grading worksheet", and give both.',
        )
    if not pdf:
        raise ExamgenError("the zip holds the feedback sheets.", hint="Leave out --no-pdf.")
    return read_worksheet(path)


def write_zip(feedback: FeedbackFiles, worksheet: Worksheet, notes: list[str]) -> Path:
    """Zip the sheet of each student who is surely one of the worksheet's participants."""
    results = feedback.results
    present = [sheet.student for sheet in results.sheets]
    places = _places([*present, *results.absent], worksheet, notes)
    files = {
        places[student.id].zip_entry: path.read_bytes()
        for student, path in zip(present, feedback.paths, strict=True)
        if student.id in places
    }
    if not files:
        hint = "Use this course's worksheet, with the students' identities revealed."
        raise ExamgenError("none of the graded students is here.", Place(worksheet.file), hint)
    if missing := [f'"{student.id}"' for student in present if student.id not in places]:
        notes.append(
            f"{worksheet.file}: has no row that is surely theirs, so the zip lacks the feedback"
            f" of {first_few(missing)}."
        )
    if results.waiting:
        notes.append(f"The zip was made with {results.waiting:,} still left for review.")
    path = results.folder / FEEDBACK_ZIP
    replace_file(path, zip_bytes(files))
    return path


def remove_stale_zip(feedback: FeedbackFiles, notes: list[str]) -> None:
    """Delete a zip that holds a sheet which is no longer current, lest it be uploaded."""
    path = feedback.results.folder / FEEDBACK_ZIP
    if not path.is_file():
        return
    current = {zlib.crc32(sheet.read_bytes()) for sheet in feedback.paths if sheet.is_file()}
    try:
        with zipfile.ZipFile(path) as archive:
            is_stale = any(entry.CRC not in current for entry in archive.infolist())
    except zipfile.BadZipFile:
        is_stale = True
    if is_stale:
        path.unlink()
        notes.append(
            f"{path}: removed, as it no longer showed the marks. --feedback-zip makes it again."
        )


def _places(
    students: Sequence[Student], worksheet: Worksheet, notes: list[str]
) -> dict[str, Participant]:
    """Find each student's row, by id. A doubt gives none: nobody may get another's feedback."""
    directory = Directory(students)
    rows: dict[str, list[Participant]] = defaultdict(list)
    unplaced = []
    for participant in worksheet.participants:
        found = {s.id: s for id_ in participant.ids.values() for s in directory.find(id_)}
        if not found:
            unplaced.append(participant)
        elif len(found) == 1:
            (student,) = found.values()
            if not student.name or could_be_one_person(student.name, participant.name):
                rows[student.id].append(participant)
    named = _by_name([s for s in students if s.id not in rows], unplaced, students, worksheet)
    if named:
        notes.append(
            f"{worksheet.file}: these students were found by name alone:"
            f" {first_few(list(named))}. Check them in the list that Moodle shows on upload."
        )
    return {id_: own[0] for id_, own in rows.items() if len(own) == 1} | named


def _by_name(
    students: Iterable[Student],
    unplaced: Iterable[Participant],
    whole_class: Iterable[Student],
    worksheet: Worksheet,
) -> dict[str, Participant]:
    """Pair those whose name nobody else has, unless they have different ids of one kind."""
    in_class = Counter(name_key(student.name) for student in whole_class)
    in_worksheet = Counter(name_key(participant.name) for participant in worksheet.participants)
    rows = {name_key(participant.name): participant for participant in unplaced}
    pairs = {}
    for student in students:
        name = name_key(student.name)
        if name and name in rows and in_class[name] == in_worksheet[name] == 1:
            own_roles = {role_of(heading) for heading, cell in student.columns.items() if cell}
            if own_roles.isdisjoint(rows[name].ids):
                pairs[student.id] = rows[name]
    return pairs
