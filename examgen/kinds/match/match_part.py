"""A match part and its key.

Each entry on the left has a box, which is a choice among the same options on the right.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.kinds.choice.choice_keys import bare_text
from examgen.kinds.choice.choice_part import (
    MOST_LETTERS,
    ChoiceKey,
    ChoicePart,
    Option,
)
from examgen.questions.question import Prose
from examgen.questions.reading.steps import optional_prose, prose

if TYPE_CHECKING:
    from examgen.kinds.match.match_spec import MatchSpec, PairSpec


MOST_ENTRIES = 12


@dataclass(frozen=True)
class Pair:
    left: Prose
    option: int  # the index of its right-hand side in the part's `options`


@dataclass(frozen=True, eq=False)
class MatchPart(ChoicePart):
    kind = "match"

    pairs: tuple[Pair, ...] = ()
    boxes: int = 1  # how many of the pairs a paper prints
    box: int = 0  # which of those this one is for

    @property
    def has_number(self) -> bool:
        return False

    @property
    def spare_options(self) -> set[int]:
        """The indexes of the options that match no entry, and are always printed."""
        return set(range(len(self.options))) - {pair.option for pair in self.pairs}

    @property
    def letters(self) -> int:
        """How many options a paper prints: one for each box where there are enough, and spares."""
        count, spare = len(self.options), len(self.spare_options)
        return min(count, max(self.boxes + spare, 2))


@dataclass(frozen=True, slots=True)
class MatchKey(ChoiceKey):
    part: MatchPart
    pair: int = 0  # the index in `part.pairs` of this box's entry


def read_match(part: MatchPart, spec: "MatchSpec") -> list[MatchPart]:
    """A box for each entry that a paper prints."""
    if spec.answer:
        raise ExamgenError('a match part has no "answer".', hint='Its "pairs" are the key.')
    if not all(pair.right or pair.figure for pair in spec.pairs):
        raise ExamgenError('a pair needs "right" or a "figure".', hint="Write [left, right].")
    sides = distinct_sides(spec.pairs)
    identities = list(map(_right_side, sides))
    options = tuple(Option(optional_prose(s.right) or Prose("", part.place), False) for s in sides)
    pairs = tuple(
        Pair(prose(p.left), identities.index(_right_side(p))) for p in spec.pairs if p.left
    )
    count = spec.show or len(pairs)
    part = replace(part, options=options, pairs=pairs, boxes=count, shuffle=spec.shuffle)
    _check(part)
    labels = [f"{part.label}{n + 1}" for n in range(count)] if count > 1 else [part.label]
    return [
        replace(part, label=label, box=box, points=part.points / count)
        for box, label in enumerate(labels)
    ]


def distinct_sides(pairs: "Sequence[PairSpec]") -> "list[PairSpec]":
    """One pair for each different right-hand side."""
    return list({_right_side(pair): pair for pair in pairs}.values())


def _right_side(pair: "PairSpec") -> tuple[str, str]:
    return bare_text(pair.right or ""), repr(pair.figure)


def _check(part: MatchPart) -> None:
    if not part.pairs or len(part.options) < 2:
        message = 'a match needs "pairs", with two different right-hand sides or more.'
        raise ExamgenError(message, hint="Write pairs: [[force, newton], [energy, joule]].")
    if part.boxes > len(part.pairs):
        message = f'"show" is {part.boxes}, but there are only {len(part.pairs)} pairs.'
        raise ExamgenError(message, hint="Add pairs, or show fewer.")
    if part.boxes > MOST_ENTRIES or part.letters > MOST_LETTERS:
        message = f"a match prints at most {MOST_ENTRIES} entries and {MOST_LETTERS} options."
        raise ExamgenError(message, hint='Use "show" to draw fewer for each version.')
    seen = set()
    for pair in part.pairs:
        if (text := bare_text(pair.left.source)) in seen:
            hint = "An entry has one match. For several, use a choice with multiple: true."
            raise ExamgenError(f'"{text}" is on the left of two pairs.', pair.left.place, hint)
        seen.add(text)
