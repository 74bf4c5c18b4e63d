"""`kind: set`: several numbers in one box, in any order, such as the roots of an equation."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import cycle
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import listed_inlines
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import boxed
from examgen.kinds.batch import Batch
from examgen.kinds.lms_items import Entry, Essay
from examgen.kinds.numeric.number_keys import band_record
from examgen.kinds.numeric.number_pages import accepted_range, member_endings, sensible
from examgen.kinds.parcels import Facts, Head, KeyDraws, Prompt, Record, ShownKey, Variants
from examgen.kinds.protocol import NUMBER_KEYS, Kind
from examgen.kinds.set.set_marks import SetJudge
from examgen.kinds.set.set_part import Members, SetKey, SetPart, members_of, set_rejections
from examgen.kinds.set.typed_sets import MOST_MEMBERS
from examgen.maths.expressions.evaluate import Values
from examgen.maths.notation.numbers import separator_latex
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.questions.mark import Mark
from examgen.questions.question import Question
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.rejection import Rejections
from examgen.questions.version import Band

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


_ROOM_MM = 22


class SetKind(Kind["PartSpec", SetPart, SetKey]):
    part_type, number_keys = SetPart, NUMBER_KEYS
    has_tolerance = True

    def read(self, part: SetPart, spec: "PartSpec", reader: AnswerReader) -> list[SetPart]:
        members = tuple(reader.numbers(part, spec, most=MOST_MEMBERS))
        if len({member.unit for member in members}) > 1:
            raise ExamgenError("the members of a set share one unit.", hint="Write unit: m.")
        return [
            replace(part, members=members, unit=members[0].unit, tolerance=members[0].tolerance)
        ]

    def rejections(
        self, question: Question, part: SetPart, givens: Values, *, mistakes: bool
    ) -> Rejections:
        return set_rejections(question, part, givens) if mistakes and part.mistakes else iter(())

    def keys(self, part: SetPart, draws: KeyDraws) -> Iterator[SetKey]:
        # A question with no givens has one row of values for all its draws.
        ways = [(), *((mistake,) for mistake in part.mistakes)]
        columns = [cycle(members_of(draws.question, part, draws.givens, way)) for way in ways]
        for head in draws.heads(part):
            right, *wrong = map(next, columns)
            yield SetKey(*head, members=right, wrong_members=tuple(wrong))

    def record(self, key: SetKey) -> Record:
        right, *wrong = (list(map(band_record, s)) for s in (key.members, *key.wrong_members))
        return {"members": right, "wrong_members": wrong}

    def restore(self, head: Head[SetPart], record: Record) -> SetKey:
        sets = record["members"], *record.get("wrong_members", ())
        right, *wrong = (tuple(Band(*band) for band in members) for members in sets)
        return SetKey(*head, members=right, wrong_members=tuple(wrong))

    def answers(self, key: SetKey) -> list[str]:
        return [f"{_as_text(key.members, 12)} {key.part.unit.text}".strip()]

    def described(self, key: SetKey) -> str:
        return f"{_as_text(key.members, 6)} {unit_text(key.part.unit)}".strip()

    def facts(self, key: SetKey) -> Facts:
        accepted = ", ".join(f"{band.low:.6g} to {band.high:.6g}" for band in key.members)
        return Facts(self.described(key), accepted, [_as_text(s, 6) for s in key.wrong_members])

    def prompt(self, text: ProblemText, key: SetKey) -> Prompt:
        advice = doc.Aside(say("Give every value, in any order."), ())
        return Prompt(text.box(key, wide=True), guidance=(advice,), least_room_mm=_ROOM_MM)

    def shown(self, text: ProblemText, key: SetKey) -> ShownKey:
        part = key.part
        latex = _as_latex(text, part, key.members)
        ranges = [accepted_range(band, part.unit) for band in key.members]
        wrong = [doc.Math(_as_latex(text, part, s)) if s else None for s in key.wrong_members]
        return ShownKey(
            answer=(doc.Math(latex),),
            accepted_range=listed_inlines(list(filter(None, ranges))),
            endings=member_endings(text, part),
            after_working=(doc.Equation(((boxed(latex), ""),)),),
            wrong_answers=tuple(wrong),
        )

    def mark(self, batch: Batch[SetKey]) -> dict[int, Mark]:
        return SetJudge().mark(batch)

    def lms_entries(self, variants: Variants[SetKey]) -> list[Entry]:
        caveat = "No LMS can compare sets, so a set is a manual part"
        return [Entry(Essay(), caveat=caveat)] * len(variants.keys)


def _as_text(members: Members, figures: int) -> str:
    return "{" + ", ".join(f"{band.value:.{figures}g}" for band in members) + "}"


def _as_latex(text: ProblemText, part: SetPart, members: Members) -> str:
    numbers = [sensible(text.question, part.members[0], band).value.latex for band in members]
    unit = r"\," + unit_latex(part.unit) if part.unit.text else ""
    return r"\left\{" + separator_latex().join(numbers) + r"\right\}" + unit


KIND = SetKind()
