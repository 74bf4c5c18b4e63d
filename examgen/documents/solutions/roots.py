"""How a solution gets from a `solve` step's equations to the values of its unknowns."""

import math
from collections.abc import Iterator, Sequence

from examgen.core.messages import say
from examgen.documents import blocks as doc
from examgen.documents.grouping import negated
from examgen.documents.phrases import listed_math, phrase
from examgen.documents.solutions.chains import Rows, chain
from examgen.documents.solutions.iteration import first_guess, secants, substitutions
from examgen.documents.solutions.lines import Lines, sentence
from examgen.documents.solutions.look_ups import LookUp
from examgen.documents.solutions.operands import FIGURES
from examgen.documents.solutions.working_units import working_unit
from examgen.maths.algebra.plan import Definition, size, sweep
from examgen.maths.expressions.evaluate import evaluate
from examgen.maths.expressions.expression import Apply, Expression, Name, Number, apply, names
from examgen.maths.notation.numbers import number_latex, number_text, rounded
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.unit_names import unit_text
from examgen.maths.units.definitions import Unit
from examgen.questions.working.program import Rule

_READABLE = 60  # nodes in a solved form
_COEFFICIENTS = ("abc", "ABC", "pqr", "uvw")


def solved(lines: Lines, rule: Rule) -> Iterator[doc.Block]:
    """The working of a step: by the quadratic formula, by a solved form, or by trials."""
    plan, si = rule.plan, lines.shown.si
    if plan.roots is None:
        yield from _iterated(lines, rule)
        yield lines.results(rule.step.names)
        return
    unknown = plan.core[0]
    roots = {form: float(evaluate(form, si)) for form in plan.roots.candidates}
    root = next((f for f, x in roots.items() if math.isclose(x, si[unknown], rel_tol=1e-6)), None)
    eliminated = listed_math([lines.symbol(name) for name, _ in reversed(plan.back)])
    short = all(size(form) <= _READABLE for _, form in plan.back)
    if plan.roots.quadratic and short and size(*plan.roots.quadratic) <= 3 * _READABLE:
        yield from _quadratic(lines, rule, eliminated, list(roots.values()))
    elif root is not None and short and size(root) <= _READABLE:
        yield doc.Paragraph(_solve_for(doc.Math(lines.symbol(unknown)), eliminated))
        yield doc.Equation(lines.worked_out(unknown, root))
    else:
        yield sentence(say("With the numbers put in:"))
        yield from (lines.with_numbers(equation, rule.step.names) for equation in rule.equations)
        yield from (sentence(say("The solution is:")), lines.results(rule.step.names))
        return
    if plan.back:
        yield sentence(say("Substitute back:"))
        yield from (doc.Equation(lines.worked_out(name, form)) for name, form in plan.back)


def _solve_for(unknown: doc.Math, eliminated: doc.Inlines) -> doc.Inlines:
    if not eliminated:
        return phrase("Solve for {unknown}:", unknown=unknown)
    return phrase("Eliminate {others} and solve for {unknown}:", others=eliminated, unknown=unknown)


def _is_a_quadratic(shape: doc.Math, eliminated: doc.Inlines) -> doc.Inlines:
    if not eliminated:
        return phrase("This is a quadratic, {shape}, with", shape=shape)
    return phrase(
        "Eliminating {others} leaves a quadratic, {shape}, with", others=eliminated, shape=shape
    )


def _choice_of_root(lines: Lines, rule: Rule, roots: list[float]) -> doc.Inlines:
    if rule.step.where is not None:
        condition = doc.Math(lines.printer.inline(rule.step.where))
        return phrase("The one with {condition} is", condition=condition)
    if min(roots) < 0:
        return phrase("The negative root is rejected:")
    return phrase("The one that fits is")


def _quadratic(
    lines: Lines, rule: Rule, eliminated: doc.Inlines, roots: list[float]
) -> Iterator[doc.Block]:
    assert rule.plan.roots and rule.plan.roots.quadratic
    name = rule.plan.core[0]
    taken = {lines.symbol(other) for other in lines.shown}
    letters = next(filter(taken.isdisjoint, _COEFFICIENTS), "uvw")
    a, b, c = tuple(letters)
    x, square = lines.symbol(name), lines.form(apply("^", Name(name), Number("2")))[0]
    shape = doc.Math(rf"{a}\,{square} + {b}\,{x} + {c} = 0")
    yield doc.Paragraph(_is_a_quadratic(shape, eliminated))
    coefficients: Sequence[Expression] = rule.plan.roots.quadratic
    if evaluate(coefficients[0], lines.shown.si) < 0:
        coefficients, roots = list(map(negated, coefficients)), roots[::-1]
    values = [lines.amount(c, float(evaluate(c, lines.shown.si))) for c in coefficients]
    rows: Rows = ()
    for letter, coefficient, value in zip(letters, coefficients, values, strict=True):
        numbers = [lines.put_in(coefficient)] if isinstance(lines.shed(coefficient), Apply) else []
        rows += chain(letter, [lines.form(coefficient), *numbers, [value.latex]], lines.room)
    yield doc.Equation(rows)
    unit = working_unit(lines.question, name)
    either = rf"\quad\text{{{say('or')}}}\quad "
    both = either.join(f"{{{Quantity.of(root, unit).latex}}}" for root in roots)
    general = rf"\frac{{-{b} \pm \sqrt{{{b}^2 - 4{a}{c}}}}}{{2{a}}}"
    yield sentence(say("Its roots are"))
    links = [[general], [_quadratic_formula(*values)], [both]]
    yield doc.Equation(chain(x, links, lines.room), leads=True)
    yield doc.Paragraph(_choice_of_root(lines, rule, roots))
    yield lines.results([name])


