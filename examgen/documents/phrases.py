"""Sentences from the catalogue whose fields hold math or amounts, and not only text."""

from collections.abc import Sequence
from string import Formatter

from examgen.core.messages import translated
from examgen.documents import blocks as doc


def phrase(sentence: str, /, **fields: doc.Inlines | doc.Inline | str) -> doc.Inlines:
    """The sentence in the current language, with its fields filled.

    >>> phrase("Enter {symbol}.", symbol=doc.Math("Q"))
    (Text(text='Enter '), Math(latex='Q'), Text(text='.'))
    """
    pieces: list[doc.Inline] = []
    for words, name, _, _ in Formatter().parse(translated(sentence)):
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
