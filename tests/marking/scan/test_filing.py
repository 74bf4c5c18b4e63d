import subprocess
import sys
import time
from random import Random

import pytest
from PIL import Image

import examgen
from benchmarks.scans.devices import office_scanner, phone
from examgen.marking.scan.pile import load_pile
from examgen.marking.scan.sample.sample_scans import scanned_pdf
from tests.courses import command, rows, write
from tests.marking.scan.piles import ANSWERS, Sheet, feed, notes, statuses, trial_model


def test_pages_add_up_over_files_and_commands(run):
    first, second = Sheet(run), Sheet(run, page=2)
    name, back = first.paper.name, Image.new("L", first.image.size, 250)
    assert feed(run, second.image.rotate(180), back).papers[name].missing == (1,)
    assert f"Paper {name} is missing page 1." in notes(run)
    first.image.save(photo := run.parent / "photo.jpg")
    roster = write(run.parent, "student,name\ns20481,Sample 1\n", "class.csv")
    said = command(
        "scan", run, photo, run.parent / "pile.pdf", "--model", "none", "--roster", roster
    )
    assert "Read 1 page. The run now has 2 pages of 1 paper, with 0 missing" in said.output
    pile = str(run.parent / "pile.pdf")
    assert [list(row.items()) for row in rows(run / "scans/pages.csv")] == [
        list(zip(("file", "page", "paper", "paper_page", "status"), row, strict=True))
        for row in [
            (pile, "1", name, "2", "ok"),
            (pile, "2", "", "", "blank"),
            (str(photo), "1", name, "1", "ok"),
        ]
    ]
    assert load_pile(run).papers[name].id_match.student.name == "Sample 1"


def test_a_page_scanned_twice_is_used_once(run):
    image = Sheet(run).image
    feed(run, office_scanner(image, Random(1)), phone(image, Random(2)))
    assert statuses(run) == ["ok", "duplicate"]


@pytest.mark.parametrize("change", ["digit", "point", "bubble", "working"])
def test_a_page_scanned_twice_with_other_ink_waits(run, change):
    answers = ANSWERS | {"1a": "32 5"}
    changed = {"digit": {"1a": "82 5"}, "bubble": {"1b": "B, C"}}.get(change, {})
    before, after = Sheet(run, answers=answers), Sheet(run, answers=answers | changed)
    box = after.box("1a")
    if change == "point":
        after.pen().write(box.x + 15, box.y + 3, ".")
    if change == "working":
        after.pen().write(60, box.y - 10, "42")
    pile = feed(run, *(office_scanner(s.image, Random(n)) for n, s in enumerate((before, after))))
    assert statuses(run) == ["conflict", "conflict"]
    assert not any(reading.sure for reading in pile.papers[before.paper.name].readings.values())
    assert "scanned more than once, with different ink" in notes(run)


def test_a_damaged_file_loses_nothing_else(run):
    Sheet(run).image.save(good := run.parent / "good.png")
    bad = write(run.parent, b"%PDF-1.7 and no more", "bad.pdf")
    said = command("scan", run, bad, good, run.parent / "gone.pdf", "--model", "none")
    assert said.exit_code == 1
    for part in ("bad.pdf: this is damaged", "gone.pdf: there is no such", "saved: 1 page,"):
        assert part in said.output
    assert statuses(run) == ["ok"]


def test_black_and_white_is_said(run):
    feed(run, Sheet(run).image.point(lambda value: 255 * (value > 160)))
    assert "Scanned in black and white" in notes(run)


def test_papers_with_no_codes_are_refused(tmp_path):
    run = examgen.generate(write(tmp_path), versions=1, out=tmp_path / "run", pdf=False).folder
    with pytest.raises(examgen.ExamgenError, match="no corner codes"):
        examgen.scan(run, tmp_path / "q.yaml")


@pytest.mark.parametrize(
    ("content", "message"), [('{"format": 2}', "newer examgen"), ('{"format": 1', "damaged")]
)
def test_a_record_that_cannot_be_read_is_named(run, content, message):
    write(run, content, "scans/pages/abc.json")
    with pytest.raises(examgen.ExamgenError, match=f"abc.json.*{message}"):
        load_pile(run)


def test_a_killed_scan_is_finished_by_the_next(run):
    path = run.parent / "pile.pdf"
    path.write_bytes(scanned_pdf(Sheet(run, n // 2, n % 2 + 1).image for n in range(6)))
    line = [sys.executable, "-m", "examgen", "scan", run, path, "--model", "none", "--jobs", "1"]
    with subprocess.Popen(line) as process:
        while process.poll() is None and not list(run.glob("scans/pages/[!.]*.json")):
            time.sleep(0.01)
        process.kill()
    kept = len(load_pile(run).pages)
    assert kept > 0
    assert examgen.scan(run, path, model="none", jobs=2).added == 6 - kept
    assert statuses(run) == 6 * ["ok"]


def test_readings_load_without_images_or_the_model(run):
    feed(run, Sheet(run).image)
    program = (
        "import pathlib, sys; from examgen.marking.scan.pile import load_pile;"
        "assert load_pile(pathlib.Path(sys.argv[1])).papers; print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", program, run], text=True).split()
    assert {"onnxruntime", "PIL", "pypdfium2", "zxingcpp"}.isdisjoint(loaded)


@pytest.mark.model
def test_a_model_reads_what_was_scanned_without_one_and_only_earns_points(run):
    answers = {"1a": "99.5", "1b": "B", "1c": "8.5", "id": "20481"}
    pages = [Sheet(run, page=page, answers=answers).image for page in (1, 2)]
    feed(run, *pages)
    assert examgen.scan(run, run.parent / "pile.pdf", model=trial_model(), jobs=1).added == 2
    marks = rows(examgen.grade(run, pdf=False).folder / "marks.csv")
    assert [(mark["student"], mark["response"], mark["verdict"]) for mark in marks] == [
        ("20481", "99.5", "review"),
        ("20481", "B", "correct"),
        ("20481", "8.5", "correct"),
    ]
