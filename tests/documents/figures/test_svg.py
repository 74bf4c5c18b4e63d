import re
from dataclasses import dataclass
from pathlib import Path

import pytest
from lxml import etree

from examgen.core.errors import ExamgenError, Place
from examgen.documents.figures.figure_files import picture
from examgen.documents.figures.svg import drawing_tools, fill_svg
from tests.documents.figures.legibility import PIXELS_PER_POINT, collisions, ink_without_text

PLACE = Place("sample.svg")
SAMPLER = Path(__file__).with_name("sampler.svg").read_text(encoding="utf-8")
MANUAL = (Path(__file__).parents[3] / "docs" / "figures.md").read_text(encoding="utf-8")


@dataclass
class Length:
    number: float

    @property
    def si(self):
        return self.number

    def __str__(self):
        return f"{self.number} m"


def drawn(body, **values):
    source = "{% call draw.canvas(60, 40) %}\n" + body + "{% endcall %}"
    return picture("sample.svg", fill_svg(source, values, PLACE), "")


def words(figure):
    return ["".join(text.itertext()) for text in etree.fromstring(figure.data).iter("{*}text")]


def inked(figure, x, y):
    per_mm = PIXELS_PER_POINT * 72 / 25.4
    row, column = round((figure.height_mm - y) * per_mm), round(x * per_mm)
    return ink_without_text(figure)[row - 1 : row + 2, column - 1 : column + 2].any()


def test_labels_follow_the_values():
    for number in (10, 12.5):
        figure = drawn('{{ draw.label(30, 20, "D_1", D) }}', D=Length(number))
        assert words(figure) == [f"D1 = {number} m"]
        assert (figure.width_mm, figure.height_mm) == (60, 40)


def test_values_stay_text():
    name = "<b>R&D</b> {{ 1 }}"
    body = """<text>{{ name }}</text>{{ draw.text(1, 1, name) }}{{ draw.label(1, 1, "x", name) }}
        {{ draw.label(1, 1, none, name) }}{{ draw.tag(1, 1, name) }}"""
    assert words(drawn(body, name=name)) == [name, name, f"x = {name}", name, name]


def test_a_pipe_opens_the_wall_that_it_ends_on():
    figure = drawn("{{ draw.tank(5, 5, 20, 30, 10) }}{{ draw.pipe([(25, 25), (55, 25)], 6) }}")
    assert inked(figure, 25, 18)
    assert not inked(figure, 25, 25)
    assert inked(figure, 40, 21.8)
    assert inked(figure, 40, 28.2)


def test_branches_join_without_a_seam():
    figure = drawn("{{ draw.pipes([[(5, 10), (55, 10)], [(30, 10), (30, 35)]], 6) }}")
    assert inked(figure, 15, 13.2)
    assert not inked(figure, 30, 13.2)
    assert not inked(figure, 26.8, 11)


@pytest.mark.parametrize(
    ("slip", "message"),
    [
        ("{{ draw.pipee([]) }}", 'Did you mean "pipe"'),
        ("{{ diameter }}", 'unknown name "diameter"'),
        ('{{ draw.label(1, 1, "D", diameter) }}', 'unknown name "diameter"'),
        ('{{ draw.box(1, 1, 5, 5, "watr") }}', 'Did you mean "water"'),
        ('{{ draw.point(1, 1, "A", side="top") }}', "right, above, left, below"),
        ("{{ draw.pipe([(1, 1)]) }}", "list of 2 to"),
        ("{{ draw.line([1, 1, 5, 5]) }}", "is not a point"),
        ("{{ draw.pump(1, 1, size=4) }}", "size"),
        ("{{ draw.tank(1, 1) }}", "width|height"),
        ("{{ draw.circle(1e308*10, 1, 1) }}", "inf"),
        ('{% include "other.svg" %}', "cannot fill"),
        ("{{ draw._tools }}", "refused"),
    ],
)
def test_a_slip_is_reported_with_its_line(slip, message):
    with pytest.raises(ExamgenError, match=f"(?s)^sample.svg:2: .*({message})"):
        drawn(slip)


@pytest.mark.parametrize("head", [1, 6, 50])
def test_the_manuals_sample_is_legible(head):
    source = re.search(r"```jinja\n(.*?)```", MANUAL, re.DOTALL)[1]
    values = {"h": Length(head), "D": "12.5 cm", "L": Length(300)}
    assert collisions(picture("sample.svg", fill_svg(source, values, PLACE), "")) == []


def test_macros_keep_their_labels_clear_of_their_lines():
    assert collisions(picture("sampler.svg", fill_svg(SAMPLER, {"h": "10 cm"}, PLACE), "")) == []


@pytest.mark.parametrize(
    ("body", "fault"),
    [
        ('{{ draw.text(59, 20, "water") }}', "cut off"),
        ('{{ draw.text(30, 20, "water") }}{{ draw.line([(0, 20), (60, 20)]) }}', "on a line"),
        ('{{ draw.text(30, 20, "water") }}{{ draw.text(31, 21, "level") }}', "on another"),
    ],
)
def test_collisions_are_noticed(body, fault):
    assert collisions(drawn(body))[0].startswith(fault)


def test_the_manual_lists_every_macro():
    assert set(re.findall(r"`(\w+)\(", MANUAL)) == set(drawing_tools())


def test_the_manuals_control_volume_is_legible():
    source = re.findall(r"```jinja\n(.*?)```", MANUAL, re.DOTALL)[1]
    assert collisions(picture("sample.svg", fill_svg(source, {}, PLACE), "")) == []


def test_a_load_grows_from_one_end_to_the_other():
    figure = drawn("{{ draw.load(10, 30, 50, 30, 0, 20, spacing=10) }}")
    assert [inked(figure, x, 19) for x in (20, 30, 40, 50)] == [False, False, True, True]
    assert not inked(figure, 40, 33)
