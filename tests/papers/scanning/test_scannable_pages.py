"""boxes.csv and the corner codes, held to the pixels and the text of the rendered pages."""

import csv
import shutil
from itertools import combinations
from pathlib import Path

import numpy as np
import pypdfium2
import pytest
import zxingcpp

import examgen
from tests.courses import rows

PIXELS_PER_MM = 8
POINTS_PER_MM = 72 / 25.4
SETTINGS = {
    "a4 with a cover": ("cover: true\nattach: sheets/pipe_flow_formulas", {"scan": True}),
    "compact letter copies": ("paper: letter\nlayout: compact", {"copies": 2, "id_digits": 7}),
    "letter answer sheet": ("paper: letter\nanswer_sheet: true", {}),
}
OPTIONS = {"1d": "ABCDEFGHIJKL", "1e": "AB"}
WITH_A_FIGURE = "1c"


class Page:
    def __init__(self, paper, number, page, boxes):
        self.paper, self.number, self.boxes = paper, number, boxes
        self.width, self.height = (side / POINTS_PER_MM for side in page.get_size())
        bitmap = page.render(scale=PIXELS_PER_MM / POINTS_PER_MM, grayscale=True)
        self.pixels = np.array(bitmap.to_pil())
        self.text = page.get_textpage()

    def shades(self, left, top, right, bottom):
        left, top, right, bottom = (round(mm * PIXELS_PER_MM) for mm in (left, top, right, bottom))
        return self.pixels[top:bottom, left:right]

    def words(self, left, top, right, bottom):
        sides = (left, self.height - bottom, right, self.height - top)
        return self.text.get_text_bounded(*(mm * POINTS_PER_MM for mm in sides))


def edges(box):
    x, y, width, height = (float(box[name]) for name in ("x", "y", "width", "height"))
    return x, y, x + width, y + height


@pytest.fixture(scope="module", params=["typst", pytest.param("latex", marks=pytest.mark.latex)])
def engine(request):
    return request.param


@pytest.fixture(scope="module", params=SETTINGS)
def run(request, engine, tmp_path_factory):
    folder = tmp_path_factory.mktemp("scannable")
    for name in ("awkward.yaml", "axes.svg"):
        shutil.copy(Path(__file__).with_name(name), folder)
    keys, options = SETTINGS[request.param]
    exam = folder / "exam.yaml"
    exam.write_text(f"title: Test\nquestions: [awkward.yaml]\n{keys}\n")
    out = folder / "run"
    return examgen.generate(exam, versions=1, seed=1, out=out, engine=engine, **options).folder


@pytest.fixture(scope="module")
def pages(run):
    """The pages of the run's last paper."""
    path = max((run / "exams").iterdir())
    with (run / "boxes.csv").open(newline="") as file:
        boxes = [box for box in csv.DictReader(file) if box["paper"] == path.stem]
    return [
        Page(path.stem, number, page, [box for box in boxes if box["page"] == str(number)])
        for number, page in enumerate(pypdfium2.PdfDocument(path), start=1)
    ]


def placed(pages, *, bubbles):
    found = [(page, box) for page in pages for box in page.boxes if bool(box["option"]) == bubbles]
    assert found
    return found


def test_every_item_has_one_box_or_a_bubble_for_each_option(run, pages):
    boxes = [(box["item"], box["option"]) for page in pages for box in page.boxes]
    items = [row["item"] for row in rows(run / "key.csv")]
    wanted = [(item, option) for item in items for option in OPTIONS.get(item, [""])]
    wanted += [("name", ""), ("id", "")]
    if "-" in pages[0].paper:
        wanted += [(f"id.{column}", digit) for column in "1234567" for digit in "0123456789"]
    assert sorted(boxes) == sorted(wanted)


def test_a_box_has_a_frame_just_where_it_is_said_to_be_and_nothing_inside(pages):
    for page, box in placed(pages, bubbles=False):
        left, top, right, bottom = edges(box)
        assert right - left > 45 and float(box["height"]) >= 10
        for x in (left, right):
            assert page.shades(x - 0.1, top, x + 0.1, bottom).min(axis=1).max() < 100, box
        for y in (top, bottom):
            assert page.shades(left, y - 0.1, right, y + 0.1).min(axis=0).max() < 100, box
        is_empty = page.shades(left + 0.45, top + 0.45, right - 0.45, bottom - 0.45).min() > 240
        assert is_empty == (box["item"] != WITH_A_FIGURE), box


def test_a_bubble_is_an_empty_ring_just_where_it_is_said_to_be(pages):
    angles = np.linspace(0, 2 * np.pi, 12, endpoint=False)
    for page, box in placed(pages, bubbles=True):
        left, top, right, bottom = edges(box)
        x, y, radius = (left + right) / 2, (top + bottom) / 2, (right - left) / 2
        assert radius >= 1.99
        for a, b in zip(x + radius * np.cos(angles), y + radius * np.sin(angles), strict=True):
            assert page.shades(a - 0.2, b - 0.2, a + 0.2, b + 0.2).min() < 128, box
        inner = 0.55 * radius
        assert page.shades(x - inner, y - inner, x + inner, y + inner).min() > 240, box


def test_each_bubble_stands_by_its_own_letter(pages):
    on_a_sheet = "Answer sheet" in pages[0].text.get_text_range()
    for page, box in placed(pages, bubbles=True):
        left, top, right, bottom = edges(box)
        comes_first = on_a_sheet or box["item"].startswith("id.")
        start = left - 2.5 if comes_first else right + 0.5
        assert page.words(start, top + 1, start + 2.5, bottom - 1).strip() == box["option"], box


def test_each_written_answer_stands_by_its_own_item(run, pages):
    written = {row["item"] for row in rows(run / "key.csv") if row["answer"]}
    on_a_sheet = "Answer sheet" in pages[0].text.get_text_range()
    for page, box in placed(pages, bubbles=False):
        left, top, right, bottom = edges(box)
        label = (left, top - 8, right, top) if on_a_sheet else (0, top, left, bottom)
        if box["item"] in written:
            assert box["item"] in page.words(*label).split()


def test_no_boxes_touch(pages):
    for page in pages:
        for one, other in combinations(map(edges, page.boxes), 2):
            gaps = (one[0] - other[2], other[0] - one[2], one[1] - other[3], other[1] - one[3])
            assert max(gaps) > 1, (page.number, one, other)


def test_every_page_has_four_codes_that_name_it(run, pages):
    stamp = rows(run / "papers.csv")[-1]["stamp"]
    for page in pages:
        codes = {code.text: code.position for code in zxingcpp.read_barcodes(page.pixels)}
        right, low = page.width - 31, page.height - 19
        for corner, (x, y) in enumerate([(21, 9), (right, 9), (right, low), (21, low)], start=1):
            start = codes.pop(f"{stamp} {page.paper} {page.number} {corner}").top_left
            assert (start.x / PIXELS_PER_MM, start.y / PIXELS_PER_MM) == pytest.approx(
                (x, y), abs=0.3
            )
            around = page.shades(x - 2, y - 2, x + 12, y + 12).copy()
            around[14:-14, 14:-14] = 255
            assert around.min() > 240, "the quiet zone is not clear"
        assert not codes


def test_the_name_is_asked_for_only_in_its_band(run, pages):
    paper = rows(run / "papers.csv")[-1]
    assert int(paper["pages"]) == len(pages)
    top, bottom = float(paper["names_top"]), float(paper["names_bottom"])
    assert "Name" in pages[0].words(0, top, pages[0].width, bottom)
    assert sum(page.text.get_text_range().count("Name") for page in pages) == 1
