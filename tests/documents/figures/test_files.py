import io

import pikepdf
import pytest
from PIL import Image

from examgen.core import limits
from examgen.core.errors import ExamgenError
from examgen.documents.figures.convert import to_png
from examgen.documents.figures.figure_files import picture


def raster(kind, **options):
    saved = io.BytesIO()
    Image.effect_noise((300, 150), 50).save(saved, kind, **options)
    return saved.getvalue()


def pdf(pages=1, rotate=0, **options):
    document, saved = pikepdf.new(), io.BytesIO()
    for _ in range(pages):
        document.add_blank_page(page_size=(144, 72)).obj.Rotate = rotate
    document.save(saved, **options)
    return saved.getvalue()


def svg(attributes):
    return f'<svg xmlns="http://www.w3.org/2000/svg" {attributes}/>'.encode()


def on_its_side():
    exif = Image.Exif()
    exif[0x0112] = 6
    return raster("JPEG", exif=exif, dpi=(300, 300))


SIZES = {
    "png": (raster("PNG"), "png", (50.8, 25.4)),
    "png at 300 ppi": (raster("PNG", dpi=(300, 300)), "png", (25.4, 12.7)),
    "jpeg": (raster("JPEG", dpi=(100, 100)), "jpeg", (76.2, 38.1)),
    "photo on its side": (on_its_side(), "jpeg", (12.7, 25.4)),
    "pdf": (pdf(), "pdf", (50.8, 25.4)),
    "pdf 2.0": (pdf(force_version="2.0"), "pdf", (50.8, 25.4)),
    "turned pdf": (pdf(rotate=90), "pdf", (25.4, 50.8)),
    "svg in cm and points": (svg('width="8cm" height="72pt"'), "svg", (80, 25.4)),
    "svg in pixels": (svg('width="192" height="96px"'), "svg", (50.8, 25.4)),
    "svg viewBox": (svg('width="100%" viewBox="-5,-5,192,96"'), "svg", (50.8, 25.4)),
    "svg width": (svg('width="90mm" viewBox="0 0 3 1"'), "svg", (90, 30)),
    "svg height": (svg('height="1in" viewBox="0 0 3 1"'), "svg", (76.2, 25.4)),
    "svg in UTF-16": (svg('viewBox="0 0 96 96"').decode().encode("utf-16"), "svg", (25.4, 25.4)),
}
DAMAGED = {
    "empty": (b"", "is empty"),
    "gif": (raster("GIF"), "not a PNG, JPEG, PDF or SVG"),
    "half a png": (raster("PNG")[:2000], "damaged"),
    "half a jpeg": (raster("JPEG")[:2000], "damaged"),
    "pdf header": (b"%PDF-1.4\n", "damaged"),
    "two pages": (pdf(2), "2 pages"),
    "locked": (pdf(encryption=pikepdf.Encryption(user="sample", owner="sample")), "password"),
    "unclosed svg": (b"<svg><g></svg>", "not a well-formed SVG"),
    "web page": (b"<html/>", "not an SVG drawing"),
    "stray text": (b"}" + svg(""), "text before"),
    "no size": (svg(""), "no size"),
    "negative size": (svg('viewBox="0 0 -1 5"'), "no size"),
}


@pytest.mark.parametrize("case", SIZES)
def test_format_and_size_come_from_the_bytes_and_the_result_can_be_drawn(case):
    data, kind, size = SIZES[case]
    found = picture("misnamed.gif", data, "A sample")
    assert (found.format, found.alt) == (kind, "A sample")
    assert (found.width_mm, found.height_mm) == pytest.approx(size, rel=1e-3)
    assert Image.open(io.BytesIO(to_png(found, 25.4))).size == pytest.approx(size, abs=1)


def test_a_width_keeps_the_proportions():
    found = picture("a.png", raster("PNG"), "", width_mm=120)
    assert (found.width_mm, found.height_mm) == pytest.approx((120, 60))


@pytest.mark.parametrize("case", DAMAGED)
def test_a_damaged_file_is_named_with_its_fault(case):
    data, cause = DAMAGED[case]
    with pytest.raises(ExamgenError, match=f"^pump.svg: .*{cause}"):
        picture("pump.svg", data, "")


@pytest.mark.parametrize(
    ("limit", "cause"), [("FIGURE_FILE_BYTES", "larger than"), ("FIGURE_PIXELS", "pixels")]
)
def test_limits(monkeypatch, limit, cause):
    monkeypatch.setattr(limits, limit, 1000)
    with pytest.raises(ExamgenError, match=cause):
        picture("large.png", raster("PNG"), "")
