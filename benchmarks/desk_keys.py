"""Count the keys pressed to mark a simulated class at the desk, in headless Chromium.

python benchmarks/desk_keys.py [--exam NAME] [--students N] [--no-model]

The students are those of students.py. Their scans are made up too: each box is given a reading by
the rates below, and no page is read. A simulated instructor then works the real page from the
keyboard, and the marks are checked against those of the same answers in a file.
"""

import argparse
import csv
import os
import random
import shutil
import statistics
import tempfile
import threading
import time
from collections import Counter
from functools import partial
from pathlib import Path

from flask import g, request
from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from students import Cohort

import examgen
from examgen.core.tables.roster import Student
from examgen.marking.desk.marked_class import MarkedClass
from examgen.marking.marker import mark_answers
from examgen.marking.scan.blank_pages import blank_page
from examgen.marking.scan.crops import jpeg
from examgen.marking.scan.pile import write_pages_csv
from examgen.marking.scan.scan_store import save_page, save_roster
from examgen.marking.scan.scanned import PIXELS_PER_MM, Area, Doubt, Reading, ScannedPage, Status
from examgen.questions.mark import Verdict
from examgen.runs.page_layout import read_layout
from examgen.runs.store import load_run
from examgen.web.desk.desk_app import desk_app
from examgen.web.server import listening

READ_EXACTLY = 0.8  # of handwritten numbers; the others have one digit wrong
CONFIDENT = 0.75  # of the exact readings; the others are all taken to be in doubt
UNCLEAR_IDS = 0.05
EARNS_METHOD_MARKS = 1 / 3  # of the wrong answers that are in no group
EARNS_A_LINE = 0.7  # of a rubric
WINDOW = 1440, 900
# Seconds that a person is supposed to take over each.
SECONDS = {"key": 0.3, "reading": 1.0, "group": 15, "answer": 4, "sketch": 10, "copy": 10}

SCREEN_AT_REST = """
const done = arguments[0];
const texts = (selector) => [...document.querySelectorAll(selector)].map((e) => e.textContent);
(function look() {
  const { screen } = document.body.dataset;
  const isLoading = !screen || document.querySelector("[aria-busy=true]")
    || [...document.images].some((image) => !image.complete);
  if (isLoading) return setTimeout(look, 20);
  done({
    name: screen,
    fault: texts("#alerts").join(""),
    title: texts("h3")[0],
    item: texts(".item .pill")[0],
    papers: texts(".tile .who"),
    readings: texts(".tile .reading"),
    columns: Number(document.querySelector(".tiles")?.style.getPropertyValue("--columns")),
    lines: texts("button.line").length,
    isGroup: texts(".card.group").length > 0,
    isSketch: texts(".answer-line").join("").includes("marked by the instructor"),
  });
})();
"""
SELECTED = "return [...document.querySelectorAll('.tile')].findIndex((t) => t.matches('.selected'))"


class Scanner:
    """Stores each paper's pages as `examgen scan` would, with made-up readings and no ink."""

    def __init__(self, folder: Path, chance: random.Random, has_model: bool) -> None:
        self.folder, self.chance, self.has_model = folder, chance, has_model
        self.layout = read_layout(folder)
        self.a_copy = {paper.version: name for name, paper in self.layout.items()}
        self.images: dict[tuple[str, int], bytes] = {}

    def store(self, name: str, version, written: dict[str, str]) -> None:
        paper, keys = self.layout[name], {key.item: key for key in version.keys}
        for number in paper.pages_with_boxes:
            page_id, boxes = f"{name}p{number}".replace("-", ""), paper.boxes_on(number)
            readings = {
                item: self._reading(page_id, [b for b in boxes if b.item == item], key, written)
                for item, key in keys.items()
                if any(box.item == item for box in boxes)
            }
            if number == 1:
                doubts = (Doubt.STRAY_INK,) if self.chance.random() < UNCLEAR_IDS else ()
                area = Area(0, 0, 1, 1)
                readings["id"] = Reading("id", page_id, area, True, written["id"], doubts=doubts)
            expected = tuple(paper.pages_with_boxes)
            place = Status.OK, name, number
            page = ScannedPage(
                page_id, "pile.pdf", number, *place, readings, pages_expected=expected
            )
            save_page(self.folder, page, self._image(paper.version, number))

    def _image(self, version: str, number: int) -> bytes:
        if (version, number) not in self.images:
            blank = blank_page(self.folder, self.a_copy[version], number, PIXELS_PER_MM)
            self.images[version, number] = jpeg(blank)
        return self.images[version, number]

    def _reading(self, page_id: str, boxes, key, written: dict[str, str]) -> Reading:
        left, top = min(box.x for box in boxes), min(box.y for box in boxes)
        right, bottom = max(b.x + b.width for b in boxes), max(b.y + b.height for b in boxes)
        reading = partial(Reading, key.item, page_id, Area(left, top, right - left, bottom - top))
        text = written.get(key.item, "")
        if boxes[0].option:
            return reading(bool(text), text, tuple(text.split(", ")))
        if not text and not key.part.by_hand:
            return reading(False)
        if not (self.has_model and key.part.takes_number):
            return reading(True, doubts=(Doubt.UNREAD,))
        is_exact = self.chance.random() < READ_EXACTLY
        doubts = () if is_exact and self.chance.random() < CONFIDENT else (Doubt.UNSURE,)
        return reading(True, text if is_exact else self._misread(text), doubts=doubts)

    def _misread(self, text: str) -> str:
        place = self.chance.choice([n for n, letter in enumerate(text) if letter.isdigit()])
        digit = self.chance.choice("0123456789".replace(text[place], ""))
        return text[:place] + digit + text[place + 1 :]


