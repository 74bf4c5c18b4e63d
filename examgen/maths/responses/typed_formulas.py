"""A formula as a student writes it, turned into the strict text that the safe parser reads."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from contextlib import contextmanager

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.maths.functions.elementary import TRIGONOMETRY
from examgen.maths.responses.spelling import plainly

_FUNCTIONS = {name: name for name in ("sqrt", "exp", "ln", "log", "log10", "abs", *TRIGONOMETRY)}
_FUNCTIONS |= {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "√": "sqrt", "frac": "frac"}
_FUNCTIONS |= {"sec": "1/cos", "csc": "1/sin", "cosec": "1/sin", "cot": "1/tan", "dfrac": "frac"}
_FUNCTIONS |= {"min": "min", "max": "max", "lg": "log10", "root": "sqrt"}
_NUMBER = re.compile(r"(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3}(?![\d.]))?", re.ASCII)
_GREEK = re.compile("[Α-ω]")
_GREEK_NAME = re.compile(
    "alpha|beta|gamma|delta|epsilon|zeta|theta|eta|kappa|lambda|rho|sigma|tau|phi|chi|psi|omega",
    re.IGNORECASE,
)
_MARKS = str.maketrans("[]{}·", "()()*")
_DEGREES = re.compile(r"\b(?:sin|cos|tan)\(\d{2,3}(?:\.\d+)?(?=[-+)])")  # as in cos(90 - theta)
_NOT_A_LABEL = re.compile(r"^[-\d]|[+*√]|sqrt|(?<!\bd)(?<!/d[a-z])\^")  # unlike V, or d^2y/dx^2
_MOST_READINGS = 32

Token = tuple[str, str, bool]
"""A kind ("value", "function" or "mark"), its strict text, and whether a space came before."""


def strict_readings(text: str, names: Mapping[str, str]) -> list[str]:
    """The ways to read `text`, the strictest first. `names` maps each spelling to its name.

    >>> strict_readings("V²/2g", {"V": "V", "g": "g"})
    ['(V)^(2)/2*g', '(V)^(2)/(2*g)']
    """
    tokens = list(_tokens(_right_side(plain_symbols(text), names), names))
    readings: dict[str, None] = {}
    waiting: list[list[int]] = [[]]
    for _ in range(_MOST_READINGS):
        if not waiting:
            break
        reader = _Reader(tokens, waiting.pop(0))
        given = len(reader.choices)
        readings[reader.whole()] = None
        waiting += [
            [*reader.choices[:fork], other]
            for fork in range(given, len(reader.choices))
            for other in range(1, reader.forks[fork])
        ]
    return list(readings | dict.fromkeys(_DEGREES.sub(r"\g<0>*pi/180", r) for r in readings))


def plain_symbols(text: str) -> str:
    """Greek spelled out, and subscripts without their underscore or braces."""
    text = re.sub(r"(?<=\w)_(?:\{([^{}]*)\}|\((\w*)\))?", r"\1\2", plainly(text))
    return _GREEK.sub(_spelled_out, text).replace("\\var", "\\").replace("\\", "")


def _spelled_out(letter: re.Match[str]) -> str:
    name = unicodedata.name(letter[0], "?").split()[-1].replace("LAMDA", "LAMBDA")
    return name.capitalize() if letter[0].isupper() else name.lower()


def _right_side(text: str, names: Mapping[str, str]) -> str:
    if re.search(r"[<>≤≥;]|\bor\b|\band\b", text):
        raise ExamgenError("This is not a single formula.")
    sides = re.split("[=~]", text.rpartition(": ")[2].replace("**", "^"))
    if len(sides) > 1 and _NOT_A_LABEL.search(sides[0]):
        raise ExamgenError("This is an equation that has not been solved for the answer.")
    if len(sides) > 2 and _NUMBER.fullmatch(sides[-1].strip(" -.").replace(",", ".")):
        raise ExamgenError("This is a formula followed by a number.")
    if re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", sides[-1]):
        raise ExamgenError("The comma may be a decimal mark or may separate thousands.")
    text = sides[-1].strip().rstrip(".").translate(_MARKS)
    if "x" not in names:
        text = text.replace(" x ", "*")
    return text if re.search("min|max", text) else re.sub(r"(?<=\d),(?=\d)", ".", text)


def _tokens(text: str, names: Mapping[str, str]) -> Iterator[Token]:
    words = {"pi": ("value", "pi"), "e": ("value", "exp(1)")}
    words |= {word: ("function", strict) for word, strict in _FUNCTIONS.items()}
    words |= {spelling: ("value", name) for spelling, name in names.items()}
    position = 0
    while position < len(text):
        spaced = text[position] == " "
        position += spaced
        if number := _NUMBER.match(text, position):
            position = number.end()
            yield "value", number[0], spaced
        elif text[position] in "+-*/^(),|°":
            position += 1
            yield "mark", text[position - 1], spaced
        else:
            word = _word_at(text, position, words)
            position += len(word)
            yield (*words[word], spaced)


def _word_at(text: str, position: int, words: Mapping[str, object]) -> str:
    """The longest known word here. Another case will do, if only one word is spelled so."""
    loose = [word for word in words if text[position:].lower().startswith(word.lower())]
    fits = [word for word in loose if text.startswith(word, position)]
    fits += [word for word in loose if sum(len(other) == len(word) for other in loose) == 1]
    word = max(fits, key=len, default="")
    # x2 may be a product, a power or another symbol.
    if not word or (word not in _FUNCTIONS and text[position + len(word) :][:1].isdigit()):
        unknown = _unknown_at(text, position)
        raise ExamgenError(f'"{unknown[:30]}" is not one of the symbols to be used.')
    return word


def _unknown_at(text: str, position: int) -> str:
    """The whole of a word whose first letters happened to be symbols: tau, and not t and au."""
    for letter in _GREEK_NAME.finditer(text):
        if letter.start() < position < letter.end():
            return letter[0]
    rest = re.split(r"(?<=.)\W", text[position:])[0]
    start = re.search(r"[A-Z]?[a-z]*$", text[:position])
    return start[0] + rest if start and rest[0].islower() else rest


class _Reader:
    """One reading. Where the notation forks it follows `choices`, and then the first way."""

    def __init__(self, tokens: list[Token], choices: list[int]) -> None:
        self.tokens, self.choices = tokens, choices
        self.forks: list[int] = []
        self.position = self.depth = self.open_bars = 0

    def choose(self, among: int) -> int:
        if among == 1:
            return 0
        self.forks.append(among)
        if len(self.choices) < len(self.forks):
            self.choices.append(0)
        return self.choices[len(self.forks) - 1]

    def peek(self) -> Token:
        return (
            self.tokens[self.position] if self.position < len(self.tokens) else ("end", "", False)
        )

    def skip(self, *marks: str) -> str:
        kind, text, _ = self.peek()
        if kind != "mark" or text not in marks:
            return ""
        self.position += 1
        return text

    def expect(self, mark: str) -> None:
        if not self.skip(mark):
            raise _unreadable()

    def at_factor(self) -> bool:
        kind, text, _ = self.peek()
        return kind in ("value", "function") or text == "(" or (text == "|" and not self.open_bars)

    @contextmanager
    def nested(self) -> Iterator[None]:
        self.depth += 1
        if self.depth > limits.EXPRESSION_DEPTH:
            raise _unreadable()
        yield
        self.depth -= 1

    def whole(self) -> str:
        text = self.sum()
        if self.position < len(self.tokens):
            raise _unreadable()
        return text

    def sum(self) -> str:
        text = self.product()
        while sign := self.skip("+", "-"):
            text += sign + self.product()
        return text

    def product(self) -> str:
        text = "*".join(factor for factor, _ in self.side_by_side())
        while operator := self.skip("*", "/"):
            factors = self.side_by_side()
            reach = self.reach(factors) if operator == "/" else 1
            under = "*".join(factor for factor, _ in factors[:reach])
            text += operator + (f"({under})" if reach > 1 else under)
            text += "".join(f"*{factor}" for factor, _ in factors[reach:])
        return text

    def reach(self, factors: list[tuple[str, bool]]) -> int:
        """How many factors a slash covers: one, up to a space, or all."""
        space = next((n for n, (_, spaced) in enumerate(factors) if n and spaced), len(factors))
        reaches = sorted({1, space, len(factors)})
        return reaches[self.choose(len(reaches))]

    def side_by_side(self) -> list[tuple[str, bool]]:
        """Factors with no sign between them, each with whether a space came before it."""
        factors = [(self.signed(), False)]
        while self.at_factor():
            spaced = self.peek()[2]
            factors.append((self.signed(), spaced))
        return factors

    def signed(self) -> str:
        with self.nested():
            if sign := self.skip("+", "-"):
                return f"({sign}{self.signed()})"
            base = self.atom()
            if self.skip("°"):
                base = f"({base}*pi/180)"
            if not self.skip("^"):
                return base
            exponent = self.signed()
            if exponent == "1" and self.skip("/"):  # nobody means the first power by x^1/2
                exponent += "/" + self.atom()
            while base == "exp(1)" and self.at_factor() and not self.peek()[2] and self.choose(2):
                exponent += "*" + self.signed()  # e^2x
            return f"({base})^({exponent})"

    def atom(self) -> str:
        if self.skip("("):
            inner = self.sum()
            self.expect(")")
            return f"({inner})"
        if self.skip("|"):
            self.open_bars += 1
            inner = self.sum()
            self.expect("|")
            self.open_bars -= 1
            return f"abs({inner})"
        kind, text, _ = self.peek()
        if kind not in ("value", "function"):
            raise _unreadable()
        self.position += 1
        with self.nested():
            return text if kind == "value" else self.call(text)

    def call(self, function: str) -> str:
        if function == "frac":
            return f"({self.atom()}/{self.atom()})"
        if function == "log":
            function = ("ln", "log10")[self.choose(2)]
        power = (self.skip("-") + self.atom()) if self.skip("^") else "1"
        if power in ("-1", "((-1))") and function in ("sin", "cos", "tan"):
            function, power = "a" + function, "1"
        if self.skip("("):
            arguments = self.sum()
            while self.skip(","):
                arguments += "," + self.sum()
            self.expect(")")
        else:
            arguments = self.bare_argument()
        return f"({function}({arguments}))" + (f"^({power})" if power != "1" else "")

    def bare_argument(self) -> str:
        """As in sin 2x or √2gh."""
        argument = self.signed()
        while self.peek()[0] == "value" and self.choose(2) == 0:
            argument += "*" + self.signed()
        return argument


def _unreadable() -> ExamgenError:
    return ExamgenError("This cannot be read as a formula.")
