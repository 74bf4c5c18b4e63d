"""The shape of question, exam and sheet files. Editors get the same shape as a JSON Schema."""

from typing import Annotated, Any, Literal, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    PlainValidator,
    WithJsonSchema,
)

from examgen.core.languages import language_codes
from examgen.questions.exam import NO_MOST_FIGURES
from examgen.questions.reading.file_text import Word

T = TypeVar("T")


def _word(value: Any) -> Word:
    if not isinstance(value, Word):
        raise ValueError("a single value is expected here")
    return value


def _listed(value: Any) -> Any:
    return value if isinstance(value, list) else [value]


def _short_for(key: str) -> Any:
    """Lets a bare value stand for a mapping that has only `key`."""
    return lambda value: {key: value} if isinstance(value, Word) else value


def _several(kind: Any) -> BeforeValidator:
    return BeforeValidator(_listed, json_schema_input_type=kind | list[kind])


def _plain(value: Any) -> Any:
    return str(value) if isinstance(value, Word) else value


Text = Annotated[
    Word, PlainValidator(_word), WithJsonSchema({"type": ["string", "number", "boolean"]})
]
Key = Annotated[Word, PlainValidator(_word), WithJsonSchema({"type": "string"})]
Texts = Annotated[list[Text], _several(Text)]
Plain = Annotated[T, BeforeValidator(_plain)]
Points = Annotated[float, Field(ge=0, le=1e6, allow_inf_nan=False)]


class Spec(BaseModel):
    # Validators are built when first used, and only `editor_schemas` reads the keys' docstrings.
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)


Row = Annotated[
    dict[Key, Text],
    BeforeValidator(
        lambda value: {Word("", value.place): value} if isinstance(value, Word) else value,
        json_schema_input_type=Text | dict[Key, Text],
    ),
]


class GivenSpec(Spec):
    value: Text | None = None
    """A fixed value, such as 9.8 m/s^2."""
    accept: Texts = []
    """Other values that a student may rightly use."""
    low: Text | None = Field(None, alias="from")
    """The least value drawn."""
    to: Text | None = None
    """The greatest value drawn."""
    step: Text | None = None
    """The spacing of drawn values, or what a computed value is rounded to."""
    choices: list[Row] = []
    """Values to draw from, or rows of linked values."""
    let: Text | None = None
    """A formula of earlier givens. Its result is rounded and printed like any other given."""
    entries: list[Text] = Field([], alias="list")
    """A fixed list of numbers."""
    matrix: list[Text | list[Text]] = []
    """A fixed matrix, row by row. A flat list is a vector."""
    sample: Text | None = None
    """What a list is drawn from: normal, uniform, binomial, poisson or exponential(…)."""
    size: int | None = Field(None, ge=1)
    """How many values a drawn list has."""
    shape: list[Annotated[int, Field(ge=1)]] = Field([], max_length=2)
    """The rows and columns of a drawn matrix."""
    figures: int = Field(3, ge=1, le=12)
    """Significant figures of a computed value."""
    unit: Text | None = None
    """The unit of the numbers here, such as cm or m^3/s."""
    hidden: Texts = []
    """true if the paper does not print it; for linked values, the names not printed."""
    reading: Text | None = None
    """How far off a chart reading of this value may be, such as 3%."""


class VariableSpec(Spec):
    low: Text = Field(alias="from")
    """The least value at which a formula answer is tried."""
    to: Text
    """The greatest value at which a formula answer is tried."""
    unit: Text | None = None
    """The unit of that range."""


class MistakeSpec(Spec):
    say: Text
    """What the student is told."""
    instead: Texts = Field(min_length=1)
    """The wrong equation or equations."""
    unknowns: Texts = Field([], alias="for")
    """The unknowns, if the wrong equations are to be solved."""
    credit: Text | None = None
    """The share of the points earned, such as 50%."""


