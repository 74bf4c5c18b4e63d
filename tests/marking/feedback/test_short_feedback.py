from unicodedata import normalize

import pikepdf
import pytest

import examgen
from examgen.runs.store import load_run
from examgen.web.desk.finishing import write_results
from tests.courses import changed, command, key_sheet, write
from tests.marking.reports.classes import pdf_text

ENGINES = ["typst", pytest.param("latex", marks=pytest.mark.latex)]
TANK = """\
title: Filling a tank
given: {a: 3 m, b: 4 m, h: 2 m, q: 0.5 m^3/s}
text: A tank has a floor of {{ a }} by {{ b }}.
parts:
  - ask: Find the perimeter of the floor.
    steps: [{say: Add the four sides., let: P = 2*(a + b)}]
    answer: P
    unit: m
  - ask: The water is {{ h }} deep. Find its volume.
    steps: [{say: Multiply the sides., let: A = a*b}, {let: V = A*h}]
    answer: V
    unit: m^3
  - ask: How long does {{ q }} take to supply it?
    steps: [{say: Divide by the flow., let: t = V/q}]
    answer: t
    unit: s
  - {ask: Sketch the tank., kind: manual, model: It is a box.}
"""
SQUARE = """\
title: A square
given: {s: 5 m}
text: A square has sides of {{ s }}.
parts: [{ask: Find its area., answer: s^2, unit: m^2}]
"""


@pytest.fixture
def run(tmp_path):
    write(tmp_path, TANK, "tank.yaml")
    write(tmp_path, SQUARE, "square.yaml")
    exam = write(tmp_path, "title: Test\nquestions: [tank, square]", "exam.yaml")
    return examgen.generate(exam, versions=1, seed=1, out=tmp_path / "run", pdf=False).folder


def sheet(run):
    return pdf_text(run / "grades/feedback/s1.pdf")


def graded(run, answers, **options):
    path = write(run.parent, f"student,1a,1b,1c,2a\ns1,{answers}\n", "answers.csv")
    examgen.grade(run, path, engine="typst", jobs=1, **options)
    return sheet(run)


def test_only_the_part_that_lost_points_is_worked_with_what_it_rests_on(run):
    text = graded(run, "14,24,7,25")
    for words in ("A tank has a floor", "The water is 2 m deep", "Divide by the flow."):
        assert words in text
    assert "Fromtheearlierparts:V=24m3" in normalize("NFKC", text).replace(" ", "")
    for words in ("perimeter", "Multiply the sides.", "It is a box.", "A square has"):
        assert words not in text


def test_follow_through_and_comments_on_full_marks_are_still_told(run):
    mine = write(run.parent, "student,item,points,comment\ns1,2a,1,Neatly done\n", "mine.csv")
    text = graded(run, "14,31,62,25", overrides=mine)
    assert "1c: Follows from" in text and "2a: Neatly done" in text
    assert "Divide by the flow." not in text and "A square has" not in text


def test_the_length_is_kept_by_rekey_and_the_desk_until_another_is_chosen(run):
    assert "A square has" in graded(run, "14,24,48,25", feedback="full")
    write(run.parent, changed("has sides", "has four sides", text=SQUARE), "square.yaml")
    examgen.rekey(run, engine="typst", jobs=1)
    assert "A square has four sides" in sheet(run)
    (run / "grades/feedback/s1.pdf").unlink()
    write_results(run, pdf=True, gradebook="")
    assert "A square has four sides" in sheet(run)
    assert command("grade", run, "--feedback", "short", "--engine", "typst").exit_code == 0
    assert "A square has" not in sheet(run)


def test_an_unknown_length_is_refused(run):
    with pytest.raises(examgen.ExamgenError, match='"brief" is not one of short, full'):
        graded(run, "14,24,48,25", feedback="brief")


def longest_parts(version):
    """The items of three problems whose solutions have the most figures and steps."""

    def length(key):
        figures = len(key.part.solution_figures) + sum(len(s.figures) for s in key.part.steps)
        return figures, len(key.part.steps)

    longest = [max((k for k in p.keys if k.typed_band), key=length) for p in version.problems]
    return [key.item for key in sorted(longest, key=length)[-3:]]


@pytest.mark.parametrize("engine", ENGINES)
def test_three_slips_on_the_final_exam_take_at_most_four_pages(tmp_path, engine):
    run = examgen.generate("exams/final_exam", versions=2, seed=2, out=tmp_path / "run", pdf=False)
    versions = load_run(run.folder).versions
    slips = {(version.code, item) for version in versions for item in longest_parts(version)}

    def answer(row):
        is_slip = (row["version"], row["item"]) in slips
        return 1.7 * float(row["answer"]) if is_slip else row["answer"]

    answers = key_sheet(run.folder, tmp_path / "answers.csv", answer)
    examgen.grade(run.folder, answers, engine=engine, jobs=1)
    for code in run.codes:
        path = run.folder / f"grades/feedback/s-{code}.pdf"
        text = pdf_text(path)
        assert text.count("Your answer:") >= 3 and "Correct, with their points: 1a" in text
        with pikepdf.open(path) as pdf:
            assert len(pdf.pages) <= 4
