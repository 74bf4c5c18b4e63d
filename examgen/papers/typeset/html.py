"""The document as well-formed XHTML fragments, styled by templates/html/paper.css."""

import re
from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from html import escape
from typing import Literal, assert_never

from examgen.documents import blocks as doc
from examgen.documents.blocks import Block, Blocks, Document, Inline, Inlines, Picture
from examgen.papers.typeset.math.as_mathml import to_mathml

MathFormat = Literal["mathml", "tex"]

_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MEDIA_TYPES = {"svg": "image/svg+xml", "png": "image/png", "jpeg": "image/jpeg"}
_TAGS = {"emphasis": "em", "strong": "strong", "code": "code"}
_PIXELS_PER_MM = 96 / 25.4


def html_blocks(
    blocks: Blocks,
    *,
    math: MathFormat = "mathml",
    picture_source: Callable[[Picture], str] | None = None,
    file_source: Callable[[doc.Download], str] | None = None,
) -> str:
    r"""The blocks as HTML.

    `math="tex"` writes `\(…\)` and `\[…\]` for MathJax. Pictures and files default to data: URIs.
    """
    return _Writer(math, picture_source or data_uri, file_source).blocks(blocks)


def html_inlines(
    inlines: Inlines,
    *,
    math: MathFormat = "mathml",
    picture_source: Callable[[Picture], str] | None = None,
) -> str:
    """Running text, with the options of `html_blocks`."""
    return _Writer(math, picture_source or data_uri).inlines(inlines)


def html_option(
    words: Inlines,
    picture: Picture | None,
    *,
    math: MathFormat,
    picture_source: Callable[[Picture], str],
) -> str:
    """An option's words over its picture, with the options of `html_blocks`."""
    return _Writer(math, picture_source).option(words, picture)


def html_document(document: Document) -> str:
    """A whole paper as one `article`."""
    names = "".join(f'<span dir="auto">{_text(name)}</span>' for name in document.institution)
    label = f' <span class="label">{_text(document.label)}</span>' if document.label else ""
    pieces = [
        _unless_empty("p", "institution", names),
        _unless_empty("p", "course", _text(document.course)),
        f"<h1>{_text(document.title)}{label}</h1>",
        _unless_empty("p", "version", _version_line(document)),
        _unless_empty("dl", "details", _pairs(document.details)),
        _unless_empty("dl", "name-lines", _pairs(document.name_lines)),
    ]
    cover = _unless_empty("section", "cover", html_blocks(document.cover))
    classes = "paper compact" if document.compact else "paper"
    header = f"<header>{''.join(pieces)}</header>"
    return f'<article class="{classes}">{header}{cover}{html_blocks(document.content)}</article>'


def data_uri(picture: Picture) -> str:
    """The picture inside a URI. Browsers show no PDF in an `img`, so a PDF becomes a PNG."""
    if picture.format == "pdf":
        from examgen.documents.figures.convert import to_png

        return "data:image/png;base64," + b64encode(to_png(picture)).decode("ascii")
    return f"data:{_MEDIA_TYPES[picture.format]};base64," + b64encode(picture.data).decode("ascii")


def _version_line(document: Document) -> str:
    before, after = map(_text, document.words.around_code)
    return f"{before}<b>{_text(document.code)}</b>{after}" if document.code else ""


def _text(text: str) -> str:
    return escape(_NOT_XML.sub("", text))


def _unless_empty(tag: str, name: str, content: str) -> str:
    return f'<{tag} class="{name}">{content}</{tag}>' if content else ""


def _pairs(pairs: tuple[tuple[str, str], ...]) -> str:
    return "".join(
        f'<div><dt>{_text(key)}</dt><dd dir="auto">{_text(value)}</dd></div>'
        for key, value in pairs
    )


