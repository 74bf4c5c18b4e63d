"""An author's formula as an `Expression`. Only known operators and functions get through."""

import math
import re
from collections.abc import Callable, Collection, Iterable
from typing import NoReturn

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.maths.expressions.expression import (
    CALCULUS,
    COMPARISONS,
    Apply,
    Equation,
    Expression,
    Name,
    Number,
    apply,
    is_condition,
    walk,
)
from examgen.maths.functions.known_functions import ALIASES, FUNCTIONS
from examgen.maths.functions.other_names import nearest_function
from examgen.maths.units.definitions import parse_unit

RESERVED = ("pi", "and", "or", "not", "if", "else")
NAME = r"[^\W\d_]\w*"
DIGITS = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]{1,3})?"

_UNIT_FACTOR = rf"(?:°[CF]?|%|{NAME})(?:\^-?\d+)?"
_BARE_UNIT = re.compile(rf"\s*({_UNIT_FACTOR}(?:[*/]{_UNIT_FACTOR})*)")
_BRACKETED_UNIT = re.compile(r"\s*\[([^\]]*)\]")
_TOKEN = re.compile(rf"\s*({DIGITS}|{NAME}|[<>=!]=|\S|$)")
_SYMBOLS = str.maketrans(
    {
        "−": "-",
        "×": "*",
        "·": "*",
        "≤": "<=",
        "≥": ">=",
        "≠": "!=",
        "π": "pi",
        "²": "^2",
        "³": "^3",
    }
)


class Vocabulary(frozenset[str]):
    """The names of a question. `imaginary` is among them, if it names the imaginary unit."""

    imaginary: str

    def __new__(cls, names: Iterable[str] = (), imaginary: str = "") -> "Vocabulary":
        known = super().__new__(cls, {*names, imaginary} - {""})
        known.imaginary = imaginary
        return known


def imaginary_in(known: Collection[str]) -> str:
    """The name of the imaginary unit, if these names have one."""
    return known.imaginary if isinstance(known, Vocabulary) else ""


def parse(text: str, known: Collection[str] | None = None) -> Expression:
    """Read a formula or a condition. `known` names are never taken for units, or for infinity.

    With none stated, as for a stored key, `inf` may be a name, so only ∞ is infinity.
    """
    parser = _Parser(text, ("inf",) if known is None else known)
    expression = parser.conditional()
    parser.finish(expression)
    return expression


def parse_equation(text: str, known: Collection[str] = ()) -> Equation:
    """Read two formulas with "=" between them."""
    parser = _Parser(text, known)
    left = parser.sum()
    if not parser.peek():
        parser.fail('it has no "="', "Write an equation, such as A = pi*D^2/4.")
    parser.expect("=")
    right = parser.conditional()
    parser.finish(left, right)
    return left, right


def parse_call(text: str, known: Collection[str] = ()) -> tuple[str, tuple[Expression, ...]]:
    """Read a name and its arguments, where the name is no function of formulas."""
    parser = _Parser(text, known)
    name = parser.take()
    parser.expect("(")
    arguments = parser.arguments(")")
    parser.finish(*arguments)
    return name, arguments


def parse_number(text: str, unit: str = "") -> Number:
    """Read a decimal with an optional unit, such as `1e-6 m^2/s`; `unit` serves if it has none."""
    plain = re.sub(rf"^\s*\$({DIGITS})", r"\1 dollar", text.replace("−", "-"))
    plain = re.sub(rf"^\s*([€£¥])({DIGITS})", r"\2 \1", plain)
    match = re.fullmatch(rf"\s*([-+]?{DIGITS})\s*(.*?)\s*", plain, re.DOTALL)
    if not match or re.match(r"[,.*x×^/]\s*\d|\d(?!/)", match[2]) or len(match[1]) > 40:
        raise ExamgenError(
            f'"{text}" is not a number with a unit.',
            hint="Write it like 9.8 m/s^2 or 1.5e-3, with a decimal point and no digit groups.",
        )
    digits = re.sub(r"^(-?)\.", r"\g<1>0.", match[1].lstrip("+")).rstrip(".")
    if not math.isfinite(float(digits)):
        raise ExamgenError(f"{digits} is too large a number.")
    written = re.sub(r"^/", "1/", match[2].strip("[]"))
    return Number(digits, parse_unit(written or unit))


