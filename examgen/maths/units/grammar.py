"""A student's unit as words with powers: `kg/m s`, `ft-lb`, `cubic feet per second`."""

import re
from collections.abc import Callable
from typing import NamedTuple


class Factor(NamedTuple):
    word: str
    power: float  # of the word's last unit, as written after it
    side: float  # of the whole word: -1 under the line


def _undotted(match: re.Match[str]) -> str:
    return match[0].replace(".", "")


_PHRASES: tuple[tuple[re.Pattern[str], str | Callable[[re.Match[str]], str]], ...] = tuple(
    (re.compile(pattern, re.IGNORECASE), plain)
    for pattern, plain in (
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:celsius|centigrade|C)\b", "°C"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:fahrenheit|F)\b", "°F"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:rankine|R)\b", "°R"),
        (r"(?:°|\bdeg(?:ree)?s?\.?) ?(?:kelvin|K)\b", "K"),
        (r"\bper cent\b", "%"),
        (r"\bper\b|(?<=[a-z] )(?-i:an?)(?= [a-z]{3})", "/"),
        (r"\b(?:pounds?|lbs?)[ -](?:of )?(f)orce\b|\blbs?[ .](f)\b", "lbf"),
        (r"\b(?:pounds?|lbs?)[ -]mass\b", "lbm"),
        (r"\bmetric ton(?:ne)?s?\b", "tonne"),
        (r"\bw\.([cg])\b\.?|\bwater (?:column|gauge)\b", "water"),
        (r"\b(?:h\.p|p\.s\.[if]|[rf]\.p\.[ms]|g\.p\.m|c\.f\.[sm]|m\.p\.h)\b", _undotted),
        (r"\b(?:of|head|column|US(?= ))\b", " "),
        (r"(μ|\b(?:kilo|mega|milli|centi|micro|nano|giga))[ -](?=[a-z])", r"\1"),
        (r"\b(?-i:k) (?=Pa|[NWJΩ]\b|ohm)", "k"),
        (r"\b(?:square\b|sq(?!uare))\.? ?([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu(?=[ .]|ft|in|m\b))\.? ?([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
    )
)
_TOKEN = re.compile(
    r" ?(?:(?P<word>US\$|Δ?°[CFRK]?|[CF]°|[%$¢#\"]|''?|(?:[Hh]2[Oo0]|[^\W\d])+)"
    r"|(?:\^|\*\*) ?(?:[({](?P<inner>[-+]?\d(?:\.\d{1,3}|/[1-9])?)[)}]|(?P<power>[-+]?\d(?:\.5)?))"
    r"|(?<=[^\W\d]|\))(?P<flat>-[1-6]|[2-6])(?!\d)"
    r"|(?P<mark>[/()\[\]{}]|1(?= ?/))|[-*·.])"
)
_MOST_WORDS = 8


def unit_structures(text: str) -> list[list[Factor]]:
    """The ways to read `text`, none if it is not shaped like a unit.

    What follows a slash is under the line to its end (`kg/m s`), or else for one word only.
    """
    for pattern, plain in _PHRASES:
        text = pattern.sub(plain, text)
    tokens = _tokens(" ".join(text.split()))
    if not tokens or not 0 < sum(kind == "word" for kind, _ in tokens) <= _MOST_WORDS:
        return []
    try:
        return [_product(tokens[::-1], to_the_end, 0) for to_the_end in (True, False)]
    except ValueError:
        return []


def _tokens(text: str) -> list[tuple[str, str]] | None:
    tokens, position = [], 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            return None
        if kind := match.lastgroup:
            tokens.append(("power" if kind in ("inner", "flat") else kind, match[kind]))
        position = match.end()
    return tokens


def _product(tokens: list[tuple[str, str]], to_the_end: bool, depth: int) -> list[Factor]:
    """Consume `tokens` from the end, up to the bracket that closes this depth."""
    factors: list[Factor] = []
    side, wants_more = 1, False
    while tokens:
        kind, text = tokens.pop()
        if kind == "power" or (text == "/" and wants_more):
            raise ValueError(text)
        if text in ")]}":
            if depth and not wants_more:
                return factors
            raise ValueError(text)
        if text == "/":
            side, wants_more = -1, True
        elif text != "1":
            inner = [] if kind == "word" else _product(tokens, to_the_end, depth + 1)
            power = _power(tokens.pop()[1]) if tokens and tokens[-1][0] == "power" else 1
            factors += [Factor(text, power, side)] * (kind == "word")
            factors += [f._replace(side=f.side * side * power) for f in inner]
            side, wants_more = side if to_the_end else 1, False
    if depth or wants_more:
        raise ValueError("unfinished")
    return factors


def _power(text: str) -> float:
    above, _, below = text.partition("/")
    return float(above) / float(below or 1)
