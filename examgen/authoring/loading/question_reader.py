"""A question file's content to a checked `Question`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from string import ascii_lowercase
from typing import Any

from examgen.authoring.loading.data_reader import read_data
from examgen.authoring.loading.figure_reader import FigureReader, read_sheets
from examgen.authoring.loading.inverses import inverse_conditions
from examgen.authoring.loading.locales import NOT_STATED, StatedLocale
from examgen.authoring.loading.part_reader import QUESTION_SPEC, PartReader
from examgen.authoring.loading.printed_roundings import printed_roundings
from examgen.authoring.loading.source_files import Files, name_of
from examgen.authoring.loading.text_checks import check_texts
from examgen.authoring.loading.validation import validate
from examgen.core.errors import ExamgenError, Faults, Place
from examgen.maths.expressions.expression import Name, Number
from examgen.maths.expressions.parser import parse_number
from examgen.maths.expressions.value_types import ValueType
from examgen.maths.populations import POPULATIONS
from examgen.maths.units.definitions import Unit, unit_tokens
from examgen.maths.values import Compound
from examgen.questions.question import (
    Computed,
    Condition,
    Distribution,
    Example,
    Given,
    Question,
    Sampled,
    Variable,
)
from examgen.questions.reading.complex_givens import complex_quantity
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.givens import givens_of, quantity, set_values, share, unit_of
from examgen.questions.reading.listed_givens import typed_compound
from examgen.questions.reading.schema import ExampleSpec, QuestionSpec
from examgen.questions.reading.scope import Scope, unknown_name
from examgen.questions.reading.steps import defined_by, prose
from examgen.questions.reading.word_tests import WordConditions

DEFAULT_TOLERANCE = 0.02
_EXAMPLE_TOLERANCE = 0.001
_US_UNIT = r"ft|feet|foot|in|inch|inches|mi|mph|lb[fm]?|slugs?|ps[if]|pcf|ksi|kips?|gal|gpm|cf[sm]"


def read_question(
    content: Any,
    files: Files,
    key: str,
    faults: Faults,
    tolerance: float = DEFAULT_TOLERANCE,
    in_exam: StatedLocale = NOT_STATED,
) -> Question:
    """Read a question, and raise all the faults that are found together.

    `tolerance` serves the parts that state none, and `in_exam` a question that states no locale.
    """
    spec = validate(QUESTION_SPEC, content, files.shown(key), faults)
    scope = Scope(_every_name(spec), spec.imaginary or "")
    givens = _givens(spec, scope, faults)
    variables = _variables(spec, scope, faults)
    part_reader = PartReader(scope, givens, tolerance, faults)
    boxes = [part_reader.read(*entry) for entry in zip(ascii_lowercase, spec.parts, strict=False)]
    figures = FigureReader(files, key, scope, faults).read
    parts = tuple(
        part
        for entry in zip(boxes, spec.parts, strict=True)
        for part in part_reader.complete(*entry, figures)
    )
    for part, part_spec in zip((first for first, *_ in boxes), spec.parts, strict=False):
        if part.draw_on == "figure" and not (part_spec.figure or spec.figure):
            hint = 'Give the part or the question a "figure", or use draw_on: grid.'
            faults.add("there is no figure to draw on.", part.place, hint)
    for name in spec.symbols.keys() - scope.every_name:
        faults.found += unknown_name(name, scope.places, name.place).faults
    question = Question(
        name=name_of(key),
        place=Place(files.shown(key), spec.text.place.line),
        title=str(spec.title),
        text=prose(spec.text),
        givens=givens,
        variables=variables,
        conditions=(
            *_conditions(spec, WordConditions(scope, givens), faults),
            *inverse_conditions(givens.values(), part_reader.steps),
        ),
        parts=parts,
        dimensions=scope.dimensions,
        symbolic=frozenset(name for name, free in scope.free.items() if free),
        needs=scope.needs,
        data=read_data(spec.data, givens, scope, faults),
        imaginary=spec.imaginary or "",
        compounds=scope.compounds,
        symbols={str(name): str(latex).strip("$") for name, latex in spec.symbols.items()},
        figures=figures(spec.figure),
        sheets=read_sheets(spec.attach, files, key, faults),
        examples={e.name: e for e in _examples(spec.examples, givens, scope, faults)},
        topics=tuple(map(str, spec.topics)),
        difficulty=spec.difficulty,
        locale=StatedLocale.of(spec, faults).within(in_exam).locale,
        us_units=spec.units == "US" if spec.units else _mostly_us(givens),
    )
    check_texts(question, spec.symbols, scope, faults)
    _check_temperatures(question, faults)
    faults.raise_any()
    return replace(question, roundings=printed_roundings(question))


def _every_name(spec: QuestionSpec) -> Iterator[str]:
    for name, given in spec.given.items():
        yield from (column or name for column in (given.choices[0] if given.choices else [""]))
    yield from spec.variables
    yield from (name for part in spec.parts for step in part.steps for name in defined_by(step))


def _givens(spec: QuestionSpec, scope: Scope, faults: Faults) -> dict[str, Given]:
    givens: dict[str, Given] = {}
    for name, given_spec in spec.given.items():
        with faults.at(name.place):
            for given in givens_of(name, given_spec, scope.every_name):
                _check_distribution(given, givens, scope)
                _define_given(given, scope)
                givens[given.name] = given
        for column in given_spec.choices[0] if given_spec.choices else [""]:
            scope.places.setdefault(str(column or name), name.place)
    return givens


def _check_distribution(given: Given, earlier: Mapping[str, Given], scope: Scope) -> None:
    """Check the names, dimensions and sizes of a sample's parameters."""
    source = given.values.source if isinstance(given.values, Sampled) else None
    if not isinstance(source, Distribution):
        return
    population = POPULATIONS[source.name]
    for role, parameter in zip(population.parameters, source.parameters, strict=True):
        scope.uses(parameter)
        scope.inference().equate((Number("1", given.unit), parameter))
        found = scope.type_of(parameter)
        if found not in (ValueType(), ValueType(given.shape)):
            raise ExamgenError(
                f"the {role} is {found}, but the sample is {ValueType(given.shape)}."
            )
        named = earlier.get(parameter.name) if isinstance(parameter, Name) else None
        if role == "sd" and named and named.unit.offset:
            hint = "Use K, delta_degC or delta_degF for a difference."
            raise ExamgenError(f'"{named.name}" is a temperature, not a spread.', hint=hint)


