"""Which fonts a text needs, and the refusal of characters that no font has."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

import typst

from examgen.core.errors import ExamgenError
from examgen.documents.figures.compiler import font_book
from examgen.maths.latex.vocabulary import SYMBOLS
from examgen.papers.typeset.blame import Passage
from examgen.papers.typeset.typst.typst_escape import escape_typst

_OWN_FAMILIES = ("New Computer Modern", "Libertinus Serif", "New Computer Modern Math")
# They have letters of other scripts too, but do not join or combine them as those scripts need.
_OWN_RANGES = 'regex("[\\u{0}-\\u{52f}\\u{1d00}-\\u{2bff}\\u{1d400}-\\u{1d7ff}]")'
# In order of preference. Typst goes on to any other font that has the character. The last
# comes with Typst, and prints Arabic on a machine that has no fonts at all.
_OTHER_FAMILIES = (
    "Noto Naskh Arabic", "Geeza Pro", "Noto Serif Hebrew", "Noto Serif Devanagari",
    "Noto Sans Devanagari", "Kohinoor Devanagari", "Nirmala UI", "Noto Serif Bengali",
    "Noto Serif Tamil", "Noto Serif Thai", "Noto Serif CJK SC", "Noto Sans CJK SC",
    "Times New Roman", "DejaVu Sans", "DejaVu Sans Mono",
)  # fmt: skip
_SYMBOLS = "".join(typed for typed in SYMBOLS if not typed.isascii())
_UNUSUAL = re.compile(
    f"[^\0-\u017f\u0391-\u03a1\u0410-\u044f–—‘’“”−⁰⁴-⁹⁻₀-₉\u200b\u200c\u2009\u202f\u2060{_SYMBOLS}]"
)
_NAMED_IN_ERROR = 8


@cache
def families(system: bool) -> str:
    """The preferred families that this machine has, as a Typst array."""
    if not system:
        return "(" + "".join(f'"{name}",' for name in _OWN_FAMILIES) + ")"
    present = set(font_book(system).families())
    own = (f'(name:"{name}",covers:{_OWN_RANGES})' for name in _OWN_FAMILIES)
    return f"({','.join((*own, *(escape_typst(n) for n in _OTHER_FAMILIES if n in present)))})"


def check(passages: Sequence[Passage]) -> bool:
    """Whether the system's fonts are needed. Raises where no font has a character."""
    unusual = [frozenset(_UNUSUAL.findall(passage.source)) for passage in passages]
    everything = frozenset[str]().union(*unusual)
    if everything and not _prints(everything):
        for passage, characters in zip(passages, unusual, strict=True):
            if characters and not _prints(characters):
                raise passage.blamed_for(missing(lacking(passage.source) or sorted(characters)))
    return bool(everything)


def lacking(text: str) -> list[str]:
    """The characters that no font on this machine has."""
    unusual = frozenset(_UNUSUAL.findall(text))
    if not unusual or _prints(unusual):
        return []
    return sorted(character for character in unusual if not _prints(frozenset(character)))


@lru_cache(maxsize=256)
def _prints(characters: frozenset[str]) -> bool:
    # Typst draws an empty box for a missing glyph without a word, except when it writes PDF/A.
    sample = escape_typst(" ".join(sorted(characters)))
    source = f"#set text(font: {families(True)})\n#{sample}"
    try:
        compiler = typst.Compiler(source.encode("utf-8"), font_paths=font_book(True))
        compiler.compile(pdf_standards=["a-2b"], timestamp=0, pdf_tags=False)
    except typst.TypstError:
        return False
    return True


def missing(characters: list[str]) -> ExamgenError:
    """The error for characters that no font has, which names the fonts to install."""
    shown = ", ".join(f"{c} (U+{ord(c):04X})" for c in characters[:_NAMED_IN_ERROR])
    if len(characters) > _NAMED_IN_ERROR:
        shown += f" and {len(characters) - _NAMED_IN_ERROR} more"
    fonts = " and ".join(dict.fromkeys(_font_for(characters)))
    return ExamgenError(
        f"no font on this computer can print {shown}.",
        hint=f"Install {fonts} (free from the Noto project), or retype the text."
        if fonts
        else "These are not standard characters: retype the text.",
    )


def _font_for(characters: list[str]) -> Iterable[str]:
    for character in characters:
        script = unicodedata.name(character, "").partition(" ")[0]
        if script in ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH"):
            yield "Noto Sans CJK"
        elif unicodedata.category(character)[0] in "LM":
            yield f"Noto Sans {script.title()}"
        elif script:
            yield "Noto Emoji" if character >= "\U0001f000" else "Noto Sans Symbols"
