"""Reads a question's givens, and values set in their place."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from decimal import Decimal
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError, did_you_mean, located
from examgen.maths.expressions.dimensions import describe
from examgen.maths.expressions.expression import Number
from examgen.maths.expressions.parser import imaginary_in, parse, parse_number
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.units.definitions import Dimension, Unit, parse_unit
from examgen.questions.question import Computed, Given, Printed, Range, Sampled
from examgen.questions.reading.complex_givens import complex_number, complex_quantity, is_complex
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.listed_givens import (
    checked_shape,
    compound_of,
    distribution_of,
    typed_compound,
)

if TYPE_CHECKING:
    from examgen.questions.reading.schema import GivenSpec


_MOST_VALUES = 10**9
_YES, _NO = ("true", "yes", "on"), ("false", "no", "off")


def truth(word: str) -> bool | None:
    return True if word.lower() in _YES else False if word.lower() in _NO else None


def share(word: Word | None, default: float) -> float:
    """A percentage from 0% to 100% as a share of 1."""
    if word is None:
        return default
    match = re.fullmatch(r"(\d+\.?\d*|\.\d+) *%|0", word)
    if not match or float(match[1] or 0) > 100:
        raise ExamgenError(f'"{word}" is not a percentage.', word.place, "Write it like 50%.")
    return float(match[1] or 0) / 100


def unit_of(word: Word | None) -> Unit:
    with located(word.place if word else None):
        return parse_unit(str(word or ""))


def quantity(word: Word, dimension: Dimension, unit: Unit | None = None) -> Number:
    """A number of this dimension. A bare one is in `unit`."""
    with located(word.place):
        number = parse_number(word, unit.text if unit else "")
        if number.unit.dimension != dimension:
            raise ExamgenError(
                f'"{word}" is {describe(number.unit.dimension)}, not {describe(dimension)}.',
                hint="Check its unit.",
            )
    return number


def givens_of(name: Word, spec: "GivenSpec", known: Collection[str]) -> Iterator[Given]:
    """The given under this key, or each of its linked givens."""
    ways: tuple[object, ...] = (spec.value, spec.low or spec.to, spec.choices, spec.let)
    ways += (spec.entries, spec.matrix, spec.sample)
    if sum(map(bool, ways)) != 1 or (spec.accept and not spec.value):
        raise ExamgenError(
            f'"{name}" needs exactly one of value, from and to, choices, let, list, '
            "sample, or matrix.",
            hint='"accept" goes with "value" only.',
        )
    unit = unit_of(spec.unit)
    hidden = any(map(truth, spec.hidden))
    given = Given(str(name), (), str(name), name.place, hidden, reading=share(spec.reading, 0))
    if spec.sample or spec.size or spec.shape:
        yield replace(given, values=_sampled(spec, unit, known))
    elif spec.entries or spec.matrix:
        yield replace(given, values=(compound_of(spec.entries or spec.matrix, unit),))
    elif spec.let:
        formula = re.sub(rf"^\s*{re.escape(name)}\s*=(?!=)", "", spec.let)
        step = _step(spec.step, unit) if spec.step else None
        yield replace(given, values=Computed(parse(formula, known), unit, spec.figures, step))
    elif spec.value and imaginary_in(known) and is_complex(spec.value) and not spec.accept:
        yield replace(given, values=(complex_number(spec.value, unit),))
    elif spec.value:
        value = parse_number(spec.value, unit.text)
        accept = [quantity(word, value.unit.dimension, value.unit).si for word in spec.accept]
        yield replace(given, values=(value,), accept=tuple(accept))
    elif spec.choices:
        yield from _choices(given, spec, unit)
    else:
        yield replace(given, values=_range(spec, unit))


def _sampled(spec: "GivenSpec", unit: Unit, known: Collection[str]) -> Sampled:
    if not (spec.sample or spec.low or spec.to):
        raise ExamgenError('"size" and "shape" go with "sample", or with "from" and "to".')
    if bool(spec.size) == bool(spec.shape):
        raise ExamgenError('a drawn list needs a "size", and a drawn matrix a "shape" instead.')
    shape = checked_shape([spec.size] if spec.size else spec.shape)
    if not spec.sample:
        return Sampled(shape, _range(spec, unit))
    step = _step(spec.step, unit) if spec.step else None
    with located(spec.sample.place):
        return Sampled(shape, distribution_of(spec.sample, unit, step, known))


def _choices(given: Given, spec: "GivenSpec", unit: Unit) -> Iterator[Given]:
    columns = list(spec.choices[0])
    for row in spec.choices:
        if set(row) != set(columns) or not row:
            place = next(iter(row)).place if row else None
            raise ExamgenError(f'the rows of "{given.name}" do not all have the same names.', place)
    for word in spec.hidden:
        if truth(word) is None and word not in columns:
            raise ExamgenError(f'unknown name "{word}".', word.place, did_you_mean(word, columns))
    for column in columns:
        words = [row[column] for row in spec.choices]
        hidden = given.hidden or column in spec.hidden
        yield _with_values(
            replace(given, name=str(column or given.name), hidden=hidden), words, unit
        )


def _with_values(given: Given, words: list[Word], unit: Unit) -> Given:
    """Choices are numbers if they all read as such. Otherwise they are words, as "2 stage" is."""
    as_words = replace(given, values=tuple(map(str, words)))
    if not all(re.match(r"[-+−]?\.?\d", word) for word in words):
        return as_words
    try:
        with located(words[0].place):
            dimension = parse_number(words[0], unit.text).unit.dimension
        return replace(given, values=tuple(quantity(word, dimension, unit) for word in words))
    except ExamgenError as error:
        if unit.text and given.name == given.group:
            raise
        return replace(as_words, not_numbers=error.faults[0])


def _in_unit(word: Word, unit: Unit) -> Decimal:
    number = quantity(word, unit.dimension, unit)
    if (number.unit.scale, number.unit.offset) != (unit.scale, unit.offset):
        raise ExamgenError(
            f'"{word}" is not in {unit.text}.', word.place, "Use one unit in a range."
        )
    return Decimal(number.digits)


def _step(word: Word, unit: Unit) -> Decimal:
    step = _in_unit(word, unit)
    if step <= 0:
        raise ExamgenError('"step" must be greater than zero.', word.place)
    return step


def _range(spec: "GivenSpec", unit: Unit) -> Range:
    if spec.low is None or spec.to is None:
        raise ExamgenError('a range needs both "from" and "to".')
    unit = unit if spec.unit else parse_number(spec.low).unit
    low, high = _in_unit(spec.low, unit), _in_unit(spec.to, unit)
    if high < low:
        raise ExamgenError(f'"from" ({low}) is greater than "to" ({high}).', hint="Swap them.")
    last_place = min(int(end.as_tuple().exponent) for end in (low, high) if end or not low + high)
    step = _step(spec.step, unit) if spec.step else Decimal(1).scaleb(last_place)
    if (high - low) / step > _MOST_VALUES:
        raise ExamgenError(f"the range has more than {_MOST_VALUES:,} values.", hint="Widen step.")
    return Range(low, step, int((high - low) / step) + 1, unit)


def set_values(
    givens: Mapping[str, Given], typed: Mapping[Word, Word], compounds: Mapping[str, ValueType]
) -> dict[str, Printed]:
    """Values typed in place of drawn ones. One linked value brings the rest of its row."""
    values: dict[str, Printed] = {}
    for name, word in typed.items():
        if name not in givens:
            hint = did_you_mean(name, givens, f"The givens are {', '.join(givens)}.")
            raise ExamgenError(f'"{name}" is not a given.', name.place, hint)
        given = givens[name]
        if name in compounds and compounds[name].shape:
            values[str(name)] = typed_compound(word, given, compounds[name].shape)
            continue
        if name in compounds:
            values[str(name)] = complex_quantity(word, given.unit)
            continue
        bare_unit = given.unit if given.unit.dimension or given.unit.text != "%" else None
        values[str(name)] = (
            str(word) if given.is_text else quantity(word, given.unit.dimension, bare_unit)
        )
    for group in {givens[name].group for name in values}:
        values = linked_row([g for g in givens.values() if g.group == group], values) | values
    return values


def linked_row(members: list[Given], values: Mapping[str, Printed]) -> dict[str, Printed]:
    """The first row of linked givens that agrees with `values`."""
    columns = {g.name: g.values for g in members if isinstance(g.values, tuple)}
    if columns.keys() <= values.keys():
        return {}
    for entries in zip(*columns.values(), strict=True):
        row = dict(zip(columns, entries, strict=True))
        if all(same_value(row[name], values[name]) for name in row.keys() & values.keys()):
            return row
    missing = ", ".join(name for name in columns if name not in values)
    raise ExamgenError(
        f'no row of "{members[0].group}" has the value that was set.', hint=f"Set {missing} too."
    )


def same_value(one: Printed, other: Printed) -> bool:
    if not isinstance(one, Number) or not isinstance(other, Number):
        return one == other
    alike = one.unit.dimension == other.unit.dimension
    return alike and abs(one.si - other.si) <= 1e-12 * abs(one.si)


def millimetres(word: Word) -> float:
    length = quantity(word, parse_unit("mm").dimension).si * 1000
    if not 0 <= length <= 280:
        raise ExamgenError(f"{word} does not fit on a page.", word.place)
    return length
