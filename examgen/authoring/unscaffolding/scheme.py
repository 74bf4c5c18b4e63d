"""The parts that lead to a result, as the lines of its rubric and as its named mistakes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.authoring.unscaffolding.route import Boxes, Route
from examgen.documents.printer import Printer
from examgen.questions.question import UNNAMED, Mistake, Part, Prose, Question

_OPENS_A_TEMPLATE = re.compile(r"\{(?=[{%#])")


def with_scheme(route: Route, boxes: int, carried: float) -> Part:
    """The route's one box, with a line for each stage and one for itself.

    The lines keep the proportions of the parts' points. The result has so many `boxes`, and each
    takes an equal share of a stage.
    """
    (box,) = route.result
    stages = [*route.stages, route.result]
    weights = [sum(part.points for part in stage) / boxes for stage in route.stages] + [box.points]
    shares = [weight / sum(weights) if any(weights) else 1 / len(weights) for weight in weights]
    lines = [_line(route.question, stage, route.found_in(stage)) for stage in route.stages]
    lines.append(_line(route.question, route.result, [box.answer] if box.answer else []))
    part = replace(box, rubric=tuple(lines), scheme=tuple(shares))
    if not box.takes_number:
        return part
    return replace(part, mistakes=tuple(_mistakes(route, stages, shares, carried)))


def value_of(question: Question, name: str) -> str:
    """A template that prints a value after its symbol, if it has one."""
    value = "{{ " + name + " }}"
    if name.startswith(UNNAMED) or (name in question.givens and question.givens[name].is_text):
        return value
    symbol = _OPENS_A_TEMPLATE.sub("{ ", Printer(question.symbols).symbol(name))
    return f"${symbol}$ = {value}"


def _line(question: Question, boxes: Boxes, names: Sequence[str]) -> Prose:
    """What a part finds, with each version's values, after its concepts or else its ask."""
    part = boxes[0]
    steps = next(p.steps for p in question.parts if p.letter == part.letter)
    concepts = dict.fromkeys(step.concept.source.strip() for step in steps if step.concept)
    values = "; ".join(value_of(question, name) for name in names)
    if not values or names[0].startswith(UNNAMED):
        values = f"{(part.ask_alone or part.ask).source.strip()} {values}"
    elif concepts:
        values = f"{', '.join(concepts)}: {values}"
    own = (line.source.strip() for line in part.rubric)
    return Prose(" · ".join([values.strip(), *own]), part.place)


def _mistakes(
    route: Route, stages: Sequence[Boxes], shares: Sequence[float], carried: float
) -> Iterator[Mistake]:
    """Each mistake that changes the result, with what it would have earned part by part.

    The result's own come first. A mistake that several parts name is taken from the latest.
    """
    seen = set()
    for place, stage in reversed(list(enumerate(stages))):
        later = _share_that_follows(route, stage, stages[place + 1 :], shares[place + 1 :])
        for mistake in dict.fromkeys(mistake for box in stage for mistake in box.mistakes):
            change = tuple(step.equations for step in mistake.instead)
            is_on_route = any(route.needed.intersection(step.names) for step in mistake.instead)
            if is_on_route and change not in seen:
                seen.add(change)
                spoilt = sum(mistake in box.mistakes for box in stage) / len(stage)
                lost = shares[place] * spoilt * (1 - mistake.credit) + later * (1 - carried)
                yield replace(mistake, credit=round(1 - lost, 12))


def _share_that_follows(
    route: Route, stage: Boxes, later: Sequence[Boxes], shares: Sequence[float]
) -> float:
    """The share of the later stages that go on from this one. The last is the result."""
    found, needs = set(route.found_in(stage)), route.question.needs
    return sum(
        share
        for boxes, share in zip(later, shares, strict=True)
        if boxes is later[-1] or any(found & needs[name] for name in route.found_in(boxes))
    )
