"""The parts that lead to a result, as the lines of its rubric and as its named mistakes."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.authoring.unscaffolding.route import Boxes, Route
from examgen.documents.printer import Printer
from examgen.questions.question import UNNAMED, Mistake, Part, Prose, Question
from examgen.questions.working.program import inputs_of, needed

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
    if not box.takes_number:  # it may be a guess, so it vouches for no earlier stage
        own = (replace(m, credit=m.credit * shares[-1], hides_work=True) for m in box.mistakes)
        return replace(part, mistakes=tuple(own))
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
    """Each mistake that changes the result, with what its answer shows to have been earned.

    The result's own come first. A mistake that several parts name is taken from the latest.
    """
    seen = set()
    for stage in reversed(stages):
        for mistake in dict.fromkeys(mistake for box in stage for mistake in box.mistakes):
            change = tuple(step.equations for step in mistake.instead)
            is_on_route = any(route.needed.intersection(step.names) for step in mistake.instead)
            if is_on_route and change not in seen:
                seen.add(change)
                credits = [_credit(route, mistake, stage, other, carried) for other in stages]
                earned = sum(s * (credit or 0) for s, credit in zip(shares, credits, strict=True))
                yield replace(mistake, credit=round(earned, 12), hides_work=None in credits)


def _credit(
    route: Route, mistake: Mistake, made_in: Boxes, stage: Boxes, carried: float
) -> float | None:
    """The share of a stage's points that is earned with a mistake, or None if it is passed over."""
    if stage is made_in:
        return sum(mistake.credit if mistake in box.mistakes else 1 for box in stage) / len(stage)
    if stage is route.result:
        return carried
    result = route.result[0].answer
    used = inputs_of(needed(route.question, frozenset([result]), (mistake,)), [result])
    found = route.found_in(stage)
    if used.isdisjoint(found):
        return None
    sources = set().union(*(route.question.needs[name] for name in found))
    is_later = made_in is not route.result and sources.intersection(route.found_in(made_in))
    return carried if is_later else 1
