import io

import pypdfium2 as pdfium
import pytest
from PIL import Image

from examgen.core.errors import ExamgenError
from examgen.documents.blocks import Picture
from examgen.documents.figures.convert import needs_system_fonts, to_pdf, to_png


def svg(body, width=50.8, height=25.4, alt="A sample"):
    source = f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}">{body}</svg>'
    return Picture(source.encode(), "svg", alt, width, height)


def left_half_black(kind):
    image, saved = Image.new("RGB", (40, 20), "white"), io.BytesIO()
    image.paste("black", (0, 0, 20, 20))
    image.save(saved, kind)
    return Picture(saved.getvalue(), kind, "A sample", 50.8, 25.4)


def test_each_picture_gets_a_page_of_its_own_size_and_words():
    first, second = svg('<text y="20">one</text>'), svg('<text y="20">two</text>', 254, 127)
    pages = list(pdfium.PdfDocument(to_pdf([first, second, first])))
    assert [page.get_textpage().get_text_range() for page in pages] == ["one", "two", "one"]
    assert [*pages[0].get_size(), *pages[1].get_size()] == pytest.approx([144, 72, 720, 360])


@pytest.mark.parametrize("kind", ["svg", "png", "jpeg", "pdf"])
def test_every_format_becomes_a_png_on_white(kind):
    vector = svg('<rect width="25.4" height="25.4"/>')
    picture = {"svg": vector, "pdf": Picture(to_pdf([vector]), "pdf", "", 50.8, 25.4)}.get(kind)
    image = Image.open(io.BytesIO(to_png(picture or left_half_black(kind), 100))).convert("RGBA")
    assert image.size == (200, 100)
    assert image.getpixel((40, 50)) == pytest.approx((0, 0, 0, 255), abs=4)
    assert image.getpixel((160, 50)) == pytest.approx((255, 255, 255, 255), abs=4)


def test_the_same_pictures_give_the_same_bytes():
    assert to_pdf([svg('<text y="20">one</text>')]) == to_pdf([svg('<text y="20">one</text>')])


@pytest.mark.parametrize(
    ("label", "needed"),
    [("Δp = 5×10⁻³ m³/s", False), ("Вода", False), ("ماء", True), ("&#27700;", True)],
)
def test_system_fonts_are_needed_only_for_other_scripts(label, needed):
    assert needs_system_fonts(svg(f"<text>{label}</text>")) is needed


def test_a_failure_names_the_picture():
    with pytest.raises(ExamgenError, match='"The broken one" cannot be drawn'):
        to_pdf([svg(""), svg("<g>", alt="The broken one")])
