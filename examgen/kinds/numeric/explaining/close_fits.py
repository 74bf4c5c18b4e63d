"""Judging a number against the routes that the question's steps do not take.

Each route is one more chance for a guess. So an answer is carried only if it fits as closely as the
student's own rounding allows, and goes to review if it fits only the tolerance.
"""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from examgen.kinds.numeric.bands import widened
from examgen.kinds.numeric.explaining.unsettled import Unsettled
from examgen.questions.follow_through.class_work import Arrays, Flags, Floats, Rows
from examgen.questions.follow_through.guessing import chance_of_a_guess
from examgen.questions.follow_through.leads import Doubt, Lead
from examgen.questions.follow_through.mixed_routes import mixed_values, own_answers
from examgen.questions.follow_through.other_routes import Routes, other_routes
from examgen.questions.follow_through.paired_routes import paired_routes
from examgen.questions.follow_through.paths import Source
from examgen.questions.question import Mistake
from examgen.questions.working.band import band

# Each of these is a share of the answer.
_NOISE = 0.0005  # as from 3.14 for π
_NOISE_IN_A_COUNT = 1e-5  # from solving for the freed name
_MOST_FROM_ROUNDING = 0.1
_MOST_IF_FAR_FETCHED = 0.007  # for a mixed route, or one with a named mistake on top
_MOST_FROM_TWO_ANSWERS = 0.015
_WIDEST_BAND = 0.3  # either way: a route that is further off is not worth a review

_MOST_CHANCE = 0.04  # that a guess would fit one of a row's routes as closely
_MOST_CHANCE_AFTER_SLIPS = 0.01  # after several, the answer is likelier to be a guess too


