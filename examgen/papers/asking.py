"""One part on a student's paper: its question, its room for working and its answer boxes."""

import math
from dataclasses import replace

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.kinds.parcels import Prompt
from examgen.papers.problem_pages import ProblemPages
from examgen.questions.exam import Exam
from examgen.questions.question import Part
from examgen.questions.version import Key

_LEAST_MM, _PER_LINE_MM, _MOST_MM = 22, 11, 100
_LEAST_WEIGHT, _MOST_WEIGHT = 0.75, 1.25


def asked(exam: Exam, pages: ProblemPages, keys: list[Key]) -> tuple[doc.Blocks, doc.Blocks]:
    """The ask and the body of a `PartBlock`."""
    part, prompts = keys[0].part, [pages.prompt(key) for key in keys]
    prompt, figures = prompts[0], pages.pictures(part.figures)
    advice = (*hint(exam, pages, part), *pages.fallback(*keys))
    below = (*figures, prompt.options, *advice) if prompt.options else (*advice, *figures)
    ask = (*pages.blocks(part.ask), *prompt.guidance, *below)
    boxes = tuple(each.box for each in prompts if each.box)
    if exam.grading.units_required:  # the student must supply the unit
        boxes = tuple(replace(box, unit=()) for box in boxes)
    firm = part.room_mm is not None
    usual = _room(part, prompt) * _weight(pages, keys) * (0.5 if exam.layout == "compact" else 1)
    height = round(usual) if part.room_mm is None else part.room_mm
    if prompt.options and height:  # the box stays by the options, and the working goes under it
        return ask, (doc.WorkRoom(0, boxes), doc.WorkRoom(height, firm=firm))
    return ask, (doc.WorkRoom(height, boxes, firm),)


def hint(exam: Exam, pages: ProblemPages, part: Part) -> doc.Blocks:
    """The part's hint, if the exam prints hints."""
    return (doc.Aside(say("Hint:"), pages.inlines(part.hint)),) if exam.hints and part.hint else ()


def _weight(pages: ProblemPages, keys: list[Key]) -> float:
    """The factor that adds room for a part that is worth more than the others of its problem."""
    average = pages.problem.points / len(pages.lettered)
    worth = sum(key.points for key in keys) / average if average else 1
    return min(max(math.sqrt(worth), _LEAST_WEIGHT), _MOST_WEIGHT)


def _room(part: Part, prompt: Prompt) -> float:
    """The usual room in mm: more for a longer solution, and none where there is no working."""
    shown = (step for step in part.steps if step.names and not step.hidden)
    lines = sum(1 + step.solve * len(step.equations) for step in shown)
    room = min(_LEAST_MM + _PER_LINE_MM * lines, _MOST_MM)
    if prompt.least_room_mm:
        return max(room, prompt.least_room_mm)
    return room if lines or part.answer else 0
