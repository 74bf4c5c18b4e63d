"""Reads the steps of a solution and the mistakes that replace them, checking dimensions."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from examgen.core.errors import ExamgenError, Place, did_you_mean, located
from examgen.maths.expressions.dimensions import describe
from examgen.maths.expressions.expression import (
    IMAGINARY,
    Equation,
    Expression,
    Name,
    Number,
    apply,
    names,
    uses,
)
from examgen.maths.expressions.parser import NAME, parse_equation, parse_number
from examgen.maths.expressions.value_types import REAL, ValueType
from examgen.maths.units.definitions import Unit
from examgen.questions.question import Mistake, Prose, Step
from examgen.questions.reading.file_text import Word
from examgen.questions.reading.givens import share, unit_of
from examgen.questions.reading.scope import Scope, unknown_name

if TYPE_CHECKING:
    from examgen.questions.reading.schema import MistakeSpec, StepSpec


ANY_ROOT = apply("==", Number("1"), Number("1"))
_MOST_UNKNOWNS = 12


def prose(word: Word) -> Prose:
    return Prose(str(word), word.place)


def optional_prose(word: Word | None) -> Prose | None:
    return prose(word) if word else None


def unknowns_of(words: Iterable[str]) -> tuple[str, ...]:
    return tuple(name.strip() for word in words for name in word.split(","))


def defined_by(spec: "StepSpec") -> tuple[str, ...]:
    """The names that a step defines, found without reading its formulas."""
    match = re.match(rf"\s*({NAME})\s*=", spec.let or "")
    return (match[1],) if match else unknowns_of(spec.unknowns)


def units_by_name(typed: Mapping[Word, Word], wanted: Sequence[str]) -> dict[str, Unit]:
    """`unit: Pa` serves every name, and `unit: {p: Pa}` the ones it lists."""
    for name in typed:
        if name and name not in wanted:
            raise unknown_name(name, wanted, name.place)
    return {n: unit_of(word) for key, word in typed.items() for n in wanted if key in ("", n)}


def read_step(spec: "StepSpec", scope: Scope, fallback: Place) -> Step:
    first = next(filter(None, (spec.let, *spec.solve, *spec.unknowns, spec.say, spec.law)), None)
    step = Step(
        first.place if first else fallback,
        say=optional_prose(spec.say),
        law=optional_prose(spec.law),
        concept=optional_prose(spec.concept),
        hidden=spec.hidden,
        reading=share(spec.reading, 0),
    )
    with located(step.place):
        if bool(spec.solve) != bool(spec.unknowns) or (spec.let and spec.solve) or not first:
            raise ExamgenError('a step has "let", or "solve" with "for", or only "say".')
        if (spec.where or spec.start) and not spec.solve:
            raise ExamgenError('"where" and "start" go with "solve".')
        if not (spec.let or spec.solve):
            return step
        typed = [spec.let] if spec.let else spec.solve
        step = replace(
            step,
            names=defined_by(spec),
            equations=_equations(typed, scope),
            solve=bool(spec.solve),
            units=units_by_name(spec.unit, defined_by(spec)),
            start=parse_number(spec.start) if spec.start else None,
            text="; ".join(typed),
        )
        define_step(step, scope)
    if spec.where:
        with located(spec.where.place):
            any_root = spec.where.lower() in ("real", "any")
            return replace(step, where=ANY_ROOT if any_root else scope.condition(spec.where))
    return step


def _equations(typed: Sequence[Word], scope: Scope) -> tuple[Equation, ...]:
    equations = []
    for word in typed:
        with located(word.place):
            equations.append(parse_equation(word, scope.every_name))
    return tuple(equations)


def _sides(step: Step) -> list[Expression]:
    return [side for equation in step.equations for side in equation]


def _check_form(step: Step) -> None:
    if not step.solve:
        if not isinstance(step.equations[0][0], Name):
            raise ExamgenError(
                '"let" defines one name, as in A = pi*D^2/4.',
                hint='For any other equation use "solve" and "for".',
            )
        return
    if not len(step.equations) == len(set(step.names)) == len(step.names) <= _MOST_UNKNOWNS:
        raise ExamgenError(
            f"there are {len(step.equations)} equations for {len(set(step.names))} unknowns.",
            hint=f"Give as many equations as unknowns, and at most {_MOST_UNKNOWNS}.",
        )
    used = names(*_sides(step))
    for name in step.names:
        if name not in used:
            raise ExamgenError(f'"{name}" is not in the equation.', hint=did_you_mean(name, used))


def define_step(step: Step, scope: Scope) -> None:
    """Check a step, and add its names to the scope."""
    _check_form(step)
    if not step.solve and step.names[0] in set(names(step.equations[0][1])) - set(scope.places):
        raise ExamgenError(
            f'the step is circular: "{step.names[0]}" is on both sides.',
            hint=f"To find its root, write solve: in place of let:, and add for: {step.names[0]}.",
        )
    used = scope.uses(*_sides(step), own=step.names)
    free = frozenset().union(*map(scope.variables_in, _sides(step)))
    value_type = _type_of_result(step, scope, has_variables=bool(free))
    for name in step.names:
        scope.set_type(name, value_type)
        scope.define(name, step.place, [*used, *(other for other in step.names if other != name)])
        scope.free[name] = free
    inference = scope.inference()
    for equation in step.equations:
        inference.equate(equation)
    for name, unit in step.units.items():
        if not inference.unify(found := inference.of(Name(name)), unit.dimension):
            raise ExamgenError(
                f'step "{step.text}" gives {inference.shown(found)}, but its unit is {unit.text}.',
                hint="Check the formula, or the step's unit.",
            )
    for name in step.names:
        if (dimension := inference.settled(inference.of(Name(name)))) is not None:
            scope.dimensions[name] = dimension
        elif all(use in scope.dimensions for use in used):
            raise ExamgenError(
                f'the dimension of "{name}" does not follow from the step.',
                hint="State it with unit: (write unit: '' for a pure number).",
            )


def _type_of_result(step: Step, scope: Scope, *, has_variables: bool = False) -> ValueType:
    """The type of what a step defines. Roots and formulas in a variable are real numbers."""
    sides = _sides(step) if step.solve else [step.equations[0][1]]
    types = [scope.type_of(side) for side in sides]
    if not (step.solve or has_variables):
        return types[0]
    compounds = [name for name in names(*sides) if name in scope.compounds]
    is_complex = any(uses(side, (*IMAGINARY, "polar")) for side in sides)
    if compounds or is_complex or set(types) != {REAL}:
        what = '"solve"' if step.solve else "a formula in a variable"
        found = "it holds a complex number" if is_complex else "it holds a list"
        if compounds:
            found = f'"{compounds[0]}" is {scope.compounds[compounds[0]]}'
        hint = 'Work out the real numbers that it needs in earlier steps, with "let".'
        raise ExamgenError(f"{what} takes real numbers only, but {found}.", hint=hint)
    return REAL


def read_mistake(
    spec: "MistakeSpec", scope: Scope, steps: Sequence[Step], own: Sequence[Step]
) -> Mistake:
    """`steps` are the right ones so far, and `own` those of the mistake's part."""
    place = spec.instead[0].place
    equations = _equations(spec.instead, scope)
    instead: dict[tuple[str, ...], Step] = {}
    with located(place):
        if spec.unknowns:
            unknowns = unknowns_of(spec.unknowns)
            right = next((s for s in steps if set(s.names) == set(unknowns)), Step(place))
            instead[unknowns] = replace(right, names=unknowns, equations=equations, solve=True)
        else:
            for equation in equations:
                step = _replacement(equation, [*steps, *instead.values()], own, place)
                instead[step.names] = step
        for step in instead.values():
            _check_form(step)
            scope.uses(*map(Name, step.names), *_sides(step))
            _check_mistake_dimensions(step, scope)
            _check_mistake_type(step, scope)
    wrong = [replace(s, place=place, text="; ".join(spec.instead)) for s in instead.values()]
    return Mistake(prose(spec.say), tuple(wrong), share(spec.credit, 0), place)


