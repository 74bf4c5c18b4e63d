"""Figures on a step, and the readings that a solution marks on a chart."""

import math

import pytest
from lxml import etree

import examgen
from examgen.documents import blocks as doc
from tests.courses import changed, faults, write
from tests.documents.figures.legibility import collisions
from tests.documents.reading import documents, every

SPRING = """\
title: Spring
given:
  x: {from: 12, to: 88, step: 4, unit: mm}
text: A spring is stretched by {{ x }}.
figure:
  chart: &spring
    x: {name: s, label: Stretch, from: 0, to: 10, unit: cm}
    y: {label: Force, from: 1, to: 1000, unit: N, log: true}
    curves: [{y: 5 N*(s/(1 cm))^2}]
parts:
  - ask: Read the force.
    steps:
      - say: Go up to the curve.
        let: F = 5 N*(x/(1 cm))^2
        figure: {chart: *spring, readings: [{x: x, y: F}], alt: 'It gives {{ F }}.'}
    answer: F
    unit: N
"""
ON_A_SHEET = changed("chart: *spring", "sheet: own", text=SPRING)
SHEET = """\
title: Own
figure:
  chart: {x: {label: a, from: 0, to: 1, unit: m}, y: {label: b, from: 0, to: 500, unit: N},
          curves: [{points: [[0, 0], [1, 500]]}], sideways: true}
  width: 200 mm
"""


def worked(folder, text=SPRING, count=1):
    """The blocks of each version's worked part."""
    solutions = [solution for _, solution in documents(write(folder, text), count)]
    return [next(every(doc.PartBlock, solution.content)).body for solution in solutions]


def points(picture):
    """Each marked point, as shares of the frame's width and height."""
    root = etree.fromstring(picture.data)
    frame = root.find(".//{*}rect")
    width, height = float(frame.get("width")), float(frame.get("height"))
    marks = root.iterfind(".//{*}circle[@class='reading']")
    return [(float(mark.get("cx")) / width, float(mark.get("cy")) / height) for mark in marks]


def test_a_steps_figure_comes_before_it_and_is_not_on_the_paper(tmp_path):
    ((paper, _),) = documents(write(tmp_path, SPRING))
    assert {len(points(picture)) for picture in every(doc.Picture, paper.content)} == {0}
    (body,) = worked(tmp_path)
    assert list(map(type, body[:3])) == [doc.Picture, doc.Paragraph, doc.Equation]


def test_the_solution_shows_a_marked_chart_only_once(tmp_path):
    ((_, solution),) = documents(write(tmp_path, SPRING))
    assert [len(points(picture)) for picture in every(doc.Picture, solution.content)] == [1]


def test_each_version_marks_its_own_point_over_one_chart(tmp_path):
    pictures = [body[0] for body in worked(tmp_path, count=4)]
    for picture in pictures:
        force = float(picture.alt.split()[2])
        expected = math.sqrt(force / 5) / 10, math.log10(force) / 3
        assert points(picture) == [pytest.approx(expected, abs=0.001)]
    assert len({picture.layers[0].data for picture in pictures}) == 1
    assert len({picture.layers[1].data for picture in pictures}) == 4
    assert b'class="curve"' not in pictures[0].layers[1].data


def test_labels_of_close_points_keep_apart_and_inside(tmp_path):
    close = "[{x: 9.6, y: 900}, {x: 9.7, y: 850}, {x: 0.1, y: 1.1}, {x: 5, y: 30}, {x: 5, y: 33}]"
    ((picture, *_),) = worked(tmp_path, changed("[{x: x, y: F}]", close, text=SPRING))
    assert len(points(picture)) == 5
    assert collisions(picture.layers[1]) == []


def test_a_point_off_the_chart_is_not_marked(tmp_path):
    text = changed("{x: x, y: F}", "{x: 11, y: F}, {x: x, y: -F}, {x: x, y: F}", text=SPRING)
    ((picture, *_),) = worked(tmp_path, text)
    assert len(points(picture)) == 1


def test_a_sheets_chart_is_drawn_level_and_goes_with_a_copy(tmp_path):
    write(tmp_path, SHEET, "own.yaml")
    ((picture, *_),) = worked(tmp_path, ON_A_SHEET)
    assert (picture.width_mm, picture.height_mm, len(points(picture))) == (120, 80, 1)
    examgen.new(tmp_path / "elsewhere/copy.yaml", source=tmp_path / "q.yaml")
    assert (tmp_path / "elsewhere/own.yaml").read_text() == SHEET


@pytest.mark.parametrize(
    ("old", "new", "sheet", "message"),
    [
        ("y: F}", "y: x}", SHEET, "N"),
        ("y: F}", "y: G}", SHEET, 'unknown name "G"'),
        ("sheet: own", "file: own.svg", SHEET, "marked on a chart"),
        ("sheet: own", "sheet: own, chart: *spring", SHEET, "either"),
        ("own", "own", "title: Own\ntext: Words.", "has 0 charts"),
        ("own", "own", "title: Own\nfigure: {sheet: own}", "a sheet cannot"),
    ],
)
def test_a_slip_is_reported(tmp_path, old, new, sheet, message):
    write(tmp_path, sheet, "own.yaml")
    ((line, fault),) = faults(tmp_path, changed(old, new, text=ON_A_SHEET))
    assert message in fault
    assert line in (2, 15)
