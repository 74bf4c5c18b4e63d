"""Reads givens that hold many numbers: lists, matrices and samples."""

import math
import re
from collections.abc import Collection, Sequence
from decimal import Decimal
from typing import Any

from examgen.core import limits
from examgen.core.errors import ExamgenError, did_you_mean, located
from examgen.maths.expressions.dimensions import describe
from examgen.maths.expressions.expression import Apply, Expression, Number
from examgen.maths.expressions.parser import parse_call, parse_number
from examgen.maths.populations import POPULATIONS
from examgen.maths.units.definitions import Unit, parse_unit
from examgen.maths.values import Compound, described
from examgen.questions.question import Distribution, Given
from examgen.questions.reading.file_text import Word


def checked_shape(shape: Sequence[int]) -> tuple[int, ...]:
    """Refuse a list or a matrix that is too large."""
    if len(shape) == 2 and max(shape) > limits.MATRIX_SIDE:
        raise ExamgenError(f"a matrix has at most {limits.MATRIX_SIDE} rows and columns.")
    if math.prod(shape) > limits.LIST_ENTRIES:
        raise ExamgenError(f"a list has at most {limits.LIST_ENTRIES:,} entries.")
    return tuple(shape)


def compound_of(typed: Sequence[Any], unit: Unit) -> Compound:
    """Read a list of words, or a list of rows of them. Bare numbers are in `unit`."""
    is_flat = all(isinstance(entry, Word) for entry in typed)
    rows = [typed] if is_flat else typed
    if not all(isinstance(row, list) and 0 < len(row) == len(rows[0]) for row in rows):
        hint = "Write a list as [1, 2, 3], and a matrix as [[1, 2], [3, 4]]."
        raise ExamgenError("the rows are not all lists of one length.", hint=hint)
    checked_shape([len(typed)] if is_flat else [len(rows), len(rows[0])])
    with located(rows[0][0].place):
        unit = unit if unit.text else parse_number(rows[0][0]).unit
    digits = tuple(tuple(_digits(word, unit) for word in row) for row in rows)
    return Compound(digits[0] if is_flat else digits, unit)


def _digits(word: Word, unit: Unit) -> str:
    with located(word.place):
        number = parse_number(word, unit.text)
        if number.unit != unit:
            hint = 'Give all the entries one unit, with "unit".'
            raise ExamgenError(f'"{word}" is not in the unit of the other entries.', hint=hint)
    return number.digits


def typed_compound(word: Word, given: Given, shape: tuple[int, ...]) -> Compound:
    """Read what is set in place of a list or a matrix: `[4.1, 5.3] kg`, or `[[2, 1], [5, 3]]`.

    A list may have another length than the one that it replaces.
    """
    body, bracket, after = word.rpartition("]")
    inside = body.strip().removeprefix("[") if bracket else str(word)
    rows = [
        [Word(entry.strip(), word.place) for entry in row.split(",")]
        for row in re.findall(r"\[([^\[\]]*)\]", inside) or [inside]
    ]
    with located(word.place):
        unit = parse_unit(after.strip() if bracket else "")
        unit = unit if unit.text else parse_number(rows[0][0], given.unit.text).unit
        if unit.dimension != given.unit.dimension:
            found, wanted = describe(unit.dimension), describe(given.unit.dimension)
            raise ExamgenError(f'"{word}" is {found}, not {wanted}.', hint="Check its unit.")
        value = compound_of(rows if "[" in inside else rows[0], unit)
        if value.shape != shape and 2 in (len(value.shape), len(shape)):
            wanted, found = described(shape), described(value.shape)
            raise ExamgenError(f'"{given.name}" is {wanted}, not {found}.')
    return value


def distribution_of(
    word: Word, unit: Unit, step: Decimal | None, known: Collection[str]
) -> Distribution:
    """Read a call such as `normal(mu, 4 kg)`. A bare number in it is in the sample's `unit`."""
    name, arguments = parse_call(word, known)
    if name not in POPULATIONS:
        hint = did_you_mean(name, POPULATIONS, f"Use one of {', '.join(POPULATIONS)}.")
        raise ExamgenError(f'there is no distribution "{name}".', hint=hint)
    population = POPULATIONS[name]
    if len(arguments) != len(population.parameters):
        hint = f"Write {name}({', '.join(population.parameters)})."
        raise ExamgenError(f"{name} does not take {len(arguments)} values.", hint=hint)
    if population.counts:
        if unit.text:
            raise ExamgenError(f"a {name} sample holds counts, which have no unit.")
        return Distribution(name, arguments, step or Decimal(1), unit)
    if step is None:
        hint = "Add what its values are rounded to, as in step: 0.1."
        raise ExamgenError(f'a {name} sample needs a "step".', hint=hint)
    parameters = (
        _with_unit(argument, unit, is_spread=role == "sd")
        for role, argument in zip(population.parameters, arguments, strict=True)
    )
    return Distribution(name, tuple(parameters), step, unit)


def _with_unit(parameter: Expression, unit: Unit, *, is_spread: bool) -> Expression:
    match parameter:
        case Apply("neg", (Number(digits, own),)) if not own.text:
            return Number("-" + digits, unit)
        case Number(digits, own):
            own = own if own.text else unit
            if is_spread and own.offset:  # a spread of 2 °C is 2 K
                return Number(repr(float(digits) * own.scale), parse_unit("K"))
            return Number(digits, own)
    return parameter
