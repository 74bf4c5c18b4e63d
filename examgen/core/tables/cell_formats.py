"""A workbook's numbers as their cells show them: 50%, 2.50, 007 or 12 kPa."""

import re
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from html import unescape
from typing import NamedTuple, TypeAlias

_BUILT_IN = {
    "1": "0",
    "2": "0.00",
    "3": "#,##0",
    "4": "#,##0.00",
    "9": "0%",
    "10": "0.00%",
    "11": "0.00E+00",
    "39": "#,##0.00",
    "40": "#,##0.00",
    "48": "##0.0E+0",
}
_NOT_SHOWN = re.compile(r"\[[^\]]*\]|[_*].")  # colours, conditions, currencies and padding
_LITERAL = re.compile(r'"([^"]*)"|\\(.)')
_DIGITS = re.compile(r"(?P<whole>[#0?,]*[#0?]|General)(?:\.(?P<decimals>0*)[#?]*)?(?P<power>E)?")
_CELL_STYLES = re.compile(r"<(?:\w+:)?cellXfs\b.*?</(?:\w+:)?cellXfs>", re.DOTALL)
_ATTRIBUTE = re.compile(r'(\w+)="([^"]*)"')
_SHOWN_NUMBER = re.compile(r"[-−]?(?P<digits>\d[\d.,]*)(?P<power>E[-+]?\d+)?\s*(?P<after>\D.*)?")
_MOST_DIGITS = 30


class NumberFormat(NamedTuple):
    """What a format adds to a number's meaning. Digits that it hides are never dropped."""

    width: int = 0  # the fewest digits before the decimal mark
    decimals: int = 0  # the fewest after it
    is_percent: bool = False
    is_scientific: bool = False
    suffix: str = ""  # such as a unit


Formats: TypeAlias = dict[tuple[int, int], NumberFormat]
"""By row and column, counted from 1. Cells in the general format are left out."""


def number_text(value: float, style: NumberFormat | None) -> str:
    """Write a cell's number with the zeros, percent sign and unit that its format shows.

    >>> [number_text(0.5, parse_format(code)) for code in ("0%", "0.00", "0", '0.0 "kPa"')]
    ['50%', '0.50', '0.5', '0.5 kPa']
    """
    plain = f"{value:.15g}"  # fifteen figures are all that a spreadsheet keeps
    number = Decimal(plain)
    if style is None or not number.is_finite():
        return plain
    if style.is_percent:
        number = number.scaleb(2)
    written = format(number.normalize(), "e" if style.is_scientific else "f")
    digits, _, power = written.partition("e")
    whole, _, decimals = digits.partition(".")
    text = whole.zfill(style.width) if number >= 0 else whole
    if decimals or style.decimals:
        text += "." + decimals.ljust(style.decimals, "0")
    if power:
        text += f"e{power}"
    if style.is_percent:
        text += "%"
    return f"{text} {style.suffix}".strip()


@lru_cache(maxsize=256)
def parse_format(code: str) -> NumberFormat | None:
    """Read one of Excel's format codes. None stands for the general format, text or a fraction."""
    code = _NOT_SHOWN.sub("", code[:255].partition(";")[0])
    bare = _LITERAL.sub(lambda literal: " " * len(literal[0]), code)
    digits = _DIGITS.search(bare)
    if digits is None or "/" in bare or code == "General":
        return None
    end = max(digits.end(), *(bare.rfind(mark) + 1 for mark in "0#?"))
    suffix = "".join(quoted or escaped for quoted, escaped in _LITERAL.findall(code[end:]))
    is_scaled = bare[:end].count(",") < bare.count(",")  # it shows thousands, as in 0.0,"k"
    return NumberFormat(
        width=min(digits["whole"].count("0"), _MOST_DIGITS),
        decimals=min(len(digits["decimals"] or ""), _MOST_DIGITS),
        is_percent="%" in bare,
        is_scientific=bool(digits["power"]),
        suffix="" if is_scaled else suffix.strip(),
    )


def xlsx_styles(xml: str) -> dict[int, NumberFormat]:
    """Read styles.xml: the number format of each cell style that has one."""
    codes = _BUILT_IN | {
        own.get("numFmtId", ""): unescape(own.get("formatCode", ""))
        for own in elements(xml, "numFmt")
    }
    listed = _CELL_STYLES.search(xml)
    styles = elements(listed[0], "xf") if listed else ()
    formats = (parse_format(codes.get(style.get("numFmtId", ""), "")) for style in styles)
    return {number: found for number, found in enumerate(formats) if found}


def format_of_shown(shown: str, value: float) -> NumberFormat | None:
    """Infer a format from the text that OpenDocument stores beside a cell's value."""
    match = _SHOWN_NUMBER.fullmatch(shown[:100])
    if match is None or shown.replace(",", ".") == f"{value:.15g}" or "/" in shown[:6]:
        return None
    after, digits = (match["after"] or "").strip(), match["digits"]
    if after[:1].isdigit():  # the rest of a number grouped with spaces
        return None
    is_percent = after == "%"
    whole, *rest = re.split("[.,]", digits)
    size = abs(value) * 100 if is_percent else abs(value)
    is_grouped = abs(int("".join([whole, *rest])) - size) <= 0.5 and size >= 1000
    return NumberFormat(
        width=len(whole) if whole[0] == "0" else 0,
        decimals=len(rest[-1]) if rest and not is_grouped else 0,
        is_percent=is_percent,
        is_scientific=bool(match["power"]),
        suffix="" if is_percent else after,
    )


def elements(xml: str, tag: str) -> Iterator[dict[str, str]]:
    """Yield the attributes of each element with this tag."""
    for element in re.finditer(rf'<(?:\w+:)?{tag}\b(?:[^<>"]|"[^"<]*")*>', xml):
        yield dict(_ATTRIBUTE.findall(element[0]))
