r"""Reading a matrix or a vector as students write it.

That is [1 2; 3 4], [[1, 2], [3, 4]], a line for each row, LaTeX's \begin{bmatrix}, (1, 2, 3) or
i + 2j + 3k. A real factor may stand before it, and a transpose sign, a divisor and a unit after it.
"""

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from examgen.core import limits
from examgen.kinds.pieces import (
    is_bracketed,
    scale_around,
    split_outside_brackets,
    split_unit,
    terms_in,
    times,
    unbracketed,
)
from examgen.maths.responses.conversion import Asked
from examgen.maths.responses.numerals import DecimalMark
from examgen.maths.responses.other_languages import joint
from examgen.maths.responses.spelling import NOT_EQUALS, plainly
from examgen.maths.responses.typed_numbers import Answer, read_answer

Cells: TypeAlias = list[list[str]]
Grid: TypeAlias = list[list[Answer]]

_ENVIRONMENT = re.compile(
    r"\\begin\{(?P<name>[pbB]?matrix|smallmatrix|array)\}(?:\{[lcr| ]+\})?(?P<body>.*?)"
    r"(?:\\\\\s*)?\\end\{(?P=name)\}",
    re.DOTALL,
)
_LABEL = re.compile(r"[^=;,]*[^\W\d][^=;,]*(?:=|~) ?")
_LABELLED_ENTRY = re.compile(r"(?P<name>[^\W\d_]?)_?\{?(?P<axis>[xyz123])\}? ?= ?(?P<value>[^=;]+)")
_BEFORE_A_LABEL = r" ?(?:[,;]|,?%s) ?(?=[^\W\d][\w{}]* ?=)"
_ACCENT = re.compile(r"\\(?:hat|vec|overrightarrow|underline) ?(?:\{([^{}]*)\}|(\w))")
_TRANSPOSED = re.compile(r" ?(?:\^ ?\{?[Tt⊤]\}?|T$|⊤|')")
_LOOK_ALIKES = str.maketrans("<>〈〉ıȷ", "⟨⟩⟨⟩ij")

_SEMICOLON = re.compile(";")
_BETWEEN_ROWS = re.compile(r"(?<=[)\]}]) ?[,;]? ?(?=[(\[{])")
_BETWEEN_ENTRIES = (
    re.compile("[,&]"),
    re.compile(", |&"),  # with decimal commas
    re.compile(r"(?<=\d) ?\| ?(?=-?\d)"),  # (1,5 | 2), as German schools write a point
    re.compile(r"(?<![-+*/^]) (?![*/^])"),
    re.compile(r" ?, ?|(?<![-+*/^]) (?![*/^])"),
)

_AXES = {"i": 0, "j": 1, "k": 2, "x": 0, "y": 1, "z": 2, "1": 0, "2": 1, "3": 2}
_HATTED_AXIS = re.compile(r"\\hat ?\{?([xyz])\}?|([xyz])\u0302")
_TERM = re.compile(
    r"(?P<sign>[-+]?) ?(?P<number>.*?) ?[*·]? ?"
    r"(?:(?<![A-Za-z])(?P<letter>[ijk])|(?<![A-Za-z])[eau]_?\{?(?P<axis>[xyz]|(?<=[_{])[123])\}?)"
    r"(?: (?P<unit>[^\W\d].*))?"
)


class _Layout(NamedTuple):
    """The entries of an answer as one text, and what stands around them."""

    body: str
    factor: float = 1.0
    unit: str = ""
    transposed: bool = False


def matrix_readings(text: str, asked: Asked, decimal: DecimalMark, size: int) -> list[Grid]:
    """Each way to read `text` as rows of equal length. A vector is one row, or one column.

    `size` is how many components a sum of unit vectors has, since it leaves out the zeros.

    >>> from examgen.maths.units.definitions import NO_UNIT
    >>> (grid,) = matrix_readings("1/2 [4 -1; 0 2]", Asked(NO_UNIT), DecimalMark.POINT, 4)
    >>> [[entry.values[0].number for entry in row] for row in grid]
    [[2.0, -0.5], [0.0, 1.0]]
    """
    if len(text) > limits.MATRIX_ANSWER_CHARACTERS or "±" in text:
        return []
    if NOT_EQUALS.search(plainly(text)):
        return []
    grids: list[Grid] = []
    for layout in _layouts(_plain(text), decimal):
        for cells in _cuts(layout.body, size):
            grid = _read(cells, layout, asked, decimal)
            if grid and grid not in grids:
                grids.append(grid)
    return grids


