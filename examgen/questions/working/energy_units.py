"""Tells energy per unit mass from the square of a speed, which has the same dimension."""

from collections.abc import Iterator

from examgen.maths.expressions.expression import Expression, uses
from examgen.maths.functions.fluid_properties import PROPERTY_FUNCTIONS
from examgen.maths.units.definitions import Unit, parse_unit, unit_tokens
from examgen.questions.question import FIRST_RULES, Computed, Question

_SI_AND_US = (("kJ/kg", "Btu/lb"), ("kJ/(kg*K)", "Btu/(lb*degR)"))
_ENERGY = parse_unit("J").dimension


def formulas_of(question: Question) -> Iterator[tuple[tuple[str, ...], Expression]]:
    """Each formula of the givens and the steps, with the names that it defines."""
    for given in question.givens.values():
        if isinstance(given.values, Computed):
            yield (given.name,), given.values.expression
    for step in question.steps:
        yield from ((step.names, side) for equation in step.equations for side in equation)


def uses_properties(question: Question) -> bool:
    """Whether it looks up a property of water or air."""
    return any(uses(formula, PROPERTY_FUNCTIONS) for _, formula in formulas_of(question))


def energy_unit(question: Question, name: str) -> Unit | None:
    """The unit of an enthalpy or an entropy, if the value is one or is worked from one."""
    pairs = [parse_unit(pair[question.us_units]) for pair in _SI_AND_US]
    usual = next((unit for unit in pairs if unit.dimension == question.dimensions[name]), None)
    if usual is None or question.rules == FIRST_RULES:
        return None
    sources = {name, *question.needs[name]}
    stated = [given.unit for given in question.givens.values() if given.name in sources]
    stated += [u for step in question.steps for n, u in step.units.items() if n in sources]
    thermal = [unit for unit in stated if _is_per_mass_of_energy(unit, pairs)]
    if alike := [unit for unit in thermal if unit.dimension == usual.dimension]:
        return alike[0]
    is_looked_up = any(
        sources.intersection(names) and uses(formula, PROPERTY_FUNCTIONS)
        for names, formula in formulas_of(question)
    )
    if is_looked_up or any(unit.scale > 1 for unit in thermal):
        return usual
    return parse_unit("J/kg") if thermal and usual is pairs[0] and not question.us_units else None


def _is_per_mass_of_energy(unit: Unit, usual: list[Unit]) -> bool:
    """Whether it is written like kJ/kg or J/(kg·K), and not like m²/s²."""
    words = (word for kind, word in unit_tokens(unit.text) if kind == "name")
    fits = any(unit.dimension == other.dimension for other in usual)
    return fits and any(parse_unit(word).dimension == _ENERGY for word in words)