class Instructor:
    """Knows what every paper says, and presses the keys that each screen needs."""

    def __init__(self, browser, written, chance: random.Random) -> None:
        self.browser, self.written, self.chance = browser, written, chance
        self.keys: Counter[str] = Counter()
        self.looked_at: Counter[str] = Counter()

    def work(self) -> None:
        screens = {"pile": self.sort, "readings": self.confirm, "marks": self.rule}
        self.browser.set_script_timeout(300)
        while (screen := self.browser.execute_async_script(SCREEN_AT_REST))["name"] != "finish":
            if screen["fault"]:
                raise SystemExit(screen["fault"])
            screens[screen["name"]](screen)
        self.keys["finishing"] += 1

    def press(self, purpose: str, *keys: str) -> None:
        self.keys[purpose] += sum(map(len, keys))
        ActionChains(self.browser, duration=0).send_keys(*keys).perform()

    def sort(self, screen) -> None:
        paper = screen["title"].removeprefix("Whose paper is ").removesuffix("?")
        if paper in self.written:
            self.looked_at["copy"] += 1
        self.press("matching copies", self.written.get(paper, {}).get("id", ""), Keys.ENTER)

    def confirm(self, screen) -> None:
        self.looked_at["reading"] += len(screen["papers"])
        for place, paper in enumerate(screen["papers"]):
            truth = self.written[paper].get(screen["item"], "")
            if truth != screen["readings"][place]:
                typed = (truth, Keys.ENTER) if truth else (Keys.DELETE,)
                self.press("correcting readings", *self.arrows(place, screen["columns"]), *typed)
        self.press("confirming screens", Keys.ENTER)

    def arrows(self, place: int, columns: int) -> list[str]:
        """The keys that lead from the selected tile to the one at `place`."""
        row, column = divmod(self.browser.execute_script(SELECTED), columns)
        down, right = place // columns - row, place % columns - column
        across = [Keys.RIGHT if right > 0 else Keys.LEFT] * abs(right)
        vertical = [Keys.DOWN if down > 0 else Keys.UP] * abs(down)
        return across + vertical if down > 0 else vertical + across

    def rule(self, screen) -> None:
        if screen["isGroup"]:
            self.looked_at["group"] += 1
            self.press("groups", "h")
        elif screen["isSketch"]:
            self.looked_at["sketch"] += 1
            lines = screen["lines"] or 1
            earned = [str(n + 1) for n in range(lines) if self.chance.random() < EARNS_A_LINE]
            shortcut = {0: ["0"], lines: ["f"]}.get(len(earned))
            self.press("sketches and essays", *(shortcut or [*earned, Keys.ENTER]))
        else:
            self.looked_at["answer"] += 1
            earns = self.chance.random() < EARNS_METHOD_MARKS
            self.press("single answers", "h" if earns else "0")


