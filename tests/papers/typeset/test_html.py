from base64 import b64decode

from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from examgen.documents import blocks as m
from examgen.documents.figures.convert import to_pdf
from examgen.papers.typeset.html import html_blocks, html_document, html_inlines
from tests.papers.typeset.samples import NOTES, document, problem, schematic, words


def parsed(fragment):
    return etree.fromstring(f"<div>{fragment}</div>")


def test_a_whole_paper_is_xml_with_no_style_attributes():
    page = parsed(html_document(document(problem(1), problem(2, solved=True), cover=(NOTES,))))
    assert page.xpath("//@style") == []
    assert page.xpath("//h2/span[@class='label']/text()") == ["Problem 1", "Problem 2"]
    assert page.xpath("//img/@alt") == ["A pipe", "A pipe"]
    assert ["".join(p.itertext()) for p in page.xpath("//p[@class='option chosen']")] == [
        "C turbulent ✓"
    ]


@given(st.text())
def test_any_text_stays_text(text):
    picture = m.Picture(b"", "png", text, 10, 10)
    page = parsed(html_blocks((m.Panel("", (m.Paragraph(words(text)), picture)),)))
    assert [element.tag for element in page.iter()] == ["div", "div", "p", "p", "img"]
    if text.isprintable():
        assert (page.findtext(".//p"), page.xpath("//img/@alt")) == (text, [text])


def test_math_for_mathjax_is_delimited_and_escaped():
    assert html_inlines((m.Math("a<b"),), math="tex") == r"\(a &lt; b\)"


def test_pictures_are_embedded_unless_a_source_is_given():
    def source(picture, **options):
        return parsed(html_blocks((picture,), **options)).xpath("//img/@src")[0]

    svg = schematic()
    assert b64decode(source(svg).removeprefix("data:image/svg+xml;base64,")) == svg.data
    pdf = m.Picture(to_pdf([svg]), "pdf", "", 110, 40)
    assert b64decode(source(pdf).removeprefix("data:image/png;base64,")).startswith(b"\x89PNG")
    assert source(svg, picture_source=lambda picture: "a&b.png") == "a&b.png"


def test_a_symbol_is_tied_to_its_value():
    content = (m.Math("b"), m.Text("\u00a0=\u00a040"))
    page = parsed(html_inlines(content))
    (tied,) = page.xpath("span[@class='tied']")
    assert ("".join(tied.itertext()), tied.tail) == ("b\u00a0", "=\u00a040")
