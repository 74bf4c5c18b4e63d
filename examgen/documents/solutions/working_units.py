"""The units in which a formula is worked, so that its printed numbers give its printed result."""

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache

from examgen.core.errors import ExamgenError
from examgen.documents.solutions.bench_units import bench_base, bench_like
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Apply, Expression, Name, Number, names
from examgen.maths.notation.numbers import short
from examgen.maths.notation.unit_names import (
    coherent_like,
    coherent_unit,
    is_sum_of_money,
    unit_text,
)
from examgen.maths.units import currencies
from examgen.maths.units.definitions import NO_UNIT, Dimension, Unit, parse_unit, unit_tokens
from examgen.questions.question import FIRST_RULES, Question
from examgen.questions.working.program import formula
from examgen.questions.working.shown import display_unit

_WAVES = ("sin", "cos", "tan")
_ARCS = ("asin", "acos", "atan")
_CONSTANT_FIGURES = 6
_TEMPERATURE = Dimension.of({"K": 1})
_ABSOLUTE = frozenset({"K", "kelvin", "degR", "°R"})


@lru_cache(maxsize=4096)
def stated_unit(question: Question, name: str) -> Unit:
    """The unit in which a solution gives a value."""
    unit = display_unit(question, name)
    chosen = name in question.givens or any(part.answer == name for part in question.parts)
    chosen = chosen or any(name in step.units for step in question.steps)
    return _coherent(unit, question) if bench_base(question) and not chosen else unit


@lru_cache(maxsize=4096)
def working_unit(question: Question, name: str) -> Unit:
    """The unit in which a value goes into a formula of mixed units."""
    return _coherent(display_unit(question, name), question)


def plain_unit(question: Question, dimension: Dimension) -> Unit:
    """The working unit of a value that has no name."""
    return _coherent(coherent_unit(dimension, us=question.us_units), question)


@lru_cache(maxsize=4096)
def keeps_its_units(question: Question, expression: Expression, result: str) -> bool:
    """Whether a formula holds in its values' own units, as psi less psi does, or kN times m."""
    if result not in question.dimensions or (wanted := stated_unit(question, result)).offset:
        return False
    if wanted.dimension == _TEMPERATURE and any(
        unit.offset for unit in _stated(question, expression).values()
    ):
        return False
    units = _own(question, expression, result)
    # Metres over millimetres may happen to turn pascals into kilopascals, but nobody works so.
    sizes = {(unit.dimension, round(math.log(unit.scale), 9)) for unit in units.values()}
    if len(sizes) > len({dimension for dimension, _ in sizes}):
        return False
    if isinstance(expression, Apply) and expression.operator in _ARCS and _is_degrees(wanted):
        return math.isclose(_scale(expression, units), 1)
    return math.isclose(_scale(expression, units), wanted.scale)


@lru_cache(maxsize=4096)
def in_working_units(
    question: Question, expression: Expression, result: str
) -> tuple[Expression, tuple[tuple[str, Unit], ...]]:
    """The expression with its constants converted, and the unit for each of its names."""
    units = _own(question, expression, result)
    if keeps_its_units(question, expression, result):
        return expression, tuple(units.items())
    if any(unit.is_money for unit in units.values()):
        # Prices are worked in their own units: kilowatts times hours times cents a kilowatt-hour.
        return expression, tuple(units.items())
    units = {name: working_unit(question, name) for name in units}
    if not (result and _is_degrees(working_unit(question, result))):
        arcs = (name for name in _outside_trigonometry(expression) if name in units)
        units |= {name: parse_unit("rad") for name in arcs if _is_degrees(units[name])}
    return _with_constants_converted(expression, question), tuple(units.items())


def _stated(question: Question, expression: Expression) -> dict[str, Unit]:
    return {n: stated_unit(question, n) for n in names(expression) if n in question.dimensions}


def _own(question: Question, expression: Expression, result: str) -> dict[str, Unit]:
    """Each name's stated unit, but K or °R for a temperature and for a difference beside one.

    A percentage of a physical quantity is a decimal, so that 80% of kJ/kg stays in kJ/kg.
    """
    units = _stated(question, expression)
    if question.dimensions.get(result) and not any(unit.is_money for unit in units.values()):
        units |= {name: NO_UNIT for name, unit in units.items() if unit_text(unit) == "%"}
    words = {word for unit in units.values() for _, word in unit_tokens(unit.text)}
    if words & _ABSOLUTE or any(unit.offset for unit in units.values()):
        units |= {n: _absolute(u) for n, u in units.items() if u.dimension == _TEMPERATURE}
    return units


