"""Answers typed under the wrong items wait for a person, and honest wrong answers do not."""

import pytest

from tests.courses import write
from tests.marking.instructor import HEADER, Instructor

# Items 1a 24, 1b 240, 1c 12000, 1d a sketch, 2a 5, and then 3a to 3d as 1a to 1d.
LONGER = "student,1a,1b,1c,1d,2a,3a,3b,3c,3d\n"


def waiting(instructor):
    return " ".join(i for i, verdict in instructor.marks("1001").items() if verdict == "review")


@pytest.mark.parametrize(
    ("cells", "items"),
    [
        ("24,240,12000,5,24,240,12000", "1d 2a 3a 3b 3c"),  # the sketch's column is skipped
        ("24,240,12000,5,24,240,12000,,", "1d 2a 3a 3b 3c"),  # and saved from a spreadsheet
        ("24,240,12000,7,31,99,1,,", "1d 2a 3a 3b 3c"),  # by a student who has them all wrong
        ("24,240,12000,5,,24,240,12000,", "1d 2a"),  # and the typist finds the place again
        ("240,12000,,,5,24,240,12000,", "1a 1b 1c"),  # a blank is skipped
        ("24,240,12000,,,5,24,240,12000", "2a 3a 3b 3c 3d"),  # a cell too many
    ],
)
def test_a_shifted_row(tmp_path, cells, items):
    instructor = Instructor(tmp_path, questions="channel, triangle, channel")
    notes = instructor.grade(instructor.file(f"{LONGER}1001,{cells}\n"))
    assert waiting(instructor) == items
    assert 'The answers of "1001" from' in notes
    assert "wrong" not in instructor.marks("1001").values()


@pytest.mark.parametrize(
    "cells", ["1,1,1,,1", "240,7,3,,5", "24,240,12000,drawn,", "24,240,12000,1,5", "240,,,,"]
)
def test_an_ordinary_row(tmp_path, cells):
    instructor = Instructor(tmp_path)
    assert "wrong items" not in instructor.grade(instructor.file(f"{HEADER}1001,{cells}\n"))


def test_words_that_have_shifted(tmp_path):
    words = ["red", "green", "blue", "cyan", "black"]
    parts = "".join(f"  - {{ask: Name colour {w}., kind: text, answer: [{w}]}}\n" for w in words)
    write(tmp_path, f"title: Colours\ntext: Name them.\nparts:\n{parts}", "colours.yaml")
    instructor = Instructor(tmp_path, questions="colours")
    instructor.grade(instructor.file("student,1a,1b,1c,1d,1e\n1001,red,blue,cyan,black,\n"))
    assert waiting(instructor) == "1b 1c 1d 1e"
