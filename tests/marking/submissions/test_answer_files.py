"""Files of answers that are corrected, added, moved or lost between gradings."""

import shutil

import pytest

import examgen
from tests.courses import command, contents, rows
from tests.marking.instructor import ANSWERS, HEADER, RIGHT, Instructor

MENDED = ANSWERS.replace("oops", "12000")
LATE = f"{HEADER}1003,{RIGHT}\n"


@pytest.fixture
def instructor(tmp_path):
    instructor = Instructor(tmp_path / "course")
    instructor.grade(instructor.file(ANSWERS))
    assert instructor.totals() == {"1001": 6, "1002": 5}
    return instructor


def test_a_corrected_file_is_read_again(instructor):
    instructor.file(MENDED)
    assert "answers.csv: has changed" in instructor.grade()
    assert instructor.totals() == {"1001": 6, "1002": 6}
    assert instructor.grade() == ""


def test_the_file_is_found_from_another_working_folder(instructor, monkeypatch, tmp_path):
    monkeypatch.chdir(instructor.folder)
    instructor.grade("answers.csv")
    monkeypatch.chdir(tmp_path)
    instructor.file(MENDED)
    instructor.grade()
    assert instructor.totals()["1002"] == 6


def test_a_copy_of_the_course_reads_its_own_file(instructor, tmp_path):
    copy = shutil.copytree(instructor.folder, tmp_path / "copy")
    (copy / "answers.csv").write_text(MENDED)
    assert [score.total for score in examgen.grade(copy / "run", pdf=False).scores] == [6, 6]


def test_a_run_that_moves_alone_still_finds_the_file(instructor, tmp_path):
    moved = shutil.move(instructor.run, tmp_path / "archive")
    instructor.file(MENDED)
    assert [score.total for score in examgen.grade(moved, pdf=False).scores] == [6, 6]


def test_one_of_several_files_is_lost_and_another_corrected(instructor):
    late = instructor.file(LATE, "late.csv")
    instructor.grade(instructor.folder / "answers.csv", late)
    late.unlink()
    instructor.file(MENDED)
    assert "late.csv: is no longer there" in instructor.grade()
    assert instructor.totals() == {"1001": 6, "1002": 6, "1003": 6}


def test_a_file_that_has_become_unreadable_changes_nothing(instructor):
    before = contents(instructor.grades)
    instructor.file("nothing,of,use\n")
    with pytest.raises(examgen.ExamgenError, match="has changed since the last grading"):
        instructor.grade()
    assert contents(instructor.grades) == before


def test_a_student_who_is_deleted_from_the_file_is_named(instructor):
    instructor.file(f"{HEADER}1001,{RIGHT}\n")
    assert 'not in these submissions: "1002"' in instructor.grade()


def test_add_keeps_the_earlier_files(instructor):
    late = instructor.file(LATE, "late.csv")
    assert command("grade", instructor.run, late, "--add", "--no-pdf").exit_code == 0
    assert instructor.totals() == {"1001": 6, "1002": 5, "1003": 6}
    assert instructor.grade(late, add=True) == ""
    assert instructor.grade(late.rename(late.with_name("renamed.csv")), add=True) == ""
    assert len(instructor.totals()) == 3
    assert "--add" in instructor.grade(late.with_name("renamed.csv"))
    assert instructor.totals() == {"1003": 6}


def test_an_added_answer_beats_an_earlier_one(instructor):
    notes = instructor.grade(instructor.file("student,1c\n1002,12000\n", "more.csv"), add=True)
    assert "the last row counts for 1c" in notes
    assert instructor.totals() == {"1001": 6, "1002": 6}


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("grades/review.csv", "this is a review file"),
        ("grades/scores.csv", "these are scores"),
        ("grades/overrides.csv", "these are points"),
        ("key.csv", "this is the key"),
    ],
)
def test_our_own_files_are_not_taken_for_answers(instructor, name, said):
    instructor.edit("review.csv", "1001", "1d", points="1")
    instructor.grade(credit=["2a"])
    before = contents(instructor.grades)
    copy = shutil.copy(instructor.run / name, instructor.folder / "filled in.csv")
    for path in (instructor.run / name, copy):
        with pytest.raises(examgen.ExamgenError, match=said):
            instructor.grade(path)
    assert contents(instructor.grades) == before


def test_a_copy_of_the_marks_is_marked_afresh_and_keeps_its_doubts(instructor):
    instructor.grade(instructor.file(f"{HEADER}1001,{RIGHT}\n1002,2,4,240,12000,,5\n"))
    copy = shutil.copy(instructor.grades / "marks.csv", instructor.folder)
    assert "their points were not used" in instructor.grade(copy)
    assert instructor.totals()["1001"] == 6
    assert instructor.marks("1002")["1a"] == "review"


def test_scores_are_also_given_by_question_when_papers_are_shuffled(tmp_path):
    instructor = Instructor(tmp_path, roster=None, versions=8, exam="shuffle: true")
    lines = "".join(f"s{n},{code},24,7\n" for n, code in enumerate(instructor.codes))
    instructor.grade(instructor.file(f"student,version,channel:a,triangle:a\n{lines}"))
    assert {row["1a"] for row in rows(instructor.grades / "scores.csv")} == {"0", "2"}
    by_question = rows(instructor.grades / "scores-by-question.csv")
    assert list(by_question[0])[5:] == [*(f"channel:{part}" for part in "abcd"), "triangle:a"]
    points = [(row["total"], row["channel:a"], row["triangle:a"]) for row in by_question]
    assert points == [("2", "2", "0")] * 8


@pytest.mark.parametrize(("lost", "is_noted"), [(1, False), (2, True)])
def test_a_class_that_misses_most_items_is_noted(tmp_path, lost, is_noted):
    instructor = Instructor(tmp_path)
    answers = ["31,310,15500,,7"] * lost + [RIGHT] * (3 - lost)
    lines = "".join(f"100{n},{own}\n" for n, own in enumerate(answers, 1))
    notes = instructor.grade(instructor.file(HEADER + lines))
    assert ("Most of the class missed most items: 2 of 3" in notes) is is_noted


def test_answers_survive_their_file_being_used_for_another_exam(instructor):
    instructor.grade(instructor.file(f"{ANSWERS}1003,{RIGHT}\n"))
    instructor.file(HEADER + "".join(f"100{n},1,2,3,,4\n" for n in (1, 2, 3)))
    assert "Most of the answers graded before have been replaced" in instructor.grade()
    instructor.grade(instructor.grades / "earlier" / "marks-1.csv")
    assert instructor.totals() == {"1001": 6, "1002": 5, "1003": 6}
