"""Reading a complex number as students write it: 3 + j4, 3 + 4i, 5∠53.1° or 5e^(j0.927).

Arithmetic that is still to be done, such as 10/(3 + 4j), has no reading.
"""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from examgen.core import limits
from examgen.core.messages import say
from examgen.kinds.pieces import (
    scale_around,
    split_outside_brackets,
    split_unit,
    terms_in,
    times,
    unbracketed,
)
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.other_languages import any_spelling
from examgen.maths.responses.spelling import NOT_EQUALS, plainly
from examgen.maths.responses.typed_numbers import Answer, Value, read_answer
from examgen.maths.units.definitions import NO_UNIT, parse_unit


class Pair(NamedTuple):
    """The real and the imaginary part, or the magnitude and the angle in degrees."""

    first: Answer
    second: Answer
    polar: bool = False
    doubt: str = ""


_ZERO = Answer((Value(0.0, ""),), bare=True)
_IN_DEGREES, _PURE = Asked(parse_unit("deg")), Asked(NO_UNIT)
_TURN = 360.5  # degrees, with room for 6.29 rad
_AGREEMENT = 0.02  # between two statements of one answer

_LETTER = r"[ijIJ]"
_LABEL = re.compile(r"[^\W\d][\w{},*'() ]{0,15}")
_LETTER_FIRST = re.compile(rf"{_LETTER}(?=$|[ *·/(\d.,-]|√|π|pi|sqrt|\\) ?[*·]? ?(?P<rest>.*)")
_LETTER_LAST = re.compile(
    r"(?P<number>.*?(?:[\d.)}π°]|pi|(?<=\d)[kMm](?= ?j)))"
    r"(?: ?[*·]? ?(?:i(?![a-z])|j(?!oule))|[*·]?[IJ](?![A-Za-z]))(?P<rest>.*)"
)
_ANGLE_SIGN = re.compile(r" ?(?:[∠∡⦟∟<@]|/_|(?<![A-Za-z])(?:angle|ang|cis|at)(?![A-Za-z])) ?")
_EXPONENTIAL = re.compile(r"(?P<size>.*?) ?[*·]? ?(?:e ?(?:\^|\*\*)|exp) ?(?P<rest>.+)")
_TRIGONOMETRIC = re.compile(
    rf"(?P<size>.*?) ?[*·]? ?[(\[] ?cos ?(?P<angle>.+?) ?(?P<sign>[-+]) ?{_LETTER} ?[*·]? ?sin ?"
    r"(?P=angle) ?[)\]](?P<unit>.*)"
)
_GROUP = re.compile(
    r"(?P<before>[^()]*|\([^()]*\) ?[*·]? ?)\((?P<inside>.*[ij∠<].*)\)(?P<after>[^()]*)"
)
_STRAY_LETTER = re.compile(r"(?<![A-Za-z])[ij](?![A-Za-z])")
_FRACTION = re.compile(r"\\[dt]?frac\{(?P<above>[^{}]*[ij][^{}]*)\}\{(?P<below>\d+)\}")


def complex_readings(text: str, asked: Asked, decimal: DecimalMark) -> list[Pair]:
    """The ways to read `text`, the likeliest first. There are none if it is unclear.

    >>> (pair,) = complex_readings("Z = (0.3 - j4) kΩ", Asked(parse_unit("ohm")), DecimalMark.POINT)
    >>> pair.first.values[0].number, pair.second.values[0].number
    (300.0, -4000.0)
    """
    if len(text) > limits.ANSWER_CHARACTERS or re.search(r"[±∓]|\\pm|\+/-", text):
        return []
    text = plainly(re.sub(r"\\([ij])math", r"\1", text)).rstrip(".")
    if NOT_EQUALS.search(text):
        return []
    text = _FRACTION.sub(r"(\g<above>)/\g<below>", text)
    statements = [statement.strip() for statement in re.split(r"~?=|~| or ", text)]
    if len(statements) > 1 and _LABEL.fullmatch(statements[0]):
        del statements[0]
    *earlier, last = map(_Reader(asked, decimal).pairs, statements)
    may_be_working = " or " not in text  # which need not be readable
    if not last or not all(_agree(p, last) or (may_be_working and not p) for p in earlier):
        return []
    return last + [pair for pairs in earlier for pair in pairs if pair.polar != last[0].polar]


