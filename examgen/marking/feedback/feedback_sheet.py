"""One student's feedback sheet, as a neutral document."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence, Set
from dataclasses import replace

from examgen.core.messages import in_own_locale, listed, say
from examgen.documents import blocks as doc
from examgen.documents.phrases import aside, listed_math, phrase
from examgen.kinds.registry import kind_of
from examgen.marking.feedback.chosen_parts import borrowed_names, has_lost_points, recalled_letters
from examgen.marking.outcome import FeedbackLength, MarkedSheet
from examgen.marking.results.score_files import needs_a_person
from examgen.maths.notation.numbers import percentage, points_number
from examgen.maths.notation.quantity import Quantity
from examgen.papers.paper import heading, problem_block
from examgen.papers.problem_pages import ProblemPages, bonus_text, points_text, score_text
from examgen.questions.exam import Exam
from examgen.questions.mark import Mark, Verdict, maximum_of
from examgen.questions.question import Part, Prose
from examgen.questions.reasons import plain_prose
from examgen.questions.version import Key

_WIDTHS = (0.08, 0.27, 0.25, 0.26, 0.14)
_WIDTHS_WITH_BONUS = (0.15, 0.24, 0.23, 0.24, 0.14)
_OTHER_SCRIPT = re.compile("[\u0530-\u1dff\u2c00-\U0010ffff]")
_CHECKBOX = re.compile(r"(?:^| )\[([x ])\] ")
_MOST_ROWS = 12  # in a short sheet's table, before the right answers are only listed
_LONGEST_IN_TABLE = 40
_LONGEST_IN_PANEL = 2000


@in_own_locale
def feedback(
    exam: Exam,
    sheet: MarkedSheet,
    pages: Sequence[ProblemPages],
    length: FeedbackLength,
    *,
    scanned: bool = False,
) -> doc.Document:
    """The total and a table of the marks, then each problem with its marks and its solution.

    A short sheet works only the parts that lost points. `scanned` says that the student's own
    pages will be added at the end.
    """
    marks = {mark.key.item: mark for mark in sheet.marks}
    by_key = {id(key): p for p in pages for key in p.problem.keys}
    due = [mark.key.item for mark in sheet.marks if length == "full" or has_lost_points(mark)]
    worked = {
        key.item
        for p in pages
        for keys in p.lettered
        if any(key.item in due for key in keys)
        for key in keys
    }
    is_cut = length == "short" and len(marks) > _MOST_ROWS
    content = [*_total(sheet), *_marks_table(sheet.marks, by_key, worked, scanned, is_cut)]
    for mark in sheet.marks:
        if mark.key.item not in worked:
            content += _remarks(by_key[id(mark.key)], mark)
    if 0 < len(worked) < len(marks):
        content.append(doc.Aside(say("Only the parts that lost points are worked below."), ()))
    if scanned:
        own = say("Your own pages are at the end, with the marks beside your answers.")
        content.append(doc.Aside(own, ()))
    content += filter(None, (_problem(p, marks, worked) for p in pages))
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
        compact=length == "short",
    )


def _text(text: str) -> doc.Inlines:
    return (doc.Text(text),)


def _total(sheet: MarkedSheet) -> Iterator[doc.Block]:
    waiting = sum(mark.maximum for mark in sheet.marks if needs_a_person(mark))
    score = _score(sheet.marks)
    if waiting:
        rest = points_text(waiting)
        yield doc.Heading(phrase("Total so far: {score}", score=score))
        yield doc.Paragraph(phrase("Still to be marked by the instructor: {points}.", points=rest))
    else:
        if sheet.maximum:
            score += f" ({percentage(sheet.total / sheet.maximum, 1)})"
        yield doc.Heading(phrase("Total: {score}", score=score))
    if sheet.maximum and (bonus := sum(mark.points for mark in sheet.marks if mark.key.part.bonus)):
        yield doc.Paragraph(phrase("This includes {bonus}.", bonus=bonus_text(bonus)))


def _score(marks: Collection[Mark]) -> str:
    """What these marks earn together, and what they are out of unless they are all bonus."""
    earned = sum(mark.points for mark in marks)
    if all(mark.key.part.bonus for mark in marks):
        return bonus_text(earned)
    return score_text(earned, maximum_of(marks))


def _label(key: Key) -> str:
    return say("{item} (bonus)", item=key.item) if key.part.bonus else key.item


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
    earned = "?" if needs_a_person(mark) else points_number(mark.points)
    return say("{earned} of {maximum}", earned=earned, maximum=points_number(mark.maximum))


def _short_answer(mark: Mark, scanned: bool) -> doc.Inlines:
    if mark.response:
        return _response(mark, _LONGEST_IN_TABLE)
    is_on_the_page = scanned and mark.verdict is not Verdict.BLANK and not mark.key.part.upload
    return phrase("See your page") if is_on_the_page else _text("—")


def _marks_table(
    marks: Sequence[Mark],
    by_key: Mapping[int, ProblemPages],
    worked: Set[str],
    scanned: bool,
    is_cut: bool,
) -> Iterator[doc.Block]:
    """A row for each mark. If the table `is_cut`, the right answers are listed under it instead."""
    right = [m for m in marks if is_cut and m.verdict is Verdict.CORRECT and not has_lost_points(m)]
    rest = [mark for mark in marks if mark not in right]
    rows = tuple(_row(by_key[id(m.key)], m, scanned, m.key.item in worked) for m in rest)
    header = say("Item"), say("Your answer"), say("Right answer"), say("Verdict"), say("Points")
    widths = _WIDTHS_WITH_BONUS if any(mark.key.part.bonus for mark in rest) else _WIDTHS
    if rows:
        yield doc.Table(tuple(map(_text, header)), rows, widths)
    if right:
        items = listed([f"{mark.key.item}\u00a0({points_number(mark.points)})" for mark in right])
        yield doc.Paragraph(phrase("Correct, with their points: {items}.", items=items))


def _row(pages: ProblemPages, mark: Mark, scanned: bool, is_worked: bool) -> tuple[doc.Blocks, ...]:
    no_short_answer = phrase("See the solution") if is_worked else _text("—")
    cells = (
        _text(_label(mark.key)),
        _short_answer(mark, scanned),
        pages.shown_key(mark.key).answer or no_short_answer,
        _text(_verdict(mark)),
        _text(short_score(mark)),
    )
    return tuple((doc.Paragraph(cell),) for cell in cells)


def _remarks(pages: ProblemPages, mark: Mark) -> Iterator[doc.Aside]:
    """The follow-through or the instructor's comment of an item whose part is not worked."""
    if mark.verdict in (Verdict.CARRIED, Verdict.MISTAKE, Verdict.OVERRIDE):
        for number, line in enumerate(_explanation(pages, mark)):
            yield doc.Aside("" if number else f"{mark.key.item}:", line)


