"""What examgen knows about one function that a formula may call."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias

from examgen.maths.expressions.expression import Expression
from examgen.maths.notation.symbols import Build, build_of
from examgen.maths.units.definitions import Dimension

_WHOLE = re.compile(
    r"[\d.]+(?:\^\{\\circ\})?|(?:\\left)?\([^()]*\)|\\begin\{pmatrix\}(?:(?!\\begin).)*\\end\{pmatrix\}"
)


class Dimensions(Protocol):
    """What a dimension rule may ask about the arguments of a call."""

    def of(self, expression: Expression) -> Dimension:
        """The dimension of an expression."""

    def common(self, expressions: Iterable[Expression]) -> Dimension:
        """The dimension that all of them have. Raises ExamgenError if they differ."""

    def pure(self, expression: Expression, role: str) -> Dimension:
        """Raises ExamgenError, which names its `role`, unless it is a pure number."""

    def unify(self, one: Dimension, other: Dimension) -> bool:
        """Whether two dimensions can be the same. If so, they are from now on."""

    def shape(self, expression: Expression) -> tuple[int, ...]:
        """The shape of its value: () for a number, (n,) for a list and (m, n) for a matrix."""

    def unknown(self) -> Dimension:
        """A dimension that agrees with whichever it meets first."""


DimensionRule: TypeAlias = Callable[[Dimensions, Sequence[Expression]], Dimension]
"""Checks the arguments of a call, and gives the dimension of its result."""


@dataclass(frozen=True)
class Function:
    """One function, as the parsers, the evaluator, the unit check and the printer need it."""

    name: str
    compute: Callable[..., Any] | None
    """Takes NumPy arrays in SI, and gives NaN where it is undefined. None if it binds a name."""
    arity: tuple[int, int] = (1, 1)
    """The fewest and the most arguments."""
    latex: str = ""
    """Its printed name, if that is not its own name set upright."""
    printed: Callable[..., str] | None = None
    """Makes the LaTeX of a whole call from that of each argument, where a name would not do."""
    infix: bool = False
    """Whether it prints as loosely as a product does, and so needs brackets inside one."""
    aliases: tuple[str, ...] = ()
    usage: str = ""
    """How to call it, for error messages."""
    dimension: DimensionRule | None = None
    """Without a rule, it takes pure numbers and gives one."""
    charted: bool = False
    """Whether a student may read its value off a chart or a table."""
    tabulated: bool = False
    """Whether a worked solution shows its value before going on with the formula around it."""
    source: Callable[[], str] | None = None
    """Makes the sentence that tells students where its values are looked up."""
    law: Callable[..., str] | None = None
    """Gives the equation, if any, that holds at these arguments: in y, its value, and x_1, x_2…"""
    symbols: tuple[str, ...] = ()
    """The usual LaTeX for its arguments, if its `law` may not be solved for its value."""
    other_methods: tuple[Callable[..., Any], ...] = ()
    """What a student may rightly get in place of `compute`: by another definition, or a table."""
    in_answers: bool = False
    """Whether a student may type it. A short name such as `re` could be a product of symbols."""
    takes_lists: bool = False
    """Whether it gets lists and matrices whole, as `maths.values` columns, not entry by entry."""
    takes_complex: bool = False
    """Whether it is defined for complex numbers. If not, they give NaN."""

    def takes(self, count: int) -> bool:
        """Whether it can be called with so many arguments."""
        fewest, most = self.arity
        return fewest <= count <= most


def like_its_arguments(dimensions: Dimensions, arguments: Sequence[Expression]) -> Dimension:
    """The rule of `abs` and `max`: the arguments and the result share one dimension."""
    return dimensions.common(arguments)


def enclosed(latex: str) -> str:
    """Put LaTeX in round brackets, which stretch if it is tall."""
    is_tall = any(
        command in latex for command in ("frac", r"\sqrt", r"\left", r"\sum", r"\binom", r"\begin")
    )
    return rf"\left({latex}\right)" if is_tall else f"({latex})"


def operand(latex: str) -> str:
    """Put LaTeX in brackets, unless it is one symbol, one number or already in brackets."""
    is_whole = _WHOLE.fullmatch(latex) or build_of(latex) in (Build.LETTER, Build.WORD)
    return latex if is_whole else enclosed(latex)