def number_of(first: float, second: float, *, polar: bool) -> complex:
    """The number that has these two parts, or this magnitude and this angle in degrees."""
    if not polar:
        return complex(first, second)
    return first * complex(math.cos(math.radians(second)), math.sin(math.radians(second)))


def _is_clear(pair: Pair) -> bool:
    return all(answer.values and not answer.unclear for answer in (pair.first, pair.second))


def _agree(some: list[Pair], others: list[Pair]) -> bool:
    def numbers(pairs: list[Pair]) -> list[complex]:
        return [
            number_of(first.number, second.number, polar=pair.polar)
            for pair in pairs
            for first in pair.first.values
            for second in pair.second.values
        ]

    return any(abs(a - b) <= _AGREEMENT * abs(b) for a in numbers(some) for b in numbers(others))


def _split_sign(term: str) -> tuple[int, str]:
    """The sign of a term and the rest of it, so that "+ (-4)" is -1 and "4"."""
    rest = term.lstrip("+- ")
    sign = (-1) ** term[: len(term) - len(rest)].count("-")
    inner = unbracketed(rest)
    if inner == rest.strip() or len(terms_in(inner)) != 1:
        return sign, rest.strip()
    inner_sign, inner = _split_sign(inner)
    return sign * inner_sign, inner


def _coefficient(term: str) -> str | None:
    """An imaginary term without its i or j, such as "4 ohm" for "j4 ohm". None if it is real."""
    if found := _LETTER_FIRST.fullmatch(term):
        rest = found["rest"]
        return rest if split_unit(rest)[0] else f"1 {rest}".replace("1 /", "1/")
    if found := _LETTER_LAST.fullmatch(term):
        rest = found["rest"].strip()
        if not rest or rest[0].isalpha() or rest[0] == "/":
            return f"{found['number']} {rest}"
    return None


class _Term(NamedTuple):
    sign: int
    text: str  # without its i or j
    imaginary: bool

    @classmethod
    def of(cls, text: str) -> "_Term":
        sign, text = _split_sign(text)
        coefficient = _coefficient(text)
        if coefficient is None:
            return cls(sign, text, imaginary=False)
        inner_sign, text = _split_sign(coefficient)
        return cls(sign * inner_sign, text, imaginary=True)

    @property
    def unit(self) -> str:
        return split_unit(self.text)[1]


