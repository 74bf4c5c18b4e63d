"""Simulated students, for the benchmarks of the class report."""

import math
import random
from collections.abc import Sequence
from dataclasses import dataclass, field
from string import ascii_uppercase

import numpy as np

from examgen.kinds.choice.choice_part import ChoiceKey
from examgen.kinds.formula.formula_part import FormulaKey
from examgen.questions.question import Mistake, Part, Question
from examgen.questions.version import Key, Problem, Version
from examgen.questions.working.band import given_arrays
from examgen.questions.working.program import needed
from examgen.questions.working.work import work
from examgen.runs.key_files import key_answer

SLIPS = (2, 0.5, 4, 0.25, 10, 0.1, 1000, 0.001, -1, 9.8, 1 / 9.8, math.pi, math.sqrt(2))
# How often each kind of error is the cause of a wrong answer.
ERRORS = {"named": 25, "shared": 20, "slip": 20, "arithmetic": 20, "guess": 5, "blank": 10}
MISREADS = 0.15  # times the student's rate of error: one given of a problem is copied wrongly


@dataclass
class Cohort:
    """Students who were taught together, and so share some misconceptions."""

    chance: random.Random
    misconceptions: dict[Part, float] = field(default_factory=dict)

    def answers(
        self, versions: Sequence[Version], skills: Sequence[float] | None = None
    ) -> list[dict[str, str]]:
        """An honest student's answers to each version. A skill is the chance of a sound step."""
        skills = skills or [self.chance.betavariate(3, 2) for _ in versions]
        sheets: list[dict[str, str]] = [{} for _ in versions]
        by_question: dict[Question, list[tuple[Problem, float, dict[str, str]]]] = {}
        for version, skill, sheet in zip(versions, skills, sheets, strict=True):
            for problem in version.problems:
                by_question.setdefault(problem.question, []).append((problem, skill, sheet))
        for question, rows in by_question.items():
            self._work(question, *zip(*rows, strict=True))
        return sheets

    def _work(self, question, problems, skills, sheets) -> None:
        """Each part goes on from the student's own earlier answers, as they were rounded."""
        givens = self._read(question, problems, skills)
        own: dict[str, np.ndarray] = {}
        for position, part in enumerate(question.parts):
            keys = [problem.keys[position] for problem in problems]
            if not part.takes_number:
                for key, skill, sheet in zip(keys, skills, sheets, strict=True):
                    sheet[key.item] = self._words(key, skill)
                continue
            sound = _values(question, part, givens, own, ())
            mistaken = [_values(question, part, givens, own, (m,)) for m in part.mistakes]
            carried = np.full(len(keys), np.nan)
            for row, (key, skill, sheet) in enumerate(zip(keys, skills, sheets, strict=True)):
                number = self._number(key, skill, sound[row], [m[row] for m in mistaken])
                if math.isfinite(number):
                    text = f"{number:.{self.chance.choice((2, 3, 3, 3, 3, 3, 4, 4))}g}"
                    unit = part.unit.text if self.chance.random() < 0.5 else ""
                    sheet[key.item] = f"{text} {unit}".strip()
                    carried[row] = part.unit.to_si(float(text))
                elif key.fallback:
                    carried[row] = key.fallback.si
            own[part.answer] = carried

    def _read(self, question, problems, skills) -> dict[str, np.ndarray]:
        """A misread given takes another of its possible values: the likeliest false alarm."""
        givens = given_arrays(question, [problem.givens for problem in problems])
        drawn = [
            given
            for given in question.givens.values()
            if given.name in givens and not given.hidden and hasattr(given.values, "__len__")
            if len(given.values) > 1
        ]
        for row, skill in enumerate(skills):
            if drawn and self.chance.random() < MISREADS * (1 - skill):
                given = self.chance.choice(drawn)
                givens[given.name][row] = given.values[self.chance.randrange(len(given.values))].si
            for given in question.givens.values():
                if given.accept and self.chance.random() < 0.3:
                    givens[given.name][row] = self.chance.choice(given.accept)
        return givens

    def _number(self, key: Key, skill: float, sound: float, mistaken: Sequence[float]) -> float:
        chance = self.chance
        reading = max((step.reading for step in key.part.steps), default=0)
        sound *= 1 + chance.gauss(0, 0.002) + chance.gauss(0, reading / 2)
        if chance.random() < skill:
            return sound
        match chance.choices(list(ERRORS), list(ERRORS.values()))[0]:
            case "named" if mistaken:
                return chance.choice(mistaken)
            case "named" | "shared":
                return sound * self.misconceptions.setdefault(
                    key.part, chance.lognormvariate(0, 0.5)
                )
            case "slip":
                return sound * chance.choice(SLIPS)
            case "arithmetic":
                return sound * chance.lognormvariate(0, 0.3)
            case "guess":
                return float(f"{sound * chance.lognormvariate(0, 1):.1g}")
        return math.nan

    def _words(self, key: Key, skill: float) -> str:
        knows = self.chance.random() < skill
        if isinstance(key, ChoiceKey) and not knows:
            return ascii_uppercase[self.chance.randrange(len(key.options))]
        if isinstance(key, FormulaKey) and not knows:
            return "".join(key.wrong_formulas[:1])
        return str(key_answer(key) or "") if knows else ""


def _values(question, part, givens, own, mistakes: tuple[Mistake, ...]) -> list[float]:
    rules = needed(question, frozenset([part.answer]), mistakes)
    with np.errstate(all="ignore"):
        values = work(rules, givens, pinned=own, target=part.answer)[part.answer]
    return np.broadcast_to(part.unit.from_si(values), len(next(iter(givens.values())))).tolist()
