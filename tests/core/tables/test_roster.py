import pytest

from examgen.core.errors import ExamgenError
from examgen.core.tables.roster import read_roster

CANVAS = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz 1 (77),Final Score
,,,,,Manual Posting,
    Points Possible,,,,,10.00,(read only)
"One, Sample",501,00123,sample1,Fluids A,8.00,80
"Two, Sample",502,00124,sample2,Fluids B,EX,
"Student, Test",999,,0a1b2c,Fluids A,,
"""
MOODLE = """First name,Last name,ID number,Institution,Department,Email address,Quiz: Q (Real)
Sample,One,00123,,,one@example.edu,-
Sample,Two,,,,two@example.edu,-
"""
BLACKBOARD = """"Last Name"\t"First Name"\t"Username"\t"Student ID"\t"Last Access"\t"Availability"
"One"\t"Sample"\t"sample1"\t"00123"\t"2026-01-02 10:00:00"\t"Yes"
"Two"\t"Sample"\t"sample2"\t""\t""\t"Yes"
"""
BRIGHTSPACE = """OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator
#00123,#sample1,One,Sample,#
#00124,#sample2,Two,Sample,#
"""
GRADESCOPE = """Name,SID,Email,section_name,HW 1,HW 1 - Max Points
Sample One,00123,one@example.edu,A,3,4
Sample Two,00124,two@example.edu,A,,4
"""


@pytest.fixture
def roster(tmp_path):
    def read(text, encoding="utf-8"):
        path = tmp_path / "roster.csv"
        path.write_bytes(text.encode(encoding))
        return read_roster(path)

    return read


@pytest.mark.parametrize(
    ("text", "ids", "name"),
    [
        ("student,name\n00123,Sample One\n00124,Sample Two\n", ["00123", "00124"], "Sample One"),
        ("Class list\n\nName;Student ID\nSample One;7.0\n", ["7"], "Sample One"),
        ("student,name\n1,One, Sample\n2,Two\n", ["1", "2"], "One, Sample"),
        ("name\nSample One\n", ["Sample One"], "Sample One"),
        ("student\ns1\ns2\n", ["s1", "s2"], ""),
        ("Vorname;Name;Matrikelnummer\nSample;One;5\n", ["5"], "Sample One"),
        (CANVAS, ["00123", "00124"], "One, Sample"),
        (MOODLE, ["00123", "two@example.edu"], "Sample One"),
        (BLACKBOARD, ["00123", "sample2"], "Sample One"),
        (BRIGHTSPACE, ["00123", "00124"], "Sample One"),
        (GRADESCOPE, ["00123", "00124"], "Sample One"),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ids_and_names(roster, text, ids, name, encoding):
    students = roster(text, encoding).students
    assert [student.id for student in students] == ids
    assert students[0].name == name


def test_the_identity_columns_are_kept_and_the_grades_are_not(roster):
    canvas = roster(CANVAS)
    assert canvas.students[0].columns == {
        "Student": "One, Sample",
        "ID": "501",
        "SIS User ID": "00123",
        "SIS Login ID": "sample1",
        "Section": "Fluids A",
        "Quiz 1 (77)": "10.00",  # its maximum
    }
    assert [note.split("csv:")[1] for note in canvas.notes] == [
        "6: left out the test student of Canvas."
    ]


def test_a_repeated_row_is_noted(roster):
    result = roster("student,name\n1,Sample One\n1,Sample One\n")
    assert len(result.students) == 1
    assert "a repeat of row 2" in result.notes[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("student,name\n1,Sample One\n1,Sample Two\n", 'csv:3: "1" is also the student in row 2'),
        ("student,name\n1.23E+11,Sample One\n", "csv:2: a spreadsheet has rounded the id"),
        ("name,student\nOne, Sample,1\n", "csv:2: this row has more cells"),
        ("student,name\n", "lists no students"),
        ("1,Sample One\n", "found no header row"),
    ],
)
def test_refusals(roster, text, message):
    with pytest.raises(ExamgenError, match=message):
        roster(text)


def test_the_points_row_of_canvas_is_no_student_in_any_column(tmp_path):
    path = tmp_path / "moved.csv"
    path.write_text("Section,ID,Student\n,,    Points Possible\nS1,501,Sample One\n")
    assert [student.id for student in read_roster(path).students] == ["501"]
