"""Follow-through along the question's own steps: the search for what each answer follows from.

The paths are tried from the simplest on, and a row leaves the search at its first fit. A fit that
might be luck gets a second round, in which every path is tried and the soundest fit is kept.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from examgen.questions.follow_through.class_work import ClassWork, Floats, Rows
from examgen.questions.follow_through.guessing import chance_of_a_guess
from examgen.questions.follow_through.leads import Doubt, Lead
from examgen.questions.follow_through.other_routes import doubtful_leads
from examgen.questions.follow_through.paths import Path, paths_to
from examgen.questions.follow_through.trials import (
    Fit,
    FitTest,
    Goal,
    Made,
    Pinning,
    Trials,
    pinnings,
    try_together,
)
from examgen.questions.question import Mistake

_BATCH = 20_000  # pairs of a row and a path, tried in one call
_WORTH_A_CALL = 1000  # pairs: alone, a path skips all the steps before its own values
# The most chance that a guess would fit, if a lead which passes over an answer is to be carried.
_MOST_CHANCE = 0.045  # two bands of 2% either way stay under it
_MOST_CHANCE_IF_CENTRAL = 0.08  # four do
_CENTRAL = 0.005  # of the answer: how near the middle of its band it is


def leads_by_any_route(
    work: ClassWork, wanted: Sequence[str], position: int, rows: Sequence[int], test: FitTest
) -> dict[int, Lead]:
    """Find leads along the steps, and for the other rows by other routes, which are in doubt."""
    leads = find_leads(work, wanted, position, rows, test)
    others = [row for row in rows if row not in leads]
    return leads | doubtful_leads(work, wanted, position, others, test)


def find_leads(
    work: ClassWork,
    wanted: Sequence[str],
    position: int,
    rows: Sequence[int],
    test: FitTest,
    own_mistakes: tuple[Mistake, ...] = (),
) -> dict[int, Lead]:
    """Find, for each of `rows` that has one, the simplest lead under which `test` passes.

    `wanted` are the names that the part at `position` turns on, and `own_mistakes` are those of
    its mistakes that `test` makes.
    """
    paths = paths_to(work.question, tuple(wanted), position)
    searches = 1 + len(work.question.parts[position].mistakes) if own_mistakes else 1
    leads: dict[int, Lead] = {}
    for made, group in _by_repeated_mistakes(work, wanted, position, rows):
        unsettled = [row for row in group if row not in leads or leads[row].doubt]
        goal = Goal(tuple(wanted), test, own_mistakes, made, searches)
        # With no mistake repeated, the empty path is the key itself.
        found = _search(work, np.array(unsettled, dtype=np.intp), paths[0 if made else 1 :], goal)
        for row, lead in found.items():
            if row not in leads or not lead.doubt:
                leads[row] = lead
    return leads


def _by_repeated_mistakes(
    work: ClassWork, wanted: Sequence[str], position: int, rows: Sequence[int]
) -> list[tuple[Made, list[int]]]:
    """Group the rows by the earlier mistakes that they may have made again, the fewest first.

    Every row may have repeated none. One who made some may have repeated any one, or all.
    """
    upstream = set(wanted).union(*(work.question.needs.get(name, ()) for name in wanted))
    named_here = work.question.parts[position].mistakes

    def can_repeat(mistake: Mistake) -> bool:
        # A mistake that this part names itself earns that credit again, not the full one.
        feeds_this_part = any(upstream.intersection(step.names) for step in mistake.instead)
        return feeds_this_part and mistake not in named_here

    groups: dict[Made, list[int]] = defaultdict(list)
    groups[()] = list(rows)
    for row in filter(work.made.__contains__, rows):
        made = tuple((earlier, m) for earlier, m in work.made[row] if can_repeat(m))
        for one in made:
            groups[(one,)].append(row)
        if len(made) > 1:
            groups[made].append(row)
    simplest_first = sorted(groups, key=lambda made: (len(made), [earlier for earlier, _ in made]))
    return [(made, groups[made]) for made in simplest_first]


def _search(work: ClassWork, rows: Rows, paths: Sequence[Path], goal: Goal) -> dict[int, Lead]:
    """Find each row's first path that fits, and weigh all paths where that fit might be luck."""
    leads: dict[int, Lead] = {}
    suspect: list[int] = []
    untried = iter(paths)
    while len(rows) and (batch := _next_batch(work, rows, untried)):
        trials = try_together(work, batch, goal)
        might_be_luck = trials.fit.loose | ~trials.direct | trials.needless
        hits = _best_hits(trials, rank=might_be_luck.astype(np.intp))
        leads |= _leads(trials, hits, goal)
        suspect += trials.rows[hits[might_be_luck[hits]]].tolist()
        rows = np.setdiff1d(rows, trials.rows[hits], assume_unique=True)
    rows_at_once = max(1, _BATCH // max(1, len(paths)))
    for start in range(0, len(suspect), rows_at_once):
        some_rows = np.sort(np.array(suspect[start : start + rows_at_once], dtype=np.intp))
        leads |= _soundest_leads(work, some_rows, paths, goal)
    return leads


def _next_batch(work: ClassWork, rows: Rows, untried: Iterator[Path]) -> list[Pinning]:
    """Take paths from `untried` until they fill a batch. It is empty when none is left."""
    batch: list[Pinning] = []
    size = 0
    for path in untried:
        for pinning in pinnings(work, rows, path):
            batch.append(pinning)
            size += len(pinning.rows)
        if size >= _WORTH_A_CALL:
            break
    return batch


def _best_hits(trials: Trials, rank: Rows) -> Rows:
    """For each row with a fit, the index of its fitting trial of lowest rank, then earliest."""
    hits = np.flatnonzero(trials.fit.reading >= 0)
    hits = hits[np.argsort(rank[hits], kind="stable")]
    _, first_of_each_row = np.unique(trials.rows[hits], return_index=True)
    return np.take(hits, first_of_each_row)


def _leads(trials: Trials, hits: Rows, goal: Goal) -> dict[int, Lead]:
    """Turn these trials into leads, by row."""
    repeated = goal.repeated
    columns = (trials.rows, trials.path, trials.fit.reading, trials.direct)
    return {
        row: Lead(trials.paths[path], repeated, reading, direct)
        for row, path, reading, direct in zip(*(c[hits].tolist() for c in columns), strict=True)
    }


def _soundest_leads(
    work: ClassWork, rows: Rows, paths: Sequence[Path], goal: Goal
) -> dict[int, Lead]:
    """Try every path on these sorted rows, and doubt the best fit if a guess might have had it."""
    trials = try_together(work, [p for path in paths for p in pinnings(work, rows, path)], goal)
    # A needless fallback is the worst flaw, then passing over an answer, then a loose fit.
    hits = _best_hits(trials, rank=4 * trials.needless + 2 * ~trials.direct + trials.fit.loose)
    leads = _leads(trials, hits, goal)
    chances = dict(zip(rows.tolist(), _chances(trials, rows, goal).tolist(), strict=True))
    for hit in hits.tolist():
        row = int(trials.rows[hit])
        if trials.needless[hit]:
            leads[row] = leads[row]._replace(doubt=Doubt.NEEDLESS_FALLBACK)
        elif not trials.direct[hit] and chances[row] > _most_chance(trials.fit, hit):
            leads[row] = leads[row]._replace(doubt=Doubt.PASSES_OVER)
        elif trials.fit.loose[hit]:
            leads[row] = leads[row]._replace(doubt=Doubt.TOO_WIDE)
    return leads


@np.errstate(invalid="ignore")  # a band may have no ends
def _most_chance(fit: Fit, hit: int) -> float:
    """Allow more chance for an answer in the middle of its band, where few guesses land."""
    is_central = fit.ends is not None and (abs(fit.ends[:, :, hit].mean(0) - 1) < _CENTRAL).any()
    return _MOST_CHANCE_IF_CENTRAL if is_central else _MOST_CHANCE


def _chances(trials: Trials, rows: Rows, goal: Goal) -> Floats:
    """For each of the sorted `rows`, the chance that a guess would have fitted some path."""
    if trials.fit.ends is None:  # a choice among statements, which a guess often gets
        return np.ones(len(rows))
    low, high = trials.fit.ends.reshape(2, -1)
    owners = np.resize(np.searchsorted(rows, trials.rows), len(low))
    return chance_of_a_guess(owners, low, high, len(rows)) * goal.searches
