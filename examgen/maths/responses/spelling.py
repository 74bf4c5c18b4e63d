"""One plain spelling for the many ways in which keyboards, editors and LaTeX write the same."""

import re
import unicodedata
from collections.abc import Callable

from examgen.maths.alphabet import GREEK, RAISED_RUN, with_carets
from examgen.maths.latex.vocabulary import (
    BIG,
    FACE_SWITCHES,
    FACES,
    SIZES,
    SPACES,
    SYMBOLS,
    TEXT_FACES,
)

NOT_EQUALS = re.compile(r"[≠≤≥]|[!/<>] ?=")
"""Signs after which a value is a bound, or what the answer is not."""

_CARET_BEFORE_RAISED = re.compile(rf"\^(?={RAISED_RUN.pattern})")
_VULGAR_FRACTION = re.compile("[¼½¾⅐-⅞]")
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒―﹣", "-")
    | dict.fromkeys("×✕✖⨯∗", "*")
    | dict.fromkeys("⋅∙•・", "·")
    | dict.fromkeys("⁄∕÷", "/")
    | dict.fromkeys("º˚∘", "°")
    | dict.fromkeys("‘’′´ʼ٬", "'")
    | dict.fromkeys("“”„″", '"')
    | dict.fromkeys("≈≃≅∼", "~")
    | {"٫": ".", "،": ",", "٪": "%", "。": ".", "ˆ": "^", "∆": "Δ"}
)
_MATH = re.compile(r"\$\$?([^$]+)\$\$?|\\\((.+)\\\)|\\\[(.+)\\\]")
_NO_TRACE = {r"\left", r"\right", r"\!", *BIG, *SIZES, *FACE_SWITCHES}
_COMMANDS = {
    **dict.fromkeys(SPACES, " "),
    **dict.fromkeys(_NO_TRACE, ""),
    # A letter such as \ell keeps its name, which is likelier to be that of a symbol.
    **{
        command: symbol.character
        for command, symbol in SYMBOLS.items()
        if not symbol.character.isalpha() or command[1:].removeprefix("var") in GREEK
    },
    **{r"\cdot": "*", r"\micro": "μ", r"\ohm": "Ω"},
}
_WRAPPERS = "|".join(map(re.escape, [*FACES, *TEXT_FACES, r"\operatorname", r"\boxed"]))
_LATEX: tuple[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]], ...] = (
    (re.compile(r"(?<=[\d}])~"), " "),
    (re.compile(r"(?<=\d)\{,\}"), ","),
    (re.compile(r"\^(?:\{\\circ\}|\\circ)"), "°"),
    (re.compile(r"\\(?:times|cdot)(?![a-z])"), "*"),
    (re.compile(r"\\(?:[A-Za-z]+|.)"), lambda command: _COMMANDS.get(command[0], command[0])),
    (re.compile(rf"(?:{_WRAPPERS}) ?\{{((?:[^{{}}]|\{{[^{{}}]*\}})*)\}}"), r"\1"),
    (re.compile(r"\\[dt]?frac\{(\d+)\}\{(\d+)\}"), r" \1/\2 "),
)


def plainly(text: str) -> str:
    """The same answer with ASCII digits and signs, `^` for powers, and single spaces.

    >>> plainly("−4.19×10⁻³  m³/s")
    '-4.19*10^-3 m^3/s'
    """
    if not text.isascii():
        text = _without_typography(text)
    if ("$" in text or "\\" in text) and (math := _MATH.fullmatch(text.strip())):
        text = math[math.lastindex or 0]
    if "\\" in text:
        for pattern, plain in _LATEX:
            text = pattern.sub(plain, text)
        text = _without_typography(text)
    return " ".join(text.split())


def _without_typography(text: str) -> str:
    # These two come before NFKC, which would make 10² into 102 and 3½ into 31/2.
    text = with_carets(_CARET_BEFORE_RAISED.sub("", text.replace("ˉ", "⁻")))
    text = _VULGAR_FRACTION.sub(r" \g<0>", text).translate(_LOOK_ALIKES)
    if text.isascii():
        return text
    text = unicodedata.normalize("NFKC", text).translate(_LOOK_ALIKES)
    return "".join(
        str(unicodedata.decimal(character, character))
        for character in text
        if unicodedata.category(character) != "Cf"  # direction marks and the like
    )
