"""Draws of a question's givens, as columns."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from examgen.core.chance import Seeds, below
from examgen.maths.algebra.calculus import worked
from examgen.maths.expressions.evaluate import Array, evaluate
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.numbers import rounded
from examgen.maths.notation.rounding import Precision, to_step
from examgen.maths.values import Column, column_of
from examgen.questions.question import FIRST_RULES, Computed, Given, Printed, Question, Range
from examgen.questions.working.as_printed import rounded_column, rounded_number, sole_roundings
from examgen.questions.working.program import needed
from examgen.questions.working.work import work


@dataclass(frozen=True)
class Draws:
    """`entries` index each given's values, or are a computed given's rounded numbers."""

    question: Question
    count: int
    values: dict[str, Column]  # in SI
    entries: dict[str, Array]
    fixed: Mapping[str, Printed]

    def printed(self) -> list[dict[str, Printed]]:
        columns = []
        for name, given in self.question.givens.items():
            if name in self.fixed:
                columns.append([self.fixed[name]] * self.count)
                continue
            entries = self.entries[name].tolist()
            known = {entry: _printed(given, entry) for entry in set(entries)}
            columns.append([known[entry] for entry in entries])
        rows = zip(*columns, strict=True) if columns else [()] * self.count
        draws = [dict(zip(self.question.givens, row, strict=True)) for row in rows]
        for name, rounding in sole_roundings(self.question).items():
            for draw in draws:
                if isinstance(number := draw[name], Number):
                    draw[name] = rounded_number(number, rounding)
        return draws


def _printed(given: Given, entry: float) -> Printed:
    if isinstance(given.values, Computed):
        return Number(rounded(entry, 12, trim=True), given.unit)
    return given.values[int(entry)]


def draw_givens(question: Question, seeds: Seeds, fixed: Mapping[str, Printed]) -> Draws:
    """One draw for each seed, with the `fixed` values in place. No condition is applied."""
    values: dict[str, Column] = {}
    entries: dict[str, Array] = {}
    for name, given in question.givens.items():
        if name in fixed:
            if not isinstance(value := fixed[name], str):
                values[name] = np.repeat(column_of([value.si]), len(seeds))
        elif isinstance(given.values, Computed):
            exact = evaluate(worked(given.values.expression, {}), values) + np.zeros(len(seeds))
            entries[name] = _as_printed(given.unit.from_si(exact), given.values, question.rules)
            values[name] = given.unit.to_si(entries[name])
        else:
            picks = below(seeds, "given " + given.group, len(given.values))
            entries[name] = picks.astype(np.float64)
            if isinstance(given.values, Range):
                values[name] = given.unit.to_si(_range_numbers(given.values, entries[name]))
            elif not given.is_text:
                values[name] = _choice_values(given.values)[picks]
    for name, rounding in sole_roundings(question).items():
        values[name] = rounded_column(question, name, values[name], rounding)
    return Draws(question, len(seeds), values, entries, fixed)


def _range_numbers(values: Range, picks: Array) -> Array:
    """Whole numbers over a power of ten, so each is the float nearest its printed decimal."""
    places = -min(int(values.start.as_tuple().exponent), int(values.step.as_tuple().exponent), 0)
    whole = float(values.start.scaleb(places)) + float(values.step.scaleb(places)) * picks
    return whole / 10.0**places


@lru_cache(maxsize=1024)
def _choice_values(choices: tuple[Printed, ...]) -> Column:
    return column_of([choice.si for choice in choices if not isinstance(choice, str)])


def _as_printed(numbers: Array, computed: Computed, rules: int) -> Array:
    """Round a computed given. Under the first rules a half went to the even digit."""
    with np.errstate(all="ignore"):
        figures = Precision(computed.figures, significant=True)
        step = float(computed.step) if computed.step else figures.step(numbers)
        steps = np.round(numbers / step, 9)
        return np.asarray((np.round(steps) if rules == FIRST_RULES else to_step(steps, 1)) * step)


def sample_ranges(question: Question, names: Collection[str]) -> dict[str, tuple[float, float]]:
    """The range in SI over which each symbol of a formula answer is sampled.

    A value that never varies is given a range too: it must still be the right symbol.
    """
    draws = draw_givens(question, np.arange(500, dtype=np.uint64), {})
    values = work(needed(question, frozenset(names)), draws.values)
    ranges = {name: (v.low, v.high) for name, v in question.variables.items() if name in names}
    for name in set(names) - set(ranges):
        column = values.get(name, np.ones(1))
        column = column[np.isfinite(column)] if np.isfinite(column).any() else np.ones(1)
        low, high = float(column.min()), float(column.max())
        ranges[name] = (
            (low, high)
            if low < high
            else (min(low * 0.7, low * 1.3), max(low * 0.7, low * 1.3) or 1)
        )
    return ranges
