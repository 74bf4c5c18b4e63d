"""Where a chart's grid lines and numbers go along one axis."""

import math
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from examgen.core.errors import ExamgenError
from examgen.core.messages import with_mark
from examgen.documents.figures import lettering

NUMBER_SIZE = 3.1
_NO_LINE = -1
_SMALL_SIZE = 2.5
_FINEST_MM = 1.2  # closer lines merge in a photocopy
# Each stretch of a decade, with the steps that its grid may take.
_LOG_STEPS = (
    (1, 2, (0.05, 0.1, 0.2, 0.5)),
    (2, 3, (0.1, 0.25, 0.5)),
    (3, 5, (0.1, 0.25, 0.5)),
    (5, 10, (0.1, 0.25, 0.5)),
)
_LOG_NUMBERS = (
    (1, 1.2, 1.4, 1.6, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9),
    (1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9),
    (1, 2, 3, 4, 5, 6, 8),
    (1, 2, 4, 6, 8),
    (1, 2, 5),
    (1,),
)


@dataclass(frozen=True)
class Axis:
    label: str
    low: float
    high: float
    log: bool = False
    rows: tuple[str, ...] = ()  # names at 1, 2, …, in place of numbers and a grid


@dataclass(frozen=True)
class Tick:
    """A grid line, `at` millimetres from the axis's low end. Weight 0 is the faintest."""

    at: float
    weight: int
    label: str = ""
    size: float = NUMBER_SIZE


@dataclass(frozen=True)
class Scale:
    axis: Axis
    length: float
    upright: bool

    def __post_init__(self) -> None:
        low, high, name = self.axis.low, self.axis.high, self.axis.label
        if not (-1e100 < low < high < 1e100 and high - low > 1e-9 * abs(high) + 1e-100):
            raise ExamgenError(
                f'the axis "{name}" runs from {low:g} to {high:g}.',
                hint="It must run from a lower number to a higher one.",
            )
        if self.axis.log and low <= 1e-100:
            raise ExamgenError(
                f'the logarithmic axis "{name}" starts at {low:g}.', hint="Start it above zero."
            )

    def place(self, values: ArrayLike) -> NDArray[np.float64]:
        """Millimetres from the low end; not finite for a value that the axis cannot show."""
        measure = np.log10 if self.axis.log else np.positive
        low, high = measure(self.axis.low), measure(self.axis.high)
        with np.errstate(all="ignore"):
            placed = (measure(np.asarray(values, float)) - low) / (high - low) * self.length
        return np.asarray(placed, float)

    def ticks(self) -> list[Tick]:
        if self.axis.rows:
            return [Tick(self._at(n), _NO_LINE, name) for n, name in enumerate(self.axis.rows, 1)]
        wide = self.axis.log and self.axis.high > 3 * self.axis.low
        return self._log_ticks() if wide else self._even_ticks()

    def _even_ticks(self) -> list[Tick]:
        span = self.axis.high - self.axis.low
        power = math.floor(math.log10(span)) - 2
        for step in (n * 10.0**p for p in range(power, power + 3) for n in (1, 2, 5)):
            numbers = self._even_numbers(step)
            if step / span * self.length >= 7 and self._fit(numbers):
                break
        divisions = (10, 4, 2) if f"{step:e}"[0] == "2" else (10, 5, 2)
        parts = next((n for n in divisions if step / n / span * self.length >= 1.5), 1)
        lines = [Tick(self._at(value), 0) for value in self._multiples(step / parts)]
        return _merged(lines, numbers)

    def _even_numbers(self, step: float) -> list[Tick]:
        decimals = max(0, -math.floor(math.log10(step) + 1e-9))
        plain = decimals <= 5 and max(abs(self.axis.low), abs(self.axis.high)) < 1e6
        return [
            Tick(self._at(value), 2, _decimal(value, decimals) if plain else _scientific(value))
            for value in self._multiples(step)
        ]

    def _multiples(self, step: float) -> list[float]:
        first, last = math.ceil(self.axis.low / step - 1e-6), self.axis.high / step + 1e-6
        return [count * step for count in range(first, math.floor(last) + 1)]

    def _log_ticks(self) -> list[Tick]:
        choices = [self._log_numbers(leads, 1) for leads in _LOG_NUMBERS]
        choices += [self._log_numbers((1,), stride) for stride in (2, 5, 10, 50)]
        numbers = next(filter(self._fit, choices), choices[-1])
        decade = self._at(10 * self.axis.low)
        leads: list[float] = [1]
        for start, end, steps in _LOG_STEPS:
            roomy = (s for s in steps if decade * math.log10(end / (end - s)) >= _FINEST_MM)
            step = next(roomy, 1)
            leads += [start + step * (n + 1) for n in range(round((end - start) / step))]
        lines = [
            Tick(self._at(lead * 10.0**power), int(abs(lead - round(lead)) < 1e-9))
            for lead, power in self._in_decades(tuple(leads) if decade >= 18 else (1,))
        ]
        return _merged(lines, numbers)

    def _log_numbers(self, leads: tuple[float, ...], stride: int) -> list[Tick]:
        low, high = self.axis.low, self.axis.high
        plain = low >= 1e-4 and high <= 1e4
        numbers = []
        for lead, power in self._in_decades(leads):
            at = self._at(lead * 10.0**power)
            if power % stride:
                continue
            if plain:
                numbers.append(Tick(at, 2, with_mark(f"{lead * 10.0**power:g}")))
            elif lead == 1 or high < 100 * low:
                numbers.append(Tick(at, 2, _scientific(lead * 10.0**power)))
            else:
                numbers.append(Tick(at, 1, with_mark(f"{lead:g}"), _SMALL_SIZE))
        return numbers

    def _in_decades(self, leads: tuple[float, ...]) -> list[tuple[float, int]]:
        low, high = self.axis.low, self.axis.high
        return [
            (lead, power)
            for power in range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)
            for lead in leads
            if low * (1 - 1e-9) <= lead * 10.0**power <= high * (1 + 1e-9)
        ]

    def _fit(self, numbers: list[Tick]) -> bool:
        def room(tick: Tick) -> float:
            return 1.2 * tick.size if self.upright else lettering.width(tick.label, tick.size) + 1

        return all(b.at - a.at >= (room(a) + room(b)) / 2 for a, b in pairwise(numbers))

    def _at(self, value: float) -> float:
        measure = math.log10 if self.axis.log else float
        low, high = measure(self.axis.low), measure(self.axis.high)
        return (measure(value) - low) / (high - low) * self.length


def _merged(lines: list[Tick], numbers: list[Tick]) -> list[Tick]:
    by_place = {round(tick.at, 3): tick for tick in (*lines, *numbers)}
    return sorted(by_place.values(), key=lambda tick: tick.at)


def _decimal(value: float, decimals: int) -> str:
    return with_mark(f"{value:.{decimals}f}").replace("-", "−") if value else "0"


def _scientific(value: float) -> str:
    lead, power = f"{value:.9e}".split("e")
    factor = "" if float(lead) == 1 else with_mark(f"{float(lead):.10g}×")
    return f"${factor}10^{{{int(power)}}}$" if value else "0"
