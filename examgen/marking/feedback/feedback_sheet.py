"""One student's feedback sheet, as a neutral document."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase
from examgen.kinds.registry import kind_of
from examgen.marking.outcome import MarkedSheet
from examgen.marking.results.score_files import needs_a_person
from examgen.papers.paper import heading, problem_block
from examgen.papers.problem_pages import ProblemPages, points_text, score_text
from examgen.questions.exam import Exam
from examgen.questions.mark import Mark, Verdict
from examgen.questions.question import Prose
from examgen.questions.reasons import plain_prose

_WIDTHS = (0.08, 0.27, 0.25, 0.26, 0.14)
_OTHER_SCRIPT = re.compile("[\u0530-\u1dff\u2c00-\U0010ffff]")
_CHECKBOX = re.compile(r"(?:^| )\[([x ])\] ")
_LONGEST_IN_TABLE = 40
_LONGEST_IN_PANEL = 2000


def feedback(
    exam: Exam, sheet: MarkedSheet, pages: Sequence[ProblemPages], *, scanned: bool = False
) -> doc.Document:
    """The total and a table of the marks, then each problem with its marks and its solution.

    `scanned` says that the student's own pages will be added at the end.
    """
    marks = {mark.key.item: mark for mark in sheet.marks}
    by_key = {id(key): p for p in pages for key in p.problem.keys}
    rows = tuple(_row(by_key[id(mark.key)], mark, scanned) for mark in sheet.marks)
    header = say("Item"), say("Your answer"), say("Right answer"), say("Verdict"), say("Points")
    content = [*_total(sheet), doc.Table(tuple(map(_text, header)), rows, _WIDTHS)]
    if scanned:
        own = say("Your own pages are at the end, with the marks beside your answers.")
        content.append(doc.Aside(own, ()))
    content += [_problem(p, marks) for p in pages]
    student = sheet.student
    document = heading(exam, sheet.version)
    left_out = say("Time"), say("Total")
    details = [(label, value) for label, value in document.details if label not in left_out]
    whom = f"{student.name} ({student.id})" if student.name else student.id
    return replace(
        document,
        content=tuple(content),
        code=document.code if sheet.version.holder else "",  # not a list of an LMS's variants
        label=say("Feedback"),
        details=((say("For"), whom), *details),
        compact=False,
    )


def _text(text: str) -> doc.Inlines:
    return (doc.Text(text),)


def _number(points: float) -> str:
    return f"{round(points, 2):g}"


def _total(sheet: MarkedSheet) -> Iterator[doc.Block]:
    waiting = sum(mark.maximum for mark in sheet.marks if needs_a_person(mark))
    score = score_text(sheet.total, sheet.maximum)
    if waiting:
        rest = points_text(waiting)
        yield doc.Heading(phrase("Total so far: {score}", score=score))
        yield doc.Paragraph(phrase("Still to be marked by the instructor: {points}.", points=rest))
    else:
        if sheet.maximum:
            score += f" ({round(100 * sheet.total / sheet.maximum, 1):g}%)"
        yield doc.Heading(phrase("Total: {score}", score=score))


def _is_dropped(mark: Mark) -> bool:
    return not mark.maximum and mark.key.points > 0


def _verdict(mark: Mark) -> str:
    if _is_dropped(mark):
        return say("Dropped")
    if needs_a_person(mark):
        return say("Not yet marked")
    return {
        Verdict.OVERRIDE: say("Marked by the instructor"),
        Verdict.BLANK: say("No answer"),
        Verdict.CORRECT: say("Correct"),
        Verdict.CARRIED: say("Follow-through"),
        Verdict.MISTAKE: say("Known mistake"),
        Verdict.WRONG: say("Partly right") if mark.points else say("Incorrect"),
    }[mark.verdict]


def _response(mark: Mark, longest: int) -> doc.Inlines:
    """The response in typewriter type, which keeps quotes as typed, if its script allows."""
    text = mark.response if len(mark.response) <= longest else mark.response[:longest] + "…"
    return _text(text) if _OTHER_SCRIPT.search(text) else (doc.Styled("code", _text(text)),)


def short_score(mark: Mark) -> str:
    """The points as "2 of 3", with a question mark until a person has looked."""
    if _is_dropped(mark):
        return "—"
    earned = "?" if needs_a_person(mark) else _number(mark.points)
    return say("{earned} of {maximum}", earned=earned, maximum=_number(mark.maximum))


def _short_answer(mark: Mark, scanned: bool) -> doc.Inlines:
    if mark.response:
        return _response(mark, _LONGEST_IN_TABLE)
    is_on_the_page = scanned and mark.verdict is not Verdict.BLANK and not mark.key.part.upload
    return phrase("See your page") if is_on_the_page else _text("—")


def _row(pages: ProblemPages, mark: Mark, scanned: bool) -> tuple[doc.Blocks, ...]:
    cells = (
        _text(mark.key.item),
        _short_answer(mark, scanned),
        pages.shown_key(mark.key).answer or phrase("See the solution"),
        _text(_verdict(mark)),
        _text(short_score(mark)),
    )
    return tuple((doc.Paragraph(cell),) for cell in cells)


def _problem(pages: ProblemPages, marks: dict[str, Mark]) -> doc.ProblemBlock:
    """The problem with the parts that were set in this variant: in an LMS, not always all."""
    lettered = [[marks[k.item] for k in keys if marks[k.item].key is k] for keys in pages.lettered]
    parts = [
        (pages.ask(keys[0]), (*(_panel(pages, mark) for mark in own), *pages.solution(keys[0])))
        for keys, own in zip(pages.lettered, lettered, strict=True)
    ]
    block = problem_block(pages, parts)
    own = [mark for boxes in lettered for mark in boxes]
    were_set = [part for part, boxes in zip(block.parts, lettered, strict=True) if boxes]
    earned, most = sum(mark.points for mark in own), sum(mark.maximum for mark in own)
    score = score_text(earned, most)
    return replace(
        block,
        points=say("{score} so far", score=score) if any(map(needs_a_person, own)) else score,
        parts=tuple(replace(part, points="") for part in were_set),
    )


def _panel(pages: ProblemPages, mark: Mark) -> doc.Panel:
    title = f"{mark.key.item}: {_verdict(mark)}"
    if needs_a_person(mark):
        title = say("{verdict} (worth {points})", verdict=title, points=points_text(mark.maximum))
    elif not _is_dropped(mark):
        title += f", {score_text(mark.points, mark.maximum)}"
    lines = []
    if mark.response:
        lines.append(phrase("Your answer: {answer}", answer=_response(mark, _LONGEST_IN_PANEL)))
    if mark.key.part.by_hand and needs_a_person(mark):
        lines.append(phrase("Compare your work with the model answer below."))
    elif mark.key.part.by_hand and _CHECKBOX.match(mark.reason):
        lines += _checklist(pages, mark)
    elif mark.reason:
        lines.append(tuple(_reason(pages, mark)))
    return doc.Panel(title, tuple(map(doc.Paragraph, lines)))


def _checklist(pages: ProblemPages, mark: Mark) -> Iterator[doc.Inlines]:
    """A line for each entry of the desk's rubric, which it writes as "[x] Earned [ ] Missed"."""
    _, *pieces = _CHECKBOX.split(mark.reason)
    for tick, words in zip(pieces[::2], pieces[1::2], strict=True):
        sign = doc.Math(r"\checkmark" if tick == "x" else r"\square")
        line = _with_markup(pages, words.strip(), mark.key.part.rubric)
        yield (sign, doc.Text(" "), *line)


def _reason(pages: ProblemPages, mark: Mark) -> Iterator[doc.Inline]:
    """The mark's reason. Only the author's sentences are markup: the rest may quote a student."""
    part = mark.key.part
    said = [] if mark.mistake is None else [part.mistakes[mark.mistake].say]
    options = enumerate(kind_of(part).options(mark.key))
    said += [o.feedback for place, o in options if o.feedback and place in mark.picked]
    return _with_markup(pages, mark.reason, said)


def _with_markup(pages: ProblemPages, text: str, said: Sequence[Prose]) -> Iterator[doc.Inline]:
    """The text, with those of the author's sentences that it holds set as the author wrote them."""
    rest = text
    for prose in said:
        plain = plain_prose(pages.problem, prose)
        if plain and plain in rest:
            before, _, rest = rest.partition(plain)
            yield from (*(_text(before) if before else ()), *pages.inlines(prose))
    if rest:
        yield doc.Text(rest)