@dataclass(frozen=True)
class _Writer:
    math: MathFormat
    picture_source: Callable[[Picture], str]
    file_source: Callable[[doc.Download], str] | None = None

    def inlines(self, inlines: Inlines) -> str:
        pieces = list(map(self._inline, inlines))
        for index, (inline, after) in enumerate(zip(inlines, pieces[1:], strict=False)):
            # A browser may end a line after any formula, even where the space is a no-break one.
            if isinstance(inline, doc.Math) and after.startswith("\u00a0"):
                pieces[index] = f'<span class="tied">{pieces[index]}\u00a0</span>'
                pieces[index + 1] = after[1:]
        return "".join(pieces)

    def blocks(self, blocks: Blocks) -> str:
        return "".join(map(self._block, blocks))

    def _inline(self, inline: Inline) -> str:
        match inline:
            case doc.Download():
                return self._link(inline)
            case doc.Text(text):
                return _text(text)
            case doc.Math(latex):
                return self._formula(latex, display=False)
            case doc.Amount(_, text):
                unbroken = _text(text).replace(" ", "\u00a0")
                return f'<span class="amount">{unbroken}</span>'
            case doc.Styled(style, content):
                return f"<{_TAGS[style]}>{self.inlines(content)}</{_TAGS[style]}>"
            case doc.LineBreak():
                return "<br/>"
            case _:
                assert_never(inline)

    def _link(self, file: doc.Download) -> str:
        name = _text(file.text)
        if self.file_source:
            return f'<a href="{_text(self.file_source(file))}">{name}</a>'
        content = b64encode(file.data).decode("ascii")
        return f'<a href="data:text/csv;base64,{content}" download="{name}">{name}</a>'

    def _formula(self, latex: str, *, display: bool) -> str:
        if self.math == "mathml":
            return to_mathml(latex, display=display)
        from examgen.papers.typeset.math.as_latex import to_mathjax

        source = _text(to_mathjax(latex))
        return rf"\[{source}\]" if display else rf"\({source}\)"

    def _block(self, block: Block) -> str:
        match block:
            case doc.Paragraph(content):
                return f"<p>{self.inlines(content)}</p>"
            case doc.Heading(content):
                return f"<h3>{self.inlines(content)}</h3>"
            case doc.Bullets(items, numbered):
                tag = "ol" if numbered else "ul"
                return f"<{tag}>{''.join(f'<li>{self._tight(i)}</li>' for i in items)}</{tag}>"
            case doc.Equation():
                return self._equation(block)
            case doc.Table():
                return self._table(block)
            case Picture():
                return self._picture(block)
            case doc.Panel(title, inside):
                heading = _unless_empty("p", "title", title and f"<strong>{_text(title)}</strong>")
                return f'<div class="panel">{heading}{self.blocks(inside)}</div>'
            case doc.Aside(label, content):
                lead = f'<em class="label">{_text(label)}</em> ' if label else ""
                return f'<p class="aside">{lead}{self.inlines(content)}</p>'
            case doc.Options():
                return self._options(block)
            case doc.WorkRoom(_, boxes):
                shown = (self._answer_box(box) for box in boxes if isinstance(box, doc.AnswerBox))
                return _unless_empty("div", "work-room", "".join(shown))
            case doc.ProblemBlock():
                return self._problem(block)
            case doc.PageBreak() | doc.Form():
                return ""
            case _:
                assert_never(block)

    def _tight(self, blocks: Blocks) -> str:
        if len(blocks) == 1 and isinstance(blocks[0], doc.Paragraph):
            return self.inlines(blocks[0].content)
        return self.blocks(blocks)

    def _equation(self, equation: doc.Equation) -> str:
        if len(equation.rows) == 1:
            latex = " ".join(equation.rows[0])
        else:
            rows = r" \\ ".join(f"{left} & {right}" for left, right in equation.rows)
            latex = rf"\begin{{aligned}} {rows} \end{{aligned}}"
        number = "" if equation.number is None else f"({equation.number})"
        margin = _unless_empty("span", "number", number)
        return f'<div class="equation">{self._formula(latex, display=True)}{margin}</div>'

    def _table(self, table: doc.Table) -> str:
        total = sum(table.widths)
        columns = "".join(f'<col width="{round(100 * w / total)}%"/>' for w in table.widths)
        header = "".join(f"<th>{self.inlines(cell)}</th>" for cell in table.header)
        rows = "".join(
            f"<tr>{''.join(f'<td>{self._tight(cell)}</td>' for cell in row)}</tr>"
            for row in table.rows
        )
        classes = ("grid" if table.grid else "ruled") + (" full" if table.widths else "")
        widths = f"<colgroup>{columns}</colgroup>" if columns else ""
        head = f"<thead><tr>{header}</tr></thead>" if header else ""
        return f'<table class="{classes}">{widths}{head}<tbody>{rows}</tbody></table>'

    def _picture(self, picture: Picture) -> str:
        return f'<p class="figure">{self._image(picture)}</p>'

    def _image(self, picture: Picture) -> str:
        source, width = _text(self.picture_source(picture)), picture.width_mm * _PIXELS_PER_MM
        return f'<img src="{source}" alt="{_text(picture.alt)}" width="{round(width)}"/>'

    def option(self, words: Inlines, picture: Picture | None) -> str:
        pieces = (self.inlines(words), self._image(picture) if picture else "")
        return "<br/>".join(filter(None, pieces))

    def _options(self, options: doc.Options) -> str:
        items = []
        for index, option in enumerate(options.options):
            letter = f'<span class="letter">{chr(ord("A") + index)}</span>'
            content = f"{letter} {self.option(option, options.picture(index))}"
            if index in options.chosen:
                items.append(f'<p class="option chosen"><strong>{content} ✓</strong></p>')
            else:
                items.append(f'<p class="option">{content}</p>')
        return f'<div class="options">{"".join(items)}</div>'

    def _answer_box(self, box: doc.AnswerBox) -> str:
        classes = "answer wide" if box.wide else "answer"
        return (
            f'<p class="{classes}"><span class="symbol">{self.inlines(box.symbol)}</span>'
            f'<span class="box"><span class="item">{_text(box.item)}</span></span>'
            f'<span class="unit">{self.inlines(box.unit)}</span></p>'
        )

    def _problem(self, problem: doc.ProblemBlock) -> str:
        heading = (
            f'<h2><span class="label">{_text(problem.label)}</span> {self.inlines(problem.title)} '
            f"{_unless_empty('span', 'points', _text(problem.points))}</h2>"
        )
        body = self.blocks((*problem.statement, *problem.figures))
        parts = "".join(map(self._part, problem.parts))
        return f'<div class="problem">{heading}{body}{parts}</div>'

    def _part(self, part: doc.PartBlock) -> str:
        label = _unless_empty("span", "label", part.label and f"({_text(part.label)})")
        points = _unless_empty("span", "points", _text(part.points))
        ask = f'<div class="ask">{label}{points}{self.blocks(part.ask)}</div>'
        return f'<div class="part">{ask}{self.blocks(part.body)}</div>'
