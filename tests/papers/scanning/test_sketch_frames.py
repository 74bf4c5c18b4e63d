"""A grid to draw on is printed once, is not taken for ink, and lets no sketch pass for a blank."""

import pytest

import examgen
from examgen.marking.scan.sample.sample_scans import fed_in
from tests.courses import write
from tests.marking.scan.piles import Sheet

QUESTION = """\
title: Graph
given: {v: {from: 2, to: 9, step: 1, unit: m/s}}
text: A cart rolls at {{ v }}.
parts: [{ask: Sketch its speed against time., kind: manual, draw_on: grid, model: A level line.}]
"""


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("sketch")
    options = {"versions": 1, "copies": 1, "answer_sheet": True, "engine": "typst"}
    return examgen.generate(write(folder, QUESTION), out=folder / "run", **options).folder


def test_the_grid_is_on_the_answer_sheet_alone(run):
    (source,) = (path for path in (run / "tex").glob("*.tex") if "solutions" not in path.name)
    assert source.read_text("utf-8").count(r"\Picture") == 1


def test_an_empty_grid_is_blank(run):
    assert not Sheet(run, answers={}).read(fed_in).readings["1a"].inked


@pytest.mark.parametrize("shade", [40, 150], ids=["pen", "pencil"])
def test_a_line_across_the_grid_is_seen_and_one_along_it_is_left_to_a_person(run, shade):
    def reading(rise):
        sheet = Sheet(run, answers={})
        box = sheet.box("1a")
        on_a_grid_line = box.y + 3.5 + 30
        sheet.pen(shade).line([(box.x + 40, on_a_grid_line), (box.x + 110, on_a_grid_line - rise)])
        return sheet.read(fed_in).readings["1a"]

    assert reading(rise=20).inked
    assert not reading(rise=0).sure
