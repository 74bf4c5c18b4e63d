"""How often a version that nobody was set would fit a student's wrong answers by chance.

An honest student's errors owe nothing to the numbers on other papers. So, whatever those errors
are, a real version is no likelier to fit them than one freshly drawn. Counting the fits among
fresh draws gives the chance of a coincidence with no model of how students go wrong, and allows
for one error carried through several parts.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, reduce

import numpy as np
from numpy.typing import NDArray

from examgen.authoring.drawing.sampling import sample
from examgen.core.chance import mixed, seeds_for
from examgen.marking.reports.markbook import Floats
from examgen.questions.question import Part, Question
from examgen.questions.working.program import needed, program
from examgen.questions.working.work import work

Integers = NDArray[np.intp]

MOST_BITS = 200  # a better fit counts as this

_FOR_WEIGHTS = 2_000
_FOR_CHANCES = 20_000
_FEWER_IF_SEARCHED = 5  # a root with no closed form makes a draw some twenty times as slow
_AT_ONCE = 10_000
_CLOSE = (0.002, 0.007)  # three figures; three figures with rounding along the way
_WIDEST = 0.15


@dataclass(frozen=True, eq=False)
class Gauge:
    """Weighs how well an answer fits a key of one part."""

    question: Question
    part: Part
    reaches: tuple[float, ...]  # shares of the answer, narrowest first

    @classmethod
    def of(cls, question: Question, part: Part, half_band: float) -> "Gauge":
        """`half_band` is the part's usual half-width, as a share of the key."""
        widest = min(max(half_band, _CLOSE[0]), _WIDEST)
        return cls(question, part, (*(reach for reach in _CLOSE if reach < widest), widest))

    def weights(self, answers: Floats, rooms: Floats) -> Integers:
        """n bits where one version in 2ⁿ has its key within that room of the answer."""
        _, usual = _sorted_keys(self.question, self.part, _FOR_WEIGHTS)
        near = usual.searchsorted(answers + rooms, "right") - usual.searchsorted(answers - rooms)
        bits: Integers = np.rint(np.log2((len(usual) + 1) / (near + 1))).astype(np.intp)
        return bits

    def bits(self, answers: Floats, keys: Floats) -> Integers:
        """The weight of each answer's fit to its key; 0 for none."""
        bits = np.zeros(len(answers), dtype=np.intp)
        for reach in reversed(self.reaches):
            rooms = reach * abs(answers)
            inside = (answers - rooms <= keys) & (keys <= answers + rooms)
            bits = np.where(inside, self.weights(answers, rooms), bits)
        return bits


def spread(answers: Sequence[tuple[Gauge, float]], observed: int | None = None) -> Floats:
    """For each number of bits, the share of fresh draws that fit one problem's answers so well.

    A fit that was `observed` counts as one more draw, so that its chance is never 0.
    """
    bits = np.zeros(_afforded(answers[0][0].question, _FOR_CHANCES), dtype=np.intp)
    for gauge, answer in answers:
        order, keys = _sorted_keys(gauge.question, gauge.part, _FOR_CHANCES)
        rooms = abs(answer) * np.array(gauge.reaches)
        starts, stops = (
            keys.searchsorted(answer - rooms),
            keys.searchsorted(answer + rooms, "right"),
        )
        gains = -np.diff(gauge.weights(np.array(answer), rooms), append=0)
        for start, stop, gain in zip(starts, stops, gains, strict=True):
            bits[order[start:stop]] += gain
    bits = bits if observed is None else np.append(bits, observed)
    return np.bincount(bits) / len(bits)


def tail(spreads: Iterable[Floats]) -> Floats:
    """The chance of at least each number of bits in all, since problems are drawn independently.

    >>> tail([np.array([0.5, 0.5]), np.array([0.75, 0, 0.25])])[:5].tolist()
    [1.0, 0.625, 0.25, 0.125, 0.0]
    """
    total = reduce(np.convolve, spreads, np.ones(1))
    chances, known = np.zeros(MOST_BITS + 1), min(len(total), MOST_BITS + 1)
    chances[:known] = np.cumsum(total[::-1])[::-1][:known]
    return chances


@lru_cache(maxsize=512)
def _afforded(question: Question, count: int) -> int:
    """How many draws to make. It goes by the steps and not the clock, so regrades agree."""
    searched = program(question).has_numeric_root
    return count // _FEWER_IF_SEARCHED if searched else count


@lru_cache(maxsize=1024)
def _sorted_keys(question: Question, part: Part, count: int) -> tuple[Integers, Floats]:
    """The draws in the order of this part's keys, and those keys."""
    keys = _fresh_keys(question, _afforded(question, count))[part]
    order = np.argsort(keys, kind="stable")
    return order, keys[order]


@lru_cache(maxsize=256)
def _fresh_keys(question: Question, count: int) -> Mapping[Part, Floats]:
    """Each numeric part's keys in its unit, on `count` draws. The two counts share no seed."""
    parts = [part for part in question.parts if part.takes_number]
    rules = needed(question, frozenset(part.answer for part in parts))
    seeds = mixed(seeds_for(count, ["coincidence"]), np.arange(count, dtype=np.uint64))
    pieces: dict[Part, list[Floats]] = {part: [] for part in parts}
    for start in range(0, count, _AT_ONCE):
        draws = sample(question, seeds[start : start + _AT_ONCE])
        values = work(rules, draws.values)
        for part in parts:
            pieces[part].append(
                np.broadcast_to(part.unit.from_si(values[part.answer]), draws.count)
            )
    return {part: np.concatenate(pieces[part]) for part in parts}
