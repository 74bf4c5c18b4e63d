"""Rows with a mistyped id, and rows that are no student's."""

import pytest

from tests.marking.instructor import HEADER, RIGHT, Instructor

NAMED = "student,name,1a,1b,1c,1d,2a\n"
ONE = f"1001,Sample One,{RIGHT}\n"


@pytest.fixture
def instructor(tmp_path):
    return Instructor(tmp_path)


@pytest.mark.parametrize("name", ["Sample Two", '"two, sample"', "Sampel Two", "S. Two"])
@pytest.mark.parametrize("order", [1, -1])
def test_a_classmates_id_beside_the_right_name(instructor, name, order):
    lines = [ONE, f"1001,{name},1,1,1,,5\n"][::order]
    notes = instructor.grade(instructor.file(NAMED + "".join(lines)))
    assert instructor.totals() == {"1001": 6, "1002": 1}
    assert 'It was taken for "1002"' in notes


def test_a_classmates_name_beside_the_right_id(instructor):
    instructor.grade(instructor.file(f"{NAMED}{ONE}1002,Sample One,1,1,1,,5\n"))
    assert instructor.totals() == {"1001": 6, "1002": 1}


@pytest.mark.parametrize("row", ["1002,Sample Three", "1001,Nobody Known"])
def test_a_row_that_may_be_either_students_goes_to_neither(instructor, row):
    notes = instructor.grade(instructor.file(f"{NAMED}{ONE}{row},1,1,1,,5\n"))
    assert instructor.totals() == {"1001": 6}
    assert "kept apart" in notes
    assert "The sheet was not marked" in notes


def test_a_shortened_name_is_no_cause_for_doubt(instructor):
    assert instructor.grade(instructor.file(f"{NAMED}1001,S One,{RIGHT}\n")) == ""
    assert instructor.totals() == {"1001": 6}


def test_two_names_under_one_id_stay_apart_without_a_roster(tmp_path):
    instructor = Instructor(tmp_path, roster=None, versions=1)
    instructor.grade(instructor.file(f"{NAMED}{ONE}1001,Sample Two,1,1,1,,5\n"))
    assert instructor.totals() == {"1001": 6, "1001? Sample Two": 1}


@pytest.mark.parametrize("units", [",m^3/s,L,kg,,m", "units,(m³/s),[L],kg,sketch,m", "id,-,L,,,"])
def test_a_row_of_units_gives_the_columns_their_units(tmp_path, units):
    instructor = Instructor(tmp_path, roster=None, versions=1)
    notes = instructor.grade(instructor.file(f"{HEADER}{units}\ns1,24,240000,12000,,5\n"))
    assert instructor.totals() == {"s1": 6}
    assert "answers.csv:2: this row was read as units" in notes


def test_rows_that_sum_up_the_class_are_no_students(tmp_path):
    instructor = Instructor(tmp_path, roster=None, versions=1)
    text = f"{HEADER}Points possible,2,2,1,1,1\nMax,{RIGHT}\nAverage,{RIGHT}\n"
    assert '"Average" is no student' in instructor.grade(instructor.file(text))
    assert instructor.totals() == {"Max": 6}


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("12,000", "12000"),
        ("12,000.00", "12000"),
        ("1,234,567", "1234567"),
        ("1.234.567", "1234567"),
        ("1\u202f234\u202f567", "1234567"),
        ("1'234'567", "1234567"),
        ("12.0", "12"),
    ],
)
def test_an_id_with_separators_of_thousands(tmp_path, typed, meant):
    instructor = Instructor(tmp_path, roster="student\n12\n12000\n1234567\n")
    instructor.grade(instructor.file(f'{HEADER}"{typed}",{RIGHT}\n'))
    assert instructor.totals() == {meant: 6}


def test_an_id_that_is_twelve_or_twelve_thousand_goes_to_neither(tmp_path):
    instructor = Instructor(tmp_path, roster="student\n12\n12000\n7\n")
    notes = instructor.grade(instructor.file(f"{HEADER}12.000,{RIGHT}\n7,{RIGHT}\n"))
    assert instructor.totals() == {"7": 6}
    assert "given to neither" in notes


def test_separators_in_a_roster_and_in_overrides(tmp_path):
    instructor = Instructor(tmp_path, roster='student\n"12,000"\n"1,234"\n')
    points = instructor.file("student;item;points\n1.234;1d;1\n", "points.csv")
    instructor.grade(instructor.file(f"{HEADER}12000,{RIGHT}\n1234,{RIGHT}\n"), overrides=points)
    assert instructor.totals() == {"12000": 6, "1234": 7}


def test_a_row_of_dashes_and_the_total_of_a_long_file_are_no_students(tmp_path):
    instructor = Instructor(tmp_path, roster=None, versions=1)
    wide = instructor.file(f"{HEADER},-,-,,,-\ns1,{RIGHT}\n")
    instructor.grade(wide, instructor.file("student,item,answer\ns2,1a,24\nTotal,,24\n", "b.csv"))
    assert instructor.totals() == {"s1": 6, "s2": 2}


def test_a_student_who_writes_only_a_unit_is_still_a_student(instructor):
    instructor.grade(instructor.file(f"{HEADER}1001,,L,,drawn,\n1002,{RIGHT}\n"))
    assert instructor.totals() == {"1001": 0, "1002": 6}


def test_an_empty_file_among_others_is_named(instructor):
    empty = instructor.file(HEADER, "empty.csv")
    points = instructor.file("student,item,points\n", "points.csv")
    notes = instructor.grade(instructor.file(NAMED + ONE), empty, overrides=points)
    assert "empty.csv: has no rows" in notes
    assert "points.csv: has no rows" in notes
