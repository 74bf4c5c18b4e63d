"""A small run whose scans say whatever a test wants, and a tab on its desk without a browser."""

import csv
import io
from functools import cache

from PIL import Image

import examgen
from examgen.documents.page_marks import Box
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.scan.pile import write_pages_csv
from examgen.marking.scan.scan_store import save_page, save_roster
from examgen.marking.scan.scanned import Area, Doubt, Reading, ScannedPage, Status
from examgen.runs.page_layout import PrintedPaper, layout_files, read_layout
from examgen.runs.store import load_run
from examgen.web.desk.desk_app import desk_app

QUESTION = """\
title: Pushed block
given:
  m: {choices: [3, 5, 7, 11], unit: kg}
  a: {from: 2.3, to: 8.9, step: 0.2, unit: m/s^2}
  s: 13 m
text: A {{ m }} block gains speed at {{ a }} over {{ s }}.
parts:
  - {ask: Find the force., steps: [let: F = m*a], answer: F, unit: N, points: 2}
  - {ask: Find the work., steps: [let: W = F*s], answer: W, unit: J, points: 2}
  - ask: The force points
    kind: choice
    shuffle: false
    options: [{text: forward, correct: true}, {text: back}]
  - {ask: Name the law., kind: text, answer: Newton}
  - ask: Sketch the forces.
    kind: manual
    points: 4
    model: Weight, normal force and push.
    rubric: [The weight is drawn., 'The push on {{ m }} is drawn.']
"""
EXAM = "title: Quiz\nquestions: [block.yaml]\n"
PART = {f"1{letter}": f"block:{letter}" for letter in "abcde"}
STUDENTS = ("s1", "s2", "s3", "s4")
NAMES_BAND = (20, 40)
BOXES = (
    Box(1, "1a", "", 120, 90, 55, 12),
    Box(2, "1b", "", 120, 60, 55, 12),
    Box(2, "1c", "A", 30, 90, 4.5, 4.5),
    Box(2, "1d", "", 70, 110, 110, 14),
    Box(2, "1e", "", 25, 140, 160, 80),
)


def unsure(text):
    return text, Doubt.UNSURE