def _replacement(
    equation: Equation, steps: Sequence[Step], own: Sequence[Step], place: Place
) -> Step:
    """The step that a wrong equation stands for."""
    left, right = equation
    named = left.name if isinstance(left, Name) else ""
    adjusts = named in names(right)  # as in "D = D/2", which starts from the right value
    solved = [s for s in reversed(steps) if s.solve and set(s.names) & set(names(*equation))]
    for step in solved:
        lefts = [old[0] for old in step.equations]
        if left in lefts and not adjusts:
            index = lefts.index(left)
            return replace(
                step, equations=(*step.equations[:index], equation, *step.equations[index + 1 :])
            )
    # "T_in = Q*R" beside a step that finds Q from T_in is that step's equation, not a new T_in.
    circular = any(s in own and named in set(names(*_sides(s))) - set(s.names) for s in solved)
    if named and (adjusts or not circular):
        reading = next((s.reading for s in steps if s.names == (named,) and not adjusts), 0.0)
        return Step(place, (named,), (equation,), reading=reading)
    if solved and len(solved[0].equations) == 1:
        return replace(solved[0], equations=(equation,))
    raise ExamgenError(
        "cannot tell which step this mistake replaces.",
        hint='Write it as name = formula, or give all the equations and add "for".',
    )


def _check_mistake_type(step: Step, scope: Scope) -> None:
    wanted, found = scope.type_of(Name(step.names[0])), _type_of_result(step, scope)
    fits = found.shape == wanted.shape and (wanted.is_complex or not found.is_complex)
    if not fits and scope.dimensions.keys() >= set(names(*_sides(step))):
        raise ExamgenError(f"the mistake gives {found} where {wanted} is needed.")


def _check_mistake_dimensions(step: Step, scope: Scope) -> None:
    inference = scope.inference()
    for left, right in step.equations:
        wanted, found = inference.of(left), inference.of(right)
        if not inference.unify(wanted, found):
            missing = inference.resolved(wanted / found)
            raise ExamgenError(
                f"the mistake gives {inference.shown(found)} where {inference.shown(wanted)} "
                "is needed.",
                hint=f"If the student's formula really lacks {describe(missing)}, multiply it by "
                f"1 [{missing.spelled()}], in the units that they would work in.",
            )