def _absolute(unit: Unit) -> Unit:
    return coherent_unit(_TEMPERATURE, us=math.isclose(unit.scale, 5 / 9))


def _coherent(unit: Unit, question: Question) -> Unit:
    if _is_degrees(unit) or unit.is_money:
        return unit
    if unit.dimension == _TEMPERATURE:
        return coherent_unit(_TEMPERATURE, us=question.us_units)
    base = bench_base(question)
    plain = bench_like(unit, base) if base else coherent_like(unit, us=question.us_units)
    if plain.text == "1/s" != unit.text and question.rules > FIRST_RULES:
        return parse_unit("Hz" if unit.text.endswith("Hz") else "s^-1")
    return plain


def _is_degrees(unit: Unit) -> bool:
    return unit_text(unit) == "°"


def _scale(expression: Expression, units: Mapping[str, Unit]) -> float:
    """The size in SI of the unit that the bare numbers give their result in. NaN if none."""
    if not isinstance(expression, Apply):
        unit = expression.unit if isinstance(expression, Number) else units.get(expression.name)
        return math.nan if unit is None or unit.offset else unit.scale
    scales = [_scale(argument, units) for argument in expression.arguments]
    match expression.operator:
        case "*" | "dot" | "cross":
            return scales[0] * scales[1]
        case "/":
            return scales[0] / scales[1]
        case "inv":
            return 1 / scales[0]
        case "re" | "im" | "conj" | "polar" | "norm" | "transpose" | "trace" | "entry":
            return scales[0]
        case "sqrt":
            return math.sqrt(scales[0])
        case "^" if not names(power := expression.arguments[1]):
            return float(evaluate(Apply("^", (Name("scale"), power)), {"scale": scales[0]}))
        case "+" | "-" | "neg" | "abs" | "min" | "max":
            return scales[0] if all(math.isclose(s, scales[0]) for s in scales) else math.nan
        case operator if operator in _WAVES and math.isclose(scales[0], math.pi / 180):
            return 1
        case "integrate" | "diff" | "at" | "series" | "if":
            return math.nan
    return 1 if all(math.isclose(scale, 1) for scale in scales) else math.nan


def _outside_trigonometry(expression: Expression) -> Iterator[str]:
    if isinstance(expression, Name):
        yield expression.name
    elif isinstance(expression, Apply) and expression.operator not in (*_WAVES, "polar"):
        for argument in expression.arguments:
            yield from _outside_trigonometry(argument)


def _with_constants_converted(expression: Expression, question: Question) -> Expression:
    if isinstance(expression, Apply):
        inside = (
            _with_constants_converted(argument, question) for argument in expression.arguments
        )
        return Apply(expression.operator, tuple(inside))
    if isinstance(expression, Name):
        return expression
    if (unit := _coherent(expression.unit, question)) == expression.unit:
        return expression
    return Number(short(unit.from_si(expression.si), _CONSTANT_FIGURES), unit)


@lru_cache(maxsize=4096)
def keeps_cents(question: Question, name: str) -> bool:
    """Whether a value is money worked from sums, rates and times alone, and so shown in cents."""
    sources = (name, *question.needs.get(name, ()))
    bases = {b for n in sources for b, _ in question.dimensions.get(n, Dimension()).powers}
    return bases <= {*currencies.NAMES, "s"} and is_sum_of_money(display_unit(question, name))


@lru_cache(maxsize=4096)
def formula_units(question: Question, name: str) -> Mapping[str, Unit]:
    """The SI units of a formula and its symbols, if numbers that have units are put into it."""
    asked = (p.in_terms_of for p in question.parts if p.answer == name and not p.has_number)
    symbols = next(asked, tuple(question.variables))
    try:
        used = names(formula(question, name, symbols))
    except ExamgenError:
        return {}
    dimensions = {n: d for n in (name, *used) if (d := question.dimensions.get(n))}
    if dimensions.keys() <= {name, *symbols}:
        return {}
    return {n: coherent_unit(d, us=False) for n, d in dimensions.items() if n in (name, *symbols)}
