"""A solution's tables of parts: the marking guide, and a worksheet's concepts and results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.core.messages import in_own_locale, say
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase
from examgen.kinds.parcels import ShownKey
from examgen.papers.marking_notes import known_mistakes, scheme_lines
from examgen.papers.problem_pages import ProblemPages, worth_cell
from examgen.questions.version import Key

WORKSHEET_LINE_EM = 21.4

_WORKSHEET_WIDTHS = (0.16, 0.645, 0.195)
_GUIDE_WIDTHS = (0.075, 0.105, 0.33, 0.49)


def marking_guide(problems: Sequence[ProblemPages]) -> doc.Table:
    """A table of each part's points, answer, accepted range, known mistakes and rubric."""
    rows = [_guide_row(pages, keys) for pages in problems for keys in pages.lettered]
    titles = [say("Part"), say("Points"), say("Answer")]
    if any(notes for *_, notes in rows):
        titles.append(say("Known mistakes and rubric"))
    return replace(_table(titles, _GUIDE_WIDTHS, rows), whole=True)


@in_own_locale
def _guide_row(pages: ProblemPages, keys: list[Key]) -> tuple[doc.Blocks, ...]:
    return (
        _cell(f"{pages.problem.number}{keys[0].part.letter}"),
        _cell(worth_cell(keys)),
        tuple(_answers_and_scheme(pages, keys)),
        tuple(_notes(pages, keys)),
    )


def worksheet_parts(pages: ProblemPages) -> Iterator[tuple[doc.Blocks, doc.Blocks]]:
    """Each part's ask, and under it a row for each concept that its working draws on."""
    for keys in pages.lettered:
        key = keys[0]
        if not pages.working(key):
            yield pages.solved_ask(key), pages.solution(key)
            continue
        rows: list[list[doc.Blocks]] = []
        diagrams: doc.Blocks = ()  # above the table, whose columns are too narrow for them
        for step, working in [*pages.working(key), (None, pages.blocks(key.part.model))]:
            concept = pages.blocks(step.concept) if step else ()
            if not rows or (concept and rows[-1][:1] != [concept]):
                rows.append([concept, (), ()])
            figures = len(step.figures) if step else 0
            diagrams += working[:figures]
            rows[-1][1] += working[figures:]
        rows[-1][2] = tuple(block for key in keys for block in _result(pages.shown_key(key)))
        titles = say("Concept"), say("Principle"), say("Result")
        table = replace(_table(titles, _WORKSHEET_WIDTHS, rows), grid=True)
        yield pages.solved_ask(key), (*diagrams, table, *pages.pictures(key.part.solution_figures))


def _cell(text: str) -> doc.Blocks:
    return (doc.Paragraph((doc.Text(text),)),)


def _table(
    titles: Sequence[str], shares: Sequence[float], rows: Sequence[Sequence[doc.Blocks]]
) -> doc.Table:
    """A table of the first columns, as many as there are `titles`."""
    count = len(titles)
    header = tuple((doc.Text(title),) for title in titles)
    widths = tuple(share / sum(shares[:count]) for share in shares[:count])
    return doc.Table(header, tuple(tuple(row[:count]) for row in rows), widths)


def _named_answer(shown: ShownKey, gap: str = "\u00a0") -> doc.Paragraph:
    named = (doc.Math(shown.symbol), doc.Text("\u00a0=" + gap)) if shown.symbol else ()
    return doc.Paragraph((*named, *shown.answer))


def _answers_and_scheme(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[doc.Block]:
    for key in keys:
        yield from _answer_and_range(pages.shown_key(key))
    yield from map(doc.Paragraph, scheme_lines(pages, keys))


def _answer_and_range(shown: ShownKey) -> Iterator[doc.Block]:
    yield _named_answer(shown) if shown.answer else doc.Aside(say("By hand"), ())
    if len(shown.in_full) == 1:
        yield doc.Aside("", shown.in_full[0])
    if shown.accepted_range:
        yield doc.Aside("", phrase("Accept {range}", range=shown.accepted_range))


def _notes(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[doc.Block]:
    yield from (doc.Aside("", mistake) for mistake in known_mistakes(pages, keys))
    if not keys[0].part.scheme:
        yield from (doc.Aside("", pages.inlines(point)) for point in keys[0].part.rubric)


def _result(shown: ShownKey) -> Iterator[doc.Block]:
    if shown.in_full:
        yield from map(doc.Paragraph, shown.in_full)
    elif shown.answer:
        yield _named_answer(shown, " ")  # the column is narrow, so the line may break
