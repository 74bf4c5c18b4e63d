"""A run keeps its printed papers after its questions are reworded, and a late one matches."""

import shutil
from pathlib import Path

import pypdfium2 as pdfium

import examgen
from examgen.authoring.loading import source_files
from tests.courses import CAR, changed, contents, write
from tests.runs.test_replacing import papers

OLD, NEW = "Find the braking force.", "Determine the force of friction."
DIAGRAM = '{% call draw.canvas(60, 20) %}{{ draw.text(30, 10, "Free body") }}{% endcall %}'
REWORDED = changed(OLD, NEW, "- let: F = mu*m*g", "- {let: F = mu*m*g, figure: forces.svg}")
QUICKLY = {"engine": "typst", "jobs": 1}


def printed(run):
    return {name: data for name, data in contents(run).items() if name.endswith(".pdf")}


def wording(pdf):
    pages = (page.get_textpage().get_text_range() for page in pdfium.PdfDocument(pdf))
    return " ".join(" ".join(pages).split())


def late_files(run, before):
    """The text of the late student's paper and solution, once the others prove unchanged."""
    after = printed(run)
    singles = [name for name in after if name.startswith(("exams/", "solutions/"))]
    assert [name for name in singles if name in before and after[name] != before[name]] == []
    assert before.keys() <= after.keys()
    return [wording(after[name]) for name in singles if name not in before]


def test_a_run_from_before_an_edit_to_the_bank(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(source_files, "BANK", tmp_path / "bank")
    write(tmp_path, CAR, "bank/cars/braking.yaml")
    write(tmp_path, "title: Test\nquestions: [cars/braking]\n", "bank/exams/test.yaml")
    run = examgen.generate("exams/test", versions=2, seed=1, out="old", **QUICKLY).folder
    before = printed(run)
    write(tmp_path, REWORDED, "bank/cars/braking.yaml")
    write(tmp_path, DIAGRAM, "bank/cars/forces.svg")

    examgen.generate("exams/test", versions=3, seed=1, out="old", **QUICKLY)
    paper, solution = late_files(run, before)
    assert OLD in paper
    assert OLD in solution
    assert "Free body" not in solution

    fresh = examgen.generate("exams/test", versions=3, seed=1, out="new", **QUICKLY).folder
    assert papers(fresh) == papers(run)
    assert NEW in wording(next(fresh.glob("exams/*.pdf")))
    assert "Free body" in wording(next(fresh.glob("solutions/*.pdf")))


def test_a_run_of_format_1(tmp_path):
    folder = shutil.copytree(Path(__file__).with_name("format_1"), tmp_path / "format_1")
    run, car, roster = folder / "run", folder / "course/car.yaml", folder / "course/roster.csv"
    drawn = papers(run)
    examgen.generate(run, roster=roster, **QUICKLY)  # the fixture is stored without its PDFs
    before = printed(run)
    write(car.parent, changed(OLD, NEW, text=car.read_text(encoding="utf-8")), car.name)
    write(roster.parent, roster.read_text() + "005,Sample Student 5\n", roster.name)

    assert examgen.generate(run, roster=roster, **QUICKLY).added == 1
    assert {code: papers(run)[code] for code in drawn} == drawn
    paper, solution = late_files(run, before)
    assert OLD in paper
    assert OLD in solution
