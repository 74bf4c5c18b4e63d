"""The document as plain text, for a terminal."""

import re
import textwrap
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from string import ascii_uppercase
from typing import assert_never

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Inline, Inlines
from examgen.maths.latex import math_text

COLUMNS = 90
_INDENT = "    "
_TIE = "\u00a0"
_GAP = "  "
_DERIVATIVE = re.compile(r"((?<!\w)([d∂])\w+)/\((\2\w+)\)")  # dv/(dt) needs no brackets
# A terminal would obey these.
_CONTROLS = re.compile("[\0-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def plain_text(blocks: Blocks, columns: int = COLUMNS) -> str:
    """The blocks wrapped to `columns`, with formulas in Unicode and pictures as their alt text."""
    text = "\n".join(line.rstrip() for line in _blocks(blocks, columns))
    return re.sub("[\u00a0\u202f]", " ", _CONTROLS.sub(" ", text))


def inline_text(inlines: Inlines) -> str:
    """Running text, not wrapped."""
    return "".join(map(_inline, inlines))


def _inline(inline: Inline) -> str:
    match inline:
        case doc.Text(text) | doc.Amount(_, text):
            return text
        case doc.Math(latex):
            return re.sub(r"(?<![=+−]) ", _TIE, _formula(latex))
        case doc.Styled(_, content):
            return inline_text(content)
        case doc.LineBreak():
            return "\n"
        case _:
            assert_never(inline)


def _formula(latex: str) -> str:
    return _DERIVATIVE.sub(r"\1/\3", math_text(latex)).replace(" or − ", " or −")


def _blocks(blocks: Blocks, columns: int) -> list[str]:
    lines: list[str] = []
    previous = None
    for block in blocks:
        if written := _block(block, columns):
            close = isinstance(block, doc.Equation) or (
                isinstance(block, doc.Aside) and isinstance(previous, doc.Aside)
            )
            if lines and not close:
                lines.append("")
            lines += written
            previous = block
    return lines


def _block(block: Block, columns: int) -> list[str]:
    match block:
        case doc.Paragraph(content):
            return _wrapped(inline_text(content), columns)
        case doc.Heading(content):
            return _underlined(_wrapped(inline_text(content), columns), "─")
        case doc.Bullets(items, numbered):
            marks = [f"{index + 1}. " if numbered else "• " for index in range(len(items))]
            return _listed(zip(marks, items, strict=True), columns)
        case doc.Equation():
            return _equation(block, columns)
        case doc.Table():
            return _table(block, columns)
        case doc.Picture():
            return _wrapped(f"[{block.alt}]", columns)
        case doc.Panel(title, content):
            heading = [title] if title else []
            return ["│ " + line for line in heading + _blocks(content, columns - 2)]
        case doc.Aside(label, content):
            return _wrapped(f"{label} {inline_text(content)}".strip(), columns)
        case doc.Options(options, chosen):
            marks = [
                f"{'✓' if index in chosen else ' '} {ascii_uppercase[index]}. "
                for index in range(len(options))
            ]
            paragraphs = [block.blocks_of(index) for index in range(len(options))]
            return _listed(zip(marks, paragraphs, strict=True), columns)
        case doc.WorkRoom(_, boxes):
            return [
                f"[{box.item}] {inline_text(box.symbol)} __________ {inline_text(box.unit)}"
                for box in boxes
                if isinstance(box, doc.AnswerBox)
            ]
        case doc.ProblemBlock():
            return _problem(block, columns)
        case doc.PageBreak() | doc.Form():
            return []
        case _:
            assert_never(block)


def _width(text: str) -> int:
    wide = sum(unicodedata.east_asian_width(character) in "WF" for character in text)
    return len(text) + wide - sum(unicodedata.category(character) == "Mn" for character in text)


def _wrapped(text: str, columns: int) -> list[str]:
    wrapper = textwrap.TextWrapper(max(columns, 8), break_long_words=False, break_on_hyphens=False)
    return [line for piece in text.split("\n") for line in wrapper.wrap(piece.strip())]


def _underlined(lines: list[str], rule: str) -> list[str]:
    return [*lines, rule * max(map(_width, lines), default=0)]


def _hanging(mark: str, lines: Sequence[str]) -> list[str]:
    return [(" " * _width(mark) if i else mark) + line for i, line in enumerate(lines or [""])]


def _listed(items: Iterable[tuple[str, Blocks]], columns: int) -> list[str]:
    return [
        line for mark, item in items for line in _hanging(mark, _blocks(item, columns - len(mark)))
    ]


def _equation(equation: doc.Equation, columns: int) -> list[str]:
    rows = [(_formula(left), _formula(right)) for left, right in equation.rows]
    if len(rows) == 1 and not rows[0][1]:
        rows = [("", rows[0][0])]
    widest = max((_width(left) for left, _ in rows), default=0)
    lines = []
    for left, right in rows:
        lead = _INDENT
        if widest > columns / 2:
            right = f"{left} {right}"
        elif widest:
            lead += " " * (widest - _width(left)) + left + " "
        lines += _hanging(lead, _formula_lines(right.strip(), columns - _width(lead) - 6))
    if lines and equation.number is not None:
        number = f"({equation.number})"
        lines[0] += " " * max(columns - _width(lines[0]) - len(number), 2) + number
    return lines


def _formula_lines(formula: str, columns: int) -> list[str]:
    """Break a long formula before a sign: the one in the fewest brackets, and "=" if it can be."""
    breaks = [
        (_open_brackets(before), sign[1] != "=", -len(before))
        for sign in re.finditer(r" (=|[+−÷]|×(?! 10)) ", formula)
        if _width(before := formula[: sign.start()]) <= columns
    ]
    if _width(formula) <= columns or not breaks:
        return [formula]
    end = -min(breaks)[2]
    return [formula[:end], *_formula_lines(formula[end + 1 :], columns)]


def _open_brackets(text: str) -> int:
    return sum(map(text.count, "([")) - sum(map(text.count, ")]"))


def _table(table: doc.Table, columns: int) -> list[str]:
    header = [tuple((doc.Paragraph(cell),) for cell in table.header)] if table.header else []
    count = max(map(len, (*header, *table.rows)), default=0)
    room = columns - len(_GAP) * (count - 1)
    limits = [int(room * share / sum(table.widths)) for share in table.widths] or [room] * count
    cells = [
        [_blocks(row[index] if index < len(row) else (), limits[index]) for index in range(count)]
        for row in (*header, *table.rows)
    ]
    widths = [
        max((_width(line) for row in cells for line in row[index]), default=0)
        for index in range(count)
    ]
    lines = []
    for index, row in enumerate(cells):
        lines += [
            _GAP.join(text + " " * (w - _width(text)) for text, w in zip(line, widths, strict=True))
            for line in zip_longest(*row, fillvalue="")
        ]
        if header and index == 0:
            lines.append(_GAP.join("─" * width for width in widths))
    return lines


def _problem(problem: doc.ProblemBlock, columns: int) -> list[str]:
    points = f" ({problem.points})" if problem.points else ""
    title = _wrapped(f"{problem.label}. {inline_text(problem.title)}{points}", columns)
    lines = [*_underlined(title, "═"), *_blocks((*problem.statement, *problem.figures), columns)]
    for part in problem.parts:
        mark = f"({part.label}) " if part.label else ""
        ask = part.ask
        if part.points and ask and isinstance(ask[0], doc.Paragraph):
            worth = doc.Text(f" [{part.points.replace(' ', _TIE)}]")
            ask = (doc.Paragraph((*ask[0].content, worth)), *ask[1:])
        lines += ["", *_hanging(mark, _blocks((*ask, *part.body), columns - len(mark)))]
    return lines
