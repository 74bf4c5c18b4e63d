"""A scanned student's feedback, judged by what its PDF shows."""

import shutil

import numpy as np
import pypdfium2
import pytest
import zxingcpp

import examgen
from examgen.marking.feedback.tag_places import tag_place
from examgen.marking.scan.sample.sample_scans import sample_scan
from examgen.marking.scan.scanned import Area
from tests.courses import rows, write
from tests.marking.reports.classes import pdf_text

POINTS_PER_MM = 72 / 25.4
QUESTION = """\
title: Shapes
text: Think of a square.
parts:
  - ask: How many sides has it?
    kind: choice
    points: 2
    options: [{text: Four, correct: true}, {text: Five}]
  - ask: Draw it.
    kind: manual
    points: 3
    model: Four equal sides.
    rubric: ['Its angles are $\\pi/2$.', It is closed.]
"""
ROSTER = "student,name\ns1,Sample One\ns2,Sample Two\ns3,Sample Three\n"
RULING = """\
student,item,points,comment
s1,1b,1.5,[x] Its angles are $\\pi/2$. [ ] It is closed.
s2,1a,0,
"""


def scan(run, student, letter, name):
    """Scan the student's paper, with a bubble filled and something drawn."""
    version = next(row["version"] for row in rows(run / "key.csv") if row["student"] == student)
    file = write(run.parent, sample_scan(run, {version: {"1a": letter, "1b": "123"}}), name)
    examgen.scan(run, [file], model="none")


def letters(run, student):
    """The right letter and the wrong one."""
    right = next(row["answer"] for row in rows(run / "key.csv") if row["student"] == student)
    return right, "AB".replace(right, "")


@pytest.fixture(scope="module")
def scanned(tmp_path_factory):
    """s1 is right and s2 wrong, both on paper. The answers of s3 are typed."""
    folder = tmp_path_factory.mktemp("scanned")
    exam, roster = write(folder, QUESTION), write(folder, ROSTER, "roster.csv")
    run = examgen.generate(
        exam, roster=roster, scan=True, seed=1, out=folder / "run", engine="typst"
    ).folder
    scan(run, "s1", letters(run, "s1")[0], "one.pdf")
    scan(run, "s2", letters(run, "s2")[1], "two.pdf")
    typed = write(folder, "student,1a\ns3,A\n", "typed.csv")
    examgen.grade(run, typed, overrides=write(folder, RULING, "mine.csv"), engine="typst")
    return run


@pytest.fixture
def run(scanned, tmp_path):
    return shutil.copytree(scanned.parent, tmp_path / "copy") / "run"


def feedback(run, student):
    return run / "grades" / "feedback" / f"{student}.pdf"


def pages_with_images(path):
    is_image = [pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]
    return [page for page in pypdfium2.PdfDocument(path) if list(page.get_objects(is_image))]


def words_around(page, boxes):
    """The text within 30 mm to the side of these boxes, and 7 mm above or below."""
    left = min(float(box["x"]) for box in boxes) - 30
    right = max(float(box["x"]) + float(box["width"]) for box in boxes) + 30
    top = min(float(box["y"]) for box in boxes) - 7
    bottom = max(float(box["y"]) + float(box["height"]) for box in boxes) + 7
    sides = (left, 297 - bottom, right, 297 - top)
    return page.get_textpage().get_text_bounded(*(mm * POINTS_PER_MM for mm in sides))


@pytest.mark.parametrize("engine", ["typst", pytest.param("latex", marks=pytest.mark.latex)])
def test_each_student_gets_their_own_page_with_marks_by_the_boxes(run, engine):
    examgen.grade(run, engine=engine)
    versions = {row["student"]: row["version"] for row in rows(run / "key.csv")}
    wanted = {"s1": {"1a": "2 of 2", "1b": "1.5 of 3"}, "s2": {"1a": "0 of 2", "1b": "? of 3"}}
    for student, scores in wanted.items():
        (page,) = pages_with_images(feedback(run, student))
        codes = zxingcpp.read_barcodes(page.render(scale=2).to_pil())
        assert {code.text.split()[1] for code in codes} == {versions[student]}
        top_left = min(codes, key=lambda code: code.position.top_left.x + code.position.top_left.y)
        assert top_left.text.endswith(" 1 1")
        boxes = [box for box in rows(run / "boxes.csv") if box["paper"] == versions[student]]
        for item, score in scores.items():
            assert score in words_around(page, [box for box in boxes if box["item"] == item])
        assert feedback(run, student).stat().st_size < 300_000
    assert not pages_with_images(feedback(run, "s3"))
    assert "Your own pages" not in pdf_text(feedback(run, "s3"))


def test_a_rubric_is_set_as_a_checklist(scanned):
    text = pdf_text(feedback(scanned, "s1"))
    assert "✓ Its angles are" in text and "It is closed." in text
    assert "[x]" not in text and "$" not in text


def test_a_page_in_conflict_leaves_the_feedback_and_no_other_sheet_is_written(run):
    before = feedback(run, "s1").stat().st_mtime_ns
    scan(run, "s2", letters(run, "s2")[0], "again.pdf")
    examgen.grade(run, engine="typst")
    assert not pages_with_images(feedback(run, "s2"))
    assert feedback(run, "s1").stat().st_mtime_ns == before


def test_a_lost_image_makes_the_sheet_stale_though_no_mark_changes(run):
    images = {path: path.read_bytes() for path in (run / "scans").rglob("*.jpg")}
    for path in images:
        path.write_bytes(b"not an image")
    notes = examgen.grade(run, engine="typst").notes
    assert any('the feedback for "s1" lacks page 1' in note for note in notes)
    assert not pages_with_images(feedback(run, "s1"))
    for path, content in images.items():
        path.write_bytes(content)
    examgen.grade(run, engine="typst")
    assert len(pages_with_images(feedback(run, "s1"))) == 1


def test_a_tag_keeps_off_ink_other_boxes_and_the_edge():
    shades = np.full((297 * 6, 210 * 6), 255, np.uint8)
    box = Area(100, 100, 60, 12)
    assert tag_place(shades, box, 20, 4, []) == (160, 100, 20, 4)
    assert tag_place(shades, box, 20, 4, [Area(165, 100, 30, 12)]) == (140, 96, 20, 4)
    assert tag_place(shades, Area(140, 100, 60, 12), 20, 4, []) == (180, 96, 20, 4)
    shades[90 * 6 : 115 * 6, 121 * 6 :] = 0
    assert tag_place(shades, box, 20, 4, []) == (100, 96, 20, 4)
