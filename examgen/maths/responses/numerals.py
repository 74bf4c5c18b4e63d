"""The number at the start of an answer, in any notation. Nothing here does arithmetic on text."""

import re
from enum import IntEnum, auto
from typing import NamedTuple

from examgen.core.messages import say, with_mark
from examgen.maths.notation.numbers import prints_commas


class DecimalMark(IntEnum):
    """What is known of the student's decimal mark, which settles 6,174 and 6.174.

    Where it is not stated, a paper that prints commas puts a reading in doubt, and settles none.
    """

    UNKNOWN = auto()
    LIKELY_COMMA = auto()  # not stated, but the sheet has decimal commas elsewhere
    POINT = auto()
    COMMA = auto()


class Numeral(NamedTuple):
    number: float
    digits: str  # as typed, without grouping, for counting figures; empty for a fraction
    note: str = ""  # which reading this is, where there are two
    doubt: str = ""  # why a person should confirm this reading before it scores


class _Digits(NamedTuple):
    digits: str  # with a decimal point, and without grouping
    note: str = ""
    doubt: str = ""


_STATED = (DecimalMark.POINT, DecimalMark.COMMA)
_POWER = r"(?:\^|\*\*) ?[({\[]? ?(?P<%s>[-+]? ?\d{1,4})(?![\d]|[.,]\d)(?: ?[)}\]])?"
_NUMBER = re.compile(
    r"(?P<sign>[-+]?) ?(?:"
    rf"10 ?{_POWER % 'alone'}"
    r"|(?:(?P<whole>\d+)[ -])?(?P<above>\d+(?:\.\d+)?) ?/ ?(?P<below>\d+(?:\.\d+)?)"
    r"|(?P<body>(?:\d{1,3}(?:[ '_]\d{3}(?!\d))+|\d+|(?=[.,]\d))"
    r"(?:[.,]\d{3}(?: \d{1,3}(?![\d/.,]))+|(?:[.,]\d+)+|·(?!10 ?[-^])\d+|\.(?=[ eE*xX]|$))?)"
    r"(?: ?(?:[*xX] ?)?[eE] ?\^?\(?(?P<e>[-+]? ?\d{1,4})(?!\d)\)?|[dD](?P<fortran>[-+]\d{1,3})"
    rf"| ?(?:[*xX·] ?\(?|\() ?10 ?(?:{_POWER % 'times'}|[eE](?=[-+\d])(?P<mixed>[-+]?\d{{1,3}})"
    r"|(?<! )(?P<flat>-\d{1,3}))\)?)?)",
    re.ASCII,
)
_EXPONENTS = ("e", "times", "flat", "mixed", "fortran")
_GROUPED = {
    mark: re.compile(rf"[1-9]\d{{0,2}}(?:(?:[{mark}]\d{{3}})+|(?:[{mark}]\d\d)+[{mark}]\d{{3}})")
    for mark in ".,"
}
_SPACING = str.maketrans({" ": None, "'": None, "_": None, "·": "."})


def leading_number(text: str, decimal: DecimalMark) -> tuple[list[Numeral], str]:
    """Every reading of the number that `text` starts with (none if it does not), and the rest.

    >>> leading_number("4,19 x 10^-3 m", DecimalMark.UNKNOWN)
    ([Numeral(number=0.00419, digits='4.19', note='', doubt='')], ' m')
    """
    match = _NUMBER.match(text)
    if match is None:
        return [], text
    sign, body, rest = match["sign"], match["body"], text[match.end() :]
    if match["alone"]:
        return [Numeral(float(f"{sign}1e{match['alone'].replace(' ', '')}"), "")], rest
    if match["below"]:
        return _fraction(match), rest
    exponent = next(filter(None, match.group(*_EXPONENTS)), "0").replace(" ", "")
    expects_commas = decimal is DecimalMark.COMMA or prints_commas()
    if expects_commas and "," not in body and any(match.group(*_EXPONENTS)):
        decimal = DecimalMark.POINT  # nobody writes 4190e-3
    return [
        Numeral(float(f"{sign}{digits}e{exponent}"), digits, note, doubt)
        for digits, note, doubt in _decimals(body, decimal)
    ], rest


