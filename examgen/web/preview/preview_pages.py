"""The preview's HTML, from templates/preview."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cache

import jinja2
from markupsafe import Markup, escape

from examgen.authoring.loading.catalogue import BankEntry
from examgen.core.errors import ExamgenError, Fault
from examgen.core.messages import in_own_locale
from examgen.core.resources import shipped_templates
from examgen.documents import blocks as doc
from examgen.kinds.registry import kind_of
from examgen.maths.notation.unit_names import unit_text
from examgen.papers.paper import paper, solved_problem
from examgen.papers.problem_pages import ProblemPages, pages_of, score_text
from examgen.papers.typeset.html import html_blocks, html_document, html_inlines
from examgen.questions.exam import Exam
from examgen.questions.mark import Mark
from examgen.questions.reading.file_text import decode
from examgen.questions.version import Key, Version
from examgen.web.preview.numbered_draws import has_spread, spread_name

_MATH = re.compile(r"(?<!\\)\$([^$\s](?:[^$]*[^$\s\\])?)\$(?!\d)")
_LONGEST_LINE = 400
_COLUMN_EM = 27  # the working's width in a window that shares the screen with an editor


@dataclass(frozen=True)
class _Finding:
    severity: str
    fault: Fault
    lines: tuple[tuple[int, str], ...]  # the source around its place, numbered
    draw: str  # the seed that it names, if any


@cache
def _templates() -> jinja2.Environment:
    environment = shipped_templates("preview")
    environment.filters["blocks"] = lambda blocks: Markup(html_blocks(tuple(blocks)))
    environment.filters["inlines"] = lambda inlines: Markup(html_inlines(inlines))
    return environment


def _render(name: str, /, **values: object) -> str:
    return _templates().get_template(f"{name}.html.j2").render(values)


def frame_page(file: str, bank_name: str) -> str:
    """The toolbar and the empty page, which preview.js fills."""
    return _render("frame", file=file, name=bank_name or file, bank_name=bank_name)


def bank_page(entries: Sequence[BankEntry], own: str) -> str:
    topics: dict[str, list[BankEntry]] = defaultdict(list)
    for entry in entries:
        for topic in entry.topics:
            topics[topic].append(entry)
    shelves: dict[str, list[BankEntry]] = defaultdict(list)
    for entry in entries:
        shelves[entry.name.rpartition("/")[0]].append(entry)
    by_size = sorted(shelves.items(), key=lambda s: (s[1][0].kind != "question", -len(s[1])))
    return _render("bank", topics=sorted(topics.items()), shelves=by_size, own=own)


@in_own_locale
def draw_html(exam: Exam, version: Version, *, whole: bool) -> str:
    """The paper and its solution, in rows that keep each part beside its working."""
    pages = pages_of(version.problems, both_units=exam.both_units, upright=True, room=_COLUMN_EM)
    document = paper(exam, version, pages)
    content = document.content
    places = [n for n, block in enumerate(content) if isinstance(block, doc.ProblemBlock)]
    start, end = (places[0], places[-1] + 1) if places else (0, 0)
    front = replace(document, content=content[:start])
    return _render(
        "draw",
        front=Markup(html_document(front)) if whole else "",
        problems=list(zip(pages, content[start:end], map(solved_problem, pages), strict=True)),
        sheets=content[end:],
        givens=_givens,
        plots=_plots,
    )


def _givens(pages: ProblemPages) -> Iterator[tuple[doc.Inlines, str, bool]]:
    for name, given in pages.question.givens.items():
        symbol = doc.Text(name) if given.is_text else doc.Math(pages.printer.symbol(name))
        yield (symbol,), str(pages.shown[name]), given.hidden


def _plots(pages: ProblemPages, keys: Sequence[Key]) -> Iterator[dict[str, object]]:
    """What plots.js needs in order to place this draw among the others."""
    for key in (key for key in keys if has_spread(key)):
        yield {
            "name": spread_name(pages.question, key.part),
            "item": key.item,
            "symbol": (doc.Math(pages.symbol(key)),) if pages.symbol(key) else (),
            "unit": unit_text(key.part.unit),
            "band": asdict(key.band) if key.band else None,
            "options": [option.number for option in kind_of(key.part).options(key)],
        }


def findings_html(
    errors: Sequence[Fault], warnings: Sequence[Fault], sources: Mapping[str, bytes]
) -> list[str]:
    """One piece for each, so that the page can drop those that it is told twice."""
    findings = []
    for severity, faults in (("error", errors), ("warning", warnings)):
        for fault in faults:
            seed = re.search(r"\(seed (\d+)\)\.$", fault.message)
            findings.append(
                _Finding(severity, fault, _excerpt(fault, sources), seed[1] if seed else "")
            )
    return [_render("finding", finding=finding) for finding in findings]


def _excerpt(fault: Fault, sources: Mapping[str, bytes]) -> tuple[tuple[int, str], ...]:
    if not fault.place or not fault.place.line or fault.place.file not in sources:
        return ()
    data, line = sources[fault.place.file], fault.place.line
    try:
        text = decode(data, fault.place.file)
    except ExamgenError:
        text = data.decode(errors="replace")
    numbered = enumerate(text.removesuffix("\n").split("\n"), 1)
    return tuple((n, words[:_LONGEST_LINE].rstrip()) for n, words in numbered if abs(n - line) < 2)


def mark_html(mark: Mark) -> str:
    earned = score_text(mark.points, mark.maximum)
    return _render("mark", mark=mark, earned=earned, reason=_with_math(mark.reason))


def _with_math(reason: str) -> Markup:
    """A reason as HTML. It may quote a student, so math that cannot be set stays as text."""
    pieces: doc.Inlines = tuple(
        doc.Math(piece) if index % 2 else doc.Text(piece.replace(r"\$", "$"))
        for index, piece in enumerate(_MATH.split(reason))
    )
    try:
        return Markup(html_inlines(pieces))
    except ExamgenError:
        return escape(reason)
