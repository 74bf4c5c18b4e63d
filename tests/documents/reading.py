"""Documents made from question text, and ways to read them."""

from dataclasses import fields, is_dataclass

from examgen.authoring.drawing.exam_versions import draw_versions, numbered_holders
from examgen.authoring.loading.exam_reader import load_exam
from examgen.documents import blocks as doc
from examgen.papers.paper import paper, solution, version_pages


def documents(source, count=1, seed=1):
    """The (paper, solution) of each version."""
    exam = load_exam(source)
    versions = draw_versions(exam, seed, numbered_holders(count), ()).versions
    return [
        (paper(exam, version, pages), solution(exam, version, pages))
        for version, pages in zip(versions, version_pages(exam, versions), strict=True)
    ]


def every(kind, within):
    """In reading order."""
    if isinstance(within, kind):
        yield within
    elif isinstance(within, tuple):
        for item in within:
            yield from every(kind, item)
    elif is_dataclass(within):
        yield from every(kind, tuple(getattr(within, field.name) for field in fields(within)))


def words(within):
    pieces = every(doc.Text | doc.Amount | doc.Math, within)
    text = "".join(p.latex if isinstance(p, doc.Math) else p.text for p in pieces)
    return " ".join(text.split())


def lines(within):
    """Each equation as one line of LaTeX."""
    return [" ".join(" ".join(map(" ".join, e.rows)).split()) for e in every(doc.Equation, within)]
