"""How a `solve` step is worked: by closed forms where it has them, else by a numeric root."""

from dataclasses import dataclass
from functools import lru_cache

from examgen.core import limits
from examgen.maths.algebra.isolate import Roots, isolate
from examgen.maths.expressions.expression import (
    Apply,
    Equation,
    Expression,
    Name,
    Number,
    names,
    substitute,
    walk,
)

Definition = tuple[str, Expression]


@dataclass(frozen=True)
class Plan:
    """`core` unknowns satisfy `equations`; the others then follow in the order of `back`."""

    core: tuple[str, ...]
    equations: tuple[Equation, ...]
    roots: Roots | None  # for a core of one unknown that has a closed form
    back: tuple[Definition, ...]


def size(*expressions: Expression) -> int:
    return sum(1 for expression in expressions for _ in walk(expression))


def positive_names(unknowns: tuple[str, ...], where: Expression | None) -> frozenset[str]:
    """The unknowns that are sure to be positive."""
    match where:
        case None:
            return frozenset(unknowns)
        case Apply("and", both):
            return frozenset().union(*(positive_names(unknowns, one) for one in both))
        case Apply(">", (Name(name), Number() as n)) | Apply("<", (Number() as n, Name(name))):
            return frozenset([name] if n.si >= 0 else [])
    return frozenset()


def rearranged(equation: Equation, name: str, positive: frozenset[str]) -> Expression | None:
    """The equation as `name = …`, if that has exactly one form."""
    for side, other in (equation, equation[::-1]):
        if side == Name(name) and name not in names(other):
            return other
    roots = isolate(equation, name, positive=name in positive)
    return roots.candidates[0] if roots and len(roots.candidates) == 1 else None


@lru_cache(maxsize=1024)
def plan(
    equations: tuple[Equation, ...], unknowns: tuple[str, ...], where: Expression | None
) -> Plan:
    """Eliminate unknowns one by one, simplest equation first."""
    positive = positive_names(unknowns, where)
    if len(unknowns) == 1:
        bounded = where is not None and unknowns[0] in names(where)
        roots = isolate(equations[0], unknowns[0], positive=unknowns[0] in positive, turns=bounded)
        return Plan(unknowns, equations, roots, ())
    for equation, name in _eliminations(equations, unknowns):
        formula = rearranged(equation, name, positive)
        if formula is None:
            continue
        others = list(equations)
        others.remove(equation)
        rest = tuple(
            (substitute(a, {name: formula}), substitute(b, {name: formula})) for a, b in others
        )
        if max(size(*equation) for equation in rest) <= limits.EXPRESSION_NODES:
            inner = plan(rest, tuple(n for n in unknowns if n != name), where)
            return Plan(inner.core, inner.equations, inner.roots, (*inner.back, (name, formula)))
    return Plan(unknowns, equations, None, ())


def _eliminations(
    equations: tuple[Equation, ...], unknowns: tuple[str, ...]
) -> list[tuple[Equation, str]]:
    """Each equation with each of its unknowns, easiest first. The first unknown is kept longest."""

    def cost(choice: tuple[Equation, str]) -> tuple[int, ...]:
        equation, name = choice
        present = set(names(*equation)) & set(unknowns)
        repeats = sum(node == Name(name) for side in equation for node in walk(side))
        return (
            len(present) > 1,
            repeats > 1,
            name == unknowns[0],
            Name(name) not in equation,
            size(*equation),
        )

    return sorted(((e, n) for e in equations for n in unknowns if n in names(*e)), key=cost)


@lru_cache(maxsize=256)
def sweep(
    equations: tuple[Equation, ...], unknowns: tuple[str, ...], positive: frozenset[str]
) -> tuple[Definition, ...]:
    """One round of iteration by hand: from a guess of the last name, to its next guess."""
    defining = {e[0].name: e for e in equations if isinstance(e[0], Name) and e[0].name in unknowns}
    for guess in sorted(defining, key=lambda name: not _is_call(defining[name][1])):
        waiting = [e for e in equations if e != defining[guess]]
        found: dict[str, Expression] = {}
        while step := _next_in_sweep(waiting, set(unknowns) - {guess, *found}, positive):
            found[step[0]] = step[1]
        if not waiting:
            return (*found.items(), (guess, defining[guess][1]))
    return ()


def _is_call(expression: Expression) -> bool:
    return isinstance(expression, Apply) and expression.operator.isidentifier()


def _next_in_sweep(
    waiting: list[Equation], open_names: set[str], positive: frozenset[str]
) -> Definition | None:
    for equation in waiting:
        present = [name for name in names(*equation) if name in open_names]
        if len(present) == 1 and (formula := rearranged(equation, present[0], positive)):
            waiting.remove(equation)
            return present[0], formula
    return None
