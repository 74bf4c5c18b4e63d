"""An exam as the neutral bank: variants of every question that it may set."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import count

import numpy as np

from examgen.authoring.drawing.exam_versions import Drawn, draw_versions, numbered_holders
from examgen.authoring.drawing.streams import Plan, Setting, SlotPlan, plan_of
from examgen.core.chance import Seeds, orders, seeds_for
from examgen.core.messages import in_own_locale, say, speaking
from examgen.core.progress import Progress, quietly
from examgen.documents import blocks as doc
from examgen.documents import markdown
from examgen.documents.printer import Printer
from examgen.lms.neutral import Bank, Problem, Slot
from examgen.lms.variants import variants_of
from examgen.maths.responses.other_languages import translations
from examgen.papers.paper import sheet_blocks
from examgen.papers.problem_pages import pages_of
from examgen.questions.exam import Exam
from examgen.questions.exam import Slot as ExamSlot
from examgen.questions.question import Prose, ReferenceSheet
from examgen.questions.version import Version

_LINE_EM = 32  # the question column of an LMS is narrower than a page
_DURATION = re.compile(
    r"(?:(?P<hours>\d+(?:\.\d+)?) ?(?:h|hrs?|hours?)\.?)?(?:,| and)? ?"
    r"(?:(?P<minutes>\d+) ?(?:m|mins?|minutes?)\.?)?"
)


@in_own_locale
def bank_of(
    exam: Exam,
    variants: int,
    seed: int,
    progress: Progress = quietly,
    *,
    drawn: Sequence[Version] = (),
) -> Bank:
    """Draw the bank. Variant n has the numbers of a run's version n, unless they repeat.

    Given the `drawn` versions of an earlier export, it has their numbers instead.
    """
    holders = numbered_holders(variants)
    blocks_of = cache(lambda sheet: sheet_blocks(sheet, upright=True))
    total = sum(len(slot.questions) for slot in exam.slots)
    plan = plan_of(exam)
    slots, position, done = [], 1, count()
    for entry in plan:
        slot, problems = entry.slot, []
        for label, setting in zip(_labels(slot, position), entry.settings, strict=True):
            progress("Drawing", index := next(done), total)
            question = setting.question
            own = [f"{h} again {setting.again}" for h in holders] if setting.again else holders
            alone = replace(exam, slots=(ExamSlot((question,), 1, slot.points),), fallbacks=False)
            sheets = tuple(map(blocks_of, question.sheets))
            earlier = tuple(replace(v, problems=(v.problems[index],)) for v in drawn)
            draws = Drawn(earlier, 0) if drawn else _draws(alone, setting, seed, own)
            problems.append(_problem(label, alone, draws, seeds_for(seed, own), sheets))
        slots.append(Slot(str(position), tuple(problems), slot.pick))
        position += slot.pick
    progress("Drawing", total, total)
    return Bank(
        exam.title,
        seed,
        tuple(slots),
        tuple(_papers(exam, plan, slots, seeds_for(seed, holders))),
        instructions=tuple(_instructions(exam)),
        sheets=(*_equations(exam), *map(blocks_of, _own_sheets(exam))),
        minutes=minutes(exam.duration),
        shuffle=exam.shuffle,
        locale=exam.locale,
    )


def minutes(duration: str) -> int | None:
    """The duration in minutes, or None unless all of it is a length of time.

    >>> [minutes(text) for text in ("50 minutes", "1.5 hours", "1 h 15 min", "2-3 hours", "")]
    [50, 90, 75, None, None]
    """
    text = re.sub(r"(?<=\d),(?=\d)", ".", " ".join(duration.lower().split()))
    text = re.sub(r"(?<=h) ?([0-5]\d)$", r" \1 min", text)  # 1 h 30
    found = _DURATION.fullmatch(text)
    for english in () if found else translations(text, "unit", "joint"):
        found = found or _DURATION.fullmatch(english)
    if not found:
        return None
    return round(60 * float(found["hours"] or 0)) + int(found["minutes"] or 0) or None


def _labels(slot: ExamSlot, position: int) -> list[str]:
    size = len(slot.questions)
    if slot.pick < size:
        return [f"{position}.{number}" for number in range(1, size + 1)]
    return [str(position + index) for index in range(size)]


def _draws(alone: Exam, setting: Setting, seed: int, holders: Sequence[str]) -> Drawn:
    plan = (SlotPlan(alone.slots[0], (replace(setting, again=0),)),)
    return draw_versions(alone, seed, holders, plan=plan)


def _problem(
    label: str, alone: Exam, draws: Drawn, seeds: Seeds, sheets: tuple[doc.Blocks, ...]
) -> Problem:
    problems = [version.problems[0] for version in draws.versions]
    pages = pages_of(problems, both_units=alone.both_units, upright=True, room=_LINE_EM)
    question = problems[0].question
    with speaking(question.locale):
        pairs = zip(variants_of(alone, pages, seeds, sheets), problems, strict=True)
        variants = tuple(replace(variant, drawn=problem) for variant, problem in pairs)
    return Problem(label, question.title, variants, draws.repeats, question.locale)


def _papers(
    exam: Exam, plan: Plan, slots: Sequence[Slot], seeds: Seeds
) -> Iterator[tuple[str, ...]]:
    papers: list[list[str]] = [[] for _ in seeds]
    for entry, slot in zip(plan, slots, strict=True):
        for paper, picked in zip(papers, entry.picked(seeds), strict=True):
            paper += [slot.problems[index].label for index in picked]
    positions = orders(seeds, "question order", len(papers[0]))
    for paper, order in zip(papers, np.argsort(positions), strict=True):
        yield tuple(paper[index] for index in order) if exam.shuffle else tuple(paper)


def _blocks(prose: Prose | None) -> doc.Blocks:
    return markdown.blocks(prose, {}, Printer())


def _instructions(exam: Exam) -> Iterator[doc.Block]:
    yield from _blocks(exam.instructions)
    for title, entries in ((say("Notes"), exam.notes), (say("Concepts"), exam.concepts)):
        if entries:
            yield doc.Panel(title, (doc.Bullets(tuple(map(_blocks, entries))),))


def _equations(exam: Exam) -> Iterator[doc.Blocks]:
    if rows := [((markdown.latex(e, {}, Printer()), ""),) for e in exam.equations]:
        yield (doc.Heading((doc.Text(say("Equations")),)), *map(doc.Equation, rows))


def _own_sheets(exam: Exam) -> Iterator[ReferenceSheet]:
    """The exam's sheets that do not already come with every question."""
    for sheet in exam.sheets:
        if not all(sheet.name in (s.name for s in q.sheets) for q in exam.questions.values()):
            yield sheet
