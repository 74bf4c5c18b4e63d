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
            ],
        ),
        (
            "moodle",
            MOODLE,
            [
                "First name,Last name,ID number,Username,Email address,Test 1",
                "Sample,One,00123,,one@example.edu,2",
            ],
        ),
        (
            "blackboard",
            BLACKBOARD,
            [
                "Last Name,First Name,Username,Student ID,Test 1 [Total Pts: 7 Score]",
                "One,Sample,sample1,00123,2",
            ],
        ),
        (
            "brightspace",
            BRIGHTSPACE,
            [
                "OrgDefinedId,Username,Test 1 Points Grade <Numeric MaxPoints:7>,"
                "End-of-Line Indicator",
                "#00123,#sample1,2,#",
            ],
        ),
    ],
)
def test_a_gradebook_has_the_lms_ids_of_those_who_were_present(tmp_path, lms, roster, lines):
    course = Course(tmp_path, roster=roster)
    results = course.grade(ANSWERS, gradebook=lms)
    assert course.text(f"gradebook-{lms}.csv").splitlines() == lines
    assert results.notes[-1] == "In the gradebook, the 1 left for review count as 0."
    assert "not from" not in " ".join(results.notes)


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


# By LMS: a roster with two columns of grades, and the heading of one, given its name and maximum.
WITH_GRADES = {
    "canvas": (
        "Student,ID,SIS User ID,Section,{0},{1}\n Points Possible,,,,{2},{2}\nOne,5,123,A,61,61\n",
        "{name} (45{id})",
    ),
    "blackboard": (
        "Last Name,First Name,Username,Student ID,{0},{1}\nOne,Sample,one,123,61,61\n",
        "{name} [Total Pts: {maximum} Score] |45{id}",
    ),
    "brightspace": (
        "OrgDefinedId,Username,{0},{1},End-of-Line Indicator\n#123,#one,61,61,#\n",
        "{name} Points Grade <Numeric MaxPoints:{maximum} Weight:{id}>",
    ),
}


def course_with_grades(folder, lms, names, maximum=7):
    roster, heading = WITH_GRADES[lms]
    headings = [heading.format(name=name, maximum=maximum, id=n) for n, name in enumerate(names)]
    return Course(folder, roster=roster.format(*headings, maximum)), headings


@pytest.mark.parametrize("lms", WITH_GRADES)
def test_the_column_is_found_in_the_roster(tmp_path, lms):
    course, (other, own) = course_with_grades(tmp_path, lms, ["Test 1.1", "TEST  1"])
    results = course.grade(ANSWERS, gradebook=lms)
    assert course.rows(f"gradebook-{lms}.csv")[-1][own] == "2"
    assert "column" not in " ".join(results.notes[1:])
    assert "61" not in course.run.students["123"].columns.values()

    course.grade(gradebook=lms, gradebook_column="test 1.1")
    course.grade(credit=["1b"])
    assert course.rows(f"gradebook-{lms}.csv")[-1][other] == "4"


@pytest.mark.parametrize("lms", WITH_GRADES)
@pytest.mark.parametrize("names", [["Test 1", "Test 1"], ["Test 10", "Test 1 resit"]])
def test_no_column_is_guessed(tmp_path, lms, names):
    course, headings = course_with_grades(tmp_path, lms, names)
    results = course.grade(ANSWERS, gradebook=lms)
    assert set(headings).isdisjoint(course.rows(f"gradebook-{lms}.csv")[0])
    assert any(headings[1] in note and "--gradebook-column" in note for note in results.notes)


@pytest.mark.parametrize("lms", WITH_GRADES)
def test_a_column_with_another_maximum_is_noted(tmp_path, lms):
    course, (own, _) = course_with_grades(tmp_path, lms, ["Test 1", "Test 2"], maximum=100)
    results = course.grade(ANSWERS, gradebook=lms)
    assert course.rows(f"gradebook-{lms}.csv")[-1][own] == "2"
    assert "is out of 100, but the totals are out of 7" in " ".join(results.notes)


@pytest.mark.parametrize(
    ("lms", "heading"),
    [
        ("brightspace", "Exam Points Grade"),
        ("brightspace", "Exam Points Grade <Numeric MaxPoints:7>"),
        ("brightspace", "Exam Points Grade <Numeric MaxPoints:7 Weight:10 Category:Tests>"),
        ("blackboard", "Exam [Total Pts: 7] |12"),
        ("blackboard", "Exam [Gesamtpunktzahl: 7,0 Punktzahl] |12"),
        ("blackboard", "Exam |12"),
    ],
)
def test_a_heading_is_taken_as_the_lms_gives_it(tmp_path, lms, heading):
    course = Course(tmp_path, roster=BRIGHTSPACE)
    course.grade(ANSWERS, gradebook=lms, gradebook_column=heading)
    assert course.rows(f"gradebook-{lms}.csv")[0][heading] == "2"
    course.grade()
    assert course.rows(f"gradebook-{lms}.csv")[0][heading] == "2"


@pytest.mark.parametrize(
    ("lms", "heading"),
    [
        ("brightspace", "Exam Points Grade <Numeric MaxPoints:5>"),
        ("blackboard", "Exam [Total Pts: 5 Score]"),
    ],
)
def test_the_maximum_in_a_heading_follows_the_marks(tmp_path, lms, heading):
    course = Course(tmp_path, roster=BRIGHTSPACE)
    course.grade(ANSWERS, gradebook=lms, gradebook_column="Exam")
    course.grade(drop=["1b"])
    assert heading in course.rows(f"gradebook-{lms}.csv")[0]


def test_a_preview_user_gets_no_paper_and_no_row(tmp_path):
    preview = "T_PreviewUser\tSample\tt_previewuser\t\t\tYes\n"
    assert list(Course(tmp_path, roster=BLACKBOARD + preview).run.students) == ["00123", "sample2"]
    course = Course(tmp_path)
    course.grade("student,1a\nt_previewuser,12\none,12\n", gradebook="blackboard")
    assert [row["Username"] for row in course.rows("gradebook-blackboard.csv")] == ["one"]


@pytest.mark.parametrize("lms", ["moodle", "blackboard"])
def test_the_first_gradebook_says_what_column_to_make(tmp_path, lms):
    course = Course(tmp_path, roster=BLACKBOARD)
    assert "out of 7" in " ".join(course.grade(ANSWERS, gradebook=lms).notes)
    assert "out of 7" not in " ".join(course.grade().notes)
