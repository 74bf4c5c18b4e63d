"""An author's text, filled with a version's values, as blocks."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Self

from markdown_it.tree import SyntaxTreeNode

from examgen.core.messages import cached_by_locale
from examgen.documents import blocks as doc
from examgen.documents.data_layout import listed_inline, table_blocks
from examgen.documents.marked_up_words import as_math, markup_in
from examgen.documents.printer import EXACT_FIGURES, SUM, Printer, rounded_off
from examgen.documents.signed_values import needs_brackets, tidied
from examgen.maths.notation.numbers import PLAIN_LATEX_NUMBER
from examgen.maths.notation.quantity import Quantity
from examgen.maths.notation.shown_compound import ShownCompound
from examgen.questions.data_tables import DataTable, real_entries
from examgen.questions.prose import RAISES, SLOT, fill, markdown_tree
from examgen.questions.question import FIRST_RULES, Prose
from examgen.questions.working.shown import Formula, Shown

_tree = cached_by_locale(maxsize=4096)(markdown_tree)
_IN_TEXT = {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
_SPACED_SIGN = re.compile(r"(\S*) ([=≈<>≤≥×+−]) (\S*)")
# "Pipe 1", "point B", "Problem 2": a short label stays with its noun.
_LABEL = re.compile(r"(?<=[^\W\d_]{3}) (?=(?:\d{1,2}|[A-HJ-Z])(?![\w/]|[.,]\d))")
_OPENING_NUMBER = re.compile(r"(\(\d+) ")
_ENDS_IN_A_RELATION = re.compile(r"(?:[=<>]|\\approx|\\leq?|\\geq?)\s*$")


def amount(quantity: Quantity) -> doc.Amount:
    return doc.Amount(quantity.latex, str(quantity))


def blocks(prose: Prose | None, values: Mapping[str, object], printer: Printer) -> doc.Blocks:
    if prose is None:
        return ()
    text, filled = fill(prose, values)
    return _Filler.of(filled, printer, values).blocks(_tree(text)) if filled else _fixed(text)


@cached_by_locale(maxsize=4096)
def _fixed(text: str) -> doc.Blocks:
    return _Filler((), Printer()).blocks(_tree(text))


def inlines(prose: Prose | None, values: Mapping[str, object], printer: Printer) -> doc.Inlines:
    """Fill text that must stay on its line, running paragraphs and displayed math together."""
    return tuple(_run_together(blocks(prose, values, printer)))[1:]


def _run_together(content: doc.Blocks) -> Iterator[doc.Inline]:
    for block in content:
        if isinstance(block, doc.Paragraph | doc.Heading):
            yield from (doc.Text(" "), *block.content)
        elif isinstance(block, doc.Equation):
            yield from (doc.Text(" "), doc.Math(" ".join(map(" ".join, block.rows))))
        elif isinstance(block, doc.Bullets):
            yield from _run_together(sum(block.items, ()))
        elif isinstance(block, doc.Table):
            cells = [(doc.Paragraph(cell),) for cell in block.header]
            yield from _run_together(sum((*cells, *sum(block.rows, ())), ()))


def latex(prose: Prose, values: Mapping[str, object], printer: Printer) -> str:
    """Fill text that is all math, and return it as LaTeX."""
    text, filled = fill(prose, values)
    return _Filler.of(filled, printer, values).math(text.strip().strip("$"))


@dataclass(frozen=True)
class _Filler:
    filled: Sequence[object]
    printer: Printer
    shown: Shown | None = None  # the draw, unless its run prints by the first rules

    @classmethod
    def of(cls, filled: Sequence[object], printer: Printer, values: Mapping[str, object]) -> Self:
        if isinstance(values, Shown) and values.question.rules > FIRST_RULES:
            return cls(filled, printer, values)
        return cls(filled, printer)

    def blocks(self, parent: SyntaxTreeNode) -> doc.Blocks:
        return tuple(block for node in parent.children for block in self.block(node))

    def block(self, node: SyntaxTreeNode) -> Iterator[doc.Block]:
        match node.type:
            case "paragraph" if self.tables_in(node.children[0].content):
                yield from self.around_tables(node.children[0].content)
            case "paragraph":
                yield from self.paragraph(node.children[0].children)
            case "heading":
                yield doc.Heading(self.inlines(node.children[0].children))
            case "bullet_list" | "ordered_list":
                items = tuple(map(self.blocks, node.children))
                yield doc.Bullets(items, numbered=node.type == "ordered_list")
            case "math_block":
                yield self.display(node)
            case "blockquote":
                yield doc.Panel("", self.blocks(node))
            case "table":
                header, *rows = (
                    tuple(self.inlines(cell.children[0].children) for cell in row.children)
                    for section in node.children
                    for row in section.children
                )
                yield doc.Table(header, tuple(tuple((doc.Paragraph(c),) for c in r) for r in rows))
            case _:
                lines = [(doc.LineBreak(), self.code(line)) for line in node.content.splitlines()]
                yield doc.Paragraph(sum(lines, ())[1:])

    def tables_in(self, source: str) -> list[tuple[re.Match[str], DataTable]]:
        values = ((slot, self.filled[int(slot[1])]) for slot in SLOT.finditer(source))
        return [(slot, value) for slot, value in values if isinstance(value, DataTable)]

    def around_tables(self, source: str) -> Iterator[doc.Block]:
        """A table of lists ends the paragraph that it stands in, and the rest starts another."""
        start = 0
        for slot, table in self.tables_in(source):
            yield from self.blocks(_tree(source[start : slot.start()].strip()))
            yield from table_blocks(table, self.printer)
            start = slot.end()
        yield from self.blocks(_tree(source[start:].strip().removeprefix(".")))

    def display(self, node: SyntaxTreeNode) -> doc.Equation:
        return doc.Equation(((self.math(node.content.strip()), ""),))

    def paragraph(self, nodes: list[SyntaxTreeNode]) -> Iterator[doc.Block]:
        start = 0
        for index, node in enumerate([*nodes, None]):
            if node is None or node.type == "math_inline_double":
                if any(n.children or n.content.strip() for n in nodes[start:index]):
                    yield doc.Paragraph(self.inlines(nodes[start:index]))
                if node is not None:
                    yield self.display(node)
                start = index + 1

    def inlines(self, nodes: list[SyntaxTreeNode]) -> doc.Inlines:
        content = [inline for node in nodes for inline in self.inline(node)]
        return _tied(list(_raised_in_brackets(content)) if self.shown else content)

    def inline(self, node: SyntaxTreeNode) -> Iterator[doc.Inline]:
        match node.type:
            case "em":
                yield doc.Styled("emphasis", self.inlines(node.children))
            case "strong":
                yield doc.Styled("strong", self.inlines(node.children))
            case "code_inline":
                yield self.code(node.content)
            case "math_inline" | "math_inline_double":
                yield doc.Math(self.math(node.content))
            case "softbreak" | "hardbreak":
                yield doc.Text(" ") if node.type == "softbreak" else doc.LineBreak()
            case _:
                for index, piece in enumerate(SLOT.split(node.content)):
                    if index % 2:
                        yield from self.in_text(self.filled[int(piece)])
                    elif piece:
                        yield doc.Text(piece)

    def in_text(self, value: object) -> Iterator[doc.Inline]:
        if entries := real_entries(value):
            yield from listed_inline(entries)
        elif nodes := markup_in(self.given_words(value)):
            yield from self.inlines(nodes)
        else:
            yield self.value(value)

    def given_words(self, value: object) -> str:
        """The value, if it is a given in the author's words, which may hold markup."""
        if isinstance(value, str) and self.shown and value in self.shown.givens.values():
            return value
        return ""

    def code(self, text: str) -> doc.Styled:
        filled = SLOT.sub(lambda slot: str(self.filled[int(slot[1])]), text)
        return doc.Styled("code", (doc.Text(filled),))

    def value(self, value: object) -> doc.Amount | doc.Math | doc.Text:
        if isinstance(value, Quantity):
            return amount(value)
        if isinstance(value, ShownCompound):
            return doc.Math(value.latex)
        if isinstance(value, Formula):
            return doc.Math(self.printer.latex(rounded_off(value.expression, EXACT_FIGURES)))
        return doc.Text(str(value))

    def math(self, source: str) -> str:
        source = source.replace("\n", " ")
        if self.shown:
            source = tidied(source, self.filled, self.shown.question.variables)
        return SLOT.sub(lambda slot: self.in_math(slot, source), source)

    def in_math(self, slot: re.Match[str], source: str) -> str:
        value = self.filled[int(slot[1])]
        inline = self.value(value)
        before, after = source[: slot.start()].rstrip(), source[slot.end() :].lstrip()
        if re.search(r"\\(text\w*|mbox)\{[^{}]*$", before) and not isinstance(inline, doc.Math):
            return _as_text(inline.text)
        if isinstance(inline, doc.Text):
            text = inline.text
            if formula := as_math(self.given_words(value)):
                return f"{{{formula}}}"
            return f"{{{text}}}" if text.isdigit() else rf"\text{{{_as_text(text)}}}"
        filled = inline.latex
        # 10 cm squared is not 10 cm², and x − −3 needs its brackets.
        squared = after.startswith("^") and not PLAIN_LATEX_NUMBER.fullmatch(filled)
        signed = filled.startswith("-") and before.endswith(("+", "-"))
        is_sum = isinstance(value, Formula) and self.printer.level(value.expression) <= SUM
        loose = self.shown is not None and needs_brackets(before, filled, after, is_sum=is_sum)
        return rf"\left({filled}\right)" if squared or signed or loose else f"{{{filled}}}"