def _quadratic_formula(*coefficients: Quantity) -> str:
    a, b, c = (coefficient.value.latex for coefficient in coefficients)
    opposite = f"-{b}" if coefficients[1].si > 0 else b.removeprefix("-")
    return rf"\frac{{{opposite} \pm \sqrt{{({b})^2 - 4({a})({c})}}}}{{2({a})}}"


def _iterated(lines: Lines, rule: Rule) -> Iterator[doc.Block]:
    si, step = lines.shown.si, rule.step
    cycle = sweep(rule.equations, step.names, rule.positive)
    if cycle and (rows := substitutions(cycle, si, _start(lines, cycle[-1][0], step.start))):
        yield from _substitution(lines, cycle, rows)
    elif len(rule.plan.core) == 1:
        name = rule.plan.core[0]
        yield from _secant(lines, rule, _start(lines, name, None if cycle else step.start))
    else:
        yield sentence(say("Solve numerically, with the numbers put in:"))
        yield from (lines.with_numbers(equation, step.names) for equation in rule.equations)
    yield sentence(say("The values converge to"))


def _start(lines: Lines, name: str, stated: Number | None) -> float:
    unit = working_unit(lines.question, name)
    return stated.si if stated else unit.to_si(first_guess(unit.from_si(lines.shown.si[name])))


def _substitution(
    lines: Lines, cycle: Sequence[Definition], rows: list[list[float]]
) -> Iterator[doc.Block]:
    unknowns = [name for name, _ in cycle]
    guess = doc.Math(lines.symbol(unknowns[-1]))
    yield doc.Paragraph(
        phrase("Guess {x}, work through these lines, and repeat until {x} converges:", x=guess)
    )
    for name, form in cycle:
        if look_up := LookUp.of(lines, Name(name), form):
            yield from map(doc.Equation, filter(None, [look_up.arguments(unknowns)]))
            yield doc.Equation(look_up.with_numbers(unknowns))
            continue
        links = [lines.form(form), lines.put_in(form, keep=unknowns, result=name)]
        yield doc.Equation(chain(lines.symbol(name), links, lines.room))
    heads: list[doc.Inlines] = [(doc.Math(lines.symbol(name)),) for name in unknowns[:-1]]
    heads = [(guess,), *heads, phrase("New {x}", x=guess)]
    units = [working_unit(lines.question, name) for name in (unknowns[-1], *unknowns)]
    yield _trials(heads, units, rows)


def _secant(lines: Lines, rule: Rule, start: float) -> Iterator[doc.Block]:
    name, equation = rule.plan.core[0], rule.plan.equations[0]
    symbol = doc.Math(lines.symbol(name))
    yield sentence(say("With the numbers put in:"))
    if look_up := LookUp.of(lines, *equation):
        yield from map(doc.Equation, filter(None, [look_up.arguments([name])]))
        yield doc.Equation(look_up.with_numbers([name]))
        tried = look_up.sides
    else:
        yield lines.with_numbers(equation, [name])
        tried = equation
    yield doc.Paragraph(phrase("Try values of {x} until the two sides agree:", x=symbol))
    side = lines.amount(apply("-", *equation), 0).measure
    own = (working_unit(lines.question, other) for other in names(*equation))
    side = next((unit for unit in own if unit.dimension == side.dimension and side.text), side)
    heads: list[doc.Inlines] = [(symbol,), phrase("Left side"), phrase("Right side")]
    units = [working_unit(lines.question, name), side, side]
    yield _trials(heads, units, secants(tried, name, lines.shown.si, start))


def _trials(heads: list[doc.Inlines], units: list[Unit], rows: list[list[float]]) -> doc.Table:
    def cell(value: float, unit: Unit) -> doc.Blocks:
        digits = rounded(unit.from_si(value), FIGURES)
        return (sentence(doc.Amount(number_latex(digits), number_text(digits))),)

    header = [
        (*head, doc.Text(f" ({unit_text(unit)})")) if unit.text else head
        for head, unit in zip(heads, units, strict=True)
    ]
    body = [((sentence(str(n)),), *map(cell, row, units)) for n, row in enumerate(rows, start=1)]
    return doc.Table((phrase("Trial"), *header), tuple(body))
