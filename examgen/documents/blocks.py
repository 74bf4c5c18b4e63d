"""The neutral document. It says what is on a page; each writer decides how that looks.

Every `str` here is plain text that a writer must escape, except fields named `latex` and the
cells of `Equation.rows`, which are LaTeX math without delimiters.
"""

from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from examgen.core.errors import Place
from examgen.core.messages import say
from examgen.documents.figures.picture import Picture as Picture
from examgen.documents.page_marks import PaperSize


@dataclass(frozen=True)
class Text:
    text: str


@dataclass(frozen=True)
class Download(Text):
    """The name of a CSV file. On a screen it links to `data`, and elsewhere it is plain text."""

    data: bytes = field(repr=False)


@dataclass(frozen=True)
class Math:
    latex: str


@dataclass(frozen=True)
class Amount:
    """A number with its unit in running text, in two equal spellings. It is never broken."""

    latex: str
    text: str


@dataclass(frozen=True)
class Styled:
    style: Literal["emphasis", "strong", "code"]
    content: "Inlines"


@dataclass(frozen=True)
class LineBreak:
    pass


Inline: TypeAlias = Text | Math | Amount | Styled | LineBreak
Inlines: TypeAlias = tuple[Inline, ...]


@dataclass(frozen=True)
class Paragraph:
    content: Inlines


@dataclass(frozen=True)
class Heading:
    content: Inlines


@dataclass(frozen=True)
class Bullets:
    items: tuple["Blocks", ...]
    numbered: bool = False


@dataclass(frozen=True)
class Equation:
    """Displayed math, as rows of (left, right) that line up where the two meet.

    `right` starts with its relation, as in `("Q", "= V A")`. Either may be empty. `number` is
    printed in the margin beside the first row. A writer shrinks rows that are still too wide.
    """

    rows: tuple[tuple[str, str], ...]
    number: int | None = None
    leads: bool = False  # into the block after it, which stays on its page


@dataclass(frozen=True)
class Table:
    """With `widths` (shares of the line) cells wrap and the table may run over pages."""

    header: tuple[Inlines, ...]
    rows: tuple[tuple["Blocks", ...], ...]
    widths: tuple[float, ...] = ()
    grid: bool = False
    row_height_mm: float = 0  # the least height of a row, for cells to be written in
    whole: bool = False  # it moves to a new page rather than break, if one page holds it
    opens_page: bool = False  # only a heading is above it, so moving it would not help


@dataclass(frozen=True)
class Panel:
    """A framed box: instructions, given equations, a rubric, a verdict."""

    title: str
    content: "Blocks"


@dataclass(frozen=True)
class Aside:
    """A quiet remark with a run-in label: a hint, a fallback value, an accepted range."""

    label: str
    content: Inlines


@dataclass(frozen=True)
class Options:
    """Lettered options (A, B, …). `chosen` indexes those that a solution marks as right."""

    options: tuple[Inlines, ...]
    chosen: tuple[int, ...] = ()
    bubbles_for: str = ""  # an item, if each option has a bubble to fill in
    pictures: tuple[Picture | None, ...] = ()  # under each option's words; empty if none has one

    def picture(self, index: int) -> Picture | None:
        return self.pictures[index] if self.pictures else None

    def blocks_of(self, index: int) -> "Blocks":
        """One option without its letter."""
        words, picture = self.options[index], self.picture(index)
        if picture is None:
            return (Paragraph(words),)
        return (Paragraph(words), picture) if words else (picture,)


@dataclass(frozen=True)
class AnswerBox:
    item: str  # "1a"
    symbol: Inlines  # before the box, as in "Q ="
    unit: Inlines  # after it
    wide: bool = False  # for a formula or words
    letters: int = 0  # how many options there are, if the answer is their letters
    lines: int = 1  # of handwriting, as for the rows of a matrix

    @property
    def extra_mm(self) -> int:
        """How much taller it is than a box for one line."""
        return 8 * (self.lines - 1)


@dataclass(frozen=True)
class Field:
    """A place on a `Form` whose position on the page is recorded for the scanner.

    One with no `item` is only drawn, and a "hidden" one is only recorded.
    """

    item: str
    x: float
    y: float
    width: float
    height: float
    option: str = ""
    shape: Literal["frame", "bubble", "hidden"] = "frame"


@dataclass(frozen=True)
class Label:
    """Words on a `Form`: a line centred on `y` and shrunk to fit, or a note that wraps below it."""

    content: Inlines
    x: float
    y: float
    width: float
    style: Literal["left", "right", "digit", "note"] = "left"


