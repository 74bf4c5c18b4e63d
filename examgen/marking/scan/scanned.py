"""What is known of a scanned page: where it belongs, and what its boxes hold."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from examgen.core.messages import say, sentences

PIXELS_PER_MM = 6  # of every stored page
ID_ITEM = "id"  # the reading of the grid for a student's id


class Area(NamedTuple):
    """A rectangle on a page, in mm from the top left."""

    x: float
    y: float
    width: float
    height: float

    def grown(self, margin: float) -> "Area":
        """The same with a margin on every side, which may be negative."""
        x, y, width, height = self
        return Area(x - margin, y - margin, width + 2 * margin, height + 2 * margin)

    def moved(self, across: float, down: float) -> "Area":
        """The same, shifted."""
        return self._replace(x=self.x + across, y=self.y + down)

    def overlaps(self, other: "Area") -> bool:
        across = self.x < other.x + other.width and other.x < self.x + self.width
        return across and self.y < other.y + other.height and other.y < self.y + self.height


class Status(StrEnum):
    """What became of a page that was fed in, as scans/pages.csv says it."""

    OK = "ok"
    BLANK = "blank"  # an empty back, with no ink at all
    DUPLICATE = "duplicate"  # another scan of this page has the same ink, and is used
    CONFLICT = "conflict"  # another scan of this page has other ink
    SET_ASIDE = "set aside"  # by a person
    NO_CODES = "no codes"
    ONE_CODE = "only one code"
    OTHER_RUN = "another run"
    MIXED_CODES = "codes of several pages"
    MISMATCH = "not as printed"


STRAY = (Status.NO_CODES, Status.ONE_CODE, Status.OTHER_RUN, Status.MIXED_CODES, Status.MISMATCH)


class Doubt(StrEnum):
    """Why a person must look at a box. The values are stored, so they must not change."""

    UNREAD = "unread"
    UNSURE = "unsure"
    NOT_PLAIN = "not plain"
    EXPONENT = "exponent"
    POINT = "point"
    SIGN = "sign"
    ONE_OR_SEVEN = "1 or 7"
    CROSSED_OUT = "crossed out"
    FAINT = "faint"
    STRAY_INK = "stray ink"
    OUTSIDE = "outside"
    BLACK_AND_WHITE = "black and white"
    POOR_IMAGE = "poor image"
    NOT_FOUND = "not found"
    CONFLICT = "conflict"
    OTHER_ID = "other id"

    @property
    def sentence(self) -> str:
        """The reason in words. A student may read it while the answer waits."""
        return {
            Doubt.UNREAD: say("The handwriting was not read."),
            Doubt.UNSURE: say("The reading is not confident."),
            Doubt.NOT_PLAIN: say("This is not one plain number."),
            Doubt.EXPONENT: say("There may be an exponent, whose sign is easily lost."),
            Doubt.POINT: say("The decimal mark is unclear."),
            Doubt.SIGN: say("The sign is unclear."),
            Doubt.ONE_OR_SEVEN: say("A 7 may be a 1."),
            Doubt.CROSSED_OUT: say("Something may be crossed out."),
            Doubt.FAINT: say("There is faint or erased ink."),
            Doubt.STRAY_INK: say("There is a mark that may not be meant as an answer."),
            Doubt.OUTSIDE: say("There is ink outside the box."),
            Doubt.BLACK_AND_WHITE: say(
                "A black-and-white scan can lose pencil and decimal points."
            ),
            Doubt.POOR_IMAGE: say("The image is too coarse, blurred or washed out to be sure."),
            Doubt.NOT_FOUND: say("The box was not found where it was printed."),
            Doubt.CONFLICT: say("This page was scanned twice, with different ink."),
            Doubt.OTHER_ID: say("The handwritten id seems to be another."),
        }[self]


@dataclass(frozen=True)
class Reading:
    """What one item's box, or its bubbles, hold on one scanned page."""

    item: str
    page_id: str
    area: Area  # the box, or all of the item's bubbles, on the stored image
    inked: bool
    text: str = ""  # a proposal unless `sure`: the number, or the letters ticked as "A, C"
    ticked: tuple[str, ...] | None = None  # None for a box that is written in
    confidence: float = 0.0  # the model's, from 0 to 1
    doubts: tuple[Doubt, ...] = ()

    @property
    def sure(self) -> bool:
        """Whether nothing is in doubt. Even so, handwriting may only earn points unseen."""
        return not self.doubts

    @property
    def blank(self) -> bool:
        """Whether the student surely gave no answer."""
        return self.sure and not self.inked

    @property
    def why(self) -> str:
        """The doubts in words."""
        return sentences(*(doubt.sentence for doubt in self.doubts))


@dataclass(frozen=True)
class ScannedPage:
    """One page that was fed in."""

    id: str  # the same whenever this page of this file is fed in
    file: str  # as the user named it
    page: int  # in the file, from 1
    status: Status
    paper: str = ""  # with `paper_page`, empty unless the page is placed
    paper_page: int | None = None
    readings: Mapping[str, Reading] = field(default_factory=dict)  # by item, and `ID_ITEM`
    by_hand: bool = False  # placed or set aside by a person
    black_and_white: bool = False
    model_used: bool = False
    pages_expected: tuple[int, ...] = ()  # those of its paper that should be scanned
    same_ink: tuple[str, ...] = ()  # the ids of other scans of this page that show the same
    batch: int = 0  # counts the commands that added pages
