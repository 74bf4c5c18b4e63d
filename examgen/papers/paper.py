"""Whole papers and solutions: the front matter, the problems and the attached sheets."""

from collections.abc import Sequence
from dataclasses import replace

from examgen.core.messages import in_own_locale, say, speaking
from examgen.documents import blocks as doc
from examgen.documents import markdown
from examgen.documents.phrases import aside, led
from examgen.documents.pictures import draw_figure
from examgen.documents.printer import Printer
from examgen.documents.solutions.worked import LINE_EM
from examgen.maths.latex.size import math_size
from examgen.papers.accuracy import Accuracy
from examgen.papers.asking import asked
from examgen.papers.marking_notes import marking_notes
from examgen.papers.problem_pages import (
    ProblemPages,
    bonus_lead,
    pages_of,
    points_text,
    worth_cell,
    worth_text,
)
from examgen.papers.recaps import with_recaps
from examgen.papers.summaries import WORKSHEET_LINE_EM, marking_guide, worksheet_parts
from examgen.questions.exam import Exam
from examgen.questions.question import Prose, ReferenceSheet
from examgen.questions.version import Problem, Version

_COMPACT_LINE_EM, _LARGE_LINE_EM = 46.0, 22.0
_PARTS_IN_A_LONG_GUIDE = 8


def version_pages(
    exam: Exam, versions: Sequence[Version], *, upright: bool = False
) -> list[list[ProblemPages]]:
    """Each version's problems, ready for `paper` and `solution`."""
    room = WORKSHEET_LINE_EM if exam.layout == "worksheet" else LINE_EM
    problems = [problem for version in versions for problem in version.problems]
    pages = iter(pages_of(problems, both_units=exam.both_units, upright=upright, room=room))
    return [[next(pages) for _ in version.problems] for version in versions]


@in_own_locale
def paper(
    exam: Exam,
    version: Version,
    pages: Sequence[ProblemPages],
    name: str = "",
    student: str = "",
    *,
    large_print: bool = False,
) -> doc.Document:
    """What the student is handed."""
    front = [*_blocks(exam.instructions)]
    if exam.notes:
        front.append(doc.Panel(say("Notes"), (doc.Bullets(tuple(map(_blocks, exam.notes)), True),)))
    accuracy = Accuracy([problem.question for problem in version.problems], exam.grading)
    front += [*accuracy.at_the_front(), *_on_fallbacks(version)]
    cover = (_marks_table(version), *front) if exam.cover else ()
    content: list[doc.Block] = [] if exam.cover else front
    if exam.equations:
        content.append(doc.Panel(say("Equations"), _side_by_side(exam, large_print)))
    if exam.concepts:
        cells = tuple((_blocks(concept), ()) for concept in exam.concepts)
        header = (_text(say("Concept")), _text(say("Notes")))
        content += [doc.Table(header, cells, (0.4, 0.6), True, 10), doc.PageBreak()]
    for p in pages:
        problem = problem_block(
            p, [asked(exam, p, keys, accuracy, large_print) for keys in p.lettered]
        )
        content.append(_asked_in_the_statement(with_recaps(problem, p, briefly=large_print), p))
    upright = any(p.upright for p in pages)
    spare_side = say("You may use this side for further working. Say which part it belongs to.")
    for sheet in attached(exam, version):  # the first starts a leaf, so that they can be torn off
        content += [doc.PageBreak(spare_side), *sheet_blocks(sheet, upright=upright)]
        spare_side = ""
    return replace(
        heading(exam, version),
        content=_titled_once(exam, content),
        name_lines=((say("Name"), name), (say("ID"), student)),
        cover=cover,
        compact=exam.layout == "compact" and not large_print,
        large_print=large_print,
    )


@in_own_locale
def solution(
    exam: Exam, version: Version, pages: Sequence[ProblemPages], name: str = "", student: str = ""
) -> doc.Document:
    """The worked solutions, and then a guide for the marker."""
    content: list[doc.Block] = []
    for p in pages:
        if exam.layout == "worksheet":
            with speaking(p.locale):
                content.append(problem_block(p, list(worksheet_parts(p))))
        else:
            content.append(solved_problem(p, notes=False))
    guide = marking_guide(pages)
    if len(guide.rows) >= _PARTS_IN_A_LONG_GUIDE:
        content.append(doc.PageBreak())
        guide = replace(guide, opens_page=True)
    content += [doc.Heading(_text(say("Marking guide"))), guide]
    document = heading(exam, version)
    holder = ((say("For"), f"{name} ({student})" if name else student),) if student else ()
    return replace(
        document,
        content=_titled_once(exam, content),
        label=say("Solutions"),
        details=(*holder, *document.details),
        compact=False,
    )


@in_own_locale
def solved_problem(pages: ProblemPages, *, notes: bool = True) -> doc.ProblemBlock:
    """With `notes`, each part's working is followed by how it is marked."""
    bodies = [
        (
            pages.without_marked_charts(pages.solved_ask(keys[0])),
            (*pages.solution(keys[0]), *(marking_notes(pages, keys) if notes else ())),
        )
        for keys in pages.lettered
    ]
    return replace(problem_block(pages, bodies), figures=pages.without_marked_charts(pages.figures))


