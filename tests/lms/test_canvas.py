import pytest

from examgen.core.errors import ExamgenError
from examgen.lms.canvas import canvas_package
from tests.lms import samples
from tests.lms.read_qti12 import read_canvas, read_canvas_quizzes


def test_each_version_is_a_quiz_whose_parts_share_their_numbers():
    quizzes = read_canvas_quizzes(canvas_package.write(samples.TANK).data)
    assert [settings["title"] for settings, _ in quizzes] == ["Test, version 1", "Test, version 2"]
    for depth, (settings, questions) in zip((11, 12), quizzes, strict=True):
        assert [question.name[:2] for question in questions] == [f"1{x}" for x in "abcdef"]
        assert all(f"{depth} m deep" in question.html for question in questions)
        assert (settings["points_possible"], settings["time_limit"]) == ("9", "50")
        assert "Work alone." in settings["description"]


def test_each_part_has_a_bank():
    groups = [
        question.group for question in read_canvas(canvas_package.write(samples.TANK).data)[1:]
    ]
    assert groups == [f"Test: 1{letter} Tank" for letter in "aabbccddeeff"]


def test_a_quiz_follows_its_paper_in_pick_and_order():
    quizzes = read_canvas_quizzes(canvas_package.write(samples.pool_bank()).data)
    names = [[question.name.split()[0] for question in questions] for _, questions in quizzes]
    assert names == [["2.2a", "1a"], ["1a", "2.1a"]]


def test_displayed_math_uses_the_delimiter_that_starts_mathjax():
    feedback = read_canvas(canvas_package.write(samples.TANK).data)[1].feedback
    assert r"\(\displaystyle" in feedback and r"\[" not in feedback


def test_a_sheet_too_long_for_a_question_moves_to_the_instructions():
    sheet = samples.say("steam table " * 1500)
    package = canvas_package.write(
        samples.bank_of(samples.lone(samples.numeric(5, 4, 6), sheets=(sheet,)))
    )
    instructions, question = read_canvas(package.data)
    assert "steam table" in instructions.html and "steam table" not in question.html
    assert "quiz's instructions (1)" in package.notes[-1]


def test_a_statement_that_canvas_would_drop_is_refused():
    with pytest.raises(ExamgenError, match="too long for Canvas"):
        canvas_package.write(
            samples.bank_of(samples.lone(samples.numeric(5, 4, 6), text="word " * 4000))
        )