class Classroom:
    """Four students, each with a paper of their own; or with `copies`, numbered copies."""

    def __init__(self, folder, *, copies=False):
        self.course, self.folder = folder, folder / "run"
        (folder / "block.yaml").write_text(QUESTION)
        (folder / "exam.yaml").write_text(EXAM)
        roster = "".join(f"{id_},Sample Student {id_[1]}\n" for id_ in STUDENTS)
        (folder / "roster.csv").write_text(f"student,name\n{roster}")
        who = {"versions": 2} if copies else {"roster": folder / "roster.csv"}
        examgen.generate(folder / "exam.yaml", seed=1, out=self.folder, pdf=False, **who)
        versions = load_run(self.folder).versions
        if copies:
            self.versions = {f"{versions[n % 2].code}-00{n}": versions[n % 2] for n in (1, 2, 3)}
            self.papers = {name: name for name in self.versions}
        else:
            self.versions = {version.holder: version for version in versions}
            self.papers = {version.holder: version.code for version in versions}
        self.scanned = 0

    def given(self, who, name):
        return float(self.versions[who].problems[0].givens[name].digits)

    def force(self, who):
        return self.given(who, "m") * self.given(who, "a")

    def right(self, who):
        force = self.force(who)
        return {"1a": f"{force:.4g}", "1b": f"{13 * force:.4g}", "1c": "A", "1d": "Newton"}

    def scan(self, who, changes=None, *, pages=(1, 2), grid=None):
        """Store a paper's pages with right answers, but for `changes`: text, or (text, doubt)."""
        self._print()
        written = {**self.right(who), "1e": ("", Doubt.UNREAD), **(changes or {})}
        for number in pages:
            id_ = self._new_id()
            boxes = [box for box in BOXES if box.page == number]
            readings = {box.item: _reading(box, id_, written[box.item]) for box in boxes}
            if grid and number == 1:
                readings["id"] = Reading("id", id_, Area(20, 20, 50, 20), True, grid)
            place = self.papers[who], number
            page = ScannedPage(
                id_, "in.pdf", self.scanned, Status.OK, *place, readings, pages_expected=(1, 2)
            )
            save_page(self.folder, page, white_page())
        write_pages_csv(self.folder)

    def scan_stray(self, status=Status.NO_CODES):
        self._print()
        page = ScannedPage(self._new_id(), "in.pdf", self.scanned, status)
        save_page(self.folder, page, white_page())
        write_pages_csv(self.folder)

    def keep_roster(self, students):
        self._print()
        save_roster(self.folder, students)

    def _new_id(self):
        self.scanned += 1
        return f"page{self.scanned}"

    def _print(self):
        if read_layout(self.folder):
            return
        papers = [
            PrintedPaper(name, self.versions[who].code, 2, "a4", "AAAAAA", BOXES, NAMES_BAND)
            for who, name in self.papers.items()
        ]
        for name, content in layout_files(papers).items():
            (self.folder / name).write_bytes(content)
        for shelf in ("pages", "by-hand"):
            (self.folder / "scans" / shelf).mkdir(parents=True)

    def hand_in(self, answers):
        """Grade a file with these answers, by student and item."""
        path = self.course / "answers.csv"
        with path.open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, ["student", *PART])
            writer.writeheader()
            writer.writerows({"student": id_, **own} for id_, own in answers.items())
        examgen.grade(self.folder, path, pdf=False)

    def marks(self, **options):
        """Grade, and return (verdict, points) by student and item, as marks.csv has them."""
        graded = examgen.grade(self.folder, pdf=False, **options)
        self.notes = "\n".join(graded.notes)
        return {
            (row["student"], row["item"]): (row["verdict"], float(row["points"]))
            for row in rows_of(graded.folder / "marks.csv")
        }

    def rows(self, name):
        return rows_of(self.folder / "grades" / name)

    def app(self):
        return desk_app(MarkedClass(self.folder))

    def tab(self):
        """A tab on a desk that has just been started."""
        return Tab(self.app())


class Tab:
    def __init__(self, app):
        self.app, self.client = app, app.test_client()
        self.home = app.config["HOME_PATH"]

    def get(self, name, **query):
        reply = self.client.get(f"{self.home}api/{name}", query_string=query)
        assert reply.status_code == 200, reply.text
        return reply.json

    def post(self, name, status=200, **body):
        reply = self.client.post(f"{self.home}api/{name}", json=body)
        assert reply.status_code == status, reply.text
        return reply.json

    def cases(self, item, show=""):
        return self.get("cases", part=PART[item], show=show)["cases"]

    def to_confirm(self, item, show=""):
        boxes = self.get("readings", part=PART[item], show=show)["boxes"]
        return sorted(box["student"] for box in boxes)

    def box(self, student, item):
        boxes = [box for case in self.cases(item, "all") for box in case["boxes"]]
        return next(box for box in boxes if box["student"] == student)

    def confirm(self, student, item, text=None):
        box = self.box(student, item)
        return self.post("confirm", boxes=[box if text is None else {**box, "text": text}])

    def rule(self, student, item, points, **more):
        return self.post("rule", boxes=[self.box(student, item)], points=points, **more)

    def rubric(self, item):
        return self.get("cases", part=PART[item])["rubric"]

    def tick(self, student, item, *places, **more):
        rubric = self.rubric(item)
        ticks = [rubric["lines"][place]["id"] for place in places]
        return self.rule(student, item, "", ticks=ticks, rubric=rubric["stamp"], **more)

    def undo(self, reply, status=200):
        return self.post("undo", status, step=reply["step"]["number"])


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def _reading(box, page_id, written):
    text, *doubts = (written,) if isinstance(written, str) else written
    area, ticked = Area(box.x, box.y, box.width, box.height), (text,) if box.option else None
    return Reading(box.item, page_id, area, bool(text or doubts), text, ticked, 0.9, tuple(doubts))


@cache
def white_page():
    file = io.BytesIO()
    Image.new("L", (210 * 6, 297 * 6), 255).save(file, "JPEG")
    return file.getvalue()
