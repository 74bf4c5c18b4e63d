"""Labels as SVG text: italic symbols, Greek letters, subscripts and superscripts."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from markupsafe import Markup, escape

from examgen.core.templating import as_printed

# Typst embeds the first. Browsers mostly lack it, and Times has nearly the same widths.
FONT = "'Libertinus Serif', 'Linux Libertine', 'Times New Roman', 'Liberation Serif', Times, serif"

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
_GREEK = {name: chr(ord("α") + index) for index, name in enumerate(_GREEK_NAMES.split())}
_NAMED = {
    **_GREEK,
    **{name.title(): letter.upper() for name, letter in _GREEK.items()},
    **{"varepsilon": "ε", "eps": "ε", "varphi": "φ", "ell": "ℓ", "infty": "∞", "circ": "°"},
    **{"times": "×", "cdot": "·", "approx": "≈", "pm": "±", "le": "≤", "ge": "≥"},
}
_ACCENTS = {"dot": "\u0307", "bar": "\u0304", "hat": "\u0302"}
_TOKEN = re.compile(
    r"\\(?P<accent>dot|bar|hat)\s*\{?(?P<under>[^\W\d_])\}?"
    r"|\\(?:mathrm|text)\{(?P<upright>[^{}]*)\}"
    r"|\\mathbf\{(?P<bold>[^{}]*)\}"
    r"|(?P<script>[_^])(?:\{(?P<group>(?:[^{}]|\{[^{}]*\})*)\}"
    r"|(?P<run>\\\w+\{[^{}]*\}|\\?[^\W_]+|.))"
    r"|\\?(?P<word>[A-Za-z]+)(?: (?=[\\A-Za-z]))?"
    r"|\\?(?P<other>.)",
    re.DOTALL,
)
_SCRIPT_SIZE = 0.72
_SCRIPT_DROP = {"": 0.0, "_": 0.22, "^": -0.38}


@dataclass(frozen=True)
class _Run:
    text: str
    italic: bool = False
    script: str = ""  # "_" or "^"
    bold: bool = False


def words(text: object, size: float) -> Markup:
    """SVG text of upright words, with symbols between dollar signs."""
    return _spans(_runs(str(as_printed(text))), size)


def caption(name: object, value: object, size: float) -> Markup:
    """`name = value`, or whichever of the two is given. A value is printed as it is."""
    value = as_printed(value)
    if not name:
        return escape("" if value is None else value)
    tail = () if value is None else (_Run(f" = {value}"),)
    return _spans((*_runs(f"${name}$"), *tail), size)


def width(text: str, size: float) -> float:
    """About how wide `words(text, size)` is, erring on the wide side."""
    return size * sum(
        _advance(letter) * (_SCRIPT_SIZE if run.script else 1)
        for run in _runs(text)
        for letter in run.text
    )


def _advance(letter: str) -> float:
    if letter in " .,:;'()[]/fijlrtI·":
        return 0.32
    if letter in "mwMW%" or unicodedata.east_asian_width(letter) in "WF":
        return 1.0
    return 0.72 if letter.isupper() else 0.51


def _spans(runs: tuple[_Run, ...], size: float) -> Markup:
    # dy, because Firefox ignores baseline-shift.
    spans, drop = [], 0.0
    for run in runs:
        style = ' font-style="italic"' if run.italic else ""
        if run.bold:
            style += ' font-weight="bold"'
        if run.script:
            style += f' font-size="{size * _SCRIPT_SIZE:.2f}"'
        if _SCRIPT_DROP[run.script] != drop:
            style += f' dy="{size * (_SCRIPT_DROP[run.script] - drop):.2f}"'
            drop = _SCRIPT_DROP[run.script]
        spans.append(f"<tspan{style}>{escape(run.text)}</tspan>" if style else escape(run.text))
    return Markup("".join(spans))


@lru_cache(maxsize=1024)
def _runs(text: str) -> tuple[_Run, ...]:
    runs: list[_Run] = []
    for index, piece in enumerate(re.split(r"\$(?=\S)([^$]*[^$\s])\$", text)):
        runs += _math(piece, "") if index % 2 else [_Run(piece)]
    return tuple(run for run in runs if run.text)


def _math(text: str, script: str) -> Iterator[_Run]:
    for token in _TOKEN.finditer(text):
        if token["accent"]:
            letter = unicodedata.normalize("NFC", token["under"] + _ACCENTS[token["accent"]])
            yield _Run(letter, True, script)
        elif token["upright"] is not None:
            yield _Run(token["upright"], False, script)
        elif token["bold"] is not None:
            yield _Run(token["bold"], False, script, bold=True)
        elif token["script"]:
            inner = token["run"] or token["group"]
            yield from _math(inner, "" if inner == r"\circ" else script or token["script"])
        elif token["word"]:
            word = _NAMED.get(token["word"], token["word"])
            spaced = len(word) > 1 and token[0].endswith(" ")
            yield _Run(f"{word} " if spaced else word, _is_italic(word), script)
        elif token[0] not in "{}":
            other = " " if token[0] == r"\," else token["other"]
            yield _Run({"-": "−", "'": "′"}.get(other, other), _is_italic(other), script)


def _is_italic(word: str) -> bool:
    """Whether a word is one letter, a variable. Greek capitals and names such as Re are not."""
    return len(word) == 1 and word.isalpha() and not "Α" <= word <= "Ω"
