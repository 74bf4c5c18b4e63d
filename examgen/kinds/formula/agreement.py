"""Whether two formulas take the same values all over their symbols' ranges."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from examgen.kinds.formula.coefficients import fits_unrounded
from examgen.maths.expressions.evaluate import Array, evaluate
from examgen.maths.expressions.expression import Expression, Number, uses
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
    constants_held: tuple[Trial, ...]  # a constant such as g keeps its value; none without one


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
    has_constants = any(held[name] is not free[name] for name in free)
    return Trials(tuple(fair), (Trial(held, held, NO_UNIT),) if has_constants else ())


@dataclass(frozen=True)
class Target:
    """A key, or a mistake's formula, in one trial."""

    formula: Expression
    trial: Trial
    tolerance: float  # of a rounded coefficient
    _precise: dict[int, float] = field(default_factory=dict)  # by point, as far as needed

    @cached_property
    def points(self) -> list[int]:
        """The points at which it has a value."""
        return list(
            map(int, np.flatnonzero(np.isfinite(_values(self.formula, self.trial.for_key))))
        )

    @cached_property
    def values(self) -> Array:
        return _values(self.formula, self.trial.for_key)[self.points]

    @property
    def is_comparable(self) -> bool:
        return len(self.points) >= _FEWEST_POINTS

    def is_met_by(self, reading: Expression) -> bool:
        """Whether `reading` is the same function, but for rounded coefficients."""
        if not self.is_comparable:
            return False
        off = abs(self._misses(reading, {}))
        if (off <= _EXACT).all():
            return not self.is_zero or self._is_met_precisely(reading, unknown=True)
        is_near = off.min() <= self.tolerance and np.median(off) <= self.tolerance
        if is_near and fits_unrounded(reading, self._misses, self.tolerance):
            return True
        may_cancel = uses(reading, ("+", "-")) or uses(self.formula, ("+", "-"))
        return may_cancel and self._is_met_precisely(reading, unknown=False)

    def ratio_of(self, reading: Expression, more: Mapping[str, float]) -> Array:
        """The reading over this formula at each point, with `more` values for further names."""
        found = self.trial.unit.to_si(_values(reading, {**self.trial.for_student, **more}))
        found = found[self.points]
        return np.where(abs(found - self.values) <= self._noise, 1.0, found / self.values)

    @cached_property
    def is_zero(self) -> bool:
        return not self.values.any()

    @cached_property
    def _noise(self) -> float:
        """A difference so small that two values near zero count as equal."""
        return 1e-12 * (1 if self.is_zero else float(np.median(abs(self.values))))

    def _misses(self, reading: Expression, more: Mapping[str, float]) -> Array:
        return self.ratio_of(reading, more) - 1

    def _is_met_precisely(self, reading: Expression, *, unknown: bool) -> bool:
        """Compare without rounding errors. `unknown` is the result if that cannot be done."""
        from examgen.maths.expressions.precise import precise_value  # mpmath is slow to import

        for point in self.points:
            if point not in self._precise:
                self._precise[point] = precise_value(self.formula, _at(self.trial.for_key, point))
            wanted = self._precise[point]
            found = precise_value(reading, _at(self.trial.for_student, point))
            if math.isnan(wanted) or math.isnan(found):
                return unknown
            if not math.isclose(self.trial.unit.to_si(found), wanted, rel_tol=_EXACT):
                return False
        return True


def is_partly_one(ratio: Array) -> bool:
    """Whether a ratio is 1 wherever it has a value, as that of 2 ln x to ln x² is."""
    defined = ratio[~np.isnan(ratio)]
    return len(defined) >= _FEWEST_POINTS and bool((abs(defined - 1) <= _EXACT).all())


def steady_factor(ratio: Array) -> float | None:
    """The ratio's one value, if it has the same at every point."""
    is_steady = (abs(ratio - ratio[0]) <= _EXACT * abs(ratio[0])).all()
    return float(ratio[0]) if is_steady else None


def _values(formula: Expression, samples: Samples) -> Array:
    return np.broadcast_to(evaluate(formula, samples), _POINTS)


def _at(samples: Samples, point: int) -> dict[str, float]:
    return {
        name: float(column[point]) if isinstance(column, np.ndarray) else column
        for name, column in samples.items()
    }
