import zipfile

import pytest

import examgen
from examgen.core.errors import ExamgenError
from examgen.marking.feedback.feedback_files import FeedbackFiles
from examgen.marking.feedback.feedback_zip import worksheet_for, write_zip
from tests.marking.papers import Course, write

ROSTER = """First name,Last name,ID number,Email address
Sample,One,001,one@example.org
Sample,Two,002,two@example.org
Sample,Three,003,three@example.org
"""
ANSWERS = "student,1a\n001,5\n002,4\n"
ENGLISH = "Identifier,Full name,ID number,Email address,Status,Grade\n"
GERMAN = "ID,Vollständiger Name,ID-Nummer,E-Mail-Adresse,Status,Bewertung\n"
NAMES_ONLY = "Identifier,Full name,Status,Grade,Maximum grade\n"


def zipped(folder, worksheet, roster=ROSTER):
    """Whose sheet each participant's number gets, and the notes. A sheet holds only its name."""
    course = Course(folder, roster=roster, questions="triangle.yaml")
    feedback = FeedbackFiles(course.grade(ANSWERS), course.run_folder)
    feedback.folder.mkdir()
    for path in feedback.paths:
        path.write_text(path.stem)
    read, notes = worksheet_for("moodle", write(folder, "sheet.csv", worksheet), pdf=True), []
    with zipfile.ZipFile(write_zip(feedback, read, notes)) as archive:
        owners = {name.split("_")[1]: archive.read(name).decode() for name in archive.namelist()}
    return owners, " ".join(notes)


@pytest.mark.parametrize(
    "worksheet",
    [
        ENGLISH + "Participant 2,Sample One,001,one@example.org\nParticipant 1,Sample Two,002,\n",
        GERMAN + "Teilnehmer/in2,Sample One,,one@example.org\nTeilnehmer/in1,Sample_ Two,002,\n",
    ],
)
def test_sheets_go_by_the_participant_number_and_not_the_id(tmp_path, worksheet):
    absent = "Participant 3,Sample Three,003,three@example.org\n"
    assert zipped(tmp_path, worksheet + absent) == ({"2": "001", "1": "002"}, "")


@pytest.mark.parametrize(
    "rows",
    [
        "",
        "Participant 8,Sample Two,002,three@example.org\n",  # the ids of two students
        "Participant 8,Somebody Else,002,\n",
        "Participant 8,Sample Two,999,other@example.org\n",  # a namesake
        "Participant 8,Sample Two,002,\nParticipant 9,Sample Two,,two@example.org\n",
        "Participant 8,Sample Two,,\nParticipant 9,Sample Two,,\n",
    ],
)
def test_nobody_gets_a_sheet_that_may_be_another_students(tmp_path, rows):
    owners, notes = zipped(tmp_path, ENGLISH + "Participant 7,Sample One,001,\n" + rows)
    assert owners == {"7": "001"}
    assert 'lacks the feedback of "002"' in notes


def test_a_name_that_nobody_shares_will_do_with_a_note(tmp_path):
    rows = "Participant 7,Sample One\nParticipant 8,Sample Two\n"
    owners, notes = zipped(tmp_path, NAMES_ONLY + rows, ROSTER.replace("Three", "Two"))
    assert owners == {"7": "001"}
    assert "by name alone: 001." in notes


@pytest.mark.parametrize(
    ("worksheet", "message"),
    [
        (ENGLISH, "lists nobody"),
        (ENGLISH + "7,Sample One,001,\n", "not the identifier"),
        (ENGLISH + "Participant 7,Sample One\nParticipant 7,Sample Two\n", "not the identifier"),
        ("Username,Name,a,b,c\nsample1,Sample One\n", "a roster"),
        (NAMES_ONLY + "Participant 7,No submission\n", "identities revealed"),
    ],
)
def test_a_file_that_will_not_do(tmp_path, worksheet, message):
    with pytest.raises(ExamgenError, match=message):
        zipped(tmp_path, worksheet)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"feedback_zip": "moodle"}, "go together"),
        ({"worksheet": "sheet.csv"}, "go together"),
        ({"feedback_zip": "canvas", "worksheet": "sheet.csv"}, "Only moodle"),
        ({"feedback_zip": "moodle", "worksheet": "sheet.csv", "pdf": False}, "--no-pdf"),
    ],
)
def test_the_options_are_checked_before_any_grading(tmp_path, options, message):
    with pytest.raises(ExamgenError, match=message):
        examgen.grade(tmp_path / "no run", **options)


def test_the_zip_holds_the_sheets_and_goes_when_the_marks_change(tmp_path):
    course = Course(tmp_path, roster=ROSTER, questions="triangle.yaml")
    worksheet = write(tmp_path, "sheet.csv", ENGLISH + "Participant 7,Sample Two,002,\n")
    answers, path = write(tmp_path, "a.csv", ANSWERS), course.grades / "feedback-moodle.zip"
    options = {"feedback_zip": "moodle", "worksheet": worksheet, "engine": "typst", "jobs": 1}
    assert path in examgen.grade(course.run_folder, answers, **options).files
    with zipfile.ZipFile(path) as archive:
        sheet = archive.read("Sample Two_7_assignsubmission_file_feedback.pdf")
    assert sheet == (course.grades / "feedback" / "002.pdf").read_bytes()

    examgen.grade(course.run_folder, pdf=False)
    assert path.exists()
    graded = examgen.grade(course.run_folder, pdf=False, credit="1a")
    assert not path.exists()
    assert any("--feedback-zip" in note for note in graded.notes)
