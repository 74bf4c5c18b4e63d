"""What heads a page that starts in the middle of a problem: its title and its givens.

Everything is quoted from the statement and the asks as they are printed. So a recap can hold no
hidden value, no answer, and no name that the paper does not use.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from examgen.core.messages import say, speaking
from examgen.documents import blocks as doc
from examgen.documents.phrases import phrase, separated
from examgen.documents.pictures import names_in_figure
from examgen.papers.problem_pages import ProblemPages
from examgen.papers.typeset.plain_text import plain_text
from examgen.questions.prose import names_used
from examgen.questions.question import Prose, Question

_LONGEST_QUOTE = 900  # characters, in at most so many lines as follow
_MOST_LINES_QUOTED = 16
_EQUALS = re.compile(r"\s*=\s*")
_REMARK = re.compile(r"\s\([^()\d]{1,20}\)")  # such as "(gauge)", after a value
# A digit that is no part of a label such as "section 2", or of an index or a power.
_NUMBER_IN_TEXT = re.compile(r"(?<![\u00a0\d])\d")
_INDEX_OR_POWER = re.compile(r"[_^](?:\{(?:[^{}]|\{[^{}]*\})*\}|\d)")


def with_recaps(problem: doc.ProblemBlock, pages: ProblemPages) -> doc.ProblemBlock:
    """The problem of a paper, with a recap for each of its parts."""
    with speaking(pages.locale):
        return replace(problem, parts=tuple(_parts(problem, pages)))


def _parts(problem: doc.ProblemBlock, pages: ProblemPages) -> Iterator[doc.PartBlock]:
    question = pages.question
    recap = doc.Recap(
        say("{problem} (continued)", problem=problem.label),
        problem.title,
        _givens(problem.statement, question, question.text),
        problem.figures,
        _has_values_only_in_a_figure(question),
    )
    for index, (part, keys) in enumerate(zip(problem.parts, pages.lettered, strict=False)):
        own = recap
        if keys[0].part.draw_on == "figure" and not keys[0].part.figures:
            own = replace(recap, figures=())  # the part prints them itself
        yield replace(part, recap=own)
        if _gives_what_is_needed_later(question, keys[0].part.ask, pages, index):
            given = _from_part(
                part.label, pages.blocks(keys[0].part.ask), question, keys[0].part.ask
            )
            recap = replace(recap, givens=(*recap.givens, *given))


def _givens(statement: doc.Blocks, question: Question, source: Prose) -> doc.Blocks:
    """The statement's values as a list if it names them all, and otherwise the statement again."""
    named, is_complete = _named_values(statement)
    listing = (doc.Paragraph(phrase("Given: {values}", values=_listed(named))),) if named else ()
    if named and is_complete and not _prints_words(question, source):
        return listing
    if _is_quotable(statement):
        return statement
    pointer = say("The full statement and its data are on the problem's first page.")
    return (*listing, doc.Paragraph((doc.Text(pointer),)))


def _from_part(label: str, ask: doc.Blocks, question: Question, source: Prose) -> doc.Blocks:
    """The values that an earlier part gave, or its words if it does not name them all."""
    named, is_complete = _named_values(ask)
    if named and is_complete and not _prints_words(question, source):
        return (
            doc.Paragraph(phrase("From ({part}): {values}", part=label, values=_listed(named))),
        )
    first, *rest = ask
    if not isinstance(first, doc.Paragraph) or not _is_quotable(ask):
        return (doc.Paragraph(phrase("Part ({part}) gives further data.", part=label)),)
    opening = phrase("From ({part}): {values}", part=label, values=first.content)
    return (doc.Paragraph(opening), *rest)


def _listed(values: Sequence[doc.Inlines]) -> doc.Inlines:
    return separated(values, "; ")


def _is_quotable(blocks: doc.Blocks) -> bool:
    if all(isinstance(block, doc.Paragraph) for block in blocks):
        return sum(map(_length, blocks)) <= _LONGEST_QUOTE
    return plain_text(blocks).count("\n") <= _MOST_LINES_QUOTED


def _length(paragraph: doc.Block) -> int:
    assert isinstance(paragraph, doc.Paragraph)
    return sum(len(getattr(inline, "text", "a word")) for inline in _unstyled(paragraph.content))


def _named_values(blocks: doc.Blocks) -> tuple[list[doc.Inlines], bool]:
    """Each "symbol = value" of the text, and whether the text has no other value."""
    named: list[doc.Inlines] = []
    is_complete = all(isinstance(block, doc.Paragraph) for block in blocks)
    for block in blocks:
        rest = list(_unstyled(block.content)) if isinstance(block, doc.Paragraph) else []
        while rest:
            if length := _equation_length(rest):
                named.append((*rest[:length], *_remark(rest[length:])))
            elif _is_a_value(rest[0]):
                is_complete = False
            del rest[: length or 1]
    return list(dict.fromkeys(named)), is_complete


def _equation_length(inlines: Sequence[doc.Inline]) -> int:
    """How many of the inlines make up "symbol = value", or 0 if they do not start with that."""
    match inlines:
        case [doc.Math(), doc.Text(sign), doc.Amount(), doc.Text(after), doc.Amount(), *_] if (
            _EQUALS.fullmatch(sign) and len(after) < 4
        ):
            return 0  # the first entry of a list, or of a product
        case [doc.Math(), doc.Text(sign), doc.Amount(), *_] if _EQUALS.fullmatch(sign):
            return 3
        case [doc.Math(symbol), doc.Text(gap), doc.Amount(), doc.Text(after), *_] if (
            symbol.rstrip().endswith("=") and gap.isspace() and len(after) >= 4
        ):
            return 3
    return 0


def _remark(following: Sequence[doc.Inline]) -> doc.Inlines:
    text = following[0].text if following and isinstance(following[0], doc.Text) else ""
    found = _REMARK.match(text)
    return (doc.Text(found[0]),) if found else ()


def _is_a_value(inline: doc.Inline) -> bool:
    """Whether it holds a number, or a formula that the problem may rest on."""
    if isinstance(inline, doc.Math):
        return bool(re.search(r"[\d=<>]", _INDEX_OR_POWER.sub("", inline.latex)))
    if isinstance(inline, doc.Text):
        return isinstance(inline, doc.Download) or bool(_NUMBER_IN_TEXT.search(inline.text))
    return isinstance(inline, doc.Amount)


def _unstyled(inlines: doc.Inlines) -> Iterator[doc.Inline]:
    for inline in inlines:
        yield from _unstyled(inline.content) if isinstance(inline, doc.Styled) else (inline,)


def _prints_words(question: Question, source: Prose) -> bool:
    """Whether the text uses a given that is words, such as a material whose roughness is wanted."""
    givens = question.givens
    return any(name in givens and givens[name].is_text for name in names_used(source))


@lru_cache(maxsize=256)
def _has_values_only_in_a_figure(question: Question) -> bool:
    drawn = {name for figure in question.figures for name in names_in_figure(figure, alt=False)}
    return bool(drawn.intersection(question.givens) - names_used(question.text).keys())


def _gives_what_is_needed_later(
    question: Question, ask: Prose, pages: ProblemPages, index: int
) -> bool:
    """Whether the ask prints a value that the statement does not, and a later part rests on it."""
    new = names_used(ask).keys() - names_used(question.text).keys()
    later = (key.part for keys in pages.lettered[index + 1 :] for key in keys) if new else ()
    return any(
        new & {name, *question.needs.get(name, ())} for part in later for name in part.turns_on
    )
