"""Rearranges one equation for one unknown, by the moves that a teacher would make."""

import sympy

from examgen.core.errors import ExamgenError
from examgen.maths.algebra.bridge import Bridge, Sym
from examgen.maths.algebra.deadline import deadline
from examgen.maths.algebra.isolate import Roots
from examgen.maths.expressions.expression import Equation, Expression, Number, apply, names

_PI = apply("pi")
_MOST_DEGREE = 12


def roots_by_moves(
    equation: Equation, unknown: str, *, positive: bool, turns: bool
) -> Roots | None:
    """Do the work of `isolate`."""
    left, right = equation if unknown in names(equation[0]) else equation[::-1]
    algebra = _Algebra(unknown, *equation)
    algebra.positive, algebra.turns = positive, turns
    with deadline():
        try:
            found = algebra.peel(algebra.terms(left) - algebra.terms(right), sympy.S.Zero)
            return Roots(tuple(map(algebra.back, found)), algebra.quadratic) if found else None
        except (_Stuck, ExamgenError):
            return None


class _Stuck(Exception):
    """No move brings the unknown nearer to standing alone."""


class _Algebra(Bridge):
    positive = turns = False
    quadratic: tuple[Expression, Expression, Expression] | None = None

    def peel(self, side: Sym, other: Sym) -> list[Sym]:
        """The values of x for which `side` equals `other`, which is free of x."""
        if side == self.x:
            return [other]
        if not side.has(self.x):
            raise _Stuck
        constant, rest = side.as_independent(self.x, as_Add=True)
        if constant != 0:
            other = other - constant
            if rest.as_coeff_Mul()[0].is_negative:
                rest, other = -rest, -other
            return self.peel(rest, self.grouped(other))
        factor, rest = side.as_independent(self.x, as_Add=False)
        if factor != 1:
            return self.peel(rest, other / factor)
        if side.is_Pow:
            return self.undo_power(side.base, side.exp, other)
        if side.is_Function and sum(argument.has(self.x) for argument in side.args) == 1:
            return self.undo_function(side, self.back(other))
        return self.collect(side, other)

    def each(self, side: Sym, *values: Expression) -> list[Sym]:
        return [root for value in values for root in self.peel(side, self.hold(value))]

    def angles(self, side: Sym, *values: Expression) -> list[Sym]:
        turn = apply("*", Number("2"), _PI)
        further = [apply(way, value, turn) for way in "+-" for value in values if self.turns]
        return self.each(side, *values, *further)

    def undo_power(self, base: Sym, power: Sym, other: Sym) -> list[Sym]:
        if power < 0:
            return self.peel(base**-power, 1 / other)
        value = self.back(other)
        root = apply("sqrt", value) if power == 2 else apply("^", value, self.back(1 / power))
        if self.positive and base == self.x:
            return self.each(base, root)
        if power % 2 == 0:
            return self.each(base, root) + self.peel(base, -self.hold(root))
        negative = apply("^", self.back(-other), self.back(1 / power))
        return self.each(base, root) + self.peel(base, -self.hold(negative))

    def undo_function(self, side: Sym, value: Expression) -> list[Sym]:
        name, inner = str(side.func).removeprefix("f_"), side.args[0]
        principal = apply("a" + name, value)
        match name:
            case "sqrt":
                return self.peel(inner, self.over(value) ** 2)
            case "^" if inner.has(self.x):
                root = apply("^", value, self.back(1 / side.args[1]))
                if self.positive and inner == self.x:
                    return self.each(inner, root)
                if not side.args[1].is_Rational or side.args[1].is_Integer:
                    return self.each(inner, root) + self.peel(inner, -self.hold(root))
                return self.each(inner, root)
            case "^":
                ratio = apply("/", apply("ln", value), apply("ln", self.back(inner)))
                return self.each(side.args[1], ratio)
            case "exp" | "ln":
                return self.each(inner, apply("ln" if name == "exp" else "exp", value))
            case "log10":
                return self.each(inner, apply("^", Number("10"), value))
            case "abs":
                return self.each(inner, value, apply("neg", value))
            case "asin" | "acos" | "atan":
                return self.each(inner, apply(name[1:], value))
            case "cos":
                return self.angles(inner, principal, apply("neg", principal))
            case "sin" | "tan":
                turn = apply("if", apply("<", value, Number("0")), apply("neg", _PI), _PI)
                ends = (turn, principal) if name == "sin" else (principal, turn)
                return self.angles(inner, principal, apply("-", *ends))
        raise _Stuck

    def collect(self, side: Sym, other: Sym) -> list[Sym]:
        """Solve for an unknown that appears more than once, by collecting its terms."""
        if sum(abs(p.exp) for p in side.atoms(sympy.Pow) if p.base.is_Add) > _MOST_DEGREE:
            raise _Stuck
        groups = self.groups(side - other)
        shapes = set(groups) - {1}
        if len(shapes) == 1 and (shape := shapes.pop()) != side:
            return self.balance(shape, groups[shape], groups.get(sympy.S.One, sympy.S.Zero))
        if not self.powers(groups):
            groups = self.groups(sympy.together(side - other).as_numer_denom()[0])
        return self.polynomial(self.powers(groups))

    def groups(self, value: Sym) -> dict[Sym, Sym]:
        """Each way that x appears in the expanded `value`, with its coefficient."""
        groups: dict[Sym, Sym] = {}
        shielded = {f: sympy.Dummy() for f in value.atoms(sympy.Function)}
        expanded = sympy.expand(value.xreplace(shielded))
        for term in sympy.Add.make_args(expanded.xreplace({d: f for f, d in shielded.items()})):
            coefficient, shape = term.as_independent(self.x, as_Add=False)
            groups[shape] = groups.get(shape, 0) + coefficient
        return {shape: total for shape, total in groups.items() if total != 0}

    def powers(self, groups: dict[Sym, Sym]) -> dict[int, Sym]:
        """Coefficients by power of x; none unless x appears only in powers."""
        if any(shape != 1 and shape.as_base_exp()[0] != self.x for shape in groups):
            return {}
        return {0 if s == 1 else int(s.as_base_exp()[1]): total for s, total in groups.items()}

    def tidy(self, value: Sym) -> Sym:
        return self.grouped(sympy.factor_terms(value))

    def balance(self, shape: Sym, coefficient: Sym, constant: Sym) -> list[Sym]:
        """Solve coefficient·shape + constant = 0, with the signs that read best."""
        if self.tidy(-constant).as_coeff_Mul()[0].is_negative:
            coefficient, constant = -coefficient, -constant
        return self.peel(shape, self.tidy(-constant) / self.tidy(coefficient))

    def polynomial(self, powers: dict[int, Sym]) -> list[Sym]:
        if len(powers) not in (2, 3):
            raise _Stuck
        low, *_, high = ordered = sorted(powers)
        zero = [sympy.S.Zero] if low > 0 and not self.positive else []
        if len(powers) == 2:
            return self.balance(self.x ** (high - low), powers[high], powers[low]) + zero
        if 2 * ordered[1] != low + high:
            raise _Stuck
        sign = -1 if self.tidy(powers[high]).as_coeff_Mul()[0].is_negative else 1
        c, b, a = (self.tidy(sign * powers[power]) for power in ordered)
        if high - low == 2:
            self.quadratic = self.back(a), self.back(b), self.back(c)
        radical = self.hold(apply("sqrt", self.back(b**2 - 4 * a * c)))
        roots = (self.grouped(-b + way * radical) / (2 * a) for way in (1, -1))
        return [x for root in roots for x in self.peel(self.x ** (ordered[1] - low), root)] + zero
