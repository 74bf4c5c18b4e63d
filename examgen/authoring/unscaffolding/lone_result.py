"""Rewrites a question so that it asks for its last result alone.

The new question is an ordinary one with one lettered part, so every later stage can take it.
"""

from collections.abc import Sequence
from dataclasses import replace

from examgen.authoring.unscaffolding.restating import figures_to_keep, restated_text
from examgen.authoring.unscaffolding.route import Route, last_result
from examgen.authoring.unscaffolding.scheme import with_scheme
from examgen.questions.question import Part, Question


def unscaffolded(question: Question, carried: float) -> Question:
    """The question with its last result as its only part, worth all its points.

    `carried` is the exam's credit for work that follows from an earlier slip.
    """
    result = last_result(question)
    route = Route(question, result)
    first, *others = (_asked_alone(question, box, len(result), carried) for box in result)
    drawn = [figure for boxes in route.stages for figure in boxes[0].solution_figures]
    first = replace(first, steps=route.steps, solution_figures=(*drawn, *first.solution_figures))
    return replace(
        question,
        text=restated_text(route),
        figures=(*question.figures, *figures_to_keep(route)),
        parts=(first, *others),
        whole=question,
    )


def _asked_alone(question: Question, box: Part, boxes: int, carried: float) -> Part:
    route = Route(question, [box])
    part = box if box.by_hand and not route.stages else with_scheme(route, boxes, carried)
    return replace(
        part,
        label="a" + box.label[1:],
        ask=box.ask_alone or box.ask,
        points=question.worth / boxes,
        bonus=bool(question.bonus) and not question.points,
        fallback=False,
        room_mm=None if route.stages else box.room_mm,
    )


def asks_the_same(before: Question, after: Question) -> bool:
    """Whether two readings of a file both keep their scaffolding, or ask for the same part."""

    def asked(question: Question) -> Sequence[str]:
        parts = last_result(question.whole) if question.whole else question.parts
        return [part.label for part in parts]

    return asked(before) == asked(after)
