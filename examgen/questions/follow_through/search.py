"""Follow-through: the work that leads from a student's earlier answers to a later one."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from examgen.questions.exam import Grading
from examgen.questions.follow_through.guessing import chance_of_a_guess
from examgen.questions.follow_through.paths import Path, paths_to, worked_afresh
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Mistake, Question
from examgen.questions.version import Problem
from examgen.questions.working.band import given_arrays

Floats: TypeAlias = NDArray[np.float64]
Rows: TypeAlias = NDArray[np.intp]
Arrays: TypeAlias = Mapping[str, Floats]
Flags: TypeAlias = NDArray[np.bool_]

_BATCH = 20_000
_MOST_CHANCE = 0.08  # that a guess would fit: four bands of 2% either way stay under it
_PASSES_OVER = "that passes over an answer given in between, and it may fit by chance"
_TOO_WIDE = "only by a range so wide that it may fit by chance"


class Fit(NamedTuple):
    """What a test found, an entry for each row."""

    reading: Rows  # the reading of the answer that fits, or -1
    loose: Flags  # it fits only because the band has grown far wider than the key's
    ends: Floats | None = None  # (low or high, band, row), as multiples of the answer


Test: TypeAlias = Callable[[Rows, Arrays, Arrays, tuple[Mistake, ...]], Fit]
"""Given rows, their givens, pinned values and mistakes: whether each answer then fits."""


class Lead(NamedTuple):
    """What an answer follows from."""

    sources: Path
    repeated: tuple[int, ...]  # the earlier parts whose named mistakes were made again
    reading: int  # which reading of the answer fits
    direct: bool = True  # it passes over no answer that the student gave in between
    doubt: str = ""  # why a person should confirm it, as a clause


class _Goal(NamedTuple):
    """One search: for these names, with these mistakes made."""

    wanted: tuple[str, ...]
    test: Test
    own: tuple[Mistake, ...]  # of the part itself, which `test` makes
    made: tuple[tuple[int, Mistake], ...]  # in earlier parts, by position
    guesses: int  # how many searches like it the answer gets


class _Tries(NamedTuple):
    """Several paths tried on several rows, an entry for each pair."""

    rows: Rows
    path: Rows
    direct: Flags
    fit: Fit


@dataclass
class Work:
    """One question as many students worked it, a row each, up to the part being marked."""

    question: Question
    problems: Sequence[Problem]
    # By part: each row's first and last reading in SI, and NaN where nothing carries.
    own: dict[int, tuple[Floats, Floats]] = field(default_factory=dict)
    marks: dict[int, Mapping[int, Mark]] = field(default_factory=dict)  # by part and row
    # By part and row: half the last digit of a wrong answer, as a share of it.
    rounding: dict[int, dict[int, float]] = field(default_factory=dict)
    slipped: dict[int, Flags] = field(default_factory=dict)  # by part: neither right nor carried
    made: dict[int, list[tuple[int, Mistake]]] = field(default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        places: dict[int, int] = {}
        self.paper_of = np.array([places.setdefault(id(p), len(places)) for p in self.problems])
        self.papers = list({id(problem): problem for problem in self.problems}.values())
        self._givens: Arrays | None = None
        self._printed: dict[int, Floats] = {}
        self._widths: dict[int, Floats] = {}

    def record(self, position: int, first: Sequence[float], last: Sequence[float]) -> None:
        """Keep a part's answers, in its unit. Nothing carries from a blank (NaN) or a zero."""
        unit = self.question.parts[position].unit
        with np.errstate(all="ignore"):
            pair = [unit.to_si(np.array(numbers, dtype=np.float64)) for numbers in (first, last)]
        for values in pair:
            values[(values == 0) | ~np.isfinite(values)] = np.nan
        self.own[position] = pair[0], pair[1]

    def credit(self, row: int, lead: Lead, grading: Grading) -> float:
        """Going on from answers that were marked correct costs nothing."""
        if grading.carried == 1 or lead.repeated:
            return grading.carried
        is_sound = all(
            not fallback and self.marks[position][row].verdict is Verdict.CORRECT
            for position, fallback in lead.sources
        )
        return 1 if is_sound else grading.carried

    def is_likeliest(self, row: int, lead: Lead) -> bool:
        """Not if it passes over an answer, or takes a fallback in place of a right one."""
        return lead.direct and not any(
            fallback and self.marks[position][row].verdict is Verdict.CORRECT
            for position, fallback in lead.sources
        )

    def unrounded(self, rows: Rows, pinned: Arrays) -> Iterator[tuple[str, Floats]]:
        """Each pinned name, moved to where the student's calculator may have had it."""
        for position, shares in self.rounding.items():
            part = self.question.parts[position]
            if part.answer in pinned:
                values = pinned[part.answer]
                own = (values == self.own[position][0][rows]) | (
                    values == self.own[position][1][rows]
                )
                share = own * np.array([shares.get(row, 0.0) for row in rows.tolist()])
                if share.any():
                    yield part.answer, values + (values - part.unit.offset) * share

    def follow(
        self,
        wanted: Sequence[str],
        position: int,
        rows: Sequence[int],
        test: Test,
        own: tuple[Mistake, ...] = (),
    ) -> dict[int, Lead]:
        """For each of `rows` that has one, the simplest lead under which `test` passes.

        `wanted` are the names that the part at `position` turns on, and `own` are those of
        its mistakes that `test` makes.
        """
        reach = {*wanted, *(n for name in wanted for n in self.question.needs.get(name, ()))}
        groups: dict[tuple[tuple[int, Mistake], ...], list[int]] = defaultdict(list)
        own_mistakes = self.question.parts[position].mistakes
        groups[()] += rows
        for row in filter(self.made.__contains__, rows):
            # A mistake that this part names itself earns that credit again, not the full one.
            earlier = [m for m in self.made[row] if m[1] not in own_mistakes]
            feeding = [m for m in earlier if any(reach & set(s.names) for s in m[1].instead)]
            for chosen in (
                dict.fromkeys([*((m,) for m in feeding), tuple(feeding)]) if feeding else ()
            ):
                groups[chosen].append(row)
        leads: dict[int, Lead] = {}
        paths = paths_to(self.question, tuple(wanted), position)
        for made in sorted(groups, key=lambda made: (len(made), [m[0] for m in made])):
            left = [row for row in groups[made] if row not in leads or leads[row].doubt]
            goal = _Goal(tuple(wanted), test, own, made, 1 + len(own_mistakes) * bool(own))
            found = self._search(np.array(left, dtype=np.intp), paths if made else paths[1:], goal)
            leads |= {r: lead for r, lead in found.items() if r not in leads or not lead.doubt}
        return leads

    def _search(self, rows: Rows, paths: Sequence[Path], goal: _Goal) -> dict[int, Lead]:
        """Each row's first path that fits, unless that is open to doubt."""
        leads: dict[int, Lead] = {}
        repeated = tuple(position for position, _ in goal.made)
        waiting, doubted = _both_sides(paths), []
        while waiting and len(rows):
            tries = self._tried(rows, paths, waiting, goal)
            if tries is None:
                break
            hits = np.flatnonzero(tries.fit.reading >= 0)
            hits = hits[np.argsort((tries.fit.loose | ~tries.direct)[hits], kind="stable")]
            found, first = np.unique(tries.rows[hits], return_index=True)
            best = hits[first]
            doubted += found[tries.fit.loose[best] | ~tries.direct[best]].tolist()
            for row, path, reading in zip(
                found.tolist(),
                tries.path[best].tolist(),
                tries.fit.reading[best].tolist(),
                strict=True,
            ):
                leads[row] = Lead(paths[path], repeated, reading)
            rows = np.setdiff1d(rows, found, assume_unique=True)
        step = max(1, _BATCH // max(1, len(paths)))
        for start in range(0, len(doubted), step):
            some = np.sort(np.array(doubted[start : start + step], dtype=np.intp))
            leads |= self._weighed(some, paths, goal)
        return leads

    def _weighed(self, rows: Rows, paths: Sequence[Path], goal: _Goal) -> dict[int, Lead]:
        """Each row's soundest lead of all, with a doubt if a guess might well have fitted."""
        tries = self._tried(rows, paths, _both_sides(paths), goal, most=np.inf)
        assert tries is not None
        fit, owners, chance = tries.fit, np.searchsorted(rows, tries.rows), np.ones(len(rows))
        if fit.ends is not None:
            low, high = fit.ends.reshape(2, -1)
            chance = chance_of_a_guess(np.resize(owners, len(low)), low, high, len(rows))
        hits = np.flatnonzero(fit.reading >= 0)
        hits = hits[np.argsort((2 * ~tries.direct + fit.loose)[hits], kind="stable")]
        leads, repeated = {}, tuple(position for position, _ in goal.made)
        for hit in hits[np.unique(owners[hits], return_index=True)[1]]:
            direct = bool(tries.direct[hit])
            by_chance = not direct and chance[owners[hit]] * goal.guesses > _MOST_CHANCE
            doubt = _PASSES_OVER if by_chance else _TOO_WIDE if fit.loose[hit] else ""
            lead = Lead(paths[tries.path[hit]], repeated, int(fit.reading[hit]), direct, doubt)
            leads[int(tries.rows[hit])] = lead
        return leads

    def _tried(
        self,
        rows: Rows,
        paths: Sequence[Path],
        waiting: list[tuple[int, int]],
        goal: _Goal,
        most: float = _BATCH,
    ) -> _Tries | None:
        """Try the next paths that are `waiting`, several to a call, since it has a fixed cost."""
        batch, size = [], 0
        while waiting and size < most:
            number, side = waiting.pop()
            usable, pins = self._pins(rows, paths[number], side)
            if len(usable):
                batch.append((number, usable, pins))
                size += len(usable)
        if not size:
            return None
        stacked = np.concatenate([usable for _, usable, _ in batch])
        pinned = {
            name: np.concatenate([p.get(name, np.full(len(u), np.nan)) for _, u, p in batch])
            for name in {name for _, _, pins in batch for name in pins}
        }
        mistakes = tuple(dict.fromkeys(mistake for _, mistake in goal.made))
        return _Tries(
            stacked,
            np.concatenate([np.full(len(usable), number) for number, usable, _ in batch]),
            np.concatenate([self._direct(u, paths[n], goal, mistakes) for n, u, _ in batch]),
            goal.test(stacked, self.givens(stacked), pinned, mistakes),
        )

    def _direct(self, rows: Rows, path: Path, goal: _Goal, made: tuple[Mistake, ...]) -> Flags:
        """Whether the path agrees with every answer that it works out afresh."""
        direct = np.ones(len(rows), dtype=bool)
        repeated = {position for position, _ in goal.made}
        for position, from_fallback in worked_afresh(
            self.question, goal.wanted, path, made + goal.own
        ):
            if position in self.own and position not in repeated:
                written = ~np.isnan(self.own[position][0][rows])
                direct &= ~(written & (from_fallback | self.slipped[position][rows]))
        return direct

    def _pins(self, rows: Rows, path: Path, side: int) -> tuple[Rows, Arrays]:
        """The rows that have every value on this path, and those values.

        A student writes commas one way throughout, so `side` takes all the first readings or
        all the last.
        """
        usable, differs = np.ones(len(rows), dtype=bool), np.full(len(rows), side == 0)
        pins = {}
        for position, fallback in path:
            own = self.own[position]
            values = self._fallbacks(position)[self.paper_of[rows]] if fallback else own[side][rows]
            usable &= ~np.isnan(values)
            differs |= not fallback and own[0][rows] != own[1][rows]
            pins[self.question.parts[position].answer] = values
        usable &= differs
        return rows[usable], {name: values[usable] for name, values in pins.items()}

    def _fallbacks(self, position: int) -> Floats:
        if position not in self._printed:
            printed = (paper.keys[position].fallback for paper in self.papers)
            self._printed[position] = np.array([np.nan if f is None else f.si for f in printed])
        return self._printed[position]

    def key_widths(self, position: int, rows: Rows) -> Floats:
        """The width of each row's accepted band, as a share of its key."""
        if position not in self._widths:
            bands = [band for paper in self.papers if (band := paper.keys[position].band)]
            value, low, high = np.array([(b.value, b.low, b.high) for b in bands]).T
            self._widths[position] = (high - low) / abs(value)
        return np.take(self._widths[position], self.paper_of[rows])

    def givens(self, rows: Rows) -> Arrays:
        if self._givens is None:
            self._givens = given_arrays(self.question, [paper.givens for paper in self.papers])
        papers = self.paper_of[rows]
        return {name: values[papers] for name, values in self._givens.items()}


def _both_sides(paths: Sequence[Path]) -> list[tuple[int, int]]:
    """The number of each path with each `side` of `Work._pins`, the first to be tried last."""
    return [(number, side) for number in range(len(paths)) for side in (0, 1)][::-1]


def carried_mark(work: Work, row: int, lead: Lead, mark: Mark, rival: Mark | None) -> Mark:
    """What becomes of a carried `mark`, given the `rival` of a named mistake that fits too."""
    also = ""
    if rival and rival.verdict is Verdict.MISTAKE and rival.points != mark.points:
        share = f"{rival.points / rival.maximum:.0%}"
        also = f" It also matches a known mistake, which would earn {share}: {rival.reason}"
    if lead.doubt or (also and not work.is_likeliest(row, lead)):
        but = f", but {lead.doubt}" if lead.doubt else ""
        reason = f"It may follow from {origin(work.problems[row], lead)}{but}.{also}"
        return mark._replace(verdict=Verdict.REVIEW, points=0, reason=reason)
    if rival and also and rival.points > mark.points:
        lesser = f"It also follows from {origin(work.problems[row], lead)}, for less credit."
        return rival._replace(reason=f"{rival.reason} {lesser}")
    return mark._replace(reason=mark.reason + also) if also else mark


def origin(problem: Problem, lead: Lead) -> str:
    """In words: "your 1a and the fallback value of 1b"."""
    return _origin(problem.question, problem.number, lead)


@lru_cache(maxsize=4096)
def _origin(question: Question, number: int, lead: Lead) -> str:
    items = [f"{number}{part.label}" for part in question.parts]
    words = [
        f"the fallback value of {items[position]}" if fallback else f"your {items[position]}"
        for position, fallback in lead.sources
    ] + [f"the mistake made in {items[position]}" for position in lead.repeated]
    return " and ".join(filter(None, [", ".join(words[:-1]), words[-1]]))
