"""The run that an export saves: a version for each variant, with its boxes as they were asked."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from string import ascii_uppercase

from lxml import html

from examgen.authoring.drawing.codes import codes_for
from examgen.authoring.drawing.exam_versions import numbered_holders
from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Inlines
from examgen.kinds.lms_items import Bounds, Choice, Numeric, Words
from examgen.lms.bank import bank_of
from examgen.lms.formats import SCALED, Format
from examgen.lms.neutral import Bank, Part, Problem, Variant
from examgen.lms.scaling import powers, scaled
from examgen.lms.xml_files import digest
from examgen.papers.typeset.html import html_inlines
from examgen.papers.typeset.plain_text import inline_text, plain_text
from examgen.questions.exam import Exam
from examgen.questions.version import Problem as DrawnProblem
from examgen.questions.version import Version
from examgen.runs.online import Box, Form, OnlineProblem, Range
from examgen.runs.run import Run


def run_of(exam: Exam, bank: Bank, to: Format, source: str) -> Run:
    """Make the run of an export. Version n holds variant n of every problem, pools and all."""
    columns = list(_problems(bank, to))
    rows = list(zip(*columns, strict=True))
    holders = numbered_holders(len(rows))
    # A code stands for what was asked, so that no other export gives it to other numbers.
    contents = [_content(bank, index, row) for index, row in enumerate(rows)]
    codes = codes_for(bank.seed, contents)
    versions = tuple(map(Version, codes, holders, rows))
    return Run(exam, bank.seed, versions, {}, source, exported=to)


def with_codes(bank: Bank, run: Run) -> Bank:
    """Give each variant the code that names its version and its problem in the run."""
    numbers = {problem.label: number for number, problem in enumerate(bank.problems, 1)}

    def coded(problem: Problem) -> Problem:
        variants = (
            replace(variant, code=f"{version.code}-{numbers[problem.label]}")
            for variant, version in zip(problem.variants, run.versions, strict=True)
        )
        return replace(problem, variants=tuple(variants))

    slots = (replace(slot, problems=tuple(map(coded, slot.problems))) for slot in bank.slots)
    return replace(bank, slots=tuple(slots))


def rekeyed_export(old: Run, exam: Exam, versions: Sequence[Version]) -> tuple[Version, ...]:
    """Give the corrected `versions` their boxes, which stay as the LMS asked for them."""
    bank = bank_of(exam, len(versions), old.seed, drawn=versions)
    rows = zip(*_problems(bank, old.exported), strict=True)
    corrected = []
    for version, fresh in zip(old.versions, rows, strict=True):
        problems = tuple(map(_with_old_boxes, version.problems, fresh))
        corrected.append(replace(version, problems=problems))
    return tuple(corrected)


def _with_old_boxes(old: DrawnProblem, new: OnlineProblem) -> OnlineProblem:
    """The new problem with the old boxes. One that asks the same gets the corrected ranges."""
    assert isinstance(old, OnlineProblem)
    ranges = {(box.label, box.guidance): box.ranges for box in new.boxes}
    boxes = [replace(box, ranges=ranges.get((box.label, box.guidance), ())) for box in old.boxes]
    is_lost = any(was.ranges and not now.ranges for was, now in zip(old.boxes, boxes, strict=True))
    if is_lost and old.question.locale != new.question.locale:
        raise ExamgenError(
            f"{new.question.name} was exported in another language or with another decimal mark,"
            " so its keys can no longer be matched to what the quiz asked.",
            hint='Put "language" and "decimal" back as they were exported.',
        )
    return replace(new, boxes=tuple(boxes))


def _content(bank: Bank, index: int, problems: Sequence[OnlineProblem]) -> str:
    variants = [problem.variants[index] for problem in bank.problems]
    texts = [(variant.statement, [part.ask for part in variant.parts]) for variant in variants]
    asked = [(b.form, b.guidance, b.power, b.options) for p in problems for b in p.boxes]
    givens = [
        (name, value if isinstance(value, str) else value.digits)
        for problem in problems
        for name, value in problem.givens.items()
    ]
    return digest(index, texts, asked, givens)


def _problems(bank: Bank, to: str) -> Iterator[list[OnlineProblem]]:
    """Yield the variants of each problem, as the format `to` asks for them."""
    is_scaled = to in SCALED
    asked = scaled(bank) if is_scaled else bank
    for number, (problem, shown) in enumerate(zip(bank.problems, asked.problems, strict=True), 1):
        scales = powers(problem) if is_scaled else [0] * len(problem.parts)
        pairs = zip(problem.variants, shown.variants, strict=True)
        yield [_problem(number, variant, as_asked, scales, to) for variant, as_asked in pairs]


def _problem(
    number: int, variant: Variant, as_asked: Variant, scales: Sequence[int], to: str
) -> OnlineProblem:
    drawn = variant.drawn
    assert drawn is not None
    positions = {key.part.label: position for position, key in enumerate(drawn.keys)}
    boxes = []
    for part, asked, power in zip(variant.parts, as_asked.parts, scales, strict=True):
        position = positions[part.of or (part.label if part.label in positions else part.letter)]
        box = _box(part, position, by_letter=to == "moodle")
        if isinstance(asked.answer, Numeric):
            box = replace(box, power=power, unit=inline_text(asked.answer.unit))
        boxes.append(box)
    keys = tuple(replace(key, item=f"{number}{key.part.label}") for key in drawn.keys)
    return OnlineProblem(number, drawn.question, drawn.givens, keys, tuple(boxes))


def _box(part: Part, position: int, *, by_letter: bool) -> Box:
    """With `by_letter`, options that have figures are picked by their letters."""
    box = Box(part.label, position, Form.ESSAY, part.points, plain_text(part.guidance).strip())
    match part.answer:
        case Numeric(key=key, misses=misses):
            ranges = (_range(key, 1, ()), *(_range(m.bounds, m.credit, m.feedback) for m in misses))
            return replace(box, form=Form.NUMBER, lms_ranges=ranges, ranges=ranges)
        case Choice(options=options, multiple=multiple):
            texts = tuple(_spellings(option.content) for option in options)
            if by_letter and any(option.picture for option in options):
                texts = tuple((letter,) for letter in ascii_uppercase[: len(options)])
            credits = tuple(1.0 if option.right else option.credit for option in options)
            return replace(box, form=Form.CHOICE, options=texts, credits=credits, multiple=multiple)
        case Words(accepted=accepted):
            return replace(box, form=Form.WORDS, accepted=accepted)
    return box


def _range(bounds: Bounds, credit: float, feedback: Inlines) -> Range:
    value, low, high = map(float, (bounds.value, bounds.low, bounds.high))
    return Range(value, low, high, credit, inline_text(feedback))


def _spellings(content: Inlines) -> tuple[str, ...]:
    """An option as a person reads it, then as its TeX and its MathML are left without tags."""
    marked_up = (html_inlines(content, math="tex"), html_inlines(content, math="mathml"))
    stripped = (str(html.fromstring(f"<div>{text}</div>").text_content()) for text in marked_up)
    return tuple(dict.fromkeys((inline_text(content), *stripped)))
