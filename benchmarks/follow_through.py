"""Measure how much legitimate follow-through is marked wrong, and how often a guess is carried.

python benchmarks/follow_through.py [--students N] [--guessers N] [--seed N] [--by-part]
"""

import argparse
import inspect
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from student_routes import ROUTES

from examgen.authoring.drawing.exam_versions import draw_problems, draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.core.tables.roster import Student
from examgen.marking.marker import mark_submissions
from examgen.marking.outcome import Submission
from examgen.questions.exam import Grading
from examgen.questions.version import Version
from examgen.questions.working.band import band, given_arrays

VERSIONS = 20
FACTORS = (2, 0.5, 4, 0.25, 10, 0.1, math.pi / 4, 4 / math.pi, math.sqrt(2), 9.8)
STOCK_ANSWERS = ("1", "0", "2", "10", "100", "0.5", "42", "3.14", "9.81", "-1", "123", "1000")
VERDICTS = ("carried", "review", "mistake", "wrong")


class Solvers:
    """Students who slip once in a question, and go on rightly by routes of their own choice."""

    def __init__(self, name: str, count: int, chance: np.random.Generator) -> None:
        (self.question,) = load_exam(name).questions.values()
        self.routes, self.count, self.chance = ROUTES[name], count, chance
        self.parts = {part.answer: part for part in self.question.parts if part.takes_number}
        problems = [draw_problems(self.question, seed)[0] for seed in range(VERSIONS)]
        versions = [Version(f"V{n}", f"#{n}", (problem,)) for n, problem in enumerate(problems)]
        self.versions = [versions[row % VERSIONS] for row in range(count)]
        self.givens = given_arrays(self.question, [v.problems[0].givens for v in self.versions])

    def order(self) -> list[str]:
        """The answers in the order of the paper, each after the unasked values before it."""
        listed, order = list(self.routes), []
        for answer in self.parts:
            before = listed[: listed.index(answer)] if answer in listed else []
            order += [name for name in before if name not in self.parts and name not in order]
            order.append(answer)
        return order

    def by_steps(self, name: str, own: dict) -> np.ndarray:
        """An answer as the question's own steps give it from the student's earlier ones."""
        part = self.parts[name]
        pinned = {earlier: own[earlier] for earlier in self.parts if earlier in own}
        return part.unit.to_si(band(self.question, part, self.givens, pinned=pinned).value)

    def check_routes(self) -> None:
        """Every formula must give the key when nothing has slipped."""
        right = dict(self.givens)
        for name in self.order():
            ways = [worked(route, right) for route in self.routes.get(name, ())]
            right[name] = self.by_steps(name, {}) if name in self.parts else ways[0]
            for way in ways:
                assert np.allclose(way, right[name], rtol=1e-6), (self.question.name, name)

    def slips(self) -> np.ndarray:
        """Half are a familiar factor, and half are 5 % to 60 % either way."""
        sizes = np.exp(self.chance.uniform(0.05, 0.47, self.count))
        arithmetic = sizes ** self.chance.choice([-1, 1], self.count)
        familiar = self.chance.choice(FACTORS, self.count)
        return np.where(self.chance.random(self.count) < 0.5, familiar, arithmetic)

    def misreadings(self, name: str) -> np.ndarray:
        """Factors for a value that is read off a chart, inside the spread that is allowed."""
        spread = max((s.reading for s in self.question.steps if name in s.names), default=0)
        return 1 + spread * self.chance.uniform(-0.6, 0.6, self.count)

    def answers(self) -> Iterator[tuple[str, list[str], np.ndarray]]:
        """Yield each part's label, the written answers, and the sort of follow-through each is."""
        order = self.order()
        slipped_in = self.chance.choice(order[:-1], self.count)
        in_unasked = ~np.isin(slipped_in, list(self.parts))
        figures = self.chance.choice([3, 3, 4], self.count)
        keeps_figures = self.chance.random(self.count) < 0.5  # goes on with the calculator's value
        shown = np.zeros(self.count, dtype=bool)  # the slip has shown in an earlier answer
        own = self.accepted_givens()
        for name in order:
            value = self.by_a_route(name, own) * np.where(slipped_in == name, self.slips(), 1)
            if part := self.parts.get(name):
                value *= 1 if name in self.routes else self.misreadings(name)
                texts = list(map(written, part.unit.from_si(value), figures))
                by_steps = np.isclose(value, self.by_steps(name, own), rtol=0.01, atol=0)
                sorts = np.where(in_unasked, "a slip in an unasked value", "another route")
                sorts = np.where(by_steps, "the question's steps", sorts)
                yield part.label, texts, np.where(shown & (slipped_in != name), sorts, "")
                key = band(self.question, part, self.givens)
                shown |= (part.unit.from_si(value) < key.low) | (
                    key.high < part.unit.from_si(value)
                )
                as_written = part.unit.to_si(np.array([float(text or "nan") for text in texts]))
                value = np.where(keeps_figures, value, as_written)
            own[name] = value

    def accepted_givens(self) -> dict:
        """The givens, with an accepted value such as 9.81 for 9.8 in a third of the students."""
        givens, prefers_other = dict(self.givens), self.chance.random(self.count) < 1 / 3
        for name, given in self.question.givens.items():
            if given.accept:
                givens[name] = np.where(prefers_other, given.accept[0], givens[name])
        return givens

    def by_a_route(self, name: str, own: dict) -> np.ndarray:
        if name not in self.routes:
            return self.by_steps(name, own)
        ways = [worked(route, own) for route in self.routes[name]]
        return np.choose(self.chance.integers(len(ways), size=self.count), ways)


