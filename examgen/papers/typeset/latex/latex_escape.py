"""The one way from users' text to LaTeX."""

import re
import unicodedata
from functools import lru_cache

from examgen.maths.latex.vocabulary import SYMBOLS
from examgen.papers.typeset.characters import BREAK, printable
from examgen.papers.typeset.hyphenation import around_long_words, syllables

_LIGATURE = re.compile(r"([-,'!?])(?=[-,'`])")
_RAISED = re.compile("[⁰¹²³⁴-⁹⁺⁻]+|[₀-₉]+")

# What pdflatex prints from its own fonts when it reads the character in UTF-8.
NATIVE = (
    "".join(map(chr, range(0xA1, 0x100)))
    + "ĂăĄąĆćČčĎďĐđĒēĖėĘęĚěĞğĀāĪīİıĹĺĽľŁłŃńŇňŌōŐőŒœŔŕŘřŚśŞşŠšŢţŤťŪūŮůŰűŸŹźŻżŽž"
    + "–—‘’‚“”„†‡•…‰‹›€™"
)
_ESCAPES = {
    **{
        typed: f"\\ensuremath{{{{{symbol.latex}}}}}"
        for typed, symbol in SYMBOLS.items()
        if len(typed) == 1 and not typed.isascii() and typed not in NATIVE
    },
    **{character: "\\" + character for character in "#$%&_{}"},
    BREAK: r"\allowbreak{}",
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "`": r"\textasciigrave{}",
    "\u00a0": "~",
    "\u2009": r"\,",
    "\u202f": r"\,",
    "\u2011": r"\mbox{-}",
    "−": r"\ensuremath{{-}}",
    "⋅": "·",
    "\0": "{}",
}
_TABLE = str.maketrans(_ESCAPES)
# Greek words are set whole, like any other script. A lone Greek letter is a symbol.
_GREEK_WORD = re.compile("([\u0370-\u03ff\u1f00-\u1fff]{3,})")


@lru_cache(maxsize=4096)
def escape_latex(text: str) -> str:
    r"""The text as LaTeX. Characters that pdflatex cannot print are left for `other_scripts`.

    >>> print(escape_latex(r"50% of \input{x}"))
    50\% of \textbackslash{}input\{x\}
    """
    text = _LIGATURE.sub("\\1\0", printable(text))
    if text.isascii():
        return text.translate(_TABLE)
    pieces = _GREEK_WORD.split(text)
    pieces[::2] = [_RAISED.sub(_script, piece.translate(_TABLE)) for piece in pieces[::2]]
    return "".join(pieces)


@lru_cache(maxsize=4096)
def hyphenated(text: str, language: str) -> str:
    r"""As `escape_latex`, with the places marked where a long word may be hyphenated.

    >>> print(hyphenated("5% der Querschnittsfläche", "de"))
    5\% der Quer\-schnitts\-flä\-che
    """
    pieces = list(around_long_words(printable(text)))
    pieces[::2] = map(escape_latex, pieces[::2])
    pieces[1::2] = [_with_hyphens(word, language) for word in pieces[1::2]]
    return "".join(pieces)


def _with_hyphens(word: str, language: str) -> str:
    return r"\-".join(map(escape_latex, syllables(word, language)))


def _script(found: re.Match[str]) -> str:
    command = "textsubscript" if found[0][0] in "₀₁₂₃₄₅₆₇₈₉" else "textsuperscript"
    return f"\\{command}{{{unicodedata.normalize('NFKC', found[0]).translate(_TABLE)}}}"
