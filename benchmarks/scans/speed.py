"""Time `examgen scan` against pdftoppm on the same pages, and measure its memory as a pile grows.

python -m benchmarks.scans.speed [--model PATH] [--pages N N] [--answer-sheet] [--jobs N]

The pages are 200 dpi grey JPEGs in one PDF, with a number in every box. Times are processor time
of the whole command, and memory is the peak of its largest process. pdftoppm gets the first pile.
"""

import argparse
import math
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from random import Random

import pikepdf

import examgen
from examgen.core.workers import spread
from examgen.marking.scan.blank_pages import printed_papers
from examgen.marking.scan.pile import load_pile
from examgen.marking.scan.sample.sample_scans import fed_in, filled_page, scanned_pdf

EXAM = "exams/final_exam"
TARGET = 3
FEWEST_PAGES_IN_A_PAPER = {False: 12, True: 2}  # by whether there is an answer sheet
# A new process starts the command, since a child's peak memory counts from its parent's size.
MEASURE = (
    "import resource, subprocess, sys;"
    "subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL);"
    "used = resource.getrusage(resource.RUSAGE_CHILDREN);"
    "print(used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)"
)


def measured(*command: object) -> tuple[float, float]:
    """Seconds of processor time, and megabytes."""
    output = subprocess.check_output([sys.executable, "-c", MEASURE, *map(str, command)])
    seconds, megabytes = map(float, output.split())
    return seconds, megabytes


def write_pages(run: Path, count: int, jobs: int | None) -> list[Path]:
    """Scans of this many different pages, each a PDF of its own."""
    places = [(p, number) for p in printed_papers(run).values() for number in p.pages_with_boxes]

    def write(index: int) -> Path:
        (paper, number), chance = places[index], Random(index)
        answers = {
            box.item: "B" if box.option else f"{chance.uniform(1, 99):.3g}" for box in paper.boxes
        }
        page = fed_in(filled_page(run, paper, number, answers, chance), chance)
        path = run.with_name(f"page-{index}.pdf")
        path.write_bytes(scanned_pdf([page]))
        return path

    return list(spread(write, range(count), jobs))


def join(pages: list[Path], path: Path) -> None:
    with pikepdf.new() as pile:
        for page in pages:
            with pikepdf.open(page) as single:
                pile.pages.extend(single.pages)
        pile.save(path)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--model", help="default: the hub's")
    parser.add_argument("--pages", type=int, nargs="+", default=[100, 1000])
    parser.add_argument("--answer-sheet", action="store_true")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    most, sheet = max(options.pages), options.answer_sheet
    settings = ["--jobs", options.jobs, *(["--model", options.model] if options.model else [])]
    with tempfile.TemporaryDirectory() as temporary:
        run, copies = Path(temporary, "run"), math.ceil(most / FEWEST_PAGES_IN_A_PAPER[sheet])
        examgen.generate(EXAM, versions=4, copies=copies, answer_sheet=sheet, seed=1, out=run)
        pages = write_pages(run, most, options.jobs)
        for count in options.pages:
            join(pages[:count], pile := Path(temporary, f"pile-{count}.pdf"))
            command = [sys.executable, "-m", "examgen", "scan", run, pile, *settings]
            seconds, megabytes = measured(*command)
            placed = sum(page.status == "ok" for page in load_pile(run).pages)
            shutil.rmtree(run / "scans")
            print(f"{count:,} pages, {placed:,} placed: {seconds:.1f} s, {megabytes:.0f} MB")
            if count == options.pages[0]:
                rendering, _ = measured("pdftoppm", "-r", 200, pile)
                ratio = seconds / rendering
                print(
                    f"pdftoppm: {rendering:.1f} s; ratio {ratio:.2f}, target {TARGET}", flush=True
                )


if __name__ == "__main__":
    main()
