"""Every question and exam of the shipped bank, in every format, read back and marked."""

import io
import re

import pytest
from PIL import Image

from examgen.authoring.drawing.exam_versions import draw_versions
from examgen.authoring.loading.exam_reader import load_exam
from examgen.authoring.loading.source_files import bank_names
from examgen.lms.bank import bank_of
from examgen.lms.writers import WRITERS
from examgen.papers.paper import sheet_blocks
from examgen.papers.problem_pages import pages_of
from examgen.papers.typeset.html import html_blocks
from tests.lms.expected import as_boxes, probes, scale_named
from tests.lms.quiz import images, text_of
from tests.lms.readers import PARTIAL_CREDIT, READERS, boxes_of
from tests.lms.samples import EVERY_KIND

EXAMS = [name for name in bank_names() if name.startswith("exams/")]
QUESTIONS = [name for name in bank_names() if not name.startswith(("exams/", "sheets/"))]
SEED = 5
NUMBER = r"\d+(?:\.\d+)?"


def check_marks(to, key, question, box):
    scale, where = scale_named(question.html), (to, key.item)
    for response, share in probes(key, coarse=to not in PARTIAL_CREDIT):
        earned = box.mark(f"{response * scale:.12g}" if box.kind == "number" else response)
        if share is None:
            assert earned < 1, where
        elif share < 1 and to not in PARTIAL_CREDIT:
            assert earned == 0, (*where, response)
        else:
            slack = 0.05 if to == "gift" and 0 < share < 1 else 1e-5
            assert earned == pytest.approx(share, abs=slack), (*where, response)
    if key.part.kind == "formula" and box.kind == "number" and box.shown_key:
        shown = float(box.shown_key)
        assert (box.mark(repr(shown)), box.mark(repr(shown * 1.025))) == (1, 0), where
    if to not in ("moodle", "gift") and box.points is not None:
        assert box.points == pytest.approx(key.points, abs=1e-5), where


def check_shows_only_the_paper(to, problem, pages, question):
    """A number that the paper does not print may be a key. A formula's point is the exception."""
    math = "tex" if to in ("moodle", "canvas", "gift") else "mathml"
    paper = [*pages.statement, *(block for key in problem.keys for block in pages.ask(key))]
    paper += [
        block for sheet in problem.question.sheets for block in sheet_blocks(sheet, upright=True)
    ]
    printed = text_of(html_blocks(paper, math=math, picture_source=lambda _: ""))
    html = re.sub("<p>Then, for this part only.*?</p>", "", question.html)
    shown = re.sub(r"\[[\d.]+ points?\]|multiply your result.*?\)", "", text_of(html))
    shown = re.sub(r"above −180°\s+and up to 180°", "", shown)
    shown = re.sub(r"(?:An answer|Answer to)\s+within\D*[\d.]+", "", shown)  # a tolerance
    extra = set(re.findall(NUMBER, shown)) - set(re.findall(NUMBER, printed))
    # Exponents and subscripts of units and symbols are all that is added.
    assert not [number for number in extra if len(number) > 2], (to, question.name)
    assert "boxed" not in question.html and "menclose" not in question.html


def check_pictures(question):
    for image in images(question.html + question.feedback):
        assert image["alt"].strip()
        with Image.open(io.BytesIO(question.pictures[image["src"]])) as png:
            assert png.format == "PNG" and png.width >= int(image["width"])


@pytest.mark.parametrize("name", [*QUESTIONS, pytest.param(EVERY_KIND, id="every_kind")])
def test_a_question_is_marked_as_its_key_says_and_shows_no_key(name):
    exam = load_exam(name)
    (problem,) = draw_versions(exam, SEED, ["#1"]).versions[0].problems
    bank, (pages,) = bank_of(exam, 1, SEED), pages_of([problem])
    for to, read in READERS.items():
        keys = [box for key in problem.keys for box in as_boxes(key)]
        labels = [key.part.label for key in keys]
        boxes = boxes_of(read(WRITERS[to](bank).data), "1", 1, labels)
        for key in keys:
            check_marks(to, key, *boxes[key.part.label])
        for question in {question.name: question for question, _ in boxes.values()}.values():
            check_shows_only_the_paper(to, problem, pages, question)
            check_pictures(question)
            assert len(images(question.html)) >= len(problem.question.figures)
            assert all(sheet.title in text_of(question.html) for sheet in problem.question.sheets)
            assert question.feedback


@pytest.mark.parametrize("name", EXAMS)
def test_an_exam_brings_all_its_questions_and_sheets(name):
    exam = load_exam(name)
    bank = bank_of(exam, 1, SEED)
    for to, read in READERS.items():
        text = text_of(" ".join(question.html for question in read(WRITERS[to](bank).data)))
        for titled in (*exam.questions.values(), *exam.sheets):
            assert titled.title in text, to


def test_a_formulas_point_is_not_repeated_among_a_later_parts_data():
    bank = bank_of(load_exam(EVERY_KIND), 1, SEED)
    questions = READERS["gift"](WRITERS["gift"](bank).data)
    asked = [question.name[:2] for question in questions if "Find the speed at" in question.html]
    assert asked == ["1c", "1d", "1e", "1f", "1g", "1h"]
    assert [q.name[:2] for q in questions if "evaluate your formula" in q.html] == ["1c"]
