"""Words that pdflatex has no glyphs for, set by Typst as small PDF pictures."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable
from textwrap import wrap

import typst

from examgen.documents.figures.compiler import font_book
from examgen.papers.typeset import fonts
from examgen.papers.typeset.latex.latex_escape import NATIVE
from examgen.papers.typeset.pdf_pages import Source
from examgen.papers.typeset.typst.typst_escape import escape_typst

_FOREIGN = f"[^\0-\x7f{NATIVE}]"
_RIGHT_TO_LEFT = "[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u200c\u200d]"
_UNSPACED = "[\u2e80-\ua4cf\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff]"
_CLOSING = "[、。，．：；？！）」』]"
# A right-to-left phrase is one picture, so that its words keep their order. Other scripts go a
# word at a time, or a character where there are no spaces, so that lines can break between them.
_RUN = re.compile(
    rf"(?P<phrase>{_RIGHT_TO_LEFT}(?:[ 0-9.,:;!?/–-]*{_RIGHT_TO_LEFT}| \({_RIGHT_TO_LEFT}"
    rf"(?:[ 0-9]|{_RIGHT_TO_LEFT})*\))*)"
    rf"|(?P<sign>{_UNSPACED}{_CLOSING}*)"
    rf"|(?<![\\A-Za-z])(?:[A-Za-zÀ-ſ]*(?!{_RIGHT_TO_LEFT}|{_UNSPACED}){_FOREIGN}[A-Za-zÀ-ſ]*)+"
    rf"|{_FOREIGN}"
)
_ANY_FOREIGN = re.compile(_FOREIGN)
_PHRASE_CHARACTERS = 60
_WORD_CHARACTERS = 24
_FACES = ("", 'weight: "bold", ', 'style: "italic", ')  # the pages that \Lettering chooses from


def _path(text: str) -> str:
    return f"figures/{hashlib.sha256(text.encode()).hexdigest()[:16]}.pdf"


def replace_foreign(source: str, found: dict[str, str]) -> str:
    """`source` with pictures for what pdflatex cannot print. `found` gains path: text."""

    def picture(text: str) -> str:
        found[_path(text)] = text
        return f"\\Lettering{{{_path(text)}}}{{{text}}}"

    def replacement(run: re.Match[str]) -> str:
        if run["sign"]:
            return picture(run[0]) + r"\allowbreak{}"
        if not run["phrase"]:
            return r"\allowbreak{}".join(map(picture, _pieces(run[0])))
        lines = wrap(run[0], _PHRASE_CHARACTERS)
        if len(lines) == 1:
            return picture(run[0])
        return "".join(f"\\RightToLeftLine{{{picture(line)}}}" for line in lines)

    return _RUN.sub(replacement, source) if _ANY_FOREIGN.search(source) else source


def _pieces(word: str) -> list[str]:
    """Cut a long word where a line may end, since Thai and its neighbours leave no spaces."""
    pieces = [""]
    for character in word:
        if len(pieces[-1]) >= _WORD_CHARACTERS and unicodedata.category(character)[0] != "M":
            pieces.append("")
        pieces[-1] += character
    return pieces


def render(texts: Iterable[str]) -> list[bytes]:
    """For each text a PDF of three pages (regular, bold, italic), 3 em high and 1 em deep."""
    pages = [
        f"#page(box(height: 2em, align(bottom, text({face}{escape_typst(text)}))))"
        for text in texts
        for face in _FACES
    ]
    if not pages:
        return []
    setup = (
        "#set page(width: auto, height: 30pt, margin: 0pt, fill: none)\n"
        f'#set text(font: {fonts.families(True)}, size: 10pt, bottom-edge: "baseline")\n'
    )
    compiler = typst.Compiler((setup + "\n".join(pages)).encode(), font_paths=font_book(True))
    pdf = compiler.compile(pdf_standards=["1.7"], timestamp=0, pdf_tags=False)
    assert isinstance(pdf, bytes)
    source, count = Source(pdf), len(_FACES)
    return [source.extract(range(start, start + count)) for start in range(0, len(pages), count)]
