"""The grammar of a student's formula. It is ambiguous, so one text may give several trees."""

import math
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.expressions.expression import Apply, Expression, Number, apply, product_of
from examgen.maths.expressions.parser import is_huge_exponent, is_too_tall
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.responses.formula_tokens import INDEX, PI, E, Token

_ONE = Number("1")
_MINUS_ONE = apply("neg", _ONE)
_COMMON_BASES = (E, Number("10"), Number("2"))


class Reading(NamedTuple):
    formula: Expression
    doubt: str = ""  # why a person should confirm this reading before it scores


def readings_of(tokens: Sequence[Token], most: int) -> Iterator[Reading]:
    """Each way to read the tokens, the strictest first, out of at most so many tries."""
    waiting: list[list[int]] = [[]]
    for _ in range(most):
        if not waiting:
            break
        reader = _Reader(tokens, waiting.pop(0))
        given = len(reader.choices)
        with suppress(ExamgenError):
            yield Reading(reader.whole(), reader.doubt)
        for fork in range(given, len(reader.choices)):
            waiting += [[*reader.choices[:fork], way] for way in range(1, reader.forks[fork])]


def from_degrees(angle: Expression) -> Expression:
    """The angle in radians."""
    return apply("/", apply("*", angle, PI), Number("180"))


def unreadable() -> ExamgenError:
    return ExamgenError(say("This cannot be read as a formula."))


def _power(base: Expression, exponent: Expression) -> Expression:
    if is_huge_exponent(exponent):
        raise unreadable()
    match exponent:  # an odd root of a negative number is real
        case Apply("/", (power, Number(digits) as index)) if _is_whole(power) and _is_odd(digits):
            return apply("^", apply("root", base, index), power)
        case Apply("neg", (Apply("/") as fraction,)):
            return apply("/", _ONE, _power(base, fraction))
    return apply("^", base, exponent)


def _is_whole(number: Expression) -> bool:
    match number:
        case Number(digits) | Apply("neg", (Number(digits),)):
            return digits.isdigit()
    return False


def _is_odd(digits: str) -> bool:
    return digits.isdigit() and digits[-1] in "13579"


def _with_index(function: str, argument: Expression, index: Expression) -> Expression:
    """A logarithm to a base, or a root of an index."""
    if function == "log" and index in _COMMON_BASES:
        return apply(("ln", "log10", "log2")[_COMMON_BASES.index(index)], argument)
    return apply("log" if function == "log" else "root", argument, index)


