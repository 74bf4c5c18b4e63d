"""Keeps the random choices of one paper's questions independent of each other.

A question's choices come from the paper's seed and the names of its values, so that its title and
its file's name do not matter. Questions with the same names would then choose alike. The first
keeps the plain stream of numbers, stream 0, and each later one takes a stream of its own.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass
from itertools import count
from math import gcd
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.core.chance import Seeds, mixed, orders
from examgen.kinds.registry import kind_of
from examgen.questions.exam import Exam, Slot
from examgen.questions.question import FIRST_RULES, Computed, Question, Sampled


@dataclass(frozen=True)
class Setting:
    """One appearance of a question in an exam, and the streams that it draws from."""

    question: Question
    again: int = 0  # how often the exam has already listed this question
    givens_stream: int = 0
    part_streams: tuple[int, ...] = ()  # as `question.parts`, or empty if all are 0

    def givens_seeds(self, seeds: Seeds, spare: Seeds) -> Seeds:
        """The seeds of its givens: from the papers' `spare` seeds unless it has stream 0."""
        if self.givens_stream:
            return self.own_seeds(in_stream(spare, self.givens_stream))
        return self.own_seeds(seeds)

    def own_seeds(self, seeds: Seeds) -> Seeds:
        """The papers' seeds, made different for each appearance of one question."""
        return mixed(seeds, f"again {self.again}") if self.again else seeds


@dataclass(frozen=True)
class SlotPlan:
    slot: Slot
    settings: tuple[Setting, ...]  # as `slot.questions`
    pick_stream: int = 0

    def picked(self, seeds: Seeds) -> NDArray[np.intp]:
        """For each seed, the indexes of the questions that are set, in order."""
        own = in_stream(seeds, self.pick_stream)
        shuffled = orders(own, f"pick {_pool_name(self.slot)}", len(self.settings))
        return np.sort(shuffled[:, : self.slot.pick])


Plan: TypeAlias = tuple[SlotPlan, ...]


def in_stream(seeds: Seeds, stream: int) -> Seeds:
    return mixed(seeds, f"stream {stream}") if stream else seeds


def plan_of(exam: Exam, *, separated: bool = True) -> Plan:
    """Give streams to the exam's slots and questions. Unless `separated`, all are stream 0."""
    is_separated = separated and exam.rules > FIRST_RULES
    listed: Counter[Question] = Counter()
    pools: Counter[str] = Counter()
    taken = _Taken()
    plans = []
    for slot in exam.slots:
        settings = []
        for question in slot.questions:
            again = listed[question]
            listed[question] += 1
            setting = taken.free_setting(question, again)
            settings.append(setting if is_separated else Setting(question, again))
            if slot.pick > 1:
                taken.add(setting)
        if slot.pick == 1:  # no paper has two of these, so they may share a stream
            for setting in settings:
                taken.add(setting)
        pick_stream = 0
        if is_separated and slot.pick < len(slot.questions):
            pick_stream = pools[_pool_name(slot)]
            pools[_pool_name(slot)] += 1
        plans.append(SlotPlan(slot, tuple(settings), pick_stream))
    return tuple(plans)


def _pool_name(slot: Slot) -> str:
    return " ".join(question.name for question in slot.questions)


class _Taken:
    """The streams in use by earlier questions."""

    def __init__(self) -> None:
        self.by_givens: dict[Hashable, list[Setting]] = defaultdict(list)
        self.by_lots: dict[Hashable, set[int]] = defaultdict(set)

    def free_setting(self, question: Question, again: int) -> Setting:
        """Choose the lowest streams in which the question would follow no earlier one."""
        namesakes = self.by_givens[again, frozenset(question.givens)]
        used = {s.givens_stream for s in namesakes if _draw_alike(s.question, question)}
        parts = tuple(_lowest_free(self.by_lots[lots]) for lots in _lots(question, again))
        return Setting(question, again, _lowest_free(used), parts if any(parts) else ())

    def add(self, setting: Setting) -> None:
        question, again = setting.question, setting.again
        self.by_givens[again, frozenset(question.givens)].append(setting)
        streams = setting.part_streams or (0,) * len(question.parts)
        for lots, stream in zip(_lots(question, again), streams, strict=True):
            self.by_lots[lots].add(stream)


def _lowest_free(used: set[int]) -> int:
    return next(stream for stream in count() if stream not in used)


def _lots(question: Question, again: int) -> Iterator[Hashable]:
    """For each part, what it shares with every part that would make the same random choices."""
    for part in question.parts:
        yield again, frozenset(question.needs), part.label, part.kind, kind_of(part).lots(part)


def _draw_alike(one: Question, other: Question) -> bool:
    """Whether a given of one would tell something about the other's given of the same name.

    Each is one random number modulo its count of values, so counts with no common factor are safe.
    """
    counts = _value_counts(other)
    return any(gcd(size, counts.get(name, 1)) > 1 for name, size in _value_counts(one).items())


def _value_counts(question: Question) -> Mapping[str, int]:
    """A sample counts as 2, so that it is taken to draw like any other sample of its name."""
    return {
        given.group: 2 if isinstance(given.values, Sampled) else len(given.values)
        for given in question.givens.values()
        if not isinstance(given.values, Computed)
    }