@in_own_locale
def heading(exam: Exam, version: Version) -> doc.Document:
    """An empty document with the exam's title block."""
    total = worth_text(version.keys)
    details = {
        say("Instructor"): exam.instructor,
        say("Date"): exam.date,
        say("Time"): exam.duration,
        say("Total"): total,
    }
    return doc.Document(
        exam.title,
        version.code,
        (),
        course=exam.course,
        institution=exam.institution,
        details=tuple((label, value) for label, value in details.items() if value),
        paper=exam.paper,
        compact=exam.layout == "compact",
        language=exam.locale.language,
    )


@in_own_locale
def problem_block(
    pages: ProblemPages, parts: Sequence[tuple[doc.Blocks, doc.Blocks]]
) -> doc.ProblemBlock:
    """The problem with an (ask, body) for each of its lettered parts."""
    lone = len(pages.lettered) == 1
    blocks = [
        doc.PartBlock(
            "" if lone else keys[0].part.letter,
            "" if lone else points_text(sum(key.points for key in keys)),
            led(bonus_lead(), ask) if ask and keys[0].part.bonus else ask,
            body,
        )
        for keys, (ask, body) in zip(pages.lettered, parts, strict=False)
    ]
    return doc.ProblemBlock(
        _problem_label(pages.problem),
        _text(pages.question.title),
        worth_text(pages.problem.keys),
        pages.statement,
        pages.figures,
        tuple(blocks),
        pages.question.place,
        language=pages.question.locale.language,
    )


def attached(exam: Exam, version: Version) -> list[ReferenceSheet]:
    """The exam's sheets and those that this version's questions need, each once."""
    sheets = [*exam.sheets, *(s for problem in version.problems for s in problem.question.sheets)]
    return list({sheet.name: sheet for sheet in sheets}.values())


def sheet_blocks(sheet: ReferenceSheet, *, upright: bool = False) -> doc.Blocks:
    pictures = [draw_figure(figure, {}, sheet.title, upright=upright) for figure in sheet.figures]
    return (doc.Heading(_text(sheet.title)), *_blocks(sheet.text), *pictures)


def _asked_in_the_statement(problem: doc.ProblemBlock, pages: ProblemPages) -> doc.ProblemBlock:
    """End the statement with the ask of a lone result, whose room may start a page of its own."""
    key, part = pages.problem.keys[0], problem.parts[0]
    is_drawn_on = key.part.by_hand and (key.part.figures or key.part.draw_on)
    if not key.part.scheme or is_drawn_on or pages.prompt(key).options:
        return problem
    words = tuple(block for block in part.ask if not isinstance(block, doc.Picture))
    figures = tuple(block for block in part.ask if isinstance(block, doc.Picture))
    recap = part.recap and replace(part.recap, givens=(*part.recap.givens, *words))
    if recap and not recap.needs_figures:  # the room may need the whole of its page
        recap = replace(recap, figures=())
    return replace(
        problem,
        statement=(*problem.statement, *words),
        figures=(*problem.figures, *figures),
        parts=(replace(part, ask=(), recap=recap),),
    )


def _on_fallbacks(version: Version) -> doc.Blocks:
    if all(key.fallback is None for key in version.keys):
        return ()
    return (aside("*Values offered if you are stuck* are deliberately not the right answers."),)


def _problem_label(problem: Problem) -> str:
    return say("Problem {number}", number=problem.number)


def _text(text: str) -> doc.Inlines:
    return (doc.Text(text),)


def _blocks(prose: Prose | None) -> doc.Blocks:
    return markdown.blocks(prose, {}, Printer())


def _titled_once(exam: Exam, content: Sequence[doc.Block]) -> doc.Blocks:
    """Drop a problem's title where it repeats the exam's, as in an exam of one question."""
    return tuple(
        replace(block, title=())
        if isinstance(block, doc.ProblemBlock) and block.title == _text(exam.title)
        else block
        for block in content
    )


def _side_by_side(exam: Exam, large_print: bool) -> doc.Blocks:
    room = _COMPACT_LINE_EM if exam.layout == "compact" else LINE_EM
    room = _LARGE_LINE_EM if large_print else room
    lines: list[str] = []
    for equation in exam.equations:
        latex = markdown.latex(equation, {}, Printer())
        if lines and math_size(longer := rf"{lines[-1]} \qquad\quad {{{latex}}}").width < room:
            lines[-1] = longer
        else:
            lines.append(latex)
    return tuple(doc.Equation(((line, ""),)) for line in lines)


def _marks_table(version: Version) -> doc.Table:
    rows = [(_problem_label(problem), problem.keys) for problem in version.problems]
    rows.append((say("Total"), version.keys))
    cells = tuple(
        ((doc.Paragraph(_text(label)),), (doc.Paragraph(_text(worth_cell(keys))),), ())
        for label, keys in rows
    )
    header = tuple(map(_text, (say("Question"), say("Points"), say("Score"))))
    points_width = 0.25 if any(key.part.bonus for key in version.keys) else 0.15
    return doc.Table(header, cells, (0.25, points_width, 0.2), grid=True, row_height_mm=8)
