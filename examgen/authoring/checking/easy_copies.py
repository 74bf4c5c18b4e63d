"""Signs that one box can be filled by copying: from the printed page, or from another box."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations

from examgen.core.errors import Fault
from examgen.core.messages import ENGLISH
from examgen.documents import blocks as doc
from examgen.kinds.batch import Batch, Response
from examgen.kinds.registry import kind_of
from examgen.maths.latex.as_text import math_text
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.units.definitions import Dimension
from examgen.papers.problem_pages import ProblemPages, pages_of
from examgen.questions.exam import Grading
from examgen.questions.follow_through.class_work import ClassWork
from examgen.questions.mark import Verdict, marked
from examgen.questions.prose import names_used
from examgen.questions.question import Part, Question
from examgen.questions.version import Key, Problem

_DRAWS_TRIED = 4
_MOST_PIECES = 80  # of one page
_OFTEN = 0.25
_NUMBER = re.compile(r"(?<![\w.])[-−]?\d+(?:\.\d+)?(?!\w)")
# Plain text such as "x^2 + x - 6": short words and numbers, with signs between them.
_TERM = r"[-−(]*(?:[\d.]*[A-Za-z]|[\d.]*\d)(?![A-Za-z]{2})[\d²³()a-z]*"
_PLAIN_FORMULA = re.compile(rf"(?<!\w){_TERM}(?:\s*[-−+*/^=<>≤≥]\s*{_TERM})+")
_SENTENCE_END = re.compile(r"[.?!;](?:\s|$)")


def printed_answers(question: Question, problems: Sequence[Problem]) -> Iterator[Fault]:
    """Warn where a piece of the page, copied into a box, is marked correct on most draws tried."""
    if question.locale.decimal_mark != ".":  # pieces are cut out and read with a decimal point
        question = replace(question, locale=ENGLISH)
    pages = pages_of([replace(problem, question=question) for problem in problems[:_DRAWS_TRIED]])
    texts = [question.text, *(part.ask for part in question.parts)]
    for position, part in enumerate(question.parts):
        if any(part.answer in names_used(text) for text in texts):
            continue  # which has a warning of its own
        box = pages[0].prompt(pages[0].problem.keys[position]).box
        if box is None or box.letters:
            continue
        accepted = _accepted_pieces(pages, position)
        if len(accepted) > len(pages) / 2:
            seed, piece = min(accepted.items())
            message = f'part {part.label} accepts "{piece}", which the paper prints (seed {seed}).'
            hint = 'Reword the question or, for a formula, say which "form" is wanted.'
            yield Fault(message, part.place, hint)


def _accepted_pieces(pages: Sequence[ProblemPages], position: int) -> dict[int, str]:
    """For each page that has one, a printed piece that is correct in this part's box."""
    tries = [
        (seed, page.problem, piece)
        for seed, page in enumerate(pages)
        for piece in _pieces(page, page.problem.keys[position])
    ]
    if not tries:
        return {}
    responses = [
        Response(problem, problem.keys[position], piece, DecimalMark.POINT, [row])
        for row, (_, problem, piece) in enumerate(tries)
    ]
    question = pages[0].question
    work = ClassWork(question, [problem for _, problem, _ in tries])
    for earlier in range(position):
        keys = [problem.keys[earlier] for problem in work.problems]
        blanks = {row: marked(key, "", Verdict.BLANK, 0, "") for row, key in enumerate(keys)}
        kind_of(question.parts[earlier]).mark(Batch([], blanks, work, earlier, Grading()))
    marks = kind_of(question.parts[position]).mark(Batch(responses, {}, work, position, Grading()))
    correct = (tries[row] for row in sorted(marks) if marks[row].verdict is Verdict.CORRECT)
    return {seed: piece for seed, _, piece in correct}