@dataclass(frozen=True)
class OtherRoutes:
    """The other routes to one part, for some of its unsettled answers."""

    answers: Unsettled
    rows: Rows
    by_source: Sequence[Routes]

    @classmethod
    def of(cls, answers: Unsettled, rows: Sequence[int]) -> "OtherRoutes":
        indexes = np.array(rows, dtype=np.intp)
        routes = other_routes(answers.work, [answers.part.answer], answers.position, indexes)
        return cls(answers, indexes, routes)

    def without(self, rows: Collection[int]) -> "OtherRoutes":
        return self._only(self.rows[~np.isin(self.rows, list(rows))])

    def _only(self, rows: Rows) -> "OtherRoutes":
        kept = (r.select(np.flatnonzero(np.isin(r.rows, rows))) for r in self.by_source)
        return OtherRoutes(self.answers, rows, [routes for routes in kept if len(routes.rows)])

    @np.errstate(all="ignore")
    def close_leads(self, *mistakes: Mistake) -> dict[int, Lead]:
        """Find the answers that fit a route within their rounding, after the part's `mistakes`.

        A lead is in doubt if the row's routes, between them, would let a guess in too easily.
        """
        leads: dict[int, Lead] = {}
        for routes in self.by_source:
            near = self._near(
                routes, _MOST_IF_FAR_FETCHED if mistakes else _MOST_FROM_ROUNDING, mistakes
            )
            if len(near.rows):
                fitting = self._inside(near.rows, *self._close_ranges(near, mistakes))
                leads = _first_leads(near, fitting, doubt=None) | leads
        if leads and not mistakes:
            for row in self._only(np.array(sorted(leads)))._easy_to_guess():
                leads[row] = leads[row]._replace(doubt=Doubt.OTHER_ROUTE)
        return leads

    @np.errstate(all="ignore")
    def loose_leads(self) -> dict[int, Lead]:
        """Find the answers that are inside the band of some route. All these are in doubt."""
        work, part = self.answers.work, self.answers.part
        leads: dict[int, Lead] = {}
        for routes in self.by_source:
            near = self._near(routes, _WIDEST_BAND, ())
            if len(near.rows):
                givens = work.givens(near.rows)
                bands = band(work.question, part, givens, pinned=near.pins(), any_sign=True)
                fitting = self._inside(near.rows, *widened(bands.low, bands.high))
                leads = _first_leads(near, fitting, Doubt.OTHER_ROUTE) | leads
        return leads

    @np.errstate(all="ignore")
    def mixed_leads(self) -> dict[int, Lead]:
        """Find the answers that closely fit a route which takes one name in two ways.

        There are so many such routes that all these are in doubt.
        """
        work = self.answers.work
        leads: dict[int, Lead] = {}
        for routes in self.by_source:
            fitting = self._fit_when_mixed(routes.rows, routes.pins(), routes.position)
            leads = _first_leads(routes, fitting, Doubt.OTHER_ROUTE) | leads
        for position in reversed(work.earlier):
            rows = self.rows[work.is_off(position, self.rows)]
            fitting = self._fit_when_mixed(rows, own_answers(work, rows), position)
            lead = Lead((Source(position, fallback=False),), (), 0, False, Doubt.OTHER_ROUTE)
            for row, _, reading in _first_hits(rows, fitting):
                leads.setdefault(row, lead._replace(reading=reading))
        return leads

    @np.errstate(all="ignore")
    def paired_leads(self) -> dict[int, Lead]:
        """Find the answers that closely fit a route from two answers. All these are in doubt.

        They are tried only after one slip at most: after more, the answer is likelier a guess.
        """
        work, answers = self.answers.work, self.answers
        rows = self.rows[self._slips() <= 1]
        leads: dict[int, Lead] = {}
        for routes in paired_routes(work, answers.part.answer, answers.position, rows):
            if len(routes.rows):
                share = answers.rounding(routes.rows) + _NOISE
                share += sum(work.earlier[p].rounding(routes.rows) for p, _ in routes.paths[0])
                values = self._values(routes, ())
                leeway = np.minimum(share, _MOST_FROM_TWO_ANSWERS) * abs(values)
                fitting = self._inside(routes.rows, values - leeway, values + leeway)
                leads = _first_leads(routes, fitting, Doubt.OTHER_ROUTE) | leads
        return leads

    def _slips(self) -> Rows:
        """How many earlier answers of each row were written, and neither correct nor carried."""
        slips = np.zeros(len(self.rows), dtype=np.intp)
        for earlier in self.answers.work.earlier.values():
            slips += earlier.slipped[self.rows] & ~earlier.is_blank(self.rows)
        return slips

    def _values(self, routes: Routes, mistakes: tuple[Mistake, ...]) -> Floats:
        """What each route gives, in the part's unit."""
        part, givens = self.answers.part, self.answers.work.givens(routes.rows)
        return part.unit.from_si(routes.worked(part.answer, givens, mistakes))

    def _inside(self, rows: Rows, low: Floats, high: Floats) -> Flags:
        """Whether each reading of each row is in its range, as (reading, entry)."""
        numbers = self.answers.readings[:, rows]
        return np.asarray((low <= numbers) & (numbers <= high))

    def _near(self, routes: Routes, share: float, mistakes: tuple[Mistake, ...]) -> Routes:
        """The routes that come within `share` of the answer: a cheap test, which most fail."""
        part, values = self.answers.part, self._values(routes, mistakes)
        reach = share * abs(values) + part.tolerance.absolute / part.unit.scale
        is_near = self._inside(routes.rows, values - reach, values + reach).any(axis=0)
        return routes.select(np.flatnonzero(is_near))

    def _close_ranges(self, routes: Routes, mistakes: tuple[Mistake, ...]) -> tuple[Floats, Floats]:
        """The least and the most that each route gives, with the student's own rounding."""
        part, values = self.answers.part, self._values(routes, mistakes)
        noise = _NOISE_IN_A_COUNT if part.tolerance.exact else _NOISE
        leeway = routes.rounding_spread(part.answer, mistakes) / part.unit.scale
        leeway += (self.answers.rounding(routes.rows) + noise) * abs(values)
        leeway = np.minimum(leeway, _MOST_FROM_ROUNDING * abs(values))
        return values - leeway, values + leeway

    def _easy_to_guess(self) -> list[int]:
        """The rows whose close ranges, between them, cover too many guesses."""
        rows = np.concatenate([routes.rows for routes in self.by_source])
        ranges = np.hstack([self._close_ranges(routes, ()) for routes in self.by_source])
        low, high = ranges / self.answers.readings[0, rows]
        chances = chance_of_a_guess(np.searchsorted(self.rows, rows), low, high, len(self.rows))
        most = np.where(self._slips() > 1, _MOST_CHANCE_AFTER_SLIPS, _MOST_CHANCE)
        return [int(row) for row in self.rows[chances > most]]

    def _fit_when_mixed(self, rows: Rows, pinned: Arrays, source: int) -> Flags:
        work, part = self.answers.work, self.answers.part
        fitting = np.zeros((len(self.answers.readings), len(rows)), dtype=bool)
        for in_si in mixed_values(work, part.answer, rows, pinned):
            share = self.answers.rounding(rows) + work.earlier[source].rounding(rows) + _NOISE
            values = part.unit.from_si(in_si)
            leeway = np.minimum(share, _MOST_IF_FAR_FETCHED) * abs(values)
            fitting |= self._inside(rows, values - leeway, values + leeway)
        return fitting


def _first_leads(routes: Routes, fitting: Flags, doubt: Doubt | None) -> dict[int, Lead]:
    return {
        row: routes.lead(entry, reading, doubt)
        for row, entry, reading in _first_hits(routes.rows, fitting)
    }


def _first_hits(rows: Rows, fitting: Flags) -> Iterator[tuple[int, int, int]]:
    """For each row with a fit: the row, its first entry that fits, and the reading that does."""
    hits = np.flatnonzero(fitting.any(axis=0))
    found, first = np.unique(rows[hits], return_index=True)
    entries = hits[first]
    readings = fitting[:, entries].argmax(axis=0)
    return zip(found.tolist(), entries.tolist(), readings.tolist(), strict=True)
