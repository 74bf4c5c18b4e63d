"""`kind: choice`: one or several of the author's options, or one of four numbers."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import Fault
from examgen.documents.problem_text import ProblemText
from examgen.kinds.batch import Batch
from examgen.kinds.choice.carried_choice import carried_choices
from examgen.kinds.choice.choice_keys import (
    free_ticks,
    keys_among_statements,
    option_misprints,
    option_rejections,
    with_printed_options,
)
from examgen.kinds.choice.choice_pages import (
    choice_prompt,
    listed_options,
    lms_options,
    shown_choice,
)
from examgen.kinds.choice.choice_part import ChoiceKey, ChoicePart
from examgen.kinds.choice.number_options import keys_among_numbers
from examgen.kinds.choice.option_reader import read_choice, with_option_figures
from examgen.kinds.choice.picking import mark_choice
from examgen.kinds.lms_items import Choice, Entry
from examgen.kinds.numeric.band_warnings import wide_bands
from examgen.kinds.numeric.number_keys import (
    mistake_facts,
    number_record,
    number_rejections,
    restored_bands,
)
from examgen.kinds.parcels import (
    Facts,
    Head,
    KeyDraws,
    ListedOption,
    OwnTexts,
    Prompt,
    ReadFigures,
    Record,
    ShownKey,
    Variants,
    printed_record,
    restored_printed,
)
from examgen.kinds.protocol import NUMBER_KEYS, Kind
from examgen.maths.expressions.evaluate import Values
from examgen.questions.mark import Mark
from examgen.questions.question import Question
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.rejection import Rejections
from examgen.questions.working.shown import Shown

if TYPE_CHECKING:
    from examgen.kinds.choice.choice_spec import ChoiceSpec


class ChoiceKind(Kind["ChoiceSpec", ChoicePart, ChoiceKey]):
    part_type, number_keys = ChoicePart, NUMBER_KEYS

    def spec_type(self) -> "type[ChoiceSpec]":
        from examgen.kinds.choice.choice_spec import ChoiceSpec

        return ChoiceSpec

    def read(self, part: ChoicePart, spec: "ChoiceSpec", reader: AnswerReader) -> list[ChoicePart]:
        return read_choice(part, spec, reader)

    def with_figures(
        self, boxes: Sequence[ChoicePart], spec: "ChoiceSpec", read: ReadFigures
    ) -> Sequence[ChoicePart]:
        figures = [option.figure for option in spec.options]
        return [replace(b, options=with_option_figures(b.options, figures, read)) for b in boxes]

    def texts(self, part: ChoicePart) -> OwnTexts:
        return OwnTexts(
            [option.text for option in part.options],
            [option.feedback for option in part.options if option.feedback],
            figures=[option.figure for option in part.options if option.figure],
        )

    def rejections(
        self, question: Question, part: ChoicePart, givens: Values, *, mistakes: bool
    ) -> Rejections:
        if part.options:
            return option_rejections(question, part, givens)
        return number_rejections(question, part, givens, mistakes)

    def misprints(self, part: ChoicePart, shown: Callable[[], Sequence[Shown]]) -> Rejections:
        return option_misprints(part, shown)

    def lots(self, part: ChoicePart) -> Hashable:
        return (len(part.options), part.shuffle) if part.options else None

    def keys(self, part: ChoicePart, draws: KeyDraws) -> Iterator[ChoiceKey]:
        return (keys_among_statements if part.options else keys_among_numbers)(part, draws)

    def warnings(self, part: ChoicePart, keys: Sequence[ChoiceKey]) -> Iterator[Fault]:
        yield from wide_bands(part, keys)
        yield from free_ticks(part, keys)

    def record(self, key: ChoiceKey) -> Record:
        options = list(map(printed_record, key.options))
        return {**number_record(key), "options": options, "chosen": list(key.chosen)}

    def restore(self, head: Head[ChoicePart], record: Record) -> ChoiceKey:
        options = tuple(map(restored_printed, record["options"]))
        chosen = tuple(record.get("chosen", ()))
        return ChoiceKey(*head, *restored_bands(record), options=options, chosen=chosen)

    def answers(self, key: ChoiceKey) -> list[str]:
        if not key.part.multiple and key.chosen:  # a correction may leave several, each right
            return key.letters
        return [",".join(key.letters)]

    def described(self, key: ChoiceKey) -> str:
        return ", ".join(key.letters)

    def layout(self, part: ChoicePart) -> Hashable:
        return len(part.options), part.multiple

    def as_printed(self, old: ChoiceKey, new: ChoiceKey) -> ChoiceKey:
        return with_printed_options(old, new)

    def spoilt(self, key: ChoiceKey) -> str:
        return "" if key.chosen else "none of the printed options is right"

    def facts(self, key: ChoiceKey) -> Facts:
        return Facts(",".join(key.letters), mistakes=mistake_facts(key))

    def prompt(self, text: ProblemText, key: ChoiceKey) -> Prompt:
        return choice_prompt(text, key)

    def shown(self, text: ProblemText, key: ChoiceKey) -> ShownKey:
        return shown_choice(text, key)

    def options(self, key: ChoiceKey) -> list[ListedOption]:
        return listed_options(key)

    def mark(self, batch: Batch[ChoiceKey]) -> dict[int, Mark]:
        marks = batch.mark_each(mark_choice)
        marks |= carried_choices(batch.work, batch.position, marks, batch.grading)
        if batch.work.question.parts[batch.position].has_number:
            batch.remember(marks, {})
        return marks

    def lms_entries(self, variants: Variants[ChoiceKey]) -> Iterator[Entry]:
        for text, key in variants.pairs():
            options = tuple(lms_options(text, key))
            yield Entry(Choice(options, key.part.multiple, key.part.partial))


KIND = ChoiceKind()
