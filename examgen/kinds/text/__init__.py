"""`kind: text`: a few words, which must be one of the accepted answers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import TYPE_CHECKING

from examgen.core.errors import Fault
from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase
from examgen.documents.problem_text import ProblemText
from examgen.kinds.batch import Batch, Response
from examgen.kinds.lms_items import Entry, Words
from examgen.kinds.parcels import Head, KeyDraws, OwnTexts, Prompt, Record, ShownKey, Variants
from examgen.kinds.protocol import Kind
from examgen.kinds.text.capitals import with_other_capitals
from examgen.kinds.text.comparing import judged
from examgen.questions.mark import Mark, Verdict, marked
from examgen.questions.prose import fill_plain
from examgen.questions.question import Part, Prose
from examgen.questions.reading.answers import AnswerReader, require_answer
from examgen.questions.reading.steps import prose
from examgen.questions.version import Key

if TYPE_CHECKING:
    from examgen.kinds.text.text_spec import TextSpec


_CAVEAT = "Words must match an accepted answer in all but case; near spellings score 0"
_EXACT_CAVEAT = "Case counts in Moodle XML and QTI, but GIFT, Canvas and Blackboard ignore it"


@dataclass(frozen=True, eq=False)
class TextPart(Part):
    kind = "text"

    accepted: tuple[Prose, ...] = ()
    exact: bool | None = None  # None if the author has not said


@dataclass(frozen=True, slots=True)
class TextKey(Key):
    accepted: tuple[str, ...] = ()


class TextKind(Kind["TextSpec", TextPart, TextKey]):
    part_type = TextPart

    def spec_type(self) -> "type[TextSpec]":
        from examgen.kinds.text.text_spec import TextSpec

        return TextSpec

    def read(self, part: TextPart, spec: "TextSpec", reader: AnswerReader) -> list[TextPart]:
        require_answer(spec)
        return [replace(part, accepted=tuple(map(prose, spec.answer)), exact=spec.exact)]

    def texts(self, part: TextPart) -> OwnTexts:
        return OwnTexts(plain=part.accepted)

    def keys(self, part: TextPart, draws: KeyDraws) -> Iterator[TextKey]:
        for head, shown in zip(draws.heads(part), draws.shown, strict=True):
            yield TextKey(*head, accepted=tuple(fill_plain(text, shown) for text in part.accepted))

    def warnings(self, part: TextPart, keys: Sequence[TextKey]) -> Iterator[Fault]:
        answers = (answer for key in keys for answer in key.accepted)
        if part.exact is None and (answer := next(filter(with_other_capitals, answers), None)):
            other = with_other_capitals(answer)
            message = f'part {part.label} ignores case, so it accepts "{other}" for "{answer}".'
            yield Fault(
                message, part.place, 'Add "exact: true", or "exact: false" if that is meant.'
            )

    def record(self, key: TextKey) -> Record:
        return {"accepted": list(key.accepted)}

    def restore(self, head: Head[TextPart], record: Record) -> TextKey:
        return TextKey(*head, accepted=tuple(record["accepted"]))

    def answers(self, key: TextKey) -> tuple[str, ...]:
        return key.accepted

    def prompt(self, text: ProblemText, key: TextKey) -> Prompt:
        return Prompt(text.box(key, wide=True))

    def shown(self, text: ProblemText, key: TextKey) -> ShownKey:
        best, *others = key.accepted
        solution: doc.Inlines = (doc.Styled("strong", (doc.Text(best),)),)
        if others:
            also = "; ".join(others)
            solution = phrase("{best} (also accepted: {others})", best=solution, others=also)
        either = reduce(lambda a, b: say("{first} or {last}", first=a, last=b), key.accepted)
        return ShownKey((doc.Text(either),), after_working=(doc.Paragraph(solution),))

    def mark(self, batch: Batch[TextKey]) -> dict[int, Mark]:
        return batch.mark_each(_mark_words)

    def lms_entries(self, variants: Variants[TextKey]) -> Iterator[Entry]:
        for key in variants.keys:
            exact = _is_exact(key)
            yield Entry(Words(key.accepted, exact), caveat=_EXACT_CAVEAT if exact else _CAVEAT)


def _is_exact(key: TextKey) -> bool:
    return isinstance(key.part, TextPart) and bool(key.part.exact)


def _mark_words(response: Response[TextKey]) -> Mark:
    verdict, reason = judged(response.text, response.key.accepted, exact=_is_exact(response.key))
    return marked(response.key, response.text, verdict, verdict is Verdict.CORRECT, reason)


KIND = TextKind()
