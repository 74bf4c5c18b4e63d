"""One plain spelling for the many ways in which keyboards, editors and LaTeX write the same."""

import re
import unicodedata

from examgen.maths.characters import RAISED_RUN, with_carets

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
_LATEX = (
    (re.compile(r"\\(?:left|right|displaystyle|rm)\b|\\!"), ""),
    (re.compile(r"\\[,;: ]|\\q?quad\b|(?<=[\d}])~"), " "),
    (re.compile(r"\\(?:times|cdot)(?![a-z])"), "*"),
    (re.compile(r"\^\{?\\circ\}?|\\degree\b"), "°"),
    (re.compile(r"\\(?:approx|sim)\b"), "~"),
    (re.compile(r"\\mu\b\s*(?=[A-Za-z]{1,2}\b)"), "μ "),
    (re.compile(r"\\([%$])"), r"\1"),
    (re.compile(r"\\(?:text|mathrm|textrm|mathbf|boxed)\{((?:[^{}]|\{[^{}]*\})*)\}"), r"\1"),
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
