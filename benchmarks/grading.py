"""Time the grading of a large class against Pint's conversion of as many answers.

python benchmarks/grading.py [--sheets N] [--versions N] [--sample N] [--keep DIR]
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import numpy as np
import pint

import examgen
from examgen.questions.working.band import band, given_arrays
from examgen.runs.run import Run
from examgen.runs.store import load_run

TARGET = 10
EXAM, ANSWERS = "exams/pipe_flow_test", 10
GRADE = (
    "import sys; from examgen.marking.results.grading import grade_run;"
    " grade_run(sys.argv[1], sys.argv[2:])"
)
# Another unit for each one asked, and how many of it make one of those.
OTHER_UNITS = {
    "Pa": ("kPa", 1e-3),
    "m^3/s": ("L/s", 1e3),
    "m": ("ft", 1 / 0.3048),
    "N": ("kN", 1e-3),
    "kW": ("hp", 1 / 0.7457),
    "": ("%", 100),
}
# The shares of the answers that are a slip, a named mistake, blank and unreadable.
SLIPS, MISTAKES, BLANKS, UNREADABLE = 0.15, 0.05, 0.03, 0.02


def typed(number: float, unit: str, style: int) -> str:
    other, factor = OTHER_UNITS[unit]
    match style:
        case 0 | 1 | 2:
            return f"{number:.4g}"
        case 3 | 4:
            return f"{number:.4g} {unit}".strip()
        case 5 | 6:
            return f"{number * factor:.4g} {other}"
        case 7:
            return f"{number:.4g} {unit}".replace(".", ",").strip()
        case 8:
            return f"x = {number:.4g} {unit}".strip()
    digits, power = f"{number:.3e}".split("e")
    return f"{digits} × 10^{int(power)} {unit.replace('^3', '³')}".strip()


def write_class(run: Run, sheets: int, path: Path) -> list[tuple[str, str]]:
    """Students who go on from their own earlier answers. Returns those as Pint can read them."""
    chance = np.random.default_rng(1)
    papers = chance.integers(len(run.versions), size=sheets)
    columns: dict[str, list[str]] = {}
    for_pint = []
    for place, problem in enumerate(run.versions[0].problems):
        question = problem.question
        drawn = given_arrays(question, [v.problems[place].givens for v in run.versions])
        givens, own = {name: column[papers] for name, column in drawn.items()}, {}
        for key in [key for key in problem.keys if key.band][: ANSWERS - len(columns)]:
            part, lot = key.part, chance.random(sheets)
            numbers = band(question, part, givens, pinned=own, exact=True).value
            mistaken = band(question, part, givens, pinned=own, mistakes=part.mistakes[:1]).value
            numbers = np.where(lot > 1 - MISTAKES, mistaken, numbers)
            numbers = np.where(lot < SLIPS, numbers * chance.uniform(0.3, 3, sheets), numbers)
            own[part.answer] = part.unit.to_si(numbers)
            styles = chance.integers(10, size=sheets).tolist()
            unit, texts = part.unit.text, columns.setdefault(key.item, [])
            for number, style, luck in zip(numbers, styles, chance.random(sheets), strict=True):
                missing = "" if luck < BLANKS else "see back of page"
                texts.append(missing if luck < BLANKS + UNREADABLE else typed(number, unit, style))
                for_pint.append((typed(number, unit, 5 if style > 4 and unit else 3), unit))
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["student", "version", *columns])
        for number, (paper, *texts) in enumerate(zip(papers, *columns.values(), strict=True)):
            writer.writerow([f"s{number}", run.versions[paper].code, *texts])
    chance.shuffle(for_pint)
    return for_pint


def baseline(answers: list[tuple[str, str]]) -> tuple[float, float]:
    """Seconds on the clock, and of processor time."""
    quantity = pint.UnitRegistry().Quantity
    started, before = time.perf_counter(), time.process_time()
    for text, unit in answers:
        quantity(text).to(unit)
    return time.perf_counter() - started, time.process_time() - before


def grading(run: Path, answers: Path) -> tuple[float, float]:
    """The same for a new process, from its start to the last CSV file, without the reports."""
    started, before = time.perf_counter(), os.times()
    subprocess.run([sys.executable, "-c", GRADE, run, answers], check=True)
    after = os.times()
    used = after.children_user + after.children_system
    return time.perf_counter() - started, used - before.children_user - before.children_system


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--sheets", type=int, default=100_000)
    parser.add_argument("--versions", type=int, default=1000)
    parser.add_argument("--sample", type=int, help="time Pint on so many answers, and scale up")
    parser.add_argument("--keep", type=Path, help="work in this folder, and leave the files there")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as temporary:
        folder = options.keep or Path(temporary)
        examgen.generate(EXAM, versions=options.versions, seed=1, out=folder / "run", pdf=False)
        answers = write_class(load_run(folder / "run"), options.sheets, folder / "answers.csv")
        ours = grading(folder / "run", folder / "answers.csv")
        with (folder / "run/grades/marks.csv").open(encoding="utf-8-sig", newline="") as file:
            verdicts = Counter(row["verdict"] for row in csv.DictReader(file) if row["response"])
    sample = answers[: options.sample]
    theirs = [seconds * len(answers) / len(sample) for seconds in baseline(sample)]
    print(f"{options.sheets:,} sheets of {ANSWERS} answers, on {options.versions:,} versions")
    print(", ".join(f"{count:,} {verdict}" for verdict, count in verdicts.most_common()))
    for name, own, other in zip(("clock", "processor"), ours, theirs, strict=True):
        print(f"{name}: examgen {own:.1f} s, Pint {other:.1f} s: {other / own:.1f} times faster")
    print(f"target: {TARGET} times faster")


if __name__ == "__main__":
    main()
