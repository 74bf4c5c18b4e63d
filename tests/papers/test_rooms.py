"""The room that a part gets, and what a sketch is drawn on."""

import pytest

from examgen.core.errors import ExamgenError
from examgen.documents import blocks as doc
from tests.courses import write
from tests.documents.reading import documents, every

HEAD = """\
title: Tank
given:
  h: {from: 2, to: 9, step: 1, unit: m}
  g: 9.81 m/s^2
text: A tank is {{ h }} deep. Take {{ g }}.
"""
AXES = "{chart: {x: {label: Time, from: 0, to: 10}, y: {label: Depth, from: 0, to: 5}}}"
WORKED = """\
parts:
  - {ask: Double it., steps: [let: d = 2*h], answer: d, unit: m}
  - ask: Find the speed.
    steps: [{solve: V^2/(2*g) = h, for: V}]
    answer: V
    unit: m/s
  - ask: Find the other speed.
    steps: [{solve: U^2/(2*g)*(1 + exp(U/V)) = h, for: U}]
    answer: U
    unit: m/s
"""


def paper_of(folder, text):
    return documents(write(folder, HEAD + text))[0][0]


def sketch(folder, keys, before=""):
    text = f"{before}parts: [{{ask: Sketch it., kind: manual, model: A line., {keys}}}]\n"
    problem = next(every(doc.ProblemBlock, paper_of(folder, text)))
    (part,) = problem.parts
    (room,) = every(doc.WorkRoom, part)
    return problem, list(every(doc.Picture, part.ask)), room.height_mm


def test_room_follows_the_work(tmp_path):
    rooms = every(doc.WorkRoom, paper_of(tmp_path, WORKED))
    one_line, rearranged, by_trial = (room.height_mm for room in rooms)
    assert one_line < 25 < rearranged < 50
    assert by_trial > 75


def test_an_integral_gets_more_room_than_its_short_formula_suggests(tmp_path):
    parts = (
        "  - {ask: Multiply., steps: [let: A = 2*x*x*h], answer: A, unit: m^3}\n"
        "  - {ask: Integrate., steps: [let: 'B = integrate(y^2, y, 0, h)'], answer: B, unit: m^3}\n"
    )
    text = "  x: 2 m\nvariables: {y: {from: 1, to: 2, unit: m}}\nparts:\n" + parts
    head = "text: It is {{ h }} by {{ x }}.\ntitle: Tank\ngiven:\n  h: 3 m\n"
    product, integral = every(doc.WorkRoom, documents(write(tmp_path, head + text))[0][0])
    assert integral.height_mm > product.height_mm + 18


def test_a_grid_takes_the_place_of_the_room(tmp_path):
    _, (grid,), room = sketch(tmp_path, "draw_on: grid, room: 8 cm")
    assert (round(grid.height_mm, -1), room) == (80, 0)


def test_the_problems_figure_is_printed_again_to_be_drawn_on(tmp_path):
    problem, pictures, room = sketch(tmp_path, "draw_on: figure", f"figure: {AXES}\n")
    assert (tuple(pictures), room) == (problem.figures, 0)


def test_empty_axes_are_drawn_on_and_may_have_room_under_them(tmp_path):
    _, (axes,), room = sketch(tmp_path, f"draw_on: figure, room: 2 cm, figure: {AXES}")
    assert b"Depth" in axes.data
    assert room == 20


def test_a_solution_shows_the_finished_drawing_in_place_of_the_empty_axes(tmp_path):
    drawn = AXES.replace("Depth", "Level")
    part = f"ask: Sketch it., kind: manual, draw_on: figure, figure: {AXES}"
    text = f"{HEAD}parts: [{{{part}, solution_figure: {drawn}}}]\n"
    (picture,) = every(doc.Picture, documents(write(tmp_path, text))[0][1])
    assert b"Level" in picture.data


@pytest.mark.parametrize(
    ("keys", "said"),
    [("draw_on: figure", "no figure to draw on"), ("draw_on: grid, upload: true", "nothing to")],
)
def test_a_sketch_on_nothing_is_refused(tmp_path, keys, said):
    with pytest.raises(ExamgenError, match=said):
        sketch(tmp_path, keys)