def _define_given(given: Given, scope: Scope) -> None:
    value_type = ValueType(given.shape, given.is_complex)
    if isinstance(given.values, Computed):
        scope.uses(given.values.expression)
        scope.inference().equate((Number("1", given.unit), given.values.expression))
        value_type = scope.type_of(given.values.expression)
    scope.define(given.name, given.place)
    scope.set_type(given.name, value_type)
    if given.is_text:
        scope.words[given.name] = given.not_numbers
        return
    scope.dimensions[given.name] = given.unit.dimension
    match given.values:
        case (Number() as fixed,):
            scope.constants[given.name] = fixed.si


def _variables(spec: QuestionSpec, scope: Scope, faults: Faults) -> dict[str, Variable]:
    variables = {}
    for word, entry in spec.variables.items():
        with faults.at(word.place):
            scope.define(name := str(word), word.place)
            scope.free[name] = frozenset([name])
            unit = unit_of(entry.unit) if entry.unit else parse_number(entry.low).unit
            low, high = (quantity(end, unit.dimension, unit).si for end in (entry.low, entry.to))
            if low >= high:
                raise ExamgenError('"from" must be less than "to".')
            scope.dimensions[name] = unit.dimension
            variables[name] = Variable(name, low, high, unit)
    return variables


def _conditions(spec: QuestionSpec, reader: WordConditions, faults: Faults) -> Iterator[Condition]:
    for word in spec.require:
        with faults.at(word.place):
            earlier = len(reader.tests)
            expression = reader.condition(word)
            yield Condition(expression, str(word), word.place, tuple(reader.tests[earlier:]))


def _examples(
    specs: Mapping[Word, ExampleSpec], givens: Mapping[str, Given], scope: Scope, faults: Faults
) -> Iterator[Example]:
    readable = givens.keys() >= {n for n in scope.places if n not in scope.needs}
    for name, spec in specs.items() if readable else ():
        with faults.at(name.place):
            expect = {}
            for key, word in spec.expect.items():
                with faults.at(key.place):
                    scope.valued(Name(key))
                    if key in scope.dimensions:
                        expect[str(key)] = _expected(key, word, scope)
            tolerance = share(spec.tolerance, _EXAMPLE_TOLERANCE)
            values = set_values(givens, spec.given, scope.compounds)
            yield Example(str(name), values, expect, tolerance, name.place)


def _expected(name: Word, word: Word, scope: Scope) -> Number | Compound:
    """Read the value that an example expects, which states its unit."""
    dimension, wanted = scope.dimensions[name], scope.type_of(Name(name))
    if wanted == ValueType():
        return quantity(word, dimension)
    if wanted.shape:
        like = Given(str(name), (Number("1", Unit("", dimension)),), str(name), name.place)
        return typed_compound(word, like, wanted.shape)
    return complex_quantity(word, Unit("", dimension))


def _mostly_us(givens: Mapping[str, Given]) -> bool:
    units = [given.unit for given in givens.values()]
    names = [value for unit in units for kind, value in unit_tokens(unit.text) if kind == "name"]
    us = sum(bool(re.fullmatch(_US_UNIT, name)) for name in names)
    return us > sum(bool(re.fullmatch(r"[kcmM]?(m|g|N|Pa|L)", name)) for name in names)


def _check_temperatures(question: Question, faults: Faults) -> None:
    """Refuse °C or °F for a value that is named as a difference.

    A rise of 15 °C taken as 288 K would give a wrong key with no other sign.
    """
    stated = [(g.name, g.unit, g.place) for g in question.givens.values()]
    stated += [(p.answer, p.unit, p.place) for p in question.parts]
    stated += [(n, unit, s.place) for s in question.steps for n, unit in s.units.items()]
    for name, unit, place in stated:
        named_as_change = re.match(r"(d|D|[dD]elta|Δ)_?[Tt](?![a-z])", name)
        if unit.offset and (named_as_change or r"\Delta" in question.symbols.get(name, "")):
            faults.add(
                f'"{name}" looks like a temperature difference, but {unit.text} is a temperature.',
                place,
                "Use K, delta_degC or delta_degF for a difference.",
            )
