"""The records that every reader of an LMS's download gives, and the tools that they share."""

import html
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from examgen.core.tables.identity import folded
from examgen.core.tables.read import Table

# "JSHHZ-2b1": the version, the problem and, where a part is a question of its own, its box.
LABEL = re.compile(r"(?<![A-Z])([A-Z]{5})-([1-9]\d{0,3})([a-z]\d{0,3}(?![a-z]))?")
_SCORE = re.compile(r"-?\d{1,9}(?:[.,]\d{1,20})?")
_IS_HTML = re.compile(r"</(?:p|div|span|math|em|strong|b|i|li|sub|sup|code)>|<(?:br|img)\b")
_BREAK = re.compile(r"</(?:p|div|li)>|<br\b[^<>]*>")
_PICTURE = re.compile(r"<img\b[^<>]*>")
_POWER = re.compile(r"<sup>([^<>]*)</sup>")
_TAG = re.compile(r"</?[a-zA-Z][^<>]*>")


@dataclass(frozen=True, slots=True)
class Answered:
    """One question of an attempt."""

    question: str  # its text, if the download has it
    fields: Sequence[str]  # what was entered: one text, unless the LMS keeps the fields apart
    score: float | None = None
    out_of: float | None = None
    right: str = ""  # the right answer as the LMS shows it
    is_clear: bool = True  # the download leaves no doubt about what was entered
    was_set: bool = True  # False if it may only have been set to others


@dataclass(frozen=True, slots=True)
class Listed:
    """One attempt at a quiz, as the download lists it."""

    line: int
    columns: Mapping[str, str]  # who, under the headings of the LMS's own gradebook
    answers: Sequence[Answered]
    is_finished: bool = True
    number: int | None = None
    time: str = ""
    score: float | None = None
    out_of: float | None = None
    writes_commas: bool = False


@dataclass(frozen=True)
class Reader:
    lms: str
    fits: Callable[[Sequence[str]], bool]  # whether a row is this download's header
    read: Callable[[Table, list[str]], Iterable[Listed]]  # it adds to the notes
    remedy: str = "Check that the quiz was built from this export, and that no code was removed."


class Cells:
    """Finds a row's cells by heading, whatever its case and spacing."""

    def __init__(self, header: Sequence[str]) -> None:
        self._columns = {folded(heading): n for n, heading in reversed(list(enumerate(header)))}

    def has(self, *headings: str) -> bool:
        return all(folded(heading) in self._columns for heading in headings)

    def under(self, heading: str, row: Sequence[str]) -> str:
        column = self._columns.get(folded(heading))
        return "" if column is None else row[column]


def score_in(cell: str) -> float | None:
    """Read a score, if the cell holds one.

    >>> score_in("2,50"), score_in("-"), score_in("Not yet graded")
    (2.5, None, None)
    """
    return float(cell.replace(",", ".")) if _SCORE.fullmatch(cell) else None


def count_in(cell: str) -> int | None:
    number = score_in(cell)
    return None if number is None else int(number)


def total(scores: Iterable[float | None]) -> float | None:
    """Add the scores that are given. None if there is none."""
    given = [score for score in scores if score is not None]
    return sum(given) if given else None


def without_html(text: str) -> str:
    """The text of a cell that an editor wrote. Anything else stays, since it may hold a `<`.

    >>> without_html("<p>x<sup>2</sup> &lt; 4</p>"), without_html("a<b or c>d")
    ('x^(2) < 4', 'a<b or c>d')
    """
    if not _IS_HTML.search(text):
        return text
    text = _POWER.sub(r"^(\1)", _PICTURE.sub("[picture]", _BREAK.sub(" ", text)))
    return " ".join(html.unescape(_TAG.sub("", text)).split())
