"""A question, read and checked. Every `float` is in SI."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import ClassVar, Literal, TypeAlias

from examgen.core.errors import Fault, Place
from examgen.core.messages import ENGLISH, Locale
from examgen.maths.expressions.expression import Equation, Expression, Number
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.notation.rounding import Precision
from examgen.maths.units.definitions import NO_UNIT, Dimension, Unit
from examgen.maths.values import Compound

Printed: TypeAlias = Number | Compound | str
"""One given on one paper: decimals with their unit, or words such as a pipe's material."""

UNNAMED = "answer__"
"""Starts the name given to an answer that the author wrote as a formula."""

FIRST_RULES, LATEST_RULES = 1, 2
"""The editions of the rules by which numbers are drawn and keyed. See docs/run-format.md."""


@dataclass(frozen=True)
class Prose:
    """Markdown with LaTeX math, as a Jinja2 template."""

    source: str
    place: Place


@dataclass(frozen=True)
class Range:
    start: Decimal
    step: Decimal
    count: int
    unit: Unit

    def __len__(self) -> int:
        return self.count

    def __getitem__(self, index: int) -> Number:
        return Number(format((self.start + self.step * index).normalize(), "f"), self.unit)

    def in_full(self, index: int) -> Number:
        """The value with all the decimals of the start and the step, as 2.50 beside 2.55."""
        return Number(format(self.start + self.step * index, "f"), self.unit)


@dataclass(frozen=True)
class Computed:
    """A given worked out from earlier ones, then rounded to what the paper prints."""

    expression: Expression
    unit: Unit
    figures: int
    step: Decimal | None


@dataclass(frozen=True)
class Distribution:
    """One of `maths.populations`, whose values are rounded to `step` in `unit`."""

    name: str
    parameters: tuple[Expression, ...]
    step: Decimal
    unit: Unit


@dataclass(frozen=True)
class Sampled:
    """A list or a matrix, each of whose entries is drawn by itself."""

    shape: tuple[int, ...]
    source: Range | Distribution

    @property
    def unit(self) -> Unit:
        return self.source.unit


@dataclass(frozen=True)
class Given:
    name: str
    values: Range | tuple[Printed, ...] | Computed | Sampled
    group: str  # linked givens share one draw
    place: Place
    hidden: bool = False
    accept: tuple[float, ...] = ()
    reading: float = 0.0
    not_numbers: Fault | None = None  # why choices that start with digits were taken for words

    @property
    def is_fixed(self) -> bool:
        """Whether the file states its one value."""
        return isinstance(self.values, tuple | Range) and len(self.values) == 1

    @property
    def shape(self) -> tuple[int, ...]:
        """As the file states it. That of a computed given is in `Question.compounds` alone."""
        first = self.values[0] if isinstance(self.values, tuple) else self.values
        return first.shape if isinstance(first, Compound | Sampled) else ()

    @property
    def is_complex(self) -> bool:
        """As the file states it, like `shape`."""
        first = self.values[0] if isinstance(self.values, tuple) else None
        return isinstance(first, Compound) and isinstance(first.si, complex)

    @property
    def is_text(self) -> bool:
        return isinstance(self.values, tuple) and isinstance(self.values[0], str)

    @property
    def unit(self) -> Unit:
        if not isinstance(self.values, tuple):
            return self.values.unit
        return NO_UNIT if isinstance(self.values[0], str) else self.values[0].unit


@dataclass(frozen=True)
class Variable:
    """A symbol that has no value on the paper. Formula answers are sampled over its range."""

    name: str
    low: float
    high: float
    unit: Unit


@dataclass(frozen=True)
class WordTest:
    """Whether a given is a certain `word`, or else the same word as an `other` given."""

    name: str  # what stands for it in a condition, as 1 or 0
    given: str
    word: str = ""
    other: str = ""

    @property
    def givens(self) -> tuple[str, ...]:
        return (self.given, self.other) if self.other else (self.given,)

    def holds(self, draw: Mapping[str, Printed]) -> bool:
        return draw[self.given] == (draw[self.other] if self.other else self.word)


@dataclass(frozen=True)
class Condition:
    expression: Expression
    text: str
    place: Place
    word_tests: tuple[WordTest, ...] = ()


