"""How often each mistake was made: those that the author named, and one that nobody did."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from examgen.kinds.parcels import ListedOption
from examgen.kinds.registry import kind_of
from examgen.marking.reports.markbook import Item
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Prose

_AGREEMENT = 0.015  # between two answers' ratios to their keys
_FEWEST_ALIKE = 4
_LEAST_OF_ANSWERS = 0.1
_LEAST_OF_WRONG = 0.25


@dataclass(frozen=True)
class Tally:
    """How many made one mistake: in the author's `words`, or as a `factor` on the key."""

    item: Item
    count: int
    answered: int
    words: Prose | None = None
    is_option: bool = False
    factor: float | None = None

    @property
    def share(self) -> float:
        return self.count / max(self.answered, 1)


def tallies(item: Item) -> list[Tally]:
    """Count the item's mistakes. A named one is listed even if nobody made it."""
    answered = sum([bool(m.response) and m.verdict is not Verdict.BLANK for m in item.marks])
    made = Counter([mark.mistake for mark in item.marks])
    named = [Tally(item, made[n], answered, m.say) for n, m in enumerate(item.part.mistakes)]
    return [*named, *_wrong_options(item, answered), *_shared_factor(item, answered)]


def _wrong_options(item: Item, answered: int) -> Iterator[Tally]:
    """Count the picks of each wrong option by its words, since its letter varies."""
    counts: Counter[ListedOption] = Counter()
    for mark in item.marks:
        if mark.picked and (options := kind_of(item.part).options(mark.key)):
            counts.update(options[place] for place in mark.picked if not options[place].right)
    for option in sorted(counts, key=lambda option: option.number):
        yield Tally(item, counts[option], answered, option.text, is_option=True)


def _shared_factor(item: Item, answered: int) -> Iterator[Tally]:
    """Many answers that are the same multiple of the key: a slip in common, or a wrong key."""
    if not item.part.takes_number:
        return
    ratios = np.sort([r for m in item.marks if m.verdict is Verdict.WRONG and (r := _ratio(m))])
    if len(ratios) < _FEWEST_ALIKE:
        return
    ends = np.searchsorted(ratios, ratios + _AGREEMENT * abs(ratios), side="right")
    start = int(np.argmax(ends - np.arange(len(ratios))))
    alike = ratios[start : ends[start]]
    enough = max(_FEWEST_ALIKE, _LEAST_OF_WRONG * len(ratios), _LEAST_OF_ANSWERS * answered)
    if len(alike) >= enough:
        yield Tally(item, len(alike), answered, factor=float(np.median(alike)))


def _ratio(mark: Mark) -> float:
    band = mark.key.band
    ratio = mark.value / band.value if mark.value and band and band.value else 0.0
    return ratio if abs(ratio) < 1e100 else 0.0
