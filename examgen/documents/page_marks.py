"""What a scanner looks for on a page: the corner codes, and the boxes that students write in.

Lengths are in millimetres from the top left of the upright page.
"""

import re
from dataclasses import dataclass
from enum import IntEnum
from typing import Literal, NamedTuple, TypeAlias

PaperSize: TypeAlias = Literal["a4", "letter"]

SHEETS_MM: dict[PaperSize, tuple[float, float]] = {"a4": (210.0, 297.0), "letter": (215.9, 279.4)}
MM_PER_POINT = 25.4 / 72
CODE_MM = 10.0
CODE_FROM_SIDE_MM = 21.0  # beyond a staple and punched holes
CODE_FROM_END_MM = 9.0  # beyond the strip that a printer cannot reach
FRAME_MM = 0.35  # the width of the black line around a box, which lies along the box's edge

NAME_FIELD = "name"
ID_FIELD = "id"
NAMES_BAND = "names"  # a hidden field around everything that names the student

_CODE_TEXT = re.compile(r"([A-Z2-7]{6}) ([A-Z]+(?:-[0-9]+)?) ([1-9][0-9]*) ([1-4])")
_ID_COLUMN = re.compile(rf"{ID_FIELD}\.([1-9][0-9]*)")


@dataclass(frozen=True, slots=True)
class Box:
    """A framed rectangle to write in or, if it has an `option`, the square around a round bubble.

    `item` is an item such as "1a", or one of the fields that say whose paper it is: `NAME_FIELD`,
    `ID_FIELD`, or a column of the id grid, whose options are the digits. Nothing is printed inside
    a box, except that the frame of a part marked by hand may hold a figure to draw on.
    """

    page: int  # from 1
    item: str
    option: str
    x: float
    y: float
    width: float
    height: float

    @property
    def id_column(self) -> int | None:
        """The column of the id grid that this bubble is in, counted from 1 at the left."""
        found = _ID_COLUMN.fullmatch(self.item)
        return int(found[1]) if found else None

    @property
    def is_answer(self) -> bool:
        """Whether the box belongs to an item, and not to the student's name or id."""
        return self.item not in (NAME_FIELD, ID_FIELD) and self.id_column is None


def id_column_item(column: int) -> str:
    """The `item` of the bubbles in one column of the id grid.

    >>> id_column_item(3)
    'id.3'
    """
    return f"{ID_FIELD}.{column}"


def grid_digits(student_id: str) -> str:
    """What a student with this id fills in on the grid, from the left: its digits alone.

    >>> grid_digits("s0412-77B")
    '041277'
    """
    return re.sub("[^0-9]", "", student_id)


class Corner(IntEnum):
    TOP_LEFT = 1
    TOP_RIGHT = 2
    BOTTOM_RIGHT = 3
    BOTTOM_LEFT = 4


class Square(NamedTuple):
    x: float
    y: float
    side: float


def code_square(size: PaperSize, corner: Corner) -> Square:
    """Where a corner's DataMatrix stands, without its quiet zone. All four are printed upright.

    >>> code_square("a4", Corner.BOTTOM_RIGHT)
    Square(x=179.0, y=278.0, side=10.0)
    """
    width, height = SHEETS_MM[size]
    at_left = corner in (Corner.TOP_LEFT, Corner.BOTTOM_LEFT)
    at_top = corner in (Corner.TOP_LEFT, Corner.TOP_RIGHT)
    x = CODE_FROM_SIDE_MM if at_left else width - CODE_FROM_SIDE_MM - CODE_MM
    y = CODE_FROM_END_MM if at_top else height - CODE_FROM_END_MM - CODE_MM
    return Square(x, y, CODE_MM)


@dataclass(frozen=True, slots=True)
class CornerCode:
    """What one corner code says.

    `stamp` tells this paper from a paper of the same name in another run. It also changes if the
    paper is set again with its boxes elsewhere, so that a page is never read in the wrong places.
    """

    stamp: str
    paper: str
    page: int
    corner: Corner

    @property
    def text(self) -> str:
        """The text that the code holds.

        >>> CornerCode("K7Q2MA", "BCDFG-017", 2, Corner.TOP_LEFT).text
        'K7Q2MA BCDFG-017 2 1'
        """
        return f"{self.stamp} {self.paper} {self.page} {self.corner.value}"

    @classmethod
    def parse(cls, text: str) -> "CornerCode | None":
        """The code with this text, or None for a barcode that is not one of examgen's."""
        found = _CODE_TEXT.fullmatch(text)
        return cls(found[1], found[2], int(found[3]), Corner(int(found[4]))) if found else None
