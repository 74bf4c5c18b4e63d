"""Time and memory for a class with a paper each, and for one ten times the size. Needs Linux.

python benchmarks/scale.py [--exam NAME] [--students N] [--engine latex|typst] [--jobs N]
"""

import argparse
import csv
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from students import Cohort

from examgen.marking.reports.cross_version import cross_check
from examgen.marking.results.grading import current_results
from examgen.runs.store import load_run

GROWTH = 10
MOST_MEGABYTES = 1000
WRONG_CODES = 0.01  # of the class, so that the cross-version check has something to find
SAMPLE_SECONDS = 0.25


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor: float
    megabytes: float | None = None


def family(pid: int) -> Iterator[int]:
    yield pid
    with suppress(OSError):
        for file in Path(f"/proc/{pid}/task").glob("*/children"):
            for child in file.read_text().split():
                yield from family(int(child))


def megabytes(pid: int) -> float:
    """The proportional set size, so that a page shared by several workers counts once."""
    with suppress(OSError):
        for line in Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines():
            if line.startswith("Pss:"):
                return int(line.split()[1]) * 1024 / 1e6
    return 0


def command(*arguments: object) -> Cost:
    """One examgen command, with its workers and their runs of TeX."""
    started, before, peak = time.perf_counter(), os.times(), 0.0
    words = [sys.executable, "-m", "examgen", *map(str, arguments)]
    with tempfile.TemporaryFile() as output:
        process = subprocess.Popen(words, stdout=output, stderr=output)
        while process.poll() is None:
            peak = max(peak, sum(map(megabytes, family(process.pid))))
            time.sleep(SAMPLE_SECONDS)
        if process.returncode:
            output.seek(0)
            sys.exit(output.read().decode(errors="replace"))
    after = os.times()
    used = after.children_user + after.children_system
    used -= before.children_user + before.children_system
    return Cost(time.perf_counter() - started, used, peak)


def write_answers(run_folder: Path, path: Path) -> None:
    versions = load_run(run_folder).versions
    chance = random.Random(1)
    sat = [chance.choice(versions) if chance.random() < WRONG_CODES else v for v in versions]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["student", "item", "answer"])
        for version, answers in zip(versions, Cohort(chance).answers(sat), strict=True):
            writer.writerows([version.holder, *answer] for answer in answers.items())


def cross_check_alone(run_folder: Path) -> Cost:
    """Without its fresh draws, whose fixed cost would hide how the rest grows."""
    run = load_run(run_folder)
    sheets = current_results(run, run_folder).sheets
    cross_check(run.versions, sheets)
    started, before = time.perf_counter(), time.process_time()
    cross_check(run.versions, sheets)
    return Cost(time.perf_counter() - started, time.process_time() - before)


def measure(folder: Path, students: int, options: argparse.Namespace) -> Iterator[tuple[str, Cost]]:
    roster, run, answers = folder / "roster.csv", folder / "run", folder / "answers.csv"
    rows = "".join(f"s{n},Sample Student {n}\n" for n in range(1, students + 1))
    roster.write_text("student,name\n" + rows, encoding="utf-8")
    flags = ["--engine", options.engine, *(["--jobs", options.jobs] if options.jobs else [])]
    yield (
        "generate",
        command("generate", options.exam, "--roster", roster, "--seed", 1, "--out", run, *flags),
    )
    write_answers(run, answers)
    yield "grade --no-pdf", command("grade", run, answers, "--no-pdf", *flags)
    yield "grade", command("grade", run, answers, *flags)
    for kind in ("exams", "solutions", "grades/feedback"):
        if (written := len(list((run / kind).glob("*.pdf")))) != students:
            sys.exit(f"{kind} has {written} files, not {students}")
    yield "cross-version check", cross_check_alone(run)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--exam", default="exams/pipe_flow_test")
    parser.add_argument("--students", type=int, default=300, help="in the smaller class")
    parser.add_argument("--engine", choices=["latex", "typst"], default="typst")
    parser.add_argument("--jobs", type=int, help="default: every core")
    options = parser.parse_args()
    if not Path("/proc/self/smaps_rollup").exists():
        sys.exit("Memory is read from /proc, so this needs Linux.")
    print(f"{options.exam} with {options.engine} on {os.cpu_count()} cores")
    print(f"{'':20}{'students':>9}{'clock s':>9}{'processor s':>13}{'growth':>8}{'peak MB':>9}")
    first: dict[str, Cost] = {}
    peak = 0.0
    for students in (options.students, GROWTH * options.students):
        with tempfile.TemporaryDirectory() as folder:
            for name, cost in measure(Path(folder), students, options):
                growth = cost.processor / first.setdefault(name, cost).processor
                memory = f"{cost.megabytes:9.0f}" if cost.megabytes else ""
                times = f"{cost.seconds:9.1f}{cost.processor:13.2f}{growth:8.1f}"
                print(f"{name:20}{students:9}{times}{memory}", flush=True)
                peak = max(peak, cost.megabytes or 0)
    print(f"Targets: growth of about {GROWTH}, and under {MOST_MEGABYTES} MB. Peak: {peak:.0f} MB.")


if __name__ == "__main__":
    main()
