"""One part on a student's paper: its question, its room for working and its answer boxes."""

import math

from examgen.documents import blocks as doc
from examgen.documents.solutions.lines import listed
from examgen.documents.solutions.working_units import formula_units
from examgen.papers.problem_pages import ProblemPages
from examgen.questions.exam import Exam
from examgen.questions.question import Kind, Part
from examgen.questions.version import Key

_LEAST_MM, _PER_LINE_MM, _MOST_MM, _SKETCH_MM = 22, 11, 100, 50
_LEAST_WEIGHT, _MOST_WEIGHT = 0.75, 1.25


def asked(exam: Exam, pages: ProblemPages, keys: list[Key]) -> tuple[doc.Blocks, doc.Blocks]:
    """The ask and the body of a `PartBlock`."""
    first, part = keys[0], keys[0].part
    ask = list(pages.blocks(part.ask))
    if first.options:
        ask += [doc.Aside("Choose all that apply.", ())] * part.multiple
        ask += (*pages.pictures(part.figures), doc.Options(pages.options(first)))
    if part.kind is Kind.FORMULA and part.in_terms_of:
        symbols = listed([pages.printer.symbol(name) for name in part.in_terms_of])
        ending = ", in SI units." if formula_units(pages.question, part.answer) else "."
        ask.append(doc.Aside("Answer in terms of", (*symbols, doc.Text(ending))))
    if exam.hints and part.hint:
        ask.append(doc.Aside("Hint:", pages.inlines(part.hint)))
    ask += pages.fallback(*keys)
    ask += () if first.options else pages.pictures(part.figures)
    boxes = tuple(_box(exam, pages, key) for key in keys if not key.part.by_hand)
    firm = part.room_mm is not None
    usual = _room(part) * _weight(pages, keys) * (0.5 if exam.layout == "compact" else 1)
    height = round(usual) if part.room_mm is None else part.room_mm
    if first.options and height:  # the box stays by the options, and the working goes under it
        return tuple(ask), (doc.WorkRoom(0, boxes), doc.WorkRoom(height, firm=firm))
    return tuple(ask), (doc.WorkRoom(height, boxes, firm),)


def _box(exam: Exam, pages: ProblemPages, key: Key) -> doc.AnswerBox:
    if key.options:
        label = "Letters:" if key.part.multiple else "Letter:"
        return doc.AnswerBox(key.item, (doc.Text(label),), ())
    latex = pages.symbol(key).replace(r"\frac", r"\dfrac")
    symbol = (doc.Math(latex + " ="),) if latex else ()
    # Where students must supply the unit, printing it would give that away.
    unit = () if exam.grading.units_required else pages.unit(key)
    return doc.AnswerBox(key.item, symbol, unit, wide=not key.part.takes_number)


def _weight(pages: ProblemPages, keys: list[Key]) -> float:
    """More room for a part that is worth more than the others of its problem."""
    average = pages.problem.points / len(pages.lettered)
    worth = sum(key.points for key in keys) / average if average else 1
    return min(max(math.sqrt(worth), _LEAST_WEIGHT), _MOST_WEIGHT)


def _room(part: Part) -> float:
    """More room for a longer solution, and none for a word or a letter that needs no working."""
    shown = (step for step in part.steps if step.names and not step.hidden)
    lines = sum(1 + step.solve * len(step.equations) for step in shown)
    room = min(_LEAST_MM + _PER_LINE_MM * lines, _MOST_MM)
    if part.by_hand:
        return max(room, _SKETCH_MM)
    return room if lines or part.answer else 0
