"""A student who has both a scanned paper and a row in a file."""

import pytest

from tests.courses import write
from tests.marking.desk.classroom import Classroom, unsure

REVIEW = ("review", 0)


@pytest.fixture
def room(tmp_path):
    return Classroom(tmp_path)


def with_file(room, text):
    return room.marks(submissions=write(room.course, text, "answers.csv"))


def test_a_typed_answer_beats_a_reading_that_nobody_has_seen(room):
    room.scan("s1", {"1a": unsure("7"), "1b": ""})
    right = room.right("s1")
    marks = with_file(room, f"student,1a,1b\nS1,{right['1a']},{right['1b']}\n")
    assert [marks["s1", f"1{letter}"][0] for letter in "abcd"] == ["correct"] * 4
    assert "For 1a the file counts, not the unconfirmed reading." in room.notes
    assert "Nobody answered" not in room.notes


def test_two_sure_answers_that_differ_go_to_review(room):
    room.scan("s1", {"1a": unsure("7")})
    room.tab().confirm("s1", "1a")
    assert with_file(room, f"student,1a\ns1,{room.right('s1')['1a']}\n")["s1", "1a"] == REVIEW
    assert "They differ on 1a" in room.notes


@pytest.mark.parametrize("cell", ["", "-", "absent"])
def test_an_empty_row_takes_nothing_from_the_paper(room, cell):
    room.scan("s1")
    assert with_file(room, f"student,1a\ns1,{cell}\n")["s1", "1a"] == ("correct", 2)
    assert "scores 0" not in room.notes
    assert ("down as absent" in room.notes) is (cell == "absent")


def test_answers_under_another_code_than_the_papers_go_to_review(room):
    room.scan("s1")
    marks = with_file(
        room, f"student,version,1a\ns1,{room.papers['s2']},{room.right('s2')['1a']}\n"
    )
    assert (marks["s1", "1a"], marks["s1", "1d"]) == (REVIEW, ("correct", 1))
    assert f"has a paper of {room.papers['s1']}" in room.notes


def test_a_row_needs_no_code_if_the_students_copy_was_scanned(tmp_path):
    room = Classroom(tmp_path, copies=True)
    copy = next(iter(room.papers))
    room.scan(copy, {"1a": ""}, grid="00123")
    marks = with_file(room, f"student,1a\n123,{room.right(copy)['1a']}\n")
    assert {student for student, _ in marks} == {"00123"}
    assert marks["00123", "1a"] == ("correct", 2)


def test_a_scan_and_a_file_of_other_students_both_stay(room):
    room.scan("s1")
    room.hand_in({"s2": room.right("s2")})
    room.scan("s3")
    marks = room.marks()
    assert [marks[student, "1a"] for student in ("s1", "s2", "s3")] == [("correct", 2)] * 3


def test_a_reading_is_corrected_in_the_review_file(room):
    room.scan("s1", {"1a": unsure("7777")})
    room.marks()
    review = room.folder / "grades" / "review.csv"
    review.write_bytes(review.read_bytes().replace(b"7777", room.right("s1")["1a"].encode()))
    assert room.marks()["s1", "1a"] == ("correct", 2)
