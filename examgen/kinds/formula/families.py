"""Marking a formula with arbitrary constants: it is right if it gives the same family of curves."""

from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.kinds.formula.agreement import trials_of
from examgen.kinds.formula.equivalence import symbols_in
from examgen.kinds.formula.formula_part import FormulaKey, FormulaPart
from examgen.maths.expressions.evaluate import Array, evaluate
from examgen.maths.expressions.expression import Expression, Number, names
from examgen.maths.expressions.parser import parse
from examgen.maths.responses.formula_tokens import plain_symbols
from examgen.maths.responses.typed_formulas import TypedFormula, read_formula
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.reasons import mistake_mark
from examgen.questions.version import Problem

_USUAL = "A B C D K a b c k C1 C2 C3 c1 c2 c3 K1 K2 k1 k2 const constant"
_MOST_CONSTANTS = 4
_FEWEST_POINTS = 8
_MEMBERS = ((1.3, 0.6, 1.7, 0.9), (2.1, 1.9, 0.4, 1.2), (1.6, 2.7, 1.1, 0.3))  # their constants
_EXACT, _ROUNDED = 1e-7, 0.01  # of the formula's own variation


def mark_family(problem: Problem, key: FormulaKey, response: str) -> Mark:
    question, part = problem.question, key.part
    symbols = {s: n for s, n in symbols_in(question, part).items() if n not in part.constants}
    letters = {plain_symbols(n): f"#{n}" for n in (*_USUAL.split(), *part.constants)}
    try:
        if len(response) > limits.ANSWER_CHARACTERS:
            raise ExamgenError(say("This is too long to be read as a formula."))
        typed = read_formula(response, letters | symbols, [plain_symbols(part.answer)])
    except ExamgenError as error:
        return marked(key, response, Verdict.REVIEW, 0, error.faults[0].message)
    points: dict[str, Array | float] = {
        name: given.si for name, given in problem.givens.items() if isinstance(given, Number)
    }
    points |= trials_of(question, part).fair[0].for_key
    with np.errstate(all="ignore"):
        return _judged(problem, key, response, _Families(part, points), typed)


def _judged(
    problem: Problem, key: FormulaKey, response: str, families: "_Families", typed: TypedFormula
) -> Mark:
    right, *wrong = map(parse, (key.formula, *key.wrong_formulas))
    if not families.can_judge(right):
        reason = say("The key has too few values in the symbols' ranges to compare.")
        return marked(key, response, Verdict.REVIEW, 0, reason)
    readings = [reading.formula for reading in typed.readings if not reading.doubt]
    gaps = [(families.gap(one, right), families.gap(right, one)) for one in readings]
    nearest = min(map(max, gaps), default=np.inf)
    if nearest <= _EXACT:
        return marked(key, response, Verdict.CORRECT, 1, say("Equivalent to the key."))
    if doubt := _doubt_if_met(families, typed, right):
        return marked(key, response, Verdict.REVIEW, 0, doubt)
    for number, formula in enumerate(wrong):
        if any(families.are_the_same(reading, formula) for reading in readings):
            return mistake_mark(problem, key, response, number)
        if key.part.mistakes[number].credit and (doubt := _doubt_if_met(families, typed, formula)):
            return marked(key, response, Verdict.REVIEW, 0, doubt)
    if nearest <= _ROUNDED or typed.caveat:
        reason = typed.caveat or say("It is right if its numbers are taken as rounded.")
        return marked(key, response, Verdict.REVIEW, 0, reason)
    if any(within <= _EXACT for within, _ in gaps):
        return marked(key, response, Verdict.WRONG, 0, say("An arbitrary constant is missing."))
    return marked(key, response, Verdict.WRONG, 0, say("Not equivalent to the key."))


def _doubt_if_met(families: "_Families", typed: TypedFormula, target: Expression) -> str:
    """The doubt about a reading that gives the target's family, if a doubtful one does.

    A reading that drops an added letter does not count, since here that letter is a constant.
    """
    written = set(names(typed.readings[0].formula))
    for formula, doubt in typed.readings:
        if doubt and written <= set(names(formula)) and families.are_the_same(formula, target):
            return doubt
    return ""


class _Families:
    """Compares formulas at some `points`. A student's constants have names that start with #."""

    def __init__(self, part: FormulaPart, points: Mapping[str, Array | float]) -> None:
        self.own, self.points = part.constants, points
        self.blank = 0 * sum(np.asarray(column) for column in points.values())

    def _constants(self, formula: Expression) -> list[str]:
        return [name for name in names(formula) if name in self.own or name[0] == "#"]

    def _values(self, formula: Expression, constants: Sequence[float] | Array) -> Array:
        chosen = dict(zip(self._constants(formula), constants, strict=False))
        return np.atleast_1d(evaluate(formula, {**self.points, **chosen}) + self.blank)

    def can_judge(self, formula: Expression) -> bool:
        return bool(np.isfinite(self._values(formula, _MEMBERS[0])).sum() >= _FEWEST_POINTS)

    def are_the_same(self, one: Expression, other: Expression) -> bool:
        return self.gap(one, other) <= _EXACT and self.gap(other, one) <= _EXACT

    def gap(self, formula: Expression, family: Expression) -> float:
        """How far the worst of some members of `formula` is from the nearest member of `family`."""
        if max(len(self._constants(one)) for one in (formula, family)) > _MOST_CONSTANTS:
            return np.inf
        return max(self._distance(self._values(formula, member), family) for member in _MEMBERS)

    def _distance(self, wanted: Array, family: Expression) -> float:
        from scipy.optimize import least_squares

        defined = np.isfinite(wanted)
        if defined.sum() < _FEWEST_POINTS:
            return np.inf
        scale = max(np.ptp(wanted[defined]), 1e-6 * np.abs(wanted[defined]).max()) or 1

        def misses(constants: Array) -> Array:
            off = (self._values(family, constants) - wanted)[defined] / scale
            return np.nan_to_num(off, nan=1e6, posinf=1e6, neginf=-1e6)

        best, count = np.inf, len(self._constants(family))
        for start in product((1.0, -1.0), repeat=count):
            found = (
                least_squares(misses, start, method="lm", xtol=1e-14).x if count else np.empty(0)
            )
            if (best := min(best, np.abs(misses(found)).max())) <= _EXACT:
                break
        return float(best)