@dataclass(frozen=True, eq=False)
class Step:
    """A `let` (one name, one equation), a `solve`, or only a sentence (no names)."""

    place: Place
    names: tuple[str, ...] = ()
    equations: tuple[Equation, ...] = ()
    solve: bool = False
    where: Expression | None = None  # None asks for the positive root
    start: Number | None = None
    units: Mapping[str, Unit] = field(default_factory=dict)
    reading: float = 0.0
    say: Prose | None = None
    law: Prose | None = None
    concept: Prose | None = None
    hidden: bool = False
    text: str = ""  # the equations as typed, for messages
    figures: tuple["Figure", ...] = ()


@dataclass(frozen=True, eq=False)
class Mistake:
    """Each step of `instead` overrules the names that it defines. `credit` is a share of 1."""

    say: Prose
    instead: tuple[Step, ...]
    credit: float
    place: Place
    hides_work: bool = False  # in a marking scheme: its answer does not show every stage's work


@dataclass(frozen=True)
class Tolerance:
    """A share of the key, or an absolute amount. The other one is 0."""

    relative: float = 0.0
    absolute: float = 0.0
    exact: bool = False  # the author wants no band at all
    precision: Precision | None = None  # whatever rounds as the key does is right too

    @property
    def suits_zero(self) -> bool:
        """Whether it is meant for a key that may be zero."""
        has_decimals = self.precision is not None and not self.precision.significant
        return bool(self.absolute or self.exact or has_decimals)


@dataclass(frozen=True)
class Rounding:
    """How the paper's text rounds a value that it prints."""

    precision: Precision
    unit: Unit | None = None  # in place of the value's own


@dataclass(frozen=True)
class FigureFile:
    name: str
    data: bytes
    alt: Prose | None
    width_mm: float | None
    place: Place  # the file itself


@dataclass(frozen=True)
class ChartAxis:
    """An end that is None is fitted to the chart's data."""

    label: Prose
    low: Expression | None
    high: Expression | None
    unit: Unit
    log: bool


@dataclass(frozen=True)
class ChartCurve:
    """`y` against the chart's variable from `low` to `high`, or else `points`."""

    y: Expression | None
    points: tuple[Equation, ...]
    low: Expression | None  # None goes to the axis's end
    high: Expression | None
    fixed: Mapping[str, Number]  # this curve's member of a family
    label: Prose | None
    dashed: bool
    marked: bool


@dataclass(frozen=True)
class DataPlot:
    """A picture of one list or, as a scatter plot, of two."""

    style: Literal["scatter", "histogram", "box"]
    lists: tuple[Expression, ...]
    label: Prose | None
    bin: Expression | None = None  # the width of a histogram's bars


@dataclass(frozen=True)
class ChartReading:
    """A point to mark on a chart, with a curve through it if the chart has none there."""

    x: Expression
    y: Expression
    label: Prose | None
    curve: ChartCurve | None


@dataclass(frozen=True, eq=False)
class ChartPlan:
    variable: str
    x: ChartAxis
    y: ChartAxis
    curves: tuple[ChartCurve, ...]
    alt: Prose | None
    title: Prose | None
    legend: Prose | None
    width_mm: float
    height_mm: float
    sideways: bool
    plots: tuple[DataPlot, ...] = ()
    readings: tuple[ChartReading, ...] = ()


Figure: TypeAlias = FigureFile | ChartPlan


@dataclass(frozen=True, eq=False)
class ReferenceSheet:
    """A page attached to a paper: formulas, a table, a chart."""

    name: str
    title: str
    text: Prose | None
    figures: tuple[Figure, ...]