def _pieces(page: ProblemPages, key: Key) -> list[str]:
    """What a student might copy: formulas and their sides, numbers, and the key's own words."""
    asks = (block for keys in page.lettered for block in page.blocks(keys[0].part.ask))
    lines = list(_lines((*page.statement, *asks)))
    words = " ".join("".join(map(_plain, line)) + "." for line in lines)
    formulas = [_plain(inline) for line in lines for inline in line if isinstance(inline, doc.Math)]
    formulas += _PLAIN_FORMULA.findall(words)
    pieces = [side for formula in formulas for side in (formula, *re.split("[=≈]", formula))]
    if key.part.takes_number:
        # A given that can be copied has a warning of its own, and a median is always in its list.
        givens = {
            n for name in page.question.givens for n in _NUMBER.findall(str(page.shown[name]))
        }
        numbers = [piece for piece in pieces if re.search(r"\d", piece)] + _NUMBER.findall(words)
        pieces = [piece for piece in numbers if givens.isdisjoint(piece.split()[:1])]
    else:
        pieces += _own_words(key, words)
    cleaned = dict.fromkeys(piece.strip(" .,") for piece in pieces)
    return list(filter(None, cleaned))[:_MOST_PIECES]


def _own_words(key: Key, words: str) -> Iterator[str]:
    """The accepted answers that the text holds, except where it offers them among others."""
    sentences = " ".join(s for s in _SENTENCE_END.split(words) if not re.search(r"\bor\b", s))
    for answer in map(str, kind_of(key.part).answers(key)):
        whole_words = rf"(?<![\w-]){re.escape(answer)}(?![\w-])"
        if answer[1:] and (found := re.search(whole_words, sentences, re.IGNORECASE)):
            yield found[0]


def _lines(blocks: doc.Blocks) -> Iterator[Sequence[doc.Inline]]:
    """Each run of text in the blocks, without its styles."""
    for block in blocks:
        match block:
            case doc.Paragraph(content) | doc.Heading(content):
                yield list(_unstyled(content))
            case doc.Equation(rows):
                yield from ([doc.Math(" ".join(row))] for row in rows)
            case doc.Bullets(items):
                yield from _lines(sum(items, ()))
            case doc.Panel(_, content):
                yield from _lines(content)
            case doc.Table(_, cells):
                yield from _lines(sum(sum(cells, ()), ()))


def _unstyled(content: doc.Inlines) -> Iterator[doc.Inline]:
    for inline in content:
        yield from _unstyled(inline.content) if isinstance(inline, doc.Styled) else (inline,)


def _plain(inline: doc.Inline) -> str:
    if isinstance(inline, doc.Math):
        return math_text(inline.latex)
    return inline.text.replace("\u00a0", " ") if isinstance(inline, doc.Text | doc.Amount) else " "


def overlapping_boxes(question: Question, problems: Sequence[Problem]) -> Iterator[Fault]:
    """Warn where one box's key often lies in another's band, as two confidence limits may.

    A value that is read off a chart is passed over, since no tolerance would narrow its band.
    """
    parts = question.parts
    charted = {name for step in question.steps if step.reading for name in step.names}
    worked = [position for position, part in enumerate(parts) if part.answer not in charted]
    pairs = [(m, n) for m, n in combinations(worked, 2) if _alike(parts[m], parts[n])]
    counts = Counter(
        (m, n)
        for problem in problems
        for m, n in pairs
        if _accepts(problem.keys[m], problem.keys[n]) or _accepts(problem.keys[n], problem.keys[m])
    )
    for (m, n), count in sorted(counts.items()):
        if count > _OFTEN * len(problems):
            message = (
                f"one number is accepted for both {parts[m].label} and {parts[n].label} in "
                f"{count / len(problems):.0%} of draws, since one's key is in the other's band."
            )
            yield Fault(message, parts[n].place, "Tighten the tolerance, or change the ranges.")


def _alike(one: Part, other: Part) -> bool:
    """Whether two boxes ask for different values, of which either could be written in both."""
    if not (one.takes_number and other.takes_number) or one.answer == other.answer:
        return False
    return one.unit == other.unit or one.unit.dimension == other.unit.dimension != Dimension()


def _accepts(key: Key, other: Key) -> bool:
    assert key.band and other.band
    return key.band.holds(key.part.unit.from_si(other.part.unit.to_si(other.band.value)))
