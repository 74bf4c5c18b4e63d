"""Small exams for the tests of grading, with numbers that can be worked in the head."""

import csv
from textwrap import dedent

from examgen.authoring.drawing.exam_versions import draw_problems, draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.tables.roster import read_roster
from examgen.marking.marker import mark_answers
from examgen.marking.results.grading import grade_run
from examgen.questions.version import Version
from examgen.runs.run import Run
from examgen.runs.store import run_bytes

# A = 12 m², Q = 24 m³/s, V_tank = 240 m³, and m = 12,000 kg in the channel.
CHANNEL = """
title: Channel
given: {b: 4 m, y: 3 m, V: 2 m/s, t: 10 s, L: 1 m, rho: 1000 kg/m^3}
text: A channel {{ b }} wide and {{ y }} deep runs at {{ V }} for {{ t }}; {{ L }}, {{ rho }}.
parts:
  - ask: Find the flow rate in the channel.
    steps:
      - let: A = b*y
      - let: Q = A*V
    answer: Q
    unit: m^3/s
    points: 2
    default: true
    mistakes:
      - {say: "The section is a rectangle {{ b }} wide.", instead: A = b*y/2, credit: 50%}
  - ask: Find the volume delivered.
    steps:
      - let: V_tank = Q*t
    answer: V_tank
    unit: m^3
    points: 2
    mistakes:
      - {say: 'The flow lasts for all of $\\Delta t$.', instead: V_tank = Q*t/5, credit: 25%}
  - ask: Find the mass of water in one length.
    steps:
      - let: m = rho*A*L
    answer: m
    unit: kg
  - ask: Sketch the channel.
    kind: manual
    model: A rectangle.
    rubric: ['It is {{ b }} wide.', 'It shows $\\Delta y$.']
"""

TRIANGLE = """
title: Triangle
given: {a: 3 m, b: 4 m}
text: A right triangle has legs of {{ a }} and {{ b }}.
parts:
  - {ask: Find the longest side., steps: [let: c = sqrt(a^2 + b^2)], answer: c, unit: m}
"""


def write(folder, name, text):
    path = folder / name
    path.write_text(dedent(text).lstrip("\n"), encoding="utf-8")
    return path


def read_rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


class Paper:
    """One version of a lone question. `mark(a="24")` gives the marks by part."""

    def __init__(self, question, fixed=None):
        self.version = Version("TEST", "#1", tuple(draw_problems(question, 1, fixed=fixed)))
        self.keys = {key.part.label: key for key in self.version.keys}

    @classmethod
    def of(cls, folder, text):
        (question,) = load_exam(write(folder, "question.yaml", text)).questions.values()
        return cls(question)

    def mark(self, grading=None, decimal=None, **answers):
        by_item = {f"1{label}": text for label, text in answers.items()}
        marks = mark_answers(self.version, by_item, grading, decimal)
        return {mark.key.part.label: mark for mark in marks}

    def verdicts(self, **answers):
        marks = self.mark(**answers)
        return [marks[label].verdict for label in answers]


class Course:
    """A run of the channel (6 points) and the triangle (1 point), in a folder."""

    def __init__(
        self,
        folder,
        *,
        roster=None,
        versions=1,
        title="Test 1",
        options="",
        questions="channel.yaml, triangle.yaml",
        seed=1,
    ):
        self.folder, self.run_folder = folder, folder / "run"
        self.grades = self.run_folder / "grades"
        write(folder, "channel.yaml", CHANNEL)
        write(folder, "triangle.yaml", TRIANGLE)
        path = write(folder, "exam.yaml", f"title: {title}\nquestions: [{questions}]\n{options}\n")
        listed = read_roster(write(folder, "roster.csv", roster)).students if roster else ()
        exam, students = load_exam(path), {student.id: student for student in listed}
        drawn = draw_versions(exam, seed, list(students) or numbered_holders(versions))
        self.run = Run(exam, seed, drawn.versions, students, "../exam.yaml")
        self.codes = [version.code for version in drawn.versions]
        self.run_folder.mkdir(exist_ok=True)
        (self.run_folder / "run.json").write_bytes(run_bytes(self.run))

    def grade(self, *texts, overrides=None, gradebook=None, **options):
        options["overrides"] = [overrides] if overrides else []
        options["gradebooks"] = [gradebook] if gradebook else []
        paths = [write(self.folder, f"answers{n}.csv", text) for n, text in enumerate(texts)]
        return grade_run(self.run_folder, paths, **options)

    def text(self, name):
        return (self.grades / name).read_text(encoding="utf-8-sig")

    def rows(self, name):
        return read_rows(self.grades / name)

    def totals(self):
        return {row["student"]: row["total"] for row in self.rows("scores.csv")}

    def fill_review(self, points, name="review.csv"):
        """As an instructor would in a spreadsheet. `points` are by student and item."""
        rows = self.rows(name)
        with (self.grades / name).open("w", encoding="utf-8", newline="") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(r | {"points": points.get((r["student"], r["item"]))} for r in rows)
