"""A grades folder as examgen 0.1 left it. The files in format_1 must never be made afresh."""

import shutil
from pathlib import Path

import pytest

import examgen
from tests.courses import rows
from tests.marking.instructor import HEADER, RIGHT, Instructor

# 2a is credited to all. 1001 has 0.5 from review.csv, and 1002 has 1.5 from overrides.csv and a
# carried 1b. 1003 is absent, the row of 1004 has a cell too many, and a guest has no version.
TOTALS = {"1001": 6.5, "1002": 4.5, "1004": 1}


class Returning(Instructor):
    def __init__(self, folder):
        self.folder = shutil.copytree(Path(__file__).with_name("format_1"), folder / "course")
        self.run, self.grades = self.folder / "run", self.folder / "run" / "grades"


@pytest.fixture
def instructor(tmp_path):
    return Returning(tmp_path)


def test_it_opens_whole(instructor):
    names = "scores.csv", "review.csv", "overrides.csv", "gradebook-canvas.csv"
    before = [rows(instructor.grades / name) for name in names]
    before[-1] = before[-1][:-2]  # the two absent students, whose empty cells would erase a grade
    for _ in range(2):
        notes = instructor.grade()
        assert [rows(instructor.grades / name) for name in names] == before
        assert instructor.marks("1004")["1a"] == "review"
        assert '"guest" is not on the roster' in notes
        assert "If they have been corrected since, name the files again." in notes


def test_its_file_is_named_again_or_added_to(instructor):
    instructor.grade(instructor.file(f"{HEADER}1005,{RIGHT}\n", "late.csv"), add=True)
    assert instructor.totals() == TOTALS | {"1005": 6}
    instructor.grade(instructor.folder / "answers.csv")
    assert instructor.totals() == TOTALS


def test_edits_made_before_the_upgrade_are_not_lost(instructor):
    instructor.edit("review.csv", "1002", "1c", response="12000")
    instructor.edit("scores.csv", "1001", total="7")
    instructor.grade()
    assert instructor.totals() == TOTALS | {"1002": 5.5}
    assert rows(instructor.grades / "edited" / "scores-1.csv")[0]["total"] == "7"


def test_its_points_keep_their_share_through_a_rekey(instructor):
    text = (instructor.folder / "channel.yaml").read_text(encoding="utf-8")
    instructor.file(text.replace("points: 2", "points: 4", 1) + "    points: 2\n", "channel.yaml")
    examgen.rekey(instructor.run)
    assert instructor.totals() == {"1001": 9, "1002": 6, "1004": 1}