class AxisSpec(Spec):
    name: Text | None = None
    """The variable that the curves' formulas use for the horizontal axis; x by default."""
    label: Text
    """The axis title, to which the unit is added."""
    low: Text | None = Field(None, alias="from")
    """Where the axis starts. An axis of data may leave out its ends."""
    to: Text | None = None
    """Where the axis ends."""
    unit: Text | None = None
    """The unit of the axis."""
    log: bool = False
    """Use a logarithmic scale."""


class CurveSpec(Spec):
    y: Text | None = None
    """A formula of the horizontal variable."""
    points: list[tuple[Text, Text]] = []
    """Pairs of [x, y], in place of a formula."""
    scatter: tuple[Text, Text] | None = None
    """Two lists, to plot as points."""
    histogram: Text | None = None
    """A list, to count in bars."""
    bin: Text | None = None
    """The width of a histogram's bars."""
    box: Text | None = None
    """A list, to draw as a box plot along the horizontal axis."""
    low: Text | None = Field(None, alias="from")
    """Where the curve starts; by default, with the axis."""
    to: Text | None = None
    """Where the curve ends; by default, with the axis."""
    each: dict[Key, list[Text]] = {}
    """Draw one curve for each of these values."""
    label: Text | None = None
    """The words or number beside the curve."""
    dashed: bool = False
    """Draw a dashed line."""
    marked: bool = False
    """Mark each point."""


class ChartSpec(Spec):
    x: AxisSpec
    """The horizontal axis."""
    y: AxisSpec | None = None
    """The vertical axis. Box plots have none."""
    curves: list[CurveSpec] = Field([], max_length=100)
    """The curves, each from a formula or from points. With none, the axes are empty."""
    title: Text | None = None
    """The chart's heading."""
    legend: Text | None = None
    """What the curves' labels stand for."""
    sideways: bool = False
    """Turn the chart to fill a printed page."""


class ReadingSpec(Spec):
    x: Text
    """Where the point lies along the horizontal axis: a name, a formula or a number."""
    y: Text
    """Where it lies along the vertical axis."""
    label: Text | None = None
    """The words beside the point. By default, its two values."""
    curve: Text | None = None
    """A formula of the horizontal variable, for a curve of this version's through the point."""
    low: Text | None = Field(None, alias="from")
    """Where that curve starts; by default, with the axis."""
    to: Text | None = None
    """Where that curve ends; by default, with the axis."""


class FigureSpec(Spec):
    file: Text | None = None
    """A PNG, JPEG, PDF or SVG file in the question's folder."""
    chart: ChartSpec | None = None
    """A chart drawn from formulas or points, in place of a file."""
    sheet: Text | None = None
    """A sheet whose chart is drawn again here, such as sheets/moody_chart."""
    readings: list[ReadingSpec] = Field([], max_length=12)
    """Points to mark on a chart, each with guide lines to the axes."""
    alt: Text | None = None
    """What the figure shows, for those who cannot see it."""
    width: Text | None = None
    """The printed width, such as 8 cm."""
    height: Text | None = None
    """The printed height of a chart."""


def short_form(spec: Any, key: str) -> BeforeValidator:
    """Accept a bare value in place of a `spec` that has only `key`."""
    return BeforeValidator(_short_for(key), json_schema_input_type=Text | spec)


FigureEntry = Annotated[FigureSpec, short_form(FigureSpec, "file")]
Figures = Annotated[list[FigureEntry], _several(FigureEntry)]


UnitsByName = Annotated[Row, Field(description="The unit of the result, or one for each name.")]


class StepSpec(Spec):
    say: Text | None = None
    """The sentence that opens this step of the solution."""
    law: Text | None = None
    """The general principle in LaTeX, printed before the equation."""
    concept: Text | None = None
    """A few words that name the concept, for the worksheet layout."""
    let: Text | None = None
    """A definition: name = formula."""
    solve: Texts = []
    """One equation or several."""
    unknowns: Texts = Field([], alias="for")
    """The unknown or unknowns to solve for."""
    where: Text | None = None
    """The condition that picks the root, or "real". By default the root is positive."""
    start: Text | None = None
    """The first guess shown in an iteration."""
    unit: UnitsByName = {}
    reading: Text | None = None
    """How far off a chart reading of this value may be, such as 5%."""
    figure: Figures = []
    """Figures that the solution shows before this step, such as a free-body diagram."""
    hidden: bool = False
    """Leave this step out of the solution."""


