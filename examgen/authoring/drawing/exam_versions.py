"""Whole versions of an exam: which questions, in what order, with what numbers and keys."""

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple, TypeAlias

import numpy as np

from examgen.authoring.drawing.codes import codes_for
from examgen.authoring.drawing.keying import keys_of
from examgen.authoring.drawing.likeness import likeness, repeats_among, varies_by_options
from examgen.authoring.drawing.sampling import sample
from examgen.authoring.drawing.streams import Plan, Setting, plan_of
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
    part_streams: tuple[int, ...]


_Paper: TypeAlias = tuple[_Draft, ...]
_Redraw: TypeAlias = Callable[[Seeds, Seeds], list[_Paper]]
"""Draws papers again, from their own seeds and a trial seed for each."""


def numbered_holders(count: int) -> list[str]:
    check_count(count)
    return [f"#{number}" for number in range(1, count + 1)]


def check_count(count: int) -> None:
    if not 1 <= count <= limits.VERSIONS:
        raise ExamgenError(f"the number of versions must be from 1 to {limits.VERSIONS:,}.")


def draw_versions(
    exam: Exam,
    seed: int,
    holders: Sequence[str],
    existing: Sequence[Version] = (),
    *,
    spent_codes: Iterable[str] = (),
    plan: Plan | None = None,
) -> Drawn:
    """A version for each holder, in their order, unlike each other and the `existing` ones.

    None gets one of the `spent_codes`. A `plan` is needed only for a piece of a larger exam.
    """
    check_count(len(holders) + len(existing))
    if not holders:
        return Drawn((), 0)
    # Where two holders draw the same paper, which of them draws again must not depend on order.
    ordered = sorted(holders, key=lambda holder: (len(holder), holder))
    seeds = seeds_for(seed, ordered)
    seen = {likeness(version.problems) for version in existing}
    papers, repeats = _distinct_papers(exam, plan or plan_of(exam), seeds, seen)
    codes = codes_for(seed, ordered, (*(version.code for version in existing), *spent_codes))
    problems = iter(_keyed([draft for paper in papers for draft in paper], fallback=exam.fallbacks))
    versions = {
        holder: Version(code, holder, tuple(islice(problems, len(paper))))
        for code, holder, paper in zip(codes, ordered, papers, strict=True)
    }
    if varies_by_options(exam):
        repeats = repeats_among(list(versions.values()), existing)
    return Drawn(tuple(versions[holder] for holder in holders), repeats)


def draw_problems(
    question: Question,
    seed: int,
    holders: Sequence[str] = ("#1",),
    fixed: Mapping[str, Printed] | None = None,
) -> list[Problem]:
    """The question by itself. With no `fixed` values it is drawn as it is first in an exam."""
    return problems_from(question, seeds_for(seed, holders), fixed)


def problems_from(
    question: Question, seeds: Seeds, fixed: Mapping[str, Printed] | None = None
) -> list[Problem]:
    drafts = _drafts(Setting(question), seeds, seeds, [1] * len(seeds), 1, fixed)
    return _keyed(drafts, fallback=True)


def _drafts(
    setting: Setting,
    seeds: Seeds,
    spare: Seeds,
    numbers: Sequence[int],
    scale: float,
    fixed: Mapping[str, Printed] | None = None,
) -> list[_Draft]:
    question, streams = setting.question, setting.part_streams
    printed = sample(question, setting.givens_seeds(seeds, spare), fixed).printed()
    rows = zip(numbers, printed, setting.own_seeds(seeds).tolist(), strict=True)
    return [_Draft(number, question, givens, seed, scale, streams) for number, givens, seed in rows]


def _keyed(drafts: Sequence[_Draft], *, fallback: bool) -> list[Problem]:
    """The drafts with their keys, which are worked out for all of a question's at once."""
    groups: dict[tuple[Question, float, tuple[int, ...]], list[int]] = {}
    for index, draft in enumerate(drafts):
        groups.setdefault((draft.question, draft.scale, draft.part_streams), []).append(index)
    problems: dict[int, Problem] = {}
    for (question, scale, streams), indexes in groups.items():
        own = [drafts[index] for index in indexes]
        seeds = np.array([draft.seed for draft in own], dtype=np.uint64)
        seeds = mixed(seeds, " ".join(sorted(question.needs)))
        givens, numbers = [draft.givens for draft in own], [draft.number for draft in own]
        keys = keys_of(question, givens, seeds, numbers, scale, fallbacks=fallback, streams=streams)
        for index, draft, key in zip(indexes, own, keys, strict=True):
            problems[index] = Problem(draft.number, question, draft.givens, key)
    return [problems[index] for index in range(len(drafts))]