@dataclass(frozen=True, eq=False)
class Part:
    """One answer box. A part with `answer: [f_1, f_2]` becomes two, labelled `a1` and `a2`.

    Each kind of answer has a subclass, which sets the class variables and adds its own fields.
    """

    kind: ClassVar[str]  # as a question file names it
    takes_number: ClassVar[bool] = False  # the student writes one number, in the part's unit
    by_hand: ClassVar[bool] = False  # a person marks it

    label: str
    ask: Prose
    points: float
    place: Place
    steps: tuple[Step, ...] = ()
    answer: str = ""  # the name asked for, if there is one
    unit: Unit = NO_UNIT
    tolerance: Tolerance = Tolerance(relative=0.02)
    mistakes: tuple[Mistake, ...] = ()
    fallback: bool = False  # the paper prints a value to go on with
    any_order: bool = False  # its answer may stand in any box of its printed part
    in_terms_of: tuple[str, ...] = ()  # the names that stay symbols in the answer
    model: Prose | None = None
    rubric: tuple[Prose, ...] = ()
    # With `scaffold: false`, the share of the points that each line of the rubric stands for.
    scheme: tuple[float, ...] = ()
    ask_alone: Prose | None = None  # in place of `ask`, where no part comes before it
    hint: Prose | None = None
    figures: tuple[Figure, ...] = ()
    solution_figures: tuple[Figure, ...] = ()
    room_mm: float | None = None
    draw_on: Literal["", "grid", "figure"] = ""  # what the paper gives a sketch
    bonus: bool = False  # its points add to a total, but not to the maximum
    upload: bool = False  # its answer is a file, and has no place on the paper

    @property
    def letter(self) -> str:
        return self.label[0]

    @property
    def has_number(self) -> bool:
        """Whether the key is a number with a band, from which later parts may go on."""
        return self.takes_number

    @property
    def leads_on(self) -> bool:
        """Whether later parts may follow from a student's own answer to it."""
        return self.has_number

    @property
    def turns_on(self) -> tuple[str, ...]:
        """The names whose values decide the key."""
        return (self.answer,) if self.answer else ()


@dataclass(frozen=True)
class DataFile:
    """A CSV file for each version, whose columns are givens."""

    name: str
    columns: tuple[str, ...]
    place: Place


@dataclass(frozen=True)
class Example:
    name: str
    given: Mapping[str, Printed]
    expect: Mapping[str, Number | Compound]
    tolerance: float
    place: Place


@dataclass(frozen=True, eq=False)
class Question:
    name: str  # "fluids/orifice_meter", or a path from the exam file without ".yaml"
    place: Place
    title: str
    text: Prose
    givens: Mapping[str, Given]
    variables: Mapping[str, Variable]
    conditions: tuple[Condition, ...]
    parts: tuple[Part, ...]
    dimensions: Mapping[str, Dimension]  # of every name that is not text
    symbolic: frozenset[str]  # names with no number: the variables, and what depends on them
    needs: Mapping[str, frozenset[str]]  # for each name, all those it is worked out from
    symbols: Mapping[str, str]  # LaTeX, where the author gave any
    figures: tuple[Figure, ...]
    sheets: tuple[ReferenceSheet, ...]
    examples: Mapping[str, Example]
    topics: tuple[str, ...]
    difficulty: str
    us_units: bool
    locale: Locale = ENGLISH  # its own, or else that of the exam that sets it
    rules: int = LATEST_RULES  # an older run keeps its own, so that its papers can be drawn again
    data: DataFile | None = None
    imaginary: str = ""  # the name of the imaginary unit, if it has one
    # The names whose value is more than one real number.
    compounds: Mapping[str, ValueType] = field(default_factory=dict)
    # Each way in which the paper prints a value that it rounds somewhere. None is in full.
    roundings: Mapping[str, frozenset[Rounding | None]] = field(default_factory=dict)
    # With `scaffold: false`, the question with all its parts. Its numbers are drawn from that.
    whole: "Question | None" = None

    @property
    def as_written(self) -> "Question":
        return self.whole or self

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        return tuple(step for part in self.as_written.parts for step in part.steps)

    @property
    def points(self) -> float:
        """What it adds to a paper's maximum."""
        return sum(part.points for part in self.parts if not part.bonus)

    @property
    def bonus(self) -> float:
        return sum(part.points for part in self.parts if part.bonus)

    @property
    def worth(self) -> float:
        """What an exam's entry rescales: its points, or its bonus if it has no others."""
        return self.points or self.bonus

    def feeding(self, part: Part) -> Iterator[Part]:
        """The earlier numeric parts whose answers this part's answer is worked out from."""
        for earlier in self.parts[: self.parts.index(part)]:
            if earlier.has_number and (
                earlier.answer == part.answer or earlier.answer in self.needs.get(part.answer, ())
            ):
                yield earlier
