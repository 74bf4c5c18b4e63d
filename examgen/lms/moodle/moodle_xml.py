"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import base64
from collections.abc import Iterator

from lxml import etree

from examgen.core.messages import in_own_locale
from examgen.core.progress import Progress, quietly
from examgen.documents.blocks import Blocks, Paragraph
from examgen.documents.phrases import phrase
from examgen.kinds.lms_items import Essay, Numeric
from examgen.lms import notes, wording
from examgen.lms.decimals import short, whole_weights
from examgen.lms.markup import Markup
from examgen.lms.moodle import cloze
from examgen.lms.moodle.moodle_text import MoodleMarkup, category_path
from examgen.lms.neutral import Bank, Package, Part, Problem, Slot, Variant
from examgen.lms.xml_files import Element, Xml, xml_bytes

X = Xml()


def write(bank: Bank, progress: Progress = quietly) -> Package:
    markup = MoodleMarkup("tex", lambda name, _: f"@@PLUGINFILE@@/{name}")
    entries = list(_entries(bank, markup, progress))
    count = sum(entry.get("type") not in ("category", "description") for entry in entries)
    return Package(xml_bytes(X("quiz", *entries)), count, _notes(bank))


def _entries(bank: Bank, markup: Markup, progress: Progress) -> Iterator[Element]:
    if blocks := wording.front(bank):
        yield _category(bank.title)
        text = _text("questiontext", markup.blocks(blocks), markup)
        yield _question("description", wording.front_title(), text)
    for slot, problem in bank.in_turn(progress):
        if automatic := _automatic(problem.variants[0]):
            points = wording.points_text(sum(part.points for part in automatic))
            name = f"{wording.problem_name(problem)} ({points})"
            yield _category(bank.title, *_pool(slot, problem), name)
            yield from (_cloze(problem, variant, markup) for variant in problem.variants)
        # Essays stay outside a pool's category, or a draw from the pool could land on one.
        for singles in wording.singles(problem):
            if isinstance(singles[0].part.answer, Essay):
                name = wording.part_name(problem, singles[0].part)
                points = wording.points_text(singles[0].part.points)
                yield _category(bank.title, f"{name} (essay, {points})")
                yield from (_essay(single, markup) for single in singles)


def _pool(slot: Slot, problem: Problem) -> tuple[str, ...]:
    """The category that a pool's problem goes under, if it is in a pool.

    Each pick has its own, since two draws from one category may be variants of one problem.
    """
    if not slot.is_pool:
        return ()
    name = f"{slot.label} Pick {slot.pick} of {len(slot.problems)}"
    drawn = [one.label for one in slot.problems if _automatic(one.variants[0])]
    draw = drawn.index(problem.label) % slot.pick + 1
    return (name if slot.pick == 1 else f"{name}, draw {draw}",)


def _automatic(variant: Variant) -> list[Part]:
    return [part for part in variant.parts if not isinstance(part.answer, Essay)]


@in_own_locale
def _cloze(problem: Problem, variant: Variant, markup: Markup) -> Element:
    def prose(blocks: Blocks) -> str:
        return cloze.prose(markup.blocks(blocks))

    automatic = _automatic(variant)
    weights = iter(whole_weights([part.points for part in automatic]))
    html = prose((*wording.opening(problem, variant), *wording.box_instruction(variant)))
    for boxes in wording.lettered(variant.parts):
        if isinstance(boxes[0].answer, Essay):
            elsewhere = Paragraph(phrase("This part is answered in a question of its own."))
            html += prose((*wording.recalled(variant, boxes[0]), elsewhere))
            continue
        html += prose(wording.ask(variant, boxes[0], sum(box.points for box in boxes)))
        for box in boxes:
            field = cloze.field(box.answer, next(weights), markup)
            if isinstance(box.answer, Numeric):
                before, after = map(markup.inlines, wording.box_label(box.answer))
                html += f"<p>{cloze.prose(before)}{field}{cloze.prose(after)}</p>"
            else:
                figures = cloze.figures(box.answer) if box is boxes[0] else ()
                html += f"{prose((*figures, *wording.instruction(box.answer)))}<div>{field}</div>"
    question = _text("questiontext", html + "".join(map(prose, variant.sheets)), markup)
    worked = markup.blocks(wording.solution(variant, automatic))
    name = wording.variant_name(wording.problem_name(problem), problem, variant)
    return _question("cloze", name, question, _text("generalfeedback", worked, markup))


@in_own_locale
def _essay(single: wording.Single, markup: Markup) -> Element:
    solution = markup.blocks(single.part.solution)
    needs_a_file = isinstance(single.part.answer, Essay) and single.part.answer.upload
    return _question(
        "essay",
        single.name,
        _text("questiontext", markup.blocks(single.question(single.variant.sheets)), markup),
        _text("generalfeedback", solution, markup),
        X("defaultgrade", short(single.part.points)),
        X("responseformat", "editor"),
        X("responserequired", "0"),
        X("responsefieldlines", "10"),
        X("attachments", "3"),  # for photographs of a sketch
        X("attachmentsrequired", "1" if needs_a_file else "0"),
        _text("graderinfo", solution, markup),
    )


def _category(*names: str) -> Element:
    return X("question", X("category", _whole(category_path(*names))), type="category")


def _question(kind: str, name: str, *content: Element) -> Element:
    return X("question", X("name", _whole(name)), *content, type=kind)


def _text(tag: str, html: str, markup: Markup) -> Element:
    """One HTML text of a question, with its own copy of the pictures that it shows."""
    files = (
        X("file", base64.b64encode(data).decode("ascii"), name=name, path="/", encoding="base64")
        for name, data in markup.pictures_in(html).items()
    )
    return X(tag, _whole(html), *files, format="html")


def _whole(text: str) -> Element:
    """A <text> in CDATA, outside which Moodle drops a space between two escaped characters."""
    element = X("text", text)
    if element.text and "]]>" not in element.text:
        element.text = etree.CDATA(element.text)
    return element


def _notes(bank: Bank) -> tuple[str, ...]:
    def reweighted(problem: Problem) -> bool:
        points = [part.points for part in _automatic(problem.variants[0])]
        return abs(sum(whole_weights(points)) - sum(points)) > 1e-6

    pools = [slot for slot in bank.slots if slot.is_pool]
    return (
        *notes.note(
            "Points became whole-number weights in the same proportion; "
            "give the question the mark that its category names",
            (problem.label for problem in bank.problems if reweighted(problem)),
        ),
        *notes.essays(
            bank,
            "Manual parts are essay questions in categories of their own, so drawn at random "
            "they have other numbers than the rest of their problem",
        ),
        *notes.shared_credit(bank),
        *notes.note(
            "Options with figures are lettered in the question's text, and picked by letter",
            notes.where(bank, lambda answer: bool(cloze.figures(answer))),
        ),
        *notes.note(
            'For a pool, draw one question from each "Pick" category, with subcategories included',
            (slot.label for slot in pools),
        ),
        *notes.note(
            "An essay cannot follow its problem's draw from a pool; choose the problem yourself",
            (
                problem.label
                for slot in pools
                for problem in slot.problems
                if any(isinstance(part.answer, Essay) for part in problem.parts)
            ),
        ),
        *notes.front_question(bank),
        *notes.quiz_settings(bank),
    )
