"""The structure of a unit: names with powers, signs between them, and brackets.

Authors and students spell units differently, so each has a tokenizer. Both use this parser.
"""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple, TypeAlias

Token: TypeAlias = tuple[str, str]
"""A kind ("name", "power" or "mark") and its text. The 1 of `1/s` is a mark."""

_SIGNS = ("*", "·", "/")
_OPENING = ("(", "[", "{")
_CLOSING = (")", "]", "}")


class Term(NamedTuple):
    """One name, or one pair of brackets, with the sign before it and the power after it."""

    sign: str  # empty if none was written
    base: "str | tuple[Term, ...]"  # "1" for the 1 of 1/s
    power: Fraction


def terms_of(tokens: Iterable[Token]) -> tuple[Term, ...]:
    """Parse a unit's tokens. Raises ValueError if they are not shaped like a unit."""
    left = list(tokens)[::-1]
    terms = _terms(left)
    if left:
        raise ValueError("a bracket was never opened")
    return terms


def _terms(left: list[Token]) -> tuple[Term, ...]:
    """Take terms from the end of `left`, up to a closing bracket."""
    terms = []
    while left and left[-1][1] not in _CLOSING:
        sign = left.pop()[1] if left[-1][1] in _SIGNS else ""
        base = _base(left)
        power = left.pop()[1] if left and left[-1][0] == "power" else "1"
        terms.append(Term(sign, base, Fraction(power)))
    return tuple(terms)


def _base(left: list[Token]) -> str | tuple[Term, ...]:
    kind, text = left.pop() if left else ("end", "")
    if kind == "name" or (kind, text) == ("mark", "1"):
        return text
    if text not in _OPENING:
        raise ValueError("a name is missing")
    inner = _terms(left)
    if not left:
        raise ValueError("a bracket is never closed")
    left.pop()
    return inner
