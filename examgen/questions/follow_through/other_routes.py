"""Routes from a student's answer that the question's equations imply, but its steps do not take.

Pin the student's answer, free one name upstream of it, and solve for that name. The equations then
hold with the student's value in them, and so does every relation that follows from them and does
not use the freed name. Working a later part in that world takes all such relations at once.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from examgen.questions.follow_through.class_work import (
    AS_GOOD_AS_EQUAL,
    Arrays,
    ClassWork,
    Floats,
    Rows,
)
from examgen.questions.follow_through.inverting import inputs_giving
from examgen.questions.follow_through.leads import Doubt, Lead
from examgen.questions.follow_through.paths import Path, Source, freeable_names
from examgen.questions.follow_through.trials import FitTest, pinnings, stacked
from examgen.questions.question import Mistake
from examgen.questions.working.program import needed
from examgen.questions.working.work import work as work_through
from examgen.questions.working.work import work_to

_NUDGE = 1e-5  # of a freed value, to find how the results move with it


@dataclass(frozen=True)
class Routes:
    """Routes from one earlier part. Every array has an entry for each route of each row."""

    work: ClassWork
    position: int  # of the earlier part
    paths: Sequence[Path]  # each holds the earlier part, and any other answers that are kept
    path: Rows  # an index of `paths`
    rows: Rows
    source: Floats  # the earlier part's value that the route starts from
    kept: Arrays  # the student's other answers, where the path keeps them
    names: Sequence[str]
    freed: Rows  # an index of `names`
    solved: Floats  # the freed name's value

    @property
    def source_name(self) -> str:
        return self.work.question.parts[self.position].answer

    def select(self, entries: Rows) -> "Routes":
        """Only these entries."""
        return replace(
            self,
            path=self.path[entries],
            rows=self.rows[entries],
            source=self.source[entries],
            kept={name: column[entries] for name, column in self.kept.items()},
            freed=self.freed[entries],
            solved=self.solved[entries],
        )

    def lead(self, entry: int, reading: int, doubt: Doubt | None) -> Lead:
        """The lead for one entry. It names the answers that differ from their keys."""
        row = self.rows[entry : entry + 1]
        sources = tuple(
            source
            for source in self.paths[self.path[entry]]
            if source.fallback or self.work.is_off(source.position, row)[0]
        )
        return Lead(sources, (), reading, direct=False, doubt=doubt)

    def upstream_pins(self) -> dict[str, Floats]:
        """The kept answers and the freed value, from which the steps lead to the source."""
        pins = dict(self.kept)
        for number, name in enumerate(self.names):
            pins[name] = np.where(self.freed == number, self.solved, pins.get(name, np.nan))
        return pins

    def pins(self) -> dict[str, Floats]:
        """All that is pinned when a later part is worked."""
        return self.upstream_pins() | {self.source_name: self.source}

    def worked_source(self, givens: Arrays) -> Floats:
        """What the steps give for the earlier part, from the upstream pins."""
        rules = needed(self.work.question, frozenset([self.source_name]))
        return work_to(self.source_name, rules, givens, pinned=self.upstream_pins(), any_sign=True)

    def worked(self, name: str, givens: Arrays, mistakes: tuple[Mistake, ...]) -> Floats:
        """What the routes give for a later name, in SI."""
        rules = needed(self.work.question, frozenset([name]), mistakes)
        return work_to(name, rules, givens, pinned=self.pins(), any_sign=True)

    @np.errstate(all="ignore")
    def rounding_spread(self, name: str, mistakes: tuple[Mistake, ...]) -> Floats:
        """How far `name` may be from what the routes give, through no fault of the student's.

        They may have gone on with more figures than they wrote, or with an accepted value of a
        given. Each such change is small, so its effect is found from slopes, not by solving again.
        """
        givens = self.work.givens(self.rows)
        source, value = self.worked_source(givens), self.worked(name, givens, mistakes)

        def changes(routes: Routes, givens: Arrays) -> tuple[Floats, Floats]:
            moved = replace(routes, source=self.source + routes.worked_source(givens) - source)
            return moved.source - self.source, moved.worked(name, givens, mistakes) - value

        in_source, in_value = changes(replace(self, solved=self.solved * (1 + _NUDGE)), givens)
        slope = in_value / in_source
        unrounded = dict(self.work.unrounded(self.rows, {self.source_name: self.source}))
        spread = abs(slope * (unrounded.get(self.source_name, self.source) - self.source))
        for routes, other_givens in self._variations(givens):
            in_source, in_value = changes(routes, other_givens)
            spread += abs(in_value - slope * in_source)  # the source is what the student wrote
        return np.nan_to_num(spread, posinf=0)

    def _variations(self, givens: Arrays) -> Iterator[tuple["Routes", Arrays]]:
        """Yield the routes with each kept answer unrounded, then with each accepted given."""
        for name, column in self.work.unrounded(self.rows, self.kept):
            yield replace(self, kept={**self.kept, name: column}), givens
        for name, given in self.work.question.givens.items():
            for accepted in given.accept:
                yield self, {**givens, name: np.full(len(self.rows), accepted)}


def other_routes(work: ClassWork, wanted: Sequence[str], position: int, rows: Rows) -> list[Routes]:
    """Find the routes to the `wanted` names from each earlier answer, for those who slipped.

    The latest answer comes first, since a student most likely went on from that.
    """
    found = []
    numbers = [p for p in work.earlier if p < position and work.question.parts[p].has_number]
    for earlier in sorted(numbers, reverse=True):
        unsolved = _unsolved_routes(work, tuple(wanted), earlier, rows)
        if unsolved and len((routes := with_freed_values(unsolved)).rows):
            found.append(routes)
    return found


def doubtful_leads(
    work: ClassWork, wanted: Sequence[str], position: int, rows: Sequence[int], test: FitTest
) -> dict[int, Lead]:
    """Find leads by other routes for answers, such as choices, whose fit has no closeness.

    Each freed name is one more chance for a guess, so a person must confirm them all.
    """
    leads: dict[int, Lead] = {}
    for routes in other_routes(work, wanted, position, np.array(rows, dtype=np.intp)):
        reading = test(routes.rows, work.givens(routes.rows), routes.pins(), ()).reading
        for entry in np.flatnonzero(reading >= 0).tolist():
            if (row := int(routes.rows[entry])) not in leads:
                leads[row] = routes.lead(entry, int(reading[entry]), Doubt.OTHER_ROUTE)
    return leads


def _starts(
    work: ClassWork, wanted: Sequence[str], position: int, rows: Rows
) -> Iterator[tuple[Path, Rows]]:
    """Yield each path from a part with the rows that may have taken it.

    A student goes on from their own answer or, if they left it blank, from its fallback value.
    They keep to all their other answers, or to none of them.
    """
    others = _other_parts(work, wanted, position)
    is_blank = work.earlier[position].is_blank(rows)
    own, fallback = Source(position, fallback=False), Source(position, fallback=True)
    # Even a right answer may start a route, if it does not follow from the student's other ones.
    any_is_off = np.any([work.is_off(p, rows) for p in (position, *others)], axis=0)
    for kept, keepers in _by_answers_written(work, others, rows[any_is_off & ~is_blank]):
        yield tuple(sorted([own, *kept])), keepers
    yield (own,), rows[work.is_off(position, rows)]
    if work.question.parts[position].fallback:
        for kept, keepers in _by_answers_written(work, others, rows[is_blank]):
            yield tuple(sorted([fallback, *kept])), keepers
        yield (fallback,), rows[is_blank]


def _other_parts(work: ClassWork, wanted: Sequence[str], position: int) -> list[int]:
    """The other earlier parts whose answers go into this part's, or into the `wanted` names."""
    parts, source = work.question.parts, work.question.parts[position].answer
    upstream = set(wanted).union(*(work.question.needs.get(n, ()) for n in (source, *wanted)))
    return [p for p in work.earlier if parts[p].answer in upstream - {source}]


