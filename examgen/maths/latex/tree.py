"""A parsed formula. Writers print this tree and never the author's own text."""

from dataclasses import dataclass
from typing import Literal, TypeAlias

Role: TypeAlias = Literal["letter", "plain", "binary", "relation", "open", "close", "mark", "large"]
Face: TypeAlias = Literal["rm", "it", "bf", "bi", "sf", "tt", "cal", "bb", "frak"]


@dataclass(frozen=True)
class Symbol:
    latex: str
    character: str
    role: Role


@dataclass(frozen=True)
class Number:
    digits: str


@dataclass(frozen=True)
class Words:
    text: str
    face: Face


@dataclass(frozen=True)
class Operator:
    """A function's name. With `limits`, its scripts go under and over it in a display."""

    name: str
    limits: bool = False


@dataclass(frozen=True)
class Space:
    latex: str
    em: float


@dataclass(frozen=True)
class Group:
    body: "Row"


@dataclass(frozen=True)
class Scripts:
    base: "Node"
    below: "Row | None" = None
    above: "Row | None" = None
    limits: bool | None = None  # None leaves the choice to the base


@dataclass(frozen=True)
class Fraction:
    numerator: "Row"
    denominator: "Row"
    binomial: bool = False


@dataclass(frozen=True)
class Root:
    body: "Row"
    index: "Row | None"


@dataclass(frozen=True)
class Decorated:
    """An accent, a brace, a box or a stroke, by the name of its LaTeX command."""

    command: str
    body: "Row"


@dataclass(frozen=True)
class Faced:
    face: Face
    body: "Row"


@dataclass(frozen=True)
class Sized:
    size: Literal["display", "text", "script", "scriptscript"]
    body: "Row"


@dataclass(frozen=True)
class Delimiter:
    """A bracket of one of the four fixed sizes, or (size 0) one that `\\middle` stretches."""

    symbol: Symbol
    size: int


@dataclass(frozen=True)
class Fenced:
    left: Symbol | None
    body: "Row"
    right: Symbol | None


@dataclass(frozen=True)
class Stacked:
    base: "Row"
    below: "Row | None"
    above: "Row | None"


@dataclass(frozen=True)
class Grid:
    """Rows of cells. `columns` has an l, c or r for each column."""

    kind: Literal["matrix", "cases", "aligned", "gathered", "substack"]
    columns: str
    rows: tuple[tuple["Row", ...], ...]


Node: TypeAlias = (
    Symbol
    | Number
    | Words
    | Operator
    | Space
    | Group
    | Scripts
    | Fraction
    | Root
    | Decorated
    | Faced
    | Sized
    | Delimiter
    | Fenced
    | Stacked
    | Grid
)
Row: TypeAlias = tuple[Node, ...]

DELIMITER_EM = {1: 1.2, 2: 1.8, 3: 2.4, 4: 3.0}


def role_of(row: Row) -> Role:
    """How a row is spaced when something is stacked on it."""
    return row[0].role if len(row) == 1 and isinstance(row[0], Symbol) else "plain"