def scanned_class(folder: Path, options: argparse.Namespace, chance: random.Random):
    """Make the run and its scans. Returns each paper's version, and what is written on it."""
    copies = {"versions": 4, "copies": options.students, "scan": True}
    examgen.generate(options.exam, seed=1, out=folder, engine="typst", **copies)
    by_code = {version.code: version for version in load_run(folder).versions}
    scanner = Scanner(folder, chance, not options.no_model)
    versions = {name: by_code[paper.version] for name, paper in scanner.layout.items()}
    written = {}
    for number, (name, answers) in enumerate(
        zip(versions, Cohort(chance).answers([*versions.values()]), strict=True)
    ):
        # The unit is printed beside the box, so a number is written without it.
        numbers = {key.item for key in versions[name].keys if key.part.takes_number}
        written[name] = {
            i: text.split()[0] if i in numbers else text for i, text in answers.items()
        }
        written[name]["id"] = str(500_001 + number)
    for shelf in ("pages", "by-hand"):
        (folder / "scans" / shelf).mkdir(parents=True)
    save_roster(folder, [Student(own["id"], f"Sample {own['id']}") for own in written.values()])
    for name, version in versions.items():
        scanner.store(name, version, written[name])
    write_pages_csv(folder)
    return versions, written


def chromium(profile: Path) -> webdriver.Chrome:
    settings = webdriver.ChromeOptions()
    names = ("chromium", "chromium-browser", "google-chrome")
    settings.binary_location = next(filter(None, map(shutil.which, names)))
    flags = ["--headless", "--disable-gpu", "--disable-background-networking", "--no-first-run"]
    flags += [f"--user-data-dir={profile}", "--window-size={},{}".format(*WINDOW)]
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        flags.append("--no-sandbox")
    for flag in flags:
        settings.add_argument(flag)
    return webdriver.Chrome(settings, webdriver.ChromeService(shutil.which("chromedriver")))


def timed_desk(folder: Path, seconds: list[float]):
    """The desk's app. The processor time of each change is added to `seconds`."""
    app = desk_app(MarkedClass(folder))

    @app.before_request
    def start() -> None:
        g.started = time.thread_time()

    @app.teardown_request
    def stop(_error) -> None:
        if request.method == "POST":
            seconds.append(time.thread_time() - g.started)

    return app


def differences(folder: Path, versions, written) -> int:
    """How many answers that nobody ruled on are not marked as the same text in a file would be."""
    with (folder / "grades" / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        found = {(row["student"], row["item"]): row["verdict"] for row in csv.DictReader(file)}
    grading = load_run(folder).exam.grading
    return sum(
        found[own["id"], mark.key.item] not in (mark.verdict, Verdict.OVERRIDE)
        for name, own in written.items()
        for mark in mark_answers(versions[name], own, grading)
    )


def report(instructor: Instructor, written, boxes: int) -> None:
    keys = instructor.keys.total()
    typed = sum(len(text) + 1 for own in written.values() for text in own.values())
    print(f"{len(written)} papers, {boxes:,} boxes. Keys: {keys:,}; to type the answers: {typed:,}")
    for purpose, count in instructor.keys.most_common():
        print(f"  {count:6,}  {purpose}")
    minutes = 0.0
    for what, count in {"key": keys, **instructor.looked_at}.items():
        minutes += count * SECONDS[what] / 60
        print(f"  {count:6,}  {what}, at {SECONDS[what]} s: {count * SECONDS[what] / 60:.0f} min")
    print(f"In all, at those supposed rates: {minutes:.0f} min")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--exam", default="exams/final_exam")
    parser.add_argument("--students", type=int, default=120)
    parser.add_argument("--no-model", action="store_true", help="no handwriting is read")
    options = parser.parse_args()
    chance, seconds = random.Random(1), []
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) / "run"
        versions, written = scanned_class(folder, options, chance)
        with (
            listening(timed_desk(folder, seconds), 0) as server,
            chromium(Path(scratch) / "profile") as browser,
        ):
            threading.Thread(target=server.serve_forever, daemon=True).start()
            browser.get(server.address)
            instructor = Instructor(browser, written, chance)
            instructor.work()
            server.shutdown()
        started = time.process_time()
        graded = examgen.grade(folder, pdf=False)
        regrade = time.process_time() - started
        report(instructor, written, sum(len(version.keys) for version in versions.values()))
        unlike, change = differences(folder, versions, written), statistics.median(seconds)
        print(f"Left waiting: {graded.waiting}. Marked unlike the same answer in a file: {unlike}.")
        print(f"The median change takes {1000 * change:.0f} ms of processor time,", end=" ")
        print(f"{change / regrade:.1%} of a regrade.")


if __name__ == "__main__":
    main()
