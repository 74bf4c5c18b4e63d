"""Blocks as HTML that needs no style sheet, with their pictures gathered as small PNG files."""

import re
from collections.abc import Callable

from lxml import etree

from examgen.documents.blocks import Blocks, Download, Inlines, Picture
from examgen.kinds.lms_items import Option
from examgen.lms.png_files import png_of
from examgen.lms.xml_files import Element, digest
from examgen.papers.typeset.html import MathFormat, html_blocks, html_inlines, html_option

_MATHML = "{http://www.w3.org/1998/Math/MathML}"
_VOID = ("br", "col", "img")
_CELL = "border: 1px solid #bbb; padding: 0.2em 0.6em"
_STYLES = {
    "img": "max-width: 100%; height: auto",
    "table": "border-collapse: collapse; margin-bottom: 1em",
    "td": _CELL,
    "th": _CELL,
    "div.panel": "border-left: 3px solid #bbb; padding-left: 1em; margin: 1em 0",
    "p.equation": "overflow-x: auto",
    "div.equation": "text-align: center; overflow-x: auto; margin: 0.6em 0",
}


class Markup:
    """Writes blocks as HTML, and gathers their pictures and data files.

    `address` says how the format refers to a picture, given its file name and its bytes.
    With `display=False` displayed TeX is written between inline delimiters.
    """

    def __init__(
        self, math: MathFormat, address: Callable[[str, bytes], str], *, display: bool = True
    ) -> None:
        self.pictures: dict[str, bytes] = {}
        self._math: MathFormat = math
        self._address = address
        self._display = display
        self._addresses: dict[Picture, str] = {}
        self._names: dict[str, str] = {}

    def inlines(self, inlines: Inlines) -> str:
        return html_inlines(inlines, math=self._math)

    def option(self, option: Option) -> str:
        return html_option(
            option.content, option.picture, math=self._math, picture_source=self._source
        )

    def blocks(self, blocks: Blocks) -> str:
        html = html_blocks(
            blocks, math=self._math, picture_source=self._source, file_source=self._file
        )
        root = etree.fromstring(f"<div>{html}</div>", etree.XMLParser(huge_tree=True))
        for equation in root.findall(".//div[@class='equation']"):
            self._settle(equation)
        for element in root.iter("{}*"):
            # The LMS's own style sheet gives "label" and "figure" other meanings.
            name = element.attrib.pop("class", "")
            if style := _STYLES.get(element.tag) or _STYLES.get(f"{element.tag}.{name}"):
                element.set("style", style)
            if element.tag not in _VOID:
                element.text = element.text or ""  # HTML reads <td/> as an opening tag
        return "".join(etree.tostring(block, encoding="unicode") for block in root)

    def pictures_in(self, html: str) -> dict[str, bytes]:
        shown = map(self._names.get, re.findall('<(?:img src|a href)="([^"]*)"', html))
        return {name: self.pictures[name] for name in shown if name}

    def _source(self, picture: Picture) -> str:
        if picture not in self._addresses:
            name = f"figure-{digest(picture)[:16]}.png"
            self.pictures[name] = png_of(picture)
            self._addresses[picture] = address = self._address(name, self.pictures[name])
            self._names[address] = name
        return self._addresses[picture]

    def _file(self, file: Download) -> str:
        """Keep a data file among the pictures, under a name that no other variant's has."""
        name = f"{file.text.removesuffix('.csv')}-{digest(file.data)[:12]}.csv"
        self.pictures[name] = file.data
        address = self._address(name, file.data)
        self._names[address] = name
        return address

    def _settle(self, equation: Element) -> None:
        """Move the equation's number into its math, as nothing can float it to the margin."""
        number = equation.findtext("span", "")
        etree.strip_elements(equation, "span")
        if self._math == "tex":
            tex = equation.text[2:-2] + (number and rf" \qquad {number}")
            equation.text = rf"\[{tex}\]" if self._display else rf"\(\displaystyle {tex}\)"
            return
        equation.tag = "p"  # QTI allows no style, and a div has no margins of its own
        if number:
            math = equation[0]
            etree.SubElement(math, _MATHML + "mspace", width="2em")
            etree.SubElement(math, _MATHML + "mtext").text = number