class _Reader(NamedTuple):
    asked: Asked
    decimal: DecimalMark

    def pairs(self, text: str) -> list[Pair]:
        """The clear readings of one statement of the number."""
        text = unbracketed(text)
        return self._ungrouped(text, "") or self._grouped(text)

    def _ungrouped(self, text: str, unit: str) -> list[Pair]:
        if polar := _polar_pieces(text):
            size, angle, own_unit = polar
            sign, size = _split_sign(size)
            magnitude = times(self._amount(size or "1", f"{own_unit} {unit}"), sign)
            pairs = [Pair(magnitude, self._angle(angle), polar=True)]
        else:
            pairs = list(self._rectangular(text, unit))
        return [pair for pair in pairs if _is_clear(pair)]

    def _grouped(self, text: str) -> list[Pair]:
        """Read a number in brackets, with perhaps a real factor, a divisor and a unit."""
        found = _GROUP.fullmatch(text)
        around = found and scale_around(found["before"], found["after"], self.decimal)
        if not found or not around:
            return []
        scale, unit = around
        return [
            pair._replace(
                first=times(pair.first, scale),
                second=times(pair.second, 1 if pair.polar else scale),
            )
            for pair in self._ungrouped(found["inside"], unit)
        ]

    def _rectangular(self, text: str, unit: str) -> Iterator[Pair]:
        """Read one or two terms. A unit after the last belongs to both."""
        terms = [_Term.of(term) for term in terms_in(text)]
        if not terms or len({term.imaginary for term in terms}) < len(terms):
            return
        yield self._parts(terms, unit, terms[-1].unit)
        if terms[-1].unit and not terms[0].unit:
            doubt = say("It scores if the unit belongs to the last term alone.")
            yield self._parts(terms, unit, "")._replace(doubt=doubt)

    def _parts(self, terms: list[_Term], unit: str, if_bare: str) -> Pair:
        parts = {False: _ZERO, True: _ZERO}
        for term in terms:
            amount = self._amount(term.text, unit if term.unit else unit or if_bare)
            parts[term.imaginary] = times(amount, term.sign)
        return Pair(parts[False], parts[True])

    def _amount(self, text: str, unit: str) -> Answer:
        number, own_unit = split_unit(text)
        unit = " ".join(f"{own_unit} {unit}".split())
        if not number or _STRAY_LETTER.search(unit):
            return Answer(())
        return read_answer(f"{number} {unit}".strip(), self.asked, self.decimal)

    def _angle(self, text: str) -> Answer:
        """Read an angle in degrees. Without a unit, one of at most a turn may be in radians."""
        sign, text = _split_sign(text)
        number, unit = split_unit(text)
        asked = _IN_DEGREES if unit else _PURE
        answer = read_answer(f"{number} {unit}".strip(), asked, self.decimal)
        if answer.misfit or not number:
            return Answer(())
        if not unit:
            radians = times(answer, math.degrees(1)).values
            if not re.search("π|pi", number):
                radians = answer.values + tuple(v for v in radians if abs(v.number) <= _TURN)
            answer = answer._replace(values=radians)
        return times(answer, sign)._replace(bare=True)


def _polar_pieces(text: str) -> tuple[str, str, str] | None:
    """The magnitude, the angle and the unit after it, if the text has a polar form."""
    size, *after = split_outside_brackets(text, _ANGLE_SIGN)
    if len(after) == 1:
        return (size, *_leading_angle(after[0]))
    if found := _TRIGONOMETRIC.fullmatch(text):
        return found["size"], f"{found['sign']}({unbracketed(found['angle'])})", found["unit"]
    found = _EXPONENTIAL.fullmatch(text)
    if found is None:
        return None
    exponent, unit = _leading_group(found["rest"])
    sign, term = _split_sign(exponent)
    angle = _coefficient(term)
    return None if angle is None else (found["size"], f"{'-' if sign < 0 else '+'}({angle})", unit)


def _leading_group(text: str) -> tuple[str, str]:
    """Split an exponent from the unit after it: at its closing bracket, or else at a space."""
    if text[0] in "({[":
        end = next((n for n in range(2, len(text) + 1) if unbracketed(text[:n]) != text[:n]), 0)
        return unbracketed(text[:end]), text[end:]
    exponent, _, unit = text.partition(" ")
    return exponent, unit


def _leading_angle(text: str) -> tuple[str, str]:
    """Split "-53.1° A" into the angle and the unit after it."""
    sign, rest = _split_sign(text)
    number, rest = _leading_group(rest) if rest[:1] == "(" and "/" not in rest else split_unit(rest)
    names = "|".join(any_spelling("unit", name) for name in ("degree", "radian", "gon"))
    found = re.fullmatch(rf" ?(°|(?:deg|rad|{names})s?\b)?(.*)", rest, re.IGNORECASE)
    assert found is not None  # the pattern matches any line
    return f"{'-' if sign < 0 else '+'}({number} {found[1] or ''})", found[2]
