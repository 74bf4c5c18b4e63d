"""Grams, litres and moles: the units of a question about amounts of substance in a laboratory."""

import math
from fractions import Fraction
from functools import lru_cache

from examgen.maths.expressions.expression import Number, walk
from examgen.maths.units.definitions import Dimension, Unit, parse_unit, unit_tokens
from examgen.questions.question import Question

_NAMES = {"kg": "g", "m": "L"}
_PLANT_SIZED = frozenset({"kg", "m", "kmol", "t", "tonne"})
_JOULE = Dimension.of({"kg": 1, "m": 2, "s": -2})
_NONE = Fraction(0)


@lru_cache(maxsize=256)
def bench_base(question: Question) -> str:
    """Choose the base unit that goes with g, L and mol: "s", "J", or "" where SI suits better.

    Either set is coherent, as a joule in each litre is a kilopascal.
    """
    sides = (side for step in question.steps for equation in step.equations for side in equation)
    units = [
        *(given.unit for given in question.givens.values()),
        *(part.unit for part in question.parts),
        *(node.unit for side in sides for node in walk(side) if isinstance(node, Number)),
    ]
    dimensions = {*question.dimensions.values(), *(unit.dimension for unit in units)}
    bases = {base for dimension in dimensions for base, _ in dimension.powers}
    words = {word for unit in units for _, word in unit_tokens(unit.text)}
    if question.us_units or "mol" not in bases or words & _PLANT_SIZED:
        return ""
    if bases <= {"kg", "m", "s", "mol", "K"}:
        for base in ("s", "J"):
            if all(_is_whole(_in_bench_bases(dimension, base)) for dimension in dimensions):
                return base
    return ""


@lru_cache(maxsize=1024)
def bench_like(unit: Unit, base: str) -> Unit:
    """The bench unit of the same dimension, which is `unit` if it has the right size."""
    if not unit.dimension:
        return parse_unit("")
    plain = parse_unit(_in_bench_bases(unit.dimension, base).spelled(_NAMES))
    if math.isclose(unit.scale, plain.scale) and not unit.offset:
        return unit
    return parse_unit("kPa") if plain.text == "J/L" else plain


def _in_bench_bases(dimension: Dimension, base: str) -> Dimension:
    """The dimension in bench units, with the power of "m" counting litres."""
    joules = -dict(dimension.powers).get("s", _NONE) / 2 if base == "J" else _NONE
    powers = dict((dimension / _JOULE**joules).powers)
    return Dimension.of({**powers, "m": powers.get("m", _NONE) / 3, "J": joules})


def _is_whole(dimension: Dimension) -> bool:
    return all(power.denominator == 1 for _, power in dimension.powers)
