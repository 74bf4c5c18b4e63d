"""A formula as its author wrote it: a tree that keeps the order of terms and factors."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, reduce
from typing import TypeAlias

from examgen.maths.units.definitions import NO_UNIT, Unit


@dataclass(frozen=True)
class Number:
    """An exact decimal as it is printed, with its unit."""

    digits: str
    unit: Unit = NO_UNIT

    @cached_property
    def si(self) -> float:
        return self.unit.to_si(float(self.digits))


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Apply:
    """An operator (`+ - * / ^ neg`, a comparison, `and or not`), a function, `pi` or a `list`."""

    operator: str
    arguments: tuple["Expression", ...] = ()

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """Worked out once, since whole trees are the keys of many caches."""
        return hash((self.operator, self.arguments))

    def __reduce__(self) -> tuple[type["Apply"], tuple[str, tuple["Expression", ...]]]:
        """Leave the hash behind, since another process hashes text differently."""
        return Apply, (self.operator, self.arguments)


Expression: TypeAlias = Number | Name | Apply
Equation: TypeAlias = tuple[Expression, Expression]

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
IMAGINARY = ("i", "j")
CALCULUS = ("diff", "integrate", "at", "series")


def apply(operator: str, *arguments: Expression) -> Apply:
    return Apply(operator, arguments)


def product_of(factors: Iterable[Expression]) -> Expression:
    """The product of one or more factors, in their order."""
    return reduce(lambda left, right: apply("*", left, right), factors)


def unsigned_terms(expression: Expression) -> Iterator[Expression]:
    """Each term of a sum, whether it is added or subtracted."""
    if isinstance(expression, Apply) and expression.operator in ("+", "-"):
        for argument in expression.arguments:
            yield from unsigned_terms(argument)
    else:
        yield expression


def walk(expression: Expression) -> Iterator[Expression]:
    """Every node, in reading order."""
    waiting = [expression]
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, Apply):
            waiting.extend(reversed(node.arguments))


def names(*expressions: Expression) -> tuple[str, ...]:
    """The names used, in reading order, without repeats."""
    found = (n.name for e in expressions for n in walk(e) if isinstance(n, Name))
    return tuple(dict.fromkeys(found))


def uses(expression: Expression, operators: tuple[str, ...]) -> bool:
    return any(isinstance(n, Apply) and n.operator in operators for n in walk(expression))


def bound_name(expression: Expression) -> str | None:
    """The variable that a definite integral, a sum or `at(…)` uses up."""
    match expression:
        case Apply("integrate" | "series", (_, Name(name), _, _)) | Apply("at", (_, Name(name), _)):
            return name
    return None


def substitute(expression: Expression, values: Mapping[str, Expression]) -> Expression:
    if isinstance(expression, Name):
        return values.get(expression.name, expression)
    if isinstance(expression, Number):
        return expression
    return Apply(expression.operator, tuple(substitute(a, values) for a in expression.arguments))


def is_condition(expression: Expression) -> bool:
    return isinstance(expression, Apply) and (
        expression.operator in COMPARISONS or expression.operator in ("and", "or", "not")
    )


_TYPED = {"series": "sum", "minimum": "min", "maximum": "max"}
_LEVELS = {"or": 1, "and": 2, "not": 3, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8}
_LEVELS |= dict.fromkeys(COMPARISONS, 4)


def level(expression: Expression) -> int:
    """How tightly an expression binds: 5 for a sum, 6 for a product, 9 for an atom."""
    if isinstance(expression, Number):
        return 7 if expression.digits.startswith("-") else 9
    return _LEVELS.get(expression.operator, 9) if isinstance(expression, Apply) else 9


def spelled(expression: Expression) -> str:
    """As plain text that the parser reads back."""
    if isinstance(expression, Name):
        return expression.name
    if isinstance(expression, Number):
        unit = expression.unit.text
        return f"{expression.digits} [{unit}]" if unit else expression.digits
    operator, arguments, own = expression.operator, expression.arguments, level(expression)

    def inside(argument: Expression, least: int) -> str:
        return spelled(argument) if level(argument) >= least else f"({spelled(argument)})"

    if operator in ("pi", "inf", *IMAGINARY):
        return "∞" if operator == "inf" else operator
    if own == 9:
        listed = ", ".join(map(spelled, arguments))
        function = _TYPED.get(operator, operator)
        return f"[{listed}]" if operator == "list" else f"{function}({listed})"
    if operator in ("neg", "not"):
        return ("-" if operator == "neg" else "not ") + inside(arguments[0], own + 1)
    left = inside(arguments[0], 9 if operator == "^" else own)
    right = inside(arguments[1], max(own + 1, 8) if own >= 6 else own + 1)
    return f"{left}{operator}{right}" if own >= 6 else f"{left} {operator} {right}"
