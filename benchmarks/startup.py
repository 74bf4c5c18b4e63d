"""Time short commands, each on a second run, against importing NumPy or Click alone.

python benchmarks/startup.py [--runs N]

The cache and Python's bytecode are in a temporary folder. "First" is a run with an empty cache.
"""

import argparse
import csv
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple

EXPORT = "export exams/pipe_flow_test --to moodle --variants 20 --out bank.xml"


class Row(NamedTuple):
    name: str
    command: str
    baseline: str
    target: int


class Times(NamedTuple):
    wall: float
    processor: float


ROWS = (
    Row("--help", "--help", "click", 2),
    Row("solve", "solve fluids/orifice_meter", "numpy", 6),
    Row("grade, a right sheet", "grade run right.csv --no-pdf", "numpy", 6),
    Row("grade, three wrong answers", "grade run wrong.csv --no-pdf", "numpy", 6),
    Row("export, the same seed", f"{EXPORT} --seed 1", "numpy", 15),
    Row("export, a new seed", EXPORT, "numpy", 15),
)


def timed(*arguments: str) -> Times:
    def processor() -> float:
        used = resource.getrusage(resource.RUSAGE_CHILDREN)
        return used.ru_utime + used.ru_stime

    before = time.perf_counter(), processor()
    subprocess.run([sys.executable, *arguments], check=True, capture_output=True)
    return Times(time.perf_counter() - before[0], processor() - before[1])


def examgen(command: str) -> Times:
    return timed("-m", "examgen", *command.split())


def write_sheets() -> None:
    """Write one student's answers twice: all right, and with every fourth number wrong."""
    examgen("generate exams/pipe_flow_test --versions 1 --seed 1 --no-pdf --out run")
    with Path("run/key.csv").open(encoding="utf-8-sig", newline="") as file:
        keys = [key for key in csv.DictReader(file) if key["answer"]]
    for name, slip in (("right.csv", 1), ("wrong.csv", 1.37)):
        answers = [
            f"{float(key['answer']) * (slip if number % 4 == 1 else 1):.4g} {key['unit']}"
            for number, key in enumerate(keys)
        ]
        with Path(name).open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows([["student", *(key["item"] for key in keys)], [1, *answers]])


def measure(row: Row, runs: int) -> str:
    baseline = "-c", f"import {row.baseline}"
    timed(*baseline)
    examgen(row.command)  # so that the bytecode is there, as it is after an install
    shutil.rmtree(os.environ["EXAMGEN_CACHE"], ignore_errors=True)
    first = examgen(row.command)
    pairs = [(timed(*baseline), examgen(row.command)) for _ in range(runs)]
    theirs, ours = (median_of(times) for times in zip(*pairs, strict=True))
    return (
        f"{row.name:27} {row.baseline:5} {theirs.wall * 1000:4.0f} ms {ours.wall * 1000:6.0f} ms"
        f" {ours.wall / theirs.wall:6.1f} {row.target:6} {ours.processor / theirs.processor:9.1f}"
        f" {first.wall / theirs.wall:6.1f}"
    )


def median_of(times: tuple[Times, ...]) -> Times:
    return Times(*map(statistics.median, zip(*times, strict=True)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=11)
    runs = parser.parse_args().runs
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = str(Path(folder, "bytecode"))
        os.environ["EXAMGEN_CACHE"] = str(Path(folder, "cache"))
        write_sheets()
        print(f"{'':27} {'Baseline':13} {'examgen':>9}  Ratio Target Processor  First")
        for row in ROWS:
            print(measure(row, runs), flush=True)


if __name__ == "__main__":
    main()
