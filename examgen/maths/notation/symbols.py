"""A name as a textbook would print it."""

import re
from enum import Enum, auto
from functools import cache, lru_cache

from examgen.maths.alphabet import GREEK
from examgen.maths.latex import tree
from examgen.maths.latex.shapes import parsed
from examgen.maths.latex.vocabulary import SYMBOLS

_LETTERS = {name: "\\" + name for name in GREEK if "\\" + name in SYMBOLS}
del _LETTERS["pi"], _LETTERS["Upsilon"]  # these would pass for the number, and for Y
_LETTERS |= {"eps": r"\varepsilon", "epsilon": r"\varepsilon", "ell": r"\ell", "inf": r"\infty"}


@cache
def symbol_latex(name: str) -> str:
    r"""The LaTeX for a name, with its Greek letters, subscripts and accents.

    >>> print(*map(symbol_latex, ["rho_air", "V1", "Re", "mdot", "Delta_p"]))
    \rho_{\mathrm{air}} V_{1} \mathrm{Re} \dot{m} \Delta p
    """
    stem, *indices = [piece for piece in name.split("_") if piece]
    if stem == "Delta" and indices:
        return r"\Delta " + symbol_latex("_".join(indices))
    if numbered := re.fullmatch(r"(\D+)(\d+)", stem):
        stem, indices = numbered[1], [numbered[2], *indices]
    accent = re.fullmatch(r"(.+?)(dot|bar|hat)", stem)
    if accent and (len(accent[1]) == 1 or accent[1] in _LETTERS):
        latex = rf"\{accent[2]}{{{_word(accent[1])}}}"
    else:
        latex = _word(stem)
    return f"{latex}_{{{','.join(map(_word, indices))}}}" if indices else latex


def _word(word: str) -> str:
    if word in _LETTERS:
        return _LETTERS[word]
    if not word.isascii() and not re.fullmatch(r"[Α-ω\w]{1,2}", word):
        return rf"\text{{{word}}}"
    return word if len(word) == 1 or word.isdigit() or not word.isascii() else rf"\mathrm{{{word}}}"


class Build(Enum):
    """What a symbol is made of, which decides the brackets and the space around it."""

    LETTER = auto()  # V_1
    WORD = auto()  # Re
    PHRASE = auto()  # Δp, and x′, which cannot take a power as they stand
    RATIO = auto()  # ε/D
    SUM = auto()  # p_1 − p_2


@lru_cache(maxsize=4096)
def build_of(latex: str) -> Build:
    """What the symbol with this LaTeX is made of, outside any brackets."""
    row = parsed(latex)
    while len(row) == 1 and isinstance(row[0], tree.Group | tree.Sized):
        row = row[0].body
    signs, depth = set(), 0
    for node in row:
        base = node.base if isinstance(node, tree.Scripts) else node
        if isinstance(base, tree.Symbol):
            depth += (base.role == "open") - (base.role == "close")
            if not depth:
                signs.add(base.character)
    if signs & set("+−±∓"):
        return Build.SUM
    if signs & set("/÷×⋅") or any(isinstance(node, tree.Fraction) for node in row):
        return Build.RATIO
    if len(row) != 1 or (isinstance(row[0], tree.Scripts) and row[0].above):
        return Build.PHRASE
    base = row[0].base if isinstance(row[0], tree.Scripts) else row[0]
    several = isinstance(base, tree.Faced | tree.Group) and len(base.body) > 1
    return Build.WORD if several or isinstance(base, tree.Words | tree.Operator) else Build.LETTER
