"""The grammar of a student's formula. It is ambiguous, so one text may give several trees."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import reduce

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.expressions.expression import Apply, Expression, Number, apply
from examgen.maths.expressions.parser import is_huge_exponent, is_too_tall
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.responses.formula_tokens import PI, E, Token

_ONE = Number("1")
_MINUS_ONE = apply("neg", _ONE)
_RECIPROCALS = {"sec": "cos", "csc": "sin", "cot": "tan"}
_MOST_READINGS = 32


def trees_of(tokens: Sequence[Token]) -> Iterator[Expression]:
    """Each way to read the tokens, the strictest first. Raises ExamgenError if one fails."""
    waiting: list[list[int]] = [[]]
    for _ in range(_MOST_READINGS):
        if not waiting:
            break
        reader = _Reader(tokens, waiting.pop(0))
        given = len(reader.choices)
        yield reader.whole()
        for fork in range(given, len(reader.choices)):
            waiting += [[*reader.choices[:fork], way] for way in range(1, reader.forks[fork])]


def from_degrees(angle: Expression) -> Expression:
    """The angle in radians."""
    return apply("/", apply("*", angle, PI), Number("180"))


def unreadable() -> ExamgenError:
    return ExamgenError(say("This cannot be read as a formula."))


def _product(factors: Iterable[Expression]) -> Expression:
    return reduce(lambda left, right: apply("*", left, right), factors)


def _power(base: Expression, exponent: Expression) -> Expression:
    if is_huge_exponent(exponent):
        raise unreadable()
    return apply("^", base, exponent)


class _Reader:
    """One reading. Where the notation forks it follows `choices`, and then the first way."""

    def __init__(self, tokens: Sequence[Token], choices: list[int]) -> None:
        self.tokens, self.choices = tokens, choices
        self.forks: list[int] = []  # how many ways each fork had
        self.position = self.depth = self.open_bars = 0

    def choose(self, among: int) -> int:
        if among == 1:
            return 0
        self.forks.append(among)
        if len(self.choices) < len(self.forks):
            self.choices.append(0)
        return self.choices[len(self.forks) - 1]

    def peek(self) -> Token:
        return self.tokens[self.position] if self.position < len(self.tokens) else Token()

    def skip(self, *marks: str) -> str:
        """Take the next token if it is one of these marks, and return it."""
        mark = self.peek().mark
        if mark not in marks:
            return ""
        self.position += 1
        return mark

    def expect(self, mark: str) -> None:
        if not self.skip(mark):
            raise unreadable()

    def at_factor(self) -> bool:
        value, function, mark, _ = self.peek()
        return bool(value or function) or mark == "(" or (mark == "|" and not self.open_bars)

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise unreadable()
        yield
        self.depth -= 1

    def whole(self) -> Expression:
        formula = self.sum()
        if self.position < len(self.tokens) or is_too_tall(formula):
            raise unreadable()
        return formula

    def sum(self) -> Expression:
        result = self.product()
        while sign := self.skip("+", "-"):
            result = apply(sign, result, self.product())
        return result

    def product(self) -> Expression:
        factors, _ = self.side_by_side()
        result = _product(factors)
        while operator := self.skip("*", "/"):
            factors, unspaced = self.side_by_side()
            # A slash covers one factor, those up to a space, or all of them.
            reaches = sorted({1, unspaced, len(factors)}) if operator == "/" else [1]
            reach = reaches[self.choose(len(reaches))]
            result = apply(operator, result, _product(factors[:reach]))
            result = _product([result, *factors[reach:]])
        return result

    def side_by_side(self) -> tuple[list[Expression], int]:
        """Factors with no sign between them, and how many come before the first space."""
        factors, spaces = [self.signed()], []
        while self.at_factor():
            if self.peek().spaced:
                spaces.append(len(factors))
            factors.append(self.signed())
        return factors, min(spaces, default=len(factors))

    def signed(self) -> Expression:
        with self.nested():
            if sign := self.skip("+", "-"):
                return apply("neg", self.signed()) if sign == "-" else self.signed()
            base = self.atom()
            if self.skip("°"):
                base = from_degrees(base)
            return _power(base, self.exponent(base)) if self.skip("^") else base

    def exponent(self, base: Expression) -> Expression:
        is_bare = self.peek().value is not None
        exponent = self.signed()
        if is_bare and exponent == _ONE and self.skip("/"):  # x^1/2 is never a first power
            exponent = apply("/", exponent, self.atom())
        while base == E and self.at_factor() and not self.peek().spaced and self.choose(2):
            exponent = apply("*", exponent, self.signed())  # e^2x
        return exponent

    def atom(self) -> Expression:
        if self.skip("("):
            inner = self.sum()
            self.expect(")")
            return inner
        if self.skip("|"):
            self.open_bars += 1
            inner = self.sum()
            self.expect("|")
            self.open_bars -= 1
            return apply("abs", inner)
        value, function, _, _ = self.peek()
        if not (value or function) or (isinstance(value, Number) and math.isinf(value.si)):
            raise unreadable()
        self.position += 1
        with self.nested():
            return value or self.call(function)

    def call(self, function: str) -> Expression:
        if function == "frac":
            return apply("/", self.atom(), self.atom())
        if function == "log":
            function = ("ln", "log10")[self.choose(2)]
        power = self.power_of_function()
        if power == _MINUS_ONE and function in ("sin", "cos", "tan"):
            function, power = "a" + function, _ONE
        arguments = self.arguments()
        name = _RECIPROCALS.get(function, function)
        if not FUNCTIONS[name].takes(len(arguments)):
            raise unreadable()
        call = Apply(name, arguments)
        if function in _RECIPROCALS:
            call = apply("/", _ONE, call)
        return call if power == _ONE else _power(call, power)

    def power_of_function(self) -> Expression:
        """The 2 of sin^2 x, or 1 if there is none."""
        if not self.skip("^"):
            return _ONE
        return apply("neg", self.atom()) if self.skip("-") else self.atom()

    def arguments(self) -> tuple[Expression, ...]:
        if not self.skip("("):
            return (self.bare_argument(),)
        arguments = [self.sum()]
        while self.skip(","):
            arguments.append(self.sum())
        self.expect(")")
        return tuple(arguments)

    def bare_argument(self) -> Expression:
        """An argument without brackets, as in sin 2x or √2gh."""
        argument = self.signed()
        while self.peek().value and self.choose(2) == 0:
            argument = apply("*", argument, self.signed())
        return argument
