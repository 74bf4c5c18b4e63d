"""`kind: numeric`: a number with a unit, which is right inside a band around the key."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError, Fault
from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.markdown import amount
from examgen.documents.phrases import phrase
from examgen.documents.problem_text import ProblemText
from examgen.kinds.batch import Batch, Response
from examgen.kinds.lms_items import Entry
from examgen.kinds.numeric.asked import asked_by, missing_conventions
from examgen.kinds.numeric.band_warnings import steady_answers, wide_bands
from examgen.kinds.numeric.conventions import with_conventions
from examgen.kinds.numeric.exactness import (
    precision_advice,
    review_if_rounded,
    rules_for,
    with_precision,
)
from examgen.kinds.numeric.fallbacks import fallback_values
from examgen.kinds.numeric.number_keys import (
    bands_of,
    each_draw,
    key_to_mark_by,
    mistake_facts,
    number_record,
    number_rejections,
    restored_bands,
    with_rounded_values,
)
from examgen.kinds.numeric.number_pages import (
    accepted_range,
    lms_number,
    near_misses,
    sensible,
    shown_number,
)
from examgen.kinds.numeric.number_part import NumberPart
from examgen.kinds.numeric.numeric_marks import mark_from_band, mark_from_work
from examgen.kinds.numeric.turns import whole_turn, with_other_turns
from examgen.kinds.parcels import (
    Facts,
    Head,
    KeyDraws,
    Prompt,
    Record,
    ShownKey,
    Variants,
    printed_record,
    restored_printed,
)
from examgen.kinds.protocol import NUMBER_KEYS, Kind
from examgen.maths.expressions.evaluate import Values
from examgen.maths.expressions.expression import Number
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.responses.typed_numbers import Answer, read_answer
from examgen.questions.mark import Mark
from examgen.questions.question import FIRST_RULES, Question
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.rejection import Rejections
from examgen.questions.version import Key

if TYPE_CHECKING:
    from examgen.kinds.numeric.number_spec import NumberSpec


_MOST_BOXES = 9


class NumericKind(Kind["NumberSpec", NumberPart, Key]):
    part_type, number_keys = NumberPart, NUMBER_KEYS
    has_tolerance = True

    def spec_type(self) -> "type[NumberSpec]":
        from examgen.kinds.numeric.number_spec import NumberSpec

        return NumberSpec

    def read(self, part: NumberPart, spec: "NumberSpec", reader: AnswerReader) -> list[NumberPart]:
        any_order = spec.order == "any" and len(spec.answer) > 1
        part = replace(part, fallback=spec.default, any_order=any_order)
        boxes = reader.numbers(part, spec, most=_MOST_BOXES)
        if part.any_order and len({box.unit for box in boxes}) > 1:
            raise ExamgenError('with "order: any", the answers share one unit.')
        return [with_precision(box, spec) for box in with_conventions(boxes, spec, reader)]

    def rejections(
        self, question: Question, part: NumberPart, givens: Values, *, mistakes: bool
    ) -> Rejections:
        return number_rejections(question, part, givens, mistakes)

    def keys(self, part: NumberPart, draws: KeyDraws) -> Iterator[Key]:
        right = bands_of(part, draws)
        if draws.question.rules > FIRST_RULES:
            right = with_rounded_values(draws.question, part, draws.givens, right)
        wrong = [bands_of(part, draws, mistake) for mistake in part.mistakes]
        fallbacks: Sequence[Number | None] = [None] * len(draws)
        if part.fallback and draws.with_fallbacks:
            fallbacks = fallback_values(part, draws, right, wrong)
        rows = zip(*map(each_draw, (right, *wrong)), strict=True)
        for head, bands, fallback in zip(draws.heads(part), rows, fallbacks, strict=True):
            yield Key(*head, bands[0], bands[1:], fallback)

    def warnings(self, part: NumberPart, keys: Sequence[Key]) -> Iterator[Fault]:
        yield from wide_bands(part, keys)
        yield from steady_answers(part, keys)
        yield from missing_conventions(part)

    def record(self, key: Key) -> Record:
        return {**number_record(key), "fallback": key.fallback and printed_record(key.fallback)}

    def restore(self, head: Head[NumberPart], record: Record) -> Key:
        return Key(*head, *restored_bands(record), restored_printed(record.get("fallback")))

    def answers(self, key: Key) -> list[float]:
        return [key.band.value] if key.band else []

    def described(self, key: Key) -> str:
        assert key.band is not None
        return f"{key.band.value:.6g} {unit_text(key.part.unit)}".strip()

    def as_printed(self, old: Key, new: Key) -> Key:
        return replace(new, fallback=old.fallback)

    def spoilt(self, key: Key) -> str:
        if key.band and key.fallback and key.band.holds(float(key.fallback.digits)):
            return "the printed fallback value is now right"
        return ""

    def facts(self, key: Key) -> Facts:
        assert key.band is not None
        answer = f"{key.band.value:.6g} {key.part.unit.text}".strip()
        return Facts(answer, f"{key.band.low:.6g} to {key.band.high:.6g}", mistake_facts(key))

    def prompt(self, text: ProblemText, key: Key) -> Prompt:
        box, advice = text.box(key, wide=False), precision_advice(key.part)
        if key.part.any_order:  # a symbol would say which answer goes where
            box = replace(box, symbol=())
            advice += (doc.Aside(say("Give the answers in any order."), ()),)
        return Prompt(box, guidance=advice)

    def shown(self, text: ProblemText, key: Key) -> ShownKey:
        assert key.band is not None
        wrong = [amount(sensible(text.question, key.part, b)) if b else None for b in key.mistakes]
        return replace(
            shown_number(text, key),
            accepted_range=accepted_range(key.band, key.part.unit),
            wrong_answers=tuple(wrong),
        )

    def mark(self, batch: Batch[Key]) -> dict[int, Mark]:
        """Mark from the band where that settles it, and else from the student's earlier work."""
        work, position = batch.work, batch.position
        part = work.question.parts[position]
        grading, turn = rules_for(part, batch.grading), whole_turn(work.question, part)
        asked = {id(paper): asked_by(paper.keys[position], work.question) for paper in work.papers}
        marks: dict[int, Mark] = {}
        answers: dict[int, Answer] = {}
        left: dict[int, tuple[str, Answer]] = {}
        for problem, key, text, decimal, rows in batch.responses:
            answer = read_answer(text, asked[id(problem)], decimal)
            if turn:
                answer = with_other_turns(answer, key, work.question)
            mark = mark_from_band(key_to_mark_by(problem, key), text, answer, grading)
            for row in rows:
                answers[row] = answer
                if mark:
                    marks[row] = mark
                else:
                    left[row] = text, answer
        if left:
            marks |= mark_from_work(work, position, dict(sorted(left.items())), grading)
        if part.tolerance.exact:
            marks |= {row: review_if_rounded(marks[row], answers[row]) for row in left}
        batch.remember(marks, answers)
        return marks

    def is_right(self, response: Response[Key]) -> bool:
        problem, key, text, decimal, _ = response
        answer = read_answer(text, asked_by(key, problem.question), decimal)
        if key.band is None or answer.unclear or answer.misfit:
            return False
        return any(key.band.holds(value.number) for value in answer.values)

    def lms_entries(self, variants: Variants[Key]) -> Iterator[Entry]:
        for text, key in variants.pairs():
            if key.part.any_order:
                yield _in_rising_order(text, key)
                continue
            assert key.band is not None
            near = near_misses(key.band, rules_for(key.part, variants.grading))
            answer = lms_number(text, key, key.part.unit, key.band, key.mistakes, near)
            yield Entry(answer, precision_advice(key.part))


def _in_rising_order(text: ProblemText, key: Key) -> Entry:
    """An LMS marks each box alone, so the nth box of a list in any order takes the nth least."""
    boxes = [other for other in text.problem.keys if other.part.letter == key.part.letter]
    rising = sorted(boxes, key=lambda box: box.band.value if box.band else 0)
    holder = rising[boxes.index(key)]
    assert holder.band is not None
    answer = lms_number(text, holder, key.part.unit, holder.band, holder.mistakes)
    symbol = phrase("result {number}", number=key.part.label[1:])
    order = doc.Aside(say("Give the results in rising order."), ())
    caveat = "Answers that may come in any order on paper are asked for in rising order"
    return Entry(
        replace(answer, symbol=symbol), (*precision_advice(key.part), order), caveat=caveat
    )


KIND = NumericKind()
