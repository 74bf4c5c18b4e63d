"""Time a class's papers and solutions against one run of pdflatex per document.

python benchmarks/papers.py [--exam NAME] [--versions N] [--engine latex|typst] [--jobs N]
"""

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

TARGETS = {"latex": 10, "typst": 7}
PLAIN_PAGE = r"\documentclass{article}\begin{document}One plain page.\end{document}"


def timed(work: Callable[[], None]) -> tuple[float, float]:
    """Seconds on the clock, and of processor time in the programs that `work` starts."""
    started, before = time.perf_counter(), os.times()
    work()
    after = os.times()
    used = after.children_user + after.children_system
    return time.perf_counter() - started, used - before.children_user - before.children_system


def baseline(folder: Path, runs: int) -> None:
    (folder / "plain.tex").write_text(PLAIN_PAGE, encoding="utf-8")
    for _ in range(runs):
        command = ["pdflatex", "-interaction=batchmode", "plain.tex"]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)


def generate(folder: Path, engine: str, options: argparse.Namespace) -> None:
    """The whole command in a new process, with an empty cache folder."""
    run = folder / engine
    command = [sys.executable, "-m", "examgen", "generate", options.exam]
    command += ["--versions", str(options.versions), "--seed", "1", "--engine", engine]
    command += ["--out", str(run), *(["--jobs", str(options.jobs)] if options.jobs else [])]
    environment = os.environ | {"XDG_CACHE_HOME": str(folder / f"{engine}-cache")}
    done = subprocess.run(command, check=False, capture_output=True, text=True, env=environment)
    if done.returncode:
        sys.exit(done.stderr)
    for kind in ("exams", "solutions"):
        if (written := len(list((run / kind).glob("*.pdf")))) != options.versions:
            sys.exit(f"{engine} wrote {written} {kind}, not {options.versions}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--exam", default="exams/momentum_midterm")
    parser.add_argument("--versions", type=int, default=300)
    parser.add_argument("--engine", choices=["latex", "typst"], help="default: both")
    parser.add_argument("--jobs", type=int, help="default: every core")
    options = parser.parse_args()
    if not shutil.which("pdflatex"):
        sys.exit("The baseline needs pdflatex.")
    runs = 2 * options.versions
    print(f"{options.versions} versions of {options.exam} on {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as name:
        reference, used = timed(partial(baseline, Path(name), runs))
        print(f"{f'{runs} runs of pdflatex':24}{reference:7.1f} s ({used:.1f} s of processor)")
        for engine in [options.engine] if options.engine else ["latex", "typst"]:
            seconds, used = timed(partial(generate, Path(name), engine, options))
            ratio = f"{reference / seconds:.1f} times faster (target {TARGETS[engine]})"
            print(f"{engine:24}{seconds:7.1f} s ({used:.1f} s of processor)  {ratio}")


if __name__ == "__main__":
    main()
