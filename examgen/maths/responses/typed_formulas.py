"""Reading a formula as a student writes it, apart from judging it. The key is not known here."""

import re
from collections.abc import Mapping

from examgen.core.errors import ExamgenError
from examgen.core.messages import say
from examgen.maths.expressions.expression import Apply, Expression, Number, apply, spelled
from examgen.maths.responses.formula_reader import from_degrees, trees_of
from examgen.maths.responses.formula_tokens import NUMBER, formula_tokens, plain_symbols

__all__ = ["plain_symbols", "read_formula", "strict_readings"]

_BRACKETS = str.maketrans("[]{}·", "()()*")
_MAY_BE_DEGREES = re.compile(r"\d{2,3}(?:\.\d+)?")
_NOT_A_LABEL = re.compile(r"^[-\d]|[+*√]|sqrt|(?<!\bd)(?<!/d[a-z])\^")  # unlike V, or d^2y/dx^2


def read_formula(text: str, names: Mapping[str, str]) -> tuple[Expression, ...]:
    """The ways to read `text`, the strictest first. `names` maps each spelling to its name.

    Raises ExamgenError, with a sentence for the student, if there is none.

    >>> [spelled(reading) for reading in read_formula("V²/2g", {"V": "V", "g": "g"})]
    ['V^2/2*g', 'V^2/(2*g)']
    """
    tokens = list(formula_tokens(_right_side(plain_symbols(text), names), names))
    trees = list(trees_of(tokens))
    return tuple(dict.fromkeys([*trees, *map(_with_degrees, trees)]))


def strict_readings(text: str, names: Mapping[str, str]) -> list[str]:
    """As `read_formula`, but as text in the authors' notation."""
    return [spelled(reading) for reading in read_formula(text, names)]


def _right_side(text: str, names: Mapping[str, str]) -> str:
    """The formula without its label, with round brackets and decimal points."""
    if re.search(r"[<>≤≥;]|\bor\b|\band\b", text):
        raise ExamgenError(say("This is not a single formula."))
    sides = re.split("[=~]", text.rpartition(": ")[2].replace("**", "^"))
    if len(sides) > 1 and _NOT_A_LABEL.search(sides[0]):
        raise ExamgenError(say("This is an equation that has not been solved for the answer."))
    if len(sides) > 2 and NUMBER.fullmatch(sides[-1].strip(" -.").replace(",", ".")):
        raise ExamgenError(say("This is a formula followed by a number."))
    if re.search(r"(?<![\d.])[1-9]\d{0,2},\d{3}(?!\d)", sides[-1]):
        raise ExamgenError(say("The comma may be a decimal mark or may separate thousands."))
    text = sides[-1].strip().rstrip(".").translate(_BRACKETS)
    if "x" not in names:
        text = text.replace(" x ", "*")
    return text if re.search("min|max", text) else re.sub(r"(?<=\d),(?=\d)", ".", text)


def _with_degrees(formula: Expression) -> Expression:
    """The formula with the 90 of cos(90 - theta) taken as degrees."""
    if not isinstance(formula, Apply):
        return formula
    arguments = tuple(map(_with_degrees, formula.arguments))
    if formula.operator in ("sin", "cos", "tan"):
        return apply(formula.operator, _first_term_in_degrees(arguments[0]))
    return Apply(formula.operator, arguments)


def _first_term_in_degrees(angle: Expression) -> Expression:
    match angle:
        case Number(digits) if _MAY_BE_DEGREES.fullmatch(digits):
            return from_degrees(angle)
        case Apply("+" | "-" as sign, (first, rest)):
            return apply(sign, _first_term_in_degrees(first), rest)
    return angle
