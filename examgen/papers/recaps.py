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

_LONGEST_QUOTE = 900  # characters
_SHORT_SHARE = 0.3  # of the longest quote: a list would save too little to be worth the lost story
_CHARACTERS_IN_A_LINE = 56  # on average, in a statement with tables or equations
_EQUALS = re.compile(r"=\s*$")
_REMARK = re.compile(r"\s\([^()\d]{1,20}\)")  # such as "(gauge)", after a value
# The text on either side of "symbol = value", where that is no part of a longer formula.
_BEFORE = re.compile(r"(?:(?<!\bln)(?<!\b(?:sin|cos|tan|log|exp))(?<=[^\W\d]|[.,;:)])\s|\s\()$")
_AFTER = re.compile(r"[.;:)?]|,?\s[^\W\d]|\s\([^\W\d]|,\s$")
_INDEX_OR_POWER = re.compile(r"[_^](?:\{(?:[^{}]|\{[^{}]*\})*\}|\d)")


def with_recaps(
    problem: doc.ProblemBlock, pages: ProblemPages, *, briefly: bool = False
) -> doc.ProblemBlock:
    """The problem of a paper, with a recap for each of its parts.

    `briefly` quotes only what is short, as suits large print.
    """
    longest = _LONGEST_QUOTE // 3 if briefly else _LONGEST_QUOTE
    with speaking(pages.locale):
        return replace(problem, parts=tuple(_parts(problem, pages, longest)))


def _parts(problem: doc.ProblemBlock, pages: ProblemPages, longest: int) -> Iterator[doc.PartBlock]:
    question = pages.question
    recap = doc.Recap(
        say("{problem} (continued)", problem=problem.label),
        problem.title,
        _givens(pages, longest),
        problem.figures,
        _has_values_only_in_a_figure(question),
    )
    for index, (part, keys) in enumerate(zip(problem.parts, pages.lettered, strict=False)):
        asked = keys[0].part
        prints_the_figures = asked.draw_on == "figure" and not asked.figures
        yield replace(part, recap=replace(recap, figures=()) if prints_the_figures else recap)
        if _gives_what_is_needed_later(pages, index):
            given = _from_part(pages, part.label, asked.ask, longest)
            recap = replace(recap, givens=(*recap.givens, *given))


def _givens(pages: ProblemPages, longest: int) -> doc.Blocks:
    """The statement again, or a list of its values if it is not short and names them all."""
    if pages.statement and _is_quotable(pages.statement, round(_SHORT_SHARE * longest)):
        return pages.statement
    named, is_complete = _named_values(pages.statement)
    listing = (doc.Paragraph(phrase("Given: {values}", values=_listed(named))),) if named else ()
    if named and is_complete and not _prints_words(pages.question, pages.question.text):
        return listing
    if _is_quotable(pages.statement, longest):
        return pages.statement
    pointer = say("The full statement and its data are on the problem's first page.")
    return (*listing, doc.Paragraph((doc.Text(pointer),)))


def _from_part(pages: ProblemPages, label: str, source: Prose, longest: int) -> doc.Blocks:
    """The values that an earlier part gave, or its words if it does not name them all."""
    ask = pages.blocks(source)
    named, is_complete = _named_values(ask)
    if named and is_complete and not _prints_words(pages.question, source):
        ask = (doc.Paragraph(_listed(named)),)
    if not (ask and isinstance(ask[0], doc.Paragraph) and _is_quotable(ask, longest)):
        return (doc.Paragraph(phrase("Part ({part}) gives further data.", part=label)),)
    opening = phrase("From ({part}): {values}", part=label, values=ask[0].content)
    return (doc.Paragraph(opening), *ask[1:])


def _listed(values: Sequence[doc.Inlines]) -> doc.Inlines:
    return separated(values, "; ")


def _is_quotable(blocks: doc.Blocks, longest: int) -> bool:
    """Whether the blocks take no more lines than a paragraph of `longest` characters."""
    if not all(isinstance(block, doc.Paragraph) for block in blocks):
        return plain_text(blocks).count("\n") * _CHARACTERS_IN_A_LINE <= longest
    inlines = (i for b in blocks if isinstance(b, doc.Paragraph) for i in _unstyled(b.content))
    lengths = (len(i.text) if isinstance(i, doc.Text | doc.Amount) else 4 for i in inlines)
    return sum(lengths) <= longest


def _named_values(blocks: doc.Blocks) -> tuple[list[doc.Inlines], bool]:
    """Each "symbol = value" of the text, and whether the text has no other value."""
    named: list[doc.Inlines] = []
    is_complete = all(isinstance(block, doc.Paragraph) for block in blocks)
    for block in blocks:
        inlines = list(_unstyled(block.content)) if isinstance(block, doc.Paragraph) else []
        index = 0
        while index < len(inlines):
            if _is_named_value(inlines, index):
                named.append((*inlines[index : index + 3], *_remark(inlines[index + 3 :])))
                index += 3
            else:
                is_complete = is_complete and not _is_a_value(inlines[index])
                index += 1
    return list(dict.fromkeys(named)), is_complete


def _is_named_value(inlines: Sequence[doc.Inline], index: int) -> bool:
    """Whether the three inlines from `index` are "symbol = value", and that is all of it."""
    before = inlines[index - 1] if index else doc.Text(". ")
    match [before, *inlines[index : index + 5], doc.Text(".")]:
        case [
            doc.Text(start),
            doc.Math(symbol),
            doc.Text(sign),
            doc.Amount(),
            doc.Text(end),
            *rest,
        ]:
            is_a_list = end == ", " and isinstance(rest[0], doc.Amount)
            is_equal = _EQUALS.search(symbol + sign) and not sign.strip(" =\u00a0")
            return bool(is_equal and _BEFORE.search(start) and _AFTER.match(end) and not is_a_list)
    return False


def _remark(following: Sequence[doc.Inline]) -> doc.Inlines:
    text = following[0].text if following and isinstance(following[0], doc.Text) else ""
    found = _REMARK.match(text)
    return (doc.Text(found[0]),) if found else ()


def _is_a_value(inline: doc.Inline) -> bool:
    """Whether it holds a number, or a formula that the problem may rest on."""
    if isinstance(inline, doc.Math):
        return bool(re.search(r"[\d=<>]", _INDEX_OR_POWER.sub("", inline.latex)))
    if isinstance(inline, doc.Text):
        return isinstance(inline, doc.Download) or any(map(str.isdigit, inline.text))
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


def _gives_what_is_needed_later(pages: ProblemPages, index: int) -> bool:
    """Whether a part prints a value that the statement does not, and a later part rests on it."""
    question, ask = pages.question, pages.lettered[index][0].part.ask
    new = names_used(ask).keys() - names_used(question.text).keys()
    later = (key.part for keys in pages.lettered[index + 1 :] for key in keys) if new else ()
    return any(
        new & {name, *question.needs.get(name, ())} for part in later for name in part.turns_on
    )
