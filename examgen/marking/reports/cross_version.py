"""Sheets whose wrong answers are right for another version: a wrong code, or copying."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from examgen.marking.outcome import MarkedSheet
from examgen.marking.reports.alignment import Alignment
from examgen.marking.reports.coincidence import Gauge
from examgen.questions.mark import Mark
from examgen.questions.question import Part
from examgen.questions.version import Key, Version

FALSE_ALARMS = 0.02
"""The most that an honest class risks of having any sheet listed."""


@dataclass(frozen=True)
class Match:
    sheet: MarkedSheet
    version: Version
    fits: Sequence[tuple[Mark, Key]]  # each with the key of that version
    chance: float  # that an honest class which erred like this one has so good a fit anywhere


@dataclass(frozen=True)
class CrossCheck:
    examined: int  # sheets with enough wrong numbers to be checked
    matches: tuple[Match, ...]  # the least likely first


def cross_check(versions: Sequence[Version], sheets: Sequence[MarkedSheet]) -> CrossCheck:
    """Find the sheets that fit another version, each with its best. No mark depends on this."""
    if len(versions) < 2:
        return CrossCheck(0, ())
    gauges = _gauges(versions)
    orders = {tuple([problem.question for problem in version.problems]) for version in versions}
    ways = [Alignment(versions, sheets, gauges, by_position=False)]
    if len(orders) > 1:
        ways.append(Alignment(versions, sheets, gauges, by_position=True))
    examined = len({row for way in ways for row in way.examined.tolist()})
    # A lighter fit would be too common even if only one sheet were examined.
    least_bits = math.log2((len(versions) - 1) / FALSE_ALARMS)
    suspects = [(way, *suspect) for way in ways for suspect in way.suspects(least_bits)]
    if not suspects:
        return CrossCheck(examined, ())
    # The number of such fits to be expected bounds the chance that there is any.
    expected = np.sum([way.expected() for way in ways], axis=0)
    best: dict[int, Match] = {}
    for way, row, other, bits in suspects:
        if expected[bits] <= FALSE_ALARMS:
            chance = float(expected[bits] + way.least_expected(row, other)[bits])
            if chance <= (best[row].chance if row in best else FALSE_ALARMS):
                best[row] = Match(sheets[row], versions[other], way.fits(row, other), chance)
    matches = sorted(best.values(), key=lambda match: (match.chance, match.sheet.student.id))
    return CrossCheck(examined, tuple(matches))


def _gauges(versions: Sequence[Version]) -> dict[Part, Gauge]:
    widths: dict[Part, list[float]] = defaultdict(list)
    questions = {}
    for problem in (problem for version in versions for problem in version.problems):
        for key in problem.keys:
            if key.part.takes_number and key.band and key.band.value:
                widths[key.part].append((key.band.high - key.band.low) / abs(2 * key.band.value))
                questions[key.part] = problem.question
    return {p: Gauge.of(questions[p], p, float(np.median(w))) for p, w in widths.items()}
