"""Time papers for a scanner against plain papers for the same class, in processor time.

python benchmarks/scan_papers.py [--exam NAME] [--students N] [--engine latex|typst]
"""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

VERSIONS_FOR_COPIES = 4


def generate(run: Path, exam: str, engine: str, options: list[str]) -> float:
    """Run the whole command in a new process, and return its seconds of processor time."""
    command = [sys.executable, "-m", "examgen", "generate", exam, "--seed", "1"]
    command += ["--engine", engine, "--out", str(run), *options]
    before = os.times()
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    after = os.times()
    return (after.children_user - before.children_user) + (
        after.children_system - before.children_system
    )


def compare(exam: str, students: int, engine: str) -> None:
    each = ["--versions", str(students)]
    copies = ["--versions", str(VERSIONS_FOR_COPIES), "--copies", str(students)]
    plain = None
    for options in (each, [*each, "--scan"], copies):
        with tempfile.TemporaryDirectory() as name:
            seconds = generate(Path(name), exam, engine, options)
            megabytes = Path(name, "exams.pdf").stat().st_size / 1e6
        plain = plain or seconds
        print(
            f"{engine:6}{' '.join(options):28}{seconds:6.1f} s  {seconds / plain:4.2f} of plain"
            f"  exams.pdf {megabytes:.1f} MB"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--exam", default="exams/final_exam")
    parser.add_argument("--students", type=int, default=120)
    parser.add_argument("--engine", choices=["latex", "typst"], help="default: both")
    options = parser.parse_args()
    for engine in [options.engine] if options.engine else ["latex", "typst"]:
        compare(options.exam, options.students, engine)


if __name__ == "__main__":
    main()
