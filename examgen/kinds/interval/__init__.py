"""`kind: interval`: the values of a variable that meet a condition, such as 2 < x ≤ 5."""

import math
from collections.abc import Iterator
from itertools import cycle
from typing import TYPE_CHECKING

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, listed_inlines
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import boxed
from examgen.kinds.batch import Batch
from examgen.kinds.interval.interval_marks import IntervalJudge
from examgen.kinds.interval.interval_part import (
    IntervalKey,
    IntervalPart,
    Region,
    interval_rejections,
    read_interval,
    region_record,
    regions_of,
    restored_region,
)
from examgen.kinds.lms_items import Entry, Essay
from examgen.kinds.numeric.number_pages import accepted_range, member_endings, sensible
from examgen.kinds.parcels import Facts, Head, KeyDraws, Prompt, Record, ShownKey, Variants
from examgen.kinds.protocol import NUMBER_KEYS, Kind
from examgen.maths.expressions.evaluate import Values
from examgen.maths.notation.numbers import separator
from examgen.maths.notation.unit_names import unit_latex, unit_text
from examgen.questions.mark import Mark
from examgen.questions.question import Question
from examgen.questions.reading.answers import AnswerReader
from examgen.questions.rejection import Rejections

if TYPE_CHECKING:
    from examgen.questions.reading.schema import PartSpec


_ROOM_MM = 22


class IntervalKind(Kind["PartSpec", IntervalPart, IntervalKey]):
    part_type, number_keys = IntervalPart, NUMBER_KEYS
    has_tolerance = True

    def read(
        self, part: IntervalPart, spec: "PartSpec", reader: AnswerReader
    ) -> list[IntervalPart]:
        return [read_interval(part, spec, reader)]

    def rejections(
        self, question: Question, part: IntervalPart, givens: Values, *, mistakes: bool
    ) -> Rejections:
        return interval_rejections(question, part, givens, mistakes)

    def keys(self, part: IntervalPart, draws: KeyDraws) -> Iterator[IntervalKey]:
        # A question with no givens has one row of values for all its draws.
        ways = [(), *((mistake,) for mistake in part.mistakes)]
        columns = [cycle(regions_of(draws.question, part, draws.givens, way)) for way in ways]
        for head in draws.heads(part):
            yield IntervalKey(*head, regions=tuple(map(next, columns)))

    def record(self, key: IntervalKey) -> Record:
        return {"regions": list(map(region_record, key.regions))}

    def restore(self, head: Head[IntervalPart], record: Record) -> IntervalKey:
        return IntervalKey(*head, regions=tuple(map(restored_region, record["regions"])))

    def answers(self, key: IntervalKey) -> list[str]:
        return [f"{_as_text(key.regions[0], 12)} {key.part.unit.text}".strip()]

    def described(self, key: IntervalKey) -> str:
        return f"{_as_text(key.regions[0], 6)} {unit_text(key.part.unit)}".strip()

    def facts(self, key: IntervalKey) -> Facts:
        right, *wrong = key.regions
        accepted = ", ".join(f"{b.low:.6g} to {b.high:.6g}" for b in (right.bands or {}).values())
        return Facts(self.described(key), accepted, [_as_text(region, 6) for region in wrong])

    def prompt(self, text: ProblemText, key: IntervalKey) -> Prompt:
        symbol = doc.Math(text.printer.symbol(key.part.variable))
        advice = aside("*Answer with* an interval, or inequalities in {symbol}.", symbol=symbol)
        return Prompt(text.box(key, wide=True), guidance=(advice,), least_room_mm=_ROOM_MM)

    def shown(self, text: ProblemText, key: IntervalKey) -> ShownKey:
        part, (right, *wrong) = key.part, key.regions
        latex = _as_latex(text, part, right)
        ranges = [accepted_range(band, part.unit) for band in (right.bands or {}).values()]
        return ShownKey(
            answer=(doc.Math(latex),),
            accepted_range=listed_inlines(list(filter(None, ranges))),
            endings=member_endings(text, part),
            after_working=(doc.Equation(((boxed(latex), ""),)),),
            wrong_answers=tuple(
                doc.Math(_as_latex(text, part, r)) if r.stretches else None for r in wrong
            ),
        )

    def mark(self, batch: Batch[IntervalKey]) -> dict[int, Mark]:
        return IntervalJudge().mark(batch)

    def lms_entries(self, variants: Variants[IntervalKey]) -> Iterator[Entry]:
        caveat = "No LMS can compare intervals, so an interval is a manual part"
        for text, key in variants.pairs():
            yield Entry(Essay(), self.prompt(text, key).guidance, caveat=caveat)


def _as_text(region: Region, figures: int) -> str:
    """The region in bracket notation, as the files of a run have it in every language."""
    return " ∪ ".join(
        f"{'[' if has_low else '('}{low:.{figures}g}, {high:.{figures}g}{']' if has_high else ')'}"
        for low, has_low, high, has_high in region.stretches
    )


def _bracketed(ends: str, *, has_low: bool, has_high: bool) -> str:
    """One stretch in LaTeX, with the language's brackets for an end that is left out."""
    # Translators: an open interval. Only the two brackets count.
    open_interval = say("({ends})", ends="")
    opens, closes = "[" if has_low else open_interval[0], "]" if has_high else open_interval[-1]
    if opens == "]" or closes == "[":  # which would be spaced as the opposite bracket
        return rf"\left{opens}{ends}\right{closes}"
    return opens + ends + closes


def _as_latex(text: ProblemText, part: IntervalPart, region: Region) -> str:
    def number(end: float) -> str:
        if math.isinf(end) or not region.bands:
            return r"{-\infty}" if end < 0 else r"\infty"
        return "{" + sensible(text.question, part.ends[0], region.bands[end]).value.latex + "}"

    unit = r"\," + unit_latex(part.unit) if part.unit.text else ""
    stretches = r" \cup ".join(
        _bracketed(number(low) + separator() + number(high), has_low=has_low, has_high=has_high)
        for low, has_low, high, has_high in region.stretches
    )
    return rf"{text.printer.symbol(part.variable)} \in {stretches}{unit}"


KIND = IntervalKind()
