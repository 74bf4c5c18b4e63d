"""Bonus parts, from the paper to the gradebook."""

import pytest

import examgen
from examgen.authoring.loading.exam_reader import load_exam
from examgen.marking.desk.marked_class import MarkedClass
from examgen.web.desk.class_replies import standing_reply
from tests.courses import changed, rows, write
from tests.marking.online.sites import Site, cloze, moodle_row
from tests.marking.reports.classes import pdf_text

BOX = """\
title: A box
given: {a: 3 m, b: 4 m, h: 2 m}
text: A box measures {{ a }} by {{ b }} by {{ h }}.
parts:
  - {ask: Find the floor's area., steps: [let: A = a*b], answer: A, unit: m^2, points: 2}
  - {ask: Find the volume., steps: [let: V = A*h], answer: V, unit: m^3, points: 3}
  - {ask: Find the floor's diagonal., answer: sqrt(a^2 + b^2), unit: m, bonus: true}
"""
RIDDLE = """\
title: A riddle
given: {s: 7 m}
text: A square has sides of {{ s }}.
parts: [{ask: Find its area., answer: s^2, unit: m^2, bonus: true}]
"""
PLAIN = changed(", bonus: true", "", text=RIDDLE)
BOTH = "{question: box, points: 10}, {question: riddle, points: 3}"
ANSWERS = "student,1a,1b,1c,2a\nall,12,24,5,49\nplain,12,24,,\nsome,12,1,5,1\n"


def exam_of(folder, entries, more=""):
    for name, text in {"box": BOX, "riddle": RIDDLE, "plain": PLAIN}.items():
        write(folder, text, f"{name}.yaml")
    return write(folder, f"title: Test\n{more}\nquestions: [{entries}]", "exam.yaml")


def run_of(folder, entries=BOTH, more="", *, pdf=False):
    exam = exam_of(folder, entries, more)
    options = {"versions": 1, "seed": 1, "engine": "typst", "jobs": 1}
    return examgen.generate(exam, out=folder / "run", pdf=pdf, **options).folder


def grade(run, answers=ANSWERS, **options):
    path = write(run.parent, answers, "answers.csv")
    return examgen.grade(run, path, **{"pdf": False, "engine": "typst", "jobs": 1} | options)


def scores(graded):
    return {score.student: (score.total, score.max) for score in graded.scores}


def test_an_entrys_points_are_the_maximum_and_the_bonus_keeps_its_proportion(tmp_path):
    key = [(row["points"], row["bonus"]) for row in rows(run_of(tmp_path) / "key.csv")]
    assert key == [("4", ""), ("6", ""), ("2", "yes"), ("3", "yes")]


def test_the_paper_and_the_solution_tell_the_bonus_from_the_maximum(tmp_path):
    run = run_of(tmp_path, more="cover: true", pdf=True)
    paper, solution = (pdf_text(next((run / f).glob("*.pdf"))) for f in ("exams", "solutions"))
    for words in ("10 points + 5 bonus points", "10 points + 2 bonus points", "Bonus: Find the"):
        assert words in paper and words in solution
    assert "Problem 1 10 + 2 bonus Problem 2 3 bonus Total 10 + 5 bonus" in paper
    assert "1c 2 bonus" in solution


def test_a_bonus_adds_to_the_total_alone(tmp_path):
    run = run_of(tmp_path)
    graded = grade(run, pdf=True, gradebook="moodle")
    assert scores(graded) == {"all": (15, 10), "plain": (10, 10), "some": (6, 10)}
    sheet = pdf_text(graded.folder / "feedback/all.pdf")
    assert "Total: 15 of 10 points (150%) This includes 5 bonus points." in sheet
    assert [row["Test"] for row in rows(graded.folder / "gradebook-moodle.csv")] == [
        "15",
        "6",
        "10",
    ]
    (note,) = [note for note in graded.notes if "Unlimited grades" in note]
    assert '"all"' in note and '"plain"' not in note
    report = (graded.folder / "report.html").read_text(encoding="utf-8")
    assert "150% <small>15 of 10" in report and "103% <small>10.3 of 10" in report
    assert standing_reply(MarkedClass(run))["maximum"] == 10


def test_dropping_a_bonus_leaves_the_maximum(tmp_path):
    assert scores(grade(run_of(tmp_path), drop="2a"))["all"] == (12, 10)


def test_an_exam_that_is_all_bonus_keeps_its_points_everywhere(tmp_path):
    run = run_of(tmp_path, "{question: riddle, points: 3}")
    answers = "student,1a\n" + "".join(f"s{n},{49 * (n % 2)}\n" for n in range(12))
    graded = grade(run, answers, pdf=True, gradebook="canvas")
    assert scores(graded)["s1"] == (3, 0) and scores(graded)["s0"] == (0, 0)
    column = [row["Test"] for row in rows(graded.folder / "gradebook-canvas.csv")]
    assert column[:3] == ["0", "0", "3"]
    assert "Total: 3 bonus points" in pdf_text(graded.folder / "feedback/s1.pdf")
    assert "<b>50%</b>" in (graded.folder / "report.html").read_text(encoding="utf-8")


def test_a_rekey_can_make_a_part_a_bonus(tmp_path):
    run = run_of(tmp_path, "box, plain")
    assert scores(grade(run))["plain"] == (5, 6)
    write(tmp_path, RIDDLE, "plain.yaml")
    (change,) = examgen.rekey(run).keys
    assert (change.item, change.old, change.new) == ("2a", "1 points", "1 bonus points")
    assert {row["max"] for row in rows(run / "grades/scores.csv")} == {"5"}


def test_a_pool_cannot_give_versions_different_maximums(tmp_path):
    with pytest.raises(examgen.ExamgenError, match="riddle is all bonus"):
        load_exam(exam_of(tmp_path, "{pick: 1, from: [plain, riddle]}"))


def test_check_warns_of_a_pool_with_uneven_bonuses(tmp_path):
    exam = exam_of(tmp_path, "{pick: 1, from: [box, plain], points: 10}")
    (warning,) = examgen.check(exam, draws=2, engine="typst", jobs=1)[0].warnings
    assert "box offers a bonus of 2 and plain of 0" in warning.message


def test_an_export_labels_the_bonus_and_its_download_is_out_of_the_rest(tmp_path):
    write(tmp_path, BOX, "box.yaml")
    site = Site(tmp_path, questions="box", variants=1)
    shown = site.question(0, "1")
    assert "Bonus: Find the floor" in shown.text
    assert any("counts bonus parts" in note and "(1c)" in note for note in site.export.notes)
    header = "Last name,First name,ID number,Email address,Status,Started,Completed"
    attempt = moodle_row("s1", "6.00", (shown, cloze("12", "24", "5")))
    site.grade(site.file(f"{header},Duration,Grade/6.00,Question 1,Response 1", [attempt]))
    beside = site.beside("s1")
    assert [beside[name] for name in ("total", "max", "lms_max")] == ["6", "5", "6"]
    assert beside["difference"] == "0"
