"""`kind: match`: numbered entries, each to be given the letter of the option that matches it."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.documents.problem_text import ProblemText
from examgen.kinds.batch import Batch
from examgen.kinds.choice.choice_pages import listed_options
from examgen.kinds.choice.option_reader import with_option_figures
from examgen.kinds.choice.picking import mark_choice
from examgen.kinds.lms_items import Entry
from examgen.kinds.match.match_keys import match_keys, twin_entries, with_printed_entry
from examgen.kinds.match.match_pages import lms_match, match_prompt, shown_match
from examgen.kinds.match.match_part import MatchKey, MatchPart, distinct_sides, read_match
from examgen.kinds.parcels import (
    Head,
    KeyDraws,
    ListedOption,
    OwnTexts,
    Prompt,
    ReadFigures,
    Record,
    ShownKey,
    Variants,
)
from examgen.kinds.protocol import Kind
from examgen.questions.mark import Mark
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.rejection import Rejections
from examgen.questions.working.shown import Shown

if TYPE_CHECKING:
    from examgen.kinds.match.match_spec import MatchSpec


class MatchKind(Kind["MatchSpec", MatchPart, MatchKey]):
    part_type = MatchPart

    def spec_type(self) -> "type[MatchSpec]":
        from examgen.kinds.match.match_spec import MatchSpec

        return MatchSpec

    def read(self, part: MatchPart, spec: "MatchSpec", reader: AnswerReader) -> list[MatchPart]:
        return read_match(part, spec)

    def with_figures(
        self, boxes: Sequence[MatchPart], spec: "MatchSpec", read: ReadFigures
    ) -> Sequence[MatchPart]:
        figures = [side.figure for side in distinct_sides(spec.pairs)]
        options = with_option_figures(boxes[0].options, figures, read)
        return [replace(box, options=options) for box in boxes]

    def texts(self, part: MatchPart) -> OwnTexts:
        if part.box:  # the first box speaks for all
            return OwnTexts()
        printed = [*(pair.left for pair in part.pairs), *(option.text for option in part.options)]
        return OwnTexts(printed, figures=[o.figure for o in part.options if o.figure])

    def misprints(self, part: MatchPart, shown: Callable[[], Sequence[Shown]]) -> Rejections:
        return twin_entries(part, shown)

    def keys(self, part: MatchPart, draws: KeyDraws) -> Iterator[MatchKey]:
        return match_keys(part, draws)

    def record(self, key: MatchKey) -> Record:
        return {"pair": key.pair, "options": list(key.options), "chosen": list(key.chosen)}

    def restore(self, head: Head[MatchPart], record: Record) -> MatchKey:
        options, chosen = tuple(record["options"]), tuple(record.get("chosen", ()))
        return MatchKey(*head, options=options, chosen=chosen, pair=record.get("pair", 0))

    def answers(self, key: MatchKey) -> list[str]:
        return ["".join(key.letters)]

    def layout(self, part: MatchPart) -> Hashable:
        return len(part.pairs), len(part.options)

    def as_printed(self, old: MatchKey, new: MatchKey) -> MatchKey:
        return with_printed_entry(old, new)

    def spoilt(self, key: MatchKey) -> str:
        return "" if key.chosen else "none of the printed options is right"

    def prompt(self, text: ProblemText, key: MatchKey) -> Prompt:
        return match_prompt(text, key)

    def shown(self, text: ProblemText, key: MatchKey) -> ShownKey:
        return shown_match(text, key)

    def options(self, key: MatchKey) -> list[ListedOption]:
        return listed_options(key)

    def mark(self, batch: Batch[MatchKey]) -> dict[int, Mark]:
        return batch.mark_each(mark_choice)

    def lms_entries(self, variants: Variants[MatchKey]) -> Iterator[Entry]:
        return (lms_match(text, key) for text, key in variants.pairs())


KIND = MatchKind()