def significant_figures(digits: str) -> tuple[int, int]:
    """The fewest and the most significant figures that these digits can claim.

    >>> significant_figures("1200"), significant_figures("0.0420")
    ((2, 4), (3, 3))
    """
    figures = digits.replace(".", "").lstrip("0")
    return len(figures if "." in digits else figures.rstrip("0")), len(figures)


def rounding_share(digits: str) -> float:
    """Half the last digit, as a share of the number. A lone figure is taken as exact.

    >>> rounding_share("0.025"), rounding_share("3")
    (0.02, 0.0)
    """
    whole = int(digits.replace(".", "") or 0)
    return 0.5 / whole if whole >= 10 else 0.0


def _fraction(match: re.Match[str]) -> list[Numeral]:
    above, below = float(match["above"]), float(match["below"])
    if not below or (match["whole"] and above >= below):
        return []
    size = float(match["whole"] or 0) + above / below
    return [Numeral(-size if match["sign"] == "-" else size, "")]


def _decimals(body: str, decimal: DecimalMark) -> list[_Digits]:
    """Each reading of the points and commas in `body`."""
    digits = body.translate(_SPACING)
    marks = [character for character in digits if character in ".,"]
    if not marks:
        return [_Digits(digits)]
    last = marks[-1]
    whole, _, fraction = digits.rpartition(last)
    if marks[0] != last:
        grouped = _GROUPED[marks[0]].fullmatch(whole)
        return [_Digits(f"{whole.replace(marks[0], '')}.{fraction}")] if grouped else []
    as_decimal, as_groups = f"{whole}.{fraction}", digits.replace(last, "")
    if not _GROUPED[last].fullmatch(body):
        return [_Digits(as_decimal)] if len(marks) == 1 else []
    if len(marks) > 1:
        return [_Digits(as_groups)]
    return either_way(whole, last, fraction, decimal)


def either_way(whole: str, mark: str, fraction: str, decimal: DecimalMark) -> list[_Digits]:
    """The readings of a number whose one point or comma may separate thousands."""
    readings = _comma_either_way if mark == "," else _point_either_way
    return readings(f"{whole}.{fraction}", whole + fraction, decimal)


def _comma_either_way(as_decimal: str, as_groups: str, decimal: DecimalMark) -> list[_Digits]:
    """The readings of 6,174, the likelier first."""
    grouped = _Digits(as_groups, say("Read as {number}, with a thousands comma.", number=as_groups))
    if prints_commas() and decimal not in _STATED:
        doubt = say("It scores if the comma separates thousands, making {size}.", size=as_groups)
        return [_Digits(as_decimal), _Digits(as_groups, doubt=doubt)]
    note = say("Read as {number}, with a decimal comma.", number=with_mark(as_decimal))
    plain = _Digits(as_decimal, note)
    return {
        DecimalMark.POINT: [grouped],
        DecimalMark.COMMA: [plain],
        DecimalMark.UNKNOWN: [grouped, plain],
        DecimalMark.LIKELY_COMMA: [plain, grouped],
    }[decimal]


def _point_either_way(as_decimal: str, as_groups: str, decimal: DecimalMark) -> list[_Digits]:
    """The readings of 6.174, the likelier first."""
    if decimal is DecimalMark.COMMA:
        note = say("Read as {number}, with a thousands point.", number=as_groups)
        return [_Digits(as_groups, note)]
    is_likely_comma = decimal is DecimalMark.LIKELY_COMMA
    if decimal in _STATED or not (is_likely_comma or prints_commas()):
        return [_Digits(as_decimal)]
    doubt = say("It scores if the point separates thousands, making {size}.", size=as_groups)
    grouped, size = _Digits(as_groups, doubt=doubt), with_mark(as_decimal)
    if not prints_commas():
        return [_Digits(as_decimal), grouped]
    if is_likely_comma:  # the paper and the student both use commas, so neither reading is sure
        doubt = say("It scores if the point is a decimal mark, making {size}.", size=size)
        return [grouped, _Digits(as_decimal, doubt=doubt)]
    note = say("Read as {number}, with a decimal point.", number=size)
    return [_Digits(as_decimal, note), grouped]
