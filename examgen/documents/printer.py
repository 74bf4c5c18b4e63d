"""Expressions as LaTeX that looks like a textbook's, with symbols or with numbers put in."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Literal

from examgen.core.messages import say
from examgen.documents.grouping import groups, is_fraction, sides, terms
from examgen.maths.expressions.expression import Apply, Expression, Name, Number, level, walk
from examgen.maths.functions.known_functions import FUNCTIONS
from examgen.maths.notation.numbers import PLAIN_LATEX_NUMBER, figures_in, rounded, separator_latex
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.symbols import Build, build_of, symbol_latex
from examgen.questions.working.shown import printed

SUM, PRODUCT, POWER = 5, 6, 8  # as `level` gives them
EXACT_FIGURES = 6  # a number keeps up to so many, if they are all that it has

_RELATIONS = {"<=": r"\le", ">=": r"\ge", "==": "=", "!=": r"\ne", "<": "<", ">": ">"}
_ASCENDING = ("<", "<=")
_FENCES = {"abs": ("|", "|"), "floor": (r"\lfloor", r"\rfloor"), "ceil": (r"\lceil", r"\rceil")}
_FUNCTION_NAMES = {name: function.latex for name, function in FUNCTIONS.items() if function.latex}
_WAVES = ("sin", "cos", "tan")
_TALL = re.compile(r"\\(d?frac|sqrt|left|int|begin|sum|binom)")
_OPENS_WITH_A_DIGIT = re.compile(r"(\\d?frac\{)?\d")
_SMALL_EXPONENT = 8  # nodes


def bracketed(latex: str) -> str:
    """Put LaTeX in round brackets, or in square ones if it holds round ones."""
    opening, closing = "[]" if "(" in latex and "[" not in latex else "()"
    if _TALL.search(latex):
        return rf"\left{opening}{latex}\right{closing}"
    return opening + latex + closing


def rounded_off(expression: Expression, figures: int = 4) -> Expression:
    """Round the numbers in a formula for print. Short decimals stay exact."""
    if isinstance(expression, Apply):
        inside = (rounded_off(argument, figures) for argument in expression.arguments)
        return Apply(expression.operator, tuple(inside))
    if isinstance(expression, Name) or figures_in(expression.digits) <= EXACT_FIGURES:
        return expression
    digits = rounded(float(expression.digits), figures)
    # A power of ten would run into the factor that follows it.
    plain = format(Decimal(digits), "f") if 1e-4 <= abs(float(digits)) < 1 else digits
    return Number(plain, expression.unit)


def _relation(operator: str) -> str:
    """The sign of a comparison, or the word that joins two of them."""
    if operator == "and":
        return rf"\text{{ {say('and')} }}"  # Translators: between two conditions in a formula
    if operator == "or":
        return rf"\text{{ {say('or')} }}"  # Translators: between two conditions, or two roots
    return _RELATIONS[operator]


def _word(function: str) -> str:
    """The name of a function that has no sign of its own, translated if it is an ordinary word."""
    words = {
        "median": say("median"),  # Translators: as in median(x)
        "slope": say("slope"),  # Translators: of a fitted line, as in slope(x, y)
        "intercept": say("intercept"),  # Translators: of a fitted line, as in intercept(x, y)
    }
    return words.get(function, function)


def _chains(first: Apply, then: Apply) -> bool:
    """Whether two comparisons can be printed as one, as in `a < x <= b`."""
    ascending = first.operator in _ASCENDING and then.operator in _ASCENDING
    return ascending and first.arguments[1] == then.arguments[0]


@dataclass(frozen=True)
class Printer:
    """Prints expressions as LaTeX.

    `numbers` are printed in place of their names. `setting` is where the formula stands.
    """

    symbols: Mapping[str, str] = field(default_factory=dict)
    numbers: Mapping[str, Quantity] = field(default_factory=dict)
    setting: Literal["line", "fraction", "script"] = "line"

    def symbol(self, name: str) -> str:
        return self.symbols.get(name) or symbol_latex(name)

    def level(self, expression: Expression) -> int:
        """How tightly it binds in print, where an author's symbol may be a sum or a ratio."""
        if isinstance(expression, Name) and expression.name not in self.numbers:
            build = build_of(self.symbol(expression.name))
            return {Build.SUM: SUM, Build.RATIO: PRODUCT}.get(build) or level(expression)
        function = FUNCTIONS.get(expression.operator) if isinstance(expression, Apply) else None
        return PRODUCT if function and function.infix else level(expression)

    def latex(self, expression: Expression) -> str:
        if isinstance(expression, Number):
            return printed(expression).latex
        if isinstance(expression, Name):
            number = self.numbers.get(expression.name)
            return self.symbol(expression.name) if number is None else number.latex
        match expression.operator, expression.arguments:
            case "+" | "-", _:
                return " ".join(sign + self._term(t, sign) for sign, t in terms(expression))
            case "*" | "/", _:
                return "".join(self.factors(groups(expression)))
            case "neg", (inner,):
                return "-" + self._term(inner, "-")
            case "^", (base, exponent):
                return self._power(base, exponent)
            case "not", (inner,):
                word = say("not")  # Translators: before a condition in a formula
                return rf"\text{{{word} }}" + bracketed(self.latex(inner))
            case "and", (Apply() as first, Apply(sign, (_, last)) as then) if _chains(first, then):
                return f"{self.latex(first)} {_RELATIONS[sign]} {self.latex(last)}"
            case operator, both if operator in (*_RELATIONS, "and", "or"):
                least = level(expression)
                return f" {_relation(operator)} ".join(self._bound(side, least) for side in both)
        return self._function(expression)

    def inline(self, expression: Expression) -> str:
        """LaTeX for running text, with fractions slashed and not stacked."""
        return self._within("script").latex(expression)

    def factors(self, factors: list[Expression]) -> list[str]:
        """Each factor, with what joins it to the one before."""
        if len(factors) == 1:
            only = factors[0]
            return [self._fraction(only, alone=True) if is_fraction(only) else self.latex(only)]
        pieces: list[str] = []
        for index, factor in enumerate(factors):
            latex = self._factor(factor, factors[index + 1 :], first=not index)
            joint = self._joint(factors[index - 1], factor, latex) if index else ""
            pieces.append(joint + latex)
        return pieces

    def exponent(self, exponent: Expression) -> str:
        return f"^{{{self._within('script').latex(exponent)}}}"

    def _within(self, setting: Literal["fraction", "script"]) -> "Printer":
        if self.setting in (setting, "script"):
            return self
        return Printer(self.symbols, self.numbers, setting)

    def _quantity(self, expression: Expression) -> Quantity | None:
        if isinstance(expression, Name):
            return self.numbers.get(expression.name)
        return printed(expression) if isinstance(expression, Number) else None

    def _bound(self, expression: Expression, least: int) -> str:
        latex = self.latex(expression)
        return latex if self.level(expression) >= least else bracketed(latex)

    def _term(self, expression: Expression, sign: str) -> str:
        latex = self.latex(expression)
        loose = self.level(expression) <= SUM or latex[0] == "-"
        return bracketed(latex) if sign and loose else latex

    def _factor(self, factor: Expression, rest: list[Expression], *, first: bool) -> str:
        if is_fraction(factor):
            latex = self._fraction(factor, alone=False)
            return bracketed(latex) if self.setting == "script" else latex
        if first and isinstance(factor, Apply) and factor.operator == "neg":
            return "-" + self._factor(factor.arguments[0], rest, first=False)
        latex, quantity = self.latex(factor), self._quantity(factor)
        put_in = quantity is not None and (isinstance(factor, Name) or bool(quantity.unit))
        if latex[0] == "-" and isinstance(factor, Apply):
            put_in = self._is_loose(factor)
        swallows = bool(rest) and self._is_open(factor) and not self._goes_on(factor, rest[0])
        if put_in or swallows or self.level(factor) <= PRODUCT or (not first and latex[0] == "-"):
            return bracketed(latex)
        return latex

    def _joint(self, before: Expression, factor: Expression, latex: str) -> str:
        if latex[0].isdigit() or (isinstance(before, Number) and _OPENS_WITH_A_DIGIT.match(latex)):
            return r" \times "
        if isinstance(before, Number) and latex.startswith(r"\mathrm{e}"):  # not 2.5e-3
            return r"\,"
        if is_fraction(before) and is_fraction(factor):  # their bars would read as one
            return r" \times " if self.numbers else r"\;"
        return r"\," if self._is_word(before) or self._is_word(factor) else " "

    def _is_word(self, factor: Expression) -> bool:
        """Whether it is a symbol of several letters, which would run into its neighbours."""
        if isinstance(factor, Apply):
            return factor.operator in ("^", "neg") and self._is_word(factor.arguments[0])
        if isinstance(factor, Number) or factor.name in self.numbers:
            return False
        return build_of(self.symbol(factor.name)) in (Build.WORD, Build.PHRASE)

    def _is_wave(self, factor: Expression) -> bool:
        return isinstance(factor, Apply) and factor.operator in _WAVES

    def _goes_on(self, factor: Expression, following: Expression) -> bool:
        """Whether the next factor plainly ends an open one, as in sin x cos x or Σx Σy."""
        if isinstance(factor, Apply) and factor.operator in ("sum", "series"):
            return isinstance(following, Apply) and following.operator == "sum" == factor.operator
        return self._is_wave(following)

    def _is_open(self, factor: Expression) -> bool:
        """Whether it prints with no end, so that a factor after it would seem to be inside it."""
        match factor:
            case Apply("^" | "neg", (inner, *_)):
                return self._is_open(inner)
            case Apply("diff", (inner, *_)):
                return not isinstance(inner, Name)
            case Apply(operator, (angle,)) if operator in _WAVES:
                return self._needs_no_brackets(angle)
        return isinstance(factor, Apply) and factor.operator in ("if", "sum", "series")

    def _needs_no_brackets(self, angle: Expression) -> bool:
        if (quantity := self._quantity(angle)) is not None:
            return (
                quantity.unit == "°" and PLAIN_LATEX_NUMBER.fullmatch(quantity.digits) is not None
            )
        return isinstance(angle, Name) and self.level(angle) > PRODUCT

    def _fraction(self, fraction: Expression, *, alone: bool) -> str:
        """Print a fraction. Inside another it is slashed if simple, and else keeps full size."""
        above, below = sides(fraction)
        inner = self._within("fraction")
        top, bottom = "".join(inner.factors(above)), "".join(inner.factors(below))
        if self.setting == "line":
            return rf"\frac{{{top}}}{{{bottom}}}"
        if self.setting == "fraction" and not (alone and all(map(self._is_slight, above + below))):
            return rf"\dfrac{{{top}}}{{{bottom}}}"
        if self._is_open(above[-1]) or (len(above) == 1 and self._is_loose(above[0])):
            top = bracketed(top)
        single = len(below) == 1 and self._is_slight(below[0])
        return f"{top}/{bottom if single else bracketed(bottom)}"

    def _is_loose(self, factor: Expression) -> bool:
        """Whether a slash after it would seem to divide only its end, or to be part of a unit."""
        if isinstance(factor, Apply) and factor.operator == "neg":
            return self._is_loose(factor.arguments[0])
        quantity = self._quantity(factor)
        return self.level(factor) <= PRODUCT or (quantity is not None and bool(quantity.unit))

    def _is_slight(self, factor: Expression) -> bool:
        """Whether it reads as one thing beside a slash."""
        if (quantity := self._quantity(factor)) is not None:
            return PLAIN_LATEX_NUMBER.fullmatch(quantity.latex) is not None
        if isinstance(factor, Apply) and any(map(is_fraction, walk(factor))):
            return False
        return self.level(factor) >= POWER and not self._is_open(factor)

    def _power(self, base: Expression, exponent: Expression) -> str:
        latex, raised = self.latex(base), self.exponent(exponent)
        if self._is_wave(base) and raised[2:-1].isdigit():
            return latex[:4] + raised + latex[4:]
        if isinstance(base, Apply):
            simple = base.operator in ("pi", "i", "j", "norm", "mean", "mod", "choose", *_FENCES)
        elif self._quantity(base) is None:
            simple = build_of(latex) in (Build.LETTER, Build.WORD)
        else:
            simple = PLAIN_LATEX_NUMBER.fullmatch(latex) is not None
        return (latex if simple else bracketed(latex)) + raised

    def _function(self, call: Apply) -> str:
        match call.operator, call.arguments:
            case "pi", _:
                return r"\pi"
            case "sqrt", (inner,):
                return rf"\sqrt{{{self.latex(inner)}}}"
            case "exp", (inner,) if len(list(walk(inner))) <= _SMALL_EXPONENT:
                if r"\mathrm" not in (raised := self.exponent(inner)):
                    return r"\mathrm{e}" + raised
            case operator, (inner,) if operator in _FENCES:
                opening, closing = _FENCES[operator]
                return rf"\left{opening} {self.latex(inner)} \right{closing}"
            case operator, (angle,) if operator in _WAVES and self._needs_no_brackets(angle):
                return rf"\{operator} {self.latex(angle)}"
            case "if", _:
                cases = r" \\ ".join(self._within("fraction")._cases(call))
                return rf"\begin{{cases}}{cases}\end{{cases}}"
            case "interp", (at, _, _):
                word = say("curve")  # Translators: names a value read from a chart: curve(x)
                return rf"\operatorname{{{word}}}" + bracketed(self.latex(at))
            case "diff" | "integrate" | "at" | "series", (inner, Name(variable), *rest):
                return self._calculus(call.operator, inner, variable, rest)
            case "list", members:
                return self._list(members)
            case operator, arguments if notation := FUNCTIONS[operator].printed:
                is_compact = FUNCTIONS[operator].tabulated
                return notation(*map(self.inline if is_compact else self.latex, arguments))
        name = _FUNCTION_NAMES.get(call.operator) or rf"\operatorname{{{_word(call.operator)}}}"
        return name + bracketed(separator_latex().join(map(self.latex, call.arguments)))

    def _list(self, members: tuple[Expression, ...]) -> str:
        rows = [
            row.arguments for row in members if isinstance(row, Apply) and row.operator == "list"
        ]
        if len(rows) < len(members):
            return r"\left(" + separator_latex().join(map(self.latex, members)) + r"\right)"
        body = r" \\ ".join(" & ".join(map(self.inline, row)) for row in rows)
        return rf"\begin{{pmatrix}} {body} \end{{pmatrix}}"

    def _cases(self, expression: Expression) -> Iterator[str]:
        when = say("if")  # Translators: in a formula by cases, between a value and its condition
        otherwise = say("otherwise")  # Translators: after the last value of a formula by cases
        while isinstance(expression, Apply) and expression.operator == "if":
            test, value, expression = expression.arguments
            yield rf"{self.latex(value)} & \text{{{when} }} {self.latex(test)}"
        yield rf"{self.latex(expression)} & \text{{{otherwise}}}"

    def _calculus(self, operator: str, inner: Expression, name: str, rest: list[Expression]) -> str:
        others = {other: number for other, number in self.numbers.items() if other != name}
        within = Printer(self.symbols, others, self.setting)
        body, x = within._term(inner, "+"), self.symbol(name)
        scripts = list(map(self._within("script").latex, rest))
        if operator == "integrate":
            limits = f"_{{{scripts[0]}}}^{{{scripts[1]}}}" if scripts else ""
            return rf"\int{limits} {body}\,d{x}"
        if operator == "series":
            return rf"\sum_{{{x} = {scripts[0]}}}^{{{scripts[1]}}} {body}"
        if operator == "at":
            return rf"\left.{body}\right|_{{{x} = {scripts[0]}}}"
        order = f"^{{{scripts[0]}}}" if rest else ""
        if isinstance(inner, Name):
            return rf"\frac{{d{order}{body}}}{{d{x}{order}}}"
        return rf"\frac{{d{order}}}{{d{x}{order}}}{bracketed(within.latex(inner))}"
