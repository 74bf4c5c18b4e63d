import math
import re
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from examgen.core.errors import ExamgenError
from examgen.documents.figures.chart import Axis, Chart, Curve, drawn_chart
from examgen.documents.figures.figure_files import picture
from examgen.documents.figures.scales import Scale
from tests.documents.figures.legibility import collisions, glyphs

PLAIN = Chart(Axis("Flow", 0, 10), Axis("Head", 0, 100), (), "A sample chart")


def curve(function, low, high, label=""):
    x = np.linspace(low, high, 40)
    return Curve(tuple(x), tuple(function(x)), label)


def stretches(chart):
    """The drawn curves, as shares of the frame's width and height."""
    root = etree.fromstring(drawn_chart(chart).picture.data)
    frame = root.find(".//{*}rect")
    size = float(frame.get("width")), float(frame.get("height"))
    return [
        (np.array(re.findall(r"[ML](\S+) ([^L]+)", path.get("d")), float) / size).round(3).tolist()
        for path in root.iterfind(".//{*}path[@class='curve']")
    ]


def numbers(axis, length=100):
    return {t.label: t.at for t in Scale(axis, length, upright=False).ticks() if t.label}


def test_a_curve_is_cut_at_the_frame_and_broken_by_nan():
    line = Curve((-5, 5, 6, 7, 9), (0, 50, math.nan, 50, 150))
    assert stretches(replace(PLAIN, curves=(line,))) == [
        [[0, 0.25], [0.5, 0.5]],
        [[0.7, 0.5], [0.8, 1]],
    ]


def test_a_logarithmic_axis_spaces_decades_evenly_and_skips_what_it_cannot_show():
    line = Curve((-1, 0, 10, 1000), (0, 0, 20, 40))
    chart = replace(PLAIN, x=Axis("Re", 1, 1e4, log=True), curves=(line,))
    assert stretches(chart) == [[[0.25, 0.2], [0.75, 0.4]]]


def test_numbers_stand_at_their_values():
    assert numbers(Axis("", -1, 1), 40) == pytest.approx(
        {"−1.0": 0, "−0.5": 10, "0": 20, "0.5": 30, "1.0": 40}
    )
    assert numbers(Axis("", 0.01, 1, log=True))["0.2"] == pytest.approx(50 * math.log10(20))
    assert numbers(Axis("", 1e3, 1e8, log=True))["$10^{5}$"] == pytest.approx(40)


def test_a_full_page_friction_axis_has_a_line_every_nine_percent():
    """Judging a quarter of the gap by eye then reads f to about 2 %."""
    ticks = Scale(Axis("f", 0.008, 0.1, log=True), 145, upright=True).ticks()
    assert max((0.1 / 0.008) ** ((b.at - a.at) / 145) for a, b in pairwise(ticks)) < 1.09


@given(st.floats(1e-9, 1e9), st.floats(1.01, 1e12), st.booleans(), st.floats(40, 250))
def test_any_axis_has_numbers_and_a_grid_that_prints(low, ratio, log, length):
    ticks = Scale(Axis("", low, low * ratio, log), length, upright=True).ticks()
    assert sum(bool(tick.label) for tick in ticks) >= 2
    assert min(b.at - a.at for a, b in pairwise(ticks)) > 0.5
    assert -1e-3 < ticks[0].at < ticks[-1].at < length + 1e-3


FAMILIES = {
    "pumps": [curve(lambda q, n=n: n * n - q * q / 2, 0, 0.9 * n, f"N{n}") for n in (6, 7, 8, 9)],
    "converging": [curve(lambda x, n=n: 50 + n * (10 - x), 0, 10, f"N{n}") for n in range(6)],
    "a fan": [curve(lambda x, n=n: n * x * x, 0, 10, f"N{n}") for n in (1, 2, 4, 8)],
    "coincident": [curve(lambda x: 5 * x, 0, 8, f"N{n}") for n in range(4)],
}


@pytest.mark.parametrize("family", FAMILIES)
def test_every_curve_is_labelled_and_no_labels_collide(family):
    chart = replace(PLAIN, curves=tuple(FAMILIES[family]), title="Sample", legend="speed")
    drawn = drawn_chart(chart).picture
    letters = "".join(letter for letter, *_ in glyphs(drawn))
    assert all(line.label in letters for line in chart.curves)
    assert "speed" in letters
    assert collisions(drawn) == []


def test_a_sideways_chart_swaps_its_sides_and_passes_as_a_safe_svg():
    drawn = drawn_chart(replace(PLAIN, sideways=True, title="<R&D>")).picture
    measured = picture("chart.svg", drawn.data, "")
    assert (drawn.width_mm, drawn.height_mm) == (measured.width_mm, measured.height_mm) == (80, 120)
    assert collisions(drawn) == []


def test_only_marked_points_inside_the_frame_are_shown():
    lines = (Curve((1, 2, 30), (5, 6, 7), marked=True), Curve((5,), (50,), "Duty", marked=True))
    data = drawn_chart(replace(PLAIN, curves=lines)).picture.data
    assert (data.count(b"<circle"), data.count(b"Duty")) == (3, 1)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"x": Axis("Flow", 5, 5)}, "runs from 5 to 5"),
        ({"y": Axis("Head", 0, math.nan)}, "runs from 0 to nan"),
        ({"x": Axis("Flow", 0, 5, log=True)}, "above zero"),
        ({"curves": (Curve((1, 2), (1,)),)}, "2 x values and 1 y"),
        ({"curves": (Curve((0, 10), (1, 1), "long " * 30),)}, "no room"),
        ({"width_mm": 5}, "between 40 and 1000"),
    ],
)
def test_an_impossible_chart_is_refused(change, message):
    with pytest.raises(ExamgenError, match=message):
        drawn_chart(replace(PLAIN, **change))
