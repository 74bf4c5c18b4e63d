"""A question from the cache is the one that its files would give now."""

from pathlib import Path

import pytest

from examgen import ExamgenError
from examgen.authoring.loading import exam_file
from examgen.authoring.loading.exam_reader import load_exam, load_question, restore_exam
from examgen.core.cache.plain_data import to_plain

QUESTION = """
title: {title}
given: {{a: 2 m}}
text: A side is {{{{ a }}}}.
figure: side.svg
attach: sheets/pipe_flow_formulas
parts: [{{ask: Find it., answer: a, unit: m}}]
"""
FIGURE = '<svg xmlns="http://www.w3.org/2000/svg" width="{}mm" height="9mm"/>'


@pytest.fixture(autouse=True)
def course(tmp_path, monkeypatch):
    monkeypatch.setenv("EXAMGEN_CACHE", str(tmp_path / "cache"))
    folder = tmp_path / "course"
    folder.mkdir()
    monkeypatch.chdir(folder)
    Path("exam.yaml").write_text("title: Exam\nquestions: [q]")
    Path("q.yaml").write_text(QUESTION.format(title="One"))
    Path("side.svg").write_text(FIGURE.format(10))
    return folder


def only_question():
    (question,) = load_exam("exam.yaml").questions.values()
    return question


def without_readers(monkeypatch):
    monkeypatch.delattr(exam_file, "exam_from")
    monkeypatch.delattr(exam_file, "question_from")


def test_an_exam_is_read_once_from_disk_and_once_from_a_run(monkeypatch):
    fresh = load_exam("exams/final_exam")
    restored = restore_exam(fresh.origin, fresh.files)
    without_readers(monkeypatch)
    assert to_plain(load_exam("exams/final_exam")) == to_plain(fresh)
    assert to_plain(restore_exam(fresh.origin, fresh.files)) == to_plain(restored)


def test_an_edit_to_any_file_is_seen():
    only_question()
    Path("q.yaml").write_text(QUESTION.format(title="Two"))
    assert only_question().title == "Two"
    Path("side.svg").write_text(FIGURE.format(20))
    assert b"20mm" in only_question().figures[0].data


def test_a_file_that_is_no_longer_named_is_no_longer_held():
    only_question()
    Path("q.yaml").write_text(QUESTION.format(title="One").replace("figure: side.svg", ""))
    assert "side.svg" not in load_exam("exam.yaml").files


def test_a_new_file_takes_the_place_of_the_banks():
    assert only_question().sheets[0].title != "Mine"
    Path("sheets").mkdir()
    Path("sheets/pipe_flow_formulas.yaml").write_text("title: Mine\ntext: None.")
    assert only_question().sheets[0].title == "Mine"


def test_a_file_that_is_gone_or_now_leads_outside_is_refused(course):
    only_question()
    Path("side.svg").rename(course.parent / "side.svg")
    with pytest.raises(ExamgenError, match=r'q.yaml:5: cannot find "side.svg"'):
        only_question()
    Path("side.svg").symlink_to(course.parent / "side.svg")
    with pytest.raises(ExamgenError, match="outside"):
        only_question()


def test_places_name_the_file_as_it_was_typed(course):
    assert load_question("q.yaml").place.file == "q.yaml"
    assert load_question(course / "q.yaml").place.file == str(course / "q.yaml")
