"""Cutting up an answer that holds several numbers, once `plainly` has been through it."""

import re
from itertools import accumulate

from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.exact_values import leading_exact_value
from examgen.maths.responses.numerals import DecimalMark, leading_number
from examgen.maths.responses.typed_numbers import Answer, read_answer
from examgen.maths.units.definitions import NO_UNIT

_NESTING = dict.fromkeys("([{⟨", 1) | dict.fromkeys(")]}⟩", -1)
_PAIRS = ("()", "[]", "{}", "⟨⟩")
_SIGN_BETWEEN_TERMS = re.compile(r"(?<![-+*/^])(?<![\d.][eE])(?<![-+*/^] ) ?(?=[-+])")
_POWER_OF_TEN = re.compile(r" ?[*x·] ?(?=10 ?\^)")
_DIVISOR = re.compile(r" ?/ ?(?P<number>[\d.]+|√\d+|sqrt\(\d+\))")
_MAY_BE_A_UNIT = re.compile(r"(?:1? ?/ ?)?[^-+*/^\d\s(\[{,;]|$")
_PURE = Asked(NO_UNIT)
_BRACKETED_NUMBER = re.compile(r"(\((?:[^()]|\([^()]*\))*\))(?! ?[/*^(\d])(.*)")


def _depths(text: str) -> list[int]:
    """How many brackets are open before each character, and at the end."""
    return [0, *accumulate(_NESTING.get(character, 0) for character in text)]


def split_outside_brackets(text: str, separator: re.Pattern[str]) -> list[str]:
    """Cut the text at each separator that is not inside brackets.

    >>> split_outside_brackets("[1, 2], root(8, 3)", re.compile(","))
    ['[1, 2]', 'root(8, 3)']
    """
    depths, pieces, start = _depths(text), [], 0
    for found in separator.finditer(text):
        if not depths[found.start()]:
            pieces.append(text[start : found.start()].strip())
            start = found.end()
    return [*pieces, text[start:].strip()]


def is_bracketed(text: str) -> bool:
    """Whether one pair of brackets holds all of the text."""
    return text[:1] + text[-1:] in _PAIRS and min(_depths(text)[1:-1]) > 0


def unbracketed(text: str) -> str:
    """The text without a pair of brackets that holds all of it."""
    text = text.strip()
    return text[1:-1].strip() if is_bracketed(text) else text


def split_unit(text: str) -> tuple[str, str]:
    """Split the text into the number that it starts with, if any, and the rest.

    >>> split_unit("2√3 kN"), split_unit("(1/2)V"), split_unit("ohm")
    (('2√3', 'kN'), ('1/2', 'V'), ('', 'ohm'))
    """
    if exact := leading_exact_value(text):
        return exact.text, exact.rest.strip()
    if found := _BRACKETED_NUMBER.fullmatch(text):
        number, unit = split_unit(found[1][1:-1].strip())
        return number, f"{unit} {found[2]}".strip()
    numerals, rest = leading_number(text, DecimalMark.UNKNOWN)
    return (text[: len(text) - len(rest)].strip(), rest.strip()) if numerals else ("", text)


def terms_in(text: str) -> list[str]:
    """The terms of a sum, each with its sign.

    >>> terms_in("-1e-3 + (2 - 1)j")
    ['-1e-3', '+ (2 - 1)j']
    """
    return [term for term in split_outside_brackets(text, _SIGN_BETWEEN_TERMS) if term]


def times(answer: Answer, factor: float) -> Answer:
    """Multiply every reading of a number."""
    values = tuple(value._replace(number=value.number * factor) for value in answer.values)
    return answer._replace(values=values)


def scale_around(before: str, after: str, decimal: DecimalMark) -> tuple[float, str] | None:
    """The real factor that stands around a bracket, and the unit after it. None if there is more.

    >>> scale_around("-(1/5)*", "/2 kN", DecimalMark.POINT)
    (-0.1, 'kN')
    """
    before = before.strip(" *·")
    factor, divisor = _plain_number({"": "1", "-": "-1"}.get(before, before), decimal), 1.0
    if found := _DIVISOR.match(after):
        divisor, after = _plain_number(found["number"], decimal), after[found.end() :]
    elif found := _POWER_OF_TEN.match(after):
        power, after = split_unit(after[found.end() :])
        factor *= _plain_number(power, decimal)
    unit = after.strip()
    if factor and divisor and _MAY_BE_A_UNIT.match(unit):
        return factor / divisor, unit
    return None


def _plain_number(text: str, decimal: DecimalMark) -> float:
    """Read a factor such as 1/5, -(1/5) or 1/(-5). It is 0 if it is anything but one number."""
    text = re.sub(r"^(-?)\(([^()]*)\)$", r"\1\2", text)
    text = re.sub(r"^1 ?/ ?\(?-([\d.]+)\)?$", r"-1/\1", text)
    answer = read_answer(text, _PURE, decimal)
    is_plain = answer.bare and len(answer.values) == 1 and not answer.unclear
    return answer.values[0].number if is_plain and not answer.values[0].doubt else 0.0
