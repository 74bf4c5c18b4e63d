"""One part on a student's paper: its question, its room for working and its answer boxes."""

from dataclasses import replace

from examgen.core.messages import say, speaking
from examgen.documents import blocks as doc
from examgen.kinds.parcels import Prompt
from examgen.papers.accuracy import Accuracy
from examgen.papers.problem_pages import ProblemPages
from examgen.papers.rooms import squared_paper, working_room
from examgen.questions.exam import Exam
from examgen.questions.question import Part
from examgen.questions.version import Key

_LEAST_MM = 21
_LARGER_HANDWRITING = 1.25


def asked(
    exam: Exam, pages: ProblemPages, keys: list[Key], accuracy: Accuracy, large_print: bool
) -> tuple[doc.Blocks, doc.Blocks]:
    """The ask and the body of a `PartBlock`."""
    part, prompts = keys[0].part, [pages.prompt(key) for key in keys]
    prompt, figures = prompts[0], _figures(pages, part)
    guidance = _upright((*prompt.guidance, *accuracy.at(part)))
    advice = _upright((*hint(exam, pages, part), *pages.fallback(*keys)))
    below = (*figures, prompt.options, *advice) if prompt.options else (*advice, *figures)
    ask = (*pages.blocks(part.ask), *guidance, *below)
    boxes = tuple(each.box for each in prompts if each.box)
    if exam.grading.units_required:  # the student must supply the unit
        boxes = tuple(replace(box, unit=()) for box in boxes)
    if part.draw_on == "grid" or (part.draw_on and part.room_mm is None):
        return ask, (doc.WorkRoom(0, boxes),)
    is_compact = exam.layout == "compact" and not large_print
    # The room for a whole problem is not cut to save a page, unless the paper is meant to be one.
    firm = part.room_mm is not None or (bool(part.scheme) and not is_compact)
    usual = _room(pages, part, prompt) * (0.5 if is_compact else 1)
    height = round(usual) if part.room_mm is None else part.room_mm
    height *= _LARGER_HANDWRITING if large_print else 1
    if prompt.options and height:  # the box stays by the options, and the working goes under it
        return ask, (doc.WorkRoom(0, boxes), doc.WorkRoom(height, firm=firm))
    return ask, (doc.WorkRoom(height, boxes, firm),)


def hint(exam: Exam, pages: ProblemPages, part: Part) -> doc.Blocks:
    """The part's hint, if the exam prints hints."""
    if not (exam.hints and part.hint):
        return ()
    with speaking(pages.locale):
        return (doc.Aside(say("Hint:"), pages.inlines(part.hint)),)


def _upright(advice: doc.Blocks) -> doc.Blocks:
    """The advice with each remark's label run into its text, so that all of it looks alike."""
    blocks: list[doc.Block] = []
    for block in advice:
        if isinstance(block, doc.Aside) and block.label:
            opening = f"{block.label} " if block.content else block.label
            blocks.append(doc.Aside("", (doc.Text(opening), *block.content)))
        else:
            blocks.append(block)
    return tuple(blocks)


def _figures(pages: ProblemPages, part: Part) -> tuple[doc.Picture, ...]:
    """The part's own figures, and whatever it gives the student to draw on."""
    own = pages.pictures(part.figures)
    if part.draw_on == "grid":
        return (*own, squared_paper(part.room_mm))
    return pages.figures if part.draw_on and not own else own


def _room(pages: ProblemPages, part: Part, prompt: Prompt) -> float:
    """The usual room in mm: more for a longer solution, and none where there is no working."""
    has_working = any(step.names and not step.hidden for step in part.steps)
    if not (has_working or part.answer or prompt.least_room_mm):
        return 0
    return max(working_room(pages.question, part.steps), prompt.least_room_mm, _LEAST_MM)