class _Reader:
    """One reading. Where the notation forks it follows `choices`, and then the first way."""

    def __init__(self, tokens: Sequence[Token], choices: list[int]) -> None:
        self.tokens, self.choices = tokens, choices
        self.forks: list[int] = []  # how many ways each fork had
        self.position = self.depth = self.open_bars = 0
        self.doubt = ""
        self.usual_base: Expression | None = None  # of a plain log, the same all through

    def choose(self, among: int) -> int:
        if among == 1:
            return 0
        self.forks.append(among)
        if len(self.choices) < len(self.forks):
            self.choices.append(0)
        return self.choices[len(self.forks) - 1]

    def peek(self, ahead: int = 0) -> Token:
        place = self.position + ahead
        return self.tokens[place] if place < len(self.tokens) else Token()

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
        result = product_of(factors)
        while operator := self.skip("*", "/"):
            factors, unspaced = self.side_by_side()
            # A slash covers one factor, those up to a space, or all of them.
            reaches = sorted({1, unspaced, len(factors)}) if operator == "/" else [1]
            reach = reaches[self.choose(len(reaches))]
            result = apply(operator, result, product_of(factors[:reach]))
            result = product_of([result, *factors[reach:]])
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
        is_bracketed = self.peek().mark == "("
        exponent = self.signed()
        if is_bare and exponent == _ONE and self.skip("/"):  # x^1/2 is never a first power
            exponent = apply("/", exponent, self.atom())
        while base == E and self.at_factor() and not self.peek().spaced and self.choose(2):
            exponent = apply("*", exponent, self.signed())  # e^2x
        return self.maybe_divided(exponent) if base == E and not is_bracketed else exponent

    def maybe_divided(self, argument: Expression) -> Expression:
        """The argument, or in a doubtful reading its quotient: e^-t/RC may be e^(-t/RC)."""
        if self.peek().mark != "/" or self.peek().spaced or not self.choose(2):
            return argument
        self.skip("/")
        self.doubt = say("It scores if the division belongs inside the exponent or the function.")
        divisors = [self.signed()]
        while self.peek().value and not self.peek().spaced:
            divisors.append(self.signed())
        return apply("/", argument, product_of(divisors))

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
        index = self.index(function) if function in ("log", "root", "sqrt") else None
        power = self.power_of_function()
        if power == _MINUS_ONE and "a" + function in FUNCTIONS:
            function, power = "a" + function, _ONE
        arguments = self.arguments(function)
        if function == "log10" and len(arguments) == 2:  # lg(x, 3)
            function = "log"
        if index and len(arguments) == 1:
            call = _with_index(function, arguments[0], index)
        elif function in ("log", "root") and not index:
            call = self.log_or_root(function, arguments)
        elif FUNCTIONS[function].takes(len(arguments)) and not index:
            call = Apply(function, arguments)
        else:
            raise unreadable()
        return call if power == _ONE else _power(call, power)

    def index(self, function: str) -> Expression | None:
        """The base or index before the argument: log_2 x, log2(x), or perhaps log[2](x)."""
        if self.skip(INDEX):
            return self.atom()
        first, second = self.peek(), self.peek(1)
        if function == "log" and isinstance(first.value, Number) and first.value.digits.isdigit():
            return self.digits_as_base(first, second)
        marks = first.mark + self.peek(2).mark + self.peek(3).mark
        if marks == "()(" and second.value and self.choose(2):
            self.doubt = say("It scores if the first brackets hold a base or an index.")
            return self.atom()
        return None

    def digits_as_base(self, digits: Token, after: Token) -> Expression | None:
        """The 2 of log2(x), or None for the readings of log 2x as log(2x) and log(2)·x."""
        if not (after.value or after.function or after.mark in ("(", "|", "^")):
            return None
        is_base = self.choose(2) == 0
        if digits.spaced and is_base:
            self.doubt = say("It scores if the number after log is its base.")
        elif not (digits.spaced or is_base) and after.mark == "(":
            self.doubt = say("It scores if the number after log is not its base.")
        return self.atom() if is_base else None

    def log_or_root(self, function: str, arguments: tuple[Expression, ...]) -> Expression:
        """A logarithm or a root, whose base or index is the second argument if there is one."""
        match arguments:
            case (argument,) if function == "log":
                return _with_index(function, argument, self.base_of_plain_log())
            case (argument,):
                return apply("sqrt", argument)
            case (argument, index):
                if self.choose(2):
                    self.doubt = say("It scores if the base or index is written first.")
                    argument, index = index, argument
                return _with_index(function, argument, index)
        raise unreadable()

    def base_of_plain_log(self) -> Expression:
        if self.usual_base is None:
            self.usual_base = _COMMON_BASES[self.choose(len(_COMMON_BASES))]
            if self.usual_base == Number("2"):
                self.doubt = say("It scores if log means the logarithm to base 2.")
        return self.usual_base

    def power_of_function(self) -> Expression:
        """The 2 of sin^2 x, or 1 if there is none."""
        if not self.skip("^"):
            return _ONE
        return apply("neg", self.atom()) if self.skip("-") else self.atom()

    def arguments(self, function: str) -> tuple[Expression, ...]:
        if not self.skip("("):
            argument = self.bare_argument()
            return (argument if function in ("sqrt", "root") else self.maybe_divided(argument),)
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