class PartSpec(Spec):
    """The keys that kinds of answer share. Each kind adds its own in a subclass."""

    ask: Text
    """What the student is to find."""
    ask_alone: Text | None = None
    """The ask for exams with `scaffold: false`, which then ask for this part and no other."""
    steps: list[StepSpec] = Field([], max_length=100)
    """The working. Each step may use any name before it."""
    answer: Texts = []
    """The name asked for (a list gives a box each), a formula, or the accepted texts."""
    unit: UnitsByName = {}
    points: Points = 1
    """What the part is worth."""
    bonus: bool = False
    """Its points add to a student's total, but not to the maximum."""
    tolerance: Text | None = None
    """Relative to the key (2%) or absolute (5 Pa)."""
    mistakes: list[MistakeSpec] = Field([], max_length=20)
    """Known errors, each with its message and credit."""
    model: Text | None = None
    """The model answer, or a closing remark in the solution."""
    rubric: Texts = []
    """Marking points, printed in the solution."""
    hint: Text | None = None
    """Printed by exams that set `hints: true`."""
    figure: Figures = []
    """Figures for this part."""
    solution_figure: Figures = []
    """Figures that close this part's solution, such as a model sketch."""
    room: Text | None = None
    """The least room left for working, such as 5 cm."""


def _as_one_word(value: Any) -> Any:
    """Turn a list, or a list of lists, back into its text."""
    members = [_as_one_word(member) for member in value] if isinstance(value, list) else []
    if members and all(isinstance(member, Word) for member in members):
        return Word(f"[{', '.join(members)}]", members[0].place)
    return value


Setting = Annotated[
    Word,
    PlainValidator(lambda value: _word(_as_one_word(value))),
    WithJsonSchema({"type": ["string", "number", "boolean", "array"]}),
]


class ExampleSpec(Spec):
    given: dict[Key, Setting] = {}
    """The givens of this case."""
    expect: dict[Key, Setting] = {}
    """Values worked out elsewhere, with their units."""
    tolerance: Text | None = None
    """How closely they must agree; 0.1% by default."""


class DataSpec(Spec):
    file: Text
    """The file's name, such as sample.csv."""
    columns: Texts = Field(min_length=1, max_length=50)
    """The givens that it holds, each a list."""


LanguageCode = Annotated[Word, PlainValidator(_word), WithJsonSchema({"enum": [*language_codes()]})]


class LocaleSpec(Spec):
    """The keys that a question and an exam share. A question's overrule its exam's."""

    language: LanguageCode | None = None
    """The language of every word that examgen adds for students, such as de."""
    decimal: Plain[Literal["point", "comma"]] | None = None
    """The decimal mark that is printed. By default, that of the language."""


class QuestionSpec(LocaleSpec):
    """An examgen question."""

    format: int = Field(1, ge=1, le=1)
    """The version of the file format."""
    title: Text
    """The question's name, printed in its heading."""
    topics: Texts = []
    """Words to find it by."""
    difficulty: Plain[Literal["easy", "medium", "hard"]] = "medium"
    """How hard it is."""
    source: Text | None = None
    """Credit for the problem that this one is modelled on."""
    given: dict[Key, Annotated[GivenSpec, short_form(GivenSpec, "value")]] = {}
    """The numbers on the paper."""
    variables: dict[Key, VariableSpec] = {}
    """Symbols with no value, for calculus and formula answers."""
    imaginary: Plain[Literal["i", "j"]] | None = None
    """The name of the imaginary unit, for formulas with complex values."""
    require: Texts = []
    """Conditions that every version meets."""
    symbols: dict[Key, Text] = {}
    """LaTeX for names that should not print as they are typed."""
    units: Plain[Literal["SI", "US"]] | None = None
    """The system that the solution works in. By default, that of the givens."""
    text: Text
    """The statement: Markdown with $…$ math, where {{ D }} prints a given."""
    figure: Figures = []
    """A figure or chart, or a list of them."""
    data: DataSpec | None = None
    """A file of data that each version comes with."""
    attach: Texts = []
    """Sheets that this question needs, such as sheets/moody_chart."""
    parts: list[PartSpec] = Field(min_length=1, max_length=26)
    """What the student is asked, in order."""
    examples: dict[Key, ExampleSpec] = {}
    """Worked cases that `examgen check` tests."""


