import io
from random import Random

import pytest
from PIL import Image

import examgen
from benchmarks.scans.devices import phone
from examgen import ExamgenError
from examgen.marking.scan.crops import crop
from examgen.marking.scan.pile import load_pile
from examgen.marking.scan.placing import place_page, set_aside, undo_placing
from tests.marking.scan.piles import ANSWERS, Sheet, feed, statuses


def test_a_photo_with_no_codes_is_placed_by_hand_and_read(run):
    sheet = Sheet(run).without_codes()
    [stray] = feed(run, phone(sheet.image, Random(1)).rotate(180)).strays
    page = place_page(run, stray.id, sheet.paper.name, 1)
    bubbles = page.readings["1b"]
    assert (bubbles.text, bubbles.sure, page.readings["id"].text) == ("B", True, "20481")
    assert statuses(run) == ["ok"]
    filled = sheet.box("1b", "B")
    inside = bubbles.area._replace(x=filled.x + 1, y=filled.y + 1, width=2.5, height=2.5)
    assert Image.open(io.BytesIO(crop(run, page, inside, margin=0))).getextrema()[1] < 110
    assert undo_placing(run, stray.id) == stray


def test_a_page_placed_where_it_does_not_belong_has_nothing_sure(run):
    sheet = Sheet(run, page=2).without_codes()
    [stray] = feed(run, sheet.image).strays
    readings = place_page(run, stray.id, sheet.paper.name, 1).readings
    assert ["not found" in reading.doubts for reading in readings.values()] == [True, True, True]
    with pytest.raises(ExamgenError, match="pages 1 to 2"):
        place_page(run, stray.id, sheet.paper.name, 3)


def test_setting_one_scan_aside_settles_a_conflict_for_good(run):
    old, new = Sheet(run), Sheet(run, answers=ANSWERS | {"1b": "C"})
    set_aside(run, feed(run, old.image, new.image).conflicts[0].id)
    assert statuses(run) == ["set aside", "ok"]
    reading = load_pile(run).papers[new.paper.name].readings["1b"]
    assert (reading.text, reading.sure) == ("C", True)
    examgen.scan(run, run.parent / "pile.pdf", model="none")
    assert statuses(run) == ["set aside", "ok"]
