"""Which entries and options of a match each paper prints, and in what order."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from examgen.core.chance import orders
from examgen.kinds.choice.choice_keys import (
    bare_text,
    is_template,
    look_of,
    moved_options,
    new_places,
)
from examgen.kinds.match.match_part import MatchKey, MatchPart
from examgen.kinds.parcels import KeyDraws
from examgen.questions.prose import fill_plain
from examgen.questions.rejection import Rejection, Rejections
from examgen.questions.working.shown import Shown


def match_keys(part: MatchPart, draws: KeyDraws) -> Iterator[MatchKey]:
    """The keys of one box. Every box of the part makes the same draws, from its letter."""
    lotteries = orders(draws.seeds, f"pairs {part.letter}", len(part.pairs)).tolist()
    shuffles = orders(draws.seeds, f"matches {part.letter}", len(part.options)).tolist()
    for head, lottery, order in zip(draws.heads(part), lotteries, shuffles, strict=True):
        entries = lottery[: part.boxes] if part.shuffle else sorted(lottery[: part.boxes])
        offered = _options_offered(part, lottery)
        options = tuple(index for index in order if index in offered)
        yield _with_chosen(MatchKey(*head, options=options, pair=entries[part.box]))


def _options_offered(part: MatchPart, lottery: Sequence[int]) -> set[int]:
    """The spare options, and those of the pairs in the order drawn, until there are enough."""
    wanted = [*part.spare_options, *(part.pairs[index].option for index in lottery)]
    return set(list(dict.fromkeys(wanted))[: part.letters])


def _with_chosen(key: MatchKey) -> MatchKey:
    right = key.part.pairs[key.pair].option
    return replace(key, chosen=(key.options.index(right),) if right in key.options else ())


def with_printed_entry(old: MatchKey, new: MatchKey) -> MatchKey:
    """The corrected key `new`, for the entry and the options that were printed from `old`."""
    before, after = ([pair.left.source for pair in key.part.pairs] for key in (old, new))
    moved = moved_options(old.part, new.part)
    options = tuple(moved[index] for index in old.options if isinstance(index, int))
    return _with_chosen(replace(new, options=options, pair=new_places(before, after)[old.pair]))


def twin_entries(part: MatchPart, shown: Callable[[], Sequence[Shown]]) -> Rejections:
    """The draws in which two entries, or two options, print the same."""
    texts = [*(pair.left for pair in part.pairs), *(option.text for option in part.options)]
    if part.box == 0 and any(is_template(text.source) for text in texts):
        cause = f"two entries or two options of part {part.letter} print the same"
        hint = "Reword one, print more figures, or change the ranges."
        twins = np.array([_has_twins(part, values) for values in shown()])
        yield Rejection(cause, part.place, hint, misprint=True), twins


def _has_twins(part: MatchPart, values: Shown) -> bool:
    lefts = {bare_text(fill_plain(pair.left, values)) for pair in part.pairs}
    rights = {look_of(option, fill_plain(option.text, values)) for option in part.options}
    return len(lefts) < len(part.pairs) or len(rights) < len(part.options)
