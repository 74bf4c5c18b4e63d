"""A small run printed for scanning, and pages of it to write on."""

from importlib.metadata import distribution
from random import Random

from PIL import ImageDraw

import examgen
from examgen.documents.page_marks import Corner, code_square
from examgen.marking.scan.blank_pages import printed_papers
from examgen.marking.scan.page_reading import PageReader
from examgen.marking.scan.pile import load_pile
from examgen.marking.scan.sample.pen import Pen
from examgen.marking.scan.sample.sample_scans import SAMPLE_PIXELS_PER_MM, filled_page, scanned_pdf
from examgen.marking.scan.scanned import ScannedPage, Status
from tests.courses import rows, write

QUESTION = """\
title: Pushed block
given:
  m: {choices: [3, 5, 6], unit: kg}
  t: 2 s
  a: 4.25 m/s^2
text: A {{ m }} block gains speed at {{ a }} for {{ t }}.
parts:
  - {ask: Find the force., steps: [let: F = m*a], answer: F, unit: N, room: 2 cm}
  - ask: The force points
    kind: choice
    shuffle: false
    options: [{text: back}, {text: forward, correct: true}, {text: up}]
  - {ask: Find the speed., steps: [let: v = a*t], answer: v, unit: m/s, room: 18 cm}
"""
ANSWERS = {"1a": "12.75", "1b": "B", "1c": "8.5", "id": "20481"}


def print_run(folder, seed=1, **options):
    """Three copies of two pages: the id, 1a and 1b are on the first, and 1c is on the second."""
    write(folder, QUESTION)
    exam = write(folder, "title: Quiz\nquestions: [q.yaml]\n", "exam.yaml")
    options = {"versions": 2, "copies": 3, "id_digits": 6, "engine": "typst"} | options
    return examgen.generate(exam, seed=seed, out=folder / "run", jobs=1, **options).folder


def trial_model():
    """The recogniser in the rapidocr package, which is used for tests only."""
    return distribution("rapidocr").locate_file("rapidocr/models/PP-OCRv6_rec_small.onnx")


class Sheet:
    """One page of one copy, with a pen at hand."""

    def __init__(self, run, copy=0, page=1, answers=ANSWERS):
        self.run, self.page = run, page
        self.paper = sorted(printed_papers(run).values(), key=lambda paper: paper.copy)[copy]
        self.image = filled_page(run, self.paper, page, answers, Random(1))

    def box(self, item, option=""):
        return next(box for box in self.paper.boxes if (box.item, box.option) == (item, option))

    def pen(self, shade=40):
        return Pen(self.image, SAMPLE_PIXELS_PER_MM, Random(2), shade)

    def paint(self, x, y, width, height, shade=255):
        corners = [length * SAMPLE_PIXELS_PER_MM for length in (x, y, x + width, y + height)]
        ImageDraw.Draw(self.image).rectangle(corners, shade)
        return self

    def without_codes(self, *corners):
        for corner in corners or Corner:
            x, y, side = code_square(self.paper.size, Corner(corner))
            self.paint(x - 1, y - 1, side + 2, side + 2)
        return self

    def read(self, device=lambda image, _: image, *, model=None, black_and_white=False):
        """The page as it is read, without storing it."""
        reader = PageReader(self.run, printed_papers(self.run), model)
        fed = ScannedPage("id", "file", 1, Status.NO_CODES, black_and_white=black_and_white)
        return reader.by_codes(fed, device(self.image, Random(3)))[0]


def feed(run, *images, name="pile.pdf", **options):
    """Scan these images as one PDF, and return the pile."""
    path = run.parent / name
    path.write_bytes(scanned_pdf(images))
    examgen.scan(run, path, **{"model": "none", "jobs": 1} | options)
    return load_pile(run)


def statuses(run):
    return [row["status"] for row in rows(run / "scans/pages.csv")]


def notes(run):
    return (run / "scans/notes.txt").read_text(encoding="utf-8")
