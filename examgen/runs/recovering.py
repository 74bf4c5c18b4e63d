"""Draws a folder's earlier papers again, and tells which of them have come back the same."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from examgen.authoring.drawing.rekeying import rekeyed
from examgen.core.errors import ExamgenError
from examgen.questions.version import Version
from examgen.runs import history
from examgen.runs.earlier import Earlier
from examgen.runs.issuing import next_versions
from examgen.runs.run import Run
from examgen.runs.store import load_run

_MOST_LATE = 20  # how many papers at the end are tried as having been added later


def recovered(
    empty: Run, earlier: Earlier, codes: Mapping[str, str], folder: Path, *, thorough: bool
) -> Run:
    """The `empty` run with those of the earlier papers that its exam and seed still give.

    `codes` are the papers' by holder. A `thorough` search allows for students added late.
    """
    run = empty
    if earlier.run is None:
        run = replace(run, versions=_same(_before_rekey(empty, codes, folder), earlier, codes))
    while len(run.versions) < len(codes):
        held = {version.holder for version in run.versions}
        waiting = [holder for holder in codes if holder not in held]
        batch, is_whole = _next_batch(run, waiting, earlier, codes, _MOST_LATE if thorough else 0)
        run = replace(run, versions=run.versions + batch)
        if not is_whole:
            break
    return run


def _next_batch(
    run: Run, waiting: Sequence[str], earlier: Earlier, codes: Mapping[str, str], most_late: int
) -> tuple[tuple[Version, ...], bool]:
    """Find the papers that were drawn together next, or else as many of them as come back.

    Who draws again when two papers are alike depends on who was drawn with whom.
    """
    best: tuple[Version, ...] = ()
    for size in range(len(waiting), max(0, len(waiting) - most_late - 1), -1):
        same = _same(next_versions(run, waiting[:size]).versions, earlier, codes)
        if len(same) == size:
            return same, True
        best = max(best, same, key=len)
        if size > _MOST_LATE and 2 * len(best) < size:  # more than latecomers could account for
            break
    return best, False


def _same(
    versions: Iterable[Version], earlier: Earlier, codes: Mapping[str, str]
) -> tuple[Version, ...]:
    coded = (replace(version, code=codes[version.holder]) for version in versions)
    return tuple(filter(earlier.printed, coded))


def _before_rekey(empty: Run, codes: Mapping[str, str], folder: Path) -> list[Version]:
    """The papers as the history last has them, with today's keys.

    After a rekey the corrected files no longer draw the options and fallbacks that were printed.
    """
    holders = {code: holder for holder, code in codes.items()}
    for place in reversed(history.places(folder)):
        try:
            old = load_run(folder / place)
            own = [replace(v, holder=holders[v.code]) for v in old.versions if v.code in holders]
            is_this_run = (old.seed, old.exam.rules) == (empty.seed, empty.exam.rules)
            return list(rekeyed(old.exam, empty.exam, own, [])) if is_this_run else []
        except ExamgenError:
            continue
    return []