def worked(route, values: dict) -> np.ndarray:
    with np.errstate(all="ignore"):
        return route(*(values[name] for name in inspect.signature(route).parameters))


def written(number: float, figures: int) -> str:
    return f"{number:#.{figures}g}".replace(".e", "e").rstrip(".") if math.isfinite(number) else ""


def marks_of(versions: Sequence[Version], sheets: Sequence[dict[str, str]]) -> list:
    submissions = [
        Submission(Student(f"s{row}"), version, sheet, {})
        for row, (version, sheet) in enumerate(zip(versions, sheets, strict=True))
    ]
    marks = [sheet.marks for sheet in mark_submissions(submissions, Grading(), "point")]
    assert not any("could not be marked" in mark.reason for sheet in marks for mark in sheet)
    return marks


def legitimate(students: int, chance: np.random.Generator) -> Iterator[tuple[str, str, str]]:
    """Yield the part, the sort and the verdict of each follow-through that is not also the key."""
    for name in ROUTES:
        solvers = Solvers(name, students, chance)
        solvers.check_routes()
        answers = list(solvers.answers())
        sorts = {label: sort for label, _, sort in answers}
        sheets = [{f"1{label}": texts[r] for label, texts, _ in answers} for r in range(students)]
        for row, marks in enumerate(marks_of(solvers.versions, sheets)):
            for mark in marks:
                label = mark.key.part.label
                if label in sorts and sorts[label][row] and mark.verdict in VERDICTS:
                    yield f"{name} {label}", str(sorts[label][row]), mark.verdict


def guessed(versions: Sequence[Version], guess) -> Counter:
    """The verdicts when `guess(key)` is written in every box that takes a number."""
    sheets = [
        {k.item: guess(k) for k in version.keys if k.part.takes_number} for version in versions
    ]
    marks = [mark for sheet in marks_of(versions, sheets) for mark in sheet]
    return Counter(mark.verdict for mark in marks if mark.key.part.takes_number)


def report(title: str, counts: Counter) -> None:
    shares = "".join(f"{counts[verdict] / counts.total():9.2%}" for verdict in VERDICTS)
    print(f"{title:44}{counts.total():8,}{shares}")


def report_guesses(guessers: int, seed: int, chance: np.random.Generator) -> None:
    drawn = draw_versions(load_exam("exams/final_exam"), seed, numbered_holders(100)).versions
    versions = [drawn[row % len(drawn)] for row in range(guessers)]
    for figures in (2, 3, 4):

        def guess(key, figures=figures):
            return written(key.band.value * 10 ** chance.uniform(-1, 1), figures)

        report(f"guesses of {figures} figures", guessed(versions, guess))
    stock = [guessed(drawn, lambda key, text=text: text) for text in STOCK_ANSWERS]
    report("one stock answer in every box", sum(stock, Counter()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--students", type=int, default=500, help="for each question")
    parser.add_argument("--guessers", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--by-part", action="store_true", help="list the parts that lose marks")
    options = parser.parse_args()
    chance = np.random.default_rng(options.seed)
    by_sort, by_part = defaultdict(Counter), defaultdict(Counter)
    for part, sort, verdict in legitimate(options.students, chance):
        by_sort[sort][verdict] += 1
        by_part[part][verdict] += 1
    print(f"{'':44}{'answers':>8}" + "".join(f"{verdict:>9}" for verdict in VERDICTS))
    for sort, counts in sorted(by_sort.items()):
        report(f"follow-through, by {sort}", counts)
    report("all follow-through", sum(by_sort.values(), Counter()))
    report_guesses(options.guessers, options.seed, chance)
    for part, counts in by_part.items():
        if options.by_part and counts["wrong"] + counts["mistake"]:
            report(part, counts)
    print("targets: 2% of follow-through wrong; 1.5% of guesses carried, and 6% in review")


if __name__ == "__main__":
    main()
