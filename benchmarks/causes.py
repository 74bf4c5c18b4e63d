"""Measure how often a planted slip is found, and how often a random wrong answer gets a cause.

python benchmarks/causes.py [--versions N] [--questions WORD]
python benchmarks/causes.py --sheets N    (the search's share of the time that grading takes)

Two sets of slips are planted, and neither comes from the code that looks for them:

- The bank's named mistakes, which were written for the questions. They are taken out of the
  questions before marking. Many are misconceptions that no single slip amounts to.
- Edits to the text of the question files: "^2" deleted, "+" made "-", and so on. The edited
  formula is worked by the key's own solver, which the search does not use for slips.
"""

import argparse
import random
import re
import tempfile
import time
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path
from unittest import mock

import numpy as np
from grading import EXAM, write_class

import examgen
from examgen.authoring.drawing.exam_versions import draw_problems
from examgen.authoring.loading.catalogue import list_bank
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.errors import ExamgenError
from examgen.core.tables.roster import Student
from examgen.marking.causes.diagnosis import cause_groups, find_slips
from examgen.marking.causes.possible_slips import rules_of
from examgen.marking.causes.slipped_work import SlippedWork
from examgen.marking.marker import mark_submissions
from examgen.marking.outcome import Submission
from examgen.marking.results import automatic_marks
from examgen.marking.results.grading import grade_run
from examgen.maths.expressions.parser import parse_equation
from examgen.questions.exam import Grading
from examgen.questions.mark import Verdict
from examgen.questions.question import Mistake
from examgen.questions.version import Version
from examgen.questions.working.band import band, given_arrays
from examgen.runs.store import load_run

FIGURES = (2, 3, 4)
RANDOM_ANSWERS = 10  # to each part of each version, for each number of figures
TEXT_EDITS = {
    "factor dropped": [(r"\*\w+(?![\w(^.]| \[)", ""), (r"/\d+(?![\w.)]| \[)", "")],
    "term dropped": [(r" [-+] [\w*/^.]+(?=\)|$| [-+=])", "")],
    "power changed": [(r"\^2(?![\d.])", ""), (r"\^3(?![\d.])", "^2"), (r"sqrt", "")],
    "sign changed": [(r" \+ ", " - "), (r" - ", " + ")],
    "radius for diameter": [(r"\b([Dd](?:_\w)?)(?=\^2)", r"(\1/2)"), (r"\b(R)(?=\^2)", r"(2*\1)")],
    "degrees for radians": [(r"\b(sin|cos|tan)\((\w+)\)", r"\1(57.29578*\2)")],
}
UNCONVERTED = {"cm": 100, "mm": 1000, "L/s": 1000, "kPa": 1e-3, "kN": 1e-3, "in": 12, "km/h": 3.6}


def edited(question, step, text):
    """A mistake that has `text` in place of the step's equations."""
    equations = tuple(parse_equation(line, question.needs) for line in text.split("; "))
    return Mistake(question.text, (replace(step, equations=equations),), 0, step.place)


def planted_slips(question, part):
    """Each slip's family, and the mistake that makes it."""
    for mistake in part.mistakes:
        yield "the bank's named mistakes", mistake
    for step in (step for step in part.steps if step.names):
        start = 0 if step.solve else step.text.index("=")
        head, text = step.text[:start], step.text[start:]
        for family, wrong in text_edits(question, text):
            yield family, edited(question, step, head + wrong)


def text_edits(question, text):
    for family, edits in TEXT_EDITS.items():
        if question.us_units and family in ("factor dropped", "power changed"):
            continue  # the edited text is worked in SI, which gives no number that a student gets
        for pattern, new in edits:
            for match in re.finditer(pattern, text):
                yield family, text[: match.start()] + match.expand(new) + text[match.end() :]
    givens = [given for name, given in question.givens.items() if re.search(rf"\b{name}\b", text)]
    for place, given in enumerate(givens):
        if factor := UNCONVERTED.get(given.unit.text):
            yield "unit not converted", re.sub(rf"\b{given.name}\b", rf"({factor}*\g<0>)", text)
        for other in givens[:place]:
            if given.unit.dimension and given.unit.dimension == other.unit.dimension:
                yield "givens swapped", swapped(text, given.name, other.name)


def swapped(text, one, other):
    return re.sub(rf"\b({one}|{other})\b", lambda name: other if name[0] == one else one, text)


