"""A student's unit as words with powers: `kg/m s`, `ft-lb`, `cubic feet per second`."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from examgen.maths.units.structure import Term, Token, terms_of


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
        (r"\b(?:pounds?|lbs?)[ -](?:of )?force\b", "lbf"),
        (r"\blbs?[ .](?-i:f)\b|(?<![/(])\blbs?[ .]F\b", "lbf"),  # but not in Btu/lb F
        (r"\b(?:kg|kilo(?:gram)?s?)[ -]force\b|\bkg[ .-](?-i:f)$", "kgf"),
        (r"\b(?:pounds?|lbs?)[ -]mass\b", "lbm"),
        (r"\b(light|electron|arc)[ -](?=year|volt|sec|min)", r"\1"),
        (r"\bnautical miles?\b", "nmi"),
        (r"\bastronomical units?\b", "AU"),
        (r"\bmetric ton(?:ne)?s?\b", "tonne"),
        (r"\bw\.([cg])\b\.?|\bwater (?:column|gauge)\b", "water"),
        (r"\b(?:h\.p|p\.s\.[if]|[rf]\.p\.[ms]|g\.p\.m|c\.f\.[sm]|m\.p\.h)\b", _undotted),
        (r"\b(?:of|head|column|US(?= ))\b", " "),
        (r"(μ|\b(?:kilo|mega|milli|centi|micro|nano|giga))[ -](?=[a-z])", r"\1"),
        (r"^(?-i:c) (?=m(?:\^?[23])?$)", "c"),
        (r"\b(?-i:k) (?=Pa|[NWJΩ]\b|ohm)", "k"),
        (r"\b(?:square\b|sq(?!uare))\.? ?([a-z]+)", r"\1^2"),
        (r"\b(?:cubic|cu(?=[ .]|ft|in|m\b))\.? ?([a-z]+)", r"\1^3"),
        (r" squared\b", "^2"),
        (r" cubed\b", "^3"),
    )
)
_TOKEN = re.compile(
    r" ?(?:(?P<name>US\$|Δ?°[CFRK]?|[CF]°|[%‰℧$¢€£¥₹₩₺#\"]|''?|(?:[Hh]2[Oo0]|[^\W\d])+)"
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
    try:
        tokens = list(_tokens(" ".join(text.split())))
        terms = terms_of(tokens)
    except ValueError:
        return []
    if not 0 < sum(kind == "name" for kind, _ in tokens) <= _MOST_WORDS:
        return []
    return [list(_factors(terms, to_the_end=to_the_end)) for to_the_end in (True, False)]


def _tokens(text: str) -> Iterator[Token]:
    """The names, powers and marks. Signs of multiplication are left out."""
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None:
            raise ValueError(text[position:])
        if kind := match.lastgroup:
            yield "power" if kind in ("inner", "flat") else kind, match[kind]
        position = match.end()


def _factors(terms: tuple[Term, ...], *, to_the_end: bool) -> Iterator[Factor]:
    """The words of `terms`, with the brackets multiplied out."""
    side = 1
    for sign, base, power in terms:
        if sign == "/":
            side = -1
        elif not to_the_end:
            side = 1
        if not isinstance(base, str):
            for factor in _factors(base, to_the_end=to_the_end):
                yield factor._replace(side=factor.side * side * float(power))
        elif base != "1":
            yield Factor(base, float(power), side)
