"""Reading a set as students write it: {-3, 3}, ±3, or x = 3 or x = -3."""

import re
from collections.abc import Iterator

from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.other_languages import any_spelling, joint
from examgen.maths.responses.spelling import plainly
from examgen.maths.responses.typed_numbers import Answer, read_answer

_LABEL = re.compile(r"^[^\W\d][\w,{}]{0,12} ?(?:=|∈|\\in\b|in(?= ?\{)) ?")
_BRACED = re.compile(r"\{(?P<members>.*)\}(?P<unit>[^{}]*)")
_BRACKETED = re.compile(r"[(\[](?P<members>[^()\[\]]*[,;][^()\[\]]*)[)\]](?P<unit>[^()\[\]]*)")
_EMPTY = re.compile(r"\{ ?\}|[∅Øø]|\\emptyset|\\varnothing")
_PLUS_MINUS = re.compile(r"±|∓|\+/-|\\pm\b|^\+-")
_UNIT = re.compile(r"(?<=[\d.)]) ?(?![eE][-+]?\d|[x*] ?10)(?:[^\W\d]|[°%]).*")
MOST_MEMBERS = 20


def is_empty_set(text: str) -> bool:
    text = _LABEL.sub("", plainly(text))
    in_words = re.fullmatch(any_spelling("set", "empty set"), text.rstrip("."), re.IGNORECASE)
    return bool(_EMPTY.fullmatch(text) or in_words)


def may_be_an_interval(text: str) -> bool:
    """Whether two entries stand in round or square brackets."""
    found = _BRACKETED.fullmatch(_LABEL.sub("", plainly(text)))
    return found is not None and len(re.split("[,;]", found["members"])) == 2


def set_readings(text: str, asked: Asked, decimal: DecimalMark) -> Iterator[list[Answer]]:
    """Each way to cut `text` into members. A bare member takes the unit of the last."""
    text = _LABEL.sub("", plainly(text).replace("\\{", "{").replace("\\}", "}")).rstrip(".")
    unit = ""
    if enclosed := _BRACED.fullmatch(text) or _BRACKETED.fullmatch(text):
        text, unit = enclosed["members"].strip(), enclosed["unit"]
    for pieces in _cuts(text):
        entries = [entry for piece in pieces for entry in _both_signs(_LABEL.sub("", piece))]
        if len(entries) <= MOST_MEMBERS:
            shared = unit or unit_at_end(entries[-1], asked)
            yield [
                with_shared_unit(entry, shared, asked, decimal, stated=bool(unit))
                for entry in entries
            ]


def unit_at_end(entry: str, asked: Asked) -> str:
    found = _UNIT.search(entry) if asked.unit.text else None
    return found[0] if found else ""


def _cuts(text: str) -> Iterator[list[str]]:
    """Each way to cut a list. A comma with no space after it may be a decimal mark or a cut."""
    pieces = re.split(rf" ?(?:,?{joint('or')}|,?{joint('and')}|[;∨&]|, ) ?", text)
    yield pieces
    if ";" not in text and any("," in piece for piece in pieces):
        yield [entry for piece in pieces for entry in piece.split(",")]


def _both_signs(entry: str) -> list[str]:
    if len(_PLUS_MINUS.findall(entry)) != 1:
        return [entry]
    return [_PLUS_MINUS.sub(sign, entry) for sign in "+-"]


def with_shared_unit(
    entry: str, unit: str, asked: Asked, decimal: DecimalMark, *, stated: bool
) -> Answer:
    """Read one of several numbers, with their `unit` if it has none. A `stated` one must fit."""
    alone = read_answer(entry, asked, decimal)
    if not unit.strip() or not (alone.bare or stated):
        return alone
    with_unit = read_answer(f"{entry} {unit.strip()}", asked, decimal)
    return with_unit if stated or not with_unit.unclear else alone
