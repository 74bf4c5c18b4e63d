"""The page's geometry, and the widths from which tables and options get their columns.

The margins and type sizes repeat those in templates/. Heights are left to the typesetter.
"""

from dataclasses import dataclass, replace
from functools import lru_cache

from examgen.documents import blocks as doc
from examgen.documents.blocks import Document, Inlines, Picture
from examgen.documents.page_marks import MM_PER_POINT, SHEETS_MM
from examgen.maths.latex.size import math_size

_USUAL_PT, _COMPACT_PT, _LARGE_PT = 11, 10, 18
_LEAST_OPTION_PICTURE_MM = 45  # a wider one may shrink to this, to share a row
_OPTION_PICTURE_SHARE = 0.22  # of the page's height, at most
_NARROW, _WIDE = frozenset("fijlrt.,:;'’!()[] -I"), frozenset("mwMW%")


@dataclass(frozen=True)
class Column:
    """The room that blocks are set in. Lengths are in millimetres."""

    width: float
    page_height: float
    em: float
    compact: bool
    zoom: float = 1  # how much larger than usual the figures and boxes of large print are

    @classmethod
    def of(cls, document: Document) -> "Column":
        width, height = SHEETS_MM[document.paper]
        if document.compact:
            margins = 44 if document.scannable else 34
            return cls(width - 28, height - margins, _COMPACT_PT * MM_PER_POINT, compact=True)
        margins = 48 if document.scannable else 46
        points = _LARGE_PT if document.large_print else _USUAL_PT
        return cls(width - 42, height - margins, points * MM_PER_POINT, False, points / _USUAL_PT)

    @property
    def ems(self) -> float:
        return self.width / self.em

    def less(self, ems: float) -> "Column":
        return self.within(self.width - ems * self.em)

    def within(self, width: float) -> "Column":
        return Column(max(width, 2 * self.em), self.page_height, self.em, self.compact, self.zoom)

    def scaled(self, factor: float) -> "Column":
        return replace(self, em=self.em * factor)

    def unzoomed(self) -> "Column":
        """The column that gives this one when it is enlarged by `zoom`."""
        zoom = self.zoom
        return Column(self.width / zoom, self.page_height / zoom, self.em / zoom, self.compact)

    def fitted(self, picture: Picture, *, in_problem: bool = False) -> tuple[float, float]:
        """A picture's printed width and height. A problem's figure leaves room for its text."""
        share = (0.2 if self.compact else 0.46) if in_problem else 0.88
        tallest = share * self.page_height
        scale = min(self.zoom, self.width / picture.width_mm, tallest / picture.height_mm)
        if self.compact and in_problem:
            scale = min(scale, 0.8)
        return picture.width_mm * scale, picture.height_mm * scale

    def options_per_row(self, block: doc.Options) -> int:
        options = block.options
        widest = max(map(line_width, options), default=0) * 1.1 + (option_margins(block) + 1)
        if pictures := [picture for picture in block.pictures if picture]:
            least = max(min(picture.width_mm, _LEAST_OPTION_PICTURE_MM) for picture in pictures)
            widest = max(
                least * self.zoom / self.em + option_margins(block), min(widest, self.ems / 2)
            )
        counts = (len(options), 3 if len(options) in (5, 6) else 2, 2)
        return next((n for n in counts if 0 < n <= 5 and n * widest <= self.ems), 1)

    def fitted_option(self, picture: Picture) -> tuple[float, float]:
        """The printed size of an option's picture, where this column is the option's own."""
        width, height = self.fitted(picture)
        scale = min(1, _OPTION_PICTURE_SHARE * self.zoom * self.page_height / height)
        return width * scale, height * scale


def option_margins(options: doc.Options) -> float:
    """The room around an option's text, in ems: for its letter, any bubble, and a gap after it."""
    return 3.9 if options.bubbles_for else 2.5


def line_width(content: Inlines) -> float:
    """The width of the content on one line, in ems."""
    width = 0.0
    for inline in content:
        match inline:
            case doc.Text(text):
                width += text_width(text)
            case doc.Math(latex) | doc.Amount(latex):
                width += math_size(latex).width
            case doc.Styled(style, inside):
                width += line_width(inside) * (1 if style == "emphasis" else 1.15)
    return width


def least_width(content: Inlines) -> float:
    """The width of the widest piece that cannot be broken, in ems."""
    widths = [0.0]
    for inline in content:
        match inline:
            case doc.Text(text):
                widths += (min(text_width(word), 14) for word in text.split())
            case doc.Math(latex):
                widths.append(math_size(latex).widest_piece)
            case doc.Amount(latex):
                widths.append(math_size(latex).width)
            case doc.Styled(_, inside):
                widths.append(least_width(inside) * 1.15)
    return max(widths)


@lru_cache(maxsize=4096)
def text_width(text: str) -> float:
    """The estimated width of plain text, in ems."""
    return sum(map(_character_width, text))


def _character_width(character: str) -> float:
    if character in _NARROW:
        return 0.34
    if character >= "\u2e80":
        return 1
    if character in _WIDE:
        return 0.9
    return 0.76 if character.isupper() else 0.53
