"""The keys `temperature`, `pressure` and `positive`, which say what a unit cannot."""

from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError, did_you_mean
from examgen.kinds.numeric.number_part import Conventions, NumberPart
from examgen.kinds.numeric.step_evidence import Proofs
from examgen.maths.responses.conversion import PRESSURE
from examgen.maths.responses.qualifiers import OPPOSITE, directions
from examgen.maths.responses.unit_ratios import TEMPERATURE
from examgen.maths.units.definitions import Unit, parse_unit
from examgen.questions.reading.answers import AnswerReader

if TYPE_CHECKING:
    from examgen.kinds.numeric.number_spec import NumberSpec


def with_conventions(
    boxes: list[NumberPart], spec: "NumberSpec", reader: AnswerReader
) -> list[NumberPart]:
    """The boxes of a part, each with what its keys state, or else what the steps prove."""
    dimensions = {box.unit.dimension for box in boxes}
    if spec.temperature and TEMPERATURE not in dimensions:
        raise ExamgenError('"temperature" is for an answer in K, degC or degF.', hint="Remove it.")
    if spec.pressure and PRESSURE not in dimensions:
        raise ExamgenError('"pressure" is for an answer in a unit of pressure.', hint="Remove it.")
    keys = {"temperature": spec.temperature, "pressure": spec.pressure, "positive": spec.positive}
    stated = frozenset(key for key, value in keys.items() if value)
    shared = Conventions(positive=_direction(spec.positive), stated=stated)
    proofs = Proofs(reader.givens, reader.steps)
    return [_settled(box, shared, spec, proofs) for box in boxes]


def _settled(
    box: NumberPart, shared: Conventions, spec: "NumberSpec", proofs: Proofs
) -> NumberPart:
    if box.unit.dimension == PRESSURE:
        pressure = spec.pressure or proofs.pressure(box.answer)
        return replace(box, conventions=replace(shared, pressure=pressure))
    if box.unit.dimension != TEMPERATURE:
        return replace(box, conventions=shared)
    proved = proofs.temperature(box.answer)
    if spec.temperature == "difference" and proved == "absolute":
        raise ExamgenError(
            f'"{box.answer}" is a temperature, but the part says "temperature: difference".',
            hint="Give a difference in K, delta_degC or delta_degF.",
        )
    if spec.temperature == "absolute" and "delta" in box.unit.text:
        raise ExamgenError(f"{box.unit.text} is for differences.", hint="Use K, degC or degF.")
    unit = _without_offset(box.unit) if spec.temperature == "difference" else box.unit
    # The key of a part in °C has the offset in it, whatever the steps suggest.
    temperature = spec.temperature or (None if unit.offset and proved != "absolute" else proved)
    return replace(box, unit=unit, conventions=replace(shared, temperature=temperature))


def _without_offset(unit: Unit) -> Unit:
    if not unit.offset:
        return unit
    return parse_unit("delta_degC" if round(unit.scale, 6) == 1 else "delta_degF")


def _direction(word: str | None) -> str:
    """The usual name of a direction: "up" for "upwards"."""
    if word is None or word in OPPOSITE:
        return word or ""
    if len(ways := directions(word)) == 1:
        return ways.pop()
    hint = did_you_mean(word, OPPOSITE, f"The directions are {', '.join(sorted(OPPOSITE))}.")
    raise ExamgenError(f'"{word}" is not a direction.', hint=hint)
