"""Whether two formulas take the same values all over their symbols' ranges."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from examgen.kinds.formula.coefficients import fits_unrounded
from examgen.maths.expressions.evaluate import Array, evaluate
from examgen.maths.expressions.expression import Expression, Number, uses
from examgen.maths.expressions.precise import precise_value
from examgen.maths.units.definitions import NO_UNIT, Unit
from examgen.questions.question import Given, Part, Question, Variable
from examgen.questions.working.draws import sample_ranges

Samples: TypeAlias = Mapping[str, Array | float]

_POINTS = 32
_FEWEST_POINTS = 4  # at which the key must have a value
_EXACT = 1e-8


class Trial(NamedTuple):
    """One way to put numbers into the key and into the student's formula."""

    for_key: Samples
    for_student: Samples
    unit: Unit  # of what the student's formula then gives


class Trials(NamedTuple):
    fair: tuple[Trial, ...]  # in SI, then in the paper's units and with its angles
    constants_held: Trial  # a constant such as g keeps its one value


@lru_cache(maxsize=1000)
def trials_of(question: Question, part: Part) -> Trials:
    """The points at which a part's formulas are compared. They are the same in every grading."""
    generator = np.random.Generator(np.random.PCG64(0))
    ranges = sample_ranges(question, part.in_terms_of)
    free, held = {}, {}
    for name, (low, high) in sorted(ranges.items()):
        held[name] = free[name] = low + (high - low) * generator.random(_POINTS)
        match question.givens[name].values if name in question.givens else None:
            case (Number() as constant,):
                held[name] = np.full(_POINTS, constant.si)
    declared: dict[str, Given | Variable] = {**question.givens, **question.variables}
    units = {name: declared[name].unit if name in declared else NO_UNIT for name in free}
    fair = [Trial(free, free, NO_UNIT)]
    if any(unit.scale != 1 or unit.offset for unit in [*units.values(), part.unit]):
        # An angle stays in radians, since sin(theta) does not care how theta was printed.
        printed = {n: units[n].from_si(v) if units[n].dimension else v for n, v in free.items()}
        fair.append(Trial(free, printed, part.unit))
    if any(unit.scale != 1 and not unit.dimension for unit in units.values()):
        degrees = {n: v if units[n].dimension else units[n].from_si(v) for n, v in free.items()}
        fair.append(Trial(free, degrees, NO_UNIT))
    return Trials(tuple(fair), Trial(held, held, NO_UNIT))


@dataclass(frozen=True)
class Target:
    """A key, or a mistake's formula, in one trial."""

    formula: Expression
    trial: Trial
    tolerance: float  # of a rounded coefficient

    @cached_property
    def values(self) -> Array:
        return _values(self.formula, self.trial.for_key)

    @property
    def is_comparable(self) -> bool:
        """Whether it has a value at enough points."""
        return bool(np.isfinite(self.values).sum() >= _FEWEST_POINTS)

    def is_met_by(self, reading: Expression) -> bool:
        """Whether `reading` is the same function, but for rounded coefficients."""
        if not self.is_comparable:
            return False
        off = abs(self._misses(reading, {}))
        if (off <= _EXACT).all():
            return self._is_nonzero or self._is_met_precisely(reading, unknown=True)
        is_near = np.median(off) <= self.tolerance
        if is_near and fits_unrounded(reading, self._misses, self.tolerance):
            return True
        may_cancel = uses(reading, ("+", "-")) or uses(self.formula, ("+", "-"))
        return may_cancel and self._is_met_precisely(reading, unknown=False)

    def is_partly_met_by(self, reading: Expression) -> bool:
        """Whether `reading` agrees wherever it has a value, as 2 ln x does with ln x²."""
        off = abs(self._misses(reading, {}))
        off = off[~np.isnan(off)]
        return len(off) >= _FEWEST_POINTS and bool((off <= _EXACT).all()) and self._is_nonzero

    def factor_in(self, reading: Expression) -> float | None:
        """The constant that `reading` is this formula times, if there is one other than zero."""
        ratio = self._ratio(reading, {})
        is_steady = (abs(ratio - ratio[0]) <= _EXACT * abs(ratio[0])).all()
        return float(ratio[0]) if is_steady and ratio[0] and self._is_nonzero else None

    @property
    def _is_nonzero(self) -> bool:
        return bool(self.values[np.isfinite(self.values)].any())

    def _misses(self, reading: Expression, more: Mapping[str, float]) -> Array:
        return self._ratio(reading, more) - 1

    def _ratio(self, reading: Expression, more: Mapping[str, float]) -> Array:
        """Student over key, wherever the key has a value. Both near zero counts as equal."""
        defined = np.isfinite(self.values)
        found = self.trial.unit.to_si(_values(reading, {**self.trial.for_student, **more}))
        found, wanted = found[defined], self.values[defined]
        noise = 1e-12 * (np.median(abs(wanted)) if wanted.any() else 1)
        return np.where(abs(found - wanted) <= noise, 1.0, found / wanted)

    def _is_met_precisely(self, reading: Expression, *, unknown: bool) -> bool:
        """Compare without rounding errors. `unknown` is the result if that cannot be done."""
        for point in np.flatnonzero(np.isfinite(self.values)).tolist():
            wanted = precise_value(self.formula, _at(self.trial.for_key, point))
            found = precise_value(reading, _at(self.trial.for_student, point))
            if math.isnan(wanted) or math.isnan(found):
                return unknown
            if not math.isclose(self.trial.unit.to_si(found), wanted, rel_tol=_EXACT):
                return False
        return True


def _values(formula: Expression, samples: Samples) -> Array:
    return np.broadcast_to(evaluate(formula, samples), _POINTS)


def _at(samples: Samples, point: int) -> dict[str, float]:
    return {
        name: float(column[point]) if isinstance(column, np.ndarray) else column
        for name, column in samples.items()
    }
