"""An exported quiz, and the files that each LMS would give back for it.

The questions' texts come from the exported file, and the right answers from the numbers in them.
"""

import csv
import io
import math
import re
import zipfile
from dataclasses import dataclass

from lxml import etree, html

import examgen
from tests.courses import rows, write

PIPE = """
title: Flow in a pipe
given:
  D: {from: 20, to: 90, step: 7, unit: mm}
  V: {from: 1.1, to: 3.9, step: 0.4, unit: m/s}
text: Water flows at {{ V }} in a pipe of diameter {{ D }}, with $Re<2300$.
parts:
  - {ask: Find the area., steps: [let: A = pi*D^2/4], answer: A, unit: cm^2, points: 2}
  - {ask: Find the flow rate., steps: [let: Q = A*V], answer: Q, unit: m^3/s, points: 3}
"""
TICKS = """
title: Kinds of flow
text: Water flows slowly.
parts:
  - ask: Tick what holds.
    kind: choice
    multiple: true
    points: 1
    options:
      - {text: 'steady, with one speed', correct: true}
      - {text: 'open; $p<p_0$', correct: false}
      - {text: '**not** compressible', correct: true}
      - {text: steady, correct: false}
"""
SQUARE = """
title: Square
given: {k: {from: 2, to: 9, step: 1}}
variables: {x: {from: 2, to: 6}}
text: The factor is {{ k }}.
parts:
  - {ask: Write the factor times the square of $x$., kind: formula, answer: k*x^2, points: 2}
"""
ROOTS = """
title: Roots
given: {a: {from: 2, to: 9, step: 1}}
text: The size of a number is {{ a }}.
parts:
  - {ask: Find every such number., kind: set, answer: [a, -a], points: 2}
  - {ask: Sketch them., kind: manual, points: 1, rubric: [Two points]}
"""
QUESTIONS = {"pipe": PIPE, "ticks": TICKS, "square": SQUARE, "roots": ROOTS}
MOODLE_HEADER = (
    "Last name,First name,ID number,Email address,Status,Started,Completed,Duration,Grade/5.00"
)


@dataclass(frozen=True)
class Shown:
    """One exported question."""

    html: str

    @property
    def text(self):
        """Without tags, and with no space put between paragraphs."""
        return html.fromstring(f"<div>{self.html}</div>").text_content()

    @property
    def in_moodle(self):
        """As Moodle 4.5 downloads it: cut short at a `<` with no space after it."""
        return re.split(r"<(?! )", re.sub(r"\{\d+:[A-Z].*?\}", "_____", self.text))[0]

    def number_after(self, words):
        return float(re.search(rf"{words}\D*([\d.]*\d)", self.text)[1])

    @property
    def area(self):
        """In cm²."""
        return math.pi * (self.number_after("diameter") / 10) ** 2 / 4

    def flow(self, area=None):
        """In m³/s, from an area in cm²."""
        return (area or self.area) * 1e-4 * self.number_after("flows at")


class Site:
    def __init__(self, folder, to="moodle", questions="pipe", variants=3, seed=1, exam=""):
        self.folder = folder
        for name, text in QUESTIONS.items():
            write(folder, text, f"{name}.yaml")
        path = write(folder, f"title: Quiz\nquestions: [{questions}]\n{exam}\n", "exam.yaml")
        made = examgen.export(path, to=to, variants=variants, seed=seed, out=folder / "bank")
        self.export, self.run, self.grades = made, made.run, made.run / "grades"
        self.codes = list(dict.fromkeys(row["version"] for row in rows(made.run / "key.csv")))
        self._shown = [Shown(text) for text in _texts(made.path)]

    def question(self, variant, label):
        """The question of variant 0, 1, … whose code ends in `label`, such as "1" or "1b"."""
        start = f"Variant code: {self.codes[variant]}-{label}."
        return next(shown for shown in self._shown if shown.text.startswith(start))

    def file(self, header, body, name="download.csv", **options):
        return write_table(self.folder / name, header, body, **options)

    def moodle(self, *attempts, name="download.csv"):
        """A Responses report of `moodle_row`s."""
        count = (len(attempts[0]) - 9) // 2
        headings = "".join(f",Question {n},Response {n}" for n in range(1, count + 1))
        return self.file(MOODLE_HEADER + headings, attempts, name)

    def grade(self, *paths, **options):
        """Grade, and return the notes as one text."""
        return "\n".join(examgen.grade(self.run, paths, **{"pdf": False} | options).notes)

    def totals(self):
        return {row["student"]: row["total"] for row in rows(self.grades / "scores.csv")}

    def marks(self, student, column="verdict"):
        return [row[column] for row in rows(self.grades / "marks.csv") if row["student"] == student]

    def beside(self, student):
        return next(r for r in rows(self.grades / "lms-scores.csv") if r["student"] == student)


def write_table(path, header, body, *, separator=",", encoding="utf-8-sig"):
    text = io.StringIO()
    header = next(csv.reader([header])) if isinstance(header, str) else header
    csv.writer(text, delimiter=separator).writerows([header, *body])
    path.write_bytes(text.getvalue().encode(encoding))
    return path


def moodle_row(student, grade, *answers, at="9:00 AM"):
    """A finished attempt. Each answer is a question and its response."""
    times = [f"5 October 2026  {at}", "5 October 2026  11:59 PM", "5 mins"]
    cells = [cell for shown, response in answers for cell in (shown.in_moodle, response)]
    return [student, "Sample", student, f"{student}@example.org", "Finished", *times, grade, *cells]


def cloze(*fields, label="part {}:"):
    texts = [f"{field:.4g}" if isinstance(field, float) else field for field in fields]
    return "; ".join(f"{label.format(n)} {text}" for n, text in enumerate(texts, 1)).strip()


def _texts(path):
    if path.suffix == ".txt":
        found = re.findall(r"\[html\](.*?)(?<!\\)\{", path.read_text(encoding="utf-8"), re.DOTALL)
        return [re.sub(r"\\([:=~#{}\\])", r"\1", text) for text in found]
    documents = [path.read_bytes()]
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            documents = [archive.read(n) for n in archive.namelist() if not n.endswith(".png")]
    trees = [etree.fromstring(data) for data in documents if data.startswith(b"<?xml")]
    return [text for tree in trees for text in tree.itertext() if "Variant code" in text]
