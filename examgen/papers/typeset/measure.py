"""The page's geometry, and estimates of how much of it a block takes.

Both typesetters lay out from these same estimates, so they make the same choices, and neither
has to set anything twice to measure it. The margins and type sizes repeat those in templates/.
"""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from math import ceil
from typing import assert_never

from examgen.core.errors import located
from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inlines, Picture
from examgen.documents.page_marks import MM_PER_POINT, SHEETS_MM
from examgen.maths.latex.size import math_size

LINE_EM = 1.28
GAP_EM = 0.45

_ANSWER_BOX_MM = 13  # with the space above it
_ABOVE_A_FORM_MM = 2.5
_LEAST_OPTION_PICTURE_MM = 45  # a wider one may shrink to this, to share a row
_OPTION_PICTURE_SHARE = 0.22  # of the page's height, at most
_IDEOGRAPH = re.compile("[\u2e80-\U0010ffff]")
_NARROW, _WIDE = frozenset("fijlrt.,:;'’!()[] -I"), frozenset("mwMW%")


@dataclass(frozen=True)
class Column:
    """The room that blocks are set in. Lengths are in millimetres."""

    width: float
    page_height: float
    em: float
    compact: bool

    @classmethod
    def of(cls, document: Document) -> "Column":
        width, height = SHEETS_MM[document.paper]
        if document.compact:
            margins = 44 if document.scannable else 34
            return cls(width - 28, height - margins, 10 * MM_PER_POINT, compact=True)
        margins = 48 if document.scannable else 46
        return cls(width - 42, height - margins, 11 * MM_PER_POINT, compact=False)

    @property
    def ems(self) -> float:
        return self.width / self.em

    def less(self, ems: float) -> "Column":
        return self.within(self.width - ems * self.em)

    def within(self, width: float) -> "Column":
        return Column(max(width, 2 * self.em), self.page_height, self.em, self.compact)

    def scaled(self, factor: float) -> "Column":
        return replace(self, em=self.em * factor)

    def fitted(self, picture: Picture, *, in_problem: bool = False) -> tuple[float, float]:
        """A picture's printed width and height. A problem's figure leaves room for its text."""
        share = (0.2 if self.compact else 0.46) if in_problem else 0.88
        scale = min(1, self.width / picture.width_mm, share * self.page_height / picture.height_mm)
        if self.compact and in_problem:
            scale = min(scale, 0.8)
        return picture.width_mm * scale, picture.height_mm * scale

    def title_height(self, document: Document) -> float:
        lines = (document.institution, document.details, document.name_lines, document.name_lines)
        return self.em * (4.5 + 1.6 * sum(map(bool, lines)))

    def height(self, blocks: Blocks) -> float:
        return sum(self._height(block) + GAP_EM * self.em for block in blocks)

    def _height(self, block: Block) -> float:
        match block:
            case doc.Paragraph(content) | doc.Aside(_, content):
                return self._lines(content)
            case doc.Heading(content):
                return self._lines(content) + self.em
            case doc.Bullets(items):
                return sum(map(self.less(1.6).height, items))
            case doc.Equation(rows):
                return self.em * sum(row_height(row) + 0.5 for row in rows)
            case doc.Table(_, rows):
                return sum(self.row_height(block, row) for row in rows) + 3 * self.em
            case Picture():
                return self.fitted(block)[1] + self.em
            case doc.Panel(_, inside):
                return self.less(1.6).height(inside) + 3.5 * self.em
            case doc.Options() if block.pictures:
                return self._pictured_height(block)
            case doc.Options(options):
                if (across := self.options_per_row(block)) > 1:
                    return ceil(len(options) / across) * (LINE_EM + 0.5) * self.em
                return sum(self.less(2)._lines(option) + self.em / 2 for option in options)
            case doc.WorkRoom(height_mm):
                return height_mm + boxes_height(block)
            case doc.Form():
                return block.height + 0.2 * self.em
            case doc.ProblemBlock():
                figures = sum(self.fitted(f, in_problem=True)[1] + self.em for f in block.figures)
                with located(block.place):
                    parts = sum(self.less(2).height(p.ask + p.body) for p in block.parts)
                    return 3.5 * self.em + self.height(block.statement) + figures + parts
            case doc.PageBreak():
                return 0
            case _:
                assert_never(block)

    def options_per_row(self, block: doc.Options) -> int:
        options = block.options
        widest = max(map(line_width, options), default=0) * 1.1 + (option_margins(block) + 1)
        if pictures := [picture for picture in block.pictures if picture]:
            least = max(min(picture.width_mm, _LEAST_OPTION_PICTURE_MM) for picture in pictures)
            widest = max(least / self.em + option_margins(block), min(widest, self.ems / 2))
        counts = (len(options), 3 if len(options) in (5, 6) else 2, 2)
        return next((n for n in counts if 0 < n <= 5 and n * widest <= self.ems), 1)

    def fitted_option(self, picture: Picture) -> tuple[float, float]:
        """The printed size of an option's picture, where this column is the option's own."""
        width, height = self.fitted(picture)
        scale = min(1, _OPTION_PICTURE_SHARE * self.page_height / height)
        return width * scale, height * scale

    def _pictured_height(self, block: doc.Options) -> float:
        across = self.options_per_row(block)
        inside = self.within(self.width / across).less(option_margins(block))
        heights = [
            inside._lines(words) + (inside.fitted_option(picture)[1] if picture else 0) + self.em
            for words, picture in zip(block.options, block.pictures, strict=True)
        ]
        return sum(max(heights[n : n + across]) for n in range(0, len(heights), across))

    def row_height(self, table: doc.Table, row: tuple[Blocks, ...]) -> float:
        shares = table.widths or (1,) * len(row)
        cells = (
            self.within(self.width * share / max(1, sum(shares)) - self.em).height(cell)
            for share, cell in zip(shares, row, strict=False)
        )
        return max(table.row_height_mm, max(cells, default=0))

    def _lines(self, content: Inlines) -> float:
        width = breaks = 0.0
        for inline in content:
            if isinstance(inline, doc.Text) and not _IDEOGRAPH.search(inline.text):
                width += 0.47 * len(inline.text)
            elif isinstance(inline, doc.Amount):
                width += 0.5 * len(inline.text)
            else:
                width += line_width((inline,))
                breaks += isinstance(inline, doc.LineBreak)
        return (ceil(width / self.ems) + breaks) * LINE_EM * self.em


def option_margins(options: doc.Options) -> float:
    """The room around an option's text, in ems: for its letter, any bubble, and a gap after it."""
    return 3.9 if options.bubbles_for else 2.5


def boxes_height(room: doc.WorkRoom) -> float:
    """The height of the boxes at the foot of a work room."""
    return sum(
        box.height + _ABOVE_A_FORM_MM
        if isinstance(box, doc.Form)
        else _ANSWER_BOX_MM + box.extra_mm
        for box in room.boxes
    )


def row_height(row: tuple[str, str]) -> float:
    """The height of one row of an equation, in ems."""
    return max(math_size(side).height for side in row)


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
