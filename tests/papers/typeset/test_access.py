"""Titles, languages, alt text and hyphens, as the finished PDFs have them."""

import io
import re
from dataclasses import replace

import pikepdf
import pytest

import examgen
from examgen.documents import blocks as m
from examgen.papers.typeset import typeset
from tests.courses import CAR, key_sheet, write
from tests.papers.typeset.samples import document, ink_boxes, page_texts, paragraph, schematic

ALT = 'A 5" pipe (50% full) \\ at 30°, 水 #1'


def alt_texts(pdf):
    """The alt texts in the pages, and in the pictures that they show."""
    waiting, found = [page.obj for page in pdf.pages], []
    for content in waiting:
        marks = (operands[1] for operands, _ in pikepdf.parse_content_stream(content, "BDC"))
        found += [str(mark.Alt) for mark in marks if "/Alt" in mark]
        shown = content.get("/Resources", {}).get("/XObject", {}).values()
        waiting += [each for each in shown if each.Subtype == "/Form"]
    return found


def test_each_document_of_a_batch_keeps_its_title_language_and_alt_text(engine):
    described = replace(schematic(), alt=ALT)
    batch = [document(described, code="AAAA", language="de"), document(schematic(), code="BBBB")]
    found = [pikepdf.open(io.BytesIO(pdf)) for pdf in typeset(batch, engine)]
    assert [(str(pdf.docinfo.Title), str(pdf.Root.Lang), alt_texts(pdf)) for pdf in found] == [
        ("Fluid Mechanics · Test 2 AAAA", "de", [ALT]),
        ("Fluid Mechanics · Test 2 BBBB", "en", ["A pipe"]),
    ]


def test_every_pdf_of_a_run_has_its_title_and_language(engine, tmp_path):
    write(tmp_path, schematic().data.decode(), "pipe.svg")
    question = write(tmp_path, CAR + "language: fr\nfigure: {file: pipe.svg, alt: Un tuyau}\n")
    options = {"engine": engine, "jobs": 1}
    run = examgen.generate(question, versions=1, scan=True, out=tmp_path / "run", **options)
    examgen.grade(run.folder, key_sheet(run.folder, tmp_path / "a.csv", lambda _: "1"), **options)
    files = [path for path in run.folder.rglob("*.pdf") if "tex" not in path.parts]
    assert {path.parent.name for path in files} >= {"exams", "solutions", "feedback", "run"}
    for path in files:
        with pikepdf.open(path) as pdf:
            assert "Braking car" in str(pdf.docinfo.Title)
            assert (pdf.Root.Lang, pdf.Root.ViewerPreferences.DisplayDocTitle) == ("fr", True)
            assert path.parent.name == "feedback" or "Un tuyau" in alt_texts(pdf)


@pytest.mark.parametrize(
    ("language", "syllables"),
    [
        ("en", "in-com-press-ibil-ity"),
        ("de", "Rohr-rei-bungs-zahl-be-stim-mungs-ver-fah-ren"),
        ("fr", "per-pen-di-cu-lai-re-ment"),
        ("es", "pro-por-cio-nal-men-te"),
    ],
)
def test_a_long_word_breaks_between_syllables_with_a_hyphen(engine, language, syllables):
    word = syllables.replace("-", "")
    narrow = m.Table((), (((paragraph(word),), ()),), widths=(0.14, 0.86), grid=True)
    (pdf,) = typeset([document(narrow, language=language)], engine)
    spelt = re.search(r"(?:[-\x02\ufffe\xad]? ?)".join(word), page_texts(pdf)[0])[0]
    pieces = re.split(r"[-\x02\ufffe\xad] ?", spelt)
    assert len(pieces) > 1 and "".join(pieces) == word
    assert all(re.search(f"(^|-){'-?'.join(piece)}(-|$)", syllables) for piece in pieces)


def test_large_print_keeps_within_the_margins(engine):
    boxes = (m.AnswerBox("1a", (m.Math("y ="),), (m.Text("kg/m³"),), wide=True),)
    content = (schematic(width=150), m.Equation((("y", "= " + "+".join(["a b"] * 20)),)))
    (pdf,) = typeset([document(*content, m.WorkRoom(20, boxes), large_print=True)], engine)
    assert all(min(left, right) > 20.4 for left, _, right, _ in ink_boxes(pdf))
