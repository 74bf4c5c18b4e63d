"""Whole versions of an exam: which questions, in what order, with what numbers and keys."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

import numpy as np

from examgen.authoring.drawing.codes import codes_for
from examgen.authoring.drawing.keying import keys_of
from examgen.authoring.drawing.sampling import sample
from examgen.core import limits
from examgen.core.chance import Seeds, mixed, orders, seeds_for
from examgen.core.errors import ExamgenError
from examgen.questions.exam import Exam
from examgen.questions.question import Printed, Question
from examgen.questions.version import Problem, Version

_FEWEST_RETRIES = 300
_RETRIES_PER_VERSION = 12
_RETRIES_AT_ONCE = 5000


@dataclass(frozen=True)
class Drawn:
    versions: tuple[Version, ...]
    repeats: int  # versions that copy another, because the ranges allow no more


class _Draft(NamedTuple):
    """A problem with no keys yet, since it may prove to repeat another."""

    number: int
    question: Question
    givens: Mapping[str, Printed]
    seed: int
    scale: float


def numbered_holders(count: int) -> list[str]:
    check_count(count)
    return [f"#{number}" for number in range(1, count + 1)]


def check_count(count: int) -> None:
    if not 1 <= count <= limits.VERSIONS:
        raise ExamgenError(f"the number of versions must be from 1 to {limits.VERSIONS:,}.")


def draw_versions(
    exam: Exam, seed: int, holders: Sequence[str], existing: Sequence[Version] = ()
) -> Drawn:
    """A version for each holder, in their order, unlike each other and the `existing` ones."""
    check_count(len(holders) + len(existing))
    if not holders:
        return Drawn((), 0)
    # Where two holders draw the same paper, which of them draws again must not depend on order.
    ordered = sorted(holders, key=lambda holder: (len(holder), holder))
    seeds = seeds_for(seed, ordered)
    papers = _papers(exam, seeds)
    repeats = _make_distinct(exam, seeds, papers, {likeness(v.problems) for v in existing})
    codes = codes_for(seed, ordered, (version.code for version in existing))
    problems = iter(_keyed([draft for paper in papers for draft in paper], fallback=exam.fallbacks))
    versions = {
        holder: Version(code, holder, tuple(islice(problems, len(paper))))
        for code, holder, paper in zip(codes, ordered, papers, strict=True)
    }
    return Drawn(tuple(versions[holder] for holder in holders), repeats)


def draw_problems(
    question: Question,
    seed: int,
    holders: Sequence[str] = ("#1",),
    fixed: Mapping[str, Printed] | None = None,
) -> list[Problem]:
    """The question by itself. With no `fixed` values it is drawn as it is in any exam."""
    return problems_from(question, seeds_for(seed, holders), fixed)


def problems_from(
    question: Question, seeds: Seeds, fixed: Mapping[str, Printed] | None = None
) -> list[Problem]:
    return _keyed(_drafts(question, seeds, [1] * len(seeds), 1, fixed), fallback=True)


def likeness(problems: Iterable[Problem | _Draft]) -> Hashable:
    """Equal for two versions that print the same numbers."""
    return frozenset(
        (p.question.name, *(_digits(p.givens[name]) for name in _varying(p.question)))
        for p in problems
    )


def _digits(value: Printed) -> str:
    return value if isinstance(value, str) else value.digits + value.unit.text


@lru_cache(maxsize=256)
def _varying(question: Question) -> tuple[str, ...]:
    drawn = [g for g in question.givens.values() if not isinstance(g.values, tuple) or g.values[1:]]
    return tuple(given.name for given in drawn if not given.hidden or given.reading)


def _drafts(
    question: Question,
    seeds: Seeds,
    numbers: Sequence[int],
    scale: float,
    fixed: Mapping[str, Printed] | None = None,
) -> list[_Draft]:
    rows = zip(numbers, sample(question, seeds, fixed).printed(), seeds.tolist(), strict=True)
    return [_Draft(number, question, givens, seed, scale) for number, givens, seed in rows]


def _keyed(drafts: Sequence[_Draft], *, fallback: bool) -> list[Problem]:
    """The drafts with their keys, which are worked out for all of a question's at once."""
    groups: dict[tuple[Question, float], list[int]] = {}
    for index, draft in enumerate(drafts):
        groups.setdefault((draft.question, draft.scale), []).append(index)
    problems: dict[int, Problem] = {}
    for (question, scale), indexes in groups.items():
        own = [drafts[index] for index in indexes]
        seeds = np.array([draft.seed for draft in own], dtype=np.uint64)
        seeds = mixed(seeds, " ".join(sorted(question.needs)))
        givens, numbers = [draft.givens for draft in own], [draft.number for draft in own]
        keys = keys_of(question, givens, seeds, numbers, scale, fallbacks=fallback)
        for index, draft, key in zip(indexes, own, keys, strict=True):
            problems[index] = Problem(draft.number, question, draft.givens, key)
    return [problems[index] for index in range(len(drafts))]


def _papers(exam: Exam, seeds: Seeds) -> list[tuple[_Draft, ...]]:
    count = sum(slot.pick for slot in exam.slots)
    order = orders(seeds, "question order", count)
    positions = order if exam.shuffle else np.sort(order)
    papers: list[list[_Draft]] = [[] for _ in seeds]
    seen: Counter[Question] = Counter()
    first = 0
    for slot in exam.slots:
        pool = " ".join(question.name for question in slot.questions)
        picked = np.sort(orders(seeds, f"pick {pool}", len(slot.questions))[:, : slot.pick])
        for index, question in enumerate(slot.questions):
            rows, turns = np.nonzero(picked == index)
            own = mixed(seeds[rows], f"again {seen[question]}") if seen[question] else seeds[rows]
            seen[question] += 1
            numbers = (positions[rows, first + turns] + 1).tolist()
            scale = slot.points / question.points if question.points else 1
            if len(rows):
                drafts = _drafts(question, own, numbers, scale)
                for row, draft in zip(rows.tolist(), drafts, strict=True):
                    papers[row].append(draft)
        first += slot.pick
    return [tuple(sorted(paper, key=lambda draft: draft.number)) for paper in papers]


def _make_distinct(
    exam: Exam, seeds: Seeds, papers: list[tuple[_Draft, ...]], seen: set[Hashable]
) -> int:
    """Draw again for each paper that repeats an earlier one. Returns how many still do."""

    def is_new(paper: tuple[_Draft, ...]) -> bool:
        before = len(seen)
        seen.add(likeness(paper))
        return len(seen) > before

    waiting = [row for row, paper in enumerate(papers) if not is_new(paper)]
    turn = fruitless = 0
    while waiting and fruitless < _FEWEST_RETRIES + _RETRIES_PER_VERSION * len(seen):
        width = max(1, min(turn, _RETRIES_AT_ONCE // len(waiting)))
        turns = np.arange(turn, turn := turn + width, dtype=np.uint64)
        again = _papers(exam, mixed(mixed(seeds[waiting, None], "redraw"), turns).ravel())
        still = []
        for index, row in enumerate(waiting):
            paper = next(filter(is_new, again[index * width : (index + 1) * width]), None)
            if paper:
                papers[row] = paper
            else:
                still.append(row)
        fruitless = fruitless + len(again) if len(still) == len(waiting) else 0
        waiting = still
    return len(waiting)
