"""GIFT, Moodle's text format: one self-contained question for each part."""

import base64
import re
from collections.abc import Iterator
from typing import assert_never

from examgen.core.errors import ExamgenError
from examgen.core.messages import in_own_locale
from examgen.core.progress import Progress, quietly
from examgen.documents.blocks import Inlines
from examgen.kinds.lms_items import Answer, Choice, Essay, Numeric, Words
from examgen.lms import notes, wording
from examgen.lms.decimals import compact, margins, middle, short
from examgen.lms.markup import Markup
from examgen.lms.moodle.moodle_text import MoodleMarkup, category_path
from examgen.lms.neutral import Bank, Package

# Moodle refuses a question with any other credit.
_CREDITS = sorted(
    {n / 10 for n in range(11)} | {1 / n for n in range(1, 11)} | {1 / 20, 2 / 3, 3 / 4, 5 / 6}
)


def write(bank: Bank, progress: Progress = quietly) -> Package:
    markup = MoodleMarkup("tex", _data_address)
    entries = []
    if blocks := wording.front(bank):
        text = _escaped(markup.blocks(blocks))
        entries += [_category(bank.title), f"::{_escaped(wording.front_title())}::[html]{text}"]
    count = 0
    for _, problem in bank.in_turn(progress):
        for singles in wording.singles(problem):
            name = wording.name_with_points(problem, singles[0].part)
            entries += [_category(bank.title, name), *(_question(s, markup) for s in singles)]
            count += len(singles)
    return Package(("\n\n".join(entries) + "\n").encode("utf-8"), count, _notes(bank))


def _data_address(name: str, data: bytes) -> str:
    media_type = "text/csv" if name.endswith(".csv") else "image/png"
    return f"data:{media_type};base64," + base64.b64encode(data).decode("ascii")


def _category(*names: str) -> str:
    return "$CATEGORY: " + category_path(*names).replace("\\", "\\\\")


@in_own_locale
def _question(single: wording.Single, markup: Markup) -> str:
    text = _escaped(markup.blocks(single.question(single.variant.sheets)))
    solution = _escaped(markup.blocks(single.solution))
    lines = [*_answers(single, markup), *([f"####{solution}"] if solution else [])]
    return "\n".join([f"::{_escaped(single.name)}::[html]{text}{{", *lines, "}"])


def _answers(single: wording.Single, markup: Markup) -> Iterator[str]:
    def feedback(content: Inlines) -> str:
        return "#" + _escaped(markup.inlines(content)) if content else ""

    match answer := single.part.answer:
        case Numeric():
            yield "#"
            for value, margin in margins(answer.key):
                yield f"={compact(value)}:{compact(margin)}"
            for miss in answer.misses:
                value, margin = middle(miss.bounds)
                within = f"{compact(value)}:{compact(margin)}"
                yield f"={_percent(_nearest(miss.credit))}{within}{feedback(miss.feedback)}"
        case Choice():
            for worth, option in zip(_worths(answer, single), answer.options, strict=True):
                content = _escaped(markup.option(option))
                yield f"{worth}[html]{content}{feedback(option.feedback)}"
        case Words():
            for text in answer.accepted:
                # `*` is a wildcard. An arrow would make a matching question, and has no escape.
                pattern = text.replace("*", r"\*").replace("->", "-*>")
                yield f"=%100%[plain]{_escaped(pattern)}"
        case Essay():
            pass
        case _:
            assert_never(answer)


def _worths(answer: Choice, single: wording.Single) -> list[str]:
    if not answer.multiple:
        return ["=" if o.right else "~" + _percent(_nearest(o.credit)) for o in answer.options]
    share = 1 / sum(option.right for option in answer.options)
    if share not in _CREDITS:
        raise ExamgenError(
            f"{single.name}: GIFT cannot share credit among more than 10 right options.",
            hint="Export to moodle instead.",
        )
    # Rounded up, so that ticking everything still earns nothing.
    cost = min(credit for credit in _CREDITS if credit >= answer.cost_of_a_wrong_tick)
    return ["~" + _percent(share if option.right else -cost) for option in answer.options]


def _nearest(credit: float) -> float:
    return min(_CREDITS, key=lambda allowed: abs(allowed - credit))


def _percent(credit: float) -> str:
    return f"%{short(100 * credit, 5)}%"


def _escaped(text: str) -> str:
    """Escape text for GIFT, on one line, as a blank line would end the question."""
    return re.sub(r"[\\:#={}~]", r"\\\g<0>", re.sub(r"[\r\n]+", " ", text))


def _notes(bank: Bank) -> tuple[str, ...]:
    def rounded(answer: Answer) -> bool:
        credits = [miss.credit for miss in answer.misses] if isinstance(answer, Numeric) else []
        credits += [o.credit for o in answer.options] if isinstance(answer, Choice) else []
        credits += [answer.cost_of_a_wrong_tick] if isinstance(answer, Choice) else []
        return any(abs(_nearest(credit) - credit) > 1e-7 for credit in credits)

    return (
        *notes.parts_apart(bank),
        *notes.note(
            "GIFT has no points; give each question the mark that its category names",
            (p.label + part.label for p in bank.problems for part in p.parts if part.points != 1),
        ),
        *notes.note(
            "Partial credit is rounded to the nearest share that Moodle allows",
            notes.where(bank, rounded),
        ),
        *notes.essays(bank, "Manual parts are essay questions"),
        *notes.uploads(bank, "GIFT cannot ask for a file; allow attachments in these essays"),
        *notes.shared_credit(bank),
        *notes.pools_by_hand(bank),
        *notes.front_question(bank),
        *notes.quiz_settings(bank),
    )