class SheetSpec(Spec):
    """A page attached to an examgen paper."""

    title: Text
    """The sheet's heading."""
    text: Text | None = None
    """Markdown with $…$ math."""
    figure: Figures = []
    """A figure or chart, or a list of them."""


class SlotSpec(Spec):
    question: Text | None = None
    """A bank name, or a path from this file."""
    pick: int = Field(1, ge=1)
    """How many of the pool each version gets."""
    pool: list[Text] = Field([], alias="from")
    """The pool of questions to pick from."""
    points: Points | None = None
    """What each question here is worth; its parts are rescaled, and any bonus with them."""
    scaffold: bool = True
    """false asks for the last result alone. The earlier parts become its marking scheme."""


class PartialSpec(Spec):
    within: Text
    """How near the key an answer must be, such as 5%."""
    credit: Text
    """The share of the points earned, such as 50%."""


class FiguresRuleSpec(Spec):
    least: int = Field(1, ge=1)
    """The fewest significant figures allowed."""
    most: int = Field(NO_MOST_FIGURES, ge=1)
    """The most significant figures allowed."""
    credit: Text | None = None
    """The share earned by a right answer that breaks the rule."""


class GradingSpec(Spec):
    tolerance: Text | None = None
    """For parts that state none."""
    carried: Text | None = None
    """Credit for an answer that follows from the student's earlier one."""
    units: Plain[Literal["optional", "required"]] = "optional"
    """Whether students must write each answer's unit."""
    partial: PartialSpec | None = None
    """Credit for a near miss."""
    figures: FiguresRuleSpec | None = None
    """A rule on significant figures."""


class ExamSpec(LocaleSpec):
    """An examgen exam."""

    format: int = Field(1, ge=1, le=1)
    """The version of the file format."""
    title: Text
    """The exam's name, printed on every page."""
    course: Text | None = None
    """Printed in the title block."""
    institution: Texts = []
    """One name, or the same name in several scripts."""
    instructor: Text | None = None
    """Printed in the title block."""
    date: Text | None = None
    """Printed in the title block."""
    duration: Text | None = None
    """The time allowed, such as 50 minutes."""
    source: Text | None = None
    """Credit for the paper that this one is modelled on."""
    instructions: Text | None = None
    """Markdown, printed before the questions."""
    notes: Texts = []
    """A numbered list of rules."""
    equations: Texts = []
    """LaTeX equations printed in a box."""
    concepts: Texts = []
    """Concepts listed with room for notes."""
    attach: Texts = []
    """Sheets printed after the questions."""
    paper: Annotated[Literal["a4", "letter"], BeforeValidator(lambda v: str(v).lower())] = "a4"
    """The size of the page."""
    layout: Plain[Literal["standard", "compact", "worksheet"]] = "standard"
    """compact is for a one-page quiz; worksheet sets solutions out in a table."""
    cover: bool = False
    """Open with a cover page and a table of marks."""
    scan: bool = False
    """Print corner codes, boxes and bubbles for a scanner."""
    answer_sheet: bool = False
    """Put all the boxes on one sheet at the front, so that only it is scanned."""
    hints: bool = False
    """Print each part's hint."""
    fallbacks: bool = True
    """Print the fallback values of parts with `default: true`."""
    both_units: bool = False
    """Give the solution's answers in SI and US units."""
    shuffle: bool = False
    """Put the questions in a different order on each version."""
    questions: list[Annotated[SlotSpec, short_form(SlotSpec, "question")]] = Field(
        min_length=1, max_length=200
    )
    """Paths from this file, names from the bank, or pools to pick from."""
    grading: GradingSpec = Field(default_factory=GradingSpec)
    """The marking rules."""
