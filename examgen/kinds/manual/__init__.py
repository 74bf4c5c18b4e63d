"""`kind: manual`: a sketch, an essay or a file, which the instructor marks."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.documents.blocks import Aside, Blocks
from examgen.documents.problem_text import ProblemText
from examgen.kinds.batch import Batch
from examgen.kinds.lms_items import Entry, Essay
from examgen.kinds.parcels import Head, KeyDraws, Prompt, Record, ShownKey, Variants
from examgen.kinds.protocol import Kind
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.question import Part
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.reading.steps import optional_prose
from examgen.questions.version import Key

if TYPE_CHECKING:
    from examgen.kinds.manual.manual_spec import ManualSpec


_SKETCH_MM = 50


@dataclass(frozen=True, eq=False)
class ManualPart(Part):
    kind = "manual"
    by_hand = True


class ManualKind(Kind["ManualSpec", ManualPart, Key]):
    part_type = ManualPart

    def spec_type(self) -> "type[ManualSpec]":
        from examgen.kinds.manual.manual_spec import ManualSpec

        return ManualSpec

    def read(self, part: ManualPart, spec: "ManualSpec", reader: AnswerReader) -> list[ManualPart]:
        """An `answer` serves as the model answer, where there is no `model`."""
        model = part.model or optional_prose(next(iter(spec.answer), None))
        if spec.upload and part.room_mm:
            hint = "Leave it out, or ask for the writing in a part of its own."
            raise ExamgenError('a part with "upload" has no room to write in.', hint=hint)
        if spec.upload and spec.draw_on:
            hint = "Leave it out, or ask for the sketch in a part of its own."
            raise ExamgenError('a part with "upload" has nothing to draw on.', hint=hint)
        part = replace(part, draw_on=spec.draw_on or "")
        room_mm = 0 if spec.upload else part.room_mm
        return [replace(part, model=model, upload=spec.upload, room_mm=room_mm)]

    def keys(self, part: ManualPart, draws: KeyDraws) -> list[Key]:
        return [Key(*head) for head in draws.heads(part)]

    def restore(self, head: Head[ManualPart], record: Record) -> Key:
        return Key(*head)

    def answers(self, key: Key) -> tuple[str, ...]:
        return ()

    def prompt(self, text: ProblemText, key: Key) -> Prompt:
        return Prompt(None, _guidance(key.part), least_room_mm=_SKETCH_MM)

    def shown(self, text: ProblemText, key: Key) -> ShownKey:
        return ShownKey()

    def mark(self, batch: Batch[Key]) -> dict[int, Mark]:
        reason = say("To be marked by the instructor.")
        return batch.mark_each(
            lambda given: marked(given.key, given.text, Verdict.REVIEW, 0, reason)
        )

    def lms_entries(self, variants: Variants[Key]) -> list[Entry]:
        return [Entry(Essay(key.part.upload), _guidance(key.part)) for key in variants.keys]


def _guidance(part: Part) -> Blocks:
    return (Aside(say("Hand in your answer as a file."), ()),) if part.upload else ()


KIND = ManualKind()