def _papers(exam: Exam, plan: Plan, seeds: Seeds, spare: Seeds) -> list[_Paper]:
    """A paper for each seed. Whatever is not in stream 0 is drawn from the `spare` seeds."""
    count = sum(slot.pick for slot in exam.slots)
    order = orders(seeds, "question order", count)
    positions = order if exam.shuffle else np.sort(order)
    papers: list[list[_Draft]] = [[] for _ in seeds]
    first = 0
    for entry in plan:
        picked = entry.picked(spare if entry.pick_stream else seeds)
        for index, setting in enumerate(entry.settings):
            rows, turns = np.nonzero(picked == index)
            numbers = (positions[rows, first + turns] + 1).tolist()
            points = setting.question.worth
            scale = entry.slot.points / points if points else 1
            if len(rows):
                drafts = _drafts(setting, seeds[rows], spare[rows], numbers, scale)
                for row, draft in zip(rows.tolist(), drafts, strict=True):
                    papers[row].append(draft)
        first += entry.slot.pick
    return [tuple(sorted(paper, key=lambda draft: draft.number)) for paper in papers]


def _distinct_papers(
    exam: Exam, plan: Plan, seeds: Seeds, existing: Set[Hashable]
) -> tuple[list[_Paper], int]:
    """A paper for each seed, and how many repeat another since the ranges allow no more.

    What is in stream 0 is settled first, so that the other streams leave it as it is.
    """

    def whole(plan: Plan) -> _Redraw:
        return lambda _, trials: _papers(exam, plan, trials, trials)

    def outside_stream_0(own: Seeds, trials: Seeds) -> list[_Paper]:
        return _papers(exam, plan, own, trials)

    if not any(e.pick_stream or any(s.givens_stream for s in e.settings) for e in plan):
        papers = _papers(exam, plan, seeds, seeds)
        return papers, _make_distinct(whole(plan), seeds.copy(), papers, set(existing))
    plain, seeds = plan_of(exam, separated=False), seeds.copy()
    _make_distinct(whole(plain), seeds, _papers(exam, plain, seeds, seeds), set(existing))
    papers = _papers(exam, plan, seeds, seeds)
    repeats = _make_distinct(outside_stream_0, seeds.copy(), papers, set(existing))
    if repeats:
        repeats = _make_distinct(whole(plan), seeds, papers, set(existing))
    return papers, repeats


def _make_distinct(redraw: _Redraw, seeds: Seeds, papers: list[_Paper], seen: set[Hashable]) -> int:
    """Replace each paper that repeats an earlier one, and its seed. Returns how many still do."""

    def is_new(paper: _Paper) -> bool:
        before = len(seen)
        seen.add(likeness(paper))
        return len(seen) > before

    waiting = [row for row, paper in enumerate(papers) if not is_new(paper)]
    turn = fruitless = 0
    while waiting and fruitless < _FEWEST_RETRIES + _RETRIES_PER_VERSION * len(seen):
        width = max(1, min(turn, _RETRIES_AT_ONCE // len(waiting)))
        turns = np.arange(turn, turn := turn + width, dtype=np.uint64)
        trials = mixed(mixed(seeds[waiting, None], "redraw"), turns).ravel()
        again = redraw(np.repeat(seeds[waiting], width), trials)
        still = []
        for index, row in enumerate(waiting):
            own = range(index * width, (index + 1) * width)
            found = next((trial for trial in own if is_new(again[trial])), None)
            if found is None:
                still.append(row)
            else:
                papers[row], seeds[row] = again[found], trials[found]
        fruitless = fruitless + len(again) if len(still) == len(waiting) else 0
        waiting = still
    return len(waiting)