@dataclass(frozen=True)
class Inset:
    """A picture on a `Form`."""

    picture: Picture
    x: float
    y: float
    width: float
    height: float


@dataclass(frozen=True)
class Form:
    """Things at fixed places in an area that stands at the right of the column and never breaks.

    Lengths are millimetres from the area's top left. Only paper shows a form.
    """

    width: float
    height: float
    fields: tuple[Field, ...] = ()
    labels: tuple[Label, ...] = ()
    insets: tuple[Inset, ...] = ()
    grows: bool = False  # in a WorkRoom, its fields take up the room, and nothing is left blank


@dataclass(frozen=True)
class WorkRoom:
    """Blank room of about this height, which shares its page's spare height, and boxes under it."""

    height_mm: float
    boxes: tuple[AnswerBox | Form, ...] = ()
    firm: bool = False  # the height is not cut to save a page


@dataclass(frozen=True)
class Recap:
    """What heads a printed page that starts in the middle of a problem."""

    label: str  # "Problem 1 (continued)"
    title: Inlines
    givens: "Blocks" = ()
    figures: tuple[Picture, ...] = ()  # left out of a full page that faces the one before
    needs_figures: bool = False  # they hold a given, so they are shown on any page


@dataclass(frozen=True)
class PartBlock:
    """A lettered part. `ask` stays on one page with the start of `body`, and with its WorkRoom."""

    label: str  # "a", or "" for a lone part
    points: str  # "3 points", or "" to print none
    ask: "Blocks"
    body: "Blocks"
    recap: Recap | None = None


@dataclass(frozen=True)
class ProblemBlock:
    """A numbered problem. Its heading, statement and figures are never parted."""

    label: str  # "Problem 1"
    title: Inlines
    points: str
    statement: "Blocks"
    figures: tuple[Picture, ...]
    parts: tuple[PartBlock, ...]
    place: Place | None = None  # the question's file, for a typesetting failure to name
    language: str = "en"  # of its words, which may differ from the document's


@dataclass(frozen=True)
class PageBreak:
    """What follows starts a page. It never makes an empty one.

    With a `spare_side` it starts a leaf, for printing on both sides. Those words go on the page
    before it, if one is left over.
    """

    spare_side: str = ""


Block: TypeAlias = (
    Paragraph
    | Heading
    | Bullets
    | Equation
    | Table
    | Picture
    | Panel
    | Aside
    | Options
    | WorkRoom
    | Form
    | ProblemBlock
    | PageBreak
)
Blocks: TypeAlias = tuple[Block, ...]


@dataclass(frozen=True)
class PageWords:
    """The words that a writer adds to every document, with their fields still to be filled."""

    version_label: str  # over the code, in the title block
    version_line: str  # at the foot of each page
    page_line: str

    @classmethod
    def in_current_language(cls) -> "PageWords":
        return cls(
            say("Version"),
            say("Version {code}", code="{code}"),
            say("Page {page} of {pages}", page="{page}", pages="{pages}"),
        )

    @property
    def around_code(self) -> tuple[str, str]:
        """The words of `version_line` before the code, and those after it."""
        before, _, after = self.version_line.partition("{code}")
        return before, after


@dataclass(frozen=True)
class Document:
    """One paper, solution or feedback sheet.

    The title block opens page 1. Every page carries the title, the version code, "page x of y"
    and, where there are `name_lines`, a line for the name.
    """

    title: str
    code: str
    content: Blocks
    label: str = ""  # "Solutions" or "Feedback"; none on a student's paper
    course: str = ""
    institution: tuple[str, ...] = ()  # the same name in one or more scripts, side by side
    details: tuple[tuple[str, str], ...] = ()  # ("Time allowed", "50 minutes"), …
    name_lines: tuple[tuple[str, str], ...] = ()  # ("Name", ""), …; an empty value is a blank rule
    cover: Blocks = ()  # if any, the title block and these fill a page of their own
    paper: PaperSize = "a4"
    compact: bool = False  # small margins, type and figures, for a one-page quiz
    large_print: bool = False  # 18 pt type, with figures to suit
    scannable: bool = False  # the margins leave room for corner codes
    answer_sheet: Blocks = ()  # if any, a title block and these come before everything else
    language: str = "en"  # a code such as "de", for hyphenation and the file's metadata
    words: PageWords = field(default_factory=PageWords.in_current_language)
