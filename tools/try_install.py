"""Installs examgen as a user would, outside the checkout, and takes a test from print to export.

    python tools/try_install.py                      # a wheel, with the newest libraries
    python tools/try_install.py --git --python 3.14  # the last commit, by its git URL
    python tools/try_install.py --oldest --tests     # the oldest that pyproject.toml allows

`--python` takes a path, or the version of a Python that is installed.
"""

import argparse
import csv
import json
import os
import re
import subprocess
import sys
import tempfile
import urllib.request
import zipfile
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
EXAM = "exams/pipe_flow_test"
ANSWERS = ROOT / "examples" / "submissions.csv"
STUDENTS = 4
PROBLEMS = 3
MODEL_FOR_TESTS = "rapidocr==3.10.0"


@dataclass(frozen=True)
class Installation:
    """A virtual environment in `folder`, which is also where its commands run."""

    folder: Path

    def program(self, name: str) -> Path:
        return self.folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / name

    def run(self, name: str, *arguments: object) -> None:
        print("$", name, *arguments, flush=True)
        subprocess.run([self.program(name), *map(str, arguments)], cwd=self.folder, check=True)

    def install(self, *arguments: object) -> None:
        uv("pip", "install", "--python", self.folder / "venv", *arguments)


def uv(*arguments: object) -> None:
    command = [sys.executable, "-m", "uv", "--quiet", "--no-python-downloads"]
    subprocess.run([*command, *map(str, arguments)], check=True)


def installed(folder: Path, options: argparse.Namespace) -> Installation:
    uv("venv", "--python", options.python, folder / "venv")
    installation = Installation(folder)
    if options.git:
        package = f"git+{ROOT.as_uri()}"
    else:
        uv("build", ROOT, "--out-dir", folder / "dist")
        package = str(next((folder / "dist").glob("*.whl")))
    libraries = ["--requirements", ROOT / "pyproject.toml"]
    if options.tests:
        libraries += ["--extra", "dev"]
        installation.install("--no-deps", MODEL_FOR_TESTS)
    if options.oldest:
        libraries += ["--resolution", "lowest-direct"]
    installation.install(package, *libraries)
    return installation


def expect(holds: bool, what: str) -> None:
    if not holds:
        sys.exit(f"Expected {what}.")


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def try_printing_and_scanning(installation: Installation) -> None:
    printing = f"generate {EXAM} --versions 4 --copies {STUDENTS} --answer-sheet --seed 1"
    installation.run("examgen", *printing.split(), "--engine", "typst", "--out", "scanned")
    installation.run("python", "-m", "examgen.marking.scan.sample", "scanned", ANSWERS, "pile.pdf")
    installation.run("examgen", "scan", "scanned", "pile.pdf", "--model", "none")
    pages = rows(installation.folder / "scanned" / "scans" / "pages.csv")
    expect({page["status"] for page in pages} == {"ok"}, "every page to be placed")
    expect(len({page["paper"] for page in pages}) == STUDENTS, "a paper for each student")


def try_the_desk(installation: Installation) -> None:
    command = [installation.program("examgen"), "mark", "scanned", "--no-browser"]
    direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with subprocess.Popen(
        command, cwd=installation.folder, stdout=subprocess.PIPE, text=True
    ) as desk:
        try:
            announced = re.search(r"http://127\.0\.0\.1:\S+", desk.stdout.readline())
            expect(announced is not None, "the desk to give its address")
            for path in ("", "assets/desk.js"):
                expect(bool(direct.open(announced[0] + path).read()), "the desk's page")
            listed = json.load(direct.open(f"{announced[0]}api/class"))
        finally:
            desk.terminate()
    expect(len(listed["students"]) == STUDENTS, "the desk to list every student")


def try_grading(installation: Installation) -> None:
    installation.run("examgen", "generate", EXAM, "--versions", 4, "--seed", 1, "--out", "typed")
    installation.run("examgen", "grade", "typed", ANSWERS)
    grades = installation.folder / "typed" / "grades"
    marks = [mark for mark in rows(grades / "marks.csv") if mark["student"] == "Sample 1"]
    verdicts = {mark["verdict"] for mark in marks if mark["response"] != "on paper"}
    expect(verdicts == {"correct"}, "the first sample's answers to be correct")
    expect(len(list(grades.glob("feedback/*.pdf"))) == STUDENTS, "feedback for each student")


def try_exporting(installation: Installation) -> None:
    for lms, file in (("moodle", "bank.xml"), ("canvas", "bank.zip")):
        exporting = f"export {EXAM} --to {lms} --variants 2 --out {file} --run {lms}"
        installation.run("examgen", *exporting.split())
    bank = ElementTree.parse(installation.folder / "bank.xml")
    expect(len(bank.findall("question[@type='cloze']")) == 2 * PROBLEMS, "two of each problem")
    with zipfile.ZipFile(installation.folder / "bank.zip") as package:
        expect("imsmanifest.xml" in package.namelist(), "a manifest for Canvas")


def main() -> None:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--python", default=sys.executable, help="the Python to install for")
    parser.add_argument("--git", action="store_true", help="install by git URL, not from a wheel")
    parser.add_argument("--oldest", action="store_true", help="take each library's lower bound")
    parser.add_argument("--tests", action="store_true", help="also run the tests on them")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        installation = installed(Path(folder), options)
        installation.run("python", "--version")
        try_printing_and_scanning(installation)
        try_the_desk(installation)
        try_grading(installation)
        try_exporting(installation)
        if options.tests:
            tests = [installation.program("python"), "-m", "pytest", "-q", "-n", "auto"]
            subprocess.run(tests, cwd=ROOT, check=True)
    print("The installation works.")


if __name__ == "__main__":
    main()
