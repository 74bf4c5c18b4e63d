"""A solution's tables of parts: the marking guide, and a worksheet's concepts and results."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.documents import blocks as doc
from examgen.documents.solutions.lines import sentence
from examgen.papers.marking_notes import accepted_range, known_mistakes
from examgen.papers.problem_pages import ProblemPages
from examgen.questions.version import Key

WORKSHEET_LINE_EM = 21.4

_WORKSHEET = {"Concept": 0.16, "Principle": 0.645, "Result": 0.195}
_GUIDE = {"Part": 0.075, "Points": 0.095, "Answer": 0.33, "Known mistakes and rubric": 0.5}


def marking_guide(problems: Sequence[ProblemPages]) -> doc.Table:
    """All that marking by hand needs, so that the working is left to read as a lesson."""
    rows = [
        (
            (sentence(f"{pages.problem.number}{keys[0].part.letter}"),),
            (sentence(f"{round(sum(key.points for key in keys), 2):g}"),),
            tuple(block for key in keys for block in _answer_and_range(pages, key)),
            tuple(_notes(pages, keys)),
        )
        for pages in problems
        for keys in pages.lettered
    ]
    columns = list(_GUIDE.items())[: 4 if any(row[3] for row in rows) else 3]
    table = _table(dict(columns), [row[: len(columns)] for row in rows], grid=False)
    return replace(table, whole=True)


def worksheet_parts(pages: ProblemPages) -> Iterator[tuple[doc.Blocks, doc.Blocks]]:
    """Each part's ask, and under it a row for each concept that its working draws on."""
    for keys in pages.lettered:
        key = keys[0]
        if not pages.working(key):
            yield pages.ask(key), pages.solution(key)
            continue
        rows: list[list[doc.Blocks]] = []
        for step, working in [*pages.working(key), (None, pages.blocks(key.part.model))]:
            concept = pages.blocks(step.concept) if step else ()
            if not rows or (concept and rows[-1][:1] != [concept]):
                rows.append([concept, (), ()])
            rows[-1][1] += working
        rows[-1][2] = tuple(block for key in keys for block in _result(pages, key))
        table = _table(_WORKSHEET, list(map(tuple, rows)), grid=True)
        yield pages.ask(key), (table, *pages.pictures(key.part.solution_figures))


def _table(
    columns: dict[str, float], rows: Sequence[tuple[doc.Blocks, ...]], *, grid: bool
) -> doc.Table:
    header = tuple((doc.Text(title),) for title in columns)
    widths = tuple(share / sum(columns.values()) for share in columns.values())
    return doc.Table(header, tuple(rows), widths, grid=grid)


def _named(pages: ProblemPages, key: Key, gap: str = "\u00a0") -> doc.Inlines:
    symbol = "" if key.options else pages.symbol(key)
    return (doc.Math(symbol), doc.Text("\u00a0=" + gap)) if symbol else ()


def _answer_and_range(pages: ProblemPages, key: Key) -> Iterator[doc.Block]:
    answer = pages.answer(key)
    yield sentence(*_named(pages, key), *answer) if answer else doc.Aside("By hand", ())
    if len(key.chosen) == 1:
        yield doc.Aside("", pages.options(key)[key.chosen[0]])
    if accepted := accepted_range(key):
        yield doc.Aside("", (doc.Text("Accept "), *accepted))


def _notes(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[doc.Block]:
    for mistake in known_mistakes(pages.question, keys, pages.inlines, pages.printer):
        yield doc.Aside("", mistake)
    yield from (doc.Aside("", pages.inlines(point)) for point in keys[0].part.rubric)


def _result(pages: ProblemPages, key: Key) -> Iterator[doc.Block]:
    if key.options:
        yield from (doc.Paragraph(pages.options(key)[index]) for index in key.chosen)
    elif answer := pages.answer(key):
        yield sentence(*_named(pages, key, " "), *answer)  # the column is narrow
