"""One student's feedback sheet, as a neutral document."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.documents import blocks as doc
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.score_files import needs_a_person
from examgen.papers.paper import heading, problem_block
from examgen.papers.problem_pages import ProblemPages, points_text
from examgen.questions.exam import Exam
from examgen.questions.mark import Mark, Verdict
from examgen.questions.reasons import plain_prose

_VERDICTS = {
    Verdict.OVERRIDE: "Marked by the instructor",
    Verdict.BLANK: "No answer",
    Verdict.CORRECT: "Correct",
    Verdict.CARRIED: "Follow-through",
    Verdict.MISTAKE: "Known mistake",
    Verdict.WRONG: "Incorrect",
}
_HEADER = ("Item", "Your answer", "Right answer", "Verdict", "Points")
_WIDTHS = (0.08, 0.27, 0.25, 0.26, 0.14)
_OTHER_SCRIPT = re.compile("[\u0530-\u1dff\u2c00-\U0010ffff]")
_LONGEST_IN_TABLE = 40
_LONGEST_IN_PANEL = 2000


def feedback(exam: Exam, sheet: MarkedSheet, pages: Sequence[ProblemPages]) -> doc.Document:
    """The total and a table of the marks, then each problem with its marks and its solution."""
    marks = {mark.key.item: mark for mark in sheet.marks}
    rows = tuple(_row(p, marks[key.item]) for p in pages for key in p.problem.keys)
    content = [*_total(sheet), doc.Table(tuple(map(_text, _HEADER)), rows, _WIDTHS)]
    content += [_problem(p, marks) for p in pages]
    student = sheet.student
    document = heading(exam, sheet.version)
    details = [
        (label, value) for label, value in document.details if label not in ("Time", "Total")
    ]
    whom = f"{student.name} ({student.id})" if student.name else student.id
    return replace(
        document,
        content=tuple(content),
        label="Feedback",
        details=(("For", whom), *details),
        compact=False,
    )


def _text(text: str) -> doc.Inlines:
    return (doc.Text(text),)


def _number(points: float) -> str:
    return f"{round(points, 2):g}"


def _total(sheet: MarkedSheet) -> Iterator[doc.Block]:
    waiting = sum(mark.maximum for mark in sheet.marks if needs_a_person(mark))
    score = f"{_number(sheet.total)} of {points_text(sheet.maximum)}"
    if waiting:
        yield doc.Heading(_text(f"Total so far: {score}"))
        yield doc.Paragraph(_text(f"Still to be marked by the instructor: {points_text(waiting)}."))
    else:
        share = f" ({round(100 * sheet.total / sheet.maximum, 1):g}%)" if sheet.maximum else ""
        yield doc.Heading(_text(f"Total: {score}{share}"))


def _is_dropped(mark: Mark) -> bool:
    return not mark.maximum and mark.key.points > 0


def _verdict(mark: Mark) -> str:
    if _is_dropped(mark):
        return "Dropped"
    if needs_a_person(mark):
        return "Not yet marked"
    if mark.verdict is Verdict.WRONG and mark.points:
        return "Partly right"
    return _VERDICTS[mark.verdict]


def _response(mark: Mark, longest: int) -> doc.Inlines:
    """Typewriter type leaves quotes and primes as they were typed, but suits few scripts."""
    text = mark.response if len(mark.response) <= longest else mark.response[:longest] + "…"
    return _text(text) if _OTHER_SCRIPT.search(text) else (doc.Styled("code", _text(text)),)


def _row(pages: ProblemPages, mark: Mark) -> tuple[doc.Blocks, ...]:
    earned = "?" if needs_a_person(mark) else _number(mark.points)
    cells = (
        _text(mark.key.item),
        _response(mark, _LONGEST_IN_TABLE) if mark.response else _text("—"),
        pages.answer(mark.key) or _text("See the solution"),
        _text(_verdict(mark)),
        _text("—" if _is_dropped(mark) else f"{earned} of {_number(mark.maximum)}"),
    )
    return tuple((doc.Paragraph(cell),) for cell in cells)


def _problem(pages: ProblemPages, marks: dict[str, Mark]) -> doc.ProblemBlock:
    parts = [
        (
            pages.ask(keys[0]),
            (*(_panel(pages, marks[key.item]) for key in keys), *pages.solution(keys[0])),
        )
        for keys in pages.lettered
    ]
    block = problem_block(pages, parts)
    own = [marks[key.item] for key in pages.problem.keys]
    earned, most = sum(mark.points for mark in own), sum(mark.maximum for mark in own)
    so_far = " so far" if any(map(needs_a_person, own)) else ""
    return replace(
        block,
        points=f"{_number(earned)} of {points_text(most)}{so_far}",
        parts=tuple(replace(part, points="") for part in block.parts),
    )


def _panel(pages: ProblemPages, mark: Mark) -> doc.Panel:
    title = f"{mark.key.item}: {_verdict(mark)}"
    if needs_a_person(mark):
        title += f" (worth {points_text(mark.maximum)})"
    elif not _is_dropped(mark):
        title += f", {_number(mark.points)} of {points_text(mark.maximum)}"
    lines = []
    if mark.response:
        lines.append((doc.Text("Your answer: "), *_response(mark, _LONGEST_IN_PANEL)))
    if mark.key.part.by_hand and needs_a_person(mark):
        lines.append(_text("Compare your work with the model answer below."))
    elif mark.reason:
        lines.append(tuple(_reason(pages, mark)))
    return doc.Panel(title, tuple(map(doc.Paragraph, lines)))


def _reason(pages: ProblemPages, mark: Mark) -> Iterator[doc.Inline]:
    """Only the author's own sentences are markup: the rest may quote the student."""
    part, rest = mark.key.part, mark.reason
    said = [] if mark.mistake is None else [part.mistakes[mark.mistake].say]
    picked = [mark.key.options[number] for number in mark.picked]
    said += [prose for o in picked if isinstance(o, int) and (prose := part.options[o].feedback)]
    for prose in said:
        plain = plain_prose(pages.problem, prose)
        if plain and plain in rest:
            before, _, rest = rest.partition(plain)
            yield from (*(_text(before) if before else ()), *pages.inlines(prose))
    if rest:
        yield doc.Text(rest)