@in_own_locale
def _problem(
    pages: ProblemPages, marks: Mapping[str, Mark], worked: Set[str]
) -> doc.ProblemBlock | None:
    """The problem with those of its parts that are `worked`, and the asks that they rest on.

    Only the parts that were set in this variant are worked: in an LMS, not always all.
    """
    own = {k.item: marks[k.item] for k in pages.problem.keys if marks[k.item].key is k}
    shown = [mark.key.part for item, mark in own.items() if item in worked]
    if not shown:
        return None
    is_whole = len(shown) == len(own)
    recalled = set() if is_whole else recalled_letters(pages.question, shown)
    parts: list[tuple[doc.Blocks, doc.Blocks]] = []
    for keys in pages.lettered:
        body: doc.Blocks = ()
        if any(key.part in shown for key in keys):
            panels = [_panel(pages, own[key.item]) for key in keys if key.item in own]
            borrowed = () if is_whole else _borrowed(pages, keys[0], shown)
            body = (*panels, *borrowed, *pages.solution(keys[0]))
        parts.append((pages.ask(keys[0]) if body or keys[0].part.letter in recalled else (), body))
    block = problem_block(pages, parts)
    score = _score(own.values())
    is_open = any(map(needs_a_person, own.values()))
    return replace(
        block,
        points=say("{score} so far", score=score) if is_open else score,
        parts=tuple(replace(part, points="") for part in block.parts if part.ask or part.body),
    )


def _borrowed(pages: ProblemPages, key: Key, worked: Sequence[Part]) -> doc.Blocks:
    """The values that a part's working takes from parts that are not worked here."""
    values = [
        f"{pages.printer.symbol(name)} = {value.latex}"
        for name in borrowed_names(pages.question, key.part, worked)
        if isinstance(value := pages.shown[name], Quantity)
    ]
    if not values:
        return ()
    return (aside("*From the earlier parts:* {values}.", values=listed_math(values)),)


def _panel(pages: ProblemPages, mark: Mark) -> doc.Panel:
    title = f"{_label(mark.key)}: {_verdict(mark)}"
    if needs_a_person(mark):
        title = say("{verdict} (worth {points})", verdict=title, points=points_text(mark.maximum))
    elif not _is_dropped(mark):
        title += f", {score_text(mark.points, mark.maximum)}"
    lines = []
    if mark.response:
        lines.append(phrase("Your answer: {answer}", answer=_response(mark, _LONGEST_IN_PANEL)))
    lines += _explanation(pages, mark)
    return doc.Panel(title, tuple(map(doc.Paragraph, lines)))


def _explanation(pages: ProblemPages, mark: Mark) -> Iterator[doc.Inlines]:
    """Why the mark is what it is, a line at a time."""
    if mark.key.part.by_hand and needs_a_person(mark):
        yield phrase("Compare your work with the model answer below.")
    elif mark.verdict is Verdict.OVERRIDE and _CHECKBOX.match(mark.reason):
        yield from _checklist(pages, mark)
    elif mark.reason:
        yield tuple(_reason(pages, mark))
    if mark.key.part.scheme and needs_a_person(mark):
        yield phrase("Your working may still earn points.")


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
