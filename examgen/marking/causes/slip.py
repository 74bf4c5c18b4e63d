"""One slip in a question's steps: what it changes, and what it is called."""

from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum, auto
from typing import assert_never

from examgen.core.messages import say
from examgen.maths.expressions.expression import Equation, Expression, Name
from examgen.questions.question import UNNAMED


class Sort(Enum):
    """The sorts of slip, simplest first. Of two that give one number, the earlier is named."""

    DIAMETER_FOR_RADIUS = auto()
    RADIUS_FOR_DIAMETER = auto()
    DEGREES_AS_RADIANS = auto()
    RADIANS_AS_DEGREES = auto()
    NOT_CONVERTED = auto()
    NONE_CONVERTED = auto()
    RESULT_NOT_CONVERTED = auto()
    RESULT_SIGN = auto()
    FACTOR_DROPPED = auto()
    DIVISOR_DROPPED = auto()
    TERM_DROPPED = auto()
    SIGN_CHANGED = auto()
    POWER_DROPPED = auto()
    ROOT_DROPPED = auto()
    FUNCTION_CHANGED = auto()
    # The rest are rarer, and there are more of them.
    SWAPPED = auto()
    MULTIPLIED = auto()
    DIVIDED = auto()
    UPSIDE_DOWN = auto()
    POWER_CHANGED = auto()
    TOO_LARGE = auto()
    TOO_SMALL = auto()
    OTHER_VALUE = auto()

    @property
    def is_rare(self) -> bool:
        return self.value >= Sort.SWAPPED.value


@dataclass(frozen=True)
class Change:
    """Wrong equations for these names.

    They replace the step that defines the names. One that `adjusts` starts from the right
    value instead, as `D = 2*D` does.
    """

    names: tuple[str, ...]
    equations: tuple[Equation, ...]
    solve: bool = False
    adjusts: bool = False


@dataclass(frozen=True)
class Slip:
    """`pieces` are what its wording names. `step` is empty for a slip that is made throughout."""

    sort: Sort
    changes: tuple[Change, ...]
    pieces: tuple[Expression | str, ...] = ()
    step: tuple[str, ...] = ()

    def wording(self, show: Callable[[Expression], str]) -> str:
        """What went wrong, in the current language. `show` writes a formula as text."""
        texts = [piece if isinstance(piece, str) else show(piece) for piece in self.pieces]
        what = _what(self.sort, *texts)
        if not self.step:
            return say("Overall, {slip}", slip=what)
        if self.step[0].startswith(UNNAMED):
            return say("In the last step, {slip}", slip=what)
        names = ", ".join(show(Name(name)) for name in self.step)
        return say("In the step for {names}, {slip}", names=names, slip=what)


def _what(sort: Sort, x: str = "", y: str = "") -> str:
    match sort:
        case Sort.DIAMETER_FOR_RADIUS:
            return say("{x} is doubled, as when a diameter is used for the radius", x=x)
        case Sort.RADIUS_FOR_DIAMETER:
            return say("{x} is halved, as when a radius is used for the diameter", x=x)
        case Sort.DEGREES_AS_RADIANS:
            return say("degrees are taken for radians in {x}", x=x)
        case Sort.RADIANS_AS_DEGREES:
            return say("radians are taken for degrees in {x}", x=x)
        case Sort.NOT_CONVERTED:
            return say("{x} is not converted from {unit}", x=x, unit=y)
        case Sort.NONE_CONVERTED:
            return say("the values in {unit} are not converted", unit=x)
        case Sort.RESULT_NOT_CONVERTED:
            return say("the result is not converted to {unit}", unit=x)
        case Sort.RESULT_SIGN:
            return say("the result has the wrong sign")
        case Sort.FACTOR_DROPPED:
            return say("the factor {x} is left out", x=x)
        case Sort.DIVISOR_DROPPED:
            return say("the division by {x} is left out", x=x)
        case Sort.TERM_DROPPED:
            return say("the term {x} is left out", x=x)
        case Sort.SIGN_CHANGED:
            return say("{x} has the wrong sign", x=x)
        case Sort.POWER_DROPPED:
            return say("the power in {x} is left out", x=x)
        case Sort.ROOT_DROPPED:
            return say("the square root is not taken")
        case Sort.FUNCTION_CHANGED | Sort.POWER_CHANGED | Sort.OTHER_VALUE:
            return say("{wrong} is used for {right}", right=x, wrong=y)
        case Sort.SWAPPED:
            return say("{x} and {y} are swapped", x=x, y=y)
        case Sort.MULTIPLIED:
            return say("{x} multiplies where it should divide", x=x)
        case Sort.DIVIDED:
            return say("{x} divides where it should multiply", x=x)
        case Sort.UPSIDE_DOWN:
            return say("the fraction {x} is upside down", x=x)
        case Sort.TOO_LARGE:
            return say("the result is {times} times too large", times=x)
        case Sort.TOO_SMALL:
            return say("the result is {times} times too small", times=x)
        case _:
            assert_never(sort)