def _by_answers_written(
    work: ClassWork, positions: Sequence[int], rows: Rows
) -> Iterator[tuple[Path, Rows]]:
    """Group the rows by which of these parts they answered, if any."""
    if not positions or not len(rows):
        return
    written = np.array([~work.earlier[p].is_blank(rows) for p in positions]).T
    patterns, pattern_of = np.unique(written, axis=0, return_inverse=True)
    for number, pattern in enumerate(patterns):
        if path := tuple(Source(p, fallback=False) for p in compress(positions, pattern)):
            yield path, rows[pattern_of.ravel() == number]


def _unsolved_routes(
    work: ClassWork, wanted: tuple[str, ...], position: int, rows: Rows
) -> Routes | None:
    """List every pair of a path from this part and a name to free, for each row that has them."""
    source = work.question.parts[position].answer
    pairs = [
        (pinning, name)
        for path, some_rows in _starts(work, wanted, position, rows)
        for pinning in pinnings(work, some_rows, path)
        for name in freeable_names(work.question, wanted, position, path)
    ]
    if not pairs:
        return None
    sizes = [len(pinning.rows) for pinning, _ in pairs]
    names = list(dict.fromkeys(name for _, name in pairs))
    kept = stacked([pinning.pinned for pinning, _ in pairs], sizes)
    return Routes(
        work,
        position,
        paths=[pinning.path for pinning, _ in pairs],
        path=np.repeat(np.arange(len(pairs)), sizes),
        rows=np.concatenate([pinning.rows for pinning, _ in pairs]),
        source=kept.pop(source),
        kept=kept,
        names=names,
        freed=np.repeat([names.index(name) for _, name in pairs], sizes),
        solved=np.full(sum(sizes), np.nan),
    )


def with_freed_values(routes: Routes, *, even_if_right: bool = False) -> Routes:
    """Solve for each freed name, and drop the routes on which no value gives the source.

    Where the steps already give the source, the route is kept only with `even_if_right`.
    """
    givens = routes.work.givens(routes.rows)
    rules = needed(routes.work.question, frozenset([routes.source_name]))
    values = work_through(rules, givens, pinned=routes.upstream_pins(), any_sign=True)
    columns = np.broadcast_arrays(*(values[name] for name in routes.names))
    start = np.array(columns)[routes.freed, np.arange(len(routes.rows))]

    def calculate(inputs: Floats, entries: Rows) -> Floats:
        trial = replace(routes.select(entries), solved=inputs)
        return trial.worked_source({name: column[entries] for name, column in givens.items()})

    by_steps = values[routes.source_name]
    is_explained = np.isclose(by_steps, routes.source, rtol=AS_GOOD_AS_EQUAL, atol=0)
    solved = inputs_giving(
        calculate, start, np.where(is_explained, np.nan, by_steps), routes.source
    )
    if even_if_right:
        solved = np.where(is_explained, start, solved)
    return replace(routes, solved=solved).select(np.flatnonzero(np.isfinite(solved)))
