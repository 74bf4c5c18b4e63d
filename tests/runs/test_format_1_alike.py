"""A run of format 1 that today's rules would draw otherwise. Never regenerate it."""

import json
import shutil
from pathlib import Path

import pytest

import examgen
from tests.courses import rows, write
from tests.runs.test_replacing import LOSSES, again, papers


@pytest.fixture
def stored(tmp_path):
    return shutil.copytree(Path(__file__).with_name("format_1_alike"), tmp_path / "stored")


def answers(run):
    return {(row["version"], row["item"]): row["answer"] for row in rows(run / "key.csv")}


def test_a_late_student_is_drawn_as_the_class_was(stored):
    run, roster = stored / "run", stored / "course/roster.csv"
    printed, key = papers(run), answers(run)
    write(stored, roster.read_text() + "005,Sample Student 5\n", "course/roster.csv")
    late = examgen.generate(stored / "course/exam.yaml", roster=roster, out=run, pdf=False)
    assert "keeps the drawing rules" in " ".join(late.notes)
    content = json.loads((run / "run.json").read_text())
    assert (content["format"], content["rules"]) == (2, 1)
    now = papers(run)
    assert {code: now[code] for code in printed} == printed
    assert answers(run).items() > key.items()
    square, cube = now[late.codes[4]][:2]
    assert square[0] == cube[0]
    LOSSES["gone"](run)
    assert papers(again(stored).folder) == now


def test_a_rekey_changes_only_the_corrected_key(stored):
    run, square = stored / "run", stored / "course/square.yaml"
    printed, key = papers(run), answers(run)
    square.write_text(square.read_text().replace("answer: a^2", "answer: 2*a^2"))
    assert {change.item for change in examgen.rekey(run).keys} == {"1a"}
    assert papers(run) == printed
    assert answers(run)["WKBSV", "1a"] == "648"
    assert answers(run)["WKBSV", "7a"] == key["WKBSV", "7a"]
    LOSSES["emptied"](run)
    assert papers(again(stored).folder) == printed


def test_new_papers_in_its_place_are_drawn_by_todays_rules(stored):
    square = stored / "course/square.yaml"
    square.write_text(square.read_text().replace("to: 41", "to: 61"))
    run = again(stored).folder
    assert json.loads((run / "run.json").read_text())["rules"] == 2
    assert any(paper[2] != paper[3] for paper in papers(run).values())


def test_picking_the_twin_of_the_right_option_goes_to_review(stored):
    # Both papers have n = 2. The first prints 4, 4, 1 with the key B; the second with the key A.
    sheet = write(stored, "student,6a\n001,A\n002,C\n", "a.csv")
    marks = rows(examgen.grade(stored / "run", sheet, pdf=False).folder / "marks.csv")
    assert [mark["verdict"] for mark in marks if mark["item"] == "6a"] == ["review", "wrong"]
