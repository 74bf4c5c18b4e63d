"""To SymPy and back, in the author's order. SymPy only ever gets trees, never text."""

from collections.abc import Callable, Iterable
from typing import Any, TypeAlias

import sympy

from examgen.core.errors import ExamgenError
from examgen.maths.expressions.expression import (
    Apply,
    Expression,
    Name,
    Number,
    apply,
    level,
    names,
    product_of,
    walk,
)
from examgen.maths.functions.elementary import TRIGONOMETRY

Sym: TypeAlias = Any

_FURTHER = ("sec", "csc", "cot", "sech", "csch", "coth", "asinh", "acosh", "atanh")
_FUNCTIONS: dict[str, Callable[..., Sym]] = {
    **{name: getattr(sympy, name) for name in (*TRIGONOMETRY, *_FURTHER, "exp", "atan2")},
    "floor": sympy.floor,
    "ln": sympy.log,
    "abs": sympy.Abs,
    "ceil": sympy.ceiling,
    "min": sympy.Min,
    "max": sympy.Max,
}
_FUNCTION_NAMES = {function: name for name, function in _FUNCTIONS.items()}
_ONE = Number("1")


class Bridge:
    """Converts expressions to SymPy and back, for work on one unknown.

    Whatever is free of `unknown` and is more than a product crosses as one opaque symbol, so
    SymPy cannot expand or reorder it, and it comes back as the author wrote it. Unless
    `analytic` (for calculus), functions are opaque too: √(2gh) is never split into √2·√(gh).
    """

    def __init__(self, unknown: str, *written: Expression, analytic: bool = False) -> None:
        self.unknown, self.analytic = unknown, analytic
        self.x = sympy.Symbol("x", real=True)
        self.symbols: dict[Expression, Sym] = {Name(unknown): self.x}
        self.held: dict[Sym, Expression] = {self.x: Name(unknown)}
        self.order = {name: index for index, name in enumerate(names(*written))}

    def hold(self, expression: Expression) -> Sym:
        """The opaque symbol that stands for `expression`."""
        if expression not in self.symbols:
            symbol = sympy.Symbol(f"s{len(self.symbols):04}", real=True)
            self.symbols[expression], self.held[symbol] = symbol, expression
        return self.symbols[expression]

    def grouped(self, value: Sym) -> Sym:
        """`value` with each sum in it made opaque, and a minus common to a sum taken out."""
        if value.is_Add:
            if all(term.could_extract_minus_sign() for term in value.args):
                return -self.hold(self.back(-value))
            return self.hold(self.back(value))
        if value.is_Mul or value.is_Pow:
            return value.func(*map(self.grouped, value.args))
        return value

    def terms(self, side: Expression) -> Sym:
        """One side of an equation, with its outermost terms free to move."""
        match side:
            case Apply("+", (left, right)):
                return self.terms(left) + self.terms(right)
            case Apply("-", (left, right)):
                return self.terms(left) - self.terms(right)
        return self.over(side)

    def over(self, expression: Expression) -> Sym:
        """To SymPy."""
        match expression:
            case Number(digits, unit) if not unit.text and _small_integer(digits) is not None:
                return sympy.Integer(_small_integer(digits))
            case Number(digits, unit) if self.analytic and not unit.text:
                return sympy.Float(float(digits))
            case Apply("pi") if self.analytic:
                return sympy.pi
            case Apply("inf") if self.analytic:
                return sympy.oo
            case Apply("neg", (inner,)):
                return -self.over(inner)
            case Apply("*", (left, right)):
                return self.over(left) * self.over(right)
            case Apply("/", (left, right)):
                return self.over(left) / self.over(right)
            case Apply("^", (base, Number(digits, unit))) if (
                not unit.text and _small_integer(digits) and names(base)
            ):
                return self._power(self.over(base), _small_integer(digits), expression)
            case Apply("+" | "-") if self.unknown in names(expression):
                return self.terms(expression)
            case Apply(operator, arguments) if self.unknown in names(expression):
                return self._function(operator, arguments)
        return self.hold(expression)

    def _power(self, base: Sym, exponent: Sym, written: Apply) -> Sym:
        coefficient = base.as_coeff_Mul()[0]
        if coefficient.is_Rational and max(abs(coefficient.p), coefficient.q) > 10**12:
            raise ExamgenError("a number in the formula grows too large to work with.")
        return base**exponent if base.has(self.x) or not base.is_Mul else self.hold(written)

    def _function(self, operator: str, arguments: tuple[Expression, ...]) -> Sym:
        inner = [self.over(argument) for argument in arguments]
        if not self.analytic:
            return sympy.Function("f_" + operator)(*inner)
        if operator == "^":
            exponent = arguments[1]
            plain = not names(exponent) and all(
                not isinstance(n, Apply) or n.operator in ("neg", "/") for n in walk(exponent)
            )
            return inner[0] ** (sympy.nsimplify(inner[1], rational=True) if plain else inner[1])
        if operator == "sqrt":
            return sympy.sqrt(inner[0])
        if operator in ("log10", "log2"):
            return sympy.log(inner[0]) / self.hold(apply("ln", Number(operator[3:])))
        if operator == "log":
            return sympy.log(inner[0]) / self.over(apply("ln", arguments[1]))
        if operator not in _FUNCTIONS:
            raise ExamgenError(f"calculus cannot go through {operator}(…).")
        return _FUNCTIONS[operator](*inner)

    def back(self, value: Sym) -> Expression:
        """From SymPy. Raises ExamgenError for a result that needs an unknown function."""
        if value in self.held:
            return self.held[value]
        if value.is_Add:
            return self._sum(value.args)
        if value.is_Number and value.is_finite and not value.is_negative:
            if value.is_Rational and value.q != 1:
                return apply("/", Number(str(value.p)), Number(str(value.q)))
            return Number(f"{float(value):.14g}")
        if value.is_Mul or value.is_Pow or (value.is_Number and value.is_finite):
            return self._product(value)
        if value in (sympy.pi, sympy.E):
            return apply("pi") if value == sympy.pi else apply("exp", _ONE)
        if value.func == sympy.sign:
            return apply("/", inner := self.back(value.args[0]), apply("abs", inner))
        name = _FUNCTION_NAMES.get(value.func) or str(value.func)
        if value.func not in _FUNCTION_NAMES and not name.startswith("f_"):
            raise ExamgenError("the result has no closed form in the functions available.")
        return Apply(name.removeprefix("f_"), tuple(map(self.back, value.args)))

    def _position(self, expression: Expression) -> int:
        return min((self.order.get(name, 0) for name in names(expression)), default=-1)

    def _sum(self, terms: Iterable[Sym]) -> Expression:
        signed = [(bool(t.could_extract_minus_sign()), t) for t in terms]
        trees = [(minus, self.back(-t if minus else t)) for minus, t in signed]
        trees.sort(key=lambda entry: (entry[0], self._position(entry[1]) % (len(self.order) + 1)))
        minus, result = trees[0]
        result = apply("neg", result) if minus else result
        for minus, tree in trees[1:]:
            result = apply("-" if minus else "+", result, tree)
        return result

    def _product(self, value: Sym) -> Expression:
        coefficient, factors = value.as_coeff_mul(rational=False)
        if coefficient.is_negative:
            return apply("neg", self.back(-value))
        top, bottom = coefficient.as_numer_denom()
        above = [self.back(top)] if abs(top - 1) > 1e-14 else []
        below = [self.back(bottom)] if bottom != 1 else []
        for factor in factors:
            base, power = factor.as_base_exp() if factor.is_Pow else (factor, sympy.S.One)
            inverse = power.is_Number and power.is_negative
            (below if inverse else above).append(self._raised(base, -power if inverse else power))
        numerator = self._joined(above)
        return apply("/", numerator, self._joined(below)) if below else numerator

    def _raised(self, base: Sym, power: Sym) -> Expression:
        if power == 1:
            return self.back(base)
        if power == sympy.S.Half:
            return apply("sqrt", self.back(base))
        return apply("^", self.back(base), self.back(power))

    def _joined(self, factors: list[Expression]) -> Expression:
        """Numbers, then symbols as the author first wrote them, then brackets and functions."""

        def rank(factor: Expression) -> tuple[int, int]:
            base = factor
            if isinstance(factor, Apply) and factor.operator == "^":
                base = factor.arguments[0]
            if isinstance(base, Number) or base == apply("pi"):
                return 0, not isinstance(base, Number)
            if isinstance(base, Name):
                return 1, self._position(base)
            is_bracketed = level(base) < 9
            return 2 if is_bracketed else 3, self._position(base)

        return product_of(sorted(factors, key=rank) or [_ONE])


def _small_integer(digits: str) -> int | None:
    return int(digits) if digits.isdigit() and len(digits) < 5 else None