class Trial:
    """One question's versions, with no named mistakes, and students who answer one part wrongly."""

    def __init__(self, question, count):
        self.original = question
        parts = tuple(replace(part, mistakes=()) for part in question.parts)
        self.question = replace(question, parts=parts)
        problems = draw_problems(self.question, 1, [f"#{n}" for n in range(count)])
        self.versions = [Version(f"V{n}", f"#{n}", (p,)) for n, p in enumerate(problems)]
        self.givens = given_arrays(question, [problem.givens for problem in problems])

    def earlier(self, position, figures, factor):
        """Answers to the earlier parts as numbers. The first is `factor` times too large."""
        answers, pinned = {}, {}
        for part in self.question.parts[:position]:
            if part.takes_number:
                values = band(self.question, part, self.givens, pinned=pinned, exact=True).value
                values = values if pinned else values * factor
                answers[part.label] = rounded(np.broadcast_to(values, len(self.versions)), figures)
                pinned[part.answer] = part.unit.to_si(answers[part.label])
        return answers, pinned

    def diagnosed(self, part, earlier, rows):
        """For each row of answers, the cause of each that is marked wrong, by version."""
        submissions = []
        for row, numbers in enumerate(rows):
            for place, version in enumerate(self.versions):
                texts = {f"1{label}": column[place] for label, column in earlier.items()}
                texts = {item: f"{number:.10g}" for item, number in texts.items()}
                texts[f"1{part.label}"] = numbers[place]
                submissions.append(Submission(Student(f"{row} {place}"), version, texts, {}))
        sheets = mark_submissions(submissions, Grading(), "point")
        position = self.question.parts.index(part)
        found = {s.student.id: None for s in sheets if s.marks[position].verdict is Verdict.WRONG}
        for group in cause_groups(sheets, {f"{self.question.name}:{part.label}"}):
            found |= {sheet.student.id: group.cause for sheet, _ in group.answers}
        by_row = [{} for _ in rows]
        for student, cause in found.items():
            row, place = map(int, student.split())
            by_row[row][place] = cause
        return by_row

    def gives(self, cause, pinned, values):
        """Whether a cause gives these values on every version, and so is the slip planted."""
        rules, count = rules_of(self.question, cause.part), len(self.versions)
        work = SlippedWork(rules, cause.part.answer, self.givens, pinned, count)
        with np.errstate(all="ignore"):
            theirs = cause.part.unit.from_si(work.with_changes(cause.slip.changes))
        both = np.isfinite(values) & np.isfinite(theirs)
        return np.allclose(theirs[both], values[both], rtol=2e-3, atol=0)


def rounded(values, figures):
    return np.array([float(f"{value:.{figures}g}") for value in values])


def typed(values, figures):
    return [f"{value:.{figures - 1}e}" if np.isfinite(value) else "" for value in values]


def try_planted(trial, position, figures, factor, counts):
    question, part = trial.original, trial.original.parts[position]
    earlier, pinned = trial.earlier(position, max(figures, 3), factor)
    planted = []
    for family, mistake in planted_slips(question, part):
        try:
            found = band(
                question, part, trial.givens, pinned=pinned, mistakes=(mistake,), exact=True
            )
        except (ExamgenError, KeyError):
            continue
        planted.append((family, np.broadcast_to(found.value, len(trial.versions))))
    rows = [typed(values, figures) for _, values in planted]
    results = trial.diagnosed(trial.question.parts[position], earlier, rows)
    for (family, values), causes in zip(planted, results, strict=True):
        for cause, number in Counter(causes.values()).items():
            outcome = "none" if cause is None else trial.gives(cause, pinned, values)
            counts[family, figures][{True: "found", False: "other"}.get(outcome, "none")] += number


def try_random(trial, position, figures, chance, counts):
    """Answers spread about the key as arithmetic gone astray is: mostly within a factor of two."""
    keys = np.array([version.keys[position].band.value for version in trial.versions])
    spreads = [[chance.lognormvariate(0, 0.7) for _ in keys] for _ in range(RANDOM_ANSWERS)]
    rows = [typed(keys * spread, figures) for spread in spreads]
    earlier, _ = trial.earlier(position, max(figures, 3), 1)
    for causes in trial.diagnosed(trial.question.parts[position], earlier, rows):
        counts["random answers", figures].update("other" if c else "none" for c in causes.values())


def report(title, counts):
    print(f"\n{title}: answers, % given the planted cause, % given another")
    print(" " * 26 + "".join(f"{figures:>14} figures" for figures in FIGURES))
    for family in sorted({family for family, _ in counts}):
        cells = []
        for figures in FIGURES:
            count = counts[family, figures]
            found, other = (100 * count[name] / (count.total() or 1) for name in ("found", "other"))
            cells.append(f"{count.total():>10,}{found:6.1f}{other:6.1f}")
        print(f"{family:26}" + "".join(cells))


def time_search(sheets):
    """Grade the class of benchmarks/grading.py, with the search timed as it runs."""
    with tempfile.TemporaryDirectory() as temporary:
        run, answers = Path(temporary, "run"), Path(temporary, "answers.csv")
        examgen.generate(EXAM, versions=min(sheets, 1000), seed=1, out=run, pdf=False)
        write_class(load_run(run), sheets, answers)
        spent = []

        def timed(*arguments):
            start = time.process_time()
            slips = find_slips(*arguments)
            spent.append(time.process_time() - start)
            return slips

        start = time.process_time()
        with mock.patch.object(automatic_marks, "find_slips", timed):
            grade_run(run, [answers], jobs=1)
        whole, search = time.process_time() - start, sum(spent)
    print(f"{sheets:,} sheets: grading {whole:.1f} s of processor time, the search {search:.1f} s")
    print(f"The search adds {search / (whole - search):.0%}.")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--versions", type=int, default=12)
    parser.add_argument("--questions", default="", help="only the bank's questions with this word")
    parser.add_argument("--sheets", type=int, help="time the search on a class of this size")
    options = parser.parse_args()
    if options.sheets:
        time_search(options.sheets)
        return
    chance = random.Random(1)
    after_right, after_wrong = defaultdict(Counter), defaultdict(Counter)
    for entry in (entry for entry in list_bank(options.questions) if entry.kind == "question"):
        (question,) = load_exam(entry.name).questions.values()
        trial = Trial(question, options.versions)
        for position, part in enumerate(question.parts):
            for figures in FIGURES if part.takes_number else ():
                try_planted(trial, position, figures, 1, after_right)
                try_random(trial, position, figures, chance, after_right)
                if any(question.feeding(part)):
                    try_planted(trial, position, figures, 1.37, after_wrong)
    report("After right earlier answers", after_right)
    report("Going on from a wrong first answer", after_wrong)


if __name__ == "__main__":
    main()