def is_too_tall(expression: Expression) -> bool:
    """Whether the tree chains more operations than recursion over it can safely follow."""
    row, height = [expression], 0
    while row:
        row = [argument for node in row if isinstance(node, Apply) for argument in node.arguments]
        height += 1
    return height > 2 * limits.EXPRESSION_DEPTH


def is_huge_exponent(exponent: Expression) -> bool:
    """Whether this is a number, perhaps with a sign, above the limit for exponents."""
    nodes = list(walk(exponent))
    numbers = [node.si for node in nodes if isinstance(node, Number)]
    return len(nodes) <= 2 and any(number > limits.EXPONENT for number in numbers)


class _Parser:
    """Recursive descent, with one method for each level of precedence."""

    def __init__(self, text: str, known: Collection[str]) -> None:
        self.original = " ".join(text.split())
        self.text = self.original.translate(_SYMBOLS).replace("**", "^")
        self.known = known
        self.position = 0
        self.depth = 0
        if len(text) > limits.EXPRESSION_CHARACTERS:
            self.fail(f"it has more than {limits.EXPRESSION_CHARACTERS:,} characters")

    def fail(self, cause: str, hint: str = "") -> NoReturn:
        shown = self.original if len(self.original) < 90 else self.original[:87] + "…"
        raise ExamgenError(f'cannot read "{shown}": {cause}.', hint=hint)

    def _next(self) -> re.Match[str]:
        match = _TOKEN.match(self.text, self.position)
        assert match is not None  # the pattern also matches the end of the text
        return match

    def peek(self) -> str:
        return self._next()[1]

    def take(self) -> str:
        match = self._next()
        self.position = match.end()
        return match[1]

    def skip(self, token: str) -> bool:
        return self.peek() == token and bool(self.take())

    def expect(self, token: str) -> None:
        if not self.skip(token):
            self.unexpected(f'"{token}" is missing')

    def unexpected(self, at_end: str) -> NoReturn:
        token = self.peek()
        if not token:
            self.fail(at_end)
        hint = ""
        if token == "=":
            hint = 'An equation has one "=", and a condition compares with "==".'
        elif token in "\\{}$":
            hint = "Formulas are plain text, not LaTeX: write rho*V^2/2."
        elif token == "(" or token[0].isalnum():
            hint = 'Write "*" between factors.'
        self.fail(f'"{token}" is out of place', hint)

    def finish(self, *expressions: Expression) -> None:
        if self.peek():
            self.unexpected("")
        for expression in expressions:
            if is_too_tall(expression):
                self.fail("it chains too many operations", "Split it into steps.")
            self.check_kinds(expression, is_condition(expression))

    def check_kinds(self, node: Expression, condition: bool) -> None:
        """Check that conditions and numbers each stand only where they belong."""
        if is_condition(node) != condition:
            self.fail("a condition is needed" if condition else "a condition is used as a number")
        if not isinstance(node, Apply):
            return
        if node.operator == "list" and len(node.arguments) == 1:
            self.fail("square brackets make a list", "Group with round brackets.")
        arguments = node.arguments
        if node.operator == "interp" and not all(isinstance(a, Name) for a in arguments[1:]):
            arguments = (arguments[0], *self.table(*arguments[1:]))
        elif node.operator in CALCULUS and not isinstance(arguments[1], Name):
            self.fail(f"{node.operator} needs a variable", _usage(node.operator))
        for index, argument in enumerate(arguments):
            logical = node.operator in ("and", "or", "not") or (node.operator, index) == ("if", 0)
            self.check_kinds(argument, logical)

    def table(self, xs: Expression, ys: Expression) -> tuple[Expression, ...]:
        across, up = (
            e.arguments if isinstance(e, Apply) and e.operator == "list" else () for e in (xs, ys)
        )
        if not len(across) == len(up) > 1:
            self.fail("interp needs two lists of equal length", _usage("interp"))
        return across + up

    def conditional(self) -> Expression:
        value = self.joined("or")
        if not self.skip("if"):
            return value
        condition = self.joined("or")
        self.expect("else")
        return apply("if", condition, value, self.nested(self.conditional))

    def nested(self, rule: Callable[[], Expression]) -> Expression:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            self.fail(f"it is nested more than {limits.EXPRESSION_DEPTH} deep")
        expression = rule()
        self.depth -= 1
        return expression

    def joined(self, word: str) -> Expression:
        result = self.joined("and") if word == "or" else self.comparison()
        while self.skip(word):
            result = apply(word, result, self.joined("and") if word == "or" else self.comparison())
        return result

    def comparison(self) -> Expression:
        if self.skip("not"):
            return apply("not", self.nested(self.comparison))
        left = self.sum()
        chain: Expression | None = None
        while self.peek() in COMPARISONS:
            relation, right = self.take(), self.sum()
            link = apply(relation, left, right)
            chain = link if chain is None else apply("and", chain, link)
            left = right
        return left if chain is None else chain

    def sum(self) -> Expression:
        result = self.product()
        while self.peek() in ("+", "-"):
            result = apply(self.take(), result, self.product())
        return result

    def product(self) -> Expression:
        result = self.signed()
        while self.peek() in ("*", "/"):
            result = apply(self.take(), result, self.signed())
        return result

    def signed(self) -> Expression:
        if self.skip("+"):
            return self.nested(self.signed)
        if self.skip("-"):
            operand = self.nested(self.signed)
            if isinstance(operand, Number) and operand.unit.offset:  # −5 °C is not −278 K
                return Number("-" + operand.digits, operand.unit)
            return apply("neg", operand)
        base = self.atom()
        if not self.skip("^"):
            return base
        exponent = self.nested(self.signed)
        if is_huge_exponent(exponent):
            self.fail(f"an exponent is above {limits.EXPONENT}")
        return apply("^", base, exponent)

    def atom(self) -> Expression:
        token = self.peek()
        if re.fullmatch(DIGITS, token):
            return parse_number(self.take(), self.unit(token))
        if self.skip("∞"):
            return Apply("inf")
        if self.skip("("):
            inner = self.nested(self.conditional)
            self.expect(")")
            return inner
        if self.skip("["):
            return Apply("list", self.arguments("]"))
        if not re.fullmatch(NAME, token) or token in ("and", "or", "not", "else"):
            self.unexpected("it ends too soon")
        self.take()
        if token in ("pi", imaginary_in(self.known)):
            return Apply(token)
        if token == "inf" and token not in self.known:
            return Apply("inf")
        return self.call(ALIASES.get(token, token)) if self.skip("(") else Name(token)

    def unit(self, digits: str) -> str:
        """The unit after a number, bare (`3 m/s`) or bracketed (`3 [m/s]`)."""
        match = _BRACKETED_UNIT.match(self.text, self.position)
        if match is None:
            match = _BARE_UNIT.match(self.text, self.position)
            words = re.findall(NAME, match[1]) if match else []
            if match is None or match[1] in RESERVED[1:]:
                return ""
            called = self.text[match.end() :].startswith("(")
            if called or any(word in self.known or word == "pi" for word in words):
                self.fail(
                    f'"{digits} {match[1]}" could be a product or a quantity',
                    f"Write {digits}*{match[1]} for a product, {digits} [{match[1]}] for a unit.",
                )
        self.position = match.end()
        return match[1]

    def arguments(self, closing: str) -> tuple[Expression, ...]:
        found = [self.nested(self.conditional)]
        while self.skip(","):
            found.append(self.nested(self.conditional))
        self.expect(closing)
        return tuple(found)

    def call(self, function: str) -> Expression:
        if function not in FUNCTIONS:
            hint = f"For a product write {function}*(…)."
            if function not in self.known and (nearest := nearest_function(function)):
                hint = f'Did you mean "{nearest}"?'
            self.fail(f'there is no function "{function}"', hint)
        arguments = self.arguments(")")
        if function == "sum" and len(arguments) > 1:
            function = "series"
        elif function in ("min", "max") and len(arguments) == 1:
            function += "imum"
        if not FUNCTIONS[function].takes(len(arguments)):
            fewest, _ = FUNCTIONS[function].arity
            self.fail(f"{function} takes {fewest}, not {len(arguments)}, values", _usage(function))
        return Apply(function, arguments)


def _usage(function: str) -> str:
    usage = FUNCTIONS[function].usage
    return f"Write {usage}." if usage else ""
