"""Sentences from the catalogue whose fields hold math or amounts, and not only text."""

from collections.abc import Mapping, Sequence
from string import Formatter
from typing import TypeAlias

from examgen.core.messages import translated
from examgen.documents import blocks as doc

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


def separated(entries: Sequence[doc.Inlines], separator: str) -> doc.Inlines:
    """The entries in a row, with `separator` between them."""
    return tuple(piece for entry in entries for piece in (doc.Text(separator), *entry))[1:]


def listed_inlines(entries: Sequence[doc.Inlines]) -> doc.Inlines:
    """The entries as a list in running text: "a, b and c"."""
    if len(entries) < 2:
        return separated(entries, "")
    return phrase("{first} and {last}", first=separated(entries[:-1], ", "), last=entries[-1])


def listed_math(formulas: Sequence[str]) -> doc.Inlines:
    """Pieces of LaTeX math as a list in running text."""
    return listed_inlines([(doc.Math(latex),) for latex in formulas])


def led(lead: doc.Inlines, blocks: doc.Blocks) -> doc.Blocks:
    """The blocks with these words in front, in their first paragraph if they open with one."""
    if blocks and isinstance(blocks[0], doc.Paragraph):
        return (doc.Paragraph((*lead, *blocks[0].content)), *blocks[1:])
    return (doc.Paragraph(lead), *blocks) if lead else blocks
