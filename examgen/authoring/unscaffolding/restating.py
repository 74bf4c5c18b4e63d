"""Keeps on the paper the data and figures that only the hidden parts would have printed."""

import re
from collections.abc import Iterator

from examgen.authoring.unscaffolding.route import Route
from examgen.authoring.unscaffolding.scheme import value_of
from examgen.core.messages import listed, say, speaking
from examgen.documents.pictures import names_in_figure
from examgen.kinds.registry import kind_of
from examgen.questions.prose import names_used
from examgen.questions.question import Figure, Part, Prose

_BETWEEN_SENTENCES = re.compile(r"\n\s*\n|(?<=[.?!])\s+(?=[A-ZÀ-Ý¿$])")


def figures_to_keep(route: Route) -> list[Figure]:
    """The earlier parts' figures, but for those that are only there to be sketched on."""
    unstated = route.needed - names_used(route.question.text).keys()
    return [
        figure
        for part, *_ in route.earlier
        for figure in part.figures
        if not part.by_hand or unstated.intersection(names_in_figure(figure, alt=False))
    ]


def restated_text(route: Route) -> Prose:
    """The statement, then the hidden asks' sentences that give data, then any other data."""
    question = route.question
    sentences, unworded = restated(route)
    paragraphs = [question.text.source.rstrip(), *sentences]
    if unworded:
        with speaking(question.locale):
            values = listed([value_of(question, name) for name in unworded])
            paragraphs.append(say("Also given: {values}.", values=values))
    return Prose("\n\n".join(paragraphs), question.text.place)


def restated(route: Route) -> tuple[list[str], list[str]]:
    """The sentences to print again, and the names that no such sentence holds."""
    answers = {part.answer for part in route.question.parts} - route.question.givens.keys()
    hidden = [part for part in route.question.parts if part not in route.result]
    hidden += [box for box in route.result if box.ask_alone]
    in_hidden = dict.fromkeys(name for part in hidden for name in names_used(part.ask))
    relevant = _relevant(route) - answers - _still_printed(route)
    missing = [name for name in in_hidden if name in relevant]
    sentences = []
    for sentence in (sentence for part in hidden for sentence in _statements(part)):
        used = names_used(sentence).keys()
        if used & set(missing) and not used & answers:
            sentences.append(sentence.source)
            missing = [name for name in missing if name not in used]
    return sentences, missing


def _relevant(route: Route) -> set[str]:
    """What the result needs, and the givens that those are looked up by."""
    givens = route.question.givens
    groups = {given.group for name, given in givens.items() if name in route.needed}
    return {*route.needed, *(name for name, given in givens.items() if given.group in groups)}


def _still_printed(route: Route) -> set[str]:
    question, part = route.question, route.result[0]
    texts = [question.text, part.ask_alone or part.ask, *kind_of(part).texts(part).printed]
    printed = {name for text in texts for name in names_used(text)}
    for figure in (*question.figures, *figures_to_keep(route), *part.figures):
        printed.update(names_in_figure(figure, alt=False))
    return printed.union(question.data.columns if question.data else ())


def _statements(part: Part) -> Iterator[Prose]:
    """The sentences and tables of an ask, but for its last sentence: that is the request."""
    pieces = _BETWEEN_SENTENCES.split(part.ask.source.strip())
    if "{%" in part.ask.source or not all(map(_is_balanced, pieces)):
        return
    sentences = [place for place, piece in enumerate(pieces) if piece.endswith((".", "?", "!"))]
    request = sentences[-1] if sentences else 0
    yield from (Prose(piece, part.ask.place) for n, piece in enumerate(pieces) if n != request)


def _is_balanced(piece: str) -> bool:
    """Whether no formula or value was cut in two."""
    return piece.count("$") % 2 == 0 and piece.count("{") == piece.count("}")