def _raised_in_brackets(content: Sequence[doc.Inline]) -> Iterator[doc.Inline]:
    """Put brackets round a negative number that a power follows in running text."""
    for inline, following in zip(content, (*content[1:], None), strict=False):
        after = following.latex if isinstance(following, doc.Math) else ""
        after = following.text if isinstance(following, doc.Text) else after
        if isinstance(inline, doc.Amount) and inline.text[0] == "−" and RAISES.match(after):
            inline = doc.Amount(f"({inline.latex})", f"({inline.text})")
        yield inline


def _tied(content: list[doc.Inline]) -> doc.Inlines:
    """Merge runs of text, and put no-break spaces between a symbol, its sign and its value."""
    joined: list[doc.Inline] = []
    for inline in content:
        if joined and isinstance(inline, doc.Text) and isinstance(joined[-1], doc.Text):
            inline = doc.Text(joined[-1].text + inline.text)
            joined.pop()
        joined.append(inline)
    for index, inline in enumerate(joined):
        if isinstance(inline, doc.Text):
            text, before = _tied_text(inline.text), joined[index - 1] if index else None
            if isinstance(before, doc.Math) and _ENDS_IN_A_RELATION.search(before.latex):
                text = re.sub("^ ", "\u00a0", text)
            joined[index] = doc.Text(text)
    return tuple(joined)


@lru_cache(maxsize=4096)
def _tied_text(text: str) -> str:
    text = _OPENING_NUMBER.sub("\\1\u00a0", text)
    return _LABEL.sub("\u00a0", _SPACED_SIGN.sub("\\1\u00a0\\2\u00a0\\3", text))


def _as_text(words: str) -> str:
    return re.sub(r"[\\{}$&#%_~^]", lambda m: _IN_TEXT.get(m[0], "\\" + m[0]), words)
