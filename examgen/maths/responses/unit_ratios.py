"""Converting between two units of one dimension. Temperatures, rates and angles need care."""

import math
import re
from typing import Literal, NamedTuple, TypeAlias

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.units.definitions import Dimension, Unit

TEMPERATURE = Dimension.of({"K": 1})
_RATE = Dimension.of({"s": -1})
_TURNS = re.compile(r"rp[ms]|\brev|\bturn|cycle")
_ANGLE = re.compile(r"(?<!fa)rad|\bdeg(?:ree)?s?\b|°(?![CFRK])|arc(?:deg|min|sec)|\bgons?\b")
_CYCLES = re.compile(r"Hz|hertz")

Temperature: TypeAlias = Literal["absolute", "difference"]


class Conversion(NamedTuple):
    """`number*factor + offset` is in the unit asked for."""

    factor: float = 1.0
    offset: float = 0.0
    note: str = ""
    doubt: str = ""  # why a person should confirm this reading before it scores


def unit_name(unit: Unit) -> str:
    """The unit as a sentence names it."""
    try:
        return unit_text(unit) or say("a pure number")
    except ExamgenError:  # a student's unit may be longer or odder than an author's
        return unit.text


def is_angle(unit: Unit) -> bool:
    return not unit.dimension and bool(_ANGLE.search(unit.text))


def between(
    typed: Unit, wanted: Unit, temperature: Temperature | None, *, may_be_difference: bool
) -> list[Conversion]:
    """The ways from `typed` to `wanted`. The last two arguments are as in `Asked`."""
    factor = typed.scale / wanted.scale
    if wanted.dimension == TEMPERATURE:
        return _between_temperatures(typed, wanted, temperature, suspect=may_be_difference)
    if wanted.dimension == _RATE:
        return _between_rates(typed, wanted)
    if not wanted.text and _ANGLE.search(typed.text) and factor != 1:
        doubt = say("It scores if the key is in {unit}.", unit=unit_name(typed))
        return [Conversion(factor), Conversion(doubt=doubt)]
    return [Conversion(factor)]


def _between_temperatures(
    typed: Unit, wanted: Unit, temperature: Temperature | None, *, suspect: bool
) -> list[Conversion]:
    """Convert as a difference or as a temperature. If that is open, a difference needs review."""
    step = Conversion(typed.scale / wanted.scale)
    level = step._replace(offset=(typed.offset - wanted.offset) / wanted.scale)
    if temperature == "difference" or "delta" in wanted.text or level == step:
        return [step]
    if temperature == "absolute" or (wanted.offset and not suspect):
        return [level]
    step = step._replace(doubt=say("It scores as a difference of temperatures."))
    if suspect and not wanted.offset:
        return [step, level._replace(doubt=say("It scores as a temperature, not as a difference."))]
    return [level, step]


def _between_rates(typed: Unit, wanted: Unit) -> list[Conversion]:
    """Convert with 1 Hz as one turn a second, where Pint takes it for 1 rad/s."""
    factor = typed.scale / wanted.scale
    if _is_angular(wanted) and not _is_angular(typed):
        cyclic = _CYCLES.search(typed.text) or _TURNS.search(wanted.text)
        return [Conversion(factor * math.tau if cyclic else factor)]
    if _is_angular(typed) and _CYCLES.search(wanted.text):
        return [Conversion(factor / math.tau)]
    if _TURNS.search(typed.text) and not _is_angular(wanted):
        doubt = say("It scores if {unit} counts turns, not radians.", unit=unit_name(wanted))
        return [Conversion(factor), Conversion(factor / math.tau, doubt=doubt)]
    return [Conversion(factor)]


def _is_angular(unit: Unit) -> bool:
    return bool(_TURNS.search(unit.text) or _ANGLE.search(unit.text))
