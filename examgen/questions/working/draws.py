"""Draws of a question's givens, as columns."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache, partial

import numpy as np

from examgen.core.chance import Seeds, below, for_entries, probabilities
from examgen.core.errors import located
from examgen.maths.algebra.calculus import worked
from examgen.maths.expressions.evaluate import Array, Values, evaluate
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.numbers import rounded
from examgen.maths.notation.rounding import Precision, to_step
from examgen.maths.populations import POPULATIONS
from examgen.maths.values import (
    Column,
    Compound,
    Value,
    column_of,
    digits_of,
    each_draw,
    entrywise,
    from_entries,
)
from examgen.questions.question import (
    FIRST_RULES,
    Computed,
    Given,
    Printed,
    Question,
    Range,
    Sampled,
)
from examgen.questions.working.as_printed import rounded_column, rounded_number, sole_roundings
from examgen.questions.working.program import needed
from examgen.questions.working.work import work

_MOST_PLAIN = 10**7  # entries with a step beyond this, or its inverse, print with powers of ten


@dataclass(frozen=True)
class Draws:
    """`entries` index each given's values, or are the rounded numbers of those with no list."""

    question: Question
    count: int
    values: dict[str, Column]  # in SI
    entries: dict[str, Column]
    fixed: Mapping[str, Printed]

    def printed(self) -> list[dict[str, Printed]]:
        columns = []
        for name, given in self.question.givens.items():
            if name in self.fixed:
                columns.append([self.fixed[name]] * self.count)
                continue
            entries = each_draw(self.entries[name])
            known = {entry: _printed(given, entry, self.question.rules) for entry in set(entries)}
            columns.append([known[entry] for entry in entries])
        rows = zip(*columns, strict=True) if columns else [()] * self.count
        draws = [dict(zip(self.question.givens, row, strict=True)) for row in rows]
        for name, rounding in sole_roundings(self.question).items():
            for draw in draws:
                if isinstance(number := draw[name], Number):
                    draw[name] = rounded_number(number, rounding)
        return draws


def _printed(given: Given, entry: Value, rules: int) -> Printed:
    keeps_zeros = rules > FIRST_RULES
    if not isinstance(given.values, Computed | Sampled):
        assert isinstance(entry, float)
        if keeps_zeros and isinstance(given.values, Range):
            return given.values.in_full(int(entry))
        return given.values[int(entry)]
    if isinstance(entry, float):
        step = given.values.step if isinstance(given.values, Computed) else None
        if keeps_zeros and step and 1 > step > 1 / _MOST_PLAIN:
            return Number(f"{entry + 0.0:.{_places(step)}f}", given.unit)
        return Number(_exactly(entry), given.unit)
    step = given.values.step if isinstance(given.values, Computed) else given.values.source.step
    if step is None or not _MOST_PLAIN > step > 1 / _MOST_PLAIN:
        return Compound(digits_of(entry, _exactly), given.unit)
    places = _places(step)
    if isinstance(given.values, Sampled) and isinstance(given.values.source, Range):
        places = max(places, _places(given.values.source.start))
    return Compound(digits_of(entry, lambda number: f"{number + 0.0:.{places}f}"), given.unit)


def _places(number: Decimal) -> int:
    return max(-int(number.normalize().as_tuple().exponent), 0)


def _exactly(number: float) -> str:
    return rounded(number, 12, trim=True)


def draw_givens(question: Question, seeds: Seeds, fixed: Mapping[str, Printed]) -> Draws:
    """One draw for each seed, with the `fixed` values in place. No condition is applied."""
    values: dict[str, Column] = {}
    entries: dict[str, Column] = {}
    for name, given in question.givens.items():
        if name in fixed:
            if not isinstance(value := fixed[name], str):
                values[name] = np.repeat(column_of([value.si]), len(seeds))
        elif isinstance(given.values, Computed):
            with located(given.place):
                exact = evaluate(worked(given.values.expression, {}), values)
            as_printed = partial(_as_printed, computed=given.values, rules=question.rules)
            entries[name] = entrywise(as_printed, np.broadcast_to(exact, len(seeds)))
            values[name] = entrywise(given.unit.to_si, entries[name])
        elif isinstance(given.values, Sampled):
            with located(given.place):
                entries[name] = _sample(given.values, seeds, "given " + name, values)
            values[name] = entrywise(given.unit.to_si, entries[name])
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


@np.errstate(all="ignore")
def _sample(sampled: Sampled, seeds: Seeds, purpose: str, earlier: Values) -> Column:
    """Draw each entry, in the given's unit and rounded as it is printed."""
    source, rank = sampled.source, len(sampled.shape)
    lots = for_entries(seeds, purpose, sampled.shape)
    if isinstance(source, Range):
        picks = below(lots, "entry", len(source)).astype(np.float64)
        return from_entries(_range_numbers(source, picks), rank)
    parameters = [evaluate(worked(parameter, {}), earlier) for parameter in source.parameters]
    chances = from_entries(probabilities(lots), rank)
    exact = entrywise(POPULATIONS[source.name].quantile, chances, *parameters)

    def as_printed(si: Array) -> Array:
        nearest = to_step(source.unit.from_si(si), float(source.step))
        return np.round(nearest, _places(source.step))

    return entrywise(as_printed, exact)


def _range_numbers(values: Range, picks: Array) -> Array:
    """Whole numbers over a power of ten, so each is the float nearest its printed decimal."""
    places = -min(int(values.start.as_tuple().exponent), int(values.step.as_tuple().exponent), 0)
    whole = float(values.start.scaleb(places)) + float(values.step.scaleb(places)) * picks
    return whole / 10.0**places


@lru_cache(maxsize=1024)
def _choice_values(choices: tuple[Printed, ...]) -> Column:
    return column_of([choice.si for choice in choices if not isinstance(choice, str)])


def _as_printed(si: Column, computed: Computed, rules: int) -> Column:
    """Round a computed given in its unit. Under the first rules a half went to the even digit."""
    if np.iscomplexobj(si):
        return _as_printed(si.real, computed, rules) + 1j * _as_printed(si.imag, computed, rules)
    numbers = computed.unit.from_si(si + 0.0)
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
        if low == high:
            low, high = sorted((0.7 * low, 1.3 * low)) if low else (0.0, 1.0)
        ranges[name] = (low, high)
    return ranges
