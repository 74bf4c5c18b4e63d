"""How often the cross-version check lists an honest sheet, and how often it finds a real one.

python benchmarks/false_alarms.py [--classes N] [--plants N] [--seed N]
"""

import argparse
import random
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from scipy.stats import binomtest
from students import Cohort

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.tables.roster import Student
from examgen.marking.marker import mark_submissions
from examgen.marking.outcome import MarkedSheet, Submission
from examgen.marking.reports.cross_version import FALSE_ALARMS, cross_check
from examgen.questions.exam import Exam
from examgen.questions.version import Version

SHUFFLED = """
title: Shuffled, with a pool
shuffle: true
questions:
  - fluids/orifice_meter
  - fluids/series_pipes
  - {pick: 1, from: [fluids/pumping_cost, fluids/sudden_contraction], points: 4}
"""
SHAPES = ((12, 2), (30, 4), (30, 30), (120, 4), (120, 120))  # students, versions
PLANTS = ("wrong code", "copied all", "copied one")
COPIED_SKILL = 0.85  # people copy from those who mostly get it right


@dataclass(frozen=True)
class Sitting:
    """One honest class, marked."""

    exam: Exam
    cohort: Cohort
    versions: Sequence[Version]
    sheets: Sequence[MarkedSheet]

    @classmethod
    def of(cls, exam: Exam, students: int, versions: int, chance: random.Random) -> "Sitting":
        drawn = draw_versions(exam, chance.randrange(10**9), numbered_holders(versions)).versions
        papers = [drawn[number % versions] for number in range(students)]
        cohort = Cohort(chance)
        return cls(exam, cohort, drawn, marked(exam, papers, cohort.answers(papers)))

    def finds(self, plant: str) -> bool:
        """Whether one sheet, put in place of an honest one, is listed with the right version."""
        chance = self.cohort.chance
        own = self.sheets[0].version
        other = chance.choice([version for version in self.versions if version is not own])
        if plant == "wrong code":
            (answers,) = self.cohort.answers([other])
        else:
            (answers,), (theirs,) = (
                self.cohort.answers([own]),
                self.cohort.answers([other], [COPIED_SKILL]),
            )
            pairs = list(shared_problems(own, other))
            for mine, source in pairs if plant == "copied all" else [chance.choice(pairs)]:
                for key, its in zip(mine.keys, source.keys, strict=True):
                    answers[key.item] = theirs.get(its.item, "")
        (sheet,) = marked(self.exam, [own], [answers])
        matches = cross_check(self.versions, [sheet, *self.sheets[1:]]).matches
        return any(match.sheet is sheet and match.version is other for match in matches)


def shared_problems(own: Version, other: Version) -> Iterator[tuple]:
    for mine in own.problems:
        yield from ((mine, p) for p in other.problems if p.question is mine.question)


def marked(
    exam: Exam, papers: Sequence[Version], answers: Sequence[dict[str, str]]
) -> list[MarkedSheet]:
    submissions = [
        Submission(Student(f"s{number}"), paper, responses, {})
        for number, (paper, responses) in enumerate(zip(papers, answers, strict=True))
    ]
    return mark_submissions(submissions, exam.grading)


def exams() -> Iterator[tuple[str, Exam]]:
    for name in ("exams/pipe_flow_test", "fluids/orifice_meter"):
        yield name, load_exam(name)
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "shuffled.yaml").write_text(SHUFFLED, encoding="utf-8")
        yield "shuffled, with a pool", load_exam(Path(folder, "shuffled.yaml"))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--classes", type=int, default=100, help="honest ones of each shape")
    parser.add_argument("--plants", type=int, default=40, help="sheets of each dishonest kind")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    plants = min(options.plants, options.classes)
    totals: Counter[str] = Counter()
    for name, exam in exams():
        print(f"{name}\nstudents  versions  false alarms  {'  '.join(PLANTS)}")
        for students, versions in SHAPES:
            chance = random.Random(f"{options.seed} {name} {students} {versions}")
            counts: Counter[str] = Counter()
            for number in range(options.classes):
                sitting = Sitting.of(exam, students, versions, chance)
                listed = len(cross_check(sitting.versions, sitting.sheets).matches)
                counts["alarms"] += listed > 0
                totals.update(classes=1, alarms=listed > 0, sheets=students, listed=listed)
                for mark in (mark for sheet in sitting.sheets for mark in sheet.marks):
                    totals[mark.verdict] += mark.key.part.takes_number
                counts.update(plant for plant in PLANTS if number < plants and sitting.finds(plant))
            found = "  ".join(f"{counts[plant] / max(plants, 1):10.0%}" for plant in PLANTS)
            alarms = f"{counts['alarms']} of {options.classes}"
            print(f"{students:8}  {versions:8}  {alarms:>12}  {found}", flush=True)
    verdicts = {name: totals[name] for name in ("correct", "carried", "mistake", "wrong", "blank")}
    print(
        *(f"{count / sum(verdicts.values()):.0%} {name}" for name, count in verdicts.items()),
        sep=", ",
    )
    interval = binomtest(totals["alarms"], totals["classes"]).proportion_ci()
    print(
        f"{totals['alarms']} of {totals['classes']:,} honest classes had a sheet listed"
        f" ({totals['alarms'] / totals['classes']:.2%}, 95% interval {interval.low:.2%} to"
        f" {interval.high:.2%}; the bound is {FALSE_ALARMS:.0%}),"
        f" {totals['listed']} of {totals['sheets']:,} sheets."
    )


if __name__ == "__main__":
    main()
