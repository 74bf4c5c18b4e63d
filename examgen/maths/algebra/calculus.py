"""Derivatives and integrals, and writing earlier steps out in full for them."""

from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import TypeAlias

from examgen.core import limits
from examgen.core.cache.keeping import kept
from examgen.core.errors import ExamgenError, Fault
from examgen.maths.algebra.deadline import deadline
from examgen.maths.algebra.plan import size
from examgen.maths.expressions.expression import (
    CALCULUS,
    Apply,
    Expression,
    Name,
    Number,
    apply,
    names,
    substitute,
)

Definitions: TypeAlias = Mapping[str, Expression | frozenset[str]]
"""Each name's formula; for one that has no single formula, the names that it is solved from."""


def written_out(
    expression: Expression, definitions: Definitions, of: Collection[str]
) -> Expression:
    """`expression`, with each name that depends on any of `of` replaced by its formula."""
    done: dict[str, Expression] = {name: Name(name) for name in of}

    def expand(name: str) -> Expression:
        if name not in done:
            done[name] = Name(name)
            definition = definitions.get(name, frozenset())
            inner = sorted(definition) if isinstance(definition, frozenset) else names(definition)
            expanded = {n: expand(n) for n in inner}
            if any(n in of for n in names(*expanded.values())):
                if isinstance(definition, frozenset):
                    message = f'"{name}" has no single formula in {", ".join(of)}.'
                    raise ExamgenError(message, hint="Define it with let.")
                done[name] = _bounded(substitute(definition, expanded))
        return done[name]

    return _bounded(substitute(expression, {name: expand(name) for name in names(expression)}))


def _bounded(expression: Expression) -> Expression:
    if size(expression) > limits.EXPRESSION_NODES:
        raise ExamgenError(
            f"written out in full, the formula has over {limits.EXPRESSION_NODES:,} pieces."
        )
    return expression


def worked(expression: Expression, definitions: Definitions) -> Expression:
    """With the calculus carried out. Definite integrals stay, their integrands written out."""
    if not isinstance(expression, Apply):
        return expression
    arguments = tuple(worked(argument, definitions) for argument in expression.arguments)
    if expression.operator not in CALCULUS:
        return Apply(expression.operator, arguments)
    inner, variable, *rest = arguments
    name = names(variable)[0]
    inner = written_out(inner, definitions, [name])
    if expression.operator == "integrate":
        integral = apply("integrate", inner, variable, *rest)
        return integral if rest else integrated(integral)
    if expression.operator == "series":
        return apply("series", inner, variable, *rest)
    if expression.operator == "at":
        return substitute(integrated(inner), {name: rest[0]})
    order = rest[0] if rest else Number("1")
    if not isinstance(order, Number):
        raise ExamgenError("the order of a derivative is written as a plain number.")
    return _derivative(integrated(inner), name, int(order.si))


@lru_cache(maxsize=256)
@kept
def _derivative(expression: Expression, name: str, order: int) -> Expression:
    import sympy

    from examgen.maths.algebra.bridge import Bridge

    bridge = Bridge(name, expression, analytic=True)
    with deadline():
        derivative = sympy.diff(bridge.terms(expression), bridge.x, order)
        return _bounded(bridge.back(sympy.powsimp(derivative)))


@lru_cache(maxsize=256)
def integrated(expression: Expression) -> Expression:
    """With every integral in closed form. Raises ExamgenError where one has none."""
    if not isinstance(expression, Apply):
        return expression
    arguments = tuple(map(integrated, expression.arguments))
    if expression.operator != "integrate":
        return Apply(expression.operator, arguments)
    found = _integral(*arguments)
    if isinstance(found, Fault):
        raise ExamgenError.of([found])
    return found


@kept
def _integral(inner: Expression, variable: Expression, *ends: Expression) -> Expression | Fault:
    """The closed form, or why there is none. Running out of time is raised, and so is not kept."""
    import sympy

    from examgen.maths.algebra.bridge import Bridge

    bridge = Bridge(names(variable)[0], inner, variable, *ends, analytic=True)
    with deadline():
        try:
            integrand, x = bridge.terms(inner), bridge.x
            # The full Risch and Meijer G methods can run for minutes, for forms nobody would print.
            primitive = sympy.integrate(
                integrand, x, conds="none", risch=False, meijerg=False, heurisch=False
            )
            if not ends and primitive.has(sympy.Integral):  # there is no quadrature to fall back on
                primitive = sympy.integrate(integrand, x, conds="none", meijerg=False)
            antiderivative = bridge.back(primitive)
            if not ends:
                return antiderivative
            bottom, top = (primitive.subs(x, bridge.terms(end)) for end in ends)
            return bridge.back(sympy.factor_terms(top - bottom))
        except ExamgenError as error:
            return error.faults[0]
