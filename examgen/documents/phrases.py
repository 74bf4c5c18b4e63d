"""Sentences from the catalogue whose fields hold math or amounts, and not only text."""

from collections.abc import Mapping, Sequence
from itertools import chain
from string import Formatter
from typing import TypeAlias

from examgen.core.messages import translated
from examgen.documents import blocks as doc
from examgen.maths.notation.numbers import separator

Field: TypeAlias = doc.Inlines | doc.Inline | str


def phrase(sentence: str, /, **fields: Field) -> doc.Inlines:
    """The sentence in the current language, with its fields filled.

    >>> phrase("Enter {symbol}.", symbol=doc.Math("Q"))
    (Text(text='Enter '), Math(latex='Q'), Text(text='.'))
    """
    return _filled(translated(sentence), fields)


def aside(sentence: str, /, **fields: Field) -> doc.Aside:
    """A remark whose opening words, between stars, are its run-in label.

    >>> aside("*Accept* {range}.", range="1 to 2")
    Aside(label='Accept', content=(Text(text='1 to 2'), Text(text='.')))
    """
    label, _, rest = translated(sentence).removeprefix("*").rpartition("* ")
    return doc.Aside(label, _filled(rest, fields))


def _filled(sentence: str, fields: Mapping[str, Field]) -> doc.Inlines:
    pieces: list[doc.Inline] = []
    for words, name, _, _ in Formatter().parse(sentence):
        if words:
            pieces.append(doc.Text(words))
        if name is not None:
            field = fields[name]
            field = doc.Text(field) if isinstance(field, str) else field
            pieces += field if isinstance(field, tuple) else [field]
    return tuple(pieces)


def separated(entries: Sequence[doc.Inlines], between: str) -> doc.Inlines:
    """The entries in a row, with some text `between` them."""
    return tuple(piece for entry in entries for piece in (doc.Text(between), *entry))[1:]


def listed_inlines(entries: Sequence[doc.Inlines]) -> doc.Inlines:
    """The entries as a list in running text: "a, b and c"."""
    if len(entries) < 2:
        return separated(entries, "")
    first = separated(entries[:-1], separator() if _has_a_comma(entries) else ", ")
    return phrase("{first} and {last}", first=first, last=entries[-1])


def _has_a_comma(entries: Sequence[doc.Inlines]) -> bool:
    """Whether any of them holds a number with a decimal comma."""
    formulas = (inline for inline in chain(*entries) if isinstance(inline, doc.Math | doc.Amount))
    return any("{,}" in formula.latex for formula in formulas)


def listed_math(formulas: Sequence[str]) -> doc.Inlines:
    """Pieces of LaTeX math as a list in running text."""
    return listed_inlines([(doc.Math(latex),) for latex in formulas])


def led(lead: doc.Inlines, blocks: doc.Blocks) -> doc.Blocks:
    """The blocks with these words in front, in their first paragraph if they open with one."""
    if blocks and isinstance(blocks[0], doc.Paragraph):
        return (doc.Paragraph((*lead, *blocks[0].content)), *blocks[1:])
    return (doc.Paragraph(lead), *blocks) if lead else blocks
