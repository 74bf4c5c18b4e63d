"""What a marker needs beside an answer: the range to accept, and what known mistakes earn."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, listed_inlines, phrase, separated
from examgen.maths.notation.numbers import percentage, separator
from examgen.papers.problem_pages import ProblemPages, points_text
from examgen.questions.question import Prose
from examgen.questions.version import Key

_SPACE = doc.Text(" ")
_EQUALS = doc.Text("\u00a0=\u00a0")


def marking_notes(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[doc.Block]:
    """The accepted ranges, known mistakes and rubric of one printed part."""
    ranges = []
    for key in keys:
        if accepted := pages.shown_key(key).accepted_range:
            named = phrase(
                "{symbol} from {range}", symbol=doc.Math(pages.symbol(key)), range=accepted
            )
            ranges.append(named if len(keys) > 1 else accepted)
    if ranges:
        yield aside("*Accept* {ranges}.", ranges=listed_inlines(ranges))
    for mistake in known_mistakes(pages, keys):
        yield doc.Aside(say("Known mistake:"), mistake)
    if lines := tuple((doc.Paragraph(line),) for line in scheme_lines(pages, keys)):
        yield doc.Panel(say("Marking scheme"), (doc.Bullets(lines),))
    elif rubric := keys[0].part.rubric:
        yield doc.Panel(say("Rubric"), (doc.Bullets(tuple(map(pages.blocks, rubric))),))


def scheme_lines(pages: ProblemPages, keys: Sequence[Key]) -> list[doc.Inlines]:
    """The lines of a printed part's marking scheme, if it has one, each after its points."""
    worth: dict[Prose, float] = defaultdict(float)
    for key in keys:
        for line, share in zip(key.part.rubric, key.part.scheme, strict=False):
            worth[line] += share * key.points
    return [
        (
            doc.Styled("strong", (doc.Text(f"[{points_text(points)}]"),)),
            _SPACE,
            *pages.inlines(line),
        )
        for line, points in worth.items()
    ]


def known_mistakes(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[doc.Inlines]:
    """For one printed part: each wrong answer, its credit, and its cause."""
    by_cause: dict[tuple[doc.Inlines, float], list[doc.Inlines]] = defaultdict(list)
    for key in keys:
        symbol = pages.symbol(key) if len(keys) > 1 else ""
        named = (doc.Math(symbol), _EQUALS) if symbol else ()
        wrong_answers = pages.shown_key(key).wrong_answers
        for number, mistake in enumerate(key.part.mistakes):
            if (wrong := wrong_answers[number]) and not _is_accepted(key, number):
                by_cause[pages.inlines(mistake.say), mistake.credit].append((*named, wrong))
    for (cause, credit), answers in by_cause.items():
        answer = separated(answers, separator())
        if credit:
            earns = phrase("{answer} earns {credit}.", answer=answer, credit=percentage(credit))
        else:
            earns = phrase("{answer} earns nothing.", answer=answer)
        yield (*earns, _SPACE, *cause)
    yield from pages.shown_key(keys[0]).remarks


def _is_accepted(key: Key, number: int) -> bool:
    """Whether a mistake from an earlier part moves a lone result too little to leave its band."""
    wrong = key.mistakes[number] if key.part.scheme and key.mistakes else None
    return bool(wrong and key.band and key.band.holds(wrong.value))
