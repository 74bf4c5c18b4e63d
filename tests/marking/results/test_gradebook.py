import pytest

from tests.core.tables.test_roster import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE
from tests.marking.papers import Course

ANSWERS = "student,1a,2a\n123,12,5\n"


@pytest.mark.parametrize(
    ("lms", "roster", "lines"),
    [
        (
            "canvas",
            CANVAS,
            [
                "Student,ID,SIS User ID,SIS Login ID,Section,Test 1",
                "    Points Possible,,,,,7",
                '"One, Sample",501,00123,sample1,Fluids A,2',
                '"Two, Sample",502,00124,sample2,Fluids B,',
            ],
        ),
        (
            "moodle",
            MOODLE,
            [
                "First name,Last name,ID number,Username,Email address,Test 1",
                "Sample,One,00123,,one@example.edu,2",
                "Sample,Two,,,two@example.edu,",
            ],
        ),
        (
            "blackboard",
            BLACKBOARD,
            [
                "Last Name,First Name,Username,Student ID,Test 1 [Total Pts: 7 Score]",
                "One,Sample,sample1,00123,2",
                "Two,Sample,sample2,,",
            ],
        ),
        (
            "brightspace",
            BRIGHTSPACE,
            [
                "OrgDefinedId,Username,Test 1 Points Grade,End-of-Line Indicator",
                "#00123,#sample1,2,#",
                "#00124,#sample2,,#",
            ],
        ),
    ],
)
def test_a_gradebook_keeps_the_ids_of_its_lms(tmp_path, lms, roster, lines):
    course = Course(tmp_path, roster=roster)
    results = course.grade(ANSWERS, gradebook=lms)
    assert course.text(f"gradebook-{lms}.csv").splitlines() == lines
    assert results.notes[1:] == ("In the gradebook, the 1 left for review count as 0.",)


def test_a_student_whom_the_lms_does_not_know_is_left_out(tmp_path):
    course = Course(tmp_path, roster=MOODLE)
    results = course.grade(
        f"student,version,1a\nvisitor,{course.codes[0]},24\n", gradebook="moodle"
    )
    assert "visitor" not in course.text("gradebook-moodle.csv")
    assert any("leaves out" in note for note in results.notes)


def test_a_gradebook_is_kept_up_to_date_under_its_heading(tmp_path):
    course, heading = Course(tmp_path, roster=BLACKBOARD), "Exam [Total Pts: 7 Score] |123456"
    course.grade(ANSWERS, gradebook="blackboard", gradebook_column=heading)
    course.grade(credit=["1b"])
    assert course.rows("gradebook-blackboard.csv")[0][heading] == "4"


def test_canvas_is_given_no_title_that_it_takes_for_a_total(tmp_path):
    course = Course(tmp_path, roster="student,name\n123,Sample One\n", title="Final Grade quiz")
    results = course.grade(ANSWERS, gradebook="canvas")
    row = course.rows("gradebook-canvas.csv")[1]
    assert (row["ID"], row["SIS User ID"], row["Final-Grade quiz"]) == ("", "123", "2")
    assert "not from Canvas" in results.notes[1]
