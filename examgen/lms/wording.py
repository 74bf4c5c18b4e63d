"""What a student reads around an answer box, and a part made to stand alone."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, groupby
from typing import assert_never

from examgen.core.messages import Locale, in_own_locale, say, say_count, with_mark
from examgen.documents.blocks import Blocks, Inlines, Panel, Paragraph, Styled, Text
from examgen.documents.phrases import led, phrase
from examgen.kinds.lms_items import Answer, Choice, Essay, Numeric, Words
from examgen.lms.decimals import short
from examgen.lms.neutral import Bank, Part, Problem, Variant
from examgen.papers.problem_pages import bonus_lead


@dataclass(frozen=True)
class Single:
    """One part of one variant, as a question of its own."""

    problem: Problem
    variant: Variant
    index: int

    @property
    def part(self) -> Part:
        return self.variant.parts[self.index]

    @property
    def locale(self) -> Locale:
        return self.problem.locale

    @property
    @in_own_locale
    def name(self) -> str:
        return variant_name(part_name(self.problem, self.part), self.problem, self.variant)

    @in_own_locale
    def question(self, sheets: Sequence[Blocks]) -> Blocks:
        """The question's text, with the earlier asks, which may give data or be referred to."""
        earlier = [p for p in self.variant.parts[: self.index] if p.letter != self.part.letter]
        asks = tuple(
            block for first, *_ in lettered(earlier) for block in recalled(self.variant, first)
        )
        recap = (_earlier_parts(asks),) if asks else ()
        own = (*ask(self.variant, self.part), *instruction(self.part.answer))
        head = opening(self.problem, self.variant, self.part.label)
        return (*head, *chain(*sheets), *recap, *own)

    @property
    def solution(self) -> Blocks:
        """The working of this part and of the earlier ones, whose results it uses."""
        return solution(self.variant, self.variant.parts[: self.index + 1])

    @property
    def own_solution(self) -> Blocks:
        """The working of this part alone, with that of any boxes that share its ask."""
        boxes = [part for part in self.variant.parts if part.letter == self.part.letter]
        return solution(self.variant, boxes)


def _earlier_parts(asks: Blocks) -> Panel:
    notice = phrase(
        "These are not answered here. Work out anything that you need from them "
        "with the numbers given above."
    )
    return Panel(say("Earlier parts"), (Paragraph(notice), *asks))


def singles(problem: Problem) -> Iterator[list[Single]]:
    """For each part, all its variants as questions of their own."""
    for index in range(len(problem.parts)):
        yield [Single(problem, variant, index) for variant in problem.variants]


def lettered(parts: Sequence[Part]) -> list[list[Part]]:
    """Group the boxes that share an ask."""
    return [list(boxes) for _, boxes in groupby(parts, lambda part: part.letter)]


@in_own_locale
def opening(problem: Problem, variant: Variant, label: str = "") -> Blocks:
    """The variant's code, the title and the statement. `label` is that of a part asked alone.

    The code comes first, since a download may cut the text short. It has a space before it and a
    stop after it, since a download may join paragraphs.
    """
    blocks = (Paragraph((_strong(problem.title),)), *variant.statement)
    if not variant.code:
        return blocks
    code = say("Variant code: {code}.", code=variant.code + label)
    return (Paragraph((Text(code),)), *blocks)


def ask(variant: Variant, part: Part, points: float | None = None) -> Blocks:
    worth = () if points is None else (Text(f"[{points_text(points)}] "),)
    bonus = bonus_lead() if part.bonus else ()
    return led(
        (*letter(variant, part), *worth, *bonus), (*part.ask, *part.guidance, *part.accuracy)
    )


def recalled(variant: Variant, part: Part) -> Blocks:
    """An ask that is answered elsewhere, without guidance that would pass for the data."""
    return led(letter(variant, part), part.ask)


def solution(variant: Variant, parts: Sequence[Part]) -> Blocks:
    blocks: Blocks = ()
    for boxes in lettered(parts):
        working = tuple(block for box in boxes for block in box.solution)
        blocks += led(letter(variant, boxes[0]), working) if working else ()
    return blocks


def instruction(answer: Answer) -> Blocks:
    """Say how to answer. For a number it names the unit, as no LMS here converts one."""
    match answer:
        case Numeric():
            return (Paragraph(_enter_a_number(answer)),)
        case Choice():
            return (Paragraph(prompt),) if (prompt := choice_prompt(answer)) else ()
        case Words() | Essay():
            return ()
        case _:
            assert_never(answer)


def _enter_a_number(answer: Numeric) -> Inlines:
    symbol, unit = answer.symbol, answer.unit
    if answer.conversion:
        unit = (*unit, Text(" ("), *answer.conversion, Text(")"))
    if symbol and unit:
        return phrase("Enter {symbol} in {unit}, as a number only.", symbol=symbol, unit=unit)
    if symbol:
        return phrase("Enter {symbol}, as a number only.", symbol=symbol)
    if unit:
        return phrase("Enter your answer in {unit}, as a number only.", unit=unit)
    return phrase("Enter your answer, as a number only.")


def choice_prompt(answer: Choice) -> Inlines:
    """What stands over the options, if anything does."""
    if answer.label:
        return (Styled("strong", answer.label),)
    return (Text(say("Select all that apply.")),) if answer.multiple else ()


def box_label(answer: Numeric) -> tuple[Inlines, Inlines]:
    """What stands before and after a box that is set in a line of text."""
    before = (*answer.symbol, Text(" = ")) if answer.symbol else (Text(say("Answer:") + " "),)
    return before, ((Text(" "), *answer.unit) if answer.unit else ())


def box_instruction(variant: Variant) -> Blocks:
    """Say how to enter numbers, once for a problem whose boxes carry their units."""
    if not any(isinstance(part.answer, Numeric) for part in variant.parts):
        return ()
    said = phrase("Enter each number without a unit, in the unit shown beside its box.")
    return (Paragraph((Styled("emphasis", said),)),)


def front(bank: Bank) -> Blocks:
    return (*bank.instructions, *chain(*bank.sheets))


def front_title() -> str:
    return say("Instructions and reference sheets")


def points_text(points: float) -> str:
    shown = short(points, 2)
    return say_count("{points} point", "{points} points", float(shown), points=with_mark(shown))


def problem_name(problem: Problem) -> str:
    return f"{problem.label} {problem.title}"


def part_name(problem: Problem, part: Part) -> str:
    return f"{problem.label}{part.label} {problem.title}"


@in_own_locale
def name_with_points(problem: Problem, part: Part) -> str:
    """Name a group of questions with its points, which the instructor has to enter."""
    return f"{part_name(problem, part)} ({points_text(part.points)})"


def variant_name(name: str, problem: Problem, variant: Variant) -> str:
    number = padded(variant.number, len(problem.variants))
    return say("{name}, variant {number}", name=name, number=number)


def padded(number: int, highest: int) -> str:
    """The number with leading zeros, so that a list sorted by name is in order."""
    return str(number).zfill(len(str(highest)))


def letter(variant: Variant, part: Part) -> Inlines:
    alone = variant.parts[-1].letter == variant.parts[0].letter
    return () if alone else (_strong(f"({part.letter})"), Text(" "))


def _strong(text: str) -> Styled:
    return Styled("strong", (Text(text),))