def _plain(text: str) -> str:
    """Spell the text plainly, with semicolons between rows and without its label."""
    text = _ENVIRONMENT.sub(lambda found: "[" + found["body"].replace("\\\\", ";") + "]", text)
    text = re.sub(r"\s*[;,]?[ \t]*[\r\n]+\s*", ";", text.strip()).replace("ᵀ", "^T")
    text = re.sub(r"(?<=[(\[{=]);|;(?=[)\]}&;])|(?<=&);", "", text)
    text = _HATTED_AXIS.sub(r" e_\1\2", unicodedata.normalize("NFD", text))
    text = re.sub("[\u0302\u20d7]", "", re.sub(r"\\([ij])math", r"\1", text))
    text = _ACCENT.sub(r" \1\2", plainly(unicodedata.normalize("NFC", text))).rstrip(".")
    text = re.sub(r"\\([{}])", r"\1", text.translate(_LOOK_ALIKES))
    if entries := _labelled_entries(text):
        return "; ".join(entries)
    label = _LABEL.match(text)
    return " ".join(text[label.end() if label else 0 :].split())


def _labelled_entries(text: str) -> list[str]:
    """The values in "x = 1, y = 2" or "x1 = 1, x2 = 2", if they are all labelled, and in order."""
    cut = re.split(_BEFORE_A_LABEL % joint("and"), text)
    pieces = [_LABELLED_ENTRY.fullmatch(piece) for piece in cut]
    found = [piece for piece in pieces if piece]
    in_order = [_AXES[piece["axis"]] for piece in found] == list(range(len(pieces)))
    is_one_vector = len({piece["name"] for piece in found}) == 1
    return [piece["value"] for piece in found] if in_order and is_one_vector and found[1:] else []


def _layouts(text: str, decimal: DecimalMark) -> Iterator[_Layout]:
    """Take the text as bare entries, and as entries in brackets with something around them."""
    if not is_bracketed(text):
        yield _Layout(text)
    for start, end in _groups(text):
        transposed = _TRANSPOSED.match(text, end)
        after = text[transposed.end() if transposed else end :]
        if scale := scale_around(text[:start], after, decimal):
            yield _Layout(text[start + 1 : end - 1].strip(), *scale, bool(transposed))


def _groups(text: str) -> Iterator[tuple[int, int]]:
    """Yield where each outermost pair of brackets starts and ends."""
    depth = start = 0
    for at, character in enumerate(text):
        if character in "([{⟨":
            start, depth = start if depth else at, depth + 1
        elif character in ")]}⟩":
            depth -= 1
            if not depth and is_bracketed(text[start : at + 1]):
                yield start, at + 1


def _cuts(body: str, size: int) -> Iterator[Cells]:
    """Yield each way to cut the text into rows of equal length."""
    if components := _components(body, size):
        yield [components]
        return
    for rows in _rows(body):
        for separator in _BETWEEN_ENTRIES:
            cells = [split_outside_brackets(row, separator) for row in rows]
            if len({len(row) for row in cells}) == 1:
                yield cells


def _rows(body: str) -> Iterator[list[str]]:
    bracketed = split_outside_brackets(body, _BETWEEN_ROWS)
    if all(map(is_bracketed, bracketed)):
        if len(bracketed) == 1:
            yield from _rows(unbracketed(body))
            return
        yield [unbracketed(row).replace(";", "&") for row in bracketed]
    yield split_outside_brackets(body.rstrip("; "), _SEMICOLON)


def _components(body: str, size: int) -> list[str] | None:
    """The entries of a sum of unit vectors, or None if it is not one."""
    terms = [_TERM.fullmatch(term) for term in terms_in(body)]
    found = [term for term in terms if term]
    axes = [_AXES[term["letter"] or term["axis"]] for term in found]
    if not terms or len(set(axes)) < len(terms) or re.search("[;&]|, ", body):
        return None
    components = ["0"] * max(min(size, 3), max(axes) + 1)
    for axis, term in zip(axes, found, strict=True):
        number, own = split_unit(term["number"] or "1")
        if not number:
            return None
        signed = f"{term['sign']}{number}".replace("--", "").replace("+-", "-")
        components[axis] = f"{signed} {own or term['unit'] or found[-1]['unit'] or ''}"
    return components


def _read(cells: Cells, layout: _Layout, asked: Asked, decimal: DecimalMark) -> Grid | None:
    """Read every entry, unless one is unclear. A bare entry takes the unit of the last."""
    unit = layout.unit or split_unit(cells[-1][-1])[1]
    grid = []
    for row in cells:
        grid.append([_entry(cell, unit, layout, asked, decimal) for cell in row])
        if any(entry.unclear or not entry.values for entry in grid[-1]):
            return None
    return [list(column) for column in zip(*grid, strict=True)] if layout.transposed else grid


def _entry(cell: str, unit: str, layout: _Layout, asked: Asked, decimal: DecimalMark) -> Answer:
    number, own = split_unit(cell.strip())
    if not number or (own and layout.unit) or re.fullmatch(r"[ijk]\b.*", own):
        return Answer(())
    return times(read_answer(f"{number} {own or unit}".strip(), asked, decimal), layout.factor)
