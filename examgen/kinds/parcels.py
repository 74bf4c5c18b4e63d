"""What passes between the stages and a kind of answer."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeAlias, TypeVar

from examgen.core.chance import Seeds
from examgen.documents import blocks as doc
from examgen.documents.problem_text import ProblemText
from examgen.documents.solutions.lines import Ending
from examgen.maths.expressions.evaluate import Array, Values
from examgen.maths.expressions.expression import Number
from examgen.maths.units.definitions import parse_unit
from examgen.maths.values import Compound, as_tuples
from examgen.questions.exam import Grading
from examgen.questions.question import Figure, Part, Printed, Prose, Question
from examgen.questions.version import Key
from examgen.questions.working.shown import Shown, shown_values

if TYPE_CHECKING:
    from examgen.questions.reading.schema import FigureSpec


P = TypeVar("P", bound=Part)
K = TypeVar("K", bound=Key)

Head: TypeAlias = tuple[str, P, float]
"""The first fields of every key: its item, its part and its points."""
Record: TypeAlias = Mapping[str, Any]
"""A key as JSON."""
ReadFigures: TypeAlias = Callable[[Sequence["FigureSpec"]], tuple[Figure, ...]]


class OwnTexts(NamedTuple):
    printed: Sequence[Prose] = ()  # Markdown on the student's paper
    feedback: Sequence[Prose] = ()  # Markdown that is shown only afterwards
    plain: Sequence[Prose] = ()  # filled with values, but not Markdown
    figures: Sequence[Figure] = ()  # on the student's paper


@dataclass
class KeyDraws:
    """The draws of one question whose keys are wanted, a row for each."""

    question: Question
    printed: Sequence[Mapping[str, Printed]]
    givens: Values  # the same, as columns in SI
    seeds: Seeds
    numbers: Sequence[int]  # each problem's printed position
    scale: float  # from the question's points to the exam's
    with_fallbacks: bool
    fallbacks: dict[str, Array] = field(default_factory=dict)  # those chosen so far, in SI

    def __len__(self) -> int:
        return len(self.printed)

    @cached_property
    def shown(self) -> list[Shown]:
        return shown_values(self.question, self.printed)

    def heads(self, part: P) -> list[Head[P]]:
        items = {number: f"{number}{part.label}" for number in set(self.numbers)}
        points = float(f"{part.points * self.scale:.12g}")
        return [(items[number], part, points) for number in self.numbers]


class Facts(NamedTuple):
    answer: str
    accepted: str = ""  # how far off an answer may be
    mistakes: Sequence[str] = ()  # what each named mistake gives


@dataclass(frozen=True)
class Prompt:
    box: doc.AnswerBox | None  # none where the answer is the work on the page
    guidance: doc.Blocks = ()  # straight after the ask
    options: doc.Options | None = None  # under the part's figures, with the box beside them
    pick_several: bool = False
    least_room_mm: float = 0


@dataclass(frozen=True)
class ShownKey:
    answer: doc.Inlines = ()  # in a few words or symbols
    symbol: str = ""  # LaTeX that may stand before it, with an equals sign
    in_full: tuple[doc.Inlines, ...] = ()  # the options that `answer` stands for
    accepted_range: doc.Inlines = ()
    endings: Mapping[str, Ending] = field(default_factory=dict)  # by name: how its working ends
    before_working: doc.Blocks = ()
    after_working: doc.Blocks = ()
    wrong_answers: tuple[doc.Inline | None, ...] = ()  # as `part.mistakes`
    remarks: tuple[doc.Inlines, ...] = ()  # on other wrong answers, for the marker


class ListedOption(NamedTuple):
    number: int  # in the question file, from 0
    text: Prose
    feedback: Prose | None
    right: bool


@dataclass(frozen=True)
class Variants(Generic[K]):
    """One part in every variant of an export."""

    texts: Sequence[ProblemText]
    keys: Sequence[K]
    seeds: Seeds
    grading: Grading

    def pairs(self) -> Iterator[tuple[ProblemText, K]]:
        return zip(self.texts, self.keys, strict=True)


def printed_record(value: Printed | int) -> Any:
    """A printed number as JSON. Words and indexes stay as they are."""
    if isinstance(value, Compound):
        return {"digits": value.digits, "unit": value.unit.text}
    return [value.digits, value.unit.text] if isinstance(value, Number) else value


def restored_printed(record: Any) -> Any:
    if isinstance(record, dict):
        return Compound(as_tuples(record["digits"]), parse_unit(record["unit"]))
    return Number(record[0], parse_unit(record[1])) if isinstance(record, list) else record
